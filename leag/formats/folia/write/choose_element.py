"""Decides what each member of a document is in FoLiA: an annotation of its own name, or else a string.

FoLiA nests by place alone, so structure is nested by place, whoever the fathers are.
"""

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.header import RAW_NAMES, raw_element
from leag.formats.folia.nodes import IN_TEXT, RAW, XML_ID
from leag.formats.folia.text.flatten import MARKUP_OVER_TEXT
from leag.formats.folia.words import HOLD_SPANS, Words
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.links import add_dependency, add_relation
from leag.formats.folia.write.plan import Plan, Text
from leag.formats.folia.write.structure import around, close_gaps, nest
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Quote, Void, content_of

_HOSTS = frozenset(tag for tag in v.BODIES | v.STRUCTURE | {"hiddenw"} if {"str", "t"} <= v.HOLDS[tag])
_FREE_COMMENTS = v.STRUCTURE | v.BREAKS | v.words("comment desc gap hiddenw original suggestion t-gap t-hbr")
"""The comments that are FoLiA's own in any document. Others make sense only beside what an import gave."""
_REFERENCE_SIZE = 50
"""About how many bytes a `wref` takes, with its indentation."""
_TEXT_HOLDERS = v.MARKUP | v.CONTENT
_TAKE_NO_TEXT = v.SUBTOKENS | v.LAYERS | v.SPANS
"""The text of structure in one of these is not part of its own."""
_WITHOUT_CONTENT = v.SPANS | v.PROSE | v.LAYERS


