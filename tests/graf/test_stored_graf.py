"""GrAF that release 0.1 compiled reads as it did then.

A compiled file has a hint only where the reader of its day would have guessed wrong, so it relies on every
other guess. Each folder has a source, what 0.1 compiled from it, and its graph. None is ever written again.
"""

import gzip
import json
from pathlib import Path

import pytest
from lxml import etree

import leag
from leag.formats.graf.hints import Fields
from leag.selecting.hits import annotations

STORED = Path(__file__).parents[1] / "stored" / "0.1" / "graf"
CASES = pytest.mark.parametrize("case", sorted(STORED.iterdir()), ids=lambda path: path.name)

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def graph_of(path):
    return json.loads(leag.load(path).graph().to_json())


def stored_graph(case):
    if (case / "graph.json.gz").exists():
        return json.loads(gzip.decompress((case / "graph.json.gz").read_bytes()))
    return json.loads((case / "graph.json").read_text("utf-8"))


@CASES
def test_compiled_files_have_the_graph_that_they_had(case):
    assert graph_of(case / "story.hdr") == stored_graph(case)


def colours_of(path):
    hits = annotations(leag.load(path))
    return sorted((hit.start, hit.end, hit.name, hit.colour) for hit in hits)


@pytest.mark.parametrize("name", ["file-called-main", "plain-layer-is-fullest", "treebank"])
def test_an_import_has_the_colours_that_it_had(name):
    """They are no part of the graph, but `--only` and a table's column `layer` go by them."""
    assert colours_of(STORED / name / "story.hdr") == colours_of(STORED / name / "source.leag")


@CASES
def test_no_hint_is_passed_over(case):
    codes = {found.code for found in leag.check(case / "story.hdr")}
    assert not codes & {"stale-structure", "damaged-hint", "unknown-hint"}


@CASES
def test_the_source_still_compiles_and_needs_no_new_hints(case, folder):
    leag.dump(leag.load(case / "source.leag"), "story.hdr")
    assert graph_of("story.hdr") == stored_graph(case)
    assert (folder / "story-leag.xml").exists() == (case / "story-leag.xml").exists()


def test_every_field_of_the_first_version_is_stored():
    stored = set()
    for path in STORED.glob("*/story-leag.xml"):
        for feature in etree.parse(path).iter("{*}f"):
            if feature.get("name") != "version":
                stored.update(json.loads(feature.get("value")))
    assert stored == set(Fields.__annotations__) - {"masc"}
