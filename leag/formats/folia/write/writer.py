"""Compiles a document to a FoLiA file, by the stages that this package lists.

[p}[s in p}It froze.{s] [s in p}We left.{s]{p]

<p xml:id="doc.p.1"><s><t>It froze.</t></s><s><t>We left.</t></s></p>
"""

from leag.formats.folia.conventions import infer
from leag.formats.folia.header import NAME, convention_entries
from leag.formats.folia.hints import Hints, NodeKeys, to_xml
from leag.formats.folia.metadata import Undeclared
from leag.formats.folia.nodes import Index, Node, keeps_space, raw_node
from leag.formats.folia.read.build_text import Respace, Side
from leag.formats.folia.read.interpret import ParsedFile, Reading, compiled_state, header_state, interpret
from leag.formats.folia.text import asides, exact_text
from leag.formats.folia.text.consistency import inconsistent_texts, wrong_offsets
from leag.formats.folia.text.whitespace import BLANKS, text_class
from leag.formats.folia.write.attributes import ImportedAttributeWriter
from leag.formats.folia.write.choose_element import ElementChooser
from leag.formats.folia.write.declare import Declarer
from leag.formats.folia.write.draft import Draft, drafts, origin_of
from leag.formats.folia.write.element_names import ElementNames
from leag.formats.folia.write.finish import Finisher
from leag.formats.folia.write.header import target_for
from leag.formats.folia.write.match import Match
from leag.formats.folia.write.plan import Plan
from leag.formats.folia.write.references import Numberer, add_cited_texts, add_offsets, drop_dangling
from leag.formats.folia.write.serialise import serialise
from leag.formats.shared.characters import refuse_illegal_characters
from leag.formats.shared.headers import foreign_headers
from leag.formats.shared.hints.envelope import dump
from leag.formats.shared.options import Output, WriteOptions
from leag.formats.shared.report import Report
from leag.model.document import Document
from leag.model.fingerprints import body_identity
from leag.model.parts import Body, Comment, Member, holders
from leag.model.roles.asking import Roles

_TRIES = 6
"""Each try writes as strings what did not come back as FoLiA's own annotations. The last writes all so."""


def write(document: Document, options: WriteOptions) -> Output:
    names = ElementNames(Roles(document, options.namings), options.settings)
    demoted: set[Member] = set()
    report = Report(document.origins)
    for tries_left in reversed(range(_TRIES)):
        attempt = _Attempt(document, names, demoted, Report(document.origins))
        text = attempt.write()
        if text is not None:
            refuse_illegal_characters(text, document, report)
            return Output(text.encode(), [*report.diagnostics, *attempt.report.diagnostics])
        for name, member in attempt.dangling:
            message = f"no word has the id `{name}` any more, so its span no longer cites it"
            report.warn(member.origin, "links-lost", message)
        demoted |= attempt.plan.failed
        if tries_left == 1 or not attempt.plan.failed:
            demoted |= {member for holder in holders(document) for member in holder.members()}
            message = "this document's structure does not fit FoLiA's, so all of it is written as strings"
            report.warn(-1, "folia-rule", message)
    raise report.refusal(
        -1, "invalid-folia", "this document cannot be written so that it reads back the same"
    )


