"""What the writer has decided so far: the draft of each member, and what is left to place."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from itertools import count

from leag.base.names import spell
from leag.base.runtime import MAX_SIZE
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT
from leag.formats.folia.write.attributes import AttributeWriter
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.element_names import ElementNames
from leag.model.attributes import plain_prefix
from leag.model.order import ordered_layers
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member, Pairs, Void, content_of

Entry = tuple[Member, Holder]
"""A member and its first father."""
_RIVALS = {"current": ("new", "original"), "new": ("current",), "original": ("current",)}


@dataclass(slots=True)
class Rest:
    """The part of an attribute insert that is more than names and values. It starts at `cut`."""

    owner: Holder
    comment: Comment
    cut: int
    pairs: set[Member]


@dataclass(slots=True)
class Text:
    """One chronology, and the draft that has it. Only in one that `is_native` is anything but a string."""

    body: Body
    top: Draft
    is_native: bool


def _by_set(layer: Draft) -> dict[str, list[Draft]]:
    """The spans of a layer over the text, those of the most usual set first."""
    groups: dict[str, list[Draft]] = {}
    for item in layer.items or ():
        if item.at == IN_TEXT and item.tag in v.OF_LAYERS_SET:
            groups.setdefault(item.attrs.get("set", ""), []).append(item)
    return groups if len(groups) < 2 else dict(sorted(groups.items(), key=lambda group: -len(group[1])))


class Plan:
    """`demoted` are the members that an earlier try has shown not to come back as FoLiA's own annotations."""

    def __init__(
        self, names: ElementNames, attributes: AttributeWriter, demoted: set[Member], *, is_old: bool
    ) -> None:
        self.is_old = is_old
        self.names = names
        self.attributes = attributes
        self.conventions = attributes.conventions
        self.report = attributes.report
        self.is_imported = attributes.is_imported
        self.suits_libfolia = attributes.suits_libfolia
        self.demoted = demoted
        self.failed: set[Member] = set()
        self.drafts: dict[Member, Draft] = {}
        self.of_holder: dict[Holder, Draft] = {}
        self.pairs: dict[Holder, Pairs] = {}
        """The attributes of each holder that has an attribute insert, as far as they are names and values."""
        self.rests: dict[Holder, Rest] = {}
        self.opaque: set[Holder] = set()
        """The bodies that are written whole, as XML or as a header."""
        self.texts: deque[Text] = deque()
        self.links: list[tuple[LinkInsert, Holder, Text]] = []
        self.voids: dict[str | None, tuple[Void, Holder]] = {}
        self.cited_voids: dict[Void, Draft] = {}
        self._repeated = 0

    def pairs_of(self, holder: Holder) -> Pairs:
        body = holder.attribute_body
        if body is None:
            return holder.pairs
        if holder not in self.pairs:
            prefix = plain_prefix(body)
            self.pairs[holder] = tuple((member.name, member.text) for member in prefix)
            cut = prefix[-1].end if prefix else 0
            is_all = prefix and cut == body.end and len(prefix) == sum(1 for _ in body.members())
            if not is_all or body.pairs or body.attribute_body:
                self.rests[body] = Rest(holder, Comment("Att", holder.start, body), cut, set(prefix))
        return self.pairs[holder]

    def rest_of(self, holder: Holder) -> Rest | None:
        self.pairs_of(holder)
        return self.rests.get(holder.attribute_body) if holder.attribute_body else None

    def entries(self, body: Body, skip: set[Member]) -> list[Entry]:
        """The members on a chronology, each after all its fathers."""
        found: list[Entry] = []
        self._add_entries(body, skip, {}, found)
        return found

    def _add_entries(
        self, holder: Holder, skip: set[Member], waiting: dict[Member, int], found: list[Entry]
    ) -> None:
        for layer in ordered_layers(holder):
            for member in layer.members:
                if len(member.homes) > 1:
                    waiting[member] = waiting.get(member, len(member.homes)) - 1
                    if waiting[member]:
                        continue
                if member not in skip:
                    found.append((member, member.homes[0].father))
                    if isinstance(member, Element) and member.layers:
                        self._add_entries(member, skip, waiting, found)

    def is_misplaced(self, member: Member) -> bool:
        """Whether it was imported from a place where FoLiA does not allow it, and so goes back there."""
        content = content_of(member)
        return (
            self.is_imported and content is not None and (keys.MISPLACED, keys.YES) in self.pairs_of(content)
        )

    def may_hold(self, parent: Draft, tag: str, member: Member) -> bool:
        if tag not in v.HOLDS[parent.tag]:
            return self.is_misplaced(member)
        if self.is_imported:
            return True
        return tag not in v.SINGLE or parent.singles.isdisjoint((tag, *_RIVALS.get(tag, ())))

    def draft(
        self, tag: str, parent: Draft, member: Member, name_set: str | None = None, pairs: Pairs = ()
    ) -> Draft:
        """A member's draft, with its attributes. Its class is its name if that is not FoLiA's."""
        draft = self.drafts[member] = Draft(tag, {}, parent)
        draft.source = member
        content: Holder | None
        if isinstance(member, Element):
            content, draft.body, draft.at = member, member.chronology, IN_TEXT
            draft.start, draft.end = member.start, member.end
        elif isinstance(content := content_of(member), Body):
            draft.body, draft.end, draft.at = content, content.end, member.start
        if content is not None:
            self.of_holder[content] = draft
            pairs = pairs or content.pairs or self.pairs_of(content)
        if name_set is None and member.name != tag and member.name != v.IN_CONTENT + tag:
            renamed = self.attributes.renamed
            has_class = any(renamed.get(key, key) in ("class", "set") for key, _ in pairs)
            name_set = v.ELEMENT_SET if keys.allows(tag, "class") and not has_class else None
        if name_set is not None:
            draft.is_named, draft.attrs = True, {"set": name_set, "class": member.name}
        if pairs or tag in self.conventions.defaults:
            self.attributes.fill(draft, pairs, member.origin)
        if tag in v.SINGLE:
            parent.singles |= {tag}
        elif tag == "utt" and (speaker := self.names.speaker(member)):
            draft.attrs.setdefault("speaker", speaker)
        return draft

    def layer(self, container: Draft, tag: str, number: int) -> Draft:
        """The layer that spans join. One that has a text of its own takes no more."""
        if container.layers is None:
            container.layers = {}
        while (found := container.layers.get((tag, number))) is not None and found.end:
            number += 1
        if found is None:
            found = container.layers[tag, number] = Draft(tag, {}, container)
            self.attributes.fill(found, (), -1)
        return found

    def join_layer(self, container: Draft, draft: Draft) -> None:
        draft.parent = layer = self.layer(
            container, v.LAYER_OF[draft.tag], int(draft.options.get(keys.LAYER, 1))
        )
        layer.add_item(draft)

    def part_by_set(self, container: Draft) -> None:
        """A layer holds one set, so a span of another moves, unless an import has said where it stands."""
        layers = container.layers or {}
        mixed = {key: found for key, layer in layers.items() if len(found := _by_set(layer)) > 1}
        if not mixed:
            return
        homes = {(tag, name): n for (tag, n), layer in layers.items() for name in list(_by_set(layer))[:1]}
        spare = count(max(number for _, number in layers) + 1)
        for (tag, number), groups in mixed.items():
            layer = layers[tag, number]
            for name, spans in list(groups.items())[1:]:
                for span in (span for span in spans if keys.LAYER not in span.options):
                    if (tag, name) not in homes:
                        homes[tag, name] = next(spare)
                    span.parent = home = self.layer(container, tag, homes[tag, name])
                    if name and "set" in home.attrs:
                        home.attrs["set"] = name
                    if home is not layer:
                        home.add_item(span)
            layer.items = [item for item in layer.items or () if item.parent is layer]

    def count_repeated(self, size: int, member: Member) -> None:
        """FoLiA repeats the text of each string and cites each word of a span, however many overlap."""
        self._repeated += size
        if self._repeated > MAX_SIZE:
            message = (
                f"FoLiA repeats the text of each element, and so many overlap here that the file would be "
                f"larger than {MAX_SIZE // 1_000_000} MB. Leave out `{spell(member.name)}` with `--without`, "
                "or divide the document"
            )
            raise self.report.refusal(member.origin, "too-large", message)

    def owner(self, holder: Holder) -> Holder:
        """What is in an attribute insert belongs, for a link, to the element that has the attributes."""
        return self.rests[holder].owner if holder in self.rests else holder
