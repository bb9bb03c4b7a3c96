"""Turns LeAG attributes into XML attributes, annotations and features, as `keys` names them.

    [s}[w in s, class = word, pos = N, pos.number = pl, gloss = net.PL}nets{w]{s]

    <s><w class="word"><t>nets</t>
      <pos class="N"><feat subset="number" class="pl"/></pos><feat subset="gloss" class="net.PL"/>
    </w></s>

What fits nowhere is left out here, and `diff` then stores it in a hint. So is another format's bookkeeping,
which as a feature would look like an annotation.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from leag.base.names import spell
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import NO_DEFAULTS, content_defaults
from leag.formats.folia.header import checked_name
from leag.formats.folia.keys import AUTO, NO, YES, Pair
from leag.formats.folia.nodes import NO_ATTRS
from leag.formats.folia.text.whitespace import INK
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.element_names import ElementNames
from leag.formats.folia.write.header import Target
from leag.formats.folia.write.xml_values import XmlValues
from leag.formats.shared.report import Report

_CITED_TEXT_OPTIONS = ((keys.CITED_TEXT, AUTO), (keys.CITED_TEXT, ""))
_OPTION_VALUES = {
    keys.TEXT: (YES, NO),
    keys.INDENTED: (YES,),
    keys.MISPLACED: (YES,),
    keys.WREF: (NO,),
    "space": (YES, NO),
}
_MOST_REMEMBERED = 10_000


class _Annotation(NamedTuple):
    """The child that an attribute such as `pos = N` stands for, wherever it is given.

    `attrs` are the XML attributes that it states, and `complete_attrs` has the `defaults` too.
    """

    tag: str
    text: str
    attrs: Mapping[str, str]
    defaults: dict[str, str]
    complete_attrs: Mapping[str, str]


class _Filling:
    """What has been made so far of the pairs for one draft."""

    __slots__ = ("annotations", "children", "defaults", "draft", "given")

    def __init__(self, draft: Draft, defaults: dict[str, str]) -> None:
        self.draft = draft
        self.defaults = defaults
        """The XML attributes that the header gives this kind of element."""
        self.given = set(draft.attrs)
        """The XML attributes that are settled. An empty value settles that one is absent."""
        self.annotations: dict[str, tuple[Draft, _Annotation]] = {}
        """By the names of their pairs."""
        self.children: list[Draft | Pair] = []
        """The annotations, and between them the pairs that have no meaning by themselves."""


class AttributeWriter:
    """For any document. `ImportedAttributeWriter` adds the names that have a meaning only under a header."""

    _attribute_names = staticmethod(keys.headerless_attribute_names)
    _is_id = staticmethod(keys.is_portable_id)

    def __init__(self, target: Target, names: ElementNames, report: Report) -> None:
        self.conventions = target.header.conventions
        self.names = names
        self.report = report
        self.values = XmlValues(target.document_id, target.declarations, names.time_origin(), report)
        # libfolia refuses an empty class, and drops any other empty value.
        self._omits_empty = target.suits_libfolia
        self._untagged = target.declarations.untagged_spans()
        self._text_tag = self.conventions.text_tag
        self._text_defaults = self.conventions.defaults.get(self._text_tag, NO_DEFAULTS)
        self._origin = -1
        self._annotation = lru_cache(_MOST_REMEMBERED)(self._find_annotation)
        self._shared_tag = lru_cache(_MOST_REMEMBERED)(self._make_shared_tag)

    def fill(self, draft: Draft, pairs: Sequence[Pair], origin: int) -> None:
        """Give a draft its XML attributes, its `options` and its `leading` children."""
        self._origin = origin
        defaults = NO_DEFAULTS if draft.is_named else self.conventions.defaults.get(draft.tag, NO_DEFAULTS)
        if not defaults and (tags := self._as_shared_tags(draft.tag, pairs)):
            draft.leading = tags
        else:
            self._fill(draft, pairs, defaults, self.names.attributes)

    def _as_shared_tags(self, parent_tag: str, pairs: Sequence[Pair]) -> tuple[Draft, ...]:
        """The children for pairs that are just tags of different kinds, as `pos = N, lemma = net` are."""
        tags: dict[str, Draft] = {}
        for pair in pairs:
            child = self._shared_tag(parent_tag, pair)
            if child is None or child.tag in tags:
                return ()
            tags[child.tag] = child
        return tuple(tags.values())

    def _make_shared_tag(self, parent_tag: str, pair: Pair) -> Draft | None:
        """All words with `pos = N` share one draft for it, with no parent, unless it needs an id."""
        key, value = pair
        meant = self.names.attributes.get(key, key)
        if meant not in v.INLINE or meant in self.conventions.identified:
            return None
        annotation = self._find_annotation(parent_tag, meant, value)
        return None if annotation is None else Draft(annotation.tag, annotation.complete_attrs, None)

    def content(self, owner: Draft) -> Draft:
        """The `<t>` for a draft's own text, with what attributes such as `t.offset` say of it."""
        if not owner.options:
            return Draft(self._text_tag, self._text_defaults, owner)
        content = Draft(self._text_tag, NO_ATTRS, owner)
        details = [(key.removeprefix("t."), x) for key, x in owner.options.items() if key.startswith("t.")]
        self._fill(content, details, self._text_defaults, {})
        content.leading = ()
        return content

    def _fill(
        self, draft: Draft, pairs: Sequence[Pair], defaults: dict[str, str], renamed: dict[str, str]
    ) -> None:
        """`renamed` has FoLiA's names for the document's own, such as `pos` for `upos`."""
        filling = _Filling(draft, defaults)
        self._sort_out(filling, pairs, renamed)
        if filling.children:
            self._add_children(filling)
        _add_defaults(filling)

    def _sort_out(self, filling: _Filling, pairs: Sequence[Pair], renamed: dict[str, str]) -> None:
        """Give each name its meaning in FoLiA, once. Any other pair is left for `_add_children`."""
        used: set[str] = set()
        for key, value in pairs:
            meant = renamed.get(key, key)
            if meant in used:
                meant = key
            if meant not in used and self._take(filling, key, meant, value):
                used.add(meant)
            elif not (self.names.is_bookkeeping(key) or self._force(filling.draft, key, value)):
                filling.children.append((key, value))

    def _take(self, filling: _Filling, key: str, meant: str, value: str) -> bool:
        """Make an XML attribute, an annotation or an option of a pair. False if it can be none of these.

        An *option*, such as `order = 2`, says how the element is written. `meant` is FoLiA's name for `key`.
        """
        draft = filling.draft
        if name := self._attribute_names(draft.tag).get(meant):
            if name in filling.given or not self._set_attribute(draft, meant, name, value, filling.defaults):
                return False
            filling.given.add(name)
            return True
        if annotation := self._annotation(draft.tag, meant, value):
            child = Draft(annotation.tag, annotation.complete_attrs, draft, text=annotation.text)
            filling.annotations[key] = child, annotation
            filling.children.append(child)
            return True
        return meant in keys.OPTIONS and self._set_option(draft, meant, value)

    def _set_attribute(self, draft: Draft, key: str, name: str, value: str, defaults: dict[str, str]) -> bool:
        """Set the XML attribute `name`, or return False if the value is not fit for it.

        An empty value takes a default away.
        """
        if not value:
            if name in defaults or name == keys.LINK_TYPE:
                return True
            if self._omits_empty and key not in ("id", "offset"):
                return False
        if key == "id":
            draft.id = value if self._is_id(value) else None
            return draft.id is not None
        if key == "space":
            return self._set_option(draft, key, value)
        if key == "offset" and value in ("", AUTO):
            draft.set_option(key, value)
            return True
        if key == keys.TEXT and value == AUTO:
            draft.set_option(key, value)
            value = ""  # `references` fills it in.
        converted = self.values.convert(name, value, self._origin)
        if converted is not None:
            draft.set(name, converted)
        return converted is not None

    def _find_annotation(self, parent_tag: str, key: str, value: str) -> _Annotation | None:
        """The child that an attribute stands for, if it is one such as `pos`, `desc` or `t@OCR`."""
        found = keys.child_for(parent_tag, key)
        if found is None or not self._may_be_child(parent_tag, found, value):
            return None
        tag, text, attrs = found.tag, "", NO_ATTRS
        defaults = self.conventions.defaults.get(found.name, NO_DEFAULTS)
        if tag == "t":
            assert found.suffix
            tag, text = self._text_tag, value
            defaults = content_defaults(self._text_defaults, found.suffix)
        elif tag in v.INLINE:
            attrs = {"class": value}
        elif tag in v.PROSE or tag in v.CONTENT:
            text = value
        else:
            attrs = {"id": keys.full_id(value, self.values.document_id)}
        return _Annotation(tag, text, attrs, defaults, {**attrs, **defaults} if defaults else attrs)

    def _may_be_child(self, parent_tag: str, child: keys.ChildName, value: str) -> bool:
        if child.name != child.tag and child.name not in self.conventions.defaults:
            return False  # `pos2` needs a header that names its set.
        if child.suffix and not self._takes_suffix(child.tag, child.suffix):
            return False
        if child.tag in v.INLINE:
            return parent_tag not in self._untagged and (value != "" or not self._omits_empty)
        if child.tag in v.CONTENT:
            return self._is_text(value) and not (child.tag == "ph" and self._text_tag == "ph")
        return True

    def _add_children(self, filling: _Filling) -> None:
        """A pair that is still left is a detail of an annotation or of the text, a metric, or a feature."""
        draft, annotations = filling.draft, filling.annotations
        children = []
        details: dict[str, list[Pair]] = {}
        features: set[str] = set()
        for entry in filling.children:
            if isinstance(entry, Draft):
                children.append(entry)
                continue
            key, value = entry
            head, _, detail = key.partition(".")
            if detail and head in annotations:
                details.setdefault(head, []).append((detail, value))
            elif detail and self._set_text_option(draft, key, value):
                continue
            elif child := self._metric_or_feature(draft, key, value, features):
                children.append(child)
        if details:
            self._add_details(filling, details)
        if "desc" in annotations:
            _put_description_first(draft, children)
        draft.leading = tuple(children)

    def _add_details(self, filling: _Filling, details: dict[str, list[Pair]]) -> None:
        """`pos.number = pl` is the pair `number = pl` of the annotation `pos`. It may override a default."""
        for key, (child, annotation) in filling.annotations.items():
            if key in details:
                child.attrs = annotation.attrs
                self._fill(child, details[key], annotation.defaults, {})

    def _metric_or_feature(self, parent: Draft, key: str, value: str, features: set[str]) -> Draft | None:
        """`features` are the names that the parent has so far. After `case`, `case@2` is a `case` too."""
        if not value and self._omits_empty:
            return None
        holds = v.HOLDS[parent.tag]
        if key.startswith(keys.METRIC) and key != keys.METRIC and "metric" in holds:
            usual = self.conventions.defaults.get("metric", NO_DEFAULTS)
            return Draft("metric", {"class": key.removeprefix(keys.METRIC), "value": value, **usual}, parent)
        if "feat" not in holds:
            return None
        if "@" in key and (repeat := keys.REPEAT.fullmatch(key)) and repeat[1] in features:
            key = repeat[1]
        features.add(key)
        if not value:
            message = (
                f"`{spell(key)}` is empty here, and libfolia and ucto refuse a file with an empty feature. "
                "Give it a value or take it off"
            )
            self.report.warn(self._origin, "folia-rule", message, "empty feature")
        return Draft("feat", _feature_attrs(key.removeprefix(keys.FEATURE) or key or "-", value), parent)

    def _is_text(self, value: str) -> bool:
        return INK.search(value) is not None

    # With no header, the names that these methods are about are ordinary features.
    # `ImportedAttributeWriter` says what each does. All but the first return whether they took the pair.

    def _takes_suffix(self, tag: str, suffix: str) -> bool:
        return False

    def _set_option(self, draft: Draft, key: str, value: str) -> bool:
        return False

    def _set_text_option(self, draft: Draft, key: str, value: str) -> bool:
        return False

    def _force(self, draft: Draft, key: str, value: str) -> bool:
        return False


