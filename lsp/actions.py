"""Code actions: the fixes, and the commands that suit a place."""

from collections.abc import Iterator

from lsprotocol import types

from leag.base.names import spell
from leag.ide.actions import annotating, linking, removing
from leag.ide.tables import starting

from .commands import as_target, corrections_at, fix_title, fixes_in
from .diagnostics import as_diagnostic
from .documents import Document, Snapshot
from .server import Server

_FIX, _REFACTOR = types.CodeActionKind.QuickFix, types.CodeActionKind.Refactor
_LITERALS = "textDocument.codeAction.codeActionLiteralSupport"
_MOST_FIXES, _MOST_NAMES, _MOST_TARGETS = 100, 12, 5
_FIRST_NAME, _FIRST_LINK = "span", "link"
"""What is offered in a document that has no names yet."""


def register(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION)
    def code_actions(params: types.CodeActionParams) -> list[types.CodeAction | types.Command]:
        """A client that knows no `CodeAction` gets commands, unless it could not take their edits."""
        document, only = server.document(params.text_document.uri), params.context.only or [""]
        has_literals, takes_edits = server.supports(_LITERALS), server.supports("workspace.applyEdit")
        actions: list[types.CodeAction | types.Command] = []
        if _FIX in only or "" in only:
            if has_literals:
                actions += _fixes(server, document, params.range)
            elif takes_edits:
                actions += _fix_commands(document, params.range)
        if (_REFACTOR in only or "" in only) and takes_edits and not document.is_schema:
            snapshot = document.near(params.range.start, params.range.end)
            for run in _refactorings(snapshot, document.uri, params.range):
                actions.append(types.CodeAction(run.title, _REFACTOR, command=run) if has_literals else run)
        return actions


def _fixes(server: Server, document: Document, span: types.Range) -> Iterator[types.CodeAction]:
    knows_preferred = server.supports("textDocument.codeAction.isPreferredSupport")
    for fix in corrections_at(document, span.start):
        edit = server.workspace_edit({document.uri: document.text.edits(fix.edits)})
        yield types.CodeAction(fix_title(fix), _FIX, edit=edit)
    for found, fix in fixes_in(document, span)[:_MOST_FIXES]:
        yield types.CodeAction(
            fix_title(fix),
            _FIX,
            [as_diagnostic(server, document, found)],
            is_preferred=fix.safe if knows_preferred else None,
            edit=server.workspace_edit({document.uri: document.text.edits(fix.edits)}),
        )


def _fix_commands(document: Document, span: types.Range) -> Iterator[types.Command]:
    fixes = [(span, fix) for fix in corrections_at(document, span.start)]
    for found, fix in fixes_in(document, span)[:_MOST_FIXES]:
        fixes.append((document.text.range(found.start, found.end), fix))
    for place, fix in fixes:
        given = {"uri": document.uri, "range": place, "title": fix_title(fix)}
        yield types.Command(fix_title(fix), "leag.applyFix", arguments=[given])


def _refactorings(snapshot: Snapshot, uri: str, span: types.Range) -> Iterator[types.Command]:
    """Each is a command, so that its edit is worked out only if it is chosen."""

    def command(label: str, command: str, **given: object) -> types.Command:
        return types.Command(label, command, arguments=[{"uri": uri, **given}])

    vocabulary, (start, end) = snapshot.view.vocabulary, snapshot.offsets(span)
    if annotating.has_text(snapshot.view.index, start, end):
        for name in annotating.element_names(vocabulary, start, end)[:_MOST_NAMES] or [_FIRST_NAME]:
            yield command(f"Annotate as `{spell(name)}`", "leag.annotateSelection", range=span, name=name)
    if words := starting.name_for_words(vocabulary, start):
        label = f"Start a table of this line's words, as `{spell(words)}`"
        yield command(label, "leag.startTable", position=span.start, name=words)
    if binding := snapshot.view.index.binding_at(start):
        removed = removing.describe_with_rows(snapshot.view.index, binding)
        yield command(f"Remove {removed}", "leag.removeAnnotation", position=span.start)
        for element in linking.link_targets(vocabulary, start, _MOST_TARGETS):
            target = as_target(snapshot, element)
            name = next(iter(linking.link_names(vocabulary, start, element)), _FIRST_LINK)
            label = f"Link to “{target['label']}” ({target['detail']}) as `{spell(name)}`"
            yield command(label, "leag.linkTo", position=span.start, target=target["position"], name=name)
