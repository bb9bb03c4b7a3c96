"""Puts a comparison of annotators on a page. Neither the comparison nor the page knows the other."""

from collections.abc import Sequence

from leag.base.diagnostics import Diagnostic
from leag.base.runtime import bulk_work
from leag.comparing.agreement.comparison import AnnotatorComparison
from leag.comparing.agreement.disagreements import disagreements_of
from leag.comparing.agreement.units import Annotator
from leag.comparing.alignment import TextMap
from leag.comparing.alignment.texts import word_differences
from leag.comparing.merging.tiers import share_lines, transcriptions_to_join
from leag.view.annotators import DisagreementMark, OtherText, Version
from leag.view.page import annotators_to_html


def comparison_page(
    annotators: Sequence[Annotator], overlap: float, title: str
) -> tuple[str, list[Diagnostic]]:
    """The page and the warnings. The documents are of no use afterwards: transcriptions get each other's
    lines, in the order of time."""
    comparison = AnnotatorComparison(annotators, overlap)
    warnings = comparison.unrelated_texts()
    with bulk_work():
        marks = [DisagreementMark(*disagreement) for disagreement in disagreements_of(comparison)]
        documents = [annotator.document for annotator in annotators]
        if transcriptions := transcriptions_to_join(documents):
            share_lines(documents, transcriptions)
        versions = [_version(annotator, annotators[0].document.text) for annotator in annotators]
    namings = [naming for annotator in annotators for naming in annotator.namings]
    return annotators_to_html(versions, marks, title, namings), warnings


def _version(annotator: Annotator, shown_text: str) -> Version:
    text = annotator.document.text
    if text == shown_text:
        return Version(annotator.label, annotator.document)
    differences = word_differences(text, shown_text)
    readings = [OtherText(one.other_start, one.other_end, text[one.start : one.end]) for one in differences]
    return Version(annotator.label, annotator.document, TextMap(differences).range, readings)
