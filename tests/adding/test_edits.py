"""Editing a source and adding to its document give the same graph, and the edits only insert."""

import random

import pytest
from glossed_documents import glossed_document
from random_documents import random_document

import leag
from leag.adding.editing import annotate_places
from leag.adding.placing import add_elements, with_colours, with_fathers, without_annotated
from leag.base.diagnostics import apply_edits
from leag.markup.read.reader import read_markup, source_of

PIECES = [*'[]{}<>\\"#|;,= \n\n  ab', " in ", "\\u{41}", "Att of ", ":Att", "ID", "->", "word ", "word "]


def check_edits(source, name, spans, father_names):
    reading = read_markup(source_of(source, "a.leag"))
    document = reading.document
    places = without_annotated(document, name, with_fathers(document, name, spans, father_names))
    edits = annotate_places(reading, name, places, pairs=(("k", "a b"),), colour=None, tables=True)
    assert all(edit.start == edit.end for edit in edits)
    add_elements(document, name, with_colours(document, name, places), (("k", "a b"),))
    assert leag.loads(apply_edits(source, edits)).graph() == document.graph()


def spans_in(text, chance):
    if chance.random() < 0.5:
        return [(word.start, word.end) for word in leag.add(leag.Document(text), "w", "words")]
    starts = [chance.randrange(len(text)) for _ in range(6)] if text else []
    return [(start, min(start + chance.randint(1, 9), len(text))) for start in starts]


@pytest.mark.parametrize("make", [random_document, glossed_document])
def test_in_any_document(make, seeds=range(60)):
    for seed in seeds:
        chance, document = random.Random(seed), make(seed)
        names = sorted({element.name for element in document.elements})
        fathers = chance.sample(names, min(len(names), chance.randrange(3)))
        check_edits(leag.dumps(document), "new", spans_in(document.text, chance), fathers)


def test_in_any_plain_text(seeds=range(300)):
    for seed in seeds:
        chance = random.Random(seed)
        text = "".join(chance.choices(PIECES, k=chance.randint(1, 25)))
        check_edits(leag.dumps(leag.Document(text)), "new", spans_in(text, chance), [])
