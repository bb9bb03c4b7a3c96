"""What the header of an ELAN file declares, as facts for inference: the tier tree and the vocabularies.

How a tier is imported depends on its annotations: as elements, as comments where they are empty or not found
in their parent's text, or as attributes. For a tier without annotations, every form that it may take is
permitted.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from leag.base.names import nfc
from leag.formats.eaf import names
from leag.formats.eaf.read.choose_text import is_never_text
from leag.formats.eaf.records import ASSOCIATION, SUBDIVISION
from leag.formats.eaf.vocabulary import TERM_ATTRIBUTES
from leag.model.attributes import pairs_of
from leag.model.document import header_of
from leag.model.parts import Body, Element
from leag.schema.infer.summary import Permit, SchemaOutline
from leag.schema.language.labels import ATT, ROOT, Label


@dataclass(slots=True, eq=False)
class _Tier:
    id: str
    name: str
    stereotype: str | None
    values: list[str]
    has_external_values: bool
    is_attribute: bool
    """Whether the header shows that this file has the tier as attributes."""
    parent: "_Tier | None" = None
    children: list["_Tier"] = field(default_factory=list)

    @property
    def is_association(self) -> bool:
        return self.parent is not None and self.stereotype == ASSOCIATION

    @property
    def may_be_attribute(self) -> bool:
        return self.parent is not None and self.stereotype in (ASSOCIATION, SUBDIVISION)

    @property
    def is_divided(self) -> bool:
        return any(not child.is_association for child in self.children)


def outline_of(document: Body) -> SchemaOutline:
    """Empty for a document that has no ELAN header."""
    header = header_of(document, names.HEADER_NAME)
    if header is None:
        return SchemaOutline()
    is_template = all(member is header for member in document.members())
    permits: list[Permit] = []
    joined: list[Permit] = []
    vocabularies: dict[Label, list[str]] = {}
    pending = [(tier, True) for tier in reversed(_tiers(header.body)) if tier.parent is None]
    while pending:
        tier, is_in_text = pending.pop()
        unless = None if is_template else tier.name
        permits += (
            permit._replace(unless=unless)
            for permit in _permits(tier, is_in_text=is_in_text, is_template=is_template)
        )
        if tier.values:
            vocabularies[Label(tier.name)] = vocabularies[Label(tier.name, ATT)] = tier.values
            if tier.parent and not tier.is_association:
                joined.append(Permit(Label(tier.name, ATT), Label(tier.name, ATT), unless=unless))
        for child in reversed(tier.children):
            pending.append((child, is_in_text and (not child.is_association or _may_be_text(child))))
    return SchemaOutline(permits, vocabularies, joined)


def _tiers(header: Body) -> list[_Tier]:
    entries = [(m.name, m.text, dict(pairs_of(m))) for m in header.members() if isinstance(m, Element)]
    vocabularies: dict[str | None, list[str]] = {}
    values: list[str] = []
    for kind, text, pairs in entries:
        if kind == "vocabulary":
            # The values of an external vocabulary are not all in the file.
            values = [] if "ext-ref" in pairs else vocabularies.setdefault(text, [])
        elif kind in ("entry", "variant"):
            values.append(text)
    types = {text: pairs for kind, text, pairs in entries if kind == "type"}
    text_tiers = {pairs.get("text") for kind, _, pairs in entries if kind == "tier"}
    tiers, parents = {}, {}
    for kind, text, pairs in entries:
        if kind == "tier":
            of_type = types.get(pairs.get("type", ""), {})
            vocabulary, stereotype = of_type.get("vocabulary"), of_type.get("stereotype")
            tiers[text] = _Tier(
                text,
                nfc(pairs.get("name", text)),
                stereotype,
                vocabularies.get(vocabulary, []),
                vocabulary is not None and vocabulary not in vocabularies,
                "as" in pairs or (stereotype == ASSOCIATION and text not in text_tiers),
            )
            parents[text] = pairs.get("parent")
    for tier in tiers.values():
        if (parent := parents[tier.id]) in tiers:
            tier.parent = tiers[parent]
            tier.parent.children.append(tier)
    return list(tiers.values())


def _may_be_text(tier: _Tier) -> bool:
    """Whether the tiers above may hold only labels, and this one the transcription."""
    parent = tier.parent
    if (
        parent is None
        or parent.values
        or (parent.parent and not (parent.is_association and _may_be_text(parent)))
    ):
        return False
    return tier.is_divided or (parent.parent is None and not is_never_text(tier.id))


def _permits(tier: _Tier, *, is_in_text: bool, is_template: bool) -> Iterator[Permit]:
    element, insert = Label(tier.name), Label(tier.name, ATT)
    parent = tier.parent
    fathers = [Label(parent.name), Label(parent.name, ATT)] if parent else [ROOT]
    if is_in_text:
        yield Permit(fathers[0], element)
    if is_in_text or not tier.is_association:
        yield from (Permit(father, insert) for father in fathers)
    if parent and not tier.is_association:
        yield Permit(insert, insert)
    # An attribute that is only a name and a value has its own attributes beside it.
    above, repeats = tier, not tier.is_association
    while above.may_be_attribute and above.parent:
        above = above.parent
        yield Permit(Label(above.name), insert, True, repeats)
        if not above.is_association or _is_nested(above):
            yield Permit(Label(above.name, ATT), insert, True, repeats)
        if not (is_template or above.is_attribute):
            break
    own = _own_attributes(tier, is_in_text=is_in_text)
    for owner in (element, insert):
        yield from (Permit(owner, Label(name, ATT), True, False) for name in own)


def _own_attributes(tier: _Tier, *, is_in_text: bool) -> list[str]:
    """The attributes that a tier's annotations may show for their times, references and labels."""
    own = []
    if not tier.may_be_attribute:
        own += [names.START, names.END]
        if tier.parent:
            own += [names.START_SLOT, names.END_SLOT]
    if tier.has_external_values:
        own += map(names.ANNOTATION.to_leag, TERM_ATTRIBUTES)
    if is_in_text and any(map(_may_be_text, tier.children)):
        own.append(names.LABEL)
    return own


def _is_nested(tier: _Tier) -> bool:
    """Whether an association may hold its own attributes, as it does when something divides it or it
    cites an external vocabulary."""
    pending = [tier]
    for below in pending:
        if below.is_divided or below.has_external_values:
            return True
        pending += below.children
    return _may_be_text(tier)
