"""Words the conflicts of a merge, with both sides' values and where they stand."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from leag.base.diagnostics import Diagnostic
from leag.base.names import spell
from leag.base.origins import Place
from leag.comparing.alignment.survey import Survey
from leag.comparing.diffing import wording
from leag.comparing.diffing.describing import Describer, aspect_of, whereabouts
from leag.comparing.diffing.finding import Aspect
from leag.comparing.diffing.wording import shown_apart, title
from leag.comparing.three_way.rulings import Clash
from leag.comparing.three_way.versions import Side, Versions
from leag.model.document import Document
from leag.model.parts import Member


@dataclass(frozen=True)
class Conflict:
    """`base`, `first` and `second` are the values in the three documents, or None where one has none."""

    name: str | None
    text: str
    attribute: str | None
    base: str | None
    first: str | None
    second: str | None
    aspect: str
    diagnostic: Diagnostic = field(repr=False)

    def __str__(self) -> str:
        return self.diagnostic.message


def as_warning(conflict: Conflict) -> Diagnostic:
    """For a merge in which one side is preferred."""
    return replace(conflict.diagnostic, severity="warning", code="settled-conflict")


class Reporter:
    """For the clashes of a merge in which the first side is ours."""

    def __init__(self, base: Document, first: Side, second: Side, labels: Sequence[str]) -> None:
        self._base, self._first, self._second = base, first, second
        self._labels = {first: labels[0], second: labels[1]}

    def unrelated(self, side: Side) -> Diagnostic:
        base = self._base.origins.file_names[0]
        message = f"this is no edit of {base}: their texts have next to nothing in common"
        return self._place(side, None).diagnostic("error", "different-texts", message)

    def conflicts(self, clashes: Sequence[Clash]) -> list[Conflict]:
        found = (self._conflict(clash) for clash in clashes)
        return sorted(found, key=lambda conflict: (conflict.diagnostic.file, conflict.diagnostic.start))

    def overlap(self, ours: Member, theirs: Member) -> Diagnostic:
        other = f"{title(self._second.survey, theirs)} of {self._at(self._second, theirs)}"
        message = f"{title(self._first.survey, ours)} overlaps {other}. Both are kept, in different layers"
        return self._place(self._first, ours).diagnostic("warning", "merge-overlap", message)

    def _conflict(self, clash: Clash) -> Conflict:
        if clash.versions is None:
            return self._in_text(clash) if clash.aspect is Aspect.TEXT else self._everywhere()
        versions = clash.versions
        side, member = self._having(versions)
        values = clash.values
        if clash.aspect in (Aspect.ATTRIBUTE, Aspect.VALUE, Aspect.NAME, Aspect.TIMES):
            message = self._of_values(clash, versions, shown_apart(*values))
        elif clash.aspect is Aspect.WHOLE:
            message, values = self._of_removal(versions, clash.cause), self._texts(versions)
        elif (
            clash.cause
            or clash.aspect in (Aspect.TEXT, Aspect.LAYER, Aspect.FATHER)
            or None in (versions.ours, versions.theirs)
        ):
            message, values = self._of_lost_place(clash, versions), self._texts(versions)
        else:
            said = [
                aspect_of(survey, one, clash.aspect) if one else (None, "nothing")
                for survey, one in self._all(versions)
            ]
            values = said[0][0], said[1][0], said[2][0]
            message = self._of_values(clash, versions, [words for _, words in said])
        diagnostic = self._place(side, member, clash.attribute).diagnostic("error", "merge-conflict", message)
        return Conflict(
            member.name, wording.own_text(member), clash.attribute, *values, clash.aspect.value, diagnostic
        )

    def _of_values(self, clash: Clash, versions: Versions, values: Sequence[str]) -> str:
        survey, member = next((survey, one) for survey, one in self._all(versions) if one)
        subject = title(survey, member, has_text=clash.aspect is not Aspect.VALUE)
        if clash.attribute is not None:
            subject = f"{spell(clash.attribute)} of {subject}"
        elif clash.aspect is not Aspect.VALUE:
            subject = f"the {clash.aspect.value} of {subject}"
        first = self._at(self._first, versions.ours, clash.attribute)
        second = self._at(self._second, versions.theirs, clash.attribute)
        return f"{subject}: {first} has {values[1]}, and {second} has {values[2]}. The base has {values[0]}"

    def _of_removal(self, removed: Versions, cause: Versions | None) -> str:
        keeper, member = self._having(removed)
        subject = f"{self._labels[self._other(keeper)]} has removed {title(keeper.survey, member)}"
        if cause is None:
            assert removed.base is not None
            describer = Describer(keeper.alignment, self._base.origins, keeper.document.origins)
            edit = describer.described(next(keeper.comparison.edits(removed.base))).change
            return f"{subject}, but {self._at(keeper, member, edit.attribute)} has {edit}"
        edited = (cause.ours if keeper is self._first else cause.theirs) or cause.any
        relation = "in" if member in keeper.survey.ancestry(edited) else "to"
        return (
            f"{subject}, but {self._at(keeper, edited)} has put {title(keeper.survey, edited)} {relation} it"
        )

    def _of_lost_place(self, clash: Clash, versions: Versions) -> str:
        side, member = self._having(versions)
        other = self._other(side)
        subject = f"{title(side.survey, member)} of {self._at(side, member)}"
        if clash.cause:
            father_side, father = self._having(clash.cause)
            outside = title(father_side.survey, father)
            return f"with the changes of {self._labels[other]}, {subject} would lie outside {outside}"
        if clash.aspect is Aspect.FATHER:
            return f"with the changes of {self._labels[other]}, {subject} would lie in itself"
        if clash.aspect is Aspect.LAYER:
            return f"the changes of {self._labels[other]} break up what {subject} includes"
        message = f"{subject} has no place in the text of {self._labels[other]}"
        if wording.on_primary_text(side.survey, member) is not member:
            return message
        start, end = other.alignment.texts.range(
            *side.alignment.texts.inverse.range(member.start, member.end)
        )
        return f"{message}, which has {wording.passage(other.document.text, start, end)}"

    def _other(self, side: Side) -> Side:
        return self._second if side is self._first else self._first

    def _in_text(self, clash: Clash) -> Conflict:
        elements = [
            side.survey.innermost(position, position)
            for side, position in zip((self._first, self._second), clash.positions, strict=True)
        ]
        base, ours, theirs = shown_apart(*clash.values)
        first, second = self._at(self._first, elements[0]), self._at(self._second, elements[1])
        start = clash.positions[0]
        around = wording.passage(self._first.document.text, start, start + len(clash.values[1] or ""))
        message = f"the text at {around}: {first} has {ours}, and {second} has {theirs}. The base has {base}"
        diagnostic = self._place(self._first, elements[0]).diagnostic("error", "merge-conflict", message)
        name = elements[0].name if elements[0] else None
        return Conflict(name, clash.values[0] or "", None, *clash.values, Aspect.TEXT.value, diagnostic)

    def _everywhere(self) -> Conflict:
        first, second = self._labels.values()
        message = f"the changes of {first} and {second} cannot be combined, so every difference is a conflict"
        diagnostic = self._place(self._first, None).diagnostic("error", "merge-conflict", message)
        return Conflict(None, "", None, None, None, None, "document", diagnostic)

    def _having(self, versions: Versions) -> tuple[Side, Member]:
        return (self._first if versions.ours else self._second), versions.any

    def _all(self, versions: Versions) -> list[tuple[Survey, Member | None]]:
        base = self._first.alignment.first
        return [
            (base, versions.base),
            (self._first.survey, versions.ours),
            (self._second.survey, versions.theirs),
        ]

    def _texts(self, versions: Versions) -> tuple[str | None, str | None, str | None]:
        base, ours, theirs = (wording.own_text(one) if one else None for _, one in self._all(versions))
        return base, ours, theirs

    def _place(self, side: Side, member: Member | None, attribute: str | None = None) -> Place:
        return whereabouts(side.survey, side.document.origins, member, attribute).place()

    def _at(self, side: Side, member: Member | None, attribute: str | None = None) -> str:
        """A side's label, with the line of a member where that is known."""
        place = self._place(side, member, attribute)
        label = self._labels[side]
        if not place.end:
            return label
        is_further_file = place.source.name != side.document.origins.file_names[0]
        return f"{place.source.name if is_further_file else label}:{place.source.locate(place.start)[0]}"
