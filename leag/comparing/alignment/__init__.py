"""Puts two documents side by side, whose texts may differ. Diff, merge and agreement all start from this.

    alignment = align(first, second)
    alignment.texts.range(word.start, word.end)   # where the word's text is in the second
    alignment.pairs.get(word)                     # the same annotation there, or None

Timed annotations are paired by name and times, and others by name and place in the text.

`sequences` compares any two sequences, `texts` and `attribute_texts` compare texts with it, and `positions`
makes a map of the result. `pairing` finds the pairs, by the ways of `choosing` and the facts of `survey`.
"""

from leag.base.runtime import bulk_work
from leag.comparing.alignment.pairing import Alignment
from leag.comparing.alignment.positions import TextMap
from leag.comparing.alignment.survey import Survey
from leag.model.parts import Body

__all__ = ["Alignment", "TextMap", "align"]


def align(first: Body, second: Body) -> Alignment:
    with bulk_work():
        return Alignment(Survey(first), Survey(second))
