"""A guess at what was meant, where a slip of the hand may be."""

from typing import NamedTuple

from leag.base.diagnostics import Edit

_LONGEST_SHOWN = 70


class Guess(NamedTuple):
    """The first of the `edits` is at the slip. The `cost` is about 1 for each slip that the guess supposes.

    `cause` starts the message. If `is_certain`, the slip is reported even though this guess at it fails.
    """

    edits: tuple[Edit, ...]
    cost: float
    cause: str
    code: str = "mistyped-tag"
    title: str = ""
    is_certain: bool = False

    @property
    def start(self) -> int:
        return self.edits[0].start

    @property
    def end(self) -> int:
        return self.edits[0].end


def shown(source: str) -> str:
    """A piece of source for a message, on one line."""
    line = " ".join(source.split())
    return f"`{line}`" if len(line) <= _LONGEST_SHOWN else f"`{line[: _LONGEST_SHOWN - 1]}…`"
