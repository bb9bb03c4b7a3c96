"""LeAG: overlapping annotations as plain text. docs/api.md describes the names below, which are the
whole public API; every module under this package is internal."""

from leag.api import check, dump, dumps, load, loads, parse
from leag.diagnostics import Diagnostic, LeagError, LeagWarning
from leag.graph import Graph
from leag.model.document import Document, Link
from leag.model.parts import Comment, Element

__version__ = "0.1.0"

__all__ = [
    "Comment",
    "Diagnostic",
    "Document",
    "Element",
    "Graph",
    "LeagError",
    "LeagWarning",
    "Link",
    "check",
    "dump",
    "dumps",
    "load",
    "loads",
    "parse",
]
