"""FoLiA files come back whole, and read well in between."""

import re
from pathlib import Path

import pytest

import leag


def words(text, sentence="d.s.1", inside=""):
    return "".join(
        f'<w xml:id="{sentence}.w.{n}"><t>{word}</t>{inside}</w>' for n, word in enumerate(text.split(), 1)
    )


def refs(*numbers):
    return "".join(f'<wref id="d.s.1.w.{n}"/>' for n in numbers)


def sentence(layers):
    return f'<s xml:id="d.s.1">{words("she rang him up today")}{layers}</s>'


def test_a_tagged_sentence_reads_as_elements_and_attributes(folia):
    result = folia.round_trip(
        folia.file(
            '<s xml:id="d.s.1"><t>Anna sings.</t>'
            '<w xml:id="d.s.1.w.1"><t offset="0">Anna</t><pos class="N">'
            '<feat subset="case" class="nom"/></pos></w>'
            '<w xml:id="d.s.1.w.2" space="no"><t offset="5">sings</t>'
            '<lemma class="sing" confidence="0.5"/></w>'
            '<w xml:id="d.s.1.w.3"><t offset="10">.</t></w>'
            '<entities><entity class="per"><wref id="d.s.1.w.1" t="Anna"/></entity></entities></s>'
        )
    )
    assert re.sub(r"\\\n *", "", result.body) == (
        "[s, id = 1}[entity#entities in s, class = per}"
        "[w in s, id = 1, pos = N, pos.case = nom}Anna{w]{entity#entities] "
        "[w in s, id = 2, lemma = sing, lemma.confidence = 0.5}sings{w][w in s, id = 3}.{w]{s]\n"
    )
    assert result.codes == []


