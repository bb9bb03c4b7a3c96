"""The arguments and options that several commands share."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from leag.cli.paths import ANY_PATH, EXISTING_FILE, expand_wildcards
from leag.formats.registry import FORMATS
from leag.formats.shared.options import ReadOptions

STANDARD = "-"
_FORMAT = click.Choice(list(FORMATS), case_sensitive=False)

_Command = Callable[..., Any]


def _known_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> str | None:
    try:
        b"\xe9a".decode(name or "utf-8", "replace")
    except (LookupError, ValueError):
        raise click.BadParameter(
            f"`{name}` is not an encoding. Try one such as latin-1, cp1252 or utf-16"
        ) from None
    return name


file_argument = click.argument("name", metavar="FILE", type=ANY_PATH)
paths_argument = click.argument(
    "paths", metavar="PATH…", type=ANY_PATH, nargs=-1, required=True, callback=expand_wildcards
)
from_option = click.option(
    "--from", "from_format", type=_FORMAT, help="The input's format, if its name does not tell."
)
to_option = click.option(
    "--to", "to_format", type=_FORMAT, help="The output's format, if its name does not tell."
)
force_option = click.option(
    "--force",
    is_flag=True,
    help="Replace an existing file that may hold someone's own work, and keep no backup.",
)
encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The input's encoding, if it is not UTF-8 and has no byte-order mark.",
)
schema_option = click.option(
    "--schema",
    metavar="S",
    type=EXISTING_FILE,
    help="The schema: a .seag file, or a plain graph in a .json file.",
)
jobs_option = click.option(
    "-j",
    "--jobs",
    type=click.IntRange(1),
    metavar="N",
    help="How many files to work on at once. The default is one for each core.",
)


def output_option(
    text: str = "The file to write, in place of standard output.", default: str | None = STANDARD
) -> Callable[[_Command], _Command]:
    return click.option("-o", "--output", metavar="OUT", type=ANY_PATH, default=default, help=text)


def reading_options(command: _Command) -> _Command:
    """The options that say how to read a document. The command gets them as `from_format` and `options`."""

    @from_option
    @encoding_option
    @click.option(
        "--text-tier",
        metavar="TIER",
        multiple=True,
        help="From ELAN: take the text from this tier. `tx` also means `tx@Ana`. May be repeated.",
    )
    @click.option("--keep-ids", is_flag=True, help="From ELAN: keep the annotations' ids.")
    @click.option(
        "--text", type=EXISTING_FILE, help="From a GrAF stand-off file with no header: its primary text."
    )
    @wraps(command)
    def with_options(
        encoding: str | None, text_tier: tuple[str, ...], keep_ids: bool, text: Path | None, **others: object
    ) -> object:
        return command(options=ReadOptions(encoding, text_tier, keep_ids, text), **others)

    return with_options
