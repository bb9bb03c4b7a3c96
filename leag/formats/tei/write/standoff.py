"""leag's own `standOff`, for what has no place among the text: features, times, spans and links."""

from leag.formats.tei.hints import ADDED
from leag.formats.tei.index import GENERATED
from leag.formats.tei.nodes import XML_ID, Node, is_id
from leag.formats.tei.write.plan import Ids
from leag.model.parts import Pairs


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
            offset: Pairs = (("interval", str(time)), ("since", pointers[0])) if time else ()
            timeline.add("when", ((XML_ID, pointer[1:]), *offset))
        return pointers
