"""The one rule by which every format reads its hints. docs/internals/hints.md states it for users.

Other tools and later releases may have had the file since leag wrote it. Whatever cannot be used is passed
over with a warning, in the smallest part that holds it, so that the annotations and all other hints arrive:

    {"layer": "x", "colour": "red", "at": "three"}    is read as    {"layer": "x"}
"""

import types
import typing
from functools import cache
from typing import Any, TypedDict

from leag.base.json_text import parse_json
from leag.formats.shared.report import Report

FIRST_VERSION = 1


class _Damaged(Exception):
    """A value does not have the shape of its type."""


class HintReader:
    """Reads the hints of one file. Its warnings go to `place` in the `report`."""

    def __init__(self, report: Report, place: int) -> None:
        self._report = report
        self._place = place

    def version(self, stated: object, latest: int) -> int | None:
        """The version that the hints state, as a number or as digits. None if they cannot be read.

        A version stands for the reader's guesses, from which the hints give only the differences. So the
        hints of a later version cannot be applied, even where all their fields are known.
        """
        digits = str(stated) if isinstance(stated, int | str) else ""
        is_number = digits.isascii() and digits.isdigit() and len(digits) < 10
        if not is_number or int(digits) < FIRST_VERSION:
            self.damaged("their version")
            return None
        if int(digits) > latest:
            message = (
                f"a later release of leag wrote the hints in this file (version {digits}), so they are "
                "passed over, and layers, links or attributes may differ from its source. Upgrade leag"
            )
            self._report.warn(self._place, "unknown-hint", message)
            return None
        return int(digits)

    def parse(self, text: str, what: str) -> object | None:
        """The JSON in `text`, or None if it is damaged. `what` names it, as in "the hint for `w3`"."""
        try:
            value: object = parse_json(text)
        except ValueError:
            value = None
        if value is None:
            self.damaged(what)
        return value

    def sift(self, value: object, shape: Any, what: str) -> Any | None:
        """What fits `shape` of parsed JSON, or None if nothing does.

        A shape is a TypedDict whose fields are all optional, or whatever such fields are made of.
        """
        try:
            return self._fitting(value, shape)
        except _Damaged:
            self.damaged(what)
            return None

    def load(self, text: str, shape: Any, what: str) -> Any | None:
        """`parse`, then `sift`."""
        value = self.parse(text, what)
        return None if value is None else self.sift(value, shape, what)

    def damaged(self, what: str) -> None:
        message = (
            f"leag's hints are damaged in {what}. That part is passed over, so a layer, link or attribute "
            "may differ from the source of this file"
        )
        self._report.warn(self._place, "damaged-hint", message, topic="any")

    def unknown(self, name: str) -> None:
        message = f"leag's hints have the unknown field `{_shown(name)}`, which is passed over"
        self._report.warn(self._place, "unknown-hint", message, topic="field")

    def _fitting(self, value: Any, shape: Any) -> Any:
        origin, inner = _parts(shape)
        if shape is object:
            return value
        if origin is None:
            _require(type(value) is shape and not (shape is str and _has_surrogate(value)))
            return value
        if origin is TypedDict or origin is dict:
            _require(isinstance(value, dict))
            shapes = inner if origin is TypedDict else dict.fromkeys(value, inner[1])
            return self._fitting_fields(value, shapes)
        # The items of a list count on each other's places, so one damaged item spoils the list.
        if origin is list:
            _require(isinstance(value, list))
            return [self._fitting(item, inner[0]) for item in value]
        if origin is tuple:
            _require(isinstance(value, list) and len(value) == len(inner))
            return list(map(self._fitting, value, inner))
        if origin is types.UnionType or origin is typing.Union:
            return self._first_fitting(value, inner)
        _require(value in inner)
        return value

    def _fitting_fields(self, fields: dict[str, Any], shapes: dict[str, Any]) -> dict[str, Any]:
        kept = {}
        for name, value in fields.items():
            if name not in shapes:
                self.unknown(name)
                continue
            try:
                _require(not _has_surrogate(name))
                kept[name] = self._fitting(value, shapes[name])
            except _Damaged:
                self.damaged(f"the field `{_shown(name)}`")
        return kept

    def _first_fitting(self, value: Any, shapes: tuple[Any, ...]) -> Any:
        for shape in shapes:
            try:
                return self._fitting(value, shape)
            except _Damaged:
                continue
        raise _Damaged


@cache
def _parts(shape: Any) -> tuple[Any, Any]:
    if typing.is_typeddict(shape):
        return TypedDict, typing.get_type_hints(shape)
    return typing.get_origin(shape), typing.get_args(shape)


def _require(holds: bool) -> None:
    if not holds:
        raise _Damaged


def _has_surrogate(text: str) -> bool:
    """JSON can spell half a character, which no output could hold."""
    return not text.isascii() and any("\ud800" <= character <= "\udfff" for character in text)


def _shown(name: str) -> str:
    return name[:40].encode("unicode_escape").decode()
