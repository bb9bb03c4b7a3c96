"""Every format is recognised and read however its file was named and saved."""

import codecs

import pytest
from contract.descriptions import every_format, formats_with, xml_formats

import leag


def save_again(subject, path, mark, encoding, line_break, declared="UTF-8"):
    for file in subject.files_with_markup(path):
        text = file.read_text("utf-8").replace("UTF-8", declared, 1).replace("\n", line_break)
        file.write_bytes(mark + text.encode(encoding))


def sample_with_line_break(subject):
    """An edit of line ends must not reach a value, where the format can have one with a line break."""
    return subject.sample(value="añejo\nüber" if subject.description.carries_any_string else "añejo")


@every_format
@pytest.mark.parametrize("spell", [str.lower, str.upper, str.title])
def test_each_suffix_tells_the_format_in_any_letter_case(subject, spell):
    expected = leag.loads(subject.sample()).graph()
    for suffix in subject.format.suffixes:
        path = subject.compile()
        assert leag.load(path.rename(path.with_name(spell("b" + suffix)))).graph() == expected
    written = subject.compile(file_name=spell(subject.file_name))
    assert leag.load(written, format=subject.format.name).graph() == expected


@every_format
def test_a_file_and_its_folder_may_have_any_name(subject):
    path = subject.compile(file_name="Fält #1 [50%] & " + subject.file_name)
    moved = path.parent.rename(subject.folder / "Ö {2} 100% & more") / path.name
    assert leag.load(moved).graph() == leag.loads(subject.sample()).graph()


@formats_with(is_told_by_content=True)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_content_tells_the_format_where_the_name_does_not(subject, encoding):
    path = subject.compile()
    save_again(subject, path, b"", encoding, "\n")
    renamed = path.rename(path.with_name("export.xml" if subject.description.is_xml else "export"))
    assert leag.load(renamed).graph() == leag.loads(subject.sample()).graph()


@every_format
@pytest.mark.parametrize(
    ("mark", "encoding", "line_break"),
    [
        (b"", "utf-8", "\r\n"),
        (b"", "utf-8", "\r"),
        (codecs.BOM_UTF8, "utf-8", "\r\n"),
        (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n"),
        (codecs.BOM_UTF16_BE, "utf-16-be", "\n"),
    ],
)
def test_any_saving_in_unicode_gives_the_same_document(subject, mark, encoding, line_break):
    """As with a text editor, an XML declaration goes on saying UTF-8."""
    source = sample_with_line_break(subject)
    path = subject.compile(source)
    save_again(subject, path, mark, encoding, line_break)
    assert leag.load(path).graph() == leag.loads(source).graph()


@xml_formats
@pytest.mark.parametrize("declared", ["UTF-16", "UTF-16BE", "windows-1252", "ISO-8859-1"])
def test_xml_is_read_in_the_encoding_that_it_declares(subject, declared):
    source = sample_with_line_break(subject)
    path = subject.compile(source)
    save_again(subject, path, b"", declared, "\r\n", declared)
    assert leag.load(path).graph() == leag.loads(source).graph()
    assert leag.load(path.rename(path.with_name("export.xml"))).graph() == leag.loads(source).graph()


@formats_with(is_xml=False)
def test_other_files_are_read_in_the_encoding_that_is_named(cli, subject):
    path = subject.compile()
    save_again(subject, path, b"", "cp1252", "\r\n")
    report = cli("text", path, status=1).err
    assert "error[invalid-encoding]" in report and "--encoding" in report
    assert leag.load(path, encoding="cp1252").graph() == leag.loads(subject.sample()).graph()
