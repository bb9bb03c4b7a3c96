"""What leag compiles, ELAN can load. An imported file that it cannot load is mended on request."""

import re
from pathlib import Path

import pytest
from eaf.test_import import BENT
from eaf.test_stored_eaf import stored
from elan_files import eaf, ref, tier, tiers, timed
from lxml import etree

import leag


def compiled(cli, source, *options):
    """The root of the compiled file, which reads as the source does, and the warnings."""
    report = cli("convert", "-", "-o", "a.eaf", *options, stdin=source).err
    assert cli("graph", "a.eaf").out == leag.loads(source).graph().to_json()
    return etree.parse("a.eaf").getroot(), report


def without_faults(cli, xml):
    source = cli("convert", "-", "--to", "leag", stdin=xml).out
    mended = re.sub(r', faults = ("[^"]*"|[a-z-]+)', "", source)
    assert mended != source
    return mended


def assert_languages_are_known(root):
    definitions = {language.get("LANG_ID"): language.get("LANG_DEF") for language in root.iter("LANGUAGE")}
    values = list(root.iter("CVE_VALUE"))
    assert values
    for value in values:
        language = value.get("LANG_REF")
        assert definitions[language]
        assert value.xpath("../../DESCRIPTION[@LANG_REF = $language]", language=language)


VOCABULARIES = {
    "bare": "[vocabulary}tone{vocabulary] [entry}H{entry]",
    "two": "[vocabulary}tone{vocabulary] [entry}H{entry] [vocabulary}mood{vocabulary] [entry}IMP{entry]",
    "a language with no definition": "[language}yor{language] [vocabulary}tone{vocabulary] [entry}H{entry]",
    "an undeclared language": "[vocabulary}tone{vocabulary] [entry, id = h, lang-ref = yor}H{entry]",
    "one of two described": "[language}yor{language] [language}eng{language] [vocabulary}tone{vocabulary] "
    "[description, lang-ref = eng}Tones{description] [entry, id = h, lang-ref = eng}high{entry] "
    "[variant, lang-ref = yor}òkè{variant]",
}


@pytest.mark.parametrize("name", VOCABULARIES)
def test_a_vocabulary_written_by_hand_is_completed(cli, judge, name):
    root, report = compiled(cli, f"[eaf:Att, version = 3.0 ; {VOCABULARIES[name]}][w}}bá{{w]")
    assert report == ""
    assert_languages_are_known(root)
    assert all(description.text for description in root.iter("DESCRIPTION"))
    assert judge.problems("a.eaf") == {}


def test_the_vocabulary_of_a_schema_is_in_elans_undetermined_language(cli, folder):
    (folder / "s.seag").write_text("root = w*\nAtt of w = tone\ntone:Att = 'H' | 'L'\n")
    root, _ = compiled(cli, "[w, tone = H}bá{w]", "--schema", "s.seag")
    assert_languages_are_known(root)
    assert root.find("LANGUAGE").get("LANG_DEF") == "http://cdb.iso.org/lg/CDB-00130975-001"


@pytest.mark.parametrize("cause", ["has no description", "has no definition"])
def test_an_imported_vocabulary_is_mended_on_request(cli, cause):
    root, report = compiled(cli, without_faults(cli, BENT[cause]))
    assert report == ""
    assert_languages_are_known(root)


def test_a_vocabulary_that_the_first_release_compiled_is_mended_unasked(cli):
    source = cli("convert", "-", "--to", "leag", stdin=stored("sign-vocabularies.eaf")).out
    assert_languages_are_known(compiled(cli, source)[0])


@pytest.mark.parametrize(
    ("start", "end", "expected", "is_changed"),
    [
        ("200.0", "900.0", ("200", "900"), False),
        ("0.4", "730.75", ("0", "731"), True),
        ("-20", "1e3", ("0", "1000"), True),
        ("40", "99.9", ("40", "100"), True),
    ],
)
def test_odd_times_are_rounded_on_request(cli, start, end, expected, is_changed):
    xml = eaf(
        tier("A", timed("a1", f"1:{start}", f"2:{end}", "hm")),
        tier("part", timed("a2", f"1:{start}", f"2:{end}", "hm"), kind="timed", parent="A"),
        tier(
            "peak",
            timed("a3", 40.0 + max(float(start), 0), 55.0 + max(float(start), 0), "m"),
            kind="within",
            parent="A",
        ),
    )
    _, report = compiled(cli, without_faults(cli, xml))
    found = tiers("a.eaf")
    assert found.keys() == {"A", "part", "peak"}
    assert found["A"] == found["part"] == [("hm", *expected)]
    assert ("warning[time-adjusted]" in report) == is_changed


@pytest.mark.parametrize("header", ["", "[eaf:Att, version = 3.0 ; [tier}w{tier]]"])
def test_seconds_are_not_rounded_to_milliseconds(cli, header):
    _, report = compiled(cli, header + "[w, start = 0.8, end = 3.25}jaa{w]")
    assert report.count("warning[") == 1
    assert "warning[invalid-time]" in report
    assert "For seconds, write 800 and 3250" in report


def test_missing_types_are_declared_on_request(cli, judge):
    xml = eaf(
        tier("A", timed("a1", 0, 900, "ei ole"), kind="speech"),
        tier("w", ref("a2", "a1", "ei"), ref("a3", "a1", "ole", "a2"), kind="words", parent="A"),
        tier("beat", timed("a4", 10, 90, "ei"), kind="inner", parent="A", more='DEFAULT_LOCALE="fi"'),
        tier("B", timed("a5", 950, 990, "on"), kind="speech", more='LANG_REF="fin"'),
    )
    Path("in.eaf").write_text(xml, "utf-8")
    root, report = compiled(cli, without_faults(cli, xml))
    stereotypes = {t.get("LINGUISTIC_TYPE_ID"): t.get("CONSTRAINTS") for t in root.iter("LINGUISTIC_TYPE")}
    assert [stereotypes[name] for name in ("speech", "words", "inner")] == [
        None,
        "Symbolic_Subdivision",
        "Included_In",
    ]
    assert (tiers("a.eaf"), report) == (tiers("in.eaf"), "")
    assert judge.problems("a.eaf") == {}


def test_a_type_that_may_be_a_typo_is_told(cli):
    _, report = compiled(cli, "[eaf:Att, version = 3.0 ; [tier, type = speach}A{tier] [type}speech{type]]")
    assert "a new one is declared. Did you mean `speech`?" in report


@pytest.mark.parametrize(
    ("more", "options", "has_header"),
    [("", (), False), ("", ("--media", "a.wav"), True), ("[untimed}more{untimed]", (), True)],
    ids=["unchanged", "media", "hints"],
)
def test_a_file_gains_a_header_only_when_it_needs_one(cli, more, options, has_header):
    source = cli("convert", "-", "--to", "leag", stdin=BENT["has no `HEADER`"]).out.rstrip("\n") + more
    cli("convert", "-", "-o", "a.eaf", *options, stdin=source)
    assert (etree.parse("a.eaf").getroot()[0].tag == "HEADER") == has_header
    if not options:
        assert cli("graph", "a.eaf").out == leag.loads(source).graph().to_json()
