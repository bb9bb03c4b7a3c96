"""Finds the fragments that make one element: those that `next` and `prev` join, or `part`.

The writer asks too, since a chain that an import has left in the tree needs nothing more written.
"""

from collections.abc import Iterator

from leag.formats.tei.index import Index
from leag.formats.tei.nodes import Form, Node

Chain = list[Node]


def chains_in_tree(index: Index) -> list[Chain]:
    """Those of nodes that are elements, by their places in the text."""
    elements = [node for node in index.joined if node.form is Form.ELEMENT]
    chains = [chain for chain in by_pointers(elements, index) if len(chain) > 1]
    taken = {node for chain in chains for node in chain}
    chains += _by_parts([node for node in elements if node not in taken])
    return sorted(chains, key=lambda chain: (chain[0].start, -chain[-1].end))


def by_pointers(nodes: list[Node], index: Index) -> Iterator[Chain]:
    """Every node is in one chain, which may have no other."""
    among = set(nodes)
    following: dict[Node, Node] = {}
    later: set[Node] = set()
    for node in nodes:
        for first, second in ((index.target(node.get("prev")), node), (node, index.target(node.get("next")))):
            if first is None or second is None or first in following or second in later:
                continue
            if {first, second} <= among and _may_follow(first, second):
                following[first] = second
                later.add(second)
    for node in nodes:
        if node not in later:
            chain = [node]
            while chain[-1] in following:
                chain.append(following[chain[-1]])
            yield chain


def _by_parts(nodes: list[Node]) -> list[Chain]:
    """An initial part, any medial ones and a final one, with no other initial part of that name between.

    Parts inside the parts of a namesake make a chain of their own, as a quotation does in a sentence.
    """
    chains = []
    unfinished: dict[tuple[Node | None, str, int], Chain] = {}
    for node in nodes:
        kind, part = (node.scope(), node.name, _parts_round(node)), node.get("part")
        if part == "I":
            unfinished[kind] = [node]
        elif part in ("M", "F") and kind in unfinished and _may_follow(unfinished[kind][-1], node):
            unfinished[kind].append(node)
            if part == "F":
                chains.append(unfinished.pop(kind))
    return chains


def _parts_round(node: Node) -> int:
    namesakes = [above for above in node.ancestors() if above.name == node.name]
    return len([above for above in namesakes if above.get("part") in ("I", "M", "F")])


def _may_follow(first: Node, second: Node) -> bool:
    return first.name == second.name and first.end <= second.start and first.scope() is second.scope()
