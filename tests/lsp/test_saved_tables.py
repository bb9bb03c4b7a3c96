"""A file with tables gets the same answers however it was saved, and keeps its way of saving when edited."""

import re
import unicodedata

import pytest
from lsprotocol import types

TEXT = """\
[s}Zoé voit [place#ne in s}Nîmes{place#ne] hier\\
  [| w in s | ID | pos   | head -> | m in w }
   | Zoé    |    | PROPN | v
   | voit   | v  | VERB  |         | voi
   |        |    |       |         | t
  {s]
[s}Noé dort{s]
Zoé rit\\
[| w   | pos }
 | Zoé | PROPN
"""
SAVINGS = {
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "BOM and CRLF": lambda text: "\ufeff" + text.replace("\n", "\r\n"),
    "tabs": lambda text: re.sub(r"(?m)^  | +(?=\|)", "\t", text),
    "no last newline": lambda text: text.removesuffix("\n"),
    "NFD": lambda text: unicodedata.normalize("NFD", text),
    "astral": lambda text: text.replace("é", "𐐨"),
}
OPTIONS = types.FormattingOptions(2, True)


def marking(text, marked):
    """The text with marks where `marked` has them."""
    bare = re.sub("[‸«»]", "", marked)
    assert text.count(bare) == 1, bare
    return text.replace(bare, marked)


def plain(text, saving):
    """What the text would be if it had been saved in the usual way."""
    text = re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff")).replace("𐐨", "é")
    text = re.sub(r"[ \t]+", " ", text) if saving == "tabs" else text
    return unicodedata.normalize("NFC", text).removesuffix("\n")


def after(command, **fields):
    def run(file):
        file.command(command, position=file.cursor, range=file.selection, target=file.selection.end, **fields)
        assert file.codes() == []
        return [file.text]

    return run


def tab(file):
    return [file.after_tab(file.command("nextCell", position=file.cursor))]


def completions(file):
    return [
        file.edited([item.text_edit, *(item.additional_text_edits or ())])
        for item in file.ask("completion").items
    ]


def quick_fixes(file):
    return [file.edited(file.editor.changes(action.edit)[file.uri]) for action in file.actions("quickfix")]


def renamed(file):
    return [file.edited(file.editor.changes(file.ask("rename", new_name="new"))[file.uri])]


def highlights(file):
    return [file.marked(one.range for one in file.ask("documentHighlight"))]


def tokens(file):
    data, spans, line, column = file.ask("semanticTokens/full").data, [], 0, 0
    for at in range(0, len(data), 5):
        lines, columns, width = data[at : at + 3]
        line, column = line + lines, columns if lines else column + columns
        spans.append(types.Range(types.Position(line, column), types.Position(line, column + width)))
    return [file.marked(spans)]


def dimmed(file):
    found = file.command("tagRanges")
    spans = [types.Range(types.Position(**one["start"]), types.Position(**one["end"])) for one in found]
    return [file.at(span).strip() for span in spans]


REQUESTS = [
    (marking(TEXT, "| Zoé    |    | PR‸OPN"), tab),
    (marking(TEXT, "| Zoé | PR‸OPN"), tab),
    (marking(TEXT, "«hier»"), after("annotateSelection", name="w")),
    (marking(TEXT, "«rit»"), after("annotateSelection", name="w")),
    (marking(TEXT, "«Noé»"), after("annotateSelection", name="w")),
    (marking(TEXT, "«Zoé» rit"), after("annotateOccurrences", name="name")),
    ("‸" + TEXT, after("annotateUnits", unit="words", name="token")),
    (marking(TEXT, "}N‸oé"), after("startTable", name="w")),
    (marking(TEXT, "| Z‸oé    |"), after("removeAnnotation")),
    (marking(TEXT, "| Z‸oé | PROPN"), after("removeAnnotation")),
    (marking(marking(TEXT, "| v‸oit "), "| Z‸oé    |"), after("linkTo", name="subject")),
    (TEXT.replace("| v\n", "| ‸\n"), completions),
    (TEXT + " | ‸\n", completions),
    (TEXT.replace("| Zoé | PROPN", "| Zoé | ‸"), completions),
    (TEXT.replace("}Zoé voit", "}Zoéa‸ voit").replace("Zoéa", "Chloé"), quick_fixes),
    (TEXT.replace("| Zoé | PROPN", "| Zaé‸ | PROPN"), quick_fixes),
    (marking(TEXT, "| v‸  |"), renamed),
    (marking(TEXT, "| Z‸oé    |"), highlights),
    (TEXT.replace("| PROPN | v", "| PROPN  |v"), lambda f: [f.edited(f.ask("formatting", options=OPTIONS))]),
    (TEXT, tokens),
    (TEXT, dimmed),
]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8"])
@pytest.mark.parametrize("saving", SAVINGS)
def test_tables_get_the_same_answers(editors, encoding, saving):
    editor = editors(encoding=encoding)
    for number, (marked, ask) in enumerate(REQUESTS):
        answers = []
        for text in (marked, SAVINGS[saving](marked)):
            file = editor.open(text)
            answers.append(ask(file))
            file.close()
        usual, found = answers
        assert usual, number
        assert [plain(one, saving) for one in found] == [plain(one, saving) for one in usual], number
        if "CR" in saving:
            assert {kind for one in found for kind in re.findall(r"\r\n?|\n", one)} <= {
                "\r\n" if "CRLF" in saving else "\r"
            }, number
        if "BOM" in saving and ask is not dimmed:
            assert all(one.startswith("\ufeff") for one in found), number
    assert editor.messages == [one for one in editor.messages if one.startswith("Annotated")]
