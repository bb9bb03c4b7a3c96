"""The examples on the pages about CoNLL-U and about adding a format are true."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from treebanks import cells, compiled, imported

import leag

ROOT = Path(__file__).resolve().parents[2]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / "docs" / page).read_text("utf-8"), re.M | re.S)


def test_the_treebank_is_the_leag_beside_it():
    [treebank], markup = blocks("reference/conllu.md", "conllu"), blocks("reference/conllu.md", "leag")[0]
    assert imported(treebank).strip() == markup.strip()
    assert compiled(markup) == (treebank + "\n", [])


def test_the_starred_rows_get_the_stated_ids():
    text, messages = compiled(blocks("reference/conllu.md", "leag")[1])
    assert (cells(text, 0), messages) == (["1-2", "1", "2", "2.1", "3", "4-5", "4", "5", "6"], [])


@pytest.mark.skipif(not (shutil.which("sh") and shutil.which("awk")), reason="it needs sh and awk")
def test_the_commands_run(folder):
    shutil.copytree(ROOT / "examples", "examples")
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    subprocess.run(["sh", "-ec", "".join(blocks("reference/conllu.md", "sh"))], env=environment, check=True)
    assert Path("harbour.conllu").read_bytes() == Path("examples/harbour.conllu").read_bytes()
    assert {word.attributes["upos"] for word in leag.select(leag.load("tagged.eaf"), "word")} == {"NOUN"}


def test_the_small_format_works_once_it_is_registered(folder):
    (folder / "a.vrt").write_text("Nets\tNOUN\ndry\tVERB\n")
    script = (
        blocks("internals/adding-a-format.md", "python")[0]
        + """
import leag
from leag.formats.registry import register
register(FORMAT)
leag.dump(leag.load("a.vrt"), "a.conllu")
leag.dump(leag.load("a.conllu"), "b.vrt")
"""
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert (folder / "b.vrt").read_text() == "Nets\tNOUN\ndry\tVERB\n"
    assert "Vertical has no place for `s`" in done.stderr
