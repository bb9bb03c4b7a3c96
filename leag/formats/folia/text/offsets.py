"""The `offset` of a `<t>`, worked out from where its text stands. The reader and the writer ask alike.

    <s><t>a net</t><w><t offset="0">a</t></w><w><t offset="2">net</t></w></s>

    [s}[w in s}a{w] [w in s}net{w]{s]

An offset counts in the `<t>` of a *reference*, here the sentence, as `validators.shown` gives it. So it is
not simply a position in the LeAG's text, which may have other white space, and accents apart from letters.
"""

import re
from bisect import bisect_left, bisect_right
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import regex

from leag.formats.folia.keys import is_number
from leag.formats.folia.nodes import SPACE, XML_SPACE, Node
from leag.formats.folia.text.validators import shown
from leag.formats.folia.text.whitespace import collapse, text_class, visible
from leag.formats.folia.vocabulary import BODIES, CORRECTED, STRUCTURE, SUBTOKENS

_REFERENCES = BODIES | STRUCTURE | SUBTOKENS | {"hiddenw", "str"}
_WORD = re.compile(r"\S{1,40}(?:[^\w\s]|[\u1160-\u11ff])*")
"""A word, or a piece of a long one. It never ends before what could compose with its last letter."""
_CHARACTER = re.compile(r"\S")
_COUNTED_OTHERWISE = regex.compile(r"[\U00010000-\U0010ffff]|[^\P{C}\t\n]|[^\P{Z} ]")
"""libfolia counts in UTF-16. FoLiApy does not count control and format characters, nor every space."""


class Offset(NamedTuple):
    start: int
    end: int
    cursor: tuple[object, ...] | None
    """Names the series of texts in which it was found by searching. The next one is looked for after it."""


class Ruler:
    """Turns positions in a stretch of the LeAG's text into offsets in the `<t>` for it, and back."""

    def __init__(self, text: str, counted: str) -> None:
        self.text = text
        self.counted = counted
        self._is_same = text == counted or (len(text) == len(counted) and text.replace("\n", " ") == counted)

    @cached_property
    def _words(self) -> tuple[list[int], list[str], list[int], list[int]]:
        """The two texts are matched by their visible characters. This gives four lists:

        the start of each word, its text, how many visible characters come before it, and the offset of
        each visible character.
        """
        matches = list(_WORD.finditer(self.text))
        before = [0, *accumulate(len(visible(match[0])) for match in matches)]
        offsets = [match.start() for match in _CHARACTER.finditer(self.counted) if visible(match[0])]
        return [match.start() for match in matches], [match[0] for match in matches], before, offsets

    def offset(self, position: int) -> int | None:
        if self._is_same:
            return position
        starts, words, before, offsets = self._words
        index = bisect_right(starts, position) - 1
        if index < 0 or (inside := position - starts[index]) >= len(words[index]):
            return None
        is_plain = before[index + 1] - before[index] == len(words[index])
        count = before[index] + (inside if is_plain else len(visible(words[index][:inside])))
        return offsets[count] if count < len(offsets) else None

    def position(self, offset: int) -> int | None:
        if self._is_same:
            return offset
        starts, words, before, offsets = self._words
        count = bisect_left(offsets, offset)
        index = bisect_right(before, count) - 1
        if index >= len(words):
            return None
        word, wanted = words[index], count - before[index]
        return starts[index] + bisect_right(
            range(len(word)), wanted, key=lambda n: len(visible(word[: n + 1]))
        )


