"""The annotations of a document as a flat list, wherever each of them lies.

An import decides by guesses how a tier is spelt. These are all morphemes `mb` with a gloss `ge`:

    [wd}[mb in wd, ge = go}go{mb]{wd]                    on the text
    [wd}went[mb:Att in wd ; [mb, ge = go}go{mb]]{wd]     in a comment
    [wd}[Att of wd ; [mb, ge = go}go{mb]]went{wd]        an attribute, with one of its own
    [wd, mb = go, ge = go}went{wd]                       an attribute, with its dependant beside it
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto

from leag.formats.shared.outline import Outline
from leag.model.attributes import attribute_members, pairs_of
from leag.model.document import Document, headers_of
from leag.model.order import colour_keys, elements_in_order
from leag.model.parts import Body, Comment, Element, Holder, Pairs, holders
from leag.model.quotes import QuotedText


class Lies(Enum):
    ON_TEXT = auto()
    IN_COMMENT = auto()
    """It is a comment, or lies in one."""
    AS_ATTRIBUTE = auto()
    IN_ATTRIBUTE = auto()
    """It is an element or a comment in an attribute's value."""


@dataclass(eq=False, slots=True)
class Hit:
    """`start` and `end` are in the primary text: for what is in a comment they are the comment's position,
    and for an attribute those of the annotation that has it."""

    name: str
    member: Element | Comment | None
    """None for a plain attribute."""
    holder: Element | Body
    """What has its attributes. For a plain attribute, that is the holder which it stands in."""
    lies: Lies
    start: int
    end: int
    fathers: tuple["Hit", ...]
    colour: str
    with_quotes: str | None = field(default=None, kw_only=True)
    """For what is in a comment, its text with the quotes filled in."""

    @property
    def is_among_attributes(self) -> bool:
        return self.lies in (Lies.AS_ATTRIBUTE, Lies.IN_ATTRIBUTE)

    @property
    def text(self) -> str:
        return self.with_quotes or self.holder.text

    @property
    def pairs(self) -> Pairs:
        return pairs_of(self.holder)


@dataclass(eq=False, slots=True)
class PlainAttribute(Hit):
    """A name and a value. Its attributes are the `dependants` that stand beside it in its holder."""

    value: str
    dependants: frozenset[str]

    @property
    def text(self) -> str:
        return self.value

    @property
    def pairs(self) -> Pairs:
        return tuple(pair for pair in pairs_of(self.holder) if pair[0] in self.dependants)


def annotations(document: Document) -> list[Hit]:
    """The elements, the comments and what is in those, in document order. Headers are left out, and so is a
    comment that only wraps elements of its own name."""
    colours = {layer: key for holder in holders(document) for layer, key in colour_keys(holder).items()}
    headers = headers_of(document)
    quoted = QuotedText(document)
    hits: list[Hit] = []
    # For each holder, the hits that count as the fathers of its members.
    fathers_in: dict[Holder, tuple[Hit, ...]] = {document: ()}

    def add(member: Element | Comment, lies: Lies, start: int, end: int) -> None:
        fathers = tuple(dict.fromkeys(hit for home in member.homes for hit in fathers_in[home.father]))
        own_or_inherited = [colours[home] for home in member.homes] + [hit.colour for hit in fathers]
        colour = next(filter(None, own_or_inherited), "")
        hit = Hit(member.name, member, _content(member), lies, start, end, fathers, colour)
        if lies is Lies.IN_COMMENT and hit.holder.layers:
            hit.with_quotes = quoted.filled_in(hit.holder)
        if _only_wraps(member):
            fathers_in[hit.holder] = fathers
        else:
            fathers_in[hit.holder] = (hit,)
            hits.append(hit)

    for element in document.elements:
        add(element, Lies.ON_TEXT, element.start, element.end)
    # A stack, with the next comment last. Each has its position in the primary text.
    pending = [(c, c.start) for holder in fathers_in for c in holder.comments if c not in headers]
    pending.reverse()
    while pending:
        comment, position = pending.pop()
        if comment.body in fathers_in:
            continue
        inner = elements_in_order(comment.body)
        add(comment, Lies.IN_COMMENT, position, position)
        for element in inner:
            add(element, Lies.IN_COMMENT, position, position)
        pending += reversed([(c, position) for holder in (comment.body, *inner) for c in holder.comments])
    return sorted(hits, key=lambda hit: (hit.start, _sorts_after_comments(hit)))


