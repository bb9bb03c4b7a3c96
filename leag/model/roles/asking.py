"""The one place where writers and viewers ask what something is."""

from collections.abc import Sequence
from functools import cached_property

from leag.model.attributes import pairs_of
from leag.model.parts import Body, Member, content_of
from leag.model.roles.guessing import guess_roles
from leag.model.roles.naming import Naming, Recording, Role
from leag.model.roles.stated import StatedRoles


class Roles:
    """The roles in one document, as it is now. `formats.registry.namings_for` gathers the `namings`."""

    def __init__(self, document: Body, namings: Sequence[Naming]) -> None:
        self.document = document
        self.stated = StatedRoles(namings)

    @cached_property
    def guessed(self) -> dict[Member, Role]:
        return guess_roles(self.document, self.stated)

    def of(self, member: Member) -> Role | None:
        return self.guessed.get(member) or self.stated.members.get(member.name)

    def of_attribute(self, name: str) -> Role | None:
        return self.stated.of_attribute(name)

    def value(self, member: Member, role: Role) -> str | None:
        """The value of a member's first attribute that has this role."""
        content = content_of(member)
        if content is None:
            return None
        for name, value in pairs_of(content):
            if self.stated.attributes.get(name) is role:
                return value
        return None

    def speaker(self, member: Member) -> str | None:
        """Who says this member, by its own attribute or by its name. Its fathers are not asked."""
        if speaker := self.value(member, Role.SPEAKER) or self.stated.speakers.get(member.name):
            return self.stated.speaker_names.get(speaker, speaker)
        # In `[Ana, start = 0, end = 900}`, with no header to say more, the name is the speaker's.
        if not self.stated.has_free_names and self.guessed.get(member) is Role.UTTERANCE:
            return member.name
        return None

    @cached_property
    def recordings(self) -> list[Recording]:
        """Those that headers name, or else those that the members at the top do."""
        found = [recording for naming in self.stated.namings for recording in naming.recordings]
        if found:
            return found
        addresses = (self.value(member, Role.RECORDING) for member in self.document.members())
        return [Recording(address) for address in dict.fromkeys(addresses) if address]
