"""Which of their changes have had to yield to ours, and why."""

from typing import NamedTuple

from leag.base.trimming import Difference
from leag.comparing.diffing.finding import Aspect
from leag.comparing.three_way.versions import Register, Versions
from leag.model.parts import Body, Element, Member


class Clash(NamedTuple):
    """A conflict in the model's terms. `versions` is None for the document itself.

    `WHOLE` is a removal against an edit, which is the annotation's own or that of the `cause`. `RANGE` with
    no cause is an annotation whose text or place the other side has taken away.
    """

    aspect: Aspect
    versions: Versions | None
    attribute: str | None = None
    values: tuple[str | None, str | None, str | None] = (None, None, None)
    """The base's, ours and theirs."""
    cause: Versions | None = None
    positions: tuple[int, int] = (0, 0)
    """Of a clash in the primary text: where it is in our text and in theirs."""


class NoSoundResult(Exception):
    """The changes clash in a way that cannot be confined to some annotations."""


class Rulings:
    """A ruling may undo what an attempt to build the document has already used, so that is then tried again.

    Rulings are only ever added. With all of them made the result is our document, so the attempts end.
    """

    def __init__(self, register: Register) -> None:
        self.register = register
        self.overruled: set[Versions] = set()
        """The annotations that exist, and lie, as on our side. Their names and values are still merged."""
        self.rejected: dict[Body | None, set[Difference]] = {}
        """For each of their bodies, the changes to its text that are not made."""
        self.clashes: dict[Clash, None] = {}
        self.count = 0

    def note(self, clash: Clash) -> None:
        self.clashes[clash] = None

    def overrule(self, versions: Versions) -> bool:
        """Returns False if that has been done before."""
        if versions in self.overruled:
            return False
        self.overruled.add(versions)
        self.count += 1
        if versions.base and versions.ours and not versions.theirs:
            self._undo_removal(versions.ours)
        return True

    def _undo_removal(self, ours: Member) -> None:
        """What they removed together comes back together: a word with its morphemes and its sentence."""
        of_ours = self.register.of_ours
        for home in ours.homes:
            if isinstance(home.father, Element) and of_ours[home.father].theirs is None:
                self.overrule(of_ours[home.father])
        if isinstance(ours, Element):
            for child in ours.members():
                self.overrule(of_ours[child])

    def reject(self, theirs: Body | None, changes: set[Difference]) -> bool:
        """Returns False if all of them have been rejected before."""
        rejected = self.rejected.setdefault(theirs, set())
        if changes <= rejected:
            return False
        rejected |= changes
        self.count += 1
        return True
