"""Finds the sentences and the words by their roles, and puts a row for each word in order."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from leag.formats.conllu import names
from leag.formats.conllu.records import EMPTY, MULTIWORD, WORD, Kind, Row, regular_ids
from leag.formats.conllu.spacing import JOINED, ONE_SPACE, Spacing, spacing_between, spacing_of_sentence
from leag.formats.conllu.write.source import Source
from leag.model.attributes import pairs_of
from leag.model.parts import NO_ORIGIN, Comment, Element, Member
from leag.model.roles.naming import Role

_RUN = re.compile(r"\S+")
_LINE = re.compile(r"\S(?:[^\n]*\S)?")


@dataclass(slots=True, eq=False)
class Word:
    """What one row stands for."""

    element: Element
    row: Row
    is_in_text: bool = True
    is_token: bool = True
    """Whether it is written by itself. A word of a multiword token is not, and nor is an empty node."""
    spacing: Spacing = ONE_SPACE


@dataclass(slots=True, eq=False)
class Plan:
    """What one sentence is made of. A line that has words, and is in no sentence, has no `element`."""

    start: int
    end: int
    element: Element | None = None
    parts: list[Element | Comment] = field(default_factory=list)
    """Its words, its multiword tokens, and the comments that list its further words."""
    words: list[Word] = field(default_factory=list)

    @property
    def origin(self) -> int:
        return self.element.origin if self.element else self.words[0].element.origin

    @property
    def tokens(self) -> list[Word]:
        return [word for word in self.words if word.is_token]

    @property
    def is_respelt(self) -> bool:
        """Whether it has tokens that are not in the text, as an interlinear transcript may."""
        return any(word.is_token and not word.is_in_text for word in self.words)


def plan_sentences(source: Source) -> list[Plan]:
    """Raises LeagError if there is no word."""
    elements = [member for member in source.members if isinstance(member, Element)]
    words = _words(source, elements)
    plans = _sentences(source, elements, words)
    _share_out([*words, *_other_parts(source)], plans)
    filled = []
    for plan in plans:
        _Rows(source, plan).make()
        if plan.tokens:
            filled.append(plan)
        else:
            _warn_of_no_words(source, plan)
    if not filled:
        message = (
            "CoNLL-U is made of words, and this document has none. `leag add FILE w --words` marks them. "
            "If they have another name, give it the role `word` in leag.toml"
        )
        raise source.report.refusal(NO_ORIGIN, "no-words", message)
    _find_spacing(source, filled)
    return filled


def _find_spacing(source: Source, plans: list[Plan]) -> None:
    for plan in plans:
        tokens = plan.tokens
        for word, following in pairwise(tokens):
            word.spacing = _spacing(source.document.text, word, following)
        if plan.element and (stated := dict(pairs_of(plan.element)).get(names.SPACE_AFTER)):
            tokens[-1].spacing = spacing_of_sentence(stated)
            if tokens[-1].spacing == ONE_SPACE:
                source.lose_attribute(names.SPACE_AFTER, plan.origin)
    for plan, after in pairwise(plans):
        if _touch(source, plan, after):
            plan.tokens[-1].spacing = JOINED


def _touch(source: Source, plan: Plan, after: Plan) -> bool:
    """Sentences may touch, as in Chinese. Two turns or paragraphs only seem to, where markup parts them."""
    if plan.end != after.start or plan.element is None or after.element is None:
        return False
    if source.roles.of(plan.element) is not Role.SENTENCE or plan.element.fathers != after.element.fathers:
        return False
    return _spacing(source.document.text, plan.tokens[-1], after.tokens[0]) == JOINED


def _spacing(text: str, word: Word, following: Word) -> Spacing:
    if not (word.is_in_text and following.is_in_text):
        return ONE_SPACE
    end, start = word.element.end, following.element.start
    gap = text[end:start]
    # A form is written without the white space at its edges, which then parts it from its neighbour.
    if gap.strip() or text[end - 1].isspace() or text[start].isspace():
        return ONE_SPACE
    return spacing_between(gap)


def _other_parts(source: Source) -> Iterator[Element | Comment]:
    """The multiword tokens, and the comments that list words which are not in the text."""
    for member in source.members:
        if isinstance(member, Comment):
            if source.roles.of(member) is Role.WORD and member.body.children:
                yield member
        elif isinstance(member, Element) and member.name == names.MWT:
            yield member


def _share_out(parts: list[Element | Comment], plans: list[Plan]) -> None:
    starts = [plan.start for plan in plans]
    for part in parts:
        # A comment at the end of its father belongs there, and not to a sentence that starts there.
        position = min(part.start, part.homes[0].father.end - 1)
        if index := bisect_right(starts, position):
            plans[index - 1].parts.append(part)


def _warn_of_no_words(source: Source, plan: Plan) -> None:
    text = " ".join(source.document.text[plan.start : plan.end][:40].split())
    message = f"`{text}` is left out, since no words are marked in it. `leag add --words` marks them"
    source.report.warn(plan.element.origin if plan.element else NO_ORIGIN, "not-carried", message, "line")


def _words(source: Source, elements: list[Element]) -> list[Element]:
    """A text may be tokenised several times. Of words that overlap, the one with tags is taken."""
    roles = source.roles
    found = [element for element in elements if roles.of(element) is Role.WORD and element.text.strip()]
    found.sort(key=lambda word: (roles.value(word, Role.PART_OF_SPEECH) is None, word.name))
    return list(_without_overlap(found, bytearray(source.document.end)))


def _without_overlap(elements: Iterable[Element], is_taken: bytearray) -> Iterator[Element]:
    for element in elements:
        if is_taken.find(1, element.start, element.end) < 0:
            is_taken[element.start : element.end] = b"\1" * (element.end - element.start)
            yield element


def _sentences(source: Source, elements: list[Element], words: list[Element]) -> list[Plan]:
    """The outermost sentences, then the utterances that have none, then the lines of the other text."""
    text = source.document.text
    is_inside_word = bytearray(len(text) + 1)
    for word in words:
        is_inside_word[word.start + 1 : word.end] = b"\1" * (word.end - word.start - 1)
    ranked = [e for role in (Role.SENTENCE, Role.UTTERANCE) for e in elements if source.roles.of(e) is role]
    whole = [
        element for element in ranked if not (is_inside_word[element.start] or is_inside_word[element.end])
    ]
    chosen = sorted(_without_overlap(whole, bytearray(len(text))), key=lambda element: element.start)
    plans = [Plan(element.start, element.end, element) for element in chosen]
    for before, after in pairwise([Plan(0, 0), *plans, Plan(len(text), len(text))]):
        for line in _LINE.finditer(text, before.end, after.start):
            if plans and is_inside_word[line.start()] and plans[-1].element is None:
                plans[-1].end = line.end()
            else:
                plans.append(Plan(*line.span()))
    return sorted(plans, key=lambda plan: plan.start)


class _Rows:
    """Makes the `words` of one sentence from its `parts`."""

    def __init__(self, source: Source, plan: Plan) -> None:
        self.source = source
        self.plan = plan
        self.words = plan.words
        in_text = [part for part in plan.parts if isinstance(part, Element)]
        self.plain = {element for element in in_text if source.roles.of(element) is Role.WORD}

    def make(self) -> None:
        self._add_all(self.plan.parts)
        if self.plain and not self.plan.is_respelt and (unmarked := self._unmarked_words()):
            self.plain.update(unmarked)
            self.words.clear()
            self._add_all([*self.plan.parts, *unmarked])
        self._number()

    def _add_all(self, members: list[Element | Comment]) -> None:
        starts, ends = {word.start for word in self.plain}, {word.end for word in self.plain}
        token: Word | None = None
        for member in sorted(members, key=self._place):
            is_in_token = token is not None and token.row.kind == MULTIWORD
            if isinstance(member, Comment):
                self._add_listed(member, token if is_in_token else None)
            elif token and member.start < token.element.end:
                if member in self.plain:
                    self._add(member, WORD).is_token = False
                    token.row.size += 1
            elif member in self.plain:
                token = self._add(member, MULTIWORD if self._is(member, MULTIWORD) else WORD)
            elif member.start in starts and member.end in ends:
                token = self._add(member, MULTIWORD)

    def _place(self, member: Member) -> tuple[int, bool, bool]:
        """At one position come listed words, then a multiword token, then its first word."""
        return member.start, isinstance(member, Element), member in self.plain

    def _add_listed(self, comment: Comment, multiword: Word | None) -> None:
        self.source.carried.add(comment)
        for element in comment.body.children:
            word = self._add(element, EMPTY if self._is(element, EMPTY) else WORD)
            word.is_in_text = False
            word.is_token = word.row.kind == WORD and multiword is None
            if multiword and word.row.kind == WORD:
                multiword.row.size += 1

    def _add(self, element: Element, kind: Kind) -> Word:
        self.source.carried.add(element)
        self.words.append(Word(element, Row(kind=kind, origin=element.origin)))
        return self.words[-1]

    @staticmethod
    def _is(element: Element, kind: str) -> bool:
        return (names.KIND, kind) in pairs_of(element)

    def _unmarked_words(self) -> list[Element]:
        """Text between the words, such as punctuation that a transcript passes over, becomes words too."""
        document, found = self.source.document, []
        marked = sorted((word.start, word.end) for word in self.plain)
        for (_, start), (end, _) in pairwise([(0, self.plan.start), *marked, (self.plan.end, 0)]):
            for run in _RUN.finditer(document.text, start, end):
                found.append(word := Element(names.WORD, *run.span(), document))
                word.origin = self.plan.origin
                if self.source.is_import or any(map(str.isalnum, run[0])):
                    message = f"`{run[0][:40]}` is in no word, so it is written as a word of its own"
                    self.source.report.warn(word.origin, "conllu-rule", message, "unmarked")
        return found

    def _number(self) -> None:
        """Irregular ids are kept while every row has one. A new word has none, and so renumbers them all."""
        rows = [word.row for word in self.words]
        ids = [dict(pairs_of(word.element)).get(names.WORD_ID, "") for word in self.words]
        if not all(ids):
            for row in rows:
                if row.kind == MULTIWORD and not row.size:
                    row.kind = WORD
            ids = regular_ids(rows)
        for row, row_id in zip(rows, ids, strict=True):
            row.id = self.source.cell(row_id, row.origin)
