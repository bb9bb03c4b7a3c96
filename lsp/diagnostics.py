"""Diagnostics as the protocol has them."""

from functools import cache
from pathlib import Path

from lsprotocol import types

from leag.base.diagnostics import Diagnostic
from leag.ide import manual

from .documents import Document
from .server import Server
from .text import Text

_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}
_RELATED = "textDocument.publishDiagnostics.relatedInformation"


def _description(server: Server, code: str) -> types.CodeDescription | None:
    """Editors open a file's link as text, at the line that `#L12` names."""
    if not server.supports("textDocument.publishDiagnostics.codeDescriptionSupport"):
        return None
    return _link_to_manual(code)


@cache
def _link_to_manual(code: str) -> types.CodeDescription | None:
    entry = manual.entry_for(code)
    return types.CodeDescription(f"{entry.page.as_uri()}#L{entry.line}") if entry else None


def as_diagnostic(server: Server, document: Document, found: Diagnostic) -> types.Diagnostic:
    text = document.text
    related = [
        types.DiagnosticRelatedInformation(
            types.Location(document.uri, text.range(r.start, r.end)), r.message
        )
        for r in found.related
        if server.supports(_RELATED)
    ]
    return types.Diagnostic(
        text.range(found.start, found.end),
        found.message,
        _SEVERITIES[found.severity],
        found.code,
        _description(server, found.code),
        source="leag",
        related_information=related or None,
    )


def as_problem(server: Server, problem: Diagnostic) -> types.Diagnostic:
    """An error in a document's leag.toml or schema shows at the start of the document, and points there."""
    path, start = Path(problem.file), types.Position(0, 0)
    place = Text(problem.source.text, server.encoding).range(problem.start, problem.end)
    related = types.DiagnosticRelatedInformation(types.Location(server.uri_of(path), place), problem.message)
    line = f"line {problem.line}: " if problem.source.text else ""
    return types.Diagnostic(
        types.Range(start, start),
        f"{path.name} is not applied to this document: {line}{problem.message}",
        types.DiagnosticSeverity.Error,
        problem.code,
        _description(server, problem.code),
        source="leag",
        related_information=[related] if server.supports(_RELATED) else None,
    )
