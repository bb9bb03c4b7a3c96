"""Ends work cleanly under a limit on memory, such as `ulimit -v` or a cluster's.

Python cannot be trusted once the last page is gone. It may raise some other error, fail to print the message,
or loop for ever in unwinding a `with`, deaf to signals. So work is stopped while a little is left.
"""

import errno
import mmap
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_MARGIN = 8 << 20
_SECONDS_BETWEEN_LOOKS = 0.002
"""Of processor time. Python fills far less than the margin in that time, unless in one large piece."""
_ROOM_FOR_THREADS = 64 << 20
_SIGNS = ("failed to map segment", "cannot allocate memory", "can't start new thread")


if sys.platform == "win32":

    def _is_limited() -> bool:
        return False

    def _has_room(size: int) -> bool:
        return True

    @contextmanager
    def memory_watched() -> Iterator[None]:
        yield

else:
    import resource

    def _is_limited() -> bool:
        limits = (resource.RLIMIT_AS, resource.RLIMIT_DATA)
        return any(resource.getrlimit(limit)[0] != resource.RLIM_INFINITY for limit in limits)

    def _has_room(size: int) -> bool:
        try:
            mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE).close()
        except (OSError, MemoryError):
            return False
        return True

    def _look(*_: object) -> None:
        if not _has_room(_MARGIN):
            # Once only, so that temporary files can be removed in peace.
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            raise MemoryError

    @contextmanager
    def memory_watched() -> Iterator[None]:
        """Raises MemoryError when the limit is near. With no limit it does nothing. It may be nested."""
        if not _is_limited() or threading.current_thread() is not threading.main_thread():
            yield
            return
        signal.signal(signal.SIGVTALRM, _look)
        outer = signal.setitimer(signal.ITIMER_VIRTUAL, _SECONDS_BETWEEN_LOOKS, _SECONDS_BETWEEN_LOOKS)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, *outer)


def has_room_for_threads() -> bool:
    """A pool of processes has threads of its own, and waits for ever if one of them cannot start."""
    return not _is_limited() or _has_room(_ROOM_FOR_THREADS)


def is_lack_of_memory(error: BaseException) -> bool:
    """It is also why, under a limit, a library cannot be loaded or a thread cannot start."""
    if isinstance(error, MemoryError) or (isinstance(error, OSError) and error.errno == errno.ENOMEM):
        return True
    if isinstance(error, ImportError | RuntimeError) and _is_limited():
        return any(sign in str(error).lower() for sign in _SIGNS)
    return isinstance(error, SystemError) and _is_limited() and not _has_room(_MARGIN)
