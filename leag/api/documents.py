"""The functions with which scripts read, check and write one document. Each imports what it needs, so that
`import leag` is quick."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Collection, Iterable, Mapping, MutableMapping, Sequence
from contextvars import ContextVar
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from leag.api.in_memory import (
    UNNAMED,
    Beside,
    OpenFile,
    default_name,
    hand_over_further_files,
    input_of_file,
    input_of_string,
    path_of,
    write_to,
)
from leag.base.diagnostics import Diagnostic, LeagError, LeagWarning
from leag.base.files import decode, read_file, several
from leag.base.runtime import bulk_work
from leag.formats.registry import (
    LEAG,
    find_format,
    format_by_suffix,
    format_named,
    formats_of,
    namings_for,
    read_options,
    write_options,
)
from leag.formats.shared.options import AnyOption, Given, Output, ReadOptions, given_values
from leag.model.changes import catch_up
from leag.model.document import Document
from leag.model.parts import Element
from leag.model.roles.naming import Role
from leag.model.roles.stated import StatedRoles
from leag.project.config import find_config
from leag.project.inputs import open_file

if TYPE_CHECKING:
    from leag.formats.format import Format
    from leag.schema.graphs.plain import SchemaGraph
    from leag.schema.infer.summary import UsageSummary
    from leag.schema.schema import Schema

FilePath: TypeAlias = str | os.PathLike[str]
Names: TypeAlias = str | Sequence[str]

collected_warnings: ContextVar[list[Diagnostic] | None] = ContextVar("collected_warnings", default=None)
"""Where the warnings about one file of a corpus go. Python's own filters are shared by all threads."""


def load(
    path: FilePath | OpenFile,
    *,
    format: str | None = None,
    encoding: str | None = None,
    text_tier: Names = (),
    keep_ids: bool = False,
    text: FilePath | None = None,
    **options: object,
) -> Document:
    """Read a path or an open file, in any format. A format's options are keywords, which others ignore.

    Raises LeagError if it has errors. What a converter had to work round is issued as a LeagWarning.
    """
    options |= {"text_tier": text_tier, "keep_ids": keep_ids, "text": text}
    given = format_arguments("load", read_options(), options)
    source = open_file(path, format) if isinstance(path, str | os.PathLike) else input_of_file(path, format)
    document, found = source.load(ReadOptions(encoding, given))
    issue_warnings(found)
    return document


def loads(
    text: str | bytes,
    *,
    format: str = "leag",
    encoding: str | None = None,
    beside: Beside | None = None,
    **options: object,
) -> Document:
    """Read a string, or the bytes of a file. Raises LeagError if it has errors.

    `beside` holds the further files of a document that has several, by their paths.
    """
    given = format_arguments("loads", read_options(), options)
    if format == LEAG.name and isinstance(text, str):
        return _read_markup(text)
    with input_of_string(text, format_named(format), beside) as source:
        document, found = source.load(ReadOptions(None if isinstance(text, str) else encoding, given))
    issue_warnings(found)
    return document


def _read_markup(text: str) -> Document:
    from leag.markup.read.reader import read_document, source_of

    document, mistakes = read_document(source_of(text, UNNAMED))
    if mistakes:
        raise LeagError(mistakes)
    return document


def parse(text: str) -> tuple[Document, list[Diagnostic]]:
    """Read LeAG whatever its mistakes: the part that could be read, and what is wrong. It never raises."""
    from leag.markup.read.reader import read_markup, source_of

    reading = read_markup(source_of(text, UNNAMED))
    return reading.document, reading.diagnostics


def dump(
    document: Document,
    path: FilePath | OpenFile,
    *,
    format: str | None = None,
    media: FilePath | Sequence[FilePath] = (),
    schema: FilePath | Schema | None = None,
    force: bool = False,
    tables: bool = True,
    beside: MutableMapping[str, bytes] | None = None,
    **options: object,
) -> None:
    """Write a document in any supported format, whole or not at all. Raises LeagError if it cannot be.

    An ELAN file names `media` as its recordings, and gets the closed vocabularies of `schema`. The further
    files of a GrAF document replace someone's own only with `force`. Without `tables`, LeAG has tags alone.
    Each option of a format is a keyword argument, which other formats ignore. An open file gets the main file
    alone, and `beside` receives any others.
    """
    from leag.project.outputs import save_document

    given = format_arguments("dump", write_options(), {**options, "media": media})
    if isinstance(path, str | os.PathLike):
        file = Path(path)
        target = find_format(file.name, format)
        output = _compile(document, target, file, given, schema, tables=tables)
        issue_warnings(output.warnings)
        save_document(output, target, file, (), force=force, back_up=False)
        return
    place = path_of(path)
    target = format_named(format) if format else format_by_suffix(str(place)) or LEAG
    output = _compile(document, target, place or Path(default_name(target)), given, schema, tables=tables)
    issue_warnings(output.warnings)
    hand_over_further_files(output, target, beside)
    write_to(path, output.data)


