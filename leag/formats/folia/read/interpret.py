"""One pass from the nodes of a file to the document that they show, before any hint changes its members.

The reader and the writer both make this pass: the writer to learn which hints it needs.
"""

from copy import deepcopy
from dataclasses import dataclass, replace

from leag.base.json_text import parse_json
from leag.formats.folia.conventions import Conventions, compiled_conventions
from leag.formats.folia.header import Header, add_convention, to_comment
from leag.formats.folia.hints import FileHints
from leag.formats.folia.metadata import Declarations, without_added
from leag.formats.folia.nodes import XML_ID, Index, Node
from leag.formats.folia.read.attributes import AttributeReader
from leag.formats.folia.read.build import Builder
from leag.formats.folia.read.build_text import Respace, TextBuilder
from leag.formats.folia.read.members import Members
from leag.formats.folia.read.tokens import Tokens
from leag.formats.folia.read.xml_attributes import XmlAttributeReader
from leag.formats.shared.headers import is_packed_header, unpack_header
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.hints.fields import VOID
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.formats.shared.xml import line_of
from leag.formats.shared.xml_tree import to_body
from leag.model.document import Document
from leag.model.fingerprints import body_identity
from leag.model.parts import Comment, Member, Pairs

_SET_ON_SAVING = (XML_ID, "version", "generator", "form")
"""The attributes of `<FoLiA>` that a tool may change just by saving the file."""


def compiled_state(header: Header, root: Node, added: list[str]) -> str:
    """A digest of what is in the header of a compiled file beyond what its annotations make necessary."""
    left = None if header.metadata is None else without_added(deepcopy(header.metadata), set(added))
    parts = [
        body_identity(to_body(part)) for part in (left, *header.prolog, *header.others) if part is not None
    ]
    more = sorted(pair for pair in header.attrs.items() if pair[0] not in _SET_ON_SAVING)
    return digest(parts, header.attrs.get(XML_ID), root.tag, sorted(root.attrs.items()), *more)


def header_state(comment: Comment) -> str:
    """A digest of a header, by which the reader sees whether another tool has changed it."""
    return digest(body_identity(comment.body))


@dataclass(slots=True)
class ParsedFile:
    """A file as nodes, whether the reader has parsed them or the writer has made them."""

    header: Header
    root: Node
    index: Index
    declarations: Declarations
    hints: FileHints


@dataclass(slots=True)
class Reading:
    """What a file shows. Each of its nodes has the `member` that it has become."""

    document: Document
    members: Members
    header: Comment | None
    """None where the file was compiled from a document that had none, and still needs none."""
    headers: list[Comment]
    """That one, and those of other formats."""

    def members_by_key(self, nodes: dict[str, Node]) -> dict[str, Member]:
        """The members by the keys that hints know them by, given the nodes by theirs."""
        found: dict[str, Member] = {VOID + comment.name: comment for comment in self.headers}
        for key, node in nodes.items():
            if node.member is not None:
                found[key] = node.member
            if node in self.members.voids:
                found[key + VOID] = self.members.voids[node]
        return found


def interpret(
    file: ParsedFile, report: Report, respace: Respace | None, new_structure: dict[Node, list[Node]]
) -> Reading:
    """`new_structure` is what a tokeniser has added, by the element that it is in."""
    conventions = file.header.conventions
    if "exact-space" in conventions.habits:
        file.index.keep_all_space()
    xml = XmlAttributeReader(file.index, conventions, file.declarations, report, file.hints.get("origin", 0))
    texts, members = TextBuilder(conventions, respace), Members(xml)
    tokens = Tokens(texts)
    for host, new in new_structure.items():
        tokens.detach(host, new)
    document = Document()
    builder = Builder(AttributeReader(xml), texts, members)
    body_pairs = builder.build(file.root, document, tokens)
    builder.release()
    own = None if conventions.is_compiled else _header_comment(file, tuple(body_pairs))
    headers = [own] if own else []
    headers += [unpack_header(parse_json(other)) for other in file.hints.get("headers", ())]
    for comment in headers:
        members.layers.add(document, "", comment)
    members.layers.make_layers()
    return Reading(document, members, own, headers)


def _header_comment(file: ParsedFile, body_pairs: Pairs) -> Comment:
    """The header as the file shows it, or as the LeAG had it if that is stored and still fits."""
    state, packed = file.hints.get("header", ("", ""))
    added, metadata = file.hints.get("added", []), file.header.metadata
    shown = replace(file.header, body_pairs=body_pairs)
    if added and packed is not None and metadata is not None:
        shown.metadata = without_added(deepcopy(metadata), set(added))
    comment = to_comment(shown)
    if packed and state == header_state(comment):
        comment = unpack_header(parse_json(packed))
    comment.origin = file.root.line if metadata is None else line_of(metadata)
    return comment


def stated_conventions(file: Header, root: Node, hints: FileHints) -> Conventions | None:
    """The conventions that the hints give a file. If there are none, they are inferred from the file."""
    state, packed = hints.get("header", ("", ""))
    if packed is None and state == compiled_state(file, root, hints.get("added", [])):
        return compiled_conventions()
    return _listed_conventions(hints) if "conventions" in hints else None


def _listed_conventions(hints: FileHints) -> Conventions:
    conventions = Conventions()
    for name, text, pairs in hints.get("conventions", ()):
        add_convention(conventions, name, text, tuple((key, value) for key, value in pairs))
    return conventions


def drop_damaged(hints: FileHints, reader: HintReader) -> None:
    """Take out the fields that have the right shape, but hold no header or convention."""
    packed = hints.get("header", ("", None))[1]
    if packed is not None and not is_packed_header(packed):
        reader.damaged("the field `header`")
        del hints["header"]
    if not all(map(is_packed_header, hints.get("headers", ()))):
        reader.damaged("the field `headers`")
        hints["headers"] = list(filter(is_packed_header, hints["headers"]))
    try:
        _listed_conventions(hints)
    except ValueError:
        reader.damaged("the field `conventions`")
        del hints["conventions"]
