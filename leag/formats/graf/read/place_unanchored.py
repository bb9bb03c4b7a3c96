"""Places for the nodes that reach no region of the text: traces, glosses, and whole transcriptions."""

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
    annotation = node.own
    if annotation and isinstance(annotation.features, list) and annotation.features:
        name, value = annotation.features[0 if place == "first" else -1]
        # The writer would take such an end for a gap.
        is_indented = value.endswith(" ") and value.rstrip(" ").endswith("\n")
        return value if name == VALUE and not is_indented else ""
    return ""


def read_values(files: list[File], *, learn: bool) -> None:
    for file in files:
        narrow = [node for node in file.nodes.values() if node.start == node.end]
        if learn and file.rules.is_declared:
            first, last = (
                sum(bool(_value_at(node, place)) for node in narrow) for place in ("first", "last")
            )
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


def _learn_located(graph: Graph, fathers: dict[Node, list[list[Node]]]) -> None:
    tried: Counter[File] = Counter()
    found: Counter[File] = Counter()
    divided = set()
    for father, groups in fathers.items():
        for group in groups:
            tried[group[0].file] += 1
            if group[0].text:
                text = father.text or (graph.text or "")[father.start : father.end]
                if _find(group, text):
                    found[group[0].file] += 1
                    divided |= {group[0].file} if len(group) > 1 else set()
    for file, count in found.items():
        is_free = file.rules.is_declared and not any(node.is_placed for node in file.nodes.values())
        if (
            is_free
            and count >= (_LOCATED_SHARE if file in divided else _LOCATED_SHARE_OF_SINGLES) * tried[file]
        ):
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


def place_floating(graph: Graph, ordered: list[Node], child_order: ChildOrder, *, learn: bool) -> str:
    """Returns the document's text."""
    floating = [node for node in ordered if not node.is_placed]
    parents = {node.father for node in floating}
    fathers = {node: child_order.groups(node) for node in ordered if node in parents}
    if learn:
        _learn_located(graph, fathers)
    tops = [node for node in floating if node.father is graph.hub]
    text = _list_tops(tops) if graph.text is None else graph.text
    for node in tops if graph.text is not None else ():
        near = (edge.to.start for edge in node.edges if edge.to.is_placed)
        node.start = node.end = min(near, default=len(text))
    depths: dict[Node, int] = {}
    for father, groups in fathers.items():
        if father.start < father.end:
            for group in groups:
                _place_in_element(father, group, text)
            continue
        children = [child for group in groups for child in group]
        depth = depths.get(father, int(father.father is not graph.hub)) + 1
        step = gap(depth) if len(children) > 1 and father.file.rules.is_declared else ""
        father.tail = step * len(children)
        for count, child in enumerate(children, 1):
            child.start = child.end = len(father.text) + count * len(step)
            child.is_inner, child.layer, depths[child] = True, "", depth
    return text


def _place_in_element(father: Node, group: list[Node], text: str) -> None:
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
