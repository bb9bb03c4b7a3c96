"""The functions with which scripts select elements, merge documents and work through a corpus."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeAlias, TypeVar

from leag.api import collected_warnings, issue_warnings, load
from leag.batch import run_all
from leag.config import find_config
from leag.corpus import Found, Slot, find_documents, output_slots
from leag.diagnostics import Diagnostic
from leag.formats import FORMATS, LEAG, Format, find_format
from leag.formats.options import WriteOptions
from leag.model.document import Document
from leag.model.parts import Element
from leag.model.selection import Selection
from leag.runtime import bulk_work

if TYPE_CHECKING:
    from concurrent.futures import Executor

_Value = TypeVar("_Value")
_Names: TypeAlias = str | Sequence[str]
_Paths: TypeAlias = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def _several(names: _Names) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def select(
    document: Document,
    name: _Names = (),
    *,
    attributes: Mapping[str, _Names] | None = None,
    match: str | re.Pattern[str] | None = None,
    inside: _Names = (),
    overlaps: _Names = (),
) -> list[Element]:
    """The elements that `leag table` would list with these filters, in document order."""
    wanted = {key: _several(values) for key, values in (attributes or {}).items()}
    pattern = None if match is None else re.compile(match)
    with bulk_work():
        hits = Selection(_several(name), wanted, pattern, _several(inside), _several(overlaps)).apply(
            document
        )
    return [hit.member for hit in hits if isinstance(hit.member, Element)]


def merge(documents: Iterable[Document]) -> Document:
    """A new document with the annotations of all. Raises LeagError if their texts differ."""
    from leag.merging import merge_documents
    from leag.model.copying import copy_document

    copies = [copy_document(document) for document in documents]
    if not copies:
        raise ValueError("there is no document to merge")
    whole, found = merge_documents(copies)
    issue_warnings(found)
    return whole


@dataclass(frozen=True, slots=True)
class Outcome(Generic[_Value]):
    """What became of one file of a corpus. It has a `value`, or else the `error` that stopped it."""

    path: Path
    value: _Value | None
    error: Exception | None
    warnings: list[Diagnostic]


def map_files(
    function: Callable[[Path], _Value], paths: _Paths, *, executor: Executor | None = None
) -> Iterator[Outcome[_Value]]:
    """Call a function on each file, or on each document under a folder, and yield the outcomes in order.

    It runs on all cores, or on `executor`, so the function and its values must be fit to be pickled.
    """
    items = [(Path(found.name),) for found in _documents(paths, None)]
    return run_all(partial(_outcome, function), items, executor=executor)


def convert_files(
    paths: _Paths,
    folder: str | os.PathLike[str],
    *,
    to: str,
    force: bool = False,
    executor: Executor | None = None,
) -> list[Outcome[Path]]:
    """Convert files, or the documents under folders, into `folder`. Each value is the file written."""
    target = find_format("", to)
    documents = _documents(paths, Path(folder))
    slots = output_slots(documents, Path(folder).absolute(), target)
    items = [(Path(found.name).absolute(), slot) for found, slot in zip(documents, slots, strict=True)]
    return list(run_all(partial(_outcome, partial(_convert, target, force)), items, executor=executor))


def _documents(paths: _Paths, skip: Path | None) -> list[Found]:
    names = [paths] if isinstance(paths, str | os.PathLike) else paths
    return find_documents((os.fspath(name) for name in names), list(FORMATS.values()), skip)


def _convert(target: Format, force: bool, source: Path, slot: Slot) -> Path:
    document = load(source)
    output = target.write(document, WriteOptions(slot.path.name, (), find_config(source.parent).folia_names))
    path = slot.place(output.beside)
    written = (found for found in (path, *(path.parent / name for name in output.beside)) if found.exists())
    for found in written:
        if any(map(found.samefile, document.origins.file_names)) or (target is LEAG and not force):
            raise FileExistsError(f"{found} exists, and is not written over")
    issue_warnings(output.warnings)
    path.parent.mkdir(parents=True, exist_ok=True)
    output.save(path)
    return path


def _outcome(function: Callable[..., _Value], arguments: tuple[Any, ...]) -> Outcome[_Value]:
    found: list[Diagnostic] = []
    token = collected_warnings.set(found)
    try:
        return Outcome(arguments[0], function(*arguments), None, found)
    except Exception as error:
        return Outcome(arguments[0], None, error.with_traceback(None), found)
    finally:
        collected_warnings.reset(token)
