"""What a script does to a document cannot make it unsound, or its files unreadable."""

import copy
import pickle

import pytest

import leag

SOURCE = "[s}[w in s}Moss{w] [w in s}grows{w][Note:Att in s ; slowly]{s]\n"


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


def test_a_lone_surrogate_from_a_decoder(cli):
    report = cli("text", "-", "--encoding", "utf-7", stdin=b"one\ntw+2AA-o", status=1).err
    assert "<stdin>:2:3: error[invalid-encoding]" in report
    assert "U+D800" in report
