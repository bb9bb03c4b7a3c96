"""What other documents compile to, as judged by the validator of Universal Dependencies."""

import io
import re
from pathlib import Path

import pytest
from glossed_documents import glossed_document
from random_documents import random_document
from treebanks import compiled, conllu, imported
from udtools import Validator

import leag

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
OF_THE_TAGS = {"unknown-upos", "unknown-udeprel", "invalid-deprel"}
"""The errors of level 2 that only say that the source has other tags than UD's."""
pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


@pytest.fixture
def errors(folder):
    """Making a validator takes long, so there is one for each level."""
    output = io.StringIO()
    validators = {level: Validator(lang="ud", level=level, output=output) for level in (1, 2)}

    def validate(text, level):
        output.seek(0)
        output.truncate()
        (folder / "a.conllu").write_text(text, "utf-8", newline="")
        validators[level].validate_files(["a.conllu"])
        return set(re.findall(r"\[L\d (?!WARNING)\w+ ([\w-]+)\]", output.getvalue()))

    return validate


def compiled_or_none(document):
    try:
        return compiled(document)
    except leag.LeagError as error:
        assert [found.code for found in error.diagnostics] == ["no-words"]
        return None


def test_the_validator_finds_faults(errors):
    assert "word-id-sequence" in errors(conllu("1 a\n3 b"), 1)
    assert "missing-sent-id" in errors(conllu("1 a _ X _ _ 0 root"), 2)


@pytest.mark.parametrize(
    ("name", "level"), [("interview.leag", 1), ("parsed.leag", 2), ("harbour.conllu", 2)]
)
def test_an_example_is_valid(errors, name, level):
    assert errors(compiled(leag.load(EXAMPLES / name))[0], level) == set()


def test_awkward_words_and_values_are_made_valid_and_named(errors):
    first = '[w in s, pos = "a b", lemma = " x\\u{9}y", gloss = "p|q"}e\u0301  x{w]'
    source = "[s}" + first + '\n  [w in s, pos = ""}b{w]{s]'
    text, messages = compiled(source)
    assert errors(text, 1) == set()
    assert "# text = é x b\n1\té x\tx y\t_\ta_b\t_\t_\t_\t_\tGloss=p/q\n" in text
    assert len(messages) == 1 and "cannot hold" in messages[0] and "3 more" in messages[0]


SLIPS = [
    ("| NOUN | NN |", "| | NN |", "has no `upos`"),
    ("| NOUN | NN |", "| NOUN | N N |", "XPOS may have no space"),
    ("| ferry | NOUN", '| "" | NOUN', "LEMMA is empty"),
    ("| ferry | NOUN", "| fer  ry | NOUN", "two blanks in a row"),
    ("| ferry | NOUN", "| fe\u0301rry | NOUN", "not in NFC"),
    ("speaker = Ben", "speaker = Be\u0301n", "not in NFC"),
    ("Polarity = Neg", "Polarity = neg", "not like `Case=Nom`"),
    ("Polarity = Neg", 'Polarity = "Pos,Neg"', "alphabetical order"),
    ("Polarity = Neg", "Polarity = Neg, Polarity = Pos", "given twice"),
    ("| wait | advmod", "| wait", "no `deprel`"),
    ("| wait | advmod", "", "has no head"),
    ("| follow2 | cc", "| follow2", "needs a relation"),
    ("| follow2 | nsubj", "| tern | nsubj", "another word"),
    ("kind = empty | | | follow | conj", "kind = empty | | | tern | conj", "no chain"),
    ("kind = empty | | |", "kind = empty | follow | conj |", "empty node may have no head"),
    ("| au | | |", "| au | | au |", "only its form and MISC"),
    ("Polarity = Neg", "misc.SpaceAfter = No", "contradicts the text"),
    ("VerbForm = Inf", "space-after = none", "is missing, though no space"),
    ("sent_id = harbour-2, ", "", "has no `sent_id`"),
    ("harbour-2", "harbour-1", "the same `sent_id`"),
    ("harbour-2", '"harbour 2"', "no space in it"),
]


def test_an_edit_that_the_validator_objects_to_gets_a_warning(errors):
    markup = re.sub(" +", " ", imported((EXAMPLES / "harbour.conllu").read_text("utf-8")))
    for old, new, warning in SLIPS:
        assert markup.count(old) == 1, old
        text, messages = compiled(markup.replace(old, new))
        assert errors(text, 2), new
        assert any(warning in message for message in messages), (new, messages)


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        (r"1 a _ _ _ _ _ _ _ SpacesBefore=\n" "\n" r"2 b·| _ _ _ _ _ _ _ SpacesInToken=b\t\p", None),
        ("1 a\n" r"2 b _ _ _ _ _ _ _ SpacesBefore=\n", "belongs to the first token"),
        (r"1 a·c _ _ _ _ _ _ _ SpacesInToken=a\tb", "does not spell the form"),
        ("1-2 ab _ _ _ _ _ _ _ SpaceAfter=No\n1 a\n2 b\n\n# newpar\n1 c", "straight after `SpaceAfter=No`"),
        ("1 a _ _ _ _ 0 root\n2 b _ _ _ _ 1 root", "the relation `root`"),
        ("1 a _ _ _ _ 0 root 0:root\n2 b _ _ _ _ 1 x 1:y|1:x", "not in the order of their heads"),
    ],
)
def test_what_is_stated_and_no_longer_fits_gets_a_warning(rows, warning):
    _, messages = compiled(imported(conllu(rows)))
    assert [warning in message for message in messages] == ([True] if warning else [])


def test_random_documents_are_valid(errors):
    documents = [*map(glossed_document, range(40)), *map(random_document, range(40))]
    for document in documents[40:]:
        for element in document.elements[::2]:
            document.rename(element, "w")
    results = list(filter(None, map(compiled_or_none, documents)))
    assert len(results) > 30
    for text, _ in results:
        assert errors(text, 1) == set(), text


def test_real_folia_is_valid_and_at_level_two_where_it_has_trees(errors, shared):
    tokenised = parsed = 0
    for path in sorted((shared / "corpora/folia").rglob("*.folia.xml")):
        if path.stat().st_size > 200_000 or not (result := compiled_or_none(leag.load(path))):
            continue
        text, messages = result
        tokenised += 1
        assert errors(text, 1) == set(), path
        is_parsed = all("\t0\troot\t" in sentence for sentence in text.strip().split("\n\n"))
        if is_parsed and not any("has no head" in one or "several roots" in one for one in messages):
            parsed += 1
            assert errors(text, 2) <= OF_THE_TAGS, path
    assert tokenised > 70 and parsed >= 4
