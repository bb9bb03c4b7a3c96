"""Code actions: the fixes, and the commands that suit a place."""

from collections.abc import Iterator, Sequence

from lsprotocol import types

from leag.base.names import spell
from leag.ide.actions import annotating, linking, removing, selection
from leag.ide.tables import starting

from .commands import as_target
from .diagnostics import as_diagnostic
from .documents import Document, Snapshot
from .fixes import FIX_ALL_TITLE, corrections_at, fix_title, fixes_in, has_safe_fixes, safe_edits
from .protocol import CODE_ACTION_LITERALS, FIX_ALL
from .server import Server

_FIX, _REFACTOR = types.CodeActionKind.QuickFix, types.CodeActionKind.Refactor
_MOST_FIXES, _MOST_NAMES, _MOST_TARGETS = 100, 12, 5
_FIRST_NAME, _FIRST_LINK = "span", "link"
"""What is offered in a document that has no names yet."""


def register(server: Server) -> None:
    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION)
    async def code_actions(params: types.CodeActionParams) -> list[types.CodeAction | types.Command]:
        """A client that knows no `CodeAction` gets commands, unless it could not take their edits."""
        document, only = server.document(params.text_document.uri), params.context.only
        has_literals = server.supports(CODE_ACTION_LITERALS)
        takes_edits = server.supports("workspace.applyEdit")
        actions: list[types.CodeAction | types.Command] = []
        if _is_asked_for(_FIX, only):
            if has_literals:
                actions += _fixes(server, document, params.range)
            elif takes_edits:
                actions += _fix_commands(document, params.range)
        if _is_asked_for(_REFACTOR, only) and takes_edits and not document.is_schema:
            snapshot = document.near(params.range.start, params.range.end)
            for run in _refactorings(snapshot, document.uri, params.range):
                actions.append(types.CodeAction(run.title, _REFACTOR, command=run) if has_literals else run)
        if _is_asked_for(FIX_ALL, only) and has_safe_fixes(document):
            actions += await _fix_all(server, document, only)
        return actions


def _is_asked_for(kind: str, only: Sequence[str] | None) -> bool:
    """Kinds are a tree: a client that asks for `source` asks for `source.fixAll.leag` too."""
    return not only or any(asked in ("", kind) or kind.startswith(asked + ".") for asked in only)


async def _fix_all(
    server: Server, document: Document, only: Sequence[str] | None
) -> list[types.CodeAction | types.Command]:
    """Editors ask for all kinds at every move of the cursor. Then the edit waits until it is chosen."""
    has_literals = server.supports(CODE_ACTION_LITERALS)
    if has_literals and (only or not server.supports("workspace.applyEdit")):
        edits = await safe_edits(server, document)
        edit = server.workspace_edit({document.uri: edits})
        return [types.CodeAction(FIX_ALL_TITLE, FIX_ALL, edit=edit)] if edits else []
    if not server.supports("workspace.applyEdit"):
        return []
    run = types.Command(FIX_ALL_TITLE, "leag.fixAll", arguments=[{"uri": document.uri}])
    return [types.CodeAction(run.title, FIX_ALL, command=run) if has_literals else run]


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
    names = []
    if selection.has_text(snapshot.view.index, start, end):
        names = annotating.element_names(vocabulary, start, end)[:_MOST_NAMES] or [_FIRST_NAME]
    for name in names:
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
    for name in names:
        label = f"Annotate every occurrence as `{spell(name)}`"
        yield command(label, "leag.annotateOccurrences", range=span, name=name)
