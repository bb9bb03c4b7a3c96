"""Semantic tokens: the highlighting that the server sends, with a colour for each graft."""

from collections.abc import Iterable
from typing import NamedTuple

from lsprotocol import types

from leag.ide import seag
from leag.ide.highlighting import GRAFTS, Highlight, Piece, Style, highlights

from .documents import Snapshot
from .server import Server
from .text import Text

_TYPES: dict[Style, str] = {
    "name": "type",
    "key": "property",
    "value": "string",
    "id": "number",
    "keyword": "keyword",
    "sign": "operator",
    "comment": "comment",
    "pattern": "regexp",
    "form": "variable",
}
# For editors that ignore the modifiers. The first few are those that most themes tell apart.
_GRAFT_TYPES = (
    "function",
    "macro",
    "enumMember",
    "parameter",
    "namespace",
    "decorator",
    "typeParameter",
    "event",
)
_LEGEND = types.SemanticTokensLegend([*_TYPES.values(), *_GRAFT_TYPES], [f"graft{n}" for n in range(GRAFTS)])
_NUMBERS = {style: number for number, style in enumerate(_TYPES)}


class _EncodedTag(NamedTuple):
    """The `numbers` lack the place of the first token. That of the last counts from the start of the tag."""

    numbers: list[int]
    last_line: int
    last_column: int


def _encoded(text: Text, found: Iterable[Highlight]) -> types.SemanticTokens:
    """Five numbers for each token: its line and column from the token before, its width, type and modifiers.

    Tags and rows repeat, so each is encoded once, and only its first token is placed anew.
    """
    data: list[int] = []
    known: dict[tuple[str, int | None, tuple[Piece, ...]], _EncodedTag] = {}
    last_line = last_column = 0
    for start, pieces, graft in found:
        _, length, _ = pieces[-1]
        written = text.source[start : start + length]
        key = written, graft, pieces
        if key not in known:
            known[key] = _encoded_tag(Text(written, text.encoding), pieces, graft)
        numbers, lines, columns = known[key]
        line, column = text.locate(start)
        data += (line - last_line, column - last_column if line == last_line else column)
        data += numbers
        last_line, last_column = line + lines, columns if lines else column + columns
    return types.SemanticTokens(data)


def _encoded_tag(tag: Text, pieces: Iterable[Piece], graft: int | None) -> _EncodedTag:
    data: list[int] = []
    last_line = last_column = 0
    for start, end, style in pieces:
        kind = (_NUMBERS[style], 0)
        if graft is not None and style in ("name", "sign"):
            kind = (len(_TYPES) + graft, 1 << graft)
        for line, column, width in tag.lines_of(start, end):
            data += (line - last_line, column - last_column if line == last_line else column, width, *kind)
            last_line, last_column = line, column
    return _EncodedTag(data[2:], last_line, last_column)


def _of_markup(snapshot: Snapshot, start: int, end: int) -> types.SemanticTokens:
    found, abridgement = highlights(snapshot.view.index, start, end), snapshot.view.abridgement
    if abridgement.gaps:
        found = [one._replace(start=abridgement.outward(one.start, one.start)[0]) for one in found]
    return _encoded(snapshot.text, found)


def register(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, _LEGEND)
    async def full(params: types.SemanticTokensParams) -> types.SemanticTokens:
        document = server.document(params.text_document.uri)
        if document.is_schema:
            return _encoded(document.text, seag.highlights(document.schema))
        return await server.whole(
            document, lambda snapshot: _of_markup(snapshot, 0, len(snapshot.text.source)), can_wait=True
        )

    @server.feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE, _LEGEND)
    def in_range(params: types.SemanticTokensRangeParams) -> types.SemanticTokens:
        document = server.document(params.text_document.uri)
        if document.is_schema:
            return _encoded(document.text, seag.highlights(document.schema))
        snapshot = document.near(params.range.start, params.range.end)
        return _of_markup(snapshot, *snapshot.offsets(params.range))
