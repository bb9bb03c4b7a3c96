"""The order of siblings that FoLiA tells apart by their order and LeAG by their place alone.

    <w><t>nets</t><alt><pos class="V"/></alt><alt><pos class="N"/></alt></w>

    [w}nets[alt:Att in w, pos = V, order = 1 ; ][alt:Att in w, pos = N, order = 2 ; ]{w]

Siblings are written in a *natural* order: by place, and then by content. Those that the file had otherwise
carry the attribute `order`.
"""

from collections.abc import Container, Iterable, Sequence
from itertools import pairwise
from typing import TypeVar

from leag.formats.folia.keys import ORDER
from leag.formats.folia.vocabulary import FLOW
from leag.formats.shared.xml_tree import INSTRUCTION, REMARK
from leag.model.attributes import pairs_of
from leag.model.pairs import ordered_pairs
from leag.model.parts import Comment, Element, Holder, Member, content_of

_Item = TypeVar("_Item")
Key = tuple[object, ...]


def group_of(tag: str) -> str:
    """Siblings have an order only among those of the same group."""
    return "" if tag in FLOW else tag


def by_kind(members: list[tuple[str, Member]]) -> Iterable[list[Member]]:
    """Members, each with its tag, in the groups that have an order. XML comments have none."""
    groups: dict[str, list[Member]] = {}
    for tag, member in members:
        if member.name not in (REMARK, INSTRUCTION):
            groups.setdefault(group_of(tag), []).append(member)
    return groups.values()


def layer_rank(tag: str) -> tuple[bool, bool, str]:
    """Layers of different kinds are written with entities first and dependencies last."""
    return tag != "entities", tag == "dependencies", tag


def place(member: Member) -> tuple[int, int, int]:
    """Sorts by start, with inserts before elements, and the longer element first."""
    return member.start, isinstance(member, Element), -member.end


def _is_ascending(members: Sequence[Member]) -> bool:
    """Whether their places alone give them this order."""
    start, was_insert = -1, False
    for member in members:
        is_insert = member.start == member.end
        if member.start < start or (member.start == start and (is_insert or not was_insert)):
            return False
        start, was_insert = member.start, is_insert
    return True


def natural_keys(members: Sequence[Member]) -> list[Key]:
    """By place, and only where that leaves it open by content."""
    places = [place(member) for member in members]
    if len(set(places)) == len(places):
        return list(places)
    return [(*own, *_detail(member)) for own, member in zip(places, members, strict=True)]


def _detail(member: Member) -> Key:
    content = content_of(member)
    pairs = ordered_pairs(tuple(pair for pair in pairs_of(content) if pair[0] != ORDER)) if content else ()
    return member.name, pairs, member.text if isinstance(member, Comment) else getattr(member, "target", "")


def number_where_needed(members: Sequence[Member], filled: Container[Holder]) -> None:
    """Give `order` to the members that `in_order` would not put in these places.

    `filled` are the holders that have members.
    """
    if _is_ascending(members):
        return
    keys = natural_keys(members)
    ranks = sorted(range(len(keys)), key=keys.__getitem__)
    contents = [content_of(member) for member in members]
    # Twins cannot be told apart by their keys, which matters if they hold something.
    unclear = {
        key
        for key, content in zip(keys, contents, strict=True)
        if content and (content.layers or content in filled)
    }
    unclear &= {keys[a] for a, b in pairwise(ranks) if keys[a] == keys[b]}
    # Any member needs its number if the natural order would put another in its place.
    unclear |= {keys[index] for index, rank in enumerate(ranks) if keys[index] != keys[rank]}
    for index, content in enumerate(contents):
        if content is not None and keys[index] in unclear:
            content.pairs += ((ORDER, str(index + 1)),)


def in_order(items: Iterable[tuple[_Item, Member, str | None]]) -> list[_Item]:
    """Items, each with its member and its `order`. Those that have one share out their places by it."""
    listed = list(items)
    members = [member for _, member, _ in listed]
    if not _is_ascending(members):
        keys = natural_keys(members)
        listed = [listed[index] for index in sorted(range(len(keys)), key=keys.__getitem__)]
    numbered = [(int(order), item) for item, _, order in listed if order is not None]
    if not numbered:
        return [item for item, _, _ in listed]
    moved = iter(sorted(numbered, key=lambda entry: entry[0]))
    return [item if order is None else next(moved)[1] for item, _, order in listed]
