"""The commands with which a plug-in dims the markup, or hides it."""

from collections.abc import Iterable

from leag.ide.hiding import markup_ranges
from leag.ide.highlighting import GRAFTS
from leag.ide.symbols import Span

from .commands import InDocument, InRange
from .documents import Snapshot
from .server import Server
from .text import Text

_Ranges = list[dict[str, dict[str, int]]]
"""Ranges as plain data, which is sent many times faster than the protocol's classes."""


def register(server: Server) -> None:
    server.command("leag.tagRanges")(_tag_ranges)
    server.command("leag.plainText")(_plain_text)


async def _tag_ranges(server: Server, given: InDocument) -> _Ranges:
    def ranges(snapshot: Snapshot) -> _Ranges:
        return _ranges(snapshot.text, markup_ranges(snapshot.view.index))

    document = server.document(given.uri)
    return [] if document.is_schema else await server.whole(document, ranges, can_wait=True)


async def _plain_text(server: Server, given: InRange) -> dict[str, object] | None:
    def described(snapshot: Snapshot) -> dict[str, object]:
        plain, (start, end) = snapshot.view.plain_text, snapshot.offsets(given.range)
        by_colour: list[list[Span]] = [[] for _ in range(GRAFTS)]
        for colour, span in plain.coloured(start, end):
            by_colour[colour].append(span)
        return {
            "hidden": _ranges(snapshot.text, plain.hidden(start, end, mistakes)),
            "colours": [_ranges(snapshot.text, spans) for spans in by_colour],
        }

    if (document := server.document(given.uri)).is_schema:
        return None
    mistakes = [(found.start, found.end) for found in document.diagnostics()]
    # Scrolling needs no new reading, and so no pause.
    return await server.whole(document, described, can_wait=document.reading is None)


def _ranges(text: Text, spans: Iterable[Span]) -> _Ranges:
    def position(offset: int) -> dict[str, int]:
        line, character = text.locate(offset)
        return {"line": line, "character": character}

    return [{"start": position(start), "end": position(end)} for start, end in spans]
