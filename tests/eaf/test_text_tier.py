"""`--text-tier` says which tiers are the text, and a warning says when it may be needed."""

import warnings
from pathlib import Path

import pytest
from eaf.random_elan import random_elan
from eaf.test_import import FILES
from eaf.test_stored_eaf import stored
from elan_files import eaf, ref, tier, tiers, timed
from lxml import etree

import leag

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")

SESSION = eaf(
    tier("noise", timed("n1", 0, 50, "door"), timed("n2", 900, 950, ""), timed("n3", 1000, 1100, "gull")),
    tier("talk@Ida", timed("i1", 100, 800, "Low tide."), timed("i2", 2000, 2500, "Weed.")),
    tier("talk@Jon", timed("j1", 1500, 1900, "Yes.")),
    tier("hands", timed("h1", 1600, 1700, "points west")),
    tier("phase", timed("p1", 1600, 1650, "points"), kind="within", parent="hands"),
    tier("side", ref("s1", "h1", "left"), kind="assoc", parent="hands"),
)


def load(xml, *names):
    Path("in.eaf").write_bytes(xml if isinstance(xml, bytes) else xml.encode())
    return leag.load("in.eaf", text_tier=names)


def compile_back(source):
    """Whether back.eaf has hints."""
    leag.dump(leag.loads(source), "back.eaf")
    return b'NAME="leag"' in Path("back.eaf").read_bytes()


def rows(path):
    return {name: sorted(found, key=str) for name, found in tiers(path).items()}


def top_tiers(xml):
    return [str(name) for name in etree.fromstring(xml).xpath("TIER[not(@PARENT_REF)]/@TIER_ID")]


@pytest.mark.parametrize(
    ("names", "text"),
    [
        ((), "door\nLow tide.\n\ngull\nYes.\npoints west\nWeed."),
        (("talk",), "Low tide.\nYes.\nWeed."),
        (("talk@Jon",), "Yes."),
        (("talk@Jon", "hands"), "Yes.\npoints west"),
        (("phase",), "points"),
    ],
)
def test_the_named_tiers_alone_are_text_and_all_return(folder, judge, names, text):
    document = load(SESSION, *names)
    assert document.text == text
    assert not compile_back(leag.dumps(document))
    assert judge.differences("in.eaf", "back.eaf") == []


def test_a_comment_follows_the_last_line_that_began_before_it(folder):
    document = load(SESSION, "talk")
    comments = [one for one in document.members() if isinstance(one, leag.Comment) and one.name != "eaf"]
    assert sorted((one.start, one.text) for one in comments) == [
        (0, "door"),
        (9, ""),
        (9, "gull"),
        (14, "points west"),
    ]


def test_a_corrected_word_or_comment_needs_no_hints(folder):
    source = leag.dumps(load(SESSION, "talk")).replace("Low tide", "Ebb").replace("gull", "tern")
    assert not compile_back(source)
    assert ("tern", "1000", "1100") in tiers("back.eaf")["noise"]


@pytest.mark.parametrize(
    ("old", "new"),
    [("Low tide.", "Low [w in talk@Ida}tide{w]."), ("start = 0, end = 50", "start = 3000, end = 3050")],
    ids=["a new tier", "a comment away from its time"],
)
def test_after_other_edits_the_file_reads_as_written(folder, old, new):
    source = leag.dumps(load(SESSION, "talk")).replace(old, new)
    assert compile_back(source)
    for names in ((), ("talk",)):
        assert leag.load("back.eaf", text_tier=names).graph() == leag.loads(source).graph()
    assert leag.load("back.eaf", text_tier="noise").text == "\n".join(
        value for value, _, _ in tiers("back.eaf")["noise"]
    )


def labelled(speaker, start, *below):
    """One label, with a value on each of the tiers below it."""
    top = f"ref@{speaker}"
    children = (
        tier(f"{name}@{speaker}", ref(f"{name}{start}", f"r{start}", value), kind="assoc", parent=top)
        for name, value in below
    )
    return tier(top, timed(f"r{start}", start, start + 5, f"r.{start}")), *children


TWO_SPEAKERS = eaf(
    *labelled("Ida", 0, ("sv", "ebben"), ("fi", "laskuvesi")),
    *labelled("Jon", 10, ("sv", "tången"), ("fi", "merilevä")),
    tier("noise", timed("n1", 3, 4, "gull")),
)


def test_to_correct_one_speaker_leaves_the_other_in_the_text(folder):
    assert load(TWO_SPEAKERS, "fi").text == "laskuvesi\nmerilevä"
    assert load(TWO_SPEAKERS, "fi@Ida").text == "laskuvesi\ntången"


def test_an_annotation_with_no_parent_follows_its_top_tier(folder):
    xml = eaf(
        tier("talk", timed("a1", 0, 5, "Ebb.")),
        tier("noise"),
        tier("source", ref("a2", "a7", "bird"), kind="assoc", parent="noise"),
    )
    document = load(xml, "talk")
    assert document.text == "Ebb."
    assert not compile_back(leag.dumps(document))
    assert rows("back.eaf") == rows("in.eaf")


