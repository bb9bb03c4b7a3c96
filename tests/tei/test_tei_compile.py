"""What LeAG becomes in TEI, and what edits on either side do."""

import re
import warnings
from pathlib import Path

import pytest
from lxml import etree
from tei_files import body_of, content, markup, read, tei, write

import leag

ROOT = Path(__file__).resolve().parents[2]
FERRY = ROOT / "examples/ferry.tei.xml"
VERSE = "[lg}[l in lg}Ebb. [s#syntax in lg}Then{l]\n[l in lg}flood.{s#syntax]{l]{lg]"


def shape(xml):
    """The body, less the writer's ids."""
    return re.sub(r' (xml:id|ana)="#?leag\.f?\d+"', "", body_of(xml))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Low [hi}tide{hi].", "<ab>Low <hi>tide</hi>.</ab>"),
        ("[Line, n = 1}a [X in Line}b{X]{Line]", '<ab type="Line" n="1">a <seg type="X">b</seg></ab>'),
        ("[Book}[p in Book}a{p]{Book]", '<div type="Book">\n<p>a</p>\n</div>'),
        ("[p}a[Remark:Att in p ; b]{p]", '<p>a<note type="Remark">b</note></p>'),
        ("[p}[p in p}a{p]b{p]", '<p><seg type="p">a</seg>b</p>'),
        ("[p}a{p]\n[head}b{head]", '<p>a</p>\n<ab type="head">b</ab>'),
        ("[div}a{div]\n[p}b{p]", "<div>\n<ab>a</ab>\n</div>\n<div>\n<p>b</p>\n</div>"),
        ("[p}a  b{p]", '<p xml:space="preserve">a  b</p>'),
        ("[p}[choice in p}[sic in choice}a{sic]{choice]{p]", '<p><seg type="choice"><sic>a</sic></seg></p>'),
        (
            "[p}[choice in p}[sic:Att in choice ; a][corr in choice}b{corr]{choice]{p]",
            "<p><choice><sic>a</sic><corr>b</corr></choice></p>",
        ),
        ("[tei:Att, version = 5 ; a book][p}a{p]", '<note type="tei">a book</note>\n<p>a</p>'),
    ],
)
def test_a_member_gets_the_element_that_tei_allows(assert_valid, source, expected):
    xml = write(source)
    assert shape(xml) == expected
    assert read(xml).graph() == leag.loads(source).graph()
    assert_valid(xml)


def test_another_attribute_is_a_feature():
    root = etree.fromstring(write('[w, pos = N, gloss = "a net", "odd name" = 1}net{w]').encode())
    [word], [structure] = root.iter("{*}w"), root.iter("{*}fs")
    assert (word.get("pos"), word.get("ana")) == ("N", "#" + structure.values()[0])
    assert [(f.get("n", f.get("name")), f[0].text) for f in structure] == [
        ("gloss", "a net"),
        ("odd name", "1"),
    ]


def test_a_colour_that_no_layer_has_is_refused(cli):
    said = cli("convert", "-", "--to", "tei", "--tree", "sintax", stdin=VERSE, status=2).err
    assert "Did you mean `syntax`?" in said


def test_with_another_tree_the_lines_are_in_fragments(assert_valid):
    source = "[p}[L in p}a [s#syn in p}b{L] [L in p}c{s#syn] d{L]{p]"
    xml = write(source, tree="syn")
    assert [len(etree.fromstring(xml.encode()).findall(f".//{{*}}{name}")) for name in ("s", "seg")] == [1, 4]
    assert leag.dumps(read(xml)) == leag.dumps(leag.loads(source))
    assert_valid(xml)


@pytest.mark.parametrize("options", [{}, {"standoff": True}], ids=["fragments", "standoff"])
def test_a_layer_that_is_added_to_an_edition_leaves_the_rest_as_it_was(assert_valid, options):
    source = leag.dumps(leag.load(FERRY))
    edited = source.replace("A heron", "A [Image#mine in lg, by = Ana}heron").replace(
        "it{", "it{Image#mine]{"
    )
    xml = write(edited, **options)
    assert_valid(xml)
    assert leag.dumps(read(xml)) == leag.dumps(leag.loads(edited))
    root = etree.fromstring(xml.encode())
    root.remove(root.find("{*}standOff"))
    for added in root.xpath("//*[@type = 'Image' or starts-with(@xml:id, 'leag.a')]"):
        added.tag = "added"
    etree.strip_tags(root, "added")
    rest = re.sub(r' xml:id="leag\.\d+"', "", etree.tostring(root, encoding="unicode"))
    assert content(rest) == content(FERRY.read_text("utf-8"))


