"""`leag merge`."""

import sys
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import NamedTuple

import click

from leag.base.diagnostics import CallError
from leag.base.files import decode, read_file
from leag.cli.failures import DONE, FAULTY
from leag.cli.format_options import refuse_unsuited
from leag.cli.inputs import open_input, read_documents
from leag.cli.options import (
    WITH_VOCABULARIES,
    force_option,
    no_tables_option,
    output_option,
    reading_options,
    schema_option,
    to_option,
    writing_options,
)
from leag.cli.outputs import document_output, write_result
from leag.cli.paths import ANY_PATH, expand_wildcards
from leag.cli.terminal import complain, counted, show_diagnostics
from leag.comparing.merging import merge_documents
from leag.comparing.three_way.conflicts import as_warning
from leag.formats.format import Format
from leag.formats.registry import LEAG, find_format, write_options
from leag.formats.shared.options import Given, Output, ReadOptions
from leag.model.document import Document
from leag.project.conversion import compile_document
from leag.project.corpus import stem_of
from leag.project.inputs import Input
from leag.project.outputs import check_destination, save_document
from leag.project.schema_files import usable_schema
from leag.project.teamwork import Preference, TeamMerge, ThreeDocuments


@click.command()
@click.argument("names", metavar="A B…", type=ANY_PATH, nargs=-1, required=True, callback=expand_wildcards)
@click.option(
    "--base", metavar="BASE", type=ANY_PATH, help="The document that A and B were both edited from."
)
@click.option(
    "--prefer",
    type=click.Choice(["first", "second"]),
    help="With --base: settle each conflict as A has it, or B.",
)
@click.option(
    "--git",
    "git_path",
    metavar="PATH",
    type=ANY_PATH,
    help="With --base: the files are git's versions of PATH, which gives their format and settings.",
)
@output_option("The file to write, in any format, in place of standard output.")
@to_option
@force_option
@writing_options
@no_tables_option
@schema_option
@reading_options
def merge(
    names: tuple[str, ...],
    base: str | None,
    prefer: Preference | None,
    git_path: str | None,
    output: str,
    to_format: str | None,
    force: bool,
    for_writer: Given,
    no_tables: bool,
    schema: Path | None,
    from_format: str | None,
    options: ReadOptions,
) -> int:
    """Join documents of one text or one recording. What they share is kept once, and the rest is added.

    With --base, make both A's and B's changes to BASE, to the text too. A conflict gives the status 1, and
    stands between markers in LeAG.
    """
    all_names = _checked_names(names, base, prefer, git_path)
    if git_path:
        sources = _versions_of(git_path, all_names, from_format)
        to_format = to_format or sources[0].format.name
    else:
        sources = [open_input(name, from_format) for name in all_names]
    path, target = document_output(output, to_format)
    refuse_unsuited(for_writer, write_options(), [target], "writing")
    if schema and not target.has_vocabularies:
        raise CallError(f"--schema is for writing {WITH_VOCABULARIES} files")
    if path:
        check_destination(path, target, all_names, force=force)
    named = Path(git_path) if git_path else path
    result = _Result(path, named, target, sources[0], options, for_writer, schema, not no_tables, force)
    if base:
        return _merge_changes(sources, ("ours", "theirs") if git_path else names, prefer, result)
    documents = read_documents(options, *sources)
    inputs = _files_of(documents)
    whole, warnings = merge_documents(documents)
    show_diagnostics(sources[0].config.wanted(warnings), sys.stderr)
    result.save(result.compile(whole), inputs)
    return DONE


def _checked_names(
    names: tuple[str, ...], base: str | None, prefer: str | None, git_path: str | None
) -> list[str]:
    """All the inputs, with the base last."""
    if base:
        if len(names) != 2:
            raise CallError("with --base, name two documents")
        return [*names, base]
    if len(names) < 2:
        raise CallError("name two documents or more")
    if prefer or git_path:
        raise CallError(f"{'--prefer' if prefer else '--git'} needs --base")
    return list(names)


