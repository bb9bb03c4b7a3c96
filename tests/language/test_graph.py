"""What `leag graph` prints. What each form of the language means is in tests/conformance."""

import json


def test_json(cli):
    assert json.loads(cli("graph", "-", stdin="A [Bird, ID = b}wren{Bird]").out) == {
        "version": 1,
        "chronologies": {"text": "A wren"},
        "root": 0,
        "leaf": 2,
        "nodes": [
            {"chronology": "text", "ref": 0},
            {"chronology": "text", "ref": 2, "id": "b"},
            {"chronology": "text", "ref": 6},
        ],
        "edges": [{"from": 0, "to": 1, "label": None}, {"from": 1, "to": 2, "label": "Bird"}],
    }


def test_text_stays_text_in_dot(cli):
    dot = cli("graph", "-", "--format", "dot", stdin='["a\\"]; x"}&lt; \\\\N{"a\\"]; x"]').out
    assert r'[label="a\"]; x\n“&amp;lt; \\N”"' in dot
