"""The files that a request reaches beyond its own: a schema, and the documents that share it."""

from collections.abc import AsyncIterator, Iterable
from dataclasses import dataclass
from pathlib import Path

from lsprotocol import types

from leag.base.diagnostics import LeagError, Source
from leag.ide import symbols
from leag.ide.actions import renaming
from leag.ide.index import Index
from leag.ide.project import files_under, real_path
from leag.ide.symbols import Span, Symbol
from leag.markup.read.reader import read_markup
from leag.project.config import Config
from leag.project.inputs import is_schema
from leag.schema.language.compiler import SchemaReading, read_schema

from .documents import Document
from .protocol import failure
from .server import Server
from .text import Text


@dataclass(frozen=True, slots=True)
class File:
    """A file as the editor has it, or else as it is on the disk."""

    uri: str
    text: Text
    name: str
    document: Document | None = None

    def schema(self) -> SchemaReading:
        return read_schema(Source(self.name, self.text.source))

    def locations(self, spans: Iterable[Span]) -> list[types.Location]:
        return [types.Location(self.uri, self.text.range(*span)) for span in spans]

    def index(self) -> Index:
        if self.document:
            return self.document.whole(self.text, self.document.setting).view.index
        return Index(read_markup(Source(self.name, self.text.source)))

    def index_with(self, symbol: Symbol) -> Index | None:
        """None if the file cannot have the symbol, which spares most files a reading."""
        return self.index() if symbols.may_have(self.text.source, symbol) else None

    def annotations(self, symbol: Symbol) -> list[types.Location]:
        index = self.index_with(symbol)
        if index is None:
            return []
        meant = renaming.for_speakers(index, symbol)
        return self.locations(span for one in meant for span in symbols.annotations_named(index, one))


def file_of(document: Document) -> File:
    return File(document.uri, document.text, document.name, document)


def file_at(server: Server, path: Path) -> File:
    if document := server.document_at(path):
        return file_of(document)
    try:
        return File(server.uri_of(path), Text(server.project.source(path).text, server.encoding), path.name)
    except (OSError, LeagError) as error:
        cause = error.strerror if isinstance(error, OSError) else error.diagnostics[0].message
        raise failure(f"{path} cannot be read: {cause}") from None


def schema_file(server: Server, document: Document) -> File | None:
    path = document.setting.schema_path
    if document.is_schema:
        return file_of(document)
    return file_at(server, path) if path and is_schema(path.name) and path.is_file() else None


async def related_documents(server: Server, document: Document) -> AsyncIterator[Path]:
    """The documents that have the same schema as this one, or like it have none, or that this schema has."""
    own, config = document.real_path, document.setting.config
    if own is None:
        return
    schema = own if document.is_schema else document.setting.schema_path
    folders = _folders_to_search(server, own, config)
    paths = await server.on_worker(lambda: {path for top in folders for path in files_under(top, ".leag")})
    if schema:
        paths |= _outside_the_folders(server, schema)
    for path in sorted(paths - {own}):
        if server.project.setting(path).schema_path == schema:
            yield path


def _folders_to_search(server: Server, path: Path, config: Config) -> set[Path]:
    folders = {real_path(folder) for folder in server.folders}
    # A file that is opened from outside the workspace has nothing to do with the files in it.
    if not any(map(path.is_relative_to, folders)):
        folders.clear()
    if config.schemas:
        folders.add(config.folder)
    return folders


def _outside_the_folders(server: Server, schema: Path) -> set[Path]:
    """The documents that may have a schema wherever they lie: those that are open, and its namesake."""
    opened = {one.real_path for one in server.documents.values() if one.real_path and not one.is_schema}
    namesakes = (real_path(schema.with_suffix(suffix)) for suffix in (".leag", ".LEAG"))
    return opened | {path for path in namesakes if path.is_file()}
