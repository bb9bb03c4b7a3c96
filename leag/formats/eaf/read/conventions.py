"""How annotations stand in LeAG: which are attributes, what their text is, and what attributes they show.

    <ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="ts1" TIME_SLOT_REF2="ts2" LANG_REF="fin">
    <REF_ANNOTATION ANNOTATION_ID="a2" ANNOTATION_REF="a1">      on the association tier ft

    [A, start = 0, end = 900, lang-ref = fin, ft = Yes.}Joo.{A]

`start`, `end` and `lang-ref` are the annotation's *own* attributes, and `ft` stands for another annotation.
The reader follows these rules, and the writer asks them what a reader would make of its output.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from leag.base.names import nfc
from leag.formats.eaf import names
from leag.formats.eaf.hints import NO_WIDTH
from leag.formats.eaf.labels import parse_label
from leag.formats.eaf.names import ANNOTATION, END, LINK, START
from leag.formats.eaf.read.find_parents import AnnotationTree
from leag.formats.eaf.records import ASSOCIATION, Annotation, Eaf, Fault, RefLink, Tier
from leag.formats.eaf.text_places import SPACE, in_hinted_order, join
from leag.formats.eaf.vocabulary import survey_references
from leag.model.parts import Pairs

_RESERVED_FOR_HEADERS = ("eaf", "folia", "graf")
"""The headers of release 0.1. A tier with the name of a later one must go on reading as it did then."""
_STRUCTURE = frozenset({"nested", "ids", "marks", "also", "link"})
"""The hints that make an attribute more than a name and a value."""


@dataclass(frozen=True, slots=True)
class NativeLink:
    """One LeAG link of a REF_LINK. A group gives one from its first member to each other one."""

    link: RefLink
    index: int
    name: str
    source: Annotation
    target: Annotation
    pairs: Pairs
    text: str

    @property
    def key(self) -> tuple[str, int, str, str]:
        return self.link.id, self.index, self.source.id, self.target.id


def default_names(tiers: list[Tier]) -> dict[Tier, str]:
    """A tier's LeAG name is its id, unless another tier, a header or an annotation's own attribute has it."""
    found: dict[Tier, str] = {}
    taken = {tier.id for tier in tiers}
    seen = set()
    for tier in tiers:
        name = nfc(tier.id)
        is_own_key = name in names.OWN_KEYS or name.startswith(names.FOREIGN)
        is_label = name == names.LABEL and any(other.text_tier for other in tiers)
        is_header = name in _RESERVED_FOR_HEADERS and tier.parent is None
        if name in seen or is_header or (tier.parent and tier.is_symbolic and (is_own_key or is_label)):
            name = f"tier {name}"
            while name in taken or name in seen:
                name += "'"
        seen.add(name)
        found[tier] = name
    return found


def link_set_names(eaf: Eaf) -> dict[str, str]:
    """The name of the links in each set: the set's name if that tells it from the others, else its id."""
    sets = {
        s.get("LINK_SET_ID", ""): nfc(s.get("LINK_SET_NAME", "")) for s in eaf.root.iterfind("REF_LINK_SET")
    }
    uses = Counter([*sets.values(), *(set_id for set_id, name in sets.items() if name != set_id)])
    return {set_id: name if name and uses[name] == 1 else nfc(set_id) for set_id, name in sets.items()}


def default_void_id(annotation: Annotation) -> str:
    """The ID of the void at which links to an annotation end. It is fit to be the annotation's id again."""
    return annotation.id if any(map(str.isdigit, annotation.id)) else annotation.id + "_1"


