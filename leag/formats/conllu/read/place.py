"""Makes a line of text for a sentence, and finds where its tokens stand in it.

A *token* is what is written: a word, or a multiword token with its words. The line is the sentence's `# text`
if the tokens spell that. Otherwise it is made of their forms and `SpaceAfter`.
"""

from dataclasses import dataclass

from leag.formats.conllu import names
from leag.formats.conllu.records import (
    BLANK,
    EMPTY,
    MULTIWORD,
    NO_SPACE,
    Row,
    Sentence,
    comment_value,
)
from leag.formats.shared.report import Report

_NO_IDS = range(0)
_RESERVED_KEYS = (names.COMMENT, names.TEXT_LINE, names.SPACE_AFTER)


@dataclass(slots=True)
class Token:
    row: Row
    text: str
    followers: tuple[Row, ...] = ()
    """The words of a multiword token, and the empty nodes before the next token."""
    start: int = 0
    is_joined: bool = False
    """Whether the next token follows with no space."""


@dataclass(slots=True)
class Line:
    sentence: Sentence
    text: str
    tokens: list[Token]
    first_nodes: list[Row]
    """The empty nodes before the first token."""
    comments: list[tuple[str, str]]
    """The comments as attributes, without a `# text` that only repeats the line."""
    text_index: int | None
    """Where among them that `# text` stood."""


def shown_form(row: Row) -> str:
    """An element cannot be empty, and a space at its edge would not be seen."""
    return row.form.strip() or BLANK


def has_no_space(row: Row) -> bool:
    return NO_SPACE in row.misc and NO_SPACE in row.misc.split("|")


def place(sentence: Sentence, report: Report) -> Line:
    first_nodes, tokens = _tokens(sentence.rows)
    if not tokens:
        raise report.refusal(sentence.rows[0].origin, "invalid-conllu", "the sentence has only empty nodes")
    comments = [_comment_pair(line) for line in sentence.comments]
    stated = [index for index, (key, _) in enumerate(comments) if key == names.TEXT]
    if len(stated) == 1:
        text = comments[stated[0]][1]
        if text == text.strip() and _find_tokens(tokens, text):
            del comments[stated[0]]
            return Line(sentence, text, tokens, first_nodes, comments, stated[0])
        message = "`# text` is not exactly what the words spell. It is kept as the attribute `text`"
        report.warn(sentence.origin, "conllu-rule", message)
    text = "".join([token.text if has_no_space(token.row) else token.text + " " for token in tokens]).strip()
    _find_tokens(tokens, text)
    return Line(sentence, text, tokens, first_nodes, comments, None)


def _comment_pair(line: str) -> tuple[str, str]:
    key, _, value = line.removeprefix("# ").partition(" = ")
    has_key = line.startswith("# ") and names.is_key(key) and "=" not in key and key not in _RESERVED_KEYS
    if has_key and (value or (key in names.OPENINGS and line == f"# {key}")):
        return key, value
    return names.COMMENT, comment_value(line)


def _tokens(rows: list[Row]) -> tuple[list[Row], list[Token]]:
    first_nodes: list[Row] = []
    tokens: list[Token] = []
    covered = _NO_IDS
    for row in rows:
        if row.kind == EMPTY:
            if tokens:
                tokens[-1].followers += (row,)
            else:
                first_nodes.append(row)
        elif row.kind == MULTIWORD:
            first, last = map(int, row.id.split("-"))
            covered = range(first, last + 1)
            tokens.append(Token(row, shown_form(row)))
        elif covered and int(row.id) in covered:
            tokens[-1].followers += (row,)
            tokens[-1].row.size += 1
        else:
            covered = _NO_IDS
            tokens.append(Token(row, shown_form(row)))
    return first_nodes, tokens


def _find_tokens(tokens: list[Token], text: str) -> bool:
    """Notes their places, and returns whether the text has nothing else but white space."""
    position = 0
    for token in tokens:
        if not text.startswith(token.text, position):
            return False
        token.start = position
        position += len(token.text)
        token.is_joined = True
        while position < len(text) and text[position].isspace():
            position += 1
            token.is_joined = False
    tokens[-1].is_joined = has_no_space(tokens[-1].row)
    return position == len(text)
