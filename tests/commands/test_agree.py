"""`leag agree`. Its figures are judged by scikit-learn, statsmodels and NLTK."""

import json
import math
import random
import warnings
from itertools import combinations
from statistics import fmean

import pytest
from elan_files import INTERLINEAR, eaf, tier, timed
from random_documents import random_document

import leag

approx = pytest.approx


def tagged(tags):
    """A word for each tag. None is a word with no tag, and False is text that is not marked as a word."""
    document = leag.Document(" ".join(f"w{number:03}" for number in range(len(tags))))
    for number, tag in enumerate(tags):
        if tag is not False:
            document.add("w", 5 * number, 5 * number + 4, attributes={"pos": tag} if tag else {})
    return document


def by_key(rows):
    return {(row["name"], row["attribute"]): row for row in rows}


def agree(*sources, **options):
    return by_key(
        leag.agree([leag.loads(one) if isinstance(one, str) else one for one in sources], **options)
    )


def random_tags(seed, annotators):
    chance = random.Random(seed)
    truth = chance.choices("NVA", [5, 3, 1], k=chance.randint(15, 60))
    slips = ["N", "V", "A", "X", None, False]
    return [
        [tag if chance.random() < 0.7 else chance.choice(slips) for tag in truth] for _ in range(annotators)
    ]


def nltk_alpha(items):
    from nltk.metrics.agreement import AnnotationTask

    data = [(who, number, tag) for number, tags in enumerate(items) for who, tag in enumerate(tags) if tag]
    return AnnotationTask(data).alpha()


def outside_kappa(items):
    from sklearn.metrics import cohen_kappa_score
    from statsmodels.stats.inter_rater import aggregate_raters, fleiss_kappa

    if len(items[0]) == 2:
        return cohen_kappa_score(*zip(*items, strict=True))
    return fleiss_kappa(aggregate_raters(items)[0])


@pytest.mark.parametrize("annotators", [2, 3, 5])
def test_figures_are_those_of_other_libraries(annotators):
    from sklearn.metrics import accuracy_score, f1_score

    for seed in range(8):
        tags = random_tags(seed, annotators)
        shared = [item for item in zip(*tags, strict=True) if False not in item]
        rows = agree(*map(tagged, tags))
        marked = [[tag is not False for tag in own] for own in tags]
        assert rows["w", None]["f1"] == approx(fmean(f1_score(*pair) for pair in combinations(marked, 2)))
        assert rows["w", None]["items"] == sum(map(any, zip(*marked, strict=True)))

        row, filled = rows["w", "pos"], [[tag or "none" for tag in item] for item in shared]
        assert row["items"] == rows["w", None]["shared"] == len(shared)
        pairs = combinations(zip(*filled, strict=True), 2)
        assert row["observed"] == approx(fmean(accuracy_score(*pair) for pair in pairs))
        assert (row["kappa"], row["alpha"]) == approx((outside_kappa(filled), nltk_alpha(filled)))

        row = agree(*map(tagged, tags), skip_missing=True)["w", "pos"]
        complete = [item for item in shared if None not in item]
        assert (row["items"], row["missing"]) == (len(complete), len(shared) - len(complete))
        assert (row["kappa"], row["alpha"]) == approx((outside_kappa(complete), nltk_alpha(shared)))


@pytest.mark.parametrize("annotators", [2, 3])
def test_a_figure_that_is_undefined_is_null(annotators):
    row = agree(*[tagged("NNN")] * annotators)["w", "pos"]
    assert (row["observed"], row["kappa"], row["alpha"]) == (1, None, None)
    with warnings.catch_warnings(action="ignore"):
        assert math.isnan(outside_kappa([["N"] * annotators] * 3))
    rows = agree(tagged(["N", False]), *[tagged([False, "V"])] * (annotators - 1))
    assert [rows["w", "pos"][key] for key in ("items", "observed", "kappa", "alpha")] == [0, None, None, None]


def test_the_command_shows_counts_and_confusions(cli):
    leag.dump(tagged(["N", "N", "V", "V", "V", None]), "ana.leag")
    leag.dump(tagged(["V", "V", "N", "V", False, "N"]), "ben.folia.xml")
    rows = json.loads(cli("agree", "ana.leag", "ben.folia.xml", "--format", "json").out)
    assert rows == leag.agree(["ana.leag", "ben.folia.xml"])
    words, tags = rows
    assert (words["marked"], words["unmatched"]) == ({"ana": 6, "ben": 5}, {"ana": 1, "ben": 0})
    assert [tags[key] for key in ("items", "agreed", "missing", "left_out")] == [5, 1, 1, 1]
    assert tags["confusions"][0] == {"values": ["N", "V"], "count": 2}
    text = cli("agree", "ana.leag", "ben.folia.xml").out
    assert ["w", "range", "6", "5", "5", "0.909"] in [line.split() for line in text.splitlines()]
    assert "N / V (2), (none) / N (1), V / N (1)" in text
    assert "left out of the figures for attributes" in text


@pytest.mark.parametrize(("overlap", "f1"), [(1, 0), (0.6, 0), (0.5, 0.5), (0, 1)])
def test_ranges_match_by_a_stated_overlap(overlap, f1):
    assert agree("[e}abcd{e] [e}efgh{e]", "[e}ab{e]cd efg[e}h{e]", overlap=overlap)["e", None]["f1"] == f1


def test_a_match_does_not_depend_on_the_values():
    rows = agree("[e, t = X}abcdef{e]", "[e, t = Y}abcd{e][e, t = X}ef{e]", overlap=0.1)
    assert rows["e", "t"]["observed"] == 0


