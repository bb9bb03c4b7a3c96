import csv
import io
import json

import pytest

SOURCE = (
    '[s, start = "0:00:01", end = 4000}[w in s, pos = DET}The{w] [e#ne in s}[w in s, pos = N}Nile{w]{e#ne] '
    "[w in s, pos = V, name = x}rose[Note in w ; [ref}Her.{ref]]{w]{s]\n"
    "[cough:Att, start = 3000, end = 3500 ; ][s, start = 3900, end = 5000}[w in s, pos = N}Rain{w]{s]"
)


def rows(cli, *options, source=SOURCE):
    return json.loads(cli("table", "-", "--format", "json", *options, stdin=source).out)


def test_csv(cli):
    assert cli("table", "-", stdin=SOURCE).out.splitlines()[:6] == [
        "file,name,layer,father,start,end,start_time,end_time,text,pos,attr.name",
        "<stdin>,s,,,0,13,1000,4000,The Nile rose,,",
        "<stdin>,w,,s,0,3,,,The,DET,",
        "<stdin>,w,,s,4,8,,,Nile,N,",
        "<stdin>,e,ne,s,4,8,,,Nile,,",
        "<stdin>,w,,s,9,13,,,rose,V,x",
    ]


@pytest.mark.parametrize(
    ("options", "texts"),
    [
        ("--name e,s", ["The Nile rose", "Nile", "Rain"]),
        ("--attr pos=N --attr pos=V", ["Nile", "rose", "Rain"]),
        ("--name w --match ^[NR]", ["Nile", "Rain"]),
        ("--name w --in e", []),
        ("--name w --overlaps e", ["Nile"]),
        ("--name e --in s", ["Nile"]),
        ("--overlaps cough", ["The Nile rose"]),
        ("--name s --overlaps s", ["The Nile rose", "Rain"]),
        ("--comments --in w", ["Her.", "Her."]),
    ],
)
def test_filters(cli, options, texts):
    assert [row["text"] for row in rows(cli, *options.split())] == texts


def test_what_is_passed_over_is_mentioned(cli):
    assert "1 more annotation" in cli("table", "-", "--name", "cough", stdin=SOURCE).err
    assert "Did you mean `pos`?" in cli("table", "-", "--attr", "pso=N", stdin=SOURCE).err


def test_a_concordance(cli):
    [row] = rows(cli, "--match", "^rose$", "--context", "5")
    assert (row["left"], row["text"], row["right"]) == ("Nile ", "rose", " Rain")


@pytest.mark.parametrize(("style", "delimiter"), [("csv", ","), ("tsv", "\t")])
def test_text_stays_text_and_no_cell_is_a_formula(cli, folder, style, delimiter):
    source = '["=a", "@k" = "+1+1", n = -5, q = "x,\\"y\\"\\u{9}\\u{D}z"} =SUM(A1)\né{"=a"]'
    cli("table", "-", "-o", f"t.{style}", stdin=source)
    text = (folder / f"t.{style}").read_bytes().decode()
    assert text.startswith("\ufefffile")
    [row] = csv.DictReader(io.StringIO(text[1:], newline=""), delimiter=delimiter)
    assert [row[key] for key in ("name", "text", "'@k", "n", "q")] == [
        "'=a",
        "' =SUM(A1)\né",
        "'+1+1",
        "-5",
        'x,"y"\t\rz',
    ]
    assert rows(cli, source=source)[0]["@k"] == "+1+1"


def test_the_columns_are_those_of_all_files(cli, folder):
    (folder / "a.leag").write_text("[w, x = 1}a{w]")
    (folder / "b.leag").write_text("[w}open")
    (folder / "c.leag").write_text("[w, y = 2}c{w]")
    result = cli("table", ".", "--jobs", "2", status=1)
    assert result.out.splitlines()[1:] == ["a.leag,w,,,0,1,,,a,1,", "c.leag,w,,,0,1,,,c,,2"]
    assert "b.leag:1:1" in result.err
