"""Compiles a document to a FoLiA file."""

from dataclasses import replace

from leag.base.names import spell
from leag.formats.folia import header as headers
from leag.formats.folia import hints as stored
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import compiled_conventions, infer
from leag.formats.folia.declarations import Declarations, Undeclared
from leag.formats.folia.header import Header
from leag.formats.folia.hints import Hints, NodeKeys
from leag.formats.folia.nodes import XML_ID, Index, Node, keeps_space, raw_node
from leag.formats.folia.read.build_text import Respace, Side
from leag.formats.folia.read.interpret import ParsedFile, Reading, compiled_state, header_state, interpret
from leag.formats.folia.text import asides, exact_text
from leag.formats.folia.text.consistency import inconsistent_texts, wrong_offsets
from leag.formats.folia.text.whitespace import BLANKS, text_class
from leag.formats.folia.write.attributes import AttributeWriter
from leag.formats.folia.write.choose_element import ElementChooser
from leag.formats.folia.write.diff import Differ
from leag.formats.folia.write.draft import Draft, drafts, origin_of
from leag.formats.folia.write.element_names import ElementNames
from leag.formats.folia.write.finish import Finisher
from leag.formats.folia.write.plan import Plan
from leag.formats.folia.write.references import Numberer, add_cited_texts, add_offsets, drop_dangling
from leag.formats.folia.write.serialise import serialise
from leag.formats.shared.headers import foreign_headers
from leag.formats.shared.options import Output, WriteOptions
from leag.formats.shared.report import Report
from leag.formats.shared.xml import illegal_character
from leag.model.attributes import pairs_of
from leag.model.document import Document, header_of
from leag.model.fingerprints import body_identity
from leag.model.parts import Body, Comment, Element, Member, content_of, holders
from leag.model.roles.asking import Roles
from leag.version import __version__

_DOCUMENT_ID = "doc"
"""That of a document whose header gives none. Every id starts with it, so no file's name may change it."""
_TRIES = 6
"""Each try writes as strings what did not come back as FoLiA's own annotations. The last writes all so."""


def write(document: Document, options: WriteOptions) -> Output:
    names = ElementNames(Roles(document, options.namings), options.settings)
    demoted: set[Member] = set()
    found = Report(document.origins)
    for tries_left in reversed(range(_TRIES)):
        attempt = _Attempt(document, names, demoted, Report(document.origins))
        text = attempt.write()
        if text is not None:
            _refuse_illegal_characters(text, document, found)
            return Output(text.encode(), [*found.diagnostics, *attempt.report.diagnostics])
        for name, member in attempt.dangling:
            message = f"no word has the id `{name}` any more, so its span no longer cites it"
            found.warn(member.origin, "links-lost", message)
        demoted |= attempt.plan.failed
        if tries_left == 1 or not attempt.plan.failed:
            demoted |= {member for holder in holders(document) for member in holder.members()}
            message = "this document's structure does not fit FoLiA's, so all of it is written as strings"
            found.warn(-1, "folia-rule", message)
    raise found.refusal(-1, "invalid-folia", "this document cannot be written so that it reads back the same")


