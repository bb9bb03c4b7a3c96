"""A file that is to be read, with its format and its project's settings."""

import os
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from leag.base.diagnostics import CallError, Diagnostic
from leag.base.files import read_file
from leag.formats.format import Format
from leag.formats.registry import find_format
from leag.formats.shared.options import ReadOptions
from leag.model.document import Document
from leag.project.config import Config, find_config


class _SchemaFiles(Format):
    """Stands beside the formats of documents where a command takes schemas too. It is not registered."""

    name = "seag"
    title = "SeAG"
    suffixes = (".seag",)


SCHEMA_FILES = _SchemaFiles()


def is_schema(name: str) -> bool:
    return name.lower().endswith(SCHEMA_FILES.suffixes)


@dataclass(frozen=True)
class Input:
    """`path` is None for standard input."""

    name: str
    path: Path | None
    data: bytes
    format: Format

    @cached_property
    def config(self) -> Config:
        return find_config(self.path.parent if self.path else Path())

    def load(self, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        """The document and the warnings about it. Options that are meant for other formats pass."""
        if self.format is SCHEMA_FILES:
            raise CallError(f"{self.name} is a schema, not a document")
        document, found = self.format.read(self.data, self.name, options)
        return document, self.config.wanted(found) if found else found


def open_file(path: str | os.PathLike[str], named_format: str | None) -> Input:
    name, data = os.fspath(path), read_file(Path(path))
    return Input(
        name, Path(name), data, SCHEMA_FILES if is_schema(name) else find_format(name, named_format, data)
    )
