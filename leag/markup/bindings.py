"""What each tag of a source turned out to mean.

The document says nothing of tags. So beside it the reader leaves a `Binding` for each element and insert,
which ties it to its tags, and a `Reading` for the whole source. Lint rules and the editor work from those.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

from leag.base.diagnostics import Diagnostic, Edit, Fix, Related, Severity, Source
from leag.model.document import Document
from leag.model.parts import Holder, Layer, Member
from leag.syntax.tables.edits import respell
from leag.syntax.tables.table import Head
from leag.syntax.tags import Markup, Tag, Token, spell_label, spell_tag

Colours: TypeAlias = frozenset[str]
BLANK: Colours = frozenset({""})


class Binding:
    """The tags of one element, graft or insert, with what they made and what their contexts named.

    A body has a binding too, as the father of the tags in it that have no context.

    `holder` is where children go: the element itself, or for a graft the element that it lies over.
    """

    __slots__ = (
        "closing",
        "colours",
        "depth",
        "drafts",
        "end",
        "fathers",
        "holder",
        "homes",
        "is_open",
        "member",
        "name",
        "open_children",
        "opening",
        "start",
    )

    def __init__(
        self, opening: Token, name: str | None, start: int, holder: Holder, member: Member | None, depth: int
    ) -> None:
        self.opening = opening
        self.closing: Token | None = None
        self.name = name
        self.start = start
        self.end: int | None = None
        self.holder = holder
        self.member = member
        self.depth = depth
        self.colours = BLANK
        self.fathers: tuple[Binding, ...] = ()
        self.homes: tuple[LayerDraft, ...] = ()
        self.drafts: dict[Colours, LayerDraft] | None = None
        self.open_children: dict[Binding, None] | None = None
        """The elements and grafts in it that are open, or that have closed round something open."""
        self.is_open = False

    @property
    def is_graft(self) -> bool:
        return self.name is None and self.member is None and bool(self.homes)

    @property
    def owner(self) -> Binding:
        """The element or body that a graft lies over, or this binding if it is no graft."""
        return self.homes[0].father if self.is_graft else self

    @property
    def label(self) -> str:
        """The coloured name, for messages."""
        return f"`{spell_label(self.name, '', self.written_colours)}`"

    @property
    def written_colours(self) -> tuple[str, ...]:
        return written_colours(self.colours)

    def open_descendants(self) -> Iterator[Binding]:
        seen, pending = set(), [self]
        while pending:
            for child in pending.pop().open_children or ():
                if child not in seen:
                    seen.add(child)
                    pending.append(child)
                    if child.is_open:
                        yield child

    def descends_from(self, other: Binding) -> bool:
        pending, seen = list(self.fathers), set()
        while pending:
            father = pending.pop()
            if father is other:
                return True
            if father not in seen and father.depth >= other.depth:
                seen.add(father)
                pending += father.fathers
        return False


def written_colours(colours: Colours) -> tuple[str, ...]:
    """Colours as a coloured name lists them: none for the blank one alone, else with the blank one last."""
    return () if colours == BLANK else tuple(sorted(colours, key=lambda colour: (not colour, colour)))


class TooDeep(Exception):
    """A tag nests beyond the limit, so reading stops at once."""

    def __init__(self, token: Token) -> None:
        self.token = token


class LayerDraft:
    """A layer while it is read: the children that one father has in one colour.

    It `needs_sorting` once an insert has joined it, or an element has opened while another was still open.
    """

    __slots__ = ("as_only_home", "colours", "father", "layer", "members", "needs_sorting", "open_members")

    def __init__(self, father: Binding, colours: Colours) -> None:
        self.father = father
        self.colours = colours
        self.layer = Layer(father.holder, "" if colours == father.colours else min(colours))
        self.members: list[Binding] = []
        self.open_members = 0
        self.needs_sorting = False
        # Nearly every member has one father, so this tuple is made once for all of them.
        self.as_only_home: tuple[LayerDraft, ...] = (self,)


def draft_of(father: Binding, own_colours: tuple[str, ...]) -> LayerDraft:
    """The layer that a tag joins through one of its contexts. It is made when its first tag comes."""
    if father.name is None and father.homes:
        if not own_colours:
            return father.homes[0]
        father = father.owner
    colours = frozenset(own_colours) if own_colours else father.colours
    if father.drafts is None:
        father.drafts = {}
    draft = father.drafts.get(colours)
    if draft is None:
        draft = father.drafts[colours] = LayerDraft(father, colours)
    return draft


@dataclass(frozen=True, slots=True)
class Elsewhere:
    """What the stretches hold that were left out of an abridged source. They have no mistakes.

    A rule that counts over a whole document adds these in. `names` counts the names of annotations and the
    keys in their tags, and `mentions` each name in a tag of the primary text. Each of the `ids` has its void
    insert and a link. `heads` counts the tables by their heads. `pairs` has the attributes of each stretch.
    """

    names: Counter[str] = field(default_factory=Counter)
    mentions: Counter[str | None] = field(default_factory=Counter)
    ids: Set[str] = frozenset()
    heads: Counter[Head] = field(default_factory=Counter)
    pairs: Sequence[Collection[tuple[str, str]]] = ()


@dataclass
class Reading:
    """All that was learnt from one source. The document holds whatever could be read.

    The `unsound` bindings are those that a mistake has left without a sure place. `tables` are the heads
    of all tables, those in inserts too. `link_ends` are the IDs that stand for a void in their element.
    With `is_quick`, leaves and the rows of plain tables have no bindings. Each of the `doubtful_trains`
    has the elements that open together and can be nested in several ways.
    """

    source: Source
    markup: Markup
    document: Document
    diagnostics: list[Diagnostic]
    elsewhere: Elsewhere
    bindings: list[Binding] = field(default_factory=list)
    unsound: set[Binding] = field(default_factory=set)
    has_ids: bool = False
    tables: list[Token] = field(default_factory=list)
    link_ends: set[str] = field(default_factory=set)
    is_quick: bool = False
    doubtful_trains: list[list[Binding]] = field(default_factory=list)

    def report(
        self,
        token: Token,
        code: str,
        message: str,
        *related: tuple[Token, str],
        fix: Fix | None = None,
        severity: Severity = "error",
    ) -> None:
        self.diagnostics.append(self.diagnostic(token, severity, code, message, *related, fix=fix))

    def diagnostic(
        self,
        token: Token,
        severity: Severity,
        code: str,
        message: str,
        *related: tuple[Token, str],
        fix: Fix | None = None,
    ) -> Diagnostic:
        places = tuple(Related(other.start, other.end, note) for other, note in related)
        return Diagnostic(self.source, token.start, token.end, severity, code, message, places, fix)

    @cached_property
    def by_member(self) -> dict[Member, Binding]:
        """For use once the whole source is read."""
        return {binding.member: binding for binding in self.bindings if binding.member}

    @cached_property
    def dependants(self) -> dict[Binding, list[Binding]]:
        """The bindings whose contexts name each binding. For use once the whole source is read."""
        found = defaultdict(list)
        for binding in self.bindings:
            for father in binding.fathers:
                found[father].append(binding)
        return dict(found)


def retag(token: Token, tag: Tag) -> Edit:
    """The edit that puts `tag` in place of a token's tag or head. For an implied one, see `respell`."""
    if token.implied:
        return respell(token, tag)
    return Edit(token.start, token.end, spell_tag(tag, has_body=token.body is not None))
