"""Reads a FoLiA file as a document, by the stages that this package lists.

<p><s><t>It froze.</t></s><s><t>We left.</t></s></p>

[p}[s in p}It froze.{s]
[s in p}We left.{s]{p]
"""

from lxml import etree

from leag.base.diagnostics import Diagnostic
from leag.base.origins import LineOrigins
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import infer
from leag.formats.folia.header import Header
from leag.formats.folia.hints import Hints, NodeKeys, from_xml, has_more_than_hints, holds_hints
from leag.formats.folia.metadata import Declarations, Undeclared
from leag.formats.folia.nodes import PREFIX, XML_ID, Index, Node, keeps_space
from leag.formats.folia.read.additions import Additions
from leag.formats.folia.read.build_text import Respace, Side
from leag.formats.folia.read.interpret import ParsedFile, drop_damaged, interpret, stated_conventions
from leag.formats.folia.read.parse import BODY_TAGS, NodeMaker, refuse_loose_text
from leag.formats.folia.read.tokens import choose_colour
from leag.formats.folia.text import asides, exact_text
from leag.formats.folia.text.consistency import inconsistent_texts
from leag.formats.folia.text.whitespace import BLANKS
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.hints.patch import Patcher
from leag.formats.shared.options import ReadOptions
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, attributes_of, line_of, read_xml
from leag.model.document import Document

_TEXT_FIELDS = {"aside", "blank", "spelling"}


def read(data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
    report = Report(origins := LineOrigins())
    header, root = _parse(data, name, options, origins, report)
    hints = _take_hints(root, report)
    index = Index(root, header.attrs.get(XML_ID, ""), keeps_space(header.attrs, False))
    declarations = Declarations(header.metadata, header.attrs.get("version", ""))
    _warn_of_inconsistent_texts(index, declarations, report)
    if _restore_texts(index, hints):
        index = Index(root, index.document_id, keeps_space(header.attrs, False))
    keys = NodeKeys(index)
    nodes = keys.nodes() if hints.by_key else {}
    _mark_bare(nodes, hints)
    uses = index.by_use()
    undeclared = declarations.undeclared(uses)
    additions = Additions(declarations, hints.file, uses)
    new_structure = additions.find_new_structure(root)
    if not additions.had_header:
        additions.mark_compiled(root, is_resaved=not header.attrs.get("generator", "").startswith("leag"))
    stated = stated_conventions(header, root, hints.file)
    header.conventions = stated or infer(index, declarations.version, undeclared)
    file = ParsedFile(header, root, index, declarations, hints.file)
    reading = interpret(file, report, _respace(hints, keys), new_structure)
    document = reading.document
    if hints.by_key:
        fathers = reading.members.layers.by_father
        Patcher(document, reading.members_by_key(nodes), fathers, report).apply(hints.by_key)
    if new_structure:
        choose_colour(document)
    _warn_of_what_is_missing(undeclared, index, report)
    index.release()
    document.origins = origins
    return document, report.diagnostics


def _restore_texts(index: Index, hints: Hints) -> bool:
    """Make each `<t>` what it was before the writer made it fit for libfolia. Says whether any was."""
    changed = {key: hint for key, hint in hints.by_key.items() if hint.keys() & _TEXT_FIELDS}
    if not changed:
        return False
    nodes = NodeKeys(index).nodes()
    for key, hint in changed.items():
        if key in nodes:
            if hint.get("aside"):
                asides.take_back(nodes[key])
            exact_text.restore(nodes[key], hint)
    return True


def _mark_bare(nodes: dict[str, Node], hints: Hints) -> None:
    for key, hint in hints.by_key.items():
        if hint.get("bare") and key in nodes:
            nodes[key].is_bare = True


def _warn_of_inconsistent_texts(index: Index, declarations: Declarations, report: Report) -> None:
    for content in inconsistent_texts(index, declarations.version):
        assert content.parent is not None
        message = (
            f"the text of this `<{content.parent.tag}>` differs from that of its children, "
            "which FoLiA's tools reject"
        )
        report.warn(content.line, "folia-rule", message, "inconsistent")


def _check_root(top: XmlElement, report: Report) -> None:
    if top.tag == PREFIX + "FoLiA":
        return
    name = etree.QName(top).localname
    if name == "FoLiA":
        cause = f"`<FoLiA>` is not in the namespace {v.NAMESPACE}"
    else:
        cause = f"its root element is `{name}`"
    raise report.refusal(line_of(top), "invalid-folia", f"this is not a FoLiA file: {cause}")


def _parse(
    data: bytes, name: str, options: ReadOptions, origins: LineOrigins, report: Report
) -> tuple[Header, Node]:
    """The header, and the node of the `<text>` or `<speech>`."""
    maker = NodeMaker(report)
    top, _ = read_xml(data, name, options.encoding, origins, maker)
    _check_root(top, report)
    outside = [*reversed(list(top.itersiblings(preceding=True))), *top.itersiblings()]
    header = Header(attributes_of(top), outside)
    root = None
    refuse_loose_text(top.text, top, "FoLiA", report)
    for element in top:
        refuse_loose_text(element.tail, element, "FoLiA", report)
        is_body = element.tag in BODY_TAGS
        if element.tag == PREFIX + "metadata" and header.metadata is None:
            header.metadata = element
        elif is_body and root is None:
            root = maker.body(element)
            header.body_tag = root.tag
        else:
            header.others.append(element)
            if is_body:
                message = "a FoLiA file has one text or speech; this further one is kept as XML in the header"
                report.warn(line_of(element), "hidden-text", message)
    if XML_ID not in header.attrs or header.metadata is None:
        lacking = "`<metadata>`" if XML_ID in header.attrs else "an `xml:id`"
        report.warn(line_of(top), "folia-rule", f"`<FoLiA>` lacks {lacking}")
    return header, root or Node("text", {}, None, line_of(top))


def _take_hints(root: Node, report: Report) -> Hints:
    for node in reversed(root.children):
        if node.raw is not None and holds_hints(node.raw):
            reader = HintReader(report, node.line)
            hints = from_xml(node.raw, reader)
            drop_damaged(hints.file, reader)
            if has_more_than_hints(node.raw):
                message = "leag's hints are made anew, so what else this foreign data holds is left out"
                report.warn(node.line, "folia-rule", message)
            root.remove_child(node)
            return hints
    return Hints()


def _respace(hints: Hints, keys: NodeKeys) -> Respace | None:
    """Restores the white space between elements that hints give, unless an edit has changed that gap."""

    def respace(node: Node, side: Side, implied: str) -> str:
        hint = hints.by_key.get(keys.of(node))
        if hint is None or side not in hint:
            return implied
        as_read, wanted = hint[side]
        return wanted if as_read == implied and BLANKS.fullmatch(wanted) else implied

    return respace if any("before" in hint or "after" in hint for hint in hints.by_key.values()) else None


def _warn_of_what_is_missing(undeclared: dict[Undeclared, list[Node]], index: Index, report: Report) -> None:
    for use, nodes in undeclared.items():
        report.warn(nodes[0].line, "folia-rule", use.explain())
    for node in index.tagged("wref"):
        if (name := node.attrs.get("id", "")) not in index.by_id:
            report.warn(node.line, "folia-rule", f"a span cites `{name}`, which is not in the file", "wref")
