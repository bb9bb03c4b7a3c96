"""The manual's examples run, and it names everything that users meet."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import leag
from leag.formats.registry import error_codes, warning_codes

ROOT = Path(__file__).resolve().parents[1]
PAGES = {
    path.name: path.read_text("utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/reference/*.md")]
}
"""The README and the reference, by their file names."""
MARKDOWN = sorted(
    path.relative_to(ROOT).as_posix()
    for pattern in ("README.md", "docs/**/*.md", "tests/*/README.md", "editors/*/README.md")
    for path in ROOT.glob(pattern)
)
SOURCE_FOLDERS = (".ci", "benchmarks", "editors", "examples", "grammar", "leag", "lsp", "scripts", "tests")


def blocks(language, *pages):
    found = ((page, re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.M | re.S)) for page in pages)
    return [
        pytest.param(code, id=f"{page}-{n}") for page, all_code in found for n, code in enumerate(all_code)
    ]


@pytest.fixture
def checkout(folder):
    shutil.copytree(ROOT / "examples", folder / "examples")
    return folder


@pytest.mark.parametrize("source", blocks("leag", "README.md", "language.md", "tables.md", "eaf.md"))
def test_markup_in_the_manual_is_clean_and_compiles(cli, source):
    cli("check", "-", "--strict", stdin=source)
    cli("convert", "-", "--to", "eaf", "--strict", stdin=source)


@pytest.mark.parametrize("code", blocks("python", "api.md", "teamwork.md"))
def test_scripts_in_the_manual_run(checkout, code):
    (checkout / "script.py").write_text(code, "utf-8")
    assert subprocess.run([sys.executable, "-X", "utf8", "script.py"], capture_output=True, check=True).stdout


@pytest.mark.skipif(not (shutil.which("sh") and shutil.which("git")), reason="it needs sh and git")
def test_commands_in_the_manual_run_and_git_diffs_through_leag(checkout):
    script = "\n".join(
        block.values[0]
        for block in blocks("sh", "commands.md", "selecting.md", "agreement.md", "teamwork.md")
    )
    afterwards = """
        git add interview.eaf
        sed 's/village/town/' examples/interview.leag | leag convert - -o interview.eaf --media interview.wav
        git diff --unified=0 interview.eaf > diff.txt
    """
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    subprocess.run(["sh", "-ec", f"git init -q\n{script}{afterwards}"], env=environment, check=True)
    assert leag.load("whole.leag").graph() == leag.load("examples/verse.leag").graph()
    added = [line for line in (checkout / "diff.txt").read_text("utf-8").splitlines() if line.startswith("+")]
    assert len(added) == 3
    assert added[2].split() == ["+", "|", "köydeydi", "|", "|", "köy", "|", "town"]


@pytest.mark.parametrize("example", sorted(path.name for path in ROOT.glob("examples/*.leag")))
def test_each_example_is_clean(cli, example):
    path = ROOT / "examples" / example
    cli("check", "--strict", path)
    cli("fmt", "--check", path)


def test_every_code_and_public_name_is_documented():
    manual = "".join(PAGES.values())
    assert [code for code in (*error_codes(), *warning_codes()) if f"`{code}`" not in manual] == []
    assert [name for name in leag.__all__ if not re.search(rf"`(leag\.)?{name}\b", manual)] == []
    assert all(hasattr(leag, name) for name in leag.__all__)


def links(page):
    """The file and the anchor of each link that stays in the repository."""
    path = ROOT / page
    for target, anchor in re.findall(r"\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)", path.read_text("utf-8")):
        yield (path.parent / (target or path.name)).resolve(), anchor


@pytest.mark.parametrize("page", MARKDOWN)
def test_links_lead_somewhere(page):
    for path, anchor in links(page):
        assert path.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings], anchor


def test_the_table_of_contents_has_every_page():
    listed = {path for path, _ in links("docs/README.md")}
    assert [path for path in ROOT.glob("docs/*/*.md") if path not in listed] == []
    assert [path.name for path in ROOT.glob("docs/*.md")] == ["README.md"]


def source_files():
    for top in SOURCE_FOLDERS:
        for folder, folders, names in os.walk(ROOT / top):
            folders[:] = set(folders) - {"node_modules", "__pycache__", "stored"}
            yield from (Path(folder, name) for name in names)


def test_the_pages_that_files_mention_exist():
    mentions = {
        (path, page.decode())
        for path in [*source_files(), *(ROOT / page for page in MARKDOWN), ROOT / "pyproject.toml"]
        for page in re.findall(rb"\bdocs/[\w/-]+\.md", path.read_bytes())
    }
    assert mentions
    assert sorted((path, page) for path, page in mentions if not (ROOT / page).is_file()) == []


def rows(page, heading):
    """The code in each cell of the table that starts with this heading, row by row."""
    table = PAGES[page].split(heading)[1].split("\n\n")[0]
    return [re.findall(r"`(.*?)`", row) for row in table.splitlines()[2:]]


def test_the_parts_of_a_document_are_as_stated(cli):
    source = re.search(r"^From `(.*)`:", PAGES["selecting.md"], re.M)[1]
    cases = rows("selecting.md", "| Option | Leaves |")
    assert cases
    for option, left in cases:
        assert cli("convert", "-", "--to", "leag", *option.split(), stdin=source).out.strip() == left


def test_the_printed_table_and_graph_are_as_shown(cli, checkout):
    [table] = blocks("csv", "selecting.md")
    printed = cli("table", "examples/interview.leag", "--name", "morph", "--attr", "gloss=PST").out
    assert printed.replace("\\", "/").splitlines() == table.values[0].splitlines()
    [graph] = blocks("json", "language.md")
    assert json.loads(leag.loads("[w}Owls{w] hunt").graph().to_json()) == json.loads(graph.values[0])


def test_the_exceptions_of_folia_compile_to_the_xml_beside_them():
    [xml] = blocks("xml", "folia.md")
    [source] = (block.values[0] for block in blocks("leag", "folia.md") if "t = no" in block.values[0])
    compiled = leag.dumps(leag.loads(source), format="folia")
    assert xml.values[0].replace("\n", "") in re.sub(r"\n *", "", compiled)
