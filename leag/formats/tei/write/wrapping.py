"""Adds the elements that TEI needs round text, and refuses the nodes that it does not allow as they are.

    Low [hi}tide{hi].      <body><ab>Low <hi>tide</hi>.</ab></body>

Such an element is *bare*: a hint tells the reader that no member stands for it.
"""

from itertools import groupby

from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import BLANKS, Form, Node, is_blank
from leag.formats.tei.write.plan import Plan

_BLOCKS = ("div", "p", "ab", "l", "lg", "sp", "u", "head", "item", "row", "cell")


class Wrapper:
    """For the nodes on one text."""

    def __init__(self, plan: Plan, text: str) -> None:
        self.plan = plan
        self.grammar = plan.grammar
        self.text = text

    def complete(self, node: Node, start: int, end: int) -> None:
        """`start` and `end` are those of the node's inside."""
        grammar = self.grammar
        is_misfit = not all(
            grammar.allows(node.name, name) for name in {child.name for child in node.children}
        )
        if is_misfit or self._has_stray_text(node, start, end):
            if node.name not in v.WRAPPERS:
                self.plan.refused.add(node)
                return
            self._wrap(node, start, end)
        if node.name in ("body", "div") and not grammar.is_unchecked(node.name):
            self._wrap_after_divisions(node)
        self.plan.refused.update(grammar.misplaced(node))
        if grammar.is_complete(node):
            return
        if node.name in v.WRAPPERS and (node is self.plan.content or node.form is Form.NONE):
            node.children.append(self._bare(v.WRAPPERS[node.name], node, [], end, end))
        else:
            self.plan.refused.add(node)

    def _has_stray_text(self, node: Node, start: int, end: int) -> bool:
        return not self.grammar.allows(node.name, v.TEXT) and bool(
            self._loose_text(node.children, start, end)
        )

    def _loose_text(self, children: list[Node], start: int, end: int) -> list[tuple[int, int]]:
        """The stretches that are in none of the children, less the blanks at their edges."""
        stretches = []
        for first, last in zip(
            [start, *[child.end for child in children]],
            [*[child.start for child in children], end],
            strict=True,
        ):
            gap = self.text[first:last]
            if not is_blank(gap):
                stretches.append((last - len(gap.lstrip(BLANKS)), first + len(gap.rstrip(BLANKS))))
        return stretches

    def _wrap(self, node: Node, start: int, end: int) -> None:
        """What lies between two blocks goes into one bare element, if any of it needs that."""
        wrapper = v.WRAPPERS[node.name]
        children: list[Node] = []
        between: list[Node] = []
        for child in node.children:
            stays = child.name in _BLOCKS or not self.grammar.allows(wrapper, child.name)
            if stays and self.grammar.allows(node.name, child.name):
                children += [*self._wrapped(node, between, start, child.start), child]
                between, start = [], child.end
            else:
                between.append(child)
        node.children = children + self._wrapped(node, between, start, end)

    def _wrapped(self, node: Node, children: list[Node], start: int, end: int) -> list[Node]:
        stretches = self._loose_text(children, start, end)
        stretches += [(c.start, c.end) for c in children if not self.grammar.allows(node.name, c.name)]
        if not stretches:
            return children
        stretches += [(child.start, child.end) for child in children]
        first, last = min(start for start, _ in stretches), max(end for _, end in stretches)
        return [self._bare(v.WRAPPERS[node.name], node, children, first, last)]

    def _wrap_after_divisions(self, node: Node) -> None:
        """TEI allows no paragraph after a `div`, so those get one of their own."""
        names = [child.name for child in node.children]
        if "div" not in names:
            return
        first = names.index("div")
        children, paragraphs = node.children[:first], v.NEEDS_CHILD["argument"]
        for is_paragraph, group in groupby(node.children[first:], key=lambda child: child.name in paragraphs):
            run = list(group)
            children += [self._bare("div", node, run, run[0].start, run[-1].end)] if is_paragraph else run
        node.children = children

    def _bare(self, name: str, parent: Node, children: list[Node], start: int, end: int) -> Node:
        bare = Node(name, (), parent)
        bare.form, bare.has_text, bare.hint = Form.NONE, start < end, {"bare": True}
        bare.start, bare.end, bare.children = start, end, children
        for child in children:
            child.parent = bare
        self.complete(bare, start, end)
        return bare
