"""What cites an element goes on fitting it: repeated texts and ids."""

import re

import pytest

import leag

ANNA, SEES = '<wref id="w1" t="Anna"/>', '<wref id="w2" t="sees"/>'
PLAIN = '<entities><entity><wref id="w2"/></entity><entity><wref id="w3"/></entity></entities>'
CITING = {
    "link": '<relation><xref id="w1" type="w" t="Anna"/></relation>',
    "link to the sentence": '<relation><xref id="s" type="s" t="Anna sees Bob"/></relation>',
    "link to a span": f'<relation><xref id="e" type="entity" t="Anna sees"/></relation>'
    f'<entities><entity xml:id="e">{ANNA}{SEES}</entity></entities>',
    "two ends": '<relation><xref id="w1" t="Anna" type="w"/><xref id="w2" type="w" t="sees"/></relation>',
    "one span of several": f"{PLAIN}<syntax><su><su>{ANNA}</su></su></syntax>",
    "one word of a span": f'{PLAIN}<syntax><su>{ANNA}<wref id="w2"/></su></syntax>',
    "dependency": f"{PLAIN}<dependencies><dependency><hd>{SEES}</hd>"
    f"<dep>{ANNA}</dep></dependency></dependencies>",
    "all but one span": f'<entities><entity>{ANNA}{SEES}</entity><entity><wref id="w3"/></entity></entities>',
    "alternative": f"<altlayers><entities><entity>{ANNA}</entity></entities></altlayers>",
}


def sentence(rest):
    words = "".join(f'<w xml:id="w{n}"><t>{w}</t></w>' for n, w in enumerate(["Anna", "sees", "Bob"], 1))
    return f'<s xml:id="s">{words}{rest}</s>'


@pytest.mark.parametrize("kind", CITING)
def test_a_references_text_follows_its_word(folia, kind):
    result = folia.round_trip(folia.file(sentence(CITING[kind])))
    assert result.source.count("Anna") == 1
    assert ("[wref in" in result.body) == (kind == "one word of a span")
    changed = folia.compile(result.source.replace("Anna", "Maria"))
    assert folia.shape(changed) == folia.shape(folia.file(sentence(CITING[kind]).replace("Anna", "Maria")))


@pytest.mark.parametrize("kind", CITING)
@pytest.mark.parametrize("stated", ["auto", "Hanna"])
def test_a_references_text_that_differs_from_its_word_stays(folia, kind, stated):
    source = folia.round_trip(
        folia.file(sentence(re.sub('t="Anna[^"]*', f't="{stated}', CITING[kind])))
    ).source
    assert f't="{stated}"' in folia.compile(source.replace("Anna", "Maria")).read_text("utf-8")


def ids(path):
    return re.findall(r'<[sw] xml:id="([^"]*)"', path.read_text("utf-8"))


@pytest.mark.parametrize(
    ("stated", "name", "new"), [("w3", "w3", "d.s.1.w.1"), ("3", "d.s.1.w.3", "d.s.1.w.4")]
)
def test_a_copied_id_is_reported_with_the_element_that_keeps_it(cli, folder, stated, name, new):
    word = f"[w in s, id = {stated}}}a{{w]"
    (folder / "a.leag").write_text(f"[folia:Att, version = 2.5, id = d ; ][s, id = 1}}\n{word}\n{word}{{s]")
    said = cli("convert", "a.leag", "-o", "a.folia.xml").err
    assert "a.leag:3:1" in said and "folia-rule" in said
    assert f"the `w` at line 2, column 1 keeps it, and this `w` becomes `{new}`" in said
    assert ids(folder / "a.folia.xml") == ["d.s.1", name, new]


def test_ids_do_not_depend_on_the_name_of_the_file(folia, folder):
    first = folia.compile("[s}[w in s}a{w]{s]")
    leag.dump(leag.loads(leag.dumps(leag.load(first))), second := folder / "corrected.folia.xml")
    assert ids(first) == ids(second) == ["doc.s.1", "doc.s.1.w.1"]


def test_a_document_id_from_another_tool_stays(folia):
    path = folia.compile("[s}[w in s}a{w]{s]")
    path.write_text(path.read_text("utf-8").replace('xml:id="doc"', 'xml:id="mine"'), "utf-8")
    path = folia.compile(leag.dumps(leag.load(path)))
    assert 'xml:id="mine"' in path.read_text("utf-8") and ids(path) == ["doc.s.1", "doc.s.1.w.1"]


def test_loose_text_keeps_its_ids_through_an_edit_in_another_tool(folia, validate, foliapy):
    document = validate(path := folia.compile('[s}" [w in s}Dogs{w], - [w in s}bark{w]!{s]'))
    document.declare(foliapy.LemmaAnnotation, "mine")
    document["doc.s.1.w.5"].append(foliapy.LemmaAnnotation, cls="bark", set="mine")
    document.save()
    before = ids(path)
    assert ids(folia.compile(leag.dumps(leag.load(path)))) == before


def test_no_new_element_gets_an_id_that_the_file_had_twice(folia):
    source = '[folia:Att, version = 2.5, id = d ; ][s, "@xml:id" = d.str.1}x{s][b:Att ; y[c}z{c]]'
    path = folia.compile(source)
    assert path.read_text("utf-8").count('xml:id="d.str.1"') == 1
    assert leag.load(path).graph() == leag.loads(source).graph()


@pytest.mark.parametrize(
    "body",
    [
        '[s, id = s}x{s][b:Att, "@xml:id" = s ; y[c}z{c]]',
        'x[a:Att, "@xml:id" = s ; ][b:Att, id = s ; y[c}z{c]]',
    ],
)
def test_strings_cite_their_comment_although_an_id_is_repeated(folia, body):
    source = "[folia:Att, version = 2.5, id = d ; ]" + body
    assert leag.load(folia.compile(source)).graph() == leag.loads(source).graph()
