"""Finds the rules that spare a file's elements the most attributes."""

from collections import Counter
from operator import attrgetter

from leag.formats.graf.features import features_of
from leag.formats.graf.records import Features, File, Graph, Node
from leag.formats.graf.rules import ECHOES, Echo, Pattern, is_generated

_SAMPLE = 60
_FILE_AND_SPACE = attrgetter("file", "space")


def learn_spelling(graph: Graph, files: list[File]) -> None:
    """The rules for ids, regions, annotation spaces and nested features."""
    spaces: dict[File, Counter[str | None]] = {file: Counter() for file in graph.files.values()}
    nested = set()
    for file in graph.files.values():
        owners = file.owners()
        annotations = [owner.own for owner in owners if owner.own]
        annotations += [annotation for owner in owners for annotation in owner.further]
        for (owner, space), count in Counter(map(_FILE_AND_SPACE, annotations)).items():
            spaces[owner][space] += count
        nested |= {one.file for one in annotations if not isinstance(one.features, list)}
    for file in files:
        rules = file.rules
        rules.space = max(spaces[file], key=lambda space: (spaces[file][space], space or ""), default=None)
        rules.features = "nested" if file in nested else ""
        named = [region for region in file.regions if graph.is_imported(region)]
        rules.regions = Pattern.of(sorted(named)) if named else None
        rules.nodes = Pattern.of(sorted(file.nodes)) if file.nodes else None
        nodes = [node for node in file.nodes.values() if not is_generated(node.id)]
        homes = Counter(
            region.file
            for node in nodes
            if node.regions and (region := node.regions[0]) and not is_generated(region.id)
        )
        home = max(homes, key=lambda one: (homes[one], one.key), default=None)
        if nodes and (home is None or 2 * homes.total() < len(nodes)):
            rules.anchors = "none"
        elif home and home is not file:
            rules.on = home.key
        lost = {target for node in file.nodes.values() for target in node.lost}
        rules.missing = " ".join(sorted(lost))


def echoed(source: str, node: Node, label: str, text: str) -> str | None:
    """What a feature would repeat, or None where it has nothing to repeat."""
    if source == "text":
        return text[node.start : node.end] if node.is_placed and node.end > node.start else None
    return label if source == "label" else node.id


def drop_echo(features: Features, echo: Echo, value: str) -> bool:
    """Take a feature out if the writer would put it back just so."""
    place = min(echo.place, len(features) - 1)
    if not features or features[place] != (echo.feature, value):
        return False
    del features[place]
    if any(name == echo.feature for name, _ in features):
        features.insert(place if place >= 0 else len(features), (echo.feature, value))
        return False
    return True


def learn_echoes(file: File, text: str) -> None:
    """A feature is an echo if most nodes repeat themselves in it, and hardly any lacks it."""
    named = sorted(node_id for node_id in file.nodes if not is_generated(node_id))
    nodes = (file.nodes[node_id] for node_id in named[:: len(named) // _SAMPLE + 1])
    sample = [(node, one, features_of(one)) for node in nodes if (one := node.own)]
    for source in ECHOES:
        cases = [
            (features, value)
            for node, annotation, features in sample
            if (value := echoed(source, node, annotation.label, text)) is not None
        ]
        votes: Counter[Echo] = Counter()
        for features, value in cases:
            for place, (name, given) in enumerate(features):
                if given == value:
                    votes[Echo(source, name, place)] += 1
                    votes[Echo(source, name, -1)] += place == len(features) - 1
        if not votes:
            continue
        echo = max(votes, key=lambda one: (votes[one], one.place == 0, -one.place, one.feature))
        equal = sum((echo.feature, value) in features for features, value in cases)
        is_new = all(other.feature != echo.feature for other in file.rules.echoes)
        if is_new and equal >= max(2, 0.8 * len(cases)):
            file.rules.echoes += (echo,)
            for features, value in cases:
                drop_echo(features, echo, value)
