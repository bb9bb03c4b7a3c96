"""What each form of the language means, as the edges of its graph."""

import json

import pytest

import leag


def edges(source):
    """Each edge as `label start-end`, where a position in an insert has a `'`."""
    graph = leag.loads(source).graph()
    refs = [f"{node.ref}{'' if node.chronology == 'text' else chr(39)}" for node in graph.nodes]
    return sorted(f"{label or 'ε'} {refs[a]}-{refs[b]}" for a, b, label in graph.edges)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("", ""),
        ("rain", "ε 0-4"),
        ("[a}x{a][b}y{b]", "a 0-1, b 1-2"),
        ("[s}x[w in s}y{w]{s]", "s:In 0-0, ε 0-1, w 1-2, s:Out 2-2"),
        ("[a}x[b#g}y{a]z{b#g]", "a 0-2, ε 2-3, ε 0-1, b 1-3"),
        ("[w, k = vv}x{w]", "w:In 0-0, w:Att:In 0-0', k:Att 0'-2', w:Att:Out 2'-0, ε 0-1, w:Out 1-1"),
        ("x[N:Att ; hi]", "ε 0-1, N:Att:In 1-0', ε 0'-2', N:Att:Out 2'-1"),
        ("[N:Att ; ]", "N:Att:In 0-0', N:Att:Out 0'-0"),
        (
            "[a}x[in a, ID = 1]y{a][b}[L:LinkTo in b, ID = -> 1]z{b]",
            "a:In 0-0, ε 0-1, ε 1-2, a:Out 2-2, b:In 2-2, L:LinkTo 2-1, ε 2-3, b:Out 3-3",
        ),
        ("[a, ID = 1}x{a, ID = 2]y[Q ; ID = 1 -> 2]", "a 0-1, ε 1-2, Q:Att:In 2-0, Q:Att:Out 1-2"),
        (
            "[a}[b#g}[c in a, b#g}x{c]{b]{a]",
            "a:In 0-0, a:Out 1-1, b:In 0-0, b:Out 1-1, c 0-1, ε 0-0, ε 0-0, ε 1-1, ε 1-1",
        ),
        (
            "[s}[w in s}x[N in s ; ]y{w]{s]",
            "s:In 0-0, w 0-2, ε 0-1, N:Att:In 1-0', N:Att:Out 0'-1, ε 1-2, s:Out 2-2",
        ),
    ],
)
def test_edges(source, expected):
    assert edges(source) == sorted(filter(None, expected.split(", ")))


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ("[s}[w in s}x{w]{s]", "[s}[w in s}x{w in s]{s]"),
        ("[s}a[c#r in s}x{c#r]{s]", "[s}a[#r over s>[c in #r}x{c in #r]<#r over s]{s]"),
        ("[s}a[c#r in s}x{c#r]{s]", "[s}a[#r in s>[c in #r}x{c]<#r in s]{s]"),
        ('[w, p = N, g = "a b"}x{w]', "[w}[Att of w ; [p}N{p] [g}a b{g]]x{w]"),
        ('[w, g = ""}x{w]', "[w}[w:Att of w ; [g:Att ; ]]x{w]"),
        ("[w, a = 1}x[Att of w ; [b}2{b]]{w]", "[w, a = 1, b = 2}x{w]"),
        ("[s}x[N in s ; y]{s]", "[s}x[N:Att in s ;\n y \n]{s]"),
        ("[w in s}[s}x{s]{w]", "[s}[w in s}x{w]{s]"),
        ("[s}\\\n   [w\n in s,ID=1}x{w]{s]", "[s}[w in s, ID = 1}x{w]{s]"),
        ("[a#p}x[a#q}y{a#p]z{a#q]", "[a}x[a#red}y{a]z{a#red]"),
        ("[Cafe\u0301}x{Caf\u00e9]", '["Caf\\u{E9}"}x{Caf\u00e9]'),
        ("[s}[#a over s>[#b over #a>[x in #b}t{x]<#b over #a]<#a over s]{s]", "[s}[x in s}t{x]{s]"),
    ],
)
def test_spellings_of_one_graph(short, long):
    assert leag.loads(short).graph().to_json() == leag.loads(long).graph().to_json()


@pytest.mark.parametrize(
    ("source", "text"),
    [
        *(
            (prose, prose)
            for prose in ["[sic] […] [1; 2] [in press] {breath} <unk> a < b ] [", r"\tx C:\data"]
        ),
        (r"\[a\} \\ \u{41}\u{1F600}", "[a} \\ A😀"),
        ("one\\\n   two\r\nthree\rfour\n", "onetwo\nthree\nfour"),
        ("\ufeffe\u0301\n\n", "e\u0301\n"),
        ("[a\n\nb}", "[a\n\nb}"),
    ],
)
def test_text(source, text):
    assert leag.loads(source).text == text


def test_an_insert_prefers_the_element_that_opens_unless_it_says_closing():
    first, second = leag.loads("[w}a{w][N in w ; 1][M in closing w ; 2][w}b{w]").elements
    assert [comment.name for comment in first.comments] == ["M"]
    assert [comment.name for comment in second.comments] == ["N"]


def test_inserts_follow_their_ids_and_else_their_spelling():
    def order(source):
        return [comment.text for comment in leag.loads(source).comments]

    assert order("[b:Att ; 2][a:Att ; 1]") == ["1", "2"]
    assert order("[a:Att, ID = 2 -> 3 ; 1][b:Att, ID = 1 -> 2 ; 2]") == ["2", "1"]


def test_an_element_may_lie_in_its_namesake():
    outer, inner = leag.loads("[NP}the [NP in NP}red{NP] door{NP]").elements
    assert (outer.text, inner.text, inner.fathers) == ("the red door", "red", [outer])


def test_json(cli):
    assert json.loads(cli("graph", "-", stdin="A [Bird, ID = b}wren{Bird]").out) == {
        "version": 1,
        "chronologies": {"text": "A wren"},
        "root": 0,
        "leaf": 2,
        "nodes": [
            {"chronology": "text", "ref": 0},
            {"chronology": "text", "ref": 2, "id": "b"},
            {"chronology": "text", "ref": 6},
        ],
        "edges": [{"from": 0, "to": 1, "label": None}, {"from": 1, "to": 2, "label": "Bird"}],
    }


def test_text_stays_text_in_dot(cli):
    dot = cli("graph", "-", "--format", "dot", stdin='["a\\"]; x"}&lt; \\\\N{"a\\"]; x"]').out
    assert r'[label="a\"]; x\n“&amp;lt; \\N”"' in dot
