"""Writes a hint wherever the reader makes something else of the XML than the document has."""

from collections import Counter
from itertools import count

from leag.formats.folia.hints import DOCUMENT, VOID, Hint, NodeKeys, Spelling
from leag.formats.folia.keys import FEATURE, ORDER, WRITERS_OWN
from leag.formats.folia.read.interpret import Reading
from leag.formats.folia.read.layers import top_of
from leag.formats.folia.write.plan import Plan
from leag.model.fingerprints import body_identity
from leag.model.order import ordered_layers
from leag.model.pairs import ordered_pairs
from leag.model.parts import (
    Body,
    Comment,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Pairs,
    Quote,
    Void,
    content_of,
)
from leag.model.times import milliseconds

_CHOSEN = WRITERS_OWN | {ORDER}
"""The writer's own choices, which another tool may change without meaning anything by it."""


def _is_graft(layer: Layer) -> bool:
    return layer.colour != ""


class Differ:
    """`wanted` members are the document's, and `shown` ones the reading's."""

    def __init__(self, plan: Plan, reading: Reading, keys: NodeKeys, hints: dict[str, Hint]) -> None:
        self.plan = plan
        self.reading = reading
        self.keys = keys
        self.hints = hints
        self.shown: dict[Member, Member] = {}
        self.holders: dict[Holder, Holder] = {}
        self._header_keys: dict[Member, str] = {}
        self._labels: dict[Layer, str] = {}
        self._void_names: dict[str | None, str | None] = {}
        self._new_voids = count(1)

    def match(self, document: Body, headers: dict[str, Comment]) -> None:
        """Pair the members off. Those with no partner, or whose text is lost, have `failed`."""
        plan, shown, holders = self.plan, self.shown, self.holders
        holders[document] = self.reading.document
        for comment in self.reading.headers:
            shown[headers[comment.name]] = comment
            self._header_keys[headers[comment.name]] = VOID + comment.name
        for member, draft in plan.drafts.items():
            other = draft.member
            if isinstance(member, Element):
                if isinstance(other, Element) and (other.text == member.text or self._is_container(member)):
                    shown[member] = holders[member] = other
                    continue
            elif other is not None and self._is_alike(member, other):
                shown[member] = other
                if (content := content_of(member)) is not None and (found := content_of(other)) is not None:
                    holders[content] = found
                continue
            plan.failed.add(member)
        taken = set()
        for void, draft in plan.cited_voids.items():
            other = self.reading.members.voids.get(draft)
            if other is not None and other not in taken:
                taken.add(other)
                shown[void] = other
                self._void_names[other.start_id] = void.start_id
        for member, other in shown.items():
            if plan.failed or not (isinstance(member, Element) and isinstance(other, Element)):
                continue
            if holders.get(member.chronology) is not other.chronology:
                plan.failed.add(member)

    def _is_alike(self, member: Member, other: Member) -> bool:
        if isinstance(other, LinkInsert):
            return isinstance(member, LinkInsert)
        if not isinstance(other, Comment):
            return False
        body = content_of(member)
        if not isinstance(body, Body):
            return True
        if body in self.plan.opaque:
            return body_identity(body) == body_identity(other.body)
        return other.text == body.text[self._cut(body) :]

    def _is_container(self, element: Element) -> bool:
        """Where a text is lost, the fault lies with the innermost element."""
        draft = self.plan.drafts[element]
        return not draft.is_leaf and any(
            isinstance(inner := getattr(child, "source", None), Element)
            and (not isinstance(child.member, Element) or child.member.text != inner.text)
            for child in draft.children
        )

    def _cut(self, holder: Holder) -> int:
        rest = self.plan.rests.get(top_of(holder)) if self.plan.rests else None
        return rest.cut if rest else 0

    def _key(self, member: Member) -> str:
        if member in self._header_keys:
            return self._header_keys[member]
        if isinstance(member, Void):
            is_shown = member in self.shown
            return (
                self.keys.of(self.plan.cited_voids[member]) + VOID
                if is_shown
                else f"{VOID}{next(self._new_voids)}"
            )
        return self.keys.of(self.plan.drafts[member])

    def _holder_key(self, holder: Holder) -> str:
        return self.keys.of(self.plan.of_holder[holder]) if holder in self.plan.of_holder else DOCUMENT

    def write_hints(self) -> None:
        plan = self.plan
        for holder in self.holders:
            if holder.layers and holder not in plan.opaque:
                self._label(holder)
        rests = {rest.comment: rest for rest in plan.rests.values()}
        for member in (*self.shown, *(void for void, _ in plan.voids.values() if void not in self.shown)):
            other = self.shown.get(member)
            if other is not None and not rests and self._is_as_read(member, other):
                continue
            hint: Hint = {}
            if member in rests:
                hint = {"form": "attributes", "fathers": [self._holder_key(rests[member].owner)]}
            else:
                self._place(member, other, hint)
            if member not in self._header_keys:
                self._describe(member, other, hint)
            if hint:
                self.hints.setdefault(self._key(member), {}).update(hint)
        self._hide_the_rest()

    def _is_as_read(self, member: Member, other: Member) -> bool:
        """A quick way to know that an element or a comment needs no hint, as in an imported file."""
        home, read = member.homes[0], other.homes[0]
        if isinstance(member, Element) and isinstance(other, Element):
            has_pairs = member.pairs == other.pairs and member.attribute_body is None
        elif isinstance(member, Comment) and isinstance(other, Comment):
            has_pairs = member.body.pairs == other.body.pairs and member.body.attribute_body is None
        else:
            return False
        return (
            has_pairs
            and self.holders[home.father] is read.father
            and self._labels[home] == read.colour
            and len(member.homes) == 1
            and member.start == other.start
            and member.end == other.end
            and member.name == other.name
            and member.start_id is member.end_id is None
        )

    def _label(self, holder: Holder) -> None:
        """A layer goes by the colour that the reader gives it, unless a compiled document has its own."""
        father, taken = self.holders[holder], set[str]()
        rest, layers = self.plan.rests.get(holder), holder.layers
        for layer in layers if len(layers) == 1 else sorted(ordered_layers(holder), key=_is_graft):
            first = self.shown.get(layer.members[0])
            read = first.homes[0].colour if first and first.homes[0].father is father else None
            label, second = layer.colour, None if rest is not None and rest.pairs else read
            if self.plan.is_imported or not label:
                label, second = second, label
            if label is None or label in taken:
                label = second
            if label is None or label in taken:
                label = next(str(n) for n in count(len(taken) + 2) if str(n) not in taken)
            taken.add(label)
            self._labels[layer] = label

    def _place(self, member: Member, other: Member | None, hint: Hint) -> None:
        homes, cut = member.homes, self._cut(member.homes[0].father)
        father = homes[0].father
        home = other.homes[0] if other else None
        if home is None or len(homes) > 1 or self.holders[father] is not home.father:
            hint["fathers"] = [self._holder_key(layer.father) for layer in homes]
        if home is None or len(homes) > 1 or self._labels[homes[0]] != home.colour:
            hint["layers"] = [self._labels[layer] for layer in homes]
        if other is None or home is None or self.holders[top_of(father)] is not top_of(home.father):
            hint["at"] = member.start - max(father.start, cut)
        elif member.start - cut != other.start or member.end - cut != other.end:
            hint["move"] = (member.start - cut - other.start, member.end - cut - other.end)

    def _describe(self, member: Member, other: Member | None, hint: Hint) -> None:
        if other is None:
            hint["form"] = "void"
        elif other.name != member.name:
            hint["name"] = member.name
        if other is None or member.start_id != other.start_id or member.end_id != other.end_id:
            hint["ids"] = (member.start_id, member.end_id)
        if isinstance(member, Quote):
            hint["form"], hint["quoted"] = "quote", (member.first, member.last)
        elif isinstance(member, LinkInsert) and not isinstance(other, LinkInsert):
            hint["form"], hint["to"] = "link", (None, member.target)
        elif isinstance(member, LinkInsert) and isinstance(other, LinkInsert):
            target = self._void_names.get(other.target, other.target)
            if target != member.target:
                hint["to"] = (target, member.target)
        content, found = content_of(member), content_of(other) if other else None
        if content is not None and found is not None and content not in self.plan.opaque:
            wanted = content.pairs if content.attribute_body is None else self.plan.pairs_of(content)
            if wanted != found.pairs and ordered_pairs(wanted) != ordered_pairs(found.pairs):
                _respell(wanted, found.pairs, hint)

    def _hide_the_rest(self) -> None:
        """The reader may show what only the XML needed."""
        matched = set(self.shown.values())
        for nodes in self.keys.index.by_tag.values():
            for node in nodes:
                if node.member is not None and node.member not in matched:
                    matched.add(node.member)
                    hint = self.hints.setdefault(self.keys.of(node), {})
                    hint["form"] = "none"
                    if (content := content_of(node.member)) is not None and content.pairs:
                        _respell((), content.pairs, hint)
                if node.is_bare:
                    self.hints.setdefault(self.keys.of(node), {})["bare"] = True
        for node, void in self.reading.members.voids.items():
            if void not in matched:
                self.hints[self.keys.of(node) + VOID] = {"form": "none"}


