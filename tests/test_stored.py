"""What users stored with a release opens whole. Each folder of `stored` was written by that release, and
is never written again."""

import json
from pathlib import Path

import pytest
from interface import MEMBERS, examples, interface

import leag

RELEASES = pytest.mark.parametrize(
    "release", sorted((Path(__file__).parent / "stored").iterdir()), ids=lambda p: p.name
)


@RELEASES
@pytest.mark.parametrize("name", ["source.leag", "compiled.eaf", "compiled.folia.xml", "compiled.hdr"])
def test_a_document_has_the_graph_that_it_had(cli, release, name):
    cli("check", "--strict", release / name, "--schema", release / "talk.seag")
    assert leag.load(release / name).graph().to_json() == (release / "graph.json").read_text("utf-8")


@RELEASES
@pytest.mark.parametrize(
    ("source", "name"), [("eaf", "a.eaf"), ("folia", "a.folia.xml"), ("graf", "story.hdr")]
)
def test_an_import_still_compiles(cli, release, source, name):
    imported = release / f"from-{source}.leag"
    cli("convert", imported, "-o", name, "--strict")
    assert leag.load(name).graph() == leag.load(imported).graph()


@RELEASES
def test_every_name_argument_option_and_code_is_still_there(release):
    now = interface()
    for name, parts in json.loads((release / "interface.json").read_text("utf-8")).items():
        assert set(parts) <= set(now[name]), name


def test_the_recorded_interface_has_every_class_and_no_member_is_public_by_accident():
    classes = {name for name in leag.__all__ if isinstance(getattr(leag, name), type)}
    assert classes <= MEMBERS.keys() == examples().keys()
    # The classes of the model and of diagnostics have internal members too.
    for name in ("Allowed", "Change", "Conflict", "Outcome", "Simulation"):
        public = {member for member in dir(examples()[name]) if not member.startswith("_")}
        assert public == set(MEMBERS[name].split())
