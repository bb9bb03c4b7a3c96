"""Finds the documents under folders, and gives each a place of its own in an output folder."""

import os
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from leag.base.diagnostics import CallError
from leag.base.names import nfc
from leag.formats.format import Format
from leag.formats.registry import format_by_suffix


class Found(NamedTuple):
    """A document. `relative` is its path from the folder that it was found under, or its bare name."""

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
        files = sorted(_files_under(name, wanted, os.path.realpath(skip) if skip else None))
        if not files:
            raise CallError(f"there is no {', '.join(suffixes)} file in the folder {name}")
        for file in files:
            found.setdefault(os.path.realpath(file), Found(file, Path(os.path.relpath(file, name))))
    return list(found.values())


def _files_under(top: str, wanted: Sequence[Format], skip: str | None) -> Iterator[str]:
    """A folder that cannot be listed comes as a file, which is then reported as any unreadable one is."""
    failures: list[OSError] = []
    for folder, folders, files in os.walk(top, onerror=failures.append):
        visible = (name for name in folders if not name.startswith("."))
        folders[:] = [name for name in visible if os.path.realpath(os.path.join(folder, name)) != skip]
        for name in files:
            path = os.path.normpath(os.path.join(folder, name))
            if not name.startswith(".") and any(known.is_document(path) for known in wanted):
                yield path
    yield from (os.path.normpath(error.filename) for error in failures)


class CorpusSlot(NamedTuple):
    """Where a document of a corpus goes. `stem` is its name without the format's ending."""

    path: Path
    stem: str
    has_neighbours: bool
    """Whether other documents go into the same folder."""
    is_prefix_of_neighbour: bool
    """True for `talk` beside `talk-2`, where a further file `talk-2-words.xml` could belong to either."""

    def place(self, further_files: Collection[str], target: Format) -> Path:
        """The path to write to, once the files that go beside it are known, such as stand-off files.

        A document gets a folder of its own where those could be a neighbour's as well.
        """
        are_own = all(
            re.fullmatch(rf"{re.escape(self.stem)}(?:-[^/]*|\.txt)", name) for name in further_files
        )
        could_clash = self.is_prefix_of_neighbour or not are_own
        if further_files and self.has_neighbours and could_clash:
            return self.path.parent / f"{self.stem}.{target.name}" / self.path.name
        return self.path


def plan_conversion(
    names: Sequence[str], wanted: Sequence[Format], folder: Path, target: Format
) -> list[tuple[str, CorpusSlot]]:
    """Each document under these names, with its place in `folder`."""
    # Converting in place, the results of an earlier run lie among the inputs.
    if any(os.path.realpath(name) == os.path.realpath(folder) for name in names):
        wanted = [known for known in wanted if known is not target]
    documents = find_documents(names, wanted, skip=folder)
    suffix = target.suffixes[0]
    slots = _slots(_output_paths(documents, folder, suffix), suffix)
    return [(found.name, slot) for found, slot in zip(documents, slots, strict=True)]


def _output_paths(documents: Sequence[Found], folder: Path, suffix: str) -> list[Path]:
    """The folder tree is kept. Where names would clash, each keeps its old ending too, and then a number.

    No output is an input, and no two differ only in case or in the spelling of accents, which many file
    systems do not tell apart.
    """
    stems = [folder / found.relative.parent / stem_of(found.relative.name) for found in documents]
    uses = Counter(map(_key, stems))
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


def _slots(paths: Sequence[Path], suffix: str) -> list[CorpusSlot]:
    in_folder = Counter(_key(path.parent) for path in paths)
    prefixes = {key[: dash.start()] for key in map(_key, paths) for dash in re.finditer("-", key)}
    slots = []
    for path in paths:
        stem = path.name.removesuffix(suffix)
        has_neighbours = in_folder[_key(path.parent)] > 1
        is_prefix = _key(path.with_name(stem)) in prefixes
        slots.append(CorpusSlot(path, stem, has_neighbours, is_prefix))
    return slots


def stem_of(name: str) -> str:
    """A file's name without its format's ending."""
    known = format_by_suffix(name)
    ending = "|".join(map(re.escape, known.suffixes)) if known else r"\.[^.]*"
    return re.sub(rf"(?<=.)(?:{ending})\Z", "", name, flags=re.IGNORECASE)


def _key(path: Path) -> str:
    """The same for two paths that some file system takes for one."""
    return nfc(os.path.realpath(path)).casefold()
