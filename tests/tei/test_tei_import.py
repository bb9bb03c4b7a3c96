"""What TEI files are in LeAG, and that they come back as they were."""

import pytest
from tei_files import NAMESPACE, content, markup, read, tei, through_leag

import leag

CASES = {
    "indentation is no text": (
        "<lg>\n    <l>Ebb,\n      then</l>\n    <l>flood.</l>\n  </lg>",
        "[lg}[l in lg}Ebb, then{l]\n[l in lg}flood.{l]{lg]",
    ),
    "a line break stays beside lb": ("<p>ebb<lb/>\n    flood</p>", "[p}ebb[lb:Att in p ; ]\nflood{p]"),
    "a gap with no white space": (
        "<lg>\n<l>a</l><l>b</l>\n</lg>",
        '[lg, xml.indent = "not 1"}[l in lg}a{l]\n[l in lg}b{l]{lg]',
    ),
    "preserved space": ('<p xml:space="preserve">a  \tb</p>', '[p, "xml:space" = preserve}a  \tb{p]'),
    "indented words": (
        '<p><s>\n<w>Nets</w>\n<w join="right">dry</w>\n<pc>.</pc>\n</s></p>',
        "[p}[s in p}[w in s}Nets{w] [w in s, join = right}dry{w][pc in s}.{pc]{s]{p]",
    ),
    "a stanza in a poem": (
        "<lg>\n<head>T</head>\n<lg>\n<l>a</l>\n</lg>\n</lg>",
        "[lg}[head in lg}T{head]\n[lg in lg}\n[l in lg}a{l]{lg]{lg]",
    ),
    "the lemma is the text": (
        "<p><app><rdg>a</rdg><lem>b</lem></app></p>",
        "[p}[app in p}[rdg:Att in app ; a][lem in app}b{lem]{app]{p]",
    ),
    "empty elements out of order": (
        "<p>a<pb/><lb/>b</p>",
        "[p}a[pb:Att in p, ID = -> 1 ; ][lb:Att in p, ID = 1 ; ]b{p]",
    ),
    "comments and instructions": (
        "<p>a<!-- why? -->b<?page 3?></p>",
        "[p}a[xml.comment:Att in p ; why?]b[xml.instruction:Att in p, target = page ; 3]{p]",
    ),
    "next and prev": (
        '<l>a <q xml:id="x" next="#y">b</q></l>\n<l><q xml:id="y" prev="#x">c</q> d</l>',
        '[l}a [q#chain, xml.join = "next prev", xml.ids = "x y"}b{l]\n[l}c{q#chain] d{l]',
    ),
    "a line that two speakers share": (
        '<sp>\n<l part="I">a</l>\n</sp>\n<sp>\n<speaker>B</speaker>\n<l part="F">c</l>\n</sp>',
        "[l#chain, xml.join = part}[sp}[l in sp, part = I}a{l]{sp]\n"
        "[sp}[speaker in sp}B{speaker]\n[l in sp, part = F}c{l]{sp]{l#chain]",
    ),
    "spanTo": (
        '<l>a <delSpan spanTo="#z"/>b</l>\n<l>c<anchor xml:id="z"/> d</l>',
        '[l}a [delSpan#span, spanTo = "#z"}b{l]\n[l}c{delSpan#span] d{l]',
    ),
    "an include is not followed": (
        '<p>a</p>\n<include xmlns="http://www.w3.org/2001/XInclude" href="b.xml"/>',
        '[p}a{p][include:Att, xmlns = "http://www.w3.org/2001/XInclude", href = b.xml ; ]',
    ),
    "prose in an interpGrp is text": (
        "<interpGrp>\n<interp>a</interp>\n</interpGrp>",
        "[interpGrp}[interp in interpGrp}a{interp]{interpGrp]",
    ),
    "what TEI does not allow": ('<w odd="1"><p>a</p></w>', "[w, odd = 1}[p in w}a{p]{w]"),
}


@pytest.mark.parametrize(("body", "expected"), CASES.values(), ids=CASES)
def test_a_construct_reads_as_stated_and_comes_back(body, expected):
    assert markup(tei(body)) == expected
    assert content(through_leag(tei(body))) == content(tei(body))


STAND_OFF = tei(
    '<l>a <anchor xml:id="x"/>b</l>\n<l>c<anchor xml:id="y"/> d</l>',
    after='<standOff><spanGrp><span type="theme" from="#x" to="#y"/></spanGrp></standOff>\n',
)


def test_a_span_between_anchors_is_an_element():
    assert (
        markup(STAND_OFF)
        == '[l}a [span#span, from = "#x", to = "#y", type = theme}b{l]\n[l}c{span#span] d{l]'
    )
    assert content(through_leag(STAND_OFF)) == content(STAND_OFF)


def test_an_edit_of_that_element_reaches_the_span_and_its_anchor():
    edited = leag.dumps(read(STAND_OFF)).replace("theme", "motif").replace("c{span#span] d", "c d{span#span]")
    expected = STAND_OFF.replace("theme", "motif").replace(
        '<anchor xml:id="y"/> d</l>', ' d</l>\n<anchor xml:id="y"/>'
    )
    assert content(leag.dumps(leag.loads(edited), format="tei")) == content(expected)


