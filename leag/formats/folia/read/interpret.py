"""One pass from the nodes of a file to a document, which the reader and the writer both make."""

from copy import deepcopy
from dataclasses import replace

from leag.base.json_text import parse_json
from leag.formats.folia import header as headers
from leag.formats.folia.conventions import Conventions, compiled_conventions
from leag.formats.folia.declarations import Declarations, without_added
from leag.formats.folia.header import Header
from leag.formats.folia.hints import FileHints
from leag.formats.folia.nodes import XML_ID, Index, Node
from leag.formats.folia.read.attributes import AttributeReader
from leag.formats.folia.read.build import Builder
from leag.formats.folia.read.build_text import Respace, TextBuilder
from leag.formats.folia.read.tokens import Tokens
from leag.formats.shared.headers import unpack_header
from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.formats.shared.xml import line_of
from leag.formats.shared.xml_tree import to_body
from leag.model.document import Document
from leag.model.fingerprints import body_identity
from leag.model.parts import Comment

_SET_ON_SAVING = (XML_ID, "version", "generator", "form")


def compiled_state(header: Header, root: Node, added: list[str]) -> str:
    """A digest of what is in the header of a compiled file beyond what its annotations make necessary."""
    left = None if header.metadata is None else without_added(deepcopy(header.metadata), set(added))
    parts = [
        body_identity(to_body(part)) for part in (left, *header.prolog, *header.others) if part is not None
    ]
    more = sorted(pair for pair in header.attrs.items() if pair[0] not in _SET_ON_SAVING)
    return digest(parts, header.attrs.get(XML_ID), root.tag, sorted(root.attrs.items()), *more)


def header_state(comment: Comment) -> str:
    return digest(body_identity(comment.body))


class Reading:
    """`header` is None where the file was compiled from a document that had none, and still needs none."""

    def __init__(
        self,
        file: Header,
        root: Node,
        index: Index,
        declarations: Declarations,
        hints: FileHints,
        report: Report,
        respace: Respace | None,
        new_structure: dict[Node, list[Node]],
    ) -> None:
        state, packed = hints.get("header", ("", ""))
        added = hints.get("added", [])
        is_compiled = file.conventions.is_compiled
        if "exact-space" in file.conventions.habits:
            index.keep_all_space()
        attributes = AttributeReader(index, file.conventions, declarations, report, hints.get("origin", 0))
        text_builder = TextBuilder(file.conventions, respace)
        tokens = Tokens(text_builder)
        for host, new in new_structure.items():
            tokens.detach(host, new)
        self.builder = Builder(attributes, text_builder, tokens)
        self.document = Document()
        pairs = self.builder.document(root, self.document)
        self.header: Comment | None = None
        if not is_compiled:
            shown = replace(file, body_pairs=tuple(pairs))
            if added and packed is not None and file.metadata is not None:
                shown.metadata = without_added(deepcopy(file.metadata), set(added))
            self.header = headers.to_comment(shown)
            if packed and state == header_state(self.header):
                self.header = unpack_header(parse_json(packed))
            self.header.origin = root.line if file.metadata is None else line_of(file.metadata)
        self.headers = [self.header] if self.header else []
        self.headers += [unpack_header(parse_json(other)) for other in hints.get("headers", ())]
        for comment in self.headers:
            self.builder.rows.add(self.document, "", comment)
        self.builder.rows.settle()

    def release(self) -> None:
        """Free all but the document."""
        self.builder.index.release()
        vars(self.builder).clear()


def stated_conventions(file: Header, root: Node, hints: FileHints) -> Conventions | None:
    """Those that the hints give a file. Any other's are inferred from it."""
    state, packed = hints.get("header", ("", ""))
    if packed is None and state == compiled_state(file, root, hints.get("added", [])):
        return compiled_conventions()
    return _listed_conventions(hints) if "conventions" in hints else None


def _listed_conventions(hints: FileHints) -> Conventions:
    conventions = Conventions()
    for name, text, pairs in hints.get("conventions", ()):
        headers.add_convention(conventions, name, text, tuple((key, value) for key, value in pairs))
    return conventions


def drop_damaged(hints: FileHints, reader: HintReader) -> None:
    """Take out the fields that have the right shape, but hold no header or convention."""
    packed = hints.get("header", ("", None))[1]
    if packed is not None and not _is_header(packed):
        reader.damaged("the field `header`")
        del hints["header"]
    if not all(map(_is_header, hints.get("headers", ()))):
        reader.damaged("the field `headers`")
        hints["headers"] = list(filter(_is_header, hints["headers"]))
    try:
        _listed_conventions(hints)
    except ValueError:
        reader.damaged("the field `conventions`")
        del hints["conventions"]


def _is_header(packed: str) -> bool:
    try:
        unpack_header(parse_json(packed))
    except ValueError:
        return False
    return True
