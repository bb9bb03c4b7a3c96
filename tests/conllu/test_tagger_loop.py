"""ELAN to CoNLL-U, through a tagger, and back onto the words of the original."""

import re
import shutil
from collections import Counter
from pathlib import Path
from unicodedata import normalize

import pytest
from elan_files import eaf, ref, tier, tiers, timed
from lxml import etree
from treebanks import cells

import leag

ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS, MISC = range(10)
pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def tag(text, *, keeps_misc=True):
    """Stands in for a tagger. A sentence's first word is a verb and the root, and the others hang from it."""
    lines = []
    for line in text.split("\n"):
        if line[:1].isdigit():
            row = line.split("\t")
            if row[LEMMA] == "_":
                row[LEMMA] = row[FORM].lower()
            if row[ID] == "1":
                row[UPOS], row[HEAD], row[DEPREL] = "VERB", "0", "root"
            else:
                row[UPOS], row[FEATS], row[HEAD], row[DEPREL] = "NOUN", "Case=Nom", "1", "obl"
            if not keeps_misc:
                row[XPOS] = row[MISC] = "_"
            line = "\t".join(row)
        lines.append(line)
    return "\n".join(lines)


TALK = eaf(
    tier("tx@A", timed("a1", 100, 900, "Yağdı evde."), more='PARTICIPANT="Ana"'),
    tier("wd@A", ref("a2", "a1", "Yağdı"), ref("a3", "a1", "evde", "a2"), kind="parts", parent="tx@A"),
    tier("ge@A", ref("a4", "a2", "rain-PST"), ref("a5", "a3", "house-LOC"), kind="assoc", parent="wd@A"),
    tier("ps@A", ref("a6", "a2", "v"), kind="assoc", parent="wd@A"),
    tier("gesture", timed("a7", 200, 400, "points")),
    tier("tx@B", timed("a8", 800, 1500, "Geldim evden"), more='PARTICIPANT="Ben"'),
    tier("wd@B", ref("a9", "a8", "Geldim"), ref("a10", "a8", "evdän", "a9"), kind="parts", parent="tx@B"),
)


@pytest.fixture
def loop(cli, folder):
    """Runs the recipe of the manual. `between` may edit the files once the tagger has run."""

    def run(original=None, *, keeps_misc=True, between=None, status=0, sides=("talk.eaf", "tagged.conllu")):
        if original is None:
            Path("talk.eaf").write_text(TALK, "utf-8")
        else:
            shutil.copyfile(original, "talk.eaf")
        cli("convert", "talk.eaf", "-o", "talk.conllu", "--force")
        Path("tagged.conllu").write_text(
            tag(Path("talk.conllu").read_text("utf-8"), keeps_misc=keeps_misc), "utf-8"
        )
        for name, old, new in between or ():
            text = Path(name).read_text("utf-8")
            assert old in text
            Path(name).write_text(text.replace(old, new, 1), "utf-8")
        return cli("merge", "--base", "talk.conllu", *sides, "-o", "tagged.eaf", "--force", status=status).err

    return run


def assert_untouched(*but):
    before, after = tiers("talk.eaf"), tiers("tagged.eaf")
    assert {name: after[name] for name in before if name not in but} == {
        name: found for name, found in before.items() if name not in but
    }


@pytest.mark.parametrize("sides", [("tagged.conllu", "talk.eaf"), ("talk.eaf", "tagged.conllu")])
def test_each_speaker_gets_tiers_of_tags_and_the_rest_is_untouched(loop, sides):
    report = loop(sides=sides)
    assert_untouched()
    after = tiers("tagged.eaf")
    assert after["upos@A"] == [("VERB", "Yağdı"), ("NOUN", "evde")]
    assert after["lemma@B"] == [("geldim", "Geldim"), ("evdän", "evdän")]
    assert after["Case@B"] == [("Nom", "evdän")]
    assert len(etree.parse("tagged.eaf").findall(".//CROSS_REF_LINK")) == 2
    assert "`.` is no word of the other document" in report