@pytest.mark.parametrize("name", FILES)
def test_odd_files_return_when_all_they_have_is_comments(folder, judge, name):
    root = etree.fromstring(FILES[name].encode())
    last = root.findall("TIER")[-1:] or root.findall("TIME_ORDER")
    last[0].addnext(etree.Element("TIER", TIER_ID="none", LINGUISTIC_TYPE_REF="top"))
    document = load(etree.tostring(root), "none")
    assert document.text == ""
    compile_back(leag.dumps(document))
    assert judge.differences("in.eaf", "back.eaf") == []


def test_random_files_return_whichever_top_tier_is_named(folder, judge):
    for seed in range(25):
        xml = random_elan(seed).encode()
        for name in top_tiers(xml):
            document = load(xml, name)
            assert document.text == "\n".join(value for value, _, _ in tiers("in.eaf")[name]), seed
            assert not compile_back(leag.dumps(document)), seed
            assert judge.differences("in.eaf", "back.eaf") == [], seed
            assert leag.load("back.eaf", text_tier=name).graph() == document.graph(), seed


@pytest.mark.parametrize("name", ["layers", "links", "quotes", "untimed", "shared-children", "timeline"])
def test_a_compiled_file_keeps_its_values_whichever_top_tier_is_named(folder, name):
    xml = stored(f"{name}.eaf")
    for top in top_tiers(xml):
        compile_back(leag.dumps(load(xml, top)))
        before, after = (
            sorted(row[0] for found in tiers(path).values() for row in found)
            for path in ("in.eaf", "back.eaf")
        )
        assert before == after, top


def test_a_graft_stays_over_the_named_tier(folder):
    source = "[line}Low [s#2}tide.{line]\n[line}Weed{s#2] dries.{line]"
    compile_back(source)
    document = leag.load("back.eaf", text_tier="line")
    assert [element.text for element in document.elements] == ["Low tide.", "tide.\nWeed", "Weed dries."]


def guessed(top, values, *below):
    """Each of `below` is a tier's name, with a `+` if another tier divides it into words."""
    numbers = range(len(values))
    found = [tier(top, *(timed(f"a{n}", n, n + 1, values[n]) for n in numbers))]
    for rank, name in enumerate(below):
        plain = name.removesuffix("+")
        lines = (ref(f"b{rank}{n}", f"a{n}", f"{'xyz'[n]}o hum") for n in numbers)
        found.append(tier(plain, *lines, kind="assoc", parent=top))
        if name != plain:
            words = (ref(f"c{rank}{n}", f"b{rank}{n}", "hum") for n in numbers)
            found.append(tier(f"w{rank}", *words, kind="parts", parent=plain))
    return eaf(*found)


def doubts(xml, *names):
    with warnings.catch_warnings(record=True, action="always") as caught:
        load(xml, *names)
    found = [warning.message.diagnostic for warning in caught]
    return [one for one in found if one.code == "unsure-text-tier"]


NUMBERED, NAMED = ["k.1", "k.2", "k.3"], ["k.a", "k.b", "k.c"]


@pytest.mark.parametrize(
    ("xml", "taken", "other"),
    [
        (guessed("ref", NUMBERED, "käännös", "puhe"), "käännös", "puhe"),
        (guessed("ref", NUMBERED, "ipa", "orth"), "ipa", "orth"),
        (guessed("ref", NUMBERED, "English", "Hindi"), "English", "Hindi"),
        (guessed("ref", NUMBERED, "puhe+", "text"), "text", "puhe"),
        (guessed("answer", NUMBERED, "huomio"), "huomio", "answer"),
        (guessed("ref", NAMED, "tx"), "ref", "tx"),
    ],
    ids=["no names", "two names", "two languages", "name against words", "numbered text", "lettered labels"],
)
def test_a_close_call_names_both_tiers(folder, xml, taken, other):
    [found] = doubts(xml)
    assert f"`{taken}` is taken for the text" in found.message
    assert f"`--text-tier {other}` takes that" in found.message
    assert f'TIER_ID="{taken}"' in xml.splitlines()[found.line - 1]
    assert doubts(xml, other) == doubts(xml, taken) == []
    assert load(xml).elements[-1].name in (taken, "w0")


@pytest.mark.parametrize(
    "xml",
    [
        guessed("ref", NUMBERED, "käännös", "tx"),
        guessed("ref", NUMBERED, "English", "puhe"),
        guessed("ref", NUMBERED, "käännös", "puhe+"),
        guessed("ref", NUMBERED, "puhe"),
        guessed("Ida", NUMBERED, "puhe+"),
        guessed("Ida", ["", "", ""], "puhe"),
        guessed("Ida", NAMED, "ipa"),
        guessed("notes", NAMED, "author"),
    ],
    ids=["name", "language", "words", "only child", "words under labels", "no labels", "speech", "notes"],
)
def test_a_clear_case_gets_no_warning(folder, xml):
    assert doubts(xml) == []


def test_speakers_share_one_piece_of_advice(folder):
    [found] = doubts(TWO_SPEAKERS)
    assert "`--text-tier fi` takes that" in found.message
    assert found.message.endswith("(and 1 more like it)")


def test_a_name_with_a_space_is_quoted_for_the_shell(folder):
    [found] = doubts(guessed("ref", NUMBERED, "käännös", "oma puhe"))
    assert '`--text-tier "oma puhe"`' in found.message
