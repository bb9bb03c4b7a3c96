"""JSON that leag stores in a format's extension point, and meets again after other tools have had it."""

import hashlib
import json
import types
import typing
from functools import cache
from typing import Any, TypedDict


def digest(*parts: object) -> str:
    """A short fingerprint, by which a hint knows that what it was written for is unchanged."""
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:8]


@cache
def _parts(shape: Any) -> tuple[Any, Any]:
    if typing.is_typeddict(shape):
        return TypedDict, typing.get_type_hints(shape)
    return typing.get_origin(shape), typing.get_args(shape)


def conforms(value: Any, shape: Any) -> bool:
    """Whether loaded JSON has the shape of a type: a TypedDict, and whatever those are made of."""
    origin, inner = _parts(shape)
    if shape is object:
        return True
    if origin is None:
        return type(value) is shape and not (shape is str and not value.isascii() and _has_surrogate(value))
    if origin is TypedDict:
        return isinstance(value, dict) and all(k in inner and conforms(v, inner[k]) for k, v in value.items())
    if origin is dict:
        return isinstance(value, dict) and all(conforms(item, inner[1]) for item in value.values())
    if origin is list:
        return isinstance(value, list) and all(conforms(item, inner[0]) for item in value)
    if origin is tuple:
        return isinstance(value, list) and len(value) == len(inner) and all(map(conforms, value, inner))
    return any(conforms(value, option) for option in inner) if origin is types.UnionType else value in inner


def _has_surrogate(text: str) -> bool:
    return any("\ud800" <= character <= "\udfff" for character in text)
