"""The recording of a document from ELAN. FoLiA's times count from its start, and ELAN's from an origin."""

import re

from leag.formats.folia import keys
from leag.model.document import Document, header_of
from leag.model.parts import Element

_WHOLE_NUMBER = re.compile(r"[+-]?[0-9]{1,15}")


def _address(media: Element) -> str:
    return media.attributes.get("relative-url") or media.text


def _media(document: Document) -> list[Element]:
    """The header's entries, with those first whose address FoLiA can hold."""
    eaf = header_of(document, "eaf")
    entries = [entry for entry in eaf.body.children if entry.name == "media"] if eaf else []
    return sorted(entries, key=lambda entry: not keys.CHECKS["src"](_address(entry)))


def recording(document: Document) -> list[tuple[str, str]]:
    """The attribute of the speech that names it, if there is one."""
    addresses = map(_address, _media(document)[:1])
    return [("src", address) for address in addresses if keys.CHECKS["src"](address)]


def time_origin(document: Document) -> int:
    """The time in that recording at which the document's time 0 lies, in milliseconds."""
    media = _media(document)
    stated = media[0].attributes.get("time-origin", "").strip() if media else ""
    return int(stated) if _WHOLE_NUMBER.fullmatch(stated) else 0
