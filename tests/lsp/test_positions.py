import random

import pytest
from lsprotocol import types

AWKWARD = ["😀", "e\u0301", "語", "\u2028", "\x85", "\x0c", "\r\n", "\r", "\n", "a", " "]


@pytest.fixture(
    params=[("neovim", "utf-8"), ("visual-studio-code", None), ("emacs", "utf-32")],
    ids=lambda p: p[1] or "utf-16",
)
def editor(editors, request):
    return editors(*request.param)


@pytest.mark.parametrize("before", [*AWKWARD, "\ufeff", "é😀" * 20_000], ids=lambda text: ascii(text[:2]))
def test_a_diagnostic_is_on_its_text_and_an_edit_lands_there(editor, before):
    assert editor.capabilities.position_encoding == editor.encoding
    file = editor.open(f"{before}x«😀y»z {{語😀] {before}")
    (found,) = file.diagnostics()
    assert file.at(found.range) == "{語😀]"
    file.command("annotateSelection", range=file.selection, name="w")
    assert file.text == f"{before}x[w}}😀y{{w]z {{語😀] {before}"


def test_the_two_copies_stay_alike_through_edits(editor):
    chance = random.Random(1)
    file = editor.open("".join(chance.choices(AWKWARD, k=600)).replace("\r", "") + "{end]")
    for _ in range(200):
        start = chance.randint(0, len(file.text) - 5)
        end = min(start + chance.randint(0, 4), len(file.text) - 5)
        if "\r\n" not in (file.text[start - 1 : start + 1], file.text[end - 1 : end + 1]):
            file.replace(start, end, "".join(chance.choices(AWKWARD, k=chance.randint(0, 3))))
    assert [found.range for found in file.diagnostics()] == [file.range(len(file.text) - 5, len(file.text))]


def test_a_position_past_the_end_is_the_end(editor):
    file = editor.open("é😀\r\nb")
    span = types.Range(types.Position(0, 99), types.Position(99, 0))
    file.command("annotateSelection", range=span, name="w")
    assert file.text == "é😀\r\n[w}b{w]"
