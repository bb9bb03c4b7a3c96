"""Puts the server together, and runs it."""

import asyncio
import logging
import sys

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from . import commands, features, navigation, tokens
from .server import Server

_POLL_SECONDS = 1.0


def _register_watching(server: Server) -> None:
    """Not every editor tells of changes to other files, so the server also looks for itself."""

    def poll() -> None:
        asyncio.get_running_loop().call_later(_POLL_SECONDS, poll)
        server.renew_settings()

    @server.feature(types.INITIALIZED)
    def initialized(_params: types.InitializedParams) -> None:
        poll()

    @server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
    def files_changed(_params: types.DidChangeWatchedFilesParams) -> None:
        server.renew_settings()

    @server.feature(types.TEXT_DOCUMENT_DID_SAVE)
    def saved(_params: types.DidSaveTextDocumentParams) -> None:
        server.renew_settings()


def _is_news(record: logging.LogRecord) -> bool:
    """A request that is refused or out of date has its answer, and needs no traceback as well."""
    return not (record.exc_info and isinstance(record.exc_info[1], JsonRpcException))


def serve() -> int:
    """Returns the exit status that the protocol asks for: 0 only after a request to shut down."""
    log = logging.StreamHandler(sys.stderr)
    log.addFilter(_is_news)
    logging.basicConfig(level=logging.ERROR, handlers=[log])
    server = Server()
    for register in (
        _register_watching,
        commands.register,
        features.register,
        navigation.register,
        tokens.register,
    ):
        register(server)
    was_shut_down = False

    @server.feature(types.SHUTDOWN)
    def shut_down(_params: None) -> None:
        nonlocal was_shut_down
        was_shut_down = True

    # pygls closes its output on exit, and the command line still flushes standard output afterwards.
    server.start_io(stdout=open(sys.stdout.fileno(), "wb", closefd=False))  # noqa: SIM115
    return 0 if was_shut_down else 1
