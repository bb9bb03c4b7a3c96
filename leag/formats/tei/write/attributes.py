"""Gives a node its member's attributes: as TEI's own where it allows them, and else as features.

    [turn, speaker = Ana, start = 0, end = 900, mood = calm}

    <u n="turn" who="#Ana" start="#leag.t1" end="#leag.t2" ana="#leag.f1">

Bookkeeping that TEI has no attribute for is left to the hints.
"""

import re
from collections import defaultdict
from collections.abc import Container

from leag.formats.shared.xml import XML_NAMESPACE
from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import XML_ID, XMLNS, Node, is_name, without
from leag.formats.tei.read.links import RELATION_SCHEME
from leag.formats.tei.read.spelling import NAMED_BY
from leag.formats.tei.roles import is_bookkeeping
from leag.formats.tei.timeline import POINTERS, Times
from leag.formats.tei.write.plan import Plan
from leag.formats.tei.write.standoff import StandOff
from leag.model.attributes import pairs_of, plain_pairs
from leag.model.parts import Holder, Member, Pairs
from leag.model.roles.naming import Role
from leag.model.times import milliseconds

BY_ROLE = {Role.PART_OF_SPEECH: "pos", Role.LEMMA: "lemma", Role.SPEAKER: "who"}
_NOT_IN_TYPE = re.compile(r"[^\w.:/@+-]|^[\W_]")
_NOT_IN_ID = re.compile(r"[^\w.-]")
_NAMESPACE = re.compile(r"(?:[A-Za-z][\w+.-]*:)?[A-Za-z0-9_./~+=&?@,;:-]*(?:#[\w./-]*)?")
_DECLARES = XMLNS + ":"


