"""Finds the utterances, sentences, words and morphemes of a transcript whose names do not tell.

    [Ana, start = 0, end = 900}[x in Ana}[y in x}net{y][y in x}s{y]{x] [x in Ana}dry{x]{Ana]

What has times at the top is an utterance. `x` divides it at its spaces, so it holds the words. `y` divides
those, so it holds the morphemes. A comment that lists forms which are not in the text has their role too.
"""

import re
from collections import Counter
from collections.abc import Iterable

from leag.model.attributes import pairs_of
from leag.model.parts import Body, Comment, Element, Member
from leag.model.roles.naming import Role, without_speaker
from leag.model.roles.stated import StatedRoles
from leag.model.times import milliseconds

_SPACE = re.compile(r"\s")
_WORD = re.compile(r"\w+")
_MOST = 0.8
_PARTS_OF_WRITING = ("div", "p", "s", "w")
"""Even a tier is no utterance if it has one of these customary names."""


def guess_roles(document: Body, stated: StatedRoles) -> dict[Member, Role]:
    guesser = _Guesser(stated)
    tops = [member for member in document.members() if isinstance(member, Element)]
    utterances = [element for element in tops if guesser.is_utterance(element)]
    guesser.give(utterances, Role.UTTERANCE)
    if stated.has_free_names:
        utterances += [element for element in tops if guesser.is_said_to_be(element, Role.UTTERANCE)]
    for namesakes in _by_name(utterances).values():
        guesser.divide(namesakes, may_hold_sentences=True)
    return guesser.roles


class _Guesser:
    def __init__(self, stated: StatedRoles) -> None:
        self.stated = stated
        self.roles: dict[Member, Role] = {}

    def give(self, members: Iterable[Member], role: Role) -> None:
        self.roles.update(dict.fromkeys(members, role))

    def is_said_to_be(self, member: Member, role: Role) -> bool:
        return not self.stated.is_open(member.name) and self.stated.members.get(member.name) is role

    def is_utterance(self, element: Element) -> bool:
        if not self.stated.is_open(element.name):
            return False
        if self.stated.has_free_names and element.name not in _PARTS_OF_WRITING:
            return True
        return any(key == "start" and milliseconds(value) is not None for key, value in pairs_of(element))

    def divide(self, fathers: list[Element], *, may_hold_sentences: bool) -> None:
        """Find the words of some namesakes, or else the sentences and then the words of those."""
        children = _by_name(m for father in fathers for m in father.members() if isinstance(m, Element))
        named_words = [e for group in children.values() for e in group if self.is_said_to_be(e, Role.WORD)]
        open_groups = [group for group in children.values() if self.stated.is_open(group[0].name)]
        like_words = [group for group in open_groups if _are_words(group)]
        if named_words:
            self.take_words(named_words, fathers)
        elif like_words:
            self.take_words(max(like_words, key=lambda group: sum(map(_is_whole_word, group))), fathers)
        elif may_hold_sentences and open_groups:
            sentences = max(open_groups, key=lambda group: sum(e.end - e.start for e in group))
            self.give(sentences, Role.SENTENCE)
            self.divide(sentences, may_hold_sentences=False)
        else:
            self.take_words([], fathers)

    def take_words(self, words: list[Element], fathers: list[Element]) -> None:
        """Words that are spelt otherwise than in the text stand in comments of the same name."""
        names = {without_speaker(word.name) for word in words} or self.name_of_listed_words(fathers)
        self.give((word for word in words if self.stated.is_open(word.name)), Role.WORD)
        listed: list[Element] = []
        for father in fathers:
            for comment in father.comments:
                if without_speaker(comment.name) in names and _is_list(comment):
                    self.roles[comment] = Role.WORD
                    listed += comment.body.children
        self.give(listed, Role.WORD)
        self.take_morphemes(words + listed)

    def name_of_listed_words(self, fathers: list[Element]) -> set[str]:
        """Where no word is in the text, words still resemble it, as glosses and gestures do not."""
        likeness: Counter[str] = Counter()
        for father in fathers:
            forms = [
                form for comment in father.comments if _is_list(comment) for form in comment.body.children
            ]
            if not forms:
                continue
            beginnings = {word[:2] for word in _WORD.findall(father.text.casefold())}
            for form in forms:
                is_like = form.text[:2].casefold() in beginnings and not _SPACE.search(form.text)
                is_named_so = self.stated.members.get(form.name) is Role.WORD
                likeness[without_speaker(form.name)] += 1 if is_like or is_named_so else -1
        return {name for name, balance in likeness.most_common(1) if balance > 0}

    def take_morphemes(self, words: list[Element]) -> None:
        """They are the commonest children of words, over a word's text or listed in a comment."""
        parts = [part for word in words for part in word.members() if self.stated.is_open(part.name)]
        in_text: list[Member] = [part for part in parts if isinstance(part, Element)]
        lists: list[Member] = [part for part in parts if isinstance(part, Comment) and _is_list(part)]
        counts = Counter(without_speaker(part.name) for part in in_text + lists)
        commonest = [name for name, _ in counts.most_common(1)]
        for part in in_text + lists:
            if without_speaker(part.name) in commonest:
                self.roles[part] = Role.MORPHEME
                if isinstance(part, Comment):
                    self.give(part.body.children, Role.MORPHEME)


def _by_name(elements: Iterable[Element]) -> dict[str, list[Element]]:
    """The like tiers of all speakers are judged together, since one who says little tells little."""
    found: dict[str, list[Element]] = {}
    for element in elements:
        found.setdefault(without_speaker(element.name), []).append(element)
    return found


def _is_whole_word(element: Element) -> bool:
    text = element.chronology.text
    before, after = text[max(element.start - 1, 0) : element.start], text[element.end : element.end + 1]
    return not (before.isalpha() or after.isalpha())


def _are_words(group: list[Element]) -> bool:
    return sum(not _SPACE.search(element.text.strip()) for element in group) >= _MOST * len(group)


def _is_list(comment: Comment) -> bool:
    """Whether it holds only elements of its own name, as a run of starred rows does."""
    body = comment.body
    is_plain = len(body.layers) == 1 and not body.pairs and body.attribute_body is None
    return is_plain and all(isinstance(m, Element) and m.name == comment.name for m in body.members())
