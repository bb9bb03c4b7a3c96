"""Compiles a document to a TEI file, by the stages that this package lists."""

from functools import cached_property

from leag.base.diagnostics import CallError, LeagError
from leag.base.names import did_you_mean, spell
from leag.formats.shared.characters import refuse_illegal_characters
from leag.formats.shared.headers import foreign_headers
from leag.formats.shared.hints.envelope import dump, write_envelope
from leag.formats.shared.options import Output, WriteOptions
from leag.formats.shared.report import Report
from leag.formats.tei import vocabulary as v
from leag.formats.tei.grammar import ALSO, Grammar
from leag.formats.tei.hints import VERSION
from leag.formats.tei.index import GENERATED, Index
from leag.formats.tei.layout import USUALLY_INDENTED, Layout, Setting, indented_names
from leag.formats.tei.nodes import Node
from leag.formats.tei.options import STANDOFF, TREE
from leag.formats.tei.read.convert import Converter
from leag.formats.tei.read.interpret import Reading, make_members, survey_nodes
from leag.formats.tei.read.parse import File
from leag.formats.tei.skeleton import header_digest, path_to_content, roots_of
from leag.formats.tei.write.attributes import AttributeWriter
from leag.formats.tei.write.grafts import GraftWriter
from leag.formats.tei.write.header import (
    indented_by,
    listed,
    own_header,
    supply_header,
    supply_skeleton,
    write_header,
)
from leag.formats.tei.write.links import LinkWriter
from leag.formats.tei.write.match import Match
from leag.formats.tei.write.plan import Plan, Setbacks
from leag.formats.tei.write.serialise import serialise
from leag.formats.tei.write.settled import take_out_settled
from leag.formats.tei.write.spacing import Spacer
from leag.formats.tei.write.standoff import StandOff
from leag.formats.tei.write.tree import TreeBuilder
from leag.formats.tei.write.warnings import warn_of_changes
from leag.model.document import Document, annotation_holders
from leag.model.parts import Element, LinkInsert, Member, Void, content_of, holders
from leag.model.roles.asking import Roles
from leag.model.surrogates import lone_surrogate

_TRIES = 12
"""Each try writes more plainly what the last one could not. Before the last two, all is made plain."""


def write(document: Document, options: WriteOptions) -> Output:
    _check_colour(document, options[TREE])
    roles, setbacks = Roles(document, options.namings), Setbacks()
    for tries_left in reversed(range(_TRIES)):
        attempt = _Attempt(document, roles, setbacks, options)
        text = attempt.write()
        if text is not None:
            refuse_illegal_characters(text, document, attempt.plan.report)
            # JSON can spell half a character, so one that is only in the hints has not been noticed.
            if "\\ud" in text and (surrogate := lone_surrogate(document)):
                raise LeagError([surrogate])
            return Output(text.encode(), attempt.plan.report.diagnostics)
        if tries_left == 2:
            setbacks.plain.update(
                member for holder in annotation_holders(document) for member in holder.members()
            )
    message = "this document cannot be written so that it reads back the same"
    raise Report(document.origins).refusal(-1, "invalid-tei", message)


def _check_colour(document: Document, colour: str | None) -> None:
    if colour is not None:
        colours = {layer.colour for holder in holders(document) for layer in holder.layers if layer.colour}
        if colour not in colours:
            raise CallError(
                f"--tree: no layer has the colour `{spell(colour)}`{did_you_mean(colour, colours)}"
            )