BODIES = {
    "indented text": ("<p><t>\n   one\n   two\n </t></p>", "one two"),
    "preserved space": ('<p><t xml:space="preserve"> one  two</t></p>', " one  two"),
    "needless preserve": ('<p><t xml:space="preserve">one\ntwo<br/>x</t></p>', "one\ntwo\nx"),
    "inherited preserve": ('<p xml:space="preserve"><s><t>a  b</t></s></p>', "a  b"),
    "line breaks": ('<p><t>one<br/>two <br newpage="yes"/> three<br/></t></p>', "one\ntwo \n three\n"),
    "hyphenation": ("<p><t>bro<t-hbr>-</t-hbr>ken<t-hspace/>up</t></p>", "broken up"),
    "nested markup": (
        '<p><t>a <t-style class="b"><feat subset="x" class="y"/>b <t-str>c</t-str></t-style>'
        "<!-- n --> d</t></p>",
        "a b c d",
    ),
    "markup above words": (
        f'<s><t>one <t-style class="i">two </t-style> <br/>three</t>{words("one two three")}</s>',
        "one two  \nthree",
    ),
    "a no-break space": (f"<s><t>one\u00a0two</t>{words('one two')}</s>", "one\u00a0two"),
    "astral offsets": (
        '<s><t>😀😀 x</t><w><t offset="0">😀😀</t></w><w><t offset="3">x</t></w></s>',
        "😀😀 x",
    ),
    "decomposed offsets": (
        '<s><t>ce\u0301 x</t><w><t offset="0">ce\u0301</t></w><w><t offset="3">x</t></w></s>',
        "ce\u0301 x",
    ),
    "empty cells": (
        '<table><row><cell/><cell><t>a</t></cell><cell n="2"/><cell/></row><row><cell/></row></table>',
        "a",
    ),
    "a deletion": (
        "<s><w><t>a</t></w><correction><original><w><t>b</t></w></original></correction><w><t>c</t></w></s>",
        "a c",
    ),
    "suggestions in order": (
        "<s><w><t>a</t><correction><suggestion><t>z</t></suggestion><suggestion><t>b</t></suggestion>"
        "</correction></w></s>",
        "a",
    ),
    "text classes": (
        '<s><t class="ocr">Iike it</t><t>like it</t><w><t class="ocr" offset="0">Iike</t><t>like</t></w>'
        '<w><t>it</t><t class="ocr" offset="5">it</t></w></s>',
        "like it",
    ),
    "strings": (
        '<p><t>a cat, a cat</t><str><t offset="9">cat</t></str><str><t>a</t></str><str><t>dog</t></str></p>',
        "a cat, a cat",
    ),
    "a string over two sentences": (
        '<p><t>A. B.</t><s><t>A.</t></s><s><t>B.</t></s><str><t offset="1">. B</t></str></p>',
        "A.\nB.",
    ),
    "morphemes": (
        '<w><t>ran</t><morphology><morpheme><t>run</t></morpheme><morpheme class="past"/></morphology>'
        "<morphology><morpheme><t>r</t></morpheme><morpheme><t>an</t><morpheme><t>a</t></morpheme>"
        "<morpheme><t>n</t></morpheme></morpheme></morphology></w>",
        "ran",
    ),
    "an ending with no text": (
        "<w><t>a</t><morphology><morpheme><morpheme><t>a</t></morpheme><morpheme/></morpheme></morphology></w>",
        "a",
    ),
    "a hidden word beside a head": (
        '<s><hiddenw xml:id="h"/><w xml:id="w"><t>a</t></w><coreferences><coreferencechain><coreferencelink>'
        '<wref id="h"/><wref id="w"/><hd><wref id="w"/></hd></coreferencelink></coreferencechain>'
        "</coreferences></s>",
        "a",
    ),
    "alternatives": (
        '<w><t>a</t><pos class="X"/><alt><pos class="Z"/></alt><alt><pos class="Y"/></alt></w>',
        "a",
    ),
    "features with taken names": (
        '<w><t>a</t><feat subset="pos" class="1"/><feat subset="k" class="2"/><feat subset="k" class="3"/>'
        '<feat subset="t" class="no"/><metric class="x" value="1"/><desc>b</desc></w>',
        "a",
    ),
    "foreign data": (
        '<p><t>a</t><foreign-data><z xmlns="urn:z" xmlns:y="urn:y" y:k="1">b <i xmlns="">c</i>'
        "</z></foreign-data>"
        '<foreign-data><a xmlns="urn:z"/></foreign-data></p>',
        "a",
    ),
    "a blank text": ("<p><t> </t></p><p><t>a</t></p>", "a"),
    "a gap": ('<gap class="cover"><content> raw\n  text </content></gap><p><t>a</t></p>', "a"),
    "addresses": (
        '<p><t><t-str xlink:href="a">a</t-str><t-str xlink:href="b" xlink:type="locator">b</t-str>'
        '<t-str xlink:href="c" xlink:type="simple">c</t-str><t-str xlink:type="">d</t-str></t></p>',
        "abcd",
    ),
    "a gap with a part": ("<gap><part><t>torn</t></part></gap><p><t>a</t></p>", "a"),
    "an exclusive alternative": ('<w><t>a</t><alt exclusive="yes"><pos class="Z"/></alt></w>', "a"),
    "hidden words in a part": (
        '<s><t>a</t><part><hiddenw space="no"><t>b</t></hiddenw><hiddenw><t>c</t></hiddenw></part></s>',
        "a",
    ),
    "a text in a corrected layer": (
        "<s><w><t>a</t></w><entities><correction><new><t>b</t></new></correction></entities></s>",
        "a",
    ),
    "a long word with decomposed offsets": (
        "<s><t>"
        + "e\u0301" * 50
        + "</t>"
        + "".join(f'<w space="no"><t offset="{n}">e\u0301</t></w>' for n in range(50))
        + "</s>",
        "e\u0301" * 50,
    ),
    "breaks between paragraphs": (
        '<p><t>a</t></p><whitespace/><br pagenr="9"/><br pagenr="10"/><p><t>b</t></p>',
        "a\n\nb",
    ),
    "a discontinuous span": (sentence(f"<entities><entity>{refs(2, 4)}</entity></entities>"), None),
    "words out of order": (sentence(f"<entities><entity>{refs(4, 2, 2)}</entity></entities>"), None),
    "several layers": (
        sentence(
            f"<entities/><entities><entity>{refs(1, 2)}</entity><entity>{refs(2, 3)}</entity></entities>"
        ),
        None,
    ),
    "spans over the same word": (
        sentence(
            f'<entities><entity xml:id="x">{refs(1)}</entity>'
            f'<entity xml:id="d.s.1.entity.1">{refs(1)}</entity>'
            f"<entity>{refs(2)}</entity></entities>"
        ),
        None,
    ),
    "crossing branches": (
        sentence(f"<syntax><su>{refs(1)}<su>{refs(2, 4)}</su><su>{refs(3)}</su>{refs(5)}</su></syntax>"),
        None,
    ),
    "a chain against the text": (
        sentence(
            f"<coreferences><coreferencechain><coreferencelink>{refs(3)}</coreferencelink>"
            f"<coreferencelink><hd>{refs(1)}</hd></coreferencelink></coreferencechain></coreferences>"
        ),
        None,
    ),
    "dependencies": (
        sentence(
            f'<dependencies><dependency class="a"><hd>{refs(2)}</hd><dep>{refs(1)}</dep></dependency>'
            f'<dependency class="b"><hd>{refs(2, 3)}</hd><dep>{refs(4, 5)}</dep></dependency>'
            f'<dependency class="c"><hd>{refs(2, 4)}</hd><dep>{refs(3)}</dep></dependency></dependencies>'
        ),
        None,
    ),
    "a corrected span": (
        sentence(
            f'<entities><correction><new><entity class="a">{refs(1)}</entity></new>'
            f'<original><entity class="b">{refs(1)}</entity></original></correction></entities>'
        ),
        None,
    ),
    "relations": (
        '<s xml:id="a"><t>a</t><relation class="z"><xref id="b" type="s"/></relation>'
        '<relation xlink:href="x.xml" xlink:type="simple"><xref id="q" type="s"/></relation></s>'
        '<s xml:id="b"><t>b</t></s>',
        "a\nb",
    ),
}


