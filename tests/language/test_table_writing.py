"""What `leag.dumps`, `leag convert` and `leag fmt --tables` put in tables, and what they leave in tags."""

import difflib
import warnings
from itertools import pairwise

import pytest
from glossed_documents import glossed_document

import leag
from leag.base.diagnostics import Source
from leag.project.checking import check_source
from leag.project.config import Config

SLIPS = {
    *("lost-row", "text-after-table", "bar-in-cell", "backslash-in-cell", "blank-in-cell", "mark-in-text"),
    *("inside-word", "ambiguous-row", "comment-order", "misplaced-column", "lost-backslash"),
}


def words(text, context=" in s", extra=""):
    """Tags for `form/pos` pairs."""
    pairs = (word.split("/") for word in text.split())
    return " ".join(f"[w{context}, pos = {pos}{extra}}}{form}{{w]" for form, pos in pairs)


def laid_out(source):
    document = leag.loads(source)
    written = leag.dumps(document)
    assert leag.loads(written).graph() == document.graph()
    return written


def slips_in(source):
    return [found for found in check_source(Source("a", source), Config()) if found.code in SLIPS]


def test_glossed_words_stand_under_their_sentence():
    source = (
        "[u, ft = dry}[w in u}[m in w, gl = net}net{m][m in w, gl = PL}s{m]{w] "
        "[w in u}dried[m:Att in w ; [m, gl = dry}dry{m] [m, gl = PST}-ed{m]]{w] [w in u}*well{w].{u]"
    )
    assert laid_out(source).splitlines() == [
        "[u, ft = dry}nets dried *well.\\",
        "  [| w in u  | m in w | gl }",
        "   | nets    | net    | net",
        "   |         | s      | PL",
        "   | dried   | *dry   | dry",
        "   |         | *-ed   | PST",
        '   | "*well"',
        "  {u]",
    ]


def test_what_is_rare_stays_in_the_line_or_goes_in_the_last_column():
    plain = "[s}" + words("the/D tide/N was/V low/A at/P dawn/N") + "{s]\n"
    rare = plain.replace("low{w]", "low[note:Att in w ; sic]{w]").replace("pos = A", "pos = A, degree = pos")
    written = laid_out(plain * 4 + rare)
    assert written.count("[| w in s | pos }") == 4
    assert "the tide was low[note:Att in w ; sic] at dawn\\\n  [| w in s | pos | ... }" in written
    assert "   | low    | A   | degree = pos\n" in written


def test_a_layers_tables_have_the_same_columns_even_where_one_is_empty():
    source = f"[s}}{words('we/P row/V out/A', extra=', n = 1')}{{s]\n[s}}{words('now/A')}{{s]"
    assert laid_out(source).count("[| w in s | pos | n }") == 2


@pytest.mark.parametrize(
    "source",
    [
        "[p}We met [name in p}Ida{name], [name in p}Jo{name] and [name in p}Per{name] by the harbour.{p]",
        "[u, start = 0}Yes.{u]\n[u, start = 9}No.{u]\n[u, start = 20}Oh.{u]",
        "[p}[s in p}The boats came in late that night.{s] [s in p}Nobody had waited up for them.{s] "
        "[s in p}The harbour was dark and still.{s]{p]",
    ],
    ids=["sparse", "one to a line", "long"],
)
def test_tags_stay_where_they_read_well(source):
    assert "[|" not in laid_out(source)


def test_a_word_that_a_row_would_not_find_stays_a_tag():
    written = laid_out(f"[s}}{words('so/A then/A')} this {words('is/V all/D')}{{s]")
    assert "this [w in s, pos = V}is{w] all\\" in written
    assert slips_in(written) == []


def test_a_file_of_one_long_line_gets_a_table_for_each_sentence(cli):
    sentence = words("The/D ferry/N leaves/V before/P the/D morning/N tide./N", context="")
    lines = cli("fmt", "-", "--tables", stdin=" ".join([sentence] * 30)).out.splitlines()
    assert sum(line.startswith("The ferry leaves before the morning tide.") for line in lines) == 30
    assert max(map(len, lines)) < 50


def test_a_long_line_with_no_sentences_is_cut_into_pieces():
    lines = laid_out(words("wave/N " * 300, context="")).splitlines()
    assert 80 < max(map(len, lines)) < 120


def test_links_become_columns_and_shorthands_unless_tags_alone_are_wanted(cli, folder):
    source = (
        "[s, ID = one}[w in s, head -> r}we{w] [w in s, ID = r}row{w] [w in s, head -> r}out{w]{s]\n"
        "[s, after -> one}Then back.{s]"
    )
    written = laid_out(source)
    assert "[| w in s | ID | head -> }" in written
    assert "[s, after -> one}" in written
    (folder / "a.leag").write_text(source)
    tags = cli("convert", "a.leag", "--to", "leag", "--no-tables").out
    assert tags == leag.dumps(leag.loads(source), tables=False)
    assert "|" not in tags
    assert tags.count(":LinkTo") == 3
    leag.dump(leag.loads(source), "b.leag", tables=False)
    [outcome] = leag.convert_files("a.leag", "out", to="leag", tables=False)
    assert (folder / "b.leag").read_text() == outcome.value.read_text() == tags


