"""The functions that scripts call. Each imports what it needs, so that `import leag` is quick."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Sequence
from contextvars import ContextVar
from pathlib import Path
from typing import TYPE_CHECKING

from leag.config import find_config
from leag.diagnostics import Diagnostic, LeagError, LeagWarning, has_errors
from leag.files import decode, read_file
from leag.formats import find_format
from leag.formats.options import Media, ReadOptions, WriteOptions
from leag.model.document import Document

if TYPE_CHECKING:
    from leag.schema.plain import SchemaGraph
    from leag.schema.schema import Schema
    from leag.schema.summary import Summary

_UNNAMED = "<string>"
collected_warnings: ContextVar[list[Diagnostic] | None] = ContextVar("collected_warnings", default=None)
"""Where the warnings about one file of a corpus go. Python's own filters are shared by all threads."""


def load(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    encoding: str | None = None,
    text_tier: str | Sequence[str] = (),
    keep_ids: bool = False,
    text: str | os.PathLike[str] | None = None,
) -> Document:
    """Read a file in any supported format.

    Raises LeagError if it has errors. What a converter had to work round is issued as a LeagWarning.
    """
    name, data = os.fspath(path), read_file(Path(path))
    tiers = (text_tier,) if isinstance(text_tier, str) else tuple(text_tier)
    options = ReadOptions(encoding, tiers, keep_ids, None if text is None else Path(text))
    document, found = find_format(name, format, data).read(data, name, options)
    issue_warnings(found)
    return document


def loads(text: str) -> Document:
    """Read LeAG from a string. Raises LeagError if it has errors."""
    document, found = parse(text)
    if has_errors(found):
        raise LeagError(found)
    return document


def parse(text: str) -> tuple[Document, list[Diagnostic]]:
    """Read LeAG whatever its mistakes: the part that could be read, and what is wrong. It never raises."""
    from leag.markup.reader import read_markup, source_of

    reading = read_markup(source_of(text, _UNNAMED))
    return reading.document, reading.diagnostics


def check(
    path: str | os.PathLike[str],
    *,
    schema: str | os.PathLike[str] | Schema | SchemaGraph | None = None,
    format: str | None = None,
    encoding: str | None = None,
) -> list[Diagnostic]:
    """Every error and warning in a document or a .seag file, as `leag check` gives them.

    Without `schema`, a document is checked against the one that leag.toml names, or that lies beside it.
    """
    from leag.checking import check_data, check_schema_source, is_schema, open_schema

    name, data = os.fspath(path), read_file(Path(path))
    config = find_config(Path(path).parent)
    if is_schema(name):
        try:
            return check_schema_source(decode(data, name, encoding)[0], config)
        except LeagError as error:
            return error.diagnostics
    schema, found = schema or config.schema_for(Path(path)), []
    if isinstance(schema, str | os.PathLike):
        try:
            schema = open_schema(Path(schema))
            found = config.wanted(schema.warnings)
        except LeagError as error:
            schema, found = None, error.diagnostics
    known = find_format(name, format, data)
    return found + check_data(data, name, known, ReadOptions(encoding), config, schema)


def load_schema(path: str | os.PathLike[str]) -> Schema:
    """Read a .seag file. Raises LeagError if it has errors."""
    from leag.schema.schema import schema_of

    return schema_of(decode(read_file(Path(path)), os.fspath(path), advice="")[0])


def loads_schema(text: str) -> Schema:
    """Read a schema from a string. Raises LeagError if it has errors."""
    from leag.markup.reader import source_of
    from leag.schema.schema import schema_of

    return schema_of(source_of(text, _UNNAMED))


def infer(documents: Document | Iterable[Document]) -> str:
    """The source of a schema that the documents satisfy. They are taken one at a time."""
    from leag.schema.inference import write_schema
    from leag.schema.summary import Summary

    summary = Summary()
    for document in [documents] if isinstance(documents, Document) else documents:
        summary.update(summary_of(document))
    return write_schema(summary)


def summary_of(document: Document) -> Summary:
    """What inference needs of one document, with what its header declares."""
    from leag.formats.eaf.template import outline_of
    from leag.schema.summary import summarise

    return summarise(document, outline_of(document))


def dump(
    document: Document,
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    media: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] = (),
    schema: Schema | None = None,
) -> None:
    """Write a document in any supported format, whole or not at all. Raises LeagError if it cannot be.

    An ELAN file names `media` as its recordings, and gets the closed vocabularies of `schema`.
    """
    names = [media] if isinstance(media, str | os.PathLike) else media
    target = Path(path)
    recordings = tuple(Media.named(os.fspath(name), target.parent) for name in names)
    folia_names = find_config(target.parent).folia_names
    options = WriteOptions(target.name, recordings, folia_names, schema.values if schema else None)
    output = find_format(target.name, format).write(document, options)
    issue_warnings(output.warnings)
    output.save(target)


def dumps(document: Document) -> str:
    """A document as LeAG, with the shorthands."""
    from leag.markup.writer import write_markup

    return write_markup(document)


def issue_warnings(found: list[Diagnostic]) -> None:
    if (collected := collected_warnings.get()) is not None:
        collected += found
        return
    for diagnostic in found:
        warnings.warn(LeagWarning(diagnostic), stacklevel=3)
