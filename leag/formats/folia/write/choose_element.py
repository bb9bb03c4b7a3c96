"""Decides what each member of a document is in FoLiA: an annotation of its own name, or else a string.

    [s}[entity#ne in s, class = loc}[w in s, id = a}Nile{w]{entity#ne]{s]

    <s><w xml:id="a"><t>Nile</t></w>
      <entities><entity class="loc"><wref id="a" t="Nile"/></entity></entities></s>

Structure comes first, since spans need its words and strings its texts. Relations come last, when both their
ends have drafts. A comment has a text of its own, which waits in `Plan.texts` for the same treatment.
"""

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT
from leag.formats.folia.text.flatten import MARKUP_OVER_TEXT
from leag.formats.folia.words import HOLD_SPANS
from leag.formats.folia.write.comments import add_comment, add_mark
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.links import add_dependency, add_relation
from leag.formats.folia.write.plan import Entry, Plan, Text
from leag.formats.folia.write.strings import add_named_string, add_own_string
from leag.formats.folia.write.structure import around, close_gaps, nest
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Void, content_of

_REFERENCE_SIZE = 50
"""About how many bytes a `wref` takes, with its indentation."""


class ElementChooser:
    """A method `_as_…` makes a member's draft and returns True, or finds that the member does not fit."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._relations: list[tuple[LinkInsert, Holder, Text]] = []
        self._is_tiled: dict[Element, bool] = {}

    def choose_all(self, document: Body, headers: set[Member]) -> None:
        plan = self.plan
        plan.of_holder[document] = plan.root
        plan.texts.append(Text(document, plan.root, is_native=True))
        while plan.texts or self._relations:
            while plan.texts:
                self._choose_in_text(plan.texts.popleft(), headers)
            relations, self._relations = self._relations, []
            for link, father, text in relations:
                if not add_relation(plan, link, father):
                    add_named_string(plan, link, father, text)
                self._add_rest(link.body, text)

    def _choose_in_text(self, text: Text, headers: set[Member]) -> None:
        plan = self.plan
        rest = plan.rests.get(text.body)
        if not (rest or text.body.layers or text.body.text):
            return
        entries = plan.entries(text.body, rest.pairs if rest else headers)
        if text.is_native:
            nest(plan, text, entries)
            close_gaps(plan, text, entries)
        links, others = self._sort_out(entries)
        for link, father in links:
            if text.is_native and add_dependency(plan, link, father, text.top, plan.words_of(text)):
                self._add_rest(link.body, text)
            else:
                self._relations.append((link, father, text))
        for member, father in others:
            self._choose(member, father, text)
        if rest is not None:
            self._add_rest(text.body, text)

    def _sort_out(self, entries: list[Entry]) -> tuple[list[tuple[LinkInsert, Holder]], list[Entry]]:
        """Note the voids, and return the links and the other members that still need something."""
        links, others = [], []
        for entry in entries:
            member, father = entry
            if isinstance(member, Element):
                if member.attribute_body is not None or member not in self.plan.drafts:
                    others.append(entry)
            elif isinstance(member, Void):
                self.plan.voids[member.start_id] = member, father
            elif isinstance(member, LinkInsert):
                links.append((member, father))
            else:
                others.append(entry)
        return links, others

    def _choose(self, member: Member, father: Holder, text: Text) -> None:
        if member not in self.plan.drafts:
            may_be_own = text.is_native and member not in self.plan.demoted
            if not (may_be_own and self._as_own(member, father, text)):
                add_named_string(self.plan, member, father, text)
        content = content_of(member)
        if content is not None and content.attribute_body is not None:
            self._add_rest(content, text)

    def _add_rest(self, holder: Holder, text: Text) -> None:
        """What a holder's attributes have beyond names and values is a string."""
        rest = None if holder in self.plan.opaque else self.plan.rest_of(holder)
        if rest is not None:
            add_named_string(self.plan, rest.comment, holder, text)

    def _as_own(self, member: Member, father: Holder, text: Text) -> bool:
        plan = self.plan
        tag, parent = plan.names.tag(member), plan.of_holder[father]
        if isinstance(member, Comment):
            return add_comment(plan, member, tag, parent)
        if not isinstance(member, Element):
            return False
        if tag in v.SPANS or tag == "wref":
            return self._as_span(member, tag, parent, text)
        if tag in MARKUP_OVER_TEXT:
            return add_mark(plan, member, tag, parent)
        if tag in v.SUBTOKENS:
            return self._as_subtoken(member, tag, parent)
        if tag == "hiddenw" and parent.tag == "part" and parent is text.top:
            return self._as_listed(member, tag, parent)
        return tag == "str" and add_own_string(plan, member, parent, text)

    def _as_span(self, element: Element, tag: str, parent: Draft, text: Text) -> bool:
        plan, words = self.plan, self.plan.words_of(text)
        if not words.bound(element.start, element.end) or not self._is_complete(element, tag):
            return False
        if "wref" in v.HOLDS[tag] and not element.layers:
            plan.count_repeated(_REFERENCE_SIZE * words.count(element.start, element.end), element)
        if parent.tag in v.SPANS and parent.at == IN_TEXT and tag in v.HOLDS[parent.tag]:
            if not plan.may_hold(parent, tag, element):
                return False
            parent.add_item(plan.draft(tag, parent, element))
            return True
        container = _container(element, parent, text)
        if tag not in v.LAYER_OF or container is None:
            return False
        plan.join_layer(container, plan.draft(tag, container, element))
        return True

    def _is_complete(self, span: Element, tag: str) -> bool:
        """Whether a span has all that FoLiA requires of it. An imported one goes back as it came."""
        plan = self.plan
        lacks_class = tag == span.name == "semrole" and "class" not in dict(plan.pairs_of(span))
        if plan.has_header:
            if lacks_class:
                plan.report.warn(
                    span.origin, "folia-rule", "FoLiA's tools reject a `semrole` with no `class`"
                )
            return True
        inner = {plan.names.tag(child) for child in span.children if child not in plan.demoted}
        can_cite = tag == "wref" or "wref" in v.HOLDS[tag] or bool(inner & v.HOLDS[tag] & v.SPANS)
        return can_cite and not lacks_class and inner.issuperset(v.REQUIRED.get(tag, ()))

    def _as_subtoken(self, element: Element, tag: str, parent: Draft) -> bool:
        """A morpheme or a phoneme: in a comment that lists them, in a larger one, or in a word."""
        plan, layer_tag = self.plan, v.LAYER_OF[tag]
        if parent.tag == layer_tag or (parent.tag == tag and parent.options.get(keys.TEXT) == keys.NO):
            return self._as_listed(element, tag, parent)
        if parent.tag == tag:
            if not plan.has_header and not self._tiles_its_father(element):
                return False
            parent.add_item(plan.draft(tag, parent, element))
            return True
        if layer_tag not in v.HOLDS[parent.tag]:
            return False
        if any(layer.end for layer in plan.sole_layers(parent, layer_tag)):
            return False  # The word's one layer is taken by morphemes that have a text of their own.
        plan.join_layer(parent, plan.draft(tag, parent, element))
        return True

    def _as_listed(self, element: Element, tag: str, parent: Draft) -> bool:
        """One of the morphemes or hidden words that make up the text of a comment."""
        if parent.children and parent.children[-1].end > element.start:
            return False
        parent.add_child(self.plan.draft(tag, parent, element))
        parent.is_leaf = False
        return True

    def _tiles_its_father(self, element: Element) -> bool:
        """Whether an element and its siblings together have all the text of their father."""
        if not element.fathers:
            return False
        father = element.fathers[0]
        if father not in self._is_tiled:
            self._is_tiled[father] = "".join(part.text for part in father.children) == father.text
        return self._is_tiled[father]


def _container(span: Element, parent: Draft, text: Text) -> Draft | None:
    """Where a span's layer stands: in its father if that can have one, else in the nearest that can."""
    if parent.tag in HOLD_SPANS and not parent.is_leaf:
        return parent
    return next(
        (d for d in around(text, span.start, span.end) if d.tag in HOLD_SPANS and not d.is_leaf), None
    )
