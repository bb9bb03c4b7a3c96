"""Tables and the two link shorthands, through the protocol."""

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

GLOSSED = """\
[s}Cats slept in [place#ne in s}Rome{place#ne].\\
  [| w in s | pos  | m in w | gloss }
   | Cats   | NOUN | Cat    | cat
   |        |      | s      | PL
   | slept  | VERB | *sleep | sleep
   |        |      | *-ed   | PST
  {s]
"""
PARSED = """\
[s}Old owls hunt\\
  [| w in s | ID   | ...        | head -> | rel }
   | Old    |      |            | owls    | amod
   | owls   | owls | case = nom | hunt    | nsubj
   | hunt   | hunt
  {s]
[s}[w in s, ID = they}They{w] [w in s, head -> they, cause -> hunt}eat{w]{s]
"""
SCHEMA = """\
root = s+
s = w+ | place*
w = (m | m:Att | head:LinkTo)*
m:Att = m:Att*
Att of w = pos? & lemma? & case?
Att of m = gloss?
Att of m:Att = gloss?
pos:Att = 'NOUN' | 'VERB' | 'ADP'
head:LinkTo -> w
"""
FILLER = "[s}Dogs bark\\\n  [| w in s | pos  }\n   | Dogs   | NOUN\n   | bark   | VERB\n  {s]\n" * 200


def marking(text, marked):
    """The text with marks where `marked` has them. Without them, `marked` is in the text once."""
    bare = marked.translate(dict.fromkeys(map(ord, "‸«»")))
    assert text.count(bare) == 1, bare
    return text.replace(bare, marked)


def rows(text):
    """The first table, from its head on, without the indentation."""
    return [line.strip() for line in text.split("{s]")[0].splitlines() if "|" in line]


def labels(file):
    return [item.label for item in file.ask("completion").items]


def offered(file, kind, title):
    (action,) = [action for action in file.actions(kind) if action.title == title]
    return action


def run(file, title):
    command = offered(file, "refactor", title).command
    file.editor.request(
        "workspace/executeCommand", types.ExecuteCommandParams(command.command, command.arguments)
    )
    assert (file.editor.messages, file.codes()) == ([], [])
    return file.text


def corrected(file, title):
    file.rewrite(file.edited(file.editor.changes(offered(file, "quickfix", title).edit)[file.uri]))
    assert file.codes() == []
    return file.text


class TestAsking:
    @pytest.mark.parametrize(
        ("place", "shown"),
        [
            ("| P‸L", "`m` “s”\n\nin `w` “Cats”\n\n`gloss` = PL\n\nin the column `gloss`"),
            ("*-‸ed", "`m` “-ed”\n\nin `w` “slept”\n\n`gloss` = PST\n\nin the column `m in w`"),
            ("}C‸ats", "`m` “Cat”: gloss = cat  \n`w` “Cats”: pos = NOUN  \n`s` “Cats slept in Rome.”"),
            ("gl‸oss", "`gloss`: an attribute of `m`"),
            ("w in ‸s", "`s` “Cats slept in Rome.”"),
        ],
    )
    def test_hover(self, editor, place, shown):
        value = editor.open(marking(GLOSSED, place)).ask("hover").contents.value
        assert value.replace("\\", "") == shown

    def test_hover_shows_the_rule_of_a_column_and_the_ends_of_links(self, editor):
        file = editor.open(marking(GLOSSED, "NO‸UN"), schema=SCHEMA)
        assert "'NOUN' | 'VERB' | 'ADP'" in file.ask("hover").contents.value
        shown = editor.open(marking(PARSED, "| h‸unt   | hunt")).ask("hover").contents.value
        assert "`head` ← `w` “owls”" in shown
        assert "`cause` ← `w` “eat”" in shown

    @pytest.mark.parametrize(
        ("place", "found"),
        [
            ("| ow‸ls    | amod", "| «owls» | case"),
            ("cause -> h‸unt", "| hunt   | «hunt»"),
            ("head -> t‸hey", "ID = «they»"),
            ("| O‸ld", "}«Old»"),
            ("| w in ‸s", "[«s»}Old"),
        ],
    )
    def test_definition(self, editor, place, found):
        file = editor.open(marking(PARSED, place))
        assert file.marked(one.range for one in file.ask("definition")) == marking(PARSED, found)

    @pytest.mark.parametrize("place", ["| hunt   | h‸unt", "| h‸unt   | hunt"])
    def test_the_references_of_a_row_are_the_links_to_it(self, editor, place):
        file = editor.open(marking(PARSED, place))
        found = file.ask("references", context=types.ReferenceContext(False))
        assert file.marked(one.range for one in found) == marking(
            marking(PARSED, "| «hunt»    |"), "-> «hunt»"
        )

    @pytest.mark.parametrize("place", ["}Cats sl‸ept", "| sl‸ept", "VE‸RB"])
    def test_a_word_and_its_cell_are_highlighted_together(self, editor, place):
        file = editor.open(marking(GLOSSED, place))
        found = file.marked(one.range for one in file.ask("documentHighlight"))
        assert found == GLOSSED.replace("slept", "«slept»")

    def test_rows_are_in_the_outline_and_a_table_folds(self, editor):
        file = editor.open(GLOSSED)
        (sentence,) = file.ask("documentSymbol")
        found = [(word.detail, [part.detail for part in word.children]) for word in sentence.children]
        assert found == [("Cats", ["Cat", "s"]), ("slept", ["sleep", "-ed"]), ("Rome", [])]
        assert (1, 5) in [(fold.start_line, fold.end_line) for fold in file.ask("foldingRange")]


