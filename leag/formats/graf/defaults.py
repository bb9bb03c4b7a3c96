"""What the writer would make anew from a document, and so is left out on import.

That is an id which it made up, unless something that is kept word for word names it, and the `layer` of a
file which it made for a colour, unless another tool has added to that file.

    <region xml:id="main-r_0_4" anchors="0 4"/>
    <node xml:id="main-n_0_4"><link targets="main-r_0_4"/></node>       [name}Mira{name]
    <a xml:id="main-n_0_4.a1" label="name" ref="main-n_0_4" as="main"/>
"""

from collections.abc import Iterable, Iterator

from leag.formats.graf.records import XML_ID, Annotated, File, Node
from leag.formats.graf.rules import NAMESPACE, is_generated
from leag.formats.shared.xml import attributes_of
from leag.formats.shared.xml_tree import has_text

_NAMING = (XML_ID, "from", "to", "ref", "targets")


def named_in_rest(files: Iterable[File]) -> Iterator[str]:
    """The ids that are named in the XML which is kept as it is, in the `rest` of a file."""
    for file in files:
        for element in (inner for top in file.rest for inner in top.iter("{*}*")):
            for name in _NAMING:
                if value := element.get(name, ""):
                    yield from (value, *value.split())


def cited_ids(files: list[File]) -> set[str]:
    """The ids that must not change: those in any file's `rest`, and those spelt out in `graf.links`."""
    cited = set(named_in_rest(files))
    for file in files:
        for node in file.nodes.values():
            if node.links and (len(node.regions) != 1 or node.regions[0] is None):
                cited.update(node.links, " ".join(node.links).split())
    return cited


def _has_plain_header(file: File) -> bool:
    """Whether a file's header holds only lists of files and of annotation spaces."""
    return all(
        str(part.tag).endswith(("}dependencies", "}annotationSpaces"))
        and not (part.keys() or has_text(part))
        and all(one.keys() in (["f.id"], ["as.id"]) and not (len(one) or has_text(one)) for one in part)
        for part in file.header
    )


def holds_only_hints(file: File, document_node: Node) -> bool:
    """Whether the file of hints, with the node that stands for the document, has nothing added to its XML."""
    annotations = (
        one for owner in (document_node, *file.owners()) for one in owner.annotations if one.file is file
    )
    has_extras = file.attributes or document_node.extra or any(one.extra for one in annotations)
    return not has_extras and _has_plain_header(file)


def is_as_compiled(file: File, cited: set[str]) -> bool:
    """Whether a file that the writer made for a colour holds only what it would write again."""
    return (
        has_compiled_frame(file)
        and all(is_generated(name) and name not in cited for name in (*file.nodes, *file.regions))
        and not any(region.extra or region.refs for region in file.regions.values())
        and all(map(_has_at_most_its_own_region, file.nodes.values()))
        and all(_has_plain_annotations(owner, file) for owner in file.owners())
    )


def has_compiled_frame(file: File) -> bool:
    """Whether all that is not the graph of a file, its root and its header, is as the writer makes it."""
    if file.rest or file.attributes or file.namespace != NAMESPACE or file.header_name != "graphHeader":
        return False
    if not _has_plain_header(file):
        return False
    lists = [part for part in file.header if not part.tag.endswith("dependencies")]
    return [attributes_of(space) for part in lists for space in part] == [{"as.id": file.key}]


def _has_at_most_its_own_region(node: Node) -> bool:
    return len(node.regions) < 2 and all(region and region.file is node.file for region in node.regions)


def _has_plain_annotations(owner: Annotated, file: File) -> bool:
    """Whether a node or an edge has no odd XML attributes, and in this file only names and values."""
    return not owner.extra and all(
        annotation.space == file.key and isinstance(annotation.features, list) and not annotation.extra
        for annotation in owner.annotations
        if annotation.file is file
    )
