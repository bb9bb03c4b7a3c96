"""Every format is read from and written to strings and open files."""

import io

import pytest

import leag
from leag.formats.registry import FORMATS

SOURCE = "[s}[w in s, pos = N}Señal{w] [w in s, pos = V}語{w]{s]\n"
each_format = pytest.mark.parametrize("name", FORMATS)


def through_a_file(name):
    path = "a" + FORMATS[name].suffixes[0]
    leag.dump(leag.loads(SOURCE), path)
    return path


@each_format
def test_a_string_holds_what_a_file_does(folder, name):
    others = {}
    text = leag.dumps(leag.loads(SOURCE), format=name, beside=others)
    assert list(folder.iterdir()) == []
    expected = [(e.name, e.text, e.attributes) for e in leag.load(through_a_file(name)).elements]
    for content in (text, text.encode(), text.replace('encoding="UTF-8"', 'encoding="ISO-8859-1"')):
        again = leag.loads(content, format=name, beside=others)
        assert [(e.name, e.text, e.attributes) for e in again.elements] == expected
    assert len(expected) >= 3


@each_format
@pytest.mark.parametrize("mode", ["rb", "r"])
def test_an_open_file_is_read_by_its_name(folder, name, mode):
    path = through_a_file(name)
    with open(path, mode, encoding=None if "b" in mode else "utf-8") as file:
        assert leag.load(file).graph() == leag.load(path).graph()


@pytest.mark.parametrize("name", [name for name, known in FORMATS.items() if not known.has_several_files])
@pytest.mark.parametrize("kind", [io.BytesIO, io.StringIO])
def test_a_file_in_memory_is_told_by_its_content(name, kind):
    file = kind()
    leag.dump(leag.loads(SOURCE), file, format=name)
    file.seek(0)
    assert leag.load(file).text.split() == ["Señal", "語"]


def test_further_files_are_never_dropped_and_stay_in_their_folder():
    file = io.BytesIO()
    with pytest.raises(ValueError, match="several files"):
        leag.dump(leag.loads(SOURCE), file, format="graf")
    assert file.getvalue() == b""
    with pytest.raises(ValueError, match="no path of a file beside"):
        leag.loads("", format="graf", beside={"../a.txt": "x"})


def test_xml_is_not_written_in_another_encoding_than_it_states(folder):
    with open("a.eaf", "w", encoding="cp1252") as file, pytest.raises(ValueError, match="open as cp1252"):
        leag.dump(leag.loads("[w}é{w]"), file)


def test_an_error_in_a_string_has_its_line():
    with pytest.raises(leag.LeagError, match=r"<string>:2:"):
        leag.loads("<ANNOTATION_DOCUMENT>\n</TIER>", format="eaf")
