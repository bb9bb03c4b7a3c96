"""Spells an element's XML attributes, and the simple annotations inside it, as LeAG attributes."""

from collections.abc import Container

from leag.base.names import nfc
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import NO_DEFAULTS, Conventions
from leag.formats.folia.declarations import Declarations
from leag.formats.folia.keys import AUTO, NO, YES
from leag.formats.folia.nodes import SPACE, XML_ID, XML_SPACE, Index, Node
from leag.formats.folia.text.flatten import plain_text
from leag.formats.folia.text.offsets import Offsets
from leag.formats.folia.text.validators import CitedTexts, joined
from leag.formats.folia.text.whitespace import SPACED, collapse, is_glued, is_whole_text, text_class
from leag.formats.shared.report import Report

Pair = tuple[str, str]
PairList = list[Pair]

_NONE: frozenset[str] = frozenset()
_NAMING = ("class", "set")
_FLAT = keys.VALUED | {"feat", "metric"}


def content_defaults(defaults: dict[str, str], name: str) -> dict[str, str]:
    """The usual XML attributes of a text in the class `name`."""
    if name == "current" and defaults.get("class") != name:
        return {key: value for key, value in defaults.items() if key != "class"}
    return defaults | {"class": name}


class AttributeReader:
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
        self.report = report
        self.text_tag = conventions.text_tag
        self.has_wrong_offsets = False
        self.is_old = declarations.is_old
        self.time_origin = time_origin
        self.offsets = Offsets(index.by_id)
        self.implied_space: set[Node] = set()
        """Each `<t>` whose `xml:space` follows from its text."""
        self._header_ids = {index.document_id, *declarations.ids()}
        self._untagged = declarations.untagged_spans()
        self._short_sets = declarations.short_sets()
        self._short_names = set(self._short_sets.values())
        self._variants = {
            (name.rstrip("0123456789"), defaults.get("set")): name
            for name, defaults in conventions.defaults.items()
        }
        self._text_defaults = conventions.defaults.get(self.text_tag, NO_DEFAULTS)
        self._sole_sets = declarations.sole_name_sets()
        self._cited_texts = CitedTexts(index.by_id, conventions.sample_content())

    def is_compiled(self, node: Node) -> bool:
        """Whether leag wrote it for LeAG with no header. Then all that the writer chose is left out."""
        return self.conventions.is_compiled or node.is_compiled

    def is_named_element(self, node: Node) -> bool:
        """Whether a node with a `given_name` stands for an element, and not for an insert."""
        return (node.attrs.get("set") or self._sole_sets[node.tag]) == v.ELEMENT_SET

    def given_name(self, node: Node) -> str | None:
        """The name that an element had in LeAG, if that was not FoLiA's."""
        attrs = node.attrs
        if "class" in attrs and (attrs.get("set") or self._sole_sets.get(node.tag)) in v.NAME_SETS:
            return nfc(attrs["class"])
        return None

    def own(self, node: Node, name: str | None) -> PairList:
        """The XML attributes of a member whose `given_name` is `name`."""
        if name is None:
            return self._own(
                node, self.conventions.defaults.get(node.tag, NO_DEFAULTS), (), self.is_compiled(node)
            )
        return self._own(node, NO_DEFAULTS, _NAMING, True)

    def _own(self, node: Node, defaults: dict[str, str], skip: Container[str], is_quiet: bool) -> PairList:
        """`is_quiet` leaves out an id that was numbered by the writer."""
        attrs, tag = node.attrs, node.tag
        pairs: PairList = []
        if XML_ID in attrs:
            value = attrs[XML_ID]
            stem, _, number = value.rpartition(".")
            if self.index.by_id[value] is not node or value in self._header_ids:
                self._warn(node, f"the id `{value}` is used more than once", "id")
                pairs.append((keys.forced_key(XML_ID), value))
            elif stem != f"{node.base}.{tag}" or not keys.is_number(number) or tag not in keys.TAKE_ID:
                pairs.append(self._irregular_id(node, value))
            elif not is_quiet:
                pairs.append(("id", number))
            if len(attrs) == 1 and not defaults:
                return pairs
        elif tag in self.conventions.identified and not is_quiet:
            pairs.append(("id", ""))
        plain = keys.plain_keys(tag)
        if keys.HREF in attrs and keys.HREF in plain:
            defaults = defaults | keys.SIMPLE_LINK
        for name, value in attrs.items():
            if name in skip or name == XML_ID or (name in defaults and defaults[name] == value):
                continue
            if name in plain and value and (name not in keys.CHECKS or keys.CHECKS[name](value)):
                pairs.append((plain[name], value))
            else:
                pairs += self._unusual(node, name, value, name in defaults)
        for name in defaults:
            if name not in attrs and name not in skip:
                pairs.append((keys.key_of(name), ""))
        return pairs

    def _irregular_id(self, node: Node, value: str) -> Pair:
        short = keys.short_id(value, self.index.document_id)
        if node.tag not in keys.TAKE_ID:
            self._warn(node, f"`<{node.tag}>` has no attribute `xml:id` in FoLiA")
        elif not keys.is_id(keys.full_id(short, "a"), True):
            self._warn(node, f"`{value}` is not a valid id", "invalid id")
        elif value[0] != ".":
            return "id", short
        return keys.forced_key(XML_ID), value

    def _unusual(self, node: Node, name: str, value: str, has_default: bool) -> PairList:
        key, forced = keys.key_of(name), (keys.forced_key(name), value)
        if not keys.allows(node.tag, name):
            if name[0] != "{":
                self._warn(node, f"`<{node.tag}>` has no attribute `{name}` in FoLiA")
            return [forced]
        if name in keys.TIMES:
            time = keys.time_of(value)
            if time is None:
                message = f"`{value}` is not a time as in 00:01:30.250, so it is kept as text"
                self.report.warn(node.line, "invalid-time", message, "time")
                return [forced]
            if time < self.time_origin:
                message = f"`{value}` is before the time origin of the recording, so it is kept as text"
                self.report.warn(node.line, "invalid-time", message, "origin")
                return [forced]
            return [(key, str(time - self.time_origin))] + [forced] * (keys.clock(time) != value)
        if name == "t":
            if value and value == self._cited_texts.of(node):
                return [(key, AUTO)]
            return [forced if value == AUTO else (key, value)]
        if name == "space":
            return [forced] if value != NO else []
        if name in keys.REFERENCES:
            return [forced if value[:1] == "." else (key, keys.short_id(value, self.index.document_id))]
        if name in keys.CHECKS and not keys.CHECKS[name](value):
            self._warn(node, f"`{value}` is not a valid `{key}`", key)
            return [forced]
        if name == "set":
            is_clear = value not in self._short_names and value not in v.NAME_SETS
            return [(key, self._short_sets.get(value, value)) if is_clear else forced]
        return [forced if has_default or name == keys.LINK_TYPE else (key, value)]

    def _warn(self, node: Node, message: str, topic: str | None = None) -> None:
        self.report.warn(node.line, "folia-rule", message, topic)

    def split(self, node: Node, name: str | None = None) -> tuple[PairList, list[Node]]:
        """A node's attributes, and the children that are none. `name` is its `given_name`."""
        tag, is_quiet = node.tag, self.is_compiled(node) or name is not None
        if name is None:
            pairs = self._own(node, self.conventions.defaults.get(tag, NO_DEFAULTS), (), is_quiet)
        else:
            pairs = self.own(node, name)
        if tag in keys.TAKE_SPACE and not is_quiet:
            stated = node.attrs.get("space")
            if stated == (None if tag in SPACED and is_glued(node) else NO):
                pairs.append(("space", stated or YES))
        if not node.children:
            return pairs, []
        rest = self._add_children(node, pairs, v.INLINE if tag in self._untagged else _NONE)
        if is_quiet:
            return pairs, rest
        if not node.is_leaf and tag not in v.SUBTOKEN_LAYERS:
            usual = tag in self.conventions.repeated or tag in v.SUBTOKENS
            if usual != (node.content is not None):
                pairs.append((keys.TEXT, NO if usual else YES))
        elif node.content and (rest or tag != "w") and self._would_wrap_text(node, rest):
            pairs.append((keys.TEXT, YES))
        return pairs, rest

    def _would_wrap_text(self, node: Node, rest: list[Node]) -> bool:
        """Whether the writer, unless told, would put a leaf's text in a child of it."""
        if self.text_tag not in v.HOLDS[node.tag]:
            self._warn(node, f"`<{node.tag}>` cannot hold `<{self.text_tag}>` in FoLiA")
            return True
        if node.tag in v.CORRECTED and not is_whole_text(node):
            return True
        return node.tag in v.BODIES or (bool(rest) and not v.BREAKS.isdisjoint([n.tag for n in rest]))

    def _add_children(self, node: Node, pairs: PairList, barred: frozenset[str] = _NONE) -> list[Node]:
        """Children of one kind are all attributes, or none is, so that their order is never in doubt."""
        rest: list[Node] = []
        contents: list[Node] = []
        length, holds, text_tag = len(pairs), v.HOLDS[node.tag], self.text_tag
        counts: dict[str, int] = {}
        for child in node.children:
            tag = child.tag
            if tag == text_tag and (tag in holds or child is node.content):
                contents.append(child)
            elif tag not in _FLAT or tag not in holds or tag in barred:
                rest.append(child)
            elif not (
                self.add_feature(child, node.tag, pairs, counts)
                if tag == "feat"
                else self._add_child(child, pairs, counts)
            ):
                del pairs[length:]
                return self._add_children(node, pairs, barred | {tag})
        if contents:
            own = node.content
            if own and (own.attrs != self._text_defaults or node.tag in self.conventions.offsets):
                pairs += self._content_details(own, keys.TEXT, self._text_defaults)
            if own is None or len(contents) > 1:
                self._add_other_texts(node, contents, pairs, rest)
        return rest

    def add_feature(self, feature: Node, tag: str, pairs: PairList, counts: dict[str, int]) -> bool:
        attrs = feature.attrs
        subset = attrs.get("subset")
        key = keys.feature_key(tag, subset) if subset else None
        if key is None or len(attrs) != 2 or "class" not in attrs or feature.children:
            return False
        if key not in counts and "@" not in key:
            counts[key] = 1
            pairs.append((key, attrs["class"]))
            return True
        if "@" in key and (repeat := keys.REPEAT.fullmatch(key)) and repeat[1] in counts:
            return False
        count = counts[key] = counts.get(key, 0) + 1
        pairs.append((key if count == 1 else f"{key}@{count}", attrs["class"]))
        return count == 1 or f"{key}@{count}" not in counts

    def _add_child(self, child: Node, pairs: PairList, counts: dict[str, int]) -> bool:
        key = tag = child.tag
        attrs, skip, value = child.attrs, "", None
        if tag in v.INLINE:
            key, skip, value = self._variants.get((tag, attrs.get("set")), tag), "class", attrs.get("class")
        elif tag == "metric":
            return self._add_metric(child, pairs, counts)
        elif tag in v.PROSE:
            value = self.prose(child)
        elif tag in v.CONTENT:
            value = None if child.children or tag == "t" else plain_text(child) or None
        elif attrs.get("id", ".")[:1] != ".":
            skip, value = "id", keys.short_id(attrs["id"], self.index.document_id)
        if value is None:
            return False
        defaults = self.conventions.defaults.get(key, NO_DEFAULTS)
        count = counts[key] = counts.get(key, 0) + 1
        key = key if count == 1 else f"{key}@{count}"
        pairs.append((key, value))
        is_usual = len(attrs) == bool(skip) + len(defaults) and defaults.items() <= attrs.items()
        details = (
            []
            if is_usual and skip not in defaults
            else self._own(child, defaults, (skip,), self.is_compiled(child))
        )
        if child.children and self._add_children(child, details):
            return False
        for name, detail in details:
            pairs.append((f"{key}.{name}", detail))
        return True

    def prose(self, node: Node) -> str:
        """The text of a description or a comment, without the line breaks that only lay out the XML."""
        is_wrapped = "\n" in node.text and not (node.keep or node.tag == "content" or self.is_compiled(node))
        return collapse(node.text).strip(SPACE) if is_wrapped else node.text

    def _add_metric(self, metric: Node, pairs: PairList, counts: dict[str, int]) -> bool:
        name, value = metric.attrs.get("class"), metric.attrs.get("value")
        if not name or value is None or metric.children or name != nfc(name) or keys.METRIC + name in counts:
            return False
        counts[keys.METRIC + name] = 1
        pairs.append((keys.METRIC + name, value))
        defaults = self.conventions.defaults.get("metric", NO_DEFAULTS)
        return not self._own(metric, defaults, ("class", "value"), self.is_compiled(metric))

    def _add_other_texts(self, node: Node, contents: list[Node], pairs: PairList, rest: list[Node]) -> None:
        """The texts in other classes, and the place of the node's own among them."""
        conventions, own, defaults = self.conventions, node.content, self._text_defaults
        if own is not None:
            place = contents.index(own) + 1
            usual_place = len(contents) if "text-last" in conventions.habits else 1
            if place != usual_place and not self.is_compiled(node):
                pairs.append((f"{keys.TEXT}.{keys.ORDER}", str(place)))
        if len({*map(text_class, contents)}) < len(contents):
            self._warn(node, f"`<{node.tag}>` has several `<{self.text_tag}>` of one class")
        others = [content for content in contents if content is not own]
        names = {text_class(content) for content in others}
        is_plain = not any(content.children or plain_text(content) in ("", AUTO) for content in others)
        if not is_plain or len(names) < len(others) or any("." in n or n != nfc(n) or not n for n in names):
            rest += others
            return
        for content in others:
            key, text = f"{keys.TEXT}@{text_class(content)}", plain_text(content)
            pairs.append((key, AUTO if text == joined(node, content, with_originals=True) else text))
            pairs += self._content_details(content, key, content_defaults(defaults, text_class(content)))

    def _content_details(self, content: Node, key: str, defaults: dict[str, str]) -> PairList:
        owner = content.parent
        assert owner is not None
        is_named = self.given_name(owner) is not None
        details: PairList = []
        if defaults or len(content.attrs) > ("offset" in content.attrs):
            skip = ["offset", *["ref"] * is_named, *[XML_SPACE] * (content in self.implied_space)]
            details = self._own(content, defaults, skip, self.is_compiled(content))
        if not (is_named or self.is_compiled(content)):
            is_usual = self.conventions.has_offset(content)
            if is_usual or "offset" in content.attrs:
                details += self._offset(content, is_usual)
        return details and [(f"{key}.{name}", value) for name, value in details]

    def _offset(self, content: Node, is_usual: bool) -> PairList:
        stated = content.attrs.get("offset")
        for strict in (True, False) if is_usual else (False,):
            derived = self.offsets.derive(content, strict=strict)
            if stated == (str(derived.start) if derived else None):
                if derived:
                    self.offsets.advance(derived)
                return [] if strict else [("offset", AUTO)]
            if stated is None:
                return [("offset", "")]
        assert stated is not None
        if not keys.is_number(stated) or not self.offsets.is_right(content, int(stated)):
            self.has_wrong_offsets = True
            self._warn(
                content, f"the offset {stated} does not point at this text, and is kept as it is", "offset"
            )
        return [("offset" if keys.is_number(stated) else keys.forced_key("offset"), stated)]
