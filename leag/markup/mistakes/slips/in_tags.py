"""Guesses at tags that parse, but as something else than was meant."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise
from operator import attrgetter

from leag.base.diagnostics import Edit
from leag.markup.bindings import retag
from leag.markup.mistakes.slips.guess import Guess, shown
from leag.markup.mistakes.slips.usage import Usage, case_of, labels_of, name_or_colour
from leag.syntax.lexer import KEYWORDS, WORD, lexemes
from leag.syntax.repair import repairs
from leag.syntax.tags import Kind, Markup, Tag, Token, spell_tag

_MORE_OF_HEAD = re.compile(rf"\s*{WORD}\s*=[^;\[\]{{}}\n]*;")
_REST_OF_TAG = re.compile(r"[^;\[\]{}\n]*\}")
_ONLY_FIELDS = re.compile(rf"\s*{WORD}\s*=[^;\[\]\n]*\]")
_IDS_OF_QUOTE = re.compile(r"\s*;?\s*(?:(?i:id)\b|(?:\w+\s*)?=(?=.*>))[^\[\]\n]{1,80}\]")
_WHOLE_IDS = re.compile(rf"\s*ID\s*=\s*{WORD}\s*->\s*{WORD}(?!\s*[;,])")
KEYS_LIKE_ID = KEYWORDS | {"id", "Id", "iD"}

_without_attributes = attrgetter("name", "colours", "contexts", "first_id", "last_id", "quoted", "links")


def misread_inserts(usage: Usage, markup: Markup) -> Iterator[Guess]:
    """Inserts whose heads end too soon, or that are comments for a wrong keyword. They need draw no error."""
    for token in [token for token in markup.tokens if token.body]:
        # What leag writes has a blank after the `;`, whatever the body starts with.
        if usage.source.startswith(";", token.end):
            cause = "the second `;` is read as the start of the body"
            yield Guess((Edit(token.end, token.end + 1, ""),), 1.0, cause, title="remove the semicolon")
        if usage.is_imported:
            continue
        if token.tag.kind is Kind.COMMENT:
            yield from _misread_comment(usage, token)
        elif token.tag.kind is Kind.LINK and (more := _ONLY_FIELDS.match(usage.source, token.end)):
            yield from _as_one_tag(usage, token, more, Kind.LINK)


def _misread_comment(usage: Usage, comment: Token) -> Iterator[Guess]:
    source = usage.source
    if more := _IDS_OF_QUOTE.match(source, comment.end):
        yield from _as_one_tag(usage, comment, more, Kind.QUOTE)
    elif more := _MORE_OF_HEAD.match(source, comment.end):
        yield from _as_one_tag(usage, comment, more, Kind.COMMENT)
    elif (Kind.OPENING, comment.tag.name) in usage.lacking and (
        more := _REST_OF_TAG.match(source, comment.end)
    ):
        yield from _as_one_tag(usage, comment, more, Kind.OPENING)
    if ids := _WHOLE_IDS.match(source, comment.end):
        cause = "a quote ends after its two IDs, and without its `]` they are the text of a comment"
        yield Guess((Edit(ids.end(), ids.end(), "]"),), 1.0, cause, title="add `]`")
    if _is_meant_as_attributes(comment):
        edit = retag(comment, Tag(Kind.ATTRIBUTES, None, contexts=comment.tag.contexts))
        yield Guess((edit,), 1.0, "with `in`, this is a comment and gives no attributes")


def _as_one_tag(usage: Usage, head: Token, more: re.Match[str], kind: Kind) -> Iterator[Guess]:
    """`more` is the start of an insert's body, which may be the rest of a tag of this kind."""
    cause = f"after the `;`, {shown(more[0][:-1])} is read as the text of an insert"
    for repair in repairs(usage.source[head.start : more.end()]):
        if repair.tag.kind is kind:
            edit = Edit(head.start, more.end(), repair.spelling)
            yield Guess((edit,), repair.cost + usage.oddness(repair.tag), cause)


