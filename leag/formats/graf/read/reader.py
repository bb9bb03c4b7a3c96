"""Reads a GrAF document, from its header or from one stand-off file."""

from leag.base.diagnostics import Diagnostic, LeagError
from leag.formats.graf.header import HEADER_NAME, from_comment, to_comment
from leag.formats.graf.hints import DOCUMENT, HEADER, Hints, apply_hints
from leag.formats.graf.primary import choose, miscount
from leag.formats.graf.read.build import Builder, Misfit
from leag.formats.graf.read.interpret import forget, interpret
from leag.formats.graf.read.load_files import FileLoader
from leag.formats.graf.records import Graph, Item
from leag.formats.shared.headers import unpack_header
from leag.formats.shared.options import ReadOptions
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.model.document import Document
from leag.model.fingerprints import body_identity
from leag.model.parts import Comment

OWN_HEADER = HEADER + HEADER_NAME
_ATTEMPTS = 6


def read(data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
    loader = FileLoader(name, options)
    loader.read(data)
    graph, header, hints, report = loader.graph, loader.header, loader.hints, loader.report
    if loader.readings:
        graph.text, header.storage, _ = choose(loader.readings, graph, hints.get(DOCUMENT, {}))
        if counted := miscount(graph, graph.text):
            message = f"the anchors seem to count {counted}, so elements miss their words. They are kept so"
            report.warn(loader.text_place, "graf-rule", message)
    interpret(graph, report, infer=True)
    comment = to_comment(header, graph)
    if "packed" in hints.get(OWN_HEADER, ()):
        comment = _hinted_header(graph, comment, hints, report)
    document = _build(graph, comment, hints, report)
    document.origins = loader.origins
    graph.release()
    return document, report.diagnostics


def header_digest(comment: Comment | None) -> str:
    return digest(comment and body_identity(comment.body))


def add_header(graph: Graph, comment: Comment | None) -> None:
    """Make the comment `graf` an item of the graph, at the start of the document."""
    if comment:
        graph.loose[OWN_HEADER] = item = Item(OWN_HEADER)
        item.kind, item.father, item.member = "header", graph.document_node, comment


def reinterpret(graph: Graph, report: Report) -> None:
    """Interpret again, by the rules that the files have. There is nothing new to warn of."""
    forget(graph)
    interpret(graph, Report(report.origins), infer=False)


def _hinted_header(graph: Graph, found: Comment | None, hints: Hints, report: Report) -> Comment | None:
    """The comment `graf` that a hint holds, or else the one `found`, if the files have changed since."""
    hint = hints[OWN_HEADER]
    packed = hint.pop("packed")
    try:
        if hint.pop("was", None) != header_digest(found):
            raise ValueError
        comment = None if packed is None else unpack_header(packed)
        declared = from_comment(comment, report).files if comment else {}
    except (ValueError, LeagError):
        message = "the files have been edited, so the header is read from them and not from its hint"
        report.warn(graph.document_node.origin, "stale-structure", message)
        return found
    for key in declared.keys() & graph.files.keys():
        graph.files[key].rules = declared[key].rules
    reinterpret(graph, report)
    return comment


def _build(graph: Graph, comment: Comment | None, hints: Hints, report: Report) -> Document:
    """Build the document. Hints that an edit has made stale are left out, until the rest fit."""
    for attempt in range(1, _ATTEMPTS + 1):
        add_header(graph, comment)
        if not hints:
            break
        try:
            stale = set(hints) if _has_another_text(graph, hints) else apply_hints(graph, hints)
            if not stale:
                graph.document_node.text = hints.get(DOCUMENT, {}).get("text", graph.document_node.text)
                return Builder(graph, is_hinted=True).build()
        except Misfit as misfit:
            stale = {_culprit(item, hints) for item in misfit.items}
        stale &= hints.keys()
        if attempt == _ATTEMPTS - 1 or not stale:
            stale = set(hints)
        for reference in sorted(stale):
            del hints[reference]
            message = (
                f"an edit has outdated leag's hint for `{reference}`, so it is read as it stands in the GrAF"
            )
            report.warn(graph.document_node.origin, "stale-structure", message, "stale hint")
        reinterpret(graph, report)
    return Builder(graph, is_hinted=False).build()


def _has_another_text(graph: Graph, hints: Hints) -> bool:
    """Whether hints give the text, for a document with no text file, and the values have changed since."""
    was = hints.get(DOCUMENT, {}).get("was")
    return was is not None and was != digest(graph.document_node.text)


def _culprit(item: Item, hints: Hints) -> str:
    """The hint that an item's misfit is most likely due to: its own, else its father's."""
    father = item.father or item
    return item.reference() if item.reference() in hints else father.reference()