class _Attempt:
    """One try at writing a document. Its warnings count only if it succeeds."""

    def __init__(self, document: Document, roles: Roles, setbacks: Setbacks, options: WriteOptions) -> None:
        self.options = options
        self.header = own_header(document)
        self.foreign_headers = foreign_headers(document, v.HEADER)
        self.plan = Plan(document, roles, Grammar(listed(self.header, ALSO)), setbacks)
        self.standoff = StandOff(self.plan.ids)
        self.attributes = AttributeWriter(self.plan, self.standoff, lists_speakers=self.header is None)
        self.links = LinkWriter(self.attributes)
        self.voids: list[Member] = []
        self.file = File(self.plan.top, self.standoff.node)

    def write(self) -> str | None:
        """The file, or None if there have been new setbacks."""
        self._make_nodes()
        if self._note_refused():
            return None
        index = Index(self.plan.top, self.standoff.node)
        self._lay_out(index)
        self.attributes.leave_out_implied_times()
        self._hint_file()
        warn_of_changes(self.plan, index, is_edition=self.header is not None)
        reading = self._read_back(index)
        match = Match(self.attributes, reading, index)
        misread = match.pair_off(self.foreign_headers, self.links.cited)
        if misread or reading.document.text != self.plan.document.text:
            self._note_misread(misread)
            return None
        self.plan.ids.nodes.update(dict.fromkeys(index.cited))
        has_lookalikes = self.file.added is None and any(map(GENERATED.fullmatch, index.by_id))
        self.file.hints_by_key = match.hints(self.voids)
        if has_lookalikes and self.file.hints_by_key:
            self.plan.setbacks.needs_standoff = True
            return None
        self._add_standoff()
        text = serialise(self.plan.top)
        self.plan.top.release()
        return text

    def _read_back(self, index: Index) -> Reading:
        report = Report(self.plan.document.origins)
        survey = survey_nodes(self.file, index, report)
        take_out_settled(self.plan, survey)
        return make_members(self.file, survey, report, self._first_id)

    def _make_nodes(self) -> None:
        plan = self.plan
        tree = TreeBuilder(plan, self.attributes, self.options[TREE])
        tree.skipped.update(self.foreign_headers)
        if self.header is None:
            supply_skeleton(plan)
        else:
            tree.skipped.add(self.header)
            write_header(tree, self.header)
        plan.bodies[plan.content] = plan.document
        tree.fill(plan.content, plan.document, plan.document.text, is_free=False)
        self._add_waiting(GraftWriter(tree, prefers_spans=self.options[STANDOFF]))
        self.attributes.point_at_times()
        if self.header is None:
            supply_header(plan, self.attributes, self.options)

    def _add_waiting(self, grafts: GraftWriter) -> None:
        """A comment that is added may have members of its own that wait, so this takes several rounds."""
        links: list[LinkInsert] = []
        while waiting := grafts.take_waiting():
            elements = []
            for member, host in waiting:
                if isinstance(member, Element):
                    elements.append((member, host))
                elif isinstance(member, Void):
                    self.voids.append(member)
                elif isinstance(member, LinkInsert) and self.links.is_plain(member):
                    links.append(member)
                else:
                    grafts.add_insert(member, host)
            grafts.add_elements(elements)
        self.links.add_all(links)

    def _note_refused(self) -> bool:
        """Says whether another try can do better. If not, the file is invalid there, with a warning."""
        plan = self.plan
        if not plan.refused:
            return False
        refused = {
            member for member, node in plan.nodes.items() if node in plan.refused and node is not plan.content
        }
        refused.update(whole for node, whole in plan.helpers.items() if node in plan.refused)
        if not refused <= plan.setbacks.plain:
            plan.setbacks.plain |= refused
            return True
        for node in sorted(plan.refused, key=lambda node: (node.line, node.name)):
            message = f"this `{node.name}` holds something that TEI may not allow in it"
            plan.report.warn(node.line, "tei-rule", message)
        return False

    def _note_misread(self, misread: set[Member]) -> None:
        """Hints are tried first. Then the innermost are made plain, since they spoil those round them."""
        setbacks = self.plan.setbacks
        if misread <= setbacks.misread:
            fathers = {home.father for member in misread for home in member.homes}
            setbacks.plain.update(member for member in misread if content_of(member) not in fathers)
        setbacks.misread |= misread

    def _lay_out(self, index: Index) -> None:
        plan = self.plan
        indented = indented_by(self.header)
        spacer = Spacer(plan, Layout(plan.content, indented, index.closing))
        if self.header is None:
            spacer.fill(plan.content, "", Setting(), 2)
        else:
            spacer.fill(plan.top, "", Setting(), -1)
        if indented_names(plan.content) != indented:
            self.file.hints["indented"] = sorted(indented ^ USUALLY_INDENTED)

    def _hint_file(self) -> None:
        plan, hints = self.plan, self.file.hints
        if self.attributes.names:
            hints["names"] = self.attributes.names
        if self.foreign_headers:
            hints["headers"] = [dump(packed) for packed in self.foreign_headers.values()]
        if self.header is None:
            hints["supplied"] = header_digest(plan.top, plan.content)
        path = path_to_content(plan.top)
        if path[-1] is not plan.content:
            hints["depth"] = path.index(plan.content) + 1
        if not (
            hints or self.standoff.node.children or plan.ids.has_generated or plan.setbacks.needs_standoff
        ):
            self.file.added = None

    @cached_property
    def _members(self) -> dict[Node, Member]:
        return {node: member for member, node in self.plan.nodes.items()}

    def _first_id(self, node: Node, guess: int) -> int:
        """Lets a chain of IDs start as in the document, or deleting one would renumber all later ones."""
        own = self._members[node].end_id if node in self._members else None
        if own is None or not (own.isascii() and own.isdigit() and len(own) < 10) or int(own) in (0, guess):
            return guess
        node.hint = {**node.hint, "order": int(own)}
        return int(own)

    def _add_standoff(self) -> None:
        if self.file.added is None and not self.file.hints_by_key:
            return
        envelope = write_envelope(VERSION, self.file.hints, self.file.hints_by_key)
        data = self.standoff.node.add("xenoData")
        converter = Converter()
        data.children.append(converter.node(envelope, data, v.NAMESPACE))
        converter.add_envelopes()
        self.standoff.insert_into(roots_of(self.plan.top)[0])
