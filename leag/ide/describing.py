"""Annotations in words: what hovering shows."""

import re

from leag.markup.bindings import Binding
from leag.model.parts import Body, Element

_SPACE = re.compile(r"\s+")


def title(binding: Binding) -> str:
    """The coloured name."""
    return binding.label[1:-1]


def excerpt(binding: Binding, length: int) -> str:
    """The start of an element's or an insert's bare text, on one line."""
    holder = binding.holder
    assert isinstance(holder, Element | Body)
    body = holder.chronology if isinstance(holder, Element) else holder
    start, end = (binding.start, binding.end or 0) if binding.is_graft else (holder.start, holder.end)
    text = _SPACE.sub(" ", body.text[start : min(end, start + length)]).strip()
    return text + "…" if end - start > length else text
