"""The functions with which scripts work through a corpus."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from leag.api.documents import FilePath, Names, collected_warnings, format_arguments, issue_warnings
from leag.base.diagnostics import Diagnostic
from leag.base.files import several
from leag.formats.registry import FORMATS, format_named, read_options, write_options
from leag.formats.shared.options import ReadOptions
from leag.project.batch import run_all
from leag.project.conversion import Conversion
from leag.project.corpus import CorpusSlot, find_documents, plan_conversion
from leag.project.inputs import open_file

if TYPE_CHECKING:
    from concurrent.futures import Executor

_Value = TypeVar("_Value")


@dataclass(frozen=True, slots=True)
class Outcome(Generic[_Value]):
    """What became of one file of a corpus. It has a `value`, or else the `error` that stopped it."""

    path: Path
    value: _Value | None
    error: Exception | None
    warnings: list[Diagnostic]


def map_files(
    function: Callable[[Path], _Value],
    paths: FilePath | Iterable[FilePath],
    *,
    jobs: int | None = None,
    executor: Executor | None = None,
) -> Iterator[Outcome[_Value]]:
    """Call a function on each file, or on each document under a folder, and yield the outcomes in order.

    It runs on all cores, or on `executor`, so the function and its values must be fit to be pickled. With
    `jobs=1` it runs in this process, and they need not be.
    """
    items = [(Path(found.name),) for found in find_documents(several(paths), list(FORMATS.values()))]
    return run_all(partial(_outcome, function), items, jobs=jobs, executor=executor)


def convert_files(
    paths: FilePath | Iterable[FilePath],
    folder: FilePath,
    *,
    to: str,
    force: bool = False,
    encoding: str | None = None,
    text_tier: Names = (),
    keep_ids: bool = False,
    tables: bool = True,
    jobs: int | None = None,
    executor: Executor | None = None,
    **options: object,
) -> list[Outcome[Path]]:
    """Convert files, or the documents under folders, into `folder`. Each value is the file written.

    The options of the formats are keyword arguments, as for `load` and `dump`.
    """
    options |= {"text_tier": text_tier, "keep_ids": keep_ids}
    given = format_arguments("convert_files", [*read_options(), *write_options()], options)
    reading = ReadOptions(encoding, given)
    conversion = Conversion(format_named(to), reading, force, for_writer=given, tables=tables)
    # An executor's workers may have another working folder.
    names = [os.path.abspath(name) for name in several(paths)]
    planned = plan_conversion(names, list(FORMATS.values()), Path(folder).absolute(), conversion.target)
    job = partial(_outcome, partial(_convert, conversion))
    return list(run_all(job, [(Path(name), slot) for name, slot in planned], jobs=jobs, executor=executor))


def _convert(conversion: Conversion, source: Path, slot: CorpusSlot) -> Path:
    result = conversion.run(open_file(source, None), slot)
    issue_warnings(result.warnings + [backup.diagnostic() for backup in result.backups])
    assert result.path is not None
    return result.path


def _outcome(function: Callable[..., _Value], arguments: tuple[Any, ...]) -> Outcome[_Value]:
    found: list[Diagnostic] = []
    token = collected_warnings.set(found)
    try:
        return Outcome(arguments[0], function(*arguments), None, found)
    except Exception as error:
        return Outcome(arguments[0], None, error.with_traceback(None), found)
    finally:
        collected_warnings.reset(token)
