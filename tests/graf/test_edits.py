"""Edits of an imported document reach its GrAF, and edits of compiled GrAF reach the next import."""

import random
import re
import warnings

import pytest
from graf_files import facts, random_graf, treebank
from random_documents import random_document

import leag
from leag.formats.registry import GRAF
from leag.formats.shared.options import ReadOptions


@pytest.fixture
def edit(folder):
    """Makes replacements in the treebank's LeAG, and returns the facts that its GrAF loses and gains."""
    header = treebank(folder / "in")
    (folder / "out").mkdir()

    def make(*replacements):
        source = leag.dumps(leag.load(header))
        for old, new in replacements:
            assert old in source
            source = source.replace(old, new, 1)
        leag.dump(leag.loads(source), folder / "out/story.hdr")
        assert leag.load(folder / "out/story.hdr").graph() == leag.loads(source).graph()
        before, after = facts(header), facts(folder / "out/story.hdr")
        return list(before - after), list(after - before)

    return make


def test_a_corrected_tag_changes_one_annotation(edit):
    [lost], [added] = edit(("msd = VB}", "msd = VBP}"))
    assert str(lost).replace("'VB'", "'VBP'") == str(added)


def test_a_changed_word_moves_anchors_and_reaches_the_feature_that_repeats_it(edit, folder):
    edit(("}wants{", "}hoped still{"))
    assert '<region xml:id="seg-r4" anchors="17 19"/>' in (folder / "out/story-seg.xml").read_text()
    assert '<f name="string" value="hoped still"/>' in (folder / "out/story-tok.xml").read_text()


def test_a_new_entity_gets_an_id_and_edges_to_its_tokens_and_nothing_else_changes(edit, folder, judge):
    lost, added = edit(("}Mira{", "}[person#ne}Mira{person#ne]{"))
    assert lost == []
    assert sorted((file, fact[0]) for file, fact in added) == [
        ("story-ne.xml", k) for k in ("a", "edge", "node")
    ]
    assert "('to', 'tok-n0')" in str(added)
    assert judge.problems(folder / "out/story.hdr") == {}


def test_a_deleted_element_takes_only_its_own_facts(edit):
    lost, added = edit(
        ("[NP in VP#tree, @tree = 5}", ""),
        ("{NP#tree]{VP", "{VP"),
        *[("in NP#tree, @tok = " + n, "in VP#tree, @tok = " + n) for n in "45"],
    )
    assert all("tree-n5" in str(fact) for fact in lost)
    assert [dict(fact[1])["to"] for _, fact in added if fact[0] == "edge"] == ["tok-n4", "tok-n5"]
    assert len(added) == 2


def test_a_new_colour_is_a_new_file_and_a_copied_id_is_replaced(edit, folder, judge):
    with pytest.warns(leag.LeagWarning, match="`ne-n0` is given twice"):
        edit(("}see{", "}[verb#mine}s[place#ne, @ne = 0}e{place#ne]e{verb#mine]{"))
    assert 'label="verb"' in (folder / "out/story-mine.xml").read_text()
    assert judge.problems(folder / "out/story.hdr") == {}


@pytest.mark.parametrize(
    ("ids", "repeated"), [("@tok = 2, @seg = 4", "tok-n2"), ("@tok = 9, @seg = 4", "seg-r4")]
)
def test_a_pasted_line_gets_one_warning_that_says_who_keeps_the_id(cli, folder, ids, repeated):
    lines = leag.dumps(leag.load(treebank(folder / "in"))).split("\n")
    [at] = (index for index, line in enumerate(lines) if "@tok = 2" in line)
    lines.insert(at + 1, lines[at].replace("@tok = 2, @seg = 4", ids).replace("}to{", "}go{"))
    (folder / "story.leag").write_text("\n".join(lines))
    said = cli("convert", "story.leag", "-o", "story.hdr").err
    assert said.count("warning") == 1
    assert f"story.leag:{at + 2}:7: warning[graf-rule]: the id `{repeated}` is given twice" in said
    assert f"line {at + 1}, column 7 keeps it" in said
    assert '<region xml:id="seg-r4" anchors="11 13"/>' in (folder / "story-seg.xml").read_text()
    tokens = (folder / "story-tok.xml").read_text()
    assert '<node xml:id="tok-n2"><link targets="seg-r4"/>' in tokens
    assert 'value="go"' in tokens


@pytest.mark.parametrize("seed", range(70))
def test_any_edit_of_any_import_comes_back_as_the_same_graph(folder, seed):
    chance = random.Random(seed)
    with warnings.catch_warnings(action="ignore", category=leag.LeagWarning):
        document = leag.load(random_graf(folder / "in", seed))
        for _ in range(3):
            father = chance.choice([None, *document.elements])
            if (holder := father or document).end > holder.start:
                start, end = sorted(chance.sample(range(holder.start, holder.end + 1), 2))
                added = document.add(chance.choice(["tok", "new"]), start, end, father=father)
                document.add_link("to", added, chance.choice(document.elements))
                changed = chance.choice(document.elements).attributes
                changed.pop(chance.choice([*changed, "none"]), None)
                changed[chance.choice(["@a", "@b", "graf.links", "graf.order", "start", "x"])] = "1"
        leag.dump(document, folder / "story.hdr")
        assert leag.load(folder / "story.hdr").graph() == document.graph()


