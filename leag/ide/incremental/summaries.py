"""Works out the `Summary` of one block, from the tags and tables in it."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import pairwise
from operator import attrgetter

from leag.ide.incremental.blocks import Summary
from leag.ide.incremental.boundaries import opening_offset
from leag.ide.index import Index, entry_of
from leag.markup.bindings import Binding, LayerDraft
from leag.markup.mistakes.pairing import mentions
from leag.model.attributes import pairs_of
from leag.model.parts import MARKS, Element, Layer, LinkInsert, Member, Void
from leag.schema.language.labels import ATT, Label
from leag.syntax.tables.table import Table
from leag.syntax.tags import Kind, Token

_UP_TO_A_QUOTE = re.compile(r'(?:[^"\\]++|\\.)*+"', re.DOTALL)

_label_and_contexts = attrgetter("name", "suffix", "colours", "contexts")
"""What two tags of one kind have in common. Their IDs and attributes may differ."""


class Features:
    """Gives each feature a number, which it keeps from one reading to the next."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}

    def numbers(self, features: Iterable[Hashable]) -> frozenset[int]:
        return frozenset(self._numbers.setdefault(feature, len(self._numbers)) for feature in features)


class Summariser:
    """Is given the parts of the block from `start` to `end`, and then asked for its `summary`."""

    def __init__(self, index: Index, start: int, end: int) -> None:
        self.layers: dict[Hashable, Layer] = {}
        """The layer that each key of the summary's `steps` stands for in this reading."""
        self._index = index
        self._start, self._end = start, end
        self._summary = Summary()
        # The features of tags with a father outside the block, and all other features.
        self._outer: set[Hashable] = set()
        self._inner: set[Hashable] = set()
        self._steps: dict[Hashable, list[Member]] = {}
        self._names: list[str] = []
        self._pairs: list[tuple[str, str]] = []
        self._elements: list[tuple[str, tuple[LayerDraft, ...]]] = []
        self._describes_outer_element = False

    def add_binding(self, binding: Binding) -> None:
        tag, holder, father = binding.opening.tag, binding.holder, binding.fathers[0]
        feature = (
            _label_and_contexts(tag),
            _label_and_contexts(binding.closing.tag) if binding.closing else tag.kind.name,
            binding.colours,
            father.name,
            isinstance(holder, Element) and holder.chronology is self._index.reading.document,
        )
        fathers = [*binding.fathers, *[home.father for home in binding.homes]]
        if any(map(self._is_outside, fathers)):
            self._add_child_of_outer_element(binding, feature, fathers)
        else:
            self._inner.add((feature, father.start == binding.start, father.end == binding.end))
        for key, _ in tag.pairs:
            self._inner.add((binding.name, key))
        if binding.member:
            self._add_member(binding, binding.member)

    def add_tokens(self, tokens: Sequence[Token]) -> None:
        """The order of two tags that open together, or close together, is a feature too."""
        self._inner.update(
            (_label_and_contexts(one.tag), _label_and_contexts(other.tag))
            for one, other in pairwise(tokens)
            if not other.before and (one.tag.kind is Kind.CLOSING) == (other.tag.kind is Kind.CLOSING)
        )
        self._summary.mentions = mentions(token.tag for token in tokens)

    def add_tables(self, tables: Iterable[Table]) -> None:
        self._summary.heads = Counter(table.head for table in tables if table.head)
        self._inner.update(head.columns for head in self._summary.heads)

    def summary(self, features: Features) -> Summary | None:
        """None if the stretch turns out to be one that cannot be left out."""
        if self._describes_outer_element:
            return None
        summary = self._summary
        for key, members in self._steps.items():
            members.sort(key=lambda member: (member.start, member.end))
            if any(one.start == other.end for one, other in pairwise(members)):
                return None  # The order of inserts at one position may be the schema's to choose.
            summary.steps[key] = [Label(m.name, "" if isinstance(m, Element) else ATT) for m in members]
        # A string that is left open before the block ends at the first quote after it.
        if _UP_TO_A_QUOTE.match(self._index.text, self._start, self._end):
            self._inner.add('"')
        summary.outer = features.numbers(self._outer)
        summary.features = summary.outer | features.numbers(self._inner)
        summary.names, summary.pairs = Counter(filter(None, self._names)), Counter(self._pairs)
        # Siblings are counted first, so that their father's label is worked out once.
        for (name, drafts), count in Counter(self._elements).items():
            for draft in drafts:
                summary.places[name, (self._index.label(draft.father), draft.layer.colour or "")] += count
        return summary

    def _is_outside(self, father: Binding) -> bool:
        return opening_offset(self._index, father) < self._start

    def _add_child_of_outer_element(
        self, binding: Binding, feature: Hashable, fathers: list[Binding]
    ) -> None:
        """It is a step in a layer that goes on outside the block, which a schema has to see whole."""
        if binding.opening.tag.kind is Kind.ATTRIBUTES:
            self._describes_outer_element = True
            return
        member = binding.member
        colours = tuple(layer.colour for layer in member.homes) if member else ()
        outer_fathers = tuple(_identity(father) if self._is_outside(father) else None for father in fathers)
        self._outer.add((feature, colours, outer_fathers))
        if member is None or isinstance(member, MARKS):
            return
        for father in {home.father for home in binding.homes if self._is_outside(home.father)}:
            for layer in member.homes:
                if layer.father is father.holder:
                    key = _identity(father), layer.colour
                    self._steps.setdefault(key, []).append(member)
                    self.layers[key] = layer

    def _add_member(self, binding: Binding, member: Member) -> None:
        """What the linter and completion count over the whole document: names, attributes, layers and IDs."""
        tag = binding.opening.tag
        self._names.append(tag.name or "")
        if pairs := pairs_of(binding.holder):
            self._pairs += pairs
            self._names += [key for key, _ in tag.pairs]
            if entry := entry_of(binding):
                self._summary.forms.setdefault(entry.text, []).extend(entry.pairs)
            if len(pairs) > len(dict(pairs)):
                keys = Counter(key for key, _ in pairs)
                self._inner.update(("repeated", key) for key, count in keys.items() if count > 1)
        if isinstance(member, Element):
            self._elements.append((member.name, binding.homes))
        elif isinstance(member, Void):
            self._summary.voids.add(member.start_id or "")
        elif isinstance(member, LinkInsert):
            self._summary.links.add(member.target)


def _identity(father: Binding) -> Hashable:
    """Tells apart the elements that are open round a run, and is the same in every reading."""
    return father.name, father.colours, father.depth
