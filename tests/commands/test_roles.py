"""`[roles]` in leag.toml tells the writers and the view what a project's names mean."""

import json
import re
from pathlib import Path

import pytest
from lxml import etree

import leag
from leag.model.roles.naming import Role

PAGE = (Path(__file__).parents[2] / "docs/reference/roles.md").read_text("utf-8")
SETTINGS, SOURCE = (re.search(rf"^```{kind}\n(.*?)^```", PAGE, re.M | re.S)[1] for kind in ("toml", "leag"))


@pytest.fixture
def project(folder):
    """The example of the manual."""
    (folder / "leag.toml").write_text(SETTINGS, "utf-8")
    (folder / "talk.leag").write_text(SOURCE, "utf-8")
    return folder


def values(path, tag, attribute):
    return [element.get(attribute) for element in etree.parse(path).iter(f"{{*}}{tag}")]


def test_names_reach_the_places_of_their_roles_in_folia(cli, project):
    cli("convert", "talk.leag", "-o", "a.folia.xml", "--strict")
    assert values("a.folia.xml", "speech", "src") == ["talk.wav"]
    assert values("a.folia.xml", "utt", "speaker") == ["Ana"]
    assert values("a.folia.xml", "w", "class") == ["wd", "wd"]
    assert values("a.folia.xml", "pos", "class") == ["N", "V"]
    assert values("a.folia.xml", "lemma", "class") == ["net", "dry"]
    assert values("a.folia.xml", "feat", "subset") == []
    (project / "leag.toml").unlink()
    cli("convert", "talk.leag", "-o", "b.folia.xml")
    assert values("b.folia.xml", "pos", "class") == []
    assert {"who", "cat", "stem", "row"} <= set(values("b.folia.xml", "feat", "subset"))


@pytest.mark.parametrize("name", ["a.eaf", "a.folia.xml", "a.hdr"])
def test_the_document_comes_back_without_the_settings(cli, project, name):
    cli("convert", "talk.leag", "-o", name, "--strict")
    (project / "leag.toml").unlink()
    assert leag.load(name).graph() == leag.load("talk.leag").graph()


def test_the_project_outweighs_custom_and_spells_accents_as_it_likes(folder):
    settings = '[roles]\ngloss = "lemma"\n"cate\u0301gorie" = "part-of-speech"'
    (folder / "leag.toml").write_text(settings, "utf-8")
    leag.dump(leag.loads("[w, gloss = net, catégorie = N}nets{w]"), "a.folia.xml")
    assert values("a.folia.xml", "lemma", "class") == ["net"]
    assert values("a.folia.xml", "pos", "class") == ["N"]


def shown_at_first(page):
    rows = re.findall(r'"rows":(\[.*?\]),"count"', page)
    return {name for band in rows for name, is_on in json.loads(band) if is_on}


def test_the_view_starts_without_bookkeeping_and_the_table_keeps_it(cli, project):
    assert {"cat", "row"} & shown_at_first(cli("view", "talk.leag", "-o", "-").out) == {"cat"}
    assert "row" in cli("table", "talk.leag").out.splitlines()[0].split(",")
    (project / "leag.toml").unlink()
    assert {"cat", "row"} <= shown_at_first(cli("view", "talk.leag", "-o", "-").out)


def test_a_header_tells_the_view_what_is_bookkeeping(cli):
    word = "[w, pos = N, space = no}nets{w]"
    header = "[folia:Att, version = 2.5 ; ]"
    assert shown_at_first(cli("view", "-", stdin=word).out) == {"pos", "space"}
    assert shown_at_first(cli("view", "-", stdin=header + word).out) == {"pos"}


@pytest.mark.parametrize(
    ("settings", "line", "words"),
    [
        ('[roles]\nwd = "wrod"', 2, "`wrod` is no role. Did you mean `word`?"),
        ('[roles]\nwd = "word"\nx = "gesture"', 3, "The roles are utterance, sentence, word"),
        ('[roles]\nword = ["wd", "tok"]', 2, 'as in `wd = "word"`'),
        ('[folia]\nwd = "w"\n\n[roles]\nwd = "w"', 5, "`w` is no role"),
        ('[role]\nwd = "word"', 1, "Did you mean `roles`?"),
        ('roles = "word"', 1, "`roles` is a table"),
    ],
)
def test_a_mistake_is_told_at_its_line(cli, project, settings, line, words):
    (project / "leag.toml").write_text(settings)
    said = cli("convert", "talk.leag", "-o", "a.folia.xml", status=2).err
    assert f"leag.toml:{line}:1: error[invalid-config]" in said and words in said
    assert not (project / "a.folia.xml").exists()


def test_the_manual_has_every_role():
    assert [role for role in Role if f"`{role}`" not in PAGE] == []
