"""What the writer would make anew from a document, and so is left out on import.

That is an id which it made up, unless something that is kept word for word names it, and the `layer` of a
file which it made for a colour, unless another tool has added to that file.
"""

from collections.abc import Iterable, Iterator

from leag.formats.graf.records import XML_ID, File, Node
from leag.formats.graf.rules import NAMESPACE, is_generated
from leag.formats.shared.xml import attributes_of
from leag.formats.shared.xml_tree import has_text

_NAMING = (XML_ID, "from", "to", "ref", "targets")


def named_in_rest(files: Iterable[File]) -> Iterator[str]:
    for file in files:
        for element in (inner for top in file.rest for inner in top.iter("{*}*")):
            for name in _NAMING:
                value = element.get(name, "")
                yield from (value, *value.split()) if value else ()


def cited_ids(files: list[File]) -> set[str]:
    """Those in any file's `rest`, and those in links that are spelt out in `graf.links`."""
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


def holds_only_hints(file: File, hub: Node) -> bool:
    """Whether the file of hints, with the node that stands for the document, has nothing added to its XML."""
    annotations = (one for owner in (hub, *file.owners()) for one in owner.annotations if one.file is file)
    has_extras = file.attributes or hub.extra or any(one.extra for one in annotations)
    return not has_extras and _has_plain_header(file)


def is_as_compiled(file: File, cited: set[str]) -> bool:
    """Whether a file that the writer made for a colour holds only what it would write again."""
    if file.rest or file.attributes or file.namespace != NAMESPACE or file.header_name != "graphHeader":
        return False
    if not _has_plain_header(file):
        return False
    spaces = [
        attributes_of(one) for part in file.header for one in part if not part.tag.endswith("dependencies")
    ]
    owners = file.owners()
    return (
        spaces == [{"as.id": file.key}]
        and all(is_generated(name) and name not in cited for name in (*file.nodes, *file.regions))
        and all(len(node.regions) < 2 for node in file.nodes.values())
        and all(one and one.file is file for node in file.nodes.values() for one in node.regions)
        and not any(region.extra or region.refs for region in file.regions.values())
        and not any(owner.extra for owner in owners)
        and all(
            one.space == one.file.key and isinstance(one.features, list) and not one.extra
            for owner in owners
            for one in owner.annotations
            if one.file is file
        )
    )
