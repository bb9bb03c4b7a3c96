"""A speaker who is added in LeAG gets the tiers of one whom the header has."""

import json

import pytest
from eaf.test_elan_loads import compiled
from elan_files import tiers

TYPES = (
    "[type}line{type] [type, stereotype = Symbolic_Subdivision}parts{type] "
    "[type, stereotype = Symbolic_Association}note{type] "
    "[type, stereotype = Symbolic_Association, vocabulary = classes}class{type] "
    "[vocabulary}classes{vocabulary] [entry, id = n}noun{entry]"
)


def header(*declared):
    """Each tier is an id and its attributes."""
    entries = " ".join(f"[tier, {attributes}}}{tier_id}{{tier]" for tier_id, attributes in declared)
    return f"[eaf:Att, version = 3.0 ; {entries} {TYPES}]"


def described(root):
    keys = ("LINGUISTIC_TYPE_REF", "PARENT_REF", "PARTICIPANT")
    return {tier.get("TIER_ID"): tuple(map(tier.get, keys)) for tier in root.iter("TIER")}


def speaker(top, word, tag, name="Ida"):
    return (
        (top, f'type = line, participant = "{name}", annotator = me'),
        (word, f'type = parts, parent = "{top}", participant = "{name}"'),
        (tag, f'type = class, parent = "{word}", participant = "{name}"'),
    )


def turn(top, word, attributes, start=0):
    inside = f'["{word}" in "{top}", {attributes}}}hus{{"{word}"]'
    return f'["{top}", start = {start}, end = {start + 9}}}{inside}{{"{top}"]'


IDA = speaker("u@Ida", "w@Ida", "c@Ida")


@pytest.mark.parametrize(
    "spellings",
    [
        ("u@{}", "w@{}", "c@{}"),
        ("{}", "w@{}", "c@{}"),
        ("{}_phrase", "{}_word", "{}_class"),
        ("{}", "{} words", "class-{}"),
    ],
    ids=" ".join,
)
def test_a_new_speaker_gets_the_types_and_a_participant(cli, judge, spellings):
    top, word, tag = (spelling.format("Jon") for spelling in spellings)
    declared = speaker(*(spelling.format("Ida") for spelling in spellings))
    root, report = compiled(cli, header(*declared) + turn(top, word, f'"{tag}" = noun'))
    found = described(root)
    assert [found[name] for name in (top, word, tag)] == [
        ("line", None, "Jon"),
        ("parts", top, "Jon"),
        ("class", word, "Jon"),
    ]
    assert (len(found), report, judge.problems("a.eaf")) == (6, "", {})
    assert root.xpath("TIER[@PARTICIPANT = 'Jon']//@CVE_REF") == ["n"]
    assert not root.xpath("TIER[@PARTICIPANT = 'Jon']/@ANNOTATOR")
    # All that is left to hint is that the source's header lacks these tiers.
    assert json.loads(root.findtext("HEADER/PROPERTY[@NAME='leag']")).keys() <= {"version", "header", "tiers"}


def test_a_known_speaker_gets_a_tier_that_only_another_has(cli):
    jon = speaker("u@J", "w@J", "c@J", name="Jon Berg")[:2]
    root, _ = compiled(cli, header(*IDA, *jon) + turn("u@J", "w@J", "c@J = noun"))
    assert described(root)["c@J"] == ("class", "w@J", "Jon Berg")


def test_labels_and_attributes_of_attributes_are_as_for_the_other_speaker(cli):
    declared = header(
        ("ref@Ida", "type = line, text = tx@Ida"),
        ("tx@Ida", "type = note, parent = ref@Ida"),
        ("ft@Ida", "type = note, parent = tx@Ida"),
        ("lit@Ida", "type = note, parent = ft@Ida"),
    )
    inside = "[tx@Jon in ref@Jon, ft@Jon = hi, lit@Jon = day}dag{tx@Jon]"
    compiled(cli, declared + "[ref@Jon, start = 0, end = 9, label = s1}" + inside + "{ref@Jon]")
    assert {name: rows for name, rows in tiers("a.eaf").items() if rows} == {
        "ref@Jon": [("s1", "0", "9")],
        "tx@Jon": [("dag", "s1")],
        "ft@Jon": [("hi", "dag")],
        "lit@Jon": [("day", "hi")],
    }


def test_a_new_attribute_gets_a_tier_for_each_speaker(cli):
    source = header(*IDA) + turn("u@Ida", "w@Ida", "tone = H") + "\n" + turn("u@Jon", "w@Jon", "tone = L", 20)
    found = described(compiled(cli, source)[0])
    assert found["tone@Ida"] == ("association", "w@Ida", "Ida")
    assert found["tone@Jon"] == ("association", "w@Jon", "Jon")


@pytest.mark.parametrize(
    ("spelling", "name", "expected"),
    [("{}@Ida", "tone", "tone@Ida"), ("{}@Ida", "tone@Ida", "tone@Ida"), ("Ida_{}", "tone", "Ida_tone")],
)
def test_a_new_tier_is_spelt_like_its_parent(cli, spelling, name, expected):
    top, word, tag = map(spelling.format, "uwc")
    root, _ = compiled(cli, header(*speaker(top, word, tag)) + turn(top, word, f"{name} = H"))
    assert described(root).keys() == {top, word, tag, expected}


@pytest.mark.parametrize(
    ("declared", "body", "name"),
    [
        ([("Ida_notes", "type = line, participant = Ida")], "[field_notes}rain{field_notes]", "field_notes"),
        (IDA, "[w@Jon}hus{w@Jon]", "w@Jon"),
        (
            [("u", "type = line"), ("ft@en", "type = note, parent = u, participant = Ida")],
            "[u, ft@de = Haus}hus{u]",
            "ft@de",
        ),
        ([("u@Ida", "type = lost, faults = dangling")], "[u@Jon}hus{u@Jon]", "u@Jon"),
    ],
    ids=["a lone namesake", "out of place", "a language", "a broken model"],
)
def test_what_only_looks_like_a_speaker_gets_an_ordinary_tier(cli, declared, body, name):
    found = described(compiled(cli, header(*declared) + body)[0])
    assert len(found) == len(declared) + 1
    assert found[name][0] in ("default-lt", "association")
    assert found[name][2] is None