def test_the_tags_and_the_tree_are_in_the_next_export(loop, cli):
    loop()
    again = cli("convert", "tagged.eaf", "--to", "conllu").out
    assert cells(again, FORM, UPOS, XPOS, FEATS, HEAD, DEPREL) == [
        "Yağdı VERB v _ 0 root",
        "evde NOUN _ Case=Nom 1 obl",
        ". _ _ _ _ _",
        "Geldim VERB _ _ 0 root",
        "evdän NOUN _ Case=Nom 1 obl",
    ]


def test_a_second_round_corrects_the_first_and_adds_no_tier(loop):
    loop()
    shutil.copy("tagged.eaf", "first.eaf")
    edits = [
        ("tagged.conllu", "VERB\tv\t_\t0\troot", "ADV\tv\t_\t2\tadvmod"),
        ("tagged.conllu", "NOUN\t_\tCase=Nom\t1\tobl", "VERB\t_\t_\t0\troot"),
    ]
    loop("first.eaf", between=edits)
    after = tiers("tagged.eaf")
    assert set(after) == set(tiers("first.eaf")) - {"Case@A"}
    assert after["upos@A"] == [("ADV", "Yağdı"), ("VERB", "evde")]
    [link] = [link for link in leag.load("tagged.eaf").links if link.name == "head@A"]
    assert (link.source.text, link.target.text, [*link.attributes.values()]) == ("Yağdı", "evde", ["advmod"])


def test_a_tagger_that_empties_cells_costs_no_gloss(loop):
    loop(keeps_misc=False)
    assert_untouched()


def test_a_changed_cell_goes_to_the_tier_that_it_came_from(loop):
    loop(between=[("tagged.conllu", "NOUN\t_\t", "NOUN\tn\t")])
    assert_untouched("ps@A")
    assert tiers("tagged.eaf")["ps@A"] == [("v", "Yağdı"), ("n", "evde")]


def test_what_was_done_in_elan_meanwhile_stays(loop):
    report = loop(between=[("talk.eaf", "house-LOC", "home-LOC"), ("talk.eaf", ">evdän<", ">evden<")])
    assert_untouched()
    assert tiers("tagged.eaf")["upos@B"] == [("VERB", "Geldim")]
    assert "(and 1 more like it)" in report


def test_a_value_that_both_have_changed_is_a_conflict(loop):
    report = loop(between=[("talk.eaf", ">v<", ">vi<"), ("tagged.conllu", "\tv\t", "\tvt\t")], status=1)
    assert re.search(r'ps@A of wd@A "Yağdı": talk.eaf:\d+ has "vi", and tagged.conllu:4 has "vt"', report)
    assert not Path("tagged.eaf").exists()


def test_an_export_of_another_file_is_refused(loop):
    loop()
    other = leag.loads("[w}quite{w] [w}different{w]")
    with pytest.raises(leag.LeagError, match="different-texts"):
        leag.merge([leag.load("tagged.conllu"), other], base=leag.load("talk.conllu"))


@pytest.mark.parametrize(
    ("name", "tier_of_tags", "words"),
    [
        ("turkish.eaf", "upos", 60),
        ("buddhism.eaf", "upos", 215),
        ("kpv_izva20140404IgusevJA-fragment.eaf", "upos@JAI-M-1939", 275),
        ("elan5.eaf", "upos@HHAK", 1941),
    ],
)
def test_a_real_interlinear_file_keeps_all_that_it_had(loop, shared, name, tier_of_tags, words):
    [original] = (shared / "corpora/eaf").rglob(name)
    loop(original)
    before, after = tiers("talk.eaf"), tiers("tagged.eaf")
    assert [tier for tier, found in before.items() if Counter(found) - Counter(after[tier])] == []
    assert len(after[tier_of_tags]) == words
    # Each lemma that the stand-in made is its word in small letters, so it shows where it has landed.
    if tier_of_tags.replace("upos", "lemma") not in before:
        lemmas = after[tier_of_tags.replace("upos", "lemma")]
        assert [pair for pair in lemmas if pair[0] != normalize("NFC", pair[1]).strip().lower()] == []
