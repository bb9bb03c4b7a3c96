"""The commands that editors bind to keys. Their names and their arguments are public."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from leag.base.diagnostics import Diagnostic, Fix
from leag.base.runtime import bulk_work
from leag.ide.actions import annotating, linking, removing
from leag.ide.describing import title
from leag.ide.highlighting import markup_ranges
from leag.ide.index import Refusal
from leag.ide.tables import correcting, moving, starting
from leag.markup.bindings import Binding

from .documents import Document, Scene
from .protocol import failure
from .server import Server

_MOST_TARGETS = 500

_Edits = list[types.TextEdit]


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
class Annotation(InRange):
    name: str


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
    def markup(uri: str) -> Document:
        if (document := server.document(uri)).is_schema:
            raise Refusal("Annotations are made in a .leag file, and this is a schema.")
        return document

    async def apply(uri: str, label: str, work: Callable[[], Awaitable[_Edits]]) -> None:
        if not server.supports("workspace.applyEdit"):
            raise failure("This editor does not let a server edit a file.")
        try:
            edit = server.workspace_edit({uri: await work()})
        except Refusal as refusal:
            server.tell(str(refusal))
            return
        try:
            answer: Any = await server.workspace_apply_edit_async(types.ApplyWorkspaceEditParams(edit, label))
        except JsonRpcException as error:
            answer = {"applied": False, "failureReason": error.message}
        if isinstance(answer, dict) and answer.get("applied") is False:
            reason = answer.get("failureReason") or "it gave no reason"
            server.tell(f"The editor did not make the edit: {reason}.")

    @server.command("leag.annotateSelection")
    async def annotate(given: Annotation) -> None:
        async def edits() -> _Edits:
            with bulk_work():
                scene = markup(given.uri).near(given.range.start, given.range.end)
                start, end = scene.offsets(given.range)
                return scene.edits(annotating.annotate(scene.view.vocabulary, start, end, given.name))

        await apply(given.uri, "Annotate selection", edits)

    @server.command("leag.removeAnnotation")
    async def remove(given: AtPosition) -> None:
        def edits(scene: Scene) -> _Edits:
            return scene.edits(removing.remove(scene.view.index, scene.offset(given.position)))

        await apply(given.uri, "Remove annotation", lambda: server.whole(markup(given.uri), edits))

    @server.command("leag.linkTo")
    async def link(given: Link) -> None:
        def edits(scene: Scene) -> _Edits:
            offsets = scene.offset(given.position), scene.offset(given.target)
            return scene.edits(linking.link(scene.view.vocabulary, *offsets, given.name))

        await apply(given.uri, "Link", lambda: server.whole(markup(given.uri), edits))

    @server.command("leag.startTable")
    async def start_table(given: NewTable) -> None:
        def edits(scene: Scene) -> _Edits:
            return scene.edits(
                starting.start_table(scene.view.vocabulary, scene.offset(given.position), given.name)
            )

        await apply(given.uri, "Start table", lambda: server.whole(markup(given.uri), edits))

    @server.command("leag.nextCell")
    async def next_cell(given: Step) -> dict[str, object] | None:
        """The editor makes the edits itself, so that it can place the cursor in the same step."""
        if (document := server.document(given.uri)).is_schema:
            return None
        with bulk_work():
            scene = document.near(given.position)
            move = moving.move(scene.view.index, scene.offset(given.position), backwards=given.backwards)
        if move is None:
            return None
        abridgement = scene.view.abridgement
        origin, _ = abridgement.outward(move.origin, move.origin)
        after = scene.text.edited(map(abridgement.edit, move.edits))
        edits = [{"range": edit.range, "newText": edit.new_text} for edit in scene.edits(move.edits)]
        return {"edits": edits, "cell": after.range(origin + move.start, origin + move.end)}

    @server.command("leag.applyFix")
    async def apply_fix(given: ChosenFix) -> None:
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

        await apply(given.uri, given.title, edits)

    @server.command("leag.names")
    async def names(given: InRange) -> dict[str, list[str]]:
        if (document := server.document(given.uri)).is_schema:
            return {"elements": [], "links": []}
        with bulk_work():
            scene = document.near(given.range.start, given.range.end)
            vocabulary, (start, end) = scene.view.vocabulary, scene.offsets(given.range)
            return {
                "elements": annotating.element_names(vocabulary, start, end),
                "links": linking.link_names(vocabulary, start),
            }

    @server.command("leag.linkTargets")
    async def link_targets(given: AtPosition) -> list[dict[str, Any]]:
        def targets(scene: Scene) -> list[dict[str, Any]]:
            found = linking.link_targets(scene.view.vocabulary, scene.offset(given.position), _MOST_TARGETS)
            return [as_target(scene, binding) for binding in found]

        document = server.document(given.uri)
        return [] if document.is_schema else await server.whole(document, targets)

    @server.command("leag.tagRanges")
    async def tag_ranges(given: InDocument) -> list[dict[str, Any]]:
        def ranges(scene: Scene) -> list[dict[str, Any]]:
            found = (map(scene.text.locate, span) for span in markup_ranges(scene.view.index))
            return [{"start": _position(*start), "end": _position(*end)} for start, end in found]

        document = server.document(given.uri)
        return [] if document.is_schema else await server.whole(document, ranges, can_wait=True)


def _position(line: int, character: int) -> dict[str, int]:
    """As plain data, which is sent many times faster than the protocol's classes."""
    return {"line": line, "character": character}


def as_target(scene: Scene, binding: Binding) -> dict[str, Any]:
    place = scene.range(binding.opening.start, binding.opening.start).start
    detail = f"{title(binding)}, line {place.line + 1}"
    return {"label": scene.view.index.excerpt(binding, 40), "detail": detail, "position": place}


def fixes_in(document: Document, span: types.Range) -> list[tuple[Diagnostic, Fix]]:
    start, end = document.text.offsets(span)
    here = (found for found in document.diagnostics() if found.start <= end and start <= found.end)
    return [(found, fix) for found in here for fix in (found.fix, *found.other_fixes) if fix]


def corrections_at(document: Document, position: types.Position) -> list[Fix]:
    """The fixes that make a word and its cells agree again. They belong to no one diagnostic."""
    if document.is_schema:
        return []
    scene = document.near(position)
    found = correcting.corrections(scene.view.index, scene.offset(position))
    return [scene.view.abridgement.fix(fix) for fix in found]


def fix_title(fix: Fix) -> str:
    return fix.title[0].upper() + fix.title[1:]
