"""`--only` and `--without` on an imported document."""

import pytest
from graf_files import facts, node, region, treebank, write_graf

import leag


def test_the_account_has_annotations_and_no_bookkeeping(cli, folder):
    header = treebank(folder / "in")
    said = cli("convert", header, "--without", "#ne", "--to", "leag").err
    assert sorted(said.partition("left out ")[2].strip().split(", ")) == ["kind (1)", "place (1)"]
    assert "left out @seg (6)" in cli("convert", header, "--without", "@seg", "--to", "leag").err


def test_named_attributes_keep_their_ids(cli, folder):
    source = cli("convert", treebank(folder / "in"), "--only", "msd", "--to", "leag").out
    assert "@tok = 4, @seg = 8, msd = NNP}" in source


def test_a_colour_is_its_whole_file_where_nodes_overlap(cli, folder):
    names = region("r0", "0 3") + region("r1", "2 5") + node("n0", "x", "r0") + node("n1", "x", "r1")
    header = write_graf(
        folder / "in", "a b c", {"ne": names, "s": region("r2", "0 5") + node("s0", "s", "r2")}
    )
    for option, left in (("--only", ["x", "x"]), ("--without", ["s"])):
        part = leag.loads(cli("convert", header, option, "#ne", "--to", "leag").out)
        assert [element.name for element in part.elements] == left


def test_a_feature_that_the_header_supplies_can_be_left_out(cli, folder):
    assert "string (6)" in cli("convert", treebank(folder / "in"), "--without", "string", "-o", "a.hdr").err
    tokens = (folder / "story-tok.xml").read_text()
    assert ('name="string"' in tokens, tokens.count('name="msd"')) == (False, 6)


@pytest.mark.parametrize("name", ["#ne", "msd", "tok", "kind"])
def test_the_two_parts_merge_into_the_same_files(cli, folder, name):
    header = treebank(folder / "in")
    for option in ("only", "without"):
        cli("convert", header, f"--{option}", name, "-o", f"{option}.leag")
    cli("merge", "without.leag", "only.leag", "-o", "whole.leag")
    (folder / "out").mkdir()
    leag.dump(leag.load("whole.leag"), "out/story.hdr")
    assert facts(folder / "out/story.hdr") == facts(header)


@pytest.mark.parametrize("name", ["#ne", "msd", "tok", "NP"])
@pytest.mark.parametrize("option", ["--only", "--without"])
def test_a_part_is_valid(cli, folder, judge, option, name):
    cli("convert", treebank(folder / "in"), option, name, "-o", "story.hdr")
    assert judge.problems(folder / "story.hdr") == {}
