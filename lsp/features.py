"""Completion, hover, the matching tag, linked editing, outline, folding and formatting."""

import re
from collections.abc import Callable, Iterable, Iterator

from lsprotocol import types

from leag.diagnostics import Edit, has_errors
from leag.ide import completion, describing, outline, seag, symbols
from leag.ide.analysis import difference
from leag.markup.formatter import format_markup
from leag.schema.formatter import format_schema

from .documents import Scene
from .server import Server
from .text import Text

_Kind = types.CompletionItemKind
_KINDS: dict[completion.Sort, types.CompletionItemKind] = {
    "closing": _Kind.Operator,
    "name": _Kind.Class,
    "context": _Kind.Reference,
    "colour": _Kind.Constant,
    "id": _Kind.Reference,
    "key": _Kind.Property,
    "value": _Kind.Value,
    "keyword": _Kind.Keyword,
}
_MOST_SUGGESTIONS = 300
_NAME = r'"[^"]*"|[^\s"\[\]{}<>,;=#:\\]+'
_MARKDOWN = re.compile(r"[\\`*_{}\[\]()<>#+!|~&$@:]|(?<=www)\.")


def register(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[*"[{<#: "]))
    def complete(params: types.CompletionParams) -> types.CompletionList:
        document = server.document(params.text_document.uri)
        text, trigger = document.text, params.context and params.context.trigger_character
        if document.is_schema:
            found = [] if trigger == " " else seag.complete(document.schema, text.offset(params.position))
            return _completions(text, params.position, [(one, one.edit) for one in found])
        scene = server.near(document, params.position)
        found = completion.complete(scene.view.vocabulary, scene.offset(params.position), in_text=not trigger)
        return _completions(text, params.position, [(s, scene.view.abridgement.edit(s.edit)) for s in found])

    @server.feature(types.TEXT_DOCUMENT_HOVER)
    async def hover(params: types.HoverParams) -> types.Hover | None:
        document = server.document(params.text_document.uri)
        text, offset = document.text, document.text.offset(params.position)
        if document.is_schema:
            found = seag.describe(document.schema, offset)
        else:
            rules = document.setting.rules
            found = await server.whole(document, lambda s: describing.describe(s.view.index, rules, offset))
        if found is None:
            return None
        formats = server.supports("text_document", "hover", "content_format") or ()
        span = text.range(found.start, found.end) if found.start < found.end else None
        return types.Hover(_content(found, is_markdown=types.MarkupKind.Markdown in formats), span)

    @server.feature(types.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT)
    def matching_tag(params: types.DocumentHighlightParams) -> list[types.DocumentHighlight]:
        document = server.document(params.text_document.uri)
        if document.is_schema:
            name = seag.name_at(document.schema, document.text.offset(params.position))
            spans = seag.uses(document.schema, seag.stem(document.schema, name)) if name else []
            return [types.DocumentHighlight(document.text.range(*span)) for span in spans]
        scene = server.near(document, params.position)
        spans = symbols.tag_pair(scene.view.index, scene.offset(params.position))
        return [types.DocumentHighlight(scene.range(*span)) for span in spans]

    @server.feature(types.TEXT_DOCUMENT_LINKED_EDITING_RANGE)
    def linked_editing(params: types.LinkedEditingRangeParams) -> types.LinkedEditingRanges | None:
        document = server.document(params.text_document.uri)
        if document.is_schema:
            return None
        scene = server.near(document, params.position)
        spans = symbols.twin_words(scene.view.index, scene.offset(params.position))
        return types.LinkedEditingRanges([scene.range(*span) for span in spans], _NAME) if spans else None

    @server.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
    async def document_symbols(
        params: types.DocumentSymbolParams,
    ) -> list[types.DocumentSymbol] | list[types.SymbolInformation]:
        document = server.document(params.text_document.uri)
        if document.is_schema:
            entries = seag.outline(document.schema)
        else:
            entries = await server.whole(document, lambda s: outline.outline(s.view.index), can_wait=True)
        tree = [_symbol(document.text, entry) for entry in entries]
        if server.supports("text_document", "document_symbol", "hierarchical_document_symbol_support"):
            return tree
        return list(_flattened(document.uri, tree, None))

    @server.feature(types.TEXT_DOCUMENT_FOLDING_RANGE)
    async def folding(params: types.FoldingRangeParams) -> list[types.FoldingRange]:
        document = server.document(params.text_document.uri)
        if document.is_schema:
            return _folds(document.text, ((rule.start, rule.end) for rule in document.schema.syntax))
        return await server.whole(
            document, lambda s: _folds(s.text, outline.folds(s.view.index)), can_wait=True
        )

    @server.feature(types.TEXT_DOCUMENT_FORMATTING)
    async def formatting(params: types.DocumentFormattingParams) -> list[types.TextEdit]:
        def of_markup(scene: Scene) -> str | None:
            reading = scene.view.index.reading
            return None if has_errors(reading.diagnostics) else format_markup(reading)

        document = server.document(params.text_document.uri)
        if document.is_schema:
            result = None if has_errors(document.schema.diagnostics) else format_schema(document.schema)
        else:
            result = await server.whole(document, of_markup)
        if result is None:
            server.tell("This file has errors, so it is not formatted.", types.MessageType.Info)
            return []
        return document.text.edits(_changes(document.text.source, result))