class TestRenaming:
    @pytest.mark.parametrize(
        ("text", "place", "new", "changes"),
        [
            (GLOSSED, "| ‸w in s", "word", {"| w in": "| word in", "m in w": "m in word"}),
            (GLOSSED, "[‸s}", "u", {"[s}": "[u}", "in s": "in u", "{s]": "{u]"}),
            (GLOSSED, "p‸os", "...", {"pos": '"..."'}),
            (PARSED, "| h‸ead", "gov", {"head": "gov"}),
            (PARSED, "c‸ase", "Case", {"case": "Case"}),
            (
                PARSED,
                "-> h‸unt",
                "a b",
                {"| hunt\n": "| a b\n", "| hunt    |": "| a b    |", "> hunt": '> "a b"'},
            ),
        ],
    )
    def test_every_spelling_follows(self, editor, text, place, new, changes):
        file = editor.open(marking(text, place))
        for old, written in changes.items():
            text = text.replace(old, written)
        assert file.edited(editor.changes(file.ask("rename", new_name=new))[file.uri]) == text

    def test_a_column_with_starred_rows_is_renamed_in_the_schema_as_both(self, editor):
        file = editor.open(marking(GLOSSED, "| ‸m in w"), "a.leag")
        schema = editor.open(SCHEMA, "a.seag")
        changes = editor.changes(file.ask("rename", new_name="mb"))
        assert "w = (mb | mb:Att | head:LinkTo)*" in schema.edited(changes[schema.uri])

    def test_a_name_that_would_give_a_column_another_father_is_refused(self, editor):
        file = editor.open("ab\\\n[| w | ‸m in w | x in w }\n| ab | a | b")
        with pytest.raises(JsonRpcException, match="has `w` already"):
            file.ask("rename", new_name="w")


