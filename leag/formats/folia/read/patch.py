"""Changes the document that a file shows into the one that it was compiled from, as its hints say."""

from collections import Counter

from leag.base.names import nfc, spell
from leag.base.runtime import MAX_DEPTH
from leag.formats.folia.hints import DOCUMENT, VOID, Hint, Spelling
from leag.formats.folia.nodes import Node
from leag.formats.folia.read.interpret import Reading
from leag.formats.folia.read.layers import PendingLayers, top_of
from leag.formats.shared.report import Report
from leag.model.attributes import concatenate
from leag.model.edit import (
    forget_homes,
    take_layers,
)
from leag.model.ids import give_up_broken_ids
from leag.model.order import arrange_all
from leag.model.pairs import body_of_pairs
from leag.model.parts import (
    MARKS,
    Comment,
    Element,
    Holder,
    LinkInsert,
    Member,
    Pairs,
    Quote,
    Void,
    content_of,
    holders,
    move,
)

Home = tuple[Holder, str]


def keyed_members(reading: Reading, nodes: dict[str, Node]) -> dict[str, Member]:
    """The members of a reading by the keys that hints know them by."""
    found: dict[str, Member] = {f"{VOID}{comment.name}": comment for comment in reading.headers}
    voids = reading.builder.voids
    for key, node in nodes.items():
        if node.member is not None:
            found[key] = node.member
        if node in voids:
            found[key + VOID] = voids[node]
    return found


def respell(pairs: Pairs, wanted: list[str | Spelling], drop: dict[str, str | None]) -> Pairs:
    """An attribute that another tool has removed stays away, and one that it has added comes last."""
    read = {key: value for key, value in pairs if not (key in drop and drop[key] in (None, value))}
    found = []
    for entry in wanted:
        key, source, was, now = (entry, entry, None, None) if isinstance(entry, str) else entry
        if source is None:
            found.append((nfc(key), now or ""))
        elif source in read:
            value = read.pop(source)
            found.append((nfc(key), now if now is not None and value == was else value))
    return (*found, *read.items())


