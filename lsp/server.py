"""The server's state, and the two ways in which a request gets a reading of its document.

An answer about one place is worked out at once, on an abridged reading. What needs the whole of a long
document is worked out on a second thread, so that diagnostics go on meanwhile.
"""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException, JsonRpcInvalidParams
from pygls.lsp.server import LanguageServer

import leag
from leag.base.runtime import bulk_work
from leag.ide.project import Project, real_path

from .documents import Document, Snapshot
from .protocol import Protocol, lenient_converter
from .text import Text
from .uris import path_of

T = TypeVar("T")

_SHORT = 50_000
"""A source of up to this many characters is read whole without waiting."""
_PAUSE = 0.4
"""The seconds without an edit that count as a pause."""


class Server(LanguageServer):
    protocol: Protocol

    def __init__(self) -> None:
        super().__init__("leag", leag.__version__, protocol_cls=Protocol, converter_factory=lenient_converter)
        self.documents: dict[str, Document] = {}
        self.project = Project(lambda path: found.text.source if (found := self.document_at(path)) else None)
        self.supports = self.protocol.supports
        # With one thread, readings cannot pile up in memory, and a later request finds an earlier one's.
        self._worker = ThreadPoolExecutor(1)

    @property
    def encoding(self) -> str:
        return self.protocol.encoding

    @property
    def folders(self) -> list[Path]:
        """Those of the workspace, as the editor names them."""
        uris = [folder.uri for folder in self.workspace.folders.values()] or [self.workspace.root_uri or ""]
        return [path for uri in uris if (path := path_of(uri))]

    def document(self, uri: str) -> Document:
        if uri not in self.documents:
            raise JsonRpcInvalidParams(f"{uri} is not open")
        return self.documents[uri]

    def still_has(self, document: Document, text: Text) -> bool:
        """Not once it is closed: an edit would then be made to the file on the disk, which may differ."""
        return self.documents.get(document.uri) is document and document.text is text

    def document_at(self, path: Path) -> Document | None:
        return next((found for found in self.documents.values() if found.real_path == path), None)

    def uri_of(self, path: Path) -> str:
        """To an editor, a file that is reached through a link or a mapped drive is another file."""
        if document := self.document_at(path):
            return document.uri
        for folder in self.folders:
            if path.is_relative_to(real := real_path(folder)):
                return (folder / path.relative_to(real)).as_uri()
        return path.absolute().as_uri()

    async def on_worker(self, work: Callable[[], T]) -> T:
        """The result of work on the second thread."""
        return await asyncio.get_running_loop().run_in_executor(self._worker, bulk_work()(work))

    async def whole(self, document: Document, work: Callable[[Snapshot], T], *, can_wait: bool = False) -> T:
        """The result of work on a whole reading. If the text changes meanwhile, the request is given up.

        With `can_wait`, work on a long document starts only after a pause in the typing.
        """
        text, setting = document.text, document.setting

        def in_turn() -> T:
            require_same(self.still_has(document, text) and document.setting is setting)
            return work(document.whole(text, setting))

        if len(text.source) <= _SHORT:
            with bulk_work():
                return in_turn()
        await asyncio.sleep(_PAUSE if can_wait else 0)
        result = await self.on_worker(in_turn)
        require_same(self.still_has(document, text))
        return result

    def workspace_edit(self, changes: dict[str, list[types.TextEdit]]) -> types.WorkspaceEdit:
        """With versions where the client takes them, so that it refuses edits to a text that has moved on."""
        if not self.supports("workspace.workspaceEdit.documentChanges"):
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

    def tell(self, message: str, kind: types.MessageType = types.MessageType.Warning) -> None:
        self.window_show_message(types.ShowMessageParams(kind, message))


def require_same(is_same: bool) -> None:
    """Gives a request up, in the protocol's way, if the document is no longer the one that it was about."""
    if not is_same:
        raise JsonRpcException("the document has changed", types.LSPErrorCodes.ContentModified.value)
