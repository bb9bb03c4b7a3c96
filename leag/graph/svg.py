"""Has Graphviz draw a graph."""

import shutil
import subprocess

_PATIENCE = 60
"""Seconds. The time that Graphviz takes grows much faster than the graph, and nobody would wait for it."""


class GraphvizError(RuntimeError):
    """Graphviz is not installed, or could not draw a graph."""


def draw(dot: str) -> str:
    """The SVG of a graph in the DOT language."""
    program = shutil.which("dot")
    if program is None:
        raise GraphvizError(
            "SVG is drawn by Graphviz, and its program `dot` is not on PATH. Install it with "
            "`apt install graphviz`, `brew install graphviz` or `winget install graphviz`. "
            "The format `dot` needs no Graphviz"
        )
    try:
        done = subprocess.run([program, "-Tsvg"], input=dot.encode(), capture_output=True, timeout=_PATIENCE)
    except subprocess.TimeoutExpired:
        raise GraphvizError(
            f"the graph is too large for Graphviz to draw in {_PATIENCE} seconds. Draw a few sentences, or a "
            "few layers (`leag convert --only`), or see the whole document with `leag view`"
        ) from None
    if done.returncode:
        cause = (
            done.stderr.decode(errors="replace").strip()[-500:] or f"it ended with status {done.returncode}"
        )
        raise GraphvizError(f"Graphviz could not draw the graph: {cause}")
    return done.stdout.decode().replace("\r\n", "\n")
