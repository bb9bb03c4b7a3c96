"""What a CoNLL-U file is in LeAG, and that it comes back as the same lines."""

from pathlib import Path

import pytest
from treebanks import compiled, conllu, imported, random_treebank

import leag

EXAMPLE = Path(__file__).resolve().parents[2] / "examples/harbour.conllu"
pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def assert_comes_back(text):
    markup = imported(text)
    assert leag.loads(markup).graph() == leag.loads(text, format="conllu").graph()
    written, messages = compiled(markup)
    assert written.rstrip("\n") == text.rstrip("\n")
    assert [message for message in messages if "no place" in message or "left out" in message] == []


def test_a_sentence_is_a_line_with_a_table_and_nothing_derived_is_stated():
    text = conllu("""
        # sent_id = a
        # text = Nets dry, nets dry.
        1 Nets net NOUN _ Number=Plur 2 nsubj 2:nsubj
        2 dry dry VERB _ _ 0 root 0:root SpaceAfter=No
        3 , , PUNCT _ _ 5 punct 5:punct
        4 nets net NOUN _ Number=Plur 5 nsubj 5:nsubj
        5 dry dry VERB _ _ 2 conj 2:conj SpaceAfter=No
        6 . . PUNCT _ _ 2 punct 2:punct
    """)
    assert imported(text).splitlines() == [
        "[conllu:Att, version = 2, deps = basic ; ][s, sent_id = a}Nets dry, nets dry.\\",
        "  [| w in s | ID   | lemma | upos  | Number | head -> | deprel }",
        "   | Nets   |      | net   | NOUN  | Plur   | dry     | nsubj",
        "   | dry    | dry  | dry   | VERB",
        "   | ,      |      | ,     | PUNCT |        | dry2    | punct",
        "   | nets   |      | net   | NOUN  | Plur   | dry2    | nsubj",
        "   | dry    | dry2 | dry   | VERB  |        | dry     | conj",
        "   | .      |      | .     | PUNCT |        | dry     | punct",
        "  {s]",
    ]


def test_multiword_tokens_and_empty_nodes():
    document = leag.load(EXAMPLE)
    first, second, third = document.children
    assert [(e.name, e.text) for e in first.children][2:5] == [
        ("mwt", "doesn't"),
        ("w", "does"),
        ("w", "n't"),
    ]
    [empty_node] = second.comments[0].body.children
    assert (empty_node.text, empty_node.attributes["kind"]) == ("follow", "empty")
    assert [word.text for word in third.children] == ["Allons", "au", "port", "!"]
    assert [word.attributes["upos"] for word in third.comments[0].body.children] == ["ADP", "DET"]
    assert_comes_back(EXAMPLE.read_text("utf-8"))


def test_the_text_has_the_spaces_of_its_comment_even_where_misc_does_not_tell():
    text = conllu("# text = Yes,  now.\n1 Yes\n2 ,\n3 now\n4 .")
    assert leag.loads(text, format="conllu").text == "Yes,  now."
    assert "space-after = none ; ]" in imported(text)
    assert_comes_back(text)


def test_plus_has_its_columns_as_attributes():
    text = "# global.columns = ID FORM UPOS SEM:NE\n1\tOslo\tPROPN\tB:Place\n2\tsleeps\tVERB\t_\n\n"
    words = leag.select(leag.loads(text, format="conllu"), "w")
    assert [dict(word.attributes) for word in words] == [
        {"upos": "PROPN", "SEM:NE": "B:Place"},
        {"upos": "VERB"},
    ]
    assert_comes_back(text)


@pytest.mark.parametrize("rows", ["#\tSYM\n#tag\tX\n", "#\n#tag\n"])
def test_a_form_that_starts_with_a_hash_may_be_first_on_its_line(rows):
    columns = "FORM UPOS" if "\t" in rows else "FORM"
    text = f"# global.columns = {columns}\n# sent_id = 1\n{rows}\n# sent_id = 2\n{rows}\n"
    assert leag.loads(text, format="conllu").text == "# #tag\n# #tag"
    assert_comes_back(text)


def test_a_stand_off_file_without_forms_breaks_no_rule(cli, folder):
    text = "# global.columns = ID PARSEME:MWE\n# text = Give up\n1\t1:VPC\n2\t1\n\n"
    (folder / "a.cupt").write_text(text)
    assert cli("convert", "a.cupt", "--to", "conllu", "--strict").out == text


