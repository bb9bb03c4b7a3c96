"""LeAG: overlapping annotations as plain text. docs/reference/api.md describes the names below, which are the
whole public API; every module under this package is internal."""

from importlib import import_module
from typing import TYPE_CHECKING

from leag.api.documents import (
    add,
    check,
    dump,
    dumps,
    infer,
    load,
    load_schema,
    loads,
    loads_schema,
    parse,
    select,
)
from leag.api.teamwork import diff, merge
from leag.base.diagnostics import Diagnostic, LeagError, LeagWarning
from leag.model.document import Document, Link
from leag.model.parts import Comment, Element
from leag.version import __version__ as __version__

if TYPE_CHECKING:
    from leag.api.corpora import Outcome, convert_files, map_files
    from leag.api.counting import agree, table
    from leag.comparing.diffing import Change
    from leag.comparing.three_way.conflicts import Conflict
    from leag.graph import Graph
    from leag.project.teamwork import ConflictError
    from leag.schema.check.allowed import Allowed
    from leag.schema.graphs.plain import SchemaGraph, simulate
    from leag.schema.graphs.simulation import Simulation
    from leag.schema.schema import Schema
else:
    # These are imported when they are first named, so that `import leag` stays quick.
    _LATE = {
        "Allowed": "schema.check.allowed",
        "Change": "comparing.diffing",
        "Conflict": "comparing.three_way.conflicts",
        "ConflictError": "project.teamwork",
        "Graph": "graph",
        "Schema": "schema.schema",
        "SchemaGraph": "schema.graphs.plain",
        "Simulation": "schema.graphs.simulation",
        "simulate": "schema.graphs.plain",
        **dict.fromkeys(("agree", "table"), "api.counting"),
        **dict.fromkeys(("Outcome", "convert_files", "map_files"), "api.corpora"),
    }

    def __getattr__(name):
        if name not in _LATE:
            raise AttributeError(f"module 'leag' has no attribute {name!r}")
        return getattr(import_module(f"leag.{_LATE[name]}"), name)


__all__ = [
    "Allowed",
    "Change",
    "Comment",
    "Conflict",
    "ConflictError",
    "Diagnostic",
    "Document",
    "Element",
    "Graph",
    "LeagError",
    "LeagWarning",
    "Link",
    "Outcome",
    "Schema",
    "SchemaGraph",
    "Simulation",
    "add",
    "agree",
    "check",
    "convert_files",
    "diff",
    "dump",
    "dumps",
    "infer",
    "load",
    "load_schema",
    "loads",
    "loads_schema",
    "map_files",
    "merge",
    "parse",
    "select",
    "simulate",
    "table",
]
