"""Parses one tag with the Lark grammar. Lark sees each *shape* once: tags that differ only in their
values, IDs and colours share a parse.

`[w in s, pos = NOUN}` and `[w in s, pos = VERB}` both have the shape `[w in s, pos =0}`. Its parse is kept
as a template, into which each tag's values are put. A tag that fits no template is given to Lark as it is.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

from leag.base.names import foreign_character, nfc
from leag.syntax.escapes import unquote
from leag.syntax.lexer import KEYWORDS, STRING, WORD
from leag.syntax.tags import Tag


@dataclass(frozen=True, slots=True)
class Mistake:
    """Why a stretch of source is not a tag, and the offset in it where that shows."""

    message: str
    offset: int = 0


@lru_cache(maxsize=256)
def _parse(source: str) -> Tag | Mistake:
    # Writing LeAG seldom gets here, and starts sooner without Lark.
    from leag.syntax.building import Refused, parse_with_lark

    try:
        return parse_with_lark(source)
    except Refused as refusal:
        return Mistake(*refusal.args)


# A value or an ID, with the `=` or the `>` of the arrow before it. The pattern starts with a set of
# characters, for which the search is far quicker than for a choice.
_VALUE = re.compile(rf"""[=>](?:(?<==)(?<!-=)|(?<=->)(?! ?")) ?({STRING}|{WORD})""")
# A colour that is simple enough to be swapped for a number without changing how the tag parses.
_COLOUR = re.compile(
    rf"#(?!(?:{'|'.join(map(re.escape, sorted(KEYWORDS)))})\b)([A-Za-z0-9_]+)(?=[ ,#\]}}>;])"
)


def _parse_in_any_colours(source: str) -> Tag | Mistake:
    """Parse a tag with a number in place of each colour, since a document may have thousands of those."""
    parts = [source] if '"' in source else _COLOUR.split(source)
    numbered = "".join(f"{piece}#{n}" for n, piece in enumerate(parts[:-1:2])) + parts[-1]
    tag = _parse(numbered)
    if len(parts) == 1 or isinstance(tag, Mistake):
        return tag
    colours = {str(n): colour for n, colour in enumerate(parts[1::2])}

    def restored(numbers: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(colours.pop(number, number) for number in numbers)

    own, contexts = restored(tag.colours), [c._replace(colours=restored(c.colours)) for c in tag.contexts]
    # A colour that was not swapped may be taken for a number, and a table's colours are not put back.
    if source.count("#") != len(parts) // 2 or colours:
        return _parse(source)
    return tag._replace(colours=own, contexts=tuple(contexts))


@lru_cache(maxsize=4096)
def _template(shape: tuple[str, ...]) -> tuple[Tag, tuple[str, ...]] | None:
    """The parse of a tag with a number in place of each value, if Lark takes those numbers as values."""
    numbered = (f"{piece}{'>' if piece.endswith('-') else '='}{n}" for n, piece in enumerate(shape[:-1]))
    tag = _parse_in_any_colours("".join(numbered) + shape[-1])
    if isinstance(tag, Mistake):
        return None
    ids = [found for found in (tag.first_id, tag.last_id) if found is not None]
    values = [*ids, *(value for _, value in (*tag.pairs, *tag.links))]
    if values != [str(n) for n in range(len(shape) - 1)] or tag.quoted or tag.columns:
        return None
    return tag, tuple(key for key, _ in tag.pairs)


def parse_tag(source: str) -> Tag | Mistake:
    """Parse a whole tag, or an insert's head up to its ";"."""
    # The values stand at the odd places, and the shape round them at the even ones.
    parts = _VALUE.split(source)
    template = _template(tuple(parts[::2]))
    if template is None:
        return _parse(source)
    (kind, name, suffix, colours, contexts, first_id, last_id, _, _, _, links, _), keys = template
    values = parts[1::2]
    if '"' in source or not source.isascii():
        try:
            values = [value if value.isalnum() else _checked(value) for value in values]
        except ValueError:
            return _parse(source)
    if first_id is not None:
        first_id = nfc(values.pop(0))
    if last_id is not None:
        last_id = nfc(values.pop(0))
    pairs = tuple(zip(keys, values))  # noqa: B905 - the template counted them, and a keyword costs time here
    if links:
        links = tuple((link[0], nfc(target)) for link, target in zip(links, values[len(keys) :], strict=True))
    fields = kind, name, suffix, colours, contexts, first_id, last_id, pairs, None, False, links, ()
    # This runs for each tag, and `tuple.__new__` takes half the time of the class's own constructor.
    return tuple.__new__(Tag, fields)


def _checked(value: str) -> str:
    """A value without its quotes. Raises ValueError for one whose mistake Lark has to explain."""
    if value[0] == '"':
        return unquote(value)
    if foreign_character(value):
        raise ValueError(value)
    return value
