"""A name or a value that is asked for is found wherever it lies."""

import json
from collections import Counter

import pytest
from eaf.random_elan import random_elan
from elan_files import eaf, ref, tier, tiers, timed

import leag

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")

HEADER = (
    "[eaf:Att, version = 3.0 ; [tier}s{tier] [tier, parent = s}w{tier] [tier, parent = w}m{tier] "
    "[tier, parent = m}gl{tier]]"
)
SPELLINGS = {
    "on the text": "[w in s}[m in w, gl = GO}go{m]{w]",
    "in a comment": "[w in s}went[m:Att in w ; [m, gl = GO}go{m]]{w]",
    "a comment": "[w in s}went[m:Att in w, gl = GO ; go]{w]",
    "a nested attribute": "[w in s}[Att of w ; [m, gl = GO}go{m]]went{w]",
    "a plain attribute": "[w in s, m = go, gl = GO}went{w]",
}
each_spelling = pytest.mark.parametrize(
    "source",
    [HEADER + "[s}[w in s, m = we, gl = 1PL}We{w] " + word + "{s]" for word in SPELLINGS.values()],
    ids=SPELLINGS,
)


def rows(cli, source, *options):
    return json.loads(cli("table", "-", "--format", "json", *options, stdin=source).out)


@each_spelling
def test_a_name_is_found(cli, source):
    found = [(row["father"], row["text"], row["gl"]) for row in rows(cli, source, "--name", "m")]
    assert found == [("w", "we", "1PL"), ("w", "go", "GO")]
    found = [(row["father"], row["text"]) for row in rows(cli, source, "--name", "g*", "--in", "m")]
    assert found == [("m", "1PL"), ("m", "GO")]


@each_spelling
@pytest.mark.parametrize(
    "options",
    [
        "--attr gl=GO",
        "--attr m=go",
        "--attr m=go --attr gl=GO",
        "--name m --attr gl=GO",
        "--name w --attr m=go",
    ],
)
def test_a_value_is_found_once(cli, source, options):
    [row] = rows(cli, source, *options.split())
    assert row["start"] >= len("We ")


@each_spelling
def test_a_script_finds_and_changes_it(source):
    document = leag.loads(source)
    [morph] = leag.select(document, "m", attributes={"gl": "GO"})
    assert (morph.name, morph.text, morph.attributes) == ("m", "go", {"gl": "GO"})
    [word] = morph.fathers
    assert word in document.elements
    assert word.start <= morph.start <= morph.end <= word.end
    morph.attributes["gl"] = "WALK"
    assert leag.loads(leag.dumps(document)).graph() == leag.loads(source.replace("GO", "WALK")).graph()


def test_a_plain_attribute_takes_no_attribute_that_would_be_its_holder_s():
    [tag] = leag.select(leag.loads("[w, pos = N}rain{w]"), "pos")
    with pytest.raises(ValueError, match="plain attribute"):
        tag.attributes["lemma"] = "rain"


def test_what_was_not_asked_for_stays_out(cli):
    source = "[w, pos = N, n = 1}[m in w, pos = V}run{m]s[Note in w ; odd]{w] [n}1{n]"
    assert [row["name"] for row in rows(cli, source)] == ["w", "m", "n"]
    assert [row["name"] for row in rows(cli, source, "--comments")] == ["w", "m", "Note", "n"]
    assert rows(cli, source, "--name", "p*") == []
    assert rows(cli, source, "--name", "w", "--attr", "pos=V") == []
    assert [row["name"] for row in rows(cli, source, "--attr", "n=1")] == ["w"]


def test_a_tier_is_found_by_its_id_in_elan(cli):
    source = eaf(
        tier("speech", timed("a1", 0, 900, "Sit down."), timed("a2", 1000, 1500, "Now.")),
        tier("end", ref("a3", "a1", "1500"), kind="assoc", parent="speech"),
    )
    assert [row["text"] for row in rows(cli, source, "--name", "end")] == ["1500"]
    assert [row["text"] for row in rows(cli, source, "--attr", "end=1500")] == ["Sit down."]


def tagged(*words):
    """FoLiA in which morphemes have more tags than words, from another set."""
    parts = "".join(f'<morpheme><t>{one}</t><pos set="inner" class="root"/></morpheme>' for one in "abc")
    return (
        '<FoLiA xmlns="http://ilk.uvt.nl/folia" xml:id="f" version="2.5.1"><metadata><annotations>'
        "<text-annotation/><sentence-annotation/><token-annotation/><morphological-annotation/>"
        '<pos-annotation set="outer"/><pos-annotation set="inner"/></annotations></metadata>'
        '<text xml:id="t"><s>'
        + "".join(f"<w><t>{text}</t>{tags}<morphology>{parts}</morphology></w>" for text, tags in words)
        + "</s></text></FoLiA>"
    )


def test_a_word_s_tag_is_found_in_a_second_set(cli):
    source = tagged(
        ("owls", '<pos set="outer" class="NOUN" head="N"/>'),
        ("hunt", '<pos set="outer" class="VERB"/>'),
        ("mice", '<pos set="outer" class="NOUN"/><pos set="inner" class="stem"/>'),
    )

    def found(condition):
        return [(row["text"], row["pos2"]) for row in rows(cli, source, "--name", "w", "--attr", condition)]

    assert found("pos=NOUN") == found("pos.head=N") == [("owls", "NOUN")]
    assert found("pos2=NOUN") == [("owls", "NOUN"), ("mice", "NOUN")]
    assert found("pos=root") == []


def test_a_number_alone_makes_no_second_set():
    assert leag.select(leag.loads("[w, pos2 = N}rain{w]"), attributes={"pos": "N"}) == []


def shown_by(found):
    """The values that a table would show for these annotations."""
    shown = Counter()
    for one in found:
        shown[one.text] += 1
        shown.update(value for name in one.attributes for value in one.attributes.get_all(name))
    return shown


def missed_in(path):
    """The tiers with a value that is not found by the tier's name, or by itself."""
    document = leag.load(path)
    missed = []
    for name, annotations in tiers(path).items():
        values = Counter(value for value, *_ in annotations if value)
        named = leag.select(document, name)
        if len(named) < values.total() or values - shown_by(named):
            missed.append(("--name", name))
        if values - shown_by(leag.select(document, attributes={name: list(values)})):
            missed.append(("--attr", name))
    return missed


@pytest.mark.parametrize("seed", range(60))
def test_every_value_of_a_random_file_is_found(folder, seed):
    (folder / "in.eaf").write_text(random_elan(seed), "utf-8")
    assert missed_in("in.eaf") == []


def test_every_value_of_the_real_files_is_found(shared):
    paths = sorted(shared.glob("corpora/eaf/**/*.eaf"))
    assert paths
    assert {path.name: missed for path in paths if (missed := missed_in(path))} == {}