def _is_meant_as_attributes(comment: Token) -> bool:
    """`[Att in s ; [n}1{n]]`, or `[s:Att in s ; [n}1{n]]`."""
    tag, body = comment.tag, comment.body
    assert body is not None
    if len(tag.contexts) != 1 or not body.tokens or body.tokens[0].before or body.tail or tag.pairs:
        return False
    return tag.name == "Att" or (bool(tag.suffix) and tag.name == tag.contexts[0].name and not tag.colours)


def behind_errors(usage: Usage) -> Iterator[Guess]:
    """Guesses that only an error somewhere gives a reason for."""
    errors = {found.start: found.code for found in usage.reading.diagnostics if found.severity == "error"}
    faulty = [token for token in usage.written if token.start in errors]
    for token in faulty:
        if errors[token.start] == "invalid-attributes":
            yield from _comment_with_of(token)
        else:
            yield from _keyword_twice(usage, token)
    if "unknown-id" in errors.values():
        yield from _id_as_attribute(usage)
    yield from _other_case(usage, faulty)
    yield from _turned_round(usage)
    yield from _points(usage)


def _keyword_twice(usage: Usage, token: Token) -> Iterator[Guess]:
    """`[a in in #g}` parses, with a father `in#g`."""
    contexts = token.tag.contexts
    if contexts and contexts[0].name == "in" and "in" not in usage.names:
        edit = retag(token, token.tag._replace(contexts=(contexts[0]._replace(name=None), *contexts[1:])))
        yield Guess((edit,), 1.0, "the second `in` is read as a name", "unknown-context")


def _comment_with_of(token: Token) -> Iterator[Guess]:
    if token.body and (token.body.tail or any(inner.before for inner in token.body.tokens[:1])):
        edit = retag(token, token.tag._replace(kind=Kind.COMMENT))
        yield Guess((edit,), 1.0, "`of` gives attributes, and a comment takes `in`", "invalid-attributes")


def _id_as_attribute(usage: Usage) -> Iterator[Guess]:
    """`id = 3`, where a link ends at `3` and nothing has that ID."""
    missing = usage.cited_ids - usage.given_ids
    for token in usage.written:
        tag = token.tag
        pair = next((pair for pair in tag.pairs if pair[1] in missing and pair[0] in KEYS_LIKE_ID), None)
        if pair and tag.first_id is None:
            missing.discard(pair[1])
            others = tuple(other for other in tag.pairs if other != pair)
            cause = (
                f"nothing has the ID {shown(pair[1])}, since {shown(pair[0])} is an attribute like any other"
            )
            yield Guess(
                (retag(token, tag._replace(first_id=pair[1], pairs=others)),), 1.0, cause, "unknown-id"
            )


def _words(tag: Tag) -> list[str]:
    """The names, colours and IDs in a tag, which other tags have to spell alike."""
    labels = [word for label in labels_of(tag) for word in (label.name, *label.colours)]
    ids = [tag.first_id, tag.last_id, *(tag.quoted or ()), *(target for _, target in tag.links)]
    return [word for word in (*labels, *ids) if word]


def _in_several_cases(tokens: list[Token]) -> set[str]:
    """The words that these tags spell in more than one way. Most tags differ only in their attributes."""
    distinct = {_without_attributes(token.tag): token.tag for token in tokens}
    words = {word for tag in distinct.values() for word in _words(tag)}
    return {word for word, count in Counter(word.casefold() for word in words).items() if count > 1}


def _other_case(usage: Usage, faulty: list[Token]) -> Iterator[Guess]:
    """A word that stands once, and that the faulty tags or their partners have in another case."""
    wanted = {word.casefold() for token in faulty for word in _words(token.tag)}
    wanted &= _in_several_cases(usage.written)
    if not wanted:
        return
    spellings: dict[str, Counter[str]] = {}
    places: dict[str, Token] = {}
    for token in usage.written:
        for word in _words(token.tag):
            if word.casefold() in wanted:
                spellings.setdefault(word.casefold(), Counter())[word] += 1
                places[word] = token
    for counts in (counts for counts in spellings.values() if len(counts) == 2):
        rank = _ranking(usage, counts)
        slip, meant = sorted(counts, key=rank)
        if rank(slip) < rank(meant) and not rank(slip)[0]:
            yield from _respelt(usage, places[slip], slip, meant)


