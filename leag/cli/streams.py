"""Sets up the standard streams, so that no output is lost in silence."""

import io
import os
import sys


def prepare_streams() -> None:
    _stand_in_for_closed()
    if isinstance(sys.stdout, io.TextIOWrapper) and isinstance(sys.stdout.buffer, io.FileIO):
        # Under PYTHONUNBUFFERED, a write that the system cuts short is taken for done. A buffer goes on to
        # write the rest, and so meets the error.
        descriptor = io.FileIO(sys.stdout.fileno(), "w", closefd=False)
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(descriptor), "utf-8", line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def _stand_in_for_closed() -> None:
    """Python has None for a stream that was closed, as by `>&-`.

    Input and results then fail as on any bad file, since their stand-ins are open the wrong way round.
    """
    stand_ins = (("stdin", os.O_WRONLY, "r"), ("stdout", os.O_RDONLY, "w"), ("stderr", os.O_WRONLY, "w"))
    for name, access, mode in stand_ins:
        if getattr(sys, name) is None:
            setattr(sys, name, os.fdopen(os.open(os.devnull, access), mode, encoding="utf-8"))


def discard_output() -> None:
    """What waits in the buffer would be tried again at exit, and fail with a traceback."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
