"""Changes the document that a file shows into the one that it was compiled from, as its hints say.

    [p, id = a, sort = x}Hi{p]    with    {"name":"greeting","pairs":["id",["kind","sort",null,null]]}

    [greeting, id = a, kind = x}Hi{greeting]

`diff` makes the hints. Another tool may have edited the file since, and its edit always wins: a hint that no
longer fits is passed over, with a warning if something is lost. Stored hints rely on the order of the steps.
"""

from collections import deque
from collections.abc import Collection, Mapping

from leag.base.names import nfc, spell
from leag.formats.shared.hints.fields import DOCUMENT, InnerPairs, MemberHint, Spelling
from leag.formats.shared.hints.homes import Home, Homes
from leag.formats.shared.layers import top_of
from leag.formats.shared.report import Report
from leag.model.ids import give_up_broken_ids
from leag.model.pairs import body_of_pairs
from leag.model.parts import (
    MARKS,
    Body,
    Comment,
    Element,
    Holder,
    LinkInsert,
    Member,
    Pairs,
    Quote,
    Void,
    content_of,
    move,
)

_Hinted = list[tuple[Member, MemberHint]]


class Patcher:
    """`fathers` are all the holders of the document that have members."""

    def __init__(
        self, document: Body, members: dict[str, Member], fathers: Collection[Holder], report: Report
    ) -> None:
        self.document = document
        self.members = members
        self.report = report
        self.homes = Homes(document, fathers, report)
        self._fathers = fathers
        self._attribute_comments: set[Comment] = set()

    def apply(self, hints: Mapping[str, MemberHint]) -> None:
        hinted: _Hinted = []
        for key, hint in hints.items():
            if (member := self._member_in_its_form(key, hint)) is not None:
                hinted.append((member, hint))
        self._retarget_links(hinted)
        for member, hint in hinted:
            _change_names(member, hint)
            _change_attributes(member, hint)
            _change_extent(member, hint)
        self._change_fathers(hinted)
        for member, hint in hinted:
            self._place_in_father(member, hint)
        # What only the XML needed goes, unless another tool has put something in it.
        self.homes.drop_if_empty([member for member, hint in hinted if hint.get("form") == "none"])
        self.homes.rebuild(self._attribute_comments)
        for problem in give_up_broken_ids(self.document, keeps_comments=False):
            message = f"the ID `{spell(problem.id)}` is lost through an edit of the file"
            self.report.warn(problem.member.origin, "links-lost", message, "id")

    def _holder(self, key: str) -> Holder | None:
        if key == DOCUMENT:
            return self.document
        return content_of(self.members[key]) if key in self.members else None

    def _member_in_its_form(self, key: str, hint: MemberHint) -> Member | None:
        """The member for a key. A link or a quote may have been read as a comment, and a void not at all."""
        read = self.members.get(key)
        if read is None:
            return self._new_void(hint) if hint.get("form") == "void" else None
        if read not in self.homes.of:
            return None
        new = self._in_other_form(read, hint) if isinstance(read, Comment) else None
        if new is None:
            return read
        new.origin = read.origin
        self.members[key] = new
        self.homes.replace(read, new)
        return new

    def _new_void(self, hint: MemberHint) -> Void | None:
        name, fathers = hint.get("ids", (None, None))[0], hint.get("fathers")
        if name is None or not fathers or self._holder(fathers[0]) is None:
            return None
        void = Void(0, name)
        self.homes.add(void, [Home(self.document, "")])
        return void

    def _in_other_form(self, comment: Comment, hint: MemberHint) -> Member | None:
        form = hint.get("form")
        if form == "link" and "to" in hint:
            return LinkInsert(comment.name, comment.start, hint["to"][1], comment.body)
        if form == "quote" and "quoted" in hint and not comment.text and comment.body not in self._fathers:
            return Quote(comment.name, comment.start, *hint["quoted"])
        return None

    def _retarget_links(self, hinted: _Hinted) -> None:
        """Links follow the voids that are about to get other IDs, also links that another tool has added."""
        read = set(self.members.values())
        new_ids = {
            member.start_id: hint["ids"][0]
            for member, hint in hinted
            if isinstance(member, Void) and "ids" in hint and member in read
        }
        with_final_target = {member for member, hint in hinted if hint.get("form") == "link"}
        for member in self.homes.of:
            if isinstance(member, LinkInsert) and member not in with_final_target:
                member.target = new_ids.get(member.target) or member.target

    def _change_fathers(self, hinted: _Hinted) -> None:
        moving = [(member, hint, self.homes.of[member]) for member, hint in hinted if "fathers" in hint]
        # All leave first, or a father and a child that change places would seem to make a circle.
        for member, _, read_homes in moving:
            self.homes.of[member] = [Home(top_of(read_homes[0].father), "")]
        for member, hint, read_homes in moving:
            self._adopt(member, hint, read_homes)

    def _adopt(self, member: Member, hint: MemberHint, read_homes: list[Home]) -> None:
        homes = self._possible_homes(member, hint, read_homes[0].colour)
        if len(homes) < len(hint["fathers"]):
            message = (
                f"`{spell(member.name)}` has lost the element that it was in, through an edit of the file"
            )
            self.report.warn(member.origin, "stale-structure", message, "father")
        if homes:
            text = top_of(homes[0].father)
            self.homes.of[member] = [home for home in dict.fromkeys(homes) if top_of(home.father) is text]
            if hint.get("form") == "attributes" and isinstance(member, Comment):
                self._attribute_comments.add(member)
        elif not self.homes.is_above(member, read_homes[0].father):
            self.homes.of[member] = read_homes

    def _possible_homes(self, member: Member, hint: MemberHint, read_colour: str) -> list[Home]:
        """The hint's fathers that are still there and can hold the member. A link or a void has one."""
        keys = hint["fathers"][:1] if isinstance(member, MARKS) else hint["fathers"]
        colours = hint.get("layers", [])
        homes = []
        for number, key in enumerate(keys):
            father = self._holder(key)
            if father is not None and self.homes.may_adopt(father, member):
                homes.append(Home(father, colours[number] if number < len(colours) else read_colour))
        return homes

    def _place_in_father(self, member: Member, hint: MemberHint) -> None:
        father = self.homes.of[member][0].father
        if hint.get("layers") and "fathers" not in hint:
            self.homes.of[member] = [Home(father, hint["layers"][0])]
        if "at" in hint and not isinstance(member, Element):
            position = father.start + hint["at"]
            move(member, position, position)


