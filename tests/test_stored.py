"""What users stored with a release opens whole. Each folder of `stored` was written by that release, and
is never written again. docs/internals/contributing.md says what it holds."""

import gzip
import hashlib
import html
import json
import re
from pathlib import Path

import pytest
from interface import MEMBERS, examples, interface

import leag
from leag.formats.eaf import hints as eaf
from leag.formats.folia import hints as folia
from leag.formats.graf import hints as graf
from leag.formats.graf import masc
from leag.formats.registry import FORMATS
from leag.formats.tei import hints as tei

STORED = Path(__file__).parent / "stored"
SHAPES_OF_HINTS = {
    "eaf": (eaf.FileHints, eaf.HeaderHint, eaf.TierHint, eaf.Hint, eaf.Mark),
    "folia": (folia.FileHints, folia.Hint),
    "graf": (graf.Fields, masc.Renaming, masc.TokenKind, masc.Speaking),
    "tei": (tei.FileHints, tei.Hint),
}


def each(name, *patterns):
    """Gives a test each stored file that fits a pattern, from every release that has one."""
    paths = sorted(path for pattern in patterns for path in STORED.glob(f"*/{pattern}"))
    assert paths, patterns
    return pytest.mark.parametrize(name, paths, ids=lambda path: path.relative_to(STORED).as_posix())


def digest(document):
    return hashlib.sha256(document.graph().to_json().encode()).hexdigest()


def cases_in(path):
    return [json.loads(line) for line in gzip.decompress(path.read_bytes()).splitlines()]


@each("path", "source.leag", "compiled.eaf", "compiled.folia.xml", "compiled.hdr", "compiled.tei.xml")
def test_a_document_has_the_graph_that_it_had(cli, path):
    cli("check", "--strict", path, "--schema", path.with_name("talk.seag"))
    assert leag.load(path).graph().to_json() == path.with_name("graph.json").read_text("utf-8")


@each("path", "refused.leag")
def test_the_schema_refuses_what_it_did(path):
    found = leag.check(path, schema=path.with_name("talk.seag"))
    errors = [[one.line, one.code] for one in found if one.severity == "error"]
    assert errors == json.loads(path.with_suffix(".json").read_text("utf-8"))


@each("path", "from-*.leag")
def test_an_import_still_compiles(cli, path):
    name = "story" + FORMATS[path.stem.removeprefix("from-")].suffixes[0]
    cli("convert", path, "-o", name, "--strict")
    assert leag.load(name).graph() == leag.load(path).graph()


@each("path", "compiled.conllu")
def test_the_roles_in_the_settings_fill_the_columns_that_they_did(cli, folder, path):
    cli("convert", path.with_name("source.leag"), "-o", "a.conllu")
    assert (folder / "a.conllu").read_bytes() == path.read_bytes()


@each("path", "cases/*.jsonl.gz")
@pytest.mark.filterwarnings("ignore::leag.LeagWarning")
def test_each_guess_of_a_reader_is_as_it_was(folder, path):
    for number, case in enumerate(cases_in(path)):
        place = folder / str(number)
        place.mkdir()
        for name, text in case["files"].items():
            (place / name).write_bytes(text.encode())
        assert digest(leag.load(place / case["main"])) == case["graph"], place


@each("path", "cases/*.jsonl.gz")
@pytest.mark.filterwarnings("ignore::leag.LeagWarning")
def test_each_stored_source_is_read_and_compiled_as_it_was(folder, path):
    for number, case in enumerate(cases_in(path)):
        if "source" in case:
            place = folder / str(number)
            place.mkdir()
            document = leag.loads(case["source"])
            assert digest(document) == case["source_graph"], case["source"]
            leag.dump(document, place / case["main"])
            # A better writer may lose less than the release did.
            assert digest(leag.load(place / case["main"])) in (case["graph"], case["source_graph"]), place


@pytest.mark.parametrize("name", SHAPES_OF_HINTS)
def test_the_stored_cases_use_every_field_of_the_hints(name):
    paths = STORED.glob(f"*/cases/{name}.jsonl.gz")
    texts = [text for path in paths for case in cases_in(path) for text in case["files"].values()]
    used = set(re.findall(r'"(\w+)":', html.unescape("".join(texts))))
    fields = {field for shape in SHAPES_OF_HINTS[name] for field in shape.__annotations__}
    if name == "tei":
        fields.remove("inner")  # It shares this field with FoLiA, whose writer alone has a use for it.
    assert fields <= used


@each("path", "interface.json")
def test_every_name_argument_option_and_code_is_still_there(path):
    now = interface()
    for name, parts in json.loads(path.read_text("utf-8")).items():
        assert set(parts) <= set(now[name]), name


def test_the_recorded_interface_has_every_class_and_no_member_is_public_by_accident():
    classes = {name for name in leag.__all__ if isinstance(getattr(leag, name), type)}
    assert classes <= MEMBERS.keys() == examples().keys()
    # The classes of the model and of diagnostics have internal members too.
    for name in ("Allowed", "Change", "Conflict", "Outcome", "Simulation"):
        public = {member for member in dir(examples()[name]) if not member.startswith("_")}
        assert public == set(MEMBERS[name].split())
