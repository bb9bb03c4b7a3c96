"""Every format gives back what it was given, from either side, with the edits that were made on the way."""

import os
import subprocess
import sys

import pytest
from contract.descriptions import DESCRIPTIONS, TESTS, every_format, formats_with
from random_documents import random_document

import leag
from leag.formats.registry import FORMATS

EXAMPLES = sorted((TESTS.parent / "examples").glob("*.leag"))
pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_every_registered_format_is_described():
    assert set(FORMATS) == set(DESCRIPTIONS), "describe the format in tests/contract/descriptions.py"


# Real files come back whole, and the LeAG is the document


@every_format
def test_a_native_file_reads_the_same_after_a_trip_through_leag(subject):
    native = subject.native_file()
    markup = leag.dumps(leag.load(native))
    assert leag.dumps(leag.load(subject.compile(markup, native.name))) == markup


@formats_with(has_official_schema=True)
def test_a_native_file_comes_back_with_the_same_content(subject, judge):
    native = subject.native_file()
    returned = subject.compile(leag.dumps(leag.load(native)), native.name)
    assert not judge.differences(native, returned)


@every_format
def test_an_import_has_its_text_once_and_no_copy_of_the_file(subject):
    document = leag.load(subject.native_file())
    markup = leag.dumps(document, tables=False)
    word = subject.description.native_word
    assert (document.text.count(word), markup.count(word)) == (1, 1)
    assert "</" not in markup


# Any LeAG compiles


@every_format
def test_the_sample_is_carried_whole(subject):
    subject.assert_carried(leag.loads(subject.sample()), must_be_whole=True)


@every_format
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_is_carried(subject, example):
    subject.assert_carried(leag.load(example), subject.description.carries_any_graph)


@every_format
@pytest.mark.parametrize("first", range(0, 150, 30))
def test_random_documents_are_carried(subject, first):
    for seed in range(first, first + 30):
        print("seed", seed)
        subject.assert_carried(random_document(seed), subject.description.carries_any_graph)


@every_format
@pytest.mark.parametrize("source", ["", "no tags", "[a}x[b#g}y{a]z{b#g]", "x[Note:Att ; y]"])
def test_a_small_document_is_carried(subject, source):
    subject.assert_carried(leag.loads(source), subject.description.carries_any_graph)


@formats_with(has_official_schema=True)
def test_what_is_compiled_is_valid(subject, judge):
    documents = [leag.loads(subject.sample())]
    if subject.description.carries_any_graph:
        documents += [*map(leag.load, EXAMPLES), *map(random_document, range(1000, 1005))]
    for document in documents:
        assert judge.problems(subject.compile(document)) == {}, leag.dumps(document)


@every_format
def test_another_run_gives_the_same_bytes(subject):
    """The other run is a process of its own, so that its sets are in another order."""
    sources = [subject.sample()]
    if subject.description.carries_any_graph:
        sources += [leag.dumps(leag.load(example)) for example in EXAMPLES]
        sources += [leag.dumps(random_document(seed)) for seed in range(1000, 1005)]
    inputs, outputs = subject.new_folder(), subject.new_folder()
    for number, source in enumerate(sources):
        (inputs / f"{number}.leag").write_text(source, "utf-8")
    script = "import leag, sys; leag.convert_files(*sys.argv[1:3], to=sys.argv[3], jobs=1)"
    environment = {**os.environ, "PYTHONHASHSEED": "7"}
    subprocess.run(
        [sys.executable, "-c", script, inputs, outputs, subject.format.name], env=environment, check=True
    )
    here = subject.new_folder()
    outcomes = leag.convert_files(inputs, here, to=subject.format.name, jobs=1)
    assert [outcome.error for outcome in outcomes] == [None] * len(sources)
    assert contents(here) == contents(outputs)


# Edits on either side arrive


@every_format
def test_a_longer_word_in_an_import_arrives_and_the_annotations_follow(subject):
    native = subject.native_file()
    word = subject.description.native_word
    edited = leag.loads(leag.dumps(leag.load(native), tables=False).replace(word, word + "ish"))
    returned = leag.load(subject.compile(edited, native.name))
    assert word + "ish" in returned.text
    assert returned.graph() == edited.graph()


@formats_with(carries_any_graph=True)
def test_an_element_that_is_added_to_an_import_arrives(subject):
    native = subject.native_file()
    document = leag.load(native)
    word = subject.description.native_word
    start = document.text.index(word)
    document.add("doubt", start, start + len(word), attributes={"by": "Ana"})
    [doubt] = leag.select(leag.load(subject.compile(document, native.name)), "doubt")
    assert (doubt.text, dict(doubt.attributes)) == (word, {"by": "Ana"})


@every_format
def test_a_deleted_word_is_gone_from_the_file_that_is_written_over(cli, subject):
    path = subject.compile()
    shorter = subject.sample().replace(subject.description.last_word, "")
    cli("convert", "-", "--from", "leag", "-o", path, "--force", stdin=shorter)
    assert leag.load(path).graph() == leag.loads(shorter).graph() != leag.loads(subject.sample()).graph()


@every_format
def test_a_value_that_is_changed_in_the_compiled_file_arrives(subject):
    path = subject.compile(subject.sample(value="before"))
    for file in subject.files_with_markup(path):
        file.write_bytes(file.read_bytes().replace(b"before", b"afterwards"))
    assert leag.load(path).graph() == leag.loads(subject.sample(value="afterwards")).graph()


# Users' text stays text


@every_format
@pytest.mark.parametrize(
    "string", ["<b>&amp;</b>", "]]><!--", "<?x?>'\"", "[w}{w]\\", "=1+1|#;", "e\u0301😀שלום"], ids=ascii
)
def test_what_looks_like_markup_stays_text(subject, string):
    subject.assert_carried(leag.loads(subject.sample(string, string)), must_be_whole=True)


@every_format
@pytest.mark.parametrize("string", [" a  b ", "a\tb\nc", "a\r\nb\u2028"], ids=ascii)
def test_white_space_is_carried(subject, string):
    document = leag.loads(subject.sample(string, string))
    subject.assert_carried(document, subject.description.carries_any_string)


@every_format
@pytest.mark.parametrize("string", ["a\0b", "a\x1bb", "a\uffffb"], ids=ascii)
def test_a_character_that_xml_cannot_hold_is_carried_or_named(subject, string):
    for source in (subject.sample(word=string), subject.sample(value=string)):
        subject.assert_carried(leag.loads(source), must_be_whole=False)


@formats_with(carries_any_graph=True)
@pytest.mark.parametrize("name", ["../../up", "a<b>&'", "CON", "語 1"])
def test_a_name_stays_a_name_and_leads_to_no_other_folder(subject, name):
    document = leag.loads(f'["{name}"#"{name}", "{name}" = 1}}x{{"{name}"]')
    path = subject.compile(document)
    assert leag.load(path).graph() == document.graph()
    assert {file.parent for file in subject.folder.rglob("*")} == {subject.folder, path.parent}
