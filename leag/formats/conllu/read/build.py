"""Makes the document: an element for each sentence and word, and a link for each dependency.

The words of `don't` spell their token, so they are elements, under a graft `mwt`. Those of `du` do not.
They stand in a comment after it, as do empty nodes, and a table shows such a comment as starred rows:

    | du  | kind = multiword
    | *de |
    | *le |
"""

import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from leag.base.names import nfc, spell
from leag.formats.conllu import names
from leag.formats.conllu.header import Header
from leag.formats.conllu.read.attributes import CellReader, sentence_pairs
from leag.formats.conllu.read.place import Line, Token, shown_form
from leag.formats.conllu.records import (
    BLANK,
    EMPTY,
    MULTIWORD,
    ROOT,
    WORD,
    Row,
    implied_deprel,
    implied_roots,
    regular_ids,
)
from leag.formats.conllu.spacing import ONE_SPACE, Spacing
from leag.formats.shared.report import Report
from leag.model.document import Document
from leag.model.edit import attach_all, give_only_layer
from leag.model.order import arrange
from leag.model.parts import Body, Comment, Element, LinkInsert, Member, Pairs, Void

_Arc = tuple[Row, str]
"""A head, and the relation to it."""

_LONGEST_ID = 16


def build(header: Header, lines: list[Line], report: Report) -> Document:
    document = Document("\n".join([line.text for line in lines]))
    words = _WordBuilder(document, header)
    links = _LinkBuilder(header, is_parsed=any(_has_links(line.sentence.rows) for line in lines))
    members: list[Member] = [Comment(names.HEADER, 0, Body(names.HEADER, "", header.pairs()))]
    start = 0
    for line in lines:
        sentence = Element(
            names.SENTENCE, start, start + len(line.text), document, sentence_pairs(line, header)
        )
        sentence.origin = line.sentence.origin
        elements = words.fill(sentence, line)
        _keep_irregular_ids(line.sentence.rows, elements, report)
        links.link(line.sentence.rows, elements)
        members.append(sentence)
        start = sentence.end + 1
    give_only_layer(document, members)
    return document


def _has_links(rows: list[Row]) -> bool:
    return not {row.id for row in rows}.isdisjoint(row.head for row in rows)


def _keep_irregular_ids(rows: list[Row], elements: dict[Row, Element], report: Report) -> None:
    for row, regular in zip(rows, regular_ids(rows), strict=True):
        if row.id != regular or (row.kind == MULTIWORD and not row.size):
            message = f"the ids of the sentence are out of sequence. They are kept as `{names.WORD_ID}`"
            if row is not rows[0] and row.id.partition("-")[0] == "1":
                message += ". If a new sentence starts here, put a blank line before it and its comments"
            elif row is rows[0]:
                message += ". If the sentence starts further up, remove the blank line before this one"
            report.warn(row.origin, "conllu-rule", message)
            for each in rows:
                elements[each].pairs += ((names.WORD_ID, each.id),)
            return


class _WordBuilder:
    def __init__(self, document: Document, header: Header) -> None:
        self.document = document
        self.cells = CellReader(header)
        self.elements: dict[Row, Element] = {}

    def fill(self, sentence: Element, line: Line) -> dict[Row, Element]:
        """Give a sentence its words, and return the element for each row."""
        self.elements = {}
        members: list[Member] = [*self._listed(line.first_nodes, sentence.start)]
        multiwords = []
        offset = sentence.start
        for token in line.tokens:
            start = offset + token.start
            element = self._element(token.row, token.text, start, self.document, token.spacing)
            if not token.followers and token.row.kind == WORD:
                members.append(element)
            elif _is_spelt_by_words(token):
                element.name = names.MWT
                multiwords.append(element)
                members += self._words_in_text(token.followers, start)
            else:
                _state_kind(element, token.row)
                members += (element, *self._listed(token.followers, element.end))
        give_only_layer(sentence, members)
        if multiwords:
            attach_all(sentence.new_layer(names.MWT), multiwords)
        return self.elements

    def _element(self, row: Row, text: str, start: int, body: Body, spacing: Spacing = ONE_SPACE) -> Element:
        pairs = self.cells.pairs(row, spacing)
        if text != row.form:
            pairs += (("form", row.form),)
        element = self.elements[row] = Element(names.WORD, start, start + len(text), body, pairs)
        element.origin = row.origin
        return element

    def _words_in_text(self, rows: Sequence[Row], start: int) -> list[Member]:
        members: list[Member] = []
        empty_nodes: list[Row] = []
        for row in rows:
            if row.kind == EMPTY:
                empty_nodes.append(row)
            else:
                members += (
                    *self._listed(empty_nodes, start),
                    self._element(row, row.form, start, self.document),
                )
                empty_nodes, start = [], start + len(row.form)
        return [*members, *self._listed(empty_nodes, start)]

    def _listed(self, rows: Sequence[Row], position: int) -> list[Comment]:
        """The comment for rows that are not in the text, or none if there are none."""
        if not rows:
            return []
        body = Body(names.WORD, " ".join(map(shown_form, rows)))
        words: list[Member] = []
        start = 0
        for row in rows:
            words.append(word := self._element(row, shown_form(row), start, body))
            _state_kind(word, row)
            start = word.end + 1
        give_only_layer(body, words)
        comment = Comment(names.WORD, position, body)
        comment.origin = rows[0].origin
        return [comment]


