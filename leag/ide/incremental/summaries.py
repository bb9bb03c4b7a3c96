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
from leag.syntax.tables.table import Head, Table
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
    """Is given the parts of the block from `start` to `end`, and then asked for its features or summary."""

    def __init__(self, index: Index, start: int, end: int) -> None:
        self.layers: dict[Hashable, Layer] = {}
        """The layer that each key of the summary's `steps` stands for in this reading."""
        self._index = index
        self._start, self._end = start, end
        # The features of tags with a father outside the block, and all other features.
        self._outer: set[Hashable] = set()
        self._inner: set[Hashable] = set()
        self._steps: dict[Hashable, list[Member]] = {}
        self._members: list[Binding] = []
        self._tokens: Sequence[Token] = ()
        self._heads: list[Head] = []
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
            self._members.append(binding)
            pairs = pairs_of(holder)
            if len(pairs) > len(dict(pairs)):
                keys = Counter(key for key, _ in pairs)
                self._inner.update(("repeated", key) for key, count in keys.items() if count > 1)

    def add_tokens(self, tokens: Sequence[Token]) -> None:
        """The order of two tags that open together, or close together, is a feature too."""
        self._inner.update(
            (_label_and_contexts(one.tag), _label_and_contexts(other.tag))
            for one, other in pairwise(tokens)
            if not other.before and (one.tag.kind is Kind.CLOSING) == (other.tag.kind is Kind.CLOSING)
        )
        self._tokens = tokens

    def add_tables(self, tables: Iterable[Table]) -> None:
        self._heads = [table.head for table in tables if table.head]
        self._inner.update(head.columns for head in self._heads)

    def features(self, features: Features) -> frozenset[int] | None:
        """None if the stretch turns out to be one that cannot be left out."""
        if self._describes_outer_element:
            return None
        for members in self._steps.values():
            members.sort(key=lambda member: (member.start, member.end))
            if any(one.start == other.end for one, other in pairwise(members)):
                return None  # The order of inserts at one position may be the schema's to choose.
        # A string that is left open before the block ends at the first quote after it.
        if _UP_TO_A_QUOTE.match(self._index.text, self._start, self._end):
            self._inner.add('"')
        return features.numbers(self._outer | self._inner)

    def summary(self, features: Features) -> Summary | None:
        numbers = self.features(features)
        if numbers is None:
            return None
        summary = Summary(numbers, features.numbers(self._outer))
        for key, members in self._steps.items():
            summary.steps[key] = [Label(m.name, "" if isinstance(m, Element) else ATT) for m in members]
        summary.mentions = mentions(token.tag for token in self._tokens)
        summary.heads.update(self._heads)
        self._count_members(summary)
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

    def _count_members(self, summary: Summary) -> None:
        """What the linter and completion count over the whole document: names, attributes, layers and IDs."""
        names: list[str | None] = []
        all_pairs: list[tuple[str, str]] = []
        elements: list[tuple[str, tuple[LayerDraft, ...]]] = []
        for binding in self._members:
            tag, member = binding.opening.tag, binding.member
            names.append(tag.name)
            if pairs := pairs_of(binding.holder):
                all_pairs += pairs
                names += [key for key, _ in tag.pairs]
                if entry := entry_of(binding):
                    summary.forms.setdefault(entry.text, []).extend(entry.pairs)
            if isinstance(member, Element):
                elements.append((member.name, binding.homes))
            elif isinstance(member, Void):
                summary.voids.add(member.start_id or "")
            elif isinstance(member, LinkInsert):
                summary.links.add(member.target)
        summary.names.update(filter(None, names))
        summary.pairs.append(Counter(all_pairs))
        # Siblings are counted first, so that their father's label is worked out once.
        for (name, drafts), count in Counter(elements).items():
            for draft in drafts:
                summary.places[name, (self._index.label(draft.father), draft.layer.colour or "")] += count


def _identity(father: Binding) -> Hashable:
    """Tells apart the elements that are open round a run, and is the same in every reading."""
    return father.name, father.colours, father.depth
