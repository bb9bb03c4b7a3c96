"""Spares most words of a document the second half of being read back.

The writer learns what needs a hint by comparing its document with the reader's. An element that holds only
text is *settled* if the reader finds it in its father, with its name, its attributes and its place. It needs
no hint, so the reader makes no member of it, and nothing more is compared.
"""

from leag.formats.tei.nodes import Form, Node
from leag.formats.tei.read.interpret import Survey
from leag.formats.tei.write.plan import Plan
from leag.model.parts import Element, Holder, Member


def take_out_settled(plan: Plan, survey: Survey) -> None:
    """Only those on the primary text, since all that a comment holds has a say in the order of comments."""
    document = plan.document
    if survey.measurer.texts.get(plan.content) != document.text:
        return
    linked = {end for link in survey.links for end in (link.source, link.target)}
    fathers: list[tuple[Holder, Node]] = [(document, plan.content)]
    for father, parent in fathers:
        for member in _own_members(father):
            node = plan.nodes.get(member)
            if node is None or not isinstance(member, Element) or len(member.homes) > 1:
                continue
            if member.layers:
                fathers.append((member, node))
            elif node.parent is parent and node not in linked and _is_read_as(node, member, survey):
                node.form = Form.NONE
                del plan.nodes[member]


def _own_members(father: Holder) -> list[Member]:
    """Those of its uncoloured layer, which is where the reader puts all children."""
    layers = [layer for layer in father.layers if layer.colour == ""]
    return layers[0].members if len(layers) == 1 else []


def _is_read_as(node: Node, element: Element, survey: Survey) -> bool:
    if node.form is not Form.ELEMENT or node.children:
        return False
    if element.attribute_body is not None or element.start_id is not None or element.end_id is not None:
        return False
    is_in_place = node.start == element.start and node.end == element.end
    return is_in_place and survey.speller.spell(node) == (element.name, element.pairs)
