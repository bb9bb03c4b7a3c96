"""Writes a hint wherever the reader makes something else of the XML than the document has.

    [s}[w in s, id = a, ID = 7}Hi{w]{s]

    <hints xmlns="urn:leag:hints"><file/><hint for="a">{"ids":["7",null]}</hint></hints>

It compares two documents: the *wanted* one, and the one *as read* from what has been written. `patch`
applies the hints. All that depends on the format is asked of a `Correspondence`.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from itertools import count
from typing import Any

from leag.formats.shared.hints.fields import InnerPairs, MemberHint, Spelling
from leag.formats.shared.layers import top_of
from leag.model.attributes import plain_pairs
from leag.model.order import ordered_layers
from leag.model.pairs import ordered_pairs
from leag.model.parts import Comment, Element, Holder, Layer, LinkInsert, Member, Pairs, Quote, content_of
from leag.model.times import milliseconds


class Correspondence:
    """What a format knows of how it wrote a document. Members and holders are the wanted document's.

    A format fills `members` and `holders`, and gives the keys. The rest has defaults that suit a plain case.
    No hint can change a text, or make an element of a comment. So the writer must have got those right.
    """

    def __init__(self) -> None:
        self.members: dict[Member, Member] = {}
        """Each member as it is read. Only a void may lack one."""
        self.holders: dict[Holder, Holder] = {}
        self.void_ids: dict[str | None, str | None] = {}
        """The wanted ID of each void, by its ID as read."""
        self.headers: Collection[Member] = ()
        """The format keeps these by other means, so only their places are compared."""
        self.opaque: Collection[Holder] = ()
        """The bodies that were written whole, and are known to read back the same."""
        self.attribute_owners: Mapping[Member, Holder] = {}
        """Attributes that are more than names and values were written as a comment. This has its owner."""
        self.inner_pairs: Mapping[Holder, list[InnerPairs]] = {}
        """The attributes of a holder's attributes, where those were left out of the XML."""
        self.writers_choices: Collection[str] = ()
        """The attributes that the writer adds unasked. Another tool may change them, and mean nothing."""

    def key(self, member: Member) -> str:
        """It is asked only for a member that needs a hint, so a format may make an id for it then."""
        raise NotImplementedError

    def holder_key(self, holder: Holder) -> str:
        raise NotImplementedError

    def pairs_of(self, holder: Holder) -> Pairs:
        """Its attributes, as far as they are names and values."""
        return plain_pairs(holder) or ()

    def cut(self, holder: Holder) -> int:
        """How much of the start of a holder's text was written as such pairs, and so is not read as text."""
        return 0

    def has_lost_pairs(self, holder: Holder) -> bool:
        """Whether it is a body of attributes, the first of which were written as pairs."""
        return False

    def keeps_colour(self, layer: Layer) -> bool:
        """Whether a layer's colour is worth a hint. If not, it takes the one that it is read with."""
        return bool(layer.colour)

    def is_withheld(self, name: str) -> bool:
        """Whether an attribute is kept out of the XML on purpose, so that an equal value there is chance."""
        return False

    def spellings(self, name: str, occurrence: int) -> Iterable[str]:
        """The names under which an attribute may be read with its own value, the likeliest first."""
        return (name,)

    def respelt_as(self, name: str) -> str:
        """The name under which an attribute is read where its value had to be spelt otherwise."""
        return name


