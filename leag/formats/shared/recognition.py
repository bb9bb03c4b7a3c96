"""How a file starts, which tells its format where its name does not. No XML parser is loaded for it."""

import re
from typing import NamedTuple

from leag.base.files import xml_encoding_shown

_LENGTH = 1 << 16
_ROOT_ELEMENT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\])?\s*>)*+<([\w.:-]+)(?=[\s/>])", re.DOTALL
)
_ATTRIBUTE = re.compile(r"""\s+([^\s=>]+)\s*=\s*("[^"]*"|'[^']*')""")


class Beginning(NamedTuple):
    """`text` is the first 64 kB. `root` and `namespace` are None unless it starts as XML does."""

    text: str
    root: str | None = None
    """The local name of the first element."""
    namespace: str | None = None


def beginning_of(data: bytes) -> Beginning:
    text = data[:_LENGTH].decode(xml_encoding_shown(data) or "utf-8", "replace").removeprefix("\ufeff")
    match = _ROOT_ELEMENT.match(text)
    if match is None:
        return Beginning(text)
    prefix, _, root = match[1].rpartition(":")
    declaration = f"xmlns:{prefix}" if prefix else "xmlns"
    return Beginning(text, root, _attribute(text, match.end(), declaration))


def beginning_of_file(path: str) -> Beginning:
    """It is empty for a file that cannot be opened, which is reported when it is read in earnest."""
    try:
        with open(path, "rb") as file:
            return beginning_of(file.read(_LENGTH))
    except OSError:
        return Beginning("")


def root_element(data: bytes) -> str | None:
    return beginning_of(data).root


def _attribute(text: str, position: int, name: str) -> str | None:
    """The value of one of the attributes that start at `position`."""
    while match := _ATTRIBUTE.match(text, position):
        if match[1] == name:
            return match[2].strip("\"'")
        position = match.end()
    return None
