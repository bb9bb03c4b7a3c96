"""The names of LeAG attributes, and what each stands for in FoLiA.

A name is an XML attribute (`class`, `start`), an annotation inside the element (`pos`, `desc`, `t@OCR`), a
detail of one (`pos.confidence`), or a word on how the element is written (`t`, `order`). Any other name is
a feature. `feat.` makes any name a feature, and `@` an XML attribute, whatever FoLiA thinks of it.
"""

import re
from collections.abc import Callable
from datetime import datetime
from functools import cache, lru_cache
from typing import NamedTuple

from leag.base.names import nfc
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import XLINK, XML_ID, XML_SPACE
from leag.formats.folia.vocabulary import words

Pair = tuple[str, str]
PairList = list[Pair]

AUTO, YES, NO = "auto", "yes", "no"
FORCED, FEATURE, METRIC = "@", "feat.", "metric."
TEXT, ORDER, LAYER, MISPLACED, WREF = "t", "order", "layer", "misplaced", "wref"
LAYERS, INDENTED = "layer-order", "indented"
CITED_TEXT = f"{WREF}.{TEXT}"
OPTIONS = frozenset({TEXT, ORDER, LAYER, LAYERS, INDENTED, MISPLACED, WREF})
"""The names that say how an element is written. docs/reference/folia.md lists their values."""
WRITERS_OWN = words("id processor set space t")
"""What the writer may give an element unasked."""

_XLINKS = {f"{{{XLINK}}}{name}": f"link-{name}" for name in words("type role title label show")}
LINK_TYPE, HREF = f"{{{XLINK}}}type", f"{{{XLINK}}}href"
_KEYS = {XML_ID: "id", "id": "idref", XML_SPACE: "xml-space", "begintime": "start", "endtime": "end"}
_KEYS |= {**_XLINKS, HREF: "href"}
SIMPLE_LINK = {LINK_TYPE: "simple"}
"""The default of whatever has an address. The schema allows neither without the other."""
TIMES = ("begintime", "endtime")
REFERENCES = ("id", "ref")

SHARED = words("annotator annotatortype auth datetime processor set textclass typegroup")
"""The XML attributes for which a header may give a default."""
_BOOKKEEPING = OPTIONS | SHARED | words("id idref space xml-space offset")
_NEED_HEADER = words("auth metadata offset processor ref space textclass typegroup") | {XML_SPACE}

# The XML attributes that the schema allows on each element.
_ANY = words("auth tag typegroup") | {XML_SPACE}
_AUTHORED = _ANY | words("annotator annotatortype confidence datetime metadata processor")
_TIMED = _AUTHORED | words("begintime endtime n speaker src") | {XML_ID}
_CLASSED = _TIMED | words("class set")
_LINKING = frozenset({HREF, *_XLINKS})
_BREAKING = words("id linenr newpage pagenr")
_ATTRIBUTES = {
    **dict.fromkeys(v.STRUCTURE | v.BREAKS, _CLASSED | {"space"}),
    **dict.fromkeys(v.INLINE | v.SPANS, _CLASSED | {"textclass"}),
    **dict.fromkeys(v.SUBTOKENS | words("complexalignment correction metric spanrelation"), _CLASSED),
    **dict.fromkeys(v.MARKUP, _CLASSED | _LINKING | {"id"}),
    **dict.fromkeys(v.RELATIONS, _CLASSED | _LINKING | {"format"}),
    **dict.fromkeys(v.ROLES, _ANY | {XML_ID}),
    **dict.fromkeys(v.LAYERS, _ANY | {XML_ID, "set"}),
    **dict.fromkeys(v.BODIES, _TIMED - words("confidence n") | {"space"}),
    **dict.fromkeys(v.CONTENT, _AUTHORED | words("class offset ref set")),
    **dict.fromkeys(words("current new original"), _ANY),
    **dict.fromkeys(words("alt altlayers item listitem tablehead"), _TIMED),
    **dict.fromkeys(words("caption cell"), _TIMED | {"space"}),
    **dict.fromkeys(words("comment desc"), _AUTHORED | {XML_ID, "n"}),
    **dict.fromkeys(words("w hiddenw"), _CLASSED | words("space textclass")),
    **dict.fromkeys(words("aref xref"), words("id t type")),
    "content": _ANY,
    "external": _TIMED - {"speaker"},
    "feat": words("class subset"),
    "gap": _CLASSED - words("confidence speaker"),
    "str": _CLASSED - {"speaker"},
    "suggestion": _ANY | words("confidence merge n split"),
    "wref": words("id t"),
}
for _tags, _more in {
    "alt altlayers": words("exclusive"),
    "br": _LINKING | _BREAKING,
    "coreferencelink": words("level mod time"),
    "event timesegment": words("actor begindatetime enddatetime"),
    "metric": words("value"),
    "modality sentiment": words("polarity strength"),
    "morpheme phoneme": words("function"),
    "pos": words("head"),
    "ref t-ref": _LINKING | words("format id type"),
    "sense": words("synset"),
    "t": _LINKING,
    "t-correction": words("original"),
    "t-hbr": _BREAKING,
    "t-style": words("font size"),
}.items():
    _ATTRIBUTES |= {tag: _ATTRIBUTES[tag] | _more for tag in _tags.split()}

