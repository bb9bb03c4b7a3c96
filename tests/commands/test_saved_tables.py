"""LeAG with tables, and CoNLL-U, go through the commands as editors and spreadsheets save them."""

import codecs
import re
from pathlib import Path
from unicodedata import normalize

import pytest

import leag

TABLES = """[s, n = 1}Les élèves rêvent.\\
  [| w in s | pos  | m in w | gloss | ... }
   | Les    | DET
   | élèves | NOUN | élève  | pupil | num = pl, g = m
   |        |      | s      | PL
   | rêvent | VERB
  {s]
[s, n = 2}Ils partent\\
  [| w in s  | pos }
   | Ils     | PRON
   | partent | VERB
  {s]
"""
TREEBANK = (Path(__file__).resolve().parents[2] / "examples/harbour.conllu").read_text("utf-8")
SAVINGS = [
    (codecs.BOM_UTF8, "utf-8", "\r\n"),
    (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n"),
    (b"", "utf-8", "\r"),
    (b"", "cp1252", "\r\n"),
]


def in_rows(change):
    return lambda text: re.sub(r"(?m)^ *\|.*", lambda row: change(row[0]), text)


def with_tabs(row):
    return "\t".join(cell.strip() for cell in row.split("|")[1:])


def with_mixed_ends(text):
    return "".join(line + ("\r\n", "\n")[number % 2] for number, line in enumerate(text.splitlines()))


@pytest.mark.parametrize(("mark", "encoding", "line_break"), SAVINGS)
def test_a_rewritten_table_is_saved_as_it_was(cli, folder, mark, encoding, line_break):
    def saved(text):
        return mark + text.replace("\n", line_break).encode(encoding)

    named = [] if encoding.startswith("utf") else ["--encoding", encoding]
    (folder / "base.leag").write_bytes(saved(TABLES))
    (folder / "a.leag").write_bytes(saved(re.sub(r"(?<=\w) +\|", " |", TABLES).replace("PRON", "PRO")))
    (folder / "b.leag").write_bytes(saved(TABLES.replace("pupil", "child")))
    ours = TABLES.replace("PRON", "PRO")

    cli("check", "--strict", "a.leag", *named)
    assert "1 change" in cli("diff", "base.leag", "a.leag", *named, status=1).err
    cli("fmt", "a.leag", *named)
    assert (folder / "a.leag").read_bytes() == saved(ours)
    cli("merge", "--base", "base.leag", "a.leag", "b.leag", "-o", "c.leag", *named)
    assert (folder / "c.leag").read_bytes() == saved(ours.replace("pupil", "child"))
    cli("add", "a.leag", "x", "--match", "Ils", "--in", "w", "-o", "d.leag", *named)
    assert (folder / "d.leag").read_bytes() == saved(ours.replace("}Ils", "}[x in w}Ils{x]"))


@pytest.mark.parametrize(
    "change",
    [
        with_mixed_ends,
        str.rstrip,
        in_rows(str.lstrip),
        in_rows(lambda row: "\t\t" + row.lstrip()),
        in_rows(lambda row: re.sub("  +", "\t", row).replace(", ", ",\t")),
        in_rows(lambda row: row + " \t"),
        in_rows(lambda row: row + " |"),
    ],
)
def test_the_layout_that_an_editor_gives_a_table_means_nothing(cli, folder, change):
    (folder / "base.leag").write_text(TABLES, "utf-8")
    (folder / "a.leag").write_bytes(change(TABLES).encode())
    cli("check", "--strict", "a.leag")
    cli("diff", "base.leag", "a.leag")
    cli("fmt", "a.leag")
    assert leag.load("a.leag").graph() == leag.loads(TABLES).graph()


def test_a_table_is_read_with_all_its_accents_decomposed():
    words = leag.select(leag.loads(normalize("NFD", TABLES)), "w")
    assert [normalize("NFC", word.text) for word in words[:3]] == ["Les", "élèves", "rêvent"]


@pytest.mark.parametrize(
    ("change", "code", "line", "cause"),
    [
        (in_rows(lambda row: row.replace(" ", "\xa0", 2)), "lost-row", 3, "indented with a no-break space"),
        (in_rows(lambda row: re.sub(" (?= )", "\xa0", row)), "lost-row", 3, "no-break space"),
        (in_rows(with_tabs), "lost-row", 3, "as from a spreadsheet"),
        (lambda text: text.replace("   | rêvent | VERB", "rêvent\tVERB"), "lost-row", 6, "by tabs"),
        (in_rows(lambda row: row.replace("Les    | ", "Les\t")), "invalid-table", 3, "a tab does not part"),
        (
            lambda text: text.replace("l | n", "l\tn"),
            "blank-in-cell",
            4,
            "tab",
        ),
        (
            lambda text: text.replace("NOUN |", "NOUN\xa0|"),
            "blank-in-cell",
            4,
            "padded with a no-break space",
        ),
        (lambda text: text.replace("| Les ", "| Les\u3000"), "invalid-table", 3, "U+3000"),
        (
            lambda text: text.replace("| rêvent", normalize("NFD", "| rêvent")),
            "cell-not-found",
            6,
            "its accent as separate characters",
        ),
    ],
)
def test_damage_to_a_table_is_named_by_its_cause_and_mended(cli, folder, change, code, line, cause):
    (folder / "a.leag").write_text(change(TABLES), "utf-8")
    found = leag.check("a.leag")[0]
    assert (found.code, found.line) == (code, line)
    assert cause in found.message
    cli("check", "--strict", "--fix", "--unsafe-fixes", "a.leag")
    assert leag.load("a.leag").graph() == leag.loads(TABLES).graph()


def test_a_cell_that_differs_from_the_text_in_a_space_says_so(folder):
    (folder / "a.leag").write_text(
        "[s}10\xa0000 nets\\\n  [| w in s }\n   | 10 000\n   | nets\n  {s]", "utf-8"
    )
    [found] = leag.check("a.leag")
    assert "differ in their spaces" in found.message


@pytest.mark.parametrize(
    "change",
    [with_mixed_ends, str.rstrip, lambda text: "\ufeff" + text.replace("\n", "\r")],
)
def test_a_treebank_is_compared_and_merged_however_it_was_saved(cli, folder, change):
    (folder / "base.conllu").write_text(TREEBANK, "utf-8")
    (folder / "a.conllu").write_bytes(change(TREEBANK).encode())
    (folder / "b.conllu").write_text(theirs := TREEBANK.replace("\tCC\t", "\tCJ\t"), "utf-16")
    cli("check", "--strict", "a.conllu")
    cli("diff", "base.conllu", "a.conllu")
    cli("merge", "--base", "base.conllu", "a.conllu", "b.conllu", "-o", "c.conllu")
    assert (folder / "c.conllu").read_bytes() == theirs.encode()


def padded_by_a_spreadsheet(line):
    return line + "\t" * (9 - line.count("\t"))


@pytest.mark.filterwarnings("ignore::leag.LeagWarning")
@pytest.mark.parametrize("change", [padded_by_a_spreadsheet, lambda line: line + " "])
def test_blanks_at_the_ends_of_a_treebanks_lines_are_in_no_value(cli, folder, change):
    def values(document):
        return [
            {name: value for name, value in element.attributes.items() if name in kept}
            for element in document.elements
        ]

    kept = {"sent_id", "speaker", "text", "misc", "misc.Gloss", "misc.SpaceAfter"}
    text = "".join(change(line) + "\n" for line in TREEBANK.splitlines())
    (folder / "a.conllu").write_text(text, "utf-8")
    document, clean = leag.load("a.conllu"), leag.loads(TREEBANK, format="conllu")
    assert (document.text, values(document)) == (clean.text, values(clean))
    assert "a.conllu:12:" in cli("check", "a.conllu").out
    assert cli("convert", "a.conllu", "--to", "conllu").out == text


def test_a_treebank_with_doubled_line_ends_is_refused_with_its_cause(cli, folder):
    (folder / "a.conllu").write_bytes(TREEBANK.replace("\n", "\r\r\n").encode())
    assert "remove the blank line" in cli("check", "a.conllu", status=1).out
