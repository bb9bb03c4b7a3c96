import pytest
from lsprotocol import types

SCHEMA = "root = (a | b | c)*\nAtt of a = r:LinkTo*\nr:LinkTo -> b\n"


@pytest.mark.parametrize(
    ("before", "schema", "after"),
    [
        ("[a}‸x{a] [b#g}‸y{b#g]", None, "[a}[r:LinkTo in a, ID = -> 1]x{a] [b#g}[in b#g, ID = 1]y{b#g]"),
        ("[a}‸x{a] [‸b}y[in b, ID = k]{b]", None, "[a}[r:LinkTo in a, ID = -> k]x{a] [b}y[in b, ID = k]{b]"),
        (
            "[‸a, ID = 1}x{a] [‸b}y{b]",
            None,
            "[a, ID = 1}[r:LinkTo in a, ID = -> 2]x{a] [b}[in b, ID = 2]y{b]",
        ),
        (
            "[‸n}[n in n}x{n] y{n] [‸b}z{b]",
            None,
            "[n}[n in n}x{n] y[r:LinkTo in closing n, ID = -> 1]{n] [b}[in b, ID = 1]z{b]",
        ),
        ("[a}‸x{a] [b}‸y{b]", SCHEMA, "[a}[Att of a ; [r:LinkTo, ID = -> 1]]x{a] [b}[in b, ID = 1]y{b]"),
    ],
)
def test_the_link_and_its_end_are_written(editor, before, schema, after):
    file = editor.open(before, schema=schema)
    file.command("linkTo", position=file.cursor, target=file.position(file.marks[1]), name="r")
    assert (file.text, editor.messages) == (after, [])
    assert set(file.codes()) <= {"unused-id"}


def test_targets_are_of_the_usual_kind_and_near(editor):
    file = editor.open("[m}far{m] away [x}other{x]\n[m}near{m] [m}‸it{m]")
    assert file.command("linkTargets", position=file.cursor) == [
        {"label": "near", "detail": "m, line 2", "position": {"line": 1, "character": 0}},
        {"label": "far", "detail": "m, line 1", "position": {"line": 0, "character": 0}},
        {"label": "other", "detail": "x, line 1", "position": {"line": 0, "character": 15}},
    ]


def test_the_code_action_offers_what_the_schema_allows(editor):
    file = editor.open("[a}‸x{a] [c}y{c] [b}z{b]", schema=SCHEMA)
    _, action = file.actions("refactor")
    assert action.title == "Link to “z” (b, line 1) as `r`"
    command = action.command
    editor.request("workspace/executeCommand", types.ExecuteCommandParams(command.command, command.arguments))
    assert "[in b, ID = 1]z" in file.text
    assert file.codes() == []


def test_a_link_needs_two_elements(editor):
    file = editor.open("[a}‸x{a] ‸y")
    file.command("linkTo", position=file.cursor, target=file.position(file.marks[1]), name="r")
    assert editor.messages == ["A link ends in an element, and there is none at that place."]


@pytest.mark.parametrize(
    ("first", "schema"),
    [("", "root = w* | (n | p)*\np = refers:LinkTo*"), ("[p#2, refers -> a}he{p#2] ", None)],
)
def test_of_the_elements_over_a_word_a_link_starts_in_the_one_that_has_links(editor, first, schema):
    file = editor.open(f"‸[n#2, ID = a}}Bo{{n#2] {first}[p#2}}[w}}h‸is{{w]{{p#2]", schema=schema)
    file.command("linkTo", position=file.selection.end, target=file.cursor, name="refers")
    assert "[refers:LinkTo in p#2, ID = -> " in file.text