def dumps(
    document: Document,
    *,
    tables: bool = True,
    format: str = "leag",
    schema: FilePath | Schema | None = None,
    beside: MutableMapping[str, bytes] | None = None,
    **options: object,
) -> str:
    """A document as a string, by default in LeAG with its shorthands. The options are those of `dump`."""
    from leag.markup.write.writer import write_markup

    given = format_arguments("dumps", write_options(), options)
    target = format_named(format)
    if target is LEAG:
        catch_up(document)
        return write_markup(document, tables=tables)
    output = _compile(document, target, Path(default_name(target)), given, schema, tables=tables)
    issue_warnings(output.warnings)
    hand_over_further_files(output, target, beside)
    return output.data.decode()


def _compile(
    document: Document,
    target: Format,
    file: Path,
    given: Given,
    schema: FilePath | Schema | None,
    *,
    tables: bool,
) -> Output:
    from leag.project.conversion import compile_document

    catch_up(document)
    known = load_schema(schema) if isinstance(schema, str | os.PathLike) else schema
    return compile_document(document, target, file, find_config(file.parent), given, known, tables=tables)


def check(
    path: FilePath,
    *,
    schema: FilePath | Schema | SchemaGraph | None = None,
    format: str | None = None,
    encoding: str | None = None,
    to: Names = (),
) -> list[Diagnostic]:
    """Every error and warning in a document or a .seag file, as `leag check` gives them.

    Without `schema`, a document is checked against the one that leag.toml names, or that lies beside it.
    It is held to the rules of the formats `to`, or without any to those of the headers that it has.
    """
    from leag.project.checking import check_input

    targets = [format_named(name) for name in several(to)]
    checked = check_input(open_file(path, format), schema, encoding, targets=targets)
    return checked.about_schema + checked.diagnostics


def select(
    document: Document,
    name: Names = (),
    *,
    attributes: Mapping[str, Names] | None = None,
    match: str | re.Pattern[str] | None = None,
    inside: Names = (),
    overlaps: Names = (),
) -> list[Element]:
    """The annotations that `leag table` would list with these filters, in document order.

    One that lies in a comment or an attribute comes as an element too, with its value as `text`.
    """
    from leag.selecting.selection import Selection
    from leag.selecting.stand_ins import as_element

    wanted = {key: several(values) for key, values in (attributes or {}).items()}
    pattern = None if match is None else re.compile(match)
    selection = Selection(several(name), wanted, pattern, several(inside), several(overlaps))
    with bulk_work():
        hits, _ = selection.apply(document)
        return [as_element(hit) for hit in hits]


def add(
    document: Document,
    name: str,
    unit: Literal["words", "sentences", "lines"] | None = None,
    *,
    match: str | re.Pattern[str] | None = None,
    inside: Names = (),
    attributes: Mapping[str, str] | None = None,
    colour: str | None = None,
) -> list[Element]:
    """Annotate every word, sentence or line, or every `match`, as `leag add` does. Returns what is new."""
    from leag.adding.finding import compile_pattern
    from leag.adding.request import Request

    sought = unit or (compile_pattern(match) if isinstance(match, str) else match)
    if sought is None or (unit and match is not None):
        raise TypeError("add() takes either a unit or `match`")
    request = Request.checked(name, sought, several(inside), (attributes or {}).items(), colour)
    return request.add_to(document)[0]


def load_schema(path: FilePath, *, encoding: str | None = None) -> Schema:
    """Read a .seag file. Raises LeagError if it has errors."""
    from leag.schema.schema import schema_of

    return schema_of(decode(read_file(Path(path)), os.fspath(path), encoding)[0])


def loads_schema(text: str) -> Schema:
    """Read a schema from a string. Raises LeagError if it has errors."""
    from leag.markup.read.reader import source_of
    from leag.schema.schema import schema_of

    return schema_of(source_of(text, UNNAMED))


def infer(documents: Document | Iterable[Document], *, loose: bool = False) -> str:
    """The source of a schema that the documents satisfy. They are taken one at a time.

    A `loose` one also accepts work in progress, and other speakers.
    """
    from leag.schema.infer.inference import write_schema
    from leag.schema.infer.loose import write_loose_schema
    from leag.schema.infer.summary import UsageSummary

    summary = UsageSummary()
    for document in [documents] if isinstance(documents, Document) else documents:
        summary.update(summary_of(document))
    return write_loose_schema(summary) if loose else write_schema(summary)


def summary_of(document: Document, project_roles: Mapping[str, Role] | None = None) -> UsageSummary:
    """What inference needs of one document, with what its header declares."""
    from leag.schema.infer.summary import SchemaOutline, summarise

    declared = [outline for known in formats_of(document) if (outline := known.schema_outline(document))]
    together = SchemaOutline(
        permits=[permit for outline in declared for permit in outline.permits],
        vocabularies={label: values for one in declared for label, values in one.vocabularies.items()},
        joined=[permit for outline in declared for permit in outline.joined],
    )
    return summarise(document, together, StatedRoles(namings_for(document, project_roles or {}, {})))


def format_arguments(function: str, options: Collection[AnyOption], arguments: Mapping[str, object]) -> Given:
    """The values of the formats' options. A keyword that no format has is refused as Python would."""
    names = {option.name for option in options}
    for name in arguments:
        if name not in names:
            raise TypeError(f"{function}() got an unexpected keyword argument {name!r}")
    return given_values(options, arguments)


def issue_warnings(found: list[Diagnostic]) -> None:
    if (collected := collected_warnings.get()) is not None:
        collected += found
        return
    for diagnostic in found:
        warnings.warn(LeagWarning(diagnostic), stacklevel=3)