def test_names_that_are_confused_are_listed():
    rows = agree("[per}Ann{per] [org}Ely{org]", "[per}Ann{per] [loc}Ely{loc]")
    assert rows["org", None]["confusions"] == [{"values": ["org", "loc"], "count": 1}]
    assert (rows["org", None]["f1"], rows["per", None]["f1"]) == (0, 1)


def test_texts_may_differ():
    first = "[w, p = D}teh{w] [w, p = N}cat{w] [w, p = V}ran{w] [w, p = A}off{w]"
    second = "[w, p = I}Oh{w] [w, p = D}teh{w] [w, p = N}cats{w] [w, p = V}flew{w] [w, p = A}off{w]"
    rows = agree(first, second)
    assert (rows["w", None]["shared"], rows["w", "p"]["observed"]) == (4, 1)


def test_gestures_match_by_time_and_their_labels_are_compared(cli, folder):
    def write(name, *gestures):
        annotations = [timed(f"a{number}", *one) for number, one in enumerate(gestures)]
        (folder / name).write_text(eaf(tier("hands", *annotations)))

    write("a.eaf", (0, 1000, "point"), (2000, 3000, "wave"), (4000, 5000, "point"))
    write("b.eaf", (50, 1000, "point"), (2000, 2900, "beat"), (8000, 9000, "point"))
    assert "--overlap 0.6" in cli("agree", "a.eaf", "b.eaf").out
    rows = by_key(leag.agree(["a.eaf", "b.eaf"], overlap=0.6))
    assert (rows["hands", None]["f1"], rows["hands", None]["matched_by"]) == (approx(2 / 3), ["time"])
    assert rows["hands", "text"]["confusions"] == [{"values": ["wave", "beat"], "count": 1}]


def test_words_match_within_their_turns_in_whatever_order_those_stand():
    def turn(who, start):
        return f"[{who}, start = {start}, end = 900}}[w in {who}, by = {who}}}yes{{w] {who}{{{who}]\n"

    rows = agree(turn("A", 0) + turn("B", 10), turn("B", 0) + turn("A", 10))
    assert (rows["w", None]["f1"], rows["w", "by"]["observed"]) == (1, 1)


def test_morphemes_match_whether_or_not_they_are_in_the_text():
    first = "[w}[m in w, g = walk}walk{m][m in w, g = PST}ed{m]{w]"
    second = "[w}walked[m:Att in w ; [m, g = go}walk{m] [m, g = PST}-ed{m]]{w]"
    rows = agree(first, second)
    assert rows["m", None]["f1"] == 0.5
    assert rows["m", "g"]["confusions"] == [{"values": ["walk", "go"], "count": 1}]


def test_links_match_by_their_ends():
    def parsed(*links):
        document = tagged("NVN")
        for source, target, label in links:
            words = document.elements
            document.add_link("dep", words[source], words[target], attributes={"rel": label})
        return document

    rows = agree(parsed((0, 1, "subj"), (2, 1, "obj")), parsed((0, 1, "obj"), (2, 0, "obj")))
    assert (rows["dep", None]["f1"], rows["dep", "rel"]["observed"]) == (0.5, 0)


def test_a_document_agrees_with_itself_in_any_format(cli, folder):
    (folder / "a.eaf").write_text(INTERLINEAR, "utf-8")
    cli("convert", "a.eaf", "-o", "b.folia.xml")
    cli("convert", "a.eaf", "-o", "c.hdr")
    found = leag.agree(["a.eaf", "b.folia.xml", "c.hdr"])
    assert ("morph", "gloss") in by_key(found)
    for seed in range(150):
        document = random_document(seed)
        found += leag.agree([document, leag.loads(leag.dumps(document))])
    assert {row.get("f1", row.get("observed")) for row in found} == {1}


def test_folders_are_pooled_and_a_file_without_a_partner_is_named(cli, folder):
    tags = random_tags(1, 2)
    for name, own, ending in zip(("ana", "ben"), tags, ("leag", "folia.xml"), strict=True):
        (folder / name / "more").mkdir(parents=True)
        leag.dump(tagged(own[:10]), folder / name / f"one.{ending}")
        leag.dump(tagged(own[10:]), folder / name / "more" / f"one.{ending}")
    leag.dump(tagged("N"), "ana/alone.leag")
    result = cli("agree", "ana", "ben", "--format", "json", "--jobs", "2")
    assert "alone.leag: warning[unmatched-file]" in result.err
    assert json.loads(result.out)[1] == agree(*map(tagged, tags))["w", "pos"]
    with pytest.warns(leag.LeagWarning, match="alone"):
        assert leag.agree(["ana", "ben"]) == json.loads(result.out)
    (folder / "ana" / "one.leag").write_text("[w}open")
    assert "1 could not be read" in cli("agree", "ana", "ben", status=1).err


def test_unrelated_texts_get_a_warning_and_no_matches(cli, folder):
    for name, stem in (("a", "harbour"), ("b", "kestilm")):
        (folder / f"{name}.leag").write_text(" ".join(f"[w}}{stem}{number}{{w]" for number in range(300)))
    result = cli("agree", "a.leag", "b.leag", "--format", "json")
    assert "unrelated-texts" in result.err
    assert json.loads(result.out)[0]["f1"] == 0


@pytest.mark.parametrize("call", ["a.leag", "a.leag .", "a.leag none.leag", "a.leag a.leag --overlap 60"])
def test_a_wrong_call_is_refused(cli, folder, call):
    (folder / "a.leag").write_text("a")
    assert cli("agree", *call.split(), status=2).out == ""
