"""Keeps ucto from taking the text of a string or a hidden word for text that it should tokenise.

ucto works on the nearest structure round each `<t>` that has no class. If one such structure lies in
another, it stops there without a word, or refuses the file. So a `<t>` that would cause that gets a class:

    <p><t>It froze. We left.</t><s>…</s><s>…</s><str><t class="current" offset="3">froze. We</t></str></p>

`current` is the class that it has anyway, so that FoLiA's other tools see no difference.
"""

from collections.abc import Iterator

from leag.base.names import nfc
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, Index, Node

_APART = "leag-aside"
"""The class of a string's text that is no part of its host's. ucto refuses that in the host's class."""
UNTOKENISABLE = v.words("entry figure label list")
"""ucto refuses a file with text in one of these, as it would add sentences, which they cannot hold."""
_STRUCTURE = (v.STRUCTURE | v.BODIES | v.BREAKS | {"hiddenw"}) - {"w"}


def set_aside(index: Index, root: Node) -> Iterator[Node]:
    """Give each such `<t>` its class, and yield its element."""
    is_innermost: dict[Node, bool] = {}
    for content in index.tagged("t"):
        owner = content.parent
        assert owner is not None
        if "class" in content.attrs or owner is root:
            continue
        if _is_running(owner, root):
            if owner.tag in UNTOKENISABLE:
                content.set("class", "current")
                yield owner
            continue
        holder = owner
        while holder.tag not in _STRUCTURE and holder.parent is not None:
            holder = holder.parent
        if holder not in is_innermost:
            is_tokenised = _is_running(holder, root) and holder.tag not in UNTOKENISABLE
            is_innermost[holder] = is_tokenised and _holds_only_words(holder)
        if not is_innermost[holder]:
            content.set("class", _APART if _differs_from_host(content, owner) else "current")
            yield owner


def take_back(owner: Node) -> None:
    """Undo `set_aside`."""
    for child in owner.children:
        if child.tag == "t" and child.attrs.get("class") in ("current", _APART):
            child.unset("class")
            return


def _is_running(node: Node, root: Node) -> bool:
    return node.tag in v.RUNNING and node.at == IN_TEXT and node.body is root.body


def _holds_only_words(node: Node) -> bool:
    inside = [child for child in node.children if child.tag in v.RUNNING and child.at == IN_TEXT]
    return all(
        child.tag == "w" or (child.tag in v.CORRECTING and _holds_only_words(child)) for child in inside
    )


def _differs_from_host(content: Node, owner: Node) -> bool:
    host = owner.parent
    if owner.tag != "str" or host is None or host.content is None:
        return False
    if owner.body is not host.body:
        return True
    if "offset" in content.attrs:
        return False
    return bool(content.children) or nfc(content.text) not in nfc(host.content.text)
