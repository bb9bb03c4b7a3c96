"""The limits of size and nesting, and the interpreter settings under which whole documents are processed."""

import gc
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

MAX_DEPTH = 1000
"""How deep elements and inserts may nest, counted together. Readers refuse more, so walks may recurse."""

MAX_SIZE = 500_000_000
"""The most bytes in a file, and the most characters in a source."""
TOO_LARGE = (
    f"this is larger than {MAX_SIZE // 1_000_000} MB, the most that leag reads. Divide it into several"
)

_FRAMES_PER_LEVEL = 16
_HIGHEST_LIMIT = 2**31 - 1
"""Python keeps the recursion limit in a C int."""

# Neither number is round, so that a value which the program sets is not taken for leag's own.
_EXTRA_FRAMES = MAX_DEPTH * _FRAMES_PER_LEVEL + 7
_PAUSING_THRESHOLD = 10_000_019
"""How many new objects start a collection while leag works. Python's own default is 700 or 2,000."""


@dataclass(slots=True)
class _Setting:
    """A number that all threads share, which leag raises while it works, and which belongs to the program.

    Python does not tell who has changed a setting. So any value but the one that leag wrote last is the
    program's, and is what must hold once leag has finished.
    """

    read: Callable[[], int]
    write: Callable[[int], None]
    raised_from: Callable[[int], int]
    programs_value: int = 0
    leags_value: int | None = None

    def raise_for_work(self) -> None:
        current = self.read()
        if current != self.leags_value:
            self.programs_value = current
            self.leags_value = self.raised_from(current)
            self.write(self.leags_value)

    def give_back(self) -> None:
        if self.read() == self.leags_value:
            self.write(self.programs_value)


def _pausing_threshold(threshold: int) -> int:
    """A threshold of 0 means that the program wants no collections at all."""
    return max(threshold, _PAUSING_THRESHOLD) if threshold else 0


# The collector is paused by its first threshold, and not by `gc.disable()`: another thread's `gc.disable()`
# would change nothing that could be seen, and so would be undone.
_SETTINGS = (
    _Setting(lambda: gc.get_threshold()[0], gc.set_threshold, _pausing_threshold),
    _Setting(
        sys.getrecursionlimit, sys.setrecursionlimit, lambda limit: min(limit + _EXTRA_FRAMES, _HIGHEST_LIMIT)
    ),
)
_lock = threading.Lock()
_calls_at_work = 0


@contextmanager
def bulk_work() -> Iterator[None]:
    """Make room for a recursion `MAX_DEPTH` deep, and pause the cycle collector.

    A document is many small objects that all stay alive, so collecting while it is built frees nothing
    and takes as long as the building. When the last thread has left, each setting is what the program
    made it last, before the work or during it.
    """
    global _calls_at_work
    with _lock:
        for setting in _SETTINGS:
            setting.raise_for_work()
        _calls_at_work += 1
    try:
        yield
    finally:
        with _lock:
            _calls_at_work -= 1
            if not _calls_at_work:
                for setting in _SETTINGS:
                    setting.give_back()


@contextmanager
def last_work() -> Iterator[None]:
    """`bulk_work` after which the process ends, so that freeing what it leaves would be time lost.

    All objects then count as old, and only a full collection looks at them. It is not for library code.
    """
    with bulk_work():
        yield
        gc.freeze()
        gc.unfreeze()
