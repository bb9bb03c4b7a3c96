"""What the writer has decided so far: the draft of each member, and what is left to place."""

from collections import deque
from dataclasses import dataclass

from leag.base.names import spell
from leag.base.runtime import MAX_SIZE
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, NO_ATTRS, Node
from leag.formats.folia.read.build_text import Side
from leag.formats.folia.words import Words
from leag.formats.folia.write.attributes import AttributeWriter, ImportedAttributeWriter
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.element_names import ElementNames
from leag.formats.folia.write.header import Target
from leag.formats.shared.hints.fields import InnerPairs
from leag.formats.shared.report import Report
from leag.model.attributes import is_whole_body, plain_prefix
from leag.model.order import ordered_layers
from leag.model.parts import Body, Comment, Element, Holder, Member, Pairs, Void, content_of

Entry = tuple[Member, Holder]
"""A member and its first father."""
_RIVALS = {"current": ("new", "original"), "new": ("current",), "original": ("current",)}
"""The parts of a correction that exclude each other."""


@dataclass(slots=True)
class Rest:
    """The part of an attribute insert that is more than names and values, which is written as a `comment`.

    It starts at the position `cut` of the insert's text, after the members that are plain `pairs`.
    """

    owner: Holder
    comment: Comment
    cut: int
    pairs: set[Member]


@dataclass(slots=True)
class Text:
    """The text of the document or of a comment, and the draft that has it.

    In one that `is_native`, members may become FoLiA's own annotations. In that of a string, all are strings.
    """

    body: Body
    top: Draft
    is_native: bool


