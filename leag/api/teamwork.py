"""The functions with which scripts compare and merge documents."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from leag.api.documents import issue_warnings
from leag.model.changes import catch_up
from leag.model.document import Document
from leag.project.config import Config, find_config

if TYPE_CHECKING:
    from leag.comparing.diffing import Change


def diff(first: Document, second: Document, *, ids: bool = False) -> list[Change]:
    """What has changed from one document to the other, in the order of the text.

    With `ids`, the ids and orders that a format keeps in attributes count too.
    """
    from leag.project.teamwork import changes_between

    _prepare(first, second)
    return changes_between(first, second, _config_of(first), ids=ids)


def merge(
    documents: Iterable[Document],
    *,
    base: Document | None = None,
    prefer: Literal["first", "second"] | None = None,
) -> Document:
    """A new document with the annotations of all. Raises LeagError if their texts differ.

    With a `base`, it has the changes that each of two documents has made to that, to the text too. Conflicts
    raise ConflictError, unless the side to `prefer` is named. They are then issued as LeagWarnings.
    """
    if prefer not in (None, "first", "second") or (prefer and base is None):
        raise ValueError('`prefer` is "first" or "second", and needs a `base`')
    return _join(list(documents)) if base is None else _merge_changes(base, list(documents), prefer)


def _join(documents: list[Document]) -> Document:
    from leag.comparing.merging import merge_documents
    from leag.model.copying import copy_document

    copies = [copy_document(document) for document in documents]
    for copy in copies:
        catch_up(copy)
    if not copies:
        raise ValueError("there is no document to merge")
    whole, found = merge_documents(copies)
    issue_warnings(found)
    return whole


def _merge_changes(
    base: Document, sides: list[Document], prefer: Literal["first", "second"] | None
) -> Document:
    from leag.comparing.three_way.conflicts import as_warning
    from leag.project.teamwork import ConflictError, TeamMerge, ThreeDocuments

    if len(sides) != 2:
        raise ValueError(f"with a base, two documents are merged, not {len(sides)}")
    _prepare(base, *sides)
    names = [side.origins.file_names[0] for side in sides]
    are_named = names[0] != names[1] and not any(name.startswith("<") for name in names)
    merged = TeamMerge(
        ThreeDocuments(base, *sides), names if are_named else ("first", "second"), _config_of(sides[0])
    )
    if merged.conflicts and not prefer:
        raise ConflictError(merged.conflicts, merged.markup(None))
    issue_warnings([*map(as_warning, merged.conflicts), *merged.warnings])
    return merged.document(prefer)


def _prepare(*documents: Document) -> None:
    for document in documents:
        if not isinstance(document, Document):
            raise TypeError(f"{document!r:.60} is no document. `leag.load` reads a file")
        catch_up(document)


def _config_of(document: Document) -> Config:
    name = document.origins.file_names[0]
    return Config() if name.startswith("<") else find_config(Path(name).parent)
