"""Makes comments of the top tiers that `--text-tier` does not name.

With `--text-tier speech`, a note stands at the end of the last line that began before it:

    [speech, start = 0, end = 900}Low tide.{speech][note:Att, start = 300, end = 500 ; wind]
    [speech, start = 950, end = 990}Yes.{speech]

Hints can describe such a layout already, so the option makes up those hints. `write.comment_tiers` leaves
them out again.
"""

from collections.abc import Container

from leag.formats.eaf.hints import NO_WIDTH, Hint
from leag.formats.eaf.records import Annotation, Tier


def make_comments(tops: list[Annotation], text_tops: Container[Tier]) -> None:
    """Give the form "comment" to each top tier that is not among the `text_tops`, and to its annotations.

    `tops` are the annotations that have no parent, in time order.
    """
    if all(_is_as_chosen(annotation, text_tops) for annotation in tops):
        return
    for tier in {annotation.tier.top for annotation in tops}:
        if tier in text_tops and tier.form == "comment":
            tier.form = None
        elif tier not in text_tops and tier.form not in NO_WIDTH:
            tier.form = "comment"
    has_line = False
    for annotation in tops:
        # An annotation with no hint shares its empty one with all others.
        hint = annotation.hint = annotation.hint.copy()
        _forget_layout(hint)
        if annotation.tier.top not in text_tops and _form(annotation) not in NO_WIDTH:
            hint["form"] = "comment"
        is_comment = _form(annotation) in NO_WIDTH
        # No line break goes before a comment, or before the first line.
        if is_comment or not has_line:
            hint["before"] = ""
        has_line = has_line or not is_comment


def _form(annotation: Annotation) -> str | None:
    return annotation.hint.get("form") or annotation.tier.form


def _is_as_chosen(annotation: Annotation, text_tops: Container[Tier]) -> bool:
    """Whether an annotation already adds text if its tier was chosen, and adds none if it was not.

    One with the hint `over` adds none: it is a compiled graft, which lies over the text of another tier.
    """
    if annotation.tier.top in text_tops:
        return annotation.tier.form != "comment"
    return "over" in annotation.hint or _form(annotation) in NO_WIDTH


def _forget_layout(hint: Hint) -> None:
    """Drop the hints that place an annotation in the primary text, which is now another text."""
    hint.pop("after", None)
    hint.pop("before", None)
    hint.pop("tail", None)
    hint.pop("over", None)
    hint.pop("at", None)
