"""Takes out of an ELAN header what belongs to annotations that were left out of the document."""

from collections import Counter
from collections.abc import Container, Iterable
from dataclasses import dataclass, field, replace

from leag.base.names import nfc
from leag.formats.eaf.header_entries import Entry, from_comment, to_comment
from leag.formats.eaf.names import ANNOTATION_ID, HEADER_NAME
from leag.formats.shared.pruning import Cut, Pruning
from leag.formats.shared.report import Report
from leag.model.attributes import pairs_of
from leag.model.document import Document, annotation_holders, header_of
from leag.model.parts import LinkInsert

_PARTS = ("term", "description", "entry", "variant", "cross-link", "group-link")
_LINKS = ("cross-link", "group-link")
_CITED_KINDS = {"type": "type", "vocabulary": "vocabulary", "lexicon": "lexicon", "ext-ref": "external"}
"""For each attribute that cites a declaration, the kind of that declaration."""
_ANNOTATION = "annotation"

Citation = tuple[str, str]
"""A kind and an id, such as `("vocabulary", "gestures")`."""


@dataclass(eq=False)
class _Declaration:
    """An entry with those that belong after it, such as a vocabulary with its values."""

    head: Entry
    parts: list[Entry] = field(default_factory=list)

    @property
    def key(self) -> Citation:
        return self.head.kind, self.head.text

    def citations(self) -> set[Citation]:
        return {found for entry in (self.head, *self.parts) for found in _citations(entry.pairs)}


def _citations(pairs: Iterable[tuple[str, str]]) -> set[Citation]:
    found: set[Citation] = set()
    for name, value in pairs:
        if name == "ext-ref":
            found.update(("external", one) for one in value.split())
        elif name in _CITED_KINDS:
            found.add((_CITED_KINDS[name], value))
    return found


def _ties_to_header(document: Document) -> set[Citation]:
    """The external references that annotations cite, and the ids by which the header may cite them."""
    found: set[Citation] = set()
    for holder in annotation_holders(document):
        for name, value in pairs_of(holder):
            if name == ANNOTATION_ID:
                found.add((_ANNOTATION, value))
            elif name == "ext-ref":
                found |= _citations([(name, value)])
        for link in holder.members():
            if isinstance(link, LinkInsert):
                ids = (value for name, value in pairs_of(link.body) if name in ("id", "group"))
                found.update((_ANNOTATION, value) for value in ids)
    return found


class HeaderPruning(Pruning):
    def __init__(self, document: Document) -> None:
        self.document = document
        self.ties_before = _ties_to_header(document)

    def mend_header(self, cut: Cut) -> Counter[str]:
        """An emptied tier loses the values that the header repeats. An undeclared one goes, with the
        declarations that only it used. Its dependants hang from the next tier up, or go if there is none."""
        header = header_of(self.document, HEADER_NAME)
        if header is not None:
            entries, tail = from_comment(header, Report(self.document.origins))
            kept = _pruned(entries, cut, self.ties_before, _ties_to_header(self.document))
            if kept != entries:
                header.body = to_comment(kept, tail).body
        return Counter()


def _pruned(entries: list[Entry], cut: Cut, before: set[Citation], after: set[Citation]) -> list[Entry]:
    """`before` and `after` are the annotations' ties to the header, before the cut and after it."""
    declarations = _grouped(entries)
    used_before = _reached(declarations, before)
    for tier in _of_kind(declarations, "tier"):
        if _name(tier.head) in cut.emptied_tiers:
            tier.parts = []
    declarations = _without_tiers(declarations, cut.undeclared_tiers)
    _drop_links(declarations, {name for kind, name in before - after if kind == _ANNOTATION})
    unused = used_before - _reached(declarations, after)
    # No tier has such a type, or what it cites would be in use.
    unused |= {one.key for one in _of_kind(declarations, "type") if one.citations() & unused}
    return [entry for one in declarations if one.key not in unused for entry in (one.head, *one.parts)]


def _name(tier: Entry) -> str:
    return nfc(tier.get("name") or tier.text)


def _grouped(entries: list[Entry]) -> list[_Declaration]:
    found: list[_Declaration] = []
    for entry in entries:
        is_in_vocabulary = entry.kind == "foreign" and entry.get("under") == "CONTROLLED_VOCABULARY"
        if entry.kind in _PARTS or is_in_vocabulary:
            found[-1].parts.append(entry)
        else:
            found.append(_Declaration(entry))
    return found


def _of_kind(declarations: list[_Declaration], kind: str) -> list[_Declaration]:
    return [one for one in declarations if one.head.kind == kind]


def _reached(declarations: list[_Declaration], cited: set[Citation]) -> set[Citation]:
    """What the tiers, the sets of links and the annotations use, directly or through other declarations."""
    by_key = {one.key: one for one in declarations}
    pending = list(cited)
    for one in (*_of_kind(declarations, "tier"), *_of_kind(declarations, "link-set")):
        pending += one.citations()
    found: set[Citation] = set()
    while pending:
        key = pending.pop()
        if key not in found and key in by_key:
            found.add(key)
            pending += by_key[key].citations()
    return found


def _without_tiers(declarations: list[_Declaration], dropped: Container[str]) -> list[_Declaration]:
    tiers = _of_kind(declarations, "tier")
    parents = {tier.head.text: tier.head.get("parent") for tier in tiers}
    gone = {tier.head.text for tier in tiers if _name(tier.head) in dropped}

    def ancestors(tier: str) -> list[str]:
        """The nearest first. A header written by hand may have a circle of parents."""
        found: dict[str, None] = {}
        parent = parents.get(tier)
        while parent and parent not in found:
            found[parent] = None
            parent = parents.get(parent)
        return list(found)

    gone |= {tier for tier in parents if (above := ancestors(tier)) and above[-1] in gone}
    for tier in tiers:
        parent = next((above for above in ancestors(tier.head.text) if above not in gone), "")
        tier.head = _hung_from(tier.head, parent, gone)
    return [one for one in declarations if one.head.kind != "tier" or one.head.text not in gone]


def _hung_from(tier: Entry, parent: str, gone: Container[str]) -> Entry:
    pairs = [(name, parent if name == "parent" else value) for name, value in tier.pairs]
    return replace(tier, pairs=tuple(pair for pair in pairs if pair[0] != "text" or pair[1] not in gone))


def _drop_links(declarations: list[_Declaration], lost_ids: set[str]) -> None:
    """A link in the header goes with either of its ends, which may be another such link."""
    while lost_ids:
        ends, lost_ids = lost_ids, set()
        for one in _of_kind(declarations, "link-set"):
            kept = []
            for part in one.parts:
                if part.kind in _LINKS and ends.intersection((part.get("refs") or "").split()):
                    lost_ids.add(part.get("id") or "")
                else:
                    kept.append(part)
            one.parts = kept
