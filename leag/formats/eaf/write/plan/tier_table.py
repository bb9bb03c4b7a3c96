"""The tiers that a document is compiled to: those its header declares, and those made for the rest.

[tier, type = speech}A{tier]      <TIER TIER_ID="A" LINGUISTIC_TYPE_REF="speech">
[A, ft = Yes.}Joo.{A]             <TIER TIER_ID="ft" LINGUISTIC_TYPE_REF="association" PARENT_REF="A">
"""

from collections.abc import Container
from typing import NamedTuple, cast, get_args

from lxml import etree

from leag.base.names import did_you_mean, nfc
from leag.formats.eaf.header_entries import Entry
from leag.formats.eaf.hints import Form
from leag.formats.eaf.names import ANNOTATION
from leag.formats.eaf.read.conventions import default_names
from leag.formats.eaf.read.parse import declared_tiers
from leag.formats.eaf.records import SUBDIVISION, Fault, Tier
from leag.formats.eaf.vocabulary import TERM_ATTRIBUTES, References, vocabulary_entries
from leag.formats.eaf.write.header import HeaderWriter, faults_of
from leag.formats.eaf.write.plan.tier_ids import give_tier_ids
from leag.formats.shared.report import Report
from leag.model.parts import Pairs


class TierRequest(NamedTuple):
    """What a tier is needed for. A made tier serves one request, under one parent tier."""

    name: str
    form: Form | None
    layer: str | None
    """None for an attribute."""
    is_by_role: bool = False
    """A declared tier must then agree in all of this, and not only in its name."""
    holds_labels: bool = False
    speaker: str | None = None
    speaker_attribute: str | None = None


def _serves(tier: Tier, request: TierRequest, speakers: Container[str | None]) -> bool:
    if tier.text_tier or (tier.layer or "") != request.layer:
        return False
    participant = tier.element.get("PARTICIPANT")
    if request.speaker is None:
        return participant not in speakers or tier.parent is not None
    # A tier that is named after its speaker needs no participant to say whose it is.
    return request.speaker == participant or (request.speaker == tier.name and not request.speaker_attribute)


