"""Puts the server together, and runs it."""

import asyncio
import logging
import sys

from pygls.exceptions import JsonRpcException

from . import (
    actions,
    annotating,
    commands,
    completion,
    features,
    hiding,
    navigation,
    searching,
    syncing,
    tokens,
)
from .server import Server


def _is_worth_logging(record: logging.LogRecord) -> bool:
    """A request that is refused or out of date has its answer, and needs no traceback as well."""
    return not (record.exc_info and isinstance(record.exc_info[1], JsonRpcException))


def serve() -> int:
    """Returns the exit status."""
    log = logging.StreamHandler(sys.stderr)
    log.addFilter(_is_worth_logging)
    logging.basicConfig(level=logging.ERROR, handlers=[log])
    server = Server()
    for part in (
        syncing,
        actions,
        annotating,
        commands,
        completion,
        features,
        hiding,
        navigation,
        searching,
        tokens,
    ):
        part.register(server)
    return asyncio.run(server.protocol.run())
