"""Hints outlast what ELAN does on saving, and a fault in them costs only the part that has it."""

import json
import warnings
from pathlib import Path

import pytest
from eaf.test_stored_eaf import UNEDITED, hints_of, stored
from lxml import etree

import leag
from leag.model.document import headers_of

HINTED = [name for name in UNEDITED if hints_of(name) and not name.startswith("random")]
"""These use every field already, so the random files would add only time."""


def load(root):
    """The document, and the codes of its warnings."""
    Path("a.eaf").write_bytes(etree.tostring(root))
    with warnings.catch_warnings(record=True, action="always") as caught:
        document = leag.load("a.eaf")
    return document, {warning.message.diagnostic.code for warning in caught}


def with_hints(name, hints):
    root = etree.fromstring(stored(f"{name}.eaf"))
    root.find("HEADER/PROPERTY[@NAME='leag']").text = hints if isinstance(hints, str) else json.dumps(hints)
    return root


def test_an_unknown_field_costs_nothing_else(folder):
    hints = hints_of("links")
    for owner in (hints, hints["header"], hints["marks"][0], *hints["annotations"].values()):
        owner["shade"] = "dark"
    document, codes = load(with_hints("links", hints))
    assert codes == {"unknown-hint"}
    assert document.graph().to_json() == stored("links.graph.json").decode()


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ('{"version":2,"header":{"entries":[]}}', "unknown-hint"),
        ('{"header":{"entries":[]}}', "damaged-hint"),
        ('{"version":1,"annot', "damaged-hint"),
        ("[1]", "damaged-hint"),
        ("", "damaged-hint"),
    ],
)
def test_unusable_hints_leave_an_ordinary_file(folder, text, code):
    root = with_hints("interlinear", text)
    document, codes = load(root)
    hints = root.find("HEADER/PROPERTY[@NAME='leag']")
    hints.getparent().remove(hints)
    assert codes == {code}
    assert document.graph() == load(root)[0].graph()


def fields(value):
    """Each object in some JSON, with each of its keys."""
    if isinstance(value, dict):
        for key in list(value):
            yield value, key
            yield from fields(value[key])
    elif isinstance(value, list):
        for item in value:
            yield from fields(item)


@pytest.mark.parametrize("name", HINTED)
def test_a_damaged_field_is_read_as_if_it_were_absent(folder, name):
    hints = hints_of(name)
    values = [value.text for value in with_hints(name, hints).iter("ANNOTATION_VALUE") if value.text]
    typed = {key: value for key, value in hints.items() if key != "other_headers"}
    for owner, key in list(fields(typed)):
        owner = hints if owner is typed else owner
        sound, owner[key] = owner[key], 0.5
        damaged, codes = load(with_hints(name, hints))
        del owner[key]
        absent, _ = load(with_hints(name, hints))
        owner[key] = sound
        assert "damaged-hint" in codes, key
        assert damaged.graph() == absent.graph() == leag.loads(leag.dumps(damaged)).graph(), key
        texts = "".join(json.loads(damaged.graph().to_json())["chronologies"].values())
        assert all(value in texts for value in values), key


def test_a_damaged_header_of_another_format_costs_only_itself(folder):
    hints = hints_of("foreign-headers")
    del hints["other_headers"][0][1]["name"]
    document, codes = load(with_hints("foreign-headers", hints))
    assert (codes, headers_of(document)) == ({"damaged-hint"}, [])
    assert [element.attributes for element in document.elements] == [{}, {"pos": "N"}, {"pos": "V"}]


def saved_by_elan(data):
    """A new date, URN, locale and constraint, other slot ids, and all attributes in alphabetical order."""
    root = etree.fromstring(data.replace(b'="ts', b'="ts10'))
    root.set("DATE", "2031-03-04T05:06:07+02:00")
    header = root.find("HEADER")
    header.find("PROPERTY").addprevious(etree.XML('<PROPERTY NAME="URN">urn:example:7</PROPERTY>'))
    header.find("PROPERTY[@NAME='lastUsedAnnotationId']").text = "900"
    last_type = root.findall("LINGUISTIC_TYPE")[-1]
    last_type.addnext(etree.Element("CONSTRAINT", STEREOTYPE="Time_Subdivision", DESCRIPTION="d"))
    last_type.addnext(etree.Element("LOCALE", LANGUAGE_CODE="en", COUNTRY_CODE="US"))
    for element in root.iter(etree.Element):
        attributes = sorted(element.items())
        element.attrib.clear()
        element.attrib.update(attributes)
    return root


def annotations(document):
    """The graph without the header."""
    for header in headers_of(document):
        for layer in header.homes:
            layer.members.remove(header)
    document.layers = tuple(layer for layer in document.layers if layer.members)
    return document.graph()


@pytest.mark.parametrize("name", ["links", "declared-links", "interlinear", "quotes", "shared-children"])
def test_saving_in_elan_changes_only_the_header(folder, name):
    source = stored(f"{name}.leag").decode()
    saved, codes = load(saved_by_elan(stored(f"{name}.eaf")))
    again = leag.dumps(saved)
    assert codes == set()
    assert "urn:example:7" in again
    assert annotations(saved) == annotations(leag.loads(source))


def test_a_link_keeps_its_direction_once_its_set_is_in_the_header(cli, folder):
    cli(
        "convert",
        "-",
        "-o",
        "first.eaf",
        stdin="[w}[in w, ID = k]kettu{w] [w}[by:LinkTo in w, ID = -> k]ui{w]",
    )
    saved, _ = load(saved_by_elan((folder / "first.eaf").read_bytes()))
    leag.dump(saved, "second.eaf")
    link = etree.parse("second.eaf").find("REF_LINK_SET/CROSS_REF_LINK")
    assert (link.get("REF_LINK_NAME"), link.get("DIRECTIONALITY")) == ("by", "unidirectional")
    assert leag.load("second.eaf").graph() == saved.graph()
