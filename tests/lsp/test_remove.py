import pytest


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("a [w‸, pos = N}cat{w] sat", "a cat sat"),
        ("[s}a [w in s}c‸at{w]{s]", "[s}a cat{s]"),
        ("[w}[Att of w ; [pos}N{pos]]cat{‸w]", "cat"),
        ("a[Note:Att ; s‸o] b", "a b"),
        # Children go to the father, and stay in their layer.
        ("[p}[‸s in p}[w in s}a{w in s][Note in s ; n]{s]{p]", "[p}[w in p}a{w in p][Note:Att in p ; n]{p]"),
        ("[l}[‸c#r}[m in c#r}[x in m#r}a{x#r]{l] b{m#r]{c#r]", "[l}[m#r}[x in m#r}a{x#r]{l] b{m#r]"),
        ("[s}[‸#r over s>[m in #r}a{m in #r]<#r over s]{s]", "[s}[m#r in s}a{m#r in s]{s]"),
        ("[a}[‸b#g}[c in a, b#g}x{c#g]{b#g]{a]", "[a}[c in a}x{c]{a]"),
        (
            "[s}[‸#g over s>a[in #g, ID = 1]<#g over s][r:LinkTo, ID = -> 1]{s]",
            "[s}a[in s, ID = 1][r:LinkTo, ID = -> 1]{s]",
        ),
        # A link cannot do without its end.
        ("[‸a}[in a, ID = 1]x{a] [b}[r:LinkTo in b, ID = -> 1]y{b]", "x [b}y{b]"),
        ("[‸s}a", "a"),
    ],
)
def test_the_tags_go_and_the_text_stays(editor, before, after):
    file = editor.open(before)
    file.command("removeAnnotation", position=file.cursor)
    assert (file.text, editor.messages) == (after, [])


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("[s}a{s] ‸b", "no annotation here"),
        ("[‸a, ID = 1}x{a, ID = 2][Note:Att ; [Quote ; ID = 1 -> 2]]", "nothing has the ID `1`"),
    ],
)
def test_a_refusal_is_explained(editor, text, reason):
    file = editor.open(text)
    file.command("removeAnnotation", position=file.cursor)
    assert file.version == 1
    assert reason in editor.messages[0]
