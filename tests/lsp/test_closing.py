import pytest
from lsprotocol import types


def after_typing(file, typed=None):
    typed = typed or file.text[file.marks[0] - 1]
    return file.edited(file.ask("onTypeFormatting", ch=typed, options=types.FormattingOptions(2, True)))


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("😀 [w}‸", "😀 [w}{w]"),
        ("[s}a [w#x in s, n = 1}‸{s]", "[s}a [w#x in s, n = 1}{w#x]{s]"),
        ("[s#x}a [w in s}‸\nb{s#x]", "[s#x}a [w in s}{w#x]\nb{s#x]"),
        ("[NP}a [NP in NP}‸{NP]", "[NP}a [NP in NP}{NP]{NP]"),
        ("[s}a [#g over s>‸{s]", "[s}a [#g over s><#g over s]{s]"),
        ("a[Note:Att ; [who}‸]", "a[Note:Att ; [who}{who]]"),
        ('["a b"}one{‸ two', '["a b"}one{"a b"] two'),
        ("[s}[w in s}one{‸ two{s]", "[s}[w in s}one{w] two{s]"),
        ("[w}one{‸ [w}two{w]", "[w}one{w] [w}two{w]"),
        ("[a}one [b#2}two{‸ three{b#2]", "[a}one [b#2}two{a] three{b#2]"),
        # Somebody who types the closing tag anyway gets it once.
        ("[w}one{w]‸{w] two", "[w}one{w] two"),
        ("[w}one{w]w]‸ two", "[w}one{w] two"),
    ],
)
def test_a_closing_tag_is_written(editor, before, after):
    assert after_typing(editor.open(before)) == after


@pytest.mark.parametrize(
    "text",
    [
        "[w}‸text that is there",
        "[w}‸\ntext{w]",
        "a {‸breath",
        "[w}a{w] {‸",
        "a {breath}‸",
        "[w}a \\{‸",
        "[a}x [b#2}y{‸",
        "[w}{‸",
        "[w, n = }‸",
        "a\\\n[| w }‸",
        "[s}a\\\n[| w in s | n }\n | a | {‸",
        "[NP}a [NP in NP}b{NP]‸{NP]",
        "a[Note:Att ; [w}b{w]w]‸",
        "a -> b >‸",
    ],
)
def test_nothing_is_written_where_it_is_not_sure(editor, text):
    file = editor.open(text)
    assert after_typing(file) == file.text


def test_it_is_for_the_character_before_the_cursor_and_not_for_schemas(editor):
    assert editor.capabilities.document_on_type_formatting_provider.first_trigger_character == "}"
    assert after_typing(editor.open("[w}‸"), "{") == "[w}"
    assert after_typing(editor.open("[w}‸", "a.seag")) == "[w}"
