"""Finds what compiling a document would say, by running a format's writer and throwing its output away."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from leag.base.diagnostics import Diagnostic, LeagError, in_source_order
from leag.formats.format import Format
from leag.formats.registry import FORMATS
from leag.formats.shared.report import one_by_one
from leag.model.document import Document
from leag.project.config import Config
from leag.project.conversion import compile_document
from leag.project.corpus import stem_of
from leag.project.schema_files import AnySchema

_QUOTED = re.compile("`[^`]*`")


def dry_run(
    document: Document, name: str, targets: Iterable[Format], config: Config, schema: AnySchema | None
) -> list[Diagnostic]:
    """The warnings and refusals of compiling the document of the file `name`, each at its own place."""
    found: list[Diagnostic] = []
    for target in targets:
        path = Path(stem_of(Path(name).name) + target.suffixes[0])
        try:
            found += one_by_one(compile_document(document, target, path, config, schema=schema).warnings)
        except LeagError as error:
            found += error.diagnostics
    return list(dict.fromkeys(found))


def with_compiled(found: Sequence[Diagnostic], compiled: Sequence[Diagnostic]) -> list[Diagnostic]:
    """The findings about a source and those of its dry run, with each mistake told once."""
    if not compiled:
        return list(found)
    return in_source_order([*found, *without_repeats(compiled, found)])


def without_repeats(compiled: Iterable[Diagnostic], found: Sequence[Diagnostic]) -> list[Diagnostic]:
    """Those findings of a dry run that are about other mistakes than the linter and the schema have found.

    The linter marks the same tag as a writer. A schema marks the value itself, which may stand lines below
    that tag, so its errors also cover the warnings on their line, and those that quote the same value.
    """
    tags: set[tuple[int, str]] = set()
    lines: set[tuple[int, str]] = set()
    values: set[tuple[str, str]] = set()
    for one in found:
        for code in _consequences(one):
            tags.add((one.start, code))
            if one.severity == "error":
                lines.add((one.line, code))
                values.add((_subject(one), code))

    def is_repeat(one: Diagnostic) -> bool:
        code = one.code
        return (one.start, code) in tags or (one.line, code) in lines or (_subject(one), code) in values

    return [one for one in compiled if not is_repeat(one)]


def _subject(found: Diagnostic) -> str:
    """The value that a message starts with, as in "`risng` is not a value of…", or else the whole message."""
    quoted = _QUOTED.match(found.message)
    return quoted[0] if quoted else found.message


def _consequences(found: Diagnostic) -> list[str]:
    """The codes under which writers tell of the same mistake as a finding of the linter or the schema."""
    codes = [code for known in FORMATS.values() for code in known.consequences.get(found.code, ())]
    return [found.code, *codes]
