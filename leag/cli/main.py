"""The entry point, and the one place where a failure becomes a message and an exit status."""

import io
import os
import signal
import sys
from importlib import import_module
from typing import NoReturn

import click

import leag
from leag.cli.terminal import DONE, FAULTY, WRONG_CALL, complain, describe, own_fault, show_diagnostics
from leag.config import ConfigError
from leag.diagnostics import LeagError
from leag.names import did_you_mean

_INTERRUPTED = 130
_MODULES = {
    "check": "check",
    "completion": "completion",
    "convert": "convert",
    "fmt": "fmt",
    "graph": "show",
    "infer": "infer",
    "lsp": "lsp",
    "merge": "merge",
    "simulate": "simulate",
    "table": "table",
    "text": "show",
    "view": "view",
}
"""Each command, and the module under leag.cli that has a function of its name."""


class _LateGroup(click.Group):
    """Imports only the command that is run, so that each starts quickly."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        found: click.Command = getattr(import_module(f"leag.cli.{_MODULES[cmd_name]}"), cmd_name)
        return found

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _MODULES and not args[0].startswith("-") and not ctx.resilient_parsing:
            ctx.fail(f"there is no command `{args[0]}`{did_you_mean(args[0], _MODULES)}")
        return super().resolve_command(ctx, args)


@click.group(
    cls=_LateGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(leag.__version__, "-V", "--version", prog_name="leag", message="%(prog)s %(version)s")
def command() -> None:
    """Write overlapping annotations as plain text, check them, and compile them to and from ELAN,
    FoLiA and GrAF.

    \b
      leag convert interview.eaf -o interview.leag
      leag check interview.leag
      leag convert interview.leag -o corrected.eaf

    A file's format comes from its name. `-` is standard input or output.
    """


def run(arguments: list[str] | None = None) -> int:
    try:
        status = command.main(arguments, prog_name="leag", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        return WRONG_CALL
    except (click.Abort, KeyboardInterrupt):
        return _INTERRUPTED
    except LeagError as error:
        show_diagnostics(error.diagnostics, sys.stderr)
        return WRONG_CALL if isinstance(error, ConfigError) else FAULTY
    except BrokenPipeError:
        # Whoever read the output has seen enough. Python would try to flush it again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return DONE
    except OSError as error:
        complain(describe(error))
        return WRONG_CALL
    except Exception as error:
        complain(own_fault(error))
        return FAULTY
    return status if isinstance(status, int) else DONE


def main() -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    # A request to end is met like Ctrl-C, so that no temporary file stays behind.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    sys.exit(run())
