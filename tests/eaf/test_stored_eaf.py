"""The ELAN files that release 0.1 compiled still read as they did.

A hint is written only where the reader would guess wrong, so these files hold the reader to each of its
guesses: most have cases on both sides of a threshold. In `stored/0.1/eaf`, release 0.1 compiled `NAME.leag`
to `NAME.eaf`, and read that as `NAME.graph.json`. `NAME.edited.eaf` has had values or times changed since.
The sources of `random-N` came from the tests' generators. Each shows a guess that the other files do not.
The larger files are gzipped. None is ever written again.
"""

import gzip
import json
import typing
from pathlib import Path

import pytest
from lxml import etree

import leag
from leag.formats.eaf import hints

STORED = Path(__file__).parents[1] / "stored" / "0.1" / "eaf"
NAMES = sorted(path.name.removesuffix(".gz").removesuffix(".eaf") for path in STORED.glob("*.eaf*"))
UNEDITED = [name for name in NAMES if not name.endswith(".edited")]
LATER_FIELDS: dict[type, set[str]] = {
    hints.FileHints: {"by_role"},
    hints.TierHint: {"labels", "speaker"},
    hints.Hint: {"name", "fathers", "attributes", "first", "last", "filler"},
    hints.Mark: {"bookkeeping"},
}
"""The fields of hints that release 0.1 did not write."""

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def stored(file_name):
    if (STORED / file_name).exists():
        return (STORED / file_name).read_bytes()
    return gzip.decompress((STORED / f"{file_name}.gz").read_bytes())


def hints_of(name):
    text = etree.fromstring(stored(f"{name}.eaf")).findtext("HEADER/PROPERTY[@NAME='leag']")
    return json.loads(text) if text else None


def has_the_stored_graph(document, name):
    """A function, so that pytest does not set out to compare two long lines of JSON."""
    return document.graph().to_json() == stored(f"{name}.graph.json").decode()


@pytest.mark.parametrize("name", NAMES)
def test_a_compiled_file_has_the_graph_that_it_had(folder, name):
    (folder / "a.eaf").write_bytes(stored(f"{name}.eaf"))
    assert has_the_stored_graph(leag.load("a.eaf"), name)


@pytest.mark.parametrize("name", UNEDITED)
def test_its_source_still_compiles_to_that_graph(folder, name):
    leag.dump(leag.loads(stored(f"{name}.leag").decode()), "a.eaf")
    assert has_the_stored_graph(leag.load("a.eaf"), name)


def test_the_files_use_every_field_and_form_of_the_hints():
    files = [found for name in UNEDITED if not name.startswith("random") and (found := hints_of(name))]
    annotations = [hint for file in files for hint in file.get("annotations", {}).values()]
    tiers = [hint for file in files for hint in file.get("tiers", {}).values()]
    marks = [mark for owner in files + annotations for mark in owner.get("marks", ())]
    marks += [hint["link"] for hint in annotations if "link" in hint]
    used = {
        hints.FileHints: files,
        hints.HeaderHint: [file["header"] for file in files if "header" in file],
        hints.TierHint: tiers,
        hints.Hint: annotations,
        hints.Mark: marks,
    }
    for shape, found in used.items():
        fields = set(shape.__annotations__) - LATER_FIELDS.get(shape, set())
        assert {field for hint in found for field in hint} == fields, shape
    forms = {hint["form"] for hint in annotations + tiers if "form" in hint}
    assert forms == set(typing.get_args(hints.Form))


def test_the_files_for_guessed_tiers_have_no_hints():
    """With hints, the tiers of text and of values are stated and not guessed."""
    for name in ("ref-tx", "flex", "text-tier-names", "text-tier-contents", "long-session", "value-tiers"):
        assert hints_of(name) is None, name
