"""Each walk of the guide, run from the text of its page in an empty folder.

The folder starts with the files of `examples/` to which the page links. Its blocks then follow in order:

| Block | Is |
| --- | --- |
| `console` | commands after `$ `, each followed by all that it prints |
| `LANGUAGE save=FILE` | a file that the reader saves |
| `diff edit=FILE` | an edit by hand: the lines with `-` give way to those with `+` |
| `LANGUAGE from=FILE` | lines that the file has by now, whatever their indentation |
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
# "First steps" is a walk in an editor, which tests/editors/test_first_steps.py takes.
PAGES = sorted(page for page in ROOT.glob("docs/guide/*.md") if page.name != "first-steps.md")
BLOCK = re.compile(r"^```(\w*)(?: (\w+)=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)

pytestmark = pytest.mark.skipif(
    not (shutil.which("sh") and shutil.which("git")), reason="it needs sh and git"
)


def run(command):
    """What a terminal would show, for a user with no settings of their own."""
    environment = {
        **{key: value for key, value in os.environ.items() if not key.startswith("GIT_")},
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "LANGUAGE": "en",
        "PYTHONUNBUFFERED": "1",
        "GIT_CONFIG_GLOBAL": os.devnull,
        "GIT_CONFIG_NOSYSTEM": "1",
        "GIT_AUTHOR_NAME": "Test",
        "GIT_AUTHOR_EMAIL": "test@example.org",
        "GIT_COMMITTER_NAME": "Test",
        "GIT_COMMITTER_EMAIL": "test@example.org",
    }
    result = subprocess.run(
        ["sh", "-c", command], env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False
    )
    assert result.returncode == 0 or result.stdout, f"{command} fails without a word"
    return result.stdout.decode("utf-8")


def trimmed(output):
    return [line.rstrip() for line in output.rstrip().splitlines()]


def check_commands(block):
    assert block.startswith("$ ")
    for command, shown in COMMAND.findall(block):
        assert trimmed(run(command)) == trimmed(shown), command


def edit(path, diff):
    lines = diff.splitlines(keepends=True)
    old = "".join(line[1:] for line in lines if not line.startswith("+"))
    new = "".join(line[1:] for line in lines if not line.startswith("-"))
    text = path.read_text("utf-8")
    assert text.count(old) == 1, old
    path.write_text(text.replace(old, new), "utf-8")


def unindented(text):
    return re.sub(r"^ +", "", text, flags=re.MULTILINE)


def take_step(language, action, name, block):
    if action == "save":
        Path(name).write_text(block, "utf-8")
    elif action == "edit":
        edit(Path(name), block)
    elif action == "from":
        assert unindented(block) in unindented(Path(name).read_text("utf-8"))
    else:
        assert language == "console", f"nothing would test this block:\n{block}"
        check_commands(block)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_a_walk_goes_as_its_page_says(folder, page):
    text = page.read_text("utf-8")
    for example in re.findall(r"\]\(\.\./\.\./(examples/[^)]+)\)", text):
        shutil.copy(ROOT / example, folder)
    steps = BLOCK.findall(text)
    assert steps
    assert len(steps) * 2 == text.count("```")
    for step in steps:
        take_step(*step)


def test_the_run_command_of_the_readme_prints_its_example_and_writes_nothing(folder):
    readme = (ROOT / "README.md").read_text("utf-8")
    shutil.copytree(ROOT / "examples", "examples")
    files = set(folder.rglob("*"))
    command = re.search(r"^scripts/(leag .*)", readme, re.MULTILINE)[1]
    example = re.findall(r"^```leag\n(.*?)^```", readme, re.MULTILINE | re.DOTALL)[-1]
    assert example in run(command)
    assert set(folder.rglob("*")) == files
