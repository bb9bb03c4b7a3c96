"""The document header's XML: which files it lists, and the header of a document that came with none.

Each listed file gets a *key*, which is its name in the LeAG header and its colour:

    <annotation loc="story-ne.xml" f.id="f.ne"/>        [layer:Att, name = ne ; ]    [place#ne}…{place#ne]

A *compiled* file is one that the writer made for a colour. Its entry has the text "Compiled by leag".
"""

import re
from collections.abc import Container
from copy import deepcopy
from dataclasses import dataclass

from lxml import etree

from leag.base.names import nfc
from leag.formats.graf.records import HINT_KEY
from leag.formats.graf.rules import NAMESPACE
from leag.formats.shared.xml import XmlElement
from leag.formats.shared.xml_tree import has_text

COMPILED = "Compiled by leag"
"""The description of a file that the writer made for a colour, or for hints."""


@dataclass(frozen=True, slots=True)
class Entry:
    """A listed file. `key` is its short name in LeAG, and `type` the one by which files depend on it."""

    key: str
    type: str
    element: XmlElement

    @property
    def is_compiled(self) -> bool:
        return _is_compiled(self.element)

    @property
    def is_bare(self) -> bool:
        """Whether it gives nothing but the file's place and type."""
        return len(self.element.attrib) <= 2 and not len(self.element)

    def disown(self) -> None:
        """Stop calling a file compiled. It has a `layer` in the LeAG header, and compiled files get none."""
        if self.is_compiled:
            self.element.text = None


def _is_compiled(element: XmlElement) -> bool:
    return (element.text or "").strip() == COMPILED and element.get("type") != "content"


def _location_attribute(element: XmlElement) -> str:
    return "ann.loc" if element.get("ann.loc") and not element.get("loc") else "loc"


def location(element: XmlElement) -> str:
    return element.get(_location_attribute(element), "")


def relocate(element: XmlElement, loc: str) -> None:
    element.set(_location_attribute(element), loc)


def free_key(wanted: str, taken: Container[str]) -> str:
    """A key like `wanted` that needs no quotes and has no dots. `taken` holds the others in lower case."""
    stem = re.sub(r"[^\w-]+", "_", nfc(wanted.removeprefix("f."))).strip("_-")[:40] or "layer"
    key, count = stem, 1
    while key.lower() in taken:
        count += 1
        key = f"{stem}{count}"
    return key


def entries(root: XmlElement) -> list[Entry]:
    """The files that a header lists, in order. Compiled ones get their keys last, to change no other's."""
    elements = list(root.iter("{*}annotation"))
    found, taken, has_hints = {}, {HINT_KEY}, False
    for element in sorted(elements, key=_is_compiled):
        file_type = element.get("f.id") or element.get("type") or ""
        if file_type == f"f.{HINT_KEY}" and _is_compiled(element) and not has_hints:
            key, has_hints = HINT_KEY, True
        else:
            # A file with no type is called after the end of its name: `ne` for `story-ne.xml`.
            stem = location(element).rpartition(".")[0]
            key = free_key(file_type or stem.rpartition("-")[2], taken)
        taken.add(key.lower())
        found[element] = Entry(key, file_type, element)
    return [found[element] for element in elements]


def pin_keys(root: XmlElement) -> None:
    """Name each compiled file after its key, which then stays when the entries of the others have gone."""
    for entry in entries(root):
        if entry.is_compiled and entry.type.removeprefix("f.") != entry.key:
            entry.element.set("f.id", f"f.{entry.key}")


def primary_data(root: XmlElement) -> XmlElement | None:
    """The element that names the primary data. The oldest headers list it among the annotations."""
    named = (one for one in root.iter("{*}primaryData") if location(one))
    listed = (one for one in root.iter("{*}annotation") if one.get("type") == "content" and location(one))
    return next(named, next(listed, None))


def needs_a_file(root: XmlElement) -> bool:
    """Whether readers would refuse a header with no stand-off file: it lists some, or is the writer's own."""
    named = primary_data(root)
    lists_files = any(one is not named for one in root.iter("{*}annotation"))
    return lists_files or (root.get("creator") == "leag" and _file_list(root) is not None)


def _file_list(root: XmlElement) -> XmlElement | None:
    return next(root.iter("{*}annotations"), None)


def remove(element: XmlElement) -> None:
    """Take an entry out, with its indentation. Any text after it stays."""
    parent, before = element.getparent(), element.getprevious()
    if parent is None:
        return
    if not has_text(parent):
        parent.text = None
    elif before is None:
        parent.text = (parent.text or "") + (element.tail or "")
    else:
        before.tail = (before.tail or "") + (element.tail or "")
    parent.remove(element)


def unlisted(root: XmlElement, keys: Container[str]) -> XmlElement:
    """A copy of a header without some of its entries. A list that is empty keeps no indentation."""
    root = deepcopy(root)
    for entry in entries(root):
        if entry.key in keys:
            remove(entry.element)
    for one in root.iter("{*}annotations"):
        if not has_text(one):
            one.text = None
    return root


def new_header(text_loc: str) -> XmlElement:
    root = etree.fromstring(
        f'<documentHeader xmlns="{NAMESPACE}" version="1.0" creator="leag"><profileDesc>'
        '<primaryData f.id="f.text"/><annotations/></profileDesc></documentHeader>'
    )
    [primary_data] = root.iter("{*}primaryData")
    primary_data.set("loc", text_loc)
    return root


def is_new_header(root: XmlElement, found: Container[str]) -> bool:
    """Whether the writer would make this header anew: it only lists the text and the files `found`."""

    def outline(top: XmlElement) -> list[object]:
        parts = (one for one in top.iter() if one.tag != f"{{{NAMESPACE}}}annotation")
        return [(one.tag, has_text(one), {k: v for k, v in one.items() if k != "loc"}) for one in parts]

    listed = root.iter("{*}annotation")
    is_bare = all((one.text or "").strip() in ("", COMPILED) and len(one.attrib) == 2 for one in listed)
    is_whole = all(entry.key in found for entry in entries(root))
    return is_bare and is_whole and outline(root) == outline(new_header(""))


def add_entry(root: XmlElement, file_type: str, loc: str, *, is_compiled: bool) -> XmlElement:
    """List a file first, which is where graf-python needs one that depends on the others."""
    name = etree.QName(root)
    prefix = f"{{{name.namespace}}}" if name.namespace else ""
    parent = _file_list(root)
    if parent is None:
        profile = next(root.iter("{*}profileDesc"), None)
        profile = etree.SubElement(root, prefix + "profileDesc") if profile is None else profile
        parent = etree.SubElement(profile, prefix + "annotations")
    names = ("ann.loc", "type") if name.localname == "cesHeader" else ("loc", "f.id")
    element = etree.SubElement(parent, prefix + "annotation", dict(zip(names, (loc, file_type), strict=True)))
    element.text = COMPILED if is_compiled else None
    parent.insert(0, element)
    return element


def put_last(element: XmlElement) -> None:
    """Move an entry to the end of its list."""
    parent = element.getparent()
    assert parent is not None
    parent.append(element)
