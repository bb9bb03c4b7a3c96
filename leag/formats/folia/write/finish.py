"""Completes the drafts: their texts, their references to words, and their children in FoLiA's order."""

import unicodedata
from collections.abc import Sequence
from itertools import chain
from operator import itemgetter

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import AUTO, NO
from leag.formats.folia.nodes import IN_TEXT, MIXED, RAW, XML_SPACE, Node, keeps_space
from leag.formats.folia.ordering import group_of, in_order, layer_rank, place
from leag.formats.folia.text.validators import agrees, joined
from leag.formats.folia.text.whitespace import SPACED, collapse, is_glued, is_invisible, text_class
from leag.formats.folia.words import Words, text_of
from leag.formats.folia.write.draft import Draft, drafts
from leag.formats.folia.write.plan import Plan
from leag.formats.folia.write.text_markup import MarkupWriter
from leag.formats.shared.xml_tree import INSTRUCTION, REMARK
from leag.model.parts import Body, Element

_Placed = tuple[tuple[int, int, int], Draft]
_COMPOSED = v.MARKUP | v.CONTENT
_SPAN_LAYERS = v.LAYERS - v.SUBTOKEN_LAYERS


class Finisher:
    def __init__(self, plan: Plan, words: dict[Body | None, Words]) -> None:
        self.plan = plan
        self.words = words
        self.conventions = plan.conventions
        self.text_tag = plan.conventions.text_tag

    def finish(self, draft: Draft, keep: bool) -> None:
        if draft.raw is not None:
            return
        tag, attrs = draft.tag, draft.attrs
        keep = draft.keep = keeps_space(attrs, keep) if XML_SPACE in attrs else keep
        if tag in _COMPOSED and (tag in v.MARKUP or draft.body is not None):
            self._compose(draft, draft, is_exact=True)
            if tag in v.CONTENT and not (draft.text or draft.children or keep):
                draft.text = " "  # FoLiA has no empty text, and to it this is as good as one.
            return
        if tag in v.PROSE and draft.body is not None:
            draft.text = draft.body.text
        options = draft.options
        if options["space"] == NO if "space" in options else tag in SPACED and self._is_glued(draft):
            attrs.setdefault("space", NO)
        if not draft.is_leaf:
            self._note_gaps(draft)
        if tag in v.SPANS and draft.at == IN_TEXT:
            draft.children = [*(self._arranged(draft) if draft.items else self._references(draft, []))]
        elif draft.items:
            draft.children = [*self._arranged(draft)]
        if draft.layers:
            others = [child for child in draft.children if child.tag not in v.ALTERNATIVES]
            alternatives = [child for child in draft.children if child.tag in v.ALTERNATIVES]
            draft.children = [*others, *self._layers(draft), *alternatives]
        for child in drafts(draft.children) if draft.children else ():
            if child.tag != "wref" or child.source:
                self.finish(child, keep)
        for child in draft.leading:
            if child.leading or XML_SPACE in child.attrs:
                self.finish(child, keep)
            elif keep:
                child.keep = True
        content = self._content(draft) if draft.end > draft.start else None
        if draft.leading or content:
            self._add_leading(draft, content)
        if keys.INDENTED in options:
            draft.is_indented = bool(draft.children and draft.parent and draft.parent.tag in MIXED)

    def _is_glued(self, draft: Draft) -> bool:
        """In leag's own files a `<t>` lacks its last space, so what follows must not be joined to it."""
        if not is_glued(draft):
            return False
        assert draft.body is not None
        return not (self.plan.suits_libfolia and draft.body.text[draft.end - 1].isspace())

    def _note_gaps(self, draft: Draft) -> None:
        assert draft.body is not None
        text, done = draft.body.text, draft.start
        for child in drafts(draft.children):
            child.before, done = text[done : child.start], child.end
        draft.after = text[done : draft.end]

    def _layers(self, draft: Draft) -> list[Draft]:
        assert draft.layers is not None
        self.plan.part_by_set(draft)
        waiting: dict[str, list[Draft]] = {}
        for (tag, number), layer in sorted(
            draft.layers.items(), key=lambda e: (layer_rank(e[0][0]), e[0][1])
        ):
            if layer.id is None and tag in self.conventions.identified:
                layer.id = str(number)
            waiting.setdefault(tag, []).append(layer)
        stated = [
            waiting[tag].pop(0) for tag in draft.options.get(keys.LAYERS, "").split() if waiting.get(tag)
        ]
        return stated + [layer for layers in waiting.values() for layer in layers]

    def _arranged(self, draft: Draft) -> Sequence[Node]:
        """The children for members, by their places, with strings last and each kind in its own order."""
        items = draft.items or []
        if draft.tag in _SPAN_LAYERS:
            spans = [item for item in items if item.at == IN_TEXT]
            items = [item for item in items if item.at != IN_TEXT]
            spans.sort(key=lambda span: _number(span.id))
            if len({(span.start, span.end) for span in spans}) < len(spans):
                spans = _by_colour(spans)
            return [*draft.children, *spans, *(item for _, item in self._by_kind(items))]
        if len(items) == 1 and not draft.children and draft.tag not in v.SPANS:
            return items
        strings = [item for item in items if item.tag == "str"]
        placed = self._by_kind([*draft.children, *(item for item in items if item.tag != "str")])
        if draft.tag in v.SPANS and draft.at == IN_TEXT:
            placed = self._with_references(draft, placed)
        placed.sort(key=itemgetter(0))
        if not strings:
            return [item for _, item in placed]
        own = self._by_kind([string for string in strings if not string.is_named])
        named = [string for string in strings if string.is_named]
        ordered = chain(own, placed) if "strings-first" in self.conventions.habits else chain(placed, own)
        return [item for _, item in ordered] + _outermost_first(named)

    def _by_kind(self, nodes: Sequence[Node]) -> list[_Placed]:
        groups: dict[str, list[Draft]] = {}
        found: list[_Placed] = []
        for node in nodes:
            assert isinstance(node, Draft)
            if node.source is None or (node.tag == RAW and node.source.name in (REMARK, INSTRUCTION)):
                found.append((place(node.source) if node.source else (node.start, 1, -node.end), node))
            else:
                groups.setdefault(group_of(node.tag), []).append(node)
        for group in groups.values():
            members = [(draft, draft.source, draft.order) for draft in group if draft.source]
            places = sorted([place(member) for _, member, _ in members])
            found += zip(places, in_order(members) if len(group) > 1 else group, strict=True)
        return found

    def _with_references(self, span: Draft, placed: list[_Placed]) -> list[_Placed]:
        """A `wref` element stands for one reference to each of its words."""
        found: list[_Placed] = []
        is_stated, repeats = False, self._repeats(span)
        habit = span.options.get(keys.CITED_TEXT)
        for key, item in placed:
            if habit is not None and item.tag in v.SPANS:
                item.options = {keys.CITED_TEXT: habit} | item.options
            found.append((key, item))
            if item.tag == "wref" and item.at == IN_TEXT:
                is_stated, (first, *others) = True, self.words[span.body].between(item.start, item.end)
                is_auto = item.options.get(keys.TEXT) == AUTO
                text = text_of(first) if is_auto else item.attrs.get("t", text_of(first) * repeats)
                item.attrs, item.body = {"id": "", "t": text} if text else {"id": ""}, None
                item.refers = cited = drafts([first])[0]
                cited.is_cited = True
                found += [(key, reference) for reference in _citing(span, others, repeats)]
        inner: list[Node] = [item for _, item in placed if item.tag in v.SPANS and item.at == IN_TEXT]
        references = self._for_runs_as_strings(span)
        if not (is_stated or references):
            references = self._references(span, inner)
        for reference in references:
            assert reference.refers is not None
            found.append(((reference.refers.start, 1, -reference.refers.end), reference))
        return found

    def _for_runs_as_strings(self, span: Draft) -> list[Draft]:
        """A `wref` element that would not read back as one is a string. The span still cites its words."""
        if not isinstance(span.source, Element) or "wref" not in v.HOLDS[span.tag]:
            return []
        runs = [c for c in span.source.children if c.name == "wref" and self.plan.drafts[c].tag != "wref"]
        words = [word for run in runs for word in self.words[span.body].between(run.start, run.end)]
        return _citing(span, list(dict.fromkeys(words)), self._repeats(span))

    def _repeats(self, span: Draft) -> bool:
        habit = span.options.get(keys.CITED_TEXT)
        return "wref" in self.conventions.repeated if habit is None else habit == AUTO

    def _references(self, span: Draft, inner: list[Node]) -> list[Draft]:
        """Those that go without saying, given the spans inside."""
        if keys.WREF in span.options:
            return []
        return _citing(span, self.words[span.body].uncovered(span, inner), self._repeats(span))

    def _add_leading(self, draft: Draft, content: Draft | None) -> None:
        """The node's texts and its attributes come before its other children."""
        children: list[Node] = [*draft.leading, *draft.children]
        for child in children:
            if child.tag == self.text_tag:
                children = self._with_texts(draft, content)
                break
        else:
            if content is not None:
                children.insert(0, content)
        draft.children = children

    def _with_texts(self, draft: Draft, content: Draft | None) -> list[Node]:
        text_tag, rest = self.text_tag, draft.children
        texts: list[Node] = []
        for other in draft.leading:
            if other.tag == text_tag and other.text == AUTO:
                other.text = joined(draft, other, with_originals=True)
            if other.tag == text_tag and other.text:
                texts.append(other)
        if content is not None:
            texts += [child for child in rest if child.tag == text_tag]
            rest = [child for child in rest if child.tag != text_tag]
            usual = len(texts) + 1 if "text-last" in self.conventions.habits else 1
            texts.insert(max(int(content.order or usual) - 1, 0), content)
        return [*texts, *(child for child in draft.leading if child.tag != text_tag), *rest]

    def _states_text(self, draft: Draft) -> bool:
        name = self.conventions.text_class
        return any(child.tag == self.text_tag and text_class(child) == name for child in draft.leading)

    def _content(self, draft: Draft) -> Draft | None:
        if draft.body is None or draft.tag in v.PROSE or (draft.tag in v.SPANS and draft.at == IN_TEXT):
            return None
        if not (draft.is_leaf or draft.repeats or (draft.hosts and not self._states_text(draft))):
            return None
        is_optional = not (draft.is_leaf or draft.repeats)
        if is_optional and self.plan.suits_libfolia and not _is_cleanly_divided(draft):
            return None
        content = self.plan.attributes.content(draft)
        if draft.keep or XML_SPACE in content.attrs:
            content.keep = keeps_space(content.attrs, draft.keep)
        self._compose(content, draft, is_exact=draft.is_leaf)
        if not (content.text or content.children) or (is_optional and not agrees(content, draft)):
            return None
        draft.content = content
        return content

    def _compose(self, content: Draft, owner: Draft, *, is_exact: bool) -> None:
        assert owner.body is not None
        if not owner.marks and not content.leading:
            text = owner.body.text[owner.start : owner.end]
            if text.isalnum() or collapse(text) == text == text.strip():
                content.text = text
                return
        composer = MarkupWriter(owner.body.text, is_exact=is_exact, failed=self.plan.failed)
        is_respelt = self.plan.suits_libfolia and content.tag == "t" and content is not owner
        composer.compose(content, owner, is_trimmed=content.tag in v.CONTENT, may_preserve=not is_respelt)
        for mark in composer.standing:
            self.finish(mark, mark.keep)