SOURCE = (
    "[s}[w in s, pos = N}[in w, ID = cats]cats{w] [w in s}[subject:LinkTo in w, ID = -> cats]"
    "[Att of w ; [gloss}[stem in gloss}rest{stem]{gloss]]sleep{w][Note:Att in s ; a [em}big{em] claim]{s]"
)


@pytest.fixture
def outside(folder):
    """Compiles, makes a replacement in the main stand-off file, and imports again."""

    def make(pattern, replacement):
        leag.dump(leag.loads(SOURCE), "story.hdr")
        path = folder / "story-main.xml"
        changed, count = re.subn(pattern, replacement, path.read_text(), flags=re.DOTALL)
        assert count
        path.write_text(changed)
        return GRAF.read((folder / "story.hdr").read_bytes(), "story.hdr", ReadOptions())

    return make


def test_an_edited_feature_arrives_and_the_rest_stays(outside):
    document, found = outside('value="N"', 'value="NOUN"')
    assert (document.graph(), found) == (leag.loads(SOURCE.replace("= N}", "= NOUN}")).graph(), [])
    document, _ = outside('name="gloss" value="rest"', 'name="gloss" value="doze"')
    assert document.elements[2].attributes == {"gloss": "doze"}


def test_a_node_added_outside_arrives_with_its_id(outside, folder):
    new = '<region xml:id="r1" anchors="1 7"/><node xml:id="n1"><link targets="r1"/></node>'
    new += '<a label="x" ref="n1" as="main"/>'
    document, _ = outside("</graph>", new + "</graph>")
    assert [element.text for element in document.elements if element.name == "x"] == ["ats sl"]
    assert [(link.source.text, link.target.text) for link in document.links] == [("sleep", "cats")]
    leag.dump(document, "again.hdr")
    assert '<node xml:id="n1"><link targets="r1"/>' in (folder / "again-main.xml").read_text()


def test_an_edit_that_outdates_a_hint_wins_with_a_warning(outside):
    document, found = outside('value="big"', 'value="small"')
    assert [one.code for one in found] == ["stale-structure"]
    assert "small" in leag.dumps(document)
    assert [link.name for link in document.links] == ["subject"]


@pytest.mark.parametrize("seed", range(50))
def test_whatever_is_changed_in_compiled_files_gives_a_sound_document(folder, seed):
    chance = random.Random(seed)
    leag.dump(random_document(seed), "story.hdr")
    for path in sorted(folder.glob("*.xml")):
        lines = path.read_text("utf-8").split("\n")
        whole = [index for index, line in enumerate(lines) if re.match(r" +<(node|edge|region|f) ", line)]
        for index in chance.sample(whole, min(len(whole), 2)):
            renumbered = re.sub(
                r"(?<=[\" \[,])[0-9](?=[\" \],])", str(chance.randrange(9)), lines[index], count=1
            )
            lines[index] = chance.choice(["", renumbered])
        path.write_text("\n".join(lines), "utf-8")
    document, _ = GRAF.read((folder / "story.hdr").read_bytes(), "story.hdr", ReadOptions())
    assert leag.loads(leag.dumps(document)).graph() == document.graph()


def test_a_declared_label_is_kept_while_nothing_has_it_and_can_be_used(folder):
    header, path = treebank(folder / "in"), folder / "in/story-ne.xml"
    declaration = '<labelsDecl><labelUsage label="vessel" occurs="3"/></labelsDecl>'
    path.write_text(path.read_text().replace("<graphHeader>", f"<graphHeader>{declaration}"))
    source = leag.dumps(leag.load(header))
    for edited, count in ((source, 0), (source.replace("place#", "vessel#"), 1)):
        leag.dump(document := leag.loads(edited), "story.hdr")
        assert f'label="vessel" occurs="{count}"' in (folder / "story-ne.xml").read_text()
        assert leag.load("story.hdr").graph() == document.graph()


def test_comments_are_ordered_by_their_edited_features(folder):
    nested = "[N:Att ; [Att of N ; [k}[x in k}b{x]{k]]]"
    leag.dump(leag.loads("a" + nested + nested.replace("}b{", "}c{")), "story.hdr")
    path = folder / "story-main.xml"
    path.write_text(path.read_text().replace('name="k" value="b"', 'name="k" value="d"'))
    document = leag.load("story.hdr")
    assert [comment.attributes["k"] for comment in document.comments] == ["c", "d"]
    assert leag.loads(leag.dumps(document)).graph() == document.graph()
