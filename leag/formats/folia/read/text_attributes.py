"""Spells as attributes what an element's `<t>` children say beyond the text: other classes, and offsets.

<w><t confidence="0.5">modern</t><t class="OCR">modem</t></w>

[w, t.confidence = 0.5, t@OCR = modem}modern{w]
"""

from leag.base.names import nfc
from leag.formats.folia import keys
from leag.formats.folia.conventions import NO_DEFAULTS, content_defaults
from leag.formats.folia.keys import AUTO, PairList
from leag.formats.folia.nodes import XML_SPACE, Node
from leag.formats.folia.read.xml_attributes import XmlAttributeReader
from leag.formats.folia.text.flatten import plain_text
from leag.formats.folia.text.offsets import Offsets
from leag.formats.folia.text.validators import joined
from leag.formats.folia.text.whitespace import text_class


class TextAttributeReader:
    def __init__(self, xml: XmlAttributeReader) -> None:
        self.xml = xml
        self.conventions = xml.conventions
        self.offsets = Offsets(xml.index.by_id)
        self.has_wrong_offsets = False
        self.implied_space: set[Node] = set()
        """Each `<t>` whose `xml:space` follows from its text."""
        self._defaults = self.conventions.defaults.get(self.conventions.text_tag, NO_DEFAULTS)

    def add(self, node: Node, contents: list[Node], pairs: PairList, rest: list[Node]) -> None:
        """Add to `pairs` what the `<t>` children of a node say. Those that do not fit join `rest`."""
        own = node.content
        if own and (own.attrs != self._defaults or node.tag in self.conventions.offsets):
            pairs += self._details(own, keys.TEXT, self._defaults)
        if own is not None and len(contents) == 1:
            return
        pairs += self._place_among_classes(node, contents)
        if len({*map(text_class, contents)}) < len(contents):
            self.xml.warn(node, f"`<{node.tag}>` has several `<{self.conventions.text_tag}>` of one class")
        others = [content for content in contents if content is not own]
        if _can_be_attributes(others):
            for content in others:
                pairs += self._other_class(node, content)
        else:
            rest += others

    def _place_among_classes(self, node: Node, contents: list[Node]) -> PairList:
        """Where the `<t>` that holds the text stands among the others, unless that is as usual."""
        if node.content is None or self.xml.is_compiled(node):
            return []
        place = contents.index(node.content) + 1
        usual_place = len(contents) if "text-last" in self.conventions.habits else 1
        return [] if place == usual_place else [(f"{keys.TEXT}.{keys.ORDER}", str(place))]

    def _other_class(self, node: Node, content: Node) -> PairList:
        name, text = text_class(content), plain_text(content)
        key = f"{keys.TEXT}@{name}"
        value = AUTO if text == joined(node, content, with_originals=True) else text
        return [(key, value), *self._details(content, key, content_defaults(self._defaults, name))]

    def _details(self, content: Node, key: str, defaults: dict[str, str]) -> PairList:
        """The XML attributes of a `<t>`, each under the name `key.NAME`."""
        assert content.parent is not None
        # The writer places a string that stands for a LeAG element, by `ref` and `offset`.
        is_named = self.xml.given_name(content.parent) is not None
        details: PairList = []
        if defaults or content.attrs.keys() - {"offset"}:
            skip = ["offset"]
            if is_named:
                skip.append("ref")
            if content in self.implied_space:
                skip.append(XML_SPACE)
            details = self.xml.details(content, defaults, skip)
        if not (is_named or self.xml.is_compiled(content)):
            details += self._offset(content)
        return [(f"{key}.{name}", value) for name, value in details]

    def _offset(self, content: Node) -> PairList:
        """Nothing, if the writer would give the `<t>` the same offset unasked, or none as here."""
        stated = content.attrs.get("offset")
        if self.conventions.has_offset(content) and self._is_derived(content, stated, strict=True):
            return []
        if stated is None:
            return [("offset", "")] if self.conventions.has_offset(content) else []
        if self._is_derived(content, stated, strict=False):
            return [("offset", AUTO)]
        if not keys.is_number(stated) or not self.offsets.is_right(content, int(stated)):
            self.has_wrong_offsets = True
            message = f"the offset {stated} does not point at this text, and is kept as it is"
            self.xml.warn(content, message, "offset")
        return [("offset" if keys.is_number(stated) else keys.forced_key("offset"), stated)]

    def _is_derived(self, content: Node, stated: str | None, *, strict: bool) -> bool:
        derived = self.offsets.derive(content, strict=strict)
        if derived is None:
            return stated is None
        if stated != str(derived.start):
            return False
        self.offsets.advance(derived)
        return True


def _can_be_attributes(contents: list[Node]) -> bool:
    """Each needs a plain text, and a class of its own that can be part of a name."""
    if any(content.children or plain_text(content) in ("", AUTO) for content in contents):
        return False
    classes = {text_class(content) for content in contents}
    is_nameable = all(name and "." not in name and name == nfc(name) for name in classes)
    return is_nameable and len(classes) == len(contents)
