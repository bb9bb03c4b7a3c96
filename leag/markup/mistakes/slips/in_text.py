"""Guesses at a piece of text, or at a tag that cannot be read: a wrong sign in it, or at either end of it.

Prose has brackets too. So an opening or closing tag is guessed only where one of that name is lacking, and an
insert only where its father is known and more than its brackets speak for it.
"""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Edit
from leag.markup.mistakes.prose import USUAL_COMMENTS
from leag.markup.mistakes.slips.guess import Guess, shown
from leag.markup.mistakes.slips.pieces import Piece
from leag.markup.mistakes.slips.usage import Usage, context_for, name_or_colour
from leag.syntax.lexer import GAP, STRING, SUFFIX, WORD, Lexeme, LexemeKind, lexemes
from leag.syntax.parser import parse_tag
from leag.syntax.repair import repairs
from leag.syntax.tags import Kind, Markup, Tag, spell_tag

_NAME = rf"(?:{WORD}|{STRING})"
_LABEL = rf"(?:{_NAME}(?::{SUFFIX})*+|(?=#))(?:#{_NAME}?)*+"
_FIELD = rf"{_LABEL}(?:{GAP}=(?:{GAP}{_NAME})?)?(?:{GAP}->{GAP}{_NAME})?"
_INSIDE = re.compile(
    rf"(?:in\s+)?{_LABEL}(?:\s{GAP}(?:in|of|over)\s{GAP}(?:closing\s+)?{_LABEL})?(?:{GAP},{GAP}{_FIELD})*"
    rf"(?:{GAP};{GAP}ID{GAP}={GAP}{_NAME}{GAP}->{GAP}{_NAME})?"
)
"""Roughly what stands between the brackets of a tag. It finds a tag's end, and the parser then judges."""
_MARK_OF_INSERT = re.compile(r"(?i:\S:(?:att|linkto)\b|\A\W?(?:att\s|in\s[^,]*+,.*=))|\bID\b|->")
_MAY_BE_INSERT = re.compile(rf"{_MARK_OF_INSERT.pattern}|;|\b(?:in|of)\s")
_LIKE_IDS = re.compile(r";?\s*(?:(?i:id)\b|=|\S+\s*=[^=]*->)")
_FURTHER_FIELD = re.compile(rf"[\s,]*{WORD}\s*=")
_START_OF_WORD = re.compile(r'(?<![\w#"])[\w#"]')
_BRACKETS = (("[", "}"), ("{", "]"), ("[", ">"), ("<", "]"), ("[", "]"))
_FOR_FIRST = "[]{}<>("
_FOR_LAST = "[]{}<>)"
_LONGEST = 400
_MOST_WORDS = 5
_MOST_REPAIRS = 8


def guesses_in_text(usage: Usage, markup: Markup, piece: Piece) -> Iterator[Guess]:
    if usage.lacking or _MAY_BE_INSERT.search(piece.inside):
        yield from _Guesser(usage, piece, is_unreadable=False).guesses()
        yield from _comment_without_context(usage, markup, piece)


def guesses_at_unreadable(usage: Usage, start: int, end: int) -> Iterator[Guess]:
    """For a stretch that has the shape of a tag, and does not parse."""
    source = usage.source
    piece = Piece(source[start], source[start + 1 : end - 1], source[end - 1], start + 1)
    return _Guesser(usage, piece, is_unreadable=True).guesses()


