"""Runs one job for each file of a corpus, on all cores, on a cluster or on a given executor."""

from __future__ import annotations

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, TypeAlias, TypeVar

from leag.base.memory import has_room_for_threads
from leag.project.cluster import Cluster, in_folder

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

Jobs: TypeAlias = int | Cluster | None
"""Who does the work: so many processes, a cluster, or with None a process for each core."""

_AHEAD_PER_CORE = 8
"""How many results may wait for an earlier one. It bounds the memory, whatever the corpus's size."""
_AHEAD_ON_EXECUTOR = 512
_MOST_WORKERS = 61
"""Windows allows no more."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_all(
    job: Callable[[_Item], _Result],
    items: Sequence[_Item],
    *,
    jobs: Jobs = None,
    executor: Executor | None = None,
) -> Iterator[_Result]:
    """The results in the order of the items. `job` and the items must be fit to be pickled."""
    if isinstance(jobs, Cluster):
        if items:
            with jobs.executor() as remote:
                yield from run_all(partial(in_folder, os.getcwd(), job), items, executor=remote)
        return
    workers = min(jobs or cores(), len(items), _MOST_WORKERS)
    if executor is not None:
        yield from _in_order((executor.submit(job, item) for item in items), _AHEAD_ON_EXECUTOR)
    elif workers < 2 or not has_room_for_threads():
        yield from map(job, items)
    else:
        with _pool(workers) as pool:
            futures = (pool.submit(_interruptible, job, item) for item in items)
            yield from _in_order(futures, _AHEAD_PER_CORE * workers)


def _in_order(futures: Iterator[Future[_Result]], ahead: int) -> Iterator[_Result]:
    waiting: deque[Future[_Result]] = deque()
    try:
        for future in futures:
            waiting.append(future)
            if len(waiting) >= ahead:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        for future in waiting:
            future.cancel()


@contextmanager
def _pool(workers: int) -> Iterator[Executor]:
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    try:
        with ProcessPoolExecutor(workers, initializer=_start_worker) as pool:
            yield pool
    except BrokenProcessPool:
        raise OSError("a worker process was ended, perhaps for lack of memory. Try fewer jobs") from None


_is_busy = _is_interrupted = False


def _start_worker() -> None:
    """Ctrl-C ends the job in hand, which then removes its temporary files. An idle worker stays silent."""
    from multiprocessing import parent_process

    def interrupt(*_: object) -> None:
        global _is_interrupted
        is_first, _is_interrupted = not _is_interrupted, True
        if _is_busy and is_first:
            raise KeyboardInterrupt

    def leave_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, interrupt)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=leave_with_parent, daemon=True).start()


def _interruptible(job: Callable[[_Item], _Result], item: _Item) -> _Result:
    global _is_busy
    if _is_interrupted:
        raise KeyboardInterrupt
    _is_busy = True
    try:
        return job(item)
    finally:
        _is_busy = False
