"""What a format cannot read or write gets an error with its place and its cause, and leaves no output."""

import bz2
import gzip
import lzma
import re
import subprocess
import sys

import pytest
from contract.descriptions import every_format, formats_with, xml_formats

import leag

BOMB = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
HALF = "\udce9"


@pytest.fixture
def refusal(cli, subject):
    """Converts a document that must be refused on a line of `blamed`, and returns the report."""

    def convert(path, blamed=None):
        output = subject.new_folder()
        report = cli("convert", path, "-o", output / "b.leag", status=1).err
        # An empty file has no line to name.
        place = r":[1-9]\d*:\d+" if path.stat().st_size else r"(:1:1)?"
        assert re.search(rf"{re.escape((blamed or path).name)}{place}: error\[[a-z-]+\]: \S", report), report
        assert list(output.iterdir()) == []
        return report

    return convert


# Broken files


@formats_with(takes_any_text=False)
@pytest.mark.parametrize(
    "content",
    [b"", b"Dear Ana,\nhere are the files.\n", b"<html>\n<p>Not found</p>\n</html>\n"],
    ids=["empty", "prose", "html"],
)
def test_a_file_of_another_kind_is_refused(subject, refusal, content):
    path = subject.new_folder() / subject.file_name
    path.write_bytes(content)
    refusal(path)


@every_format
def test_a_binary_file_is_refused(subject, refusal):
    path = subject.new_folder() / subject.file_name
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(range(256)))
    refusal(path)


@every_format
def test_a_file_that_is_cut_off_is_refused(subject, refusal):
    path = subject.compile()
    for file in subject.files_with_markup(path):
        whole = file.read_bytes()
        # Outside XML, a cut between two records may leave a sound file, so it is made inside one.
        end = len(whole) // 2 if subject.description.is_xml else whole.rindex(b"Caf") + 2
        file.write_bytes(whole[:end])
        refusal(path, blamed=file)
        file.write_bytes(whole)


@every_format
@pytest.mark.parametrize("packer", [gzip, bz2, lzma], ids=lambda packer: packer.__name__)
@pytest.mark.parametrize(("ending", "status"), [("", 1), (".gz", 2)])
def test_a_compressed_file_is_named_as_such(cli, subject, packer, ending, status):
    path = subject.compile()
    packed = path.with_name(path.name + ending)
    packed.write_bytes(packer.compress(path.read_bytes()))
    assert "Unpack it first" in cli("text", packed, status=status).err


# Nothing outside an XML file is read


def add_to_xml(file, prologue, inside=""):
    """Puts a prologue before the root element, and something at the end of its content."""
    body = file.read_text("utf-8").partition("?>")[2]
    body = re.sub(r"(?=</[\w:]+>\s*\Z)", lambda _: inside, body)
    file.write_text(prologue + body, "utf-8")


@xml_formats
def test_an_external_dtd_is_passed_over(subject):
    path = subject.compile()
    outside = path.with_name("outside.dtd")
    outside.write_text("this would not parse")
    for file in subject.files_with_markup(path):
        add_to_xml(file, f'<!DOCTYPE any SYSTEM "{outside.as_uri()}">')
    assert leag.load(path).graph() == leag.loads(subject.sample()).graph()


@xml_formats
@pytest.mark.parametrize(
    ("prologue", "inside", "cause"),
    [
        pytest.param('<!DOCTYPE a [<!ENTITY x SYSTEM "outside">]>', "&x;", "nothing outside", id="entity"),
        pytest.param('<!DOCTYPE a SYSTEM "outside">', "&x;", "nothing outside", id="entity in a DTD"),
        pytest.param(f'<!DOCTYPE a [<!ENTITY e0 "laugh">{BOMB}]>', "&e10;", "without bounds", id="bomb"),
        pytest.param("", "<a>" * 1500 + "</a>" * 1500, "error[too-deep]", id="deep"),
        pytest.param("", "<a>" * 5000 + "</a>" * 5000, "error[too-deep]", id="too deep for lxml"),
        pytest.param("", "\x0b", "U+000B", id="control character"),
        pytest.param("", "&#12;", "U+000C", id="reference to one"),
    ],
)
def test_xml_that_is_not_read_is_named(subject, refusal, prologue, inside, cause):
    path = subject.compile()
    for folder in (subject.folder, path.parent):
        (folder / "outside").write_text('<!ENTITY x "secret">')
    for file in subject.files_with_markup(path):
        whole = file.read_bytes()
        add_to_xml(file, prologue, inside)
        report = refusal(path, blamed=file)
        assert cause in report and "secret" not in report
        file.write_bytes(whole)