class TierTable:
    """`declared` are the tiers of the header. `made` are the others, by parent tier and request."""

    def __init__(self, header: HeaderWriter, report: Report) -> None:
        self.header = header
        self.declared = list(declared_tiers(header.eaf.root, report).values())
        self.made: dict[tuple[Tier | None, TierRequest], list[Tier]] = {}
        self.references: dict[Tier, References] = {}
        self.speakers: set[str] = set()
        """Those who have tiers by role. What nobody is known to say stays off their tiers."""
        self._configure()
        self._named: dict[str, list[Tier]] = {}
        self._label_tiers: dict[str, list[Tier]] = {}
        for tier in self.declared:
            by_name = self._label_tiers if tier.holds_labels else self._named
            by_name.setdefault(tier.name, []).append(tier)
        self._candidates: dict[tuple[Tier | None, str], list[Tier]] = {}
        self._paths: dict[tuple[Tier, str], list[Tier]] = {}

    def _configure(self) -> None:
        """Give the declared tiers what their entries say beyond XML: names, forms, layers and faults."""
        header = self.header
        vocabularies = vocabulary_entries(header.eaf.root, self.declared)
        for tier in self.declared:
            declaration = header.declarations[tier.id]
            entry = declaration.entry
            tier.faults, tier.layer, form = faults_of(entry), entry.get("layer"), entry.get("form")
            if form is not None and form not in get_args(Form):
                raise header.refusal(entry, f"`{form}` is not a form{did_you_mean(form, get_args(Form))}")
            tier.form = cast(Form | None, form)
            tier.holds_values = tier.stereotype == SUBDIVISION and entry.get("as") == "attributes"
            tier.holds_labels = tier.parent is None and entry.get("as") == "labels"
            if (text := entry.get("text")) is not None:
                below = {child.id: child for child in self.declared if child.parent is tier}
                if text not in below:
                    raise header.refusal(
                        entry, f"`{text}` is not a child of this tier{did_you_mean(text, below)}"
                    )
                tier.text_tier = below[text]
            terms = {term.text: self._citation(term) for term in declaration.terms}
            if terms or tier in vocabularies:
                self.references[tier] = References(
                    vocabularies.get(tier, {}), entry.get("cve-refs") == "none", terms
                )
        for tier, name in default_names(self.declared).items():
            stated = header.declarations[tier.id].entry.get("name")
            tier.name = name if stated is None else nfc(stated)

    def _citation(self, term: Entry) -> Pairs:
        known = {ANNOTATION.to_leag(name): name for name in TERM_ATTRIBUTES}
        for key, _ in term.pairs:
            if key not in known:
                raise self.header.refusal(term, f"`term` has no attribute `{key}`{did_you_mean(key, known)}")
        return tuple((name, value) for key, name in known.items() if (value := term.get(key)) is not None)

    def declared_under(self, parent: Tier | None, name: str) -> list[Tier]:
        """The declared tiers of a name that an annotation with this parent may go on."""
        found = self._candidates.get((parent, name))
        if found is None:
            named = self._named.get(name, [])
            found = [tier for tier in named if tier.parent is parent]
            # A tier that was imported with wrong or missing parents may take annotations from elsewhere.
            found += [tier for tier in named if tier.parent is not parent and Fault.PARENTS in tier.faults]
            self._candidates[parent, name] = found
        return found

    def declared_for(self, parent: Tier | None, request: TierRequest) -> list[Tier]:
        """The declared tiers that an earlier compiling made for this request, which `is_by_role`."""
        named = self._label_tiers if request.holds_labels else self._named
        return [
            tier
            for tier in named.get(request.name, ())
            if tier.parent is parent and _serves(tier, request, self.speakers)
        ]

    def namesake(self, name: str) -> Tier | None:
        return self._named[name][0] if name in self._named else None

    def association_path(self, top: Tier, name: str) -> list[Tier]:
        """The tiers of attributes that lead from below `top` down to one of this name."""
        if (top, name) not in self._paths:
            self._paths[top, name] = self._find_path(top, name)
        return self._paths[top, name]

    def _find_path(self, top: Tier, name: str) -> list[Tier]:
        for tier in self._named.get(name, ()):
            path = [tier]
            while path[0].is_attribute_tier and (above := path[0].parent) and above.text_tier is None:
                if above is top:
                    return path
                path.insert(0, above)
            if path[0].is_attribute_tier and path[0].parent is top and top.text_tier is not path[0]:
                return path
        return []

    def make(self, parent: Tier | None, request: TierRequest, stereotype: str | None) -> Tier:
        """A new tier. It gets its id when all are known."""
        tier = Tier(
            "",
            etree.Element("TIER"),
            0,
            request.name,
            stereotype,
            parent,
            form=request.form,
            layer=request.layer,
        )
        tier.is_declared, tier.holds_labels = False, request.holds_labels
        if request.speaker:
            tier.element.set("PARTICIPANT", request.speaker)
        self.made.setdefault((parent, request), []).append(tier)
        return tier

    def _foremost(self) -> set[Tier]:
        """The tiers that were asked for by role, and those of their attributes: `w` and its `pos`."""
        by_role = {tier for (_, request), tiers in self.made.items() if request.is_by_role for tier in tiers}
        below = (tiers for (parent, _), tiers in self.made.items() if parent in by_role)
        return by_role | {tier for tiers in below for tier in tiers if tier.is_attribute_tier}

    def _beside_words(self, made: list[Tier]) -> set[Tier]:
        """The tiers of words that are not in the text, and all below them. The plain ids are not theirs."""
        by_role = {(parent, request.name) for parent, request in self.made if parent and request.is_by_role}
        found: set[Tier] = set()
        for (parent, request), tiers in self.made.items():
            if not request.is_by_role and (parent, request.name) in by_role:
                found.update(tiers)
        for tier in made:
            if tier.parent in found:
                found.add(tier)
        return found

    def finish(self) -> dict[str, Tier]:
        """All tiers by id. Made ones follow the declared ones, each straight after its parent."""
        below: dict[Tier | None, list[Tier]] = {}
        for (parent, _), tiers in self.made.items():
            below.setdefault(parent, []).extend(tiers)
        made: list[Tier] = []
        pending = [tier for parent in (*self.declared, None) for tier in below.get(parent, ())][::-1]
        while pending:
            made.append(pending.pop())
            pending += reversed(below.get(made[-1], ()))
        in_turn = sorted(made, key=self._beside_words(made).__contains__)
        give_tier_ids(in_turn, {tier.id for tier in self.declared} | self.header.reserved, self._foremost())
        types = {
            stereotype: self.header.type_for(stereotype)
            for stereotype in dict.fromkeys(t.stereotype for t in made)
        }
        for tier in made:
            tier.element.set("LINGUISTIC_TYPE_REF", types[tier.stereotype])
            if tier.parent:
                tier.element.set("PARENT_REF", tier.parent.id)
                if participant := tier.parent.element.get("PARTICIPANT"):
                    tier.element.set("PARTICIPANT", participant)
            tier.element.set("TIER_ID", tier.id)
            self.header.eaf.root.append(tier.element)
        for rank, tier in enumerate(self.declared + made):
            tier.rank = rank
        return {tier.id: tier for tier in self.declared + made}
