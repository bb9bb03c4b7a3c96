"""A TEI file reads the same however an editor or a system has saved it."""

import codecs
import re

import pytest
from tei_files import NAMESPACE, content, tei

import leag

BODY = '<lg>\n  <l>Marée <s part="I">basse,\n    puis</s></l>\n  <l><s part="F">flot</s>\u00a0!</l>\n</lg>'
XML = tei(BODY)


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{XML}'


SAVED = {
    "CRLF": XML.replace("\n", "\r\n").encode(),
    "CR": XML.replace("\n", "\r").encode(),
    "mixed line ends": XML.replace("\n", "\r\n", 5).encode(),
    "byte-order mark": codecs.BOM_UTF8 + declared("UTF-8").encode(),
    "UTF-16": declared("UTF-16").encode("utf-16"),
    "UTF-16, declared as it was": codecs.BOM_UTF16_BE + declared("UTF-8").encode("utf-16-be"),
    "UTF-8, declared as it was": declared("UTF-16").encode(),
    "Latin-1": declared("ISO-8859-1").encode("latin-1"),
    "character references": XML.encode("ascii", "xmlcharrefreplace"),
    "blank lines round it": f"\n\n{declared('UTF-8')}\n  \n".encode(),
    "tabs": XML.replace("  ", "\t").encode(),
    "blanks at line ends": XML.replace("\n", "  \n").encode(),
    "single quotes": XML.replace('"', "'").encode(),
    "CDATA": XML.replace("flot", "<![CDATA[flot]]>").encode(),
    "a prefix": re.sub(r"<(/?)", r"<\1t:", XML).replace("xmlns=", "xmlns:t=").encode(),
}


@pytest.mark.parametrize("name", ["a.tei.xml", "Marée (2).XML"])
@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_a_saved_file_reads_the_same(folder, name, data):
    (folder / name).write_bytes(data)
    document = leag.load(name)
    assert document.text == "Marée basse, puis\nflot\u00a0!"
    assert [one.text for one in leag.select(document, "s")] == ["basse, puis\nflot"]
    assert content(leag.dumps(document, format="tei")) == content(XML)


@pytest.mark.parametrize(
    ("data", "said"),
    [(b"", "it is empty"), (XML.encode("cp1252"), "--encoding"), (XML[:-30].encode(), "not well-formed")],
    ids=["empty", "Windows-1252, not declared", "cut off"],
)
def test_a_spoilt_file_is_refused_with_its_cause(cli, folder, data, said):
    (folder / "a.tei.xml").write_bytes(data)
    assert said in cli("convert", "a.tei.xml", "-o", "a.leag", status=1).err
    assert not (folder / "a.leag").exists()


def with_entity(declaration, body="<p>&e;</p>"):
    return f"<!DOCTYPE TEI [{declaration}]>" + tei(body).replace("<TEI ", '<TEI xmlns:m="urn:m" ')


PREFIXED = "<m:sum m:of='2' n='1'><hi>x</hi></m:sum>"


def test_prefixes_in_an_entity_are_those_of_its_place(cli, folder):
    (folder / "a.xml").write_text(with_entity(f'<!ENTITY e "{PREFIXED}">', "<p>&e; &e;</p>"))
    written = cli("convert", "a.xml", "--to", "tei").out
    assert written.count(f'<sum xmlns="urn:m" m:of="2" n="1"><hi xmlns="{NAMESPACE}">x</hi></sum>') == 2


@pytest.mark.parametrize(
    ("xml", "said"),
    [
        (with_entity('<!ENTITY e "<z:sum/>">'), "Namespace prefix z"),
        (with_entity(f'<!ENTITY e "{PREFIXED * 150}">', "<p>&e;</q>"), "not well-formed"),
        (
            with_entity('<!ENTITY e SYSTEM "one.xml">'),
            "a.xml:5:1: error[invalid-xml]: `&e;` stands for the file `one.xml`",
        ),
        (with_entity("<!ENTITY % e PUBLIC 'x' 'signs.ent'>%e;"), "`%e;` stands for the file `signs.ent`"),
        (with_entity(""), "`&e;` is not defined in it"),
    ],
    ids=["unknown prefix", "another fault too", "external", "external declarations", "undeclared"],
)
def test_an_entity_that_cannot_be_read_is_named(cli, folder, xml, said):
    (folder / "a.xml").write_text(xml)
    assert said in cli("text", "a.xml", status=1).err
