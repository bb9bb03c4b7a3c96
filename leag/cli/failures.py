"""The one place where an exception becomes a message and an exit status."""

import errno
import gc
import os
import sys
from typing import NamedTuple

from leag.base.diagnostics import CallError, Diagnostic, LeagError
from leag.base.memory import is_lack_of_memory
from leag.cli.terminal import complain, show_diagnostics
from leag.project.config import ConfigError

DONE, FAULTY, WRONG_CALL = 0, 1, 2


class CommandFailure(NamedTuple):
    status: int
    message: str = ""
    diagnostics: tuple[Diagnostic, ...] = ()

    def show(self) -> None:
        show_diagnostics(self.diagnostics, sys.stderr)
        if self.message:
            complain(self.message)


def failure_of(error: Exception, prefix: str = "") -> CommandFailure:
    """`prefix` names the file in hand, for an error that does not."""
    if isinstance(error, LeagError):
        return CommandFailure(
            WRONG_CALL if isinstance(error, ConfigError) else FAULTY, "", tuple(error.diagnostics)
        )
    if isinstance(error, CallError):
        return CommandFailure(WRONG_CALL, str(error))
    if is_lack_of_memory(error):
        _release(error)
        return CommandFailure(FAULTY, f"{prefix}there is not enough memory for this")
    if isinstance(error, OSError):
        cause = error.strerror or str(error)
        return CommandFailure(WRONG_CALL, f"{error.filename}: {cause}" if error.filename else cause)
    if os.environ.get("LEAG_DEBUG"):
        raise error
    return CommandFailure(
        FAULTY, f"{prefix}this is a fault in leag, not in your file: {error!r}. LEAG_DEBUG=1 shows where"
    )


def _release(error: BaseException) -> None:
    """The traceback holds the document, whose memory is needed for the message and for the next file."""
    error.__traceback__ = error.__context__ = error.__cause__ = None
    gc.collect()


def is_closed_pipe(error: Exception) -> bool:
    """Windows reports one as an invalid argument."""
    if sys.platform == "win32" and isinstance(error, OSError) and error.errno == errno.EINVAL:
        return error.filename is None
    return isinstance(error, BrokenPipeError)
