"""Writes a stretch of the text into a `<t>`, with its markup."""

from leag.formats.folia.nodes import IN_TEXT, SPACE, XML_SPACE, Node, keeps_space
from leag.formats.folia.ordering import in_order
from leag.formats.folia.text.flatten import needs_preserve
from leag.formats.folia.text.whitespace import STANDS_FOR, collapse
from leag.formats.folia.write.draft import Draft
from leag.model.parts import Member


class MarkupWriter:
    """An `is_exact` text keeps all its white space. Any other only repeats the text of its children."""

    def __init__(self, text: str, *, is_exact: bool, failed: set[Member]) -> None:
        self.text = text
        self.is_exact = is_exact
        self.failed = failed
        self.standing: list[Draft] = []
        """The markup that has a text of its own, or none."""
        self._runs: list[str] = []

    def compose(self, content: Draft, owner: Draft, *, is_trimmed: bool, may_preserve: bool) -> None:
        """`content` is the `<t>` of `owner`, or is `owner`. Without `may_preserve`, see `exact_text`."""
        self._fill(content, owner)
        if content.keep:
            return
        if self.is_exact and is_trimmed and may_preserve and needs_preserve(self._runs):
            content.attrs[XML_SPACE] = "preserve"
            _keep(content)
        elif not self.is_exact:
            content.text = content.text.lstrip(SPACE)
            if content.children:
                content.children[-1].tail = content.children[-1].tail.rstrip(SPACE)
            else:
                content.text = content.text.rstrip(SPACE)

    def _fill(self, node: Draft, owner: Draft) -> None:
        done = owner.start
        features: tuple[Draft, ...] = node.leading if node is owner else ()
        for mark in in_order((m, m.source, m.order) for m in owner.marks or () if m.source):
            assert mark.source is not None
            start = mark.source.start
            if start < done:
                self.failed.add(mark.source)
                continue
            if features and (start > done or mark.at == IN_TEXT or mark.tag in STANDS_FOR):
                node.children += features
                features = ()
            self._add_run(node, self.text[done:start])
            node.children.append(mark)
            mark.parent, mark.keep, done = node, keeps_space(mark.attrs, node.keep), start
            if mark.at == IN_TEXT:
                self._fill(mark, mark)
                done = mark.end
                continue
            self.standing.append(mark)
            if mark.tag in STANDS_FOR and start < owner.end and self.text[start] in SPACE:
                done += 1
            elif mark.tag in STANDS_FOR:
                self.failed.add(mark.source)
        node.children += features
        self._add_run(node, self.text[done : owner.end])

    def _add_run(self, node: Draft, run: str) -> None:
        lines = [run if node.keep or self.is_exact else collapse(run)]
        if self.is_exact and not node.keep and node.tag != "ph":
            lines = run.split("\n")
        for number, line in enumerate(lines):
            if number:
                node.children.append(Draft("br", {}, node))
            if node.children:
                node.children[-1].tail = line
            else:
                node.text = line
            self._runs.append("x" if node.keep else line)


def _keep(node: Node) -> None:
    node.keep = keeps_space(node.attrs, True)
    for child in node.children if node.keep else ():
        _keep(child)
