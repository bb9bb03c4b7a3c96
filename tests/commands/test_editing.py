"""Scripts remove, rename and move annotations, replace text and set times."""

import random
import warnings

import pytest
from random_documents import random_document

import leag

SOURCE = (
    "[s}[w in s, ID = n}[m in w}net{m][m in w}s{m]{w] [w in s, subject -> n}dry{w][Note:Att in s ; slowly]{s]"
)


def assert_is(document, source):
    assert document.graph() == leag.loads(source).graph(), spelt(document)


def spelt(document):
    return leag.dumps(document, tables=False)


@pytest.fixture
def document():
    return leag.loads(SOURCE)


def named(document, name):
    return [element for element in document.elements if element.name == name]


def test_children_pass_to_the_father_and_links_go(document):
    document.remove(named(document, "w")[0])
    assert_is(document, "[s}[m in s}net{m][m in s}s{m] [w in s}dry{w][Note:Att in s ; slowly]{s]")


def test_a_link_takes_its_idle_end_along(document):
    document.remove(*document.links, *named(document, "m"), *named(document, "s")[0].comments)
    assert_is(document, "[s}[w in s}nets{w] [w in s}dry{w]{s]")


def test_a_father_and_its_child_go_together(document):
    document.remove(*named(document, "s"), *named(document, "w"))
    assert_is(document, "[m}net{m][m}s{m] dry[Note:Att ; slowly]")


def test_what_is_removed_is_no_longer_the_documents(document):
    word = named(document, "w")[1]
    document.remove(word)
    for call in (document.remove, document.move, lambda gone: document.add("m", 5, 6, father=gone)):
        with pytest.raises(ValueError, match="of this document"):
            call(word)


def test_renaming(document):
    [sentence] = named(document, "s")
    document.rename(sentence, "clause")
    document.rename(sentence.comments[0], "Remark")
    document.rename(document.links[0], "agent")
    expected = SOURCE.replace("[s}", "[clause}").replace("{s]", "{clause]").replace("in s", "in clause")
    assert_is(document, expected.replace("Note", "Remark").replace("subject", "agent"))


def test_an_assigned_name_or_attribute_is_followed_up():
    document = leag.loads("[n:Att ; [g in n}a{g][in n, ID = 1]][o:Att, k = 1 ; b][o:Att, k = 2 ; b]c")
    first, second, _ = document.comments
    first.name = "vé\u0301"
    second.attributes["k"] = "3"
    assert leag.loads(leag.dumps(document)).graph() == document.graph()
    first.name = 5
    with pytest.raises(TypeError, match="a name is a string"):
        leag.dumps(document)


def test_a_moved_element_keeps_its_links_and_may_overlap(document):
    nets, dry = named(document, "w")
    document.move(dry, 2, 7)
    [link] = leag.loads(spelt(document)).links
    assert (link.source.text, link.target.text) == ("ts dr", "nets")
    document.move(nets, father=[])
    assert [child.name for child in document.children] == ["s", "w"]