class ElementChooser:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.words: dict[Body | None, Words] = {}
        self._tiled: dict[Element, bool] = {}

    def place_all(self, document: Body, root: Draft, headers: set[Member]) -> None:
        plan = self.plan
        plan.of_holder[document] = root
        plan.texts.append(Text(document, root, True))
        while plan.texts or plan.links:
            while plan.texts:
                self._place_text(plan.texts.popleft(), headers)
            links, plan.links = plan.links, []
            for link, father, text in links:
                if not add_relation(plan, link, father):
                    self._as_string(link, father, text)
                self._add_rest(link.body, text)

    def _place_text(self, text: Text, headers: set[Member]) -> None:
        plan = self.plan
        rest = plan.rests.get(text.body)
        if not (rest or text.body.layers or text.body.text):
            return
        entries = plan.entries(text.body, rest.pairs if rest else headers)
        if text.is_native:
            nest(plan, text, entries)
            close_gaps(plan, text, entries)
        links, others = [], []
        for entry in entries:
            member = entry[0]
            if isinstance(member, Void):
                plan.voids[member.start_id] = member, entry[1]
            elif isinstance(member, LinkInsert):
                links.append((member, entry[1]))
            elif not (
                isinstance(member, Element) and member.attribute_body is None and member in plan.drafts
            ):
                others.append(entry)
        for link, father in links:
            if text.is_native and add_dependency(plan, link, father, text.top, self._words(text)):
                self._add_rest(link.body, text)
            else:
                plan.links.append((link, father, text))
        for member, father in others:
            is_placed = member in plan.drafts or (
                text.is_native and member not in plan.demoted and self._as_own(member, father, text)
            )
            if not is_placed:
                self._as_string(member, father, text)
            if (content := content_of(member)) is not None and content.attribute_body is not None:
                self._add_rest(content, text)
        if rest is not None:
            self._add_rest(text.body, text)

    def _add_rest(self, holder: Holder, text: Text) -> None:
        rest = None if holder in self.plan.opaque else self.plan.rest_of(holder)
        if rest is not None:
            self._as_string(rest.comment, holder, text)

    def _words(self, text: Text) -> Words:
        if text.body not in self.words:
            self.words[text.body] = Words(text.top)
        return self.words[text.body]

    def _as_own(self, member: Member, father: Holder, text: Text) -> bool:
        plan = self.plan
        tag, parent = plan.names.tag(member), plan.of_holder[father]
        if isinstance(member, Comment):
            return self._as_comment(member, tag, parent)
        if not isinstance(member, Element):
            return False
        if tag in v.SPANS or tag == "wref":
            return self._as_span(member, tag, parent, text)
        if tag in MARKUP_OVER_TEXT:
            return self._as_mark(member, tag, parent)
        if tag in v.SUBTOKENS:
            return self._as_part(member, tag, parent)
        if tag == "hiddenw" and parent.tag == "part" and parent is text.top:
            return self._as_entry(member, tag, parent)
        if tag != "str":
            return False
        host = parent if "str" in v.HOLDS[parent.tag] and parent.tag != "str" else self._host(member, text)
        if host is not None:
            plan.count_repeated(member.end - member.start, member)
            host.add_item(plan.draft(tag, host, member))
            host.hosts = host.hosts or not plan.is_imported
        return host is not None

    def _as_span(self, element: Element, tag: str, parent: Draft, text: Text) -> bool:
        plan, words = self.plan, self._words(text)
        if not words.bound(element.start, element.end):
            return False
        if not plan.is_imported and not self._is_complete(element, tag):
            return False
        if tag == element.name == "semrole" and "class" not in dict(plan.pairs_of(element)):
            plan.report.warn(element.origin, "folia-rule", "FoLiA's tools reject a `semrole` with no `class`")
        if "wref" in v.HOLDS[tag] and not element.layers:
            plan.count_repeated(_REFERENCE_SIZE * words.count(element.start, element.end), element)
        if parent.tag in v.SPANS and parent.at == IN_TEXT and tag in v.HOLDS[parent.tag]:
            if not plan.may_hold(parent, tag, element):
                return False
            parent.add_item(plan.draft(tag, parent, element))
            return True
        container: Draft | None = parent
        if parent.tag not in HOLD_SPANS or parent.is_leaf:
            inward = around(text, element.start, element.end)
            container = next(
                (d for d in reversed(list(inward)) if d.tag in HOLD_SPANS and not d.is_leaf), None
            )
        if tag not in v.LAYER_OF or container is None:
            return False
        plan.join_layer(container, plan.draft(tag, container, element))
        return True

    def _is_complete(self, element: Element, tag: str) -> bool:
        """Whether a span that was not imported has all that FoLiA requires of it."""
        plan = self.plan
        inner = {plan.names.tag(child) for child in element.children if child not in plan.demoted}
        if tag != "wref" and "wref" not in v.HOLDS[tag] and not inner & v.HOLDS[tag] & v.SPANS:
            return False
        has_class = tag != "semrole" or element.name != tag or "class" in dict(plan.pairs_of(element))
        return has_class and v.REQUIRED.get(tag, frozenset()) <= inner

    def _as_mark(self, member: Element | Comment, tag: str, parent: Draft) -> bool:
        has_text = parent.repeats or (parent.is_leaf and parent.end > parent.start)
        is_holder = parent.tag in _TEXT_HOLDERS or (has_text and parent.tag not in _WITHOUT_CONTENT)
        if not is_holder or parent.tag == "wref" or (parent.is_named and parent.tag == "str"):
            return False
        outer = parent.tag if parent.tag in _TEXT_HOLDERS else self.plan.conventions.text_tag
        if tag not in v.HOLDS[outer] and tag not in RAW_NAMES and not self.plan.is_misplaced(member):
            return False
        if parent.marks is None:
            parent.marks = []
        parent.marks.append(self._new(tag, parent, member))
        return True

    def _as_part(self, element: Element, tag: str, parent: Draft) -> bool:
        plan = self.plan
        is_list = parent.tag == v.LAYER_OF[tag] or (
            parent.tag == tag and parent.options.get(keys.TEXT) == keys.NO
        )
        if is_list:
            return self._as_entry(element, tag, parent)
        if parent.tag == tag:
            if not plan.is_imported and not (element.fathers and self._is_tiled(element.fathers[0])):
                return False
            parent.add_item(plan.draft(tag, parent, element))
        elif v.LAYER_OF[tag] in v.HOLDS[parent.tag]:
            if any(layer.end for layer in self._sole_layers(parent, v.LAYER_OF[tag])):
                return False
            plan.join_layer(parent, plan.draft(tag, parent, element))
        return element in plan.drafts

    def _sole_layers(self, parent: Draft, tag: str) -> list[Draft]:
        """The layers that leave no room for another: libfolia allows a word one `morphology` of a set."""
        if not self.plan.suits_libfolia or tag != "morphology" or parent.layers is None:
            return []
        return [layer for layer in parent.layers.values() if layer.tag == tag and "set" not in layer.attrs]

    def _as_entry(self, element: Element, tag: str, parent: Draft) -> bool:
        """One of the morphemes or hidden words that make up the text of a comment."""
        if parent.children and parent.children[-1].end > element.start:
            return False
        parent.children.append(self.plan.draft(tag, parent, element))
        parent.is_leaf = False
        return True

    def _is_tiled(self, element: Element) -> bool:
        if element not in self._tiled:
            self._tiled[element] = "".join(part.text for part in element.children) == element.text
        return self._tiled[element]

    def _as_comment(self, comment: Comment, tag: str, parent: Draft) -> bool:
        plan, body = self.plan, comment.body
        if not (plan.is_imported or tag in _FREE_COMMENTS or plan.names.is_inferred(comment)):
            return False
        inner = tag if tag in v.MARKUP else tag.removeprefix(v.IN_CONTENT)
        if tag.startswith(v.IN_CONTENT) and (inner in v.HOLDS or inner in RAW_NAMES):
            is_fit = inner in RAW_NAMES or (inner not in MARKUP_OVER_TEXT if body.text else True)
            is_apart = inner in v.RUNNING and plan.is_misplaced(comment)
            takes_text = is_apart or self._takes_text(comment, inner, parent)
            return is_fit and takes_text and self._as_mark(comment, inner, parent)
        if parent.tag in _TEXT_HOLDERS or parent.raw is not None:
            return False
        if tag in RAW_NAMES:
            parent.add_item(self._new(tag, parent, comment))
            return True
        if tag not in v.HOLDS or not self._takes_text(comment, tag, parent):
            return False
        if self._is_second_text(comment, tag) and not plan.is_misplaced(comment):
            return False
        if tag in v.LAYERS and tag in v.HOLDS[parent.tag]:
            if comment.text and self._sole_layers(parent, tag):
                return False
            self._as_layer(comment, tag, parent)
        elif plan.may_hold(parent, tag, comment):
            if tag in v.BREAKS and parent.is_leaf and parent.end > parent.start and not parent.options:
                return False
            parent.add_item(self._new(tag, parent, comment))
        return comment in plan.drafts

    def _is_second_text(self, comment: Comment, tag: str) -> bool:
        """Whether it would be a `<t>` of the class that the text itself has, and so contradict it."""
        conventions = self.plan.conventions
        if tag != conventions.text_tag:
            return False
        stated = dict(self.plan.pairs_of(comment.body)).get("class", conventions.text_class)
        return (stated or "current") == conventions.text_class

    def _takes_text(self, comment: Comment, tag: str, parent: Draft) -> bool:
        """Whether the element has a place for the comment's text, apart from the text round it."""
        if not comment.text or tag in RAW_NAMES:
            return True
        if tag == "part" and {self.plan.names.tag(child) for child in comment.body.children} == {"hiddenw"}:
            return True
        if tag in v.RUNNING:
            return (parent.tag == "str" and parent.at == IN_TEXT) or parent.tag in _TAKE_NO_TEXT
        if tag in v.PROSE:
            return not comment.body.layers
        if (tag in v.SUBTOKEN_LAYERS or self.plan.is_imported) and comment.body.children:
            return True
        is_stated = self.plan.is_imported and (keys.TEXT, keys.YES) in self.plan.pairs_of(comment.body)
        return "t" in v.HOLDS[tag] or tag in _TEXT_HOLDERS or is_stated

    def _as_layer(self, comment: Comment, tag: str, parent: Draft) -> None:
        """It may be the layer that spans over the text have already joined."""
        draft = self._new(tag, parent, comment)
        layers = parent.layers = parent.layers or {}
        number = int(draft.options.get(keys.LAYER, 1))
        while (found := layers.get((tag, number))) is not None and (found.source or comment.text):
            number += 1
        for item in found.items or () if found else ():
            item.parent = draft
            draft.add_item(item)
        layers[tag, number] = draft

    def _new(self, tag: str, parent: Draft, member: Element | Comment) -> Draft:
        plan = self.plan
        if tag in RAW_NAMES and isinstance(member, Comment):
            draft = plan.drafts[member] = Draft(RAW, {}, parent)
            draft.source, draft.raw, draft.at = member, raw_element(member, tag, plan.report), member.start
            order = member.attributes.get(keys.ORDER, "")
            if keys.is_number(order):
                draft.options = {keys.ORDER: order}
                if tag == "foreign-data":
                    del draft.raw.attrib[keys.ORDER]
            plan.opaque.add(member.body)
            return draft
        draft = plan.draft(tag, parent, member)
        if isinstance(member, Comment):
            plan.texts.append(Text(member.body, draft, True))
        return draft

    def _host(self, member: Member, text: Text) -> Draft | None:
        return next(
            (d for d in reversed(list(around(text, member.start, member.end))) if d.tag in _HOSTS), None
        )

    def _as_string(self, member: Member, father: Holder, text: Text) -> None:
        """What FoLiA has no name for is a string whose class is its name."""
        plan, top = self.plan, text.top
        if isinstance(member, Element):
            host = self._host(member, text) if text.is_native else top.parent
            if host is None and top.source is not None:
                plan.failed.add(top.source)
        else:
            host = plan.of_holder.get(father, top)
        while host is not None and not (host.tag in _HOSTS or (host.tag in v.SUBTOKENS and host.is_leaf)):
            host = host.parent
        host = host or plan.of_holder[next(iter(plan.of_holder))]
        assert isinstance(host, Draft)
        is_element = isinstance(member, Element)
        plan.count_repeated(member.end - member.start, member)
        host.add_item(
            draft := plan.draft("str", host, member, v.ELEMENT_SET if is_element else v.COMMENT_SET)
        )
        draft.is_cited = True
        draft.attrs.pop(XML_ID, None)  # Strings cite each other, so a faulty id is left to a hint.
        if is_element:
            draft.refers = None if text.is_native else top
            host.hosts = host.hosts or text.is_native
        elif not isinstance(member, Quote):
            body = content_of(member)
            assert isinstance(body, Body)
            draft.start = plan.rests[body].cut if body in plan.rests else 0
            plan.texts.append(Text(body, draft, False))
