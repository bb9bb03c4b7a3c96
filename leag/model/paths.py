"""A layer as a path of nodes, and the rules for the IDs that name those nodes.

In the graph, siblings that touch share the node between them. So in `[A}a{A, ID = 1][B, ID = 2}b{B]` one node
has two IDs, which is a mistake. All layers of a father share their first node, and their last.
"""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from leag.model.parts import MARKS, Body, Layer, LinkInsert, Member, Quote, Void, holders


def steps(layer: Layer) -> Iterator[tuple[Member | None, int]]:
    """The members of a layer, with None for each stretch of unannotated text, and where each ends."""
    position = layer.father.start
    for member in layer.members:
        if member.start > position:
            yield None, member.start
        position = member.end
        yield member, position
    if position < layer.father.end:
        yield None, layer.father.end


@dataclass(frozen=True, slots=True)
class IdProblem:
    """A rule for IDs that `member` breaks, at its start or `at_end`. `other` is what it clashes with."""

    kind: Literal["two-ids", "two-nodes", "unknown", "not-a-void", "not-a-run"]
    id: str
    member: Member
    at_end: bool = False
    other_id: str = ""
    other: Member | None = None
    other_at_end: bool = False

    @property
    def is_clash(self) -> bool:
        """Whether an ID is given twice or a node has two. Otherwise a link or a quote leads nowhere."""
        return self.kind in ("two-ids", "two-nodes")


def node_keys(layer: Layer) -> list[tuple[Member, Hashable, Hashable]]:
    """Each member with keys for its first and last node. Parallel paths agree on their outer keys."""
    path = list(steps(layer))
    length = sum(not isinstance(member, MARKS) for member, _ in path)

    def node(index: int) -> Hashable:
        if index == 0:
            return layer.father, "first"
        if index == length:
            return layer.father, "last"
        return layer, index

    found: list[tuple[Member, Hashable, Hashable]] = []
    index = 0
    for member, _ in path:
        following = index if isinstance(member, MARKS) else index + 1
        if member is not None and len(member.homes) > 1:
            found.append((member, (member, "own first"), (member, "own last")))
        elif member is not None:
            found.append((member, node(index), node(following)))
        index = following
    return found


class _Use(NamedTuple):
    """An ID at the start or the end of a member, and the key of the node that it names."""

    id: str
    member: Member
    at_end: bool
    node: Hashable


def id_problems(top: Body) -> Iterator[IdProblem]:
    """Where IDs clash, or a link or a quote names the wrong thing."""
    layers = [layer for holder in holders(top) for layer in holder.layers]
    nodes = _NamedNodes(layers)
    referrers = {m: None for layer in layers for m in layer.members if isinstance(m, LinkInsert | Quote)}
    yield from nodes.clashes()
    for member in referrers:
        problem = nodes.check_link(member) if isinstance(member, LinkInsert) else nodes.check_quote(member)
        if problem:
            yield problem


class _NamedNodes:
    """The nodes under every father that has a child with an ID."""

    def __init__(self, layers: list[Layer]) -> None:
        self.uses: list[_Use] = []
        self.steps_from: dict[Hashable, dict[Layer, int]] = {}
        """For each node, the index in each layer of the member that starts there."""
        self.steps_to: dict[Hashable, dict[Layer, int]] = {}
        fathers = {layer.father for layer in layers if has_ids(layer)}
        for layer in layers:
            if layer.father in fathers:
                self._add(layer)
        self.uses.sort(key=lambda use: (use.member.origin, use.at_end))
        self.first_use = {use.id: use for use in reversed(self.uses)}
        self.voids = {use.id for use in self.uses if isinstance(use.member, Void)}

    def _add(self, layer: Layer) -> None:
        for index, (member, first, last) in enumerate(node_keys(layer)):
            if not isinstance(member, MARKS):
                self.steps_from.setdefault(first, {})[layer] = index
                self.steps_to.setdefault(last, {})[layer] = index
            if member.homes[0] is not layer:
                continue
            if member.start_id is not None:
                self.uses.append(_Use(member.start_id, member, False, first))
            if member.end_id is not None:
                self.uses.append(_Use(member.end_id, member, True, last))

    def clashes(self) -> Iterator[IdProblem]:
        """The later of two uses is blamed."""
        by_node: dict[Hashable, _Use] = {}
        for use in self.uses:
            other = self.first_use[use.id]
            if other.node != use.node:
                yield IdProblem(
                    "two-nodes", use.id, use.member, use.at_end, use.id, other.member, other.at_end
                )
                continue
            other = by_node.setdefault(use.node, use)
            if other.id != use.id:
                yield IdProblem(
                    "two-ids", use.id, use.member, use.at_end, other.id, other.member, other.at_end
                )

    def check_link(self, link: LinkInsert) -> IdProblem | None:
        end = self.first_use.get(link.target)
        if end is None:
            return IdProblem("unknown", link.target, link)
        if link.target not in self.voids:
            return IdProblem("not-a-void", link.target, link, False, link.target, end.member, end.at_end)
        return None

    def check_quote(self, quote: Quote) -> IdProblem | None:
        """Some layer must lead from the quote's first node to its last."""
        for name in (quote.first, quote.last):
            if name not in self.first_use:
                return IdProblem("unknown", name, quote)
        first, last = self.first_use[quote.first], self.first_use[quote.last]
        ending = self.steps_to.get(last.node, {})
        for layer, index in self.steps_from.get(first.node, {}).items():
            if layer in ending and index <= ending[layer]:
                return None
        return IdProblem("not-a-run", quote.first, quote, False, quote.last, first.member, first.at_end)


def has_ids(layer: Layer) -> bool:
    return any(member.start_id is not None or member.end_id is not None for member in layer.members)


def link_targets(document: Body) -> set[str]:
    return {m.target for holder in holders(document) for m in holder.members() if isinstance(m, LinkInsert)}


def all_ids(top: Body) -> set[str]:
    members = (member for holder in holders(top) for member in holder.members())
    return {name for member in members for name in (member.start_id, member.end_id) if name is not None}
