"""Puts two documents side by side, whose texts may differ. Diff, merge and agreement all start from this.

    alignment = align(first, second)
    alignment.texts.range(word.start, word.end)   # where the word's text is in the second
    alignment.pairs.get(word)                     # the same annotation there, or None

Timed annotations are paired by name and times, and others by name and place in the text.

1. `sequences` compares any two sequences, and `texts` compares texts with it. Annotations have a say
   through `anchors` and `sliding`. `positions` makes a map of the result.
2. `pairing` finds the pairs, by the `keys` that they share, the ways of `choosing` and the facts of `survey`.
3. `values` and `layers` pair the attributes and the layers of two counterparts, for those who ask.
"""

from leag.base.runtime import bulk_work
from leag.comparing.alignment.pairing import Alignment
from leag.comparing.alignment.positions import TextMap
from leag.comparing.alignment.survey import Survey
from leag.model.parts import Body

__all__ = ["Alignment", "Survey", "TextMap", "align"]


def align(first: Body, second: Body) -> Alignment:
    with bulk_work():
        return Alignment(Survey(first), Survey(second))