class _Guesser:
    def __init__(self, usage: Usage, piece: Piece, *, is_unreadable: bool) -> None:
        self.usage = usage
        self.source = usage.source
        self.piece = piece
        self.is_unreadable = is_unreadable
        self.is_aside = piece.left + piece.right in ("[]", "{}")
        """Its brackets balance, so no part of it is an opening or closing tag by itself."""

    def guesses(self) -> Iterator[Guess]:
        piece = self.piece
        if piece.left and piece.right and len(piece.inside) < _LONGEST:
            yield from self.with_other_brackets()
        if piece.left in ("[", "{", "<"):
            yield from self.with_inside_mended()
            yield from self.with_last_sign()
        if not self.is_aside:
            yield from self.with_first_bracket()

    def guess(self, start: int, end: int, spelling: str, cost: float, cause: str) -> Iterator[Guess]:
        """The guess that `spelling` was meant from `start` to `end`, if there is enough to say for it."""
        tag = parse_tag(spelling) if _has_fitting_ends(spelling) else None
        written = self.source[start:end]
        if not isinstance(tag, Tag) or tag.kind is Kind.TABLE or spelling == written:
            return
        if tag.kind in (Kind.OPENING, Kind.CLOSING):
            is_whole = (start, end) == (self.piece.start - 1, self.piece.end + 1)
            is_lacking = (tag.kind, name_or_colour(tag)) in self.usage.lacking
            is_likely = (is_lacking and (is_whole or not self.is_aside)) or (self.is_unreadable and is_whole)
        else:
            is_likely = self.is_likely_insert(tag, start, end)
        if is_likely and self.usage.has_fathers(tag):
            cost += self.usage.oddness(tag) + self.cost_of_leftover(start, end, spelling)
            yield Guess((Edit(start, end, spelling),), cost, cause)

    def cost_of_leftover(self, start: int, end: int, spelling: str) -> float:
        """`[w s}` is hardly `[w}` and the text `s}`. What has a tag's brackets is most likely one tag."""
        is_part = start >= self.piece.start or (end <= self.piece.end and spelling[-1] != ";")
        return 2.0 if is_part and (self.piece.left, self.piece.right) in _BRACKETS else 0.0

    def is_likely_insert(self, tag: Tag, start: int, end: int) -> bool:
        written = self.source[start:end]
        if self.is_unreadable or _MARK_OF_INSERT.search(written):
            return True
        if not tag.contexts or (tag.kind is Kind.COMMENT and end > self.piece.end):
            return False
        return written.endswith(" ;") or _is_like_a_comment(self.usage, tag.name or "", start)

    def with_other_brackets(self) -> Iterator[Guess]:
        left, inside, right, start = self.piece
        # A bracket that faces away from the piece may well belong to an aside beside it.
        lone = self.usage.lone_brackets
        if (left in "]}>" and start - 1 not in lone) or (right in "[{<" and self.piece.end not in lone):
            return
        for first, last in _BRACKETS:
            cause = "the brackets of this tag are the wrong ones"
            cost = 1.2 if first != left and last != right else 0.7
            yield from self.guess(start - 1, self.piece.end + 1, first + inside + last, cost, cause)
        head, semicolon, _ = inside.partition(";")
        if semicolon and (left, right) == ("[", "}") and isinstance(parse_tag(f"[{head};"), Tag):
            edit = Edit(start - 1, self.piece.end + 1, f"[{inside}]")
            yield Guess((edit,), 1.5, "an insert ends with `]`")

    def with_inside_mended(self) -> Iterator[Guess]:
        start = self.piece.start - 1
        for written in self.possible_tags():
            result = parse_tag(written)
            if isinstance(result, Tag):
                continue
            # A head that leaves IDs to its body is less likely than the quote that has both.
            leaves_ids = written[-1] == ";" and _LIKE_IDS.match(self.piece.inside, len(written) - 1)
            for repair in repairs(written)[:_MOST_REPAIRS]:
                cost = repair.cost + 1 if leaves_ids else repair.cost
                yield from self.guess(start, start + len(written), repair.spelling, cost, result.message)

    def possible_tags(self) -> Iterator[str]:
        """The whole piece, and as much of it as may be the head of an insert."""
        left, inside, right, _ = self.piece
        head, semicolon, body = inside.partition(";")
        if right and self.may_be_one_tag(has_body=bool(semicolon) and not _LIKE_IDS.match(body)):
            yield left + inside + right
        if left == "[" and semicolon and len(head) < _LONGEST:
            yield f"[{head};"
            # The first semicolon may have been meant as a comma.
            field, second, _ = body.partition(";")
            if second and "=" in field:
                yield f"[{head};{field};"

    def may_be_one_tag(self, *, has_body: bool) -> bool:
        if self.is_unreadable:
            return True
        if self.piece.left + self.piece.right == "[]":
            return not has_body and bool(_MARK_OF_INSERT.search(self.piece.inside))
        return self.piece.left + self.piece.right in ("[}", "{]") and bool(self.usage.lacking)

    def with_last_sign(self) -> Iterator[Guess]:
        """The tag runs on into the text after it: `[w in s cat`, or `[w in scat`."""
        left, inside, _, start = self.piece
        match = _INSIDE.match(inside, 0, _LONGEST)
        if match is None:
            return
        for length, cost in self.ends(match[0]):
            end = start + length
            following = self.source[end : end + 1]
            is_replaced = bool(following) and following in _FOR_LAST and self.is_spare(end)
            for last in {"[": "}>]", "{": "]", "<": "]"}[left]:
                spelling = left + inside[:length] + last
                cause = f"this tag does not end with `{last}`"
                if is_replaced:
                    is_paired = following in "[{<" and end not in self.usage.lone_brackets
                    yield from self.guess(
                        start - 1, end + 1, spelling, cost + (1.2 if is_paired else 0.7), cause
                    )
                yield from self.guess(start - 1, end, spelling, cost + 1, cause)
            if left == "[":
                yield from self.with_semicolon(length, cost)

    def is_spare(self, offset: int) -> bool:
        """Whether the bracket at an offset is in this piece, and so belongs to no sound tag."""
        return offset < self.piece.end or (bool(self.piece.right) and not self.is_unreadable)

    def with_semicolon(self, length: int, cost: float) -> Iterator[Guess]:
        _, inside, _, start = self.piece
        rest = inside[length:]
        if rest[:1].isalnum() or rest.lstrip().startswith(";") or _FURTHER_FIELD.match(rest):
            return
        if ";" in rest:
            cost += 0.5
        stand_in = re.match(r"\s*[:,]|", rest)
        assert stand_in is not None
        end = start + length + stand_in.end()
        is_empty = not rest[stand_in.end() :].strip() and self.piece.right == "]"
        if is_empty and not _MARK_OF_INSERT.search(inside):
            return
        cause = "a `;` parts the head of an insert from its body"
        yield from self.guess(start - 1, end, f"[{inside[:length]} ;", cost + 1.1, cause)

    def ends(self, inside: str) -> Iterator[tuple[int, float]]:
        """Where a tag that starts with `inside` may end, each with its cost."""
        words = lexemes(inside)
        numbers = [number for number, word in enumerate(words) if word.is_name_or_value or word.text == "#"]
        for rank, number in enumerate(dict.fromkeys([*reversed(numbers[-_MOST_WORDS:]), *numbers[:1]])):
            word = words[number]
            key = words[number - 2].text if number > 1 and words[number - 1].text == "=" else None
            for length, cost in self.cuts(word, key):
                yield word.start + length, cost + rank * 0.6

    def cuts(self, word: Lexeme, key: str | None) -> Iterator[tuple[int, float]]:
        """How much of a word may belong to the tag. `key` is the attribute whose value it is."""
        text, usage = word.text, self.usage
        if key in (None, "ID"):
            yield len(text), 0.0
        else:
            yield len(text), 0.0 if word.kind is LexemeKind.STRING or (key, text) in usage.pairs else 0.25
        if word.kind is LexemeKind.STRING:
            return
        for length in range(min(len(text) - 1, 40), 0, -1):
            part = text[:length]
            if key not in (None, "ID"):
                is_known = (key, part) in usage.pairs
            else:
                is_known = any(
                    part in known for known in (usage.names, usage.colours, usage.cited_ids, usage.given_ids)
                )
            if is_known:
                yield length, 0.1
            elif key and _is_seam(text, length):
                yield length, 0.2 + length / 1000
            elif key and length == len(text) // 2:
                # A value that is cut in the wrong place is better than a field left in the text.
                yield length, 0.35

    def with_first_bracket(self) -> Iterator[Guess]:
        """The tag follows straight on the text before it: `a w in s}`, or `catw]`."""
        _, inside, right, start = self.piece
        if right in ("}", "]", ">") and (self.usage.lacking or _MARK_OF_INSERT.search(inside)):
            yield from self.before(self.piece.end)
        for semicolon in list(re.finditer(";", inside))[:_MOST_WORDS]:
            if not _LIKE_IDS.match(inside, semicolon.end()):
                yield from self.before(start + semicolon.start())

    def before(self, last: int) -> Iterator[Guess]:
        """Guesses at a tag whose last sign is at this offset."""
        source = self.source
        end = len(source[max(last - _LONGEST, 0) : last].rstrip()) + max(last - _LONGEST, 0)
        words = _START_OF_WORD.finditer(source, max(self.piece.start, last - _LONGEST), end)
        starts = [word.start() for word in words if _INSIDE.fullmatch(source, word.start(), end)]
        for rank, word_start in enumerate(starts[:_MOST_WORDS]):
            for start, cost in self.starts(word_start):
                is_replaced = self.follows_spare_bracket(start)
                for first in "[{<":
                    spelling = first + source[start : last + 1]
                    cause = f"this tag does not start with `{first}`"
                    if is_replaced:
                        yield from self.guess(start - 1, last + 1, spelling, cost + rank * 0.6 + 0.7, cause)
                    yield from self.guess(start, last + 1, spelling, cost + rank * 0.6 + 1, cause)

    def follows_spare_bracket(self, start: int) -> bool:
        """Whether an offset follows a bracket that is text, or that may end an insert by chance."""
        if start == self.piece.start and not self.piece.left:
            return start - 1 in self.usage.ends_of_bodies
        return self.source[start - 1] in _FOR_FIRST

    def starts(self, start: int) -> Iterator[tuple[int, float]]:
        """Where in the word at `start` a tag may start, each with its cost."""
        yield start, 0.0
        word = re.compile(rf"{WORD}?").match(self.source, start)
        assert word is not None
        text = word[0]
        if self.source.startswith(("#", '"'), word.end()) and text:
            yield word.end(), 0.1
        for length in range(max(len(text) - 40, 1), len(text)):
            part = text[length:]
            if part in self.usage.names or part in self.usage.named_as_fathers or part in ("in", "Att"):
                yield start + length, 0.1
            elif part.casefold() in USUAL_COMMENTS or _is_seam(text, length):
                yield start + length, -0.1


