"""Lone surrogates, which a Python string may hold and no file can."""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic
from leag.model.document import Document
from leag.model.parts import NO_ORIGIN, Body, Element, Holder, content_of, holders

_SURROGATE = re.compile(r"[\ud800-\udfff]")
_CONTEXT = 15


def lone_surrogate(document: Document) -> Diagnostic | None:
    """An error about the first one, if there is any."""
    for origin, what, text in _strings(document):
        if found := _SURROGATE.search(text):
            at = found.start()
            around = text[max(at - _CONTEXT, 0) : at + _CONTEXT]
            message = (
                f"{what} has the lone surrogate U+{ord(found[0]):04X} at offset {at}, in {around!r}. "
                "No file can hold it. Most often it comes of decoding with a wrong encoding"
            )
            return document.origins.place(origin).diagnostic("error", "illegal-character", message)
    return None


def _strings(document: Document) -> Iterator[tuple[int, str, str]]:
    """Each string that a script can give a document, after its origin and what to call it."""
    yield NO_ORIGIN, "the text", document.text
    for holder in holders(document):
        for member in holder.members():
            yield member.origin, "a name", member.name
            if content := content_of(member):
                yield from ((member.origin, what, text) for what, text in _held(content))


def _held(holder: Holder) -> Iterator[tuple[str, str]]:
    owner = f"`{holder.name}`" + (
        f" from {holder.start} to {holder.end}" if isinstance(holder, Element) else ""
    )
    if isinstance(holder, Body):
        yield f"the text of {owner}", holder.text
    for name, value in holder.pairs:
        yield f"the name of an attribute of {owner}", name
        yield f"the attribute `{name}` of {owner}", value
    if holder.attribute_body:
        yield f"the text of the attributes of {owner}", holder.attribute_body.text