class _Attempt:
    """One try at writing a document. Its warnings count only if it succeeds."""

    def __init__(self, document: Document, names: ElementNames, demoted: set[Member], report: Report) -> None:
        self.document = document
        self.report = report
        self.target = target_for(document, names, report)
        self.comment, self.header = self.target.comment, self.target.header
        self.declarations = self.target.declarations
        self.plan = Plan(self.target, names, demoted, report)
        self.root = self.plan.root
        self.hints = Hints()
        self.dangling: list[tuple[str, Member]] = []
        """The references to words that are gone, with the ids that they name."""

    def write(self) -> str | None:
        """The file, or None if some members have `failed`."""
        foreign = foreign_headers(self.document, NAME)
        headers = {comment.name: comment for comment in (self.comment, *foreign) if comment}
        index = self._make_drafts(set(headers.values()))
        if self.plan.failed:
            return None
        if foreign:
            self.hints.file["headers"] = [dump(packed) for packed in foreign.values()]
        self._declare(index)
        keys = NodeKeys(index)
        if not self._read_back(index, keys, headers):
            return None
        if self.target.suits_libfolia:
            self._suit_libfolia(index, keys)
        if self.comment is not None:
            _warn_of_contradictions(index, self.declarations.version, self.report)
            if self.hints.file or self.hints.by_key:
                self.hints.file["processors"] = self.declarations.processors()
        text = self._serialise()
        index.release()
        return text

    def _make_drafts(self, headers: set[Member]) -> Index:
        plan, root, document_id = self.plan, self.root, self.target.document_id
        root.body, root.end = self.document, self.document.end
        # The attributes of the body are those of a header, even where leag has just made that.
        body_writer = ImportedAttributeWriter(self.target, plan.names, self.report)
        body_writer.fill(root, self.header.body_pairs, self.comment.origin if self.comment else -1)
        ElementChooser(plan).choose_all(self.document, headers)
        keep = keeps_space(self.header.attrs, False) or "exact-space" in plan.conventions.habits
        Finisher(plan).finish(root, keep)
        numberer = Numberer(plan, {document_id, *self.declarations.ids()})
        numberer.number(root)
        numberer.cite()
        index = Index(root, document_id, keep)
        self.dangling = drop_dangling(plan, index)
        if add_offsets(plan, index):
            index = Index(root, document_id, keep)
        add_cited_texts(plan, index)
        if self.target.suits_libfolia:
            self._mark_verbatim(index)
        return index

    def _mark_verbatim(self, index: Index) -> None:
        """Mark each `<t>` whose exact text will need a hint. Until then it is read as it stands."""
        for content in index.tagged("t"):
            owner = content.parent
            assert isinstance(owner, Draft)
            if owner.content is content and not content.keep and exact_text.is_at_risk(content):
                content.is_verbatim = True
                if exact_text.is_blank(content):
                    # No `<t>` is written, so its markup has no place.
                    self.plan.failed.update(mark.source for mark in owner.marks or () if mark.source)

    def _declare(self, index: Index) -> None:
        """Declare what is used, and note that, so that the reader can leave it out of the header again."""
        declarer = Declarer(self.declarations, index)
        undeclared = declarer.complete(self.header.conventions.undeclared)
        if self.comment is None:
            declarer.ensure_metadata()
        self.header.metadata = self.declarations.metadata
        self._hint_file(index, declarer.added, undeclared)

    def _hint_file(self, index: Index, added: list[str], undeclared: set[Undeclared]) -> None:
        hints = self.hints.file
        if added:
            hints["added"] = added
        if origin := self.plan.names.time_origin():
            hints["origin"] = origin
        if self.comment is None:
            hints["header"] = (compiled_state(self.header, self.root, added), None)
        elif infer(index, self.declarations.version, undeclared) != self.header.conventions:
            entries = convention_entries(self.header.conventions)
            hints["conventions"] = [(entry.name, entry.text, list(entry.pairs)) for entry in entries]

    def _read_back(self, index: Index, keys: NodeKeys, headers: dict[str, Comment]) -> bool:
        """Read the drafts as the reader will, and add hints for the differences. False if hints cannot do."""
        file = ParsedFile(self.header, self.root, index, self.declarations, self.hints.file)
        unheard = Report(self.document.origins)  # The reader's warnings are for whoever imports the file.
        reading = interpret(file, unheard, self._respace(keys), {})
        self._hint_header(reading)
        match = Match(self.plan, reading, keys)
        match.pair_off(self.document, headers)
        if self.plan.failed or reading.document.text != self.document.text:
            return False
        match.write_hints(self.hints.by_key)
        return True

    def _respace(self, keys: NodeKeys) -> Respace:
        """Gives the reading the document's white space between elements, with a hint where it differs."""

        def respace(node: Node, side: Side, implied: str) -> str:
            wanted = self.plan.gaps[side].get(node, "")
            if wanted == implied or not BLANKS.fullmatch(wanted):
                return implied
            self.hints.by_key.setdefault(keys.of(node), {})[side] = (implied, wanted)
            return wanted

        return respace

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
            self.hints.file["header"] = (header_state(reading.header), dump(packed))

    def _suit_libfolia(self, index: Index, keys: NodeKeys) -> None:
        """The reader undoes this first of all, so it comes after the writer's own reading."""
        by_key = self.hints.by_key
        for owner in asides.set_aside(index, self.root):
            by_key.setdefault(keys.of(owner), {})["aside"] = True
        for content in index.tagged("t"):
            if content.is_verbatim and content.parent is not None:
                exact_text.simplify(content, by_key.setdefault(keys.of(content.parent), {}))

    def _serialise(self) -> str:
        header, root = self.header, self.root
        if self.hints.file or self.hints.by_key:
            root.add_child(raw_node(to_xml(self.hints), root))
        parts = []
        if header.metadata is not None:
            parts.append(raw_node(header.metadata, None))
        if header.body_tag or root.children:
            parts.append(root)
        parts += [raw_node(other, None) for other in header.others]
        return serialise(header.prolog, header.attrs, parts)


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


def _warn_of_contradictions(index: Index, version: tuple[int, ...], report: Report) -> None:
    """A copy of a text, or an offset, that an import had to keep as it stood does not follow edits."""
    for content in drafts(list(inconsistent_texts(index, version))):
        assert content.parent is not None
        name = content.parent.tag
        whose = f"this `{name}`"
        if content is content.parent.content:
            what, whose = f"the text that this `{name}` repeats", "its children"
            advice = "Check its `space` attributes"
        elif content.source is not None:
            what, advice = "the text in this comment `t`", "Change it to match, or delete it"
        else:
            what, advice = f"`t@{text_class(content)}`", "Change it to match, or take it off"
        message = f"{what} differs from the text of {whose}, which FoLiA's tools reject. {advice}"
        report.warn(origin_of(content), "folia-rule", message, "inconsistent")
    for content in drafts(list(wrong_offsets(index))):
        message = (
            f"the offset {content.attrs['offset']} does not point at this text, which FoLiA's tools "
            "reject. Write `auto` in its place, or take it off"
        )
        report.warn(origin_of(content), "folia-rule", message, "offset")
