"""Writes an element in fragments that `next` and `prev` join, or as the chain that it was imported from.

[l}Ebb. [Clause#syn}Then{l]      <l>Ebb. <seg type="Clause" xml:id="leag.1" next="#leag.2">Then</seg></l>
[l}flood{Clause#syn].{l]         <l><seg type="Clause" xml:id="leag.2" prev="#leag.1">flood</seg>.</l>
"""

from functools import cached_property

from leag.base.names import spell
from leag.formats.tei.fitting import IDS, JOIN, NO_ID, Fitter, Run, joining_pairs
from leag.formats.tei.index import JOINING, Index
from leag.formats.tei.joining import chains_in_tree
from leag.formats.tei.nodes import XML_ID, Form, Node
from leag.formats.tei.write.attributes import AttributeWriter
from leag.formats.tei.write.names import Namer
from leag.model.parts import Body, Element

_POINTERS = ["next", "prev"]
_Place = tuple[Body | None, str, int, int]
"""The text, the name, the start and the end of an element."""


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
        place = (element.chronology, element.name, element.start, element.end)
        if join and self._in_tree.get(place):
            self.plan.wholes[element] = self._in_tree[place].pop(0)
            return True
        names = self.namer.candidates(element)
        for name in names if join else [*names, "seg"]:
            fitter = Fitter(self.plan.grammar, name, element.chronology.text, element.start, element.end)
            if runs := fitter.runs(host):
                self._add_fragments(element, name, runs, join if len(runs) > 1 else [])
                return True
        if join:
            message = (
                f"no chain of parts runs from the start of this `{spell(element.name)}` to its end any more, "
                f"so it is written as a `span`. Mend their `{join[0]}`, or delete it"
            )
            self.plan.report.warn(element.origin, "tei-rule", message)
        return False

    @cached_property
    def _in_tree(self) -> dict[_Place, list[Node]]:
        """The first fragments of the chains that the reader has left in the tree."""
        found: dict[_Place, list[Node]] = {}
        for first, *_, last in chains_in_tree(Index(self.plan.top, None)):
            if (scope := first.scope()) is not None:
                place = (self.plan.bodies.get(scope), first.name, first.start, last.end)
                found.setdefault(place, []).append(first)
        return found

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
