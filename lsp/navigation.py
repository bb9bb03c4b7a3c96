"""Definitions, references and renaming, which reach from a document to its schema and to other documents."""

from collections.abc import AsyncIterator, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from lsprotocol import types

from leag.base.diagnostics import LeagError, Source
from leag.base.runtime import bulk_work
from leag.ide import seag, symbols
from leag.ide.actions import renaming
from leag.ide.index import Index, Refusal
from leag.ide.project import documents_under, real_path
from leag.ide.symbols import Span, Symbol
from leag.markup.read.reader import read_markup
from leag.project.config import Config
from leag.project.inputs import is_schema
from leag.schema.language.compiler import SchemaReading, read_schema

from .documents import Document, Snapshot
from .protocol import failure
from .server import Server, require_same
from .text import Text


@dataclass(frozen=True, slots=True)
class _File:
    """A file as the editor has it, or else as it is on the disk."""

    uri: str
    text: Text
    name: str
    document: Document | None = None

    def schema(self) -> SchemaReading:
        return read_schema(Source(self.name, self.text.source))

    def locations(self, spans: Iterable[Span]) -> list[types.Location]:
        return [types.Location(self.uri, self.text.range(*span)) for span in spans]

    def annotations(self, symbol: Symbol) -> list[types.Location]:
        index = self._index(symbol)
        if index is None:
            return []
        meant = renaming.for_speakers(index, symbol)
        return self.locations(span for one in meant for span in symbols.annotations_named(index, one))

    def with_kin(self, symbol: Symbol) -> list[Symbol]:
        index = self._index(symbol) if renaming.may_have_kin(self.text.source) else None
        return renaming.with_kin(index, symbol) if index else [symbol]

    def renamed(self, kin: list[Symbol], new: str) -> list[types.TextEdit]:
        index = self._index(kin[0])
        return self.text.edits(renaming.rename(index, kin, new)) if index else []

    def _index(self, symbol: Symbol) -> Index | None:
        if not symbols.may_have(self.text.source, symbol):
            return None
        if self.document:
            return self.document.whole(self.text, self.document.setting).view.index
        return Index(read_markup(Source(self.name, self.text.source)))


def _file_of(document: Document) -> _File:
    return _File(document.uri, document.text, document.name, document)


def _file_at(server: Server, path: Path) -> _File:
    if document := server.document_at(path):
        return _file_of(document)
    try:
        return _File(server.uri_of(path), Text(server.project.source(path).text, server.encoding), path.name)
    except (OSError, LeagError) as error:
        cause = error.strerror if isinstance(error, OSError) else error.diagnostics[0].message
        raise failure(f"{path} cannot be read: {cause}") from None


def _schema_file(server: Server, document: Document) -> _File | None:
    path = document.setting.schema_path
    if document.is_schema:
        return _file_of(document)
    return _file_at(server, path) if path and is_schema(path.name) and path.is_file() else None


async def _related_documents(server: Server, document: Document) -> AsyncIterator[_File]:
    """The documents that have the same schema as this one, or like it have none, or that this schema has."""
    own, config = document.real_path, document.setting.config
    if own is None:
        return
    schema = own if document.is_schema else document.setting.schema_path
    folders = _folders_to_search(server, own, config)
    paths = await server.on_worker(lambda: {path for top in folders for path in documents_under(top)})
    if schema:
        paths |= _outside_the_folders(server, schema)
    for path in sorted(paths - {own}):
        if server.project.setting(path).schema_path == schema:
            yield _file_at(server, path)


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


def _symbol(document: Document, position: types.Position) -> tuple[Symbol, types.Range] | None:
    """The name, colour or ID under the cursor, and where it is written."""
    if document.is_schema:
        name = seag.name_at(document.schema, document.text.offset(position))
        if name is None:
            return None
        symbol = Symbol("name", seag.stem(document.schema, name))
        return symbol, document.text.range(name.start, name.stem_end)
    with bulk_work():
        snapshot = document.near(position)
        found = symbols.symbol_at(snapshot.view.index, snapshot.offset(position))
    return found and (found[0], snapshot.range(*found[1]))


