"""What the stages of the writer share: which node stands for which member, and what is left to do."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count

from leag.formats.shared.report import Report
from leag.formats.tei import vocabulary as v
from leag.formats.tei.fitting import Place, place_of_mark
from leag.formats.tei.grammar import Grammar, is_unconstrained
from leag.formats.tei.nodes import XML_ID, Node, is_id
from leag.model.document import Document
from leag.model.parts import Body, Comment, Element, Holder, Member
from leag.model.roles.asking import Roles


@dataclass(slots=True)
class Setbacks:
    """What earlier tries have shown."""

    misread: set[Member] = field(default_factory=set)
    """Members that the reader would take for something else, unless a hint tells it."""
    plain: set[Member] = field(default_factory=set)
    """Members that cannot have their own element, and become a `seg` or a `note`."""
    needs_standoff: bool = False
    """There are hints, so the reader will take ids such as `leag.1` for the writer's own."""


class Ids:
    def __init__(self) -> None:
        self.nodes: dict[str, Node | None] = {}
        """By the ids that are in use. One that is only reserved has no node."""
        self.has_generated = False
        self._numbers: dict[str, Iterator[int]] = {}

    def is_free(self, name: str) -> bool:
        return name not in self.nodes and is_id(name)

    def fresh(self, kind: str = "") -> str:
        """The letter `kind` tells anchors, times and features from the rest."""
        names = (f"leag.{kind}{number}" for number in self._numbers.setdefault(kind, count(1)))
        name = next(name for name in names if name not in self.nodes)
        self.nodes[name] = None
        self.has_generated = True
        return name

    def note(self, node: Node) -> None:
        if (name := node.get(XML_ID)) is not None and self.nodes.get(name) is None:
            self.nodes[name] = node

    def of(self, node: Node) -> str:
        """A node's id. It gets one if it has none."""
        name = node.get(XML_ID)
        if name is None:
            name = self.fresh()
            node.pairs += ((XML_ID, name),)
            self.nodes[name] = node
        return name


class Plan:
    def __init__(self, document: Document, roles: Roles, grammar: Grammar, setbacks: Setbacks) -> None:
        self.document = document
        self.roles = roles
        self.grammar = grammar
        self.setbacks = setbacks
        self.report = Report(document.origins)
        self.ids = Ids()
        self.top = self.content = Node(v.HEADER, (), None)
        self.nodes: dict[Member, Node] = {}
        """For the members of the tree. Those that are found to be `settled` are taken out again."""
        self.wholes: dict[Element, Node] = {}
        """The elements that are not in the tree, each with its first fragment or its span."""
        self.helpers: dict[Node, Element] = {}
        """The fragments and marks that were made for those."""
        self.bodies: dict[Node, Body] = {}
        """For each node that has a text of its own."""
        self.attribute_owners: dict[Member, Holder] = {}
        """Attributes that have structure are written as a comment. This says whose they are."""
        self.waiting: list[tuple[Member, Node]] = []
        """The members that are not in the tree, each with the innermost node of the tree that is round it."""
        self.refused: set[Node] = set()
        """The nodes that turned out not to be allowed as they are."""

    def wait_for_attributes(self, holder: Holder, host: Node, origin: int) -> None:
        assert holder.attribute_body is not None
        comment = Comment("attributes", holder.start, holder.attribute_body)
        comment.origin = origin
        self.attribute_owners[comment] = holder
        self.waiting.append((comment, host))

    def is_unconstrained(self, node: Node) -> bool:
        """Whether all in a node is written under its own name, as it is in the header."""
        for above in (node, *node.ancestors()):
            if above is self.content and above is not self.top:
                return False
            if is_unconstrained(above):
                return True
        return False

    def place(self, host: Node, name: str, position: int, *, is_end: bool) -> Place:
        """For an empty element. Where the host has no place, those round it on the same text are tried."""
        for father in (host, *host.ancestors()):
            place = place_of_mark(self.grammar, father, name, position, is_end=is_end)
            if self.grammar.allows(place.parent.name, name) or self.is_unconstrained(place.parent):
                return place
            if father in self.bodies:
                break
        self.refused.add(place.parent)
        return place
