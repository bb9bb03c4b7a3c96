"""Constructs of the TEI Guidelines mean in LeAG what they mean there, and come back as they were."""

import re
import warnings

import pytest
from tei_files import NAMESPACE, body_of, content, markup, read, tei, through_leag, write

import leag


def imported(body):
    return leag.dumps(read(tei(body)), tables=False)


def compiled(source):
    """The file, and the messages of the warnings."""
    with warnings.catch_warnings(record=True, action="always") as said:
        xml = write(source)
    return xml, [warning.message.diagnostic.message for warning in said]


def assert_comes_back(xml):
    assert content(through_leag(xml)) == content(xml)


# Times


def speech(timeline, first, second, utterance='<u start="#a" end="#b">Yes.</u>'):
    points = f'<when xml:id="a" {first}/><when xml:id="b" {second}/>'
    return tei(f'<timeline {timeline}>{points}<when xml:id="c" absolute="00:00:09"/></timeline>\n{utterance}')


@pytest.mark.parametrize(
    ("timeline", "first", "second", "times"),
    [
        ('unit="s" origin="#a"', 'absolute="00:00:02"', 'interval="1.5"', (2000, 3500)),
        ('unit="s"', 'interval="1"', 'interval="2"', (1000, 2000)),
        ('unit="ms" interval="250"', "", "", (0, 250)),
        ('unit="ms" interval="regular"', "", "", (0, None)),
        ('unit="ms"', "", 'interval="1.5E3" since="#a"', (0, 1500)),
        ('unit="s"', 'interval="0" since="#a"', 'interval=".5" unit="d" since="#a"', (0, 43_200_000)),
        ('unit="s" origin="#c"', 'interval="-2" since="#b"', 'interval="1" since="#c"', (8000, 10_000)),
        ('unit="s"', 'interval="1" since="#b"', 'interval="1" since="#a"', (None, None)),
        ('unit="s"', "", 'interval="unknown" since="#a"', (0, None)),
        ('unit="s"', 'absolute="12:20:01+01:00"', 'interval="4.5" since="#a"', (0, 4500)),
        ("", 'absolute="12:20:01+01:00"', 'absolute="11:20:03Z"', (0, 2000)),
        ("", 'absolute="11:30:00"', 'absolute="11:30:00.25"', (0, 250)),
        ("", 'absolute="2009-02-04T23:59:59"', 'absolute="2009-02-05T00:00:01"', (0, 2000)),
        ("", 'absolute="01:00:00"', 'absolute="01:00:01"', (3_600_000, 3_601_000)),
    ],
)
def test_a_timeline_gives_times(timeline, first, second, times):
    xml = speech(timeline, first, second)
    assert leag.select(read(xml), "u")[0].times == times
    assert_comes_back(xml)


def test_pointers_to_times_and_speakers_may_lack_their_sign():
    person = '<person xml:id="P"><persName>Ana</persName></person>'
    people = f"<profileDesc><particDesc>{person}</particDesc></profileDesc>"
    timeline = '<timeline unit="s"><when xml:id="a"/><when xml:id="b" interval="2" since="a"/></timeline>'
    xml = tei(f'{timeline}\n<u who="P" start="a" end="b">Yes.</u>', profile=people)
    assert "[u, who = P, start = 0, end = 2000}" in markup(xml)
    assert 'PARTICIPANT="Ana"' in leag.dumps(read(xml), format="eaf")
    assert_comes_back(xml)


@pytest.mark.parametrize(
    ("utterance", "times"),
    [
        ('<u synch="#b #c">Yes.</u>', (2000, 9000)),
        ('<u>\n <anchor synch="#b"/>Yes.<anchor synch="#c"/></u>', (2000, 9000)),
        ('<u>Oh, <anchor synch="#b"/>yes.<anchor synch="#c"/></u>', (None, None)),
        ('<u synch="#b #c" start="#b" end="#c">Yes.</u>', (2000, 9000)),
        ('<u synch="#b #c" start="#a">Yes.</u>', (0, None)),
    ],
)
def test_synch_gives_times(utterance, times):
    xml = speech('unit="s"', "", 'interval="2"', utterance)
    assert leag.select(read(xml), "u")[0].times == times
    assert_comes_back(xml)


@pytest.mark.parametrize("times", [(0, 9000), (2000, 7), (None, None)])
def test_a_change_to_the_times_from_synch_arrives(times):
    document = read(speech('unit="s"', "", 'interval="0.005"', '<u synch="#b #c">Yes.</u>'))
    start, end = times
    source = leag.dumps(document).replace(
        ", start = 5, end = 9000", "" if start is None else f", start = {start}, end = {end}"
    )
    assert leag.select(read(write(source)), "u")[0].times == times


