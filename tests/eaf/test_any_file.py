"""Whatever its tiers and whichever program wrote it, an ELAN file comes back whole and with nothing added."""

import random
import warnings
from pathlib import Path

import pytest
from eaf.other_tools import HABITS
from eaf.random_elan import RESERVED, random_elan
from elan_files import eaf, ref, tier, timed
from fuzzing import targets
from lxml import etree

import leag

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def there_and_back(data):
    """Writes in.eaf and back.eaf, and returns the document."""
    Path("in.eaf").write_bytes(data)
    document = leag.load("in.eaf")
    leag.dump(leag.loads(leag.dumps(document)), "back.eaf")
    assert leag.load("back.eaf").graph() == document.graph()
    assert b'NAME="leag"' not in Path("back.eaf").read_bytes()
    return document


def test_sound_files_break_no_rule(folder):
    """Their values and names are random, so vocabularies and the choice of the text may be remarked on."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        for seed in range(25):
            there_and_back(random_elan(seed).encode())
    codes = {warning.message.diagnostic.code for warning in caught}
    assert codes <= {"not-in-vocabulary", "stale-cve-ref", "unsure-text-tier"}


@pytest.mark.parametrize("habit", HABITS)
def test_files_from_other_tools(folder, judge, habit):
    for seed in range(6):
        root = etree.fromstring(random_elan(seed).encode())
        habit(root, random.Random(seed))
        there_and_back(etree.tostring(root))
        assert judge.differences("in.eaf", "back.eaf") == [], seed
        assert judge.problems("back.eaf").keys() <= judge.problems("in.eaf").keys(), seed


@pytest.mark.parametrize("name", RESERVED)
def test_a_tier_may_have_any_name(folder, name):
    below = tier("x" if name == "version" else "version", ref("a3", "a1", "1"), kind="assoc", parent=name)
    on_top = eaf(tier(name, timed("a1", 0, 5, ""), timed("a2", 6, 9, "x")), below)
    dependent = eaf(
        tier("A", timed("a1", 0, 5, "x")), tier(name, ref("a2", "a1", "7"), kind="assoc", parent="A")
    )
    for xml in (on_top, dependent):
        document = there_and_back(xml.encode())
        assert leag.loads_schema(leag.infer(document)).check(document) == []


@pytest.mark.parametrize("kind", ["parts", "within"])
def test_tiers_nest_500_deep(folder, kind):
    def annotation(n):
        return ref(f"a{n}", f"a{n - 1}", "x") if kind == "parts" else timed(f"a{n}", 0, 9, "x")

    below = (tier(f"t{n}", annotation(n), kind=kind, parent=f"t{n - 1}") for n in range(1, 500))
    assert len(there_and_back(eaf(tier("t0", timed("a0", 0, 9, "x")), *below).encode()).elements) == 500


def test_all_words_of_one_very_long_annotation_are_placed(folder):
    words = [f"w{n}" for n in range(600)]
    values = [word if n % 9 else "missing" for n, word in enumerate(words)]
    parts = (ref(f"b{n}", "a1", value, n and f"b{n - 1}") for n, value in enumerate(values))
    xml = eaf(tier("A", timed("a1", 0, 9, " ".join(words))), tier("w", *parts, kind="parts", parent="A"))
    placed = [element.text for element in there_and_back(xml.encode()).elements[1:]]
    assert placed == [value for value in values if value != "missing"]


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).parent.glob("seeds/*.eaf")), ids=lambda path: path.stem
)
def test_a_damaged_file_is_refused_or_survives(path):
    chance, data, accepted = random.Random(0), path.read_bytes(), 0
    for _ in range(12):
        if targets.check("eaf", damaged := targets.damaged("eaf", data, chance)):
            data, accepted = damaged, accepted + 1
    assert accepted > 3


@pytest.mark.parametrize("tag", ["LICENSE", "PROPERTY"])
@pytest.mark.parametrize(
    "content", ["<a/>", " <a/>", "<a/> <b> <c/></b>\n", 'See <a href="x">the terms</a> &amp; <b/>"ask" us.']
)
def test_text_that_has_elements_in_it_comes_back_as_it_was(folder, tag, content):
    place = "first" if tag == "LICENSE" else "header"
    there_and_back(eaf(tier("A", timed("a1", 0, 5, "x")), **{place: f"<{tag}>{content}</{tag}>"}).encode())
    assert f"<{tag}>{content}</{tag}>" in Path("back.eaf").read_text(encoding="utf-8")


def test_an_element_in_the_count_of_annotations_is_kept(folder):
    header = '<PROPERTY NAME="lastUsedAnnotationId">1<a>kept</a></PROPERTY>'
    there_and_back(eaf(tier("A", timed("a1", 0, 5, "x")), header=header).encode())
    assert etree.parse("back.eaf").findtext("HEADER/a") == "kept"


def test_a_tail_is_refused_where_eaf_has_no_text(folder):
    entry = "[foreign, under = HEADER, tail = more}<a/>{foreign]"
    document = leag.loads(f"[eaf:Att, version = 3.0 ; {entry}]")
    with pytest.raises(leag.LeagError, match="`HEADER` has no text"):
        leag.dump(document, "a.eaf")
