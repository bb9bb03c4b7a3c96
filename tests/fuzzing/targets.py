"""For each reader: inputs to start from, a way to damage one, and what must hold for any input.

A GrAF document is its files in one string of bytes, each after `SEPARATOR` and its name.
"""

import contextlib
import copy
import os
import random
import re
import tempfile
import warnings
from pathlib import Path

from conformance_cases import cases, unmarked
from elan_files import INTERLINEAR
from glossed_documents import glossed_document
from graf_files import random_graf, treebank
from language.test_diagnostics import CASES
from lxml import etree
from random_documents import random_document
from schema.laws import check_accepted_schema, check_inferred_schema
from shuffling import shuffled
from tei_files import random_tei
from treebanks import random_treebank

import leag
from benchmarks.shapes import FAULTY_SHAPES, SHAPES
from leag.adding.editing import annotate_places
from leag.adding.finding import UNITS
from leag.adding.placing import find_places
from leag.adding.request import Request
from leag.base.diagnostics import Source, apply_edits
from leag.base.files import decode
from leag.markup.read.reader import read_markup
from leag.markup.write.formatter import format_markup
from leag.markup.write.writer import write_markup
from leag.project.checking import check_input
from leag.project.inputs import open_file

ROOT = Path(__file__).resolve().parents[2]
SEPARATOR = b"\n@@FILE "
FILE_NAMES = {
    "leag": "a.leag",
    "tables": "a.leag",
    "seag": "a.seag",
    "eaf": "a.eaf",
    "folia": "a.folia.xml",
    "graf": "a.hdr",
    "tei": "a.tei.xml",
    "conllu": "a.conllu",
}
_ODD_VALUES = [
    "",
    " ",
    "0",
    "-1",
    "1.5",
    "99999999999999999999",
    "a b",
    "é\n",
    "../x",
    "[a}",
    "#",
    "0 0",
    "9 1",
]
_ODD_SYNTAX = [
    *'[]{}<>#;,="\\ \n\r\t\0\u0301\ufeff\u2028',
    "\\\n",
    "\\u{20}",
    " in ",
    ":Att",
    "#g",
    ", ID = 1",
    "[sic]",
    *("|", " | ", "\n   | ", "*", "...", " ->", "[| w }\n"),
]


def seeds(target):
    """The examples and random documents in the format, and the tests' own files."""
    if target == "tables":
        return _tables()
    found = [
        path.read_bytes()
        for top in ("examples", "tests")
        for path in sorted(ROOT.glob(f"{top}/**/*{FILE_NAMES[target][1:]}"))
    ]
    if target == "tei":
        found += [random_tei(seed).encode() for seed in range(40)]
    if target == "conllu":
        return found + [random_treebank(seed).encode() for seed in range(60)]
    documents = [leag.load(path) for path in sorted(ROOT.glob("examples/*.leag"))]
    documents += map(random_document, range(12))
    if target == "leag":
        found += [shape(4).encode() for shape in (*SHAPES.values(), *FAULTY_SHAPES.values())]
        found += [write_markup(document, expanded=True).encode() for document in documents]
        found += [re.sub("[«»]", "", source).encode() for case in CASES for source in case[1:] if source]
    if target == "seag":
        found.append(b"root = t@<speaker>*\nAtt of t@<speaker> = k@<speaker>?\nk@<speaker> of t@A = 'v'\n")
        return found + [leag.infer(document).encode() for document in documents]
    found = {"eaf": [*found, INTERLINEAR.encode()], "graf": []}.get(target, found)
    makers = [lambda folder, one=one: leag.dump(one, folder / FILE_NAMES[target]) for one in documents]
    if target == "graf":
        makers += [treebank, *(lambda folder, seed=seed: random_graf(folder, seed) for seed in range(12))]
    for make in makers:
        with _folder() as folder:
            make(folder)
            for header in folder.glob("*.hdr"):
                header.rename(folder / FILE_NAMES[target])
            files = [(path.name.encode(), path.read_bytes()) for path in sorted(folder.iterdir())]
        found.append(
            b"".join(SEPARATOR + n + b"\n" + d for n, d in files) if target == "graf" else files[0][1]
        )
    return found


def _tables():
    sources = [unmarked(case["source"]) for case in cases("tables", "table-mistakes").values()]
    sources += [leag.dumps(glossed_document(seed)) for seed in range(60)]
    return [source.encode() for source in sources if len(source) < 1500]