class ImportedAttributeWriter(AttributeWriter):
    """For a document with a FoLiA header, whose attributes may also say how an element is to be written."""

    _attribute_names = staticmethod(keys.attribute_names)

    @staticmethod
    def _is_id(value: str) -> bool:
        return not value or keys.is_number(value) or keys.is_imported_id(value)

    def _is_text(self, value: str) -> bool:
        return value != ""

    def _takes_suffix(self, tag: str, suffix: str) -> bool:
        """`t@OCR` is a text in another class, and `sense@2` a second sense."""
        return tag == "t" or keys.is_number(suffix)

    def _set_option(self, draft: Draft, key: str, value: str) -> bool:
        """`order = 2`, `t = no` and the like."""
        if key == keys.LAYERS:
            is_fit = v.LAYERS.issuperset(value.split(" "))
        elif key in _OPTION_VALUES:
            is_fit = value in _OPTION_VALUES[key]
        else:
            is_fit = keys.is_number(value)
        if is_fit:
            draft.set_option(key, value)
        return is_fit

    def _set_text_option(self, draft: Draft, key: str, value: str) -> bool:
        """`t.offset` and other details of the `<t>`, and a span's `wref.t`."""
        is_fit = key.startswith("t.") or (draft.tag in v.SPANS and (key, value) in _CITED_TEXT_OPTIONS)
        if is_fit:
            draft.set_option(key, value)
        return is_fit

    def _force(self, draft: Draft, key: str, value: str) -> bool:
        """`@name` is an XML attribute as it stood. A time keeps that spelling until it is edited."""
        if not key.startswith(keys.FORCED):
            return False
        name = checked_name(keys.forced_name(key), self._origin, self.report)
        stated = draft.attrs.get(name)
        if name not in keys.TIMES or stated is None or keys.time_of(stated) == keys.time_of(value):
            draft.set(name, value)
        return True


def _add_defaults(filling: _Filling) -> None:
    draft, defaults = filling.draft, filling.defaults
    if keys.HREF in draft.attrs and keys.allows(draft.tag, keys.HREF):
        defaults = defaults | keys.SIMPLE_LINK
    for name in defaults:
        if name not in filling.given and name not in draft.attrs:
            draft.set(name, defaults[name])


@lru_cache(maxsize=1024)
def _feature_attrs(subset: str, value: str) -> Mapping[str, str]:
    """All features that are alike share these."""
    return {"subset": subset, "class": value}


def _put_description_first(draft: Draft, children: list[Draft]) -> None:
    """FoLiApy counts the description of an earlier annotation as one of the element, and allows only one."""
    draft.singles |= {"desc"}
    if any("desc" in child.singles for child in children):
        children.sort(key=lambda child: child.tag != "desc")
