"""Edits to markup that mend a violation. Each gives None where there is no markup, or no plain way."""

from leag.base.diagnostics import Edit, Fix
from leag.base.names import spell
from leag.base.origins import Place
from leag.markup.bindings import Binding, Reading, retag
from leag.markup.read.table_origins import TableOrigins
from leag.markup.renaming import rename as rename_edits
from leag.model.parts import Element, Member
from leag.schema.check.sites import Site
from leag.schema.check.violations import Violation
from leag.schema.language.rules import Rules
from leag.syntax.escapes import escape_text
from leag.syntax.tables.cells import spell_cell
from leag.syntax.tables.edits import added_attribute, renamed_column
from leag.syntax.tags import ColumnKind, Context, Kind, spell_context


def _binding(reading: Reading | None, member: Member | None) -> Binding | None:
    return reading.by_member.get(member) if reading and member else None


def _is_field(reading: Reading | None, place: Place) -> bool:
    """Whether a place is a name or a value within a tag."""
    if reading is None or place.end == 0 or reading.source.text[place.start] == "[":
        return False
    return _cell_kind(reading, place) in (None, ColumnKind.MORE)


def _cell_kind(reading: Reading | None, place: Place) -> ColumnKind | None:
    origins = reading.document.origins if reading else None
    return origins.column_kind(place.start) if isinstance(origins, TableOrigins) else None


def rename(reading: Reading | None, site: Site, member: Member, name: str, place: Place) -> Fix | None:
    """Gives a member another name: in its tags, in its owner's shorthand, or at the head of its column."""
    title = f"write `{spell(name)}`"
    if reading and (binding := _binding(reading, member)):
        return Fix(title, tuple(rename_edits(reading, binding, member.name, name)), safe=False)
    if site.is_attributes and _is_field(reading, place):
        return Fix(title, (Edit(place.start, place.end, spell(name)),), safe=False)
    if reading and _cell_kind(reading, place) is ColumnKind.ATTRIBUTE:
        assert isinstance(reading.document.origins, TableOrigins)
        if cell := reading.document.origins.cell_at(place.start):
            table, _, column = cell
            return Fix(title, (renamed_column(table, column, name),), safe=False)
    return None


def set_value(reading: Reading | None, site: Site, value: str, place: Place) -> Fix | None:
    """Changes the value of an attribute or the text of an insert. The primary text is never changed."""
    title, binding = f"write `{spell(value)}`", _binding(reading, site.member)
    if binding is None and _cell_kind(reading, place) is ColumnKind.ATTRIBUTE:
        cell = spell_cell(value)
        return Fix(f"write `{cell}`", (Edit(place.start, place.end, cell),), safe=False)
    if binding is None:
        edit = Edit(place.start, place.end, spell(value))
        return Fix(title, (edit,), safe=False) if _is_field(reading, place) else None
    if reading and binding.closing and site.in_insert and value:
        start, end = binding.opening.end, binding.closing.start
        if reading.source.text[start:end] == site.text:
            return Fix(title, (Edit(start, end, escape_text(value, in_body=True)),), safe=False)
    return None


def add_attributes(reading: Reading | None, rules: Rules, violation: Violation) -> Fix | None:
    """Adds the attributes that an element lacks, if each can have only one value."""
    binding, fault = _binding(reading, violation.site.member), violation.fault
    if binding is None or fault is None or violation.member or binding.holder.attribute_body:
        return None
    if any(label.is_stem for label in fault.missing):
        return None
    choices = [
        (label.name, rules.closed_values(label, violation.site.label) or ()) for label in fault.missing
    ]
    if binding.opening.tag.kind is not Kind.OPENING or any(len(values) != 1 for _, values in choices):
        return None
    fields = ", ".join(f"{spell(name)} = {spell(values[0])}" for name, values in choices)
    if implied := binding.opening.implied:
        table, (name, values) = implied.written.table, choices[0]
        edit = added_attribute(table, implied.entry, name, values[0]) if table and implied.entry else None
        return Fix(f"add `{spell(name)} = {spell(values[0])}`", (edit,), safe=False) if edit else None
    end = binding.opening.end - 1
    return Fix(f"add `{fields}`", (Edit(end, end, f", {fields}"),), safe=False)


def move(reading: Reading | None, member: Member, father: Element) -> Fix | None:
    """Makes a member the child of another father, by writing `in father` in its tags."""
    binding, above = _binding(reading, member), _binding(reading, father)
    if binding is None or above is None or len(binding.opening.tag.contexts) > 1:
        return None
    contexts = (Context(father.name, "", above.written_colours),)
    tokens = [binding.opening]
    if binding.closing and binding.closing.tag.contexts:
        tokens.append(binding.closing)
    edits = tuple(retag(token, token.tag._replace(contexts=contexts)) for token in tokens)
    return Fix(f"write `in {spell_context(contexts[0])}`", edits, safe=False)


def graft(reading: Reading | None, member: Member) -> Fix | None:
    """Puts an element in a graft that is called after it."""
    binding = _binding(reading, member)
    if binding is None or binding.closing is None or binding.written_colours or len(binding.fathers) > 1:
        return None
    colour = member.name.lower() or "graft"
    tokens = binding.opening, binding.closing
    edits = tuple(retag(token, token.tag._replace(colours=(colour,))) for token in tokens)
    return Fix(f"write `{spell(member.name)}#{spell(colour)}`", edits, safe=False)