def _change_names(member: Member, hint: MemberHint) -> None:
    """Its name, its IDs, and the ID that it links to."""
    if "name" in hint and not isinstance(member, Void):
        member.name = nfc(hint["name"])
        if content := content_of(member):
            content.name = member.name
    if "ids" in hint:
        start_id, end_id = hint["ids"]
        if start_id is not None or not isinstance(member, Void):
            member.start_id = start_id
            member.end_id = None if isinstance(member, Void | LinkInsert) else end_id
    if "to" in hint and isinstance(member, LinkInsert):
        as_read, wanted = hint["to"]
        if member.target == as_read:
            member.target = wanted


def _change_extent(member: Member, hint: MemberHint) -> None:
    if "move" not in hint:
        return
    start, end = member.start + hint["move"][0], member.end + hint["move"][1]
    if not isinstance(member, Element):
        move(member, start, start)
    elif 0 <= start < end <= member.chronology.end and member.chronology.text[start:end] == member.text:
        move(member, start, end)  # Only the place of its text was in doubt, never the text.


def _change_attributes(member: Member, hint: MemberHint) -> None:
    content = content_of(member)
    if content and ("pairs" in hint or "drop" in hint):
        content.pairs = _respelt(content.pairs, hint.get("pairs", []), hint.get("drop", {}))
    if content and "inner" in hint:
        _add_inner_pairs(content, hint["inner"])


def _add_inner_pairs(holder: Holder, inner: list[InnerPairs]) -> None:
    """Give its attributes their own, by name and in order. Then they need an attribute insert."""
    waiting: dict[str, deque[Pairs]] = {}
    for name, pairs in inner:
        waiting.setdefault(nfc(name), deque()).append(tuple((nfc(key), value) for key, value in pairs))
    body = body_of_pairs(holder.name, holder.pairs)
    contents = [content for member in body.members() if (content := content_of(member))]
    for content in contents:
        if waiting.get(content.name):
            content.pairs = waiting[content.name].popleft()
    if any(content.pairs for content in contents):
        holder.pairs, holder.attribute_body = (), body


def _respelt(pairs: Pairs, wanted: list[str | Spelling], drop: dict[str, str | None]) -> Pairs:
    """An attribute that another tool has removed stays away, and one that it has added comes last."""
    read = {key: value for key, value in pairs if not (key in drop and drop[key] in (None, value))}
    found = []
    for entry in wanted:
        key, read_key, read_value, value = (entry, entry, None, None) if isinstance(entry, str) else entry
        if read_key is None:
            found.append((nfc(key), value or ""))
        elif read_key in read:
            current = read.pop(read_key)
            found.append((nfc(key), value if value is not None and current == read_value else current))
    return (*found, *read.items())
