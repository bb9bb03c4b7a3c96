import pytest
from pygls.exceptions import JsonRpcException

import leag


def found(file, name):
    """The text of each element of a name, with the name of its father and the colour of its layer."""
    elements = (element for element in leag.loads(file.text).elements if element.name == name)
    return [(one.text, *(father.name for father in one.fathers), one.homes[0].colour) for one in elements]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("«Bo», Bob, TurBo and Bo.", "[n}Bo{n], Bob, TurBo and [n}Bo{n]."),
        ("«a.b» axb a.b", "[n}a.b{n] axb [n}a.b{n]"),
        ("cat«s» dogs", "cat[n}s{n] dog[n}s{n]"),
        ("在«东京»和东京", "在[n}东京{n]和[n}东京{n]"),
        ("«e» e\u0301", "[n}e{n] e\u0301"),
        ("«Old Bo» and Old\nBo", "[n}Old Bo{n] and [n}Old\nBo{n]"),
        ("[n}Bo{n] «Bo»[Note:Att ; Bo]", "[n}Bo{n] [n}Bo{n][Note:Att ; Bo]"),
    ],
)
def test_every_occurrence_is_annotated(editor, before, after):
    file = editor.open(before)
    file.command("annotateOccurrences", range=file.selection, name="n")
    assert file.text == after


def test_occurrences_join_the_layer_that_the_name_has(editor):
    file = editor.open("[s}[n#ne in s}Ida{n#ne] [w in s}«Bo»{w]{s] [s}Bo{s]")
    file.command("annotateOccurrences", range=file.selection, name="n")
    assert found(file, "n") == [("Ida", "s", "ne"), ("Bo", "s", "ne"), ("Bo", "s", "ne")]
    assert editor.messages == ["Annotated 2 as `n`."]


def test_the_schema_gives_the_father_and_the_attributes(editor):
    schema = "root = s*\ns = w* | n*\nAtt of n = type\ntype:Att = 'person'"
    file = editor.open("[s}[w in s}«Bo»{w] [w in s}Bo{w]{s]", schema=schema)
    (action,) = [one for one in file.actions("refactor") if one.title == "Annotate every occurrence as `n`"]
    file.command("annotateOccurrences", **action.command.arguments[0])
    assert (file.text.count("[n#2 in s, type = person}"), file.codes()) == (2, [])


def test_lines_sentences_and_words_each_get_a_father_that_holds_them_all(editor):
    file = editor.open("[lg}It rains. Bo\nwaits. Go. On.{lg]")
    for unit, name in [("lines", "l"), ("sentences", "s"), ("words", "w")]:
        file.command("annotateUnits", unit=unit, name=name)
    assert found(file, "l") == [("It rains. Bo", "lg", ""), ("waits. Go. On.", "lg", "")]
    assert found(file, "s") == [(text, "lg", "2") for text in ("It rains.", "Bo\nwaits.", "Go.", "On.")]
    assert [word[:2] for word in found(file, "w")] == [
        (t, "s") for t in ["It", "rains", "Bo", "waits", "Go", "On"]
    ]
    assert file.codes() == []


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("[n}«Bo»{n]", "already"),
        ("[s}«Bo»", "has errors"),
        ("a[Note:Att ; «Bo»]", "in an insert"),
        ("a« »b", "Select the text"),
    ],
)
def test_a_refusal_is_explained(editor, text, reason):
    file = editor.open(text)
    file.command("annotateOccurrences", range=file.selection, name="n")
    assert file.version == 1
    assert reason in editor.messages[0]


def test_a_unit_is_one_of_three(editor):
    with pytest.raises(JsonRpcException):
        editor.open("a").command("annotateUnits", unit="syllables", name="n")
