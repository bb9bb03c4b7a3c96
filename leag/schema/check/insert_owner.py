"""The owner of an insert between two elements of one name, where the schema settles it.

In `[w}a{w][n:Att in w ; x][w}b{w]`, either word could be meant. By the paper's rule 4.2.3 it is the element
that opens, unless the schema has a place for the insert only in the one that closes.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import combinations

from leag.base.origins import TagOrigins
from leag.model.document import Document
from leag.model.order import arrange
from leag.model.parts import Body, Comment, Element, Holder, Layer, Member, Quote, holders
from leag.model.rearrangement import Rearrangement
from leag.schema.check.insert_order import allowed_order
from leag.schema.check.places import colour_of
from leag.schema.check.references import label_in
from leag.schema.check.repair import faults
from leag.schema.check.sites import steps_of
from leag.schema.language.labels import Label
from leag.schema.language.rules import Rules

_MOST_CHOSEN_FREELY = 6


@contextmanager
def settled(rules: Rules, document: Document) -> Iterator[Rearrangement]:
    """Give inserts the owners that the schema asks for, until the block ends.

    Only markup leaves an owner open, so a document from any other source stays as it is.
    """
    with Rearrangement() as changes:
        if isinstance(document.origins, TagOrigins):
            for closing, opening in _neighbours(document):
                _settle(rules, document, closing, opening, changes)
        yield changes


def _own_layer(element: Element) -> Layer:
    return next((layer for layer in element.layers if layer.colour == ""), None) or Layer(element, "")


def _doubtful(element: Element) -> list[Member]:
    """The inserts at the start of an element that could as well belong to the element before it."""
    found: list[Member] = []
    for member in _own_layer(element).members:
        if member.start > element.start:
            break
        is_free = member.start_id is None and member.end_id is None and len(member.homes) == 1
        if isinstance(member, Comment | Quote) and member.origin >= 0 and is_free:
            found.append(member)
    return found


def _neighbours(top: Holder) -> list[tuple[Element, Element]]:
    """Each element that starts with inserts, after the namesake that ends there, in the text's order."""
    elements = [holder for holder in holders(top) if isinstance(holder, Element)]
    openings = sorted((e for e in elements if e.layers and _doubtful(e)), key=lambda element: element.start)
    if not openings:
        return []
    wanted = {(element.chronology, element.name, element.start) for element in openings}
    # Children come after their fathers, so the innermost is kept.
    closings = {
        (*key, colour_of(element)): element
        for element in elements
        if (key := (element.chronology, element.name, element.end)) in wanted
    }
    pairs = ((closings.get((e.chronology, e.name, e.start, colour_of(e))), e) for e in openings)
    return [(closing, opening) for closing, opening in pairs if closing]


def _settle(rules: Rules, document: Body, closing: Element, opening: Element, changes: Rearrangement) -> None:
    """Move the fewest inserts from the opening element to the closing one that leave the fewest faults."""
    content = rules.content(label_in(document, opening))
    before, after, inserts = _own_layer(closing), _own_layer(opening), _doubtful(opening)

    def mistakes(layer: Layer, steps: list[Member], *, may_go_on: bool) -> int:
        if not steps and any(steps_of(other) for other in layer.father.layers if other is not layer):
            return 0
        labels: list[Label] = [label_in(document, step) for step in steps]
        if content.matches(labels):
            return 0
        labels = [labels[index] for index in allowed_order(content, steps, labels)]
        return 0 if may_go_on and content.start.follow(labels).nodes else len(faults(content, labels))

    def cost(moved: tuple[Member, ...]) -> int:
        # The next train may yet give the opening element what it lacks at its end.
        kept = mistakes(after, steps_of(after, set(moved)), may_go_on=True)
        return kept + mistakes(before, [*steps_of(before), *moved], may_go_on=False)

    if not cost(()):
        return
    choices = [tuple(inserts)]
    if len(inserts) <= _MOST_CHOSEN_FREELY:
        choices = [moved for size in range(len(inserts)) for moved in combinations(inserts, size + 1)]
    if moved := min([(), *choices], key=cost):
        changes.remove(moved)
        changes.fill({before: [*before.members, *moved]})
        arrange(before)