class Offsets:
    def __init__(self, by_id: dict[str, Node]) -> None:
        self.by_id = by_id
        self._rulers: dict[Node, Ruler] = {}
        self._counted: dict[Node, str] = {}
        self._contents: dict[tuple[Node, str, str], Node | None] = {}
        self._collapsed: dict[Node, str] = {}
        self._agreed_up_to: dict[Node, int] = {}
        self._cursors: dict[tuple[object, ...], int] = {}

    def reference(self, content: Node) -> Node | None:
        """The element in whose text an offset counts: the named one, else the second one upwards."""
        if "ref" in content.attrs:
            return self.by_id.get(content.attrs["ref"])
        node, is_second = content.parent, False
        while node is not None and not (is_second and node.tag in _REFERENCES):
            is_second = is_second or node.tag in _REFERENCES
            node = node.parent
        return node

    def _content(self, node: Node, tag: str, name: str) -> Node | None:
        """A node's `<t>` in the class `name`, which may stand in a correction."""
        key = (node, tag, name)
        if key not in self._contents:
            found = None
            for child in node.children:
                if child.tag == tag and text_class(child) == name:
                    found = child
                elif child.tag == "correction" or child.tag in CORRECTED:
                    found = self._content(child, tag, name)
                if found:
                    break
            self._contents[key] = found
        return self._contents[key]

    def counted(self, content: Node) -> str:
        if content not in self._counted:
            self._counted[content] = shown(content)
        return self._counted[content]

    def ruler(self, reference: Node, target: Node) -> Ruler:
        if reference not in self._rulers:
            assert reference.body is not None
            text = reference.body.text[reference.start : reference.end]
            self._rulers[reference] = Ruler(text, self.counted(target))
        return self._rulers[reference]

    def derive(self, content: Node, *, strict: bool) -> Offset | None:
        """The offset that a `<t>` should have, if any. Pass the result to `advance` if it is used.

        A `strict` offset is one that FoLiApy accepts, which is less than FoLiA allows.
        """
        reference = self.reference(content)
        if reference is None or (strict and (content.children or reference.tag == "hiddenw")):
            return None
        target = self._content(reference, content.tag, text_class(content))
        own = shown(content)
        if target is None or not own or (strict and not _is_shown_as_written(content, own)):
            return None
        found = self._find(content, own, reference, target)
        return found if found and self.counted(target).startswith(own, found.start) else None

    def _find(self, content: Node, own: str, reference: Node, target: Node) -> Offset | None:
        """By the place of the text. One that has none, such as a second class, follows the one before it."""
        owner = content.parent
        if owner is None:
            return None
        if owner.content is content and owner.body is reference.body and self._is_whole(target, reference):
            start = self.ruler(reference, target).offset(owner.start - reference.start)
            return None if start is None else Offset(start, start + len(own), None)
        cursor = (target, owner.tag, owner.body if owner.content is content else None)
        start = self.counted(target).find(own, self._cursors.get(cursor, 0))
        return None if start < 0 else Offset(start, start + len(own), cursor)

    def _is_whole(self, target: Node, reference: Node) -> bool:
        """Whether the `<t>` called `target` holds just the reference's stretch of the text."""
        owner = target.parent
        assert owner is not None
        same_place = (owner.body, owner.start, owner.end) == (reference.body, reference.start, reference.end)
        return owner.content is target and same_place

    def advance(self, offset: Offset) -> None:
        if offset.cursor is not None:
            self._cursors[offset.cursor] = offset.end

    def is_portable(self, content: Node) -> bool:
        """Whether libfolia finds a text at the offset that FoLiApy does."""
        reference, owner = self.reference(content), content.parent
        if reference is None or reference.body is None or owner is None:
            return False
        if reference not in self._agreed_up_to:
            found = _COUNTED_OTHERWISE.search(reference.body.text, reference.start, reference.end)
            self._agreed_up_to[reference] = found.start() if found else reference.end
        limit = self._agreed_up_to[reference]
        # The text itself may start with such a character, unless one of the two passes over it.
        return owner.start < limit or (owner.start == limit and reference.body.text[limit].isprintable())

    def is_right(self, content: Node, offset: int) -> bool:
        reference = self.reference(content)
        target = reference and self._content(reference, content.tag, text_class(content))
        return target is not None and self.counted(target).startswith(shown(content), offset)

    def counts_all_space(self, content: Node) -> bool:
        """Whether an offset is right only if white space that FoLiA now collapses is counted."""
        reference, stated = self.reference(content), content.attrs["offset"]
        target = reference and self._content(reference, content.tag, text_class(content))
        if target is None or XML_SPACE in target.attrs or not is_number(stated):
            return False
        if target not in self._collapsed:
            self._collapsed[target] = collapse(target.text).lstrip(SPACE)
        is_right_now = self._collapsed[target].startswith(content.text, int(stated))
        return target.text.startswith(content.text, int(stated)) and not is_right_now


def _is_shown_as_written(content: Node, shown_text: str) -> bool:
    """FoLiApy rejects the offset of a text that normalising makes shorter."""
    written = content.text if content.keep else collapse(content.text).strip(SPACE)
    return len(shown_text) == len(written)
