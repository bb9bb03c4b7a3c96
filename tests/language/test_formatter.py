import pytest


@pytest.mark.parametrize(
    ("options", "source", "formatted"),
    [
        ((), '[ s }[w  in s,p="N",ID=1}a{w in s]  b{s ]', "[s}[w in s, ID = 1, p = N}a{w in s]  b{s]\n"),
        ((), "[s,\n   a=1}\\\n  x[N in s;y  ]\n\nz{s]\n", "[s,\n   a = 1}\\\n  x[N in s ; y]\n\nz{s]\n"),
        ((), "[s}[#g in s>[a in #g}x{a]<#g in s]{s]", "[s}[#g over s>[a in #g}x{a]<#g over s]{s]\n"),
        (
            ("--expand",),
            "[s}[w in s, p = N}a{w]\n[e#g in s}b{e#g]{s]",
            "[s}[w in s}[Att of w ; [p}N{p]]a{w in s]\n[#g over s>[e in #g}b{e in #g]<#g over s]{s]\n",
        ),
        (
            ("--compact",),
            "[s}[w in s}[Att of w ; [p}N{p]]a{w in s]\n[#g over s>[e in #g}b{e in #g]<#g over s]{s]",
            "[s}[w in s, p = N}a{w]\n[e#g in s}b{e#g]{s]\n",
        ),
    ],
)
def test_formatting(cli, options, source, formatted):
    assert cli("fmt", "-", *options, stdin=source).out == formatted


def test_check_changes_nothing(cli, folder):
    (folder / "a.leag").write_text("[ a}x{a]\n")
    assert cli("fmt", "--check", ".", status=1).out == "a.leag would be reformatted\n"
    cli("fmt", "a.leag")
    cli("fmt", "--check", "a.leag")


def test_a_file_with_errors_is_left_alone(cli, folder):
    (folder / "a.leag").write_text("[ a}x")
    assert "unclosed-element" in cli("fmt", "a.leag", status=1).err
    assert (folder / "a.leag").read_text() == "[ a}x"


def test_text_never_becomes_a_byte_order_mark(cli):
    assert cli("fmt", "-", stdin="\ufeff\ufeffa").out == "\\u{FEFF}a\n"


def test_a_result_that_would_not_read_is_never_written(cli, folder, monkeypatch):
    """A real case needs a thousand namesakes that open together, and a minute to read."""
    monkeypatch.setattr("leag.markup.write.formatter.write_markup", lambda *_, **__: "[a}x\n")
    (folder / "a.leag").write_text("[a}x{a]\n")
    assert "left as it is" in cli("fmt", "--tables", "a.leag", status=1).err
    assert (folder / "a.leag").read_text() == "[a}x{a]\n"
