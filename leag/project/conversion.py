"""Converts one document, for the command and for scripts alike."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from leag.base.diagnostics import CallError, Diagnostic
from leag.base.names import did_you_mean
from leag.formats.registry import EAF, LEAG, Format, namings_for
from leag.formats.shared.options import Media, Output, ReadOptions, WriteOptions
from leag.model.document import Document
from leag.project.backups import Backup
from leag.project.config import Config
from leag.project.corpus import Slot
from leag.project.inputs import Input
from leag.project.outputs import check_destination, save_document
from leag.project.schema_files import AnySchema, ChosenSchema, usable_schema


def compile_document(
    document: Document,
    target: Format,
    path: Path,
    config: Config,
    media: Sequence[str] = (),
    schema: AnySchema | None = None,
    *,
    tables: bool = True,
) -> Output:
    """The document as it would be written to `path`, with the warnings that the project wants."""
    recordings = tuple(Media.named(name, path.parent) for name in media)
    options = WriteOptions(
        path.name,
        recordings,
        config.settings.get(target.name, {}),
        getattr(schema, "values", None),
        tables,
        () if target is LEAG else namings_for(document, config.roles, config.settings),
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
    media: tuple[str, ...] = ()
    schema: ChosenSchema = None
    tables: bool = True

    def run(self, source: Input, place: Path | Slot | None) -> Converted:
        """With no place the result is handed back. A slot is a place in a corpus."""
        path = place.path if isinstance(place, Slot) else place
        if path:
            check_destination(path, self.target, [source.name], force=self.force)
        document, warnings = source.load(self.options)
        result = Converted(warnings)
        if self.only or self.without:
            self._take_subset(document, result, needs_all_names=not isinstance(place, Slot))
        schema = usable_schema(source, self.schema, self.options.encoding)[0] if self.target is EAF else None
        named = path or Path(source.path.name if source.path else "document")
        output = compile_document(
            document, self.target, named, source.config, self.media, schema, tables=self.tables
        )
        result.warnings += output.warnings
        if self.strict and result.warnings:
            return result
        if isinstance(place, Slot):
            path = place.place(output.beside)
            path.parent.mkdir(parents=True, exist_ok=True)
        if path:
            result.backups = save_document(output, path, document.origins.file_names, force=self.force)
        result.path, result.data = path, None if path else output.data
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
