"""FoLiA files that release 0.1 compiled read as they did. Those in `stored` are never written again.

A hint is written only where the reader would guess wrong, so these files depend on each of its guesses.
Those named `imported-…` have no hints at all. Each has its source, and the graph that 0.1 read.

`guesses.jsonl.gz` has the same three things for many small documents, most of them generated. Each was kept
because some change to one condition, threshold or list of the reader showed in it and in none of the files.
`elements.jsonl.gz` has a file for each FoLiA element, with every attribute and child, and its graph's digest.
"""

import gzip
import hashlib
import json
from pathlib import Path

import pytest
from lxml import etree

import leag
from leag.formats.folia.hints import FileHints, Hint

STORED = Path(__file__).parents[1] / "stored" / "0.1" / "folia"
NAMES = sorted(path.stem for path in STORED.glob("*.leag"))
LATER_FIELDS = {"spelling", "blank", "aside", "processors", "origin", "inner"}
"""The hint fields that release 0.1 did not write."""

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def stored_cases(name):
    return list(map(json.loads, gzip.decompress((STORED / name).read_bytes()).splitlines()))


GUESSES = stored_cases("guesses.jsonl.gz")
ELEMENTS = {case["tag"]: case for case in stored_cases("elements.jsonl.gz")}


def stored_graph(name):
    return (STORED / f"{name}.json").read_text("utf-8")


def stored_hints(tag):
    for name in NAMES:
        tree = etree.parse(str(STORED / f"{name}.folia.xml"), etree.XMLParser(collect_ids=False))
        for element in tree.iter(f"{{urn:leag:hints}}{tag}"):
            yield json.loads(element.text)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("suffix", [".folia.xml", ".leag"])
def test_a_stored_file_has_the_graph_that_it_had(name, suffix, recwarn):
    assert leag.load(STORED / f"{name}{suffix}").graph().to_json() == stored_graph(name)
    assert {warning.message.diagnostic.code for warning in recwarn} <= {"folia-rule"}


@pytest.mark.parametrize("name", NAMES)
def test_a_stored_source_still_compiles_to_its_graph(folia, name):
    compiled = folia.compile(leag.load(STORED / f"{name}.leag"))
    assert leag.load(compiled).graph().to_json() == stored_graph(name)


@pytest.mark.parametrize("number", range(len(GUESSES)))
def test_each_guess_of_the_reader_is_as_it_was(folia, folder, number):
    case = GUESSES[number]
    (stored := folder / "stored.folia.xml").write_bytes(case["file"].encode())
    assert leag.load(stored).graph().to_json() == case["graph"]
    assert leag.load(folia.compile(case["source"])).graph().to_json() == case["graph"]


@pytest.mark.parametrize("tag", ELEMENTS)
def test_an_element_allows_the_attributes_and_children_that_it_did(folder, tag):
    """What it does not allow is spelt otherwise in LeAG, so FoLiA's tables are guesses too."""
    (stored := folder / "stored.folia.xml").write_bytes(ELEMENTS[tag]["file"].encode())
    graph = leag.load(stored).graph().to_json()
    assert hashlib.sha256(graph.encode()).hexdigest() == ELEMENTS[tag]["graph"]


@pytest.mark.parametrize("name", [name for name in NAMES if name.startswith("imported-")])
def test_a_stored_import_compiles_to_the_file_that_it_did(folia, name):
    compiled = folia.compile(leag.load(STORED / f"{name}.leag"))
    assert folia.shape(compiled) == folia.shape(STORED / f"{name}.folia.xml")


@pytest.mark.parametrize(("tag", "shape"), [("hint", Hint), ("file", FileHints)])
def test_the_stored_files_use_every_field(tag, shape):
    used = {field for hint in stored_hints(tag) for field in hint}
    assert used == set(shape.__annotations__) - LATER_FIELDS


def test_the_stored_files_use_every_form():
    used = {hint["form"] for hint in stored_hints("hint") if "form" in hint}
    assert used == set(Hint.__annotations__["form"].__args__)
