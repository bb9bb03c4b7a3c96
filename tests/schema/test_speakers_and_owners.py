"""The rules `type of lg = …`, and names such as `tx@<speaker>`."""

import pickle

import pytest
from lxml import etree
from schema.laws import formatted

import leag
from leag.base.diagnostics import apply_edits

VERSE = """root = lg*
lg = name*
Att of lg = type?
Att of name = type
type of lg = 'quatrain' | 'tercet'
type of name = 'person'
"""
TALK = """root = tx@<speaker>*
tx@<speaker> = wd@<speaker>*
Att of tx@<speaker> = start? & end?
Att of wd@<speaker> = pos@<speaker>?
pos@<speaker>:Att = 'NOUN' | 'VERB'
"""


def found_in(folder, name, text, schema=None):
    (folder / name).write_text(text)
    return leag.check(folder / name, schema=schema and leag.loads_schema(schema))


@pytest.mark.parametrize(
    ("schema", "accepted", "refused"),
    [
        (VERSE, "[lg}[Att of lg ; [type}tercet{type]]a{lg]", "[lg}[Att of lg ; [type}person{type]]a{lg]"),
        (VERSE, "[lg}a[name in lg, type = person}b{name]{lg]", '[lg, type = ""}a{lg]'),
        ("root = N:Att\nAtt of N = k\nk of N = /a+/", "[N:Att, k = aa ; ]", "[N:Att, k = b ; ]"),
        ("root = a\nAtt of a = k\nk of a = p", "[a}[Att of a ; [k}[p in k}v{p]{k]]x{a]", "[a, k = v}x{a]"),
        ("root = a\nAtt of a = k\nk of a = text\nk:Att = 'v'", "[a, k = w}x{a]", "[a}x{a]"),
        (TALK + "tx@B = text", "[tx@B}a{tx@B]", "[tx@B}[wd@B in tx@B}a{wd@B]{tx@B]"),
        (TALK, '["tx@a b"}a{"tx@a b"] [tx@a@b}a{tx@a@b]', "[tx@}a{tx@]"),
        ('root = "tx@<speaker>"', '["tx@<speaker>"}a{"tx@<speaker>"]', "[tx@A}a{tx@A]"),
        ("root = t@A\nt@<speaker> = 'a'", "[t@A}a{t@A]", "[t@A}b{t@A]"),
        (
            "root = w@<speaker>\nAtt of w@<speaker> = p@<speaker>\np@<speaker> of w@<speaker> = 'N'",
            "[w@A, p@A = N}a{w@A]",
            "[w@A, p@A = V}a{w@A]",
        ),
        (
            "root = w@<speaker>*\nw@<speaker> = d@<speaker>:LinkTo\nd@<speaker>:LinkTo -> w@<speaker>",
            "[w@A, d@A -> 1}a{w@A] [w@A, ID = 1}b{w@A]",
            "[w@A, d@A -> 1}a{w@A] [w@B, ID = 1}b{w@B]",
        ),
        (
            "root = (w@<speaker> | x | Q:Att)*\nQ:Att -> w@<speaker>",
            "[w@A, ID = 1}a{w@A, ID = 2] [Q ; ID = 1 -> 2]",
            "[x, ID = 1}a{x, ID = 2] [Q ; ID = 1 -> 2]",
        ),
    ],
)
def test_verdicts(schema, accepted, refused):
    schema = pickle.loads(pickle.dumps(leag.loads_schema(schema)))
    assert schema.warnings == []
    assert schema.check(leag.loads(accepted)) == []
    assert len(schema.check(leag.loads(refused))) == 1
    assert schema.graph().to_dot()


@pytest.mark.parametrize(
    ("schema", "source", "message", "mended"),
    [
        (VERSE, "[lg, type = tercte}a{lg]", "expected `quatrain` or `tercet`", "[lg, type = tercet}a{lg]"),
        (VERSE, "[lg}[name in lg}a{name]{lg]", "lacks", "[lg}[name in lg, type = person}a{name]{lg]"),
        (TALK, "[xt@A}a{xt@A]", "takes `tx@<speaker>`. Did you mean `tx@A`?", "[tx@A}a{tx@A]"),
        (TALK, "[tx@A}[wd@B in tx@A}a{wd@B]{tx@A]", "takes `wd@A`", "[tx@A}[wd@A in tx@A}a{wd@A]{tx@A]"),
        (
            TALK,
            "[tx@A}a [wd@A#x}b{wd@A#x]{tx@A]",
            "belongs `in tx@A`",
            "[tx@A}a [wd@A#x in tx@A}b{wd@A#x]{tx@A]",
        ),
    ],
)
def test_messages_and_fixes(folder, schema, source, message, mended):
    (found,) = found_in(folder, "a.leag", source, schema)
    assert message in found.message
    assert apply_edits(source, found.fix.edits) == mended


