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
from leag.project.inputs import is_schema
from leag.schema.language.compiler import SchemaReading, read_schema

from .documents import Document, Scene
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
        return self.locations(symbols.annotations_named(index, symbol)) if index else []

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


def _of(document: Document) -> _File:
    return _File(document.uri, document.text, document.name, document)


def _at(server: Server, path: Path) -> _File:
    if document := server.document_at(path):
        return _of(document)
    try:
        return _File(server.uri_of(path), Text(server.project.source(path).text, server.encoding), path.name)
    except (OSError, LeagError) as error:
        cause = error.strerror if isinstance(error, OSError) else error.diagnostics[0].message
        raise failure(f"{path} cannot be read: {cause}") from None


def _schema_file(server: Server, document: Document) -> _File | None:
    path = document.setting.schema_path
    if document.is_schema:
        return _of(document)
    return _at(server, path) if path and is_schema(path.name) and path.is_file() else None


async def _others(server: Server, document: Document) -> AsyncIterator[_File]:
    """The documents that have the same schema as this one, or like it have none, or that this schema has."""
    own, config = document.real_path, document.setting.config
    if own is None:
        return
    schema = own if document.is_schema else document.setting.schema_path
    folders = [real_path(folder) for folder in server.folders]
    # A file that is opened from outside the workspace has nothing to do with the files in it.
    folders = folders if any(map(own.is_relative_to, folders)) else []
    folders += [config.folder] if config.schemas else []
    paths = await server.aside(lambda: {path for top in set(folders) for path in documents_under(top)})
    if schema:
        paths |= {d.real_path for d in server.documents.values() if d.real_path and not d.is_schema}
        paths |= {
            path for suffix in (".leag", ".LEAG") if (path := real_path(schema.with_suffix(suffix))).is_file()
        }
    for path in sorted(paths - {own}):
        if server.project.setting(path).schema_path == schema:
            yield _at(server, path)


def _symbol(document: Document, position: types.Position) -> tuple[Symbol, types.Range] | None:
    if document.is_schema:
        name = seag.name_at(document.schema, document.text.offset(position))
        if name is None:
            return None
        return Symbol("name", seag.stem(document.schema, name)), document.text.range(
            name.start, name.stem_end
        )
    with bulk_work():
        scene = document.near(position)
        found = symbols.symbol_at(scene.view.index, scene.offset(position))
    return found and (found[0], scene.range(*found[1]))


def _is_in_cell(document: Document, position: types.Position) -> bool:
    scene = document.near(position)
    return scene.view.index.cell_at(scene.offset(position)) is not None


def register(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_DEFINITION)
    async def definition(params: types.DefinitionParams) -> list[types.Location]:
        def in_document(scene: Scene) -> list[types.Location]:
            spans = symbols.definitions(scene.view.index, scene.offset(params.position))
            return [types.Location(document.uri, scene.range(*span)) for span in spans]

        document = server.document(params.text_document.uri)
        found = _symbol(document, params.position)
        if found and found[0].kind == "ID":
            return await server.whole(document, in_document)
        if not document.is_schema and (places := in_document(document.near(params.position))):
            return places
        if found and found[0].kind == "name" and (schema := _schema_file(server, document)):
            return schema.locations(seag.definitions(schema.schema(), found[0].label))
        return []

    @server.feature(types.TEXT_DOCUMENT_REFERENCES)
    async def references(params: types.ReferenceParams) -> list[types.Location]:
        document, is_all = server.document(params.text_document.uri), params.context.include_declaration
        own, offset = _of(document), document.text.offset(params.position)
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
        async for file in _others(server, document):
            places += await server.aside(partial(file.annotations, symbol))
        return places

    @server.feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
    def prepare_rename(params: types.PrepareRenameParams) -> types.Range | None:
        found = _symbol(server.document(params.text_document.uri), params.position)
        return found and found[1]

    @server.feature(types.TEXT_DOCUMENT_RENAME)
    async def rename(params: types.RenameParams) -> types.WorkspaceEdit:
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
    files, kin, changes = [] if document.is_schema else [_of(document)], [symbol], {}
    if symbol.kind == "name":
        files += [file async for file in _others(server, document)]
        found = (file.with_kin(symbol) for file in files)
        kin = await server.aside(lambda: next((one for one in found if len(one) > 1), [symbol]))
        if schema := _schema_file(server, document):
            rules = schema.schema()
            changes[schema.uri] = schema.text.edits(e for s in kin for e in seag.rename(rules, s.label, new))
    for file in files:
        changes[file.uri] = await server.aside(partial(file.renamed, kin, new))
    return changes
