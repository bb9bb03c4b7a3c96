"""The entry point: it finds the command, and sets up the process for it."""

import gc
import io
import os
import signal
import sys
from importlib import import_module
from typing import NoReturn

import click

from leag.base.memory import memory_watched
from leag.base.names import did_you_mean
from leag.cli.failures import DONE, WRONG_CALL, failure_of, is_closed_pipe
from leag.cli.format_options import with_formats_in_help
from leag.cli.streams import discard_output, prepare_streams
from leag.cli.terminal import masked
from leag.formats.registry import FORMATS, LEAG, titles
from leag.version import __version__

_INTERRUPTED = 130
_COMMANDS = {
    "add": "Annotate every word, sentence, line or match, in plain text too.",
    "agree": "Measure how far annotators agree.",
    "check": "Report every error and warning.",
    "completion": "Print a completion script for a shell.",
    "convert": f"Convert between {titles(FORMATS.values(), 'and')}.",
    "diff": "List what has changed between two documents or folders.",
    "fmt": "Spell tags and rules canonically, in place.",
    "graph": "Print the graph of a document or a schema.",
    "infer": "Write a schema that documents satisfy.",
    "lsp": "Run the language server, for an editor.",
    "merge": "Join documents, or two people's changes to one.",
    "simulate": "Test whether a schema's graph simulates a document's.",
    "table": "Print a row for each element, as CSV, TSV or JSON.",
    "text": "Print the primary text, without its annotations.",
    "view": "Make an HTML page to read and share.",
}
"""Each is a function in the module of its name under leag.cli.commands."""
_OTHER_FORMATS = titles((known for known in FORMATS.values() if known is not LEAG), "and")


class _LateGroup(click.Group):
    """Imports only the command that is run, so that each starts quickly."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        found: click.Command = getattr(import_module(f"leag.cli.commands.{cmd_name}"), cmd_name)
        found.short_help = _COMMANDS[cmd_name]
        return found

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _COMMANDS and not args[0].startswith("-") and not ctx.resilient_parsing:
            ctx.fail(f"there is no command `{args[0]}`{did_you_mean(args[0], _COMMANDS)}")
        return super().resolve_command(ctx, args)


@with_formats_in_help(_OTHER_FORMATS)
@click.group(
    cls=_LateGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, "-V", "--version", prog_name="leag", message="%(prog)s %(version)s")
def command() -> None:
    """Write overlapping annotations as plain text; check, compare and merge them; and convert them to and
    from {formats}.

    \b
      leag convert interview.eaf -o interview.leag
      leag check interview.leag
      leag convert interview.leag -o corrected.eaf
      leag diff interview.eaf corrected.eaf

    A file's format comes from its name. `-` is standard input or output.
    """


def run(arguments: list[str] | None = None) -> int:
    try:
        with memory_watched():
            status = command.main(
                arguments, prog_name="leag", standalone_mode=False, windows_expand_args=False
            )
        sys.stdout.flush()
    except click.ClickException as error:
        shown = io.StringIO()
        error.show(shown)
        sys.stderr.write(masked(shown.getvalue()))
        return WRONG_CALL
    except (click.Abort, KeyboardInterrupt):
        return _INTERRUPTED
    except Exception as error:
        if is_closed_pipe(error):
            # Whoever read the output has seen enough.
            discard_output()
            return DONE
        failure = failure_of(error)
        failure.show()
        return failure.status
    return status if isinstance(status, int) else DONE


def main() -> NoReturn:
    if sys.getfilesystemencoding() == "ascii" and not sys.flags.utf8_mode:
        # In a bare C locale Python could neither read nor open a name with an accent.
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    prepare_streams()
    # A request to end is met like Ctrl-C, so that no temporary file stays behind.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    status = run()
    try:
        sys.stdout.flush()
    except OSError:
        # A full disk has been reported.
        discard_output()
    # The process ends, so searching its documents for cycles to free would be time lost.
    gc.freeze()
    sys.exit(status)