class TestCompletion:
    def test_values_come_from_the_schema(self, editor):
        file = editor.open(marking(GLOSSED, "| VERB").replace("| VERB", "| ‸"), schema=SCHEMA)
        assert labels(file) == ["NOUN", "VERB", "ADP"]

    def test_the_values_of_the_same_form_come_first_however_far_off(self, editor):
        first = "[s}bark\\\n[| w in s | pos }\n| bark | X‸\n{s]\n"
        rare = FILLER.replace("bark", "howl").replace("VERB", "NOUN")
        file = editor.open(first + rare + FILLER[: len(FILLER) // 200] + rare)
        (best, other) = file.ask("completion").items
        assert (best.label, best.detail, other.label) == ("VERB", "as for “bark” elsewhere", "NOUN")
        assert file.at(best.text_edit.range) == "X"

    def test_a_new_row_is_offered_what_is_left_of_the_line_or_the_word(self, editor):
        assert labels(editor.open(GLOSSED.replace("PST\n", "PST\n   | ‸\n"))) == ["in", "Rome"]
        assert labels(editor.open(GLOSSED.replace("| s      | PL", "| ‸"))) == ["s"]

    def test_further_attributes_are_those_without_a_column(self, editor):
        text = "[s}a b\\\n[| w in s | pos | ... }\n| a | NOUN | case = nom\n| b | NOUN | ‸\n{s]"
        assert labels(editor.open(text)) == ["case"]
        assert labels(editor.open(text, schema=SCHEMA)) == ["lemma", "case"]
        assert labels(editor.open(text.replace("‸", "case = ‸"))) == ["nom"]

    def test_a_link_may_end_at_a_row_that_has_no_id_yet(self, editor):
        file = editor.open(PARSED.replace("| hunt   | hunt\n", "| hunt   | hunt | | ‸\n"))
        items = file.ask("completion").items
        assert [item.label for item in items] == ["owls", "hunt", "Old", "they"]
        file.rewrite(file.edited([items[2].text_edit, *items[2].additional_text_edits]))
        assert file.codes() == []

    def test_the_link_shorthand_is_offered_ids(self, editor):
        assert set(labels(editor.open(PARSED.replace("-> they", "-> ‸")))) == {"owls", "hunt", "they"}

    def test_a_tag_is_offered_the_links_that_are_written_short_elsewhere(self, editor):
        assert {"head ->", "cause ->"} < set(labels(editor.open(PARSED + "[s}[w in s, ‸}a{w]{s]")))

    def test_a_new_head_is_offered_the_columns_of_the_others(self, editor):
        file = editor.open(GLOSSED + "[s}Dogs bark\\\n  [| ‸\n  {s]")
        best = file.ask("completion").items[0]
        assert "bark\\\n  [| w in s | pos | m in w | gloss }\n" in file.edited([best.text_edit])

    @pytest.mark.parametrize("end", [" }", ""])
    def test_later_columns_come_from_the_schema(self, editor, end):
        file = editor.open(f"[s}}Dogs\\\n  [| w in s | pos | ‸{end}\n  {{s]", schema=SCHEMA)
        assert labels(file) == ["lemma", "case", "m in w", "head ->", "ID", "..."]


class TestTab:
    @staticmethod
    def after(editor, text, backwards=False):
        file = editor.open(text)
        move = file.command("nextCell", position=file.cursor, backwards=backwards)
        return move and file.after_tab(move)

    @pytest.mark.parametrize(
        ("place", "backwards", "reached"),
        [
            ("| C‸ats", False, "«NOUN»"),
            ("| cat‸", False, "| «»       |      | s"),
            ("| sl‸ept", True, "«PL»"),
            ("| C‸ats", True, "«gloss»"),
            ("p‸os", False, "«m in w»"),
            ("gloss }‸", False, "| «Cats»"),
            ("| ‸w in s", True, "«w in s»"),
        ],
    )
    def test_it_goes_to_the_next_cell(self, editor, place, backwards, reached):
        assert self.after(editor, marking(GLOSSED, place), backwards) == marking(GLOSSED, reached)

    def test_it_aligns_and_writes_the_cells_that_were_left_out(self, editor):
        after = self.after(editor, FILLER + "東京 😀\\\n[|w|pos|note}\n|東京\n|😀|X‸\n\n" + FILLER)
        assert "\n[| w    | pos | note }\n | 東京\n | 😀   | X   | «»\n\n" in after

    def test_there_is_one_new_row_after_the_last(self, editor):
        assert self.after(editor, "a\\\n[| w }\n | a‸") == "a\\\n[| w }\n | a\n | «»"
        assert self.after(editor, "a\\\n[| w }\n | a\n | ‸") == "a\\\n[| w }\n | a\n | «»"

    def test_a_table_with_a_slip_is_not_aligned(self, editor):
        text = "a\\\n[| w | x | y }\n| a‸ | Case=Nom|Number=Sing"
        assert self.after(editor, text) == text.replace("‸", "").replace("Case=Nom", "«Case=Nom»")

    def test_text_with_a_bar_is_no_table(self, editor):
        assert self.after(editor, "| a‸ | b") is None


class TestCorrecting:
    KITTENS = GLOSSED.replace("Cats", "Kats").replace("| Cat ", "| Kat ")

    def test_from_the_line_to_the_cell_and_its_children(self, editor):
        file = editor.open(GLOSSED.replace("}Cats", "}K‸ats"))
        assert corrected(file, "Correct the cells of `Cats` to `Kats`") == self.KITTENS

    def test_from_a_cell_to_the_line_and_the_children(self, editor):
        file = editor.open(FILLER + GLOSSED.replace("| Cats", "| K‸ats") + FILLER)
        assert corrected(file, "Correct `Cats` in the line to `Kats`") == FILLER + self.KITTENS + FILLER

    def test_from_a_child_to_the_line_and_the_father(self, editor):
        file = editor.open(GLOSSED.replace("| Cat ", "| K‸at "))
        assert corrected(file, "Correct `Cat` in the line to `Kat`") == self.KITTENS

    def test_a_word_that_has_only_grown_has_no_diagnostic_and_is_corrected_too(self, editor):
        file = editor.open("hunts‸\\\n[| w    | pos }\n | hunt | V")
        assert file.codes() == []
        assert (
            corrected(file, "Correct the cell of `hunt` to `hunts`")
            == "hunts\\\n[| w     | pos }\n | hunts | V"
        )

    def test_other_tables_and_the_tags_in_the_line_follow(self, editor):
        text = "old [n#x}owl{n#x] a\\\n[| w }\n | old\n | owls‸\n[| np#c }\n | old owl"
        after = corrected(editor.open(text), "Correct `owl` in the line to `owls`")
        assert after == "old [n#x}owls{n#x] a\\\n[| w }\n | old\n | owls\n[| np#c }\n | old owls"

    def test_nothing_is_offered_where_they_agree(self, editor):
        assert not editor.open(marking(GLOSSED, "}C‸ats")).actions("quickfix")


class TestAnnotating:
    def test_a_word_gets_a_row_in_its_place(self, editor):
        file = editor.open(marking(GLOSSED, "}«Rome»"))
        run(file, "Annotate as `w`")
        file.marks = [file.text.index(" in [") + 1, file.text.index(" [place")]
        assert rows(run(file, "Annotate as `w`")) == [*rows(GLOSSED), "| in", "| Rome"]

    @pytest.mark.parametrize("place", ["}«Cat»s", "| «Cat»s"])
    def test_a_first_child_takes_its_fathers_row(self, editor, place):
        text = GLOSSED.replace("| Cat    | cat\n   |        |      ", "")
        assert run(editor.open(marking(text, place)), "Annotate as `m`") == GLOSSED.replace(
            "Cat    | cat", "Cat"
        )

    def test_a_child_never_goes_to_a_row_that_is_not_in_the_text(self, editor):
        file = editor.open("a «b»c\\\n[| w | m in w }\n| aaaa\n| bc")
        file.command("annotateSelection", range=file.selection, name="m")
        assert rows(file.text)[1:] == ["| aaaa", "| bc   | b"]

    def test_tags_are_written_where_a_row_would_mean_another_word(self, editor):
        file = editor.open("[s}a b «b»\\\n[| w in s }\n | a\n{s]")
        assert run(file, "Annotate as `w`") == "[s}a b [w in s}b{w]\\\n[| w in s }\n | a\n{s]"

    def test_a_line_with_no_table_gets_one_like_the_others(self, editor):
        after = run(editor.open(GLOSSED + "[s}Dogs «bark»{s]\n"), "Annotate as `w`")
        assert after == GLOSSED + "[s}Dogs bark\\\n  [| w in s | pos | m in w | gloss }\n   | bark\n  {s]\n"

    @pytest.mark.parametrize(
        ("text", "after"),
        [
            ("It's ‸so.\nNext", "It's so.\\\n  [| w }\n   | It's\n   | so\n\nNext"),
            ("[s}A.{s] [s}‸B{s]", "[s}A.{s] [s}B\\\n  [| w in s }\n   | B\n  {s]"),
            (
                "[s}in [n in s}New ‸York{n]{s]",
                "[s}in [n in s}New York{n]\\\n  [| w#2 in s }\n   | in\n   | New\n   | York\n  {s]",
            ),
            (
                ".\\\n[| w | pos }\n| .\n\n‸a; *",
                '.\\\n[| w | pos }\n| .\n\na; *\\\n  [| w   | pos }\n   | a\n   | ";"\n   | "*"\n',
            ),
        ],
    )
    def test_a_table_is_started(self, editor, text, after):
        assert run(editor.open(text), "Start a table of this line's words, as `w`") == after

    def test_a_new_table_has_the_schemas_attributes(self, editor):
        file = editor.open("[s}‸Dogs{s]", schema=SCHEMA)
        after = run(file, "Start a table of this line's words, as `w`")
        assert rows(after) == ["[| w in s | pos | lemma | case }", "| Dogs"]

    def test_a_line_that_has_its_words_is_offered_no_table(self, editor):
        actions = editor.open(marking(GLOSSED, "}C‸ats")).actions("refactor")
        assert not [action for action in actions if "table" in action.title]


class TestRemovingAndLinking:
    def test_a_row_goes_with_the_rows_of_its_children(self, editor):
        after = run(editor.open(marking(GLOSSED, "| sl‸ept")), "Remove `w` with its `m`")
        assert rows(after) == rows(GLOSSED)[:3]

    def test_links_to_a_row_go_with_it_and_so_does_an_id_that_only_it_named(self, editor):
        after = run(editor.open(marking(PARSED, "| h‸unt   | hunt")), "Remove `w`")
        assert rows(after)[1:] == [
            "| Old    |      |            | owls    | amod",
            "| owls   | owls | case = nom",
        ]
        assert "[w in s, head -> they}" in after
        after = run(editor.open(marking(PARSED, "head -> t‸hey")), "Remove `head`")
        assert after.endswith("[s}[w in s}They{w] [w in s, cause -> hunt}eat{w]{s]\n")

    def test_a_table_goes_with_its_last_row(self, editor):
        assert run(editor.open("[s}a\\\n  [| w in s }\n   | ‸a\n  {s]"), "Remove `w`") == "[s}a{s]"

    def test_the_father_of_a_table_is_removed(self, editor):
        after = run(editor.open("[p}[‸s in p}a\\\n[| w in s }\n | a\n{s]{p]"), "Remove `s`")
        assert after == "[p}a\\\n[| w in p }\n | a\n{p]"

    def test_a_link_between_rows_gets_its_columns(self, editor):
        file = editor.open(marking(marking(GLOSSED, "| C‸ats"), "| sl‸ept"))
        file.command("linkTo", position=file.cursor, target=file.selection.end, name="head")
        assert rows(file.text)[:4] == [
            "[| w in s | ID    | pos  | head -> | m in w | gloss }",
            "| Cats   |       | NOUN | slept   | Cat    | cat",
            "|        |       |      |         | s      | PL",
            "| slept  | slept | VERB |         | *sleep | sleep",
        ]

    def test_a_second_link_gets_a_row(self, editor):
        file = editor.open(marking(marking(PARSED, "| O‸ld"), "}Th‸ey"))
        file.command("linkTo", position=file.cursor, target=file.selection.end, name="head")
        assert (rows(file.text)[2], file.codes()) == ("|        |      |            | they", [])
