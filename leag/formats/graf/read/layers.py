"""Sorts the children of each father into layers, named after their files.

Two nodes of the file `mpqa` that overlap cannot share a layer:

    <region anchors="0 10"/>        [a#mpqa}Mira [b#mpqa.2}wants{a#mpqa] to{b#mpqa.2]
    <region anchors="5 13"/>
"""

from collections import Counter
from collections.abc import Sequence
from operator import attrgetter

from leag.formats.graf.records import Graph, Item, Node, Region
from leag.formats.graf.rules import MAIN_KEY
from leag.model.edit import pack

_START = attrgetter("start")


def choose_layers(graph: Graph, ordered: list[Node], regions: list[Region]) -> None:
    """A file whose nodes overlap takes several layers: `mpqa`, `mpqa.2` and so on, the fullest first."""
    tops: list[Node | Region] = [*(node for node in ordered if node.father is graph.document_node), *regions]
    plain = _plain_key(graph, tops)
    for item in tops:
        item.layer = "" if item.file.key == plain else item.file.key
    _separate_overlapping(list(tops))
    for node in ordered:
        children = node.children
        if not children:
            continue
        if children[0].layer and node.file.rules.is_declared:
            _uncolour_one(children)
        if len(children) > 1:
            _separate_overlapping(list(children))


def _plain_key(graph: Graph, tops: list[Node | Region]) -> str:
    """The key of the file whose elements at the top need no colour.

    The writer must be able to tell their file without one: by their id, or by a namesake that has an id.
    """
    files = Counter(item.file for item in tops if item.file.rules.is_declared)
    if not files or MAIN_KEY in graph.files or (len(files) > 1 and graph.text is not None):
        return MAIN_KEY
    fullest = max(files, key=lambda file: (files[file], file.key))
    own = [item for item in tops if item.file is fullest]
    names = {item.name for item in own if graph.is_imported(item.id)}
    return fullest.key if all(item.name in names for item in own) else MAIN_KEY


def _uncolour_one(children: Sequence[Node]) -> None:
    """A father whose children are all in other files has the fullest of these as its own layer."""
    sizes = Counter(child.layer for child in children if child.file.rules.is_declared)
    if sizes and all(child.layer for child in children):
        wide = {child.layer for child in children if child.end > child.start}
        chosen = max(sizes, key=lambda key: (key in wide, sizes[key], key))
        for child in children:
            if child.layer == chosen:
                child.layer = ""


def _separate_overlapping(siblings: list[Item]) -> None:
    """Where siblings of one layer overlap, move some to further layers, numbered from 2."""
    siblings.sort(key=_START)
    ends: dict[str, int] = {}
    crowded = set()
    for item in siblings:
        if item.start < ends.get(item.layer, 0):
            crowded.add(item.layer)
        ends[item.layer] = item.end
    if not crowded:
        return
    groups: dict[str, list[Item]] = {key: [] for key in crowded}
    for item in siblings:
        if item.layer in groups:
            groups[item.layer].append(item)
    for key, group in groups.items():
        _fullest, *others = sorted(_first_fit(group), key=len, reverse=True)
        for number, layer in enumerate(others, 2):
            for item in layer:
                item.layer = f"{key}.{number}"


def _first_fit(group: list[Item]) -> list[list[Item]]:
    """Pack items into layers. At one start, those of no width go first, and then the longest."""
    group.sort(key=lambda item: (item.start, item.end > item.start, -item.end, len(item.id), item.id))
    return pack(group)


def first_layer(holder: Item) -> str:
    """The layer that takes a holder's links, its void and its further annotations."""
    return min((child.layer for child in holder.children), default="") if isinstance(holder, Node) else ""
