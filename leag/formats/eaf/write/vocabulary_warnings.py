"""Warns of values that a tier's controlled vocabulary lacks, and of references to the wrong entry.

ELAN trusts the reference: when it loads a file, it replaces each value by that of the entry which it cites.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from leag.base.names import did_you_mean
from leag.formats.eaf.names import ANNOTATION
from leag.formats.eaf.records import Tier
from leag.formats.eaf.vocabulary import References
from leag.formats.eaf.write.plan.planned import Planned
from leag.formats.eaf.write.plan.tier_table import TierTable
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement

_MOST_SUGGESTIONS = 20
"""For each vocabulary. To find a similar value means to go through all of them."""

_Citation = tuple[str, str]
"""The XML attribute that cites an entry, and its value."""


@dataclass(slots=True)
class _Vocabulary:
    """`entries` has each entry's values, one for each language. An external one has its entries elsewhere."""

    name: str
    is_external: bool
    values: dict[str, None] = field(default_factory=dict)
    entries: dict[_Citation, list[str]] = field(default_factory=dict)
    suggestions: dict[str, str] = field(default_factory=dict)

    @property
    def is_closed(self) -> bool:
        """One with no entries yet says nothing of what is right, so it rules out no value."""
        return bool(self.values) and not self.is_external

    def suggestion(self, value: str) -> str:
        if value not in self.suggestions and len(self.suggestions) < _MOST_SUGGESTIONS:
            self.suggestions[value] = did_you_mean(value, self.values)
        return self.suggestions.get(value, "")


def warn_of_vocabularies(planned: Iterable[Planned], table: TierTable, report: Report) -> None:
    """Call it once the annotations have their references."""
    root = table.header.eaf.root
    vocabularies = {
        element.get("CV_ID"): _read(element) for element in root.iterfind("CONTROLLED_VOCABULARY")
    }
    if not vocabularies:
        return
    by_type = {
        element.get("LINGUISTIC_TYPE_ID"): vocabularies.get(element.get("CONTROLLED_VOCABULARY_REF", ""))
        for element in root.iterfind("LINGUISTIC_TYPE")
    }
    # Before EAF 2.8, an annotation cites an entry through an external reference of this type.
    entry_refs = {element.get("EXT_REF_ID", "") for element in root.iterfind("EXTERNAL_REF[@TYPE='cve_id']")}
    checks = {
        tier: _TierCheck(tier, vocabulary, table.references.get(tier, References()), entry_refs, report)
        for tier in table.header.eaf.tiers.values()
        if (vocabulary := by_type.get(tier.element.get("LINGUISTIC_TYPE_REF")))
    }
    for one in planned:
        if check := checks.get(one.annotation.tier):
            check.check(one)


def _read(element: XmlElement) -> _Vocabulary:
    vocabulary = _Vocabulary(element.get("CV_ID", ""), element.get("EXT_REF") is not None)
    for entry in element.iterfind("CV_ENTRY"):
        vocabulary.values[entry.text or ""] = None
    for entry in element.iterfind("CV_ENTRY_ML"):
        values = [value.text or "" for value in entry.iterfind("CVE_VALUE")]
        vocabulary.values.update(dict.fromkeys(values))
        vocabulary.entries.setdefault(("CVE_REF", entry.get("CVE_ID", "")), []).extend(values)
    return vocabulary


class _TierCheck:
    def __init__(
        self,
        tier: Tier,
        vocabulary: _Vocabulary,
        references: References,
        entry_refs: set[str],
        report: Report,
    ) -> None:
        self.tier = tier
        self.vocabulary = vocabulary
        self.references = references
        self.entry_refs = entry_refs
        self.report = report
        self.terms: dict[_Citation, list[str]] = {}
        """All that the file knows of an external vocabulary: the values that the tier's `term`s have."""
        for value, pairs in references.terms.items():
            if citation := self._citation(pairs):
                self.terms.setdefault(citation, []).append(value)

    def _citation(self, pairs: Iterable[tuple[str, str]]) -> _Citation | None:
        for name, value in pairs:
            if name == "CVE_REF" or (name == "EXT_REF" and value in self.entry_refs):
                return name, value
        return None

    def check(self, planned: Planned) -> None:
        """One mistake gets one warning, and a stale reference is the graver one."""
        value, vocabulary = planned.annotation.value, self.vocabulary
        citation = self._citation(planned.annotation.extras)
        if citation and (cause := self._why_stale(citation, value)):
            key = ANNOTATION.to_leag(citation[0])
            remedy = f"Delete the `{key}`" if key in planned.own else "Mend the tier's `term`"
            message = f"`{key} = {citation[1]}` {cause}. {remedy}, or change the value"
            self._warn(planned, "stale-cve-ref", message)
        elif value and vocabulary.is_closed and value not in vocabulary.values:
            message = (
                f"`{_shown(value)}` is not in the vocabulary `{vocabulary.name}` of the tier `{self.tier.id}`"
            )
            self._warn(planned, "not-in-vocabulary", message + vocabulary.suggestion(value))

    def _why_stale(self, citation: _Citation, value: str) -> str | None:
        vocabulary = self.vocabulary
        known: Mapping[_Citation, list[str]] = self.terms if vocabulary.is_external else vocabulary.entries
        if cited := known.get(citation):
            if value in cited:
                return None
            return f"names the entry `{_shown(cited[0])}`, which ELAN will put in place of {_named(value)}"
        if not vocabulary.is_external:
            return f"names no entry of the vocabulary `{vocabulary.name}`" if vocabulary.entries else None
        if usual := self._citation(self.references.terms.get(value, ())):
            return f"is not the entry of {_named(value)}, which is `{usual[1]}`, so ELAN may change the value"
        return None

    def _warn(self, planned: Planned, code: str, message: str) -> None:
        origin = planned.origin
        if planned.member is None and planned.is_attribute:
            origin = self.report.origins.attribute_origin(origin, self.tier.name)
        self.report.warn(origin, code, message, self.tier)


def _named(value: str) -> str:
    return f"`{_shown(value)}`" if value else "the empty value"


def _shown(value: str) -> str:
    line = value[:40].replace("\n", " ")
    return line if len(value) <= 40 else line + "…"
