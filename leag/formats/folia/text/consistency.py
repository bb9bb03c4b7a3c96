"""What FoLiA's validators check beyond the schema: that repeated texts agree, and that offsets are right."""

from collections.abc import Iterator

from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import is_number
from leag.formats.folia.nodes import Index, Node
from leag.formats.folia.text.offsets import Offsets
from leag.formats.folia.text.validators import agrees
from leag.formats.folia.text.whitespace import text_class

_CHECKED = v.STRUCTURE | v.BODIES
_FIRST_CHECKED_VERSION = (1, 5)


def inconsistent_texts(index: Index, version: tuple[int, ...]) -> Iterator[Node]:
    """Each `<t>` that says something else than the children of its element do in the same class."""
    counts_space = version >= _FIRST_CHECKED_VERSION
    divided = {node.parent for tag in v.RUNNING for node in index.tagged(tag)}
    for content in index.tagged("t"):
        owner = content.parent
        if owner is None or owner not in divided or owner.tag not in _CHECKED:
            continue
        if agrees(content, owner, counts_space=counts_space):
            continue
        # Another class may hold the text as it was before its corrections.
        may_be_earlier = text_class(content) != "current"
        if not (may_be_earlier and agrees(content, owner, counts_space=counts_space, with_originals=True)):
            yield content


def wrong_offsets(index: Index) -> Iterator[Node]:
    offsets = Offsets(index.by_id)
    for content in index.tagged("t"):
        stated = content.attrs.get("offset", "")
        if is_number(stated) and not offsets.is_right(content, int(stated)):
            yield content
