"""Definitions, references and renaming, which reach from a document to its schema and to other documents."""

from functools import partial

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from leag.base.runtime import bulk_work
from leag.ide import seag, symbols
from leag.ide.actions import renaming
from leag.ide.index import Refusal
from leag.ide.symbols import Symbol
from leag.ide.words import Role
from leag.project.config import Config

from .documents import Document, Snapshot
from .files import File, file_at, file_of, related_documents, schema_file
from .protocol import failure
from .server import Server, require_same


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
    if found and found[0].kind == "name" and (schema := schema_file(server, document)):
        return schema.locations(seag.definitions(schema.schema(), found[0].label))
    return []


async def _references(server: Server, params: types.ReferenceParams) -> list[types.Location]:
    """A name stands for all the annotations that have it. A context or a cell stands for one element."""
    document, is_all = server.document(params.text_document.uri), params.context.include_declaration
    own, offset = file_of(document), document.text.offset(params.position)
    found = _symbol(document, params.position)
    if found and (document.is_schema or _names_a_kind(document, params.position)):
        return await _references_to_name(server, document, found[0], with_rules=is_all)
    if document.is_schema or not (found or _is_in_cell(document, params.position)):
        return []
    return await server.whole(
        document, lambda s: own.locations(symbols.references(s.view.index, offset, with_definition=is_all))
    )


def _names_a_kind(document: Document, position: types.Position) -> bool:
    snapshot = document.near(position)
    found = snapshot.view.index.word_at(snapshot.offset(position))
    return found is not None and found.word.role in (Role.NAME, Role.KEY, Role.LINK)


async def _references_to_name(
    server: Server, document: Document, symbol: Symbol, *, with_rules: bool
) -> list[types.Location]:
    """Those of the file that is asked about come first."""
    own, label = file_of(document), symbol.label
    if document.is_schema:
        heads = [] if with_rules else seag.heads(document.schema, label)
        places = own.locations(span for span in seag.uses(document.schema, label) if span not in heads)
    else:
        places = await server.whole(document, lambda _: own.annotations(symbol))
        if with_rules and (schema := schema_file(server, document)):
            places += schema.locations(seag.definitions(schema.schema(), label))
    unreadable = []
    async for path in related_documents(server, document):
        try:
            file = file_at(server, path)
        except JsonRpcException as error:
            unreadable.append(error.message)
        else:
            places += await server.on_worker(partial(file.annotations, symbol))
    if unreadable:
        server.tell(f"Not every file was searched. {unreadable[0]}")
    return places


def _prepare_rename(server: Server, params: types.PrepareRenameParams) -> types.Range | None:
    found = _symbol(server.document(params.text_document.uri), params.position)
    return found and found[1]


async def _rename(server: Server, params: types.RenameParams) -> types.WorkspaceEdit:
    """A name reaches the schema and its other documents, and a colour or an ID stays in its file."""
    document = server.document(params.text_document.uri)
    if (found := _symbol(document, params.position)) is None:
        raise failure("There is no name, colour or ID here to rename.")
    texts = {uri: other.text for uri, other in server.documents.items()}
    symbol, schema = found[0], None
    files = [] if document.is_schema else [file_of(document)]
    if symbol.kind == "name":
        files += [file_at(server, path) async for path in related_documents(server, document)]
        schema = schema_file(server, document)
    try:
        rename = _Rename(symbol, renaming.meant(params.new_name), document.setting.config)
        changes = await rename.changes(server, files, schema)
    except Refusal as refusal:
        raise failure(str(refusal)) from None
    # A file may also have been opened or closed meanwhile.
    texts_now = {uri: other.text for uri, other in server.documents.items()}
    require_same(all(texts_now.get(uri) is texts.get(uri) for uri in changes))
    for warning in rename.warnings:
        server.tell(warning)
    return server.workspace_edit({uri: edits for uri, edits in changes.items() if edits})


class _Rename:
    """Gathers the edits of several files, and the `warnings` about them, each of which is given once."""

    def __init__(self, symbol: Symbol, new: str, config: Config) -> None:
        self._symbol, self._new, self._config = symbol, new, config
        self.warnings: dict[str, None] = {}

    async def changes(
        self, server: Server, files: list[File], schema: File | None
    ) -> dict[str, list[types.TextEdit]]:
        kin = await server.on_worker(partial(self._kin, files))
        changes = {}
        if schema:
            changes[schema.uri] = schema.text.edits(renaming.rename_rules(schema.schema(), kin, self._new))
        for file in files:
            changes[file.uri] = await server.on_worker(partial(self._edits, file, kin))
        return changes

    def _kin(self, files: list[File]) -> list[Symbol]:
        """The symbols that get the new name: the one that was asked for, and any that is tied to it."""
        for file in files:
            index = file.index_with(self._symbol) if renaming.may_have_kin(file.text.source) else None
            if index and len(kin := renaming.with_kin(index, self._symbol)) > 1:
                return kin
        return [self._symbol]

    def _edits(self, file: File, kin: list[Symbol]) -> list[types.TextEdit]:
        index = file.index_with(self._symbol)
        edits = renaming.rename(index, kin, self._new) if index else []
        if index and edits:
            lost = renaming.lost_meanings(index, self._symbol, self._new, self._config)
            self.warnings.update(dict.fromkeys(lost))
        return file.text.edits(edits)