def _content(member: Element | Comment) -> Element | Body:
    return member if isinstance(member, Element) else member.body


def _sorts_after_comments(hit: Hit) -> bool:
    """A comment at the start of its father follows it. Any other comes before what opens at its position."""
    return hit.end > hit.start or any(f.start == hit.start and _sorts_after_comments(f) for f in hit.fathers)


def _only_wraps(member: Element | Comment) -> bool:
    if not isinstance(member, Comment):
        return False
    body = member.body
    if {inner.name for inner in body.members()} != {member.name} or pairs_of(body):
        return False
    return "".join(body.text.split()) == "".join("".join(child.text for child in body.children).split())


class AttributeFinder:
    """Adds attributes, and what lies in them, to a list of annotations.

    Plain attributes far outnumber all else, so it makes a hit only for those that are `asked` for, and for
    those that stand above one of these as its tier's ancestors.
    """

    def __init__(self, outline: Outline, asked: Callable[[str], bool]) -> None:
        self.asked = asked
        self.ancestors = {tier.name: [above.name for above in tier.ancestors()] for tier in outline.tiers}
        self.above_asked = {above for name in self.ancestors if asked(name) for above in self.ancestors[name]}
        self.dependants = {
            name: frozenset(below for below, above in self.ancestors.items() if name in above)
            for name in self.ancestors
        }
        self.seen: set[Element | Comment] = set()
        """A member with several fathers is listed under the first."""

    def with_attributes(self, hits: list[Hit]) -> list[Hit]:
        found = []
        for hit in hits:
            found.append(hit)
            found += self._attributes(hit)
        return found

    def _attributes(self, owner: Hit) -> Iterator[Hit]:
        holder = owner.holder
        pairs = pairs_of(holder)
        members = attribute_members(holder.attribute_body) if holder.attribute_body else []
        earlier: dict[str, Hit] = {}
        uses: Counter[str] = Counter()
        for index, (name, value) in enumerate(pairs):
            if members and _has_more_than_text(members[index]):
                yield from self._member(members[index], Lies.AS_ATTRIBUTE, self._father(name, earlier, owner))
            elif self.asked(name) or name in self.above_asked:
                uses = uses or Counter(key for key, _ in pairs)
                # Beside several values of one tier, nothing shows whose the dependants are.
                dependants = self.dependants.get(name, frozenset()) if uses[name] == 1 else frozenset()
                father = self._father(name, earlier, owner)
                place = (Lies.AS_ATTRIBUTE, owner.start, owner.end, (father,), owner.colour)
                hit = PlainAttribute(name, None, holder, *place, value, dependants)
                if dependants:
                    earlier[name] = hit
                yield hit

    def _father(self, name: str, earlier: dict[str, Hit], owner: Hit) -> Hit:
        return next((earlier[above] for above in self.ancestors.get(name, ()) if above in earlier), owner)

    def _member(self, member: Element | Comment, lies: Lies, father: Hit) -> Iterator[Hit]:
        if member in self.seen:
            return
        self.seen.add(member)
        content = _content(member)
        if not _only_wraps(member):
            place = (lies, father.start, father.end, (father,), father.colour)
            father = Hit(member.name, member, content, *place)
            yield father
            yield from self._attributes(father)
        inside: list[Element | Comment] = [*content.comments]
        inside += content.children
        for inner in sorted(inside, key=lambda one: one.start):
            yield from self._member(inner, Lies.IN_ATTRIBUTE, father)


def _has_more_than_text(member: Element | Comment) -> bool:
    content = _content(member)
    return bool(content.layers or content.pairs or content.attribute_body)
