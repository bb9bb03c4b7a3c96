"""`leag convert`."""

import sys
from pathlib import Path

import click

from leag.cli.inputs import (
    FORMAT_CHOICE,
    STANDARD,
    open_input,
    output_path,
    reading_options,
    write_output,
)
from leag.cli.terminal import DONE, FAULTY, complain, show_diagnostics
from leag.formats import EAF, GRAF, LEAG, UnknownFormatError, find_format, format_by_suffix
from leag.formats.options import Media, ReadOptions, WriteOptions
from leag.model.document import Document
from leag.names import did_you_mean, spell


@click.command()
@click.argument("name", metavar="IN")
@click.option(
    "-o", "--output", metavar="OUT", help="The file to write, or `-`, which is the default with --to."
)
@click.option("--to", "to_format", type=FORMAT_CHOICE, help="The output's format, if its name does not tell.")
@click.option("--force", is_flag=True, help="Replace an existing .leag file.")
@click.option("--strict", is_flag=True, help="Write nothing if there is a warning.")
@click.option(
    "--only",
    metavar="NAMES",
    multiple=True,
    help="Take just these annotations, with their fathers. NAMES are names, tiers or #colours, with commas.",
)
@click.option("--without", metavar="NAMES", multiple=True, help="Leave these annotations out.")
@reading_options
@click.option("--media", metavar="FILE", multiple=True, help="To ELAN: the recording. May be repeated.")
def convert(
    name: str,
    output: str | None,
    from_format: str | None,
    to_format: str | None,
    force: bool,
    strict: bool,
    only: tuple[str, ...],
    without: tuple[str, ...],
    options: ReadOptions,
    media: tuple[str, ...],
) -> int:
    """Convert a document from one format to another, with nothing lost."""
    if output is None and to_format is None:
        raise click.UsageError("say where the result goes: -o OUT.leag or -o OUT.eaf")
    output = output or STANDARD
    source = open_input(name, from_format)
    try:
        target = find_format(output, to_format)
    except UnknownFormatError as error:
        if output != STANDARD or source.format is LEAG:
            reason = "standard output has no name to tell its format" if output == STANDARD else error
            raise click.UsageError(f"{reason}. Name the format with --to") from None
        target = LEAG
    if media and target is not EAF:
        raise click.UsageError("--media is for writing ELAN files")
    path = output_path(output, source)
    if target is GRAF and path is None:
        raise click.UsageError("a GrAF document is several files, so name its header: -o OUT.hdr")
    if path and path.is_file() and LEAG in (target, format_by_suffix(output)) and not force:
        raise click.UsageError(f"{output} exists, and may hold someone's edits. Add --force to replace it")
    document, warnings = source.read(options)
    if only or without:
        _take_subset(document, only, without)
    recordings = tuple(Media.named(recording, path.parent if path else Path()) for recording in media)
    config = source.config
    result = target.write(
        document, WriteOptions(Path(name if path is None else path).name, recordings, config.folia_names)
    )
    found = config.wanted(result.warnings)
    show_diagnostics(found, sys.stderr)
    if strict and (warnings or found):
        complain("nothing is written, because of --strict")
        return FAULTY
    if path:
        result.save(path)
    else:
        write_output(result.data, None)
    return DONE


def _take_subset(document: Document, only: tuple[str, ...], without: tuple[str, ...]) -> None:
    from leag.model.subset import Names
    from leag.subsets import known_names, take_subset

    known = known_names(document)
    wanted, unwanted = (
        [
            name
            for given in option
            for name in ([given] if given in known else map(str.strip, given.split(",")))
        ]
        for option in (only, without)
    )
    for name in Names([*wanted, *unwanted]).unused(known):
        guess = did_you_mean(name, known) or f". It has {', '.join(sorted(known)[:40]) or 'no annotations'}"
        raise click.UsageError(f"the document has nothing called `{name}`{guess}")
    lost = take_subset(document, wanted, unwanted)
    complain("left out " + (", ".join(f"{spell(name)} ({n})" for name, n in lost.most_common()) or "nothing"))
