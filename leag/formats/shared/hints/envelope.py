"""Hints as XML, for a format to put in its extension point.

    <hints xmlns="urn:leag:hints" version="1"><file>{…}</file><hint for="a b">{"name":"x"}</hint></hints>

The version is that of the format's reader. It stands for all the guesses from which the hints differ.
"""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from lxml import etree

from leag.formats.shared.hint_reader import HintReader
from leag.formats.shared.xml import XmlElement
from leag.formats.shared.xml_tree import has_text

NAMESPACE = "urn:leag:hints"
HINTS, _FILE, _HINT, _GROUP = (f"{{{NAMESPACE}}}{name}" for name in ("hints", "file", "hint", "group"))
_MOST_SIBLINGS = 100
"""libxml2 validates foreign elements in a time that grows with the cube of their number under one parent."""
_MOST_KEYS = 1000
"""In one attribute, since XML parsers refuse a value of more than 10 MB."""


def dump(value: object) -> str:
    # ASCII alone, so that no tool's handling of white space or of encodings can change it.
    return json.dumps(value, separators=(",", ":"))


def write_envelope(version: int, file: Mapping[str, object], by_key: Mapping[str, object]) -> XmlElement:
    """Keys that have the same hint share one element."""
    top = etree.Element(HINTS, version=str(version))
    if file:
        etree.SubElement(top, _FILE).text = dump(file)
    alike: dict[str, list[str]] = {}
    for key, hint in by_key.items():
        alike.setdefault(dump(hint), []).append(key)
    hints = [
        (" ".join(keys[first : first + _MOST_KEYS]), text)
        for text, keys in alike.items()
        for first in range(0, len(keys), _MOST_KEYS)
    ]
    _add_hints(top, hints)
    return top


def _add_hints(parent: XmlElement, hints: list[tuple[str, str]]) -> None:
    """Many are parted into groups, and very many into groups of groups."""
    if len(hints) <= _MOST_SIBLINGS:
        for keys, text in hints:
            etree.SubElement(parent, _HINT, {"for": keys}).text = text
        return
    size = _MOST_SIBLINGS
    while size * _MOST_SIBLINGS < len(hints):
        size *= _MOST_SIBLINGS
    for first in range(0, len(hints), size):
        _add_hints(etree.SubElement(parent, _GROUP), hints[first : first + size])


def _ungrouped(parent: XmlElement) -> Iterator[XmlElement]:
    for child in parent:
        if child.tag == _GROUP:
            yield from _ungrouped(child)
        else:
            yield child


def read_envelope(
    top: XmlElement, reader: HintReader, latest: int, file_shape: type, hint_shape: type
) -> tuple[Any, dict[str, Any]]:
    """What can be used of the hint for the file, and of the hints by key. The `reader` warns of the rest.

    The shapes are the format's two TypedDicts, and `latest` is the version of its reader.
    """
    file: dict[str, object] = {}
    by_key: dict[str, Any] = {}
    if reader.version(top.get("version"), latest) is None:
        return file, by_key
    for element in top.iterchildren(_FILE):
        if fields := reader.load(element.text or "", file_shape, "the hint for the whole file"):
            file.update(fields)
    for element in _ungrouped(top):
        if element.tag != _HINT:
            continue
        keys = element.get("for", "").split()
        if not keys:
            reader.damaged("a hint that names no element")
        elif hint := reader.load(element.text or "", hint_shape, f"the hint for `{keys[0][:60]}`"):
            by_key.update(dict.fromkeys(keys, hint))
    return file, by_key


def has_strange_content(top: XmlElement) -> bool:
    """Whether somebody has put something among the hints, which the next compiling would lose."""
    if top.keys() not in ([], ["version"]) or has_text(top):
        return True
    if any(group.keys() or has_text(group) or group.find(_FILE) is not None for group in top.iter(_GROUP)):
        return True
    return any(
        one.tag not in (_FILE, _HINT) or len(one) or one.keys() not in ([], ["for"])
        for one in _ungrouped(top)
    )
