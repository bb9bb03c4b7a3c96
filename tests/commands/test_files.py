"""Names, encodings, exit status, and what happens to files."""

import codecs
import os
import subprocess
import sys

import pytest

SOURCE = "[ é}añb\n[N:Att ; ü]c{é]\n"
SAVINGS = [
    (b"", "utf-8", "\r\n"),
    (b"", "utf-8", "\r"),
    (codecs.BOM_UTF8, "utf-8", "\n"),
    (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n"),
    (codecs.BOM_UTF16_BE, "utf-16-be", "\n"),
]


@pytest.mark.parametrize(("mark", "encoding", "line_break"), SAVINGS)
def test_a_file_is_read_and_rewritten_as_it_was_saved(cli, folder, mark, encoding, line_break):
    def saved(text):
        return mark + text.replace("\n", line_break).encode(encoding)

    path = folder / "Ö [1].LEAG"
    path.write_bytes(saved(SOURCE))
    path.chmod(0o640)
    mode = path.stat().st_mode
    assert cli("text", path).out == "añb\nc"
    cli("fmt", path)
    assert (path.read_bytes(), path.stat().st_mode) == (saved(SOURCE.replace("[ é", "[é")), mode)


def test_a_legacy_encoding_is_named_as_the_cause(cli, folder):
    (folder / "a.leag").write_bytes(b"ok\n" + SOURCE.encode("cp1252"))
    report = cli("check", "a.leag", status=1).out
    assert "a.leag:2:3: error[invalid-encoding]" in report
    assert "--encoding" in report
    assert cli("text", "a.leag", "--encoding", "cp1252").out == "ok\nañb\nc"


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_the_schema_of_a_legacy_file_may_have_either_encoding(cli, folder, encoding):
    (folder / "a.leag").write_bytes("[é}x{é]".encode("cp1252"))
    (folder / "a.seag").write_bytes("root = é".encode(encoding))
    cli("check", "a.leag", "--strict", "--encoding", "cp1252")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("check missing.leag", "missing.leag"),
        ("text a.txt", "cannot tell the format"),
        ("text a.leag --encoding klingon", "not an encoding"),
        ("convert a.leag", "say where"),
        ("convert a.leag -o a.leag --force", "is the input"),
        ("convert a.leag -o b.leag", "--force"),
        ("convert a.leag -o out.docx", "--to"),
        ("convert a.leag -o nowhere/a.eaf", "nowhere"),
        ("convert a.leag --to graf", "several files"),
        ("convert b.leag -o a.hdr", "needs the file a.txt"),
        ("convert a.leag --to eaf -o a.seag", "the name of a schema"),
        ("view a.leag -o leag.toml", "the name of the settings"),
        ("table a.leag -o b.leag", "the name of a document"),
        ("graph a.txt --from leag -o a.txt", "is the input"),
        ("text a.leag --keep-ids", "for reading ELAN files"),
        ("fmt a.leag --expand --compact", "choose one"),
    ],
)
def test_a_wrong_call_changes_nothing(cli, folder, arguments, message):
    files = {"a.leag": "[a}x{a]", "b.leag": "mine", "a.txt": "x"}
    for name, text in files.items():
        (folder / name).write_text(text)
    assert message in cli(*arguments.split(), status=2).err
    assert {path.name: path.read_text() for path in folder.iterdir()} == files


def test_a_document_with_errors_is_not_converted(cli, folder):
    assert "unclosed-element" in cli("convert", "-", "-o", "a.eaf", stdin="[a}x", status=1).err
    assert list(folder.iterdir()) == []


def test_warnings_fail_only_when_strict(cli):
    cli("check", "-", stdin="[a, ID = 1}x{a]")
    report = cli("check", "-", "--strict", "--format", "github", stdin="[a, ID = 1}x{a]", status=1).out
    assert report.startswith("::warning file=<stdin>,line=1,col=1,endLine=1,endColumn=12,title=unused-id::")


def test_names_and_output_are_utf8_in_the_c_locale(folder):
    (folder / "ä.leag").write_text(SOURCE, "utf-8")
    environment = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "leag", "table", "ä.leag", "--name", "é"]
    table = subprocess.run(command, capture_output=True, env=environment).stdout.decode()
    assert table.endswith('\nä.leag,é,,,0,5,,,"añb\nc"\n')


def test_a_closed_pipe_is_no_failure(folder):
    (folder / "a.leag").write_text("[w}x{w] " * 5000)
    command = [sys.executable, "-m", "leag", "graph", "a.leag"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_the_nearest_config_switches_rules_off(cli, folder):
    (folder / "texts").mkdir()
    (folder / "texts/a.leag").write_text("[a, ID = 1}x{a]")
    (folder / "leag.toml").write_text("[lint]\r\nunused-id = false\r\n", "utf-16")
    cli("check", "--strict", "texts")


@pytest.mark.parametrize(
    ("document", "schema", "config", "settings"),
    [
        ("A.LEAG", "A.SEAG", None, None),
        ("e\u0301.leag", "\u00e9.seag", None, None),
        ("t/A.LEAG", "e\u0301.seag", "LEAG.TOML", '"t/*.leag" = "\u00e9.seag"'),
        ("t/a.leag", "t/s.seag", "leag.toml", r"'t\*.leag' = 't\s.seag'"),
    ],
)
def test_a_project_from_another_system_keeps_its_schema(cli, folder, document, schema, config, settings):
    (folder / "t").mkdir()
    (folder / document).write_text("[b}x{b]")
    (folder / schema).write_text("root = a")
    if config:
        (folder / config).write_text(f"[schemas]\n{settings}\n", "utf-8-sig")
    assert "`b`" in cli("check", document, status=1).out


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("unused-di = false", "Did you mean `unused-id`?"),
        ("unclosed-element = false", "only warnings"),
        ('unused-id = "off"', "`true` or `false`"),
        ("unused-id =", "not TOML"),
    ],
)
def test_a_mistake_in_the_config(cli, folder, setting, message):
    (folder / "leag.toml").write_text(f"[lint]\n{setting}\n")
    report = cli("check", "-", stdin="x", status=2).err
    assert "leag.toml:2:1" in report
    assert message in report
