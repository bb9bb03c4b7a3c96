"""Undoes the layout of `write.by_role`: members go back to their fathers, and get back their bookkeeping.

    tier text      a1 "dogs ran"      with the hint {"filler": true}
    tier w         a2 "dogs"          with the hint {"fathers": [["a3", ""]], "attributes": [["id", "1"]]}
    tier NP        a3 "NP"

    [NP}[w in NP, id = 1}dogs{w]{NP] ran

The document has been built as the tiers nest. A member whose fathers an edit has taken away stays there.
"""

from collections import deque
from collections.abc import Iterable, Mapping, Sequence

from leag.base.names import nfc
from leag.formats.eaf.labels import parse_label
from leag.formats.eaf.read.links import LinkReader
from leag.formats.eaf.records import Annotation
from leag.model.attributes import concatenate
from leag.model.edit import attach, detach_all
from leag.model.pairs import body_of_pairs
from leag.model.parts import Body, Element, Holder, Layer, LinkInsert, Member, Pairs


def restore_fathers(document: Body, links: LinkReader) -> None:
    """The layers are left out of order, and some of them empty."""
    moving = {
        annotation: member for annotation, member in links.members.items() if "fathers" in annotation.hint
    }
    # A word that is no longer in its line's text is in a wrapper, where no father can reach it.
    built_in = {member: member.homes[0] for member in moving.values() if _is_in_text(member, document)}
    _detach(built_in)
    for annotation, member in moving.items():
        if member not in built_in or not _attach_to_fathers(annotation, member, document, links):
            message = f"this `{member.name}` had a father which is gone or no longer covers it"
            links.report.warn(annotation.line, "stale-structure", message, "father")
    for member, layer in built_in.items():
        if not member.homes:
            attach(
                layer if _may_hold(layer.father, member, document) else links.layers.get(document, ""), member
            )
    # A filler that was given something of its own in ELAN stays, as an element.
    fillers = [member for annotation, member in links.members.items() if annotation.hint.get("filler")]
    _detach(filler for filler in fillers if isinstance(filler, Element) and _is_empty(filler))


def _attach_to_fathers(annotation: Annotation, member: Member, document: Body, links: LinkReader) -> bool:
    """Returns whether all of them could take it."""
    by_id, fathers = links.conventions.tree.by_id, annotation.hint["fathers"]
    for father_id, key in fathers:
        father = links.holders.get(by_id[father_id]) if father_id in by_id else None
        if father_id == "":
            father = document
        if father and _may_hold(father, member, document):
            layer = links.layers.get(father, key)
            if layer not in member.homes:
                attach(layer, member)
    return len(member.homes) == len(fathers)


def _is_in_text(member: Member, document: Body) -> bool:
    return (
        bool(member.homes) and not isinstance(member, LinkInsert) and _is_on(member.homes[0].father, document)
    )


def _is_on(holder: Holder, document: Body) -> bool:
    return holder is document or (isinstance(holder, Element) and holder.chronology is document)


def _may_hold(father: Holder, member: Member, document: Body) -> bool:
    """Whether a father covers a member, and is not its descendant. Only one as long could be that."""
    if not (_is_on(father, document) and father.start <= member.start and member.end <= father.end):
        return False
    ancestors, pending = set(), [father]
    while pending:
        holder = pending.pop()
        is_as_long = holder.start == member.start and holder.end == member.end
        if is_as_long and isinstance(holder, Element) and holder not in ancestors:
            ancestors.add(holder)
            pending += holder.fathers
    return member not in ancestors


def _is_empty(element: Element) -> bool:
    return not (element.pairs or element.attribute_body or any(element.members()))


def _detach(members: Iterable[Member]) -> None:
    leaving: dict[Layer, list[Member]] = {}
    for member in members:
        for layer in member.homes:
            leaving.setdefault(layer, []).append(member)
    for layer, group in leaving.items():
        detach_all(layer, group)


def restore_attributes(holders: Mapping[Annotation, Holder]) -> None:
    """Add the attributes that are on no tier: the speaker, those in a label, and the bookkeeping."""
    for annotation, holder in holders.items():
        tier = annotation.tier
        if not (tier.holds_labels or tier.speaker_attribute or "attributes" in annotation.hint):
            continue
        shown = parse_label(annotation.value)[1] if tier.holds_labels else ()
        if tier.speaker_attribute and (participant := tier.element.get("PARTICIPANT")):
            shown += ((nfc(tier.speaker_attribute), participant),)
        pairs = _merged(annotation.hint.get("attributes", ()), shown + holder.pairs)
        if holder.attribute_body is None:
            holder.pairs = pairs
        elif pairs:
            holder.attribute_body = concatenate([body_of_pairs(holder.name, pairs), holder.attribute_body])


def _merged(listed: Sequence[str | tuple[str, str]], shown: Pairs) -> Pairs:
    """The attributes that a hint lists, and then the others that ELAN shows."""
    places: dict[str, deque[int]] = {}
    for index, (name, _) in enumerate(shown):
        places.setdefault(name, deque()).append(index)
    pairs, others = [], dict(enumerate(shown))
    for item in listed:
        if not isinstance(item, str):
            pairs.append((nfc(item[0]), item[1]))
        elif places.get(item):
            pairs.append(others.pop(places[item].popleft()))
    return (*pairs, *others.values())
