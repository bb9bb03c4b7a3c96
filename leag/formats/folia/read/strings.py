"""Strings, as elements over their place in the text of the element that has them, their *host*.

    <p><t>sea and sea</t><str class="x"><t offset="8">sea</t></str></p>

    [p}sea and [str in p, class = x}sea{str]{p]

A string whose text is not in its host's is a comment. One in leag's own sets gets its LeAG name back.
"""

from leag.base.runtime import MAX_DEPTH
from leag.formats.folia.nodes import Node
from leag.formats.folia.read.attributes import AttributeReader
from leag.formats.folia.read.build_text import TextBuilder
from leag.formats.folia.read.locate import locate
from leag.formats.folia.read.members import MemberBuilder, Members
from leag.model.parts import Comment, Element, Holder, Member

_DEEPEST = MAX_DEPTH // 2
"""Strings nest no deeper than this by their places, which leaves room for the structure round them."""


class StringReader:
    def __init__(
        self, builder: MemberBuilder, attributes: AttributeReader, texts: TextBuilder, members: Members
    ) -> None:
        self.builder = builder
        self.xml = attributes.xml
        self.offsets = attributes.texts.offsets
        self.texts = texts
        self.members = members

    def add(self, host: Node, holder: Holder, nodes: list[Node], colour: str) -> None:
        """Make members of the strings of a host, or of the parts of a morpheme."""
        made: list[Member] = []
        cursor = host.start
        open_elements: dict[Node, list[Element]] = {}
        for node in nodes:
            is_named = node.tag == "str" and self.xml.given_name(node) is not None
            if is_named and self.xml.is_named_element(node):
                own_host, own_holder = self._host_of_named(node, host, holder)
                self._add_named(node, own_host, own_holder, open_elements.setdefault(own_host, []))
            elif is_named:
                self.builder.comment(node, holder, host.end)
            elif locate(node, host, cursor, self.texts, self.offsets):
                cursor = node.end
                if element := self.builder.element(node, holder, colour):
                    made.append(element)
            else:
                made.append(self.builder.comment(node, holder, cursor, colour=colour))
        self.members.keep_order(nodes, made)

    def _host_of_named(self, node: Node, host: Node, holder: Holder) -> tuple[Node, Holder]:
        """A string cannot hold another. One over a comment's text stands beside it, with a `ref`."""
        content = self.texts.find_content(node)
        cited = self.xml.index.by_id.get(content.attrs.get("ref", "")) if content else None
        if cited is not None and isinstance(cited.member, Comment) and cited.parent is host:
            return cited, cited.member.body
        return host, holder

    def _add_named(self, node: Node, host: Node, holder: Holder, stack: list[Element]) -> None:
        """A LeAG element that FoLiA has no name for is a child of the last one that lies round it.

        `stack` has the one before it in this host, below the fathers of that one.
        """
        if not locate(node, host, self._cursor(node, host, stack), self.texts, self.offsets):
            message = f"the text of `{node.attrs['class']}` is not where it was, so it is now a comment"
            self.xml.report.warn(node.line, "stale-structure", message, "string")
            self.builder.comment(node, holder, host.end)
            return
        while stack and not (stack[-1].start <= node.start and node.end <= stack[-1].end):
            stack.pop()
        del stack[_DEEPEST:]
        colour = "" if stack or host.is_leaf else "str"
        if element := self.builder.element(node, stack[-1] if stack else holder, colour):
            stack.append(element)

    def _cursor(self, node: Node, host: Node, stack: list[Element]) -> int:
        """From where a string with no offset is looked for. The same text again means its next occurrence."""
        if not stack:
            return host.start
        content = self.texts.find_content(node)
        is_same_text = content is not None and self.texts.text_of(content) == stack[-1].text
        return stack[-1].start + 1 if is_same_text else stack[-1].start
