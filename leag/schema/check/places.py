"""Where a violation shows in the source, and what its father and layer are called there."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from leag.base.names import nfc, spell
from leag.base.origins import Origins, Place, TagOrigins
from leag.markup.read.table_origins import TableOrigins
from leag.model.parts import Element, Holder, Layer, Member
from leag.schema.check.sites import Site
from leag.schema.language.labels import ROOT, SPEAKER, Label
from leag.syntax.escapes import unquote
from leag.syntax.lexer import ARROW, GAP, STRING
from leag.syntax.tags import ColumnKind

_WORD = rf'{STRING}|[^\s,=;"\\\]}}]+'
_FIELD = re.compile(rf"{STRING}|[,|]{GAP}({_WORD}){GAP}={GAP}({_WORD})", re.DOTALL)
_HEAD = re.compile(rf'(?:{STRING}|{ARROW}|[^\]}};"])*[\]}};]', re.DOTALL)


class _Field(NamedTuple):
    """Where a shorthand attribute is written. In a table's column of its own, both ranges are its cell."""

    name: str
    name_span: tuple[int, int]
    value_span: tuple[int, int]


def tag_owner(site: Site) -> Member | None:
    """The nearest member with a tag of its own. Shorthand attributes have none."""
    while site.above and (site.member is None or site.member.origin < 0):
        site = site.above
    return site.member


class Places:
    """Finds the range that a diagnostic points at. Each tag is read once, however many violations it has."""

    def __init__(self, origins: Origins) -> None:
        self.origins = origins
        self._tag = cache(self._read_tag)
        self._fields = cache(self._read_fields)

    def of(self, site: Site, member: Member | None = None, *, value: bool = False) -> Place:
        """The tag of a member of the site, or of the site itself. For a shorthand attribute it is the name
        in its owner's tag, or with `value` the value."""
        if member is None and not site.is_attributes and site.above:
            site, member = site.above, site.member
        owner = member if member and member.origin >= 0 else tag_owner(site)
        origin = owner.origin if owner else -1
        if member is None or member is owner or not site.is_attributes:
            return self._tag(origin)
        place = self._tag(self.origins.attribute_origin(origin, member.name))
        field = isinstance(self.origins, TagOrigins) and self._fields(origin, member.homes[0]).get(member)
        if not field:
            return place
        return Place(place.source, *(field.value_span if value else field.name_span))

    def _is_cell(self, origin: int) -> bool:
        return isinstance(self.origins, TableOrigins) and self.origins.cell_at(origin) is not None

    def _read_tag(self, origin: int) -> Place:
        place = self.origins.place(origin)
        is_tag = isinstance(self.origins, TagOrigins) and place.end and not self._is_cell(origin)
        head = _HEAD.match(place.source.text, place.start) if is_tag else None
        return place._replace(end=head.end()) if head else place

    def _read_fields(self, origin: int, layer: Layer) -> dict[Member, _Field]:
        """The field of a tag, or the cell, that each shorthand attribute in a layer came from."""
        if isinstance(self.origins, TableOrigins) and self._is_cell(origin):
            written = list(_fields_in_cells(self.origins, origin))
        else:
            tag = self._tag(origin)
            written = list(_fields_between(tag.source.text, tag.start, tag.end))
        fields: dict[str, list[_Field]] = {}
        for field in reversed(written):
            fields.setdefault(field.name, []).append(field)
        return {m: fields[m.name].pop() for m in layer.members if m.origin < 0 and fields.get(m.name)}


def _fields_between(source: str, start: int, end: int) -> Iterator[_Field]:
    for field in _FIELD.finditer(source, start, end):
        if field[1] and field[1] != "ID":
            yield _Field(_unquoted(field[1]), field.span(1), field.span(2))


def _fields_in_cells(origins: TableOrigins, origin: int) -> Iterator[_Field]:
    source = origins.source.text
    for row, column, names in origins.attribute_cells(origin):
        start, end = row.span(column)
        if origins.column_kind(start) is ColumnKind.MORE:
            yield from _fields_between(source, source.rindex("|", 0, start), end)
        else:
            yield _Field(names[0], (start, end), (start, end))


def _unquoted(word: str) -> str:
    return nfc(unquote(word) if word[0] == '"' else word)


def colour_of(holder: Holder) -> str | None:
    """The colour of the graft that a holder is in, through its first father."""
    while isinstance(holder, Element) and holder.homes[0].colour == "":
        holder = holder.homes[0].father
    return holder.homes[0].colour if isinstance(holder, Element) else ""


def shown(label: Label, *, in_insert: bool = False) -> str:
    """A label as a document has it. In an insert, `:Att` is implied."""
    suffix = "" if in_insert and label.suffix == ":Att" else label.suffix
    ending = SPEAKER if label.is_stem else ""
    return "the document" if label == ROOT else f"`{spell(label.name)}{ending}{suffix}`"


def holder_name(site: Site) -> str:
    """What a message calls a holder: "`w#colour`", "the attribute `pos`" or "the attributes of `w`"."""
    if site.is_attributes and site.above:
        return f"the attributes of {holder_name(site.above).removeprefix('the attribute ')}"
    if site.above and site.above.is_attributes and site.label.suffix == ":Att":
        return f"the attribute `{spell(site.label.name)}`"
    colour = colour_of(site.holder)
    name = shown(site.label, in_insert=isinstance(site.holder, Element))
    return f"{name[:-1]}#{spell(colour)}`" if colour else name


def layer_name(site: Site, layer: Layer | None) -> str:
    if layer is None or layer.colour == "" or (layer.colour is None and len(site.holder.layers) == 1):
        return holder_name(site)
    which = "a parallel layer" if layer.colour is None else f"the layer `#{spell(layer.colour)}`"
    return f"{which} of {holder_name(site)}"
