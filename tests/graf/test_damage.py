"""Damaged documents come back as they were read, or are refused with the cause."""

import re
import warnings

import pytest
from graf_files import NAMESPACE, edges, facts, node, region, write_graf

import leag

SOURCE = "[s}[w in s, pos = N}[name#ne}Cats{name#ne]{w] [w in s}[verb#ne in w}sleep{verb#ne]{w]{s]"


def replace(path, pattern, replacement):
    changed, count = re.subn(pattern, replacement, path.read_text(), count=1, flags=re.DOTALL)
    assert count
    path.write_text(changed)


def again(folder):
    """Takes story.hdr through LeAG into back/, checks its graph, and returns the first import's warnings."""
    (folder / "back").mkdir()
    with warnings.catch_warnings(record=True, action="always") as said:
        document = leag.load(folder / "story.hdr")
    with warnings.catch_warnings(record=True, action="always") as later:
        leag.dump(leag.loads(leag.dumps(document)), folder / "back/story.hdr")
        assert leag.load(folder / "back/story.hdr").graph() == document.graph()
    assert not any("stale-structure" in str(one.message) for one in later)
    return " ".join(str(one.message) for one in said)


@pytest.mark.parametrize(
    "inside", ["", "\n ", "draft", "<profileDesc/>", "<annotations/>", "a <p/> <p/><p><q/></p>"]
)
def test_a_header_that_lists_no_files_comes_back_as_it_was(folder, inside):
    header = f'<documentHeader xmlns="{NAMESPACE}" version="1.0">{inside}</documentHeader>'
    (folder / "story.hdr").write_text(header)
    (folder / "story.txt").write_text("Cats")
    again(folder)
    assert facts(folder / "back/story.hdr") == facts(folder / "story.hdr")


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        ("<annotations>.*</annotations>", "<annotations>\n</annotations>"),
        ("<annotations>", '<annotations n="1">'),
        ("</annotations>", "kept</annotations>"),
        ("<profileDesc>", "<profileDesc>kept"),
        ("(<annotations>.*</annotations>)", r"\1\1"),
        ('loc="story-main.xml"', ""),
        ("Compiled by leag", "kept"),
    ],
)
def test_an_edited_header_of_compiled_files_comes_back(folder, pattern, replacement):
    leag.dump(leag.loads(SOURCE), "story.hdr")
    replace(folder / "story.hdr", pattern, replacement)
    again(folder)
    assert ("kept" in (folder / "back/story.hdr").read_text()) == ("kept" in replacement)


@pytest.mark.parametrize(
    ("pattern", "replacement", "kept", "count"),
    [
        ('(<node xml:id="main-n_0_4">.*?</node>)', r"\1\1", '<node xml:id="main-n_0_4">', 2),
        ('(<region xml:id="main-r_0_4".*?/>)', r"\1\1", '<region xml:id="main-r_0_4"', 2),
        ('<node xml:id="main-n_0_4">.*?</node>', "", 'ref="main-n_0_4"', 1),
        ('<link targets="main-r_0_4"/>', "<link/>", "<link/>", 1),
        ('<region xml:id="main-r_0_4".*?/>', "", '<link targets="main-r_0_4"/>', 1),
        ('targets="main-r_0_4"', 'targets="main-r_0_4 main-r_5_10"', '"main-r_0_4 main-r_5_10"', 1),
        ("<fs>", '<fs xml:id="shared">', '<fs xml:id="shared">', 1),
        ('anchors="0 4"', 'anchors="0 4" atype.id="text"', 'anchors="0 4" atype.id="text"', 1),
        ("<graphHeader>", "<graphHeader><!-- checked -->", "<!-- checked -->", 1),
        ("<graph ", "<!-- licence --><graph ", "<!-- licence -->", 1),
        ('value="N"/>', 'value="N">noun</f>', 'value="N">noun</f>', 1),
    ],
)
def test_what_was_done_to_a_compiled_file_comes_back(folder, pattern, replacement, kept, count):
    leag.dump(leag.loads(SOURCE), "story.hdr")
    replace(folder / "story-main.xml", pattern, replacement)
    again(folder)
    assert (folder / "back/story-main.xml").read_text().count(kept) == count
    assert not (folder / "back/story-main2.xml").exists()


def test_a_deleted_file_of_hints_is_named_and_no_longer_listed(folder):
    leag.dump(leag.loads("[s, ID = a}Cats{s]"), "story.hdr")
    (folder / "story-leag.xml").unlink()
    assert "`story-leag.xml` is not there" in again(folder)
    assert "story-leag.xml" not in (folder / "back/story.hdr").read_text()


def test_a_new_file_does_not_take_the_place_of_a_listed_one_that_is_missing(cli, folder):
    header = write_graf(folder / "in", "cat", {"w": region("r0", "0 3") + node("n0", "w", "r0")})
    replace(header, "</annotations>", '<annotation loc="story-new.xml" f.id="f.old"/></annotations>')
    source = cli("convert", header, "--to", "leag").out.replace("}cat{", "}[x#new}cat{x#new]{")
    leag.dump(leag.loads(source), "story.hdr")
    assert (folder / "story.hdr").read_text().count('"story-new.xml"') == 1


