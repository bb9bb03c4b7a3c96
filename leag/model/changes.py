"""The changes that a script asks for. Each leaves the document sound, or raises before it changes anything.

`Document` checks that the members are its own, and calls these. Removing or moving a member that has nothing
to do with IDs touches only its own layers. Otherwise the whole document is walked once, to mend the IDs.
"""

from collections.abc import Iterable, Sequence

from leag.base.names import nfc
from leag.base.runtime import MAX_DEPTH
from leag.model.edit import detach, drop_empty_layers
from leag.model.order import adopt, arrange, fits, insert_in_order
from leag.model.parts import (
    MARKS,
    Body,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Quote,
    content_of,
    holders,
    move,
)
from leag.model.paths import has_ids, link_targets
from leag.model.removal import mend_references, take_out, with_marks


def checked_name(name: str) -> str:
    if not isinstance(name, str):
        raise TypeError(f"a name is a string, not {name!r:.60}")
    return nfc(name)


def rename(member: Member, name: str) -> None:
    _give_name(member, checked_name(name))
    if not isinstance(member, Element):
        for layer in member.homes:
            arrange(layer)


def _give_name(member: Member, name: str) -> None:
    """The tags inside an insert call it by the name of its body, as do those inside attributes."""
    member.name = name
    body = content_of(member)
    while body:
        body.name = name
        body = body.attribute_body


def catch_up(document: Body) -> None:
    """Follow up what a script has assigned directly, which is names and attributes.

    Inserts at one position are ordered by what they hold, so either change may have put them out of order.
    """
    checked: set[str] = set()
    for holder in reversed(list(holders(document))):
        for layer in holder.layers:
            has_inserts = False
            for member in layer.members:
                if not isinstance(member, Element):
                    has_inserts = True
                elif member.name in checked and member.attribute_body is None:
                    continue
                _give_name(member, checked_name(member.name))
                checked.add(member.name)
            if has_inserts:
                arrange(layer)


def remove_members(document: Body, members: Iterable[Member]) -> list[Quote]:
    """An element's children and comments pass to its fathers, and its links go with it.

    Returns the quotes that went too, because what they quoted is gone.
    """
    gone = with_marks(members)
    homes = {layer for member in gone for layer in member.homes}
    touches_ids = _have_ids(homes) or any(_holds_references(member) for member in gone)
    targets = link_targets(document) if touches_ids else set()
    take_out(gone)
    return mend_references(document, targets) if touches_ids else []


def _place(member: Member, father: Holder, preferred: Layer | None) -> None:
    if preferred and fits(preferred, member.start, member.end):
        insert_in_order(preferred, member)
    else:
        adopt(father, member)


def move_member(
    document: Body, member: Member, start: int, end: int, fathers: Sequence[Holder]
) -> list[Quote]:
    """Give a member another range, or other fathers. Returns the quotes that this has broken."""
    check_fathers(member, start, end, fathers)
    inserts = _new_places_of_inserts(member, start, end) if isinstance(member, Element) else {}
    former_homes = member.homes
    detach(member)
    move(member, start, end)
    inner = list(member.layers) if isinstance(member, Element) else []
    for insert, position in inserts.items():
        move(insert, position, position)
    for father in fathers:
        _place(member, father, next((home for home in former_homes if home.father is father), None))
    for layer in inner:
        arrange(layer)
    for layer in former_homes:
        drop_empty_layers(layer.father)
    # All layers of a father share its first and last node, so each of them has a say in its IDs.
    around = [layer for home in (*former_homes, *member.homes) for layer in home.father.layers]
    return mend_references(document, set()) if _have_ids([*around, *inner]) else []


def check_fathers(member: Member, start: int, end: int, fathers: Sequence[Holder]) -> None:
    """Raises ValueError unless a member with this range can be the child of them all."""
    for father in fathers:
        if start < father.start or end > father.end:
            raise ValueError(f"{member.name} from {start} to {end} lies outside {father!r}")
    generation = {father for father in fathers if isinstance(father, Element)}
    for _ in range(MAX_DEPTH - _height(member) + 1):
        if not generation:
            return
        if member in generation:
            raise ValueError(f"{member!r} cannot lie in itself, or in one of its descendants")
        generation = {above for element in generation for above in element.fathers}
    raise ValueError(f"elements cannot nest more than {MAX_DEPTH} deep")


def _height(member: Member) -> int:
    """How many levels a member takes up, with all that is in it."""
    height, level = 0, {member}
    while level:
        height += 1
        contents = [content for one in level if (content := content_of(one))]
        level = {inner for content in contents for inner in content.members()}
    return height


def _new_places_of_inserts(element: Element, start: int, end: int) -> dict[Member, int]:
    """An element's links stay at its start, and its comments within it. Its children do not move."""
    places: dict[Member, int] = {}
    for member in element.members():
        if isinstance(member, Element):
            if member.start < start or member.end > end:
                raise ValueError(f"{member!r} would lie outside its father; move or remove it first")
            continue
        position = min(max(member.start, start), end)
        if isinstance(member, MARKS) and member.start == element.start and len(member.homes) == 1:
            position = start
        if position != member.start:
            if len(member.homes) > 1:
                raise ValueError(f"{member!r} has several fathers, so it cannot move with one")
            places[member] = position
    return places


def _have_ids(layers: Iterable[Layer]) -> bool:
    return any(map(has_ids, layers))


def _holds_references(member: Member) -> bool:
    """Whether a member is a link, or has links or IDs in its layers, its body or its attributes."""
    content = content_of(member)
    if content is None or isinstance(member, LinkInsert):
        return True
    if isinstance(content, Element):
        inside = [content, *holders(content.attribute_body)] if content.attribute_body else [content]
    else:
        inside = list(holders(content))
    layers = [layer for holder in inside for layer in holder.layers]
    return _have_ids(layers) or any(isinstance(m, LinkInsert) for layer in layers for m in layer.members)
