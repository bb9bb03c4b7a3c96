"""A document with a format's header is held to that format's rules, in the editor too."""

import pytest

import leag
from leag.base.diagnostics import Source
from leag.ide.analysis import Analysis
from leag.ide.project import Setting
from leag.project.checking import check_source
from leag.project.config import Config

HEADER = "[eaf:Att, version = 3.0 ;\n  [tier, type = talk}Ida{tier]\n  [type}talk{type]\n]\\\n"
LATE = "[Ida, start = 950, end = 990}"


def transcript(lines):
    """Its last utterance overlaps the first."""
    turns = (f"[Ida, start = {n}000, end = {n}980}}Low tide.{{Ida]\n" for n in range(1, lines + 1))
    return f"{HEADER}[Ida, start = 0, end = 980}}Ebb.{{Ida]\n{''.join(turns)}{LATE}Weed.{{Ida]\n"


def codes(found):
    return [one.code for one in found]


@pytest.mark.parametrize("lines", [2, 400], ids=["short", "long"])
def test_a_finding_stays_at_its_tag_until_it_is_mended(editor, lines):
    file = editor.open(transcript(lines), "a.leag", "root = (Ida | eaf:Att)*\n" if lines > 9 else None)
    overlaps = [found for found in leag.check(editor.folder / "a.leag") if found.code == "extra-tier"]

    def marked(until=lambda found: True):
        return [
            (file.at(one.range), one.message) for one in file.diagnostics(until) if one.code == "extra-tier"
        ]

    expected = marked(lambda found: "extra-tier" in codes(found))
    assert expected == [(file.text[one.start : one.end], one.message) for one in overlaps] != []
    at = file.text.index("Ebb.")
    for typed in ("Slack\nwater. ", "[w in Ida}"):
        file.replace(at, at, typed)
        file.diagnostics()
        first = next(sent for sent in editor.published if sent.version == file.version)
        assert [file.at(one.range) for one in first.diagnostics if one.code == "extra-tier"] == [
            tag for tag, _ in expected
        ]
    # With an error in its markup, the document cannot be compiled.
    assert marked(lambda found: "extra-tier" not in codes(found)) == []
    file.replace(at, at + len("[w in Ida}"), "")
    assert len(marked(lambda found: "extra-tier" in codes(found))) == len(expected)
    at = file.text.index("end = 980")
    file.replace(at, at + len("end = 980"), "end = 900")
    assert marked(lambda found: "extra-tier" not in codes(found)) == []
    assert editor.messages == []


def test_a_long_document_gets_its_other_diagnostics_first(editor):
    file = editor.open(transcript(400).replace("Ebb.", "[#g>Ebb.<#g]"))
    file.diagnostics(until=lambda found: len(found) > 1)
    assert [codes(sent.diagnostics) for sent in editor.published if sent.uri == file.uri] == [
        ["unused-graft"],
        ["unused-graft", "extra-tier"],
    ]


def test_a_time_far_from_the_header_feels_its_removal():
    text, analysis = transcript(200).replace("start = 90000", "start = 90.5"), Analysis(block_size=60)
    for version in (text, text.replace("[eaf:", "[fae:")):
        analysis.update(Source("a", version), Setting())
        assert analysis.diagnostics == check_source(Source("a", version), Config())
    assert codes(analysis.diagnostics) == ["invalid-time"]
