"""Tables in which a label such as `tx@<speaker>` answers for `tx@Ana`, unless that has an entry itself."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TypeVar

from leag.schema.language.labels import Label

_Value = TypeVar("_Value")


class ByLabel(Mapping[Label, _Value]):
    """Iterating gives the labels as the schema has them.

    `bind` makes the value for one speaker from that of the stem. Without it, all speakers share that one.
    """

    def __init__(self, bind: Callable[[_Value, str], _Value] | None = None) -> None:
        self._written: dict[Label, _Value] = {}
        self._bound: dict[Label, _Value] = {}
        self._bind = bind
        self._has_stems = False

    def __setitem__(self, label: Label, value: _Value) -> None:
        self._written[label] = value
        self._has_stems |= label.is_stem

    def __getitem__(self, label: Label) -> _Value:
        key = self.key_for(label)
        if key is None:
            raise KeyError(label)
        if key == label or self._bind is None or label.is_stem:
            return self._written[key]
        if label not in self._bound:
            self._bound[label] = self._bind(self._written[key], label.ending_after(key))
        return self._bound[label]

    def __contains__(self, label: object) -> bool:
        if label in self._written:
            return True
        return self._has_stems and isinstance(label, Label) and self.key_for(label) is not None

    def __iter__(self) -> Iterator[Label]:
        return iter(self._written)

    def __len__(self) -> int:
        return len(self._written)

    def key_for(self, label: Label) -> Label | None:
        """The label itself, or else the longest of its stems, if the table has one of them."""
        if label in self._written:
            return label
        return next((stem for stem in label.stems() if stem in self._written), None)


def ranked(labels: Iterable[tuple[Label, int]]) -> Mapping[Label, int]:
    """The first rank of each label. Without a stem among them a plain dictionary does, and is quicker."""
    ranks: dict[Label, int] = {}
    for label, rank in labels:
        ranks.setdefault(label, rank)
    if not any(label.is_stem for label in ranks):
        return ranks
    table: ByLabel[int] = ByLabel()
    for label, rank in ranks.items():
        table[label] = rank
    return table


def label_set(labels: Iterable[Label]) -> Mapping[Label, int]:
    """Labels, each once and in their order. A label is `in` them if one of its stems is."""
    return ranked((label, 0) for label in labels)
