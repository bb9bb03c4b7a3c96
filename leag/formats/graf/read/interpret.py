"""Says what each record is in LeAG, from the GrAF alone."""

from leag.base.names import nfc
from leag.formats.graf.anchors import place_regions
from leag.formats.graf.child_order import ChildOrder, chain_comments
from leag.formats.graf.defaults import cited_ids
from leag.formats.graf.edges import tokens_of
from leag.formats.graf.read import nesting
from leag.formats.graf.read import place_unanchored as floating
from leag.formats.graf.read.infer_rules import learn_echoes, learn_spelling
from leag.formats.graf.read.layers import choose_layers, first_layer
from leag.formats.graf.read.naming import Namer
from leag.formats.graf.records import Graph, Item, Node
from leag.formats.graf.rules import NODE, Rules, is_generated
from leag.formats.shared.report import Report

VOID = "void "
"""With its ID, the reference of a void."""


def forget(graph: Graph) -> None:
    """Undo an interpretation, and any hints."""
    graph.loose.clear()
    graph.hub.forget()
    for item in graph.items():
        item.forget()


def interpret(graph: Graph, report: Report, *, learn: bool) -> None:
    """With `learn`, each declared file first gets the rules that fit it. The text goes to the hub."""
    files = list(graph.files.values())
    graph.cited = cited_ids(files)
    # The order of a file's nodes means nothing, so nothing may depend on it.
    nodes = [file.nodes[name] for file in files for name in sorted(sorted(file.nodes), key=len)]
    learners = [file for file in files if file.rules.is_declared and learn]
    for file in learners:
        file.rules = Rules(is_declared=True)
    for node in nodes:
        node.name = nfc(node.own.label) if node.own else NODE
    place_regions(graph, report, learn=learn)
    nesting.anchor_nodes(nodes)
    if learners:
        learn_spelling(graph, learners)
        nesting.learn_edges(learners)
    ordered = nesting.choose_fathers(graph, nodes)
    nesting.spread(graph, ordered)
    uncovered: set[Node] = set()
    for file, tokens in tokens_of(graph).items():
        uncovered |= nesting.derive_coverage(file, tokens, learn=learn)
    floating.read_values(files, learn=learn)
    child_order = ChildOrder(graph)
    graph.hub.text = text = floating.place_floating(graph, ordered, child_order, learn=learn)
    for file in learners:
        learn_echoes(file, text)

    namer = Namer(graph, text)
    namer.order_edges(nodes, learn=learn)
    for node in nodes:
        namer.node(node, is_uncovered=node in uncovered)
    regions = [region for file in files for region in file.regions.values() if not region.is_carried]
    for region in regions:
        namer.region(region)
    choose_layers(graph, ordered, regions)
    for group in child_order.from_edges:
        chain_comments(group)

    links = [edge for file in files for edge in file.edges if not edge.is_derived]
    layers: dict[Item, str] = {}

    def put_in(item: Item, holder: Item) -> None:
        if holder not in layers:
            layers[holder] = first_layer(holder)
        item.father, item.layer = holder, layers[holder]
        item.start = item.end = holder.start if holder.kind == "element" else 0

    for edge in links:
        namer.link(edge)
        put_in(edge, edge.source)
        edge.target = _void_id(edge.to)
        if VOID + edge.target not in graph.loose:
            graph.loose[VOID + edge.target] = void = Item(VOID + edge.target)
            void.kind, void.ids, void.origin = "void", (edge.target, None), edge.to.origin
            put_in(void, edge.to)
    for owner in (*nodes, *links):
        for annotation in owner.further:
            namer.further(annotation)
            put_in(annotation, owner)


def _void_id(node: Node) -> str:
    pattern = node.file.rules.nodes
    if pattern is None or is_generated(node.id):
        return nfc(node.id)
    return nfc(f"{node.file.key}.{pattern.shorten(node.id)}")
