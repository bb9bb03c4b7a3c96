"""The files of several annotators: what to call each annotator, and which files are of one text."""

import os
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from leag.base.diagnostics import CallError, Diagnostic, Source
from leag.base.names import nfc
from leag.formats.registry import FORMATS
from leag.project.corpus import Found, find_documents, stem_of


class AnnotatorFiles(NamedTuple):
    texts: list[tuple[str, ...]]
    """For each text that all annotators have, the file of each."""
    left_out: list[Diagnostic]
    """A warning for each file whose text some annotator lacks."""


def versions_of(names: Sequence[str]) -> AnnotatorFiles:
    """`names` are a file or a folder for each annotator. In folders, files are of one text if they have one
    path, but for its format's ending."""
    if len(names) < 2:
        raise CallError("name a file or a folder for each of two annotators or more")
    are_folders = [os.path.isdir(name) for name in names]
    if not any(are_folders):
        return AnnotatorFiles([tuple(names)], [])
    if not all(are_folders):
        file = names[are_folders.index(False)]
        if file != "-":
            # A name that is mistyped gets the usual message.
            os.stat(file)
        raise CallError(f"{file} is a file and {names[are_folders.index(True)]} a folder. Give only one kind")
    by_text = _by_text([find_documents([name], [*FORMATS.values()]) for name in names])
    shared = [key for key in by_text[0] if all(key in files for files in by_text)]
    if not shared:
        raise CallError("no document is in all these folders. Those of one text need one name")
    texts = [tuple(files.pop(key) for files in by_text) for key in shared]
    return AnnotatorFiles(texts, [_left_out(name) for files in by_text for name in files.values()])


def _left_out(name: str) -> Diagnostic:
    message = "this file is left out, since not every folder has a document of its name"
    return Diagnostic(Source(name, ""), 0, 0, "warning", "unmatched-file", message)


def _by_text(folders: list[list[Found]]) -> list[dict[str, str]]:
    """Where a folder has both `a.eaf` and `a.leag`, the ending counts too."""
    repeated: set[str] = set()
    for files in folders:
        repeated.update(stem for stem, count in Counter(map(_stem, files)).items() if count > 1)

    def key(found: Found) -> str:
        return nfc(str(found.relative)) if _stem(found) in repeated else _stem(found)

    return [{key(found): found.name for found in files} for files in folders]


def _stem(found: Found) -> str:
    return nfc(str(found.relative.with_name(stem_of(found.relative.name))))