class AttributeWriter:
    def __init__(self, plan: Plan, standoff: StandOff, *, lists_speakers: bool) -> None:
        self.plan = plan
        self.standoff = standoff
        self.lists_speakers = lists_speakers
        self.names: dict[str, str] = {}
        """For each `type` that stands for a name, that name."""
        self.speakers: dict[str, str] = {}
        """The id of each, for a header that leag supplies."""
        self.has_relations = False
        self._prefixes = {"xml": XML_NAMESPACE}
        self._timed: list[tuple[Node, Holder]] = []
        self._times = Times([])
        self._plain_pairs: defaultdict[str, set[Pairs]] = defaultdict(set)
        """The lists of attributes that are known to go as they are on an element."""
        self._is_ordinary: dict[str, bool] = {}

    def pairs_to_write(self, holder: Holder) -> Pairs:
        """Where attributes have structure, a comment holds them all. Those with a role are repeated here."""
        pairs = plain_pairs(holder)
        if pairs is not None:
            return pairs
        repeated: dict[str, str] = {}
        for key, value in pairs_of(holder):
            if self.plan.roles.of_attribute(key) in (*BY_ROLE, Role.TIME):
                repeated.setdefault(key, value)
        return tuple(repeated.items())

    def fill(self, node: Node, member: Member, holder: Holder, *, is_free: bool) -> None:
        """For a node of the tree. With `is_free`, any attribute that XML allows is TEI's own."""
        name, pairs = node.name, holder.pairs
        is_as_it_stands = name == member.name != "u" and holder.attribute_body is None
        if is_as_it_stands and (pairs in self._plain_pairs[name] or self._are_plain(name, pairs)):
            node.pairs = pairs
            return
        self.name(node, member.name)
        self.add(node, holder, self.pairs_to_write(holder), is_free=is_free)
        if node.name == "u" and self.lists_speakers and node.get("who") is None:
            self._add_speaker(node, member)

    def _are_plain(self, name: str, pairs: Pairs) -> bool:
        """Whether TEI has these attributes as they are, whatever else the file holds."""
        for key, value in pairs:
            if not self._has_no_special_use(key) or not self.plan.grammar.takes(name, key, value):
                return False
        if len(dict(pairs)) < len(pairs):
            return False
        self._plain_pairs[name].add(pairs)
        return True

    def _has_no_special_use(self, key: str) -> bool:
        if key not in self._is_ordinary:
            role = self.plan.roles.of_attribute(key)
            is_respelt = role in (Role.RELATION, Role.SPEAKER) or (role in BY_ROLE and BY_ROLE[role] != key)
            is_bare_name = key == "xml:lang" or (is_name(key) and not key.startswith("xml"))
            self._is_ordinary[key] = is_bare_name and not is_respelt and key not in ("id", "ana", *POINTERS)
        return self._is_ordinary[key]

    def _add_speaker(self, node: Node, member: Member) -> None:
        """For an utterance whose name tells who says it, as that of a tier does."""
        if speaker := self.plan.roles.speaker(member):
            node.put("who", self._pointer_to(speaker))

    def name(self, node: Node, name: str) -> None:
        """Say which name a node stands for, unless that is its own."""
        if name != node.name:
            word = _NOT_IN_TYPE.sub("x", "_".join(name.split())) or "x"
            self.names.setdefault(word, name)
            node.pairs += ((NAMED_BY[node.name], word),)

    def add(
        self,
        node: Node,
        holder: Holder,
        pairs: Pairs,
        *,
        is_free: bool = False,
        reserved: Container[str] = (),
    ) -> None:
        """The `reserved` attributes are needed for something else."""
        if node.parent is self.plan.top:
            self._learn_prefixes(pairs)
        written = dict(node.pairs)
        features: list[tuple[str, str]] = []
        order = list(written)
        for pair in pairs:
            found = self._native(node, holder, pair, is_free)
            if found is not None and found[0] not in reserved and found[0] not in written:
                written[found[0]] = found[1]
                order.append(found[0])
            elif not self.is_withheld(pair[0]):
                # The features are read where `ana` stands, so this mostly keeps the order.
                features.append(pair)
                order.append("ana")
        if features:
            written["ana"] = f"{written.get('ana', '')} {self.standoff.features(tuple(features))}".lstrip()
        keys = list(dict.fromkeys(order))
        if XMLNS in written or node.parent is self.plan.top:
            # The reader finds the namespace first, and the prefixes last.
            keys.sort(key=lambda key: (key != XMLNS, key.startswith(_DECLARES)))
        spelt = tuple([(key, written[key]) for key in keys])
        node.pairs = pairs if spelt == pairs else spelt  # Sharing them saves memory.
        self.plan.ids.note(node)

    def is_withheld(self, key: str) -> bool:
        return is_bookkeeping(key) or self.plan.roles.of_attribute(key) is Role.BOOKKEEPING

    def _native(
        self, node: Node, holder: Holder, pair: tuple[str, str], is_free: bool
    ) -> tuple[str, str] | None:
        """The attribute as TEI has it on this node, if it does."""
        key, value = pair
        name, grammar = node.name, self.plan.grammar
        if key in POINTERS and name in v.TIMED and milliseconds(value) is not None:
            if not grammar.takes_any(name, key):
                self._timed.append((node, holder))
            return pair
        if key == "ana" and not self.standoff.leaves_alone(value):
            return None
        if is_free or grammar.takes_any(name, key):
            return pair if self._is_legal(node, key, value) else None
        if key == XML_ID or (key == "id" and self.is_withheld(key)):
            return (XML_ID, value) if self.plan.ids.is_free(value) else None
        if by_role := self._by_role(name, key, value):
            return by_role
        return pair if grammar.takes(name, key, value) else None

    def _by_role(self, name: str, key: str, value: str) -> tuple[str, str] | None:
        role = self.plan.roles.of_attribute(key)
        if role is Role.SPEAKER and (name, "who") in v.ATTRIBUTES:
            is_name_of_speaker = self.lists_speakers and value != "" and not value.startswith("#")
            return ("who", self._pointer_to(value)) if is_name_of_speaker else None
        if role is Role.RELATION and name == "link":
            return self._relation(value)
        if role in BY_ROLE and key != BY_ROLE[role] and (name, BY_ROLE[role]) in v.ATTRIBUTES:
            return BY_ROLE[role], value
        return None

    def _relation(self, relation: str) -> tuple[str, str] | None:
        analysis = f"{RELATION_SCHEME}:{relation.replace(':', '_')}"
        if " " in relation or not self.plan.grammar.takes("link", "ana", analysis):
            return None
        self.has_relations = True
        return "ana", analysis

    def _pointer_to(self, speaker: str) -> str:
        if speaker not in self.speakers:
            ids, wanted = self.plan.ids, _NOT_IN_ID.sub("_", speaker)
            number = len(self.speakers)
            while not ids.is_free(wanted):
                number += 1
                wanted = f"speaker{number}"
            ids.nodes[wanted] = None
            self.speakers[speaker] = wanted
        return "#" + self.speakers[speaker]

    def _learn_prefixes(self, roots_pairs: Pairs) -> None:
        for key, uri in roots_pairs:
            prefix = key.removeprefix(_DECLARES)
            is_sound = is_name(prefix) and not prefix.lower().startswith("xml") and _is_namespace(uri)
            if key.startswith(_DECLARES) and is_sound:
                self._prefixes.setdefault(prefix, uri)

    def _is_legal(self, node: Node, key: str, value: str) -> bool:
        """Whether XML can have this attribute, and the reader would spell it in the same way."""
        is_root = node.parent is self.plan.top
        if key == XMLNS:
            inherited = (uri for above in node.ancestors() if (uri := above.get(XMLNS)) is not None)
            return (
                not is_root and value != next(inherited, v.NAMESPACE) and (not value or _is_namespace(value))
            )
        if key.startswith("{"):
            uri, _, local = key[1:].rpartition("}")
            return is_name(local) and _is_namespace(uri) and uri not in self._prefixes.values()
        prefix, colon, local = key.rpartition(":")
        if prefix == XMLNS:
            return is_root and local != "xml" and self._prefixes.get(local) == value
        return is_name(local) and not key.startswith("xml.") and (not colon or prefix in self._prefixes)

    def point_at_times(self) -> None:
        """Put a pointer to a `when` in the place of each time. Those that the file lacks are added."""
        if not self._timed:
            return
        times = self._times = Times(node for node in self.plan.top.walk() if node.name == "timeline")
        found = [
            (node, key, time, holder.attributes.get(POINTERS[key], ""))
            for node, holder in dict(self._timed).items()
            for key in POINTERS
            if (time := milliseconds(node.get(key) or "")) is not None
            and not self.plan.grammar.takes_any(node.name, key)
        ]
        missing = {time for _, _, time, _ in found} - times.first_pointer.keys()
        pointers = (self.standoff.add_timeline(missing) if missing else {}) | times.first_pointer
        for node, key, time, stated in found:
            node.put(key, stated if times.by_pointer.get(stated) == time else pointers[time])

    def leave_out_implied_times(self) -> None:
        """Those that `synch` gives. It comes after `spacing`, since text may stand before an anchor."""
        for node, holder in dict(self._timed).items():
            implied = self._times.implied(node)
            if implied is None or any(name in holder.attributes for name in POINTERS.values()):
                continue
            if implied == tuple(self._times.by_pointer.get(node.get(key) or "") for key in POINTERS):
                node.pairs = without(node.pairs, *POINTERS)

    def copy(self, model: Node, fragment: Node, holder: Holder) -> None:
        """Give a further fragment the attributes of the first."""
        fragment.pairs = tuple(pair for pair in model.pairs if pair[0] != XML_ID)
        if model.name in v.TIMED:
            self._timed.append((fragment, holder))


def _is_namespace(uri: str) -> bool:
    is_reserved = uri in (XML_NAMESPACE, "http://www.w3.org/2000/xmlns/")
    return uri != "" and not is_reserved and _NAMESPACE.fullmatch(uri) is not None
