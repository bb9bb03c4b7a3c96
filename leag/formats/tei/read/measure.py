"""Decides which nodes are comments, makes the texts, and gives each node its place in one.

    <l>Low <choice><sic>tyde</sic><corr>tide</corr></choice><note>So in A.</note></l>

The text is "Low tyde". `corr` and `note` stand at its end, and have texts of their own.
"""

from leag.formats.tei import vocabulary as v
from leag.formats.tei.index import Index
from leag.formats.tei.layout import COLLAPSIBLE, Layout, Setting, collapsed
from leag.formats.tei.nodes import Form, Node, is_blank
from leag.formats.tei.word_breaks import close_up

_VERBATIM = (v.REMARK, v.INSTRUCTION)
_NO_READINGS = v.ASIDES | {"wit", "lb", "pb", "cb", "gb", "fw", "anchor", "milestone"}


class Measurer:
    """`classify` comes first, then `measure`. Between them, nodes may be given the form NONE."""

    def __init__(self, layout: Layout, index: Index) -> None:
        self.layout = layout
        self.index = index
        self.texts: dict[Node, str] = {}
        """Of each comment that has one, and of the content."""
        self.laid_out: set[Node] = set()
        self.exceptions: dict[Node, str] = {}
        """The `xml.indent` of those that need one."""
        self.grafted: list[Node] = []
        """The fragments that the hints take out of the tree."""
        self._pieces: list[str] = []
        self._length = 0

    def classify(self, node: Node, outer: Setting, *, is_aside: bool) -> None:
        """Give a node and those below it their `form` and `has_text`."""
        has_text = self._classify_children(node, outer) if node.children else bool(node.text)
        node.has_text = has_text and not is_aside
        node.form = Form.ELEMENT if node.has_text else Form.COMMENT
        if node.hint and node is not self.layout.content and node.name not in v.ASIDES:
            self._follow_hint(node, has_text)

    def _follow_hint(self, node: Node, has_text: bool) -> None:
        if node.hint.get("graft") or node.hint.get("bare"):
            node.form, node.has_text = Form.NONE, has_text
            if node.hint.get("graft") and has_text:
                self.grafted.append(node)

    def _classify_children(self, node: Node, outer: Setting) -> bool:
        """Says whether the node has any text."""
        content = self.layout.content
        setting = outer.inside(node, content)
        is_laid_out = self.layout.is_laid_out(node, setting)
        if is_laid_out:
            self.laid_out.add(node)
        lists_all = (is_laid_out and setting.is_data) or self.index.is_beside_its_lemma(node)
        reading = _main_reading(node) if node.name in v.ALTERNATIVES else None
        has_text = not is_laid_out and any(node.gaps())
        for child in node.children:
            is_aside = lists_all or child.name in v.ASIDES or (reading is not None and child is not reading)
            if child.hint and child.name not in _VERBATIM:
                is_aside = child.hint.get("aside", is_aside)
            self.classify(child, setting, is_aside=is_aside or child is content)
            has_text = has_text or child.has_text
        return has_text

    def measure(self, node: Node, outer: Setting) -> None:
        node.start = self._length
        if node.form is Form.COMMENT:
            if node.children or COLLAPSIBLE.search(node.text):
                self._measure_comment(node, outer)
            elif node.text:
                self.texts[node] = node.text
        else:
            self._measure_inside(node, outer)
        node.end = self._length

    def _measure_comment(self, node: Node, outer: Setting) -> None:
        pieces, length = self._pieces, self._length
        self._pieces, self._length = [], 0
        self._measure_inside(node, outer)
        self.texts[node] = "".join(self._pieces)
        self._pieces, self._length = pieces, length

    def _measure_inside(self, node: Node, outer: Setting) -> None:
        setting = outer.inside(node, self.layout.content)
        if node in self.laid_out:
            gaps = self._gaps_as_laid_out(node, setting)
        else:
            gaps = self._gaps_as_text(node, setting)
        pieces = self._pieces
        for child, gap in zip(node.children, gaps, strict=False):
            if child.has_text and not child.children and not COLLAPSIBLE.search(child.text):
                # Most nodes are plain words, and this saves a call for each.
                pieces += (gap, child.text)
                child.start = self._length + len(gap)
                child.end = self._length = child.start + len(child.text)
            else:
                pieces.append(gap)
                self._length += len(gap)
                self.measure(child, setting)
        pieces.append(gaps[-1])
        self._length += len(gaps[-1])

    def _gaps_as_laid_out(self, node: Node, setting: Setting) -> list[str]:
        if exception := self.layout.exception(node, setting):
            self.exceptions[node] = exception
        gaps = self.layout.implied_gaps(node, setting)
        if node.form is Form.NONE and not node.has_text:
            return gaps
        hinted = [*[child.hint.get("before") for child in node.children], node.hint.get("after")]
        return [
            own if own is not None and is_blank(own) else gap for own, gap in zip(hinted, gaps, strict=True)
        ]

    def _gaps_as_text(self, node: Node, setting: Setting) -> list[str]:
        gaps = node.gaps()
        if setting.keeps_space or node.name in _VERBATIM:
            return gaps
        if node.children:
            gaps, sides = close_up(node, gaps)
            self.exceptions.update(sides)
        if COLLAPSIBLE.search("|".join(gaps)):
            gaps = list(map(collapsed, gaps, [None, *node.children], [*node.children, None]))
        if node.children and self.layout.may_indent(node, gaps, setting):
            self.exceptions[node] = "no"
        return gaps


def _main_reading(node: Node) -> Node | None:
    """The child of a `choice`, `subst` or `app` that is the text: the `lem`, or else the first."""
    readings = [child for child in node.children if child.name not in _NO_READINGS]
    for child in readings:
        if child.name == "lem" or (child.name == "rdgGrp" and any(c.name == "lem" for c in child.children)):
            return child
    return readings[0] if readings else None
