"""The header of an import, which holds the habits of its file so that no sentence need repeat them.

[conllu:Att, version = 2, text = last, space-after = first, deps = basic ; ]
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from leag.base.names import nfc
from leag.formats.conllu import names
from leag.formats.conllu.records import BLANK, COLUMNS, Row
from leag.formats.conllu.spacing import NO_SPACE
from leag.model.parts import Pairs

COLUMNS_LINE = re.compile(r"#[ \t]*global\.columns[ \t]*=(.*)")
TEXT_PLACES = (f"after {names.SENT_ID}", "last", "first", names.NONE)
SPACE_PLACES = ("sorted", "first", "last", names.NONE)
"""Of both, the first is the default."""

_USUAL_START = "# global.columns = "


@dataclass
class Header:
    columns_line: str | None = None
    """The first line of a CoNLL-U Plus file."""
    text_place: str = TEXT_PLACES[0]
    """Where `# text` stands among the comments. It may be after any key."""
    space_place: str = SPACE_PLACES[0]
    """Where `SpaceAfter=No` or `SpacesAfter` stands in MISC."""
    repeats_heads: bool = False
    """Whether DEPS repeats HEAD and DEPREL, for a word that says nothing else."""
    last_lines: Sequence[str] = ()
    """The lines after the last sentence."""

    @cached_property
    def columns(self) -> tuple[str, ...]:
        named = COLUMNS_LINE.match(self.columns_line or "")
        return tuple(nfc(named[1].upper()).split()) if named else COLUMNS

    def text_index(self, keys: Sequence[str]) -> int | None:
        """Where `# text` goes among comments with these keys, if anywhere."""
        if self.text_place == names.NONE:
            return None
        if self.text_place == "first":
            return 0
        if self.text_place.startswith("after ") and (key := self.text_place.removeprefix("after ")) in keys:
            index = keys.index(key) + 1
            # The blanks at the end of that key's line come first.
            return index + 1 if names.BLANKS in keys[index : index + 1] else index
        return len(keys)

    def space_index(self, items: Sequence[str]) -> int | None:
        """Where `SpaceAfter=No` goes among these items of MISC, if anywhere."""
        if self.space_place == names.NONE:
            return None
        if self.space_place == "first":
            return 0
        if self.space_place == "last":
            return len(items)
        return sum(item.lower() < NO_SPACE.lower() for item in items)

    def implied_deps(self, row: Row) -> str:
        return f"{row.head}:{row.deprel}" if self.repeats_heads and row.head != BLANK else BLANK

    def pairs(self) -> Pairs:
        """The attributes of the header. A default is left out."""
        pairs = [("version", "2")]
        if self.columns_line:
            listed = self.columns_line.removeprefix(_USUAL_START)
            pairs.append(("columns", self.columns_line if listed.startswith("#") else listed))
        if self.text_place != TEXT_PLACES[0]:
            pairs.append((names.TEXT, self.text_place))
        if self.space_place != SPACE_PLACES[0]:
            pairs.append((names.SPACE_AFTER, self.space_place))
        if self.repeats_heads:
            pairs.append((names.DEPS, "basic"))
        return (*pairs, *((names.LAST_COMMENT, line) for line in self.last_lines))

    @classmethod
    def of_pairs(cls, pairs: Pairs) -> Self:
        """Raises ValueError for an attribute that means nothing here."""
        header = cls(last_lines=[value for name, value in pairs if name == names.LAST_COMMENT])
        for name, value in pairs:
            if name == "columns" and "\n" not in value:
                header.columns_line = value if value.startswith("#") else _USUAL_START + value
            elif name == names.TEXT and (value in TEXT_PLACES or value.startswith("after ")):
                header.text_place = value
            elif name == names.SPACE_AFTER and value in SPACE_PLACES:
                header.space_place = value
            elif (name, value) == (names.DEPS, "basic"):
                header.repeats_heads = True
            elif name not in ("version", names.LAST_COMMENT):
                raise ValueError(f"`{name} = {value}` means nothing in the header of CoNLL-U")
        header.check_columns()
        return header

    def check_columns(self) -> None:
        if not self.columns or len(set(self.columns)) < len(self.columns):
            raise ValueError("`global.columns` must name the columns, each once")
