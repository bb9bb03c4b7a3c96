import subprocess
import sys

import pytest

import leag

DEEP = {
    "elements": "[n}a" + "[n in n}a" * 500 + "{n]" * 501,
    "comments": "x" + "[n:Att ; a" * 500 + "]" * 500,
}


@pytest.mark.parametrize("name", ["b.leag", "b.eaf", "b.folia.xml", "b.hdr"])
@pytest.mark.parametrize("kind", DEEP)
def test_nesting_of_500_returns_from_each_format(cli, kind, name):
    cli("convert", "-", "-o", name, stdin=DEEP[kind])
    assert leag.load(name).graph() == leag.loads(DEEP[kind]).graph()


@pytest.mark.parametrize(
    "command", ["fmt --expand", "graph", "table --comments", "view -o -", "merge a.leag"]
)
@pytest.mark.parametrize("kind", DEEP)
def test_nesting_of_500_works_in_each_command(cli, folder, kind, command):
    (folder / "a.leag").write_text(DEEP[kind])
    assert len(cli(*command.split(), "-", stdin=DEEP[kind]).out) > 4000


@pytest.mark.parametrize("kind", DEEP)
def test_nesting_of_500_has_a_schema(cli, folder, kind):
    (folder / "a.leag").write_text(DEEP[kind])
    cli("infer", "a.leag", "-o", "a.seag")
    cli("check", "--strict", "a.leag")


def test_a_huge_file_is_refused_unread(cli, folder):
    with open(folder / "film.eaf", "wb") as file:
        file.truncate(500_000_001)
    assert "film.eaf: error[too-large]" in cli("convert", "film.eaf", "--to", "leag", status=1).err


def test_nothing_is_written_that_would_be_too_large_to_read(cli, folder, monkeypatch):
    monkeypatch.setattr("leag.formats.format.MAX_SIZE", 5000)
    assert "error[too-large]" in cli("convert", "-", "-o", "a.eaf", stdin="[w}a{w] " * 100, status=1).err
    assert list(folder.iterdir()) == []


ON_A_SMALL_STACK = """
import sys, threading
from leag.cli.main import run
threading.stack_size(1_000_000)
threading.Thread(target=run, args=[sys.argv[1:]]).start()
"""


@pytest.mark.parametrize("name", ["a.eaf", "a.folia.xml", "a.hdr"])
def test_hints_that_nest_without_end_do_not_overflow_a_small_stack(cli, folder, name):
    source = "[a}x [b#g}y{a] [c#h, k = 1, k = 2}z{c#h]{b#g][d:Att ; [e}f{e]]"
    cli("convert", "-", "-o", name, stdin=source)
    for path in folder.iterdir():
        path.write_text(path.read_text("utf-8").replace("{", "[" * 100_000, 1), "utf-8")
    ended = subprocess.run([sys.executable, "-c", ON_A_SMALL_STACK, "check", name], capture_output=True)
    assert (ended.returncode, b"damaged-hint" in ended.stdout) == (0, True), ended


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("leag.toml", "a = " + "[" * 100_000, "nest too deep"),
        ("leag.toml", "a = " + "1" * 100_000, "too long"),
        ("a.seag", "root = /" + "(" * 20_000 + "/", "nest too deep"),
    ],
    ids=["settings", "number", "pattern"],
)
def test_what_python_cannot_parse_is_refused_with_its_cause(cli, folder, name, text, cause):
    (folder / name).write_text(text)
    (folder / "a.leag").write_text("x")
    result = cli("check", "a.leag", status=2 if name == "leag.toml" else 1)
    assert f"{name}:1:" in result.out + result.err and cause in result.out + result.err
