"""From an edit to its diagnostics, against opening the document. Both go through the protocol."""

import asyncio
import random
import re
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types
from pygls.lsp.client import LanguageClient

from benchmarks.samples import tagged_leag
from leag.syntax.tables.align import align

_LIMIT = 0.05
_PLACES = 20
_OPENINGS = 3
_KEYSTROKE_SECONDS = 0.1
_LEVELS, _MISTAKES = 500, 50
_SLIPS = [("{w]", ""), ("{w]", "{v]"), ("[w in s", "[w in z"), ("pos = ", "pos "), ("{w]", "{w}")]
_SENTENCE = re.compile(r"\[s( in \w+)?\}(\[w in s, pos = \w+, lemma = \w+\}\w+\{w\] ?)+\{s\]")
_WORD = re.compile(r"pos = (\w+), lemma = (\w+)\}(\w+)")
_ROW = re.compile(r" +\| (\w+) +\| (\w+) +\| (\w+).*")
_SCHEMA = 'root = s+ | "text"\n"text" = s+\ns = w+\nAtt of w = pos & lemma\npos:Att = /[A-Z]+/\n'


def _as_table(line: str, number: int, *, is_parsed: bool) -> str:
    """A parsed sentence has an ID on every other word, and a link from each word to one of those."""
    words = _WORD.findall(line)
    head, rows = ["w in s", "pos", "lemma"], [[form, pos, lemma] for pos, lemma, form in words]
    if is_parsed:
        head += ["ID", "head ->", "rel"]
        for place, row in enumerate(rows):
            end = (place // 2 * 2 + 2) % len(rows)
            row += ["" if place % 2 else f"s{number}.{place}", f"s{number}.{end}", "dep"]
    return f"[s}}{' '.join(row[0] for row in rows)}\\\n  {align(head, rows, '  ')}\n  {{s]\n"


def _sections(lines: list[str], father: str = "") -> list[str]:
    """Each section has three in it, down to a few sentences."""
    if len(lines) < 6:
        inside = [line.replace("[s}", "[s in div}") for line in lines]
    else:
        third = -(-len(lines) // 3)
        parts = (_sections(lines[start : start + third], " in div") for start in range(0, len(lines), third))
        inside = [line for part in parts for line in part]
    return [f"[div{father}}}\n", *inside, "{div]\n"]


def _wrapped(lines: list[str]) -> list[str]:
    inside = (line.replace("[s}", "[s in div}") for line in lines)
    return ["[div}\n", "[div in div}\n" * (_LEVELS - 1), *inside, "{div]\n" * _LEVELS]


def _with_mistakes(lines: list[str]) -> list[str]:
    lines = lines.copy()
    for turn, number in enumerate(range(7, len(lines), len(lines) // _MISTAKES)):
        lines[number] = lines[number].replace(*_SLIPS[turn % len(_SLIPS)], 1)
    return lines


def _documents() -> Iterator[tuple[str, str, str | None]]:
    """The title, the text and the schema of each."""
    lines = tagged_leag().splitlines(keepends=True)
    rooted = ["[text}\n", *(line.replace("[s}", "[s in text}") for line in lines), "{text]\n"]
    yield "50,000 words", "".join(lines), None
    yield "in one root element", "".join(rooted), None
    yield "in one root element, with a schema", "".join(rooted), _SCHEMA
    yield "in seven levels of sections", "".join(_sections(lines)), None
    yield f"in {_LEVELS} nested elements", "".join(_wrapped(lines)), None
    yield f"with {_MISTAKES} standing errors", "".join(_with_mistakes(lines)), None
    yield f"with {_MISTAKES} standing errors and a schema", "".join(_with_mistakes(rooted)), _SCHEMA
    tables = "".join(_as_table(line, number, is_parsed=False) for number, line in enumerate(lines))
    yield "in tables", tables, None
    yield "in tables, with a schema", tables, _SCHEMA
    yield (
        "in tables, with links",
        "".join(_as_table(line, n, is_parsed=True) for n, line in enumerate(lines)),
        None,
    )


def _edits_in_tables(text: str) -> Iterator[tuple[str, int, int, int, str]]:
    """As `_edits`. A cell is broken by a letter that the line lacks."""
    chance, lines = random.Random(1), text.splitlines()
    rows = [(number, row) for number, line in enumerate(lines) if (row := _ROW.fullmatch(line))]
    for number, row in chance.sample(rows, _PLACES):
        at = row.start(1)
        yield "breaking a cell", number, at, at + 1, "Q"
        yield "mending it", number, at, at + 1, row[1][0]
        yield "typing a value", number, row.end(3), row.end(3), "a"


def _edits(text: str) -> Iterator[tuple[str, int, int, int, str]]:
    """What each does, its line, its columns and its text. Any bracket of a sentence or a word may go."""
    chance, lines = random.Random(1), text.splitlines()
    sound = [number for number, line in enumerate(lines) if _SENTENCE.fullmatch(line)]
    for number in chance.sample(sound, _PLACES):
        line = lines[number]
        word = line.index("[w", chance.randrange(len(line) // 2))
        ends = [line.index("}", word), line.index("{", word), line.index("]", word)]
        at = chance.choice([0, line.index("}"), word, *ends, len(line) - 3, len(line) - 1])
        yield "breaking a tag", number, at, at + 1, ""
        yield "mending it", number, at, at, line[at]
        yield "typing text", number, ends[1], ends[1], "a"


class _Editor:
    """Each method returns the seconds from its notification to the diagnostics, and keeps their lines."""

    def __init__(self, client: LanguageClient, uri: str) -> None:
        self.client = client
        self.uri = uri
        self.version = 0
        self.faulty_lines: set[int] = set()
        self.published: asyncio.Queue[types.PublishDiagnosticsParams] = asyncio.Queue()
        client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(
            lambda found: self.published.put_nowait(found)
        )

    async def timed(self, method: str, params: object) -> float:
        await asyncio.sleep(_KEYSTROKE_SECONDS)
        start = time.perf_counter()
        self.client.protocol.notify(method, params)
        while (found := await self.published.get()).version != self.version:
            pass
        elapsed = time.perf_counter() - start
        self.faulty_lines = {one.range.start.line for one in found.diagnostics}
        return elapsed

    async def open(self, text: str) -> float:
        self.version += 1
        item = types.TextDocumentItem(self.uri, "leag", self.version, text)
        seconds = await self.timed("textDocument/didOpen", types.DidOpenTextDocumentParams(item))
        # The server looks for blocks after the diagnostics. An answer shows that it has done so.
        place = types.DocumentHighlightParams(types.TextDocumentIdentifier(self.uri), types.Position(0, 0))
        await self.client.text_document_document_highlight_async(place)
        return seconds

    async def edit(self, line: int, start: int, end: int, text: str) -> float:
        self.version += 1
        span = types.Range(types.Position(line, start), types.Position(line, end))
        params = types.DidChangeTextDocumentParams(
            types.VersionedTextDocumentIdentifier(self.version, self.uri),
            [types.TextDocumentContentChangePartial(span, text)],
        )
        return await self.timed("textDocument/didChange", params)

    async def _answered(self, method: str, params: object) -> float:
        """The seconds to the answer of a request."""
        await asyncio.sleep(_KEYSTROKE_SECONDS)
        start = time.perf_counter()
        assert await self.client.protocol.send_request_async(method, params)
        return time.perf_counter() - start

    async def hover(self, line: int, column: int) -> float:
        place = types.HoverParams(types.TextDocumentIdentifier(self.uri), types.Position(line, column))
        return await self._answered(types.TEXT_DOCUMENT_HOVER, place)

    async def complete(self, line: int, column: int) -> float:
        place = types.CompletionParams(types.TextDocumentIdentifier(self.uri), types.Position(line, column))
        return await self._answered(types.TEXT_DOCUMENT_COMPLETION, place)

    async def next_cell(self, line: int, column: int) -> float:
        given = {"uri": self.uri, "position": {"line": line, "character": column}}
        command = types.ExecuteCommandParams("leag.nextCell", [given])
        return await self._answered(types.WORKSPACE_EXECUTE_COMMAND, command)


async def _measure(title: str, text: str, path: Path) -> None:
    client = LanguageClient("benchmark", "1")
    editor = _Editor(client, path.as_uri())
    await client.start_io(sys.executable, "-m", "leag", "lsp")
    await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
    opening = min([await editor.open(text) for _ in range(_OPENINGS)])
    times: dict[str, list[float]] = {}
    standing = editor.faulty_lines
    has_tables = "[|" in text
    for name, line, start, end, new in _edits_in_tables(text) if has_tables else _edits(text):
        times.setdefault(name, []).append(await editor.edit(line, start, end, new))
        assert (editor.faulty_lines == standing) != name.startswith("breaking"), (name, line)
        if name.startswith("typing"):
            times.setdefault("hovering after that", []).append(await editor.hover(line, start))
        if name == "typing a value":
            times.setdefault("completing it", []).append(await editor.complete(line, start))
            times.setdefault("pressing Tab", []).append(await editor.next_cell(line, start))
    print(f"{title}: opening {opening:.3f} s")
    for name, found in times.items():
        median = statistics.median(found)
        verdict = f"{'within' if median / opening <= _LIMIT else 'OVER'} {_LIMIT:g}"
        print(
            f"  {name}: {median:.3f} s, ratio {median / opening:.3f} ({verdict}); slowest {max(found):.3f} s"
        )
    await client.shutdown_async(None)
    client.exit(None)
    await client.stop()  # type: ignore[no-untyped-call]


def main(words: tuple[str, ...] = ()) -> None:
    """Measures the documents that have all these words in their titles."""
    for title, text, schema in _documents():
        if not all(word in title for word in words):
            continue
        with tempfile.TemporaryDirectory() as folder:
            if schema:
                Path(folder, "words.seag").write_text(schema, "utf-8")
            asyncio.run(_measure(title, text, Path(folder, "words.leag")))


if __name__ == "__main__":
    main(tuple(sys.argv[1:]))
