"""Finds the place of a string or a morpheme in the text of its host, the element that has it.

<w><t>nets</t><morphology><morpheme><t>net</t></morpheme><morpheme><t>s</t></morpheme></morphology></w>

[w}[morpheme in w}net{morpheme][morpheme in w}s{morpheme]{w]
"""

from leag.formats.folia.keys import is_number
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.read.build_text import TextBuilder
from leag.formats.folia.text.offsets import Offsets
from leag.formats.folia.text.validators import shown
from leag.formats.folia.text.whitespace import collapse


def locate(node: Node, host: Node, cursor: int, texts: TextBuilder, offsets: Offsets) -> bool:
    """Give a node its place, and say whether it has one.

    That is at its offset, else where its text next comes from `cursor` on, else where it first does.
    """
    content = texts.find_content(node)
    text = texts.text_of(content) if content else ""
    if content is None or not text or host.body is None:
        return False
    found = _by_offset(content, text, host, offsets)
    if found is None:
        start = host.body.text.find(text, cursor, host.end)
        if start < 0:
            start = host.body.text.find(text, host.start, min(cursor + len(text), host.end))
        found = start, start + len(text)
    start, end = found
    if start < host.start or end > host.end:
        return False
    node.body, node.start, node.end, node.at = host.body, start, end, IN_TEXT
    node.content, node.is_leaf = content, True
    return True


def _by_offset(content: Node, text: str, host: Node, offsets: Offsets) -> tuple[int, int] | None:
    stated = content.attrs.get("offset", "")
    reference = offsets.reference(content) if is_number(stated) else None
    if reference is None or reference.content is None or reference.body is not host.body or not host.body:
        return None
    ruler, offset = offsets.ruler(reference, reference.content), int(stated)
    start = ruler.position(offset)
    if start is None:
        return None
    end = start + len(text)
    if not ruler.text.startswith(text, start):
        # It may run over a break between sentences, which is a space to FoLiA.
        last = ruler.position(offset + len(shown(content)) - 1)
        if last is None or content.children or content.keep or not offsets.is_right(content, offset):
            return None
        end = last + 1
        if collapse(ruler.text[start:end]) != text:
            return None
    return reference.start + start, reference.start + end