def _is_in_cell(document: Document, position: types.Position) -> bool:
    snapshot = document.near(position)
    return snapshot.view.index.cell_at(snapshot.offset(position)) is not None


def register(server: Server) -> None:
    server.feature(types.TEXT_DOCUMENT_DEFINITION)(_definition)
    server.feature(types.TEXT_DOCUMENT_REFERENCES)(_references)
    server.feature(types.TEXT_DOCUMENT_PREPARE_RENAME)(_prepare_rename)
    server.feature(types.TEXT_DOCUMENT_RENAME)(_rename)


async def _definition(server: Server, params: types.DefinitionParams) -> list[types.Location]:
    def in_document(snapshot: Snapshot) -> list[types.Location]:
        spans = symbols.definitions(snapshot.view.index, snapshot.offset(params.position))
        return [types.Location(document.uri, snapshot.range(*span)) for span in spans]

    document = server.document(params.text_document.uri)
    found = _symbol(document, params.position)
    if found and found[0].kind == "ID":
        return await server.whole(document, in_document)
    if not document.is_schema and (places := in_document(document.near(params.position))):
        return places
    if found and found[0].kind == "name" and (schema := _schema_file(server, document)):
        return schema.locations(seag.definitions(schema.schema(), found[0].label))
    return []


async def _references(server: Server, params: types.ReferenceParams) -> list[types.Location]:
    document, is_all = server.document(params.text_document.uri), params.context.include_declaration
    own, offset = _file_of(document), document.text.offset(params.position)
    found = _symbol(document, params.position)
    if not document.is_schema and (found or _is_in_cell(document, params.position)):
        return await server.whole(
            document,
            lambda s: own.locations(symbols.references(s.view.index, offset, with_definition=is_all)),
        )
    if found is None:
        return []
    symbol = found[0]
    heads = [] if is_all else seag.heads(document.schema, symbol.label)
    places = own.locations(span for span in seag.uses(document.schema, symbol.label) if span not in heads)
    async for file in _related_documents(server, document):
        places += await server.on_worker(partial(file.annotations, symbol))
    return places


def _prepare_rename(server: Server, params: types.PrepareRenameParams) -> types.Range | None:
    found = _symbol(server.document(params.text_document.uri), params.position)
    return found and found[1]


async def _rename(server: Server, params: types.RenameParams) -> types.WorkspaceEdit:
    document = server.document(params.text_document.uri)
    if (found := _symbol(document, params.position)) is None:
        raise failure("There is no name, colour or ID here to rename.")
    texts = {uri: other.text for uri, other in server.documents.items()}
    try:
        changes = await _renamed(server, document, found[0], renaming.meant(params.new_name))
    except Refusal as refusal:
        raise failure(str(refusal)) from None
    require_same(all(d.text is texts.get(uri) for uri, d in server.documents.items() if uri in changes))
    return server.workspace_edit({uri: edits for uri, edits in changes.items() if edits})


async def _renamed(
    server: Server, document: Document, symbol: Symbol, new: str
) -> dict[str, list[types.TextEdit]]:
    """A name reaches the schema and its other documents, and a colour or an ID stays in its file."""
    files = [] if document.is_schema else [_file_of(document)]
    changes = {}
    # The symbols that are renamed together: this one, and any that a format ties to it.
    kin = [symbol]
    if symbol.kind == "name":
        files += [file async for file in _related_documents(server, document)]
        found = (file.with_kin(symbol) for file in files)
        kin = await server.on_worker(lambda: next((one for one in found if len(one) > 1), [symbol]))
        if schema := _schema_file(server, document):
            rules = schema.schema()
            changes[schema.uri] = schema.text.edits(e for s in kin for e in seag.rename(rules, s.label, new))
    for file in files:
        changes[file.uri] = await server.on_worker(partial(file.renamed, kin, new))
    return changes
