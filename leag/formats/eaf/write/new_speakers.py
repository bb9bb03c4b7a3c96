"""Declares the tiers of a speaker whom the header lacks, like those of a speaker whom it has.

    [tier, type = tx, participant = A}tx@A{tier]        in the header
    [tx@B, start = 0, end = 900}Yes.{tx@B]              in the text

are compiled as if the header also had `[tier, type = tx, participant = B}tx@B{tier]`.
"""

from collections.abc import Container, Iterator
from dataclasses import dataclass, field, replace

from leag.base.names import nfc
from leag.formats.eaf.header_entries import Entry
from leag.formats.eaf.records import Fault
from leag.formats.eaf.speakers import SpeakerId, split_id
from leag.formats.eaf.write.header import faults_of
from leag.formats.shared.xml import illegal_character
from leag.model.attributes import pairs_of
from leag.model.document import Document
from leag.model.parts import Comment, Element, Holder, Member, content_of

_NOT_COPIED = ("annotator", "faults", "name")
"""These say what became of one tier, and not what kind of tier it is."""
_MOST_MODELS = 20
"""Of the tiers that differ in their speaker alone, only the first so many are tried as models."""

_Fathers = dict[str, set[str | None]]
"""For each name, the names of what holds it. None is the document itself."""


@dataclass(eq=False)
class _HeaderTier:
    """A declared tier. `parts` is its name parted round the speaker's, if it has one."""

    entry: Entry
    name: str
    parts: SpeakerId | None
    terms: list[Entry] = field(default_factory=list)


def with_new_speakers(
    entries: list[Entry], document: Document, headers: Container[Member | None]
) -> list[Entry]:
    """The entries, followed by those that the document's new speakers need."""
    tiers = _header_tiers(entries)
    if all(tier.parts is None or tier.parts.is_speaker_alone for tier in tiers.values()):
        return entries
    copier = _Copier(tiers, _fathers(document, headers))
    copier.copy_all()
    return entries + [entry for tier in copier.copies for entry in (tier.entry, *tier.terms)]


def _header_tiers(entries: list[Entry]) -> dict[str, _HeaderTier]:
    """By their ids."""
    tiers: dict[str, _HeaderTier] = {}
    last = None
    for entry in entries:
        if entry.kind == "tier":
            name = nfc(entry.get("name") or entry.text)
            parts = split_id(name, nfc(entry.get("participant") or ""))
            last = tiers[entry.text] = _HeaderTier(entry, name, parts)
        elif entry.kind == "term" and last:
            last.terms.append(entry)
    return tiers


def _fathers(document: Document, headers: Container[Member | None]) -> _Fathers:
    """Attributes count as children. Names come in a fixed order, so that one source gives the same bytes."""
    uses: set[tuple[str, str | None]] = set()
    seen: set[Member] = set()
    pending: list[tuple[Holder, str | None]] = [(document, None)]
    while pending:
        holder, father = pending.pop()
        if father is not None:
            uses.update([(name, father) for name, _ in pairs_of(holder)])
        if holder.attribute_body:
            pending.append((holder.attribute_body, father))
        for member in holder.members():
            if not isinstance(member, Element | Comment) or member in headers or member in seen:
                continue
            if len(member.homes) > 1:
                seen.add(member)
            uses.add((member.name, father))
            if content := content_of(member):
                pending.append((content, member.name))
    fathers: _Fathers = {name: set() for name in sorted({name for name, _ in uses})}
    for name, father in uses:
        fathers[name].add(father)
    return fathers


