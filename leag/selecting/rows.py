"""Annotations or links as the rows of a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from leag.formats.registry import outline_of
from leag.model.attributes import pairs_of
from leag.model.document import Document
from leag.model.parts import Pairs
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Naming
from leag.model.times import milliseconds, times_of
from leag.selecting.hits import Hit
from leag.selecting.inheritance import SEPARATOR, Inheritance, Inherited
from leag.selecting.links import LinkHit
from leag.selecting.selection import Selection

Row: TypeAlias = dict[str, str | int | None]

_TIMES = ("start_time", "end_time")
_PLACE = ("file", "name", "layer", "father", "start", "end", *_TIMES)
_SOURCE = ("source", "source_text", "source_start", "source_end")
_TARGET = ("target", "target_text", "target_start", "target_end")
_INHERITED = ("speaker", "translation")
_RESERVED = frozenset({*_PLACE, "left", "text", "right", ""})
_RESERVED_FOR_LINKS = _RESERVED | {*_SOURCE, *_TARGET}
_ATTRIBUTE_PREFIX = "attr."


@dataclass(frozen=True, slots=True)
class TablePlan:
    """Which rows and columns a table has. `context` is the number of characters to show on either side."""

    selection: Selection
    context: int | None = None
    inherit: bool = False
    links: bool = False

    def fixed_columns(self) -> list[str]:
        """Those that the table has whatever the documents hold. The attributes' columns follow them."""
        if self.links:
            inherited = [*_TIMES, *_INHERITED] if self.inherit else []
            return ["file", "name", *_SOURCE, *_TARGET, "text", *inherited]
        words = ["text"] if self.context is None else ["left", "text", "right"]
        return [*_PLACE, *words, *(_INHERITED if self.inherit else ())]

    def rows(self, document: Document, file: str, namings: Sequence[Naming]) -> tuple[list[Row], int]:
        """One document's rows, and how many more there would be with comments. A row has no empty columns
        for attributes that it lacks."""
        inheritance = Inheritance(Roles(document, namings), outline_of(document)) if self.inherit else None
        maker = _RowMaker(document, file, self.context, inheritance)
        if self.links:
            return [maker.of_link(link) for link in self.selection.links(document)], 0
        hits, passed_over = self.selection.apply(document)
        return [maker.of_annotation(hit) for hit in hits], passed_over


@dataclass(frozen=True, slots=True)
class _RowMaker:
    document: Document
    file: str
    context: int | None
    inheritance: Inheritance | None

    def of_annotation(self, hit: Hit) -> Row:
        pairs = hit.pairs
        father = SEPARATOR.join(sorted(above.name for above in hit.fathers))
        place = (self.file, hit.name, hit.colour, father, hit.start, hit.end, *times_of(pairs))
        row: Row = dict(zip(_PLACE, place, strict=True))
        row["text"] = hit.text
        if self.context is not None:
            text = self.document.text
            row["left"] = text[max(hit.start - self.context, 0) : hit.start].replace("\n", " ")
            row["right"] = text[hit.end : hit.end + self.context].replace("\n", " ")
        if self.inheritance is None:
            _add_attributes(row, pairs, _RESERVED)
            return row
        pairs = tuple((self.inheritance.without_speaker(name, hit), value) for name, value in pairs)
        _add_attributes(row, pairs, _RESERVED)
        _add_inherited(row, self.inheritance.of(hit))
        return row

    def of_link(self, found: LinkHit) -> Row:
        link, source, target = found
        row: Row = {"file": self.file, "name": link.name, "text": link.body.text}
        for columns, end in ((_SOURCE, source), (_TARGET, target)):
            if end:
                row.update(zip(columns, (end.name, end.text, end.start, end.end), strict=True))
        _add_attributes(row, pairs_of(link.body), _RESERVED_FOR_LINKS)
        if self.inheritance:
            for prefix, end in (("source", source), ("target", target)):
                if end:
                    _add_missing(row, self.inheritance.attribute_cells(end, prefix))
            if source:
                _add_inherited(row, self.inheritance.of(source))
        return row


def _add_attributes(row: Row, pairs: Pairs, reserved: frozenset[str]) -> None:
    for name, value in pairs:
        time = milliseconds(value) if name in ("start", "end") else None
        if time is not None and time == row.get(f"{name}_time"):
            continue
        column = _ATTRIBUTE_PREFIX + name if name in reserved or name.startswith(_ATTRIBUTE_PREFIX) else name
        row[column] = f"{row[column]}{SEPARATOR}{value}" if column in row else value


def _add_inherited(row: Row, inherited: Inherited) -> None:
    """An attribute that is called `speaker` or `translation` keeps that column."""
    row["start_time"], row["end_time"] = inherited.times
    row["speaker"] = row.get("speaker") or inherited.speaker
    row["translation"] = row.get("translation") or inherited.translation
    _add_missing(row, inherited.cells)


def _add_missing(row: Row, cells: dict[str, str]) -> None:
    for column, value in cells.items():
        row.setdefault(column, value)
