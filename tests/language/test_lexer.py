"""The lexer against Lark, which reads the same grammar, on random tags and on every prefix of them."""

import random
import re
import subprocess
import sys
from contextlib import suppress

import pytest
from lark import Lark, UnexpectedInput

from leag.base.names import spell
from leag.ide.words import Role, words_of
from leag.syntax.lexer import KEYWORDS, LexemeKind, grammar_text, lexemes
from leag.syntax.parser import parse_tag
from leag.syntax.tags import ColumnKind, Tag

LARK = Lark(grammar_text("leag.lark"), parser="lalr")
WORDS = ["w", "s", "2", "-5", "a-b", "x.y@z", "Größe", "नमस्ते", "東京", "inn", "IDs", "Atta"]
STRINGS = ['"in"', '"a b"', '"a|b"', '"} ]"', '"->"', r'"say \"no\""', r'"\\"', '"two\nlines"']
GAPS = ["", "", " ", " ", "  ", "\t", "\n ", "\\\n  ", "\u00a0"]
# N is a name, C a colour, F a father, K a key, V a value, I an ID and L the name of a link.
SHAPES = [
    "[ N }",
    "[ N # C in F , F # C , ID = I , K = V , L -> I }",
    "[ N : Att in # C , K = V , K = V }",
    "{ N # C # C in F , ID = I ]",
    "[ # C over F >",
    "< # C ]",
    "[ Att of closing F # C ;",
    "[ N : Att in F ;",
    "[ N : LinkTo in F , ID = I -> I ]",
    "[ N : LinkTo , ID = -> I ]",
    "[ N ; ID = I -> I ]",
    "[ in F , ID = I ]",
    "[ | N # C in F | ID | K | ... | L -> | K | N in F }",
    "[ | N | K | }",
]
LETTERS = {
    Role.NAME: "N",
    Role.COLOUR: "C",
    Role.CONTEXT_COLOUR: "C",
    Role.CONTEXT: "F",
    Role.KEY: "K",
    Role.VALUE: "V",
    Role.ID: "I",
    Role.LINK: "L",
}


def random_tags(shape, count=15):
    """Each with the tokens that it was made of."""
    chance = random.Random(shape)
    for _ in range(count):
        tokens = [chance.choice(WORDS + STRINGS) if part in "NCFKVIL" else part for part in shape.split()]
        tag = tokens[0]
        for token in tokens[1:]:
            would_join = tag[-1] not in '[{<#:,;=|>"' and token[0] not in '}]>#:,;=|"' and token != "->"
            tag += (chance.choice(GAPS) or (" " if would_join else "")) + token
        yield tag, tokens


def taken_by_lark(source):
    """The tokens that the parser takes, up to the end or to the first that it refuses."""
    taken = []
    parser = LARK.parse_interactive(source)
    with suppress(UnexpectedInput):
        for token in parser.lexer_thread.lex(parser.parser_state):
            parser.feed_token(token)
            taken.append((str(token), token.start_pos, token.end_pos))
    return taken


def found_by_lexer(source):
    return [(lexeme.text, lexeme.start, lexeme.end) for lexeme in lexemes(source)]


@pytest.mark.parametrize("shape", SHAPES)
def test_the_lexer_and_the_parser_find_the_same_tokens(shape):
    for tag, tokens in random_tags(shape):
        assert [lexeme.text for lexeme in lexemes(tag)] == tokens
        assert found_by_lexer(tag) == taken_by_lark(tag)


@pytest.mark.parametrize("shape", SHAPES)
def test_they_agree_on_every_prefix_but_for_the_token_that_is_cut(shape):
    for tag, _ in random_tags(shape, count=6):
        whole = found_by_lexer(tag)
        for length in range(len(tag)):
            found, taken = found_by_lexer(tag[:length]), taken_by_lark(tag[:length])
            # The first half of an arrow joins a word that it touches, so that word is not settled.
            settled = [token for token in whole if token[2] <= length and tag[token[2] : length] != "-"]
            assert found[: len(settled)] == taken[: len(settled)] == settled
            # The lexer gives the rest as one lexeme, and half an escape or arrow as another.
            rest = [text for text, _, _ in found[len(settled) :]]
            typed = tag[settled[-1][2] if settled else 0 : length]
            assert "".join(rest) == typed.replace("\\\n", "").lstrip()
            assert len(rest) <= 1 or rest[1:] in (["\\"], ["-"])


@pytest.mark.parametrize("shape", SHAPES)
def test_each_word_has_the_role_and_the_meaning_that_the_parser_gives_it(shape):
    for written, _ in random_tags(shape):
        words, tag = words_of(written), parse_tag(written)
        assert [LETTERS.get(word.role, word.written) for word in words] == shape.split()
        assert isinstance(tag, Tag)
        keys = [column.name for column in tag.columns if column.kind is ColumnKind.ATTRIBUTE]
        ids = [tag.first_id, tag.last_id, *(tag.quoted or ()), *(target for _, target in tag.links)]
        assert [w.meaning for w in words if w.role is Role.KEY] == keys + [key for key, _ in tag.pairs]
        assert [w.meaning for w in words if w.role is Role.VALUE] == [value for _, value in tag.pairs]
        assert [w.meaning for w in words if w.role is Role.ID] == [name for name in ids if name is not None]


def test_what_the_grammar_refuses_is_a_lexeme_too():
    found = [(one.kind.name, one.text) for one in lexemes('[w \\ a/b|c "not ye')]
    assert found == [
        ("SIGN", "["),
        ("WORD", "w"),
        ("STRAY", "\\"),
        ("UNQUOTED", "a/b|c"),
        ("OPEN_STRING", '"not ye'),
    ]


def test_the_lexer_knows_each_keyword_and_sign_that_lark_does():
    literals = {terminal.pattern.value for terminal in LARK.terminals if terminal.pattern.type == "str"}
    signs = {literal for literal in literals if lexemes(f"[| {literal}")[-1].kind is LexemeKind.SIGN}
    assert signs | KEYWORDS == literals
    assert not signs & KEYWORDS


def test_a_name_is_spelt_as_one_token_whatever_it_holds():
    for name in (f"a{chr(code)}b" for code in range(0x400)):
        [lexeme] = lexemes(spell(name))
        assert lexeme.kind in (LexemeKind.WORD, LexemeKind.STRING)


def test_a_schema_spells_its_names_as_a_document_does():
    in_leag, in_seag = (
        re.findall(r"(?m)^WORD:.*", grammar_text(name)) for name in ("leag.lark", "seag.lark")
    )
    assert in_leag == in_seag != []


def test_lexing_builds_no_parser():
    program = (
        "import lark; lark.Lark.__init__ = None\n"
        "from leag.ide.words import words_of; print(len(words_of('[w in s')))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "4\n"
