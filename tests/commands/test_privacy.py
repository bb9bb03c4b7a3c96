"""A top tier that is left out takes its words along, whatever is made of the rest."""

import random
import re
from pathlib import Path

import pytest
from eaf.random_elan import random_elan
from elan_files import eaf, ref, tier, tiers, timed
from graf_files import node, region, write_graf
from lxml import etree

import leag

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")

SECRET = "zqx"
VISIT = eaf(
    tier("speech", timed("a1", 0, 900, "The well is dry."), timed("a2", 1000, 1800, "We walk to the river.")),
    tier("aside", timed("a3", 100, 700, "zqx owes her money"), timed("a4", 1900, 2000, "")),
    tier("reason", ref("a5", "a3", "a zqx debt"), kind="assoc", parent="aside"),
    tier("hands", timed("a6", 1200, 1500, "points")),
)
LABELLED = eaf(
    tier("ref", timed("a1", 0, 900, "visit.01"), timed("a2", 1000, 1800, "visit.02")),
    tier("tx", ref("a3", "a1", "zqx came"), ref("a4", "a2", "zqx left"), kind="assoc", parent="ref"),
    tier("ft", ref("a5", "a1", "a guest came"), kind="assoc", parent="ref"),
    tier("nt", ref("a6", "a3", "whispered"), kind="assoc", parent="tx"),
)


def outputs(cli, *options, source="in.eaf"):
    """All that leag can make of a part: each format's files, and what the other commands print."""
    made = {}
    for name in ("part.leag", "part.eaf", "part.folia.xml", "part.hdr"):
        cli("convert", source, *options, "-o", name, "--force")
    for path in sorted(Path().glob("part*")):
        made[path.name] = path.read_text("utf-8")
    for command, *more in (["view", "-o", "-"], ["text"], ["table", "--comments"], ["graph"]):
        made[command] = cli(command, "part.leag", *more).out
    for path in Path().glob("part*"):
        path.unlink()
    return made


def telling(made):
    return [name for name, content in made.items() if SECRET in content]


def test_every_output_would_show_the_words(cli, folder):
    (folder / "in.eaf").write_text(VISIT, "utf-8")
    expected = {"part.leag", "part.eaf", "part.folia.xml", "part.txt", "view", "text", "table", "graph"}
    assert expected <= set(telling(outputs(cli)))


@pytest.mark.parametrize(
    "options", ["--without aside", "--only speech,hands", "--only h*,s*", "--only * --without aside"]
)
@pytest.mark.parametrize("source", ["in.eaf", "in.leag", "in.folia.xml", "in.hdr"])
def test_a_top_tier_goes_with_its_dependants_from_any_format(cli, folder, options, source):
    (folder / "visit.eaf").write_text(VISIT, "utf-8")
    cli("convert", "visit.eaf", "-o", source)
    made = outputs(cli, *options.split(), source=source)
    assert telling(made) == []
    assert leag.loads(made["part.leag"]).text == "The well is dry.\nWe walk to the river.\npoints"


def test_only_one_tier_is_that_tier_alone(cli):
    cli("convert", "-", "--only", "speech", "-o", "part.eaf", stdin=VISIT)
    assert tiers("part.eaf") == {
        "speech": [("The well is dry.", "0", "900"), ("We walk to the river.", "1000", "1800")]
    }


def test_a_transcription_under_labels_goes_and_the_labels_stay(cli, folder):
    (folder / "in.eaf").write_text(LABELLED, "utf-8")
    assert telling(outputs(cli, "--without", "tx")) == []
    cli("convert", "in.eaf", "--without", "tx", "-o", "part.eaf")
    assert tiers("part.eaf") == {
        "ref": [("visit.01", "0", "900"), ("visit.02", "1000", "1800")],
        "ft": [("a guest came", "visit.01")],
    }


def test_labels_that_stay_keep_the_tier_of_their_text(cli):
    cli("convert", "-", "--only", "ft", "-o", "part.eaf", stdin=LABELLED)
    found = tiers("part.eaf")
    assert list(found) == ["ref", "tx", "ft"]
    assert found["tx"] == [("zqx came", "visit.01"), ("zqx left", "visit.02")]


