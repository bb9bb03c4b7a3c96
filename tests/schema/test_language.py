"""The .seag language: its mistakes, their fixes, and `leag fmt`."""

import pickle
import random
from pathlib import Path

import pytest
from schema.laws import check_accepted_schema

import leag
from leag.base.diagnostics import Source, apply_edits
from leag.schema.language.compiler import read_schema
from leag.schema.language.syntax import Value

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def read(text):
    return read_schema(Source("s.seag", text))


# The range of the diagnostic stands between « and ».
@pytest.mark.parametrize(
    ("text", "code", "words", "fixed"),
    [
        ("root = a, b «|» c", "invalid-rule", "cannot be mixed", "root = (a, b) | c"),
        ("root = a «b»", "invalid-rule", "is missing before `b`", "root = a, b"),
        ("root = «(»a, b", "invalid-rule", "never closed", "root = (a, b)"),
        ("root = a«)»", "invalid-rule", "closes nothing", "root = a"),
        ("root = a «|»", "invalid-rule", "needs a name", "root = a"),
        ("root = a*«?»", "invalid-rule", "cannot follow each other", None),
        ("root «=»", "invalid-rule", "needs a model", None),
        ("root «a»", "invalid-rule", "`=` is missing", None),
        ("root = a\n«a»", "invalid-rule", "needs `=` and a model", None),
        ("root = a\n«| b»", "invalid-rule", "is indented", "root = a\n  | b"),
        ("root = a\n  «a = b»", "invalid-rule", "starts at the margin", "root = a\na = b"),
        ("root = a«:»att", "invalid-rule", "Did you mean `:Att`?", "root = a:Att"),
        ("root = a«#»Red", "invalid-rule", "names no colours", None),
        ("root = «[»a-z]+", "invalid-rule", "a pattern is written as", None),
        ("«[»s}a{s]", "invalid-rule", "looks like a document", None),
        ("root = «'»a", "invalid-rule", "not closed", None),
        ("root = «‘»a’", "invalid-rule", "typographic", None),
        ("root = «'\\u{D800}'»", "invalid-rule", "not a Unicode character", None),
        ("root = a, «'b'»", "invalid-rule", "the whole text", None),
        ("root = «/a/»+", "invalid-rule", "not repeated", None),
        ("root = a\nAtt of a = «'x'»", "invalid-rule", "values go in a rule", None),
        ("root = a\nAtt of «root» = b", "invalid-rule", "a document has no attributes", None),
        ("root = tiled (a | «text»)", "invalid-rule", "`tiled` forbids", None),
        ("root = «root»", "invalid-rule", "keyword", 'root = "root"'),
        ('root = "text"\n«text» = a', "invalid-rule", "keyword", 'root = "text"\n"text" = a'),
        (
            "root = a & L:LinkTo\n«L» -> a",
            "invalid-rule",
            "follows a link",
            "root = a & L:LinkTo\nL:LinkTo -> a",
        ),
        ("root = a & L:LinkTo\nL:LinkTo -> «a+»", "invalid-rule", "ends in one element", None),
        ("root = «/a[b/»", "invalid-pattern", "unterminated character set", None),
        ("root = «/(a{1000}){1000}/»", "invalid-pattern", "more than 100,000 repeats", None),
        ("root = a\na = b\n«a» = c", "duplicate-rule", "already", None),
        ("«Poem» = Line+", "missing-root", "needs a rule `root", "root = Poem+\n\nPoem = Line+"),
        ("«Root» = Line+", "missing-root", "Did you mean `root`?", "root = Line+"),
        ("«»", "missing-root", "needs a rule `root", None),
        ("root = Line\n«Lien» = w", "unused-rule", "Did you mean `Line`?", "root = Line\nLine = w"),
        ("root = n:Att\n«n» = 'x'", "unused-rule", "Did you mean `n:Att`?", "root = n:Att\nn:Att = 'x'"),
        (
            "root = AC & L:LinkTo\nL:LinkTo -> «CA»",
            "unknown-name",
            "`AC`?",
            "root = AC & L:LinkTo\nL:LinkTo -> AC",
        ),
        ("root = NP\nNP = Det, «NP»", "endless-rule", "without end", None),
        ("root = a*, b?, «a»*", "ambiguous-model", "the sequence `a` matches", None),
        ("root = (a, b, c) | («a», b, c?)", "ambiguous-model", "the sequence `a, b, c` matches", None),
    ],
)
def test_one_mistake_gives_one_diagnostic(text, code, words, fixed):
    plain = text.replace("«", "").replace("»", "")
    (found,) = read(plain).diagnostics
    assert (found.code, found.start, found.end) == (code, text.index("«"), text.index("»") - 1)
    assert words in found.message
    assert (found.fix and apply_edits(plain, found.fix.edits)) == fixed
    assert not fixed or read(fixed).diagnostics == []


