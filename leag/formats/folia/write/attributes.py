"""Turns LeAG attributes into XML attributes, annotations and features, as `keys` names them."""

from collections.abc import Mapping, Sequence

from leag.base.names import spell
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import NO_DEFAULTS, Conventions, content_defaults
from leag.formats.folia.declarations import Declarations
from leag.formats.folia.header import checked_name
from leag.formats.folia.keys import AUTO, NO, YES, Pair
from leag.formats.folia.text.whitespace import INK
from leag.formats.folia.write.draft import Draft
from leag.formats.shared.report import Report
from leag.model.times import milliseconds

_Slots = dict[str, tuple[Draft, list[Pair], dict[str, str]]]
"""The annotation for each attribute, with its details and its defaults."""
_CITING = ((keys.CITED_TEXT, AUTO), (keys.CITED_TEXT, ""))
_FLAGS = {
    keys.TEXT: (YES, NO),
    keys.INDENTED: (YES,),
    keys.MISPLACED: (YES,),
    keys.WREF: (NO,),
    "space": (YES, NO),
}


class AttributeWriter:
    """Some names have their meaning only in a document that `is_imported`, and so has a header."""

    def __init__(
        self,
        conventions: Conventions,
        document_id: str,
        declarations: Declarations,
        report: Report,
        *,
        is_imported: bool,
        suits_libfolia: bool,
    ) -> None:
        self.conventions = conventions
        self.document_id = document_id
        self.sets = {short: full for full, short in declarations.short_sets().items()}
        self.untagged = declarations.untagged_spans()
        self.report = report
        self.is_imported = is_imported
        self.suits_libfolia = suits_libfolia
        """Then an empty value is left to a hint. libfolia refuses an empty class, and drops any other."""
        self.time_origin = 0
        """Where in the recording the document's times start, in milliseconds."""
        self.renamed: Mapping[str, str] = {}
        """A project's names for FoLiA's."""
        self._origin = -1
        self._text_tag = conventions.text_tag
        self._text_defaults = conventions.defaults.get(self._text_tag, NO_DEFAULTS)

    def fill(self, draft: Draft, pairs: Sequence[Pair], origin: int) -> None:
        self._origin = origin
        defaults = NO_DEFAULTS if draft.is_named else self.conventions.defaults.get(draft.tag, NO_DEFAULTS)
        self._fill(draft, pairs, defaults, self.renamed)

    def content(self, owner: Draft) -> Draft:
        """The `<t>` for a draft's own text."""
        if not owner.options:
            return Draft(self._text_tag, self._text_defaults.copy(), owner)
        content = Draft(self._text_tag, {}, owner)
        details = [(key[2:], value) for key, value in owner.options.items() if key.startswith("t.")]
        self._fill(content, details, self._text_defaults)
        content.leading = ()
        return content

    def _fill(
        self,
        draft: Draft,
        pairs: Sequence[Pair],
        defaults: dict[str, str],
        renamed: Mapping[str, str] = NO_DEFAULTS,
    ) -> None:
        tag, attrs = draft.tag, draft.attrs
        names = keys.attribute_names(tag, self.is_imported)
        given = {*attrs}
        seen: set[str] = set()
        slots: _Slots = {}
        made: list[Draft | Pair] = []
        for pair in pairs:
            key, value = pair
            meant = renamed[key] if key in renamed and renamed[key] not in seen else key
            if meant in seen:
                pass
            elif meant in names:
                name = names[meant]
                if name not in given and self._set_attribute(draft, meant, name, value, defaults):
                    seen.add(meant)
                    given.add(name)
                    continue
            elif meant in keys.OPTIONS and self._set_option(draft, meant, value):
                seen.add(meant)
                continue
            elif (found := keys.child_for(tag, meant)) and (child := self._child(draft, found, value)):
                seen.add(meant)
                slots[key] = child[0], [], child[1]
                made.append(child[0])
                continue
            if key[:1] == keys.FORCED and self.is_imported:
                self._force(draft, checked_name(keys.forced_name(key), self._origin, self.report), value)
            else:
                made.append(pair)
        if made:
            self._add_children(draft, made, slots)
        if keys.HREF in attrs and "href" in names:
            defaults = defaults | keys.SIMPLE_LINK
        for name in defaults:
            if name not in given and name not in attrs:
                attrs[name] = defaults[name]

    def _add_children(self, draft: Draft, made: list[Draft | Pair], slots: _Slots) -> None:
        """A pair is a detail of an annotation or of the text, a metric, or else a feature."""
        children = []
        features: set[str] = set()
        holds = v.HOLDS[draft.tag]
        for item in made:
            if isinstance(item, Draft):
                children.append(item)
                continue
            key, value = item
            head, _, rest = key.partition(".")
            if rest and head in slots:
                slots[head][1].append((rest, value))
            elif (
                rest
                and self.is_imported
                and (head == keys.TEXT or (item in _CITING and draft.tag in v.SPANS))
            ):
                draft.options = draft.options | {key: value}
            elif not value and self.suits_libfolia:
                continue
            elif rest and head == "metric" and head in holds:
                usual = self.conventions.defaults.get(head, NO_DEFAULTS)
                children.append(Draft(head, {"class": rest, "value": value, **usual}, draft))
            elif "feat" in holds:
                if "@" in key and (repeat := keys.REPEAT.fullmatch(key)) and repeat[1] in features:
                    key = repeat[1]
                features.add(key)
                subset = key.removeprefix(keys.FEATURE) or key or "-"
                if not value:
                    self._warn_of_empty_feature(key)
                children.append(Draft("feat", {"subset": subset, "class": value}, draft))
        for inner, details, usual in slots.values():
            if details:
                self._fill(inner, details, usual)
            elif usual:
                inner.attrs |= usual
        if "desc" in slots:
            draft.singles |= {"desc"}
            # FoLiApy counts the description of an earlier annotation as one of the element.
            if any("desc" in inner.singles for inner in children):
                children.sort(key=lambda inner: inner.tag != "desc")
        draft.leading = tuple(children)

    def _warn_of_empty_feature(self, key: str) -> None:
        message = (
            f"`{spell(key)}` is empty here, and libfolia and ucto refuse a file with an empty feature. "
            "Give it a value or take it off"
        )
        self.report.warn(self._origin, "folia-rule", message, "empty feature")

    def _force(self, draft: Draft, name: str, value: str) -> None:
        """A time keeps its own spelling only while it is still the same time."""
        stated = draft.attrs.get(name)
        if name not in keys.TIMES or stated is None or keys.time_of(stated) == keys.time_of(value):
            draft.attrs[name] = value

    def _set_attribute(self, draft: Draft, key: str, name: str, value: str, defaults: dict[str, str]) -> bool:
        """Whether the value is fit for the XML attribute. Where there is a default, "" takes it away."""
        if not value and (name in defaults or name == keys.LINK_TYPE):
            return True
        if not value and self.suits_libfolia and key not in ("id", "offset"):
            return False
        if name == "class":
            draft.attrs[name] = value
            return True
        if key == "id":
            if self.is_imported:
                is_fit = not value or keys.is_number(value) or keys.is_imported_id(value)
            else:
                is_fit = keys.is_portable_id(value)
            draft.id = value if is_fit else None
            return is_fit
        if key == "space":
            return self._set_option(draft, key, value)
        if key == keys.TEXT and value == AUTO:
            draft.options, value = draft.options | {key: value}, ""
        if key == "offset" and value in ("", AUTO):
            draft.options = draft.options | {key: value}
            return True
        if name in keys.TIMES:
            time = milliseconds(value)
            if time is None and value:
                message = f"`{key} = {spell(value)}` is no time, so it is written as a feature"
                self.report.warn(self._origin, "invalid-time", message, "time")
            if time is None or time + self.time_origin < 0:
                return False
            value = keys.clock(time + self.time_origin)
        elif name in keys.REFERENCES:
            value = keys.full_id(value, self.document_id)
        elif name in keys.CHECKS and not keys.CHECKS[name](value):
            return False
        elif name == "set":
            if value in v.NAME_SETS or not value.isprintable():
                return False
            value = self.sets.get(value, value)
        draft.attrs[name] = value
        return True

    def _set_option(self, draft: Draft, key: str, value: str) -> bool:
        is_fit = value in _FLAGS[key] if key in _FLAGS else keys.is_number(value)
        if key == keys.LAYERS:
            is_fit = v.LAYERS.issuperset(value.split(" "))
        if is_fit and self.is_imported:
            draft.options = draft.options | {key: value}
        return is_fit and self.is_imported

    def _child(
        self, parent: Draft, slot: tuple[str, str, str | None], value: str
    ) -> tuple[Draft, dict[str, str]] | None:
        """The annotation for an attribute, and its usual XML attributes."""
        tag, name, suffix = slot
        conventions = self.conventions
        if (suffix and not self.is_imported) or (name != tag and name not in conventions.defaults):
            return None
        if tag in v.INLINE and not value and self.suits_libfolia:
            return None
        if tag in v.CONTENT and not (value if self.is_imported else INK.search(value)):
            return None
        if (tag in v.INLINE and parent.tag in self.untagged) or tag == self._text_tag == "ph":
            return None
        if tag == "t":
            tag = name = conventions.text_tag
        elif suffix and not keys.is_number(suffix):
            return None
        child, defaults = Draft(tag, {}, parent), conventions.defaults.get(name, NO_DEFAULTS)
        if tag in v.INLINE:
            child.attrs["class"] = value
        elif tag in v.PROSE or tag in v.CONTENT:
            child.text = value
        else:
            child.attrs["id"] = keys.full_id(value, self.document_id)
        if slot[0] == "t" and suffix:
            defaults = content_defaults(defaults, suffix)
        return child, defaults
