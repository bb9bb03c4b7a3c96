"""The primary data: whether it is a text, that text byte for byte, and what its anchors count.

LeAG has the text itself. How its file was saved is noted in the header, so that it is written back so:

    <primaryData loc="story.txt"/>, in Windows-1252        [graf:Att, encoding = cp1252 ; …]
"""

import codecs
import re
import unicodedata
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from leag.base.files import split_mark
from leag.formats.graf.anchors import offsets
from leag.formats.graf.records import File, Graph

_MARK = "\ufeff"
_MEDIA = re.compile(
    r"(?i)\.(wav|aiff?|au|snd|sph|flac|mp[234g]|mpeg|m4[av]|aac|og[agv]|opus|wm[av]|avi|mov|mkv|webm|mts|flv|3gp"
    r"|png|jpe?g|gif|tiff?|bmp|svg|webp)\Z"
)
_UNBROKEN = re.compile(r"(?:[^\W\u0e00-\u109f\u1780-\u17ff\u3040-\u9fff]|[\u0300-\u036f]){2}|\r\n")
"""Where a region seldom ends. Scripts that have no spaces between their words tell nothing."""
_SAMPLE = 200


@dataclass(frozen=True, slots=True)
class Storage:
    """How a text's file differs from the text in UTF-8. With `has_crlf`, anchors count a line end as one."""

    encoding: str = "utf-8"
    has_mark: bool = False
    has_crlf: bool = False

    def encode(self, text: str) -> bytes:
        if self.has_crlf:
            text = text.replace("\n", "\r\n")
        if self.has_mark:
            text = _MARK + text
        return text.encode(self.encoding)


class Reading(NamedTuple):
    """One way to take a file's bytes as text. It `is_guess` if the expected encoding did not fit."""

    text: str
    storage: Storage
    is_guess: bool = False


def is_plain_text(loc: str) -> bool:
    return loc.lower().endswith(".txt")


def is_media(loc: str) -> bool:
    return _MEDIA.search(loc) is not None


def may_be_text(loc: str, graph: Graph) -> bool:
    """Whether the primary data can be the text. Data such as XML can only if there are regions."""
    if is_plain_text(loc):
        return True
    return not is_media(loc) and any(file.regions for file in graph.files.values())


def decode(data: bytes, encoding: str | None) -> Reading:
    """Read a text file. Where the encoding does not fit, one is taken that keeps every byte."""
    mark, marked = split_mark(data)
    chosen = codecs.lookup(marked or encoding or "utf-8").name
    chosen = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(chosen, chosen)
    with suppress(UnicodeError):
        reading = Reading(data[len(mark) :].decode(chosen), Storage(chosen, bool(mark)))
        if reading.storage.encode(reading.text) == data:
            return reading
    with suppress(UnicodeError):
        return Reading(data.decode("cp1252"), Storage("cp1252"), is_guess=True)
    return Reading(data.decode("latin-1"), Storage("iso8859-1"), is_guess=True)


def alternatives(plain: Reading) -> list[Reading]:
    """The texts that anchors may count in, the likeliest first.

    Java counts a byte-order mark as a character. Editors and Git add marks and CRs, and move no anchor.
    """
    found = [plain]
    if 0 < plain.text.count("\r\n") == plain.text.count("\n"):
        found.append(Reading(plain.text.replace("\r\n", "\n"), replace(plain.storage, has_crlf=True)))
    if plain.storage.has_mark:
        found += [Reading(_MARK + one.text, replace(one.storage, has_mark=False)) for one in found]
    return found


def hint_for(reading: Reading, others: list[Reading]) -> dict[str, bool]:
    """The fields of a hint that make `choose` take this reading and none of the others."""
    said = [{"marked": not one.storage.has_mark, "crlf": one.storage.has_crlf} for one in (reading, *others)]
    return {name: value for name, value in said[0].items() if any(one[name] != value for one in said)}


def choose(readings: list[Reading], graph: Graph, hint: Mapping[str, object]) -> Reading:
    """The reading that a hint asks for, or else that the anchors fit clearly better than the first."""
    asked = [
        one
        for one in readings
        if all(hint.get(name, value) == value for name, value in hint_for(one, readings).items())
    ]
    spans = _spans(graph.files.values()) if len(asked) > 1 else []
    past = [sum(end > len(one.text) for _, end in spans) for one in asked]
    possible = (one for one, count in zip(asked, past, strict=True) if count <= past[0])
    # The first is taken unless another has fewer than two thirds of its misfits.
    return min(possible, key=lambda one: _misfits(one.text, spans) * (2 if one is asked[0] else 3))


def miscount(graph: Graph, text: str) -> str | None:
    """What the anchors of other tools seem to count, if it is not the text's characters."""
    spans = _spans((file for file in graph.files.values() if file.rules.is_declared), _SAMPLE)
    misfits = _misfits(text, spans)
    if misfits < max(5, len(spans) // 10):
        return None
    # Each of these has one character for every unit of that kind in the text.
    stretched = {
        "UTF-16 units": "".join(c + c if c > "\uffff" else c for c in text),
        "bytes": "".join(c * len(c.encode()) for c in text),
        "a letter and its accent as one character": unicodedata.normalize("NFC", text),
        "a letter and its accent as two characters": unicodedata.normalize("NFD", text),
        "two characters for each line end": text.replace("\n", "\r\n"),
    }
    return next((what for what, other in stretched.items() if 4 * _misfits(other, spans) < misfits), None)


def _spans(files: Iterable[File], most: int | None = None) -> list[tuple[int, int]]:
    """The offsets of the regions in some files. With `most`, an even sample of them."""
    regions = [region for file in files for region in file.regions.values()]
    step = 1 if most is None else len(regions) // most + 1
    return [span for region in regions[::step] if (span := offsets(region.anchors))]


def _misfits(text: str, spans: list[tuple[int, int]]) -> int:
    """How often a region starts or ends inside a word or past the end, or starts with a line end."""
    anchors = (anchor for span in spans for anchor in span if anchor)
    inside = sum(a > len(text) or _UNBROKEN.match(text, a - 1) is not None for a in anchors)
    return inside + sum(start < end and text.startswith(("\r", "\n"), start) for start, end in spans)
