"""The schemas that a command is given, or finds for its documents."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

import click

from leag.checking import SCHEMA_SUFFIX, AnySchema, open_schema
from leag.cli.inputs import Input
from leag.config import FILE_NAME
from leag.diagnostics import Diagnostic, LeagError
from leag.formats import Format

SCHEMA_FILES = Format("seag", (SCHEMA_SUFFIX,))
"""Stands beside the formats of documents where a command takes schemas too. It is never read as one."""

_Command = TypeVar("_Command", bound=Callable[..., object])


def schema_option(command: _Command) -> _Command:
    return click.option(
        "--schema",
        metavar="S",
        type=click.Path(exists=True, dir_okay=False, path_type=Path),
        help="The schema: a .seag file, or a plain graph in a .json file.",
    )(command)


def open_schema_input(name: str) -> Input:
    return Input(name, Path(name), Path(name).read_bytes(), SCHEMA_FILES)


def schema_for(source: Input, chosen: Path | None) -> tuple["AnySchema | None", list[Diagnostic]]:
    """A document's schema, unless there is none or it has errors, and what is wrong with that schema."""
    config = source.config
    path = chosen or (config.schema_for(source.path) if source.path else None)
    if path is None:
        return None, []
    if not path.exists():
        raise click.UsageError(f"{FILE_NAME} gives {source.name} the schema {path}, which does not exist")
    schema, found = _read_once(_as_shown(path), path.read_bytes())
    return schema, config.wanted(found)


@lru_cache(maxsize=16)
def _read_once(path: Path, _content: bytes) -> tuple["AnySchema | None", list[Diagnostic]]:
    try:
        schema = open_schema(path)
    except LeagError as error:
        return None, error.diagnostics
    return schema, list(schema.warnings)


def _as_shown(path: Path) -> Path:
    here = Path.cwd()
    return path.relative_to(here) if path.is_relative_to(here) else path
