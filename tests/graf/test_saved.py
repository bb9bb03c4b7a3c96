"""Documents as editors, Git and other systems leave them."""

import codecs
import os
import subprocess
import sys
import unicodedata

import pytest
from graf_files import facts, node, region, write_graf

import leag

TEXT = "Léa lit.\nZoé écrit\nun mot à\nson frère René.\n"


def words(folder, text=TEXT, saved=None, name="story"):
    """Writes a node for each word of `text`, and `saved` as the text's file."""
    layer, end = "", 0
    for index, word in enumerate(text.split()):
        end = (start := text.index(word, end)) + len(word)
        layer += region(f"r{index}", f"{start} {end}") + node(f"n{index}", "w", f"r{index}", tag="é") + "\n"
    header = write_graf(folder, text if saved is None else saved, {"w": layer})
    header.write_text(header.read_text("utf-8").replace("story", name).replace(">w<", ">é<"), "utf-8")
    for path in list(folder.iterdir()):
        path.rename(folder / path.name.replace("story", name))
    return folder / f"{name}.hdr"


def imported(cli, header, *options):
    result = cli("convert", header, "--to", "leag", "--no-tables", *options)
    assert result.err == ""
    return result.out


def declared(encoding, name=None, mark=b""):
    return lambda text: mark + f'<?xml version="1.0" encoding="{name or encoding}"?>{text}'.encode(encoding)


@pytest.mark.parametrize(
    "save",
    [
        declared("utf-8", mark=codecs.BOM_UTF8),
        declared("utf-16"),
        declared("utf-16-be", "UTF-16"),
        declared("utf-16", "UTF-8"),
        declared("iso-8859-1"),
        declared("mac-roman", "macintosh"),
        lambda text: text.replace("\n", "\r\n").encode(),
    ],
)
def test_xml_files_give_the_same_however_they_are_encoded(cli, folder, save):
    clean = imported(cli, header := words(folder / "in"))
    for path in (header, folder / "in/story-w.xml"):
        path.write_bytes(save(path.read_text("utf-8")))
    assert imported(cli, header) == clean


@pytest.mark.parametrize("name", ["story.hdr", "story-w.xml"])
def test_xml_in_an_undeclared_encoding_is_refused_with_that_cause(cli, folder, name):
    clean = imported(cli, header := words(folder / "in"))
    (path := folder / "in" / name).write_bytes(path.read_text("utf-8").encode("cp1252"))
    said = cli("text", header, status=1).err
    assert f"{name}:3:" in said
    assert "another encoding" in said
    assert "tag = é" in clean
    assert "tag = é" in cli("convert", header, "--to", "leag", "--no-tables", "--encoding", "cp1252").out


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_a_text_that_was_saved_again_has_its_words_and_comes_back_as_saved(cli, folder, encoding, line_end):
    header = words(folder / "in", saved=TEXT.replace("\n", line_end).encode(encoding))
    document = leag.loads(imported(cli, header))
    assert (document.text, [element.text for element in document.elements]) == (TEXT, TEXT.split())
    leag.dump(document, "story.hdr")
    assert facts(folder / "story.hdr") == facts(header)


def test_anchors_that_count_each_cr_keep_it_in_the_text(cli, folder):
    document = leag.load(words(folder / "in", crlf := TEXT.replace("\n", "\r\n")))
    assert (document.text, [element.text for element in document.elements]) == (crlf, TEXT.split())


def test_a_compiled_text_keeps_its_cr_where_the_anchors_would_mislead(folder):
    document = leag.loads("a\\u{D}[x}\nb{x]c d")
    leag.dump(document, "story.hdr")
    assert "crlf" in (folder / "story-leag.xml").read_text("utf-8")
    assert leag.load("story.hdr").graph() == document.graph()


@pytest.mark.parametrize(
    ("saved", "cause", "encoding"),
    [
        (TEXT.encode("cp1252"), "another encoding. It is read as Windows-1252", "cp1252"),
        (TEXT.encode("mac-roman") + b"\x81", "another encoding. It is read as Latin-1", "mac-roman"),
        (TEXT.encode("utf-16-be"), "`--encoding utf-16-be`", "utf-16-be"),
        (codecs.BOM_UTF8 + TEXT.encode("cp1252"), "another encoding", None),
    ],
)
def test_a_text_in_an_unnamed_encoding_gets_that_cause_and_keeps_its_bytes(
    cli, folder, saved, cause, encoding
):
    header = words(folder / "in", saved=saved)
    assert cause in cli("convert", header, "-o", "story.leag").err
    cli("convert", "story.leag", "-o", "story.hdr")
    assert facts(folder / "story.hdr") == facts(header)
    assert encoding is None or "}René.{" in imported(cli, header, "--encoding", encoding)


