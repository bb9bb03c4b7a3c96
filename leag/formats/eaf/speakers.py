"""How a tier's id names its speaker: `tx@Ana`, or with the tier's participant `Ana_words` or `Ana`."""

from typing import NamedTuple

_SEPARATORS = ("_", "-", " ")


class SpeakerId(NamedTuple):
    """An id in three parts, such as `("tx@", "Ana", "")`."""

    before: str
    speaker: str
    after: str

    @property
    def is_speaker_alone(self) -> bool:
        return not self.before and not self.after

    def for_speaker(self, speaker: str) -> str:
        return self.before + speaker + self.after

    def speaker_in(self, other_id: str) -> str | None:
        """The speaker of another id that is made in the same way: `Ben` for `tx@Ben`."""
        if not (other_id.startswith(self.before) and other_id.endswith(self.after)):
            return None
        return other_id[len(self.before) : len(other_id) - len(self.after)] or None


def split_id(tier_id: str, participant: str | None) -> SpeakerId | None:
    """What follows `@` is a speaker, however the participant is spelt. None if the id names nobody."""
    name, _, speaker = tier_id.rpartition("@")
    if name and speaker:
        return SpeakerId(name + "@", speaker, "")
    if not participant:
        return None
    if tier_id == participant:
        return SpeakerId("", participant, "")
    for separator in _SEPARATORS:
        if tier_id.startswith(participant + separator):
            return SpeakerId("", participant, tier_id.removeprefix(participant))
        if tier_id.endswith(separator + participant):
            return SpeakerId(tier_id.removesuffix(participant), participant, "")
    return None