@pytest.mark.parametrize(
    ("source", "code", "mended"),
    [
        ("root = tx<speaker>", "invalid-rule", "root = tx@<speaker>"),
        ("root = tx@<who>+", "invalid-rule", "root = tx@<speaker>+"),
        ("root = n@:Att<speaker>", "invalid-rule", None),
        ("root = w\natt of w = pos", "invalid-rule", "root = w\nAtt of w = pos"),
        ("root = w\nk of root = 'a'", "invalid-rule", None),
        ("root = w\nk of = 'a'", "invalid-rule", None),
        ("root = w\nk of w -> w", "invalid-rule", None),
        (VERSE + "type:Att of lg = 'a'", "duplicate-rule", None),
        (VERSE.replace("type of lg", "tpye of lg"), "unused-rule", VERSE),
        (VERSE.replace("type of name", "type of nmae"), "unused-rule", VERSE),
        (VERSE.replace("Att of name = type\n", ""), "unused-rule", None),
        (VERSE.replace("type of name", "  type of name"), "invalid-rule", VERSE),
        ("root = t@A?, t@<speaker>?", "ambiguous-model", None),
        ("root = Lnie+\nLine = w+", "unused-rule", "root = Line+\nLine = w+"),
        ("root = Srt+\nStr = w+\nAtt of Str = n", "unused-rule", "root = Str+\nStr = w+\nAtt of Str = n"),
    ],
)
def test_one_mistake_in_a_schema(folder, source, code, mended):
    (found,) = found_in(folder, "a.seag", source)
    assert found.code == code
    assert (found.fix and apply_edits(source, found.fix.edits)) == mended


def test_formatting():
    source = 'root="a b@" <speaker> :Att*\n"k"   of  "t@"<speaker>=\'v\'\n"Att" of w=text\nAtt of w="Att"\n'
    assert formatted(source) == (
        'root = "a b@"<speaker>:Att*\nk of t@<speaker> = \'v\'\n"Att" of w = text\nAtt of w = Att\n'
    )


def test_the_graph_has_each_condition_on_its_own_element():
    graph = leag.loads_schema(VERSE).graph()
    assert set(graph.values.values()) == {"'quatrain' | 'tercet'", "'person'"}
    labels = {label for *_, label in leag.loads_schema(TALK + "tx@B = x").graph().edges}
    assert {"tx@<speaker>:In", "wd@<speaker>", "tx@B:In", "x"} <= labels


def test_what_is_allowed_has_the_endings_of_the_document():
    schema, document = leag.loads_schema(TALK), leag.loads("[tx@A}ab{tx@A] [tx@B}c{tx@B] d")
    assert schema.allowed(document, 1)[0].elements == ("wd@A",)
    assert schema.allowed(document, 5)[0].elements == ("tx@A", "tx@B")
    assert schema.allowed(leag.loads("a"), 0)[0].elements == ("tx@",)
    assert schema.attributes("wd@C") == ("pos@C",)
    assert schema.values("pos@C") == ("NOUN", "VERB")
    verse = leag.loads_schema(VERSE)
    assert (verse.values("type"), verse.values("type", of="name")) == (None, ("person",))


def vocabularies(source, schema):
    root = etree.fromstring(
        leag.dumps(leag.loads(source), format="eaf", schema=leag.loads_schema(schema)).encode()
    )
    values = {
        one.get("CV_ID"): one.xpath(".//CVE_VALUE/text()") for one in root.iter("CONTROLLED_VOCABULARY")
    }
    types = {
        one.get("LINGUISTIC_TYPE_ID"): one.get("CONTROLLED_VOCABULARY_REF")
        for one in root.iter("LINGUISTIC_TYPE")
    }
    tiers = {one.get("PARENT_REF"): types[one.get("LINGUISTIC_TYPE_REF")] for one in root.iter("TIER")}
    return {parent: values[name] for parent, name in tiers.items() if name}


def test_elan_gets_the_vocabulary_of_each_tier():
    assert vocabularies("[lg, type = tercet}a [name in lg, type = person}b{name]{lg]", VERSE) == {
        "lg": ["quatrain", "tercet"],
        "name": ["person"],
    }
    turn = "[tx@A}[wd@A in tx@A, pos@A = NOUN}a{wd@A]{tx@A]\n"
    assert vocabularies(turn + turn.replace("@A", "@B"), TALK) == {
        "wd@A": ["NOUN", "VERB"],
        "wd@B": ["NOUN", "VERB"],
    }
