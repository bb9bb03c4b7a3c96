"""The commands that editors bind to keys. Their names and their arguments are public."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from leag.base.runtime import bulk_work
from leag.ide import manual
from leag.ide.actions import annotating, linking, removing
from leag.ide.describing import title
from leag.ide.index import Refusal
from leag.ide.tables import moving, starting
from leag.markup.bindings import Binding

from .documents import Document, Snapshot
from .fixes import FIX_ALL_TITLE, corrections_at, fix_title, fixes_in, safe_edits
from .protocol import failure
from .server import Server

_MOST_TARGETS = 500

_Edits = list[types.TextEdit]


# Each command takes one JSON object, which has the fields of one of these classes.


@dataclass
class InDocument:
    uri: str


@dataclass
class AtPosition(InDocument):
    position: types.Position


@dataclass
class InRange(InDocument):
    range: types.Range


@dataclass
class Link(AtPosition):
    target: types.Position
    name: str


@dataclass
class NewTable(AtPosition):
    name: str


@dataclass
class Step(AtPosition):
    backwards: bool = False


@dataclass
class ChosenFix(InRange):
    title: str


def register(server: Server) -> None:
    server.command("leag.removeAnnotation")(_remove)
    server.command("leag.linkTo")(_link)
    server.command("leag.startTable")(_start_table)
    server.command("leag.nextCell")(_next_cell)
    server.command("leag.applyFix")(_apply_fix)
    server.command("leag.fixAll")(_fix_all)
    server.command("leag.explain")(_explain)
    server.command("leag.names")(_names)
    server.command("leag.linkTargets")(_link_targets)


def open_markup(server: Server, uri: str) -> Document:
    """The open document, unless it is a schema."""
    if (document := server.document(uri)).is_schema:
        raise Refusal("Annotations are made in a .leag file, and this is a schema.")
    return document


async def ask_to_edit(server: Server, uri: str, label: str, work: Callable[[], Awaitable[_Edits]]) -> bool:
    """Whether the editor has made the edits that `work` gives. If either refuses, the user is told why."""
    if not server.supports("workspace.applyEdit"):
        raise failure("This editor does not let a server edit a file.")
    try:
        edit = server.workspace_edit({uri: await work()})
    except Refusal as refusal:
        server.tell(str(refusal))
        return False
    try:
        answer: Any = await server.workspace_apply_edit_async(types.ApplyWorkspaceEditParams(edit, label))
    except JsonRpcException as error:
        answer = {"applied": False, "failureReason": error.message}
    if isinstance(answer, dict) and answer.get("applied") is False:
        reason = answer.get("failureReason") or "it gave no reason"
        server.tell(f"The editor did not make the edit: {reason}.")
        return False
    return True


async def _remove(server: Server, given: AtPosition) -> None:
    def edits(snapshot: Snapshot) -> _Edits:
        return snapshot.edits(removing.remove(snapshot.view.index, snapshot.offset(given.position)))

    await ask_to_edit(
        server, given.uri, "Remove annotation", lambda: server.whole(open_markup(server, given.uri), edits)
    )


async def _link(server: Server, given: Link) -> None:
    def edits(snapshot: Snapshot) -> _Edits:
        offsets = snapshot.offset(given.position), snapshot.offset(given.target)
        return snapshot.edits(linking.link(snapshot.view.vocabulary, *offsets, given.name))

    await ask_to_edit(server, given.uri, "Link", lambda: server.whole(open_markup(server, given.uri), edits))


async def _start_table(server: Server, given: NewTable) -> None:
    def edits(snapshot: Snapshot) -> _Edits:
        return snapshot.edits(
            starting.start_table(snapshot.view.vocabulary, snapshot.offset(given.position), given.name)
        )

    await ask_to_edit(
        server, given.uri, "Start table", lambda: server.whole(open_markup(server, given.uri), edits)
    )


async def _next_cell(server: Server, given: Step) -> dict[str, object] | None:
    """The editor makes the edits itself, so that it can place the cursor in the same step."""
    if (document := server.document(given.uri)).is_schema:
        return None
    with bulk_work():
        snapshot = document.near(given.position)
        move = moving.move(snapshot.view.index, snapshot.offset(given.position), backwards=given.backwards)
    if move is None:
        return None
    abridgement = snapshot.view.abridgement
    origin, _ = abridgement.outward(move.origin, move.origin)
    after = snapshot.text.edited(map(abridgement.edit, move.edits))
    edits = [{"range": edit.range, "newText": edit.new_text} for edit in snapshot.edits(move.edits)]
    return {"edits": edits, "cell": after.range(origin + move.start, origin + move.end)}


async def _apply_fix(server: Server, given: ChosenFix) -> None:
    async def edits() -> _Edits:
        document = server.document(given.uri)
        span = document.text.offsets(given.range)
        for found, fix in fixes_in(document, given.range):
            if (found.start, found.end) == span and fix_title(fix) == given.title:
                return document.text.edits(fix.edits)
        for fix in corrections_at(document, given.range.start):
            if fix_title(fix) == given.title:
                return document.text.edits(fix.edits)
        raise Refusal("The text has changed, and this fix no longer applies.")

    await ask_to_edit(server, given.uri, given.title, edits)


async def _fix_all(server: Server, given: InDocument) -> None:
    async def edits() -> _Edits:
        if found := await safe_edits(server, server.document(given.uri)):
            return found
        raise Refusal("There is no safe fix to make.")

    await ask_to_edit(server, given.uri, FIX_ALL_TITLE, edits)


async def _explain(server: Server, given: AtPosition) -> dict[str, object] | None:
    """The manual's line about the diagnostic at a position, or else about the first on that line."""
    document = server.document(given.uri)
    text, line = document.text, given.position.line
    offset = text.offset(given.position)
    on_line = [one for one in document.diagnostics() if text.line(one.start) <= line <= text.line(one.end)]
    here = [one for one in on_line if one.start <= offset <= one.end] or on_line
    entry = manual.entry_for(here[0].code) if here else None
    return {"path": str(entry.page), "line": entry.line} if entry else None


async def _names(server: Server, given: InRange) -> dict[str, list[str]]:
    if (document := server.document(given.uri)).is_schema:
        return {"elements": [], "links": []}
    with bulk_work():
        snapshot = document.near(given.range.start, given.range.end)
        vocabulary, (start, end) = snapshot.view.vocabulary, snapshot.offsets(given.range)
        return {
            "elements": annotating.element_names(vocabulary, start, end),
            "links": linking.link_names(vocabulary, start),
        }


async def _link_targets(server: Server, given: AtPosition) -> list[dict[str, Any]]:
    def targets(snapshot: Snapshot) -> list[dict[str, Any]]:
        found = linking.link_targets(snapshot.view.vocabulary, snapshot.offset(given.position), _MOST_TARGETS)
        return [as_target(snapshot, binding) for binding in found]

    document = server.document(given.uri)
    return [] if document.is_schema else await server.whole(document, targets)


def as_target(snapshot: Snapshot, binding: Binding) -> dict[str, Any]:
    place = snapshot.range(binding.opening.start, binding.opening.start).start
    detail = f"{title(binding)}, line {place.line + 1}"
    return {"label": snapshot.view.index.excerpt(binding, 40), "detail": detail, "position": place}
