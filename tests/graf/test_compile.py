"""Any LeAG to GrAF and back."""

import re
from pathlib import Path

import graf
import pytest
from graf_files import treebank
from random_documents import random_document

import leag


def shown(header, text):
    """The label and the text of each annotation that graf-python finds on a region."""
    nodes = graf.GraphParser().parse(str(header)).nodes
    spans = ((node, link[0].anchors) for node in nodes for link in node.links)
    return sorted((one.label, text[start:end]) for node, (start, end) in spans for one in node.annotations)


@pytest.mark.filterwarnings(
    "error::leag.LeagWarning", "ignore::DeprecationWarning", "ignore::ResourceWarning"
)
@pytest.mark.parametrize("seed", range(80))
def test_any_document_is_native_and_comes_back_as_the_same_graph(folder, seed):
    document = random_document(seed)
    leag.dump(document, "story.hdr")
    assert leag.load("story.hdr").graph() == document.graph()
    wide = [pair for pair in shown(folder / "story.hdr", document.text) if pair[1]]
    assert wide == sorted((element.name, element.text) for element in document.elements)


def test_random_documents_and_the_cases_are_valid(folder, shared, judge):
    cases = [leag.load(path) for path in sorted((shared / "cases").glob("*.leag"))]
    for index, document in enumerate([*cases, *map(random_document, range(25))]):
        leag.dump(document, header := folder / f"{index}.hdr")
        assert judge.problems(header) == {}
        assert leag.load(header).graph() == document.graph()


def test_plain_markup_needs_no_hints_and_each_colour_is_a_file(cli, folder):
    source = "[s}[w in s, pos = N}[name#ne in s}Ada{w] wrote{name#ne][Note:Att in s ; so]{s]\n"
    cli("convert", "-", "--from", "leag", "-o", "story.hdr", stdin=source)
    assert sorted(path.name for path in folder.iterdir()) == [
        "story-main.xml",
        "story-ne.xml",
        "story.hdr",
        "story.txt",
    ]
    assert leag.dumps(leag.load("story.hdr")) == leag.dumps(leag.loads(source))


def test_ids_stay_when_an_element_is_added(folder):
    def ids(source):
        leag.dump(leag.loads(source), "story.hdr")
        return set(re.findall(r'<node xml:id="(.*?)"', (folder / "story-main.xml").read_text()))

    assert ids("a [w}b{w] [w}c{w]") < ids("[w}a{w] [w}b{w] [w}c{w]")


def test_another_format_s_header_is_no_annotation(folder):
    document = leag.loads("[eaf:Att, version = 3.0 ; [tier}Ana{tier]][Ana, start = 0, end = 90}hi{Ana]")
    leag.dump(document, "story.hdr")
    assert "tier" not in (folder / "story-main.xml").read_text()
    assert leag.load("story.hdr").graph() == document.graph()


@pytest.mark.parametrize(
    "source", ["", "\\u{FEFF}[w}a{w]", "\\u{0}[w}\\u{C}{w]", "[a}" + "[a in a}x" * 500 + "y{a]" * 501]
)
def test_extremes_come_back(folder, source):
    leag.dump(document := leag.loads(source), "story.hdr")
    assert leag.load("story.hdr").graph() == document.graph()


def test_a_character_that_xml_cannot_hold_is_refused_by_name(cli, folder):
    said = cli(
        "convert", "-", "--from", "leag", "-o", "story.hdr", stdin='\n[w, a = "\\u{C}"}x{w]', status=1
    ).err
    assert "FORM FEED" in said
    assert ":2:1" in said
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize(
    "loc",
    [
        "../up.xml",
        "/top.xml",
        "C:\\\\x.xml",
        "a\\\\..\\\\..\\\\b.xml",
        "NUL.xml",
        "story.HDR",
        "STORY-tok.xml",
        "x.leag",
        "",
    ],
)
def test_nothing_is_written_outside_the_folder_or_twice(cli, folder, loc):
    source = leag.dumps(leag.load(treebank(folder / "in"))).replace("story-seg.xml", f'"{loc}"')
    (folder / "out").mkdir()
    assert (
        "no free and safe place"
        in cli("convert", "-", "--from", "leag", "-o", "out/story.hdr", stdin=source).err
    )
    assert sorted(path.name for path in folder.iterdir()) == ["in", "out"]
    assert len({path.name.lower() for path in (folder / "out").glob("story.*")}) >= 2
    assert [one.text for one in leag.load("out/story.hdr").elements if one.name == "place"] == ["Port Louis"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("anchors = none", "anchors = few", "one of own, none"),
        ("anchors = none", "colour = red", "no attribute `colour`"),
        ("mapping = 1", "mapping = 2", "a later release"),
        ("name = tree", "name = ne", "a `name` of its own"),
        ("[layer:Att", "[tier:Att", "not `tier`"),
    ],
)
def test_a_mistake_in_the_header_is_refused_with_its_cause(cli, folder, old, new, cause):
    source = leag.dumps(leag.load(treebank(folder / "in"))).replace(old, new)
    assert cause in cli("convert", "-", "--from", "leag", "-o", "story.hdr", stdin=source, status=1).err


def test_the_manual_s_example_is_what_an_import_gives(folder):
    manual = (Path(__file__).parents[2] / "docs/reference/graf.md").read_text("utf-8")
    assert leag.dumps(leag.load(treebank(folder / "in"))) in manual