class _Copier:
    """A *model* is the declared tier that a new one is copied from."""

    def __init__(self, tiers: dict[str, _HeaderTier], fathers: _Fathers) -> None:
        self.tiers = tiers
        self.fathers = fathers
        self.by_name = {tier.name: tier for tier in tiers.values()}
        self.copies: list[_HeaderTier] = []
        self.participants: dict[str, str] = {}
        """For each speaker whom the header has, the participant of their first tier."""
        for tier in tiers.values():
            if tier.parts and (participant := tier.entry.get("participant")):
                self.participants.setdefault(tier.parts.speaker, participant)

    def copy_all(self) -> None:
        matches = list(self._matches())
        names: dict[str, set[str]] = {}
        for _, parts, speaker in matches:
            names.setdefault(speaker, set()).add(parts.for_speaker(speaker))
        for model, parts, speaker in matches:
            # Beside `Ana_notes`, a lone `field_notes` is no sign of a speaker called `field`.
            is_likely = parts.before.endswith("@") or speaker in self.participants or len(names[speaker]) > 1
            path = self._path_to(model)
            if path and self._is_for_a_speaker(path, parts.speaker, is_likely=is_likely):
                self._copy_path(path, parts.speaker, speaker)

    @staticmethod
    def _is_for_a_speaker(path: list[_HeaderTier], old: str, *, is_likely: bool) -> bool:
        """Whether a name that differs from the last tier's in `old` alone stands for another speaker."""
        if any(_split_at(tier.name, old) for tier in path[:-1]):
            return True
        # Under one parent, `ft@en` and `ft@de` are languages, unless the participant says otherwise.
        if len(path) > 1 and path[-1].entry.get("participant") != old:
            return False
        return is_likely

    def _matches(self) -> Iterator[tuple[_HeaderTier, SpeakerId, str]]:
        """Each tier whose name for another speaker is used and not declared, with that speaker."""
        new_names = [
            name for name in self.fathers if name not in self.by_name and not illegal_character(name)
        ]
        models: dict[tuple[str, str], list[tuple[_HeaderTier, SpeakerId]]] = {}
        for tier in self.tiers.values():
            if tier.parts and not tier.parts.is_speaker_alone:
                models.setdefault((tier.parts.before, tier.parts.after), []).append((tier, tier.parts))
        for alike in models.values():
            _, pattern = alike[0]
            speakers = [speaker for name in new_names if (speaker := pattern.speaker_in(name))]
            for tier, parts in alike[:_MOST_MODELS]:
                yield from ((tier, parts, speaker) for speaker in speakers)

    def _copy_path(self, path: list[_HeaderTier], old: str, new: str) -> None:
        """Nothing is copied unless the new name stands where the model's annotations do."""
        names = [_renamed(tier.name, old, new) for tier in path]
        if names[-1] in self.by_name:
            return
        places: set[str | None] = {*names[:-1]} or {None}
        if places.isdisjoint(self.fathers.get(names[-1], ())):
            return
        if not all(self._may_copy(tier, name) for tier, name in zip(path, names, strict=True)):
            return
        parent = None
        for tier, name in zip(path, names, strict=True):
            parent = self.by_name.get(name) or self._copy(tier, parent, old, new)

    def _path_to(self, tier: _HeaderTier) -> list[_HeaderTier]:
        """From its top tier down to a tier. Empty if a parent is missing, or the parents form a circle."""
        path = [tier]
        while (parent_id := path[0].entry.get("parent")) is not None:
            parent = self.tiers.get(parent_id)
            if parent is None or parent in path:
                return []
            path.insert(0, parent)
        return path

    def _may_copy(self, model: _HeaderTier, name: str) -> bool:
        """A tier that the speaker has already must be of the model's type, to take the model's children."""
        if existing := self.by_name.get(name):
            return existing.entry.get("type") == model.entry.get("type")
        return name not in self.tiers and Fault.DANGLING not in faults_of(model.entry)

    def _copy(self, model: _HeaderTier, parent: _HeaderTier | None, old: str, new: str) -> _HeaderTier:
        name = _renamed(model.name, old, new)
        pairs = {key: value for key, value in model.entry.pairs if key not in _NOT_COPIED}
        if parent:
            pairs["parent"] = parent.entry.text
        if "participant" in pairs:
            pairs["participant"] = self.participants.get(new, new)
        text_tier = self.tiers.get(pairs.pop("text")) if "text" in pairs else None
        text_name = self._name_of_text_tier(text_tier, model, old, new)
        if text_name:
            pairs["text"] = text_name
        entry = replace(model.entry, text=name, pairs=tuple(pairs.items()))
        copy = self.by_name[name] = _HeaderTier(entry, name, None, model.terms)
        self.copies.append(copy)
        if text_tier and text_name:
            self._copy(text_tier, copy, old, new)
        return copy

    def _name_of_text_tier(
        self, tier: _HeaderTier | None, above: _HeaderTier, old: str, new: str
    ) -> str | None:
        """None if the tier that holds the model's text cannot be copied too."""
        if tier is None or tier.entry.get("parent") != above.entry.text:
            return None
        name = _renamed(tier.name, old, new)
        return name if name not in self.by_name and self._may_copy(tier, name) else None


def _split_at(name: str, speaker: str) -> SpeakerId | None:
    """A tier's name in parts, if it names this speaker."""
    parts = split_id(name, speaker)
    return parts if parts and parts.speaker == speaker else None


def _renamed(name: str, old: str, new: str) -> str:
    """A tier that does not name the old speaker is shared, and keeps its name."""
    parts = _split_at(name, old)
    return parts.for_speaker(new) if parts else name
