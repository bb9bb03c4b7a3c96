"""Finds and opens a document's schema. Schema code is imported only if there is one."""

from __future__ import annotations

import os
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from leag.base.diagnostics import CallError, Diagnostic, LeagError, Source, has_errors
from leag.base.files import decode, read_file
from leag.project.config import FILE_NAME
from leag.project.inputs import Input

if TYPE_CHECKING:
    from leag.schema.graphs.plain import SchemaGraph
    from leag.schema.schema import Schema

AnySchema: TypeAlias = "Schema | SchemaGraph"
ChosenSchema: TypeAlias = "AnySchema | str | os.PathLike[str] | None"
"""A schema, its file, or None for the one that the document has by itself."""


def parse_schema(source: Source) -> AnySchema:
    """A .json file is a plain graph. Raises LeagError if the schema has errors."""
    from leag.schema.schema import graph_of, schema_of

    return graph_of(source) if source.name.lower().endswith(".json") else schema_of(source)


def schema_for(
    source: Input, chosen: ChosenSchema, encoding: str | None
) -> tuple[AnySchema | None, list[Diagnostic]]:
    """A document's schema, unless there is none or it has errors, and what is wrong with its file."""
    if chosen is None and source.path:
        chosen = source.config.schema_for(source.path)
        if chosen and not chosen.exists():
            raise CallError(f"{FILE_NAME} gives {source.name} the schema {chosen}, which does not exist")
    if not isinstance(chosen, str | os.PathLike):
        return chosen, []
    path = Path(chosen)
    schema, found = _read_once(read_file(path), str(_as_shown(path)), encoding)
    return schema, source.config.wanted(found)


def usable_schema(
    source: Input, chosen: ChosenSchema, encoding: str | None
) -> tuple[AnySchema | None, list[Diagnostic]]:
    """The same, but it raises LeagError if the schema has errors."""
    schema, found = schema_for(source, chosen, encoding)
    if has_errors(found):
        raise LeagError(found)
    return schema, found


@lru_cache(maxsize=16)
def _read_once(data: bytes, name: str, encoding: str | None) -> tuple[AnySchema | None, list[Diagnostic]]:
    # A schema serves documents of any encoding, so theirs counts only if it is not UTF-8.
    with suppress(UnicodeDecodeError):
        data.decode()
        encoding = None
    try:
        schema = parse_schema(decode(data, name, encoding)[0])
    except LeagError as error:
        return None, error.diagnostics
    return schema, list(schema.warnings)


def _as_shown(path: Path) -> Path:
    here = Path.cwd()
    return path.relative_to(here) if path.is_relative_to(here) else path
