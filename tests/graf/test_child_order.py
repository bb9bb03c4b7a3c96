"""Children that have no regions stand in the order of their edges."""

import random

import pytest
from graf_files import facts, node, region, write_graf

import leag

WORD = region("r1", "0 9") + node("w1", "word", "r1")


def morphemes(values, numbers, edge_numbers=None, father="w1"):
    nodes = [node(f"m{n}", "m", annotation_value=value) for n, value in zip(numbers, values, strict=True)]
    ends = zip(edge_numbers or range(len(numbers)), numbers, strict=True)
    return "".join(nodes) + "".join(f'<edge xml:id="e{e}" from="{father}" to="m{n}"/>' for e, n in ends)


def parts(holder):
    return [member.text for member in holder.members()]


def read_and_returned(folder, layers):
    """The word, once it is sure that the files come back as they were, and read the same again."""
    header = write_graf(folder / "in", "unhelpful", layers)
    document = leag.loads(leag.dumps(leag.load(header)))
    (folder / "out").mkdir()
    leag.dump(document, "out/story.hdr")
    assert facts(folder / "out/story.hdr") == facts(header)
    assert leag.load("out/story.hdr").graph() == document.graph()
    return document.elements[0]


@pytest.mark.parametrize("numbers", [(7, 3, 5), (9, 10, 11), (10, 9, 8), (1, 2, 3), (10, 2, 9)])
@pytest.mark.parametrize("values", [["un", "help", "ful"], ["NEG", "help", "ADJ"]], ids=["found", "abstract"])
@pytest.mark.parametrize("file", ["w", "m"])
def test_morphemes_follow_their_edges(folder, numbers, values, file):
    layers = {"w": WORD}
    layers[file] = layers.get(file, "") + morphemes(values, numbers)
    assert parts(read_and_returned(folder, layers)) == values


def test_morphemes_that_spell_their_word_in_that_order_are_elements(folder):
    word = read_and_returned(folder, {"m": morphemes(["un", "help", "ful"], (7, 3, 5)), "w": WORD})
    assert [(child.start, child.end) for child in word.children] == [(0, 2), (2, 6), (6, 9)]


def test_the_children_of_a_comment_follow_their_edges(folder):
    stem = node("s1", "stem") + '<edge xml:id="s" from="w1" to="s1"/>'
    word = read_and_returned(folder, {"w": WORD + stem + morphemes("cab", (3, 1, 2), father="s1")})
    assert parts(word.comments[0].body) == ["c", "a", "b"]


@pytest.mark.parametrize(("order", "position"), [(("t9", "t1"), 0), (("t1", "t9"), 9)])
def test_a_trace_stands_on_its_side_of_an_only_word(folder, order, position):
    layer = region("r1", "0 9") + node("p", "NP") + node("t1", "word", "r1") + node("t9", "trace")
    layer += "".join(f'<edge xml:id="e{n}" from="p" to="{to}"/>' for n, to in enumerate(order))
    assert read_and_returned(folder, {"w": layer}).comments[0].start == position


def test_edges_that_a_tool_has_sorted_as_text_give_no_order(folder):
    layer = morphemes(["help", "ful", "un"], (10, 11, 9), edge_numbers=(10, 11, 9))
    assert parts(read_and_returned(folder, {"m": layer, "w": WORD})) == ["un", "help", "ful"]


def test_any_order_of_ids_comes_back(folder):
    for seed in range(25):
        chance = random.Random(seed)
        values = chance.choices(["a", "b", "-s", "PL"], k=chance.randint(2, 5))
        numbers = chance.sample(range(5, 15), len(values))
        header = write_graf(folder / str(seed), "unhelpful", {"m": morphemes(values, numbers), "w": WORD})
        leag.dump(leag.load(header), header)
        assert parts(leag.load(header).elements[0]) == values, seed
        assert not (header.parent / "story-leag.xml").exists()
