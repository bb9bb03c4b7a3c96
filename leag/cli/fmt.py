"""`leag fmt`."""

import sys

import click

from leag.cli.inputs import encoding_option, expand_folders, open_input
from leag.cli.terminal import DONE, FAULTY, WRONG_CALL, complain, describe, printable, show_diagnostics
from leag.diagnostics import LeagError, has_errors
from leag.files import decode
from leag.formats import LEAG


@click.command()
@click.argument("paths", metavar="PATH…", nargs=-1, required=True)
@click.option(
    "--check",
    "only_check",
    is_flag=True,
    help="Change nothing; list the files that would change, and fail if any.",
)
@click.option("--expand", is_flag=True, help="Write the published long forms.")
@click.option("--compact", is_flag=True, help="Write the shorthands.")
@encoding_option
def fmt(paths: tuple[str, ...], only_check: bool, expand: bool, compact: bool, encoding: str | None) -> int:
    """Spell the tags of LeAG files canonically, in place. Text, lines and graph stay as they are."""
    if expand and compact:
        raise click.UsageError("choose one of --expand and --compact")
    status = DONE
    for name in expand_folders(paths, [LEAG]):
        try:
            if _format(name, encoding, only_check=only_check, expand=expand, compact=compact) and only_check:
                print(f"{printable(name)} would be reformatted")
                status = max(status, FAULTY)
        except LeagError as error:
            show_diagnostics(error.diagnostics, sys.stderr)
            complain(f"{name} has errors, and is left as it is")
            status = max(status, FAULTY)
        except (OSError, click.UsageError) as error:
            if isinstance(error, BrokenPipeError):
                raise
            complain(describe(error) if isinstance(error, OSError) else error.message)
            status = WRONG_CALL
    return status


def _format(name: str, encoding: str | None, *, only_check: bool, expand: bool, compact: bool) -> bool:
    """Returns whether the formatted text differs."""
    from leag.markup.formatter import format_markup
    from leag.markup.reader import read_markup

    source = open_input(name, None)
    if source.format is not LEAG:
        raise click.UsageError(f"{name} is not LeAG. `leag convert` makes LeAG of it")
    markup, saved = decode(source.data, source.name, encoding)
    reading = read_markup(markup)
    if has_errors(reading.diagnostics):
        raise LeagError(found for found in reading.diagnostics if found.severity == "error")
    result = format_markup(reading, "expand" if expand else "compact" if compact else "keep")
    if not only_check and (result != markup.text or source.path is None):
        source.replace(saved.encode(result) if source.path else result.encode())
    return result != markup.text
