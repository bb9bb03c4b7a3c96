"""What is unknown or damaged in the hints costs no more than itself."""

import json
import sys
import warnings

import pytest
from lxml import etree

import leag

SOURCE = (
    "[eaf:Att, version = 3.0 ; [tier}s{tier]]"
    "[s, ID = first}[w in s, pos = N}Cats{w]{s] [s, ID = second}[w in s}sleep{w]{s]"
)
FIRST = "main-n_0_4"


def read_with(name, change):
    """Compiles SOURCE and changes one feature of the hints. Returns the LeAG and the warnings' codes."""
    leag.dump(leag.loads(SOURCE), "story.hdr")
    tree = etree.parse("story-leag.xml")
    [feature] = tree.iterfind(f".//{{*}}f[@name='{name}']")
    change(feature)
    tree.write("story-leag.xml")
    with warnings.catch_warnings(record=True, action="always") as said:
        source = leag.dumps(leag.load("story.hdr"))
    # The tag always arrives. Only its name, which is `msd` in the files, depends on a hint.
    assert ("msd = N" if name == "version" else "pos = N") in source
    return source, {one.message.diagnostic.code for one in said}


def value(text):
    return lambda feature: feature.set("value", text)


def fields(**more):
    return lambda feature: feature.set("value", json.dumps(json.loads(feature.get("value")) | more))


def nest(feature):
    del feature.attrib["value"]
    etree.SubElement(feature, feature.tag + "s")


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (value("2"), "unknown-hint"),
        (value("one"), "damaged-hint"),
        (lambda feature: feature.getparent().remove(feature), "damaged-hint"),
    ],
)
def test_hints_of_no_known_version_are_all_passed_over(folder, change, code):
    source, codes = read_with("version", change)
    assert codes == {code}
    assert "ID" not in source


@pytest.mark.parametrize(
    ("change", "code"),
    [(fields(mood="odd"), "unknown-hint"), (fields(span="wide"), "damaged-hint")],
)
def test_a_bad_field_costs_only_itself(folder, change, code):
    source, codes = read_with(FIRST, change)
    assert codes == {code}
    assert leag.loads(source).graph() == leag.loads(SOURCE).graph()


@pytest.mark.parametrize("change", [value("{"), value("[]"), value("null"), value("[" * 5000), nest])
def test_a_damaged_hint_costs_no_other(folder, change):
    source, codes = read_with(FIRST, change)
    assert codes == {"damaged-hint"}
    assert ["ID = first" in source, "ID = second" in source, "[eaf:Att" in source] == [False, True, True]


@pytest.mark.parametrize(
    ("packed", "code", "has_header"),
    [
        ({"text": "no name"}, "damaged-hint", False),
        ({"name": "eaf", "mood": "odd"}, "unknown-hint", True),
    ],
)
def test_a_packed_header_follows_the_same_rule(folder, packed, code, has_header):
    source, codes = read_with("header eaf", fields(packed=packed))
    assert codes == {code}
    assert ("[eaf:Att" in source) == has_header
    assert "ID = first" in source


@pytest.mark.parametrize(
    "source",
    [
        '["a\\u{1B}b"}Cats{"a\\u{1B}b"]',
        '[w, "a\\u{1B}b" = N, x = 1}Cats{w]',
        '[w#"\\u{1B}"}Cats{w#"\\u{1B}"]',
        '[w}["\\u{0}":Att in w ; note]Cats{w]',
        '[w}["\\u{FFFF}":LinkTo in w, ID = -> "\\u{1B}"]Cats{w] [v}[in v, ID = "\\u{1B}"]nap{v]',
        '[w}[Att of w ; ["\\u{1B}", k = 1}x{"\\u{1B}"]]Cats{w]',
    ],
)
@pytest.mark.filterwarnings("ignore:.*XML cannot hold")
def test_a_name_that_xml_cannot_hold_is_cleaned_and_returns(folder, source):
    leag.dump(leag.loads(source), "story.hdr")
    assert leag.load("story.hdr").graph() == leag.loads(source).graph()


def test_a_cleaned_label_is_named(cli, folder):
    result = cli("convert", "-", "-o", "story.hdr", stdin='["a\\u{1B}b"}Cats{"a\\u{1B}b"]')
    assert "see this name as `a%1Bb`" in result.err
    assert 'label="a%1Bb"' in (folder / "story-main.xml").read_text()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such file names")
@pytest.mark.parametrize("character", ["\x1b", "\n", "\uffff"])
def test_the_files_beside_a_header_get_clean_names(cli, folder, character):
    cli("convert", "-", "-o", f"a{character}b.hdr", stdin="[w}Cats{w]")
    assert {"a_b.txt", "a_b-main.xml"} < {path.name for path in folder.iterdir()}
    assert leag.load(f"a{character}b.hdr").graph() == leag.loads("[w}Cats{w]").graph()
