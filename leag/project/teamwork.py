"""Compares and merges the files of a team, for the commands and for scripts alike."""

from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple

from leag.base.diagnostics import Diagnostic, LeagError
from leag.base.origins import TagOrigins
from leag.comparing.diffing import Change, diff_documents
from leag.comparing.exports import Named, Restatement
from leag.comparing.three_way import ThreeWayMerge, layout
from leag.comparing.three_way.conflicts import Conflict
from leag.comparing.three_way.markers import with_markers
from leag.formats.registry import formats_of, namings_for
from leag.markup.write.writer import write_markup
from leag.model.attributes import set_attribute
from leag.model.document import Document, header_of
from leag.model.roles.stated import StatedRoles
from leag.project.config import Config

Preference = Literal["first", "second"]


def changes_between(first: Document, second: Document, config: Config, *, ids: bool) -> list[Change]:
    """Without `ids`, what tools change without meaning to is left out."""
    if ids:
        return diff_documents(first, second, lambda name: False, ())
    roles = _roles_in((first, second), config)
    return diff_documents(first, second, cache(roles.is_numbering), _of_saving(roles))


def _roles_in(documents: Sequence[Document], config: Config) -> StatedRoles:
    return StatedRoles(
        [naming for one in documents for naming in namings_for(one, config.roles, config.settings)]
    )


def _of_saving(roles: StatedRoles) -> set[tuple[str, str]]:
    return {attribute for naming in roles.namings for attribute in naming.of_saving}


class ThreeDocuments(NamedTuple):
    base: Document
    first: Document
    second: Document


class TeamMerge:
    """A merge with a base, and the LeAG of its result. `labels` are what the two sides are called."""

    def __init__(self, versions: ThreeDocuments, labels: Sequence[str], config: Config) -> None:
        self._versions, self._labels = versions, labels
        restated, left_behind = _in_terms_of_original(versions, config)
        self._roles = _roles_in(restated, config)
        self._merge = ThreeWayMerge(*restated, cache(self._roles.is_numbering), labels)
        self.conflicts: list[Conflict] = self._merge.conflicts
        self.warnings: list[Diagnostic] = config.wanted([*left_behind, *self._merge.warnings])

    def document(self, prefer: Preference | None) -> Document:
        merged = self._merge.preferring_second() if prefer == "second" else self._merge.preferring_first()
        for name, attribute in _of_saving(self._roles):
            self._undo_saving(merged, name, attribute)
        return merged

    def _undo_saving(self, merged: Document, name: str, attribute: str) -> None:
        """What one side's tool has put in the header merely by saving is nobody's edit."""
        header, base, first, second = (header_of(one, name) for one in (merged, *self._versions))
        if (
            header
            and base
            and first
            and second
            and first.attributes.get(attribute) != second.attributes.get(attribute)
        ):
            set_attribute(header.body, attribute, base.attributes.get(attribute))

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
        # Where the first side is a small part of the second, only the whole has a layout that counts.
        is_part = 2 * len(self._versions.first.elements) < len(self._versions.second.elements)
        model = second if is_part else first or second or base
        return layout.like(model, merged) if model else None


def _in_terms_of_original(
    versions: ThreeDocuments, config: Config
) -> tuple[ThreeDocuments, list[Diagnostic]]:
    """Where the base and one side are exports of the other side, `exports` gives them its names.

    An export is known by the header of a format that holds only words, which the original lacks.
    """
    is_export = [any(known.holds_only_words for known in formats_of(one)) for one in versions]
    if is_export not in ([True, True, False], [True, False, True]):
        return versions, []
    base, first, second = (Named(one, namings_for(one, config.roles, config.settings)) for one in versions)
    if is_export[1]:
        restated = Restatement(base, first, second)
        return ThreeDocuments(restated.base, restated.edited, versions.second), restated.warnings
    restated = Restatement(base, second, first)
    return ThreeDocuments(restated.base, versions.first, restated.edited), restated.warnings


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
