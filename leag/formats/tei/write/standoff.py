"""leag's own `standOff`, for what has no place among the text: features, times, spans and links."""

from leag.formats.tei import vocabulary as v
from leag.formats.tei.hints import ADDED
from leag.formats.tei.index import GENERATED
from leag.formats.tei.nodes import XML_ID, XML_SPACE, Node, is_blank, is_id
from leag.formats.tei.write.plan import Ids
from leag.formats.tei.write.spacing import indent, line_break
from leag.model.parts import Pairs

_INNER_TEXTS = ("TEI", "teiCorpus", "include")
_AT_ORIGIN = (("absolute", "00:00:00"),)


class StandOff:
    def __init__(self, ids: Ids) -> None:
        self.ids = ids
        self.node = Node("standOff", (ADDED,), None)
        self._features: dict[Pairs, str] = {}
        self._groups: dict[tuple[str, Pairs], Node] = {}

    def group(self, name: str, pairs: Pairs = ()) -> Node:
        if (name, pairs) not in self._groups:
            self._groups[name, pairs] = self.node.add(name, pairs)
        return self._groups[name, pairs]

    def features(self, pairs: Pairs) -> str:
        """The pointer to an `fs` with these attributes. Elements that have the same ones share it."""
        if pairs not in self._features:
            name = self.ids.fresh("f")
            structure = self.node.add("fs", ((XML_ID, name),))
            for key, value in pairs:
                named: Pairs = (("name", key),) if is_id(key) else (("name", "attribute"), ("n", key))
                structure.add("f", named).add("string").text = value
            self._features[pairs] = "#" + name
        return self._features[pairs]

    def leaves_alone(self, analyses: str) -> bool:
        """Whether a document's own `ana` points at none of these features. No later ones take its ids."""
        names = GENERATED.findall(analyses)
        if names and not set(self._features.values()).isdisjoint(analyses.split()):
            return False
        for name in names:
            self.ids.nodes.setdefault(name, None)
        return True

    def add_timeline(self, times: set[int]) -> dict[int, str]:
        """Returns the pointer to each time."""
        pointers = {time: "#" + self.ids.fresh("t") for time in sorted(times | {0})}
        timeline = self.group("timeline", (("unit", "ms"), ("origin", pointers[0])))
        for time, pointer in pointers.items():
            offset: Pairs = (("interval", str(time)), ("since", pointers[0])) if time else _AT_ORIGIN
            timeline.add("when", ((XML_ID, pointer[1:]), *offset))
        return pointers

    def insert_into(self, root: Node) -> None:
        """It comes after the text, but before any texts that a corpus holds or includes."""
        children = root.children
        elements = [child for child in children if child.name not in (v.REMARK, v.INSTRUCTION)]
        # The first is the header, even if it is included.
        texts = (children.index(child) for child in elements[1:] if child.name in _INNER_TEXTS)
        number = next(texts, len(children))
        indent(self.node, 1)
        self.node.tail = line_break(1 if number < len(children) else 0)
        is_laid_out = root.name in v.CONTAINERS and is_blank("".join(root.gaps()))
        # The reader keeps the gap before it, so one that has no white space must not get any.
        if is_laid_out and root.get(XML_SPACE) != "preserve" and number and children[number - 1].tail:
            children[number - 1].tail = line_break(1)
        children.insert(number, self.node)
