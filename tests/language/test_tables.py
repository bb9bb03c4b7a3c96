"""A table means the tags that it stands for, and nothing else."""

import pytest
from conformance_cases import cases

import leag

MEANINGS = {
    case["name"]: (case["source"], case["same_as"][0])
    for case in cases("tables", "shorthands").values()
    if "same_as" in case
}


@pytest.mark.parametrize(("short", "tags"), MEANINGS.values(), ids=MEANINGS)
def test_formatting_keeps_the_graph_of_a_shorthand(cli, short, tags):
    graph = leag.loads(tags).graph()
    assert leag.loads(short).graph() == leag.parse(short)[0].graph() == graph
    for options in ((), ("--compact",), ("--expand",), ("--tables",)):
        formatted = cli("fmt", "-", *options, stdin=short).out
        assert leag.loads(formatted).graph() == graph
        assert cli("fmt", "-", *options, stdin=formatted).out == formatted
    assert "[|" not in cli("fmt", "-", "--expand", stdin=short).out


@pytest.mark.parametrize("line_break", ["\r\n", "\r"])
def test_a_table_is_read_however_its_file_was_saved(folder, line_break):
    short, tags = MEANINGS["children, and further rows"]
    saved = short.replace("\n|", " \t\n\t|").replace("\n", line_break)
    (folder / "a.leag").write_bytes(saved.encode("utf-16"))
    assert leag.load("a.leag").graph() == leag.loads(tags).graph()


def test_the_designs_examples_mean_their_expansions(shared):
    expansions = sorted((shared / "tables").glob("*.expanded.leag"))
    assert expansions
    for expanded in expansions:
        short = expanded.with_name(expanded.name.replace(".expanded", ""))
        assert leag.load(short).graph() == leag.load(expanded).graph()


def test_columns_are_aligned_by_their_width_on_a_screen(cli):
    source = "大家 e\u0301te\u0301 ok\\\n[|w|gl}\n|大家|all\n|e\u0301te\u0301|summer\n|ok\n"
    assert cli("fmt", "-", stdin=source).out.splitlines()[1:] == [
        "[| w    | gl }",
        " | 大家 | all",
        " | e\u0301te\u0301  | summer",
        " | ok",
    ]


def test_one_long_cell_does_not_widen_the_other_rows(cli):
    long = "a remark that runs on and on for far longer than any other"
    source = f"a b c d\\\n[| w | note | pos }}\n| a | x | N\n| b | {long} | V\n| c | y | N\n| d | z | N\n"
    lines = cli("fmt", "-", stdin=source).out.splitlines()
    assert lines[2:4] == [" | a | x    | N", f" | b | {long} | V"]


def test_a_schema_reports_and_mends_a_value_on_its_cell(cli, folder):
    source = "[s}we row\\\n  [| w in s | pos }\n   | we     | PRON\n   | row    | VREB\n  {s]\n"
    (folder / "a.leag").write_text(source)
    (folder / "a.seag").write_text("root = s\ns = w+\nAtt of w = pos\npos:Att = 'PRON' | 'VERB'\n")
    [found] = leag.check("a.leag")
    assert source[found.start : found.end] == "VREB"
    cli("check", "a.leag", "--unsafe-fixes")
    assert (folder / "a.leag").read_text() == source.replace("VREB", "VERB")


def test_a_schema_reports_a_missing_value_on_its_row(folder):
    (folder / "a.leag").write_text("[s}we row\\\n  [| w in s | pos }\n   | we | PRON\n   | row\n  {s]\n")
    (folder / "a.seag").write_text("root = s\ns = w+\nAtt of w = pos\n")
    [found] = leag.check("a.leag")
    assert found.line == 4
