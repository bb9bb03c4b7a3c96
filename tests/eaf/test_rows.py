"""Slots and annotations in ELAN's usual form are read without an XML tree, and come out just as with one."""

import random
import re
import warnings

import pytest

import leag
from leag.base.origins import LineOrigins
from leag.formats.eaf.read import reader
from leag.formats.eaf.read.rows import read_rows

SOURCE = "".join(
    f"[A, start = {n}000, end = {n}900}}[w in A, pos = N{n}}}net{{w] [w in A, pos = V}}dries{{w]{{A]\n"
    for n in range(1, 21)
)
VALUE = "<ANNOTATION_VALUE>N7</ANNOTATION_VALUE>"


def slots_last(text):
    order = re.search(r"<TIME_ORDER>.*</TIME_ORDER>", text, re.DOTALL)[0]
    return text.replace(order, "").replace("</ANNOTATION_DOCUMENT>", order + "</ANNOTATION_DOCUMENT>")


def replacing(old, new):
    return lambda text: text.replace(old, new)


def with_value(value):
    return replacing(">N7<", f">{value}<")


def with_attributes(attributes):
    return replacing('ANNOTATION_ID="a5"', f'ANNOTATION_ID="a5" {attributes}')


def last_tier_in(opening, closing):
    def edit(text):
        start, end = text.rindex("<TIER "), text.rindex("</TIER>") + len("</TIER>")
        return text[:start] + opening + text[start:end] + closing + text[end:]

    return edit


def ids_last(text):
    return re.sub(r'( ANNOTATION_ID="\w+")([^>]*)', r"\2\1", text)


DOCTYPE = '?><!DOCTYPE ANNOTATION_DOCUMENT [<!ATTLIST REF_ANNOTATION PREVIOUS_ANNOTATION CDATA "a1">]>'
ALL, SOME, NONE = "all rows", "some tiers' rows", "no rows"
EDITS = {
    "none": (lambda text: text, ALL),
    "CRLF": (replacing("\n", "\r\n"), ALL),
    "CR": (replacing("\n", "\r"), ALL),
    "one line": (replacing("\n", ""), ALL),
    "wrapped tags": (replacing('" ', '"\n  '), ALL),
    "ids last": (ids_last, ALL),
    "references in a value": (with_value("&lt;&#228;&amp;amp;"), ALL),
    "lines in a value": (with_value(" a\r\nb\rc\t"), ALL),
    "empty value": (replacing(VALUE, "<ANNOTATION_VALUE/>"), ALL),
    "further attributes": (with_attributes('SVG_REF="a&amp;\nb" LANG_REF="fin"'), ALL),
    "comment in the header": (replacing("</HEADER>", "<!-- checked --></HEADER>"), ALL),
    "comment": (replacing(VALUE, VALUE + "<!-- unsure -->"), SOME),
    "CDATA": (with_value("<![CDATA[</TIER>]]>"), SOME),
    "unknown entity": (with_value("&nbsp;"), NONE),
    "control character": (with_value("\x0c"), NONE),
    "no value": (replacing(VALUE, ""), SOME),
    "loose text": (replacing(VALUE, VALUE + "astray"), SOME),
    "stray element": (replacing(VALUE, VALUE + "<NOTE/>"), SOME),
    "foreign attribute": (with_attributes('MOOD="odd"'), SOME),
    "attribute twice": (with_attributes('SVG_REF="a" SVG_REF="b"'), NONE),
    "missing slot": (replacing('TIME_SLOT_ID="ts4"', 'TIME_SLOT_ID="ts999"'), SOME),
    "slot twice": (replacing('TIME_SLOT_ID="ts4"', 'TIME_SLOT_ID="ts3"'), NONE),
    "comment among slots": (replacing("<TIME_ORDER>", "<TIME_ORDER><!-- times -->"), NONE),
    "slots last": (slots_last, NONE),
    "tier in a comment": (last_tier_in("<!--", "-->"), NONE),
    "tier in a foreign element": (last_tier_in("<OLD>", "</OLD>"), NONE),
    "tier in a namespace": (replacing('TIER_ID="pos"', 'TIER_ID="pos" xmlns="urn:other"'), NONE),
    "the stand-in's name": (replacing("</HEADER>", "<leag-rows/></HEADER>"), NONE),
    "DOCTYPE": (replacing("?>", DOCTYPE), NONE),
    "cut": (lambda text: text[: text.index(VALUE)], NONE),
}


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    path = tmp_path_factory.mktemp("rows") / "a.eaf"
    leag.dump(leag.loads(SOURCE), path)
    return path.read_text("utf-8")


def outcome(path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            document = leag.load(path)
        except leag.LeagError as error:
            return str(error)
    return leag.dumps(document), [e.origin for e in document.elements], [str(w.message) for w in caught]


def assert_reads_the_same(text, path, monkeypatch):
    path.write_bytes(text.encode())
    by_rows = outcome(path)
    with monkeypatch.context() as patch:
        patch.setattr(reader, "read_rows", lambda *_: None)
        assert by_rows == outcome(path)


def rows_read(text):
    origins = LineOrigins()
    origins.add_file("a.eaf", text.encode())
    found = read_rows(text.encode(), "a.eaf", origins)
    if found is None:
        return NONE
    return ALL if found[0].find("TIER/ANNOTATION") is None else SOME


@pytest.mark.parametrize("name", EDITS)
def test_a_file_reads_the_same_by_rows(compiled, tmp_path, monkeypatch, name):
    edit, expected = EDITS[name]
    text = edit(compiled)
    assert (text == compiled) == (name == "none")
    assert rows_read(text) == expected
    assert_reads_the_same(text, tmp_path / "a.eaf", monkeypatch)


def test_a_damaged_file_reads_the_same_by_rows(compiled, tmp_path, monkeypatch):
    chance = random.Random(1)
    slips = ["", " ", "\n", "\r", "\x0b", "\xa0", "\ufffe", "<", ">", "/", '"', "&", "x", "]]>", "<!--x-->"]
    edges = [found.end() for found in re.finditer(r'[<>"]', compiled)]
    for _ in range(60):
        at = chance.choice(edges) - chance.randrange(2)
        text = compiled[:at] + chance.choice(slips) + compiled[at + chance.randrange(2) :]
        assert_reads_the_same(text, tmp_path / "a.eaf", monkeypatch)