def _ranking(usage: Usage, counts: Counter[str]) -> Callable[[str], tuple[bool, int]]:
    """A spelling is likelier if it stands several times, and else if more names have its case."""
    elsewhere = usage.reading.elsewhere

    def rank(word: str) -> tuple[bool, int]:
        is_repeated = counts[word] > 1 or word in elsewhere.mentions or word in elsewhere.ids
        alike = usage.cases[case_of(word)]
        return is_repeated, alike - 1 if usage.names.issuperset(counts) else 0

    return rank


def _respelt(usage: Usage, token: Token, slip: str, meant: str) -> Iterator[Guess]:
    written = usage.source[token.start : token.end]
    for word in lexemes(written):
        if word.text == slip:
            edit = Edit(token.start, token.end, written[: word.start] + meant + written[word.end :])
            cause = f"{shown(slip)} is {shown(meant)} elsewhere, and the case of a letter counts"
            yield Guess((edit,), 1.0, cause, "mismatched-tags")
            return


def _turned_round(usage: Usage) -> Iterator[Guess]:
    """`[l}one[l}` and `{l]one{l]`. With a blank on the text's side, two tags are rather missing."""
    if not usage.unpaired:
        return
    has_long_closings = any(tag.kind is Kind.CLOSING and tag.contexts for tag in usage.tags)
    waiting: dict[tuple[Kind, str], list[Token]] = {}
    for token in sorted(usage.written, key=lambda token: token.start):
        tag = token.tag
        earlier = waiting.setdefault((tag.kind, name_or_colour(tag)), [])
        if earlier and tag.kind is Kind.OPENING and _may_close(usage, token, earlier[-1], has_long_closings):
            earlier.pop()
            yield _turned(token, Kind.CLOSING, "this opens another element, where one is still to be closed")
        elif (
            earlier and tag.kind is Kind.CLOSING and token in usage.unpaired and _may_open(usage, earlier[-1])
        ):
            yield _turned(earlier.pop(), Kind.OPENING, "this closes an element, where one is to be opened")
        elif token in usage.unpaired and not tag.broken:
            earlier.append(token)


def _may_close(usage: Usage, token: Token, opening: Token, has_long_closings: bool) -> bool:
    tag = token.tag
    if tag.pairs or tag.links or tag.broken or token.before[-1:].isspace():
        return False
    if tag.contexts:
        return has_long_closings and tag.contexts == opening.tag.contexts
    return usage.bindings[opening].colours.issuperset(tag.colours)


def _may_open(usage: Usage, token: Token) -> bool:
    return not usage.source[token.end : token.end + 1].isspace()


def _turned(token: Token, kind: Kind, cause: str) -> Guess:
    return Guess((retag(token, token.tag._replace(kind=kind)),), 1.2, cause)


def _points(usage: Usage) -> Iterator[Guess]:
    """`[pb in l}{l]` has no closing tag and no room for any text, so it marks a point."""
    for token, following in pairwise(usage.reading.markup.tokens):
        tag = token.tag
        if token not in usage.unpaired or tag.kind is not Kind.OPENING or tag.broken or tag.name is None:
            continue
        fathers = [context.name for context in tag.contexts]
        if following.tag.kind is Kind.CLOSING and not following.before and following.tag.name in fathers:
            spelling = spell_tag(tag._replace(kind=Kind.COMMENT, suffix=":Att"), has_body=True) + " ]"
            cause = f"{shown(tag.name)} has no text and no closing tag. What has no width is a comment"
            yield Guess((Edit(token.start, token.end, spelling),), 1.5, cause, "empty-element")