def test_a_name_of_teis_that_has_to_be_a_seg_is_named_in_an_edition(cli):
    source = leag.dumps(leag.load(FERRY)).replace("heron", "[p in l}heron{p]")
    assert 'written as `<seg type="p">`' in cli("convert", "-", "--to", "tei", stdin=source).err


def test_deleting_one_chain_of_ids_needs_one_hint():
    source = leag.dumps(read(tei("<p>" + "a<pb/><lb/>" * 20 + "</p>")), tables=False)
    edited = re.sub(r"\[pb:Att in p, ID = -> 1 ; \]|\[lb:Att in p, ID = 1 ; \]", "", source)
    xml = write(edited)
    assert re.findall(r"<hint .*>(.*)</hint>", xml) == ['{"order":2}']
    assert read(xml).graph() == leag.loads(edited).graph()


# Edits to the XML


@pytest.mark.parametrize("options", [{}, {"standoff": True}], ids=["fragments", "standoff"])
def test_hints_outlast_edits_of_the_xml(options):
    xml = (
        write(VERSE, **options)
        .replace("Then", "And <hi>then</hi>")
        .replace("<l>Ebb", "<l>Slack.</l>\n<l>Ebb")
    )
    assert markup(xml) == (
        "[lg}[l in lg}Slack.{l]\n[l in lg}Ebb. [s#syntax in lg}And [hi in l}then{hi]{l]\n"
        "[l in lg}flood.{l]{s#syntax]{lg]"
    )


def test_an_element_that_is_added_with_a_known_type_gets_that_name():
    xml = write("[p}[X in p}a{X] b{p]").replace(" b<", ' <seg type="X">b</seg> <seg type="Y">c</seg><')
    assert markup(xml) == "[p}[X in p}a{X] [X in p}b{X] [seg in p, type = Y}c{seg]{p]"


def test_a_change_to_a_later_fragment_is_not_lost():
    xml = write(VERSE).replace('prev="#leag.1"', 'prev="#leag.1" cert="low"')
    assert "[s#syntax in lg, cert = low}" in markup(xml)


def test_an_id_of_the_writers_stays_once_it_is_pointed_at():
    xml = write("[p}a [X#g}b{X#g]{p]").replace("<p>", '<p corresp="#leag.1">')
    assert dict(leag.select(read(xml), "X")[0].attributes) == {"xml:id": "leag.1"}


def test_a_supplied_header_is_kept_once_it_is_edited():
    xml = write(VERSE)
    assert read(xml).comments == []
    again = write(leag.dumps(read(xml.replace("Unpublished.", "Oslo, 1901."))))
    assert "<p>Oslo, 1901.</p>" in again and body_of(again) == body_of(xml)


def test_what_is_put_into_leags_standoff_stays():
    xml = write(VERSE).replace("<xenoData>", "<listPerson><person/></listPerson><xenoData>")
    assert "<person/>" in write(leag.dumps(read(xml)))


@pytest.mark.parametrize(
    ("source", "old", "new", "code"),
    [
        (VERSE, '<anchor xml:id="leag.a2"/>', "", "stale-structure"),
        ("[w, ID = a}x{w] [w, head -> a}y{w]", 'xml:id="leag.1"', "", "links-lost"),
        (VERSE, 'version="1">', 'version="2">', "unknown-hint"),
        (VERSE, '"layers"', '"later":1,"layers"', "unknown-hint"),
        (VERSE, '["syntax"]', "7", "damaged-hint"),
    ],
)
def test_what_an_edit_has_spoilt_is_named_and_the_text_arrives(source, old, new, code):
    xml = write(source, standoff=True)
    assert old in xml
    with warnings.catch_warnings(record=True, action="always") as said:
        assert read(xml.replace(old, new)).text == leag.loads(source).text
    assert [warning.message.diagnostic.code for warning in said] == [code]


# The manual


def blocks(language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", (ROOT / "docs/reference/tei.md").read_text("utf-8"), re.M | re.S
    )


def test_the_examples_in_the_manual_are_true(cli, folder):
    (stanza, fragments, spans), (imported, overlapping) = blocks("xml"), blocks("leag")
    assert leag.loads(markup(tei(stanza))).graph() == leag.loads(imported).graph()
    assert all(line in write(overlapping) for line in fragments.splitlines())
    assert all(line in write(overlapping, standoff=True) for line in spans.splitlines())
    for command in blocks("sh")[0].splitlines():
        cli(*(ROOT / word if word.startswith("examples/") else word for word in command.split()[1:]))
    assert content((folder / "ferry.tei.xml").read_text("utf-8")) == content(FERRY.read_text("utf-8"))
