"""Turns new elements into edits of a source. They only insert, so all that is there keeps its layout.

What a tag means depends on the tags round it. So the edited source is read again, and edits are handed out
only if it says what it said, and the new elements besides.
"""

from collections.abc import Iterable, Sequence

from leag.adding.placing import NewPlace, free_colours, with_colours
from leag.adding.tables import plan_for, table_edits
from leag.adding.tags import tag_edits
from leag.adding.trains import Trains
from leag.base.diagnostics import Diagnostic, Edit, LeagError, Source, apply_edits
from leag.base.names import spell
from leag.base.runtime import bulk_work
from leag.markup.bindings import Reading
from leag.markup.read.reader import read_markup
from leag.model.edit import detach_all, drop_empty_layers
from leag.model.fingerprints import body_identity
from leag.model.order import elements_in_order
from leag.model.parts import Element, Holder, Layer, Pairs
from leag.syntax.escapes import follows_backslash


def annotate_places(
    reading: Reading, name: str, places: Sequence[NewPlace], *, pairs: Pairs, colour: str | None, tables: bool
) -> list[Edit]:
    """The edits that make an element at each place: in order, and one to an offset.

    The reading is not changed. Raises LeagError if no tags could say it without changing what others mean.
    """
    if not places:
        return []
    with bulk_work():
        editor = _Editor(reading, name, pairs)
        document = reading.document
        # In a colour that nothing has, a new element cannot be taken for the father of a tag that is there.
        for tried in (colour, next(free_colours(document, colour or ""))):
            coloured = with_colours(document, name, places, tried)
            if edits := editor.edits(coloured, tables=tables):
                return edits
    raise LeagError([editor.refusal(places[0])])


class _Editor:
    def __init__(self, reading: Reading, name: str, pairs: Pairs) -> None:
        self.reading = reading
        self.name = name
        self.pairs = pairs
        self.trains = Trains(reading)
        self.identity = body_identity(reading.document)
        self.misread: NewPlace | None = None
        """The last place whose own tags were read as something else."""

    def edits(self, places: list[NewPlace], *, tables: bool) -> list[Edit] | None:
        """None if tags at these places would not mean what they should."""
        as_tags = self.joined(tag_edits(self.trains, self.name, places, self.pairs))
        after = self.read_with(as_tags)
        new = self.new_elements(after, places)
        if new is None:
            return None
        plan = plan_for(self.trains, after.document, new) if tables else None
        if not self.keeps_the_rest(after, new):
            return None
        if plan is None or not plan.trains:
            return as_tags
        rest = [place for element, place in new.items() if element not in plan.members]
        with_tables = self.joined(
            [*tag_edits(self.trains, self.name, rest, self.pairs), *table_edits(self.trains, plan)]
        )
        after = self.read_with(with_tables)
        new = self.new_elements(after, places)
        return with_tables if new and self.keeps_the_rest(after, new) else as_tags

    def joined(self, insertions: list[Edit]) -> list[Edit]:
        """One edit for each offset. A backslash that is text would escape what follows, so it is doubled."""
        texts: dict[int, list[str]] = {}
        for edit in insertions:
            texts.setdefault(edit.start, []).append(edit.text)
        for offset, pieces in texts.items():
            if not pieces[0].startswith("\n") and follows_backslash(self.reading.source.text, offset):
                pieces.insert(0, "\\")
        return [Edit(offset, offset, "".join(texts[offset])) for offset in sorted(texts)]

    def read_with(self, edits: list[Edit]) -> Reading:
        source = self.reading.source
        return read_markup(Source(source.name, apply_edits(source.text, edits)), self.reading.elsewhere)

    def new_elements(self, after: Reading, places: list[NewPlace]) -> dict[Element, NewPlace] | None:
        """The element that each place has become. None unless all are there, each in its father."""
        elements = elements_in_order(after.document)
        by_span = {(one.start, one.end): one for one in elements if one.name == self.name}
        new = {}
        for place in places:
            element = by_span.get((place.start, place.end))
            if element is None or not self.is_as_meant(element, place):
                self.misread = place
                return None
            new[element] = place
        return new if len(after.diagnostics) <= len(self.reading.diagnostics) else None

    def is_as_meant(self, element: Element, place: NewPlace) -> bool:
        is_in_father = _outline(element.homes[0].father) == _outline(place.father)
        return is_in_father and not element.layers and element.pairs == self.pairs

    def keeps_the_rest(self, after: Reading, new: Iterable[Element]) -> bool:
        """Takes the new elements out of `after`, and tells whether what is left is the old document."""
        by_layer: dict[Layer, list[Element]] = {}
        for element in new:
            by_layer.setdefault(element.homes[0], []).append(element)
        for layer, members in by_layer.items():
            detach_all(layer, members)
        for father in {layer.father for layer in by_layer}:
            drop_empty_layers(father)
        return body_identity(after.document) == self.identity

    def refusal(self, first: NewPlace) -> Diagnostic:
        message = (
            f"`{spell(self.name)}` cannot be added without respelling other tags, since some `in` would "
            "mean another element. Choose another name or father"
        )
        offsets, place = self.trains.offsets, self.misread or first
        start, end = offsets.before(place.start), offsets.after(place.end)
        return Diagnostic(self.reading.source, start, end, "error", "cannot-add", message)


def _outline(holder: Holder) -> tuple[str, int, int]:
    return holder.name, holder.start, holder.end
