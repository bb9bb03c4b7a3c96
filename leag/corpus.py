"""Finds the documents under folders, and gives each a place of its own in an output folder."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from leag.formats import GRAF, Format, format_by_suffix, root_element
from leag.names import nfc


class EmptyFolderError(ValueError):
    """A folder holds no document."""


class Found(NamedTuple):
    """`relative` is its path from the folder that it was found under, or its bare name."""

    name: str
    relative: Path


def find_documents(names: Iterable[str], wanted: Sequence[Format], skip: Path | None = None) -> list[Found]:
    """Each file once, in a stable order. Hidden files and folders are passed over, and so is `skip`."""
    suffixes = tuple(suffix for known in wanted for suffix in known.suffixes)
    found: dict[str, Found] = {}
    for name in names:
        if name == "-" or not os.path.isdir(name):
            found.setdefault(os.path.realpath(name), Found(name, Path(Path(name).name)))
            continue
        files = sorted(_files_under(name, suffixes, os.path.realpath(skip) if skip else None))
        if not files:
            raise EmptyFolderError(f"there is no {', '.join(suffixes)} file in the folder {name}")
        for file in files:
            found.setdefault(os.path.realpath(file), Found(file, Path(os.path.relpath(file, name))))
    return list(found.values())


def _files_under(top: str, suffixes: tuple[str, ...], skip: str | None) -> Iterator[str]:
    def fail(error: OSError) -> None:
        raise error

    for folder, folders, files in os.walk(top, onerror=fail):
        visible = (name for name in folders if not name.startswith("."))
        folders[:] = [name for name in visible if os.path.realpath(os.path.join(folder, name)) != skip]
        for name in files:
            path = os.path.normpath(os.path.join(folder, name))
            if not name.startswith(".") and name.lower().endswith(suffixes) and not _heads_a_corpus(path):
                yield path


def _heads_a_corpus(path: str) -> bool:
    """A GrAF corpus has one header for the whole of it, which is no document."""
    if format_by_suffix(path) is not GRAF or not os.access(path, os.R_OK):
        return False
    with open(path, "rb") as file:
        return root_element(file.read(1 << 16)) == "resourceHeader"


def output_paths(documents: Sequence[Found], folder: Path, target: Format) -> list[Path]:
    """The folder tree is kept. Where names would clash, each keeps its old ending too, and then a number.

    No output is an input, and no two differ only in case or in the spelling of accents, which many file
    systems do not tell apart.
    """
    suffix = target.suffixes[0]
    stems = [folder / found.relative.parent / _stem(found.relative.name) for found in documents]
    uses: dict[str, int] = {}
    for stem in stems:
        uses[_key(stem)] = uses.get(_key(stem), 0) + 1
    taken = {_key(Path(found.name)) for found in documents}
    paths = []
    for found, stem in zip(documents, stems, strict=True):
        if uses[_key(stem)] > 1:
            stem = folder / found.relative
        path, number = stem.with_name(stem.name + suffix), 1
        while _key(path) in taken and _key(path) != _key(Path(found.name)):
            number += 1
            path = stem.with_name(f"{stem.name}.{number}{suffix}")
        taken.add(_key(path))
        paths.append(path)
    return paths


def _stem(name: str) -> str:
    known = format_by_suffix(name)
    ending = "|".join(map(re.escape, known.suffixes)) if known else r"\.[^.]*"
    return re.sub(rf"(?<=.)(?:{ending})\Z", "", name, flags=re.IGNORECASE)


def _key(path: Path) -> str:
    return nfc(os.path.realpath(path)).casefold()