def test_reading_goes_on_after_a_mistake_and_keeps_every_range():
    text = "root = (A,\nAtt of A = kind & \"a b\"?\n// note\nkind:Att = 'x'\n\n  | /y/ // why\nB = = C"
    reading = read(text)
    assert [found.line for found in reading.diagnostics] == [1, 7]
    assert [(text[name.start : name.end], str(name.label)) for name in reading.names()] == [
        ("root", "root"),
        ("A", "A"),
        ("A", "A"),
        ("kind", "kind:Att"),
        ('"a b"', '"a b":Att'),
        ("kind:Att", "kind:Att"),
        ("B", "B"),
        ("C", "C"),
    ]
    values = [leaf for rule in reading.syntax for leaf in rule.leaves if isinstance(leaf, Value)]
    assert [text[value.start : value.end] for value in values] == ["'x'", "/y/"]


def test_no_source_makes_reading_raise_and_what_is_accepted_survives_formatting():
    pieces = [
        "root = ",
        "\na = ",
        "\nAtt of a = ",
        "\nb:Att = ",
        "\nL:LinkTo -> ",
        "a",
        "b",
        "b:Att",
        "L:LinkTo",
    ]
    pieces += [
        *",|&?*+()",
        " ",
        "\n ",
        "\n",
        "'v'",
        "/x/",
        "// c\n",
        '"a"',
        "text",
        "tiled ",
        "root",
        "Att",
        "of",
    ]
    pieces += [*"\"'/\\:=#é\u00a0\u2028\x0c", "->"]
    examples = [path.read_text("utf-8") for path in sorted(EXAMPLES.glob("*.seag"))]
    formatted = 0
    for seed in range(300):
        chance = random.Random(seed)
        text = chance.choice(["", "root = a", *examples])
        for _ in range(chance.randint(1, 8 if len(text) < 9 else 2)):
            at = chance.randint(0, len(text))
            text = text[:at] + chance.choice(pieces) + text[at + chance.randint(0, 2) :]
        reading = read(text)
        assert all(0 <= found.start <= found.end <= len(text) for found in reading.diagnostics), text
        if not any(found.severity == "error" for found in reading.diagnostics):
            formatted += 1
            check_accepted_schema(text, seed)
    assert formatted > 20


def test_fmt(cli, folder):
    messy = '\r\n\r\nroot=( "A"|"text" ) +   // top  \r\n\r\n\r\n'
    messy += "Att  of A=k ?&\r\n\t\t(x,\r\n y\r\n )\r\nk :Att='\\u{61}'"
    (folder / "S.SEAG").write_bytes(messy.encode("utf-16"))
    cli("fmt", "--check", "S.SEAG", status=1)
    cli("fmt", "S.SEAG")
    assert (folder / "S.SEAG").read_bytes().decode("utf-16") == (
        "root = (A | \"text\")+ // top\r\n\r\nAtt of A = k? &\r\n  (x,\r\n    y\r\n  )\r\nk:Att = 'a'\r\n"
    )
    cli("fmt", "--check", "S.SEAG")


def test_fmt_leaves_a_faulty_schema_and_check_mends_it(cli, folder):
    (folder / "s.seag").write_text("root=a\n| b\n")
    assert "invalid-rule" in cli("fmt", "s.seag", status=1).err
    assert (folder / "s.seag").read_text() == "root=a\n| b\n"
    cli("check", "--fix", "s.seag")
    assert (folder / "s.seag").read_text() == "root=a\n  | b\n"


def test_keywords_and_any_script_can_be_names():
    schema = leag.loads_schema(
        'root = "text" | "root" | "tiled" | Att | of | in | 語 | cafe\u0301 | "a b" | text:Att\n'
        'Att = of\nAtt of of = root:Att?\n"a b" = tiled Att'
    )
    for name in ("text", "root", "tiled", "of", '"in"', "語", "café"):
        assert schema.check(leag.loads(f"[{name}}}x{{{name}]")) == []
    assert schema.attributes("of") == ("root",)


@pytest.mark.parametrize("level", ["(b, ", "(b | ", "(b* & "])
def test_a_model_nests_as_deep_as_a_document_may(level):
    schema = leag.loads_schema("root = " + level * 1000 + "a" + ")?" * 1000)
    assert schema.check(leag.loads("")) == []
    assert schema.check(leag.loads("[c}x{c]"))[0].code == "unexpected-element"
    assert schema.allowed(leag.loads("x"), 0)[0].elements[0] == "b"
    (found,) = read("root = " + level * 3000 + "a" + ")?" * 3000).diagnostics
    assert (found.code, found.start) == ("too-deep", len("root = " + level * 1000))


def test_a_schema_can_go_to_another_process():
    schema = pickle.loads(pickle.dumps(leag.loads_schema("root = a")))
    assert [found.code for found in schema.check(leag.loads("[b}x{b]"))] == ["unexpected-element"]


def test_a_faulty_schema_raises():
    with pytest.raises(leag.LeagError, match="never closed"):
        leag.loads_schema("root = (a")
