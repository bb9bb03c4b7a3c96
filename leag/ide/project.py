"""The settings and the schema that hold for a file. A file that is open counts as the editor has it."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from leag.base.diagnostics import Diagnostic, LeagError, Source
from leag.base.files import decode, read_file
from leag.project.config import FILE_NAME, Config, ConfigError, find_config
from leag.project.inputs import is_schema
from leag.project.schema_files import AnySchema, parse_schema
from leag.schema.language.rules import Rules
from leag.schema.schema import Schema


@dataclass(frozen=True, slots=True)
class Setting:
    """`problems` are the errors in leag.toml or in the schema, which then does not count."""

    config: Config = field(default_factory=Config)
    schema_path: Path | None = None
    schema: AnySchema | None = None
    problems: tuple[Diagnostic, ...] = ()

    @property
    def rules(self) -> Rules | None:
        return self.schema.rules if isinstance(self.schema, Schema) else None


class Project:
    """`unsaved` gives the text of a file if it is open."""

    def __init__(self, unsaved: Callable[[Path], str | None]) -> None:
        self._unsaved = unsaved
        self._schemas: dict[Path, tuple[str, AnySchema | None, tuple[Diagnostic, ...]]] = {}

    def source(self, path: Path) -> Source:
        """Raises OSError or LeagError if the file cannot be read."""
        text = self._unsaved(path)
        return decode(read_file(path), str(path), advice="")[0] if text is None else Source(str(path), text)

    def setting(self, path: Path | None) -> Setting:
        """Two settings are equal as long as nothing that they come from has changed."""
        if path is None:
            return Setting()
        try:
            config = find_config(path.parent)
            schema_path = None if is_schema(path.name) else config.schema_for(path)
        except ConfigError as error:
            return Setting(problems=tuple(error.diagnostics))
        except OSError as error:
            return Setting(problems=(_unreadable(path.parent / FILE_NAME, error),))
        if schema_path is None:
            return Setting(config)
        schema_path = real_path(schema_path)
        try:
            return Setting(config, schema_path, *self._schema(schema_path))
        except LeagError as error:
            return Setting(config, schema_path, None, tuple(error.diagnostics))
        except OSError as error:
            return Setting(config, schema_path, None, (_unreadable(schema_path, error),))

    def _schema(self, path: Path) -> tuple[AnySchema | None, tuple[Diagnostic, ...]]:
        source = self.source(path)
        if path not in self._schemas or self._schemas[path][0] != source.text:
            try:
                schema = parse_schema(source)
                self._schemas[path] = source.text, schema, ()
            except LeagError as error:
                errors = tuple(found for found in error.diagnostics if found.severity == "error")
                self._schemas[path] = source.text, None, errors
        return self._schemas[path][1:]


def _unreadable(path: Path, error: OSError) -> Diagnostic:
    message = f"the file cannot be opened: {error.strerror}"
    return Diagnostic(Source(str(error.filename or path), ""), 0, 0, "error", "missing-file", message)


def real_path(path: Path) -> Path:
    """Unlike `Path.resolve`, this does not fail on a loop of links."""
    return Path(os.path.realpath(path))


def files_under(folder: Path, *suffixes: str) -> Iterator[Path]:
    """Such files in a folder and below it. Hidden files, such as editors' locks, are passed over."""
    for above, folders, names in os.walk(folder):
        folders[:] = (name for name in folders if not name.startswith(".") and name != "node_modules")
        for name in names:
            if name.lower().endswith(suffixes) and not name.startswith(".") and Path(above, name).is_file():
                yield real_path(Path(above, name))
