"""The fixes that a document has, for code actions and commands alike."""

from functools import partial

from lsprotocol import types

from leag.base.diagnostics import Diagnostic, Fix
from leag.ide.actions import fixing
from leag.ide.tables import correcting

from .documents import Document
from .server import Server, require_same

FIX_ALL_TITLE = "Make all safe fixes"


def fixes_in(document: Document, span: types.Range) -> list[tuple[Diagnostic, Fix]]:
    start, end = document.text.offsets(span)
    here = (found for found in document.diagnostics() if found.start <= end and start <= found.end)
    return [(found, fix) for found in here for fix in (found.fix, *found.other_fixes) if fix]


def corrections_at(document: Document, position: types.Position) -> list[Fix]:
    """The fixes that make a word and its cells agree again. They belong to no one diagnostic."""
    if document.is_schema:
        return []
    snapshot = document.near(position)
    found = correcting.corrections(snapshot.view.index, snapshot.offset(position))
    return [snapshot.view.abridgement.fix(fix) for fix in found]


def fix_title(fix: Fix) -> str:
    return fix.title[0].upper() + fix.title[1:]


def has_safe_fixes(document: Document) -> bool:
    return any(found.fix and found.fix.safe for found in document.diagnostics())


async def safe_edits(server: Server, document: Document) -> list[types.TextEdit]:
    """Each round of fixes reads the whole file again, so this runs on the second thread."""
    text = document.text
    fix = fixing.fix_schema if document.is_schema else fixing.fix_document
    edits = await server.on_worker(partial(fix, document.source, document.setting))
    require_same(server.still_has(document, text))
    return text.edits(edits)
