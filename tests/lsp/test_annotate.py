import pytest
from lsprotocol import types


@pytest.mark.parametrize(
    ("before", "name", "after"),
    [
        ("a «cat» sat", "w", "a [w}cat{w] sat"),
        ("a« cat \n»sat", "w", "a [w}cat{w] \nsat"),
        ("[s}a «cat»{s]", "w", "[s}a [w in s}cat{w]{s]"),
        ("«[s}a{s]»", "Speaker 1", '[s}["Speaker 1" in s}a{"Speaker 1"]{s]'),
        ("[s#x}a «cat»{s#x]", "w", "[s#x}a [w in s#x}cat{w#x]{s#x]"),
        # Over siblings, across them and across fathers it needs a graft.
        (
            "[s}[w in s}«a{w] [w in s}b»{w] c{s]",
            "NP",
            "[s}[NP#2 in s}[w in s}a{w] [w in s}b{w]{NP#2] c{s]",
        ),
        ("[l}a «b{l] [l}c» d{l]", "s", "[l}a [s#2}b{l] [l}c{s#2] d{l]"),
        ("[a}x «y{a] z»", "a", "[a}x [a#2}y{a] z{a#2]"),
        # It joins the graft of its namesakes if there is room, and never one that it would overlap.
        ("[l}[s#syn}a{s#syn] «b{l] c»", "s", "[l}[s#syn}a{s#syn] [s#syn}b{l] c{s#syn]"),
        ("[l}[s#2}a «b{s#2]{l] c»", "s", "[l}[s#2}a [s#3}b{s#2]{l] c{s#3]"),
        # The father is the one that the name has elsewhere.
        (
            "[s}[n in s}a{n] [q#2 in s}b «c»{q#2]{s]",
            "n",
            "[s}[n in s}a{n] [q#2 in s}b [n in s}c{n]{q#2]{s]",
        ),
        # Tags and escapes are never cut.
        ("[s, n «= 1}a{s»]", "w", "[s, n = 1}[w in s}a{w]{s]"),
        (r"a \«[b\u{4»1} c", "w", r"a [w}\[b\u{41}{w] c"),
        ("«C:\\»data", "w", "[w}C:\\\\{w]data"),
        ("a[Note:Att ; by «me»] b", "who", "a[Note:Att ; by [who}me{who]] b"),
        ("«a[Note:Att ; by» me] b", "w", "[w}a{w][Note:Att ; by me] b"),
        ("[s}«a» [w in s}b{s]", "w", "[s}[w in s}a{w] [w in s}b{s]"),
    ],
)
def test_both_tags_are_written(editor, before, name, after):
    file = editor.open(before)
    file.command("annotateSelection", range=file.selection, name=name)
    assert (file.text, editor.messages) == (after, [])


def test_the_schema_chooses_the_father_and_the_layer(editor):
    schema = "root = Poem\nPoem = Line+ | Sentence+\nLine = w*"
    file = editor.open("[Poem}[Line in Poem}a{Line] «b»{Poem]", schema=schema)
    assert file.command("names", range=file.selection) == {
        "elements": ["Line", "Sentence", "Poem"],
        "links": [],
    }
    file.command("annotateSelection", range=file.selection, name="Sentence")
    assert file.text == "[Poem}[Line in Poem}a{Line] [Sentence#2 in Poem}b{Sentence#2]{Poem]"
    assert file.codes() == []


def test_names_come_from_the_document_the_nearest_father_first(editor):
    file = editor.open(
        "[p}[s in p}[w in s}a{w][r:LinkTo in s, ID = -> 1] «b»[in s, ID = 1]{s]{p] [x}[y in x}c{y]{x]"
    )
    assert file.command("names", range=file.selection) == {
        "elements": ["w", "s", "p", "x", "y"],
        "links": ["r"],
    }


@pytest.mark.parametrize(
    ("text", "name", "reason"),
    [("a«» b", "w", "Select the text"), ("«[s} »a{s]", "w", "Select the text"), ("«a»", " ", "needs a name")],
)
def test_a_refusal_is_explained(editor, text, name, reason):
    file = editor.open(text)
    file.command("annotateSelection", range=file.selection, name=name)
    assert file.version == 1
    assert reason in editor.messages[0]


def test_it_is_a_code_action_too(editor):
    file = editor.open("[s}[w in s}a{w] «b»{s]")
    actions = file.actions("refactor")
    assert [action.title for action in actions[:3]] == ["Annotate as `w`", "Annotate as `s`", "Remove `s`"]
    command = actions[0].command
    editor.request("workspace/executeCommand", types.ExecuteCommandParams(command.command, command.arguments))
    assert file.text == "[s}[w in s}a{w] [w in s}b{w]{s]"
