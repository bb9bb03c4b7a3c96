"""What an annotation takes from those that include it: its time, its speaker and its translation.

[tx, start = 0, end = 900, ft = ran}[wd in tx, ps = V}[mb in wd, ge = run}sop{mb]i{wd]{tx]

The morpheme gets the times 0 and 900, the translation "ran", `wd.text`, `wd.ps` and `tx.text`.
"""

from dataclasses import dataclass, field

from leag.formats.shared.outline import Outline
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Role
from leag.model.times import Times, times_of
from leag.selecting.hits import Hit

SEPARATOR = " | "
"""Between several values in one cell."""
_UNITS = (Role.UTTERANCE, Role.SENTENCE, Role.WORD)
"""Only these hand down their text. That of a chapter would stand in the row of each of its words."""
_WITH_OWN_COLUMNS = (Role.TIME, Role.SPEAKER, Role.TRANSLATION)
_NO_TIMES: Times = (None, None)


@dataclass(frozen=True, slots=True)
class Inherited:
    """Each is the annotation's own, or else that of the nearest father who has one."""

    times: Times = _NO_TIMES
    speaker: str | None = None
    translation: str | None = None
    cells: dict[str, str] = field(default_factory=dict)
    """The text and the other attributes of the fathers, in columns such as `wd.ps`."""


class Inheritance:
    """Answers for the annotations of one document. What a father hands down is worked out once."""

    def __init__(self, roles: Roles, outline: Outline) -> None:
        self._roles = roles
        self._tiers = {tier.name for tier in outline.tiers}
        self._handed_down: dict[Hit, Inherited] = {}

    def without_speaker(self, name: str, hit: Hit) -> str:
        """`ge` for `ge@A`, where that is a tier or has the ending of its annotation's name."""
        stem, _, ending = name.rpartition("@")
        return stem if stem and (name in self._tiers or hit.name.endswith(f"@{ending}")) else name

    def of(self, hit: Hit) -> Inherited:
        times, speaker, translation = times_of(hit.pairs), self._speaker(hit), self._translation(hit)
        cells: dict[str, str] = {}
        for father in sorted(hit.fathers, key=lambda father: father.end - father.start):
            above = self._from_father(father)
            times = above.times if times == _NO_TIMES else times
            speaker = speaker or above.speaker
            translation = translation or above.translation
            cells = above.cells | cells
        return Inherited(times, speaker or self._speaker_in_name(hit), translation, cells)

    def attribute_cells(self, hit: Hit, prefix: str) -> dict[str, str]:
        """An annotation's attributes as columns `PREFIX.NAME`, but for bookkeeping and the inherited ones."""
        cells: dict[str, str] = {}
        for name, value in hit.pairs:
            role = self._roles.of_attribute(name)
            if role is not Role.BOOKKEEPING and role not in _WITH_OWN_COLUMNS:
                column = f"{prefix}.{self.without_speaker(name, hit)}"
                cells[column] = cells[column] + SEPARATOR + value if column in cells else value
        return cells

    def _from_father(self, father: Hit) -> Inherited:
        if father not in self._handed_down:
            own = self.of(father)
            prefix = self.without_speaker(father.name, father)
            cells = self.attribute_cells(father, prefix)
            if father.member and self._roles.of(father.member) in _UNITS:
                cells = {f"{prefix}.text": father.text} | cells
            # Of namesakes that include each other, the nearest counts, also for what it lacks.
            further = {key: value for key, value in own.cells.items() if not key.startswith(f"{prefix}.")}
            self._handed_down[father] = Inherited(own.times, own.speaker, own.translation, cells | further)
        return self._handed_down[father]

    def _speaker(self, hit: Hit) -> str | None:
        return self._roles.speaker(hit.member) if hit.member else self._roles.stated.speakers.get(hit.name)

    def _speaker_in_name(self, hit: Hit) -> str | None:
        """Toolbox's tiers, such as `tx@Ana`, often have no participant."""
        stem, _, ending = hit.name.rpartition("@")
        return ending if stem and ending else None

    def _translation(self, hit: Hit) -> str | None:
        """A tier of translations is spelt as attributes, or as comments if it divides its parent."""
        named = list(hit.pairs)
        if hit.member and hit.holder.layers:
            named += [(comment.name, comment.text) for comment in hit.holder.comments]
        found = [text for name, text in named if text and self._roles.of_attribute(name) is Role.TRANSLATION]
        return SEPARATOR.join(found) or None