class Plan:
    """`demoted` are the members that an earlier try has shown not to come back as FoLiA's own annotations."""

    def __init__(self, target: Target, names: ElementNames, demoted: set[Member], report: Report) -> None:
        self.target = target
        self.names = names
        self.demoted = demoted
        self.report = report
        self.conventions = target.header.conventions
        self.suits_libfolia = target.suits_libfolia
        self.has_header = target.comment is not None
        """Then the document is an import, and goes back as it came, even where that breaks FoLiA's rules."""
        writer = ImportedAttributeWriter if self.has_header else AttributeWriter
        self.attributes = writer(target, names, report)
        self.root = Draft(target.header.body_tag or "text", NO_ATTRS, None)
        self.failed: set[Member] = set()
        self.drafts: dict[Member, Draft] = {}
        self.of_holder: dict[Holder, Draft] = {}
        """The same drafts by element or body, to look up a member's father."""
        self.rests: dict[Holder, Rest] = {}
        """By the body of the attribute insert."""
        self.inner_pairs: dict[Holder, list[InnerPairs]] = {}
        """The bookkeeping that the attributes of a holder have in turn."""
        self.opaque: set[Holder] = set()
        """The bodies that are written whole, as XML."""
        self.texts: deque[Text] = deque()
        """Those whose members have no drafts yet."""
        self.words: dict[Body | None, Words] = {}
        self.voids: dict[str | None, tuple[Void, Holder]] = {}
        """Each void with its father, by its ID."""
        self.cited_voids: dict[Void, Draft] = {}
        """The draft at which the links to a void end."""
        self.gaps: dict[Side, dict[Node, str]] = {"before": {}, "after": {}}
        """The white space before each draft in the text, and after the last child of each."""
        self._plain_pairs: dict[Holder, Pairs] = {}
        self._repeated = 0

    def words_of(self, text: Text) -> Words:
        if text.body not in self.words:
            self.words[text.body] = Words(text.top)
        return self.words[text.body]

    def pairs_of(self, holder: Holder) -> Pairs:
        """A holder's attributes, as far as they are names and values. What follows is noted in `rests`."""
        body = holder.attribute_body
        if body is None:
            return holder.pairs
        if holder not in self._plain_pairs:
            attributes = self._with_only_bookkeeping(body)
            if attributes:
                self.inner_pairs[holder] = [(one.name, list(_own_pairs(one))) for one in attributes]
            else:
                attributes = plain_prefix(body)
                if not is_whole_body(attributes, body):
                    cut = attributes[-1].end if attributes else 0
                    self.rests[body] = Rest(holder, Comment("Att", holder.start, body), cut, set(attributes))
            self._plain_pairs[holder] = tuple((one.name, one.text) for one in attributes)
        return self._plain_pairs[holder]

    def _with_only_bookkeeping(self, body: Body) -> list[Element | Comment]:
        """The members of an attribute insert, if only bookkeeping keeps them from being names and values.

        A part of speech that has an id of its own is still a part of speech. A hint keeps the id.
        """
        if len(body.layers) != 1 or body.layers[0].colour != "":
            return []
        members = [member for member in body.members() if isinstance(member, Element | Comment)]
        names = {name for member in members for name, _ in _own_pairs(member)}
        if not names or not all(map(self.names.is_bookkeeping, names)):
            return []
        has_no_gaps = sum(member.end - member.start for member in members) == body.end
        is_plain = has_no_gaps and is_whole_body(members, body) and all(map(_is_value, members))
        return members if is_plain else []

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
        """`waiting` counts, for a member with several fathers, those that have not been passed yet."""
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
            self.has_header and content is not None and (keys.MISPLACED, keys.YES) in self.pairs_of(content)
        )

    def may_hold(self, parent: Draft, tag: str, member: Member) -> bool:
        if tag not in v.HOLDS[parent.tag]:
            return self.is_misplaced(member)
        if self.has_header:
            return True
        return tag not in v.SINGLE or parent.singles.isdisjoint((tag, *_RIVALS.get(tag, ())))

    def draft(
        self, tag: str, parent: Draft, member: Member, name_set: str | None = None, pairs: Pairs = ()
    ) -> Draft:
        """A member's draft, with its attributes, or with `pairs` instead. The caller adds it to its parent.

        In a `name_set` its class is the member's name, as it is wherever that name is not FoLiA's.
        """
        draft = self.drafts[member] = Draft(tag, NO_ATTRS, parent)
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
        if name_set is not None or (member.name != tag and self._has_room_for_name(member, tag, pairs)):
            draft.is_named, draft.attrs = True, {"set": name_set or v.ELEMENT_SET, "class": member.name}
        if pairs or tag in self.conventions.defaults:
            self.attributes.fill(draft, pairs, member.origin)
        if tag in v.SINGLE:
            parent.singles |= {tag}
        elif tag == "utt" and (speaker := self.names.speaker(member)) and "speaker" not in draft.attrs:
            draft.set("speaker", speaker)
        return draft

    def _has_room_for_name(self, member: Member, tag: str, pairs: Pairs) -> bool:
        """Whether a member's name can be the class. If it has a class of its own, a hint keeps the name."""
        if member.name == v.IN_CONTENT + tag or not keys.allows(tag, "class"):
            return False
        return not any(self.names.attributes.get(key, key) in ("class", "set") for key, _ in pairs)

    def layer(self, container: Draft, tag: str, number: int) -> Draft:
        """The layer that spans join. One that has a text of its own takes no more."""
        if container.layers is None:
            container.layers = {}
        while (found := container.layers.get((tag, number))) is not None and found.end:
            number += 1
        if found is None:
            found = container.layers[tag, number] = Draft(tag, NO_ATTRS, container)
            self.attributes.fill(found, (), -1)
        return found

    def join_layer(self, container: Draft, draft: Draft) -> None:
        number = int(draft.options.get(keys.LAYER, 1))
        draft.parent = layer = self.layer(container, v.LAYER_OF[draft.tag], number)
        layer.add_item(draft)

    def sole_layers(self, word: Draft, tag: str) -> list[Draft]:
        """The layers that leave no room for another: libfolia allows a word one `morphology` of a set."""
        if not self.suits_libfolia or tag != "morphology" or word.layers is None:
            return []
        return [layer for layer in word.layers.values() if layer.tag == tag and "set" not in layer.attrs]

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


def _own_pairs(member: Element | Comment) -> Pairs:
    return member.pairs if isinstance(member, Element) else member.body.pairs


def _is_value(member: Element | Comment) -> bool:
    """Whether a member of an attribute insert has nothing but its text and its `pairs`."""
    content = member if isinstance(member, Element) else member.body
    if content.layers or content.attribute_body or (isinstance(member, Comment) and member.text):
        return False
    return member.start_id is None and member.end_id is None
