"""Where the documents to merge contradict each other. Both sides are kept, and each is traced to its file."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations

from leag.base.diagnostics import Diagnostic
from leag.comparing.alignment import align
from leag.comparing.labels import labels_of
from leag.comparing.merging.lines import TranscriptLine
from leag.comparing.merging.matching import values_by_name
from leag.comparing.merging.tiers import SharedLine, first_of
from leag.formats.registry import outline_of
from leag.model.attributes import pairs_of
from leag.model.changes import rename
from leag.model.document import Document, annotation_holders, headers_of
from leag.model.parts import NO_ORIGIN, Comment, Element, Member, content_of

_LONGEST_TEXT = 40


class Disagreements:
    """Made of documents that have one text, before anything has moved from one to another."""

    def __init__(self, documents: Sequence[Document], lines: list[SharedLine]) -> None:
        self._documents = documents
        self._files = [document.origins.place(NO_ORIGIN).source.name for document in documents]
        self._labels = [re.sub(r"\W+", "-", label) for label in labels_of(self._files)]
        self.warnings: list[Diagnostic] = []
        self._later_sides: dict[Member, str] = {}
        """The members that contradict an earlier document, each with the label of its own."""
        for first, second in combinations(range(len(documents)), 2):
            self._compare_values(first, second)
        self._compare_lines(lines)

    def colour_grafts(self) -> None:
        """After the merge, a graft that was opened for a later side is named after that side's file."""
        grafts = {
            (layer.father, label): layer
            for member, label in self._later_sides.items()
            for layer in member.homes
            if layer.colour is None
        }
        for (father, label), graft in grafts.items():
            if all(layer.colour != label for layer in father.layers):
                graft.colour = label

    def _compare_values(self, first: int, second: int) -> None:
        document = self._documents[second]
        own_file, other_file = self._files[first], self._files[second]
        annotated, headers = set(annotation_holders(document)), headers_of(document)
        for ours, theirs in align(self._documents[first], document).pairs.items():
            is_in_one_place = (ours.name, ours.start, ours.end) == (theirs.name, theirs.start, theirs.end)
            if not is_in_one_place or theirs in headers or theirs.homes[0].father not in annotated:
                continue
            said = [
                f"`{name}` is {_quoted(own)} in {own_file} and {_quoted(other)} in {other_file}"
                for name, own, other in _differences(ours, theirs)
            ]
            if said:
                self._later_sides[theirs] = self._labels[second]
                self._warn(second, theirs, f"for the {_described(theirs)}, {'; '.join(said)}. Both are kept")

    def _compare_lines(self, lines: list[SharedLine]) -> None:
        """A tier of ELAN holds one annotation at a time, so the later file's gets a tier of its own."""
        tiers = {tier.name for document in self._documents for tier in outline_of(document).tiers}
        for ours, theirs in _overlapping_on_one_tier(lines):
            first, second = min(ours), min(theirs)
            line = theirs[second]
            assert line.member is not None
            message = (
                f"on `{line.tier}`, {self._files[first]} has {_timed(ours[first])} where "
                f"{self._files[second]} has {_timed(line)}. Both are kept"
            )
            if line.tier in tiers:
                name = f"{line.tier} ({self._labels[second]})"
                message += f", the second as `{name}`"
                for member in filter(None, (one.member for one in theirs.values())):
                    rename(member, name)
            self._warn(second, line.member, message)

    def _warn(self, index: int, member: Member, message: str) -> None:
        place = self._documents[index].origins.place(member.origin)
        self.warnings.append(place.diagnostic("warning", "disagreement", message))


def _differences(ours: Member, theirs: Member) -> Iterator[tuple[str, str, str]]:
    """What both state, and differently: a name and the two values. Two notes at one place do not disagree."""
    own, other = content_of(ours), content_of(theirs)
    if own is None or other is None:
        return
    own_pairs, other_pairs = pairs_of(own), pairs_of(other)
    if own_pairs != other_pairs:
        known = values_by_name(own_pairs)
        for name, values in values_by_name(other_pairs).items():
            if known.get(name, values) != values:
                yield name, " | ".join(map(str, known[name])), " | ".join(map(str, values))
    if isinstance(ours, Comment) and isinstance(theirs, Comment) and ours.text != theirs.text:
        is_on_a_tier = ours.times[0] is not None or any(one.name == ours.name for one in own.members())
        if is_on_a_tier:
            yield ours.name, ours.text, theirs.text


def _overlapping_on_one_tier(lines: list[SharedLine]) -> list[tuple[SharedLine, SharedLine]]:
    """Pairs of lines that no document has both of. The second is of the later file, and is in one pair."""
    timed = sorted(
        (one for one in lines if None not in first_of(one).times), key=lambda one: first_of(one).times
    )
    latest: dict[tuple[str, str | None], dict[int, SharedLine]] = {}
    found: dict[TranscriptLine, tuple[SharedLine, SharedLine]] = {}
    for shared in timed:
        line = first_of(shared)
        on_tier = latest.setdefault((line.tier, line.speaker), {})
        for earlier in on_tier.values():
            if earlier.keys().isdisjoint(shared) and first_of(earlier).overlaps(line):
                ours, theirs = sorted((earlier, shared), key=min)
                found.setdefault(first_of(theirs), (ours, theirs))
        on_tier |= dict.fromkeys(shared, shared)
    return list(found.values())


def _quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= _LONGEST_TEXT else f'"{text[:_LONGEST_TEXT]}…"'


def _described(member: Member) -> str:
    return f"`{member.name}` {_quoted(member.text)}" if isinstance(member, Element) else f"`{member.name}`"


def _timed(line: TranscriptLine) -> str:
    text = line.member.text if line.member else ""
    return f"{_quoted(text)} at {line.times[0]}–{line.times[1]} ms"
