import pytest
from lsprotocol import types

import leag

POEM = """[poem}[l in poem}[w in l}😀{w] [name#2 in l}[w in l}Old{w] [w in l}Bo{w]{name#2], \\[sic]{l]
[l in poem}Gulls[Note:Att in l ; or [x}terns{x]] cry.\\
  [| w in l | pos }
   | Gulls  | N
   | cry    | V
  {l]{poem]"""


def spans(data):
    return [types.Range(types.Position(**one["start"]), types.Position(**one["end"])) for one in data]


def shown(file, start=0, end=None):
    """What is left of the source, and the pieces of text that each colour has."""
    answer = file.command("plainText", range=file.range(start, len(file.text) if end is None else end))
    left = file.edited([types.TextEdit(span, "") for span in spans(answer["hidden"])])
    return left, [[file.at(span) for span in spans(colour)] for colour in answer["colours"] if colour]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_text_is_left_and_the_rarest_annotation_over_it_gives_its_colour(editors, encoding):
    left, colours = shown(editors(encoding=encoding).open(POEM))
    assert left == leag.loads(POEM).text
    assert colours == [[" ", ", ", "[sic]", " ", "."], ["😀", "Gulls", "cry"], ["Old", " ", "Bo"]]


def test_each_graft_of_a_name_has_its_own_colour(editor):
    assert shown(editor.open("[c#a}x{c#a] [c#b}y{c#b] [c#a}z{c#a]"))[1] == [["x", "z"], ["y"]]


def test_a_tag_with_a_mistake_stays_in_sight(editor):
    assert shown(editor.open("[a}x{a] [b}y [c, n = }z{c]"))[0] == "x [b}y [c, n = }z"


def test_only_the_part_that_is_asked_for_is_sent(editor):
    file = editor.open("[w}a{w]\n[w}b{w]\n[w}c{w]")
    assert shown(file, 8, 15) == ("[w}a{w]\nb\n[w}c{w]", [["b"]])


def test_a_schema_has_nothing_to_hide(editor):
    file = editor.open("root = w", "a.seag")
    assert file.command("plainText", range=file.range(0, 3)) is None