def test_correcting_a_value_is_a_diff_of_one_line(cli):
    before = laid_out(f"[s}}{words('the/DET tide/NOUN turned/VERB')}{{s]\n" * 3)
    after = cli("fmt", "-", stdin=before.replace("| DET\n", "|PRON\n", 1)).out
    changed = [line for line in difflib.ndiff(before.splitlines(), after.splitlines()) if line[0] in "+-"]
    assert changed == ["-    | the    | DET", "+    | the    | PRON"]


def tree(depth):
    """A treebank that branches to the right, with names that cross it."""
    source, father = "", ""
    for number in range(depth):
        name = "NP" if number % 2 else "PP"
        source += f"[{name} in {father}#ptb}}" if father else f"[{name}#ptb}}"
        word = f'[tok in {name}#ptb, msd = "{"a long tag " * 6}"}}word{{tok#ptb]'
        source += f"[name#ne}}{word}{{name#ne] " if number % 3 == 0 else f"{word} "
        father = name
    return leag.loads(source + "{NP#ptb]{PP#ptb]" * (depth // 2))


def test_a_treebank_is_indented_by_its_own_tree_at_any_depth():
    lines = leag.dumps(tree(30), tables=False).splitlines()
    indents = [len(line) - len(line.lstrip()) for line in lines if line.lstrip().startswith("[tok")]
    assert [later - earlier for earlier, later in pairwise(indents)] == [2] * 29


def test_the_words_of_a_treebank_keep_its_colour_under_namesakes_that_start_together():
    document = leag.loads("[NP#ptb}old nets dry{NP#ptb]")
    [outer] = document.elements
    clause = document.add("S", 0, 12, father=outer)
    inner = document.add("NP", 0, 8, father=clause)
    for start, end in ((0, 3), (4, 8)):
        document.add("tok", start, end, father=inner)
    written = leag.dumps(document, tables=False)
    assert leag.loads(written).graph() == document.graph()
    assert written.count("{tok#ptb]") == 2
    assert "[NP#ptb.2 in S#ptb}" in written


def test_a_very_long_tag_is_wrapped_between_its_attributes(cli):
    attributes = ", ".join(f'feature{number} = "a, b"' for number in range(20))
    written = laid_out(f"[w, {attributes}}}tide{{w]")
    lines = written.splitlines()
    assert len(lines) > 3
    assert all(len(line) <= 110 and line.startswith("    feature") for line in lines[1:])
    assert cli("fmt", "-", stdin=written).out == written


@pytest.mark.parametrize("seeds", [range(first, first + 20) for first in range(0, 100, 20)], ids=str)
def test_random_documents_keep_their_graph_through_tables_and_back(cli, seeds):
    with_tables = 0
    for seed in seeds:
        document = glossed_document(seed)
        graph = document.graph()
        tabled = cli("fmt", "-", "--tables", stdin=leag.dumps(document, tables=False)).out
        assert leag.loads(tabled).graph() == graph, seed
        assert leag.parse(tabled)[0].graph() == graph, seed
        assert slips_in(tabled) == [], seed
        assert cli("fmt", "-", stdin=tabled).out == tabled, seed
        assert leag.loads(cli("fmt", "-", "--expand", stdin=tabled).out).graph() == graph, seed
        with_tables += "[| " in tabled
    assert with_tables > len(seeds) * 0.7


@pytest.mark.parametrize("corpus", ["eaf", "folia"])
def test_real_imports_have_the_same_graph_with_tables_and_draw_no_warning_of_a_slip(shared, corpus):
    with_tables = 0
    for path in sorted((shared / "corpora" / corpus).rglob("*.eaf" if corpus == "eaf" else "*.folia.xml")):
        if path.stat().st_size > 300_000:
            continue
        with warnings.catch_warnings(action="ignore"):
            document = leag.load(path)
        written = leag.dumps(document)
        if "[| " in written:
            with_tables += 1
            assert leag.loads(written).graph() == document.graph(), path
            assert slips_in(written) == [], path
    assert with_tables > 5


@pytest.mark.parametrize("name", ["in", "ID", "of", "over", "closing", "Att", "LinkTo", "...", "-a", "a-"])
def test_a_keyword_may_name_a_father_a_row_and_an_attribute(name):
    for father, row in ((name, "w"), ("s", name)):
        document = leag.Document("owls hunt mice")
        sentence = document.add(father, 0, 14)
        for start in (0, 5, 10):
            document.add(row, start, start + 4, father=sentence, attributes={name: "x"})
        source = leag.dumps(document)
        assert "[| " in source
        assert leag.loads(source).graph() == document.graph()