def _versions_of(git_path: str, names: list[str], from_format: str | None) -> list[Input]:
    """git names its temporary files at random, so all that goes by a name goes by that of the real file."""
    contents = [read_file(Path(name)) for name in names]
    known = find_format(git_path, from_format, contents[0])
    if known.has_several_files:
        raise CallError(f"git merges one file at a time, and a {known.title} document is several")
    labels = (f"{git_path} ({side})" for side in ("ours", "theirs", "base"))
    return [Input(label, Path(git_path), data, known) for label, data in zip(labels, contents, strict=True)]


class _Result(NamedTuple):
    """How the result is written. It goes to `path`, and will end up as the file `named`."""

    path: Path | None
    named: Path | None
    target: Format
    first: Input
    options: ReadOptions
    for_writer: Given
    schema: Path | None
    tables: bool
    force: bool

    def compile(self, document: Document) -> Output:
        schema = None
        if self.target.has_vocabularies:
            schema, _ = usable_schema(self.first, self.schema, self.options.encoding)
        named = self.named or Path("document")
        return compile_document(
            document, self.target, named, self.first.config, self.for_writer, schema, tables=self.tables
        )

    def encode(self, markup: str) -> Output:
        """A LeAG file keeps its encoding and its line breaks."""
        if self.first.format is not LEAG or self.path is None:
            return Output(markup.encode())
        return Output(decode(self.first.data, self.first.name, self.options.encoding)[1].encode(markup))

    def save(self, output: Output, inputs: list[str]) -> None:
        show_diagnostics(output.warnings, sys.stderr)
        if self.path is None:
            write_result(output.data, None)
            return
        for backup in save_document(output, self.target, self.path, inputs, force=self.force):
            complain(backup.message)


def _files_of(documents: list[Document]) -> list[str]:
    return [name for document in documents for name in document.origins.file_names]


def _merge_changes(
    sources: list[Input], labels: tuple[str, ...], prefer: Preference | None, result: _Result
) -> int:
    # Where both branches have added a file, git's base is empty, whatever the format.
    first, second, base = sources
    if not base.data:
        base = replace(base, format=LEAG)
    documents = read_documents(result.options, base, first, second)
    merged = TeamMerge(ThreeDocuments(*documents), labels, first.config)
    reports = [as_warning(conflict) if prefer else conflict.diagnostic for conflict in merged.conflicts]
    show_diagnostics([*reports, *merged.warnings], sys.stderr)
    is_settled = bool(prefer or not merged.conflicts)
    if result.target is LEAG:
        result.save(result.encode(merged.markup(prefer, tables=result.tables)), _files_of(documents))
    elif is_settled:
        result.save(result.compile(merged.document(prefer)), _files_of(documents))
    if is_settled:
        return DONE
    complain(f"{counted(len(merged.conflicts), 'conflict')}. {_way_to_finish(merged, result)}")
    return FAULTY


def _way_to_finish(merged: TeamMerge, result: _Result) -> str:
    """A format that has no place for conflicts is not written. LeAG with the conflicts goes beside it."""
    settle = "keep one side of each, by your editor's quick fix or by hand"
    if result.target is LEAG:
        return f"In {result.named or 'the result'}, {settle}"
    if result.named is None:
        return (
            "Nothing is written. With -o OUT, the result goes beside OUT as LeAG, where they can be settled"
        )
    stem = stem_of(result.named.name)
    names = (f"{stem}.conflicts{'' if number == 1 else number}{LEAG.suffixes[0]}" for number in count(1))
    # An earlier one may hold half of someone's decisions.
    beside = next(path for name in names if not (path := result.named.with_name(name)).exists())
    save_document(Output(merged.markup(None, tables=result.tables).encode()), LEAG, beside, (), force=False)
    finish = f"leag convert {_quoted(beside)} -o {_quoted(result.named)}"
    return f"{result.named} is not written. In {beside}, {settle}. Then run: {finish}"


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
