"""Writes an element in fragments that `next` and `prev` join, or as the chain that it was imported from.

[l}Ebb. [Clause#syn}Then{l]      <l>Ebb. <seg type="Clause" xml:id="leag.1" next="#leag.2">Then</seg></l>
[l}flood{Clause#syn].{l]         <l><seg type="Clause" xml:id="leag.2" prev="#leag.1">flood</seg>.</l>
"""

from bisect import bisect_right
from operator import attrgetter

from leag.formats.tei.fitting import IDS, JOIN, NO_ID, Fitter, Run, joining_pairs
from leag.formats.tei.index import JOINING
from leag.formats.tei.nodes import XML_ID, Form, Node
from leag.formats.tei.write.attributes import AttributeWriter
from leag.formats.tei.write.names import Namer
from leag.model.parts import Element

_POINTERS = ["next", "prev"]


class ChainWriter:
    def __init__(self, attributes: AttributeWriter, namer: Namer) -> None:
        self.plan = attributes.plan
        self.attributes = attributes
        self.namer = namer

    def imported_join(self, element: Element) -> list[str]:
        """The attributes that joined its fragments in the file that it comes from."""
        if element in self.plan.setbacks.misread:
            return []
        return [key for key in element.attributes.get(JOIN, "").split() if key in JOINING]

    def add(self, element: Element, host: Node) -> bool:
        """Says whether the element could be written in fragments."""
        join = self.imported_join(element)
        if join and (first := _first_fragment(element, host, join)):
            self.plan.wholes[element] = first
            return True
        for name in (*self.namer.candidates(element), "seg"):
            fitter = Fitter(self.plan.grammar, name, element.chronology.text, element.start, element.end)
            if runs := fitter.runs(host):
                self._add_fragments(element, name, runs, join if len(runs) > 1 else [])
                return True
        return False

    def _add_fragments(self, element: Element, name: str, runs: list[Run], imported_join: list[str]) -> None:
        # From the last, so that the numbers of the children hold for the earlier ones.
        fragments = [_enclose(run, name, element) for run in reversed(runs)][::-1]
        first = self.plan.wholes[element] = fragments[0]
        join = imported_join or _POINTERS
        self.attributes.name(first, element.name)
        pairs = self.attributes.pairs_to_write(element)
        self.attributes.add(first, element, pairs, reserved={*join, *_POINTERS})
        ids = self._ids(element, first, len(runs), imported_join)
        for fragment in fragments[1:]:
            self.attributes.copy(first, fragment, element)
        for number, fragment in enumerate(fragments):
            for key, value in joining_pairs(ids, number, join):
                fragment.put(key, value)
            self.plan.ids.note(fragment)
            self.plan.helpers[fragment] = element
            if not imported_join:
                fragment.hint = {"graft": True}

    def _ids(self, element: Element, first: Node, count: int, imported_join: list[str]) -> list[str]:
        """Those of an import, as far as they go, and new ones for the fragments that are pointed at."""
        stated = element.attributes.get(IDS, "").split() if imported_join else []
        ids, join = [], imported_join or _POINTERS
        for number in range(count):
            name = stated[number] if number < len(stated) else NO_ID
            is_pointed_at = ("next" in join and number > 0) or ("prev" in join and number < count - 1)
            if number == 0 and first.get(XML_ID) is not None:
                name = self.plan.ids.of(first)
            elif name in ids or not self.plan.ids.is_free(name):
                name = self.plan.ids.fresh() if is_pointed_at else NO_ID
            ids.append(name)
        return ids


def _enclose(run: Run, name: str, element: Element) -> Node:
    fragment = Node(name, (), run.parent, element.origin)
    fragment.form, fragment.has_text = Form.NONE, True
    fragment.start, fragment.end = run.start, run.end
    fragment.children = run.parent.children[run.first : run.last]
    for child in fragment.children:
        child.parent = fragment
    run.parent.children[run.first : run.last] = [fragment]
    return fragment


def _first_fragment(whole: Element, host: Node, join: list[str]) -> Node | None:
    """That of a chain whose fragments the reader has left in the tree. Namesakes may start together."""
    node, found = host, []
    while (number := bisect_right(node.children, whole.start, key=attrgetter("end"))) < len(node.children):
        node = node.children[number]
        is_namesake = node.name == whole.name and node.form is Form.ELEMENT
        if is_namesake and node.start == whole.start and node.end < whole.end:
            found.append(node)
    pointing = [node for node in found if "next" in join and node.get("next")]
    initial = [node for node in found if "part" in join and node.get("part") == "I"]
    pointed_at = [node for node in found if "prev" in join and node.get(XML_ID)]
    return next(iter(pointing + initial + pointed_at), None)
