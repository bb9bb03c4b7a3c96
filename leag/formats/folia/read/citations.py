"""Finds the words that a span cites, and whether its `<wref>` children go without saying.

    <w xml:id="a"><t>up</t></w>
    <entities><entity><wref id="a" t="UP"/></entity></entities>

    [entity#entities}[w, id = a}[wref in entity#entities, t = UP}up{wref#entities]{w]{entity#entities]

In LeAG a span cites a word by covering it. A `wref` shows only if it says more than that, as this one does.
"""

from itertools import pairwise

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import PairList
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.read.xml_attributes import XmlAttributeReader
from leag.formats.folia.words import Words, text_of

_WREF_ATTRIBUTES = {"id", "t"}


class Citations:
    """`repeats` says whether the references of the span at hand are expected to repeat their words in `t`."""

    def __init__(self, xml: XmlAttributeReader) -> None:
        self.xml = xml
        self.words: dict[Node, Node] = {}
        """The word of each `wref` that can be shown by covering it."""

    def place(self, span: Node, container: Node, words: Words) -> bool:
        """Give a span the extent of its words. False if none of them is in the container's text."""
        start, end, holds = container.end, container.start, v.HOLDS[span.tag]
        for child in span.children:
            covered: Node | None = None
            if child.tag == "wref" and "wref" in holds:
                covered = self._find_word(child, container, words)
            elif child.tag in v.SPANS and child.tag in holds and self.place(child, container, words):
                covered = child
            if covered is not None:
                start, end = min(start, covered.start), max(end, covered.end)
        span.body, span.start, span.end = container.body, start, end
        span.at = IN_TEXT if start < end else 0
        span.is_leaf, span.content = True, None
        return start < end

    def _find_word(self, reference: Node, container: Node, words: Words) -> Node | None:
        attrs = reference.attrs
        word = self.xml.index.by_id.get(attrs.get("id", ""))
        if word is None or word not in words.ranks or not container.start <= word.start < container.end:
            return None
        if reference.children or attrs.get("t") == "" or not attrs.keys() <= _WREF_ATTRIBUTES:
            return None
        self.words[reference] = word
        return word

    def has_reference(self, span: Node, repeats: bool) -> bool:
        """Whether a span, or one inside it, has a reference that is as expected."""
        for child in span.children:
            if child in self.words:
                if ("t" in child.attrs) == repeats:
                    return True
            elif child.tag in v.SPANS and child.at == IN_TEXT and self.has_reference(child, repeats):
                return True
        return False

    def text_pairs(self, reference: Node, repeats: bool) -> PairList:
        """What a `wref` says of its word's text, unless that is as expected."""
        stated = reference.attrs.get("t", "")
        if not (stated or repeats) or self.xml.is_compiled(reference):
            return []
        if stated == text_of(self.words[reference]):
            return [] if repeats else [("t", keys.AUTO)]
        return [(keys.forced_key("t") if stated == keys.AUTO else "t", stated)]

    def are_implied(
        self, span: Node, children: list[Node], inner: list[Node], words: Words, repeats: bool
    ) -> bool:
        """Whether the writer would give a span just these references, so placed among its `inner` spans."""
        cited = []
        for child in children:
            if word := self.words.get(child):
                if self.text_pairs(child, repeats):
                    return False
                cited.append(word)
        if cited != words.uncovered(span, inner):
            return False
        return not inner or self._are_in_text_order(children, inner)

    def _are_in_text_order(self, children: list[Node], inner: list[Node]) -> bool:
        """Only syntactic units share an order with the references beside them."""
        units = {node for node in inner if node.tag == "su"}
        starts = [self.words.get(n, n).start for n in children if n in self.words or n in units]
        return all(a < b for a, b in pairwise(starts))
