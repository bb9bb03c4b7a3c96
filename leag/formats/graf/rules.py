"""What is regular in one stand-off file, and so is said once, in the header, and not on each element.

    <node xml:id="tok-n4">…</node>
    <a label="tok" ref="tok-n4" as="demo"><fs><f name="string" value="Port"/></fs></a>

    [layer:Att, name = tok, nodes = "tok-n{}", space = demo, text-in = "0 string" ; ]
    [tok#tok, @tok = 4}Port{tok#tok]

This module also has the names that are GrAF's bookkeeping in LeAG, which say where a node breaks the rules.
"""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import NamedTuple, Self

from leag.model.parts import Pairs

NAMESPACE = "http://www.xces.org/ns/GrAF/1.0/"
MAIN_KEY = "main"
"""The key of the file that takes elements with no colour."""
VALUE = "annotation_value"
"""The feature that holds the text of an annotation which covers none of the primary text."""

# Names and attributes that are GrAF's bookkeeping, not the annotator's.
OWN = "graf."
NODE, REGION, EDGE = "graf.node", "graf.region", "graf.edge"
ANCHORS, BEYOND, LINKS = "graf.anchors", "graf.beyond", "graf.links"
ANNOTATES, LABEL, SPACE, WITHOUT = "graf.annotates", "graf.label", "graf.as", "graf.without"
FILE, ORDER, OVER, REFS = "graf.file", "graf.order", "graf.over", "graf.refs"
REFS_TYPE, SPELLING = "graf.refs.type", "graf.spelling"
ESCAPED = "graf.f."

ORDERS = ("text", "reverse", "id", "reverse-id")
TIME_STYLES = ("ms", "s", "s.0", "s.00", "s.000")
REPEATABLE = ("text", "label", "id")
DITTO = "@"
"""The value of a repeating feature that stands elsewhere among the features than its rule says."""

_GENERATED = re.compile(r"-[nr]_[0-9]+_[0-9]+(?:\.[0-9]+)?$")
_NUMBERED = re.compile(r"(?s)(.*[^0-9]|)[0-9]+([^0-9]*)")
_DIGITS = "0123456789"
_WHOLE = "#"
_CHOICES = {
    "order": ORDERS,
    "times": TIME_STYLES,
    "anchors": ("own", "none"),
    "value": ("first", "last"),
    "values": ("located",),
    "features": ("nested",),
}


def is_generated(xml_id: str) -> bool:
    """Whether the writer made this id up, for an element that has none. It is not imported."""
    return "_" in xml_id and _GENERATED.search(xml_id) is not None


def _common_start(texts: list[str]) -> str:
    first, last = min(texts), max(texts)
    return next((first[:index] for index, character in enumerate(first) if character != last[index]), first)


class Pattern(NamedTuple):
    """What the ids of a file's nodes, or of its regions, have in common: `tok-n` before `4` in `tok-n4`."""

    prefix: str
    suffix: str

    @classmethod
    def of(cls, ids: Iterable[str]) -> Self:
        """What most ids have round their last number, or else what all of them start and end with."""
        ids = [one for one in ids if not is_generated(one)]
        sample = ids[:: len(ids) // 200 + 1]
        shapes = Counter(match.groups() for one in sample if (match := _NUMBERED.fullmatch(one)))
        for (prefix, suffix), count in shapes.most_common(1):
            if 2 * count >= len(sample) and "{}" not in prefix:
                return cls(prefix, suffix)
        if len(ids) < 2:
            return cls("", "")
        prefix = _common_start(ids).partition("{}")[0].rstrip(_DIGITS)
        suffix = _common_start([one[len(prefix) :][::-1] for one in ids])[::-1]
        return cls(prefix, suffix.lstrip(_DIGITS))

    def shorten(self, xml_id: str) -> str:
        """The part of an id that differs. An id that does not fit the pattern stays whole, after a `#`."""
        prefix, suffix = self
        if xml_id.startswith(prefix) and xml_id.endswith(suffix):
            short = xml_id[len(prefix) : len(xml_id) - len(suffix)]
            if short and short[0] != _WHOLE:
                return short
        return _WHOLE + xml_id

    def expand(self, short: str) -> str:
        return short[1:] if short.startswith(_WHOLE) else self.prefix + short + self.suffix


class Repetition(NamedTuple):
    """A feature that only repeats its node's text, label or id, which `source` names.

    `place` is its index among the features, where -1 is the last.
    """

    source: str
    feature: str
    place: int


@dataclass(slots=True)
class Rules:
    """The attributes of a file's `layer` in the LeAG header. docs/reference/graf.md explains each.

    A file `is_declared` if it has such a `layer`. Any other is one that the writer made for a colour.
    """

    is_declared: bool = False
    nodes: Pattern | None = None
    regions: Pattern | None = None
    repetitions: tuple[Repetition, ...] = ()
    space: str | None = None
    anchors: str = "own"
    on: str = ""
    over: str = ""
    gaps: str = ""
    edges_to: str = ""
    edges_from: str = ""
    order: str = "text"
    times: str = ""
    value: str = "last"
    values: str = ""
    features: str = ""
    missing: str = ""

    def region_attribute(self, key: str) -> str:
        """The attribute that gives the id of one of this file's regions."""
        return f"@{key}.r" if self.nodes else f"@{key}"

    def pairs(self) -> Pairs:
        """The rules that are not the defaults, as attributes of a `layer`."""
        patterns = (("nodes", self.nodes), ("regions", self.regions))
        found = [(name, "{}".join(pattern)) for name, pattern in patterns if pattern]
        for name, default in _PLAIN_RULES.items():
            if getattr(self, name) != default:
                found.append((name.replace("_", "-"), getattr(self, name)))
        return (
            *found,
            *(
                (f"{repetition.source}-in", f"{repetition.place} {repetition.feature}")
                for repetition in self.repetitions
            ),
        )

    def set(self, name: str, value: str) -> None:
        """Take one attribute of a `layer`. Raises ValueError, with the cause, if it is no rule."""
        if name in ("nodes", "regions"):
            prefix, hole, suffix = value.partition("{}")
            if not hole:
                raise ValueError(f"`{name}` needs `{{}}` where its ids differ")
            setattr(self, name, Pattern(prefix, suffix))
        elif name.endswith("-in") and (source := name.removesuffix("-in")) in REPEATABLE:
            match = re.fullmatch(r"(?s)(-1|[0-9]{1,6}) (.*)", value)
            if match is None:
                raise ValueError(f'`{name}` is a place and a feature, such as "0 string"')
            self.repetitions += (Repetition(source, match[2], int(match[1])),)
        elif name.replace("-", "_") not in _PLAIN_RULES:
            raise ValueError(f"a layer has no attribute `{name}`")
        elif value not in _CHOICES.get(name, (value,)):
            raise ValueError(f"`{name}` is one of {', '.join(_CHOICES[name])}")
        else:
            setattr(self, name.replace("-", "_"), value)


_PLAIN_RULES = {
    rule.name: rule.default
    for rule in fields(Rules)
    if rule.name not in ("is_declared", "nodes", "regions", "repetitions")
}
"""The rules whose value is a plain string, with their defaults."""
