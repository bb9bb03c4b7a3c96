"""A large file is turned into nodes while it is parsed, and reads just as a small one does."""

import pytest

import leag
from leag.formats.shared import xml

HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:units="urn:units" xml:id="d" version="2.5.1">
<metadata><annotations>
<text-annotation/><paragraph-annotation/><sentence-annotation/><token-annotation/><pos-annotation set="p"/>
</annotations></metadata>
<text xml:id="d.text">
"""
FOREIGN = '<foreign-data><size xmlns="urn:sizes" in="units:metre">3</size></foreign-data>\n'


pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def folia(extra=FOREIGN, at=(7, 8, 31)):
    """Fifty sentences in five paragraphs. Those with a number in `at` end with `extra`."""
    parts = [HEAD]
    for number in range(50):
        if number % 10 == 0:
            parts.append("<p>\n")
        parts.append("<s>\n")
        parts += [f'<w><t>wörd{word}</t><pos class="N{word % 2}"/></w>\n' for word in range(5)]
        if number in at:
            parts.append(extra)
        parts.append("</s>\n")
        if number % 10 == 9:
            parts.append("</p>\n")
    return "".join(parts) + "</text></FoLiA>"


def outcome(tmp_path, source):
    path = tmp_path / "a.folia.xml"
    path.write_text(source, "utf-8")
    try:
        document = leag.load(path)
    except leag.LeagError as error:
        return str(error)
    return leag.dumps(document) + str([element.origin for element in document.elements])


@pytest.mark.parametrize("portion", [13, 200, 3000])
@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (folia(), "urn:units"),
        (folia("<!-- checked -->"), "checked"),
        (folia("astray", at=[20]), "stands loose"),
        (folia("<w>", at=[20]), "not well-formed"),
        (folia("<w><t>&nbsp;</t></w>", at=[20]), "`&nbsp;` is not defined"),
        (folia("<part>" * 300 + "<t>deep</t>" + "</part>" * 300, at=[20]), "deep"),
        (folia()[:-900], "not well-formed"),
    ],
    ids=["foreign", "comment", "loose", "unclosed", "entity", "deep", "cut"],
)
def test_a_file_reads_the_same_in_portions(tmp_path, monkeypatch, source, expected, portion):
    whole = outcome(tmp_path, source)
    assert expected in whole
    monkeypatch.setattr(xml, "_PORTION", portion)
    assert outcome(tmp_path, source) == whole
