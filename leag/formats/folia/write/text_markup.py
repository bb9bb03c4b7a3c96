"""Writes a stretch of the text into a `<t>`, with its markup and its line breaks.

    [p}a [t-style in p, class = bold}big{t-style]
    net{p]

    <p><t>a <t-style class="bold">big</t-style><br/>net</t></p>

The drafts of the markup are the `marks` of the element that has the text.
"""

from leag.formats.folia.nodes import IN_TEXT, NO_ATTRS, SPACE, XML_SPACE, Node, keeps_space
from leag.formats.folia.ordering import in_order
from leag.formats.folia.text.flatten import needs_preserve
from leag.formats.folia.text.whitespace import STANDS_FOR, collapse
from leag.formats.folia.write.draft import Draft
from leag.model.parts import Member


class MarkupWriter:
    """An `is_exact` text keeps all its white space. Any other only repeats the text of its children.

    Markup that turns out to have no place is added to `failed`.
    """

    def __init__(self, text: str, *, is_exact: bool, failed: set[Member]) -> None:
        self.text = text
        self.is_exact = is_exact
        self.failed = failed
        self.without_text: list[Draft] = []
        """The markup that covers none of this text. It may have a text of its own, still to be written."""
        self._runs: list[str] = []

    def write(self, content: Draft, owner: Draft) -> None:
        self._fill(content, owner)
        if self.is_exact or content.keep:
            return
        content.text = content.text.lstrip(SPACE)
        if content.children:
            content.children[-1].tail = content.children[-1].tail.rstrip(SPACE)
        else:
            content.text = content.text.rstrip(SPACE)

    def preserve_where_needed(self, content: Draft) -> None:
        """Give the `<t>` just written `xml:space="preserve"`, if FoLiA would drop some of its white space."""
        if not content.keep and needs_preserve(self._runs):
            content.set(XML_SPACE, "preserve")
            _keep_space(content)

    def _fill(self, node: Draft, owner: Draft) -> None:
        done = owner.start
        # The features of a piece of markup stand just before the first of its text.
        features: tuple[Draft, ...] = node.leading if node is owner else ()
        for mark in in_order((m, m.source, m.order) for m in owner.marks or () if m.source):
            assert mark.source is not None
            start = mark.source.start
            if start < done:
                self.failed.add(mark.source)
                continue
            if features and (start > done or mark.at == IN_TEXT or mark.tag in STANDS_FOR):
                node.children = [*node.children, *features]
                features = ()
            self._add_run(node, self.text[done:start])
            done = self._add_mark(node, mark, mark.source, owner.end)
        node.children = [*node.children, *features]
        self._add_run(node, self.text[done : owner.end])

    def _add_mark(self, node: Draft, mark: Draft, member: Member, end: int) -> int:
        """Returns the position at which the text goes on."""
        node.add_child(mark)
        mark.parent, mark.keep = node, keeps_space(mark.attrs, node.keep)
        if mark.at == IN_TEXT:
            self._fill(mark, mark)
            return mark.end
        self.without_text.append(mark)
        if mark.tag in STANDS_FOR:
            if member.start < end and self.text[member.start] in SPACE:
                return member.start + 1
            self.failed.add(member)  # It would add white space that the text lacks.
        return member.start

    def _add_run(self, node: Draft, run: str) -> None:
        if node.keep:
            lines = [run]
        elif not self.is_exact:
            lines = [collapse(run)]
        else:
            lines = [run] if node.tag == "ph" else run.split("\n")  # A `<ph>` can hold no `<br>`.
        for number, line in enumerate(lines):
            if number:
                node.add_child(Draft("br", NO_ATTRS, node))
            if node.children:
                node.children[-1].tail = line
            else:
                node.text = line
            self._runs.append("x" if node.keep else line)  # What is preserved already counts as harmless.


def _keep_space(node: Node) -> None:
    node.keep = keeps_space(node.attrs, True)
    if node.keep:
        for child in node.children:
            _keep_space(child)
