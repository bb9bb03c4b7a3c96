"""One mistake gives one diagnostic. In each source, « and » stand round the range that it must mark."""

import json
import re

import pytest

CASES = [
    ("unclosed-element", "[s}«[w in s}»a [w in s}b{w]{s]", "[s}[w in s}a{w] [w in s}b{w]{s]"),
    ("unclosed-element", "«[s}»[w in s}a{w]\n[s}b{s]", "[s}[w in s}a{w]{s]\n[s}b{s]"),
    ("unclosed-graft", "[s}«[#g over s>»[a in #g}x{a]{s]", "[s}[#g over s>[a in #g}x{a]<#g over s]{s]"),
    ("unclosed-insert", "[s}a«[N in s ;» b{s]", "[s}a[N in s ; b]{s]"),
    ("unmatched-closing-tag", "[s}a«{w]»{s]", "[s}a{s]"),
    ("mismatched-tags", "[Line}[w in Line}a{w]«{Lien]»", "[Line}[w in Line}a{w]{Line]"),
    ("unknown-context", "[Line}«[w in Lien}»a{w]{Line]", "[Line}[w in Line}a{w]{Line]"),
    ("unknown-context", "[c#Red}«[w in c#red}»a{w]{c]", "[c#Red}[w in c#Red}a{w]{c]"),
    ("mistyped-tag", "[s}«[w in s]»a{w]{s]", "[s}[w in s}a{w]{s]"),
    ("mistyped-tag", "[s}[w in s}a«{w}»{s]", "[s}[w in s}a{w]{s]"),
    ("mistyped-tag", "[s}«w in s, p = N}»a{w]{s]", "[s}[w in s, p = N}a{w]{s]"),
    ("mistyped-tag", "[s}«[w in s]»a{s]", "[s}[w:Att in s ; ]a{s]"),
    ("mistyped-tag", "[s}«[w in s]»a{w in s}{s]", "[s}[w in s}a{w in s]{s]"),
    ("prose-as-insert", "«[made in Peru;» wool]", "\\[made in Peru; wool]"),
    ("invalid-tag", "«[w, g = big dog, p = N:pl}»a{w]", '[w, g = "big dog", p = "N:pl"}a{w]'),
    ("invalid-tag", "«[w, g = “a b”}»a{w]", '[w, g = "a b"}a{w]'),
    ("invalid-tag", "«[Speaker 1}»a{Speaker 1]", '["Speaker 1"}a{"Speaker 1"]'),
    ("invalid-tag", "[s}«[w in s; g = a}»x{w]{s]", "[s}[w in s, g = a}x{w]{s]"),
    ("invalid-tag", "[w}x«{/w]»", "[w}x{w]"),
    ("empty-element", "[s}a«[br in s}»{br]{s]", "[s}a[br:Att in s ; ]{s]"),
    ("invalid-tag", "«[w, p}»a{w]", None),
    ("invalid-escape", "«\\u{D800}»", "\\\\u{D800}"),
    ("empty-element", "«[br}»{br]a", "[br:Att ; ]a"),
    ("outside-father", "[s}[w in s}a{s]b«{w]»", None),
    ("outside-father", "[s}[c#g in s}a[m#h in #g}b{c]{s]c«{m]»", None),
    ("repeated-father", "[s}«[w in s, s}»a{w]{s]", None),
    ("self-overlap", "[c}a«[c}»[m in c}b{m]{c]d{c]", "[c}a[c#2}[m in c#2}b{m#2]{c#2]d{c]"),
    ("ambiguous-context", "[a#x}[a#y}q«[b in a}»r{b]{a#x]{a#y]", None),
    ("ambiguous-closing-tag", "[a#x}p[a#y}q«{a]»r{a]", None),
    ("invalid-attributes", "[a}«[b:Att of a ;» [k}v{k]]x{a]", "[a}[Att of a ; [k}v{k]]x{a]"),
    (
        "unknown-id",
        "[s}«[L:LinkTo in s, ID = -> kye]»a[in s, ID = key]{s]",
        "[s}[L:LinkTo in s, ID = -> key]a[in s, ID = key]{s]",
    ),
    ("duplicate-id", "[s}[in s, ID = 1]a«[in s, ID = 1]»[L:LinkTo in s, ID = -> 1]{s]", None),
    ("conflicting-ids", "[a, ID = 1}x{a, ID = 2]«[a, ID = 3}»y{a][Q ; ID = 1 -> 2]", None),
    ("invalid-link-target", "[a}x{a, ID = 1] [b}«[L:LinkTo in b, ID = -> 1]»y{b]", None),
    ("invalid-quote", "[a, ID = 1}x{a, ID = 2] «[Q ; ID = 2 -> 1]»", None),
    ("overlap-without-graft", "[a}x«[b}»y{a]z{b]", "[a}x[b#2}y{a]z{b#2]"),
    ("missing-context", "[s}«[w}»x{w] y{s]", "[s}[w in s}x{w] y{s]"),
    ("similar-name", "[word}a{word] " * 3 + "«[Word}»b{Word]", "[word}a{word] " * 3 + "[word}b{word]"),
    ("similar-name", "[w, gloss = a}a{w]" * 3 + "«[w, glos = a}»a{w]", "[w, gloss = a}a{w]" * 4),
    ("unused-id", "«[a, ID = 1}»x{a]", "[a}x{a]"),
    ("unused-graft", "a«[#g>»b<#g]", "ab"),
    ("repeated-attribute", "«[a, k = 1, k = 1}»x{a]", "[a, k = 1}x{a]"),
    ("end-before-start", '«[a, start = "0:00:02", end = 900}»x{a]', '[a, start = 900, end = "0:00:02"}x{a]'),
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
