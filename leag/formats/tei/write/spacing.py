"""Gives the nodes their text, and indents those whose white space is no text. `layout` has the rules.

The document's white space always comes back. Between the children of a node that is laid out, a hint keeps
any that the reader would not guess. Among text, `xml:space="preserve"` does.
"""

from leag.base.runtime import MAX_DEPTH
from leag.formats.tei import vocabulary as v
from leag.formats.tei.layout import COLLAPSIBLE, INDENT, Layout, Setting
from leag.formats.tei.nodes import XML_SPACE, Node, is_blank
from leag.formats.tei.word_breaks import BREAKS, breaks_in_words, close_up, open_up
from leag.formats.tei.write.plan import Plan
from leag.model.parts import content_of

_DEEPEST_INDENTATION = 40


def line_break(depth: int) -> str:
    return "\n" + "  " * min(max(depth, 0), _DEEPEST_INDENTATION)


class Spacer:
    def __init__(self, plan: Plan, layout: Layout) -> None:
        self.plan = plan
        self.layout = layout
        self._exceptions: dict[Node, str] = {}
        for member, node in plan.nodes.items():
            holder = content_of(member) if node.children or node.name in BREAKS else None
            if holder is not None and (exception := dict(holder.pairs).get(INDENT)):
                self._exceptions[node] = exception

    def fill(self, node: Node, text: str, outer: Setting, depth: int) -> None:
        """`text` is the one that the node stands in, and `depth` is 0 for the root."""
        if depth >= MAX_DEPTH:
            message = f"as TEI, elements would nest more than {MAX_DEPTH} deep here"
            raise self.plan.report.refusal(node.line, "too-deep", message)
        start, end = node.start, node.end
        if (body := self.plan.bodies.get(node)) is not None:
            text, start, end = body.text, 0, body.end
        if not node.children:
            node.text = text[start:end]
            if COLLAPSIBLE.search(node.text) and node.name not in (v.REMARK, v.INSTRUCTION):
                self._preserve(node, outer)
            return
        gaps, first = [], start
        for child in node.children:
            gaps.append(text[start : child.start])
            start = child.end
        gaps.append(text[start:end])
        setting = self._fill_gaps(node, gaps, outer, depth)
        needs_care = depth + 1 >= MAX_DEPTH or COLLAPSIBLE.search(text, first, end) is not None
        for child in node.children:
            if needs_care or child.children or not child.has_text:
                self.fill(child, text, setting, depth + 1)
            else:
                child.text = text[child.start : child.end]

    def _fill_gaps(self, node: Node, gaps: list[str], outer: Setting, depth: int) -> Setting:
        """Returns what the children inherit."""
        layout = self.layout
        setting = outer.inside(node, layout.content)
        exception = self._exceptions.get(node)
        if node.name in v.CONTAINERS:
            is_laid_out = not setting.keeps_space and is_blank("".join(gaps))
        else:
            is_laid_out = exception != "no" and layout.may_indent(node, gaps, setting)
        if is_laid_out:
            self._hint_gaps(node, gaps, setting)
            closed = layout.closed_gaps(node, setting, exception)
            indented = [*[line_break(depth + 1)] * len(node.children), line_break(depth)]
            _set_gaps(node, ["" if number in closed else gap for number, gap in enumerate(indented)])
            return setting
        _set_gaps(node, gaps)
        if not setting.keeps_space:
            self._adjust_among_text(node, gaps, setting, depth)
        return outer.inside(node, layout.content)

    def _adjust_among_text(self, node: Node, gaps: list[str], setting: Setting, depth: int) -> None:
        """Preserve white space that the reader would change, or else add some that it will drop."""
        has_breaks = bool(breaks_in_words(node, gaps))
        would_close_up = has_breaks and close_up(node, gaps)[0] != gaps
        if would_close_up or COLLAPSIBLE.search("|".join(gaps)) or self.layout.is_laid_out(node, setting):
            node.put(XML_SPACE, "preserve")
            return
        if "\n" in "".join(gaps):
            _set_gaps(node, _with_indented_breaks(node, gaps, depth))
        if has_breaks:
            _set_gaps(node, open_up(node, node.gaps(), self._exceptions, line_break(depth + 1)))

    def _preserve(self, node: Node, outer: Setting) -> None:
        if not outer.inside(node, self.layout.content).keeps_space:
            node.put(XML_SPACE, "preserve")

    def _hint_gaps(self, node: Node, gaps: list[str], setting: Setting) -> None:
        implied = self.layout.implied_gaps(node, setting)
        if gaps == implied:
            return
        for child, gap, guess in zip(node.children, gaps, implied, strict=False):
            if gap != guess:
                child.hint = {**child.hint, "before": gap}
        if gaps[-1] != implied[-1]:
            node.hint = {**node.hint, "after": gaps[-1]}


def _with_indented_breaks(node: Node, gaps: list[str], depth: int) -> list[str]:
    """Among text, blanks may follow a line break that is beside `lb` or a block. The reader drops them."""
    inner, indented = line_break(depth + 1), []
    for gap, before, after in zip(gaps, [None, *node.children], [*node.children, None], strict=True):
        spelt = gap
        if after is not None and after.name in v.OWN_LINE and gap.endswith("\n"):
            spelt = spelt[:-1] + inner
        if before is not None and before.name in v.OWN_LINE and gap.startswith("\n") and spelt != inner:
            closes_node = after is None and gap == "\n"
            spelt = (line_break(depth) if closes_node else inner) + spelt[1:]
        indented.append(spelt)
    return indented


def _set_gaps(node: Node, gaps: list[str]) -> None:
    node.text = gaps[0]
    for child, gap in zip(node.children, gaps[1:], strict=True):
        child.tail = gap


def indent(node: Node, depth: int) -> None:
    """For what leag adds, which has no text between elements. A feature stays on one line."""
    if node.children and node.name != "f":
        _set_gaps(node, [*[line_break(depth + 1)] * len(node.children), line_break(depth)])
        for child in node.children:
            indent(child, depth + 1)