@pytest.mark.parametrize(
    ("name", "arguments", "cause"),
    [
        ("w", {"start": 1}, "outside its father"),
        ("w", {"end": 99}, "lies outside"),
        ("w", {"end": 0}, "no text"),
    ],
)
def test_a_move_that_cannot_be_changes_nothing(document, name, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        document.move(named(document, name)[0], **arguments)
    assert_is(document, SOURCE)


def test_an_element_cannot_move_into_its_child():
    document = leag.loads("[a}[b in a}x{b]{a]")
    outer, inner = document.elements
    with pytest.raises(ValueError, match="in one of its descendants"):
        document.move(outer, father=inner)


@pytest.mark.parametrize(
    ("replacement", "texts"),
    [
        ((0, 4, "netz"), ["netz dry", "netz", "net", "z", "dry"]),
        ((0, 4, "fishnets"), ["fishnets dry", "fishnets", "fishnet", "s", "dry"]),
        ((5, 8, "dryer"), ["nets dryer", "nets", "net", "s", "dryer"]),
        ((5, 5, "will "), ["nets will dry", "nets", "net", "s", "dry"]),
        ((0, 0, "The "), ["nets dry", "nets", "net", "s", "dry"]),
        ((6, 6, "a"), ["nets dary", "nets", "net", "s", "dary"]),
    ],
)
def test_annotations_follow_their_text(document, replacement, texts):
    assert document.replace_text(*replacement) == []
    again = leag.loads(spelt(document))
    assert [element.text for element in again.elements] == texts
    assert len(again.links) == 1


def test_an_element_that_loses_its_text_is_removed_and_returned(document):
    dry = named(document, "w")[1]
    assert document.replace_texts([(4, 8, ""), (0, 1, "N")]) == [dry]
    assert_is(document, "[s}[w in s}[m in w}Net{m][m in w}s{m]{w][Note:Att in s ; slowly]{s]")


@pytest.mark.parametrize(
    "replacements", [[(0, 3, "a"), (2, 4, "b")], [(0, 99, "")], [(3, 2, "")], [(-1, 2, "")]]
)
def test_stretches_lie_in_the_text_and_apart(document, replacements):
    with pytest.raises(ValueError, match="stretch"):
        document.replace_texts(replacements)
    assert_is(document, SOURCE)


def test_the_loss_of_a_quote_is_told():
    document = leag.loads("[w, ID = 1}owl{w, ID = 2] [same ; ID = 1 -> 2]")
    with pytest.warns(leag.LeagWarning, match="the quote `same` is removed"):
        document.remove(document.elements[0])
    assert_is(document, "owl ")


def test_times_are_numbers_and_keep_their_spelling():
    document = leag.loads('[a, start = 250, end = "0:00:01.5"}x{a][b, start = soon}y{b]')
    a, b = document.elements
    assert (a.times, b.times) == ((250, 1500), (None, None))
    a.times = (300, 3_661_001)
    b.times = (None, 7)
    assert_is(document, '[a, start = 300, end = "1:01:01.001"}x{a][b, end = 7}y{b]')
    for wrong, error in (((5, 4), ValueError), ((-1, 4), ValueError), ((0.5, 4), TypeError)):
        with pytest.raises(error):
            a.times = wrong
    assert a.times == (300, 3_661_001)


def edit_at_random(document, chance):
    elements, size = document.elements, len(document.text)
    comments = [comment for owner in (document, *elements) for comment in owner.comments]
    annotations = [*elements, *comments, *document.links]
    start, end = sorted(chance.randint(0, size) for _ in range(2))
    kind = chance.choice(["remove", "rename", "move", "father", "text", "link", "attribute"])
    if kind == "text" or not elements:
        document.replace_text(start, chance.choice([start, end]), chance.choice(["", "x", "ab ["]))
    elif kind == "remove":
        document.remove(*chance.choices(annotations, k=chance.randint(1, 3)))
    elif kind == "rename":
        document.rename(chance.choice(annotations), chance.choice("abz"))
    elif kind == "move":
        document.move(chance.choice(elements), start, end)
    elif kind == "father":
        document.move(chance.choice(elements), father=chance.choices(elements, k=chance.randint(0, 2)))
    elif kind == "link":
        document.add_link("a", chance.choice(elements), chance.choice(elements))
    else:
        chance.choice(annotations).attributes["a"] = chance.choice("xz")


@pytest.mark.parametrize("first", range(0, 200, 50))
def test_a_document_stays_sound_or_the_call_raises_and_changes_nothing(first):
    for seed in range(first, first + 50):
        document, chance = random_document(seed), random.Random(seed)
        for step in range(6):
            before = document.graph()
            try:
                with warnings.catch_warnings(action="ignore", category=leag.LeagWarning):
                    edit_at_random(document, chance)
            except ValueError:
                assert document.graph() == before, (seed, step)
            else:
                assert leag.loads(spelt(document)).graph() == document.graph(), (seed, step)
