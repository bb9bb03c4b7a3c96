"""Headless Neovim and Emacs, with the files of editors/ and the real server."""

import re

import pytest

import leag

# Before each place of interest stands text that is longer in UTF-8 and UTF-16 than in characters.
LEAD = "😀 cafe\u0301 東京"
DIAGNOSED = {
    "unclosed.Leag": (f"first line\n{LEAD} [Größe}}big dog", "[Größe}"),
    "schema.leag": (f"[s}}{LEAD} [x in s}}dog{{x]{{s]", "[x in s}"),
    "broken.seag": ("root = Größe\nGröße = '😀' | | 'b'", "|"),
}
EDITED = {
    "selection.leag": (
        f"[s}}{LEAD} big 😀 cafe\u0301 barks{{s]",
        "annotate",
        "big 😀 cafe\u0301",
        True,
        ["NP"],
    ),
    "word.leag": (f"[s}}[w in s}}{LEAD}{{w] Größe zählt{{s]", "annotate", "öße", False, ["w"]),
    "remove.leag": (f"[s}}{LEAD} [w in s}}dog{{w]{{s]", "remove", "og", False, []),
    "link.leag": (f"{LEAD} [a}}dog{{a] [b}}cat{{b] [c}}it{{c]", "link", "it", False, ["dog", "refers"]),
    "tab.leag": (
        f"{LEAD} Größe\\\n[| w | pos | note }}\n| {LEAD} | X",
        "type",
        "X",
        False,
        ["TAB", "a", "TAB", "Größe", "TAB", "TAB", "b", "S-TAB", "N"],
    ),
    "no-table.leag": ("| a | b", "type", "b", False, ["TAB", "c"]),
}


@pytest.fixture(scope="module", params=["neovim", "emacs"])
def outcome(request, drive, tmp_path_factory):
    """For each file, the text under its diagnostics, or its text after the edit."""
    folder = tmp_path_factory.mktemp("session") / "field notes é"
    folder.mkdir()
    (folder / "schema.seag").write_text("root = s\ns = w*\n")
    for name, (text, *_) in (DIAGNOSED | EDITED).items():
        (folder / name).write_bytes(text.encode() + b"\n")
    job = [{"file": name, "action": "diagnose"} for name in DIAGNOSED] + [
        {"file": name, "action": action, "at": at, "select": select, "answers": answers}
        for name, (_, action, at, select, answers) in EDITED.items()
    ]
    return drive(f"{request.param} session", folder, job)


def test_a_diagnostic_is_on_the_right_text(outcome):
    assert {name: outcome[name] for name in DIAGNOSED} == {
        name: [marked] for name, (_, marked) in DIAGNOSED.items()
    }


def test_a_selection_is_annotated_with_a_new_name(outcome):
    assert outcome["selection.leag"] == f"[s}}{LEAD} [NP in s}}big 😀 cafe\u0301{{NP] barks{{s]"


def test_without_a_selection_the_word_is_annotated(outcome):
    assert outcome["word.leag"] == f"[s}}[w in s}}{LEAD}{{w] [w in s}}Größe{{w] zählt{{s]"


def test_an_annotation_is_removed(outcome):
    assert outcome["remove.leag"] == f"[s}}{LEAD} dog{{s]"


def test_a_link_is_made(outcome):
    text = outcome["link.leag"]
    assert leag.loads(text).text == f"{LEAD} dog cat it"
    assert text.index("[in a, ID = ") < text.index("[b}") < text.index("[refers:LinkTo in c, ID = -> ")


def test_tab_goes_from_cell_to_cell_and_aligns_the_table(outcome):
    assert outcome["tab.leag"].split("\n")[1:] == [
        "[| w            | pos | note }",
        f" | {LEAD} | X   | a",
        " | Größe        | N    | b",
    ]


def test_outside_a_table_tab_is_an_ordinary_key(outcome):
    assert re.fullmatch(r"\| a \| ?\tcb", outcome["no-table.leag"])
