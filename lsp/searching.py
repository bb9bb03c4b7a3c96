"""Workspace symbols: the names and IDs of all documents, and the rules of all schemas."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import partial
from pathlib import Path

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from leag.base.names import nfc, spell
from leag.ide import outline, seag
from leag.ide.project import files_under
from leag.project.inputs import is_schema

from .files import File, file_at, file_of
from .server import Server

_MOST_SYMBOLS = 1000
_Kind = types.SymbolKind
# These are among the kinds that every client knows.
_KINDS = {"element": _Kind.Field, "comment": _Kind.String, "link": _Kind.Function, "ID": _Kind.Constant}

_Symbols = list[types.SymbolInformation]


class _Search:
    """Editors ask again at each letter of the query, so a file's symbols are kept until it changes."""

    def __init__(self, server: Server) -> None:
        self._server = server
        self._known: dict[Path | str, tuple[Hashable, _Symbols]] = {}

    async def symbols(self) -> _Symbols:
        """Those of the open files, and then those of the others in the workspace."""
        server, found = self._server, []
        opened, folders = list(server.documents.values()), server.folders
        paths = await server.on_worker(
            lambda: {p for top in folders for p in files_under(top, ".leag", ".seag")}
        )
        paths -= {document.real_path for document in opened}
        for gone in self._known.keys() - paths - server.documents.keys():
            del self._known[gone]
        for document in opened:
            version = hash(document.text.source)
            found += await self._of(document.uri, version, partial(file_of, document))
        for path in sorted(paths):
            # One file that cannot be read does not spoil the search.
            with suppress(OSError, JsonRpcException):
                status = path.stat()
                found += await self._of(
                    path, (status.st_mtime_ns, status.st_size), partial(file_at, server, path)
                )
        return found

    async def _of(self, key: Path | str, version: Hashable, load: Callable[[], File]) -> _Symbols:
        if key in self._known and self._known[key][0] == version:
            return self._known[key][1]
        symbols = await self._server.on_worker(partial(_symbols_in, load()))
        self._known[key] = version, symbols
        return symbols


def _symbols_in(file: File) -> _Symbols:
    def symbol(name: str, kind: _Kind, detail: str, start: int, end: int) -> types.SymbolInformation:
        place = types.Location(file.uri, file.text.range(start, end))
        # The protocol allows no name that is empty or only white space.
        name = name if name.strip() else spell(name)
        return types.SymbolInformation(name=name, kind=kind, location=place, container_name=detail or None)

    if is_schema(file.name) or (file.document and file.document.is_schema):
        return [
            symbol(rule.name, _Kind.Class, rule.detail, *rule.head) for rule in seag.outline(file.schema())
        ]
    found = outline.landmarks(file.index())
    return [symbol(one.name, _KINDS[one.sort], one.detail, one.start, one.end) for one in found]


def _matches(query: str, name: str) -> bool:
    """The protocol asks for a lax match, which editors then narrow: the letters in order, in any case."""
    letters = iter(name.casefold())
    return all(letter in letters for letter in query)


def register(server: Server) -> None:
    search = _Search(server)

    @server.feature(types.WORKSPACE_SYMBOL)
    async def workspace_symbols(params: types.WorkspaceSymbolParams) -> _Symbols:
        query = nfc(params.query.strip()).casefold()
        found = [symbol for symbol in await search.symbols() if _matches(query, symbol.name)]
        found.sort(key=lambda symbol: (symbol.name.casefold() != query, query not in symbol.name.casefold()))
        return found[:_MOST_SYMBOLS]
