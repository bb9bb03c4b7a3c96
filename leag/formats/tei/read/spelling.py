"""The name and the attributes that a node has in LeAG. Most are the node's own.

    <seg xml:id="leag.4" type="Line" ana="#leag.f1">      [Line, metre = free}
    <fs xml:id="leag.f1"><f name="metre"><string>free</string></f></fs>

The writer's ids go, its features become attributes, and a pointer to a `when` becomes a time.
"""

from leag.formats.tei import vocabulary as v
from leag.formats.tei.grammar import Grammar
from leag.formats.tei.index import GENERATED, JOINING, SPAN_ENDS, Index
from leag.formats.tei.nodes import XML_ID, Node
from leag.formats.tei.read.parse import File
from leag.formats.tei.timeline import POINTERS, Times
from leag.model.parts import Pairs

NAMED_BY = {**dict.fromkeys(("seg", "ab", "div", "note", "span", "link", "s", "w", "m"), "type"), "u": "n"}
"""The elements that may stand for another name, with the attribute that gives it. `u` has no `type`."""
_WITH_IDS = (XML_ID, *JOINING, *SPAN_ENDS)
_TELLING = frozenset({*_WITH_IDS, "ana", *NAMED_BY.values()})


class Speller:
    def __init__(self, file: File, index: Index, grammar: Grammar, times: Times) -> None:
        self.index = index
        self.grammar = grammar
        self.is_compiled = file.added is not None
        self._names = file.hints.get("names", {})
        self._times = times
        self._features: dict[str, Pairs] = {}
        if file.added is not None:
            structures = [node for node in file.added.children if node.name == "fs"]
            self._features = {f"#{node.get(XML_ID)}": _features(node) for node in structures}

    def spell(self, node: Node) -> tuple[str, Pairs]:
        name, pairs = node.name, node.pairs
        if name in v.TIMED and self._times.by_pointer:
            pairs = self._with_times(node)
        if self.is_compiled:
            for key, _ in pairs:
                if key in _TELLING:
                    return self._as_compiled_from(node, pairs)
        return name, pairs

    def _as_compiled_from(self, node: Node, pairs: Pairs) -> tuple[str, Pairs]:
        name = node.name
        kept: list[tuple[str, str]] = []
        for pair in pairs:
            key, value = pair
            if value in self._names and key == NAMED_BY.get(node.name):
                name = self._names[value]
            elif key == "ana":
                kept += self._with_features(value)
            elif key not in _WITH_IDS or not self._is_writers_own(key, value):
                kept.append(pair)
        return name, tuple(kept)

    def _is_writers_own(self, key: str, value: str) -> bool:
        name = value.removeprefix("#")
        return GENERATED.fullmatch(name) is not None and (key != XML_ID or name not in self.index.cited)

    def _with_features(self, analyses: str) -> Pairs:
        if analyses in self._features:
            return self._features[analyses]
        pointers = analyses.split()
        others = [pointer for pointer in pointers if pointer not in self._features]
        if len(others) == len(pointers):
            return (("ana", analyses),)
        features = tuple(pair for pointer in pointers for pair in self._features.get(pointer, ()))
        return (("ana", " ".join(others)), *features) if others else features

    def _with_times(self, node: Node) -> Pairs:
        times, grammar = self._times, self.grammar
        keys = [key for key in POINTERS if not grammar.takes_any(node.name, key)]
        stated = {key: pointer for key in POINTERS if (pointer := node.get(key)) is not None}
        implied = times.implied(node) if len(keys) == len(POINTERS) else None
        if implied is not None and not stated:
            return (*node.pairs, ("start", str(implied[0])), ("end", str(implied[1])))
        known = {key: times.by_pointer[stated[key]] for key in keys if stated.get(key) in times.by_pointer}
        # The writer would leave out pointers that say no more than `synch` does.
        is_redundant = implied == (known.get("start"), known.get("end"))
        spelt = [(key, str(known[key]) if key in known else value) for key, value in node.pairs]
        for key, time in known.items():
            if is_redundant or times.first_pointer[time] != stated[key]:
                spelt.append((POINTERS[key], stated[key]))
        return tuple(spelt)


def _features(structure: Node) -> Pairs:
    """A name that XML does not allow is in `n`. Another tool may have made a value a `symbol`, or bare."""
    pairs = []
    for feature in structure.children:
        if feature.name == "f":
            holder = feature.children[0] if feature.children else feature
            name = feature.get("n")
            pairs.append(
                (feature.get("name") or "" if name is None else name, holder.get("value") or holder.text)
            )
    return tuple(pairs)
