"""The schemas that a command is given, or finds for its documents."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

from leag.checking import SCHEMA_SUFFIX, AnySchema, open_schema
from leag.cli.inputs import Input
from leag.config import FILE_NAME, Config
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


class Schemas:
    """Reads each schema once, and tells of its mistakes once."""

    def __init__(self, chosen: Path | None) -> None:
        self._chosen = chosen
        self._read: dict[Path, AnySchema | None] = {}
        self._checked: set[Path] = set()

    def note_as_checked(self, path: Path) -> None:
        self._checked.add(path.resolve())

    def for_document(self, source: Input, config: Config) -> tuple["AnySchema | None", list[Diagnostic]]:
        """The schema, unless there is none or it has errors, and what is new to say about it."""
        path = self._chosen or (config.schema_for(source.path) if source.path else None)
        if path is None:
            return None, []
        key, found = path.resolve(), []
        if key not in self._read:
            if not path.exists():
                raise click.UsageError(
                    f"{FILE_NAME} gives {source.name} the schema {path}, which does not exist"
                )
            try:
                self._read[key] = schema = open_schema(_as_shown(path))
                found = config.wanted(schema.warnings)
            except LeagError as error:
                self._read[key], found = None, error.diagnostics
        return self._read[key], [] if key in self._checked else found


def _as_shown(path: Path) -> Path:
    here = Path.cwd()
    return path.relative_to(here) if path.is_relative_to(here) else path