@pytest.mark.parametrize(
    ("xml", "text"),
    [
        (f'<div xmlns="{NAMESPACE}"><p>a</p></div>', "a"),
        (f'<t:TEI xmlns:t="{NAMESPACE}" xmlns:x="urn:x"><t:text x:y="1"><t:p>a</t:p></t:text></t:TEI>', "a"),
        (
            f'<teiCorpus xmlns="{NAMESPACE}"><teiHeader/>{tei("<p>a</p>")}{tei("<p>b</p>")}</teiCorpus>',
            "a\nb",
        ),
        (f'<TEI xmlns="{NAMESPACE}"><teiHeader/><sourceDoc><line>a</line></sourceDoc></TEI>', "a"),
        (f'<?xml-model href="a.rng"?><TEI xmlns="{NAMESPACE}"/><!-- end -->', ""),
    ],
    ids=["div", "prefixes", "corpus", "sourceDoc", "empty"],
)
def test_any_root_is_read_from_any_xml_file(folder, xml, text):
    (folder / "a.xml").write_text(xml)
    assert leag.load("a.xml").text == text
    assert content(through_leag(xml)) == content(xml)


def test_declared_attributes_are_not_left_out_in_silence(cli, folder):
    (folder / "a.xml").write_text('<!DOCTYPE TEI [<!ATTLIST p rend CDATA "plain">]>' + tei("<p>a</p>"))
    assert "declarations inside the DOCTYPE are left out" in cli("text", "a.xml").err


def test_a_note_that_is_called_tei_is_no_header(cli, folder):
    (folder / "a.leag").write_text("[tei:Att, version = P5 ; see the printed edition][p}a{p]\n")
    assert "printed edition" in cli("table", "a.leag", "--comments").out
    cli("convert", "a.leag", "-o", "a.tei.xml", "--strict")
    assert cli("graph", "a.tei.xml").out == cli("graph", "a.leag").out


def test_a_doctype_comes_back():
    assert '<!DOCTYPE TEI SYSTEM "tei.dtd">\n<TEI' in through_leag(
        '<!DOCTYPE TEI SYSTEM "tei.dtd">' + tei("<p>a</p>")
    )


@pytest.mark.parametrize(
    ("xml", "said"),
    [
        (tei('<p xml:id="a">x</p>\n<p xml:id="a">y</p>'), "a.xml:6:1: warning[tei-rule]: an earlier element"),
        (tei('<p xml:id="1 a">x</p>'), "a.xml:5:1: warning[tei-rule]: `1 a` is not an id"),
        (tei('<p next="#b">x</p>'), "a.xml:5:1: warning[tei-rule]: `next` points at `#b`"),
        ('<!DOCTYPE TEI [<!ENTITY e "é">]>' + tei("<p>&e;</p>"), "its entities are spelt out"),
    ],
)
def test_a_fault_is_named_and_kept(cli, folder, xml, said):
    (folder / "a.xml").write_text(xml, "utf-8")
    assert said in cli("convert", "a.xml", "-o", "a.leag").err
    assert content(cli("convert", "a.leag", "--to", "tei").out) == content(xml)


def test_elements_from_an_entity_are_in_the_namespace_of_their_place(cli, folder):
    markup = "<choice><abbr>Dr</abbr><expan>Doctor</expan></choice><x xmlns=''><y>z</y></x>"
    (folder / "a.xml").write_text(f'<!DOCTYPE TEI [<!ENTITY dr "{markup}">]>' + tei("<p>&dr; and &dr;</p>"))
    assert cli("text", "a.xml").out.strip() == "Drz and Drz"
    assert content(cli("convert", "a.xml", "--to", "tei").out) == content(
        tei(f"<p>{markup} and {markup}</p>")
    )


@pytest.mark.parametrize(("xml", "said"), [("<TEI.2/>", "TEI P4"), ("<TEI/>", "lacks xmlns")])
def test_what_is_not_p5_is_refused_by_name(cli, folder, xml, said):
    (folder / "a.xml").write_text(xml)
    assert said in cli("text", "a.xml", status=1).err


@pytest.mark.parametrize(
    "header",
    ["", "[TEI:Att ; ]\n[TEI:Att ; ]", "[TEI:Att ; [text:Att ; [body:Att ; x]]]"],
)
def test_a_header_that_is_no_file_is_refused(cli, header):
    source = f"[tei:Att, version = P5 ; {header}]x"
    assert "error[invalid-header]" in cli("convert", "-", "--to", "tei", stdin=source, status=1).err


def test_a_schema_names_the_line_of_the_xml(cli, folder):
    (folder / "a.tei.xml").write_text(tei("<lg>\n<l>a</l>\n</lg>"))
    (folder / "a.seag").write_text(cli("infer", "a.tei.xml").out)
    (folder / "b.tei.xml").write_text(tei("<lg>\n<l>a</l>\n<stage>b</stage>\n</lg>"))
    assert "b.tei.xml:7:1: error" in cli("check", "b.tei.xml", "--schema", "a.seag", status=1).out


def test_a_folder_is_searched_for_xml_in_teis_namespace(cli, folder):
    (folder / "in").mkdir()
    (folder / "in/poem.xml").write_text(tei("<p>a</p>"))
    (folder / "in/build.xml").write_text("<project/>")
    cli("convert", "in", "--to", "leag", "-o", "out")
    assert [path.name for path in (folder / "out").iterdir()] == ["poem.leag"]
