"""The server's state, and the order in which it does its work.

Diagnostics and the answers about one place are worked out at once, on an abridged reading. What needs the
whole of a long document waits for a pause in the typing, and is worked out on another thread.
"""

import asyncio
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException, JsonRpcInvalidParams
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

import leag
from leag.diagnostics import Diagnostic
from leag.ide.analysis import whole_view
from leag.ide.project import Project
from leag.runtime import bulk_work

from .diagnostics import as_diagnostic, as_problem
from .documents import Document, Scene
from .text import Text

T = TypeVar("T")

_SHORT = 50_000
"""A source of up to this many characters is read whole without waiting."""
_PAUSE = 0.4
_LEAST_DELAY, _MOST_DELAY = 0.002, 0.25


class _Protocol(LanguageServerProtocol):
    """Keeps pygls from storing documents: `Text` says why."""

    _server: "Server"

    @lsp_method(types.TEXT_DOCUMENT_DID_OPEN)
    def lsp_text_document__did_open(self, params: types.DidOpenTextDocumentParams) -> None:
        self._server.opened(params.text_document)

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> None:
        self._server.changed(params)

    @lsp_method(types.TEXT_DOCUMENT_DID_CLOSE)
    def lsp_text_document__did_close(self, params: types.DidCloseTextDocumentParams) -> None:
        self._server.closed(params.text_document.uri)


class Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("leag", leag.__version__, protocol_cls=_Protocol)
        self.documents: dict[str, Document] = {}
        self.project = Project(lambda path: found.text.source if (found := self.document_at(path)) else None)

    @property
    def encoding(self) -> str:
        return types.PositionEncodingKind(self.workspace.position_encoding).value

    def document(self, uri: str) -> Document:
        if uri not in self.documents:
            raise JsonRpcInvalidParams(f"{uri} is not open")
        return self.documents[uri]

    def document_at(self, path: Path) -> Document | None:
        return next((found for found in self.documents.values() if found.real_path == path), None)

    def opened(self, item: types.TextDocumentItem) -> None:
        document = Document(item.uri, item.language_id, item.version, Text(item.text, self.encoding))
        document.setting = self.project.setting(document.path)
        self.documents[item.uri] = document
        self._touched(document)

    def changed(self, params: types.DidChangeTextDocumentParams) -> None:
        document = self.document(params.text_document.uri)
        for change in params.content_changes:
            document.text = document.text.changed(change)
        document.version, document.reading = params.text_document.version, None
        self._touched(document)

    def closed(self, uri: str) -> None:
        if document := self.documents.pop(uri, None):
            if document.check:
                document.check.cancel()
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))
            self.renew_settings()

    def _touched(self, document: Document) -> None:
        """Edits that came in during a slow check are all taken before the next one starts."""
        if document.check:
            document.check.cancel()
        delay = min(max(document.check_seconds / 10, _LEAST_DELAY), _MOST_DELAY)
        document.check = asyncio.get_running_loop().call_later(delay, self._publish, document)

    def renew_settings(self) -> None:
        """Check again each document whose leag.toml or schema has changed."""
        for document in self.documents.values():
            setting = self.project.setting(document.path)
            if setting != document.setting:
                document.setting, document.reading = setting, None
                self._touched(document)

    def diagnostics(self, document: Document) -> list[Diagnostic]:
        if document.is_schema:
            return document.setting.config.wanted(document.schema.diagnostics)
        document.analysis.update(document.source, document.setting)
        return document.analysis.diagnostics

    def _publish(self, document: Document) -> None:
        start = time.perf_counter()
        try:
            found = [as_problem(self, problem) for problem in document.setting.problems[:1]]
            found += [as_diagnostic(document, one) for one in self.diagnostics(document)]
        except Exception as error:
            self.tell(
                f"{document.uri} cannot be checked, by a fault in leag: {error!r}", types.MessageType.Error
            )
            found = []
        self.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(document.uri, found, document.version)
        )
        document.check_seconds = time.perf_counter() - start
        if document.is_schema:
            self.renew_settings()
        else:
            document.analysis.prepare()

    def near(self, document: Document, start: types.Position, end: types.Position | None = None) -> Scene:
        """A reading that has all the source between two positions, and whatever is open there."""
        document.analysis.update(document.source, document.setting)
        offsets = document.text.offsets(types.Range(start, end or start))
        return Scene(document.text, document.analysis.view(*offsets))

    async def whole(self, document: Document, work: Callable[[Scene], T], *, can_wait: bool = False) -> T:
        """The result of work on a whole reading. If the text changes meanwhile, the request is given up."""
        text, source, setting = document.text, document.source, document.setting

        def in_bulk(scene: Scene) -> T:
            with bulk_work():
                return work(scene)

        def drop_if_stale() -> None:
            if document.text is not text or document.setting is not setting:
                raise JsonRpcException("the document has changed", types.LSPErrorCodes.ContentModified.value)

        if len(source.text) <= _SHORT:
            return in_bulk(self.near(document, text.position(0), text.position(len(source.text))))
        await asyncio.sleep(_PAUSE if can_wait else 0)
        drop_if_stale()
        view = document.analysis.whole
        if view is None or view.abridgement.whole.text != source.text or view.setting != setting:
            if document.reading is None:
                document.reading = asyncio.ensure_future(asyncio.to_thread(whole_view, source, setting))
            view = await asyncio.shield(document.reading)
            drop_if_stale()
        result = await asyncio.to_thread(in_bulk, Scene(text, view))
        drop_if_stale()
        return result

    def workspace_edit(self, changes: dict[str, list[types.TextEdit]]) -> types.WorkspaceEdit:
        """With versions where the client takes them, so that it refuses edits to a text that has moved on."""
        if not self.supports("workspace", "workspace_edit", "document_changes"):
            return types.WorkspaceEdit(changes=changes)
        versions = {uri: document.version for uri, document in self.documents.items()}
        return types.WorkspaceEdit(
            document_changes=[
                types.TextDocumentEdit(
                    types.OptionalVersionedTextDocumentIdentifier(uri, versions.get(uri)), edits
                )
                for uri, edits in changes.items()
            ]
        )

    def supports(self, *path: str) -> Any:
        """One of the client's capabilities, or None."""
        found: Any = self.client_capabilities
        for name in path:
            found = getattr(found, name, None)
        return found

    def tell(self, message: str, kind: types.MessageType = types.MessageType.Warning) -> None:
        self.window_show_message(types.ShowMessageParams(kind, message))
