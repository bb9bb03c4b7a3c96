"""Standard input and output as the protocol frames them, and the process at their other end.

pygls reads on a thread that keeps the process alive after a signal, and cannot look ahead for cancellations.
"""

import asyncio
import os
import re
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, BinaryIO, NamedTuple

from leag.base.json_text import parse_json

_LENGTH = re.compile(rb"content-length:\s*(\d{1,18})\s*\Z", re.IGNORECASE)
_PIECE = 1 << 24

END = object()
"""Stands for the end of the input, or for the end of whoever reads the output."""


class Unreadable(NamedTuple):
    """Stands for a message that is not JSON."""

    cause: str


class Connection:
    def __init__(self) -> None:
        self._inbox: asyncio.Queue[Any] = asyncio.Queue()
        self._loop = asyncio.get_running_loop()
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        # At exit Python would wait for the lock of `sys.stdin`, so this thread has a reader of its own.
        with suppress(RuntimeError), open(sys.stdin.fileno(), "rb", closefd=False) as stream:
            with suppress(OSError):
                for body in _bodies(stream):
                    self._loop.call_soon_threadsafe(self._inbox.put_nowait, _parsed(body))
            self._loop.call_soon_threadsafe(self._inbox.put_nowait, END)

    async def waiting(self) -> list[Any]:
        """All the messages that have come, in order. The last is `END` if no more will."""
        messages = [await self._inbox.get()]
        while not self._inbox.empty():
            messages.append(self._inbox.get_nowait())
        return messages

    def write(self, data: bytes) -> None:
        try:
            sys.stdout.buffer.write(data)
            sys.stdout.buffer.flush()
        except OSError:
            self.close()

    def close(self) -> None:
        self._inbox.put_nowait(END)


def _bodies(stream: BinaryIO) -> Iterator[bytes | None]:
    """None for a header that gives no length. A message that is cut short ends the input."""
    length, has_header = None, False
    for line in stream:
        if line.strip():
            has_header = True
            # What is left of a body whose length was wrong stands before the next header, on its line.
            if found := _LENGTH.search(line):
                length = int(found[1])
        elif has_header:
            body = None if length is None else _exactly(stream, length)
            if body is not None and len(body) != length:
                return
            yield body
            length, has_header = None, False


def _exactly(stream: BinaryIO, length: int) -> bytes:
    """In pieces, so that a length which is far too great takes no memory."""
    pieces = []
    while length and (piece := stream.read(min(length, _PIECE))):
        pieces.append(piece)
        length -= len(piece)
    return b"".join(pieces)


def _parsed(body: bytes | None) -> Any:
    if body is None:
        return Unreadable("the header gives no Content-Length")
    try:
        # Neovim and Emacs pass on the bytes of a buffer that are not UTF-8.
        return parse_json(body.decode("utf-8", "replace"))
    except ValueError as error:
        return Unreadable(f"the message is not JSON: {error}")


def watch_process(number: int) -> Callable[[], bool]:
    """Tells whether a process has ended. One that cannot be seen, as from a container, never does."""
    try:
        if sys.platform == "win32":
            import _winapi

            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, number)
            return lambda: _winapi.WaitForSingleObject(handle, 0) != _winapi.WAIT_TIMEOUT
        os.kill(number, 0)
    except (OSError, OverflowError):
        return lambda: False

    def has_ended() -> bool:
        try:
            os.kill(number, 0)
        except OSError:
            return True
        return False

    return has_ended
