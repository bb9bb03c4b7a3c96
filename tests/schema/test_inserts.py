"""The paper's rule 4.2.3: the schema settles the order and the owner of inserts where it can."""

import pytest

import leag


def path(schema, text):
    """The labels of a minimal graph, where the document is one path."""
    document = leag.loads(text)
    before = document.graph()
    schema = leag.loads_schema(schema)
    graph = schema.minimal_graph(document)
    assert leag.simulate(graph, schema.graph())
    assert document.graph() == before
    labels = (edge.label for edge in graph.edges if edge.label)
    return " ".join(label.replace(":Att:In", "") for label in labels if not label.endswith(":Att:Out"))


@pytest.mark.parametrize(
    ("model", "order"),
    [
        ("C:Att, A:Att, B:Att", "C A B"),
        ("A:Att & B:Att & C:Att", "A B C"),
        ("C:Att, (B:Att & A:Att)", "C A B"),
        ("(B:Att, A:Att, C:Att, x) | (C:Att, B:Att, A:Att)", "C B A"),
    ],
)
def test_order(model, order):
    assert path(f"root = {model}", "a[B:Att ; ][C:Att ; ][A:Att ; ]b") == order


def test_ids_come_before_the_schema():
    text = "[A:Att, ID = 1 -> 2 ; ][B:Att, ID = 2 -> 3 ; ][C:Att ; ]"
    assert path("root = C:Att, A:Att, B:Att", text) == "C A B"
    assert leag.loads_schema("root = B:Att, A:Att, C:Att").check(leag.loads(text))


def test_inserts_in_different_trains_keep_their_order():
    assert leag.loads_schema("root = B:Att, A:Att").check(leag.loads("[A:Att ; ]x[B:Att ; ]"))


def test_empty_attributes_follow_the_schema():
    assert path("root = w\nAtt of w = z, a", '[w, z = "", a = ""}x{w]') == "w:In w z a w:Out"


TWO = "[A}[x in A}a{x]{A][B in A ; ][A}[x in A}b{x]{A]"


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("x, B:Att?", "A:In x B A:Out A:In x A:Out"),
        ("B:Att?, x", "A:In x A:Out A:In B x A:Out"),
        ("B:Att?, x, B:Att?", "A:In x A:Out A:In B x A:Out"),
    ],
)
def test_owner(model, expected):
    assert path(f"root = A+\nA = {model}", TWO) == expected


def test_each_element_of_a_row_gets_the_insert_that_it_needs():
    assert path("root = A+\nA = B:Att", "[A}a{A][B in A ; ]" * 3) == " ".join(["A:In B A:Out"] * 3)


def test_the_inserts_of_one_train_may_go_to_both_elements():
    text = "[A}[Z in A ; ]a{A][Z in A ; ][B in A ; ][A}b[B in A ; ]{A]"
    assert path("root = A+\nA = Z:Att, B:Att", text) == "A:In Z B A:Out A:In Z B A:Out"


def test_a_written_owner_is_kept():
    schema = leag.loads_schema("root = A+\nA = B:Att?, x")
    assert len(schema.check(leag.loads(TWO.replace("B in A", "B in closing A")))) == 1


def test_an_invalid_document_has_no_minimal_graph():
    with pytest.raises(leag.LeagError, match="unexpected-element"):
        leag.loads_schema("root = A").minimal_graph(leag.loads("[B}x{B]"))


def test_a_void_joins_a_path_that_the_schema_has():
    assert path("root = S\nS = w", "[S}[in S, ID = 1]a [w#g in S}b{w#g]{S]") == "S:In w S:Out"


def test_a_very_long_train_follows_the_schema():
    assert path("root = Z:Att+, A:Att+", "[A:Att ; ][Z:Att ; ]" * 300) == " ".join("Z" * 300 + "A" * 300)
