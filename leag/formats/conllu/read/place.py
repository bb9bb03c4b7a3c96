"""Makes a line of text for a sentence, and finds where its tokens stand in it.

A *token* is what is written: a word, or a multiword token with its words. The line is the sentence's `# text`
if the tokens spell that. Otherwise it is made of their forms and `SpaceAfter`.
"""

import re
from dataclasses import dataclass

from leag.formats.conllu import names
from leag.formats.conllu.header import Header
from leag.formats.conllu.records import (
    BLANK,
    EMPTY,
    MULTIWORD,
    TEXT_START,
    USUAL_TEXT_START,
    Row,
    Sentence,
    comment_value,
)
from leag.formats.conllu.spacing import JOINED, NO_SPACE, ONE_SPACE, Spacing, spacing_between, stated_spacing
from leag.formats.shared.report import Report

_WIDE_GAP = re.compile(r"\s\s+|[^\S ]")
_NO_IDS = range(0)
_RESERVED_KEYS = (names.COMMENT, names.TEXT_LINE, names.SPACE_AFTER, names.BLANKS)


@dataclass(slots=True)
class Token:
    row: Row
    text: str
    followers: tuple[Row, ...] = ()
    """The words of a multiword token, and the empty nodes before the next token."""
    start: int = 0
    spacing: Spacing = ONE_SPACE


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
    """Where among them that `# text` stood. If it is spelt unusually, `text-line` stands there."""


def shown_form(row: Row) -> str:
    """An element cannot be empty, and a space at its edge would not be seen."""
    return row.form.strip() or BLANK


def has_no_space(row: Row) -> bool:
    return NO_SPACE in row.misc and NO_SPACE in row.misc.split("|")


def place(sentence: Sentence, header: Header, report: Report) -> Line:
    first_nodes, tokens = _tokens(sentence.rows)
    if not tokens:
        message = "the sentence has only empty nodes. If they belong further up, remove the blank line"
        raise report.refusal(sentence.rows[0].origin, "invalid-conllu", message)
    lines = sentence.comments
    stated = [(index, start[0]) for index, start in enumerate(map(TEXT_START.match, lines)) if start]
    if len(stated) == 1:
        [(index, start)] = stated
        text = lines[index].removeprefix(start).rstrip()
        if _find_tokens(tokens, text):
            blanks = lines[index].removeprefix(start + text)
            if blanks:
                report.warn(sentence.origin + index, "conllu-rule", "`# text` ends in white space")
            before = _comment_pairs(lines[:index])
            comments = before + _text_line_pairs(start, blanks) + _comment_pairs(lines[index + 1 :])
            return Line(sentence, text, tokens, first_nodes, comments, len(before))
    if stated and "FORM" in header.columns:
        fault = "is not what the words spell" if len(stated) == 1 else "is there twice"
        message = f"`# text` {fault}. It is kept as an attribute, and does not follow an edit"
        report.warn(sentence.origin + stated[-1][0], "conllu-rule", message)
    text = "".join([token.text if has_no_space(token.row) else token.text + " " for token in tokens]).strip()
    _find_tokens(tokens, text)
    return Line(sentence, text, tokens, first_nodes, _comment_pairs(lines), None)


def _text_line_pairs(start: str, blanks: str) -> list[tuple[str, str]]:
    """The attributes for what stands before and after the text in `# text`, where that is not as usual."""
    pairs = []
    if start != USUAL_TEXT_START:
        pairs.append((names.TEXT_LINE, start))
    elif blanks:
        pairs.append((names.TEXT_LINE, names.HERE))
    if blanks:
        pairs.append((names.BLANKS, blanks))
    return pairs


def _comment_pairs(lines: list[str]) -> list[tuple[str, str]]:
    """The blanks after a value are an attribute of their own, so that `Ana␣` is the same speaker as `Ana`."""
    pairs = []
    for line in lines:
        trimmed = line.rstrip(" \t")
        pair = _keyed_pair(trimmed)
        pairs.append(pair or (names.COMMENT, comment_value(line)))
        if pair and trimmed != line:
            pairs.append((names.BLANKS, line.removeprefix(trimmed)))
    return pairs


def _keyed_pair(line: str) -> tuple[str, str] | None:
    key, _, value = line.removeprefix("# ").partition(" = ")
    has_key = line.startswith("# ") and names.is_key(key) and "=" not in key and key not in _RESERVED_KEYS
    if has_key and (value or (key in names.OPENINGS and line == f"# {key}")):
        return key, value
    return None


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
    wide_gaps = {gap.start(): gap[0] for gap in _WIDE_GAP.finditer(text)}
    position = 0
    for token in tokens:
        if not text.startswith(token.text, position):
            return False
        token.start = position
        position += len(token.text)
        if position in wide_gaps:
            token.spacing = spacing_between(wide_gaps[position])
            position += len(wide_gaps[position])
        elif text.startswith(" ", position):
            token.spacing = ONE_SPACE
            position += 1
        else:
            token.spacing = JOINED
    tokens[-1].spacing = stated_spacing(tokens[-1].row.misc)
    return position == len(text)
