"""The tags that stand for each part of one body."""

from functools import cached_property

from leag.markup.bindings import written_colours
from leag.markup.write.colouring import Colouring
from leag.model.attributes import attribute_body, is_whole_body, plain_prefix
from leag.model.parts import (
    Body,
    Comment,
    Element,
    Holder,
    Insert,
    Layer,
    LinkInsert,
    Member,
    Pairs,
    Quote,
    holders,
)
from leag.syntax.tags import Context, Kind, Tag, spell_pairs, spell_tag


class Speller:
    """`suffix` is None for the primary text, and else what follows the body's name in a context."""

    def __init__(
        self, body: Body, suffix: str | None, *, expanded: bool, mends_colours: bool = False
    ) -> None:
        self.body = body
        self.suffix = suffix
        self.expanded = expanded
        self._spelt: dict[object, tuple[str, str]] = {}
        self.colouring = Colouring(
            body, in_insert=suffix is not None, expanded=expanded, mends_colours=mends_colours
        )

    def context(self, holder: Holder) -> Context:
        if holder is self.body:
            return Context(holder.name, self.suffix or "")
        return Context(holder.name, "", written_colours(self.colouring.of(holder)))

    def _placing(
        self, member: Member, *, needs_context: bool = False
    ) -> tuple[tuple[str, ...], tuple[Context, ...]]:
        """A member's own colour and its contexts."""
        colours: tuple[str, ...] = ()
        contexts = []
        for layer in member.homes:
            colour = self.colouring.grafts.get(layer)
            if colour is not None and (self.expanded or layer in self.colouring.spanning):
                contexts.append(Context(None, "", (colour,)))
                continue
            colours = () if colour is None else (colour,)
            if layer.father is not self.body or needs_context or len(member.homes) > 1:
                context = self.context(layer.father)
                contexts.append(context._replace(closing=True) if self._is_hidden(member, layer) else context)
        contexts.sort(key=lambda context: (context.name is None, context.colours, context.name))
        return colours, tuple(contexts)

    @cached_property
    def _starting(self) -> set[tuple[str, int, str]]:
        elements = (holder for holder in holders(self.body, bodies=False) if holder is not self.body)
        return {(e.name, e.start, colour) for e in elements for colour in self.colouring.of(e)}

    def _is_hidden(self, member: Member, layer: Layer) -> bool:
        """Whether an insert at its father's end would go to a namesake that opens there."""
        father = layer.father
        if member.start != father.end or father is self.body:
            return False
        return any(
            (father.name, father.end, colour) in self._starting for colour in self.colouring.of(father)
        )

    def graft(self, layer: Layer, kind: Kind) -> Tag:
        contexts = () if layer.father is self.body else (self.context(layer.father),)
        return Tag(kind, None, "", (self.colouring.grafts[layer],), contexts)

    def grafts_inside(self, holder: Holder, kind: Kind) -> list[Tag]:
        """The graft tags that follow a holder's opening tag, or come before its closing tag."""
        if not self.colouring.spanning:
            return []
        layers = [layer for layer in holder.layers if layer in self.colouring.spanning]
        layers.sort(key=self.colouring.grafts.__getitem__, reverse=kind is Kind.CLOSING)
        return [self.graft(layer, kind) for layer in layers]

    def grafts_round(self, element: Element, kind: Kind) -> list[Tag]:
        """The graft tags that come before an element's opening tag, or follow its closing tag."""
        layer, colouring = element.homes[0], self.colouring
        wrapped = self.expanded and layer in colouring.grafts and layer not in colouring.spanning
        return [self.graft(layer, kind)] if wrapped else []

    def opening(self, element: Element, pairs: Pairs) -> Tag:
        colours, contexts = self._placing(element)
        return Tag(Kind.OPENING, element.name, "", colours, contexts, element.start_id, None, pairs)

    def closing(self, element: Element) -> Tag:
        if self.expanded:
            return Tag(Kind.CLOSING, element.name, "", *self._placing(element), element.end_id)
        return Tag(Kind.CLOSING, element.name, "", self.context(element).colours, (), element.end_id)

    def spelt(self, element: Element, pairs: Pairs) -> tuple[str, str]:
        """An element's two tags. Those of its namesakes in one layer differ only in their attributes."""
        key = element.name, element.homes, element.start_id, element.end_id
        if key not in self._spelt:
            self._spelt[key] = spell_tag(self.opening(element, ()))[:-1], spell_tag(self.closing(element))
        head, closing = self._spelt[key]
        return f"{head}{spell_pairs(pairs)}}}", closing

    def attribute_head(self, holder: Holder) -> Tag:
        return Tag(Kind.ATTRIBUTES, None, contexts=(self.context(holder)._replace(suffix=""),))

    def insert(self, insert: Insert, pairs: Pairs) -> Tag:
        name, first, last = insert.name, insert.start_id, insert.end_id
        if isinstance(insert, Comment):
            return Tag(Kind.COMMENT, name, ":Att", *self._placing(insert), first, last, pairs)
        if isinstance(insert, Quote):
            return Tag(
                Kind.QUOTE, name, "", *self._placing(insert), first, last, (), (insert.first, insert.last)
            )
        if isinstance(insert, LinkInsert):
            return Tag(Kind.LINK, name, ":LinkTo", *self._placing(insert), first, insert.target, pairs)
        return Tag(Kind.VOID, None, "", *self._placing(insert, needs_context=True), first)


def split_attributes(
    holder: Holder, *, expanded: bool
) -> tuple[Pairs, Speller | None, list[Element | Comment]]:
    """A holder's attributes as shorthand pairs, and the speller of an attribute insert if one is needed.

    The last item is the members of that insert's body which the pairs stand for.
    """
    body = attribute_body(holder) if expanded else holder.attribute_body
    if body is None:
        return holder.pairs, None, []
    speller = Speller(body, ":Att", expanded=expanded)
    prefix = [] if expanded else plain_prefix(body)
    if prefix and prefix[0].homes[0] in speller.colouring.grafts:
        prefix = []
    pairs = tuple((member.name, member.text) for member in prefix)
    return pairs, None if is_whole_body(prefix, body) else speller, prefix
