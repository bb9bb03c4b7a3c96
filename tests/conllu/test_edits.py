"""After an edit of an import, ids, heads, `# text` and `SpaceAfter` follow."""

import re

import pytest
from treebanks import cells, compiled, conllu, imported

import leag

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")
ID, FORM, FEATS, HEAD, DEPREL, DEPS, MISC = 0, 1, 5, 6, 7, 8, 9
SOURCE = conllu("""
    # sent_id = 1
    # text = Old nets cannot dry.
    1 Old old ADJ _ _ 2 amod 2:amod
    2 nets net NOUN _ Number=Plur 4 nsubj 4:nsubj
    3 cannot can AUX _ _ 4 aux 4:aux
    4 dry dry VERB _ _ 0 root 0:root SpaceAfter=No
    5 . . PUNCT _ _ 4 punct 4:punct

    # sent_id = 2
    # text = Va au port
    1 Va aller VERB _ _ 0 root 0:root
    2-3 au
    2 à à ADP _ _ 4 case 4:case
    3 le le DET _ _ 4 det 4:det
    3.1 vieux vieux ADJ _ _ _ _ 4:amod
    4 port port NOUN _ _ 1 obl 1:obl:à
""")


def edited(*replacements, source=SOURCE):
    """The sentences and the warnings, after replacements in the LeAG with its tables unaligned."""
    markup = re.sub(" +", " ", imported(source))
    for old, new in replacements:
        assert markup.count(old) == 1, markup
        markup = markup.replace(old, new)
    text, messages = compiled(markup)
    return *text.split("\n\n")[:2], messages


def test_a_deleted_word():
    first, _, messages = edited(("}Old nets", "}nets"), (" | Old | | old | ADJ | | | net | amod\n", ""))
    assert "# text = nets cannot dry.\n" in first
    assert cells(first, ID, FORM, HEAD, DEPS) == [
        "1 nets 3 3:nsubj",
        "2 cannot 3 3:aux",
        "3 dry 0 0:root",
        "4 . 3 3:punct",
    ]
    assert messages == []


def test_a_split_word():
    first, _, messages = edited((" | cannot |", " | can | | can | AUX | | | dry | aux\n | not |"))
    assert cells(first, ID, FORM, HEAD, MISC)[1:5] == [
        "2 nets 5 _",
        "3 can 5 SpaceAfter=No",
        "4 not 5 _",
        "5 dry 0 SpaceAfter=No",
    ]
    assert messages == []


def test_an_added_word_moves_ranges_empty_nodes_and_enhanced_heads():
    _, second, messages = edited(
        ("Va au", "Va donc au"), (" | au |", " | donc | | | ADV | | aller | advmod\n | au |")
    )
    assert "# text = Va donc au port\n" in second
    assert cells(second, ID, FORM, HEAD, DEPS) == [
        "1 Va 0 0:root",
        "2 donc 1 1:advmod",
        "3-4 au _ _",
        "3 à 5 5:case",
        "4 le 5 5:det",
        "4.1 vieux _ 5:amod",
        "5 port 1 1:obl:à",
    ]
    assert messages == []


def test_a_word_that_is_only_typed_into_the_line_is_not_lost():
    first, _, messages = edited(("cannot dry", "cannot ever dry"))
    assert cells(first, ID, FORM, HEAD)[2:5] == ["3 cannot 5", "4 ever _", "5 dry 0"]
    assert "`ever` is in no word, so it is written as a word of its own" in messages


def test_a_new_word_renumbers_a_sentence_with_irregular_ids():
    source = conllu("10 Nets _ _ _ _ 20 nsubj\n20 dry _ _ _ _ 0 root")
    document = leag.loads(source, format="conllu")
    document.replace_text(4, 5, " never ")
    assert cells(compiled(document)[0], ID, FORM, HEAD) == ["1 Nets 3", "2 never _", "3 dry 0"]


def test_new_attributes_go_to_feats_in_order_or_to_misc_or_are_named():
    document = leag.loads(SOURCE, format="conllu")
    document.children[0].attributes["checked"] = "yes"
    leag.select(document, "w")[1].attributes.update({"Case": "Nom", "misc.Note": "a|b", "doubt": "yes"})
    text, messages = compiled(document)
    assert "# sent_id = 1\n# text = Old nets cannot dry.\n# checked = yes\n" in text
    assert cells(text, FEATS, MISC)[1] == "Case=Nom|Number=Plur Note=a/b"
    assert "CoNLL-U has no place for the attributes `doubt` (1)" in messages
    assert any("cannot hold" in message and "a|b" in message for message in messages)


def test_a_head_in_another_sentence_is_named_on_its_row(cli, folder):
    markup = imported(SOURCE).replace("| aller   | obl", "| dry     | obl", 1)
    (folder / "a.leag").write_text(markup, "utf-8")
    [found] = [one for one in leag.check("a.leag") if one.code == "not-carried"]
    assert "`dry` is in another sentence" in found.message
    assert markup.split("\n")[found.line - 1].split()[1] == "port"