@pytest.mark.parametrize("kind", BODIES)
def test_each_kind_of_annotation_comes_back_whole(folia, cli, folder, kind):
    body, text = BODIES[kind]
    result = folia.round_trip(folia.file(body))
    assert result.codes == []
    assert leag.loads(result.source).text == (text or "she rang him up today")
    (folder / "in.leag").write_text(result.source, "utf-8")
    cli("check", "--strict", "in.leag")


@pytest.mark.parametrize("path", sorted((Path(__file__).parent / "files").iterdir()), ids=lambda p: p.name)
def test_files_of_the_kinds_that_tools_write_come_back_whole(folia, path):
    assert folia.round_trip(path).codes == []


def test_an_empty_feature_goes_back_with_a_warning_that_libfolia_refuses_it(folia):
    with pytest.warns(leag.LeagWarning, match="`k` is empty here, and libfolia and ucto refuse"):
        folia.round_trip(folia.file('<w><t>a</t><feat subset="k" class=""/></w>'))


def test_a_layer_that_mixes_sets_comes_back(folia):
    spans = f'<entity set="a">{refs(1)}</entity><entity set="b">{refs(2)}</entity>'
    declared = '<entity-annotation set="a"/><entity-annotation set="b"/>'
    source = folia.round_trip(folia.file(sentence(f"<entities>{spans}</entities>"), declared)).source
    assert source.count("layer = 1") == 2


FAULTS = {
    "inconsistent text": f"<s><t>one</t>{words('two')}</s>",
    "a wrong offset": '<s><t>a b</t><w><t offset="1">a</t></w><w><t offset="2">b</t></w></s>',
    "a missing word": sentence(f"<entities><entity>{refs(1, 9)}</entity></entities>"),
    "a misplaced element": "<s><p><t>a</t></p><hd/></s>",
    "a misplaced text": "<table><t>a</t></table>",
    "an unknown element": '<p><t>a</t><stanza n="1"><t>b</t></stanza></p>',
    "an unknown attribute": '<p mood="x" confidence="high"><t>a</t></p>',
    "a repeated id": '<p xml:id="d.p.1"><t>a</t></p><p xml:id="d.p.1"><t>b</t></p>',
    "the document's id again": '<p xml:id="d"><t>a</t></p>',
    "words in a gap": "<gap><w><t>a</t></w></gap>",
    "a text in a tag": '<w><t>a</t><pos class="N"><t>b</t></pos></w>',
    "a text in one of leag's sets": '<p><t>a</t><t class="b" set="leag-elements">b</t></p>',
    "markup outside a text": "<p><t>a</t><t-style>b</t-style></p>",
    "an annotation inside a text": '<p><t>a<correction class="x"/></t></p>',
    "a second text among the words": "<s><t>a b</t><w><t>a</t></w><t>c<br/></t><w><t>b</t></w></s>",
    "an undeclared type": '<w><t>a</t><sense class="x" set="y"/></w>',
}


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.filterwarnings("ignore:.*t@current:leag.LeagWarning")
def test_a_file_that_bends_the_rules_comes_back_as_it_was_with_a_warning(folia, fault):
    assert set(folia.round_trip(folia.file(FAULTS[fault])).codes) == {"folia-rule"}


