"""`leag graph --format svg`."""

import subprocess
from collections import defaultdict

import pytest
from lxml import etree
from random_documents import random_document

import leag

CHAINS = "[t}[a in t}x [b#Red in t}[c in b#Red, k = v}y{a] z{c#Red]{b#Red] [d#g in t}u{d#g]{t]"


def drawn(svg, kind):
    return [group for group in etree.fromstring(svg.encode()).iter("{*}g") if group.get("class") == kind]


def edges(svg):
    """The lines of each edge's label, with the path that draws it."""
    return [
        ([text.text for text in edge.iter("{*}text")], edge.find("{*}path")) for edge in drawn(svg, "edge")
    ]


def test_each_graft_has_a_colour_and_epsilon_is_dotted(cli, graphviz):
    found = edges(cli("graph", "-", "--format", "svg", stdin=CHAINS).out)
    names = defaultdict(set)
    for lines, path in found:
        names[path.get("stroke")].add(lines[0].split()[0].partition(":")[0])
        assert (path.get("stroke-dasharray") == "1,5") == lines[0].startswith("ε")
    assert names.pop("black") == {"t", "a", "ε"}
    assert names.pop("#d01f2e") == {"b", "c", "k", "ε"}
    assert list(names.values()) == [{"d", "ε"}]
    assert sorted(lines[0].split()[1] for lines, _ in found if "#" in lines[0]) == ["#Red", "#g"]


def test_nodes_run_from_left_to_right_whatever_is_quoted_or_linked(graphviz):
    source = "[Note:Att ; on [Quote ; ID = 1 -> 2]!]a [w, ID = 1}[in w, ID = 3]b{w, ID = 2] "
    source += "[w}[l:LinkTo in w, ID = -> 3]c{w]"
    graph = leag.loads(source).graph()
    nodes = drawn(graph.to_svg(), "node")
    x = {int(node.findtext("{*}title")[1:]): float(node.find("{*}ellipse").get("cx")) for node in nodes}
    backwards = {label for a, b, label in graph.edges if x[a] >= x[b]}
    assert backwards == {"Quote:Att:Out", "l:LinkTo"}


def test_colours_are_no_part_of_the_graph():
    one, other = (leag.loads(source).graph() for source in (CHAINS, CHAINS.replace("Red", "Pink")))
    assert (one, one.to_json()) == (other, other.to_json())
    assert one.to_dot() != other.to_dot()


def test_text_stays_text(graphviz):
    name = '<b>&amp;"\\N'
    document = leag.Document("<script>\0\ud800")
    document.add(name, 0, 10)
    document.add("n" * 20_000, 0, 10)
    assert [name, "“<script> \xa0”"] in [lines for lines, _ in edges(document.graph().to_svg())]


@pytest.mark.parametrize("seed", range(12))
def test_every_edge_of_a_random_document_is_drawn(graphviz, seed):
    graph = random_document(seed).graph()
    assert len([path for _, path in edges(graph.to_svg()) if path is not None]) == len(graph.edges)


def test_a_schema_and_a_minimal_graph(cli, folder, graphviz):
    (folder / "s.seag").write_text("root = t\nt = a+")
    (folder / "d.leag").write_text("[t}[a#Red in t}x{a#Red]{t]")
    cli("graph", "s.seag", "-o", "s.SVG")
    assert ["t:In"] in [lines for lines, _ in edges((folder / "s.SVG").read_text("utf-8"))]
    assert "#d01f2e" in cli("graph", "d.leag", "--schema", "s.seag", "--format", "svg").out


def test_without_graphviz_the_message_says_how_to_get_it(cli, folder, monkeypatch):
    monkeypatch.setenv("PATH", str(folder))
    assert "apt install graphviz" in cli("graph", "-", "-o", "g.svg", stdin=CHAINS, status=2).err
    assert list(folder.iterdir()) == []


def test_a_graph_that_takes_too_long_is_given_up(cli, folder, graphviz, monkeypatch):
    def never_ends(command, **options):
        raise subprocess.TimeoutExpired(command, options["timeout"])

    monkeypatch.setattr(subprocess, "run", never_ends)
    assert "too large for Graphviz" in cli("graph", "-", "-o", "g.svg", stdin=CHAINS, status=2).err
    assert list(folder.iterdir()) == []
