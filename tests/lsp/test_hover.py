import pytest

TEXT = (
    "[s, n = 1}[w in s, pos = N}[in w, ID = 1]big\\\n  [m in w} cat{m]{w] [np#a in s}"
    "[w in s}[ref:LinkTo in w, ID = -> 1]it{w]{np#a][Note in s ; sure?]{s] end"
)


def shown(editor, before, text=TEXT, **options):
    assert text.count(before) == 1
    found = editor.open(text.replace(before, f"‸{before}"), **options).ask("hover")
    return found and found.contents.value


@pytest.mark.parametrize(
    ("before", "expected"),
    [
        ("w in s, pos", "`w` “big cat”\n\nin `s` “big cat it”\n\n`pos` = N\n\n`ref` ← `w` “it”"),
        ("{np#a]", "`np#a` “it”\n\nin `s` “big cat it”"),
        ("s, pos", "`s` “big cat it”\n\n`n` = 1"),
        ("ref:", "`ref` \\(link\\)\n\nin `w` “it”\n\n`ref` → `w` “big cat”"),
        ("cat", "`m` “cat”  \n`w` “big cat”\\: pos = N  \n`s` “big cat it”\\: n = 1"),
        ("sure", "`Note` “sure?”"),
        ("end", None),
    ],
)
def test_it_shows_an_element_or_all_that_covers_a_text(editor, before, expected):
    assert shown(editor, before) == expected


def test_text_stays_text(editor):
    assert shown(editor, "{", '["a`b"}*x* <b> ![y](z){"a`b"]') == r'`` "a`b" `` “\*x\* \<b\> \!\[y\]\(z\)”'


def test_it_shows_the_rules_of_the_schema(editor):
    schema = "root = w*\nAtt of w = pos\npos:Att = 'N' | 'V'\n"
    assert shown(editor, "{w]", "[w, pos = N}a{w]", schema=schema).endswith("\n\n`Att of w = pos`")
    assert shown(editor, "pos", "[w, pos = N}a{w]", schema=schema).endswith("\n\n`pos:Att = 'N' | 'V'`")
    assert shown(editor, "pos\n", schema, name="a.seag") == "`pos:Att = 'N' | 'V'`\n\nin `Att of w`"
