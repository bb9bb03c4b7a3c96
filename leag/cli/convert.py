"""`leag convert`."""

import os
import sys
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import click

from leag.cli.corpora import Run, jobs_option
from leag.cli.inputs import ANY_PATH, STANDARD, Input, listed, open_input, reading_options
from leag.cli.outputs import Destination, destination, output_options
from leag.cli.schemas import schema_for, schema_option
from leag.cli.terminal import DONE, FAULTY, complain, counted, show_diagnostics
from leag.corpus import EmptyFolderError, Slot, find_documents, output_slots
from leag.diagnostics import Diagnostic, LeagError, has_errors
from leag.formats import EAF, FORMATS, LEAG, Format
from leag.formats.options import Media, ReadOptions, WriteOptions
from leag.model.document import Document
from leag.names import did_you_mean, spell


@click.command()
@click.argument("paths", metavar="PATH…", type=ANY_PATH, nargs=-1, required=True)
@click.option(
    "-o",
    "--output",
    metavar="OUT",
    type=ANY_PATH,
    help="The file to write, or the folder for several. With --to, the default is standard output.",
)
@output_options
@click.option("--strict", is_flag=True, help="Write nothing for a document that has a warning.")
@click.option(
    "--only",
    metavar="NAMES",
    multiple=True,
    help="Take just these annotations, with their fathers: names, tiers or #colours, parted by commas.",
)
@click.option("--without", metavar="NAMES", multiple=True, help="Leave these annotations out.")
@click.option(
    "--media", metavar="FILE", type=ANY_PATH, multiple=True, help="To ELAN: the recording. May be repeated."
)
@schema_option
@jobs_option
@reading_options
def convert(
    paths: tuple[str, ...],
    output: str | None,
    to_format: str | None,
    force: bool,
    strict: bool,
    only: tuple[str, ...],
    without: tuple[str, ...],
    media: tuple[str, ...],
    schema: Path | None,
    jobs: int | None,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Convert a document, or the documents under folders, to another format with nothing lost.

    An ELAN file gets the closed vocabularies of the document's schema.
    """
    if output is None and to_format is None:
        raise click.UsageError("say where the result goes, as in -o OUT.leag, -o OUT.eaf or --to leag")
    output = output or STANDARD
    is_corpus = len(paths) > 1 or any(map(os.path.isdir, (*paths, output))) or output.endswith(("/", os.sep))
    job = _Job(from_format, options, to_format, force, strict, only, without, media, schema, is_corpus)
    if is_corpus:
        return _convert_corpus(job, paths, output, jobs)
    outcome = job((paths[0], output))
    _tell(outcome, "")
    return DONE if outcome.is_written else FAULTY


@dataclass(frozen=True, slots=True)
class _Outcome:
    warnings: list[Diagnostic]
    is_written: bool
    left_out: Counter[str] | None = None
    unknown_names: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class _Job:
    """Converts one file, perhaps in another process."""

    from_format: str | None
    options: ReadOptions
    to_format: str | None
    force: bool
    strict: bool
    only: tuple[str, ...]
    without: tuple[str, ...]
    media: tuple[str, ...]
    schema: Path | None
    in_corpus: bool

    def __call__(self, item: tuple[str, str | Slot]) -> _Outcome:
        name, output = item
        source = open_input(name, self.from_format)
        out_name = output if isinstance(output, str) else str(output.path)
        target = destination(out_name, self.to_format, [name], force=self.force)
        if (self.media or self.schema) and target.format is not EAF:
            raise click.UsageError("--media and --schema are for writing ELAN files")
        document, warnings = source.load(self.options, lenient=self.in_corpus)
        left_out, unknown = self._subset(document, target.format) if self.only or self.without else (None, [])
        result = target.format.write(document, self._write_options(source, target))
        warnings += source.config.wanted(result.warnings)
        if self.strict and warnings:
            return _Outcome(warnings, is_written=False)
        if isinstance(output, Slot):
            target = destination(str(output.place(result.beside)), self.to_format, [name], force=self.force)
            target.folder.mkdir(parents=True, exist_ok=True)
        target.write(result, document.origins.file_names)
        return _Outcome(warnings, True, left_out, unknown)

    def _write_options(self, source: Input, target: Destination) -> WriteOptions:
        config, schema = source.config, None
        if target.format is EAF:
            schema, found = schema_for(source, self.schema)
            if has_errors(found):
                raise LeagError(found)
        return WriteOptions(
            (target.path or source.path or Path("document")).name,
            tuple(Media.named(recording, target.folder) for recording in self.media),
            config.folia_names,
            getattr(schema, "values", None),
        )

    def _subset(self, document: Document, target: Format) -> tuple[Counter[str], list[str]]:
        from leag.model.subset import Names
        from leag.subsets import known_names, take_subset

        known = known_names(document)
        only, without = (
            [name for given in option for name in ([given] if given in known else listed([given]))]
            for option in (self.only, self.without)
        )
        unknown = Names([*only, *without]).unused(known)
        if unknown and not self.in_corpus:
            guess = did_you_mean(unknown[0], known) or f". It has {', '.join(sorted(known)[:40]) or 'none'}"
            raise click.UsageError(f"the document has nothing called `{unknown[0]}`{guess}")
        return take_subset(document, only, without, keep_tiers=target is LEAG), unknown


def _tell(outcome: _Outcome, prefix: str) -> None:
    show_diagnostics(outcome.warnings, sys.stderr)
    if not outcome.is_written:
        complain(f"{prefix}nothing is written, because of --strict")
    if outcome.left_out is not None:
        account = ", ".join(f"{spell(name)} ({count})" for name, count in outcome.left_out.most_common())
        complain(f"{prefix}left out {account or 'nothing'}")


def _convert_corpus(job: _Job, paths: tuple[str, ...], output: str, jobs: int | None) -> int:
    if job.to_format is None or STANDARD in (*paths, output) or os.path.isfile(output):
        raise click.UsageError("several documents go from files into a folder: --to FORMAT -o FOLDER")
    target, folder = FORMATS[job.to_format], Path(output)
    wanted = [FORMATS[job.from_format]] if job.from_format else list(FORMATS.values())
    # Converting in place, the results of an earlier run lie among the inputs.
    if any(os.path.isdir(path) and Path(path).resolve() == folder.resolve() for path in paths):
        wanted = [known for known in wanted if known is not target]
    try:
        documents = find_documents(paths, wanted, skip=folder)
    except EmptyFolderError as error:
        raise click.UsageError(str(error)) from None
    slots = output_slots(documents, folder, target)
    items = [(found.name, (found.name, slot)) for found, slot in zip(documents, slots, strict=True)]
    run, unknown = Run(job, items, jobs), None
    for name, outcome in run:
        _tell(outcome, f"{name}: ")
        unknown = set(outcome.unknown_names) if unknown is None else unknown & set(outcome.unknown_names)
        if not outcome.is_written:
            run.failed.append(name)
            run.status = max(run.status, FAULTY)
    for name in sorted(unknown or ()):
        complain(f"no document has anything called `{name}`")
    done = len(items) - len(run.failed)
    summary = f"Converted {done} of {counted(len(items), 'file')} into {output}."
    print(summary + (f" Not converted: {', '.join(run.failed)}" if run.failed else ""), file=sys.stderr)
    return run.status