def test_the_origin_of_a_new_timeline_has_a_time():
    assert '<when xml:id="leag.t1" absolute="00:00:00"/>' in write("[u, start = 5, end = 9}a{u]")


# What is text


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ('<l xml:id="a">Ebb<app from="#a"><rdg>Tide</rdg></app> turns</l>', "Ebb turns"),
        ('<l xml:id="a">Ebb</l>\n<listApp><app from="#a"><lem>Ebb</lem></app></listApp>', "Ebb"),
        ('<l><app from="other.xml#a"><rdg>Tide</rdg></app> turns</l>', "Tide turns"),
        ("<p><app><noteGrp><note>n</note></noteGrp><rdg>a</rdg><rdg>b</rdg></app></p>", "a"),
        ("<p><subst><fw>12</fw><del>a</del><add>b</add></subst></p>", "a"),
        ("<p><ruby><rb>潮</rb><rt>しお</rt></ruby>だ</p>", "潮だ"),
        ('<p>ex\n  <lb break="no"/>ample <lb/>b</p>', "example b"),
        ('<p>ex <pb break="no"/>\n<lb break="no"/> ample</p>', "example"),
        ('<p>ex<lb break="no"/>\n  ample</p>', "example"),
        ('<p xml:space="preserve">ex\n<lb break="no"/>ample</p>', "ex\nample"),
        ("<prologue><l>a</l><l>b</l></prologue>", "a\nb"),
    ],
)
def test_the_text_is_what_a_reader_reads(body, text):
    assert read(tei(body)).text == text
    assert_comes_back(tei(body))


def test_white_space_that_is_typed_beside_a_break_in_a_word_stays():
    assert read(write("[p}ex [lb:Att in p, break = no ; ]ample{p]")).text == "ex ample"


# Overlap


@pytest.mark.parametrize(
    ("body", "wholes"),
    [
        (
            '<l><seg part="I">a <seg part="I">b</seg></seg></l>\n'
            '<l><seg part="F"><seg part="F">c</seg> d</seg></l>',
            ["a b\nc d", "b\nc"],
        ),
        (
            '<lg next="#a"><lg xml:id="a" next="#b"><l>a</l></lg><l>b</l></lg>\n<lg xml:id="b"><l>c</l></lg>',
            ["a\nb\nc"],
        ),
        ('<l>a <q next="#y">b</q></l>\n<l><q xml:id="y">c</q> d</l>', ["b\nc"]),
        ('<l>a <q xml:id="x">b</q></l>\n<l><q prev="#x">c</q> d</l>', ["b\nc"]),
        ('<l><metamark spanTo="#z">stet</metamark> a</l>\n<l>b<anchor xml:id="z"/> c</l>', ["stet a\nb"]),
        (
            '<l>a <anchor xml:id="x"/>b</l>\n<l>c<anchor xml:id="y"/> d</l>\n'
            '<listApp><app from="#x" to="#y"><rdg>e</rdg></app></listApp>',
            ["b\nc"],
        ),
    ],
    ids=[
        "parts in parts",
        "next to its own child",
        "only next",
        "only prev",
        "spanTo with text",
        "double end point",
    ],
)
def test_what_is_in_pieces_is_one_element(body, wholes):
    elements = read(tei(body)).elements
    assert [one.text.strip() for one in elements if one.homes[0].colour] == wholes
    assert_comes_back(tei(body))


def test_a_line_that_runs_into_the_next_scene_needs_no_colours_on_the_act():
    scenes = [f'<div><sp><speaker>A</speaker><l part="{part}">a</l></sp></div>' for part in "IF"]
    xml = tei(f"<div><head>Act</head>{''.join(scenes)}</div>")
    assert set(re.findall(r"#\w+", markup(xml))) == {"#chain"}
    assert_comes_back(xml)


SHARED_LINE = '<sp>\n<l part="I">a</l>\n</sp>\n<sp>\n<speaker>B</speaker>\n<l part="F">c</l>\n</sp>'


@pytest.mark.parametrize("half", [", part = I", ", part = F"])
def test_a_chain_that_has_lost_a_part_is_named(assert_valid, half):
    source = imported(SHARED_LINE).replace(half, "")
    xml, [message] = compiled(source)
    assert message.startswith("no chain of parts runs from the start of this `l` to its end")
    assert "<seg" not in xml
    assert read(xml).graph() == leag.loads(source).graph()
    assert_valid(xml)


