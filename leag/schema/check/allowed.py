"""What may come at a place in a document."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from leag.model.attributes import pairs_of
from leag.model.parts import Body, Element, Holder, Layer, Member
from leag.schema.check.sites import Site, headers, site_of, steps_of
from leag.schema.language.labels import ATT, Label
from leag.schema.language.rules import Content, Rules, State

_LOOKAHEAD = 20


@dataclass(frozen=True, slots=True)
class Allowed:
    """The names that may come at one place in one layer of `father`, which is None for the document.

    `colour` is "" for the father's own layer, the colour of a graft, or None for a graft that is not there
    yet. `attributes` are those that the father may still be given.
    """

    father: Element | None
    colour: str | None
    elements: tuple[str, ...]
    comments: tuple[str, ...]
    quotes: tuple[str, ...]
    links: tuple[str, ...]
    attributes: tuple[str, ...]


def next_labels(content: Content, before: Iterable[Label], after: Sequence[Label] = ()) -> tuple[Label, ...]:
    """The names that may stand between two parts of a layer, either of which may be half written.

    A name that the model has no place for is passed over. If some names let the rest of the layer follow
    at once, only those are given.
    """
    state = content.start
    for label in before:
        if state.after(label).nodes:
            state = state.after(label)
    allowed = tuple(content.next_in(state))
    rest = [label for label in after[:_LOOKAHEAD] if label in content.names]

    def fits(start: State) -> bool:
        return bool(start.follow(rest).nodes)

    fitting = tuple(label for label in allowed if fits(state.after(label)))
    return fitting if fitting or fits(state) else allowed


def next_attributes(rules: Rules, owner: Label, present: Iterable[str]) -> tuple[str, ...]:
    present = list(present)
    labels = next_labels(rules.attributes_of(owner), (Label(name, ATT) for name in present))
    return tuple(label.name for label in _for_speakers(labels, [owner.name, *present]))


def _for_speakers(labels: Collection[Label], beside: Iterable[str]) -> list[Label]:
    """The labels, with `tx@<speaker>` once for each ending that the names `beside` it have.

    If they have none it stays, and its name is the `tx@` that the annotator goes on from.
    """
    if not any(label.is_stem for label in labels):
        return list(labels)
    endings = dict.fromkeys(ending for name in beside if (ending := name.partition("@")[2])) or [""]
    return list(dict.fromkeys(label.with_ending(ending) for label in labels for ending in endings))


def allowed_at(rules: Rules, document: Body, position: int) -> list[Allowed]:
    """What may come at a position in each element that covers it, from the innermost to the document."""
    sites, seen = [site_of(document)], set()
    for site in sites:
        for layer in site.holder.layers:
            members = layer.members
            last = bisect_right(members, position, key=lambda member: member.start)
            for member in members[bisect_left(members, position, key=lambda member: member.end) : last]:
                if isinstance(member, Element) and member not in seen:
                    seen.add(member)
                    sites.append(Site(member, Label(member.name), member, site))
    return [found for site in reversed(sites) for found in allowed_in(rules, site, position)]


def allowed_in(rules: Rules, site: Site, position: int) -> Iterator[Allowed]:
    """What may come at a position in each layer of one holder that is free there, and in a new graft."""
    holder = site.holder
    content = site.content(rules)
    father = holder if isinstance(holder, Element) else None
    attributes = next_attributes(rules, site.owner, (name for name, _ in pairs_of(holder)))
    beside = {holder.name: None} | dict.fromkeys(member.name for member in holder.members())
    links = tuple(label.name for label in _for_speakers(content.links, beside))
    left_out = headers(site)
    for layer in _layers_to_offer(holder):
        found = _labels_at(site, content, steps_of(layer, left_out), position)
        if found is None:
            continue
        labels = _for_speakers(found, beside)
        inserts = [label for label in labels if label.suffix]
        comments = tuple(label.name for label in inserts if not rules.is_only_quote(label))
        quotes = tuple(label.name for label in inserts if label in rules.quotes)
        if position >= holder.end:
            elements: tuple[str, ...] = ()
        elif site.in_insert:
            # In an insert, elements and comments have the same labels.
            elements = comments
        else:
            elements = tuple(label.name for label in labels if not label.suffix)
        yield Allowed(father, layer.colour, elements, comments, quotes, links, attributes)


def _layers_to_offer(holder: Holder) -> list[Layer]:
    """The holder's own layer, whether or not it has one yet, its coloured grafts, and a new graft."""
    layers = [layer for layer in holder.layers if layer.colour is not None]
    if all(layer.colour for layer in layers):
        layers.insert(0, Layer(holder, ""))
    return [*layers, Layer(holder, None)]


def _labels_at(site: Site, content: Content, steps: list[Member], position: int) -> tuple[Label, ...] | None:
    """The labels that may stand at a position among some steps, or None if a step covers the position."""
    index = bisect_right(steps, position, key=lambda step: step.end)
    if index < len(steps) and steps[index].start < position:
        return None
    after = [site.label_of(step) for step in steps[index : index + _LOOKAHEAD]]
    return next_labels(content, map(site.label_of, steps[:index]), after)