def _has_fitting_ends(spelling: str) -> bool:
    """Most pairs of signs are not worth giving to the parser, which is slow to refuse."""
    ends = spelling[0] + spelling[-1]
    if spelling.startswith("#", 1):
        return ends in ("[>", "<]")
    return ends in ("[}", "{]", "[;") or (ends == "[]" and "ID" in spelling)


def _is_seam(word: str, offset: int) -> bool:
    """Whether two words have run together here, as in `phraseThe`, `NOUNcat`, `12men` and `end.Note`."""
    before, after = word[offset - 1], word[offset]
    if before.isupper() and after.islower():
        return offset > 1 and word[offset - 2].isupper()
    if before.isupper() and after.isupper():
        return word[offset + 1 : offset + 2].islower()
    return (
        (after.isupper() and not before.isupper())
        or (before.isdigit() and after.isalpha())
        or "." in (before, after)
    )


def _is_like_a_comment(usage: Usage, name: str, start: int) -> bool:
    """An aside is set off by a blank. A comment clings to what it is about, or has a comment's name."""
    clings = usage.source[start] == "[" and start > 0 and not usage.source[start - 1].isspace()
    return (clings and not usage.is_imported) or name in usage.names or name.casefold() in USUAL_COMMENTS


def _comment_without_context(usage: Usage, markup: Markup, piece: Piece) -> Iterator[Guess]:
    """`[note ; faded]`. But `[note; faded]`, `[1 ; 2]` and `a [b ; c]` are prose."""
    match = re.match(rf"({WORD}) ;", piece.inside)
    if piece.left != "[" or match is None or usage.is_imported or not match[1][0].isalpha():
        return
    start = piece.start - 1
    follows_text = usage.source[start - 1 : start] not in "}"
    if match[1].casefold() in USUAL_COMMENTS or (follows_text and _is_like_a_comment(usage, match[1], start)):
        contexts = context_for(usage.innermost(markup, start))
        tag = Tag(Kind.COMMENT, match[1], "" if contexts else ":Att", contexts=contexts)
        edit = Edit(start, piece.start + match.end(), spell_tag(tag, has_body=True))
        yield Guess((edit,), 2.0, f"{shown(match[1])} needs `:Att` or a context to be a comment")
