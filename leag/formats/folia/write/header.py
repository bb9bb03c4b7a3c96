"""Settles all of the file but its text: from the document's FoLiA header, or as leag's own if it has none.

[folia:Att, version = 2.5.3, id = letter ; [identified:Att ; p]][p}Dear Anna{p]

<p xml:id="letter.p.1"><t>Dear Anna</t></p>
"""

from dataclasses import dataclass

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import compiled_conventions
from leag.formats.folia.header import NAME, Header, from_comment, usual_body_pairs
from leag.formats.folia.metadata import Declarations
from leag.formats.folia.nodes import XML_ID
from leag.formats.folia.write.element_names import ElementNames
from leag.formats.shared.report import Report
from leag.model.attributes import pairs_of
from leag.model.document import Document, header_of
from leag.model.parts import Comment
from leag.version import __version__

_DOCUMENT_ID = "doc"
"""That of a document whose header gives none. Every id starts with it, so no file's name may change it."""


@dataclass(frozen=True, slots=True)
class Target:
    """The file that is to be written."""

    comment: Comment | None
    """The document's FoLiA header, if it has one."""
    header: Header
    declarations: Declarations
    document_id: str
    suits_libfolia: bool
    """Whether leag may shape the file to suit libfolia. One from another tool goes back as it came."""


def target_for(document: Document, names: ElementNames, report: Report) -> Target:
    comment = header_of(document, NAME)
    header = _new_header(names) if comment is None else _stated_header(comment, report)
    declarations = Declarations(header.metadata, header.attrs.get("version", ""))
    return Target(comment, header, declarations, header.attrs.get(XML_ID, ""), _is_own(header, declarations))


def _new_header(names: ElementNames) -> Header:
    tag = "speech" if names.is_speech else "text"
    attrs = {XML_ID: _DOCUMENT_ID, "version": v.VERSION, "generator": f"leag-{__version__}"}
    pairs = (*usual_body_pairs(tag), *names.body_pairs())
    return Header(attrs, body_tag=tag, body_pairs=pairs, conventions=compiled_conventions())


def _stated_header(comment: Comment, report: Report) -> Header:
    header = from_comment(comment, report)
    header.attrs = {XML_ID: _DOCUMENT_ID, **header.attrs}
    # Every header states both, so `""` means that the file had none, unless the name is forced too.
    stated = dict(pairs_of(comment.body))
    for name in (XML_ID, "version"):
        if header.attrs.get(name) == "" and keys.forced_key(name) not in stated:
            del header.attrs[name]
    return header


def _is_own(header: Header, declarations: Declarations) -> bool:
    """A file is leag's own if its LeAG has no header, or one written by hand, which declares nothing.

    It stays so when other tools have added to it.
    """
    if header.conventions.text_tag != "t" or header.conventions.text_class != "current":
        return False
    if header.metadata is None:
        return not declarations.is_old and not header.conventions.undeclared
    return declarations.is_text_by_leag()