def _is_cleanly_divided(draft: Draft) -> bool:
    """Whether every libfolia would find the whole text of a draft in its children.

    An older one misses a format character between two words, and an accent that is parted from its letter.
    """
    assert draft.body is not None
    text = draft.body.text
    if draft.is_leaf:
        return not is_invisible(text[draft.start : draft.end])
    children = [child for child in drafts(draft.children) if child.at == IN_TEXT and child.tag in v.RUNNING]
    if "".join([draft.after, *(child.before for child in children)]).strip():
        return False
    edges = [edge for child in children for edge in (child.start, child.end) if edge < len(text)]
    if any(unicodedata.combining(text[edge]) for edge in edges):
        return False
    return all(map(_is_cleanly_divided, children))


def _citing(span: Draft, words: list[Node], repeats: bool) -> list[Draft]:
    references = []
    for word in drafts(words):
        references.append(Draft("wref", {"id": "", "t": text_of(word)} if repeats else {"id": ""}, span))
        references[-1].refers, word.is_cited = word, True
    return references


def _number(name: str | None) -> float:
    """Spans are written by their numbers, as they were read, and those without one last."""
    return int(name) if name and keys.is_number(name) else float("inf")


def _by_colour(spans: list[Draft]) -> list[Draft]:
    """Spans over the same words are read into further grafts in turn, so they are written in that order."""
    alike: dict[tuple[int, int], list[Draft]] = {}
    for span in spans:
        alike.setdefault((span.start, span.end), []).append(span)
    turns = {extent: iter(sorted(group, key=_graft_number)) for extent, group in alike.items()}
    return [next(turns[span.start, span.end]) for span in spans]


def _graft_number(span: Draft) -> tuple[int, str]:
    colour = span.source.homes[0].colour or "" if isinstance(span.source, Element) else ""
    return len(colour), colour


def _outermost_first(strings: list[Draft]) -> list[Draft]:
    """Each string after the one whose text it is in, and after those that lie round it."""
    bodies = {body: rank for rank, body in enumerate(dict.fromkeys(string.body for string in strings))}
    return sorted(strings, key=lambda s: (bodies[s.body], s.at == IN_TEXT, s.start, -s.end))
