"""One mistake gives one diagnostic. In each source, « and » stand round the range that it must mark."""

import json
import re

import pytest
from conformance_cases import cases

# The language's own mistakes are conformance cases. These are the warnings that leag adds.
LINT = [
    ("missing-context", "[s}«[w}»x{w] y{s]", "[s}[w in s}x{w] y{s]"),
    ("similar-name", "[word}a{word] " * 3 + "«[Word}»b{Word]", "[word}a{word] " * 3 + "[word}b{word]"),
    ("similar-name", "[w, gloss = a}a{w]" * 3 + "«[w, glos = a}»a{w]", "[w, gloss = a}a{w]" * 4),
    ("unused-id", "«[a, ID = 1}»x{a]", "[a}x{a]"),
    ("unused-graft", "a«[#g>»b<#g]", "ab"),
    ("repeated-attribute", "«[a, k = 1, k = 1}»x{a]", "[a, k = 1}x{a]"),
    ("end-before-start", '«[a, start = "0:00:02", end = 900}»x{a]', '[a, start = 900, end = "0:00:02"}x{a]'),
]
CASES = LINT + [
    (case.get("error") or case["warning"], case["source"], case.get("fixed"))
    for case in cases("mistakes").values()
]


def findings(cli, source):
    return json.loads(cli("check", "-", "--format", "json", stdin=source, status=None).out)


@pytest.mark.parametrize(("code", "marked", "mended"), CASES)
def test_one_mistake(cli, folder, code, marked, mended):
    source = re.sub("[«»]", "", marked)
    [found] = findings(cli, source)
    assert (found["code"], found["column"], found["end_column"]) == (
        code,
        marked.index("«") + 1,
        marked.index("»"),
    )
    (folder / "a.leag").write_text(source, "utf-8")
    cli("check", "a.leag", "--unsafe-fixes", "--strict", status=0 if mended else 1)
    assert (folder / "a.leag").read_text("utf-8") == (mended or source)


def test_one_run_closes_everything_that_is_open_at_the_end(cli, folder):
    (folder / "a.leag").write_text("".join(f"[c#g{n}}}a" for n in range(40)))
    cli("check", "a.leag", "--unsafe-fixes", "--strict")


def test_later_mistakes_are_still_found(cli):
    source = "[s}[w in z}a{w]{s]\n[s, k}b{s]\n[s}😀[w in s}c{s]"
    assert [(f["line"], f["column"], f["code"]) for f in findings(cli, source)] == [
        (1, 4, "unknown-context"),
        (2, 1, "invalid-tag"),
        (3, 5, "unclosed-element"),
    ]


def test_two_chains_of_one_name_that_cross_get_a_graft_proposed(cli, folder):
    (folder / "a.leag").write_text(
        "[T}[C in T}[E in C}the man who sold [C in T}[E in C}the boat{E in C]{C in T] we hired{E in C] left. "
        "[E in C}It{E in C]{C in T] sank.{T]"
    )
    assert "graft" in cli("check", "a.leag", status=1).out
    cli("check", "a.leag", "--fix", "--strict")
    assert cli("text", "a.leag").out == "the man who sold the boat we hired left. It sank."


@pytest.mark.parametrize(
    "source",
    ["[NP}a{NP] [NP}a{NP] [NP}a{NP] [VP}b{VP]", "[Speaker1}a{Speaker1] " * 3 + "[Speaker2}b{Speaker2]"],
)
def test_names_that_are_meant_to_differ_get_no_warning(cli, source):
    assert findings(cli, source) == []


@pytest.mark.parametrize(
    "source", ["[s}a", "[NP}a{VP]", "[w}a{w] [Note in w ; x]", "[Ana}a{Ana] [Note in Anna ; x]"]
)
def test_fix_leaves_guesses_alone(cli, folder, source):
    (folder / "a.leag").write_text(source)
    cli("check", "a.leag", "--fix", status=1)
    assert (folder / "a.leag").read_text() == source


def test_rendering(cli):
    assert cli("check", "-", stdin="[Line}東京 a{Lien]", status=1).out == (
        "<stdin>:1:11: error[mismatched-tags]: `[Line}` is closed by `{Lien]`. Did you mean `{Line]`?\n"
        "1 | [Line}東京 a{Lien]\n"
        "  | ------ `Line` opens here\n"
        "  |             ^^^^^^\n"
        "  = fix: write `{Line]`\n\n"
    )


def test_a_long_line_is_cut_round_the_mistake(cli):
    _, excerpt, marks, *_ = cli("check", "-", stdin="a" * 900 + "{w]" + "b" * 900, status=1).out.split("\n")
    assert len(excerpt) <= 110
    assert excerpt[marks.index("^") :].startswith("{w]b")


@pytest.mark.parametrize(("opening", "closing"), [("[n in n}a", "{n]"), ("[n:Att ; a", "]")])
def test_nesting(cli, opening, closing):
    def nested(depth):
        return "[n}a" + opening * depth + closing * depth + "{n]"

    assert findings(cli, nested(500)) == []
    assert [found["code"] for found in findings(cli, nested(1500))] == ["too-deep"]
