"""Diagnostics as the protocol has them."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from lsprotocol import types

from leag.diagnostics import Diagnostic

from .documents import Document
from .text import Text

if TYPE_CHECKING:
    from .server import Server

_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


def as_diagnostic(document: Document, found: Diagnostic) -> types.Diagnostic:
    text = document.text
    related = [
        types.DiagnosticRelatedInformation(
            types.Location(document.uri, text.range(r.start, r.end)), r.message
        )
        for r in found.related
    ]
    return types.Diagnostic(
        text.range(found.start, found.end),
        found.message,
        _SEVERITIES[found.severity],
        found.code,
        source="leag",
        related_information=related or None,
    )


def as_problem(server: Server, problem: Diagnostic) -> types.Diagnostic:
    """An error in a document's leag.toml or schema shows at the start of the document, and points there."""
    path, start = Path(problem.file), types.Position(0, 0)
    place = Text(problem.source.text, server.encoding).range(problem.start, problem.end)
    return types.Diagnostic(
        types.Range(start, start),
        f"{path.name} is not applied to this document: {problem.message}",
        types.DiagnosticSeverity.Error,
        problem.code,
        source="leag",
        related_information=[
            types.DiagnosticRelatedInformation(
                types.Location(path.absolute().as_uri(), place), problem.message
            )
        ],
    )
