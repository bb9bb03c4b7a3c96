"""`leag infer --loose`."""

import warnings
from itertools import permutations
from unittest import mock

import pytest
from lxml import etree
from random_documents import random_document
from schema.laws import formatted

import leag


def turn(who, words, translation=', ft@X = "it rains"'):
    tags = " ".join(f"[wd@X in tx@X{attributes}}}a{{wd@X]" for attributes in words)
    return f"[tx@X{translation}}}{tags}.{{tx@X]\n".replace("@X", f"@{who}")


WORDS = [", pos@X = NOUN, gloss@X = rain", ", pos@X = VERB, gloss@X = fall"]
FINISHED = turn("Ana", WORDS) * 2 + turn("Ben", WORDS)


def loose(source):
    return leag.infer(leag.loads(source), loose=True)


def test_one_set_of_rules_serves_all_speakers(cli):
    assert cli("infer", "--loose", "-", stdin=FINISHED).out == (
        "root = tx@<speaker>*\n\n"
        "tx@<speaker> = wd@<speaker>*\n"
        "Att of tx@<speaker> = ft@<speaker>?\n\n"
        "Att of wd@<speaker> = pos@<speaker>? & gloss@<speaker>?\n"
        "pos@<speaker>:Att = 'NOUN' | 'VERB' | ''\n"
    )


@pytest.mark.parametrize(
    ("source", "codes"),
    [
        (turn("Ana", [", pos@X = NOUN", "", ', pos@X = ""']), []),
        (turn("Ana", [], translation=""), []),
        (turn("Cem", [", gloss@X = snow"], translation=", ft@X = cold"), []),
        (turn("Cem", [", pos@X = NUON"]), ["invalid-value"]),
        (turn("Cem", [", glos@X = rain"]), ["unexpected-attribute"]),
        (turn("Cem", [", pos@Ana = NOUN"]), ["unexpected-attribute"]),
        (turn("Cem", [""]).replace("wd@", "dw@"), ["unexpected-element"]),
    ],
)
def test_work_in_progress_passes_and_slips_do_not(source, codes):
    assert [found.code for found in leag.loads_schema(loose(FINISHED)).check(leag.loads(source))] == codes


def test_an_attribute_has_its_own_values_where_elements_share_none():
    stanza = "[lg, type = tercet, n = 1, speaker = A}[name in lg, type = person, n = 1}a{name]{lg]"
    schema = loose(stanza * 4)
    assert "type of lg = 'tercet' | ''\ntype of name = 'person' | ''\n" in schema
    assert "speaker:Att" not in schema
    assert "type:Att = 'person' | 'tercet' | ''\n" in loose(stanza * 4 + stanza.replace("tercet", "person"))


def test_a_declared_tier_may_have_an_empty_turn():
    header = "[eaf:Att, version = 3.0 ; [tier, type = t}tx@A{tier][type}t{type]]"
    schema = leag.loads_schema(loose(header + "[tx@A, start = 0, end = 9}a{tx@A]"))
    assert schema.check(leag.loads("[tx@B:Att, start = 0, end = 9 ; ]")) == []


@pytest.mark.parametrize(
    "names", [["a", "b", "Att", "of"], ["a@A", "a@B", "b@A", "b c@B", "A", "a@A@B", "a@"]]
)
def test_any_document_satisfies_its_own_loose_schema(names):
    for seed in range(60):
        with mock.patch("random_documents.NAMES", names):
            document = random_document(seed)
        text = leag.infer(document, loose=True)
        schema = leag.loads_schema(text)
        assert schema.check(document) == [], text
        # Where Ben's turn holds both his words and Ana's, `wd@<speaker> | wd@Ana` is ambiguous for Ana.
        assert all(one.code == "ambiguous-model" and "@" in one.message for one in schema.warnings), text
        assert formatted(text) == text


def tiers_of(path):
    """Each tier with its parent, less the speakers."""
    tiers = etree.parse(path).iter("TIER")
    return {
        tuple(tier.get(key, "").partition("@")[:2] for key in ("TIER_ID", "PARENT_REF")) for tier in tiers
    }


@pytest.mark.parametrize("project", ["Cofan-ALDP+LingView", "langdoc+elan-fst", "neocl+speach"])
def test_one_file_of_a_project_gives_the_schema_of_the_others(shared, project):
    paths = sorted((shared / "corpora/eaf" / project).glob("*.eaf"))
    with warnings.catch_warnings(action="ignore"):
        documents = {path: leag.load(path) for path in paths}
    schemas = {path: leag.loads_schema(leag.infer(documents[path], loose=True)) for path in paths}
    tiers = {path: tiers_of(path) for path in paths}
    pairs = [(one, other) for one, other in permutations(paths, 2) if tiers[other] <= tiers[one]]
    assert pairs
    for one, other in pairs:
        assert schemas[one].check(documents[other]) == [], (one, other)
    for path, document in documents.items():
        for element in document.elements[:1]:
            document.rename(element, "x" + element.name)
            assert [found.code for found in schemas[path].check(document)] == ["unexpected-element"]
