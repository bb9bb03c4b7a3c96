"""Runs the cases through leag's public API. README.md says what each key means."""

import json
from collections import Counter, defaultdict
from itertools import chain, permutations, product
from string import ascii_lowercase

import pytest
from conformance_cases import cases, marked_range, unmarked

import leag

CASES = cases()


def shown(element):
    return f"{element.name} {element.start}-{element.end}"


def elements(document):
    def with_fathers(element):
        fathers = ", ".join(sorted(map(shown, element.fathers)))
        return f"{shown(element)} in {fathers}" if fathers else shown(element)

    return [with_fathers(element) for element in document.elements]


def attributes(document):
    return [
        f"{shown(element)}: {name} = {value}"
        for element in document.elements
        for name in element.attributes
        for value in element.attributes.get_all(name)
    ]


def comments(document):
    found = [f"{comment.name} {comment.start}: {comment.text}" for comment in document.comments]
    for element in document.elements:
        found += [f"{one.name} {one.start} in {shown(element)}: {one.text}" for one in element.comments]
    return found


def links(document):
    return [f"{link.name}: {shown(link.source)} -> {shown(link.target)}" for link in document.links]


def has_edges(graph, edges):
    """Whether the graph's nodes can be given the names in `edges`, so that it has just those edges."""
    expected = Counter(tuple(edge.split()) for edge in edges)
    names, nodes = defaultdict(set, {"0": {"0"}}), defaultdict(list)
    for source, _, target in expected:
        for name in (source, target):
            names[name.rstrip(ascii_lowercase)].add(name)
    for index, node in enumerate(graph.nodes):
        nodes[f"{node.ref}" if node.chronology == "text" else f"{node.ref}'"].append(index)
    if {place: len(own) for place, own in names.items()} != {place: len(own) for place, own in nodes.items()}:
        return False
    for order in product(*(permutations(names[place]) for place in nodes)):
        name_of = dict(zip(chain(*nodes.values()), chain(*order), strict=True))
        found = Counter((name_of[a], label or "ε", name_of[b]) for a, b, label in graph.edges)
        if name_of[graph.root] == "0" and found == expected:
            return True
    return False


def graph_of(source):
    return leag.loads(source).graph().to_json()


EXPECTATIONS = {
    "text": lambda document, text: document.text == text,
    "elements": lambda document, expected: sorted(elements(document)) == sorted(expected),
    "attributes": lambda document, expected: attributes(document) == expected,
    "comments": lambda document, expected: comments(document) == expected,
    "links": lambda document, expected: sorted(links(document)) == sorted(expected),
    "graph": lambda document, edges: has_edges(document.graph(), edges),
    "json": lambda document, text: json.loads(document.graph().to_json()) == json.loads(text),
    "same_as": lambda document, sources: set(map(graph_of, sources)) == {document.graph().to_json()},
    "differs_from": lambda document, sources: document.graph().to_json() not in map(graph_of, sources),
}
OTHER_KEYS = {"name", "source", "encoding", "schema", "error", "warning", "fixed", "accepts", "rejects"}


def check_diagnostics(case, marked, found):
    errors = [one for one in found if one.severity == "error"]
    assert [one.code for one in errors] == ([case["error"]] if "error" in case else [])
    if code := case.get("error") or case.get("warning"):
        [diagnostic] = [one for one in found if one.code == code]
        if "«" in marked:
            assert (diagnostic.start, diagnostic.end) == marked_range(marked)


def run_document_case(case, folder):
    path = folder / "a.leag"
    path.write_bytes(unmarked(case["source"]).encode(case.get("encoding", "utf-8")))
    check_diagnostics(case, case["source"], leag.check(path))
    for key in case.keys() & EXPECTATIONS.keys():
        document = leag.load(path)
        assert EXPECTATIONS[key](document, case[key]), f"{key} is not met by\n{document.graph().to_json()}"


def run_schema_case(case, folder):
    path = folder / ("s.json" if case["schema"].startswith("{") else "s.seag")
    path.write_text(unmarked(case["schema"]), "utf-8")
    if path.suffix == ".seag":
        check_diagnostics(case, case["schema"], leag.check(path))
    for key, is_valid in (("accepts", True), ("rejects", False)):
        for source in case.get(key, []):
            leag.loads(source)  # A document must be rejected by the schema, and not for a mistake in it.
            (folder / "a.leag").write_text(source, "utf-8")
            errors = [one for one in leag.check(folder / "a.leag", schema=path) if one.severity == "error"]
            assert (not errors) == is_valid, source


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_case(case, folder):
    assert case.keys() <= EXPECTATIONS.keys() | OTHER_KEYS
    assert case.keys() & {*EXPECTATIONS, "error", "warning", "accepts", "rejects"}, "it expects nothing"
    if "schema" in case:
        run_schema_case(case, folder)
    else:
        run_document_case(case, folder)
