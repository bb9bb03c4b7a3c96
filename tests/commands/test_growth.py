"""Work grows with the input, and no faster. It is counted in calls, which a busy machine does not change."""

import sys

import pytest

import leag
from benchmarks.shapes import FAULTY_SHAPES, SHAPES


def calls(work):
    count = 0

    def note(_frame, event, _argument):
        nonlocal count
        count += event in ("call", "c_call")

    sys.setprofile(note)
    try:
        work()
    finally:
        sys.setprofile(None)
    return count


@pytest.mark.parametrize("shape", {**SHAPES, **FAULTY_SHAPES}.items(), ids=lambda shape: shape[0])
def test_checking(folder, shape):
    def cost(size):
        (folder / "a.leag").write_text(shape[1](size), "utf-8")
        # The first time would also count the imports, and the parses that are then remembered.
        leag.check("a.leag")
        return calls(lambda: leag.check("a.leag"))

    assert cost(600) < 3.5 * cost(210)


@pytest.mark.parametrize("shape", SHAPES.items(), ids=lambda shape: shape[0])
def test_adding_words(cli, shape):
    def cost(size):
        source = shape[1](size)
        cli("add", "-", "new", "--words", stdin=source)
        return calls(lambda: cli("add", "-", "new", "--words", stdin=source))

    assert cost(300) < 3.6 * cost(100)


def test_conflicts_all_through_one_table(cli, folder):
    def cost(size):
        numbers = range(size)
        for name in ("base", "ana", "ben"):
            # The conflict in the text has a bearing on every row.
            text = " ".join(f"w{number}" for number in numbers)
            rows = "".join(f"| w{number} | {'X' if number % 2 else name}\n" for number in numbers)
            (folder / f"{name}.leag").write_text(
                f"[s}}{name} {text}\\\n[| w in s | pos }}\n{rows}{{s]", "utf-8"
            )
        return calls(lambda: cli("merge", "--base", "base.leag", "ana.leag", "ben.leag", status=1))

    cost(10)
    assert cost(450) < 3.3 * cost(150)


def test_removing_an_element_whose_comments_share_their_position():
    def cost(size):
        document = leag.loads("[s}" + "".join(f"[N:Att in s ; {number}]" for number in range(size)) + "a{s]")
        return calls(lambda: document.remove(*document.elements))

    assert cost(300) < 3.3 * cost(100)


@pytest.mark.parametrize("value", ["v{}", "{}"])
def test_a_loose_schema_for_many_names_that_share_an_attribute(value):
    def cost(size):
        document = leag.loads("".join(f"[e{n}, k = {value.format(n)}}}a{{e{n}]" for n in range(size)))
        return calls(lambda: leag.infer(document, loose=True))

    cost(1)
    assert cost(300) < 3.3 * cost(100)


def test_changes_to_a_text_that_has_many_grafts():
    def cost(size):
        source = "".join(f"[c#g{n}}}one{n}{{c#g{n}] and " for n in range(size))
        first, second = leag.loads(source), leag.loads(source.replace("}one", "}two"))
        assert [change.name for change in leag.diff(first, second)] == ["c"] * size
        return calls(lambda: leag.diff(first, second))

    assert cost(300) < 3.5 * cost(100)


def test_many_comments_that_both_sides_add_at_one_place():
    def cost(size):
        sides = [leag.loads("".join(f"[N:Att ; {who}{n}]" for n in range(size)) + "a") for who in "xy"]
        with pytest.warns(leag.LeagWarning):
            return calls(lambda: leag.merge(sides, base=leag.loads("a"), prefer="first"))

    cost(1)
    assert cost(450) < 3.3 * cost(150)


def test_adding_comments_that_share_their_positions():
    def build(size):
        document = leag.Document("a" * size)
        for position in range(size):
            document.add_comment("b", position)
            document.add_comment("a", position)

    assert calls(lambda: build(600)) < 4 * calls(lambda: build(200))


def test_children_that_are_shared_at_every_level():
    def cost(depth):
        document, child = leag.Document("a"), None
        for level in range(depth):
            fathers = [document.add(f"f{level}", 0, 1, father=child) for _ in range(2)]
            child = document.add(f"c{level}", 0, 1, father=fathers)
        return calls(document.graph)

    assert cost(16) < 5 * cost(8)


def test_writing_elements_that_all_overlap():
    def cost(size):
        document = leag.Document("a" * 2 * size)

        def build():
            for start in range(size):
                father = document.add("w", start, start + size)
                for _ in range(2):
                    document.add("m", start, start + size, father=father)

        count = calls(build) + calls(lambda: leag.dumps(document))
        assert leag.loads(leag.dumps(document)).graph() == document.graph()
        return count

    assert cost(600) < 4 * cost(200)