def test_a_pointer_whose_target_is_deleted_is_named():
    source = imported('<p>a<delSpan spanTo="#z"/><pb xml:id="z"/>b</p>')
    assert compiled(source.replace(', "xml:id" = z', ""))[1] == [
        "`spanTo` points at `#z`, but no element has that id"
    ]


@pytest.mark.parametrize("pointer", ["#string-range(p,0,2)", "#range(string-index(p,0),right(p))"])
def test_a_pointer_that_counts_characters_is_named(pointer):
    xml = tei(f'<p xml:id="p">a  b<ptr target="{pointer}"/></p>')
    with pytest.warns(leag.LeagWarning, match="counts characters"):
        read(xml)
    assert_comes_back(xml)


# Compiling


@pytest.mark.parametrize(
    ("source", "written"),
    [
        ("[p}[s in p}a [s in s}b{s] c{s]{p]", '<seg type="s"'),
        ("[p}[subst in p}[add in subst}a{add]{subst]{p]", '<seg type="subst"'),
        ("[p}a[delSpan:Att in p ; ]{p]", '<note type="delSpan"'),
        ("[lg}[stage in lg}a{stage]{lg]", '<ab type="lg"'),
        ("[p}[app in p}[lem in app}a{lem]{app]{p]", '<variantEncoding method="parallel-segmentation"'),
    ],
)
def test_rules_beyond_the_grammar_are_kept(assert_valid, source, written):
    xml = write(source)
    assert written in xml
    assert read(xml).graph() == leag.loads(source).graph()
    assert_valid(xml)


def test_relations_are_spelt_and_declared_as_in_parla_clarin(assert_valid):
    rows = ["1\tmy\tmy\tPRON\t_\t_\t2\tnmod:poss\t_\t_", "2\tnet\tnet\tNOUN\t_\t_\t0\troot\t_\t_"]
    xml = write(leag.loads("\n".join(rows) + "\n\n", format="conllu"))
    assert 'ana="ud-syn:nmod_poss"' in xml and '<prefixDef ident="ud-syn"' in xml
    assert_valid(xml)
    group = '<linkGrp targFunc="head argument"><link ana="ud-syn:nmod_poss" target="#b #a"/></linkGrp>'
    edition = tei(f'<p><s><w xml:id="a">my</w> <w xml:id="b">net</w>{group}</s></p>')
    with warnings.catch_warnings(action="ignore"):
        assert "\t2\tnmod:poss\t" in leag.dumps(read(edition), format="conllu")
    assert_comes_back(edition)


def test_a_comment_that_xml_cannot_hold_is_named():
    xml, [message] = compiled("[p}a[xml.comment:Att in p ; b -- c]{p]")
    assert "no `--` in it" in message
    assert '<note type="xml.comment">b -- c</note>' in xml


def test_an_anchor_whose_id_looks_like_leags_stays_an_anchor():
    body = '<p xml:id="leag.1">a<anchor xml:id="leag.a1"/>b c</p>'
    assert_comes_back(tei(body))
    edited = imported(body).replace("b c", "b [X#mine in p}c{X#mine]")
    xml, messages = compiled(edited)
    assert '<anchor xml:id="leag.a1"/>' in xml and messages == []
    assert read(xml).graph() == leag.loads(edited).graph()


def test_blocks_and_line_breaks_among_text_are_indented():
    xml = through_leag(tei("<p>a<lb/>\nb\n<list><item>c</item></list>\n</p>"))
    assert "\n      <p>a<lb/>\n        b\n        <list><item>c</item></list>\n      </p>" in xml
    assert body_of(through_leag(xml)) == body_of(xml)


@pytest.mark.parametrize(
    "inner", [tei("<p>b</p>"), '<include xmlns="http://www.w3.org/2001/XInclude" href="b.xml"/>\n']
)
def test_the_standoff_of_a_corpus_is_indented_before_its_texts(inner):
    corpus = f'<teiCorpus xmlns="{NAMESPACE}">\n<teiHeader/>\n{inner}{tei("<p>ebb</p>")}</teiCorpus>'
    source = leag.dumps(read(corpus)).replace("ebb", "[X#mine in p}ebb{X#mine]")
    assert re.search(r'<teiHeader/>\n  <standOff type="leag">.*\n  </standOff>\n  <', write(source), re.S)