class _Attempt:
    def __init__(self, document: Document, names: ElementNames, demoted: set[Member], report: Report) -> None:
        self.document = document
        self.report = report
        self.comment = header_of(document, headers.NAME)
        self.file = file = _header(document, self.comment, names, report)
        self.declarations = Declarations(file.metadata, file.attrs.get("version", ""))
        self.id = file.attrs.get(XML_ID, "")
        self.suits_libfolia = _is_own_file(file, self.declarations)
        attributes = AttributeWriter(
            file.conventions,
            self.id,
            self.declarations,
            report,
            is_imported=self.comment is not None,
            suits_libfolia=self.suits_libfolia,
        )
        attributes.renamed = names.attributes
        attributes.time_origin = names.time_origin()
        self.plan = Plan(names, attributes, demoted, is_old=self.declarations.is_old)
        self.root = Draft(file.body_tag or "text", {}, None)
        self.hints = Hints()
        self.dangling: list[tuple[str, Member]] = []

    def write(self) -> str | None:
        """The file, or None if some members have `failed`."""
        foreign = foreign_headers(self.document, headers.NAME)
        own = {comment.name: comment for comment in (self.comment, *foreign) if comment}
        index = self._draft(set(own.values()))
        if self.plan.failed:
            return None
        gaps = self.declarations.complete(index, self.file.conventions.undeclared)
        if self.comment is None:
            self.declarations.ensure_metadata()
        self.file.metadata = self.declarations.metadata
        if foreign:
            self.hints.file["headers"] = [stored.dump(packed) for packed in foreign.values()]
        self._hint_file(index, gaps)
        names = NodeKeys(index)
        unsaid, respace = Report(self.document.origins), self._respace(names)
        reading = interpret(
            ParsedFile(self.file, self.root, index, self.declarations, self.hints.file), unsaid, respace, {}
        )
        self._hint_header(reading)
        differ = Differ(self.plan, reading, names, self.hints.by_key)
        differ.match(self.document, own)
        if self.plan.failed or reading.document.text != self.document.text:
            return None
        differ.write_hints()
        if self.suits_libfolia:
            self._suit_libfolia(index, names)
        self._warn_of_contradictions(index)
        if self.comment is not None and (self.hints.file or self.hints.by_key):
            self.hints.file["processors"] = self.declarations.processors()
        text = self._serialise()
        index.release()
        return text

    def _draft(self, skipped: set[Member]) -> Index:
        plan, root, file = self.plan, self.root, self.file
        root.body, root.end = self.document, self.document.end
        is_imported, plan.attributes.is_imported = plan.is_imported, True
        plan.attributes.fill(root, file.body_pairs, self.comment.origin if self.comment else -1)
        plan.attributes.is_imported = is_imported
        chooser = ElementChooser(plan)
        chooser.place_all(self.document, root, skipped)
        keep = keeps_space(file.attrs, False) or "exact-space" in file.conventions.habits
        Finisher(plan, chooser.words).finish(root, keep)
        numberer = Numberer(plan, {self.id, *self.declarations.ids()})
        numberer.number(root)
        numberer.cite()
        index = Index(root, self.id, keep)
        self.dangling = drop_dangling(plan, index)
        if add_offsets(plan, index):
            index = Index(root, self.id, keep)
        add_cited_texts(plan, index)
        if self.suits_libfolia:
            self._mark_verbatim(index)
        return index

    def _mark_verbatim(self, index: Index) -> None:
        for content in index.tagged("t"):
            owner = content.parent
            assert isinstance(owner, Draft)
            if owner.content is content and not content.keep and exact_text.is_at_risk(content):
                content.is_verbatim = True
                if exact_text.is_blank(content):
                    # No `<t>` is written, so its markup has no place.
                    self.plan.failed.update(mark.source for mark in owner.marks or () if mark.source)

    def _suit_libfolia(self, index: Index, names: NodeKeys) -> None:
        """The reader undoes this first of all, so it comes after the writer's own reading."""
        by_key = self.hints.by_key
        for owner in asides.set_aside(index, self.root):
            by_key.setdefault(names.of(owner), {})["aside"] = True
        for content in index.tagged("t"):
            if content.is_verbatim and content.parent is not None:
                exact_text.simplify(content, by_key.setdefault(names.of(content.parent), {}))

    def _warn_of_contradictions(self, index: Index) -> None:
        """A copy of a text, or an offset, that an import had to keep as it stood does not follow edits."""
        if self.comment is None:
            return
        for content in drafts(list(inconsistent_texts(index, self.declarations.version))):
            assert content.parent is not None
            name = content.parent.tag
            if content is content.parent.content:
                what, advice = f"the text that this `{name}` repeats", "Check its `space` attributes"
            elif content.source is not None:
                what, advice = "the text in this comment `t`", "Change it to match, or delete it"
            else:
                what, advice = f"`t@{text_class(content)}`", "Change it to match, or take it off"
            whose = "its children" if content is content.parent.content else f"this `{name}`"
            message = f"{what} differs from the text of {whose}, which FoLiA's tools reject. {advice}"
            self.report.warn(origin_of(content), "folia-rule", message, "inconsistent")
        for content in drafts(list(wrong_offsets(index))):
            message = (
                f"the offset {content.attrs['offset']} does not point at this text, which FoLiA's tools "
                "reject. Write `auto` in its place, or take it off"
            )
            self.report.warn(origin_of(content), "folia-rule", message, "offset")

    def _hint_file(self, index: Index, gaps: set[Undeclared]) -> None:
        hints, file = self.hints.file, self.file
        if self.declarations.added:
            hints["added"] = self.declarations.added
        if self.plan.attributes.time_origin:
            hints["origin"] = self.plan.attributes.time_origin
        if self.comment is None:
            hints["header"] = (compiled_state(file, self.root, self.declarations.added), None)
        elif infer(index, self.declarations.version, gaps) != file.conventions:
            entries = headers.convention_entries(file.conventions)
            hints["conventions"] = [(entry.name, entry.text, list(entry.pairs)) for entry in entries]

    def _hint_header(self, reading: Reading) -> None:
        """A header that is laid out or spelt otherwise than the reader would is kept as it is."""
        if self.comment is None or reading.header is None or _is_copy(reading.header.body, self.comment.body):
            return
        if body_identity(reading.header.body) != body_identity(self.comment.body):
            packed = foreign_headers(self.document, "").get(self.comment)
            if packed is None:
                raise self.report.refusal(
                    self.comment.origin, "invalid-header", "a header takes no IDs or grafts"
                )
            self.hints.file["header"] = (header_state(reading.header), stored.dump(packed))

    def _respace(self, names: NodeKeys) -> Respace:
        def respace(node: Node, side: Side, laid: str) -> str:
            assert isinstance(node, Draft)
            wanted = node.before if side == "before" else node.after
            if wanted == laid or not BLANKS.fullmatch(wanted):
                return laid
            hint = self.hints.by_key.setdefault(names.of(node), {})
            hint[side] = (laid, wanted)
            return wanted

        return respace

    def _serialise(self) -> str:
        file, root = self.file, self.root
        if self.hints.file or self.hints.by_key:
            root.children.append(raw_node(stored.to_xml(self.hints), root))
        parts = [raw_node(file.metadata, None)] if file.metadata is not None else []
        parts += [root] if file.body_tag or root.children else []
        return serialise(file.prolog, file.attrs, parts + [raw_node(other, None) for other in file.others])


