"""Makes the cells HEAD, DEPREL and DEPS of the links between words."""

from bisect import bisect_left
from typing import NamedTuple

from leag.formats.conllu import names
from leag.formats.conllu.records import (
    BLANK,
    ROOT,
    WORD,
    Row,
    implied_deprel,
    implied_roots,
)
from leag.formats.conllu.write.plan import Plan
from leag.formats.conllu.write.source import Source
from leag.model.parts import Element, Holder, LinkInsert, Member, Void
from leag.model.roles.naming import Role, without_speaker

_RELATION_NAMES = (names.DEPREL, "rel", "class")
"""The attributes that are taken for the relation, though they do not have that role."""


class _Arc(NamedTuple):
    head: Row
    relation: str


class HeadWriter:
    def __init__(self, source: Source, plans: list[Plan], listed_words: list[Element]) -> None:
        self.source = source
        words = [(plan, word) for plan in plans for word in plan.words]
        self.rows: dict[Holder, Row] = {word.element: word.row for _, word in words}
        self.plans = {word.row: plan for plan, word in words}
        self.in_text = [word for _, word in words if word.is_in_text and word.row.kind == WORD]
        self.basic: dict[Row, _Arc] = {}
        self.enhanced: dict[Row, list[_Arc]] = {}
        self._phrases: dict[Element, list[Row]] = {}
        self.owners: dict[str | None, Holder] = {}
        """For each ID at which links may end, what holds it."""
        self._add_all([*source.members, *(member for word in listed_words for member in word.members())])
        self._attach_phrases()

    def _add_all(self, members: list[Member]) -> None:
        links = []
        for member in members:
            if isinstance(member, Void):
                self.owners[member.start_id] = member.homes[0].father
            elif isinstance(member, LinkInsert) and self._is_dependency(member):
                links.append(member)
        # The links between single words tell which word heads a phrase, so they come first.
        for link in sorted(links, key=lambda link: not self._joins_words(link)):
            self._add(link)

    def _is_dependency(self, link: LinkInsert) -> bool:
        is_named_so = without_speaker(link.name) in (names.HEAD, names.DEPS)
        return is_named_so or self.source.roles.of(link) is Role.DEPENDENCY

    def _joins_words(self, link: LinkInsert) -> bool:
        return link.homes[0].father in self.rows and self.owners.get(link.target) in self.rows

    def _add(self, link: LinkInsert) -> None:
        row, head = self._row_for(link.homes[0].father), self._row_for(self.owners.get(link.target))
        if row is None or head is None:
            return
        if self.plans[row] is not self.plans[head]:
            message = f"this link is left out, since `{link.target}` is in another sentence"
            self.source.report.warn(link.origin, "not-carried", message, topic="another sentence")
        elif without_speaker(link.name) == names.DEPS:
            self.enhanced.setdefault(row, []).append(_Arc(head, self._relation(link)))
        elif row in self.basic:
            self.source.report.warn(
                link.origin, "not-carried", "a word has one head, so this link is left out"
            )
        else:
            self.basic[row] = _Arc(head, self._relation(link))
        self.source.carried.add(link)

    def _row_for(self, owner: Holder | None) -> Row | None:
        """The word at an end of a link. For a phrase it is the first whose head is not in the phrase."""
        if owner in self.rows:
            return self.rows[owner]
        if not isinstance(owner, Element) or owner.chronology is not self.source.document:
            return None
        if owner not in self._phrases:
            first = bisect_left(self.in_text, owner.start, key=lambda word: word.element.start)
            last = bisect_left(self.in_text, owner.end + 1, key=lambda word: word.element.end)
            inside = {word.row: None for word in self.in_text[first:last]}
            self._phrases[owner] = [
                r for r in inside if r not in self.basic or self.basic[r].head not in inside
            ]
        return next(iter(self._phrases[owner]), None)

    def _attach_phrases(self) -> None:
        """Some parsers take `Nova Zembla` for one node. In UD its further words hang from the first."""
        for rows in self._phrases.values():
            for row in rows[1:]:
                if row not in self.basic and self.plans[row] is self.plans[rows[0]]:
                    self.basic[row] = _Arc(rows[0], "flat")
                    message = "a dependency ends at several words, so they are joined to the first as `flat`"
                    self.source.report.warn(row.origin, "conllu-rule", message)

    def _relation(self, link: LinkInsert) -> str:
        source, relation = self.source, None
        for name, value in source.attributes(link.body, link.origin):
            if relation is None and (
                without_speaker(name) in _RELATION_NAMES or source.role_of(name) is Role.RELATION
            ):
                relation = source.cell(value, link.origin, "_")
            else:
                source.lose_attribute(name, link.origin)
        if link.body.text or link.body.layers:
            source.lose("what is inside the links", link.name, link.origin)
        if source.is_import:
            return BLANK if relation is None else relation
        return relation or "dep"

    def fill(self, rows: list[Row], stated: dict[Row, set[str]]) -> None:
        """`stated` has the cells of each row that its attributes have filled."""
        heads = {self.basic[row].head for row in rows if row in self.basic}
        roots = implied_roots(rows, heads, is_parsed=bool(self.basic))
        places = {row: index for index, row in enumerate(rows)}
        for row in rows:
            self._fill_head(row, stated[row], is_root=row in roots)
            if row in self.enhanced:
                arcs = sorted(self.enhanced[row], key=lambda arc: (places[arc.head], arc.relation))
                items = [f"{arc.head.id}:{arc.relation}" for arc in arcs]
                row.deps = "|".join(items if row.deps == BLANK else [row.deps, *items])
            elif names.DEPS not in stated[row]:
                row.deps = self.source.header.implied_deps(row)

    def _fill_head(self, row: Row, stated: set[str], *, is_root: bool) -> None:
        arc = self.basic.get(row)
        if arc is None:
            if is_root and names.HEAD not in stated:
                row.head = ROOT
            if names.DEPREL not in stated:
                row.deprel = implied_deprel(row.head)
        elif arc.head is row and not self.source.is_import:
            # Some parsers mark the root as its own head.
            row.head, row.deprel = ROOT, implied_deprel(ROOT)
        else:
            row.head, row.deprel = arc.head.id, arc.relation
