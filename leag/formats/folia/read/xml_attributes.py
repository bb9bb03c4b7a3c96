"""Spells the XML attributes of one element as LeAG attributes.

    <utt speaker="Ana" begintime="00:00:01.500" confidence="0.9"><t>Yes</t></utt>

    [utt, speaker = Ana, start = 1500, confidence = 0.9}Yes{utt]

What the writer would add anyway is left out: a default from the header, and the stem of a regular id. An
attribute that the writer would refuse or change is *forced*: as `@name`, it goes back as it stood.
"""

from collections.abc import Container

from leag.base.names import nfc
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import NO_DEFAULTS, Conventions
from leag.formats.folia.keys import AUTO, NO, Pair, PairList
from leag.formats.folia.metadata import Declarations
from leag.formats.folia.nodes import XML_ID, Index, Node
from leag.formats.folia.text.validators import CitedTexts
from leag.formats.shared.report import Report


class XmlAttributeReader:
    """`time_origin` is what the writer added to each time, in milliseconds."""

    def __init__(
        self,
        index: Index,
        conventions: Conventions,
        declarations: Declarations,
        report: Report,
        time_origin: int,
    ) -> None:
        self.index = index
        self.conventions = conventions
        self.declarations = declarations
        self.report = report
        self._time_origin = time_origin
        self._header_ids = {index.document_id, *declarations.ids()}
        self._short_sets = declarations.short_sets()
        self._short_names = set(self._short_sets.values())
        self._sole_sets = declarations.sole_name_sets()
        self._cited_texts = CitedTexts(index.by_id, conventions.sample_content())

    def is_compiled(self, node: Node) -> bool:
        """Whether leag wrote the node for LeAG with no header. Then all that the writer chose is left out."""
        return self.conventions.is_compiled or node.is_compiled

    def given_name(self, node: Node) -> str | None:
        """The name that a node had in LeAG, if that was not FoLiA's. It is stored as the class."""
        attrs = node.attrs
        if "class" in attrs and (attrs.get("set") or self._sole_sets.get(node.tag)) in v.NAME_SETS:
            return nfc(attrs["class"])
        return None

    def is_named_element(self, node: Node) -> bool:
        """Whether a node with a `given_name` stands for an element, and not for an insert."""
        return (node.attrs.get("set") or self._sole_sets[node.tag]) == v.ELEMENT_SET

    def of_member(self, node: Node, given_name: str | None) -> PairList:
        """The attributes of a node that becomes a member. A given name uses up its class and its set."""
        if given_name is not None:
            return self._spell(node, NO_DEFAULTS, ("class", "set"), shows_number=False)
        defaults = self.conventions.defaults.get(node.tag, NO_DEFAULTS)
        return self._spell(node, defaults, (), shows_number=not self.is_compiled(node))

    def details(self, node: Node, defaults: dict[str, str], skip: Container[str]) -> PairList:
        """The attributes of a node that is itself an attribute, as `confidence` is in `pos.confidence`."""
        return self._spell(node, defaults, skip, shows_number=not self.is_compiled(node))

    def warn(self, node: Node, message: str, topic: str | None = None) -> None:
        self.report.warn(node.line, "folia-rule", message, topic)

    def _spell(
        self, node: Node, defaults: dict[str, str], skip: Container[str], shows_number: bool
    ) -> PairList:
        attrs = node.attrs
        if XML_ID in attrs:
            pairs = self._id(node, shows_number)
            if len(attrs) == 1 and not defaults:
                return pairs
        elif shows_number and node.tag in self.conventions.identified:
            pairs = [("id", "")]
        else:
            pairs = []
        if keys.HREF in attrs and keys.allows(node.tag, keys.HREF):
            defaults = defaults | keys.SIMPLE_LINK
        self._add_stated(node, defaults, skip, pairs)
        for name in defaults:
            if name not in attrs and name not in skip:
                pairs.append((keys.key_of(name), ""))  # An empty value takes a default away.
        return pairs

    def _add_stated(
        self, node: Node, defaults: dict[str, str], skip: Container[str], pairs: PairList
    ) -> None:
        plain = keys.plain_keys(node.tag)
        for name, value in node.attrs.items():
            if name == XML_ID or name in skip or (name in defaults and defaults[name] == value):
                continue
            if name in plain and value and (name not in keys.CHECKS or keys.CHECKS[name](value)):
                pairs.append((plain[name], value))
            else:
                pairs += self._unusual(node, name, value, defaults)

    def _id(self, node: Node, shows_number: bool) -> PairList:
        """Of a regular id, such as `doc.s.1.w.3` on a word in `doc.s.1`, only the number is shown."""
        value = node.attrs[XML_ID]
        stem, _, number = value.rpartition(".")
        if self.index.by_id[value] is not node or value in self._header_ids:
            self.warn(node, f"the id `{value}` is used more than once", "id")
            return [_forced(XML_ID, value)]
        if stem != f"{node.base}.{node.tag}" or not keys.is_number(number) or node.tag not in keys.TAKE_ID:
            return [self._irregular_id(node, value)]
        return [("id", number)] if shows_number else []

    def _irregular_id(self, node: Node, value: str) -> Pair:
        short = keys.short_id(value, self.index.document_id)
        if node.tag not in keys.TAKE_ID:
            self.warn(node, f"`<{node.tag}>` has no attribute `xml:id` in FoLiA")
        elif not keys.is_imported_id(short):
            self.warn(node, f"`{value}` is not a valid id", "invalid id")
        elif not value.startswith("."):
            return "id", short
        return _forced(XML_ID, value)

    def _unusual(self, node: Node, name: str, value: str, defaults: dict[str, str]) -> PairList:
        """An attribute whose value cannot simply be copied."""
        key, forced = keys.key_of(name), _forced(name, value)
        if not keys.allows(node.tag, name):
            if not name.startswith("{"):  # FoLiA allows any attribute of another namespace.
                self.warn(node, f"`<{node.tag}>` has no attribute `{name}` in FoLiA")
            return [forced]
        if name in keys.TIMES:
            return self._time(node, name, value)
        if name == "t":
            return [self._cited_text(node, value)]
        if name == "space":
            return [] if value == NO else [forced]  # `space="no"` shows in the text.
        if name in keys.REFERENCES:
            return [forced if value.startswith(".") else (key, keys.short_id(value, self.index.document_id))]
        if name in keys.CHECKS and not keys.CHECKS[name](value):
            self.warn(node, f"`{value}` is not a valid `{key}`", key)
            return [forced]
        if name == "set":
            return [self._set(value)]
        # The value is empty, which for these would mean that the attribute is absent.
        return [forced if name in defaults or name == keys.LINK_TYPE else (key, value)]

    def _time(self, node: Node, name: str, value: str) -> PairList:
        time = keys.time_of(value)
        if time is None:
            message = f"`{value}` is not a time as in 00:01:30.250, so it is kept as text"
            self.report.warn(node.line, "invalid-time", message, "time")
            return [_forced(name, value)]
        if time < self._time_origin:
            message = f"`{value}` is before the time origin of the recording, so it is kept as text"
            self.report.warn(node.line, "invalid-time", message, "origin")
            return [_forced(name, value)]
        pairs = [(keys.key_of(name), str(time - self._time_origin))]
        if keys.clock(time) != value:
            pairs.append(_forced(name, value))
        return pairs

    def _cited_text(self, reference: Node, value: str) -> Pair:
        if value and value == self._cited_texts.of(reference):
            return "t", AUTO
        return _forced("t", value) if value == AUTO else ("t", value)

    def _set(self, value: str) -> Pair:
        if value in self._short_names or value in v.NAME_SETS:
            return _forced("set", value)
        return "set", self._short_sets.get(value, value)


def _forced(name: str, value: str) -> Pair:
    return keys.forced_key(name), value
