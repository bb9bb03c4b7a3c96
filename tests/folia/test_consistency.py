"""leag warns of a repeated text when FoLiA's validators reject it, on import and after an edit."""

import contextlib
import io
import warnings

import pytest

import leag


def words(*texts, glued=False):
    attributes = ' space="no"' if glued else ""
    return "".join(f"<w{attributes}><t>{text}</t></w>" for text in texts)


CORRECTED = (
    '<w><t>Low</t><t class="OCR">Low</t></w><correction><new><w><t>tide</t></w></new>'
    '<original><w><t class="OCR">ticle</t></w></original></correction>'
)
SENTENCES = {
    "the text before a correction": (True, '<t class="OCR">Low ticle</t>' + CORRECTED),
    "a text that was never there": (False, '<t class="OCR">Low tile</t>' + CORRECTED),
    "the same text": (True, "<t>Low tide</t>" + words("Low", "tide")),
    "loose accents above": (True, "<t>Mare\u0301e basse</t>" + words("Marée", "basse")),
    "loose accents below": (True, "<t>Marée basse</t>" + words("Mare\u0301e", "basse")),
    "a soft hyphen": (True, "<t>Low wa\u00adter</t>" + words("Low", "water")),
    "indented markup": (True, "<t>\n <t-style>(Low)</t-style>\n</t>" + words("(", "Low", ")", glued=True)),
    "words with no text": (True, "<t>Low tide</t><w/>"),
    "another word": (False, "<t>Low tide</t>" + words("High", "tide")),
    "a missing word": (False, "<t>Low tide</t>" + words("Low")),
    "a space too many": (False, "<t>Low tide.</t>" + words("Low", "tide", ".")),
    "a space too few": (False, "<t>Low tide</t>" + words("Low", "tide", glued=True)),
    "spaces under markup": (False, "<t>\n <t-style>(Low)</t-style>\n</t>" + words("(", "Low", ")")),
    "another class": (False, '<t class="OCR">Lovv</t><w><t>Low</t><t class="OCR">L0w</t></w>'),
}


def complaints(action):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        action()
    return [str(warning.message) for warning in caught]


def is_valid(foliapy, path):
    with contextlib.redirect_stderr(io.StringIO()):
        try:
            return not foliapy.Document(file=str(path), textvalidation=True).textvalidationerrors
        except (foliapy.InconsistentText, foliapy.ParseError):
            return False


@pytest.mark.parametrize("kind", SENTENCES)
def test_an_import_warns_where_foliapy_rejects(folia, foliapy, kind):
    is_consistent, inside = SENTENCES[kind]
    path = folia.file(f"<s>{inside}</s>")
    assert is_valid(foliapy, path) == is_consistent
    said = complaints(lambda: leag.load(path))
    assert ["differs from that of its children" in one for one in said] == ([] if is_consistent else [True])


@pytest.mark.parametrize("kind", SENTENCES)
def test_compiling_an_import_warns_as_the_import_did(folia, kind):
    is_consistent, inside = SENTENCES[kind]
    with warnings.catch_warnings(action="ignore"):
        source = leag.dumps(leag.load(folia.file(f"<s>{inside}</s>")))
    assert len(complaints(lambda: folia.compile(source))) == (0 if is_consistent else 1)


COPIES = {
    "loose accents": "<t>Low mare\u0301e</t><s><t>Low marée</t></s>",
    "loose accents in markup": "<t>Low <t-style>mare\u0301e</t-style></t><s><t>Low marée</t></s>",
    "indented markup": "<t>Low <t-str>\n  <t-style>water</t-style>\n </t-str> here</t>"
    "<s><t>Low water here</t></s>",
    "plain markup": "<t>Low <t-style>water</t-style></t><s><t>Low water</t></s>",
    "another class": '<t class="OCR">Lovv  water</t><s><t>Low water</t><t class="OCR">Lovv water</t></s>',
}


@pytest.mark.parametrize("kind", COPIES)
def test_after_an_edit_the_file_is_valid_or_a_warning_says_why_not(folia, foliapy, folder, kind):
    source = leag.dumps(leag.load(folia.file(f"<p>{COPIES[kind]}</p>")))
    before, _, after = source.rpartition("Low")
    said = complaints(lambda: folia.compile(f"{before}High{after}"))
    assert is_valid(foliapy, folder / "out.folia.xml") == (not said)
    assert all("FoLiA's tools reject" in one for one in said)


def test_an_offset_that_an_edit_has_made_wrong_gets_a_warning(folia):
    source = leag.dumps(
        leag.load(folia.file('<s><t>ho ho ho</t><w><t offset="3">ho</t></w><w><t>ho ho</t></w></s>'))
    )
    assert complaints(lambda: folia.compile(source)) == []
    (said,) = complaints(lambda: folia.compile(source.replace("}ho{", "}hey{")))
    assert "the offset 3 does not point at this text" in said
