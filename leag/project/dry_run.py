"""Finds what compiling a document would say, by running a format's writer and throwing its output away."""

from __future__ import annotations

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
    lines = {(one.line, code) for one in found if one.severity == "error" for code in _consequences(one)}
    tags = {(one.start, code) for one in found for code in _consequences(one)}
    # A schema marks the value itself, and a writer the tag that holds it, so those are compared by line.
    news = [
        one for one in compiled if (one.start, one.code) not in tags and (one.line, one.code) not in lines
    ]
    return in_source_order([*found, *news])


def _consequences(found: Diagnostic) -> list[str]:
    """The codes under which writers tell of the same mistake as a finding of the linter or the schema."""
    codes = [code for known in FORMATS.values() for code in known.consequences.get(found.code, ())]
    return [found.code, *codes]
