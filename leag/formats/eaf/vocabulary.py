"""The references from an annotation to its vocabulary entry. They follow from its value, so LeAG omits them.

<CV_ENTRY_ML CVE_ID="c1"><CVE_VALUE LANG_REF="und">N</CVE_VALUE></CV_ENTRY_ML>
<REF_ANNOTATION CVE_REF="c1" …><ANNOTATION_VALUE>N</ANNOTATION_VALUE></REF_ANNOTATION>

[w, pos = N}nets{w]
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from leag.formats.eaf.records import Eaf, Tier
from leag.formats.shared.xml import XmlElement
from leag.model.parts import Pairs

TERM_ATTRIBUTES = ("CVE_REF", "EXT_REF")
_ENTRY_TYPES = ("cve_id", "lexen_id", "iso12620")
"""The external references that stand for an entry of a vocabulary, a lexicon or a registry."""


@dataclass(slots=True)
class References:
    """What the values of one tier refer to.

    `entries` come from the vocabulary in the file, and are `unused` if most of the tier does not cite
    them. `terms` are values that cite something else, such as an external vocabulary.
    """

    entries: dict[str, Pairs] = field(default_factory=dict)
    unused: bool = False
    terms: dict[str, Pairs] = field(default_factory=dict)

    def of(self, value: str) -> Pairs:
        return self.terms.get(value) or (() if self.unused else self.entries.get(value, ()))


def vocabulary_entries(root: XmlElement, tiers: list[Tier]) -> dict[Tier, dict[str, Pairs]]:
    """For each tier with a controlled vocabulary in the file, the reference for each of its values."""
    vocabularies: dict[str | None, dict[str, Pairs]] = {}
    for vocabulary in root.iterfind("CONTROLLED_VOCABULARY"):
        entries = vocabularies.setdefault(vocabulary.get("CV_ID", ""), {})
        for entry in vocabulary.iterfind("CV_ENTRY_ML[@CVE_ID]"):
            for value in entry.iterfind("CVE_VALUE"):
                # An entry that lacks a value in some language does not stand for the empty annotation.
                if value.text:
                    entries.setdefault(value.text, (("CVE_REF", entry.get("CVE_ID", "")),))
    types = {
        t.get("LINGUISTIC_TYPE_ID"): t.get("CONTROLLED_VOCABULARY_REF")
        for t in root.iterfind("LINGUISTIC_TYPE")
    }
    found = ((tier, vocabularies.get(types.get(tier.element.get("LINGUISTIC_TYPE_REF")))) for tier in tiers)
    return {tier: entries for tier, entries in found if entries}


def survey_references(eaf: Eaf) -> dict[Tier, References]:
    """The references of each tier that has any, as its annotations show them."""
    tiers = list(eaf.tiers.values())
    vocabularies = vocabulary_entries(eaf.root, tiers)
    externals = eaf.root.iterfind("EXTERNAL_REF")
    external_entries = {e.get("EXT_REF_ID") for e in externals if e.get("TYPE") in _ENTRY_TYPES}
    found = {}
    for tier in tiers:
        references = References(vocabularies.get(tier, {}))
        if references.entries:
            listed = [annotation for annotation in tier.annotations if annotation.value in references.entries]
            citing = [annotation for annotation in listed if "CVE_REF" in dict(annotation.extras)]
            references.unused = 2 * len(citing) < len(listed)
        references.terms = _terms(tier, references.entries, external_entries)
        if references.entries or references.terms:
            found[tier] = references
    return found


def _terms(tier: Tier, entries: dict[str, Pairs], external_entries: set[str | None]) -> dict[str, Pairs]:
    """The commonest citation of each value that mostly cites something other than the file's vocabulary."""
    cited: dict[str, Counter[Pairs]] = defaultdict(Counter)
    for (value, extras), count in Counter(
        [(a.value, a.extras) for a in tier.annotations if a.extras]
    ).items():
        if _cites_an_entry(extras, external_entries):
            term = tuple(sorted(pair for pair in extras if pair[0] in TERM_ATTRIBUTES))
            cited[value][term] += count
    if not cited:
        return {}
    uses = Counter(annotation.value for annotation in tier.annotations)
    return {
        value: max(sorted(terms), key=terms.__getitem__)
        for value, terms in sorted(cited.items())
        if entries.get(value) not in terms and 2 * terms.total() >= uses[value]
    }


def _cites_an_entry(extras: Pairs, external_entries: set[str | None]) -> bool:
    return any(name == "CVE_REF" or (name == "EXT_REF" and ref in external_entries) for name, ref in extras)