def _is_own_file(file: Header, declarations: Declarations) -> bool:
    """Whether leag may shape the file to suit libfolia. One from another tool goes back as it came.

    A file is leag's own if its LeAG has no header, or one written by hand, which declares nothing.
    It stays so when other tools have added to it.
    """
    if file.conventions.text_tag != "t" or file.conventions.text_class != "current":
        return False
    if file.metadata is None:
        return not declarations.is_old and not file.conventions.undeclared
    return declarations.is_text_by_leag()


def _is_copy(body: Body, other: Body) -> bool:
    """A quick way to know that two bodies of nested comments are the same. It may miss that they are."""
    if body.text != other.text or body.pairs != other.pairs or body.attribute_body or other.attribute_body:
        return False
    if len(body.layers) != 1 or len(other.layers) != 1:
        return not body.layers and not other.layers
    own, others = body.layers[0].members, other.layers[0].members
    return len(own) == len(others) and all(
        isinstance(a, Comment)
        and isinstance(b, Comment)
        and (a.name, a.start, a.start_id, a.end_id) == (b.name, b.start, b.start_id, b.end_id)
        and _is_copy(a.body, b.body)
        for a, b in zip(own, others, strict=True)
    )


def _header(document: Document, comment: Comment | None, names: ElementNames, report: Report) -> Header:
    if comment is not None:
        file = headers.from_comment(comment, report)
        attrs = {XML_ID: _DOCUMENT_ID, **file.attrs}
        # Every header states both, so `""` means that the file had none, unless the name is forced too.
        stated = dict(pairs_of(comment.body))
        for name in (XML_ID, "version"):
            if attrs.get(name) == "" and keys.forced_key(name) not in stated:
                del attrs[name]
        return replace(file, attrs=attrs)
    tag = "speech" if names.is_speech else "text"
    attrs = {
        XML_ID: _DOCUMENT_ID,
        "version": v.VERSION,
        "generator": f"leag-{__version__}",
    }
    pairs = (*headers.usual_body_pairs(tag), *names.body_pairs())
    return Header(attrs, body_tag=tag, body_pairs=pairs, conventions=compiled_conventions())


def _refuse_illegal_characters(text: str, document: Document, report: Report) -> None:
    if illegal_character(text) is None:
        return
    origin, where = -1, "the text"
    character = illegal_character(document.text)
    for member in (member for holder in holders(document) for member in holder.members()):
        content = content_of(member)
        own = content.text if isinstance(content, Body | Element) else ""
        parts = [
            member.name,
            own,
            *(part for pair in (pairs_of(content) if content else ()) for part in pair),
        ]
        if found := illegal_character("".join(parts)):
            origin, where, character = member.origin, f"`{spell(member.name)}`", found
    message = f"{where} has the character {character or illegal_character(text)}, which XML cannot hold"
    raise report.refusal(origin, "illegal-character", message)