def test_an_annotation_that_is_kept_as_xml_still_names_its_edge(folder):
    layer = node("n0", "w") + '<edge xml:id="e7" from="n0" to="n0"/><a ref="e7"/>'
    write_graf(folder, "cat", {"w": layer})
    again(folder)
    assert '<edge xml:id="e7"' in (folder / "back/story-w.xml").read_text()


def test_a_header_that_names_no_text_needs_no_hints(folder):
    header = write_graf(folder, None, {"w": region("r0", "0 3") + node("n0", "w", "r0")})
    replace(header, "<primaryData.*?/>", "")
    again(folder)
    assert facts(folder / "back/story.hdr") == facts(header)


def test_a_link_with_no_targets_is_no_link(folder):
    layer = region("r0", "0 3") + node("n0", "w", "r0") + node("n1", "w", " ") + node("n2", "w")
    write_graf(folder, "cat", {"w": layer + edges("n2", "n1")})
    assert re.search(r"story-w.xml:3:.*this link has no targets", again(folder))
    assert not (folder / "back/story-leag.xml").exists()


def test_text_between_records_is_named_as_left_out(cli, folder):
    header = write_graf(folder / "in", "cat", {"w": '<node xml:id="n0">cat</node>'})
    assert re.search(r"story-w.xml:3:.*text directly in `node`", cli("text", header).err)


def test_a_stand_off_file_that_is_named_as_the_text_is_refused(cli, folder):
    header = write_graf(folder / "in", None, {"w": node("n0", "w")}, primary="story-w.xml")
    assert re.search(r"story.hdr:3:.*named as the primary data", cli("text", header, status=1).err)


LINKED = "[in #g, ID = b][#g>[w#g}[to:LinkTo in w#g, ID = -> b]Cats{w#g]<#g] [e#h}sleep{e#h] [s}on{s]"
STRAY = ("story-h.xml", "</graph>", '<a label="x" ref="leag"/></graph>')


@pytest.mark.parametrize(
    "changes",
    [
        [("story.hdr", 'f.id="f.leag"', 'f.id="f.main"')],
        [("story.hdr", 'f.id="f.h"', 'f.id="f.main"'), STRAY],
        [("story.hdr", 'f.id="f.h"', 'f.id="f.leag"'), STRAY],
        [("story.hdr", 'loc="story-leag.xml"', 'loc="story.txt"')],
        [("story.hdr", '(f.id="f.leag">)Compiled by leag', r"\1"), ("story-leag.xml", "<node .*?/>", "")],
        [STRAY],
        [("story-h.xml", "</graph>", '<node xml:id="leag"/></graph>')],
    ],
)
def test_names_that_clash_with_the_writer_s_own_come_back(folder, changes):
    leag.dump(leag.loads(LINKED), "story.hdr")
    for name, pattern, replacement in changes:
        replace(folder / name, pattern, replacement)
    again(folder)
    assert STRAY not in changes or any('label="x"' in path.read_text() for path in folder.glob("back/*.xml"))


def test_labels_are_declared_only_at_the_top_of_a_file_s_header(folder):
    header = write_graf(folder, "cat", {"w": node("n0", "w")})
    inner = '<old><labelsDecl><labelUsage label="v" occurs="1"/></labelsDecl></old>'
    replace(folder / "story-w.xml", "<graphHeader>", f"<graphHeader>{inner}")
    assert "unused-labels" not in leag.dumps(leag.load(header))


def test_nodes_without_ids_go_back_to_the_only_file(folder):
    leag.dump(leag.loads("[w#g}Cats{w#g]"), "story.hdr")
    replace(folder / "story-g.xml", '(<region xml:id="g-r_0_4".*?/>)', r"\1\1")
    again(folder)
    assert 'label="w"' in (folder / "back/story-g.xml").read_text()


def test_a_header_whose_only_other_file_is_missing_still_compiles_to_a_document(folder):
    leag.dump(leag.loads("Cats"), "story.hdr")
    replace(folder / "story.hdr", ' creator="leag"', "")
    replace(folder / "story.hdr", "</annotations>", '<annotation loc="old.xml" f.id="f.old"/></annotations>')
    assert "`old.xml` is not there" in again(folder)


def test_stand_off_files_of_another_format_are_refused_by_their_root(cli, folder):
    header = write_graf(folder / "in", "cat", {"w": ""})
    (folder / "in/story-w.xml").write_text('<cesAna><struct type="tok" from="0" to="3"/></cesAna>')
    assert (
        "invalid-graf]: the stand-off file `story-w.xml` is no GrAF graph (its root element is `cesAna`)"
        in (cli("text", header, status=1).err)
    )


def test_a_comment_with_one_father_in_two_layers_stays_once_in_each(folder):
    leag.dump(leag.loads("[s}[#g over s>a[N:Att in s, #g ; ]b<#g over s] [w in s}cd{w]{s]"), "story.hdr")
    replace(folder / "story-main.xml", 'anchors="3 5"', 'anchors="0 5"')
    again(folder)
