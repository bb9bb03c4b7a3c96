"""Makes one element of the fragments that `next` and `prev`, or `part`, join.

    <l>Ebb. <s part="I">Then</s></l>        [l}Ebb. [s#chain, xml.join = part}Then{l]
    <l><s part="F">flood.</s></l>           [l}flood.{s#chain]{l]

The fragments go where the writer would make them again. Others stay in the tree beside the whole, as the
parts of a verse line do that a speaker's name interrupts.
"""

from leag.formats.tei.fitting import IDS, JOIN, NO_ID, Fitter, Run, joining_pairs
from leag.formats.tei.index import JOINING
from leag.formats.tei.joining import Chain, by_pointers, chains_in_tree
from leag.formats.tei.nodes import XML_ID, Form, Node, without
from leag.formats.tei.read.measure import Measurer
from leag.formats.tei.read.spelling import Speller
from leag.formats.tei.read.wholes import CHAIN_COLOUR, GRAFT_COLOUR, Fathers, Whole
from leag.model.parts import Pairs


class ChainReader:
    def __init__(self, speller: Speller, measurer: Measurer, fathers: Fathers) -> None:
        self.speller = speller
        self.index = speller.index
        self.measurer = measurer
        self.fathers = fathers
        self._free_from: dict[Node | None, int] = {}
        """For each text, where the last chain ends whose fragments have gone."""

    def wholes(self) -> list[Whole]:
        grafted = [self._grafted(chain) for chain in by_pointers(self.measurer.grafted, self.index)]
        return grafted + [self._native(chain) for chain in chains_in_tree(self.index)]

    def _grafted(self, chain: Chain) -> Whole:
        """One that leag has written. What somebody has changed on a later fragment is an attribute too."""
        name, pairs = self.speller.spell(chain[0])
        pairs = without(pairs, "next", "prev")
        for node in chain[1:]:
            others = without(self.speller.spell(node)[1], "next", "prev", "xml:space")
            pairs += tuple(pair for pair in others if pair not in pairs)
        return self._whole(chain, name, pairs)._replace(colour=GRAFT_COLOUR)

    def _native(self, chain: Chain) -> Whole:
        name, pairs = self.speller.spell(chain[0])
        join = [key for key in JOINING if any(node.get(key) is not None for node in chain)]
        marks: Pairs = ((JOIN, " ".join(join)),)
        scope = chain[0].scope()
        is_free = chain[0].start >= self._free_from.get(scope, 0)
        if not (is_free and self._differ_only_in_joints(chain, join) and self._fit_as_written(chain)):
            return self._whole(chain, name, marks)
        self._free_from[scope] = chain[-1].end
        for node in chain:
            node.form = Form.NONE
        ids = [dict(self.speller.spell(node)[1]).get(XML_ID, NO_ID) for node in chain]
        if set(ids) != {NO_ID}:
            marks += ((IDS, " ".join(ids)),)
        return self._whole(chain, name, without(pairs, XML_ID, *JOINING) + marks)

    def _differ_only_in_joints(self, chain: Chain, join: list[str]) -> bool:
        ids = [node.get(XML_ID) or NO_ID for node in chain]
        shared = without(chain[0].pairs, XML_ID, *JOINING)
        for number, node in enumerate(chain):
            if set(node.pairs) != {*shared, *joining_pairs(ids, number, join)}:
                return False
            if node in self.measurer.exceptions or node in self.index.span_ends:
                return False
        return all(self.index.by_id.get(name) in chain and " " not in name for name in ids if name != NO_ID)

    def _fit_as_written(self, chain: Chain) -> bool:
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
        runs = fitter.runs(self.fathers.of(first, last))
        for node, run in zip(reversed(chain), reversed(runs_as_written), strict=True):
            run.parent.children[run.first : run.last] = [node]
        return runs == runs_as_written

    def _whole(self, chain: Chain, name: str, pairs: Pairs) -> Whole:
        first, last = chain[0], chain[-1]
        return Whole(first, self.fathers.of(first, last), CHAIN_COLOUR, name, pairs, first.start, last.end)
