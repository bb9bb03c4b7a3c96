"""The TextMate grammars, Vim's syntax files and the Emacs modes, held to the same expectations."""

import re
import unicodedata
from pathlib import Path

import pytest
from edited_tables import TableWriter
from random_documents import random_document

import leag
from leag.base.diagnostics import Source
from leag.syntax.scanner import scan

# The letter that stands for each TextMate scope, Vim group and Emacs face. A space is plain text.
LETTERS = {
    " ": "",
    "-": "meta.tag|punctuation.(def.*|separator)|keyword.operator|.eag(Tag|Bracket|Operator)|leag-bracket"
    "|leagRow|leagFirstBar",
    "N": "entity.name.tag|leagName|seagRule|leag-name",
    "F": "entity.name.type.*|leagContext|seagName|leag-context",
    "C": "variable.other.constant.colour|leagColour|leag-colour",
    "K": "keyword.control|keyword.other.id|storage.modifier|.eag(Keyword|Suffix|Id|Mark)|leag-keyword",
    "A": "entity.other.attribute-name|leagKey|leag-key",
    "V": "string.(other|quoted|regexp).*|.eag(Value|Pattern|Cell)|leag-value",
    "W": "variable.other.form|leagForm|leag-form",
    "B": "string.unquoted.body|leag(Body|Balanced)|leag-body",
    "E": "constant.character.escape|punctuation.separator.continuation|leagEscape|leag-escape",
    "/": "comment.*|seagComment|font-lock-comment-face",
}

# Each line of source has its letters under it. A "?" stands for any.
PICTURES = {
    "element.leag": r"""
        a [Exp in AC, ID = 1, kind = "x ] y"}word{Exp in AC, ID = 2] b
          -NNN KK FF- KK - V- AAAA - VVVVVVV-    -NNN KK FF- KK - V-
        """,
    "graft.leag": r"""
        [#Red over Extract>[AC in #Red}a{AC#Red]<#Red over Extract] [#B>b<#B]
        -CCCC KKKK FFFFFFF--NN KK CCCC- -NNCCCC--CCCC KKKK FFFFFFF- -CC- -CC-
        """,
    "fathers.leag": r"""
        [B in A, C#G}[x in B#G#}a{x]{B]
        -N KK F- FCC--N KK FCCC- -N--N-
        """,
    "names.leag": r"""
        ["Speaker 1" in Größe}😀{"Speaker 1"] [語#k, of = in}a{語] [over in of}
        -NNNNNNNNNNN KK FFFFF- -NNNNNNNNNNN- -NCC- AA - VV- -N- -NNNN KK FF-
        """,
    "attributes.leag": r"""
        [Att of AC#Red ; [year}1967{year]]a [AC:Att of AC ; x]b
        -KKK KK FFCCCC - -NNNN-BBBB-NNNN--  -NNKKKK KK FF - B-
        """,
    "comment.leag": r"""
        [Note in closing w ; so [sic] \] [Quote ; ID = 1-> 2] it is] text]
        -NNNN KK KKKKKKK F - BB BBBBB EE -NNNNN - KK - V-- V- BB BB-
        """,
    "link.leag": r"""
        [L:LinkTo in AC, ID = -> 2]a[in AC:Att#Red, ID = 2]b[L:LinkTo, ID=1->2 ; why]c
        -NKKKKKKK KK FF- KK - -- V- -KK FFKKKKCCCC- KK - V- -NKKKKKKK- KK-V--V - BBB-
        """,
    "escapes.leag": r"""
        \[not a tag\} \u{A0} \\[w}C:\data\tx{w] \
        EE         EE EEEEEE EE-N-          -N- E
        """,
    "lines.leag": r"""
        a [Speaker, start = 0,
          -NNNNNNN- AAAAA - V-
           gloss = "big dog"}b{Speaker in Text,
           AAAAA - VVVVVVVVV- -NNNNNNN KK FFFF-
           ID = 2] c [Note:Att
           KK - V-   -NNNNKKKK
           in Text ; one
           KK FFFF - BBB
        two] d
        BBB-
        """,
    "lines-that-start-like-prose.leag": r"""
        a [Speaker,
          ?????????
           start = 0}b [Exp
           AAAAA - V-  ????
           in AC}c{Exp
           KK FF- ????
           in AC] d [in AC#Red,
           KK FF-   -KK FFCCCC-
           ID = 2] e
           KK - V-
        """,
    "shorthand-link.leag": r"""
        [w in s, ID = a, subject -> owl, pos = N}x{w]
        -N KK F- KK - V- NNNNNNN -- VVV- AAA - V- -N-
        """,
    "table.leag": r"""
        [s}Owls [x] hunt.\
        -N-              E
          [| w#a in s | ID | "p s" | ... | head -> | m in w | IDs }
          -- NCC KK F - KK - AAAAA - KKK - NNNN -- - N KK F - AAA -
           | Owls | 1 | "a|b" | k = "c|d", l = e | 5" | x"
           - WWWW - V - VVVVV - V V VVVVVV V V V - VV - VV
           | [x] | [w} | {w] \[ | \
           - WWW - VVV - VVV VV - V
           |     || *PL
           -     -- VVV
           | *"a|b" | V
           - KWWWWW - V
        [|chunk}
        --NNNNN-
        |; so|x
        -K WW-V
          {s] | text
          -N-
        | text [w}again{w]
               -N-     -N-
        """,
    "table-in-a-body.leag": r"""
        [Note:Att ; a b\
        -NNNNKKKK - B BE
          [| w | pos }
          -- N - AAA -
           | a | ]
           - W - V
          c] d
          B-
        """,
    "rules.seag": r"""
        root = tiled (AC | Note:Att)*, text // it's "all"
        KKKK ? KKKKK ?FF ? FFFFKKKK??? KKKK // //// /////
        Att of "a // b" = context & texts? & text:Att
        KKK KK NN NN NN ? FFFFFFF ? FFFFF? ? FFFFKKKK
        year:Att = /[0-9']\/{4}/ | 'http://x' | 'it\'s'
        NNNNKKKK ? VVVVVVVVVVVVV ? VVVVVVVVVV ? VVVVVVV
        roots:LinkTo -> Größe
        NNNNNKKKKKKK ?? FFFFF
          | a-b
          ? FFF
        type of lg = tx@<speaker> | of
        NNNN KK NN ? FFFKKKKKKKKK ? FF
        ge@<speaker> of mb@<speaker>:Att = 'a'
        NNNKKKKKKKKK KK NNNKKKKKKKKKKKKK ? VVV
        """,
}

