"""Replaces stretches of the primary text for a script, so that each annotation keeps its words."""

from collections.abc import Iterable
from itertools import pairwise
from operator import index

from leag.base.trimming import Difference, trimmed
from leag.model.changes import remove_members
from leag.model.ids import mend_ids
from leag.model.parts import Body, Element, Member, Quote, holders
from leag.model.text_edit import Replacement, new_positions, replace_text


def retype(document: Body, asked: Iterable[tuple[int, int, str]]) -> list[Member]:
    """Returns the elements that are removed since none of their text is left, and any quotes of them."""
    replacements = [_least_change(document.text, one) for one in _checked(document.text, asked)]
    if not replacements:
        return []
    on_text = list(holders(document, bodies=False))
    elements = [holder for holder in on_text if isinstance(holder, Element)]
    insertions = {start for start, end, text in replacements if start == end and text}
    pushed = _starting_at(elements, insertions)
    moved = new_positions(replacements)
    # These go first, since `replace_text` would turn them into empty comments.
    emptied = [one for one in elements if moved(one.start, one in pushed) >= moved(one.end, False)]
    lost = remove_members(document, emptied)
    replace_text(document, replacements, behind_insertions=pushed)
    lost += [member for member in mend_ids(document) if isinstance(member, Quote)]
    return [*emptied, *lost]


def _checked(text: str, asked: Iterable[tuple[int, int, str]]) -> list[Replacement]:
    replacements = []
    for start, end, new in asked:
        if not isinstance(new, str):
            raise TypeError(f"text is replaced by a string, not by {new!r:.60}")
        if not 0 <= index(start) <= index(end) <= len(text):
            raise ValueError(f"{start} to {end} is no stretch of a text of {len(text)} characters")
        replacements.append(Replacement(index(start), index(end), new))
    replacements.sort()
    for first, second in pairwise(replacements):
        if second.start < first.end or second.start == first.start:
            raise ValueError(
                f"the stretches {first.start} to {first.end} and {second.start} to {second.end} overlap"
            )
    return replacements


def _least_change(text: str, replacement: Replacement) -> Replacement:
    """Leave alone what is the same at both ends: from "nets" to "netz", the morpheme "net" is not touched.

    One old character is always replaced, so that "net" to "nets" lengthens the word. An insertion would not.
    """
    if replacement.start == replacement.end:
        return replacement
    new = replacement.text
    whole = Difference(replacement.start, replacement.end, 0, len(new))
    start, end, new_start, new_end = trimmed(text, new, whole)
    if start < end:
        return Replacement(start, end, new[new_start:new_end])
    if start > replacement.start:
        return Replacement(start - 1, end, new[new_start - 1 : new_end])
    return Replacement(start, end + 1, new[new_start : new_end + 1])


def _starting_at(elements: list[Element], positions: set[int]) -> set[Member]:
    """Text that is inserted where an element starts goes before it, and before the inserts at its start."""
    found: set[Member] = set()
    for element in elements:
        if element.start in positions:
            found.add(element)
            found.update(member for member in element.members() if member.start == element.start)
    for member in found:
        for layer in member.homes:
            if isinstance(layer.father, Element) and layer.father.end == member.start:
                raise ValueError(f"text at {member.start} would part {member!r} from one of its fathers")
    return found
