"""Which FoLiA element or attribute each LeAG name becomes.

FoLiA's own names, and those that leag.toml maps onto them, are taken at their word. Others go by their role:

    [Ana, start = 0, end = 900}[x in Ana}nets{x]{Ana]

    <utt class="Ana" speaker="Ana"><s><w class="x"><t>nets</t></w></s></utt>
"""

from collections.abc import Mapping

from leag.formats.folia import keys
from leag.formats.folia.keys import is_bookkeeping
from leag.formats.folia.names import ATTRIBUTE_TARGETS, ELEMENT_TARGETS
from leag.formats.folia.roles import ATTRIBUTES, ELEMENTS
from leag.formats.folia.vocabulary import INLINE
from leag.model.attributes import pairs_of
from leag.model.parts import Comment, Element, Member, holders
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Recording, Role
from leag.model.roles.stated import StatedRoles

_TAGS = {role: tag for tag, role in ELEMENTS.items()}
_KEYS = {role: key for key, role in ATTRIBUTES.items()} | {Role.RELATION: "class"}
_LISTS = {Role.WORD: "part", Role.MORPHEME: "morphology"}
"""For a comment that lists forms which are not in the text."""


class ElementNames:
    def __init__(self, roles: Roles, mapped: Mapping[str, str]) -> None:
        self.roles = roles
        self._elements = {name: _TAGS[role] for name, role in roles.stated.members.items()}
        self._elements |= {name: tag for name, tag in mapped.items() if tag in ELEMENT_TARGETS}
        stated = roles.stated.attributes
        self.attributes = {
            name: _KEYS[role] for name, role in stated.items() if role in _KEYS and name not in ATTRIBUTES
        }
        if roles.stated.speaker_names:
            # Such an attribute only points at a person, whose name is written beside it.
            self.attributes = {name: key for name, key in self.attributes.items() if key != "speaker"}
        self.attributes |= {name: key for name, key in mapped.items() if key in ATTRIBUTE_TARGETS}
        # FoLiA's own bookkeeping, such as `set`, has its places. That of other formats has none.
        self._foreign = StatedRoles(
            [n for n in roles.stated.namings if n.is_bookkeeping is not is_bookkeeping]
        )
        self._is_bookkeeping: dict[str, bool] = {}
        self._rival_words = self._find_rival_words()
        tops = (member for member in roles.document.members() if isinstance(member, Element))
        self.is_speech = any(self.tag(element) == "utt" for element in tops)

    def tag(self, member: Member) -> str:
        """The tag that a member should have, or else its name. `choose_element` sees whether that fits."""
        role = self.roles.guessed.get(member)
        if role is None:
            if member in self._rival_words:
                return member.name
            return self._elements.get(member.name, member.name)
        if isinstance(member, Comment):
            return _LISTS[role]
        if role is Role.WORD and isinstance(member, Element) and member.chronology is not self.roles.document:
            return "hiddenw"
        return _TAGS[role]

    def _find_rival_words(self) -> set[Element]:
        """A text may be tokenised several times, and FoLiA has only one row of words.

        The tokens with the most tags get it. These are the others that overlap them, which become strings.
        """
        names = {name for name, tag in self._elements.items() if tag == "w" and name != "w"}
        if not names:
            return set()
        words = [
            holder
            for holder in holders(self.roles.document, bodies=False)
            if isinstance(holder, Element) and holder.name in names
        ]
        counts = {word: self._count_tags(word) for word in words}
        most = max(counts.values(), default=0)
        is_taken = bytearray(self.roles.document.end)
        for word in words:
            if counts[word] == most:
                is_taken[word.start : word.end] = b"\1" * (word.end - word.start)
        return {word for word in words if counts[word] < most and is_taken.find(1, word.start, word.end) >= 0}

    def _count_tags(self, word: Element) -> int:
        return len({self.attributes.get(key, key) for key, _ in pairs_of(word)} & INLINE)

    def is_bookkeeping(self, key: str) -> bool:
        """Whether an attribute is only there for another format, as the id of a node or a time slot is."""
        if key not in self._is_bookkeeping:
            self._is_bookkeeping[key] = self._foreign.of_attribute(key) is Role.BOOKKEEPING
        return self._is_bookkeeping[key]

    def is_inferred(self, member: Member) -> bool:
        return member in self.roles.guessed

    def speaker(self, member: Member) -> str | None:
        """Who says a member, unless that is among its attributes, and so is written anyway."""
        is_stated = self.roles.value(member, Role.SPEAKER) is not None and not self.roles.stated.speaker_names
        return None if is_stated else self.roles.speaker(member)

    def body_pairs(self) -> list[tuple[str, str]]:
        """The attribute of the speech that names its recording, if FoLiA can hold the address."""
        return [("src", _address(recording)) for recording in self._usable_recordings()[:1]]

    def time_origin(self) -> int:
        """FoLiA's times count from the start of the recording, and the document's from this time in it."""
        recordings = self._usable_recordings() or self.roles.recordings
        return recordings[0].origin if recordings else 0

    def _usable_recordings(self) -> list[Recording]:
        return [recording for recording in self.roles.recordings if keys.CHECKS["src"](_address(recording))]


def _address(recording: Recording) -> str:
    return recording.relative_url or recording.url
