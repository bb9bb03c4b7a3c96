"""Which FoLiA element each LeAG name becomes.

FoLiA's own names and those of leag.toml are taken at their word. In a transcript, such as one from ELAN, what
has times at the top is an utterance, and its words and morphemes are told by how they divide its text.
"""

import re
from collections import Counter
from collections.abc import Iterable, Mapping

from leag.formats.folia import vocabulary as v
from leag.formats.folia.names import ATTRIBUTE_TARGETS, ELEMENT_TARGETS
from leag.model.attributes import pairs_of
from leag.model.document import Document, header_of
from leag.model.parts import Comment, Element, Member
from leag.model.times import milliseconds

_SPACE = re.compile(r"\s")
_WORD = re.compile(r"\w+")
_USUAL_TIERS = {"pos": "pos", "ps": "pos", "part of speech": "pos", "lemma": "lemma", "lem": "lemma"}
_GRAF_ELEMENTS = {"tok": "w", "token": "w"}
_GRAF_ATTRIBUTES = {"msd": "pos", "base": "lemma"}
_MOST = 0.8


class Roles:
    def __init__(self, document: Document, mapped: Mapping[str, str]) -> None:
        self.elements = {name: tag for name, tag in mapped.items() if tag in ELEMENT_TARGETS}
        self.attributes = {name: key for name, key in mapped.items() if key in ATTRIBUTE_TARGETS}
        self.speakers: dict[str, str] = {}
        self._inferred: dict[Member, str] = {}
        eaf = header_of(document, "eaf")
        self._is_from_elan = eaf is not None and header_of(document, "folia") is None
        if eaf is not None:
            self._read_tiers(eaf)
        if header_of(document, "graf") is not None and header_of(document, "folia") is None:
            self.elements = _GRAF_ELEMENTS | self.elements
            self.attributes = _GRAF_ATTRIBUTES | self.attributes
        tops = [member for member in document.members() if isinstance(member, Element)]
        utterances = [element for element in tops if self._is_utterance(element)]
        for group in _by_name(utterances).values():
            self._inferred.update(dict.fromkeys(group, "utt"))
        tagged = [e for e in tops if self.elements.get(e.name) == "utt"] if self._is_from_elan else []
        for group in _by_name(utterances + tagged).values():
            self._divide(group, may_hold_sentences=True)
        self.is_speech = any(self.tag(element) == "utt" for element in tops)

    def tag(self, member: Member) -> str:
        """It is FoLiA's only if FoLiA has such a name, and the member only becomes one where that fits."""
        return self._inferred.get(member) or self.elements.get(member.name, member.name)

    def _read_tiers(self, header: Comment) -> None:
        for entry in header.body.members():
            if isinstance(entry, Element) and entry.name == "tier":
                if participant := entry.attributes.get("participant"):
                    self.speakers[entry.text] = participant
                usual = _USUAL_TIERS.get(entry.text.partition("@")[0].casefold())
                if usual and entry.text not in self.attributes:
                    self.attributes[entry.text] = usual

    def _is_open(self, member: Member) -> bool:
        """Whether a member's name says nothing of what it is. A tier is not named with FoLiA in mind."""
        return member.name not in self.elements and (self._is_from_elan or member.name not in v.HOLDS)

    def _is_utterance(self, element: Element) -> bool:
        if not self._is_open(element):
            return False
        if self._is_from_elan and element.name not in ("div", "p", "s", "w"):
            return True
        return any(key == "start" and milliseconds(value) is not None for key, value in pairs_of(element))

    def speaker(self, member: Member) -> str | None:
        """The participant of a tier. Without a header, the name of what has times is taken for one."""
        if self._is_from_elan or self._inferred.get(member) != "utt":
            return self.speakers.get(member.name)
        return self.speakers.get(member.name, member.name)

    def _divide(self, fathers: list[Element], *, may_hold_sentences: bool) -> None:
        below = _by_name(m for father in fathers for m in father.members() if isinstance(m, Element))
        stated = {name for name, group in below.items() if not self._is_open(group[0])}
        if words := [e for name in stated for e in below[name] if self.tag(e) == "w"]:
            self._take_words(words, fathers)
            return
        groups = [group for name, group in below.items() if name not in stated]
        if candidates := [group for group in groups if _are_words(group)]:
            self._take_words(max(candidates, key=lambda group: sum(map(_is_whole_word, group))), fathers)
        elif may_hold_sentences and groups:
            sentences = max(groups, key=lambda group: sum(e.end - e.start for e in group))
            self._inferred.update(dict.fromkeys(sentences, "s"))
            self._divide(sentences, may_hold_sentences=False)
        else:
            self._take_words([], fathers)

    def _take_words(self, words: list[Element], fathers: list[Element]) -> None:
        """Those that are spelt otherwise than in the text stand in comments, and are hidden words."""
        names = {word.name for word in words} or self._word_tier(fathers)
        self._inferred.update((word, "w") for word in words if self._is_open(word))
        hidden = []
        for comment in (comment for father in fathers for comment in father.comments):
            if comment.name in names and _is_list(comment):
                self._inferred[comment] = "part"
                hidden += comment.body.children
        self._inferred.update(dict.fromkeys(hidden, "hiddenw"))
        self._divide_words(words + hidden)

    def _word_tier(self, fathers: list[Element]) -> set[str]:
        """Where no word is in the text, words still resemble it, as glosses and gestures do not."""
        likeness: Counter[str] = Counter()
        for father in fathers:
            words = [
                word for comment in father.comments if _is_list(comment) for word in comment.body.children
            ]
            beginnings = {word[:2] for word in _WORD.findall(father.text.casefold())} if words else ()
            for word in words:
                is_like = word.text[:2].casefold() in beginnings and not _SPACE.search(word.text)
                likeness[word.name] += 1 if is_like or self.tag(word) == "w" else -1
        return {name for name, balance in likeness.most_common(1) if balance > 0}

    def _divide_words(self, words: list[Element]) -> None:
        """Morphemes stand over their word's text, or in a comment that has their own forms."""
        parts = [m for word in words for m in word.members() if self._is_open(m)]
        lists = [m for m in parts if isinstance(m, Comment) and _is_list(m)]
        found: list[Member] = [*(m for m in parts if isinstance(m, Element)), *lists]
        names = [name for name, _ in Counter(member.name for member in found).most_common(1)]
        for member in found:
            if member.name in names and isinstance(member, Comment):
                self._inferred[member] = "morphology"
                self._inferred.update(dict.fromkeys(member.body.children, "morpheme"))
            elif member.name in names:
                self._inferred[member] = "morpheme"

    def is_inferred(self, member: Member) -> bool:
        return member in self._inferred


def _by_name(elements: Iterable[Element]) -> dict[str, list[Element]]:
    found: dict[str, list[Element]] = {}
    for element in elements:
        found.setdefault(element.name, []).append(element)
    return found


def _is_whole_word(element: Element) -> bool:
    text = element.chronology.text
    return not (
        text[max(element.start - 1, 0) : element.start].isalpha()
        or text[element.end : element.end + 1].isalpha()
    )


def _are_words(group: list[Element]) -> bool:
    return sum(not _SPACE.search(element.text.strip()) for element in group) >= _MOST * len(group)


def _is_list(comment: Comment) -> bool:
    """Whether it holds only elements of its own name, as ELAN's subdivisions outside the text do."""
    body = comment.body
    is_plain = len(body.layers) == 1 and not body.pairs and body.attribute_body is None
    return is_plain and all(isinstance(m, Element) and m.name == comment.name for m in body.members())
