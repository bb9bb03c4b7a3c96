"""A layer as a path of nodes, and the rules for the IDs that name those nodes."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Literal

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
        return (
            (layer.father, "first")
            if index == 0
            else (layer.father, "last")
            if index == length
            else (layer, index)
        )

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


def id_problems(top: Body) -> Iterator[IdProblem]:
    """Where IDs clash, or a link or a quote names the wrong thing."""
    layers = [layer for holder in holders(top) for layer in holder.layers]
    uses: list[tuple[Member, bool, str, Hashable]] = []
    referrers: dict[Member, None] = {}
    named_fathers = set()
    for layer in layers:
        referrers.update((m, None) for m in layer.members if isinstance(m, LinkInsert | Quote))
        if any(m.start_id is not None or m.end_id is not None for m in layer.members):
            named_fathers.add(layer.father)
    starts: dict[Hashable, dict[Layer, int]] = {}
    ends: dict[Hashable, dict[Layer, int]] = {}
    for layer in layers:
        if layer.father not in named_fathers:
            continue
        for index, (member, first, last) in enumerate(node_keys(layer)):
            if not isinstance(member, MARKS):
                starts.setdefault(first, {})[layer] = ends.setdefault(last, {})[layer] = index
            if member.homes[0] is layer:
                both = ((False, member.start_id, first), (True, member.end_id, last))
                uses += [(member, at_end, name, node) for at_end, name, node in both if name is not None]

    by_id: dict[str, tuple[Member, bool, Hashable]] = {}
    by_node: dict[Hashable, tuple[Member, bool, str]] = {}
    for member, at_end, name, node in sorted(uses, key=lambda use: (use[0].origin, use[1])):
        other, other_at_end, other_node = by_id.setdefault(name, (member, at_end, node))
        if other_node != node:
            yield IdProblem("two-nodes", name, member, at_end, name, other, other_at_end)
            continue
        other, other_at_end, other_id = by_node.setdefault(node, (member, at_end, name))
        if other_id != name:
            yield IdProblem("two-ids", name, member, at_end, other_id, other, other_at_end)

    voids = {name for member, _, name, _ in uses if isinstance(member, Void)}
    for member in referrers:
        assert isinstance(member, LinkInsert | Quote)
        wanted = [member.target] if isinstance(member, LinkInsert) else [member.first, member.last]
        if missing := [name for name in wanted if name not in by_id]:
            yield IdProblem("unknown", missing[0], member)
            continue
        other, other_at_end, first = by_id[wanted[0]]
        if isinstance(member, LinkInsert):
            if member.target not in voids:
                yield IdProblem(
                    "not-a-void", member.target, member, False, member.target, other, other_at_end
                )
            continue
        last_in = ends.get(by_id[member.last][2], {})
        if not any(index <= last_in.get(layer, -1) for layer, index in starts.get(first, {}).items()):
            yield IdProblem("not-a-run", member.first, member, False, member.last, other, other_at_end)


def all_ids(top: Body) -> set[str]:
    members = (member for holder in holders(top) for member in holder.members())
    return {name for member in members for name in (member.start_id, member.end_id) if name is not None}