def _respell(wanted: Pairs, shown: Pairs, hint: Hint) -> None:
    """Say where each wanted attribute is among those shown. One that is not there has its value stored."""
    left = dict(shown)
    entries: list[str | Spelling | None] = [None] * len(wanted)
    seen: Counter[str] = Counter()
    for index, (key, value) in enumerate(wanted):
        seen[key] += 1
        names = (key, FEATURE + key, f"{key}@{seen[key]}", f"{FEATURE}{key}@{seen[key]}")
        source = next((name for name in names if left.get(name) == value), None)
        if source is not None:
            del left[source]
            entries[index] = key if source == key else (key, source, None, None)
    for index, (key, value) in enumerate(wanted):
        if entries[index] is None:
            source = next(
                (name for name, read in left.items() if read == value and name not in _CHOSEN), None
            )
            if source is not None:
                entries[index] = (key, source, None, None)
            elif key in left and (key not in _CHOSEN or milliseconds(value) is not None):
                entries[index], source = (key, key, left[key], value), key
            else:
                entries[index] = (key, None, None, value)
            left.pop(source or "", None)
    if left:
        hint["drop"] = {key: None if key in _CHOSEN else value for key, value in left.items()}
    if entries != [key for key, _ in shown if key not in left]:
        hint["pairs"] = [entry for entry in entries if entry is not None]
