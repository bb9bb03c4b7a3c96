"""`table --inherit`, `--links` and `--raw`, and the same rows in Python."""

import csv
import io
import json

import pytest
from elan_files import eaf, ref, tier, timed

import leag


def speaker(who, start, word, stem, gloss, translation, participant):
    def below(name, parent, kind, *annotations):
        return tier(f"{name}@{who}", *annotations, kind=kind, parent=f"{parent}@{who}")

    more = f'PARTICIPANT="{participant}"' if participant else ""
    return [
        tier(f"tx@{who}", timed(f"{who}1", start, start + 900, f"{word}."), more=more),
        below("wd", "tx", "parts", ref(f"{who}2", f"{who}1", word)),
        below(
            "mb", "wd", "parts", ref(f"{who}3", f"{who}2", stem), ref(f"{who}4", f"{who}2", "-i", f"{who}3")
        ),
        below("ge", "mb", "assoc", ref(f"{who}5", f"{who}3", gloss), ref(f"{who}6", f"{who}4", "PST")),
        below("ft", "tx", "assoc", ref(f"{who}7", f"{who}1", translation)),
    ]


TALK = eaf(
    *speaker("A", 0, "luki", "luk", "see", "saw", "Ana"),
    *speaker("B", 1000, "temi", "tem", "eat", "ate", None),
)
LINKED = (
    "[s, start = 5, end = 9}[w in s, pos = N, ID = 1}[in w, ID = o]Owls{w, ID = 2] "
    "[w in s, pos = V}[in w, ID = h][dep:LinkTo in w, rel = subj, ID = -> o]hunt{w]"
    "[note in s ; Is [q ; ID = 1 -> 2] right?]{s] "
    "[w}[m:Att in w ; [m}[dep:LinkTo in m, rel = obj, ID = -> h]mouse{m] [m}PL{m]]mice{w]"
)


def rows(cli, source, *options):
    return json.loads(cli("table", "-", "--format", "json", *options, stdin=source).out)


def cells(found, *columns):
    return [tuple(row[column] for column in columns) for row in found]


def test_a_morpheme_inherits_time_speaker_and_translation(cli):
    found = rows(cli, TALK, "--name", "mb", "--inherit")
    assert cells(found, "text", "ge", "start_time", "end_time", "speaker", "translation", "wd.text") == [
        ("luk", "see", 0, 900, "Ana", "saw", "luki"),
        ("-i", "PST", 0, 900, "Ana", "saw", "luki"),
        ("tem", "eat", 1000, 1900, "B", "ate", "temi"),
        ("-i", "PST", 1000, 1900, "B", "ate", "temi"),
    ]
    assert not [column for column in found[0] if "@" in column]


def test_without_the_flag_the_columns_are_as_ever(cli):
    [first, *_] = rows(cli, TALK, "--name", "mb")
    assert list(first)[8:] == ["text", "ge@A", "ge@B"]
    assert first["start_time"] is None


def test_the_nearest_father_counts_and_a_project_names_the_roles(cli, folder):
    (folder / "leag.toml").write_text('[roles]\nwho = "speaker"\nen = "translation"\nrow = "bookkeeping"')
    source = (
        "[turn, who = Ana, en = Hi, row = 4, start = 0, end = 90}[p in turn, case = nom, n = 1}"
        "[p#2 in p, n = 2, start = 10, end = 20}[w in p#2, n = 3}a{w]{p#2] b{p]{turn]"
    )
    [row] = rows(cli, source, "--name", "w", "--inherit")
    assert cells([row], "speaker", "translation", "start_time", "n", "p.n") == [("Ana", "Hi", 10, "3", "2")]
    assert not {"turn.row", "p.case"} & row.keys()


def test_a_quote_is_filled_in(cli):
    assert cells(rows(cli, LINKED, "--name", "note", "--match", "Owls"), "text") == [("Is Owls right?",)]


def test_links_are_listed_with_both_ends(cli):
    found = rows(cli, LINKED, "--links", "--inherit")
    assert cells(
        found, "name", "rel", "source", "source_text", "target_text", "target.pos", "start_time"
    ) == [
        ("dep", "subj", "w", "hunt", "Owls", "N", 5),
        ("dep", "obj", "m", "mouse", "hunt", "V", None),
    ]
    assert "--context" in cli("table", "-", "--links", "--context", "3", status=2).err


@pytest.mark.parametrize(
    ("options", "kept"),
    [("--name w", []), ("--attr rel=obj", ["obj"]), ("--match Owl", ["subj"]), ("--in s", ["subj"])],
)
def test_links_are_filtered(cli, options, kept):
    assert [row["rel"] for row in rows(cli, LINKED, "--links", *options.split())] == kept


def test_raw_leaves_cells_as_they_are(cli):
    def read(*options):
        out = cli("table", "-", *options, stdin='[m, gloss = "=Q"}-ler{m]').out
        return cells(csv.DictReader(io.StringIO(out)), "text", "gloss")

    assert read() == [("'-ler", "'=Q")]
    assert read("--raw") == [("-ler", "=Q")]


def test_python_gives_the_rows_of_the_command(cli, folder):
    pandas = pytest.importorskip("pandas")
    (folder / "talk.eaf").write_text(TALK)
    (folder / "linked.leag").write_text(LINKED)

    def printed(*options):
        return json.loads(cli("table", "--format", "json", *options).out)

    found = leag.table(leag.load("talk.eaf"), "mb", attributes={"ge": "PST"}, inherit=True, context=2)
    assert found == printed("talk.eaf", "--name", "mb", "--attr", "ge=PST", "--inherit", "--context", "2")
    assert list(pandas.DataFrame(found).speaker) == ["Ana", "B"]
    assert leag.table(".", links=True) == printed(".", "--links") != []
    assert leag.table(["linked.leag", "talk.eaf"], comments=True) == printed(".", "--comments")
