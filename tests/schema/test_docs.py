"""The examples in docs/reference/schemas.md are what the product does."""

import re
from pathlib import Path

import leag
from leag.formats.registry import error_codes, warning_codes

PAGE = (Path(__file__).resolve().parents[2] / "docs/reference/schemas.md").read_text("utf-8")


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGE, re.DOTALL | re.MULTILINE)


def test_the_tutorial(cli, folder):
    (document, more), (inferred, edited) = blocks("leag"), blocks("seag")[:2]
    (folder / "walk.leag").write_text(document)
    cli("infer", "walk.leag", "-o", "walk.seag")
    assert (folder / "walk.seag").read_text() == inferred
    (folder / "walk.leag").write_text(document.replace("VERB", "VREB", 1))
    assert cli("check", "walk.leag", status=1).out == blocks("text")[0] + "\n"
    (folder / "walk.leag").write_text(document + more)
    assert cli("check", "walk.leag", status=1).out.count("error[unexpected-") == 3
    (folder / "walk.seag").write_text(edited)
    cli("check", "--strict", "walk.leag")
    (folder / "walk.seag").rename(folder / "project.seag")
    (folder / "leag.toml").write_text(blocks("toml")[0])
    (folder / "walk.leag").write_text(document.replace("VERB", "VREB"))
    assert "invalid-value" in cli("check", "walk.leag", status=1).out


def test_every_schema_is_sound():
    assert [leag.loads_schema(source).warnings for source in blocks("seag")] == [[]] * 4


def test_the_plain_graph_and_the_script():
    assert leag.SchemaGraph.from_json(blocks("json")[0]).check(leag.loads("[A}a{A][A}b{A] [A}c{A]")) == []
    exec(blocks("python")[0], {})


def test_the_page_has_the_codes_that_the_schema_code_gives():
    sources = "".join(
        path.read_text("utf-8") for path in (Path(leag.__file__).parent / "schema").rglob("*.py")
    )
    given = {code for code in (*error_codes(), *warning_codes()) if f'"{code}"' in sources}
    assert given == set(re.findall(r"(?:^\| |(?<=`), )`([a-z]+-[a-z-]+)`(?=,| \|)", PAGE, re.MULTILINE))
