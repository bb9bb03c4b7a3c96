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


def annotated(file, *steps):
    """The text after annotating each of some passages, which are found by their first and last words."""
    for first, last, name in steps:
        start = file.text.index(first)
        span = file.range(start, file.text.index(last, start) + len(last))
        file.command("annotateSelection", range=span, name=name)
    return file.text


STANZA = "[lg}[l in lg}The tide turns. A heron waits{l]\n[l in lg}by the sluice.{l]{lg]"
SHORT, RUN_ON = ("The", "turns.", "s"), ("A heron", "sluice.", "s")


@pytest.mark.parametrize("steps", [(SHORT, RUN_ON), (RUN_ON, SHORT)])
def test_sentences_over_lines_become_one_layer_in_either_order(editor, steps):
    assert annotated(editor.open(STANZA), *steps) == (
        "[lg}[l in lg}[s#2 in lg}The tide turns.{s#2] [s#2 in lg}A heron waits{l]\n"
        "[l in lg}by the sluice.{l]{s#2]{lg]"
    )
    assert ["so the other one went there too" in told for told in editor.messages] == [True] * (
        steps[0] is SHORT
    )


def test_an_element_that_is_moved_keeps_its_children_and_attributes(editor):
    file = editor.open(STANZA.replace("The tide turns.", "[s in l, n = 1}[w in s}The{w] tide turns.{s in l]"))
    assert "[s#2 in lg, n = 1}[w in s}The{w] tide turns.{s#2 in lg]" in annotated(file, RUN_ON)
    assert file.codes() == []


@pytest.mark.parametrize(
    "text",
    [
        "[l}" + "[w in l}a{w] " * 21 + "«hy-{l]\n[l}phen»{l]",
        "[l}[w#a in l}a{w#a] [w#b in l}b{w#b] «hy-{l]\n[l}phen»{l]",
        "[title}«The»{title] [l}[w in l}a{w]{l]",
    ],
)
def test_an_exception_leaves_the_others_where_they_are(editor, text):
    file = editor.open(text)
    file.command("annotateSelection", range=file.selection, name="w")
    assert (file.version, file.text.count("[w in l}"), editor.messages) == (2, text.count("[w in l}"), [])


@pytest.mark.parametrize(
    ("before", "written"),
    [
        ("[s}[name#ne in s}Ida{name#ne]{s] [s}«Bo» sings{s]", "[name#ne in s}Bo{name#ne]"),
        ("[s}[#ne over s>[name in #ne}Ida{name#ne]<#ne over s]{s] [s}«Bo»{s]", "[name#ne in s}Bo{name#ne]"),
        # The layer that most of them have counts, and not that of one exception.
        (
            "[s}[name#x in s}a{name#x] [name in s}b{name] [name in s}c{name]{s] [s}«Bo»{s]",
            "[name in s}Bo{name]",
        ),
        (
            "[s}[name in s}a{name] [name in s}b{name] [q#2 in s}[name in q}c{name] «Bo»{q#2]{s]",
            "[name in s}Bo",
        ),
        (
            "[s}[name in s}Ida «Bo»{name]{s] [s}[name in s}[name in name}a{name] b{name]{s]",
            "[name in name}Bo",
        ),
    ],
)
def test_the_father_and_the_colour_are_those_that_the_name_has(editor, before, written):
    file = editor.open(before)
    file.command("annotateSelection", range=file.selection, name="name")
    assert written in file.text


def test_required_attributes_are_written_and_the_cursor_goes_to_the_first_that_is_empty(editor):
    schema = "root = w*\nAtt of w = lang & pos & gloss? & (n | (a, b))\nlang:Att = 'en'\npos:Att = 'N' | 'V'"
    file = editor.open("😀\n😀 C:\\«owl»", schema=schema)
    cursor = types.Position(**file.command("annotateSelection", range=file.selection, name="w")["cursor"])
    assert (
        file.marked([types.Range(cursor, cursor)]) == '😀\n😀 C:\\\\[w, lang = en, pos = "«»", n = ""}owl{w]'
    )
    assert file.codes() == ["invalid-value"]


def test_a_long_document_is_annotated_as_a_short_one_is(editor):
    """Its abridged reading has one of each kind of tag, and so lacks most of what is counted or moved."""
    lines = ["[l}[n#x in l}a{n#x]{l]", *["[l}[n in l}b{n] and so on and on{l]"] * 600, "[l}Bo{l]"]
    lines[100] = lines[300] = "[l}[s in l}Short.{s]{l]"
    file = editor.open("\n".join([*lines, "[l}Run{l]", "[l}on.{l]"]))
    file.diagnostics()
    file.replace(len(file.text), len(file.text), " ")
    text = annotated(file, ("Bo", "Bo", "n"), ("Run", "on.", "s"))
    assert "[n in l}Bo{n]" in text
    assert (text.count("[s in l}"), text.count("[s#2}")) == (0, 3)
