"""Makes one element of the fragments that `next` and `prev`, or `part`, join.

    <l>Ebb. <s part="I">Then</s></l>        [l}Ebb. [s#chain, xml.join = part}Then{l]
    <l><s part="F">flood.</s></l>           [l}flood.{s#chain]{l]

The fragments go where the writer would make them again. Others stay in the tree beside the whole, as the
parts of a verse line do that a speaker's name interrupts.
"""

from collections.abc import Iterator

from leag.formats.tei.fitting import IDS, JOIN, NO_ID, Fitter, Run, joining_pairs
from leag.formats.tei.index import JOINING
from leag.formats.tei.nodes import XML_ID, Form, Node, common_father, without
from leag.formats.tei.read.measure import Measurer
from leag.formats.tei.read.spelling import Speller
from leag.formats.tei.read.wholes import CHAIN_COLOUR, GRAFT_COLOUR, Whole
from leag.model.parts import Pairs

_Chain = list[Node]


class ChainReader:
    def __init__(self, speller: Speller, measurer: Measurer) -> None:
        self.speller = speller
        self.index = speller.index
        self.measurer = measurer
        self._free_from: dict[Node | None, int] = {}
        """For each text, where the last chain ends whose fragments have gone."""

    def wholes(self) -> list[Whole]:
        found = [self._grafted(chain) for chain in self._by_pointers(self.measurer.grafted)]
        elements = [node for node in self.index.joined if node.form is Form.ELEMENT]
        chains = [chain for chain in self._by_pointers(elements) if len(chain) > 1]
        taken = {node for chain in chains for node in chain}
        chains += _by_parts([node for node in elements if node not in taken])
        chains.sort(key=lambda chain: (chain[0].start, -chain[-1].end))
        return found + [self._native(chain) for chain in chains]

    def _by_pointers(self, nodes: list[Node]) -> Iterator[_Chain]:
        """Every node is in one chain, which may have no other."""
        among = set(nodes)
        following: dict[Node, Node] = {}
        later: set[Node] = set()
        for node in nodes:
            for first, second in (
                (self.index.target(node.get("prev")), node),
                (node, self.index.target(node.get("next"))),
            ):
                if first is None or second is None or first in following or second in later:
                    continue
                if {first, second} <= among and _may_follow(first, second):
                    following[first] = second
                    later.add(second)
        for node in nodes:
            if node not in later:
                chain = [node]
                while chain[-1] in following:
                    chain.append(following[chain[-1]])
                yield chain

    def _grafted(self, chain: _Chain) -> Whole:
        """One that leag has written. What somebody has changed on a later fragment is an attribute too."""
        name, pairs = self.speller.spell(chain[0])
        pairs = without(pairs, "next", "prev")
        for node in chain[1:]:
            others = without(self.speller.spell(node)[1], "next", "prev", "xml:space")
            pairs += tuple(pair for pair in others if pair not in pairs)
        return _whole(chain, name, pairs)._replace(colour=GRAFT_COLOUR)

    def _native(self, chain: _Chain) -> Whole:
        name, pairs = self.speller.spell(chain[0])
        join = [key for key in JOINING if any(node.get(key) is not None for node in chain)]
        marks: Pairs = ((JOIN, " ".join(join)),)
        scope = chain[0].scope()
        is_free = chain[0].start >= self._free_from.get(scope, 0)
        if not (is_free and self._differ_only_in_joints(chain, join) and self._fit_as_written(chain)):
            return _whole(chain, name, marks)
        self._free_from[scope] = chain[-1].end
        for node in chain:
            node.form = Form.NONE
        ids = [dict(self.speller.spell(node)[1]).get(XML_ID, NO_ID) for node in chain]
        if set(ids) != {NO_ID}:
            marks += ((IDS, " ".join(ids)),)
        return _whole(chain, name, without(pairs, XML_ID, *JOINING) + marks)

    def _differ_only_in_joints(self, chain: _Chain, join: list[str]) -> bool:
        ids = [node.get(XML_ID) or NO_ID for node in chain]
        shared = without(chain[0].pairs, XML_ID, *JOINING)
        for number, node in enumerate(chain):
            if set(node.pairs) != {*shared, *joining_pairs(ids, number, join)}:
                return False
            if node in self.measurer.exceptions or node in self.index.span_ends:
                return False
        return all(self.index.by_id.get(name) in chain and " " not in name for name in ids if name != NO_ID)

    def _fit_as_written(self, chain: _Chain) -> bool:
        """Take the fragments out of the tree for a moment, and see whether the writer would put them back."""
        first, last, grammar = chain[0], chain[-1], self.speller.grammar
        scope = first.scope()
        assert scope is not None
        written = []
        for node in chain:
            assert node.parent is not None
            if not all(grammar.allows(node.parent.name, child.name) for child in node.children):
                return False
            written.append((node, node.parent))
        runs_as_written = []
        for node, parent in written:
            number = parent.children.index(node)
            parent.children[number : number + 1] = node.children
            runs_as_written.append(Run(parent, number, number + len(node.children), node.start, node.end))
        fitter = Fitter(grammar, first.name, self.measurer.texts[scope], first.start, last.end)
        runs = fitter.runs(common_father(first, last))
        for node, run in zip(reversed(chain), reversed(runs_as_written), strict=True):
            run.parent.children[run.first : run.last] = [node]
        return runs == runs_as_written


def _by_parts(nodes: list[Node]) -> list[_Chain]:
    """An initial part, any medial ones and a final one, with no other initial part of that name between."""
    chains = []
    unfinished: dict[tuple[Node | None, str], _Chain] = {}
    for node in nodes:
        kind, part = (node.scope(), node.name), node.get("part")
        if part == "I":
            unfinished[kind] = [node]
        elif part in ("M", "F") and kind in unfinished and _may_follow(unfinished[kind][-1], node):
            unfinished[kind].append(node)
            if part == "F":
                chains.append(unfinished.pop(kind))
    return chains


def _may_follow(first: Node, second: Node) -> bool:
    return first.name == second.name and first.end <= second.start and first.scope() is second.scope()


def _whole(chain: _Chain, name: str, pairs: Pairs) -> Whole:
    first, last = chain[0], chain[-1]
    return Whole(first, common_father(first, last), CHAIN_COLOUR, name, pairs, first.start, last.end)
