"""URIs, the files that the server reads from the disk, and the limits."""

import runpy
from pathlib import Path

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

from leag.base.runtime import MAX_DEPTH

local_name = runpy.run_path(str(Path(__file__).parents[2] / "lsp" / "uris.py"))["local_name"]


@pytest.mark.parametrize(
    ("uri", "on_windows", "elsewhere"),
    [
        ("file:///c%3A/My%20Files/a.leag", r"C:\My Files\a.leag", "/c:/My Files/a.leag"),
        ("file:///C:/a%2523%23;b", r"C:\a%23#;b", "/C:/a%23#;b"),
        ("file://C:/a", r"C:\a", None),
        ("FILE://localhost/d:", "D:\\", "/d:"),
        ("file:/c:/a?query#part", r"C:\a", "/c:/a"),
        ("file://server/share/a", r"\\server\share\a", None),
        ("file:////server/share/a", r"\\server\share\a", "//server/share/a"),
        ("file://wsl%24/Debian/a", r"\\wsl$\Debian\a", None),
        ("file:///a%00", None, None),
        ("untitled:/c:/a.leag", None, None),
    ],
)
def test_the_file_that_a_uri_names(uri, on_windows, elsewhere):
    assert (local_name(uri, is_windows=True), local_name(uri, is_windows=False)) == (on_windows, elsewhere)


@pytest.mark.parametrize(
    "uri", ["untitled:Untitled-1", "git:/a.leag?b.seag", "file:///a%00%FF.leag", "file:a", "", "file://[/a"]
)
def test_a_buffer_that_is_no_file_is_checked(editor, uri):
    file = editor.open("[‸s}a", uri=uri)
    assert file.codes() == ["unclosed-element"]
    assert list(editor.changes(file.ask("rename", new_name="t"))) == [uri]


def test_a_file_is_one_file_however_its_uri_is_escaped(editor):
    file = editor.open("[‸s}a{s]", "a#%41.leag", "root = w*")
    uri = (editor.folder / "a#%41.seag").as_uri().replace(".seag", "%2eseag").replace("%C3%A9", "é")
    editor.open("root = s*", "unused.seag", uri=uri)
    file.diagnostics(until=lambda found: not found)
    assert set(editor.changes(file.ask("rename", new_name="t"))) == {file.uri, uri}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_settings_and_schemas_are_read_as_people_save_them(editor, encoding):
    settings = '[lint]\r\nunused-id = false\r\n[schemas]\r\n"*.LEAG" = "é.SEAG"\r\n'
    (editor.folder / "leag.toml").write_bytes(settings.encode(encoding))
    (editor.folder / "é.SEAG").write_bytes("root = e\u0301\r\n// 😀\r\né = text\r\n".encode(encoding))
    file = editor.open("[‸é, ID = 1}a{é] [x}b{x]", "a.LEAG")
    assert file.codes() == ["unexpected-element"]
    assert str(file.ask("definition")[0].range) == "2:0-2:1"


@pytest.mark.parametrize("name", ["leag.toml", "a.seag", "b.leag"])
def test_a_legacy_encoding_is_named_as_the_cause(editor, name):
    (editor.folder / name).write_bytes("\n# Größe".encode("cp1252"))
    file = editor.open("[‸s}a{s]", "a.leag")
    if name == "b.leag":
        with pytest.raises(JsonRpcException, match=r"b\.leag cannot be read: .* another encoding"):
            file.ask("rename", new_name="t")
    else:
        (found,) = file.diagnostics()
        assert found.message.startswith(f"{name} is not applied to this document: line 2: the byte 0xF6")


def test_references_go_on_past_a_file_that_cannot_be_read(editor):
    (editor.folder / "b.leag").write_bytes("[s}Größe{s]".encode("cp1252"))
    (editor.folder / "c.leag").write_text("[s}c{s]")
    found = editor.open("[‸s}a{s]", "a.leag").ask("references", context=types.ReferenceContext(True))
    assert [place.uri.rpartition("/")[2] for place in found] == ["a.leag", "c.leag"]
    assert "b.leag cannot be read" in editor.messages[0]


def test_links_and_lock_files_in_the_workspace(editor):
    real = editor.write("real/b.leag", "[s}b{s]").parent
    try:
        (real / ".#a.leag").symlink_to("someone@somewhere.123")
        (real / "loop.leag").symlink_to("loop.leag")
        (editor.folder / "linked").symlink_to(real, target_is_directory=True)
        (editor.folder / "linked").stat()
    except OSError:
        pytest.skip("this account cannot make links")
    (real / "._b.leag").write_bytes(b"\0\5\x16\7\xff")
    editor.move_to(editor.folder / "linked")
    file = editor.open("[‸s}a{s]", "a.leag")
    assert set(editor.changes(file.ask("rename", new_name="t"))) == {file.uri, file.uri[:-6] + "b.leag"}
    assert editor.open("[s}a", uri=(editor.folder / "loop.leag" / "a.leag").as_uri()).codes()


@pytest.mark.parametrize(
    ("name", "text", "code"),
    [
        ("a.leag", "[n}a" + "[n in n}a" * MAX_DEPTH + "{n]a" * (MAX_DEPTH + 1), "too-deep"),
        ("a.leag", "[n:Att ; " * 20 * MAX_DEPTH, "too-deep"),
        ("a.seag", "root = " + "(a, " * 5000 + "a" + ")*" * 5000, None),
    ],
    ids=["elements", "inserts", "models"],
)
def test_what_nests_too_deep_is_refused_and_the_server_goes_on(editor, name, text, code):
    file = editor.open(text, name)
    (found,) = file.diagnostics()
    assert "nest" in found.message
    assert code in (None, found.code)
    file.marks = [len(text) * 2 // 3, len(text) * 2 // 3 + 9]
    file.ask_everything()
    file.rewrite("")
    assert "too-deep" not in file.codes()


def test_what_is_too_large_is_refused_and_the_server_goes_on(wire, tmp_path):
    client = wire(
        {}, first="import leag.base.runtime as r, leag.base.files as f; r.MAX_SIZE = f.MAX_SIZE = 20_000"
    )
    file, start = {"uri": "untitled:a"}, {"line": 0, "character": 1}
    for language, line in (("seag", "// a b \n"), ("leag", "[s}a{s]\n")):
        assert [found["code"] for found in client.open(line * 2501, language=language)] == ["too-large"]
        assert client.ask("textDocument/hover", textDocument=file, position=start) is None
        options = {"tabSize": 4, "insertSpaces": True}
        assert client.ask("textDocument/formatting", textDocument=file, options=options) == []
    for count, codes in ((2500, []), (2501, ["too-large"]), (2499, [])):
        params = {"textDocument": {**file, "version": count}, "contentChanges": [{"text": line * count}]}
        client.write({"method": "textDocument/didChange", "params": params})
        published = client.read(method="textDocument/publishDiagnostics")["params"]
        assert [found["code"] for found in published["diagnostics"]] == codes
    (tmp_path / "a.seag").write_text("// a b \n" * 2501)
    assert [found["code"] for found in client.open("", (tmp_path / "a.leag").as_uri())] == ["too-large"]
