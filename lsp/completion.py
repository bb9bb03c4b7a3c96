"""Turns the suggestions for a place into the protocol's list of completions."""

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


def register(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[*"[{<#: "]))
    def completion(params: types.CompletionParams) -> types.CompletionList:
        document = server.document(params.text_document.uri)
        text, trigger = document.text, params.context and params.context.trigger_character
        offset = text.offset(params.position)
        if document.is_schema:
            found = [] if trigger == " " else seag.complete(document.schema, offset)
            return _listed(text, offset, found, lambda edit: edit)
        snapshot = document.near(params.position)
        found = complete(snapshot.view.vocabulary, snapshot.offset(params.position), in_text=not trigger)
        return _listed(text, offset, found, snapshot.view.abridgement.edit)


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
            )
        )
        if len(items) == _MOST_SUGGESTIONS:
            break
    return types.CompletionList(is_long, items)
