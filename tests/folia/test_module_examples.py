"""The XML and LeAG at the top of each module say the same. The first is converted to the second."""

import ast
import re
import textwrap
from pathlib import Path

import pytest
from lxml import etree

import leag
from leag.formats import folia as package
from leag.model.document import header_of
from leag.model.edit import detach, drop_empty_layers

FOLDER = Path(package.__file__).parent
NAMESPACES = 'xmlns="http://ilk.uvt.nl/folia"'


def examples(first, second):
    for path in sorted(FOLDER.rglob("*.py")):
        paragraphs = (ast.get_docstring(ast.parse(path.read_text("utf-8"))) or "").split("\n\n")
        blocks = [textwrap.dedent(paragraph) for paragraph in paragraphs if re.match(r" *[<\[]", paragraph)]
        if [block[0] for block in blocks] == [first, second]:
            yield pytest.param(*blocks, id=path.relative_to(FOLDER).as_posix())


def is_like(shown, written):
    """An example may leave out attributes, such as the ids that the writer makes."""
    return (
        shown.tag == written.tag
        and set(shown.items()) <= set(written.items())
        and (shown.text or "").strip() in ("", (written.text or "").strip())
        and (shown.tail or "").strip() == (written.tail or "").strip()
        and len(shown) == len(written)
        and all(map(is_like, shown, written))
    )


@pytest.mark.parametrize(("xml", "source"), list(examples("<", "[")))
def test_the_xml_reads_as_the_leag(folia, xml, source):
    document = leag.load(folia.file(xml, root="speech" if xml.startswith("<utt") else "text"))
    detach(header_of(document, "folia"))
    drop_empty_layers(document)
    assert document.graph() == leag.loads(source).graph(), leag.dumps(document, tables=False)


@pytest.mark.parametrize(("source", "xml"), list(examples("[", "<")))
def test_the_leag_compiles_to_the_xml(folia, source, xml):
    path = folia.compile(source)
    (shown,) = etree.fromstring(f"<example {NAMESPACES}>{xml}</example>")
    written = etree.parse(str(path)).iter(shown.tag)
    assert any(is_like(shown, element) for element in written), path.read_text("utf-8").partition(
        "</metadata>"
    )[2]
