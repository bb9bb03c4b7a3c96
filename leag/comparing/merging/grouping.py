"""Puts elements that both documents have under the fathers that only one has put round them.

So words that one annotator has grouped into phrases are still the other's words.
"""

from typing import NamedTuple

from leag.model.edit import (
    attach,
    attach_all,
    detach_all,
    drop_empty_layers,
    forget_homes,
    sort_by_place,
)
from leag.model.order import fits
from leag.model.parts import MARKS, Body, Comment, Element, Holder, Layer, Member


class _Key(NamedTuple):
    """What makes two members alike here. Only a comment has a `text` of its own."""

    colour: str
    name: str
    start: int
    end: int
    text: str | None


def group_alike(ours: Holder, theirs: Holder, document: Body) -> None:
    """For twins on the text of the merged `document`. A new father is a bare copy, which joining fills."""
    own, others = _index(ours), _index(theirs)
    for key in own.keys() & others.keys():
        del own[key], others[key]
    if own and others:
        _Grouper(ours, document, own).take(others)
        _Grouper(theirs, document, others).take(own)


def given_colour(layer: Layer) -> str:
    """A number is only what the writer chose to tell layers apart."""
    return "" if layer.colour is None or layer.colour.isdigit() else layer.colour


def _key(member: Member, colour: str) -> _Key:
    text = member.text if isinstance(member, Comment) else None
    return _Key(colour, member.name, member.start, member.end, text)


def _index(holder: Holder) -> dict[_Key, Member]:
    found: dict[_Key, Member] = {}
    for layer in holder.layers:
        colour = given_colour(layer)
        for member in layer.members:
            if isinstance(member, Element | Comment):
                found.setdefault(_key(member, colour), member)
    return found


class _Grouper:
    """Regroups one holder's `loose` members, those that the other document does not have under its twin."""

    def __init__(self, holder: Holder, chronology: Body, loose: dict[_Key, Member]) -> None:
        self.holder = holder
        self.chronology = chronology
        self.loose = loose
        self._left: list[Layer] = []
        """The layer that each moved member was in."""
        self._has_ids: dict[Layer, bool] = {}

    def take(self, models: dict[_Key, Member]) -> None:
        """Copy those `models`, the other document's loose members, that hold loose members of this one.

        The models that get a copy are taken out of the dictionary.
        """
        # Both are by the layer of the models.
        copies: dict[Layer, list[Element]] = {}
        vacated: dict[Layer, Layer] = {}
        for key, model in list(models.items()):
            moved_before = len(self._left)
            if copy := self._copy(model, key.colour):
                source = models.pop(key).homes[0]
                copies.setdefault(source, []).append(copy)
                for layer in self._left[moved_before:]:
                    if given_colour(layer) == key.colour:
                        vacated.setdefault(source, layer)
        for layer in set(self._left):
            detach_all(layer, [member for member in layer.members if layer not in member.homes])
        self._place(copies, vacated)
        drop_empty_layers(self.holder)

    def _place(self, copies: dict[Layer, list[Element]], vacated: dict[Layer, Layer]) -> None:
        """The new fathers go where their children were, or into a new layer if they do not all fit there."""
        colours = {layer.colour for layer in self.holder.layers}
        for source, elements in copies.items():
            home = vacated.get(source)
            if home is None or not all(fits(home, one.start, one.end) for one in elements):
                home = self.holder.new_layer(None if source.colour in colours else source.colour)
            attach_all(home, elements)
            sort_by_place(home)

    def _can_move(self, member: Member) -> bool:
        """An ID may mark a run of siblings, which must stay in one layer."""
        home, *others = member.homes
        if home not in self._has_ids:
            steps = (one for one in home.members if not isinstance(one, MARKS))
            self._has_ids[home] = any(one.start_id or one.end_id for one in steps)
        return not (others or self._has_ids[home])

    def _copy(self, model: Member, colour: str) -> Element | None:
        """An element of the other document, if it holds loose members of this one, which move into it."""
        if not (isinstance(model, Element) and model.layers and self._can_move(model)):
            return None
        copy = Element(model.name, model.start, model.end, self.chronology, model.pairs)
        for layer in model.layers:
            found = [self._child(member, given_colour(layer) or colour) for member in layer.members]
            if any(found):
                home = copy.new_layer(layer.colour)
                for member in filter(None, found):
                    attach(home, member)
        return copy if copy.layers else None

    def _child(self, model: Member, colour: str) -> Member | None:
        """What stands for a model's child in the copy: its loose twin, or else a copy round deeper ones."""
        key = _key(model, colour)
        twin = self.loose.get(key)
        if twin is None or not (self._can_move(twin) and self._can_move(model)):
            return self._copy(model, colour)
        del self.loose[key]
        self._left += twin.homes
        forget_homes([twin])
        return twin