PROSE = [
    "[sic] […] [1; 2] [in press] {breath} <unk> a < b > c",
    "[Exp in AC] [Smith, 1990; Jones, 1991] [see p. 3; in short, no] [#1] <#2> {a; b}",
    'a lone [ and a 5" nail ] and } then {',
    "[a remark that\nruns on] and {a noise\nthat does}",
    "[in\npress] and [Smith,\n1990] and [born in\nParis]",
    "[never closed\n\nso not a tag}",
    "a | b\n| c | d",
    "C:\\data and \\tx",
    "[" + 'a = "b", ' * 40 + "and no end <",
]

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").rglob("*.leag"))
DOCUMENTS = {
    **{f"example-{path.name}": path.read_text("utf-8") for path in EXAMPLES},
    **{f"random-{seed}.leag": leag.dumps(random_document(seed)) for seed in range(12)},
    **{f"tables-{seed}.leag": TableWriter(seed).document(3) for seed in range(6)},
}
HALF_TYPED = "[w in s, gloss = \n\nplain [w in s, pos = N\n[x}text{x]"


def rows(picture):
    lines = [line[8:] for line in picture.split("\n")[1:-1]]
    return lines[0::2], lines[1::2]


def letter(style):
    bare = re.sub(r"\.[ls]eag$", "", style)
    return next(letter for letter, styles in LETTERS.items() if re.fullmatch(styles, bare))


@pytest.fixture(scope="module", params=["textmate", "vim", "neovim", "emacs"])
def highlighted(request, drive, tmp_path_factory):
    """The letters of each file, line by line. One run of the editor serves all tests."""
    files = {
        **{name: "\n".join(rows(picture)[0]) for name, picture in PICTURES.items()},
        **{f"prose-{number}.leag": text for number, text in enumerate(PROSE)},
        **DOCUMENTS,
        "half-typed.leag": HALF_TYPED,
    }
    folder = tmp_path_factory.mktemp("highlighting")
    for name, text in files.items():
        (folder / name).write_bytes(text.removesuffix("\n").encode() + b"\n")
    styles = drive(request.param, folder, list(files))
    letters = {
        style: letter(style) for style in {style for file in styles for line in file for style in line}
    }
    return {
        name: ["".join(map(letters.get, line)) for line in file]
        for name, file in zip(files, styles, strict=True)
    }


def has_a_cell(character):
    """Vim gives a combining mark the style of what it stands on, and a space shows no style."""
    return not character.isspace() and not unicodedata.category(character).startswith("M")


def compared(source, letters, expected):
    marks = zip(source, letters, expected.ljust(len(source)), strict=True)
    return "".join(
        got if has_a_cell(character) and wanted != "?" else " " for character, got, wanted in marks
    )


def test_each_part_has_its_style(highlighted):
    for name, picture in PICTURES.items():
        for source, expected, letters in zip(*rows(picture), highlighted[name], strict=True):
            wanted = compared(source, expected.ljust(len(source)), expected)
            assert compared(source, letters, expected) == wanted, source


def test_prose_is_left_alone(highlighted):
    for number, text in enumerate(PROSE):
        assert scan(Source("prose.leag", text))[0].tokens == []
        assert "".join(highlighted[f"prose-{number}.leag"]).strip() == "", text


def test_a_half_typed_tag_spoils_nothing_after_it(highlighted):
    _, _, second, third = highlighted["half-typed.leag"]
    assert second.startswith("      ")
    assert third == "-N-    -N-"


def scanned(text):
    """For each character, "T" in a tag, "B" in the text of a body, or a space."""
    marks = [" "] * len(text)

    def mark(markup):
        for token in markup.tokens:
            marks[token.start : token.outer_end] = "T" * (token.outer_end - token.start)
            if body := token.body:
                marks[body.start : body.end] = "B" * (body.end - body.start)
                mark(body)

    mark(scan(Source("document.leag", text))[0])
    return marks


def test_tags_are_where_the_scanner_finds_them(highlighted):
    for name, text in DOCUMENTS.items():
        marks, start = scanned(text), 0
        for line, letters in zip(text.removesuffix("\n").split("\n"), highlighted[name], strict=True):
            expected = "".join("?" if got == "E" else marks[start + n] for n, got in enumerate(letters))
            found = re.sub("[^ B]", "T", letters)
            assert compared(line, found, expected) == compared(line, expected, expected), (name, line)
            start += len(line) + 1
