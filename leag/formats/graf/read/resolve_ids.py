"""Joins stand-off files into one graph, by the ids that they name in each other.

story-seg.xml:  <region xml:id="seg-r8" anchors="18 22"/>
story-tok.xml:  <node xml:id="tok-n4"><link targets="seg-r8"/></node>       [tok, @tok = 4, @seg = 8}
"""

from collections.abc import Callable, Container, Mapping
from typing import TypeVar

from leag.formats.graf.read.parse import StandOff
from leag.formats.graf.records import HINT_KEY, XML_ID, File, Graph
from leag.formats.shared.report import Report

_Record = TypeVar("_Record")


def scopes(graph: Graph, records: Callable[[File], dict[str, _Record]]) -> dict[File, dict[str, _Record]]:
    """For each file, the nodes or the regions that it can name.

    Ids are reused across files, so one means the nearest: in the file, in one it depends on, or in any.
    """
    files = graph.files.values()
    everywhere: dict[str, _Record] = {}
    for file in reversed(files):
        everywhere.update(records(file))
    if len(everywhere) == sum(len(records(file)) for file in files):
        return dict.fromkeys(files, everywhere)
    found = {}
    for file in files:
        near, seen = [file], {file}
        for one in near:
            near += [other for other in one.needs if other not in seen]
            seen.update(one.needs)
        found[file] = everywhere.copy()
        for one in reversed(near):
            found[file].update(records(one))
    return found


def resolve_needs(graph: Graph, types: Mapping[str, File]) -> None:
    """Find the files that each depends on. `types` has them by their names in the document's header."""
    for file in graph.files.values():
        named = (types.get(name) or graph.files.get(name) for name in file.dependencies())
        file.needs = [other for other in named if other]


def resolve_links(graph: Graph) -> None:
    """Give each node the regions that its links name."""
    for file, regions in scopes(graph, lambda file: file.regions).items():
        for node in file.nodes.values():
            if len(node.links) == 1 and (region := regions.get(node.links[0])):
                node.regions = (region,)
            elif node.links:
                names = [name for link in node.links for name in targets(link, regions)]
                node.regions = tuple(map(regions.get, names))
                node.lost = [name for name in names if name not in regions]


def targets(link: str, regions: Container[str]) -> list[str]:
    """The ids in a link. poio-api makes ids of tier names, with their spaces, so the whole may be one."""
    return [link] if link in regions else link.split()


def resolve(graph: Graph, parsed: list[StandOff], report: Report) -> None:
    """Resolve the links of all files, and then read their edges and their annotations."""
    resolve_links(graph)
    for node in graph.nodes():
        if node.lost:
            message = f"this node links to the region `{node.lost[0]}`, which no file has. The link is kept"
            report.warn(node.origin, "graf-rule", message, "dangling link")
    # The node that stands for the document can be named only from the file of hints.
    hints = graph.files.get(HINT_KEY) or File(HINT_KEY)
    document_node = next(
        (hints.nodes.pop(name) for name in hints.nodes if name.rstrip("_") == HINT_KEY), None
    )
    nodes = scopes(graph, lambda file: file.nodes)
    if document_node:
        graph.document_node, nodes[hints] = document_node, nodes[hints] | {document_node.id: document_node}
    cited = {edge_id for one in parsed for edge_id in one.foreign_references(nodes[one.file])}
    edges = [one.connect(nodes[one.file], cited) for one in parsed]
    kept = {element.get(XML_ID) for one in parsed for element in one.file.rest if element.attrib}
    for one, by_id in zip(parsed, edges, strict=True):
        one.annotate(nodes[one.file], by_id, kept)
