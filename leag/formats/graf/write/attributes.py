"""Parts an element's attributes into GrAF's bookkeeping and the features of its annotation.

    [tok, @tok = 4, msd = NNP, graf.as = other}

    <a label="tok" ref="tok-n4" as="other"><fs><f name="msd" value="NNP"/></fs></a>

Only a file that the header declares has bookkeeping. In any other, every attribute is a feature.

Bookkeeping here is GrAF's own: `@tok` and `graf.…`. This writer does not ask for `Role.BOOKKEEPING`, so
another format's bookkeeping, such as an `id`, is a feature like any other.
"""

from lxml import etree

from leag.formats.graf.features import cleaned, feature_name, structure_of
from leag.formats.graf.records import XML_ID, Annotation, Features, File
from leag.formats.graf.rules import (
    ANCHORS,
    ANNOTATES,
    BEYOND,
    FILE,
    LABEL,
    LINKS,
    ORDER,
    OVER,
    OWN,
    REFS,
    REFS_TYPE,
    SPACE,
    SPELLING,
    WITHOUT,
)
from leag.formats.graf.write.plan import Planned
from leag.formats.shared.report import Report
from leag.formats.shared.xml import illegal_character, is_xml_id
from leag.model.parts import NO_ORIGIN, Pairs

_EXTRAS = tuple(f"{OWN}{kind}." for kind in ("node", "region", "edge", "a", "fs"))
_WRITTEN_ANYWAY = {"region": ("anchors",), "edge": ("from", "to"), "a": ("label", "ref")}
_KEPT = (
    ANCHORS,
    BEYOND,
    LINKS,
    ANNOTATES,
    LABEL,
    SPACE,
    WITHOUT,
    FILE,
    ORDER,
    OVER,
    REFS,
    REFS_TYPE,
    SPELLING,
)

Bookkeeping = dict[str, str]
"""The attributes of one element that are no features: its ids, and those that start with `graf.`."""


def split(pairs: Pairs, file: File, ids: set[str]) -> tuple[Features, Bookkeeping]:
    """The features and the bookkeeping among some attributes. `ids` are the names such as `@tok`."""
    if not file.rules.is_declared:
        return list(pairs), {}
    features: Features = []
    kept: Bookkeeping = {}
    for pair in pairs:
        name = pair[0]
        if name in ids:
            kept.setdefault(name, pair[1])
        elif not name.startswith(OWN):
            features.append(pair)
        elif name in _KEPT or name.startswith((*_EXTRAS, ORDER + ".")):
            kept.setdefault(name, pair[1])
        else:
            features.append((feature_name(name), pair[1]))
    return features, kept


def has_more_than_ids(kept: Bookkeeping) -> bool:
    """Whether there is any `graf.…` attribute. Most elements have none, and are spared the search."""
    return OWN in "".join(kept)


def extras(kept: Bookkeeping, kind: str, prefix: str = "") -> Pairs:
    """The further XML attributes of a record. One that XML cannot take is left to a hint."""
    start = f"{OWN}{kind}."
    found = ((name.removeprefix(start), value) for name, value in kept.items() if name.startswith(start))
    return tuple((prefix + name, value) for name, value in found if _is_free(name, value, kind))


def _is_free(name: str, value: str, kind: str) -> bool:
    """Whether a record of this kind can take an XML attribute: the name is legal, and not in use."""
    try:
        etree.QName(name)
    except ValueError:
        return False
    if name == XML_ID:
        return kind == "fs"
    if kind == "a" and name == "as":
        # An `as` with a value is the annotation's space. Only an empty one is kept as a further attribute.
        return not value
    return name not in ("xmlns", *_WRITTEN_ANYWAY.get(kind, ()))


class Annotator:
    """Makes annotations, and the ids of annotations and edges. `taken` holds every id so far."""

    def __init__(self, taken: set[str], report: Report) -> None:
        self.taken = taken
        self.report = report
        self.counts: dict[str, int] = {}

    def new_id(self, near: str, letter: str) -> str:
        """An id such as `n1.a1` or `n1.e2`, made of the id of what it belongs to."""
        stem = f"{near}.{letter}" if is_xml_id(near) else letter
        count = self.counts.get(stem, 0) + 1
        while (new := f"{stem}{count}") in self.taken:
            count += 1
        self.counts[stem] = count
        return new

    def _clean(self, name: str, origin: int) -> str:
        """A label or the name of a feature as XML can hold it, with a warning if that differs."""
        written = cleaned(name)
        if written != name:
            message = (
                f"XML cannot hold the character {illegal_character(name)}, so other tools see this name as "
                f"`{written}`"
            )
            self.report.warn(origin, "graf-rule", message)
        return written

    def annotation(
        self, one: Planned, near: str, file: File, label: str, features: Features, kept: Bookkeeping
    ) -> Annotation:
        """The annotation for a planned member. `near` is the id of its node or its edge."""
        rules = file.rules
        space = rules.space if rules.is_declared else file.key
        origin = one.member.origin if one.member else NO_ORIGIN
        label = self._clean(label, origin)
        if not all(name.isprintable() for name, _ in features):
            features = [(self._clean(name, origin), value) for name, value in features]
        annotation = Annotation(self.new_id(near, "a"), file, label, space, features)
        annotation.origin = origin
        if has_more_than_ids(kept):
            annotation.label = kept.get(LABEL, label)
            annotation.extra = extras(kept, "a", "a.") + extras(kept, "fs", "fs.")
            is_blank = ("a.as", "") in annotation.extra
            annotation.space = None if is_blank else kept.get(SPACE, space) or None
        if rules.features:
            try:
                annotation.features = structure_of(features, file.namespace)
            except ValueError as cause:
                raise self.report.refusal(annotation.origin, "invalid-graf", str(cause)) from None
        return annotation