# Limits


@every_format
@pytest.mark.parametrize(
    "source",
    ["[n}a" + "[n in n}a" * 500 + "{n]" * 501, "x" + "[n:Att ; a" * 500 + "]" * 500],
    ids=["elements", "comments"],
)
def test_nesting_of_500_is_carried(subject, source):
    subject.assert_carried(leag.loads(source), subject.description.carries_any_graph)


@every_format
def test_a_huge_file_is_refused_unread(cli, subject):
    with open(subject.file_name, "wb") as file:
        file.truncate(500_000_001)
    assert f"{subject.file_name}: error[too-large]" in cli("text", subject.file_name, status=1).err


@formats_with(refuses_large_output=True)
def test_nothing_is_written_that_would_be_too_large_to_read(cli, subject, monkeypatch):
    monkeypatch.setattr("leag.formats.format.MAX_SIZE", 5000)
    report = cli("convert", "-", "-o", subject.file_name, stdin=subject.sample("a" * 6000), status=1).err
    assert "error[too-large]" in report
    assert list(subject.folder.iterdir()) == []


ON_A_SMALL_STACK = """
import sys, threading
from leag.cli.main import run
threading.stack_size(1_000_000)
threading.Thread(target=run, args=[sys.argv[1:]]).start()
"""


@formats_with(has_hints=True)
def test_hints_that_nest_without_end_do_not_overflow_a_small_stack(subject):
    path = subject.compile("[a}x [b#g}y{a] [c#h, k = 1, k = 2}z{c#h]{b#g][d:Att ; [e}f{e]]")
    for file in subject.files_with_markup(path):
        file.write_text(file.read_text("utf-8").replace("{", "[" * 100_000, 1), "utf-8")
    ended = subprocess.run([sys.executable, "-c", ON_A_SMALL_STACK, "check", path], capture_output=True)
    assert (ended.returncode, b"damaged-hint" in ended.stdout) == (0, True), ended


@formats_with(carries_any_graph=True)
@pytest.mark.parametrize(
    "place", ["the text", "the attribute `lemma` of `w` from 0 to 3", "the text of `Note`"]
)
def test_a_lone_surrogate_is_named_with_its_place(subject, place):
    document = leag.Document("caf" + (HALF if place == "the text" else "e"))
    document.add("w", 0, 3, attributes={"lemma": "caf" + (HALF if "lemma" in place else "e")})
    document.add_comment("Note", 4, "caf" + (HALF if "Note" in place else "e"))
    with pytest.raises(leag.LeagError) as raised:
        leag.dump(document, subject.file_name)
    [found] = raised.value.diagnostics
    assert found.code == "illegal-character"
    assert found.message.startswith(f"{place} has the lone surrogate U+DCE9 at offset 3")
    assert list(subject.folder.iterdir()) == []


@formats_with(carries_any_graph=True)
@pytest.mark.filterwarnings("error::leag.LeagWarning")
def test_a_lone_surrogate_in_a_name_gets_a_message_that_can_be_printed(subject):
    document = leag.Document("x")
    document.add("w" + HALF, 0, 1)
    with pytest.raises((leag.LeagError, leag.LeagWarning)) as raised:
        leag.dump(document, subject.file_name)
    assert b"DCE9" in str(raised.value).encode()
