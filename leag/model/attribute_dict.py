"""A holder's attributes as the dictionary that scripts see.

`parts` imports this module, since every walk of a document makes such dictionaries. So what is needed only
for attribute inserts and for changes is imported where it is used.
"""

from __future__ import annotations

from collections.abc import MutableMapping
from typing import TYPE_CHECKING, Any, Self

from leag.base.names import nfc

if TYPE_CHECKING:
    from leag.model.parts import Holder, Pairs


class Attributes(dict[str, str]):
    """Its changes reach the document. Where a name is repeated, it shows the first; `get_all` gives each."""

    __slots__ = ("_holder",)
    _holder: Holder

    def get_all(self, name: str) -> list[str]:
        return [value for key, value in _pairs(self._holder) if key == nfc(name)]

    def __setitem__(self, name: str, value: str) -> None:
        from leag.model.attributes import checked_pairs, set_attribute

        set_attribute(self._holder, *checked_pairs([(name, value)])[0])
        super().clear()
        super().update(attributes_of(self._holder))

    def __delitem__(self, name: str) -> None:
        from leag.model.attributes import set_attribute

        if nfc(name) not in self:
            raise KeyError(name)
        set_attribute(self._holder, nfc(name), None)
        super().__delitem__(nfc(name))

    def __ior__(self, other: Any) -> Self:  # type: ignore[override, misc]
        self.update(other)
        return self

    def __reduce__(self) -> tuple[type, tuple[list[tuple[str, str]]]]:
        return dict, (list(self.items()),)

    # dict's own versions of these would bypass the two methods above.
    update = MutableMapping.update
    setdefault = MutableMapping.setdefault
    popitem = MutableMapping.popitem
    clear = MutableMapping.clear

    def pop(self, name: str, *default: Any) -> Any:
        if name not in self:
            return super().pop(name, *default)
        value = self[name]
        del self[name]
        return value


def attributes_of(holder: Holder) -> Attributes:
    pairs = holder.pairs if holder.attribute_body is None else _pairs(holder)
    found = Attributes(pairs)
    if len(found) < len(pairs):
        dict.update(found, reversed(pairs))
    found._holder = holder
    return found


def _pairs(holder: Holder) -> Pairs:
    from leag.model.attributes import pairs_of

    return pairs_of(holder)
