"""Puts findings in the annotator's words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from leag.base.names import spell
from leag.base.origins import Origins
from leag.base.trimming import Difference
from leag.comparing.alignment import Alignment
from leag.comparing.alignment.survey import Survey, text_of, times
from leag.comparing.alignment.texts import whole_words
from leag.comparing.diffing import wording
from leag.comparing.diffing.change import Change, Whereabouts
from leag.comparing.diffing.finding import Aspect, Finding
from leag.comparing.diffing.wording import shown, shown_apart, title
from leag.model.parts import NO_ORIGIN, Element, LinkInsert, Member, Quote


class Placed(NamedTuple):
    """`position` is in the second document's text. `member` is given for one that was added or removed."""

    position: int
    change: Change
    member: Member | None = None
    cause: Member | None = None
    """The highest ancestor that was added or removed with it."""


def whereabouts(
    survey: Survey, origins: Origins, member: Member | None, attribute: str | None
) -> Whereabouts:
    """What was not read from a file is shown at the nearest of its ancestors that was."""
    origin = next((one.origin for one in survey.ancestry(member) if one.origin != NO_ORIGIN), NO_ORIGIN)
    return Whereabouts(origins, origin, attribute)


class Describer:
    def __init__(self, alignment: Alignment, first_origins: Origins, second_origins: Origins) -> None:
        self.alignment = alignment
        self.first, self.second = alignment.first, alignment.second
        self.origins = {self.first: first_origins, self.second: second_origins}

    def unrelated(self) -> Change:
        before, after = self.first.document.text, self.second.document.text
        message = "the texts have next to nothing in common, so their annotations are not compared"
        where = Whereabouts(self.origins[self.second])
        return Change(
            "text",
            None,
            after,
            None,
            before,
            after,
            "unrelated",
            "document",
            message=message,
            _whereabouts=where,
        )

    def changes(self, findings: Sequence[Finding]) -> list[Change]:
        stretches = [one.stretch for one in findings if one.aspect is Aspect.TEXT and one.stretch]
        others = [one for one in findings if one.aspect is not Aspect.TEXT]
        placed = [*self._text_changes(stretches, others), *map(self.described, others)]
        placed.sort(key=lambda one: one.position)
        indexes = {one.member: index for index, one in enumerate(placed) if one.member}
        return [
            replace(one.change, part_of=indexes.get(one.cause)) if one.cause else one.change for one in placed
        ]

    def _text_changes(self, stretches: list[Difference], others: list[Finding]) -> Iterator[Placed]:
        """A line that has only gone to its place in time is no change of the text."""
        first, second = self.first.document.text, self.second.document.text
        shifted = self._shifted_lines() if any(one.aspect is Aspect.TIMES for one in others) else set()
        for stretch in _joined(first, second, stretches):
            before, after = (
                first[stretch.start : stretch.end],
                second[stretch.other_start : stretch.other_end],
            )
            lines = {line for line in f"{before}\n{after}".split("\n") if line}
            if not (lines and lines <= shifted):
                yield Placed(stretch.other_start, self._text_change(stretch, before, after))

    def _shifted_lines(self) -> set[str]:
        """The lines of the elements at the top that stand elsewhere in the second text, unchanged."""
        pairs = self.alignment.pairs
        moved = (one for one in self.first.document.children if one in pairs and self.alignment.is_moved(one))
        same = (one.text for one in moved if one.text == wording.own_text(pairs[one]))
        return {line for text in same for line in text.split("\n")}

    def _text_change(self, stretch: Difference, before: str, after: str) -> Change:
        survey, start, end = self.second, stretch.other_start, stretch.other_end
        if not after:
            survey, start, end = self.first, stretch.start, stretch.end
        text = survey.document.text
        words = text[start:end]
        inner_start = start + len(words) - len(words.lstrip()) if words.strip() else start
        element = survey.innermost(inner_start, inner_start + len(words.strip()))
        if before and after:
            message = "text: {} → {}".format(*shown_apart(before, after))
        else:
            message = f"text: {'added' if after else 'removed'} {shown(after or before)}"
        return Change(
            "text",
            element.name if element else None,
            after or before,
            before=before,
            after=after,
            aspect=Aspect.TEXT.value,
            kind="element" if element else "document",
            context=wording.passage(text, start, end),
            times=wording.nearest_times(survey, element),
            message=message,
            _whereabouts=whereabouts(survey, self.origins[survey], element, None),
        )

    def described(self, finding: Finding) -> Placed:
        finding = self._as_attribute(finding)
        is_removed = finding.theirs is None and finding.ours is not None
        survey, member = (self.first, finding.ours) if is_removed else (self.second, finding.theirs)
        kind = wording.kind_of(survey, member)
        position, context = 0, ""
        if member is not None and kind != "header":
            on_text = wording.on_primary_text(survey, member)
            position = self.alignment.texts.interval(on_text.start).earliest if is_removed else on_text.start
            context = wording.passage(survey.document.text, on_text.start, on_text.end)
        change = Change(
            "changed",
            member.name if member else None,
            wording.own_text(member) if member else "",
            finding.attribute,
            finding.before,
            finding.after,
            finding.aspect.value,
            kind,
            context,
            wording.nearest_times(survey, member),
            _whereabouts=whereabouts(survey, self.origins[survey], member, finding.attribute),
        )
        if finding.aspect is Aspect.WHOLE:
            assert member is not None
            return Placed(position, self._whole(change, survey, member), member, self._cause(survey, member))
        return Placed(position, self._altered(change, finding))

    def _as_attribute(self, finding: Finding) -> Finding:
        """A member at the top of an attribute insert is an attribute, however it is written."""
        ours, theirs = finding.ours, finding.theirs
        survey, member = (self.first, ours) if ours else (self.second, theirs)
        if finding.aspect not in (Aspect.WHOLE, Aspect.VALUE) or isinstance(
            member, LinkInsert | Quote | None
        ):
            return finding
        assert member is not None
        if survey.attribute_owner(member.homes[0].father) is None:
            return finding
        owner = survey.member_of(member.homes[0].father)
        others = self.alignment.pairs if survey is self.first else self.alignment.backward
        counterpart = others.get(owner) if owner else None
        owners = (owner, counterpart) if survey is self.first else (counterpart, owner)
        before, after = (wording.own_text(one) if one else None for one in (ours, theirs))
        return Finding(Aspect.ATTRIBUTE, *owners, member.name, before, after)

    def _whole(self, change: Change, survey: Survey, member: Member) -> Change:
        verb = "removed" if survey is self.first else "added"
        message = f"{verb} {title(survey, member)}"
        if isinstance(member, LinkInsert | Quote):
            message += f" to {title(survey, wording.target_of(survey, member)[0])}"
        if attributes := wording.attribute_list(member):
            message += f" ({attributes})"
        return replace(change, change=verb, message=message)

    def _cause(self, survey: Survey, member: Member) -> Member | None:
        paired = self.alignment.pairs if survey is self.first else self.alignment.backward
        _, *unpaired = takewhile(lambda one: one not in paired, survey.ancestry(member))
        return unpaired[-1] if unpaired else None

    def _altered(self, change: Change, finding: Finding) -> Change:
        subject = title(self.second, finding.theirs)
        if finding.aspect is Aspect.ATTRIBUTE:
            return _attribute_change(change, subject)
        if finding.aspect is Aspect.ATTRIBUTE_ORDER:
            message = f"changed the order of the attributes of {subject}: {change.before} → {change.after}"
            return replace(change, message=message)
        if finding.aspect is Aspect.NAME:
            return replace(
                change, message=f"renamed {title(self.first, finding.ours)} to {spell(change.after or '')}"
            )
        if finding.aspect is Aspect.VALUE:
            values = " → ".join(shown_apart(change.before, change.after))
            subject = title(self.second, finding.theirs, has_text=False)
            return replace(change, message=f"changed {subject}: {values}")
        if finding.aspect is Aspect.SHAPE or finding.ours is None or finding.theirs is None:
            return replace(
                change,
                message=f"changed the voids, the empty inserts or the order of the inserts in {subject}",
            )
        if finding.aspect is Aspect.LAYER:
            return replace(change, change="moved", message=f"moved {subject} to another layer")
        before, said_before = aspect_of(self.first, finding.ours, finding.aspect)
        after, said_after = aspect_of(self.second, finding.theirs, finding.aspect)
        verb = "changed" if finding.aspect is Aspect.TARGET else "moved"
        message = f"{verb} {subject}: {said_before} → {said_after}"
        return replace(change, change=verb, before=before, after=after, message=message)


