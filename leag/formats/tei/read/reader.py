"""Reads a TEI file as a document, by the stages that this package lists."""

from leag.base.diagnostics import Diagnostic
from leag.base.origins import LineOrigins
from leag.formats.shared.hints.fields import VOID, MemberHint
from leag.formats.shared.options import ReadOptions
from leag.formats.shared.report import Report
from leag.formats.tei.hints import WHOLE
from leag.formats.tei.index import Index, node_with_key
from leag.formats.tei.nodes import XML_ID, Node, is_id
from leag.formats.tei.read.interpret import Reading, make_members, survey_nodes
from leag.formats.tei.read.parse import File, parse
from leag.model.document import Document
from leag.model.parts import Member, holders

_FOR_MEMBERS = MemberHint.__optional_keys__


def read(data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
    report = Report(origins := LineOrigins())
    file = parse(data, name, options.encoding, origins, report)
    index = Index(file.top, file.added)
    _warn_of_faults(index, report)
    for key, hint in file.hints_by_key.items():
        if node := node_with_key(key, file.top, index):
            node.hint = hint
    survey = survey_nodes(file, index, report)
    reading = make_members(file, survey, report, lambda node, number: max(node.hint.get("order", number), 1))
    document = reading.document
    if any(_FOR_MEMBERS.intersection(hint) for hint in file.hints_by_key.values()):
        from leag.formats.shared.hints.patch import Patcher  # Most files need none.

        fathers = [holder for holder in holders(document) if holder.layers]
        Patcher(document, _members_by_key(file, index, reading), fathers, report).apply(file.hints_by_key)
    file.top.release()
    if file.added is not None:
        file.added.release()
    document.origins = origins
    return document, report.diagnostics


def _members_by_key(file: File, index: Index, reading: Reading) -> dict[str, Member]:
    """Those that hints are for or name as fathers."""
    found: dict[str, Member] = {VOID + header.name: header for header in reading.foreign_headers}
    fathers = [key for hint in file.hints_by_key.values() for key in hint.get("fathers", ())]
    for key in (*file.hints_by_key, *fathers):
        node = node_with_key(key.removesuffix(WHOLE).removesuffix(VOID), file.top, index)
        if node is not None and (member := _member(node, key, reading)) is not None:
            found[key] = member
    return found


def _member(node: Node, key: str, reading: Reading) -> Member | None:
    if key.endswith(WHOLE):
        return reading.wholes.get(node)
    return reading.voids.get(node) if key.endswith(VOID) else node.member


def _warn_of_faults(index: Index, report: Report) -> None:
    """The file comes back with them."""
    for node in index.repeating:
        report.warn(
            node.line, "tei-rule", f"an earlier element has the id `{node.get(XML_ID)}` too", "repeated"
        )
    for name, node in index.by_id.items():
        if not is_id(name):
            report.warn(node.line, "tei-rule", f"`{name}` is not an id that XML allows", "malformed")
    for node, message in index.dangling():
        report.warn(node.line, "tei-rule", message, "dangling")
    for node in index.counting:
        message = (
            "this pointer counts characters, and is kept as it is. It may point elsewhere once the file has "
            "been compiled, since white space is made anew"
        )
        report.warn(node.line, "tei-rule", message)