class Conventions:
    """Says how each annotation of one file stands in LeAG. The writer asks it too, about its own output."""

    def __init__(self, eaf: Eaf, tree: AnnotationTree, *, keep_ids: bool, chosen_text: bool) -> None:
        self.eaf = eaf
        self.tree = tree
        self.keep_ids = keep_ids
        self.chosen_text = chosen_text
        self.hinted = eaf.hints is not None or any(tier.form for tier in eaf.tiers.values())
        """Whether there are hints: the file's own, or those that `--text-tier` makes up."""
        self.references = survey_references(eaf)
        self.linked: set[Annotation] = set()
        """The annotations that a link starts or ends in."""
        self.native_links: list[NativeLink] = []
        self.header_links: list[RefLink] = []
        """The links that do not join annotations, and so stay in the header."""
        self._sort_links()
        self._texts: dict[Annotation, str] = {}

    def _sort_links(self) -> None:
        """Tell the REF_LINKs that become LeAG links from those that stay in the header."""
        set_names = link_set_names(self.eaf)
        ids = Counter(link.id for link in self.eaf.links)
        in_header = set((self.eaf.hints or {}).get("header_links", ()))
        for link in self.eaf.links:
            ends = [found for name in link.ends if (found := self.tree.by_id.get(name))]
            if len(ends) < max(len(link.ends), 2) or ids[link.id] > 1 or link.id in in_header:
                self.header_links.append(link)
                for annotation in ends:
                    annotation.shows_id = True
                continue
            for index, target in enumerate(ends[1:], 1):
                pairs = (("group", link.id), ("n", str(index + 1))) if link.is_group else (("id", link.id),)
                extras = (
                    tuple((LINK.to_leag(name), value) for name, value in link.extras) if index == 1 else ()
                )
                text = link.text if index == 1 else ""
                self.native_links.append(
                    NativeLink(link, index, set_names[link.set_id], ends[0], target, pairs + extras, text)
                )

    def form(self, annotation: Annotation) -> str | None:
        """What an annotation is, if not an element or an empty comment. An edit can make bare text one."""
        form = annotation.hint.get("form") or annotation.tier.form
        if form == "bare":
            is_bare = all(self.form(child) == "bare" for child in children(annotation))
            return (
                form if is_bare and annotation not in self.linked and not self.own_pairs(annotation) else None
            )
        if form in ("hidden", "quote") and (annotation.value or annotation in self.linked):
            return None if form == "hidden" else "comment"
        return form

    def name(self, annotation: Annotation) -> str:
        """What an annotation is called in a file that has hints."""
        if annotation.tier.holds_labels and annotation.value.strip():
            return parse_label(annotation.value)[0]
        return nfc(annotation.hint["name"]) if "name" in annotation.hint else annotation.tier.name

    def group(self, annotation: Annotation, tier: Tier) -> list[Annotation]:
        """An annotation's children on one tier, in the order that they have in the document."""
        found = annotation.groups.get(tier, []) if annotation.groups else []
        return in_hinted_order(found) if self.hinted and len(found) > 1 else found

    def text(self, annotation: Annotation) -> str:
        """The text that an annotation covers, or that its body has."""
        tier = annotation.tier.text_tier
        if tier is None:
            return annotation.value
        if annotation not in self._texts:
            group = self.group(annotation, tier)
            self._texts[annotation] = join(group, [self.extent(child) for child in group], SPACE)[0]
        return self._texts[annotation]

    def extent(self, annotation: Annotation) -> str:
        """The text that an annotation takes up in its father's."""
        if self.hinted and (annotation.hint.get("form") or annotation.tier.form) in NO_WIDTH:
            return ""
        return annotation.value if annotation.tier.text_tier is None else self.text(annotation)

    def are_attributes_by_default(self, group: list[Annotation]) -> bool:
        first = group[0]
        tier, parent = first.tier, first.parent
        if not (tier.stereotype == ASSOCIATION or tier.holds_values) or first.ref is None:
            return False
        # Empty attributes next to each other have no order, which subdivisions need.
        if len(group) > 1 and not (tier.holds_values and all(annotation.value for annotation in group)):
            return False
        return parent is not None and parent.tier.text_tier is not tier

    def are_attributes(self, group: list[Annotation]) -> bool:
        """Whether the children of one annotation on one tier are its attributes, and not its members."""
        first = group[0]
        if first.ref is None and not first.hint:
            return False
        if first.hint and "attribute" in first.hint and first.parent:
            return first.hint["attribute"] and first.parent.tier.text_tier is not first.tier
        return self.are_attributes_by_default(group)

    def is_flat(self, annotation: Annotation) -> bool:
        """Whether an attribute is a bare name and value. Its own attributes then stand beside it."""
        tier = annotation.tier
        if (annotation.hint or tier.form) and (
            not _STRUCTURE.isdisjoint(annotation.hint) or self.form(annotation) not in (None, "hidden")
        ):
            return False
        own = self.own_pairs(annotation) if annotation.hint else self.default_own_pairs(annotation)
        if own or tier.text_tier or annotation in self.linked:
            return False
        groups = annotation.groups
        if not groups:
            return True
        # Beside several values of one tier, their own attributes would not show whose they are.
        parent = annotation.parent
        if tier.holds_values and parent and parent.groups and len(parent.groups[tier]) > 1:
            return False
        return all(self.are_attributes(g) and all(map(self.is_flat, g)) for g in groups.values())

    def plain_attribute_tiers(self) -> set[Tier]:
        """The association tiers whose annotations are each a flat attribute with none beside it.

        Most are, and to ask that once of a tier spares asking the methods above of each annotation.
        Call it once `linked` is complete.
        """
        return {
            tier
            for tier in self.eaf.tiers.values()
            if tier.stereotype == ASSOCIATION and self._has_only_plain_attributes(tier)
        }

    def _has_only_plain_attributes(self, tier: Tier) -> bool:
        if tier.faults or tier.form or tier.text_tier or tier.parent is None or tier.parent.text_tier is tier:
            return False
        return self.linked.isdisjoint(tier.annotations) and not any(
            annotation.hint or annotation.groups or self.default_own_pairs(annotation)
            for annotation in tier.annotations
        )

    def attribute_annotations(self, annotation: Annotation) -> list[tuple[Annotation, bool]]:
        """The annotations that are attributes of this one, in tier order, and whether each is flat."""
        found = []
        for tier, group in (annotation.groups or {}).items():
            if not self.are_attributes(group):
                continue
            in_order = self.group(annotation, tier) if len(group) > 1 else group
            for child in in_order:
                flat = self.is_flat(child)
                if not (flat and child.hint and self.form(child) == "hidden"):
                    found.append((child, flat))
                if flat and child.groups:
                    found += self.attribute_annotations(child)
        return found

    def own_pairs(self, annotation: Annotation) -> Pairs:
        """The attributes that show an annotation's own times, label and references."""
        pairs, hint = self.default_own_pairs(annotation), annotation.hint
        if not hint or not ("untimed" in hint or "own" in hint):
            return pairs
        shown = dict(pairs)
        changes = dict(hint.get("own", {}))
        if "untimed" in hint:
            invented_start, invented_end = hint["untimed"]
            changes |= {START: (invented_start, None), END: (invented_end, None)}
        times_moved = any(key in changes and shown.get(key) != changes[key][0] for key in (START, END))
        # A change holds only while the file has the value that it was written for.
        for key, (was, wanted) in changes.items():
            if shown.get(key) != was or (times_moved and key in (START, END)):
                continue
            if wanted is None:
                shown.pop(key, None)
            else:
                shown[key] = wanted
        return tuple(shown.items())

    def default_own_pairs(self, annotation: Annotation) -> Pairs:
        """What `own_pairs` gives for an annotation with no hint."""
        tier = annotation.tier
        pairs = _time_pairs(annotation) if annotation.start else ()
        if tier.text_tier and annotation.value:
            pairs += ((names.LABEL, annotation.value),)
        if self.keep_ids or annotation.shows_id:
            pairs += ((names.ANNOTATION_ID, annotation.id),)
        if tier.faults:
            if annotation.ref is not None and annotation.parent is None:
                pairs += ((names.MISSING_PARENT, annotation.ref),)
            if annotation.odd_previous:
                pairs += ((names.PREVIOUS, annotation.previous or ""),)
        if annotation.extras or tier in self.references:
            pairs += self._reference_pairs(annotation)
        return pairs

    def _reference_pairs(self, annotation: Annotation) -> Pairs:
        """A reference that follows from the value is left out. If the annotation lacks it, it is empty."""
        references = self.references.get(annotation.tier)
        usual = references.of(annotation.value) if references else ()
        if annotation.extras == usual:
            return ()
        implied = dict(usual)
        shown = [(name, value) for name, value in annotation.extras if implied.pop(name, None) != value]
        shown += [(name, "") for name in implied]
        return tuple([(ANNOTATION.to_leag(name), value) for name, value in shown])


def _time_pairs(annotation: Annotation) -> Pairs:
    start, end, parent = annotation.start, annotation.end, annotation.parent
    assert start is not None and end is not None
    first, last = start.written, end.written
    names_a_slot = start.named or end.named
    if annotation.tiles and parent and not names_a_slot and Fault.KIND not in annotation.tier.faults:
        # A subdivision that knows no time but its parent's shows none.
        if (first is None or start is parent.start) and (last is None or end is parent.end):
            return ()
    elif first is not None and last is not None and not names_a_slot:
        return (START, first), (END, last)
    pairs = [(START, first), (END, last)]
    pairs += [
        (names.START_SLOT, start.id if start.named else None),
        (names.END_SLOT, end.id if end.named else None),
    ]
    return tuple((key, value) for key, value in pairs if value is not None)


def children(annotation: Annotation) -> Iterator[Annotation]:
    for group in (annotation.groups or {}).values():
        yield from group