def damaged(target, data, chance):
    if target == "graf" and SEPARATOR in data:
        files = data.split(SEPARATOR)
        index = chance.randrange(1, len(files))
        name, _, content = files[index].partition(b"\n")
        files[index] = name + b"\n" + damaged("xml", content, chance)
        return SEPARATOR.join(files)
    if target not in ("leag", "tables", "seag", "conllu") and chance.random() < 0.9:
        with contextlib.suppress(etree.XMLSyntaxError, ValueError, TypeError):
            return _damaged_xml(data, chance)
    pieces = re.findall(rb"[\[{<][^\[\]{}>]{0,60}[\]}>;]|[\w\x80-\xff]+|.", data, re.DOTALL) or [b"["]
    if len(pieces) > 30 and chance.random() < 0.1:
        pieces = pieces[(at := chance.randrange(len(pieces))) : at + chance.randint(1, 30)]
    for _ in range(chance.choice([1, 1, 2, 3])):
        at = chance.randrange(len(pieces))
        other = chance.choice(pieces) if chance.random() < 0.8 else chance.choice(_ODD_SYNTAX).encode()
        other = chance.choice([other, other[: len(other) // 2], other[len(other) // 2 :]])
        pieces[at] = chance.choice([b"", other, pieces[at] + other, pieces[at][1:], pieces[at][:-1] + other])
    return b"".join(pieces)


def _damaged_xml(data, chance):
    root = etree.fromstring(data, etree.XMLParser(resolve_entities=False))
    elements = list(root.iter(etree.Element))
    element, other = chance.choice(elements), chance.choice(elements)
    key = chance.choice([*element.keys(), *other.keys(), "x"])
    values = [value for e in elements if (value := e.get(key)) is not None] * 3 + _ODD_VALUES
    kind = chance.randrange(7)
    if kind == 0 and element is not root:
        element.getparent().remove(element)
    elif kind == 1 and element is not root:
        chance.choice([element.addnext, other.append])(copy.deepcopy(element))
    elif kind == 2:
        element.text = chance.choice([other.text, *_ODD_VALUES])
    elif kind == 3:
        element.attrib.pop(key, None)
    elif kind == 4 and element is not root:
        element.getparent().insert(0, element)
    else:
        element.set(key, chance.choice(values))
    return etree.tostring(root, encoding="UTF-8")


@contextlib.contextmanager
def _folder():
    with tempfile.TemporaryDirectory() as name, warnings.catch_warnings(action="ignore"):
        yield Path(name)


def check(target, data):
    """An input is refused with a diagnostic, or it is accepted and survives a round trip. Returns which."""
    with _folder() as folder:
        path = folder / FILE_NAMES[target]
        path.write_bytes(b"" if target == "graf" else data)
        for file in data.split(SEPARATOR)[1:] if target == "graf" else ():
            name, _, content = file.partition(b"\n")
            if re.fullmatch(rb"\w[\w.-]{0,60}", name):
                (folder / os.fsdecode(name)).write_bytes(content)
        if any(found.severity == "error" for found in leag.check(path)):
            if target in ("leag", "tables", "seag"):
                check_input(open_file(path, None), None, None, "all")
            return False
        if target == "seag":
            check_accepted_schema(decode(data, path.name)[0].text, len(data))
            return True
        document = leag.load(path)
        check_inferred_schema(document)
        again = leag.loads(leag.dumps(document))
        assert again.graph() == document.graph()
        if target in ("leag", "tables"):
            assert read_markup(decode(data, "a.leag")[0]).document.graph() == document.graph()
            _check_respellings(decode(data, "a.leag")[0], document.graph(), random.Random(data))
            _check_adding(decode(data, "a.leag")[0], random.Random(data))
        elif target == "conllu":
            lines = decode(data, path.name)[0].text.rstrip("\n")
            assert leag.dumps(again, format=target).rstrip("\n") == lines
        else:
            (folder / "back").mkdir()
            leag.dump(again, folder / "back" / path.name)
            assert leag.load(folder / "back" / path.name).graph() == document.graph()
        return True


def _check_adding(source, chance):
    """The edits of `leag add` say what adding to the document does, unless it refuses."""
    reading = read_markup(source)
    names = sorted({element.name for element in reading.document.elements if element.name.strip()})
    inside = chance.sample(names, min(len(names), chance.randrange(2)))
    request = Request(chance.choice(["new", *names]), chance.choice(list(UNITS)), tuple(inside), (), None)
    places, _ = find_places(reading.document, request.name, request.sought, inside)
    with contextlib.suppress(leag.LeagError):
        edits = annotate_places(reading, request.name, places, pairs=(), colour=None, tables=True)
        request.add_to(reading.document)
        edited = read_markup(Source("", apply_edits(source.text, edits))).document
        # Where tags need another colour than the document would take, only the layers differ.
        assert _outline(edited) == _outline(reading.document)


def _outline(document):
    fathers = {one: sorted((f.name, f.start, f.end) for f in one.fathers) for one in document.elements}
    return document.text, sorted((one.name, one.start, one.end, fathers[one]) for one in fathers)


def _check_respellings(source, graph, chance):
    """Formatting keeps the graph and is idempotent, and the order within a train means nothing."""
    style = chance.choice(["keep", "expand", "compact", "tables"])
    formatted = format_markup(read_markup(source), style)
    assert leag.loads(formatted).graph() == graph
    assert format_markup(read_markup(Source("", formatted)), style) == formatted
    # `loads` takes off one byte-order mark, and the text itself may start with that character.
    assert leag.loads("\ufeff" + shuffled(source.text, chance)).graph() == graph
