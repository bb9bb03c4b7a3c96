"""Turns the suggestions for a place into the protocol's list of completions."""

import re
from collections.abc import Callable

from lsprotocol import types

from leag.base.diagnostics import Edit
from leag.ide import seag
from leag.ide.completion import complete
from leag.ide.suggestions import Sort, Suggestion

from .server import Server
from .text import Text

_Kind = types.CompletionItemKind
# These are among the kinds that every client knows.
_KINDS: dict[Sort, types.CompletionItemKind] = {
    "closing": _Kind.Class,
    "name": _Kind.Class,
    "context": _Kind.Reference,
    "colour": _Kind.Color,
    "id": _Kind.Reference,
    "key": _Kind.Property,
    "value": _Kind.Value,
    "keyword": _Kind.Keyword,
}
_MOST_SUGGESTIONS = 300
_SPECIAL_IN_SNIPPET = re.compile(r"[\\$}]")


def register(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[*"[{<#: "]))
    def completion(params: types.CompletionParams) -> types.CompletionList:
        document = server.document(params.text_document.uri)
        text, trigger = document.text, params.context and params.context.trigger_character
        offset = text.offset(params.position)
        if document.is_schema:
            found = [] if trigger == " " else seag.complete(document.schema, offset)
            listed = _listed(text, offset, found, lambda edit: edit)
        else:
            snapshot = document.near(params.position)
            found = complete(snapshot.view.vocabulary, snapshot.offset(params.position), in_text=not trigger)
            listed = _listed(text, offset, found, snapshot.view.abridgement.edit)
        takes_snippets = server.supports("textDocument.completion.completionItem.snippetSupport")
        if takes_snippets and server.protocol.client_name.startswith("Neovim 0.11"):
            for item in listed.items:
                _keep_whole(item)
        return listed


def _keep_whole(item: types.CompletionItem) -> None:
    """Makes an item with a space in it a snippet, whose label is all its text.

    Neovim 0.11 cuts plain text at its first space. Of a snippet it inserts the label, and expands the
    snippet itself only if the user has set that up.
    """
    edit = item.text_edit
    if edit and any(map(str.isspace, edit.new_text)):
        item.label, item.insert_text_format = edit.new_text, types.InsertTextFormat.Snippet
        edit.new_text = _SPECIAL_IN_SNIPPET.sub(r"\\\g<0>", edit.new_text)


def _listed(
    text: Text, offset: int, found: list[Suggestion], outward: Callable[[Edit], Edit]
) -> types.CompletionList:
    """A long list is cut to what starts as the typed word does, and is asked for again as typing goes on."""
    is_long = len(found) > _MOST_SUGGESTIONS
    items: list[types.CompletionItem] = []
    for suggestion in found:
        edit = outward(suggestion.edit)
        # The protocol wants an edit on one line, round the cursor.
        if not edit.start <= offset <= edit.end or text.line(edit.start) != text.line(edit.end):
            continue
        typed = text.source[edit.start : offset]
        if is_long and not edit.text.strip('"').casefold().startswith(typed.strip('"').casefold()):
            continue
        # The editor compares this with what has been typed, which may or may not start with a quote.
        opening_quote = '"' if typed.startswith('"') else ""
        items.append(
            types.CompletionItem(
                suggestion.label,
                kind=_KINDS[suggestion.sort],
                detail=suggestion.detail or None,
                sort_text=f"{len(items):03}",
                filter_text=opening_quote + edit.text.removeprefix('"').strip(),
                text_edit=text.edits([edit])[0],
                additional_text_edits=text.edits(map(outward, suggestion.also)) or None,
                # Neovim replaces only up to the cursor, so its plug-in deletes the rest.
                data={"rest": text.source[offset : edit.end]} if offset < edit.end else None,
            )
        )
        if len(items) == _MOST_SUGGESTIONS:
            break
    return types.CompletionList(is_long, items)