def _completions(
    text: Text, position: types.Position, found: list[tuple[completion.Suggestion, Edit]]
) -> types.CompletionList:
    """A long list is cut to what starts as the typed word does, and is asked for again as typing goes on."""
    offset, is_long = text.offset(position), len(found) > _MOST_SUGGESTIONS
    items: list[types.CompletionItem] = []
    for suggestion, edit in found:
        typed = text.source[edit.start : offset]
        if len(items) == _MOST_SUGGESTIONS or "\n" in text.source[edit.start : edit.end]:
            continue
        if not is_long or edit.text.strip('"').casefold().startswith(typed.strip('"').casefold()):
            is_quoted = typed.startswith('"')
            items.append(
                types.CompletionItem(
                    suggestion.label,
                    kind=_KINDS[suggestion.sort],
                    detail=suggestion.detail or None,
                    sort_text=f"{len(items):03}",
                    filter_text='"' * is_quoted + edit.text.removeprefix('"').strip(),
                    text_edit=text.edits([edit])[0],
                )
            )
    return types.CompletionList(is_long, items)


def _markdown(part: str) -> str:
    if not isinstance(part, describing.Code):
        return _MARKDOWN.sub(r"\\\g<0>", part)
    longest = max(map(len, re.findall("`+", part)), default=0)
    return f"`{part}`" if not longest else f"{'`' * (longest + 1)} {part} {'`' * (longest + 1)}"


def _content(description: describing.Description, *, is_markdown: bool) -> types.MarkupContent:
    show: Callable[[str], str] = _markdown if is_markdown else str
    line_break = "  \n" if is_markdown else "\n"
    value = "\n\n".join(
        line_break.join("".join(map(show, line)) for line in lines) for lines in description.paragraphs
    )
    return types.MarkupContent(
        types.MarkupKind.Markdown if is_markdown else types.MarkupKind.PlainText, value
    )


def _symbol(text: Text, entry: outline.Entry) -> types.DocumentSymbol:
    return types.DocumentSymbol(
        entry.name,
        types.SymbolKind.String if entry.is_comment else types.SymbolKind.Field,
        text.range(entry.start, entry.end),
        text.range(*entry.head),
        entry.detail,
        children=[_symbol(text, child) for child in entry.children],
    )


def _flattened(
    uri: str, tree: Iterable[types.DocumentSymbol], father: str | None
) -> Iterator[types.SymbolInformation]:
    for symbol in tree:
        name, place = f"{symbol.name} {symbol.detail}".strip(), types.Location(uri, symbol.range)
        yield types.SymbolInformation(name=name, kind=symbol.kind, location=place, container_name=father)
        yield from _flattened(uri, symbol.children or (), symbol.name)


def _folds(text: Text, spans: Iterable[tuple[int, int]]) -> list[types.FoldingRange]:
    """An editor has one fold for a line, so the longest is given."""
    ends = dict(sorted((text.line(start), text.line(end)) for start, end in spans))
    return [types.FoldingRange(first, last) for first, last in ends.items() if first < last]


def _changes(old: str, new: str) -> Iterator[Edit]:
    """Line by line where the lines correspond, so that the cursor and the marks stay where they are."""
    is_aligned = old.rstrip("\n").count("\n") == new.rstrip("\n").count("\n")
    breaks = old.rstrip("\n").count("\n") if is_aligned else 0
    offset = 0
    for before, after in zip(old.split("\n", breaks), new.split("\n", breaks), strict=True):
        if before != after:
            start, end = difference(before, after)
            yield Edit(offset + start, offset + end, after[start : end + len(after) - len(before)])
        offset += len(before) + 1
