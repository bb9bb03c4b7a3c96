import random

import pytest
from random_documents import NAMES, random_document

import leag

SOURCE = (
    "[s, n = 1}[e#ne in s}[w in s, p = N, g = a}[in w, ID = 1]A{w]{e#ne] "
    "[w in s, p = V}[dep:LinkTo in w, ID = -> 1]b{w][Note in s ; hm]{s]"
)


@pytest.mark.parametrize(
    ("options", "expected", "account"),
    [
        ("--only e", "[s, n = 1}[e in s}A{e] b{s]", "p (2), w (2)"),
        ("--only #ne", "[s, n = 1}[e in s}A{e] b{s]", "dep (1)"),
        ("--only w,g", "[s, n = 1}[w in s, g = a}A{w] [w in s}b{w]{s]", "p (2)"),
        ("--without s,e,dep,Note", "[w, p = N, g = a}A{w] [w, p = V}b{w]", "s (1)"),
        ("--without w --without ne", "[s, n = 1}A b[Note in s ; hm]{s]", "dep (1)"),
    ],
)
def test_a_part_is_taken_and_the_rest_is_named(cli, options, expected, account):
    result = cli("convert", "-", "--to", "leag", *options.split(), stdin=SOURCE)
    assert leag.loads(result.out).graph() == leag.loads(expected).graph()
    assert all(part in result.err for part in ["left out", *account.split(", ")])


@pytest.mark.parametrize(
    ("options", "account"),
    [
        ("--without note", "note (1), by (1)"),
        ("--without start", "start (2)"),
        ("--only u", "note (1), by (1)"),
    ],
)
def test_times_that_go_with_their_annotation_are_not_listed(cli, options, account):
    source = "[u, start = 0, end = 9}a [note in u, start = 5, end = 7, by = Ana}b{note]{u]"
    result = cli("convert", "-", "--to", "leag", *options.split(), stdin=source)
    assert result.err == f"leag: left out {account}\n"


def test_an_element_that_is_called_end_is_listed(cli):
    result = cli("convert", "-", "--to", "leag", "--only", "u", stdin="[u}a [end in u}b{end]{u]")
    assert result.err == "leag: left out end (1)\n"


def test_grafts_of_one_colour_that_overlap_stay_apart_when_they_move_up(cli):
    source = "[p}[s in p}[x#ne in p}a[y#ne in s}b{x#ne]c{y#ne]{s]{p]"
    result = cli("convert", "-", "--to", "leag", "--without", "p,s", stdin=source)
    assert [(one.name, one.text) for one in leag.loads(result.out).elements] == [("x", "ab"), ("y", "bc")]


def test_an_unknown_name_is_refused(cli):
    result = cli("convert", "-", "--to", "leag", "--only", "Nose", stdin=SOURCE, status=2)
    assert "Did you mean `Note`?" in result.err


@pytest.mark.parametrize("option", ["--only", "--without"])
def test_any_part_is_a_sound_document_over_the_same_text(cli, option):
    taken = 0
    for seed in range(80):
        document, name = random_document(seed), random.Random(seed).choice(NAMES[:5])
        result = cli("convert", "-", "--to", "leag", option, name, stdin=leag.dumps(document), status=None)
        if "nothing called" in result.err:
            continue
        part, taken = leag.loads(result.out), taken + 1
        assert part.text == document.text
        before, after = (
            sorted((e.name, e.start, e.end) for e in d.elements if (e.name == name) == (option == "--only"))
            for d in (document, part)
        )
        assert before == after, seed
        assert option == "--only" or name not in [element.name for element in part.elements]
    assert taken > 40


def test_children_move_up_into_the_layer_of_their_father(cli):
    source = "[NP}[NP#2 in NP}[w in NP#2}a{w#2]{NP#2][w#2 in NP}b{w#2]{NP] [PP}c{PP]"
    assert (
        cli("convert", "-", "--to", "leag", "--without", "NP", stdin=source).out
        == "[w}a{w][w}b{w] [PP}c{PP]\n"
    )


@pytest.mark.parametrize(("seed", "names"), [(1037, "w,Speaker 1"), (1750, "Att,in")])
def test_a_shared_child_moves_up_once(cli, seed, names):
    part = cli(
        "convert", "-", "--to", "leag", "--without", names, stdin=leag.dumps(random_document(seed))
    ).out
    assert leag.parse(part)[1] == []
