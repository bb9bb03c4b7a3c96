"""Converts one document, for the command and for scripts alike."""

from __future__ import annotations

import gc
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from leag.base.diagnostics import CallError, Diagnostic
from leag.base.names import did_you_mean
from leag.formats.format import Format
from leag.formats.registry import LEAG, namings_for
from leag.formats.shared.options import Given, Output, ReadOptions, WriteOptions
from leag.model.document import Document
from leag.project.backups import Backup
from leag.project.config import Config
from leag.project.corpus import CorpusSlot
from leag.project.inputs import Input
from leag.project.outputs import check_destination, save_document
from leag.project.schema_files import AnySchema, ChosenSchema, usable_schema


def compile_document(
    document: Document,
    target: Format,
    path: Path,
    config: Config,
    given: Given | None = None,
    schema: AnySchema | None = None,
    *,
    tables: bool = True,
) -> Output:
    """The document as it would be written to `path`, with the warnings that the project wants.

    `given` has the values of the format's own options.
    """
    options = WriteOptions(
        file_name=path.name,
        folder=path.parent,
        given=given or {},
        settings=config.settings.get(target.name, {}),
        values_of=getattr(schema, "values", None),
        tables=tables,
        namings=() if target is LEAG else namings_for(document, config.roles, config.settings),
    )
    output = target.write(document, options)
    return Output(output.data, config.wanted(output.warnings), output.beside)


@dataclass(slots=True)
class Converted:
    """The result is in the file `path`, or in `data`, or in neither if a warning stopped it."""

    warnings: list[Diagnostic]
    path: Path | None = None
    data: bytes | None = None
    left_out: Counter[str] | None = None
    unknown_names: list[str] = field(default_factory=list)
    backups: list[Backup] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Conversion:
    """The fields are the options of `leag convert`. It can be sent to another process."""

    target: Format
    options: ReadOptions
    force: bool = False
    strict: bool = False
    only: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    for_writer: Given = field(default_factory=dict)
    schema: ChosenSchema = None
    tables: bool = True

    def run(self, source: Input, place: Path | CorpusSlot | None) -> Converted:
        """With no place the result is handed back. A slot is a place in a corpus."""
        path = place.path if isinstance(place, CorpusSlot) else place
        if path:
            check_destination(path, self.target, [source.name], force=self.force)
        document, warnings = source.load(self.options)
        gc.collect(0)  # What the reader has left makes room for the writer, even if the collector is paused.
        result = Converted(warnings)
        if self.only or self.without:
            self._take_subset(document, result, needs_all_names=not isinstance(place, CorpusSlot))
        schema = None
        if self.target.has_vocabularies:
            schema, _ = usable_schema(source, self.schema, self.options.encoding)
        named = path or Path(source.path.name if source.path else "document")
        output = compile_document(
            document, self.target, named, source.config, self.for_writer, schema, tables=self.tables
        )
        result.warnings += output.warnings
        if self.strict and result.warnings:
            return result
        if isinstance(place, CorpusSlot):
            path = place.place(output.beside, self.target)
            path.parent.mkdir(parents=True, exist_ok=True)
        if path:
            inputs = document.origins.file_names
            result.backups = save_document(output, self.target, path, inputs, force=self.force)
            result.path = path
        else:
            result.data = output.data
        return result

    def _take_subset(self, document: Document, result: Converted, *, needs_all_names: bool) -> None:
        from leag.selecting.names import Names, listed
        from leag.selecting.subsets import known_names, take_subset

        known = known_names(document)
        only, without = listed(self.only, known), listed(self.without, known)
        result.unknown_names = unknown = Names([*only, *without]).unused(known)
        if unknown and needs_all_names:
            guess = did_you_mean(unknown[0], known) or f". It has {', '.join(sorted(known)[:40]) or 'none'}"
            raise CallError(f"the document has nothing called `{unknown[0]}`{guess}")
        result.left_out = take_subset(document, only, without, keep_tiers=self.target is LEAG)
