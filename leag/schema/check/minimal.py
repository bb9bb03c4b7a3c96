"""The minimal eAG of a document under a schema's rules.

The only ε edges of such a schema's graph are loops, for unannotated text. So a valid document needs no ε edge
but its own, and what the schema adds is the owner and the order of its inserts.
"""

from leag.base.runtime import bulk_work
from leag.graph import Graph, build_graph
from leag.model.order import fits, ordered_layers, place_key
from leag.model.parts import MARKS, Body, Holder, Layer, Member
from leag.model.rearrangement import Rearrangement
from leag.schema.check.insert_order import allowed_order, has_choice
from leag.schema.check.sites import Site, headers, site_of, steps_of
from leag.schema.language.rules import Content, Rules


def minimal_graph(rules: Rules, document: Body) -> Graph:
    """The minimal eAG of a valid document, without the header of a format.

    The caller has given the inserts their owners, by `insert_owner.settled`.
    """
    pending = [site_of(document)]
    with Rearrangement() as changes, bulk_work():
        changes.remove(headers(pending[0]))
        while pending:
            site = pending.pop()
            holder, content = site.holder, site.content(rules)
            if not all(value for _, value in holder.pairs):
                changes.spell_out_attributes(holder)
            if holder.attribute_body:
                pending.append(site.attributes())
            if len(holder.layers) > 1 and (content.tiled or not content.may_be_empty):
                _gather_marks(holder, changes)
            for layer in holder.layers:
                _order_inserts(site, content, layer, changes)
                children = (site.child(member) for member in layer.members if member.homes[0] is layer)
                pending += filter(None, children)
        return build_graph(document)


def _order_inserts(site: Site, content: Content, layer: Layer, changes: Rearrangement) -> None:
    """Put inserts that share a position in the order of the model. Voids and links stay where they are."""
    steps = steps_of(layer)
    labels = [site.label_of(step) for step in steps]
    if has_choice(steps) and not content.matches(labels):
        ordered = (steps[index] for index in allowed_order(content, steps, labels))
        members = [member if isinstance(member, MARKS) else next(ordered) for member in layer.members]
        changes.fill({layer: members})


def _gather_marks(holder: Holder, changes: Rearrangement) -> None:
    """Move voids and links that have a layer to themselves into a layer that passes their position.

    Such a layer would be a path of ε alone, which a model that is tiled or needs a child does not have.
    """
    layers = ordered_layers(holder)
    paths = [layer for layer in layers if steps_of(layer)]
    moves: dict[Layer, list[Member]] = {layer: [] for layer in layers if not steps_of(layer)}
    for layer in list(moves):
        for mark in layer.members:
            home = next((path for path in paths if fits(path, mark.start, mark.start)), layer)
            if home not in moves:
                moves[home] = list(home.members)
            moves[home].append(mark)
    changes.fill({home: sorted(members, key=place_key) for home, members in moves.items()})
