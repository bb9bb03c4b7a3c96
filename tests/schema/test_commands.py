"""How the commands find and use schemas."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import leag

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def findings(cli, *arguments, status=1):
    return [
        (one["file"], one["code"])
        for one in json.loads(cli("check", *arguments, "--format", "json", status=status).out)
    ]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.leag")), ids=lambda path: path.name)
def test_each_example_has_a_schema_that_it_satisfies(cli, path):
    schema = path.with_suffix(".seag")
    cli("check", "--strict", path, schema)
    cli("fmt", "--check", schema)
    assert leag.simulate(cli("graph", path, "--schema", schema).out, cli("graph", schema).out)


def test_the_option_outranks_leag_toml_which_outranks_the_namesake(cli, folder):
    (folder / "a.leag").write_text("[a}x{a]")
    for name, model in (("a", "b"), ("project", "a, b"), ("chosen", "a")):
        (folder / f"{name}.seag").write_text(f"root = {model}")
    assert findings(cli, "a.leag") == [("a.leag", "unexpected-element")]
    (folder / "leag.toml").write_text('[schemas]\n"*.leag" = "project.seag"')
    assert findings(cli, "a.leag") == [("a.leag", "missing-element")]
    assert [found.code for found in leag.check("a.leag")] == ["missing-element"]
    assert findings(cli, "a.leag", "--schema", "chosen.seag", status=0) == []
    assert leag.check("a.leag", schema=leag.loads_schema("root = a")) == []


def test_a_faulty_schema_is_reported_once_and_markup_is_still_checked(cli, folder):
    (folder / "a.leag").write_text("[a}x{a]")
    (folder / "b.leag").write_text("[b}x")
    (folder / "s.seag").write_text("root = (a")
    expected = [("s.seag", "invalid-rule"), ("b.leag", "unclosed-element")]
    assert findings(cli, "a.leag", "b.leag", "--schema", "s.seag") == expected
    assert findings(cli, "a.leag", "b.leag", "s.seag", "--schema", "s.seag") == expected
    assert [found.code for found in leag.check("b.leag", schema="s.seag")] == [
        "invalid-rule",
        "unclosed-element",
    ]
    assert "never closed" in cli("graph", "a.leag", "--schema", "s.seag", status=1).err


def test_a_missing_schema_is_a_wrong_call(cli, folder):
    (folder / "a.leag").write_text("[a}x{a]")
    cli("check", "a.leag", "--schema", "none.seag", status=2)
    (folder / "leag.toml").write_text('[schemas]\n"*.leag" = "none.seag"')
    assert "leag.toml gives a.leag the schema" in cli("check", "a.leag", status=2).err


def test_a_warning_about_a_schema_changes_no_verdict_and_can_be_switched_off(cli, folder):
    (folder / "a.leag").write_text("[a}x{a]")
    (folder / "a.seag").write_text("root = a?, a?")
    assert findings(cli, "a.leag", status=0) == [("a.seag", "ambiguous-model")]
    (folder / "leag.toml").write_text("[lint]\nambiguous-model = false")
    assert findings(cli, "a.leag", "a.seag", status=0) == []


def test_guesses_are_applied_only_when_asked_for(cli, folder):
    (folder / "a.leag").write_text("[Wrod, pos = nuon}x{Wrod]")
    (folder / "a.seag").write_text("root = Word\nAtt of Word = pos\npos:Att = 'noun'")
    cli("check", "--fix", "a.leag", status=1)
    cli("check", "--unsafe-fixes", "a.leag")
    assert (folder / "a.leag").read_text() == "[Word, pos = noun}x{Word]"


def test_an_eaf_file_is_checked_directly_and_its_line_is_named(cli, folder):
    cli("convert", EXAMPLES / "interview.leag", "-o", "a.eaf")
    cli("check", "a.eaf", "--schema", EXAMPLES / "interview.seag")
    (folder / "s.seag").write_text(
        (EXAMPLES / "interview.seag").read_text().replace("Speaker = (word | Note:Att)+", "Speaker = word+")
    )
    (found,) = leag.check("a.eaf", schema="s.seag")
    assert "points towards" in "".join(
        (folder / "a.eaf").read_text("utf-8").splitlines()[found.line - 1 : found.line + 1]
    )


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
def test_graphviz_draws_a_schema_whatever_its_names(cli, folder):
    (folder / "s.seag").write_text('root = "<a> & \\"b\\" \\\\"+\n"<a> & \\"b\\" \\\\" = \'"&amp;\'')
    drawing = cli("graph", "s.seag", "--format", "dot").out
    svg = subprocess.run(
        ["dot", "-Tsvg"], input=drawing, capture_output=True, encoding="utf-8", check=True
    ).stdout
    assert "&lt;a&gt; &amp; &quot;b&quot; \\" in svg and "&amp;amp;" in svg


def test_a_schema_of_many_copies_is_folded():
    schema = leag.loads_schema(
        "root = a0\n" + "".join(f"a{n} = a{n + 1}?, b, a{n + 1}?\n" for n in range(40))
    )
    assert schema.graph().size < 500
    assert leag.simulate(
        leag.loads("[a0}[b in a0}x{b][a1 in a0}[b in a1}x{b]{a1]{a0]").graph(), schema.graph()
    )


def test_simulate_prints_the_relation_or_the_failure(cli, folder):
    edges = [{"from": 0, "to": 1, "label": "a"}, {"from": 1, "to": 0, "label": None}]
    (folder / "s.json").write_text(json.dumps({"root": 0, "leaf": 1, "nodes": [{}, {}], "edges": edges}))
    good, bad = (leag.loads(text).graph().to_json() for text in ("[a}x{a] [a}y{a]", "[a}x{a][a}y{a]"))
    assert json.loads(cli("simulate", "-", "s.json", stdin=good).out)["relation"] == [[0], [1], [0], [1]]
    failure = json.loads(cli("simulate", "-", "s.json", stdin=bad, status=1).out)["failure"]
    assert failure == {"node": 1, "edge": 1, "label": "a", "schema_node": 1, "allowed": [None], "path": [0]}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"root": 0,\n oops}', "s.json:2:2"),
        ("[]", "is a JSON object"),
        ("[" * 100_000, "nests too deep"),
        ('{"version": 2}', "version 2"),
        ('{"nodes": [{}], "edges": [], "leaf": 0}', '"root" of the graph is missing'),
        ('{"nodes": [{}], "edges": [{"from": 0, "to": -1, "label": "a"}]}', '"to" of edge 0 is -1'),
        ('{"nodes": [{}], "edges": [{"from": 0, "to": 0}]}', "edge 0 needs"),
    ],
    ids=range(7),
)
def test_a_faulty_json_graph_is_explained(cli, folder, text, words):
    (folder / "s.json").write_text(text)
    result = cli("check", "-", "--schema", "s.json", stdin="x", status=1)
    assert "invalid-graph" in result.out and words in result.out


def test_a_check_imports_only_the_schema_code_that_it_needs(folder):
    def imported():
        script = f"import sys; sys.path.insert(0, {str(EXAMPLES.parent)!r}); from leag.cli.main import run; "
        script += "run(['check', 'a.leag']); print(*sys.modules)"
        result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
        return set(result.stdout.split())

    (folder / "a.leag").write_text("[a}x{a]")
    assert "leag.schema" not in imported()
    (folder / "a.seag").write_text("root = a")
    names = "check.validation", "check.allowed", "check.messages", "graphs.drawing", "graphs.plain"
    wanted = {f"leag.schema.{name}" for name in names}
    assert wanted & imported() == {"leag.schema.check.validation"}


def test_a_folder_stands_for_its_schemas_too(cli, folder):
    (folder / "s.seag").write_text("root=a|")
    assert findings(cli, ".") == [("s.seag", "invalid-rule")]
    (folder / "s.seag").write_text("root=a")
    cli("fmt", ".")
    assert (folder / "s.seag").read_text() == "root = a\n"
