import pytest
from lsprotocol import types


def edits(file):
    return file.ask("formatting", options=types.FormattingOptions(4, True))


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("a.leag", "[s ,n=1}a{ s]\r\nb\r\n[s}c{s ]", "[s, n = 1}a{s]\r\nb\r\n[s}c{s]\r\n"),
        ("a.leag", "[s}a{s]\n", "[s}a{s]\n"),
        ("a.seag", "root=s *\n\n\n\ns=a|b", "root = s*\n\ns = a | b\n"),
    ],
)
def test_it_is_that_of_leag_fmt(editor, name, before, after):
    file = editor.open(before, name)
    assert file.edited(edits(file)) == after


def test_only_what_changes_is_touched(editor):
    file = editor.open("[s }a{s]\nb\n[s}c{s ]\n")
    assert file.marked(edit.range for edit in edits(file)) == "[s« »}a{s]\nb\n[s}c{s« »]\n"


def test_a_file_with_errors_is_left_alone(editor):
    assert list(edits(editor.open("[s }a"))) == []
    assert editor.messages == ["This file has errors, so it is not formatted."]