TAKE_ID = {tag for tag in _ATTRIBUTES if XML_ID in _ATTRIBUTES[tag]}
TAKE_SPACE = {tag for tag in _ATTRIBUTES if "space" in _ATTRIBUTES[tag]}
TAKE_DEFAULTS = {tag for tag in _ATTRIBUTES if _ATTRIBUTES[tag] & SHARED}

_DATE = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?", re.ASCII)
_FRACTION = re.compile(r"(0(\.\d*)?|1(\.0*)?|\.\d+|\d(\.\d+)?[eE]-0*[1-9]\d{0,2})", re.ASCII)
_NAME = re.compile(r"[A-Za-z_À-ÖØ-öø-ÿΑ-Ρα-ωА-я][A-Za-z0-9_.À-ÖØ-öø-ÿΑ-Ρα-ωА-я-]*")
_ANY_NAME = re.compile(r"[^\W\d][\w.-]*")
_ADDRESS = re.compile(r"(?:[A-Za-z][\w+.-]*:|(?![^/]*:))(?:[^%#\[\]\x00-\x1f]|%[0-9A-Fa-f]{2})*(#[\w.=,-]*)?")
_TIME = re.compile(r"(\d{1,6}):(\d\d?):(\d\d?)(?:[.:](\d+))?", re.ASCII)
REPEAT = re.compile(r"(.*)@\d+", re.DOTALL)
"""The name of a feature that is given again."""
_CHILD_KEY = re.compile(r"([a-z]+)(\d*)(?:@([^.]+))?", re.ASCII)


def is_portable_id(value: str) -> bool:
    """Whether a value can be an `xml:id` for every FoLiA tool."""
    return _NAME.fullmatch(value) is not None


def is_imported_id(value: str) -> bool:
    """Under a header an id may be in any script, and may start with a dot, after the document's own."""
    return _ANY_NAME.fullmatch(full_id(value, "doc")) is not None


def short_id(value: str, document_id: str) -> str:
    """An id that extends the document's is written from the dot on."""
    return value[len(document_id) :] if document_id and value.startswith(document_id + ".") else value


def full_id(value: str, document_id: str) -> str:
    return document_id + value if value.startswith(".") else value


def is_number(value: str) -> bool:
    return value.isascii() and value.isdigit() and len(value) < 19


@lru_cache(maxsize=1024)
def _is_date(value: str) -> bool:
    try:
        datetime.fromisoformat(value)
    except ValueError:
        return False
    return _DATE.fullmatch(value) is not None


