"""Members that scripts may read, and that would leave a document unsound if they were assigned."""

from operator import attrgetter
from typing import Protocol, TypeVar, cast

_Value = TypeVar("_Value", covariant=True)


class ReadOnly(Protocol[_Value]):
    def __get__(self, owner: object, kind: object = None, /) -> _Value: ...


def read_only(slot: str, name: str, advice: str) -> ReadOnly[_Value]:
    """Shows a slot under another name. Every walk of a document calls the getter, so it is one in C."""

    def refuse(_owner: object, _value: object) -> None:
        raise AttributeError(f"`{name}` cannot be assigned: {advice}")

    return cast(ReadOnly[_Value], property(attrgetter(slot), refuse, doc=f"The {name}. It is for reading."))