class Patcher:
    def __init__(self, reading: Reading, nodes: dict[str, Node], report: Report) -> None:
        self.document = reading.document
        self.report = report
        self.members = keyed_members(reading, nodes)
        self.homes: dict[Member, list[Home]] = {}
        self.owners: dict[Holder, Member] = {}
        """The member that each holder is, or is the body of."""
        self.attribute_bodies: list[Comment] = []
        self._depths: dict[Holder, int] = {self.document: 0}
        self._filled = reading.builder.rows.held.keys()
        for father in self._filled:
            for layer in take_layers(father):
                forget_homes(layer.members)
                for member in layer.members:
                    self.homes[member] = [(father, layer.colour or "")]

    def apply(self, hints: dict[str, Hint]) -> None:
        hinted = [(m, hint) for key, hint in hints.items() if (m := self._reshape(key, hint)) is not None]
        self.owners = {content: member for member in self.homes if (content := content_of(member))}
        self._rename_voids(hinted)
        for member, hint in hinted:
            self._change(member, hint)
        moved = [(member, hint, self.homes[member]) for member, hint in hinted if "fathers" in hint]
        for member, _, homes in moved:
            self.homes[member] = [(top_of(homes[0][0]), "")]
        for member, hint, homes in moved:
            self._adopt(member, hint, homes)
        for member, hint in hinted:
            self._settle_down(member, hint)
        self._drop([member for member, hint in hinted if hint.get("form") == "none"])
        self._build()

    def _drop(self, needless: list[Member]) -> None:
        """What only the XML needed goes, unless another tool has put something in it."""
        held = Counter(father for homes in self.homes.values() for father, _ in homes)
        may_go = set(needless)
        while needless:
            content = content_of(member := needless.pop())
            if content and (content.pairs or held[content]):
                continue
            for father, _ in self.homes.pop(member, ()):
                held[father] -= 1
                if self.owners.get(father) in may_go:
                    needless.append(self.owners[father])

    def _reshape(self, key: str, hint: Hint) -> Member | None:
        """The member for a key, as the kind of member that it should be."""
        old, form = self.members.get(key), hint.get("form")
        new: Member
        if form == "void" and old is None and (name := hint.get("ids", (None, None))[0]) is not None:
            if self._holder(next(iter(hint.get("fathers", ())), "")) is None:
                return None
            self.homes[new := Void(0, name)] = [(self.document, "")]
            return new
        if not isinstance(old, Comment) or old not in self.homes:
            return old if old in self.homes else None
        if form == "link" and "to" in hint:
            new = LinkInsert(old.name, old.start, hint["to"][1], old.body)
        elif form == "quote" and "quoted" in hint and not old.text and old.body not in self._filled:
            new = Quote(old.name, old.start, *hint["quoted"])
        else:
            return old
        new.origin, self.members[key], self.homes[new] = old.origin, new, self.homes.pop(old)
        return new

    def _holder(self, key: str) -> Holder | None:
        if key == DOCUMENT:
            return self.document
        return content_of(self.members[key]) if key in self.members else None

    def _rename_voids(self, hinted: list[tuple[Member, Hint]]) -> None:
        """Links follow, also those that another tool has added."""
        keyed = set(self.members.values())
        names = {
            m.start_id: h["ids"][0] for m, h in hinted if isinstance(m, Void) and "ids" in h and m in keyed
        }
        given = {member for member, hint in hinted if hint.get("form") == "link"}
        for member in self.homes:
            if isinstance(member, LinkInsert) and member not in given:
                member.target = names.get(member.target) or member.target

    def _change(self, member: Member, hint: Hint) -> None:
        content = content_of(member)
        if "name" in hint and not isinstance(member, Void):
            member.name = nfc(hint["name"])
            if content:
                content.name = member.name
        if "ids" in hint and (hint["ids"][0] is not None or not isinstance(member, Void)):
            member.start_id = hint["ids"][0]
            member.end_id = None if isinstance(member, Void | LinkInsert) else hint["ids"][1]
        if "to" in hint and isinstance(member, LinkInsert) and member.target == hint["to"][0]:
            member.target = hint["to"][1]
        if content and ("pairs" in hint or "drop" in hint):
            content.pairs = respell(content.pairs, hint.get("pairs", []), hint.get("drop", {}))
        if "move" in hint and isinstance(member, Element):
            start, end = member.start + hint["move"][0], member.end + hint["move"][1]
            # Only the place of a text was in doubt, never the text.
            if 0 <= start < end <= member.chronology.end and member.chronology.text[start:end] == member.text:
                move(member, start, end)
        elif "move" in hint:
            position = member.start + hint["move"][0]
            move(member, position, position)

    def _is_above(self, content: Holder | None, holder: Holder) -> bool:
        seen, pending = {holder}, [holder]
        for below in pending:
            for father, _ in self.homes.get(self.owners[below], ()) if below in self.owners else ():
                if father not in seen:
                    seen.add(father)
                    pending.append(father)
        return content in seen

    def _adopt(self, member: Member, hint: Hint, shown: list[Home]) -> None:
        content, labels = content_of(member), hint.get("layers", [])
        homes = []
        for number, key in enumerate(hint["fathers"][: 1 if isinstance(member, MARKS) else None]):
            father = self._holder(key)
            if father is not None and self._fits(member, father) and not self._is_above(content, father):
                homes.append((father, labels[number] if number < len(labels) else shown[0][1]))
        if len(homes) < len(hint["fathers"]):
            message = (
                f"`{spell(member.name)}` has lost the element that it was in, through an edit of the file"
            )
            self.report.warn(member.origin, "stale-structure", message, "father")
        if homes:
            self.homes[member] = [
                home for home in dict.fromkeys(homes) if top_of(home[0]) is top_of(homes[0][0])
            ]
        elif not self._is_above(content, shown[0][0]):
            self.homes[member] = shown
        if homes and hint.get("form") == "attributes" and isinstance(member, Comment):
            self.attribute_bodies.append(member)

    @staticmethod
    def _fits(member: Member, father: Holder) -> bool:
        if not isinstance(member, Element):
            return True
        is_inside = father.start <= member.start and member.end <= father.end
        return is_inside and top_of(father) is member.chronology

    def _settle_down(self, member: Member, hint: Hint) -> None:
        father = self.homes[member][0][0]
        if hint.get("layers") and "fathers" not in hint:
            self.homes[member] = [(father, hint["layers"][0])]
        if "at" in hint and not isinstance(member, Element):
            position = father.start + hint["at"]
            move(member, position, position)

    def _depth(self, holder: Holder, origin: int, above: int = 0) -> int:
        if above <= MAX_DEPTH and holder not in self._depths:
            fathers = self.homes.get(self.owners[holder], ()) if holder in self.owners else ()
            self._depths[holder] = 1 + max((self._depth(f, origin, above + 1) for f, _ in fathers), default=0)
        if above > MAX_DEPTH or self._depths[holder] >= MAX_DEPTH + 1:
            raise self.report.refusal(origin, "too-deep", f"annotations nest more than {MAX_DEPTH} deep here")
        return self._depths[holder]

    def _build(self) -> None:
        rows, attributes = PendingLayers(), set(self.attribute_bodies)
        for member, homes in self.homes.items():
            first = homes[0][0]
            self._depth(content_of(member) or first, member.origin)
            if not isinstance(member, Element):
                position = min(max(member.start, first.start), first.end)
                move(member, position, position)
            inside = [home for home in homes if home[0].start <= member.start and member.end <= home[0].end]
            for father, colour in () if member in attributes else inside or [(top_of(first), "")]:
                rows.add(father, colour, member)
        rows.settle()
        for comment in sorted(attributes, key=lambda comment: -self._depths[comment.body]):
            owner = self.homes[comment][0][0]
            before = [body_of_pairs(owner.name, owner.pairs)] if owner.pairs else []
            before += [owner.attribute_body] if owner.attribute_body else []
            if owner is not self.document:
                owner.pairs, owner.attribute_body = (), concatenate([*before, comment.body])
        for holder in holders(self.document) if attributes else ():
            if holder.attribute_body is not None:
                holder.attribute_body.name = holder.name
        arrange_all(self.document)
        self._drop_broken_references()

    def _drop_broken_references(self) -> None:
        for problem in give_up_broken_ids(self.document, keeps_comments=False):
            message = f"the ID `{spell(problem.id)}` is lost through an edit of the file"
            self.report.warn(problem.member.origin, "links-lost", message, "id")
