"""Makes the nodes of the XML tree: one for each member of the uncoloured layers, or of those of `--tree`.

The members of other layers are left `waiting` in the plan, as are links, and comments that have no place.
"""

from collections.abc import Sequence

from leag.formats.tei import vocabulary as v
from leag.formats.tei.grammar import is_unconstrained
from leag.formats.tei.index import SPAN_ENDS
from leag.formats.tei.nodes import Form, Node
from leag.formats.tei.write.attributes import AttributeWriter
from leag.formats.tei.write.names import Namer
from leag.formats.tei.write.plan import Plan
from leag.formats.tei.write.wrapping import Wrapper
from leag.model.attributes import plain_pairs
from leag.model.order import ordered_layers
from leag.model.parts import MARKS, Body, Element, Holder, Layer, Member, content_of


class TreeBuilder:
    def __init__(self, plan: Plan, attributes: AttributeWriter, colour: str | None) -> None:
        self.plan = plan
        self.attributes = attributes
        self.namer = Namer(plan)
        self.colour = colour
        self.skipped: set[Member] = set()
        """The headers, which are written by other means."""

    def fill(self, node: Node, holder: Holder, text: str, *, is_free: bool) -> None:
        """Give a node its children. With `is_free`, they are written as they stand."""
        plan, layers = self.plan, ordered_layers(holder)
        main = self._main_layer(layers)
        for layer in layers:
            if layer is not main:
                plan.waiting += [(member, node) for member in layer.members]
        for member in main.members if main else ():
            if member in plan.nodes or member in self.skipped:
                continue
            name = self._name(member, node, holder, is_free)
            if name is None:
                plan.waiting.append((member, node))
            else:
                node.children.append(self.node(member, name, node, is_free=is_free))
        if not is_free and node.name not in (v.REMARK, v.INSTRUCTION):
            Wrapper(plan, text).complete(node, holder.start, holder.end)

    def _main_layer(self, layers: Sequence[Layer]) -> Layer | None:
        """A number is no colour of the user's: LeAG needs one where a name nests in itself."""
        for layer in layers:
            if self.colour is not None and layer.colour == self.colour:
                return layer
        uncoloured = [layer for layer in layers if not layer.colour or layer.colour.isdigit()]
        if len(uncoloured) == 1:
            return uncoloured[0]
        return max(uncoloured, key=lambda layer: (_coverage(layer), not layer.colour), default=None)

    def _name(self, member: Member, parent: Node, father: Holder, is_free: bool) -> str | None:
        if isinstance(member, Element) and not is_free:
            return self.namer.of_element(member, parent.name, father)
        if isinstance(member, MARKS):
            return None
        if is_free:
            return self.namer.as_it_stands(member)
        name = self.namer.of_insert(member, parent.name)
        return name if self.namer.fits(parent.name, name) else None

    def node(self, member: Member, name: str, parent: Node, *, is_free: bool) -> Node:
        """The node of a member, with all that is in it. The caller adds it to the parent."""
        plan = self.plan
        node = plan.nodes[member] = Node(name, (), parent, member.origin)
        node.start, node.end = member.start, member.end
        holder = content_of(member) or Body(member.name)
        self.attributes.fill(node, member, holder, is_free=is_free or name == v.INSTRUCTION)
        if holder.attribute_body is not None and plain_pairs(holder) is None:
            plan.wait_for_attributes(holder, node, member.origin)
        if member in plan.setbacks.misread:
            _explain(node, member, is_free)
        if isinstance(holder, Element):
            node.form, node.has_text = Form.ELEMENT, True
            if not holder.layers and name in v.HOLDING_TEXT:
                return node
            text = holder.chronology.text
        else:
            assert isinstance(holder, Body)
            plan.bodies[node], text = holder, holder.text
        self.fill(node, holder, text, is_free=is_free or is_unconstrained(node))
        return node


def _coverage(layer: Layer) -> int:
    return sum(member.end - member.start for member in layer.members)


def _explain(node: Node, member: Member, is_free: bool) -> None:
    """Give a node the hints that keep the reader from guessing what it is."""
    assert node.parent is not None
    if is_free or node.parent.name in v.ALTERNATIVES:
        node.hint = {"aside": not isinstance(member, Element)}
    if node.name in ("link", "anchor") or any(key in SPAN_ENDS for key, _ in node.pairs):
        node.hint = {**node.hint, "literal": True}
