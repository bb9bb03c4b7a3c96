"""The parts of a tag that a table's data needs too. They stand apart because `tags` imports that data."""

from enum import Enum, auto
from typing import NamedTuple


class Context(NamedTuple):
    """What follows `in`, `of` or `over`. A graft has no name and one colour."""

    name: str | None
    suffix: str = ""
    colours: tuple[str, ...] = ()
    closing: bool = False


class ColumnKind(Enum):
    """What the cells of a table's column hold."""

    ELEMENT = auto()
    ATTRIBUTE = auto()
    MORE = auto()
    """The column `...`, with further attributes as in a tag."""
    ID = auto()
    LINK = auto()


class Column(NamedTuple):
    """One column of a table's head, as it is written. Only an element has colours or a context."""

    kind: ColumnKind
    name: str = ""
    colours: tuple[str, ...] = ()
    context: Context | None = None
