"""The roles that names have by what formats and the project say, with no guessing."""

from collections.abc import Sequence

from leag.model.roles.naming import CUSTOMARY, Naming, Role


class StatedRoles:
    """Where `namings` disagree the earlier one holds, and any holds before a customary one."""

    def __init__(self, namings: Sequence[Naming]) -> None:
        self.namings = sorted([*namings, CUSTOMARY], key=lambda naming: naming.is_customary)
        self.members: dict[str, Role] = {}
        self.attributes: dict[str, Role] = {}
        self.speakers: dict[str, str] = {}
        self.speaker_names: dict[str, str] = {}
        for naming in reversed(self.namings):
            self.members.update(naming.members)
            self.attributes.update(naming.attributes)
            self.speakers.update(naming.speakers)
            self.speaker_names.update(naming.speaker_names)
        # A document that has been through ELAN and then FoLiA has both headers, and FoLiA's names.
        own = [naming for naming in namings if not naming.is_customary]
        has_fixed_names = any(naming.has_fixed_names for naming in own)
        self.has_free_names = any(naming.has_free_names for naming in own) and not has_fixed_names
        # Where annotators chose the names, a tier called `s` need not be what custom takes it for.
        self._trusted = own if self.has_free_names else self.namings
        self._is_open: dict[str, bool] = {}

    def is_open(self, name: str) -> bool:
        """Whether a member's name says nothing of what it is, so that its role is open to guessing."""
        if name not in self._is_open:
            is_known = any(name in one.members or name in one.other_members for one in self._trusted)
            self._is_open[name] = not is_known
        return self._is_open[name]

    def of_attribute(self, name: str) -> Role | None:
        """A role that is stated for this very name holds before any format's pattern for bookkeeping."""
        if name in self.attributes:
            return self.attributes[name]
        if any(naming.is_bookkeeping(name) for naming in self.namings):
            return Role.BOOKKEEPING
        return None

    def is_numbering(self, name: str) -> bool:
        """Whether an attribute is an id, an order or the like, which a tool may change without meaning to."""
        is_bookkeeping = self.of_attribute(name) is Role.BOOKKEEPING
        return is_bookkeeping and not any(naming.is_statement(name) for naming in self.namings)