def test_a_feature_between_others_gets_no_column_to_itself():
    features = ["Case=Nom|Number=Sing|Person=1", "Gender=Fem|Number=Sing|Tense=Past", "Mood=Ind|Voice=Act"]
    rows = [f"{n} word{n} _ NOUN _ {features[n % 3]}" for n in range(1, 10)]
    assert "[| w in s | upos | ... }" in " ".join(imported(conllu("\n".join(rows))).split())


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("1 a _ _ _ _ 2 x\n2 b _ _ _ _ 1 x", 2, "the heads run in a circle"),
        ("1 a _ _ _ _ 0 root\n2 b _ _ _ _ 7 x", 2, "the head is no word"),
        ("1 a _ _ _ _ 0 root\n2 b _ _ _ _ 0 root", 2, "several roots"),
        ("1 a _ _ _ _ 0 root\n2 b", 2, "a word has no head"),
        ("1 a\n3 b", 2, "out of sequence"),
        ("1 a\n# late\n2 b", 2, "a comment stands among the words"),
        ("1 a\n\n# text = c\n1 b", 3, "`# text` is not what the words spell"),
        ("1 a\n\n# text = b\n# text = b\n1 b", 4, "`# text` is there twice"),
        ("1 a\n2 e\u0301", 2, "not in NFC"),
        ("1 a\n2 b b·", 2, "a cell starts or ends with white space"),
        ("# a\n# global.columns = ID LEMMA FORM\n1 a", 2, "counts only in the first line"),
        ("1 a _ _ _ _ _ _ _ _ more", 1, "more than 10 cells"),
    ],
)
def test_a_fault_is_named_on_its_line_and_comes_back(folder, text, line, message):
    (folder / "a.conllu").write_text(conllu(text))
    [found] = leag.check("a.conllu")
    assert (found.severity, found.code, found.line) == ("warning", "conllu-rule", line)
    assert message in found.message
    assert_comes_back(conllu(text))


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (conllu("1 a") + "# x\n1\tb\t_\n", 4, "this line has 3 cells, and needs 10"),
        (conllu("# x\n1 a").replace("\t", " "), 2, "must be parted by tabs"),
        (conllu("1 a\n2 b c").replace("b\t", "b "), 2, "must be parted by tabs"),
        (" # x\n" + conllu("1 a"), 1, "at the very start of its line"),
        ('"# text = a, b"' + "\t" * 9 + "\n" + conllu("1 a"), 1, "as a spreadsheet saves it"),
        (conllu("1 a\nand so on"), 2, "neither a comment"),
        (conllu("1 a\n2a b"), 2, "`2a` is no id"),
        (conllu("1" * 5000 + " a"), 1, "is no id"),
        (conllu("1 a\n\n0.1 b"), 3, "only empty nodes"),
        ("# sent_id = 1\n", 1, "no line with a word"),
        ("# global.columns = ID FORM ID\n", 1, "each once"),
    ],
)
def test_a_file_too_broken_to_read_is_refused_on_its_line(text, line, message):
    with pytest.raises(leag.LeagError) as raised:
        leag.loads(text, format="conllu")
    [found] = raised.value.diagnostics
    assert (found.code, found.line) == ("invalid-conllu", line)
    assert message in found.message


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (conllu("1 a\n2 b").replace("_\n\n", "_ \n\n"), 2, "ends in a space"),
        (conllu("1 a\n2 b\n1 c"), 3, "put a blank line before it"),
    ],
)
def test_a_slip_that_is_hard_to_see_is_named_by_its_cause(folder, text, line, message):
    (folder / "a.conllu").write_text(text)
    [found] = leag.check("a.conllu")
    assert (found.code, found.line) == ("conllu-rule", line)
    assert message in found.message
    assert_comes_back(text)


def test_files_with_byte_order_marks_may_be_joined():
    parts = [conllu("1 a"), conllu("# sent_id = 2\n1 b"), conllu("1 c")]
    joined = leag.loads(b"".join(part.encode("utf-8-sig") for part in parts), format="conllu")
    assert leag.dumps(joined, format="conllu") == "".join(parts)


def test_a_schema_blames_the_line_of_the_word_or_the_comment(cli, folder):
    cli("infer", EXAMPLE, "-o", "a.seag")
    text = EXAMPLE.read_text("utf-8")
    cli("check", "--strict", "--schema", "a.seag", EXAMPLE)
    text = text.replace("VBZ\tMood=Ind", "VBZ\tMode=Ind").replace("# text_en", "# text_de")
    (folder / "b.conllu").write_text(text, "utf-8")
    lines = text.split("\n")
    blamed = [lines[found.line - 1][:9] for found in leag.check("b.conllu", schema="a.seag")]
    assert blamed == ["3\tdoes\tdo", "# text_de"]


def test_several_plain_comments_are_no_slip(cli):
    cli("check", "--strict", "-", stdin=imported(conllu("# one\n# two\n1 a")))


@pytest.mark.parametrize("first", range(0, 300, 100))
def test_random_files_come_back_with_their_faults(first):
    for seed in range(first, first + 100):
        print("seed", seed)
        assert_comes_back(random_treebank(seed))


def test_real_files_come_back_with_every_word_in_a_table(shared):
    paths = sorted((shared / "corpora/conllu").rglob("*.conllu"))
    assert paths
    for path in paths:
        text = path.read_text("utf-8")
        markup = imported(text)
        assert "[w in" not in markup, path
        assert compiled(markup)[0].rstrip("\n") == text.rstrip("\n"), path
