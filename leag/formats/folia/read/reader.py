"""Reads a FoLiA file as a document."""

from lxml import etree

from leag.base.diagnostics import Diagnostic
from leag.base.origins import LineOrigins
from leag.formats.folia import hints as stored
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import infer
from leag.formats.folia.declarations import Declarations, Undeclared
from leag.formats.folia.header import Header
from leag.formats.folia.hints import Hints, NodeKeys
from leag.formats.folia.nodes import PREFIX, XML_ID, Index, Node, keeps_space, refuse_loose_text, to_nodes
from leag.formats.folia.read.additions import Additions
from leag.formats.folia.read.build_text import BEFORE, Respace
from leag.formats.folia.read.interpret import Reading, drop_damaged, stated_conventions
from leag.formats.folia.read.patch import Patcher
from leag.formats.folia.read.tokens import choose_colour
from leag.formats.folia.text import asides, exact_text
from leag.formats.folia.text.consistency import inconsistent_texts
from leag.formats.folia.text.whitespace import BLANKS
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.options import ReadOptions
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, attributes_of, line_of, read_xml
from leag.model.document import Document


def read(data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
    report = Report(origins := LineOrigins())
    file, root = _parse(read_xml(data, name, options.encoding, origins)[0], report)
    hints = _take_hints(root, report)
    index = Index(root, file.attrs.get(XML_ID, ""), keeps_space(file.attrs, False))
    declarations = Declarations(file.metadata, file.attrs.get("version", ""))
    _warn_of_inconsistent_texts(index, declarations, report)
    if _restore_texts(index, hints):
        index = Index(root, index.document_id, keeps_space(file.attrs, False))
    keys = NodeKeys(index)
    nodes = keys.nodes() if hints.by_key else {}
    for key, hint in hints.by_key.items():
        if hint.get("bare") and key in nodes:
            nodes[key].is_bare = True
    gaps = declarations.gaps(index)
    additions = Additions(declarations, hints.file)
    new_structure = additions.find_new_structure(root)
    if not additions.had_header:
        additions.mark_own(root, is_resaved=not file.attrs.get("generator", "").startswith("leag"))
    file.conventions = stated_conventions(file, root, hints.file) or infer(index, declarations.version, gaps)
    respace = _respace(hints, keys)
    reading = Reading(file, root, index, declarations, hints.file, report, respace, new_structure)
    if hints.by_key:
        Patcher(reading, nodes, report).apply(hints.by_key)
    if new_structure:
        choose_colour(reading.document)
    _warn_of_gaps(gaps, index, report)
    reading.release()
    reading.document.origins = origins
    return reading.document, report.diagnostics


def _restore_texts(index: Index, hints: Hints) -> bool:
    """Make each `<t>` what it was before the writer made it fit for libfolia. Says whether any was."""
    changed = {
        key: hint for key, hint in hints.by_key.items() if hint.keys() & {"aside", "blank", "spelling"}
    }
    if not changed:
        return False
    nodes = NodeKeys(index).nodes()
    for key, hint in changed.items():
        if key in nodes and hint.get("aside"):
            asides.take_back(nodes[key])
        if key in nodes:
            exact_text.restore(nodes[key], hint)
    return True


def _warn_of_inconsistent_texts(index: Index, declarations: Declarations, report: Report) -> None:
    for content in inconsistent_texts(index, declarations.version):
        assert content.parent is not None
        message = (
            f"the text of this `<{content.parent.tag}>` differs from that of its children, "
            "which FoLiA's tools reject"
        )
        report.warn(content.line, "folia-rule", message, "inconsistent")


def _parse(top: XmlElement, report: Report) -> tuple[Header, Node]:
    if top.tag != PREFIX + "FoLiA":
        name = etree.QName(top)
        cause = f"its root element is `{name.localname}`"
        cause = f"`<FoLiA>` is not in the namespace {v.NAMESPACE}" if name.localname == "FoLiA" else cause
        raise report.refusal(line_of(top), "invalid-folia", f"this is not a FoLiA file: {cause}")
    file = Header(
        attributes_of(top), [*reversed(list(top.itersiblings(preceding=True))), *top.itersiblings()]
    )
    root = None
    refuse_loose_text(top.text, top, "FoLiA", report)
    for element in top:
        refuse_loose_text(element.tail, element, "FoLiA", report)
        is_body = element.tag in (PREFIX + "text", PREFIX + "speech")
        if element.tag == PREFIX + "metadata" and file.metadata is None:
            file.metadata = element
        elif is_body and root is None:
            (root,) = to_nodes([element], None, report)
            file.body_tag = root.tag
        else:
            file.others.append(element)
            if is_body:
                message = "a FoLiA file has one text or speech; this further one is kept as XML in the header"
                report.warn(line_of(element), "hidden-text", message)
    if XML_ID not in file.attrs or file.metadata is None:
        lacking = "`<metadata>`" if XML_ID in file.attrs else "an `xml:id`"
        report.warn(line_of(top), "folia-rule", f"`<FoLiA>` lacks {lacking}")
    return file, root or Node("text", {}, None, line_of(top))


def _take_hints(root: Node, report: Report) -> Hints:
    for node in reversed(root.children):
        if node.raw is not None and stored.holds_hints(node.raw):
            reader = HintReader(report, node.line)
            hints = stored.from_xml(node.raw, reader)
            drop_damaged(hints.file, reader)
            if stored.has_more_than_hints(node.raw):
                message = "leag's hints are made anew, so what else this foreign data holds is left out"
                report.warn(node.line, "folia-rule", message)
            root.children.remove(node)
            return hints
    return Hints()


def _respace(hints: Hints, keys: NodeKeys) -> Respace | None:
    def respace(node: Node, side: str, laid: str) -> str:
        hint = hints.by_key.get(keys.of(node))
        change = None if hint is None else hint.get("before") if side == BEFORE else hint.get("after")
        return change[1] if change and change[0] == laid and BLANKS.fullmatch(change[1]) else laid

    return respace if any("before" in hint or "after" in hint for hint in hints.by_key.values()) else None


def _warn_of_gaps(gaps: dict[Undeclared, list[Node]], index: Index, report: Report) -> None:
    for gap, nodes in gaps.items():
        report.warn(nodes[0].line, "folia-rule", gap.explain())
    for node in index.tagged("wref"):
        if (name := node.attrs.get("id", "")) not in index.by_id:
            report.warn(node.line, "folia-rule", f"a span cites `{name}`, which is not in the file", "wref")
