"""From an edit to its diagnostics, against opening the document. Both go through the protocol."""

import asyncio
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types
from pygls.lsp.client import LanguageClient

from benchmarks.samples import tagged_leag

_LIMIT = 0.1
_PLACES = 20
_OPENINGS = 3
_KEYSTROKE_SECONDS = 0.1
_SCHEMA = 'root = s+ | "text"\n"text" = s+\ns = w+\nAtt of w = pos & lemma\npos:Att = /[A-Z]+/\n'


def _documents() -> Iterator[tuple[str, str, str | None]]:
    words = tagged_leag()
    rooted = "[text}" + words.replace("[s}", "[s in text}") + "{text]\n"
    yield "50,000 words", words, None
    yield "in one root element", rooted, None
    yield "in one root element, with a schema", rooted, _SCHEMA


class _Editor:
    """Each method returns the seconds from its notification to the diagnostics, which it checks."""

    def __init__(self, client: LanguageClient, uri: str) -> None:
        self.client = client
        self.uri = uri
        self.version = 0
        self.published: asyncio.Queue[types.PublishDiagnosticsParams] = asyncio.Queue()
        client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(
            lambda found: self.published.put_nowait(found)
        )

    async def timed(self, method: str, params: object, *, is_faulty: bool) -> float:
        await asyncio.sleep(_KEYSTROKE_SECONDS)
        start = time.perf_counter()
        self.client.protocol.notify(method, params)
        while (found := await self.published.get()).version != self.version:
            pass
        elapsed = time.perf_counter() - start
        assert bool(found.diagnostics) == is_faulty, found.diagnostics
        return elapsed

    async def open(self, text: str) -> float:
        self.version += 1
        item = types.TextDocumentItem(self.uri, "leag", self.version, text)
        seconds = await self.timed(
            "textDocument/didOpen", types.DidOpenTextDocumentParams(item), is_faulty=False
        )
        # The server looks for blocks after the diagnostics. An answer shows that it has done so.
        place = types.DocumentHighlightParams(types.TextDocumentIdentifier(self.uri), types.Position(0, 0))
        await self.client.text_document_document_highlight_async(place)
        return seconds

    async def edit(self, line: int, start: int, end: int, text: str, *, is_faulty: bool = False) -> float:
        self.version += 1
        span = types.Range(types.Position(line, start), types.Position(line, end))
        params = types.DidChangeTextDocumentParams(
            types.VersionedTextDocumentIdentifier(self.version, self.uri),
            [types.TextDocumentContentChangePartial(span, text)],
        )
        return await self.timed("textDocument/didChange", params, is_faulty=is_faulty)


async def _measure(title: str, text: str, path: Path) -> None:
    client = LanguageClient("benchmark", "1")
    editor = _Editor(client, path.as_uri())
    await client.start_io(sys.executable, "-m", "leag", "lsp")
    await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
    opening = min([await editor.open(text) for _ in range(_OPENINGS)])
    times: dict[str, list[float]] = {"typing text": [], "breaking a tag": [], "mending it": []}
    chance, lines = random.Random(1), text.splitlines()[:-1]
    for number in chance.sample(range(1, len(lines)), _PLACES):
        line = lines[number]
        # Every bracket of a sentence's own tags and of one word's tags is as likely to go.
        word = line.index("[w", chance.randrange(len(line) // 2))
        ends = [line.index("}", word), line.index("{", word), line.index("]", word)]
        at = chance.choice([0, line.index("}"), word, *ends, len(line) - 3, len(line) - 1])
        times["breaking a tag"].append(await editor.edit(number, at, at + 1, "", is_faulty=True))
        times["mending it"].append(await editor.edit(number, at, at, line[at]))
        times["typing text"].append(await editor.edit(number, ends[1], ends[1], "a"))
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


def main() -> None:
    for title, text, schema in _documents():
        with tempfile.TemporaryDirectory() as folder:
            if schema:
                Path(folder, "words.seag").write_text(schema, "utf-8")
            asyncio.run(_measure(title, text, Path(folder, "words.leag")))


if __name__ == "__main__":
    main()
