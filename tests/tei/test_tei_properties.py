"""Random documents go through valid TEI to the same graph, and random TEI through LeAG to the same file."""

import random

import pytest
import random_documents
from lxml import etree
from random_documents import random_document
from tei_files import NAMESPACE, content, random_tei, read, through_leag, write

import leag
from leag.formats.shared import xml as shared_xml
from leag.formats.tei import vocabulary

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")
TEI_NAMES = [*sorted(vocabulary.CONTENT), *["p", "l", "lg", "s", "w", "div", "head", "note", "span"] * 8]
TEI_NAMES += ["type", "n", "rend", "who", "xml:id", "part", "next", "spanTo", "ana", "xml.comment"] * 4


def with_tei_names(seed, monkeypatch):
    monkeypatch.setattr(random_documents, "NAMES", random.Random(seed).sample(TEI_NAMES, 8))
    return random_document(seed)


def edited_import(seed):
    """A random file, with elements and comments added at random places and some taken out."""
    chance, document = random.Random(seed), leag.loads(leag.dumps(read(random_tei(seed))))
    for _ in range(3):
        start, end = sorted(chance.choices(range(len(document.text) + 1), k=2))
        if document.elements and chance.random() < 0.3:
            document.remove(chance.choice(document.elements))
        elif start < end:
            document.add(chance.choice(["s", "hi", "l", "Clause"]), start, end)
        else:
            document.add_comment(chance.choice(["note", "pb", "Remark"]), start, chance.choice(["", "x"]))
    return document


@pytest.mark.parametrize("options", [{}, {"standoff": True}], ids=["fragments", "standoff"])
def test_a_random_document_goes_through_valid_tei(assert_valid, options):
    for seed in range(2000, 2100):
        document = random_document(seed)
        xml = write(document, **options)
        assert read(xml).graph() == document.graph(), seed
        assert_valid(xml)


def test_teis_own_names_in_any_arrangement_go_through_valid_tei(assert_valid, monkeypatch):
    for seed in range(200):
        document = with_tei_names(seed, monkeypatch)
        xml = write(document)
        assert read(xml).graph() == document.graph(), seed
        assert_valid(xml)


def test_any_colour_can_be_the_tree():
    for seed in range(100):
        document = random_document(seed)
        if any(layer.colour == "g" for layer in document.layers):
            assert read(write(document, tree="g")).graph() == document.graph(), seed


def test_a_random_file_comes_back_as_it_was():
    for seed in range(300):
        xml = random_tei(seed)
        assert content(through_leag(xml)) == content(xml), seed


def test_a_random_file_that_is_edited_in_leag_reads_back_the_same():
    for seed in range(150):
        document = edited_import(seed)
        assert read(write(document)).graph() == document.graph(), seed


def test_a_file_reads_the_same_in_portions_as_a_large_one_is(monkeypatch):
    def outcome(xml):
        document = read(xml)
        return leag.dumps(document), [element.origin for element in document.elements]

    files = [random_tei(seed) for seed in range(30)] + [write(random_document(seed)) for seed in range(30)]
    files.append(f'<teiCorpus xmlns="{NAMESPACE}" xmlns:x="urn:x"><teiHeader x:a="1"/>{files[0]}</teiCorpus>')
    expected = [outcome(xml) for xml in files]
    monkeypatch.setattr(shared_xml, "_PORTION", 50)
    assert [outcome(xml) for xml in files] == expected


def test_indenting_a_compiled_file_anew_changes_nothing():
    """As an XML editor does it: only where an element has no text among its children."""
    source = "[lg}[l in lg}Ebb. [s#syn in lg}Then{l]\n[l in lg}flood{s#syn].{l]{lg]"
    source += "\n\n[Gloss, by = Ana}Tides.{Gloss]"
    xml = write(source)
    assert read(xml.replace("\n  ", "\n\t\t").replace("\n", "\r\n")).graph() == leag.loads(source).graph()
    assert etree.fromstring(xml.encode()).find(".//{*}lg/{*}l/{*}s").text == "Then"
