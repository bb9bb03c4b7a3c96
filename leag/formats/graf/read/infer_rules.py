"""Finds the rules that spare a file's elements the most attributes. `rules` says what they are.

<node xml:id="tok-n0">…   <f name="string" value="Mira"/>       over the text `Mira`
<node xml:id="tok-n1">…   <f name="string" value="wants"/>      over the text `wants`

[layer:Att, name = tok, nodes = "tok-n{}", text-in = "0 string" ; ]
"""

from collections import Counter
from operator import attrgetter

from leag.formats.graf.features import features_of
from leag.formats.graf.records import Edge, Features, File, Graph, Node
from leag.formats.graf.rules import REPEATABLE, Pattern, Repetition, is_generated

_SAMPLE = 60
_FILE_AND_SPACE = attrgetter("file", "space")


def infer_spelling(graph: Graph, files: list[File]) -> None:
    """Find the rules for ids, regions, annotation spaces and nested features."""
    spaces, nested = _survey_annotations(graph)
    for file in files:
        rules = file.rules
        rules.space = max(spaces[file], key=lambda space: (spaces[file][space], space or ""), default=None)
        rules.features = "nested" if file in nested else ""
        named = [region for region in file.regions if graph.is_imported(region)]
        rules.regions = Pattern.of(sorted(named)) if named else None
        rules.nodes = Pattern.of(sorted(file.nodes)) if file.nodes else None
        _infer_anchors(file)
        lost = {target for node in file.nodes.values() for target in node.lost}
        rules.missing = " ".join(sorted(lost))


def _survey_annotations(graph: Graph) -> tuple[dict[File, Counter[str | None]], set[File]]:
    """How often each file uses each annotation space, and which files have nested features."""
    spaces: dict[File, Counter[str | None]] = {file: Counter() for file in graph.files.values()}
    nested = set()
    for file in graph.files.values():
        owners = file.owners()
        annotations = [owner.own for owner in owners if owner.own]
        annotations += [annotation for owner in owners for annotation in owner.further]
        for (holder, space), count in Counter(map(_FILE_AND_SPACE, annotations)).items():
            spaces[holder][space] += count
        nested |= {one.file for one in annotations if not isinstance(one.features, list)}
    return spaces, nested


def _infer_anchors(file: File) -> None:
    """Find whether most nodes of a file have no region (`anchors = none`), or have another file's (`on`)."""
    nodes = [node for node in file.nodes.values() if not is_generated(node.id)]
    firsts = (node.regions[0] for node in nodes if node.regions)
    counts = Counter(region.file for region in firsts if region and not is_generated(region.id))
    commonest = max(counts, key=lambda other: (counts[other], other.key), default=None)
    if 2 * counts.total() < len(nodes):
        file.rules.anchors = "none"
    elif commonest and commonest is not file:
        file.rules.on = commonest.key


def infer_edge_rules(files: list[File]) -> None:
    """Find the rules `over`, `edges-to` and `edges-from`.

    Tokens can be the children of one file's nodes only: the first that has an edge to nearly each of them,
    and hardly ever two, as a treebank does. Any other file with edges to them lies `over` them.
    """
    with_fathers = set()
    for file in files:
        crossing = [edge for edge in file.edges if edge.source.file is not edge.to.file]
        outgoing = [edge for edge in crossing if edge.source.file is file and edge.to.file.rules.is_declared]
        if tokens := _likely_tokens(outgoing):
            below = tokens[0].file
            distinct = len(set(tokens))
            takes_each_once = distinct >= 0.9 * len(below.nodes) and len(tokens) <= 1.05 * distinct
            if takes_each_once and below not in with_fathers:
                with_fathers.add(below)
            else:
                file.rules.over = below.key
        file.rules.edges_to = " ".join(sorted({edge.to.file.key for edge in outgoing} - {file.rules.over}))
        sources = {edge.source.file for edge in crossing if edge.to.file is file}
        file.rules.edges_from = " ".join(sorted(one.key for one in sources if one.rules.is_declared))


def _likely_tokens(edges: list[Edge]) -> list[Node]:
    """The ends of the plain edges to nodes on the text, in the one file that most of them lead to."""
    ends = [edge.to for edge in edges if edge.to.is_anchored and not edge.own]
    if not ends:
        return []
    [(file, _)] = Counter(node.file for node in ends).most_common(1)
    return [node for node in ends if node.file is file]


def repeated_value(source: str, node: Node, label: str, text: str) -> str | None:
    """What a feature would repeat, or None where it has nothing to repeat."""
    if source == "text":
        return text[node.start : node.end] if node.is_placed and node.end > node.start else None
    return label if source == "label" else node.id


def drop_repetition(features: Features, repetition: Repetition, value: str) -> bool:
    """Take a feature out if the writer would put it back just so."""
    place = min(repetition.place, len(features) - 1)
    if not features or features[place] != (repetition.feature, value):
        return False
    del features[place]
    if any(name == repetition.feature for name, _ in features):
        features.insert(place if place >= 0 else len(features), (repetition.feature, value))
        return False
    return True


def infer_repetitions(file: File, text: str) -> None:
    """Find the features in which most nodes only repeat their text, their label or their id."""
    named = sorted(node_id for node_id in file.nodes if not is_generated(node_id))
    nodes = (file.nodes[node_id] for node_id in named[:: len(named) // _SAMPLE + 1])
    sample = [(node, one, features_of(one)) for node in nodes if (one := node.own)]
    for source in REPEATABLE:
        cases = [
            (features, value)
            for node, annotation, features in sample
            if (value := repeated_value(source, node, annotation.label, text)) is not None
        ]
        repetition = _commonest_repetition(source, cases)
        if repetition is None:
            continue
        equal = sum((repetition.feature, value) in features for features, value in cases)
        is_new = all(other.feature != repetition.feature for other in file.rules.repetitions)
        if is_new and equal >= max(2, 0.8 * len(cases)):
            file.rules.repetitions += (repetition,)
            for features, value in cases:
                drop_repetition(features, repetition, value)


def _commonest_repetition(source: str, cases: list[tuple[Features, str]]) -> Repetition | None:
    """The name and place of the feature that most often has the value which is paired with its list."""
    votes: Counter[Repetition] = Counter()
    for features, value in cases:
        for place, (name, given) in enumerate(features):
            if given == value:
                votes[Repetition(source, name, place)] += 1
                if place == len(features) - 1:
                    votes[Repetition(source, name, -1)] += 1
    return max(votes, key=lambda one: (votes[one], one.place == 0, -one.place, one.feature), default=None)
