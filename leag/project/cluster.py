"""Sends the files of a corpus to the workers of a Dask cluster. Dask is imported only here, on request."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import chdir, contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

from leag.base.diagnostics import CallError
from leag.version import __version__

if TYPE_CHECKING:
    from concurrent.futures import Executor

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_SECONDS_TO_CONNECT = 10
_changing_folder = threading.Lock()


@dataclass(frozen=True, slots=True)
class Cluster:
    """`address` is the scheduler's, as in `tcp://head:8786`."""

    address: str

    @contextmanager
    def executor(self) -> Iterator[Executor]:
        try:
            from distributed import Client, KilledWorker
        except ImportError:
            raise CallError("--scheduler needs Dask. Install leag with its extra: `leag[dask]`") from None
        try:
            client: Any = Client(self.address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError):
            raise CallError(f"no Dask scheduler answers at {self.address}") from None
        with client:
            _check_workers(client)
            try:
                yield client.get_executor(pure=False)
            except KilledWorker:
                raise OSError(
                    "a worker was ended each time it tried one file, perhaps for lack of memory"
                ) from None


def _check_workers(client: Any) -> None:
    """A job names leag's own functions, so the workers need the same ones."""
    from pkgutil import resolve_name

    for worker, found in client.run(resolve_name, "leag.version:__version__", on_error="return").items():
        if found != __version__:
            has = f"leag {found}" if isinstance(found, str) else "no leag"
            raise CallError(f"the worker {worker} has {has}. Install leag {__version__} there")


def in_folder(folder: str, job: Callable[[_Item], _Result], item: _Item) -> _Result:
    """Run a job where the command was given, so that paths mean the same and are reported as they were typed.

    A process has one working folder for all its threads, so they take turns. Python would let only one of
    them work at a time in any case.
    """
    if not os.path.isdir(folder):
        raise CallError(f"a worker cannot see the folder {folder}. All need the files under the same paths")
    with _changing_folder, chdir(folder):
        return job(item)
