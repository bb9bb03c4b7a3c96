"""The arguments and options that several commands share."""

from collections.abc import Callable
from functools import wraps

import click

from leag.cli.format_options import Command, format_options
from leag.cli.paths import ANY_PATH, EXISTING_FILE, expand_wildcards
from leag.formats.registry import FORMATS, read_options, titles, write_options
from leag.formats.shared.options import Given, ReadOptions
from leag.project.cluster import Cluster

STANDARD = "-"
WITH_VOCABULARIES = titles(known for known in FORMATS.values() if known.has_vocabularies)
_FORMAT = click.Choice(list(FORMATS), case_sensitive=False)


def _known_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> str | None:
    try:
        b"\xe9a".decode(name or "utf-8", "replace")
    except (LookupError, ValueError):
        raise click.BadParameter(
            f"`{name}` is not an encoding. Try one such as latin-1, cp1252 or utf-16"
        ) from None
    return name


def _share(_context: click.Context, _option: click.Parameter, share: float) -> float:
    if not 0 <= share <= 1:
        raise click.BadParameter("give a share from 0 to 1, such as 0.6")
    return share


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
no_tables_option = click.option(
    "--no-tables", is_flag=True, help="To LeAG: write tags alone, with no tables."
)
encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The input's encoding, if it is not UTF-8 and has no byte-order mark.",
)
overlap_option = click.option(
    "--overlap",
    metavar="SHARE",
    type=float,
    callback=_share,
    default=1.0,
    help="Match two annotators' annotations if they share this much of the text or time that they cover, "
    "such as 0.6. The default, 1, is exact.",
)
schema_option = click.option(
    "--schema",
    metavar="SCHEMA",
    type=EXISTING_FILE,
    help="The schema: a .seag file, or a plain graph in a .json file.",
)


def jobs_option(command: Command) -> Command:
    """Adds `--jobs` and `--scheduler`. The command gets the one that was given as `jobs`."""

    @click.option(
        "-j",
        "--jobs",
        type=click.IntRange(1),
        metavar="N",
        help="How many files to work on at once. The default is one for each core.",
    )
    @click.option("--scheduler", metavar="ADDRESS", help="Have the Dask cluster at this address do the work.")
    @wraps(command)
    def with_jobs(*, jobs: int | None, scheduler: str | None, **others: object) -> object:
        if scheduler is not None and jobs is not None:
            raise click.UsageError("--jobs is for this computer's cores, so it does not go with --scheduler")
        return command(jobs=jobs if scheduler is None else Cluster(scheduler), **others)

    return with_jobs


def output_option(
    text: str = "The file to write, in place of standard output.", default: str | None = STANDARD
) -> Callable[[Command], Command]:
    return click.option("-o", "--output", metavar="OUT", type=ANY_PATH, default=default, help=text)


def reading_options(command: Command) -> Command:
    """The options that say how to read a document. The command gets them as `from_format` and `options`."""

    @from_option
    @encoding_option
    @format_options(read_options(), "From", "for_reader")
    @wraps(command)
    def with_options(encoding: str | None, for_reader: Given, **others: object) -> object:
        return command(options=ReadOptions(encoding, for_reader), **others)

    return with_options


writing_options = format_options(write_options(), "To", "for_writer")