CHECKS: dict[str, Callable[[str], object]] = {
    "annotatortype": ("auto", "manual").__contains__,
    "confidence": _FRACTION.fullmatch,
    "datetime": _is_date,
    "offset": is_number,
    "processor": _NAME.fullmatch,
    "set": bool,
    "src": _ADDRESS.fullmatch,
    HREF: _ADDRESS.fullmatch,
    XML_SPACE: ("default", "preserve").__contains__,
}
"""What a value must be. With any other, the name is a feature's."""


def key_of(name: str) -> str:
    """The LeAG name of an XML attribute."""
    return _KEYS.get(name, name)


def allows(tag: str, name: str) -> bool:
    return name in _ATTRIBUTES[tag]


@cache
def attribute_names(tag: str) -> dict[str, str]:
    """The XML attributes of an element, by their LeAG names."""
    return {key_of(name): name for name in _ATTRIBUTES[tag]}


@cache
def headerless_attribute_names(tag: str) -> dict[str, str]:
    """Those that make sense in a document with no header. There the names of the others are free."""
    return {key: name for key, name in attribute_names(tag).items() if name not in _NEED_HEADER}


@cache
def plain_keys(tag: str) -> dict[str, str]:
    """The LeAG names of those XML attributes of an element whose values are written as they are."""
    special = {XML_ID, "set", "space", "t", *TIMES, *REFERENCES}
    return {name: key for key, name in attribute_names(tag).items() if name not in special}


def is_bookkeeping(name: str) -> bool:
    """An attribute such as `processor` is, also as the detail of another: `pos.processor`."""
    return name.rpartition(".")[2] in _BOOKKEEPING


def is_statement(name: str) -> bool:
    """Whether some bookkeeping says something, as `pos.processor` says which tool made a tag."""
    return name.rpartition(".")[2] in SHARED


def forced_key(name: str) -> str:
    return FORCED + {XML_ID: "xml:id", XML_SPACE: "xml:space"}.get(name, name)


def forced_name(key: str) -> str:
    name = key.removeprefix(FORCED)
    return {"xml:id": XML_ID, "xml:space": XML_SPACE}.get(name, name)


VALUED = v.INLINE | v.CONTENT | words("aref comment desc xref")
"""The elements that can be attributes of their parent: a value, and details under the same name."""


class ChildName(NamedTuple):
    """`pos2@3` has the tag `pos`, the name `pos2` and the suffix `3`. `t@OCR` has the suffix `OCR`."""

    tag: str
    name: str
    suffix: str | None


@lru_cache(maxsize=4096)
def child_for(tag: str, key: str) -> ChildName | None:
    """The child that the attribute `key` stands for in an element `tag`, if any."""
    match = _CHILD_KEY.fullmatch(key)
    if match is None:
        return None
    child, set_number, suffix = match.groups()
    if child not in VALUED or child not in v.HOLDS[tag]:
        return None
    if (set_number and child not in v.INLINE) or (child == "t" and not suffix):
        return None
    return ChildName(child, child + set_number, suffix)


@lru_cache(maxsize=4096)
def feature_key(tag: str, subset: str) -> str | None:
    """The name of a feature: its subset, unless that would mean something else. A name is in NFC."""
    if subset != nfc(subset):
        return None
    head = subset.partition(".")[0]
    is_taken = (
        subset in attribute_names(tag)
        or head in OPTIONS
        or subset.startswith((FORCED, FEATURE, METRIC))
        or child_for(tag, head) is not None
    )
    return FEATURE + subset if is_taken else subset


def clock(milliseconds: int) -> str:
    seconds, rest = divmod(milliseconds, 1000)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}.{rest:03}"


def time_of(value: str) -> int | None:
    """The milliseconds of a `begintime` or `endtime`, however loosely a tool has written it."""
    match = _TIME.fullmatch(value)
    if match is None:
        return None
    hours, minutes, seconds, fraction = match.groups("")
    thousandths = int(fraction.ljust(3, "0")[:3])
    return ((int(hours) * 60 + int(minutes)) * 60 + int(seconds)) * 1000 + thousandths
