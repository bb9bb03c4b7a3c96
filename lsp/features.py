"""Hover, the matching tag, linked editing, outline, folding, formatting, and closing tags."""

import re
from collections.abc import Callable, Iterable, Iterator

from lsprotocol import types

from leag.base.diagnostics import has_errors
from leag.ide import describing, outline, seag, symbols
from leag.ide.actions import closing
from leag.ide.differences import changes
from leag.markup.write.formatter import format_markup
from leag.schema.language.formatter import format_schema
from leag.syntax.lexer import SIGNS_IN_TAG, in_character_class

from .documents import Snapshot
from .server import Server
from .text import Text

_NAME = rf'"[^"]*"|[^\s"\\{in_character_class(SIGNS_IN_TAG)}]+'
"""What the editor takes for a name while two tags are edited as one. It is a pattern of JavaScript."""
_MARKDOWN = re.compile(r"[\\`*_{}\[\]()<>#+!|~&$@:]|(?<=www)\.")


def register(server: Server) -> None:
    server.feature(types.TEXT_DOCUMENT_HOVER)(_hover)
    server.feature(types.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT)(_matching_tag)
    server.feature(types.TEXT_DOCUMENT_LINKED_EDITING_RANGE)(_linked_editing)
    server.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)(_document_symbols)
    server.feature(types.TEXT_DOCUMENT_FOLDING_RANGE)(_folding)
    server.feature(types.TEXT_DOCUMENT_FORMATTING)(_formatting)
    first, *more = closing.TRIGGERS
    triggers = types.DocumentOnTypeFormattingOptions(first, more)
    server.feature(types.TEXT_DOCUMENT_ON_TYPE_FORMATTING, triggers)(_after_typing)


async def _hover(server: Server, params: types.HoverParams) -> types.Hover | None:
    def described(snapshot: Snapshot) -> types.Hover | None:
        found = describing.describe(
            snapshot.view.index, document.setting.rules, snapshot.offset(params.position)
        )
        return _as_hover(server, found, snapshot.range(found.start, found.end)) if found else None

    document = server.document(params.text_document.uri)
    if document.is_schema:
        found = seag.describe(document.schema, document.text.offset(params.position))
        return _as_hover(server, found, document.text.range(found.start, found.end)) if found else None
    try:
        return described(document.near(params.position))
    except describing.LinksLeftOut:
        return await server.whole(document, described)


def _matching_tag(server: Server, params: types.DocumentHighlightParams) -> list[types.DocumentHighlight]:
    document = server.document(params.text_document.uri)
    if document.is_schema:
        name = seag.name_at(document.schema, document.text.offset(params.position))
        spans = seag.uses(document.schema, seag.stem(document.schema, name)) if name else []
        return [types.DocumentHighlight(document.text.range(*span)) for span in spans]
    snapshot = document.near(params.position)
    spans = symbols.tag_pair(snapshot.view.index, snapshot.offset(params.position))
    return [types.DocumentHighlight(snapshot.range(*span)) for span in spans]


def _linked_editing(
    server: Server, params: types.LinkedEditingRangeParams
) -> types.LinkedEditingRanges | None:
    document = server.document(params.text_document.uri)
    if document.is_schema:
        return None
    snapshot = document.near(params.position)
    spans = symbols.twin_words(snapshot.view.index, snapshot.offset(params.position))
    return types.LinkedEditingRanges([snapshot.range(*span) for span in spans], _NAME) if spans else None


async def _document_symbols(
    server: Server,
    params: types.DocumentSymbolParams,
) -> list[types.DocumentSymbol] | list[types.SymbolInformation]:
    document = server.document(params.text_document.uri)
    if document.is_schema:
        entries = seag.outline(document.schema)
    else:
        entries = await server.whole(document, lambda s: outline.outline(s.view.index), can_wait=True)
    tree = [_symbol(document.text, entry) for entry in entries]
    if server.supports("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"):
        return tree
    return list(_flattened(document.uri, tree, None))


async def _folding(server: Server, params: types.FoldingRangeParams) -> list[types.FoldingRange]:
    document = server.document(params.text_document.uri)
    most = server.supports("textDocument.foldingRange.rangeLimit") or None
    if document.is_schema:
        return _folds(document.text, ((rule.start, rule.end) for rule in document.schema.syntax), most)
    return await server.whole(
        document, lambda s: _folds(s.text, outline.folds(s.view.index), most), can_wait=True
    )


async def _formatting(server: Server, params: types.DocumentFormattingParams) -> list[types.TextEdit]:
    def of_markup(snapshot: Snapshot) -> str | None:
        reading = snapshot.view.index.reading
        return None if has_errors(reading.diagnostics) else format_markup(reading)

    document = server.document(params.text_document.uri)
    if document.is_too_large:
        result = None
    elif document.is_schema:
        result = None if has_errors(document.schema.diagnostics) else format_schema(document.schema)
    else:
        result = await server.whole(document, of_markup)
    if result is None:
        server.tell("This file has errors, so it is not formatted.", types.MessageType.Info)
        return []
    return document.text.edits(changes(document.text.source, result))


def _after_typing(server: Server, params: types.DocumentOnTypeFormattingParams) -> list[types.TextEdit]:
    document = server.document(params.text_document.uri)
    # The protocol lets the position lie elsewhere, as after an editor has added a bracket of its own.
    if document.is_schema or not document.text.source.endswith(
        params.ch, 0, document.text.offset(params.position)
    ):
        return []
    snapshot = document.near(params.position)
    edit = closing.after_typing(snapshot.view.index, snapshot.offset(params.position))
    return snapshot.edits([edit]) if edit else []


def _markdown(part: str) -> str:
    if not isinstance(part, describing.Code):
        return _MARKDOWN.sub(r"\\\g<0>", part)
    longest = max(map(len, re.findall("`+", part)), default=0)
    return f"`{part}`" if not longest else f"{'`' * (longest + 1)} {part} {'`' * (longest + 1)}"


def _as_hover(server: Server, description: describing.Description, span: types.Range) -> types.Hover:
    """In the format that the client lists first. One that lists none takes a bare string, as Markdown."""
    formats = server.supports("textDocument.hover.contentFormat") or ()
    kind = next((types.MarkupKind(name) for name in formats if name in ("markdown", "plaintext")), None)
    is_plain = kind is types.MarkupKind.PlainText
    show: Callable[[str], str] = str if is_plain else _markdown
    line_break = "\n" if is_plain else "  \n"
    value = "\n\n".join(
        line_break.join("".join(map(show, line)) for line in lines) for lines in description.paragraphs
    )
    return types.Hover(
        types.MarkupContent(kind, value) if kind else value, None if span.start == span.end else span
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


def _folds(text: Text, spans: Iterable[tuple[int, int]], most: int | None) -> list[types.FoldingRange]:
    """An editor has one fold for a line. There, and where there are too many, the longest are given."""
    ends = dict(sorted((text.line(start), text.line(end)) for start, end in spans))
    longest = sorted((fold for fold in ends.items() if fold[0] < fold[1]), key=lambda fold: fold[0] - fold[1])
    return [types.FoldingRange(*fold) for fold in sorted(longest[:most])]