@pytest.mark.parametrize("source", ["marked.leag", "marked.eaf"])
def test_a_graft_goes_with_the_words_that_it_marks_but_does_not_take_them(cli, folder, source):
    (folder / "visit.eaf").write_text(VISIT, "utf-8")
    document = leag.load("visit.eaf")
    for word in (SECRET, "river"):
        start = document.text.index(word)
        document.add("name", start, start + len(word))
    leag.dump(document, source)
    made = outputs(cli, "--without", "aside", source=source)
    assert telling(made) == []
    assert [name.text for name in leag.select(leag.loads(made["part.leag"]), "name")] == ["river"]
    assert leag.loads(cli("convert", source, "--without", "name", "--to", "leag").out).text == document.text


@pytest.mark.parametrize("name", ["start", "end", "lang-ref"])
def test_a_tier_may_have_the_name_of_an_attribute_that_others_have(cli, name):
    source = eaf(
        tier("speech", timed("a1", 0, 900, "Good morning.", 'LANG_REF="en"')),
        tier("words", ref("a2", "a1", "Gm", more='LANG_REF="en"'), kind="assoc", parent="speech"),
        tier(name, timed("a3", 100, 200, "waves")),
        middle='<LANGUAGE LANG_ID="en" LANG_DEF="en"/>',
    )
    cli("convert", "-", "--only", name, "-o", "only.eaf", stdin=source)
    assert tiers("only.eaf") == {name: [("waves", "100", "200")]}
    cli("convert", "-", "--without", name, "-o", "rest.eaf", stdin=source)
    assert tiers("rest.eaf") == {
        "speech": [("Good morning.", "0", "900")],
        "words": [("Gm", "Good morning.")],
    }
    assert Path("rest.eaf").read_text("utf-8").count('LANG_REF="en"') == 2


@pytest.mark.parametrize("value", ["zqx\n", "\nzqx", "zqx\n\nzqx\n\n", "\n", ""])
def test_a_value_with_line_breaks_leaves_no_empty_line(cli, value):
    source = eaf(
        tier("speech", timed("a1", 10, 20, "Yes.\n"), timed("a2", 30, 40, "No.")),
        tier("aside", *(timed(f"b{start}", start, start + 5, value) for start in (0, 20, 40))),
    )
    part = cli("convert", "-", "--without", "aside", "--to", "leag", stdin=source).out
    assert leag.loads(part).text == "Yes.\n\nNo."


def test_speakers_need_no_header(cli):
    source = "[Ana, start = 0, end = 9}Come in.{Ana]\n[Ben, start = 5, end = 20}I am zqx.{Ben]"
    part = cli("convert", "-", "--without", "Ben", "--to", "leag", stdin=source).out
    assert leag.loads(part).text == "Come in."


def test_a_vocabulary_goes_with_the_only_tier_that_used_it(cli):
    source = eaf(
        tier("speech", timed("a1", 0, 900, "Good morning.")),
        tier("who", timed("a2", 0, 900, SECRET), kind="people"),
        types='<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="people" CONTROLLED_VOCABULARY_REF="names"/>',
        last='<CONTROLLED_VOCABULARY CV_ID="names"><CV_ENTRY>zqx</CV_ENTRY></CONTROLLED_VOCABULARY>',
        version="2.7",
    )
    assert SECRET not in cli("convert", "-", "--without", "who", "--to", "leag", stdin=source).out


@pytest.mark.parametrize(
    "attributes",
    ["[n}[in n, ID = 1]zqx{n][p}N{p]", "[n#a}zqx[p}N{n#a]{p]", "[n}[m in n}zqx{m]{n][p#a}N{p#a]"],
)
def test_an_attribute_with_ids_or_neighbours_takes_its_value_along(cli, attributes):
    source = "[w}[Att of w ; " + attributes + "]rain{w]"
    part = cli("convert", "-", "--without", "n", "--to", "leag", stdin=source).out
    assert leag.loads(part).graph() == leag.loads("[w, p = N}rain{w]").graph()


def with_secrets(seed):
    """A random file, its public and its private top tiers, and all tiers under the private ones.

    Every word of those has SECRET in it.
    """
    # One name would mean both of two tiers that differ only in how they spell an accent.
    root = etree.fromstring(random_elan(seed).replace("e\u0301", "a\u0301").encode())
    parents = {one.get("TIER_ID"): one.get("PARENT_REF") for one in root.iter("TIER")}
    tops = [name for name, parent in parents.items() if parent is None]
    chance = random.Random(seed)
    chance.shuffle(tops)
    private = tops[: chance.randint(1, max(len(tops) - 1, 1))]
    family = set(private)
    for one in root.iter("TIER"):
        # A parent comes before its dependants.
        if one.get("TIER_ID") in family or one.get("PARENT_REF") in family:
            family.add(one.get("TIER_ID"))
            for value in one.iter("ANNOTATION_VALUE"):
                value.text = re.sub(r"[^\W\d]+", rf"{SECRET}\g<0>", value.text or "")
    return etree.tostring(root), tops[len(private) :], private, family


