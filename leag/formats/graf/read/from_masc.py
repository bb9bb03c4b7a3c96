"""Gives words, tags and speakers the names that they had in the LeAG, before `write/to_masc`.

    story-tok.xml:   <a label="tok" …><fs><f name="msd" value="N"/></fs></a>
    story-leag.xml:  "tokens": {"w": {"label": "w", "file": "main", "msd": "pos"}}

    [w, pos = N}nets{w]

The hint has only names, so values and regions are read from the files, with any edits. What another tool has
added to the file of tokens goes with the tokens.
"""

from leag.formats.graf import listing, masc
from leag.formats.graf.defaults import has_compiled_frame
from leag.formats.graf.records import HINT_KEY, Annotation, Edge, File, Graph, Node
from leag.formats.shared.xml import XmlElement, attributes_of


def restore_names(graph: Graph, root: XmlElement, renaming: masc.Renaming) -> None:
    """Change the records, and the document header `root`, to what the writer had before its last step."""
    keys = [key for key in renaming.get("files", ()) if key in graph.files and key != HINT_KEY]
    files = {key: graph.files[key] for key in keys}
    for entry in listing.entries(root):
        is_token_file = entry.is_compiled and entry.key == renaming.get("token_file")
        if is_token_file and entry.key in graph.files and entry.key not in (HINT_KEY, *files):
            _dissolve_token_file(graph, entry, files, renaming.get("tokens", {}))
    for file in files.values():
        _restore_speakers(file, renaming.get("who", {}))
    _restore_header(root, renaming)


def _dissolve_token_file(
    graph: Graph, entry: listing.Entry, files: dict[str, File], noted: dict[str, masc.TokenKind]
) -> None:
    """Put each token back in its file. The file of tokens stays only if it has more than these."""
    tokens = graph.files[entry.key]
    kinds = {name: kind for name, kind in noted.items() if "label" in kind and kind.get("file") in files}
    if not kinds:
        return
    first_kind = next(iter(kinds.values()))
    for node in list(tokens.nodes.values()):
        kind = kinds.get(_value(node.own, masc.KIND) or "", first_kind)
        file = files[kind["file"]]
        if node.id not in file.nodes:
            _restore_token(node, kind, kinds)
            _move_node(node, file)
    for edge in tokens.edges:
        _move_edge(edge, files.get(edge.source.file.key) or files[first_kind["file"]])
    tokens.edges = []
    if entry.is_bare and _is_empty(tokens, graph):
        del graph.files[entry.key]
        listing.remove(entry.element)
    for file in files.values():
        _drop_dependency(file, entry.type)


def _is_empty(file: File, graph: Graph) -> bool:
    annotates_others = any(one.file is file for node in graph.nodes() for one in node.further)
    return has_compiled_frame(file) and not (file.nodes or file.regions or annotates_others)


def _restore_token(node: Node, kind: masc.TokenKind, kinds: dict[str, masc.TokenKind]) -> None:
    annotation = node.own
    if annotation is None:
        return
    if (name := _value(annotation, masc.KIND)) in kinds:
        _remove_feature(annotation, masc.KIND, name)
    if annotation.label == masc.TOKEN:
        annotation.label = kind["label"]
    masc.rename_features(
        annotation, {tag: kind[tag] for tag in (masc.PART_OF_SPEECH, masc.LEMMA) if tag in kind}
    )


def _move_node(node: Node, file: File) -> None:
    tokens = node.file
    for region in node.regions:
        if region and region.file is tokens and region.id not in file.regions:
            file.regions[region.id] = tokens.regions.pop(region.id)
            region.file = file
    for annotation in node.annotations:
        if annotation.file is tokens:
            _move_annotation(annotation, file)
    file.nodes[node.id] = tokens.nodes.pop(node.id)
    node.file = file


def _move_edge(edge: Edge, file: File) -> None:
    edge.file = file
    file.edges.append(edge)
    for annotation in edge.annotations:
        _move_annotation(annotation, file)


def _move_annotation(annotation: Annotation, file: File) -> None:
    """A compiled file has one annotation space, which is called as the file is."""
    if annotation.space == annotation.file.key:
        annotation.space = file.key
    annotation.file = file


def _drop_dependency(file: File, file_type: str) -> None:
    for part in file.header:
        for dependency in part.findall("{*}dependsOn"):
            if dependency.get("f.id") == file_type:
                listing.remove(dependency)


def _restore_speakers(file: File, who: dict[str, masc.Speaking]) -> None:
    """A `who` that the writer added is taken out, unless it has been edited. Then it is an attribute."""
    for node in file.nodes.values():
        if node.own and (speaking := who.get(node.own.label)):
            if "attribute" in speaking:
                masc.rename_features(node.own, {masc.SPEAKER: speaking["attribute"]})
            else:
                _remove_feature(node.own, masc.SPEAKER, speaking["speaker"])


def _restore_header(root: XmlElement, renaming: masc.Renaming) -> None:
    """Take out the participants and the recordings that the writer added, unless they have been edited."""
    for participants in root.findall("{*}profileDesc/{*}particDesc"):
        is_plain = all(len(person.attrib) == 1 and not len(person) for person in participants)
        if is_plain and [person.text for person in participants] == renaming.get("persons"):
            listing.remove(participants)
    recordings = root.findall("{*}profileDesc/{*}primaryData")[1:]
    added = [{"f.id": masc.RECORDING, "loc": loc} for loc in renaming.get("recordings", ())]
    if [attributes_of(recording) for recording in recordings] == added:
        for recording in recordings:
            listing.remove(recording)


def _value(annotation: Annotation | None, name: str) -> str | None:
    return annotation.values().get(name) if annotation else None


def _remove_feature(annotation: Annotation, name: str, value: str) -> None:
    """Remove the first feature with this name and value, if there is one."""
    features = annotation.features
    if isinstance(features, list):
        if (name, value) in features:
            features.remove((name, value))
        return
    for feature in features:
        if feature.get("name") == name and (feature.get("value") or feature.text) == value:
            features.remove(feature)
            return
