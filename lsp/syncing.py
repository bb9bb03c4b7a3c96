"""Follows the editor's files and those on the disk, and sends the diagnostics when they change."""

import asyncio
import logging
import sys
import time

from lsprotocol import types

from .compiling import Compiler
from .diagnostics import as_diagnostic, as_problem
from .documents import Document
from .server import Server
from .text import Text

_LEAST_DELAY, _MOST_DELAY = 0.002, 0.25
_POLL_SECONDS = 1.0


class _Checks:
    """Decides when each document is checked, and sends what was found."""

    def __init__(self, server: Server) -> None:
        self._server = server
        self._due: dict[str, asyncio.TimerHandle] = {}
        self._seconds: dict[str, float] = {}
        """How long the last check of each document took."""
        self.compiler = Compiler(self._send, self._tell_fault)

    def schedule(self, document: Document) -> None:
        """Where checks are slow, they wait a little for the next keystroke."""
        self.compiler.stop(document.uri)
        if due := self._due.get(document.uri):
            due.cancel()
        delay = min(max(self._seconds.get(document.uri, 0) / 10, _LEAST_DELAY), _MOST_DELAY)
        self._due[document.uri] = asyncio.get_running_loop().call_later(delay, self._publish, document)

    def forget(self, uri: str) -> None:
        self.compiler.stop(uri)
        self._seconds.pop(uri, None)
        if due := self._due.pop(uri, None):
            due.cancel()

    def renew_settings(self) -> None:
        """Check again each document whose leag.toml or schema has changed."""
        for document in self._server.documents.values():
            setting = self._server.project.setting(document.path)
            if setting != document.setting:
                document.setting = setting
                self.schedule(document)

    def _publish(self, document: Document) -> None:
        server, start = self._server, time.perf_counter()
        # The delay alone is no guard: on Windows, one that is shorter than a tick of the clock ends at once.
        if server.protocol.has_edits_waiting:
            self.schedule(document)
            return
        try:
            self.compiler.start(document, at_once=document.uri not in self._seconds)
        except Exception:
            self._tell_fault(document)
        self._send(document)
        # The time that opening takes says nothing of the time that an edit will.
        self._seconds[document.uri] = time.perf_counter() - start if document.uri in self._seconds else 0
        if document.is_schema:
            self.renew_settings()
        else:
            document.analysis.prepare()

    def _send(self, document: Document) -> None:
        server = self._server
        try:
            found = [as_problem(server, problem) for problem in document.setting.problems[:1]]
            found += [as_diagnostic(server, document, one) for one in document.diagnostics()]
        except Exception:
            self._tell_fault(document)
            found = []
        server.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(document.uri, found, document.version)
        )

    def _tell_fault(self, document: Document) -> None:
        """For use while the exception is handled."""
        logging.exception("%s cannot be checked", document.uri)
        message = f"{document.name} cannot be checked, by a fault in leag: {sys.exception()!r}"
        self._server.tell(message, types.MessageType.Error)


def register(server: Server) -> None:
    checks = _Checks(server)

    @server.feature(types.TEXT_DOCUMENT_DID_OPEN)
    def opened(params: types.DidOpenTextDocumentParams) -> None:
        item = params.text_document
        document = Document(item.uri, item.language_id, item.version, Text(item.text, server.encoding))
        document.setting = server.project.setting(document.path)
        server.documents[item.uri] = document
        checks.forget(item.uri)
        checks.schedule(document)
        if document.is_schema:
            # A request may come before the check, and must know which documents the schema is for.
            checks.renew_settings()

    @server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
    def changed(params: types.DidChangeTextDocumentParams) -> None:
        if document := server.documents.get(params.text_document.uri):
            for change in params.content_changes:
                document.text = document.text.changed(change)
                document.compiled = document.compiled.moved_to(document.source)
            document.version, document.reading = params.text_document.version, None
            checks.schedule(document)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        if document := server.documents.pop(params.text_document.uri, None):
            checks.forget(document.uri)
            server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(document.uri, []))
            checks.renew_settings()

    @server.feature(types.SHUTDOWN)
    def shut_down(_params: None) -> None:
        while server.documents:
            checks.forget(server.documents.popitem()[0])

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def saved(params: types.DidSaveTextDocumentParams) -> None:
        checks.compiler.hurry(params.text_document.uri)
        checks.renew_settings()

    @server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
    def changed_on_disk(_params: types.DidChangeWatchedFilesParams) -> None:
        checks.renew_settings()

    @server.feature(types.INITIALIZE)
    def poll(_params: types.InitializeParams | None = None) -> None:
        """A leag.toml or a schema may lie outside the workspace, where editors do not watch."""
        asyncio.get_running_loop().call_later(_POLL_SECONDS, poll)
        checks.renew_settings()
