"""The limits of size and nesting, and the interpreter settings under which whole documents are processed."""

import gc
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

MAX_DEPTH = 1000
"""How deep elements and inserts may nest, counted together. Readers refuse more, so walks may recurse."""

MAX_SIZE = 500_000_000
"""The most bytes in a file, and the most characters in a source."""
TOO_LARGE = (
    f"this is larger than {MAX_SIZE // 1_000_000} MB, the most that leag reads. Divide it into several"
)

_FRAMES_PER_LEVEL = 16
_lock = threading.Lock()
_users = 0
_saved = (0, False)


@contextmanager
def bulk_work() -> Iterator[None]:
    """Make room for a recursion `MAX_DEPTH` deep, and pause the cycle collector.

    A document is many small objects that all stay alive, so collecting while it is built frees nothing
    and takes as long as the building. The settings return when the last thread has left.
    """
    global _users, _saved
    with _lock:
        if not _users:
            _saved = (sys.getrecursionlimit(), gc.isenabled())
            sys.setrecursionlimit(_saved[0] + MAX_DEPTH * _FRAMES_PER_LEVEL)
            gc.disable()
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if not _users:
                sys.setrecursionlimit(_saved[0])
                if _saved[1]:
                    gc.enable()
