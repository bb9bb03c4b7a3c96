"""Says what each record is in LeAG, from the GrAF alone. It runs the stages that decide each part of that.

    <a label="NP" ref="n1"/>   <edge from="n1" to="n2"/>        an element `NP` and its child
    <edge xml:id="e3" from="n2" to="n7"/>                       a link in the element of `n2`,
    <a label="coref" ref="e3"/>                                 `[coref:LinkTo, ID = -> …]`

The writer runs this too, on what it is about to write, and gives hints only where the result is wrong. So
every guess made here is part of the stored format (docs/internals/hints.md).
"""

from leag.base.names import nfc
from leag.formats.graf.anchors import place_regions
from leag.formats.graf.child_order import ChildOrder, chain_comments
from leag.formats.graf.defaults import cited_ids
from leag.formats.graf.edges import tokens_of
from leag.formats.graf.read import infer_rules, nesting
from leag.formats.graf.read.layers import choose_layers, first_layer
from leag.formats.graf.read.naming import Namer
from leag.formats.graf.read.place_unanchored import place_unanchored, read_values
from leag.formats.graf.records import VOID, Graph, Item, Node
from leag.formats.graf.rules import NODE, Rules, is_generated
from leag.formats.shared.report import Report


def forget(graph: Graph) -> None:
    """Undo an interpretation, and any hints."""
    graph.loose.clear()
    graph.document_node.forget()
    for item in graph.items():
        item.forget()


def interpret(graph: Graph, report: Report, *, infer: bool) -> None:
    """Fill in every item, and give the document's node its text.

    With `infer`, each declared file gets the rules that fit it best. Without, it keeps those that it has.
    """
    files = list(graph.files.values())
    graph.cited = cited_ids(files)
    # The order of a file's nodes means nothing, so nothing may depend on it.
    nodes = [file.nodes[name] for file in files for name in sorted(sorted(file.nodes), key=len)]
    for node in nodes:
        node.name = nfc(node.own.label) if node.own else NODE
    without_rules = [file for file in files if file.rules.is_declared] if infer else []
    for file in without_rules:
        file.rules = Rules(is_declared=True)

    place_regions(graph, report, infer=infer)
    nesting.anchor_nodes(nodes)
    if without_rules:
        infer_rules.infer_spelling(graph, without_rules)
        infer_rules.infer_edge_rules(without_rules)
    fathers_first = nesting.choose_fathers(graph, nodes)
    nesting.span_fathers(graph, fathers_first)
    uncovered: set[Node] = set()
    for file, tokens in tokens_of(graph).items():
        uncovered |= nesting.derive_coverage(file, tokens, infer=infer)
    read_values(files, infer=infer)
    child_order = ChildOrder(graph)
    graph.document_node.text = place_unanchored(graph, fathers_first, child_order, infer=infer)
    for file in without_rules:
        infer_rules.infer_repetitions(file, graph.document_node.text)

    namer = Namer(graph, graph.document_node.text)
    namer.order_edges(nodes, infer=infer)
    _name_elements(namer, nodes, fathers_first, uncovered)
    for group in child_order.from_edges:
        chain_comments(group)
    _add_inserts(namer, nodes)


def _name_elements(namer: Namer, nodes: list[Node], fathers_first: list[Node], uncovered: set[Node]) -> None:
    """Name the nodes, and the regions that no node stands for, and sort them into layers."""
    for node in nodes:
        namer.name_node(node, is_uncovered=node in uncovered)
    files = namer.graph.files.values()
    regions = [region for file in files for region in file.regions.values() if not region.is_carried]
    for region in regions:
        namer.name_region(region)
    choose_layers(namer.graph, fathers_first, regions)


def _add_inserts(namer: Namer, nodes: list[Node]) -> None:
    """Make a link and a void of each edge that is not implied, and a comment of each further annotation."""
    graph = namer.graph
    links = [edge for file in graph.files.values() for edge in file.edges if not edge.is_derived]
    layers: dict[Item, str] = {}

    def put_in(item: Item, holder: Item) -> None:
        if holder not in layers:
            layers[holder] = first_layer(holder)
        item.father, item.layer = holder, layers[holder]
        item.start = item.end = holder.start if holder.kind == "element" else 0

    for edge in links:
        namer.name_link(edge)
        put_in(edge, edge.source)
        edge.target = _void_id(edge.to)
        if VOID + edge.target not in graph.loose:
            graph.loose[VOID + edge.target] = void = Item(VOID + edge.target)
            void.kind, void.ids, void.origin = "void", (edge.target, None), edge.to.origin
            put_in(void, edge.to)
    for owner in (*nodes, *links):
        for annotation in owner.further:
            namer.name_further(annotation)
            put_in(annotation, owner)


def _void_id(node: Node) -> str:
    """The LeAG ID at which links to a node end: `tree.1` for the node `tree-n1` of the file `tree`."""
    pattern = node.file.rules.nodes
    if pattern is None or is_generated(node.id):
        return nfc(node.id)
    return nfc(f"{node.file.key}.{pattern.shorten(node.id)}")
