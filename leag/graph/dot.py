"""The graph in Graphviz's DOT language: left to right, with ε edges dotted."""

import re

from leag.graph.graph import PRIMARY, Graph

_EXCERPT = 24
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")


def quoted_label(*lines: str) -> str:
    """A quoted label. Graphviz gives meaning to backslashes and to HTML entities, so both are escaped."""
    escaped = (line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines if line)
    return '"' + "\\n".join(_UNPRINTABLE.sub(" ", line) for line in escaped) + '"'


def to_dot(graph: Graph) -> str:
    lines = [
        "digraph eAG {",
        "  rankdir=LR;",
        '  node [shape=circle, fontname="sans-serif", fontsize=9, margin=0.02, width=0.3];',
        '  edge [fontname="sans-serif", fontsize=10];',
    ]
    for index, node in enumerate(graph.nodes):
        style = ", shape=doublecircle" if index in (graph.root, graph.leaf) else ""
        style += "" if node.chronology == PRIMARY else ", style=filled, fillcolor=gray90"
        style += "" if node.id is None else f", xlabel={quoted_label(f'ID {node.id}')}"
        lines.append(f'  n{index} [label="{node.ref}"{style}];')
    for source, target, label in graph.edges:
        first, last = graph.nodes[source], graph.nodes[target]
        is_link = label is not None and label.endswith((":LinkTo", ":LinkTo:Out"))
        text = ""
        if (
            first.chronology == last.chronology
            and not is_link
            and not (label or "").endswith((":In", ":Out"))
        ):
            text = graph.chronologies[first.chronology][first.ref : min(last.ref, first.ref + _EXCERPT + 1)]
        excerpt = text and f"“{text[:_EXCERPT]}{'…' if len(text) > _EXCERPT else ''}”"
        style = ", style=dotted" if label is None else ", style=dashed, constraint=false" if is_link else ""
        text = quoted_label("ε" if label is None else label, excerpt)
        lines.append(f"  n{source} -> n{target} [label={text}{style}];")
    return "\n".join([*lines, "}", ""])