def test_a_dependency_is_a_link_from_the_dependent_to_its_head(folia):
    layer = '<dependencies><dependency class="su">'
    layer += f"<hd>{refs(2)}</hd><dep>{refs(1)}</dep></dependency></dependencies>"
    (link,) = leag.load(folia.file(sentence(layer))).links
    assert (link.name, link.source.text, link.target.text) == ("dependency", "she", "rang")
    assert link.attributes == {"class": "su"}


def test_times_are_milliseconds_and_keep_their_spelling(folia):
    path = folia.file('<utt begintime="00:01:00.250" endtime="0:01:61"><ph>hai</ph></utt>', root="speech")
    (utterance,) = leag.loads(folia.round_trip(path).source).elements
    assert (utterance.text, utterance.attributes["start"], utterance.attributes["end"]) == (
        "hai",
        "60250",
        "121000",
    )


def test_a_second_set_is_a_numbered_attribute_and_usual_values_are_said_once(folia):
    tags = '<pos class="A" set="tags" datetime="2020-01-01T00:00:00"/><pos class="B" set="http://x/y"/>'
    result = folia.round_trip(
        folia.file(f"<s>{words('a b', inside=tags)}</s>", '<pos-annotation set="http://x/y"/>')
    )
    assert "pos = A, pos2 = B}" in result.body
    assert result.source.count("2020-01-01") == 1


def test_old_offsets_that_count_double_spaces_keep_them(folia):
    body = '<p><t>a  b</t><str><t offset="3">b</t></str></p>'
    source = folia.round_trip(folia.file(body, version="2.0.0")).source
    written = folia.compile(source.replace("}a  ", "}aa  ")).read_text("utf-8")
    assert "<t>aa  b</t>" in written and 'offset="4"' in written


def test_a_file_with_wrong_offsets_keeps_the_order_of_its_layers(folia):
    body = sentence("<syntax/><entities/>") + FAULTS["a wrong offset"]
    written = folia.compile(folia.round_trip(folia.file(body)).source).read_text("utf-8")
    assert written.index("<syntax/>") < written.index("<entities/>")


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "latin-1"])
def test_a_file_is_read_however_it_was_saved(folia, encoding):
    path = folia.file("<p><t>café\r\nnoir</t></p>")
    declared = '<?xml version="1.0" encoding="ISO-8859-1"?>' if encoding == "latin-1" else ""
    path.write_bytes((declared + path.read_text("utf-8")).encode(encoding))
    assert leag.load(path).text == "café noir"


def test_loose_text_is_refused_with_its_line(folia, cli):
    result = cli("convert", folia.file("<p>\n<s><t>a</t></s>oops</p>"), "-o", "x.leag", status=1)
    assert "in.folia.xml:5" in result.err and "invalid-folia" in result.err and "oops" in result.err


def test_deep_nesting_comes_back(folia):
    path = folia.file("<div>" * 500 + "<t>a</t>" + "</div>" * 500)
    assert folia.compile(leag.dumps(leag.load(path))).read_text("utf-8").count("<div>") == 500


def test_a_break_in_a_text_keeps_the_indentation_of_its_children(folia):
    inside = '\n  <relation class="page">\n    <xref id="far" type="w"/>\n  </relation>\n'
    result = folia.round_trip(folia.file(f'<p><t>one<br pagenr="2">{inside}</br>two</t></p>'))
    assert "indented = yes" in result.source


@pytest.mark.filterwarnings("ignore::leag.LeagWarning")
@pytest.mark.parametrize("text", ["other", "<t-style>other</t-style>"])
def test_a_text_that_contradicts_the_children_comes_back(folia, text):
    assert folia.round_trip(folia.file(f"<s><t>{text}</t><w><t>a</t></w></s>")).codes == ["folia-rule"]


def test_structure_inside_a_text_comes_back_there(folia):
    result = folia.round_trip(folia.file("<p><t>one<s><w><t>two</t></w></s></t></p>"))
    assert result.codes == ["folia-rule"]


@pytest.mark.parametrize(
    "inside", ['<t xml:id="x">a</t>', '<correction><new xml:id="x"><t>a</t></new></correction>']
)
def test_an_id_where_folia_allows_none_comes_back(folia, inside):
    assert folia.round_trip(folia.file(f"<w>{inside}</w>")).codes == ["folia-rule"]
