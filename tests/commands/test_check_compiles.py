"""`check` tells what compiling would."""

import json

import pytest

import leag

HEADER = "[eaf:Att, version = 3.0 ;\n  [tier, type = talk}Ida{tier]\n  [type}talk{type]\n]\\\n"
OVERLAPPING = (
    HEADER + "[Ida, start = 0, end = 800}Low tide.{Ida]\n[Ida, start = 700, end = 1500}Mind the weed.{Ida]\n"
)


def findings(cli, source, *options):
    found = json.loads(cli("check", "-", "--format=json", *options, stdin=source, status=None).out)
    return [(one["line"], one["code"]) for one in found]


def test_a_header_brings_the_rules_of_its_format(cli, folder):
    assert findings(cli, OVERLAPPING) == [(6, "extra-tier")]
    (folder / "a.leag").write_text(OVERLAPPING)
    [found] = leag.check("a.leag")
    assert found.message in cli("convert", "a.leag", "--to", "eaf").err
    assert [path.name for path in folder.iterdir()] == ["a.leag"]
    (folder / "leag.toml").write_text("[lint]\nextra-tier = false\n")
    assert leag.check("a.leag") == []


@pytest.mark.parametrize("name", ["a.eaf", "a.folia.xml", "a.hdr"])
def test_a_refusal_is_an_error_in_each_format(cli, folder, name):
    header = {"a.eaf": "eaf", "a.folia.xml": "folia", "a.hdr": "graf"}[name]
    source = f"[{header}:Att, version = 2.5 ; [tiar, ID = 1}}x{{tiar]]\\\n[s}}Ebb\\u{{1}}{{s]"
    refusal = cli("convert", "-", "-o", name, stdin=source, status=1).err
    assert refusal.splitlines()[0] in cli("check", "-", stdin=source, status=1).out


def test_without_a_header_a_format_is_asked_about(cli, folder):
    source = "[s}Ebb\\u{C}{s]\n"
    assert findings(cli, source) == []
    assert findings(cli, source, "--to", "eaf") == [(1, "illegal-character")]
    assert findings(cli, source, "--to", "graf") == []
    (folder / "a.leag").write_text(source)
    assert [found.code for found in leag.check("a.leag", to="folia")] == ["illegal-character"]


@pytest.mark.parametrize("header", ["", HEADER])
def test_each_place_is_told_once(cli, header):
    source = (
        header + "[Ida, start = 0.5}a{Ida]\n[Ida, start = 1.5}b{Ida]\n[Ida, start = 90, end = 10}c{Ida]\n"
    )
    first = header.count("\n") + 1
    expected = [(first, "invalid-time"), (first + 1, "invalid-time"), (first + 2, "end-before-start")]
    assert findings(cli, source) == findings(cli, source, "--to", "eaf") == expected


def test_markup_with_errors_is_not_compiled(cli):
    assert findings(cli, OVERLAPPING + "{Ida]") == [(7, "unmatched-closing-tag")]


@pytest.mark.parametrize(
    ("times", "mended"),
    [
        ("start = 0.25, end = 2", "start = 250, end = 2000"),
        ('start = "1:02.5", end = "0:01:03"', 'start = 62500, end = "0:01:03"'),
        ("start = -40, end = 2", None),
    ],
)
def test_seconds_are_no_time(cli, folder, times, mended):
    (folder / "a.leag").write_text(source := f"[w, {times}}}ebb{{w]")
    assert findings(cli, source) == [(1, "invalid-time")]
    cli("check", "a.leag", "--unsafe-fixes")
    assert (folder / "a.leag").read_text() == f"[w, {mended or times}}}ebb{{w]"


def test_words_are_not_taken_for_times(cli):
    assert findings(cli, "[trip, start = Leith, end = Oban}north{trip]") == []


def test_a_value_that_the_schema_refuses_gets_no_warning_from_the_vocabulary(cli, folder):
    (folder / "s.seag").write_text("root = u+\nAtt of u = start & end & tone\ntone:Att = 'high' | 'low'\n")
    source = "[u, start = 0, end = 9, tone = hihg}ma{u]\n[u, start = 10, end = 19,\n  tone = mid}mo{u]\n"
    expected = [(1, "invalid-value"), (3, "invalid-value")]
    assert findings(cli, source, "--schema=s.seag", "--to=eaf") == expected
    assert "not-in-vocabulary" in cli("convert", "-", "-o", "a.eaf", "--schema=s.seag", stdin=source).err
    assert [found.code for found in leag.check("a.eaf", schema="s.seag")] == ["invalid-value"] * 2
