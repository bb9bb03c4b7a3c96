from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from leag.formats.registry import error_codes, warning_codes
from leag.ide.manual import entry_for


def line_of(path, number):
    return Path(path).read_text("utf-8").split("\n")[number - 1]


def test_a_diagnostic_links_to_its_row_in_the_manual(editor):
    link = urlsplit(editor.open("[s}open").diagnostics()[0].code_description.href)
    assert (link.scheme, link.netloc, link.fragment[0]) == ("file", "", "L")
    assert line_of(url2pathname(link.path), int(link.fragment[1:])).startswith("| `unclosed-element` |")


def test_every_code_has_a_row():
    assert [code for code in (*error_codes(), *warning_codes()) if entry_for(code) is None] == []


def test_a_plug_in_can_ask_for_the_row(editor):
    file = editor.open("[x}a{x] [w}‸b{w]\nplain‸", schema="root = w*")
    found = file.command("explain", position=file.cursor)
    assert line_of(found["path"], found["line"]).startswith("| `unexpected-element` |")
    assert file.command("explain", position=file.selection.end) is None