def _state_kind(element: Element, row: Row) -> None:
    if row.kind != WORD:
        element.pairs += ((names.KIND, row.kind),)


def _is_spelt_by_words(token: Token) -> bool:
    words = [row for row in token.followers if row.kind == WORD]
    if not words or token.followers[0] is not words[0] or any(row.form != shown_form(row) for row in words):
        return False
    return "".join([row.form for row in words]) == token.text


class _LinkBuilder:
    """A word at which links end has its lemma as its ID, with a number if that is taken: `say`, `say2`."""

    def __init__(self, header: Header, *, is_parsed: bool) -> None:
        self.header = header
        self.is_parsed = is_parsed
        self._uses: dict[str, int] = {}

    def link(self, rows: list[Row], elements: dict[Row, Element]) -> None:
        by_id = {row.id: row for row in reversed(rows)}
        heads = {row: by_id[row.head] for row in rows if row.head in by_id}
        targets = set(heads.values())
        roots = implied_roots(rows, targets, is_parsed=self.is_parsed)
        for row in rows:
            if row not in heads:
                elements[row].pairs += _stated_head(row, ROOT if row in roots else BLANK)
        enhanced = self._enhanced_arcs(rows, by_id, elements)
        targets.update(head for arcs in enhanced.values() for head, _ in arcs)
        ids = {row: self._new_id(row) for row in rows if row in targets}
        for row, word in elements.items():
            # The marks are made in the order of their spelling, which `arrange` would take long to find.
            marks = _enhanced_links(word, enhanced[row], ids) if row in enhanced else []
            if row in heads:
                marks.append(_link(names.HEAD, word, ids[heads[row]], row.deprel))
            if row in ids:
                marks.append(Void(word.start, ids[row]))
            if marks:
                give_only_layer(word, marks)
        for row, arcs in enhanced.items():
            if len(dict(arcs)) < len(arcs):  # Two links to one head are told apart by their relations.
                arrange(elements[row].layers[0])

    def _enhanced_arcs(
        self, rows: list[Row], by_id: dict[str, Row], elements: dict[Row, Element]
    ) -> dict[Row, list[_Arc]]:
        """Those of the rows whose DEPS does not go without saying. What is no arc becomes an attribute."""
        enhanced = {}
        for row in rows:
            if row.deps != self.header.implied_deps(row):
                stated, enhanced[row] = _split_deps(row.deps, by_id)
                elements[row].pairs += stated
        return enhanced

    def _new_id(self, row: Row) -> str:
        stem = _stem(row.form if row.lemma == BLANK else row.lemma)
        name, count = stem, self._uses.get(stem, 0)
        while name in self._uses:
            count += 1
            name = f"{stem}.{count}" if stem[-1].isdigit() else f"{stem}{count}"
        self._uses[stem], self._uses[name] = count, 1
        return name


def _stem(form: str) -> str:
    """The letters, marks and digits of a form, which need no quotes in a tag."""
    if not form.isalnum():
        form = "".join(letter for letter in form if unicodedata.category(letter)[0] in "LMN")
    return nfc(form[:_LONGEST_ID]) or names.WORD


def _enhanced_links(word: Element, arcs: list[_Arc], ids: dict[Row, str]) -> list[Member]:
    in_order = sorted(arcs, key=lambda arc: spell(ids[arc[0]]))
    return [_link(names.DEPS, word, ids[head], relation) for head, relation in in_order]


def _link(name: str, source: Element, target: str, relation: str) -> LinkInsert:
    link = LinkInsert(name, source.start, target, Body(name, "", _relation_pairs(relation)))
    link.origin = source.origin
    return link


@lru_cache(maxsize=1024)
def _relation_pairs(relation: str) -> Pairs:
    return () if relation == BLANK else ((names.DEPREL, relation),)


def _stated_head(row: Row, implied_head: str) -> Pairs:
    """The attributes for the HEAD and DEPREL of a row with no link, where they do not go without saying."""
    pairs: Pairs = () if row.head == implied_head else ((names.HEAD, row.head),)
    return pairs if row.deprel == implied_deprel(row.head) else (*pairs, (names.DEPREL, row.deprel))


def _split_deps(cell: str, by_id: dict[str, Row]) -> tuple[Pairs, list[_Arc]]:
    """The attribute and the links for DEPS. `0:root` stays an attribute, and so does a cell with a fault."""
    items = cell.split("|")
    to_root = [item for item in items if item.startswith(f"{ROOT}:")]
    found = []
    for item in items[len(to_root) :]:
        head, _, relation = item.partition(":")
        if head == ROOT or head not in by_id or not relation:
            return ((names.DEPS, cell),), []
        found.append((by_id[head], relation))
    if len(found) > 1 and found != sorted(found, key=lambda one: (one[0].origin, one[1])):
        return ((names.DEPS, cell),), []
    return (((names.DEPS, "|".join(to_root)),) if to_root else ()), found
