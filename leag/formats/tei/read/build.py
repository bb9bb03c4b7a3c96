"""Makes the members of a document from measured nodes, with the wholes and the links that were found.

Empty elements at one place, such as `<pb/><lb/>`, have an order in the file. In LeAG they are sorted by their
spelling. Where the two differ, IDs chain them: `[pb, ID = -> 1 ; ][lb, ID = 1 -> ; ]`.
"""

from collections.abc import Callable, Mapping
from itertools import groupby, pairwise

from leag.formats.shared.layers import PendingLayers
from leag.formats.shared.report import Report
from leag.formats.tei.layout import INDENT
from leag.formats.tei.nodes import XML_ID, Form, Node
from leag.formats.tei.read.links import Link, warn_of_lost_link
from leag.formats.tei.read.measure import Measurer
from leag.formats.tei.read.spelling import Speller
from leag.formats.tei.read.wholes import Whole
from leag.model.document import Document
from leag.model.edit import attach_all
from leag.model.fingerprints import insert_spelling, member_structure
from leag.model.order import insert_in_order
from leag.model.parts import (
    Body,
    Comment,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Pairs,
    Void,
    content_of,
)

Numbering = Callable[[Node, int], int]
"""Given the first node of a chain of IDs, and the next free number, the number that the chain starts with."""


class Builder:
    def __init__(self, speller: Speller, measurer: Measurer, remaining_pairs: Mapping[Node, Pairs]) -> None:
        self.speller = speller
        self.measurer = measurer
        self.content = measurer.layout.content
        self.remaining_pairs = remaining_pairs
        self.document = Document(measurer.texts.get(self.content, ""))
        self.wholes: dict[Node, Element] = {}
        self.voids: dict[Node, Void] = {}
        self._runs: list[list[Node]] = []
        """The comments that share a place, inner ones first."""

    def member(self, node: Node, chronology: Body) -> Member:
        name, pairs = self.speller.spell(node)
        pairs = self.remaining_pairs.get(node, pairs)
        if node in self.measurer.exceptions:
            pairs += ((INDENT, self.measurer.exceptions[node]),)
        member: Member
        if node.form is Form.ELEMENT:
            member = Element(name, node.start, node.end, chronology, pairs)
            if node.children:
                self._fill(member, node, chronology)
        elif node is self.content:
            member = Comment(name, node.start, Body(name, "", pairs))
            self._fill(self.document, node, self.document)
        else:
            body = Body(name, self.measurer.texts.get(node, ""), pairs)
            member = Comment(name, node.start, body)
            if node.children:
                self._fill(body, node, body)
        member.origin = node.line
        node.member = member
        return member

    def _fill(self, holder: Holder, node: Node, chronology: Body) -> None:
        children = _shown_children(node)
        if not children:
            return
        attach_all(holder.new_layer(""), [self.member(child, chronology) for child in children])
        comments = [child for child in children if child.form is Form.COMMENT]
        if len(comments) > 1:
            runs = (list(run) for _, run in groupby(comments, key=lambda comment: comment.start))
            self._runs += (run for run in runs if len(run) > 1)

    def add_wholes(self, wholes: list[Whole]) -> None:
        grafts = PendingLayers()
        for whole in wholes:
            # The father may since have turned out to be a fragment itself.
            shown = (node for node in (whole.father, *whole.father.ancestors()) if node.member is not None)
            father = self._holder(next(shown))
            assert isinstance(father, Element | Body)
            chronology = father.chronology if isinstance(father, Element) else father
            element = Element(whole.name, whole.start, whole.end, chronology, whole.pairs)
            element.origin = whole.node.line
            self.wholes[whole.node] = element
            grafts.add(father, whole.colour, element)
        grafts.make_layers()

    def add_links(self, links: list[Link], report: Report) -> None:
        """A link starts where its source does, and ends at a void that is named after its target's id."""
        for link in links:
            source, target = self._holder(link.source), self._holder(link.target)
            if source is None or target is None:
                warn_of_lost_link(link.node, report)
                continue
            void_id = self._void_id(link.target)
            if link.target not in self.voids:
                void = self.voids[link.target] = Void(target.start, void_id)
                void.origin = link.target.line
                insert_in_order(own_layer(target), void)
            insert = LinkInsert(link.name, source.start, void_id, Body(link.name, "", link.pairs))
            insert.origin = link.node.line
            link.node.member = insert
            insert_in_order(own_layer(source), insert)

    def _void_id(self, target: Node) -> str:
        """The id, less that of the file where it starts with it: `s1.t4` for `minutes-1998.s1.t4`."""
        name = target.get(XML_ID) or ""
        root = [target, *target.ancestors()][-2]
        short = name.removeprefix(f"{root.get(XML_ID)}.")
        return name if short in self.speller.index.by_id else short

    def _holder(self, node: Node) -> Holder | None:
        if node is self.content:
            return self.document
        return self.wholes.get(node) if node.member is None else content_of(node.member)

    def chain_comments(self, numbering: Numbering) -> None:
        """This comes last, since all that a comment holds is part of its spelling."""
        taken = {void.start_id for void in self.voids.values()}
        number = 1
        for run in self._runs:
            comments = [node.member for node in run if node.member is not None]
            if _are_sorted(comments):
                continue
            number = numbering(run[0], number)
            for earlier, later in pairwise(comments):
                while str(number) in taken:
                    number += 1
                earlier.end_id = later.start_id = str(number)
                taken.add(str(number))
                number += 1


def own_layer(holder: Holder) -> Layer:
    return next((layer for layer in holder.layers if layer.colour == ""), None) or holder.new_layer("")


def _shown_children(node: Node) -> list[Node]:
    shown = []
    for child in node.children:
        if child.form is Form.NONE:
            shown += _shown_children(child)
        else:
            shown.append(child)
    return shown


def _are_sorted(comments: list[Member]) -> bool:
    for (first, first_spelling), (second, second_spelling) in pairwise(
        (c, insert_spelling(c)) for c in comments
    ):
        if first_spelling > second_spelling:
            return False
        if first_spelling == second_spelling and member_structure(first, {}) > member_structure(second, {}):
            return False
    return True