@pytest.mark.parametrize("seed", range(60))
def test_no_word_of_a_random_tier_is_left_and_no_other_is_lost(cli, folder, seed):
    source, public, private, family = with_secrets(seed)
    (folder / "in.eaf").write_bytes(source)
    others = {name: rows for name, rows in tiers("in.eaf").items() if name not in family}

    without = [f"--without={name}" for name in private]
    assert telling(outputs(cli, *without)) == []
    cli("convert", "in.eaf", *without, "-o", "rest.eaf")
    assert tiers("rest.eaf") == others

    if public:
        only = [f"--only={name}" for name in public]
        assert telling(outputs(cli, *only)) == []
        cli("convert", "in.eaf", *only, "-o", "chosen.eaf")
        chosen = tiers("chosen.eaf")
        assert set(chosen) <= set(others)
        assert [chosen[name] for name in public] == [others[name] for name in public]


@pytest.mark.parametrize("seed", range(40))
def test_random_parts_merge_into_the_whole_again(cli, folder, seed):
    source, _, private, _ = with_secrets(seed)
    # A link between the two parts is in neither.
    (folder / "in.eaf").write_bytes(re.sub(rb"<REF_LINK_SET.*</REF_LINK_SET>", b"", source))
    whole = tiers("in.eaf")
    named = [f"--without={name}" for name in private]
    cli("convert", "in.eaf", *named, "-o", "public.leag")
    cli("convert", "in.eaf", *named, "-o", "public.eaf")
    cli(
        "convert",
        "in.eaf",
        *(f"--only={name}" for name in whole if name not in tiers("public.eaf")),
        "-o",
        "private.leag",
    )
    cli("merge", "public.leag", "private.leag", "-o", "whole.eaf")
    assert tiers("whole.eaf") == whole


def test_merged_tiers_are_joined_by_time(cli, folder):
    (folder / "in.eaf").write_text(VISIT, "utf-8")
    cli("convert", "in.eaf", "--only", "aside", "-o", "aside.leag")
    cli("convert", "in.eaf", "--without", "aside", "-o", "rest.leag")
    for parts in (["aside.leag", "rest.leag"], ["rest.leag", "aside.leag"]):
        assert leag.loads(cli("merge", *parts).out).text == leag.load("in.eaf").text


def test_transcriptions_of_two_recordings_are_not_merged(cli, folder):
    media = '<MEDIA_DESCRIPTOR MEDIA_URL="file:///{}" MIME_TYPE="audio/x-wav"/>'.format
    (folder / "a.eaf").write_text(eaf(tier("speech", timed("a1", 0, 9, "yes")), header=media("one.wav")))
    (folder / "b.eaf").write_text(eaf(tier("gesture", timed("a1", 0, 9, "nod")), header=media("two.wav")))
    assert "different-texts" in cli("merge", "a.eaf", "b.eaf", status=1).err


def test_a_top_node_of_a_recording_takes_its_words_along(cli, folder):
    layers = {
        "talk": region("r1", "0 900") + node("t1", "turn", "r1", annotation_value="Mind the step."),
        "side": region("r2", "100 500") + node("s1", "aside", "r2", annotation_value="zqx limps"),
    }
    header = write_graf(folder / "in", None, layers, primary="story.wav")
    assert telling(outputs(cli, source=header))
    for options in (["--without", "aside"], ["--only", "turn"]):
        made = outputs(cli, *options, source=header)
        assert telling(made) == []
        assert leag.loads(made["part.leag"]).text == "Mind the step."


@pytest.mark.parametrize("text_tier", ["speech", "aside"])
@pytest.mark.parametrize("options", ["--without aside", "--only speech,hands"])
def test_it_does_not_matter_which_top_tier_is_the_text(cli, folder, text_tier, options):
    (folder / "in.eaf").write_text(VISIT, "utf-8")
    chosen = ["--text-tier", text_tier, *options.split()]
    assert telling(outputs(cli, *chosen)) == []
    cli("convert", "in.eaf", *chosen, "-o", "rest.eaf")
    assert tiers("rest.eaf") == {name: tiers("in.eaf")[name] for name in ("speech", "hands")}
