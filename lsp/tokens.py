"""Semantic tokens."""

from collections.abc import Iterable

from lsprotocol import types

from leag.ide import seag
from leag.ide.highlighting import GRAFTS, Highlight, Style, highlights

from .documents import Scene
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


def _encoded(text: Text, found: Iterable[Highlight]) -> types.SemanticTokens:
    data: list[int] = []
    last_line = last_column = 0
    for start, end, style, graft in found:
        kind = (_NUMBERS[style], 0) if graft is None else (len(_TYPES) + graft, 1 << graft)
        for line, column, width in text.lines_of(start, end):
            data += (line - last_line, column - last_column if line == last_line else column, width, *kind)
            last_line, last_column = line, column
    return types.SemanticTokens(data)


def _of_markup(scene: Scene, start: int, end: int) -> types.SemanticTokens:
    outward = scene.view.abridgement.outward
    found = highlights(scene.view.index, start, end)
    return _encoded(scene.text, ((*outward(a, b), style, graft) for a, b, style, graft in found))


def register(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, _LEGEND)
    async def full(params: types.SemanticTokensParams) -> types.SemanticTokens:
        document = server.document(params.text_document.uri)
        if document.is_schema:
            return _encoded(document.text, seag.highlights(document.schema))
        return await server.whole(
            document, lambda scene: _of_markup(scene, 0, len(scene.text.source)), can_wait=True
        )

    @server.feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE, _LEGEND)
    def in_range(params: types.SemanticTokensRangeParams) -> types.SemanticTokens:
        document = server.document(params.text_document.uri)
        if document.is_schema:
            return _encoded(document.text, seag.highlights(document.schema))
        scene = server.near(document, params.range.start, params.range.end)
        return _of_markup(scene, *scene.offsets(params.range))