class Differ:
    def __init__(self, match: Correspondence, hints: dict[str, Any]) -> None:
        """`hints` has the format's own kind of `MemberHint` by key, and gets the new ones."""
        self.match = match
        self.hints = hints
        self._colours: dict[Layer, str] = {}

    def compare(self, unread_voids: Iterable[Member]) -> None:
        """Add the hints for all wanted members."""
        match = self.match
        for holder in match.holders:
            if holder.layers and holder not in match.opaque:
                self._choose_colours(holder)
        for member, read in match.members.items():
            if match.attribute_owners or not self._is_as_read(member, read):
                self._add(member, self._hint(member, read))
        for void in unread_voids:
            self._add(void, self._hint_for_unread_void(void))

    def hide(self, read: Member, key: str) -> None:
        """Add the hint for a member that only the XML needed, and that the wanted document lacks."""
        hint = self.hints.setdefault(key, {})
        hint["form"] = "none"
        if (content := content_of(read)) is not None and content.pairs:
            self._compare_pairs((), content.pairs, hint)

    def _add(self, member: Member, hint: MemberHint) -> None:
        if hint:
            self.hints.setdefault(self.match.key(member), {}).update(hint)

    def _is_as_read(self, member: Member, read: Member) -> bool:
        """A quick way to know that an element or a comment needs no hint, as in an imported file."""
        if isinstance(member, Element) and isinstance(read, Element):
            has_pairs = member.pairs == read.pairs and member.attribute_body is None
        elif isinstance(member, Comment) and isinstance(read, Comment):
            has_pairs = member.body.pairs == read.body.pairs and member.body.attribute_body is None
        else:
            return False
        home, read_home = member.homes[0], read.homes[0]
        return (
            has_pairs
            and len(member.homes) == 1
            and self.match.holders[home.father] is read_home.father
            and self._colours[home] == read_home.colour
            and (member.name, member.start, member.end) == (read.name, read.start, read.end)
            and member.start_id is member.end_id is read.start_id is read.end_id is None
        )

    def _hint(self, member: Member, read: Member) -> MemberHint:
        hint: MemberHint = {}
        if member in self.match.attribute_owners:
            hint["form"] = "attributes"
            hint["fathers"] = [self.match.holder_key(self.match.attribute_owners[member])]
        else:
            self._compare_homes(member, read, hint)
            self._compare_position(member, read, hint)
        if member not in self.match.headers:
            self._compare_names(member, read, hint)
            self._compare_attributes(member, read, hint)
        return hint

    def _hint_for_unread_void(self, void: Member) -> MemberHint:
        return {
            "fathers": [self.match.holder_key(home.father) for home in void.homes],
            "layers": [self._colours[home] for home in void.homes],
            "at": self._position_in_father(void),
            "form": "void",
            "ids": (void.start_id, void.end_id),
        }

    def _choose_colours(self, holder: Holder) -> None:
        """Give each layer of a holder a colour of its own. The one that it is read with needs no hint."""
        layers, taken = holder.layers, set[str]()
        if len(layers) > 1:
            layers = sorted(ordered_layers(holder), key=lambda layer: layer.colour != "")
        for layer in layers:
            own, read = layer.colour, self._colour_as_read(layer)
            preferred, other = (own, read) if self.match.keeps_colour(layer) else (read, own)
            colour = other if preferred is None or preferred in taken else preferred
            if colour is None or colour in taken:
                colour = next(str(n) for n in count(len(taken) + 2) if str(n) not in taken)
            taken.add(colour)
            self._colours[layer] = colour

    def _colour_as_read(self, layer: Layer) -> str | None:
        """That of the layer's first member, if that is read under the right father."""
        first = self.match.members.get(layer.members[0])
        if first is None or first.homes[0].father is not self.match.holders[layer.father]:
            return None
        return None if self.match.has_lost_pairs(layer.father) else first.homes[0].colour

    def _compare_homes(self, member: Member, read: Member, hint: MemberHint) -> None:
        homes, read_home = member.homes, read.homes[0]
        if len(homes) > 1 or self.match.holders[homes[0].father] is not read_home.father:
            hint["fathers"] = [self.match.holder_key(home.father) for home in homes]
        if len(homes) > 1 or self._colours[homes[0]] != read_home.colour:
            hint["layers"] = [self._colours[home] for home in homes]

    def _compare_position(self, member: Member, read: Member, hint: MemberHint) -> None:
        """A position is stored as a distance, so that it survives edits elsewhere in the text."""
        father = member.homes[0].father
        if self.match.holders[top_of(father)] is not top_of(read.homes[0].father):
            hint["at"] = self._position_in_father(member)
            return
        cut = self.match.cut(father)
        shift = (member.start - cut - read.start, member.end - cut - read.end)
        if shift != (0, 0):
            hint["move"] = shift

    def _position_in_father(self, member: Member) -> int:
        father = member.homes[0].father
        return member.start - max(father.start, self.match.cut(father))

    def _compare_names(self, member: Member, read: Member, hint: MemberHint) -> None:
        """Its name, its IDs, and the IDs that it quotes or links to."""
        if member.name != read.name:
            hint["name"] = member.name
        if member.start_id != read.start_id or member.end_id != read.end_id:
            hint["ids"] = (member.start_id, member.end_id)
        if isinstance(member, Quote):
            hint["form"], hint["quoted"] = "quote", (member.first, member.last)
        elif isinstance(member, LinkInsert) and isinstance(read, LinkInsert):
            target = self.match.void_ids.get(read.target, read.target)
            if target != member.target:
                hint["to"] = (target, member.target)
        elif isinstance(member, LinkInsert):
            hint["form"], hint["to"] = "link", (None, member.target)

    def _compare_attributes(self, member: Member, read: Member, hint: MemberHint) -> None:
        content, read_content = content_of(member), content_of(read)
        if content is None or read_content is None or content in self.match.opaque:
            return
        wanted, pairs = self.match.pairs_of(content), read_content.pairs
        if wanted != pairs and ordered_pairs(wanted) != ordered_pairs(pairs):
            self._compare_pairs(wanted, pairs, hint)
        if content in self.match.inner_pairs:
            hint["inner"] = self.match.inner_pairs[content]

    def _compare_pairs(self, wanted: Pairs, read: Pairs, hint: MemberHint) -> None:
        """Say where each wanted attribute is among those read, so that an edit of its value arrives."""
        unused = dict(read)
        # All are looked for by name first, so that none is mistaken for another that has the same value.
        by_name = self._find_by_name(wanted, unused)
        entries = [
            self._find_by_value(name, value, unused) if entry is None else entry
            for entry, (name, value) in zip(by_name, wanted, strict=True)
        ]
        if unused:
            choices = self.match.writers_choices
            hint["drop"] = {name: None if name in choices else value for name, value in unused.items()}
        if entries != [name for name, _ in read if name not in unused]:
            hint["pairs"] = entries

    def _find_by_name(self, wanted: Pairs, unused: dict[str, str]) -> list[str | Spelling | None]:
        entries: list[str | Spelling | None] = []
        occurrences: Counter[str] = Counter()
        for name, value in wanted:
            occurrences[name] += 1
            spellings = self.match.spellings(name, occurrences[name])
            read_name = next((other for other in spellings if unused.get(other) == value), None)
            if read_name is None:
                entries.append(None)
            else:
                del unused[read_name]
                entries.append(name if read_name == name else (name, read_name, None, None))
        return entries

    def _find_by_value(self, name: str, value: str, unused: dict[str, str]) -> Spelling:
        """Under another name, or with its value spelt otherwise. Failing both, the value is stored."""
        choices = self.match.writers_choices
        alike = (other for other, read in unused.items() if read == value and other not in choices)
        if not self.match.is_withheld(name) and (read_name := next(alike, None)) is not None:
            del unused[read_name]
            return name, read_name, None, None
        read_name = self.match.respelt_as(name)
        if read_name in unused and (read_name not in choices or milliseconds(value) is not None):
            return name, read_name, unused.pop(read_name), value
        return name, None, None, value
