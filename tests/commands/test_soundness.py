"""What a script does to a document cannot make it unsound, or its files unreadable."""

import copy
import pickle

import pytest

import leag

SOURCE = "[s}[w in s}Moss{w] [w in s}grows{w][Note:Att in s ; slowly]{s]\n"
HALF = "\udce9"


@pytest.mark.parametrize(
    ("owner", "name", "value"),
    [
        ("document", "text", "Lichen grows"),
        ("word", "start", 6),
        ("word", "end", 7),
        ("comment", "start", 99),
        ("body", "text", ""),
    ],
)
def test_ranges_and_texts_cannot_be_assigned(owner, name, value):
    document = leag.loads(SOURCE)
    sentence, word, _ = document.elements
    [comment] = sentence.comments
    owners = {"document": document, "word": word, "comment": comment, "body": comment.body}
    with pytest.raises(AttributeError, match=f"`{name}` cannot be assigned"):
        setattr(owners[owner], name, value)
    assert leag.dumps(document) == SOURCE


@pytest.mark.parametrize("twin", [copy.deepcopy, lambda document: pickle.loads(pickle.dumps(document))])
def test_a_document_can_still_be_copied(twin):
    assert leag.dumps(twin(leag.loads(SOURCE))) == SOURCE


@pytest.mark.parametrize("name", ["a.leag", "a.eaf", "a.folia.xml", "a.hdr"])
@pytest.mark.parametrize(
    "place", ["the text", "the attribute `lemma` of `w` from 0 to 3", "the text of `Note`"]
)
def test_a_lone_surrogate_is_named_with_its_place(folder, name, place):
    document = leag.Document("caf" + (HALF if place == "the text" else "e"))
    document.add("w", 0, 3, attributes={"lemma": "caf" + (HALF if "lemma" in place else "e")})
    document.add_comment("Note", 4, "caf" + (HALF if "Note" in place else "e"))
    with pytest.raises(leag.LeagError) as raised:
        leag.dump(document, name)
    [found] = raised.value.diagnostics
    assert found.code == "illegal-character"
    assert found.message.startswith(f"{place} has the lone surrogate U+DCE9 at offset 3")
    assert list(folder.iterdir()) == []


@pytest.mark.parametrize("name", ["a.leag", "a.eaf", "a.folia.xml"])
def test_the_error_about_a_name_can_itself_be_printed(folder, name):
    document = leag.Document("x")
    document.add("w" + HALF, 0, 1)
    with pytest.raises(leag.LeagError) as raised:
        leag.dump(document, name)
    assert b"a name has the lone surrogate" in str(raised.value).encode()


def test_a_lone_surrogate_from_a_decoder(cli):
    report = cli("text", "-", "--encoding", "utf-7", stdin=b"one\ntw+2AA-o", status=1).err
    assert "<stdin>:2:3: error[invalid-encoding]" in report
    assert "U+D800" in report