@pytest.mark.parametrize(
    ("counted_in", "saved", "cause"),
    [
        ("ab " + TEXT, "😀 " + TEXT, "UTF-16 units"),
        (TEXT.replace("é", "ee").replace("à", "aa").replace("è", "ee"), TEXT, "bytes"),
        (TEXT, unicodedata.normalize("NFD", TEXT), "as one character"),
        (TEXT.replace("\n", "\r\n"), TEXT, "two characters for each line end"),
    ],
)
def test_anchors_that_count_something_else_are_named_as_the_cause(cli, folder, counted_in, saved, cause):
    assert cause in cli("text", words(folder / "in", counted_in, saved)).err


@pytest.mark.parametrize(
    "rename", [str.upper, str.title, lambda name: unicodedata.normalize("NFD", name)], ids=range(3)
)
def test_files_are_found_whose_names_another_system_has_changed(cli, folder, rename):
    clean = imported(cli, header := words(odd := folder / "[a] 100% é #1", name="récit"))
    alone = imported(cli, odd / "récit-w.xml")
    for path in list(odd.iterdir()):
        path.rename(odd / rename(path.name))
    assert imported(cli, odd / rename(header.name)) == clean
    assert imported(cli, odd / rename("récit-w.xml")).lower() == alone.lower()


@pytest.mark.parametrize("loc", ["my data\\story-w.xml", ".\\MY DATA\\story-w.xml", "my%20data/story-w.xml"])
def test_a_loc_may_be_spelt_for_windows_or_as_a_url(cli, folder, loc):
    header = words(folder / "in")
    (folder / "in/my data").mkdir()
    (folder / "in/story-w.xml").rename(folder / "in/my data/story-w.xml")
    header.write_text(header.read_text("utf-8").replace("story-w.xml", loc), "utf-8")
    cli("convert", "-", "--from", "leag", "-o", "story.hdr", stdin=(source := imported(cli, header)))
    assert imported(cli, "story.hdr") == source


@pytest.mark.skipif(sys.platform != "linux", reason="other systems cannot hold these names")
@pytest.mark.parametrize("keys", [("W:a", "W?"), ("word", "Word")])
def test_names_that_another_system_cannot_hold_are_read_and_not_written(cli, folder, keys):
    layers = {key: region(f"r{n}", "0 3") + node(f"n{n}", f"x{n}", f"r{n}") for n, key in enumerate(keys)}
    cli("convert", write_graf(folder / "in", "cat", layers), "-o", "in/story.leag", "--strict")
    assert "no free and safe place" in cli("convert", "in/story.leag", "-o", "story.hdr").err
    names = {path.name.lower() for path in folder.glob("story-[wW]*.xml")}
    assert (len(names), {":", "?"} & {*"".join(names)}) == (2, set())
    assert sorted(element.name for element in leag.load("story.hdr").elements) == ["x0", "x1"]


def test_a_locale_that_cannot_spell_the_names_changes_nothing(folder):
    header = words(folder / "in", name="récit")
    locale = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "leag", "convert", header, "-o", header.name, "--strict"]
    subprocess.run(command, env=locale, check=True)
    assert facts(folder / header.name) == facts(header)


@pytest.mark.parametrize("name", ["story.txt", "story-w.xml"])
def test_each_file_is_held_to_the_limit_of_size(cli, folder, monkeypatch, name):
    header = words(folder / "in")
    monkeypatch.setattr("leag.base.files.MAX_SIZE", 5000)
    with open(folder / "in" / name, "ab") as file:
        file.write(b" " * 5000)
    assert f"{name}: error[too-large]" in cli("text", header, status=1).err


@pytest.mark.parametrize("name", ["talk.flac", "talk.raw"])
def test_a_recording_beside_the_header_is_not_read(cli, folder, monkeypatch, name):
    layer = region("r0", "0 900") + node("n0", "u", "r0", annotation_value="hi")
    header = write_graf(folder / "in", b"\0\1" * 5000, {"u": layer}, primary=name)
    monkeypatch.setattr("leag.base.files.MAX_SIZE", 5000)
    assert "start = 0, end = 900}hi{" in cli("convert", header, "--to", "leag").out


def test_the_text_counts_as_an_input(cli, folder):
    header = words(folder / "in")
    assert (
        "is the input"
        in cli("convert", header, "--to", "leag", "-o", "in/story.txt", "--force", status=2).err
    )


def test_a_header_that_names_the_wrong_text_is_told_of_its_namesake(cli, folder):
    header = words(folder / "in")
    header.write_text(header.read_text("utf-8").replace("story.txt", "old.txt"), "utf-8")
    assert "If it is `story.txt`, name that with `--text`" in cli("text", header).err
