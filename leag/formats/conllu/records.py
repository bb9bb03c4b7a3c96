"""The lines of a CoNLL-U file, and the rules by which numbers and roots follow from the words."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Final, Literal

from leag.model.parts import NO_ORIGIN

COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
BLANK = "_"
ROOT = "0"
TEXT_START = re.compile(r"#\s*text\s*=\s*")
USUAL_TEXT_START = "# text = "
NOT_NFC = "the line is not in NFC: it may have a letter and its accent as two characters"


Kind = Literal["word", "multiword", "empty"]
WORD: Final = "word"
MULTIWORD: Final = "multiword"
"""A token of several words, with a range for its id: `3-4`."""
EMPTY: Final = "empty"
"""An empty node, which is understood and not said: `5.1`."""


@dataclass(slots=True, eq=False)
class Row:
    """A line with cells. The first ten fields are the `COLUMNS`."""

    id: str = BLANK
    form: str = BLANK
    lemma: str = BLANK
    upos: str = BLANK
    xpos: str = BLANK
    feats: str = BLANK
    head: str = BLANK
    deprel: str = BLANK
    deps: str = BLANK
    misc: str = BLANK
    kind: Kind = WORD
    origin: int = NO_ORIGIN
    further: tuple[tuple[str, str], ...] = ()
    """The filled cells in the columns that CoNLL-U Plus adds, each after its column's name."""
    surplus: str | None = None
    """What stands after the last column."""
    blanks: str = ""
    """The spaces at the end of the line, which are no part of its last cell."""
    comments: tuple[str, ...] = ()
    """The comment lines straight after it, where none should be."""
    size: int = 0
    """How many words a multiword token has."""


@dataclass(slots=True)
class Sentence:
    comments: list[str]
    """The lines before its rows. Blank ones are among them, unless there is just the usual one."""
    rows: list[Row]
    origin: int


def regular_ids(rows: Sequence[Row]) -> list[str]:
    """The ids that the rows should have: 1, 2-3, 2, 3, 3.1 and so on."""
    ids = []
    words = empty_nodes = 0
    for row in rows:
        if row.kind == WORD:
            words, empty_nodes = words + 1, 0
            ids.append(str(words))
        elif row.kind == EMPTY:
            empty_nodes += 1
            ids.append(f"{words}.{empty_nodes}")
        else:
            ids.append(f"{words + 1}-{words + row.size}")
    return ids


def implied_roots(rows: Sequence[Row], heads: set[Row], *, is_parsed: bool) -> set[Row]:
    """The words that are roots unless they have a head: the `heads` of others, and a word that is alone.

    `is_parsed` tells whether any word of the document has a head.
    """
    words = [row for row in rows if row.kind == WORD]
    if is_parsed and len(words) == 1:
        return set(words)
    return heads.intersection(words)


def implied_deprel(head: str) -> str:
    """The relation of a word that has no link to a head."""
    return "root" if head == ROOT else BLANK


def is_comment(line: str, columns: tuple[str, ...]) -> bool:
    """In CoNLL-U Plus the first cell may be a form, such as `#` or `#tag`. Then the other cells tell."""
    if not line.startswith("#"):
        return False
    return columns[0] == "ID" or line.startswith("# ") or line.count("\t") < len(columns) - 1


def comment_value(line: str) -> str:
    """A comment as an attribute's value. The usual `# ` is left off, where `comment_line` restores it."""
    rest = line.removeprefix("# ")
    return rest if comment_line(rest) == line else line


def comment_line(value: str) -> str:
    return value if value.startswith("#") or not value.strip() else f"# {value}"


def tree_fault(rows: Sequence[Row]) -> tuple[Row, str] | None:
    """The first row that keeps a sentence's heads from being a tree, and why. No heads at all is no fault."""
    words = {row.id: row for row in rows if row.kind == WORD}
    if all(row.head == BLANK for row in words.values()):
        return None
    # Each walk up the heads marks its words, and stops at a word that this or an earlier walk has marked.
    walks: dict[str, Row | None] = {ROOT: None}
    for first in words.values():
        row = first
        while row.id not in walks:
            walks[row.id] = first
            if walks.get(row.head) is first:
                return row, "the heads run in a circle"
            if row.head == BLANK:
                return row, "a word has no head, though others of its sentence have"
            if row.head not in words and row.head != ROOT:
                return row, "the head is no word of this sentence"
            row = words.get(row.head, row)
    roots = [row for row in words.values() if row.head == ROOT]
    return (roots[1], "the sentence has several roots") if len(roots) > 1 else None
