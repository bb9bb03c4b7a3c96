"""The graph in Graphviz's DOT language: left to right, with ε edges dotted and a colour for each graft."""

import re
from collections.abc import Iterator
from itertools import cycle, pairwise

from leag.graph.parts import PRIMARY, Edge, GraphParts

_EXCERPT = 24
_LONGEST_NAME = 80
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_INKS = {
    "blue": "#1a62b3",
    "orange": "#c25200",
    "green": "#087f5b",
    "purple": "#8a3fb0",
    "red": "#d01f2e",
    "olive": "#6b7a00",
    "teal": "#007a94",
    "brown": "#84572b",
    "pink": "#c9368f",
}


def quoted_label(*lines: str) -> str:
    """A quoted label. Graphviz gives meaning to backslashes and to HTML entities, so both are escaped."""
    escaped = (line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines if line)
    return '"' + "\\n".join(_UNPRINTABLE.sub(" ", line) for line in escaped) + '"'


def to_dot(graph: GraphParts) -> str:
    lines = [
        "digraph eAG {",
        "  rankdir=LR; ranksep=0.25; nodesep=0.35;",
        '  node [shape=circle, fontname="sans-serif", fontsize=9, margin=0.02, width=0.3];',
        '  edge [fontname="sans-serif", fontsize=10, arrowsize=0.7];',
    ]
    quotes = _quotes(graph)
    lines += [_node_line(graph, index) for index in range(len(graph.nodes))]
    lines += _edge_lines(graph, quotes)
    # Links and quotes lead across the drawing, and leave the order of nodes alone. This closes a quote's gap.
    for index in sorted(quotes):
        lines.append(f"  n{graph.edges[index].source} -> n{graph.edges[index + 1].target} [style=invis];")
    return "\n".join([*lines, "}", ""])


def _node_line(graph: GraphParts, index: int) -> str:
    node = graph.nodes[index]
    is_outermost = index in (graph.root, graph.leaf)
    name = "" if node.id is None else f"ID {_cut(node.id, _LONGEST_NAME)}"
    settings = [f"label={quoted_label(str(node.ref), name)}"]
    if is_outermost:
        settings.append("shape=doublecircle")
    if node.chronology != PRIMARY:
        settings += ["style=filled", "fillcolor=gray90"]
    if name and not is_outermost:
        settings.append("shape=ellipse")
    return f"  n{index} [{', '.join(settings)}];"


def _edge_lines(graph: GraphParts, quotes: set[int]) -> Iterator[str]:
    grafts = graph.grafts or [""] * len(graph.edges)
    inks = _inks(grafts)
    crossing = {*quotes, *(index + 1 for index in quotes)}
    reached = set()
    for index, edge in enumerate(graph.edges):
        if (edge.label or "").endswith((":LinkTo", ":LinkTo:Out")):
            crossing.add(index)
        if index not in crossing:
            reached.add((edge.target, grafts[index]))
    for index, edge in enumerate(graph.edges):
        graft = grafts[index]
        if index in crossing:
            settings = [f"label={quoted_label(_name(edge))}", "style=dashed", "constraint=false"]
        else:
            # A graft is named where it branches off, so that it can be told without its colour.
            branching = "" if (edge.source, graft) in reached else graft
            settings = [f"label={quoted_label(_name(edge, branching), _excerpt(graph, edge))}"]
            if not edge.label:
                settings.append("style=dotted")
        if graft:
            settings += [f'color="{inks[graft]}"', f'fontcolor="{inks[graft]}"']
        yield f"  n{edge.source} -> n{edge.target} [{', '.join(settings)}];"


def _name(edge: Edge, graft: str = "") -> str:
    name = _cut(edge.label or "ε", _LONGEST_NAME)
    return f"{name}  #{_cut(graft, _LONGEST_NAME)}" if graft else name


def _inks(grafts: list[str]) -> dict[str, str]:
    """A graft called `Red` is red. The others take the colours that are left, in turns."""
    names = [graft for graft in dict.fromkeys(grafts) if graft]
    own = {graft: _INKS[graft.lower()] for graft in names if graft.lower() in _INKS}
    left = cycle([ink for ink in _INKS.values() if ink not in own.values()] or _INKS.values())
    return {graft: own.get(graft) or next(left) for graft in names}


def _quotes(graph: GraphParts) -> set[int]:
    """The index of each quote's first edge, which enters a node already placed. Its second follows."""
    placed, found = {graph.root}, set()
    for index, (edge, following) in enumerate(pairwise(graph.edges)):
        label = edge.label or ""
        if edge.target in placed and label.endswith(":Att:In") and following.label == label[:-2] + "Out":
            found.add(index)
        placed.add(edge.target)
    return found


def _excerpt(graph: GraphParts, edge: Edge) -> str:
    first, last = graph.nodes[edge.source], graph.nodes[edge.target]
    if first.chronology != last.chronology or (edge.label or "").endswith((":In", ":Out")):
        return ""
    text = graph.chronologies[first.chronology][first.ref : min(last.ref, first.ref + _EXCERPT + 1)]
    return text and f"“{_cut(text, _EXCERPT)}”"


def _cut(text: str, most: int) -> str:
    return text[:most] + "…" if len(text) > most else text
