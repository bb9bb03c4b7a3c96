"""The commands that annotate: a selection, every occurrence of it, or every line, sentence or word."""

from collections.abc import Callable
from dataclasses import dataclass

from lsprotocol import types

from leag.adding.finding import Unit
from leag.base.runtime import bulk_work
from leag.ide.actions import annotating
from leag.ide.actions.annotating_all import Added, annotate_occurrences, annotate_units
from leag.ide.actions.placing import NamesakesLeftOut

from .commands import InDocument, InRange, ask_to_edit, open_markup
from .documents import Snapshot
from .server import Server


@dataclass
class Annotation(InRange):
    name: str


@dataclass
class Units(InDocument):
    unit: Unit
    name: str


def register(server: Server) -> None:
    server.command("leag.annotateSelection")(_annotate_selection)
    server.command("leag.annotateOccurrences")(_annotate_occurrences)
    server.command("leag.annotateUnits")(_annotate_units)


async def _annotate_selection(server: Server, given: Annotation) -> dict[str, types.Position] | None:
    """Answers with the place for the cursor, if the new tag has a value to fill in."""
    cursor, remark = None, ""

    def edits_in(snapshot: Snapshot) -> list[types.TextEdit]:
        nonlocal cursor, remark
        done = annotating.annotate(snapshot.view.vocabulary, *snapshot.offsets(given.range), given.name)
        cursor, remark = _empty_value(snapshot, done), done.remark
        return snapshot.edits(done.edits)

    async def edits() -> list[types.TextEdit]:
        document = open_markup(server, given.uri)
        try:
            with bulk_work():
                return edits_in(document.near(given.range.start, given.range.end))
        except NamesakesLeftOut:
            return await server.whole(document, edits_in)

    if not await ask_to_edit(server, given.uri, "Annotate selection", edits):
        return None
    if remark:
        server.tell(remark, types.MessageType.Info)
    return {"cursor": cursor} if cursor else None


def _empty_value(snapshot: Snapshot, done: annotating.Annotated) -> types.Position | None:
    """Its position in the text as that is after the edits."""
    if done.opening is None or done.empty_value is None:
        return None
    edits = [snapshot.view.abridgement.edit(edit) for edit in done.edits]
    start = snapshot.view.abridgement.edit(done.opening).start
    growth = sum(len(edit.text) - (edit.end - edit.start) for edit in edits if edit.start < start)
    return snapshot.text.edited(edits).position(start + growth + done.empty_value)


async def _annotate_occurrences(server: Server, given: Annotation) -> None:
    def work(snapshot: Snapshot) -> Added:
        return annotate_occurrences(snapshot.view.vocabulary, *snapshot.offsets(given.range), given.name)

    await _annotate_many(server, given.uri, "Annotate every occurrence", work)


async def _annotate_units(server: Server, given: Units) -> None:
    def work(snapshot: Snapshot) -> Added:
        return annotate_units(snapshot.view.vocabulary, given.unit, given.name)

    await _annotate_many(server, given.uri, f"Annotate {given.unit}", work)


async def _annotate_many(server: Server, uri: str, label: str, work: Callable[[Snapshot], Added]) -> None:
    """Most of these edits lie out of sight, so the user is told how many there were."""
    remark = ""

    def edits(snapshot: Snapshot) -> list[types.TextEdit]:
        nonlocal remark
        found, remark = work(snapshot)
        return snapshot.edits(found)

    if await ask_to_edit(server, uri, label, lambda: server.whole(open_markup(server, uri), edits)):
        server.tell(remark, types.MessageType.Info)
