"""Decides which children of an element become its attributes, and spells them.

    <w><t>nets</t><pos class="N" confidence="0.9"><feat subset="number" class="pl"/></pos></w>

    [w, pos = N, pos.confidence = 0.9, pos.number = pl}nets{w]

`keys` has the rules for the names.
"""

from leag.base.names import nfc
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import NO_DEFAULTS
from leag.formats.folia.keys import NO, YES, Pair, PairList
from leag.formats.folia.nodes import SPACE, Node
from leag.formats.folia.read.text_attributes import TextAttributeReader
from leag.formats.folia.read.xml_attributes import XmlAttributeReader
from leag.formats.folia.text.flatten import plain_text
from leag.formats.folia.text.whitespace import SPACED, collapse, is_glued, is_whole_text

_NO_TAGS: frozenset[str] = frozenset()
_MAY_BE_ATTRIBUTES = keys.VALUED | {"feat", "metric"}


class AttributeReader:
    """`counts` tell how often an element has had each name so far. Its second `sense` is `sense@2`."""

    def __init__(self, xml: XmlAttributeReader) -> None:
        self.xml = xml
        self.texts = TextAttributeReader(xml)
        self.conventions = xml.conventions
        self._text_tag = self.conventions.text_tag
        self._untagged = xml.declarations.untagged_spans()
        self._keys_by_set = {
            (key.rstrip("0123456789"), defaults.get("set")): key
            for key, defaults in self.conventions.defaults.items()
        }
        """The name of an annotation by its tag and set: `pos` for the first set, `pos2` for the second."""
        self._known_pairs: dict[Pair, Pair] = {}
        """All the words with `pos = N` share one pair."""

    def split(self, node: Node, given_name: str | None = None) -> tuple[PairList, list[Node]]:
        """A node's attributes, and the rest of its children, which are to become members."""
        tag = node.tag
        pairs = self.xml.of_member(node, given_name)
        # How the writer spaced and repeated the text is no part of a document that it compiled.
        is_imported = given_name is None and not self.xml.is_compiled(node)
        if is_imported and tag in keys.TAKE_SPACE:
            stated = node.attrs.get("space")
            contrary_to_text = None if tag in SPACED and is_glued(node) else NO
            if stated == contrary_to_text:
                pairs.append(("space", stated or YES))
        if not node.children:
            return pairs, []
        rest = self._add_children(node, pairs, v.INLINE if tag in self._untagged else _NO_TAGS)
        # Most nodes are plain words, which need not be asked.
        if is_imported and (rest or tag != "w" or not node.is_leaf):
            pairs += self._whether_it_has_text(node, rest)
        return pairs, rest

    def _whether_it_has_text(self, node: Node, rest: list[Node]) -> PairList:
        """`t = yes` or `t = no`, where the writer would decide otherwise on giving the node a `<t>`."""
        has_text = node.content is not None
        if node.is_leaf or node.tag in v.SUBTOKEN_LAYERS:
            return [(keys.TEXT, YES)] if has_text and self._would_wrap_text(node, rest) else []
        usually_has = node.tag in self.conventions.repeated or node.tag in v.SUBTOKENS
        if has_text == usually_has:
            return []
        return [(keys.TEXT, YES if has_text else NO)]

    def _would_wrap_text(self, node: Node, rest: list[Node]) -> bool:
        """Whether the writer, unless told, would put a leaf's text in a child of it."""
        if self._text_tag not in v.HOLDS[node.tag]:
            self.xml.warn(node, f"`<{node.tag}>` cannot hold `<{self._text_tag}>` in FoLiA")
            return True
        if node.tag in v.CORRECTED and not is_whole_text(node):
            return True
        return node.tag in v.BODIES or any(child.tag in v.BREAKS for child in rest)

    def _add_children(self, node: Node, pairs: PairList, barred: frozenset[str] = _NO_TAGS) -> list[Node]:
        """Add to `pairs` the children that can be attributes, and return the others.

        Children of one tag are all attributes, or none is, so that their order is never in doubt. If one
        turns out not to fit, this starts again with its tag `barred`.
        """
        rest: list[Node] = []
        contents: list[Node] = []
        length, holds = len(pairs), v.HOLDS[node.tag]
        counts: dict[str, int] = {}
        for child in node.children:
            tag = child.tag
            if tag == self._text_tag and (tag in holds or child is node.content):
                contents.append(child)
                continue
            if tag not in _MAY_BE_ATTRIBUTES or tag not in holds or tag in barred:
                rest.append(child)
                continue
            if tag == "feat":
                fits = self.add_feature(child, node.tag, pairs, counts)
            elif tag == "metric":
                fits = self._add_metric(child, pairs, counts)
            else:
                fits = self._add_annotation(child, pairs, counts)
            if not fits:
                del pairs[length:]
                return self._add_children(node, pairs, barred | {tag})
        if contents:
            self.texts.add(node, contents, pairs, rest)
        return rest

    def add_feature(self, feature: Node, tag: str, pairs: PairList, counts: dict[str, int]) -> bool:
        """Add a `<feat>` of an element `tag` to its `pairs`. False if it would not go back the same."""
        attrs = feature.attrs
        subset = attrs.get("subset")
        key = keys.feature_key(tag, subset) if subset else None
        if key is None or len(attrs) != 2 or "class" not in attrs or feature.children:
            return False
        if "@" in key and (repeat := keys.REPEAT.fullmatch(key)) and repeat[1] in counts:
            return False  # A subset `case@2` would be taken for the second `case`.
        count = counts[key] = counts.get(key, 0) + 1
        if count > 1:
            key = f"{key}@{count}"
        pairs.append((key, attrs["class"]))
        return count == 1 or key not in counts

    def _add_metric(self, metric: Node, pairs: PairList, counts: dict[str, int]) -> bool:
        name, value = metric.attrs.get("class"), metric.attrs.get("value")
        if not name or value is None or metric.children or name != nfc(name) or keys.METRIC + name in counts:
            return False
        counts[keys.METRIC + name] = 1
        pairs.append((keys.METRIC + name, value))
        defaults = self.conventions.defaults.get("metric", NO_DEFAULTS)
        return not self.xml.details(metric, defaults, ("class", "value"))

    def _add_annotation(self, child: Node, pairs: PairList, counts: dict[str, int]) -> bool:
        """Add a child such as `<pos>` or `<desc>` as a value, followed by its details."""
        key, attrs = child.tag, child.attrs
        used: tuple[str, ...]
        if key in v.INLINE:
            key = self._keys_by_set.get((key, attrs.get("set")), key)
            value, used = attrs.get("class"), ("class",)
        else:
            value, used = self._value(child)
        if value is None:
            return False
        defaults = self.conventions.defaults.get(key, NO_DEFAULTS)
        count = counts[key] = counts.get(key, 0) + 1
        if count > 1:
            key = f"{key}@{count}"
        pair = key, value
        pairs.append(self._known_pairs.setdefault(pair, pair))
        has_only_defaults = len(attrs) == len(used) + len(defaults) and defaults.items() <= attrs.items()
        if has_only_defaults and not (used and used[0] in defaults):
            details = []
        else:
            details = self.xml.details(child, defaults, used)
        if child.children and self._add_children(child, details):
            return False
        for name, detail in details:
            pair = f"{key}.{name}", detail
            pairs.append(self._known_pairs.setdefault(pair, pair))
        return True

    def _value(self, child: Node) -> tuple[str | None, tuple[str, ...]]:
        """The value that a child with no class has as an attribute, and the XML attribute that gave it."""
        if child.tag in v.PROSE:
            return self.prose(child), ()
        if child.tag in v.CONTENT:
            if child.children or child.tag == "t":
                return None, ()
            return plain_text(child) or None, ()
        target = child.attrs.get("id")
        if target is None or target.startswith("."):
            return None, ()
        return keys.short_id(target, self.xml.index.document_id), ("id",)

    def prose(self, node: Node) -> str:
        """The text of a description or a comment, without the line breaks that only lay out the XML."""
        is_exact = node.keep or node.tag == "content" or self.xml.is_compiled(node)
        return node.text if is_exact or "\n" not in node.text else collapse(node.text).strip(SPACE)
