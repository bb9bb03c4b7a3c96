"""Compares and merges the files of a team, for the commands and for scripts alike."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Literal, NamedTuple

from leag.base.diagnostics import Diagnostic, LeagError
from leag.base.origins import TagOrigins
from leag.comparing.three_way import ThreeWayMerge, layout
from leag.comparing.three_way.conflicts import Conflict
from leag.comparing.three_way.markers import with_markers
from leag.formats.registry import namings_for
from leag.markup.write.writer import write_markup
from leag.model.document import Document
from leag.model.roles.stated import StatedRoles
from leag.project.config import Config

Preference = Literal["first", "second"]


def numbering_in(documents: Sequence[Document], config: Config) -> Callable[[str], bool]:
    """Tells by its name whether an attribute is an id or the like, in any of some documents."""
    namings = [naming for one in documents for naming in namings_for(one, config.roles, config.settings)]
    return cache(StatedRoles(namings).is_numbering)


class Versions(NamedTuple):
    base: Document
    first: Document
    second: Document


class TeamMerge:
    """A merge with a base, and the LeAG of its result. `labels` are what the two sides are called."""

    def __init__(self, versions: Versions, labels: Sequence[str], config: Config) -> None:
        self._versions, self._labels = versions, labels
        self._merge = ThreeWayMerge(*versions, numbering_in(versions, config), labels)
        self.conflicts: list[Conflict] = self._merge.conflicts
        self.warnings: list[Diagnostic] = config.wanted(self._merge.warnings)

    def document(self, prefer: Preference | None) -> Document:
        return self._merge.preferring_second() if prefer == "second" else self._merge.preferring_first()

    def markup(self, prefer: Preference | None, *, tables: bool = True) -> str:
        """With conflicts and no preference, it has markers. Without `tables` it is laid out anew, in tags."""
        document = self.document(prefer)
        source = self._with_layout(document, prefer) if tables else None
        if prefer or not self.conflicts:
            return source or write_markup(document, tables=tables)
        other = self.document("second")
        if source and (other_source := layout.like(layout.Written(document, source), other)):
            return with_markers(source, other_source, self._labels)
        first, second = (write_markup(one, tables=tables) for one in (document, other))
        return with_markers(first, second, self._labels)

    def _with_layout(self, merged: Document, prefer: Preference | None) -> str | None:
        base, first, second = map(_as_written, self._versions)
        if base and first and second:
            ours, theirs = (second, first) if prefer == "second" else (first, second)
            if source := layout.from_sources(merged, base.source, ours.source, theirs.source):
                return source
        # Where one side is a small part of the other, the whole has the layout that counts.
        sizes = [len(one.source) if one else 0 for one in (first, second)]
        model = second if sizes[1] > 1.5 * sizes[0] else first or base
        return layout.like(model, merged) if model else None


def _as_written(document: Document) -> layout.Written | None:
    origins = document.origins
    if isinstance(origins, TagOrigins) and origins.source.text:
        return layout.Written(document, origins.source.text)
    return None


class ConflictError(LeagError):
    """Both sides of a merge have changed the same thing. `markup` is the result as LeAG, with markers."""

    def __init__(self, conflicts: Sequence[Conflict], markup: str) -> None:
        super().__init__(conflict.diagnostic for conflict in conflicts)
        self.conflicts, self.markup = list(conflicts), markup

    def __reduce__(self) -> tuple[type, tuple[list[Conflict], str]]:
        return ConflictError, (self.conflicts, self.markup)