def _attribute_change(change: Change, subject: str) -> Change:
    name = spell(change.attribute or "")
    if change.before is None:
        return replace(change, change="added", message=f"added {name} of {subject}: {shown(change.after)}")
    if change.after is None:
        return replace(
            change, change="removed", message=f"removed {name} of {subject}: {shown(change.before)}"
        )
    return replace(
        change, message=f"changed {name} of {subject}: {' → '.join(shown_apart(change.before, change.after))}"
    )


def aspect_of(survey: Survey, member: Member, aspect: Aspect) -> tuple[str, str]:
    """A member's times, range, fathers or target: as a value, and as a message says it."""
    if aspect is Aspect.TIMES:
        span = wording.clock(times(member) or (0, 0))
        return span, span
    if aspect is Aspect.TARGET:
        end, text = wording.target_of(survey, member)
        return text, f"to {title(survey, end)}"
    if aspect is Aspect.FATHER:
        fathers = [survey.member_of(home.father) for home in member.homes]
        names = ", ".join(father.name for father in fathers if father)
        return names, "in " + " and ".join(title(survey, father) for father in fathers)
    holder = member.homes[0].father
    text = text_of(holder.chronology if isinstance(holder, Element) else holder)
    return text[member.start : member.end], wording.passage(text, member.start, member.end)


def _joined(first: str, second: str, stretches: list[Difference]) -> list[Difference]:
    """Each is widened to whole words, and those with no more than a space between them become one."""
    joined: list[Difference] = []
    for stretch in (whole_words(first, second, stretch) for stretch in stretches):
        if joined and first[joined[-1].end : max(stretch.start, joined[-1].end)] in ("", " "):
            last = joined.pop()
            stretch = Difference(last.start, stretch.end, last.other_start, stretch.other_end)
        joined.append(stretch)
    return joined
