"""The annotations of a large file are read while it is parsed, and come out just as those of a small one."""

import re
import warnings

import pytest

import leag
from leag.formats.shared import xml

SOURCE = "".join(
    f"[A, start = {n}000, end = {n}900}}[w in A, pos = N{n}}}net{{w] [w in A, pos = V}}dries{{w]{{A]\n"
    for n in range(1, 21)
)
VALUE = "<ANNOTATION_VALUE>N7</ANNOTATION_VALUE>"


def slots_last(text):
    order = re.search(r"<TIME_ORDER>.*</TIME_ORDER>", text, re.DOTALL)[0]
    return text.replace(order, "").replace("</ANNOTATION_DOCUMENT>", order + "</ANNOTATION_DOCUMENT>")


EDITS = {
    "none": lambda text: text,
    "comment": lambda text: text.replace(VALUE, VALUE + "<!-- unsure -->"),
    "comment among slots": lambda text: text.replace("<TIME_ORDER>", "<TIME_ORDER><!-- times -->"),
    "no value": lambda text: text.replace(VALUE, ""),
    "loose text": lambda text: text.replace(VALUE, VALUE + "astray"),
    "stray element": lambda text: text.replace(VALUE, VALUE + "<NOTE/>"),
    "further attribute": lambda text: text.replace('ANNOTATION_ID="a5"', 'ANNOTATION_ID="a5" SVG_REF="s"'),
    "missing slot": lambda text: text.replace('TIME_SLOT_ID="ts4"', 'TIME_SLOT_ID="ts999"'),
    "slots last": slots_last,
    "cut": lambda text: text[: text.index(VALUE)],
}


def outcome(path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            document = leag.load(path)
        except leag.LeagError as error:
            return str(error)
    return leag.dumps(document), [e.origin for e in document.elements], [str(w.message) for w in caught]


@pytest.mark.parametrize("portion", [50, 2000])
@pytest.mark.parametrize("edit", EDITS)
def test_a_file_reads_the_same_in_portions(tmp_path, monkeypatch, edit, portion):
    path = tmp_path / "a.eaf"
    leag.dump(leag.loads(SOURCE), path)
    text = path.read_text("utf-8")
    assert (EDITS[edit](text) == text) == (edit == "none")
    path.write_text(EDITS[edit](text), "utf-8")
    whole = outcome(path)
    monkeypatch.setattr(xml, "_PORTION", portion)
    assert outcome(path) == whole
