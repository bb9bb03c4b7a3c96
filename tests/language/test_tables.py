"""A table means the tags that it stands for, and nothing else."""

import pytest

import leag

MEANINGS = {
    "attributes, in the order of their columns": (
        '[s}Gulls cry.\\\n  [| w in s | pos | lemma }\n   | Gulls | N | gull\n   | cry | | ""\n  {s]',
        '[s}[w in s, pos = N, lemma = gull}Gulls{w] [w in s, lemma = ""}cry{w].{s]',
    ),
    "no context, and a colour": ("low tide\\\n[| w#g }\n| low\n| tide", "[w#g}low{w] [w#g}tide{w]"),
    "children, and further rows": (
        "nets dry\\\n[| w | m in w | gl }\n| nets | net | net\n| | s | PL\n| | | many\n| dry",
        "[w}[m in w, gl = net}net{m][m in w, gl = PL, gl = many}s{m]{w] [w}dry{w]",
    ),
    "two kinds of children of one column": (
        "oars\\\n[| w | m in w | syl#s in w }\n| oars | oar | oars\n| | s",
        "[w}[syl#s in w}[m in w}oar{m][m in w}s{m]{syl]{w]",
    ),
    "each cell after the one before": (
        "a a a\\\n[| w | n }\n| a | 1\n| a | 2",
        "[w, n = 1}a{w] [w, n = 2}a{w] a",
    ),
    "literal cells, and strings": (
        'a\\[1\\] b|c\\\n[| w | note }\n| a[1] | say "hi" \\n\n| "b|c" | " x|"',
        '[w, note = "say \\"hi\\" \\\\n"}a\\[1\\]{w] [w, note = " x|"}b|c{w]',
    ),
    "further attributes": (
        'keel\\\n[| w | pos | ... | "..." | "ID" }\n| keel | N | case = nom, f = "a|b" | 1 | 2',
        '[w, pos = N, case = nom, f = "a|b", "..." = 1, "ID" = 2}keel{w]',
    ),
    "links and the IDs at which they end": (
        "we row\\\n[| w | ID | head -> | rel }\n| we | | r | subj\n| row | r",
        "[w}[head:LinkTo in w, ID = -> r, rel = subj]we{w] [w}[in w, ID = r]row{w]",
    ),
    "a run of starred rows, after its sibling": (
        'went\\\n[| w | m in w | gl }\n| went | we | go\n| | *-ed | PST\n| | *"" | 3',
        "[w}[m in w, gl = go}we{m][m:Att in w ; [m, gl = PST}-ed{m] [m:Att, gl = 3 ; ]]nt{w]",
    ),
    "starred rows before a sibling that is found, and with none": (
        "ab cd\\\n[| w | m in w }\n| ab | *x\n| | b\n| cd | *y",
        "[w}[m:Att in w ; [m}x{m]]a[m in w}b{m]{w] [w}cd[m:Att in w ; [m}y{m]]{w]",
    ),
    "the children of a starred row": (
        "[s}Gone?\\\n[| w in s | m in w }\n| *gone | go\n{s]",
        "[s}Gone?[w:Att in s ; [w}[m in w}go{m]ne{w]]{s]",
    ),
    "comments": (
        "a b\\\n[| w | n in w | by }\n| a | ; a note | IK\n| b | ;",
        "[w}a[n:Att in w, by = IK ; a note]{w] [w}b[n:Att in w ; ]{w]",
    ),
    "the stretch starts in the father": ("a [s}a\\\n[| w in s }\n| a\n{s]", "a [s}[w in s}a{w]{s]"),
    "a father that has its colour from its own": (
        "[p#c}[s in p#c}a\\\n[| w in s }\n| a\n{s]{p]",
        "[p#c}[s in p#c}[w in s#c}a{w]{s]{p]",
    ),
    "an insert for a row, before its father's tag": (
        "[n:Att in w ; x][s}a\\\n[| w in s }\n| a\n{s]",
        "[s}[w in s}[n:Att in w ; x]a{w]{s]",
    ),
    "the stretch starts on its line": ("a\na\\\n[| w }\n| a", "a\n[w}a{w]"),
    "the stretch starts at the previous table": (
        "a \\\n[| w }\n| a\n\\\na\\\n[| v }\n| a",
        "[w}a{w] [v}a{v]",
    ),
    "the tables of a train share a stretch": ("a b\\\n[| w }\n| b\n[| c#c }\n| a b", "[c#c}a [w}b{w]{c]"),
    "tags that lie in a row": (
        "[s}a[n:Att in w ; sic] [hi in w}b{hi]c\\\n[| w in s }\n| a\n| bc\n{s]",
        "[s}[w in s}a[n:Att in w ; sic]{w] [w in s}[hi in w}b{hi]c{w]{s]",
    ),
    "a namesake of the father in a row": (
        "[s}a [s in w}b{s]c\\\n[| w in s }\n| a\n| bc\n{s]",
        "[s}[w in s}a{w] [w in s}[s in w}b{s]c{w]{s]",
    ),
    "in an insert, whose brackets the rows do not balance": (
        "x[n:Att ; a b\\\n[| w | k }\n| a | ]\n| b | [\n]",
        'x[n:Att ; [w, k = "]"}a{w] [w, k = "["}b{w]]',
    ),
    "a link in a tag": (
        "[w, ID = we}we{w] [w, subject -> we}row{w]",
        "[w}[in w, ID = we]we{w] [w}[subject:LinkTo in w, ID = -> we]row{w]",
    ),
}


@pytest.mark.parametrize(("short", "tags"), MEANINGS.values(), ids=MEANINGS)
def test_a_shorthand_has_the_graph_of_its_tags(cli, short, tags):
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
