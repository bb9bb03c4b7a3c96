"""One difference between two documents, in the model's terms."""

from enum import StrEnum
from typing import NamedTuple

from leag.base.trimming import Difference
from leag.model.parts import Member


class Aspect(StrEnum):
    """What it is about an annotation that differs."""

    WHOLE = "annotation"
    """Only one of the documents has it."""
    NAME = "name"
    ATTRIBUTE = "attribute"
    ATTRIBUTE_ORDER = "attribute-order"
    VALUE = "value"
    """The text of a comment or a link, or of an element that lies in one or in an attribute insert."""
    TEXT = "text"
    TIMES = "times"
    RANGE = "range"
    FATHER = "father"
    LAYER = "layer"
    TARGET = "target"
    """Where a link ends, or what a quote includes."""
    SHAPE = "shape"
    """Something in the graph that says nothing, such as a void at which no link ends."""


class Finding(NamedTuple):
    """`ours` and `theirs` are the annotation in each document. Both are None for the document itself."""

    aspect: Aspect
    ours: Member | None
    theirs: Member | None
    attribute: str | None = None
    before: str | None = None
    after: str | None = None
    stretch: Difference | None = None
    """Where the primary texts differ."""
