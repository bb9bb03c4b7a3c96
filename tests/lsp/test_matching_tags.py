import pytest


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[‸a#r}x [a}y{a#r] z{a]", "«[a#r}»x [a}y«{a#r]» z{a]"),
        ("[n}x [n in n}y{n]‸ z{n]", "[n}x «[n in n}»y«{n]» z{n]"),
        ("[#r>[a in #r}x{a#r]<‸#r]", "«[#r>»[a in #r}x{a#r]«<#r]»"),
        ("x[Note:Att ; [sic] y‸]", "x«[Note:Att ;» [sic] y«]»"),
        ("[a}x‸y{a]", "[a}xy{a]"),
    ],
)
def test_both_tags_are_highlighted(editor, text, expected):
    file = editor.open(text)
    assert file.marked(found.range for found in file.ask("documentHighlight")) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[s}[wo‸rd in s}x{word in s]{s]", "[s}[«word» in s}x{«word» in s]{s]"),
        ('["a b"}x{"a b"‸]', '[«"a b"»}x{«"a b"»]'),
        ("[a#r‸}x{a#r]", "[a#«r»}x{a#«r»]"),
        ("[s}[w in ‸s}x{w]{s]", None),
        ("[‸s}x", None),
    ],
)
def test_a_pair_is_edited_as_one(editor, text, expected):
    file = editor.open(text)
    found = file.ask("linkedEditingRange")
    assert (found and file.marked(found.ranges)) == expected
