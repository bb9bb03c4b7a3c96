"""The commands that editors bind to keys, and the code actions that offer them and the fixes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from lsprotocol import types

from leag.ide import annotating, linking, removing
from leag.ide.describing import excerpt, title
from leag.ide.highlighting import markup_ranges
from leag.ide.index import Refusal
from leag.names import spell

from .diagnostics import as_diagnostic
from .documents import Document, Scene
from .server import Server

_MOST_TARGETS = 500
_MOST_NAMES_OFFERED, _MOST_TARGETS_OFFERED = 12, 5
_FIRST_NAME, _FIRST_LINK = "span", "link"
"""What the code actions offer in a document that has no names yet."""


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


def register(server: Server) -> None:
    def markup(uri: str) -> Document:
        if (document := server.document(uri)).is_schema:
            raise Refusal("Annotations are made in a .leag file, and this is a schema.")
        return document

    async def apply(uri: str, label: str, edits: list[types.TextEdit]) -> None:
        edit = server.workspace_edit({uri: edits})
        result = await server.workspace_apply_edit_async(types.ApplyWorkspaceEditParams(edit, label))
        if not result.applied:
            raise Refusal(
                f"The editor did not make the edit: {result.failure_reason or 'it gave no reason'}."
            )

    @server.command("leag.annotateSelection")
    async def annotate(given: Annotation) -> None:
        try:
            scene = server.near(markup(given.uri), given.range.start, given.range.end)
            edits = annotating.annotate(scene.view.vocabulary, *scene.offsets(given.range), given.name)
            await apply(given.uri, "Annotate selection", scene.edits(edits))
        except Refusal as refusal:
            server.tell(str(refusal))

    @server.command("leag.removeAnnotation")
    async def remove(given: AtPosition) -> None:
        def edits(scene: Scene) -> list[types.TextEdit]:
            return scene.edits(removing.remove(scene.view.index, scene.offset(given.position)))

        try:
            await apply(given.uri, "Remove annotation", await server.whole(markup(given.uri), edits))
        except Refusal as refusal:
            server.tell(str(refusal))

    @server.command("leag.linkTo")
    async def link(given: Link) -> None:
        def edits(scene: Scene) -> list[types.TextEdit]:
            offsets = scene.offset(given.position), scene.offset(given.target)
            return scene.edits(linking.link(scene.view.vocabulary, *offsets, given.name))

        try:
            await apply(given.uri, "Link", await server.whole(markup(given.uri), edits))
        except Refusal as refusal:
            server.tell(str(refusal))

    @server.command("leag.names")
    def names(given: InRange) -> dict[str, list[str]]:
        if (document := server.document(given.uri)).is_schema:
            return {"elements": [], "links": []}
        scene = server.near(document, given.range.start, given.range.end)
        vocabulary, (start, end) = scene.view.vocabulary, scene.offsets(given.range)
        return {
            "elements": annotating.element_names(vocabulary, start, end),
            "links": linking.link_names(vocabulary, start),
        }

    @server.command("leag.linkTargets")
    async def link_targets(given: AtPosition) -> list[dict[str, Any]]:
        document = server.document(given.uri)
        if document.is_schema:
            return []
        return await server.whole(document, lambda scene: _targets(scene, given.position, _MOST_TARGETS))

    @server.command("leag.tagRanges")
    async def tag_ranges(given: InDocument) -> list[dict[str, Any]]:
        def ranges(scene: Scene) -> list[dict[str, Any]]:
            found = (map(scene.text.locate, span) for span in markup_ranges(scene.view.index))
            return [{"start": _position(*start), "end": _position(*end)} for start, end in found]

        document = server.document(given.uri)
        return [] if document.is_schema else await server.whole(document, ranges, can_wait=True)

    kinds = [types.CodeActionKind.QuickFix, types.CodeActionKind.Refactor]

    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions(kinds))
    def code_actions(params: types.CodeActionParams) -> list[types.CodeAction]:
        document, only = server.document(params.text_document.uri), params.context.only
        actions: list[types.CodeAction] = []
        if not only or types.CodeActionKind.QuickFix in only:
            actions += _fixes(server, document, params.range)
        if (not only or types.CodeActionKind.Refactor in only) and not document.is_schema:
            scene = server.near(document, params.range.start, params.range.end)
            actions += _refactorings(scene, document.uri, params.range)
        return actions


def _position(line: int, character: int) -> dict[str, int]:
    """As plain data, which is sent many times faster than the protocol's classes."""
    return {"line": line, "character": character}


def _targets(scene: Scene, position: types.Position, most: int) -> list[dict[str, Any]]:
    found = []
    for binding in linking.link_targets(scene.view.vocabulary, scene.offset(position), most):
        place = scene.range(binding.opening.start, binding.opening.start).start
        detail = f"{title(binding)}, line {place.line + 1}"
        found.append({"label": excerpt(binding, 40), "detail": detail, "position": place})
    return found


def _fixes(server: Server, document: Document, span: types.Range) -> Iterator[types.CodeAction]:
    start, end = document.text.offsets(span)
    for found in server.diagnostics(document):
        if found.fix and found.start <= end and start <= found.end:
            edits = sorted(found.fix.edits, key=lambda edit: (edit.start, edit.end))
            yield types.CodeAction(
                found.fix.title[0].upper() + found.fix.title[1:],
                types.CodeActionKind.QuickFix,
                [as_diagnostic(document, found)],
                is_preferred=found.fix.safe,
                edit=server.workspace_edit({document.uri: document.text.edits(edits)}),
            )


def _refactorings(scene: Scene, uri: str, span: types.Range) -> Iterator[types.CodeAction]:
    """Each runs a command, so that its edit is worked out only if it is chosen."""

    def action(label: str, command: str, **arguments: object) -> types.CodeAction:
        run = types.Command(label, command, arguments=[{"uri": uri, **arguments}])
        return types.CodeAction(label, types.CodeActionKind.Refactor, command=run)

    vocabulary, (start, end) = scene.view.vocabulary, scene.offsets(span)
    if annotating.has_text(scene.view.index, start, end):
        for name in annotating.element_names(vocabulary, start, end)[:_MOST_NAMES_OFFERED] or [_FIRST_NAME]:
            yield action(f"Annotate as `{spell(name)}`", "leag.annotateSelection", range=span, name=name)
    if binding := scene.view.index.binding_at(start):
        yield action(f"Remove {removing.describe(binding)}", "leag.removeAnnotation", position=span.start)
        for target in _targets(scene, span.start, _MOST_TARGETS_OFFERED):
            end_of_link = scene.view.index.binding_at(scene.offset(target["position"]))
            assert end_of_link is not None
            name = next(iter(linking.link_names(vocabulary, start, end_of_link)), _FIRST_LINK)
            label = f"Link to “{target['label']}” ({target['detail']}) as `{spell(name)}`"
            yield action(label, "leag.linkTo", position=span.start, target=target["position"], name=name)
