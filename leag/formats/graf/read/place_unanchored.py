"""Places for the nodes that reach no region of the text: traces, glosses, and whole transcriptions.

Such a node is a comment in its father, and its feature `annotation_value` is the comment's text:

    <a label="gloss" ref="n2"><fs><f name="annotation_value" value="dog"/></fs></a>     [gloss:Att ; dog]

Where the values of a file's nodes make up their fathers' text, as words do, they are elements over it
instead, and the file has the rule `values = located`.
"""

from collections import Counter

from leag.formats.graf.child_order import ChildOrder, by_id
from leag.formats.graf.records import File, Graph, Node
from leag.formats.graf.rules import VALUE

_LOCATED_SHARE = 0.4
_LOCATED_SHARE_OF_SINGLES = 0.95
"""A single value that equals its father's may well do so by chance, as a lemma does."""


def gap(depth: int) -> str:
    """What stands before each of several children in a comment's body."""
    return "\n" + "  " * min(depth, 12)


def _value_at(node: Node, place: str) -> str:
    """A node's `annotation_value`, if that is its "first" or "last" feature, as `place` says."""
    annotation = node.own
    if annotation and isinstance(annotation.features, list) and annotation.features:
        name, value = annotation.features[0 if place == "first" else -1]
        # The writer would take such an end for a gap.
        is_indented = value.endswith(" ") and value.rstrip(" ").endswith("\n")
        return value if name == VALUE and not is_indented else ""
    return ""


def read_values(files: list[File], *, infer: bool) -> None:
    """Give each node of no width its text. With `infer`, find each file's rule `value`."""
    for file in files:
        narrow = [node for node in file.nodes.values() if node.start == node.end]
        if infer and file.rules.is_declared:
            first = sum(1 for node in narrow if _value_at(node, "first"))
            last = sum(1 for node in narrow if _value_at(node, "last"))
            file.rules.value = "first" if first > last else "last"
        for node in narrow:
            node.text = _value_at(node, file.rules.value)


def _find(group: list[Node], text: str) -> list[int] | None:
    """Where each value stands in a text, if together they make up its words."""
    places, done = [], 0
    for child in group:
        place = text.find(child.text, done)
        if place < 0 or not child.text or child.is_placed or any(map(str.isalnum, text[done:place])):
            return None
        places.append(place)
        done = place + len(child.text)
    return None if any(map(str.isalnum, text[done:])) else places


def _infer_located(graph: Graph, fathers: dict[Node, list[list[Node]]]) -> None:
    """Give the rule `values = located` to each file whose values are often found in their fathers' text."""
    tried: Counter[File] = Counter()
    found: Counter[File] = Counter()
    divided = set()
    for father, groups in fathers.items():
        for group in groups:
            file = group[0].file
            tried[file] += 1
            if group[0].text and _find(group, father.text or (graph.text or "")[father.start : father.end]):
                found[file] += 1
                if len(group) > 1:
                    divided.add(file)
    for file, count in found.items():
        is_free = file.rules.is_declared and not any(node.is_placed for node in file.nodes.values())
        share = _LOCATED_SHARE if file in divided else _LOCATED_SHARE_OF_SINGLES
        if is_free and count >= share * tried[file]:
            file.rules.values = "located"


def _list_tops(tops: list[Node]) -> str:
    """A text for a document that has none: the value of each top node on a line, in the order of time."""

    def time(node: Node) -> int:
        region = node.regions[0] if node.regions else None
        return region.times[0] if region and region.times else 0

    position = 0
    tops = sorted(by_id(tops), key=time)
    for node in tops:
        node.start, node.end = position, position + len(node.text)
        position = node.end + 1
    return "\n".join(node.text for node in tops)


def place_unanchored(graph: Graph, ordered: list[Node], child_order: ChildOrder, *, infer: bool) -> str:
    """Place the nodes that have no place yet, and return the document's text."""
    unanchored = [node for node in ordered if not node.is_placed]
    parents = {node.father for node in unanchored}
    fathers = {node: child_order.groups(node) for node in ordered if node in parents}
    if infer:
        _infer_located(graph, fathers)
    text = _place_tops([node for node in unanchored if node.father is graph.document_node], graph.text)
    depths: dict[Node, int] = {}
    for father, groups in fathers.items():
        if father.start < father.end:
            for group in groups:
                _place_in_element(father, group, text)
        else:
            children = [child for group in groups for child in group]
            depth = depths.get(father, 0 if father.father is graph.document_node else 1) + 1
            depths.update(dict.fromkeys(children, depth))
            _place_in_comment(father, children, depth)
    return text


def _place_tops(tops: list[Node], text: str | None) -> str:
    """Put each node that has no father at the first that it has an edge to, or else at the end."""
    if text is None:
        return _list_tops(tops)
    for node in tops:
        near = (edge.to.start for edge in node.edges if edge.to.is_placed)
        node.start = node.end = min(near, default=len(text))
    return text


def _place_in_comment(father: Node, children: list[Node], depth: int) -> None:
    """Put children in a comment's body, after its value. Each of several gets an indented line."""
    step = gap(depth) if len(children) > 1 and father.file.rules.is_declared else ""
    father.tail = step * len(children)
    for count, child in enumerate(children, 1):
        child.start = child.end = len(father.text) + count * len(step)
        child.is_inner, child.layer = True, ""


def _place_in_element(father: Node, group: list[Node], text: str) -> None:
    """Put children over their values in the father's text, or else each after the sibling before it."""
    is_located = all(child.file.rules.values for child in group)
    if is_located and (places := _find(group, text[father.start : father.end])):
        for child, place in zip(group, places, strict=True):
            child.start = father.start + place
            child.end = child.start + len(child.text)
        return
    position = father.start if any(child.is_placed for child in group) else father.end
    for child in group:
        if child.is_placed:
            position = child.end
        else:
            child.start = child.end = position
