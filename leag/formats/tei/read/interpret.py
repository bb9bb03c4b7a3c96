"""Makes a document of a file's nodes. It changes nothing that the writer is about to write of them."""

from typing import NamedTuple

from leag.base.json_text import parse_json
from leag.formats.shared.headers import unpack_header
from leag.formats.shared.report import Report
from leag.formats.tei import vocabulary as v
from leag.formats.tei.grammar import ALSO, Grammar
from leag.formats.tei.index import Index
from leag.formats.tei.layout import INDENTED, UNINDENTED, USUALLY_INDENTED, Layout, Setting, indented_names
from leag.formats.tei.nodes import XML_ID, Node
from leag.formats.tei.read.build import Builder, Numbering, own_layer
from leag.formats.tei.read.chains import ChainReader
from leag.formats.tei.read.links import Link, LinkReader
from leag.formats.tei.read.measure import Measurer
from leag.formats.tei.read.parse import File
from leag.formats.tei.read.spans import SpanReader
from leag.formats.tei.read.spelling import Speller
from leag.formats.tei.read.wholes import Fathers, Whole
from leag.formats.tei.skeleton import VERSION, header_digest, path_to_content
from leag.formats.tei.timeline import Times
from leag.model.document import Document
from leag.model.order import insert_in_order
from leag.model.parts import Comment, Element, Pairs, Void


class Reading(NamedTuple):
    """What a file shows. Each of its nodes has the `member` that it has become."""

    document: Document
    wholes: dict[Node, Element]
    """By the first fragment, or the span."""
    voids: dict[Node, Void]
    foreign_headers: list[Comment]


class Survey(NamedTuple):
    """All that is known of a file before there are members. Each node has its form and its place."""

    speller: Speller
    measurer: Measurer
    links: list[Link]
    wholes: list[Whole]
    remaining_pairs: dict[Node, Pairs]


def survey_nodes(file: File, index: Index, report: Report) -> Survey:
    content = path_to_content(file.top)[: max(file.hints.get("depth", 0), 0) or None][-1]
    times = Times(index.timelines)
    grammar = Grammar([f"{node.name}@{XML_ID}" for node in index.repeating], times.by_pointer)
    grammar.learn(content)
    if "indented" in file.hints:
        indented = USUALLY_INDENTED.symmetric_difference(file.hints["indented"])
    else:
        indented = indented_names(content)
    layout = Layout(content, indented, index.closing)
    measurer, speller = Measurer(layout, index), Speller(file, index, grammar, times)

    measurer.classify(file.top, Setting(), is_aside=True)
    links = LinkReader(speller, measurer, report).links(file.added)
    measurer.measure(file.top, Setting())
    fathers = Fathers()
    spans = SpanReader(speller, measurer, fathers, file.added, report)
    wholes = ChainReader(speller, measurer, fathers).wholes() + spans.wholes()
    return Survey(speller, measurer, links, wholes, spans.remaining_pairs)


def make_members(file: File, survey: Survey, report: Report, numbering: Numbering) -> Reading:
    layout = survey.measurer.layout
    builder = Builder(survey.speller, survey.measurer, survey.remaining_pairs)
    header = builder.member(file.top, builder.document)
    assert isinstance(header, Comment)
    header.body.pairs = _header_pairs(layout, survey.speller.grammar) + header.body.pairs
    builder.add_wholes(survey.wholes)
    builder.add_links(survey.links, report)
    builder.chain_comments(numbering)

    headers = [unpack_header(parse_json(packed)) for packed in file.hints.get("headers", ())]
    is_supplied = "supplied" in file.hints and file.hints["supplied"] == header_digest(
        file.top, layout.content
    )
    for comment in headers if is_supplied else [header, *headers]:
        insert_in_order(own_layer(builder.document), comment)
    return Reading(builder.document, builder.wholes, builder.voids, headers)


def _header_pairs(layout: Layout, grammar: Grammar) -> Pairs:
    lists = {
        INDENTED: layout.indented - USUALLY_INDENTED,
        UNINDENTED: (USUALLY_INDENTED - layout.indented) - {v.HEADER},
        ALSO: grammar.extras,
    }
    return (("version", VERSION), *((key, " ".join(sorted(names))) for key, names in lists.items() if names))