@pytest.mark.parametrize("attribute", ["text = sideways", "colums = ID", 'columns = "ID ID"'])
def test_a_faulty_header_is_refused(attribute):
    with pytest.raises(leag.LeagError, match="invalid-header"):
        compiled(f"[conllu:Att, version = 2, {attribute} ; ][s}}[w in s}}a{{w]{{s]")


def test_a_cell_whose_column_the_file_lacks_is_named():
    text, messages = compiled('[conllu:Att, version = 2, columns = "ID FORM" ; ][s}[w in s, upos = X}a{w]{s]')
    assert text == "# global.columns = ID FORM\n# text = a\n1\ta\n\n"
    assert messages == ["CoNLL-U has no place for the cells that `columns` does not list: `UPOS` (1)"]


def test_an_empty_node_in_a_file_without_ids_is_named():
    body = "[s}[w in s}a{w][w:Att in s ; [w, kind = empty}b{w]]{s]"
    _, messages = compiled('[conllu:Att, version = 2, columns = "FORM MISC" ; ]' + body)
    assert messages == ['CoNLL-U has no place for the cells that `columns` does not list: `"ID"` (1)']


@pytest.mark.parametrize("line", ["# text=Old nets", "#text  =  Old nets", "# text = Old nets \t"])
def test_the_text_follows_an_edit_however_its_comment_is_spelt(line):
    source = f"# sent_id = 1 \n{line}\n" + conllu("1 Old\n2 nets")
    assert leag.loads(source, format="conllu").children[0].attributes["sent_id"] == "1"
    assert compiled(imported(source).replace("Old", "New"))[0] == source.replace("Old", "New")


@pytest.mark.parametrize(
    ("old_gap", "old_item", "new_gap", "new_item"),
    [
        ("  ", r"SpacesAfter=\s\s", " ", None),
        ("  ", r"SpacesAfter=\s\s", "", "SpaceAfter=No"),
        ("  ", r"SpacesAfter=\s\s", "\t ", r"SpacesAfter=\t\s"),
        ("\xa0", r"SpacesAfter=\u00A0", " ", None),
        (" ", r"SpacesAfter=\r\n", " ", r"SpacesAfter=\r\n"),
        (" ", r"SpacesAfter=\r\n", "", "SpaceAfter=No"),
        (" ", r"SpacesAfter=\r\n", "\xa0", r"SpacesAfter=\u00A0"),
        ("", "SpaceAfter=No", "  ", None),
    ],
)
def test_spaces_after_follows_the_text(old_gap, old_item, new_gap, new_item):
    def file(gap, item):
        misc = "|".join(filter(None, ["A=1", item, "Z=1"]))
        return f"# text = a{gap}b\n" + conllu(f"1 a _ _ _ _ _ _ _ {misc}\n2 b")

    markup = imported(file(old_gap, old_item))
    document = leag.loads(markup)
    assert compiled(document) == (file(old_gap, old_item), [])
    first, _ = leag.select(document, "w")
    retyped = f"[conllu:Att, version = 2 ; ][s}}[w in s}}a{{w]{new_gap}[w in s}}b{{w]{{s]"
    document = leag.loads(retyped)
    leag.select(document, "w")[0].attributes.update(first.attributes)
    assert compiled(document) == (file(new_gap, new_item), [])


def test_what_follows_a_sentence_stays_at_its_end():
    markup = imported(conllu(r"1 a" "\n" r"2 b _ _ _ _ _ _ _ SpacesAfter=\n\n"))
    assert markup.count("{s]") == 1
    text, _ = compiled(markup.replace("{s]", "[w in s}.{w]{s]"))
    assert cells(text, FORM, MISC) == ["a _", "b SpaceAfter=No", r". SpacesAfter=\n\n"]


def test_sentences_that_touch_have_no_space_after_unless_a_paragraph_ends():
    sentence = "[s in p}[w in s}好{w]{s]"
    text, messages = compiled(f"[p}}{sentence}{sentence}{{p][p}}{sentence}{{p]")
    assert (cells(text, MISC), messages) == (["SpaceAfter=No", "_", "_"], [])
    assert cells(compiled("[utt}[w in utt}好{w]{utt]" * 2)[0], MISC) == ["_", "_"]


def test_diff_and_merge_see_words_and_not_their_numbers(cli, folder):
    """Ana splits a word, which renumbers the rest. Ben changes a relation among those."""
    split = edited((" | cannot |", " | can | | can | AUX | | | dry | aux\n | not |"))
    (folder / "base.conllu").write_text(SOURCE, "utf-8")
    (folder / "ana.conllu").write_text("\n\n".join(split[:2]) + "\n\n", "utf-8")
    (folder / "ben.conllu").write_text(SOURCE.replace("punct\t4:punct", "dep\t4:dep"), "utf-8")
    [change] = leag.diff(leag.load("base.conllu"), leag.load("ben.conllu"))
    assert (change.attribute, change.before, change.after) == ("deprel", "punct", "dep")
    merged = cli("merge", "--base", "base.conllu", "ana.conllu", "ben.conllu", "--to", "conllu").out
    assert cells(merged, ID, FORM, HEAD, DEPREL)[2:6] == [
        "3 can 5 aux",
        "4 not 5 aux",
        "5 dry 0 root",
        "6 . 5 dep",
    ]
