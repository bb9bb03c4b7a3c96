"""The graph in Graphviz's DOT language: left to right, with ε edges dotted and a colour for each graft."""

import re
from itertools import cycle, pairwise

from leag.graph.graph import PRIMARY, Edge, Graph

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


def to_dot(graph: Graph) -> str:
    lines = [
        "digraph eAG {",
        "  rankdir=LR; ranksep=0.25; nodesep=0.35;",
        '  node [shape=circle, fontname="sans-serif", fontsize=9, margin=0.02, width=0.3];',
        '  edge [fontname="sans-serif", fontsize=10, arrowsize=0.7];',
    ]
    for index, node in enumerate(graph.nodes):
        style = ", shape=doublecircle" if index in (graph.root, graph.leaf) else ""
        style += "" if node.chronology == PRIMARY else ", style=filled, fillcolor=gray90"
        name = "" if node.id is None else f"ID {_cut(node.id, _LONGEST_NAME)}"
        style += ", shape=ellipse" if name and index not in (graph.root, graph.leaf) else ""
        lines.append(f"  n{index} [label={quoted_label(str(node.ref), name)}{style}];")
    grafts = graph.grafts or [""] * len(graph.edges)
    inks = _inks(grafts)
    quotes = _quotes(graph)
    crossings = [
        index in quotes or index - 1 in quotes or (edge.label or "").endswith((":LinkTo", ":LinkTo:Out"))
        for index, edge in enumerate(graph.edges)
    ]
    reached = {
        (e.target, graft)
        for e, graft, across in zip(graph.edges, grafts, crossings, strict=True)
        if not across
    }
    for edge, graft, across in zip(graph.edges, grafts, crossings, strict=True):
        # A graft is named where it branches off, so that it can be told without its colour.
        is_branch = graft and not across and (edge.source, graft) not in reached
        name = _cut(edge.label or "ε", _LONGEST_NAME) + (
            f"  #{_cut(graft, _LONGEST_NAME)}" if is_branch else ""
        )
        text = quoted_label(name, "" if across else _excerpt(graph, edge))
        style = ", style=dashed, constraint=false" if across else "" if edge.label else ", style=dotted"
        style += f', color="{inks[graft]}", fontcolor="{inks[graft]}"' if graft else ""
        lines.append(f"  n{edge.source} -> n{edge.target} [label={text}{style}];")
    # Links and quotes lead across the drawing, and leave the order of nodes alone. This closes a quote's gap.
    lines += [
        f"  n{graph.edges[i].source} -> n{graph.edges[i + 1].target} [style=invis];" for i in sorted(quotes)
    ]
    return "\n".join([*lines, "}", ""])


def _inks(grafts: list[str]) -> dict[str, str]:
    """A graft called `Red` is red. The others take the colours that are left, in turns."""
    names = [graft for graft in dict.fromkeys(grafts) if graft]
    own = {graft: _INKS[graft.lower()] for graft in names if graft.lower() in _INKS}
    left = cycle([ink for ink in _INKS.values() if ink not in own.values()] or _INKS.values())
    return {graft: own.get(graft) or next(left) for graft in names}


def _quotes(graph: Graph) -> set[int]:
    """The index of each quote's first edge, which enters a node already placed. Its second follows."""
    placed, found = {graph.root}, set()
    for index, (edge, following) in enumerate(pairwise(graph.edges)):
        label = edge.label or ""
        if edge.target in placed and label.endswith(":Att:In") and following.label == label[:-2] + "Out":
            found.add(index)
        placed.add(edge.target)
    return found


def _excerpt(graph: Graph, edge: Edge) -> str:
    first, last = graph.nodes[edge.source], graph.nodes[edge.target]
    if first.chronology != last.chronology or (edge.label or "").endswith((":In", ":Out")):
        return ""
    text = graph.chronologies[first.chronology][first.ref : min(last.ref, first.ref + _EXCERPT + 1)]
    return text and f"“{_cut(text, _EXCERPT)}”"


def _cut(text: str, most: int) -> str:
    return text[:most] + "…" if len(text) > most else text
