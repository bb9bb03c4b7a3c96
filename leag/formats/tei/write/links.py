"""Writes links as `link` elements, between the nodes in which they start and end.

    [w, subject -> owl}      <linkGrp targFunc="source target"><link type="subject" target="#leag.2 #leag.1"/>

Dependencies have the head first, as in Parla-CLARIN. They go into the `linkGrp` of their sentence if an
import left one there, and else into leag's `standOff` like the other links.
"""

from functools import cache, cached_property

from leag.formats.tei.nodes import Form, Node
from leag.formats.tei.read.links import HEAD_FIRST, dependency_group
from leag.formats.tei.roles import DEPENDENCY
from leag.formats.tei.write.attributes import AttributeWriter
from leag.model.attributes import plain_pairs
from leag.model.parts import Element, Holder, LinkInsert, Member, Void, holders
from leag.model.roles.naming import Role

_SOURCE_FIRST = ("targFunc", "source target")


class LinkWriter:
    def __init__(self, attributes: AttributeWriter) -> None:
        self.plan = attributes.plan
        self.attributes = attributes
        self._group_in = cache(dependency_group)
        self.cited: dict[Void, Node] = {}
        """The node that links point at, for each void at which they end."""

    @cached_property
    def _voids(self) -> dict[str | None, Void]:
        members = (member for holder in holders(self.plan.document) for member in holder.members())
        return {member.start_id: member for member in members if isinstance(member, Void)}

    @cached_property
    def _nodes_of_bodies(self) -> dict[Holder, Node]:
        return {body: node for node, body in self.plan.bodies.items()}

    def is_plain(self, link: Member) -> bool:
        """A `link` is empty. A link with a text or members of its own is written as a note."""
        if not isinstance(link, LinkInsert) or link in self.plan.setbacks.plain:
            return False
        body = link.body
        return (
            link.target in self._voids and not body.text and not body.layers and plain_pairs(body) is not None
        )

    def add_all(self, links: list[LinkInsert]) -> None:
        """All other members have their nodes by now."""
        for link in sorted(links, key=lambda link: link.start):
            self._add(link)

    def _add(self, link: LinkInsert) -> None:
        plan, void = self.plan, self._voids[link.target]
        source, target = self._node(link.homes[0].father), self._node(void.homes[0].father)
        self.cited[void] = target
        is_dependency = link.name == DEPENDENCY or plan.roles.of(link) is Role.DEPENDENCY
        group = self._own_group(link, source) if is_dependency else None
        if group is None:
            group = self.attributes.standoff.group(
                "linkGrp", (HEAD_FIRST if is_dependency else _SOURCE_FIRST,)
            )
        node = plan.nodes[link] = group.add("link")
        node.form = Form.NONE
        if link.name != DEPENDENCY:
            self.attributes.name(node, link.name)
        ends = (target, source) if is_dependency else (source, target)
        node.pairs += (("target", " ".join(f"#{plan.ids.of(end)}" for end in ends)),)
        self.attributes.add(node, link.body, self.attributes.pairs_to_write(link.body))

    def _node(self, holder: Holder) -> Node:
        if isinstance(holder, Element):
            return self.plan.nodes.get(holder) or self.plan.wholes[holder]
        return self._nodes_of_bodies[holder]

    def _own_group(self, link: LinkInsert, word: Node) -> Node | None:
        if link in self.plan.setbacks.misread:
            return None
        groups = (self._group_in(above) for above in word.ancestors() if above is not self.plan.content)
        group = next(filter(None, groups), None)
        return group if group is not None and not self.plan.bodies[group].text else None
