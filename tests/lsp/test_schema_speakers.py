"""What the editor makes of `tx@<speaker>` and `type of lg`, in a schema and in its documents."""

import pytest
from pygls.exceptions import JsonRpcException

TALK = """root = tx@<speaker>*
tx@<speaker> = wd@<speaker>*
Att of tx@<speaker> = type?
Att of wd@<speaker> = pos@<speaker>? & type?
pos@<speaker>:Att = 'N' | 'V'
type of tx@<speaker> = 'question'
type of wd@<speaker> = 'loan'
"""
TURNS = "[tx@A}[wd@A in tx@A, pos@A = N}a{wd@A]{tx@A]\n[tx@B}[wd@B in tx@B, pos@B = V}b{wd@B]{tx@B]\n"


def labels(file):
    return [item.label for item in sorted(file.ask("completion").items, key=lambda item: item.sort_text)]


def renamed(file, name):
    return file.editor.changes(file.ask("rename", new_name=name))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[‸", ["tx@A", "tx@B"]),
        ("[tx@C}[wd@C in ‸}c{tx@C]", ["tx@C"]),
        ("[tx@C}[wd@C in tx@C, ‸", ["pos@C", "type", "ID"]),
        ("[tx@C}[wd@C in tx@C, pos@C = ‸", ["N", "V"]),
        ("[tx@C, type = ‸", ["question"]),
        ("[tx@C}c\\\n[| wd@C in tx@C | type }\n | c | ‸\n{tx@C]", ["loan"]),
    ],
)
def test_completion_in_a_document(editor, text, expected):
    assert labels(editor.open(TURNS + text, schema=TALK)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x = ft@‸", ["<speaker>"]),
        ("type ‸", ["of"]),
        ("type of ‸", ["tx@<speaker>", "wd@<speaker>"]),
    ],
)
def test_completion_in_a_schema(editor, text, expected):
    assert labels(editor.open(TALK + text, "a.seag")) == expected


def test_hover_shows_the_rule_that_holds_there(editor):
    shown = editor.open("[tx@A, t‸ype = question}a{tx@A]", schema=TALK).ask("hover").contents.value
    assert "type of tx@<speaker> = 'question'" in shown
    assert "loan" not in shown


def test_a_speakers_name_is_defined_by_its_stem(editor):
    places = editor.open("[t‸x@A}a{tx@A]", schema=TALK).ask("definition")
    assert [str(place.range) for place in places] == ["1:0-1:3", "2:7-2:10"]


@pytest.mark.parametrize("old", ["wd@", "pos@"])
def test_renaming_a_stem_reaches_every_speaker(editor, old):
    document = editor.write("a.leag", TURNS)
    rules = TALK + "wd@B = text\n"
    schema = editor.open(rules.replace(old, "‸" + old, 1), "a.seag")
    file = editor.open(TURNS, document.name)
    changes = renamed(schema, "x@")
    assert schema.edited(changes[schema.uri]) == rules.replace(old, "x@")
    assert file.edited(changes[file.uri]) == TURNS.replace(old, "x@")
    with pytest.raises(JsonRpcException, match="ends in `@`"):
        renamed(schema, "x")


def test_renaming_reaches_both_names_of_a_head(editor):
    rules = "root = lg\nAtt of lg = type\ntype of lg = 'a'\n"
    for old in ("lg", "type"):
        schema = editor.open(rules.replace(old, "‸" + old, 1), f"{old}.seag")
        assert schema.edited(renamed(schema, "x")[schema.uri]) == rules.replace(old, "x")
