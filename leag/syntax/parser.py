"""Parses one tag with the Lark grammar. Lark sees each *shape* once: tags that differ only in their
values, IDs and colours share a parse."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput

from leag.names import foreign_character, nfc
from leag.syntax.escapes import unquote
from leag.syntax.explain import explain, needs_quotes
from leag.syntax.tags import Context, Kind, Tag


@dataclass(frozen=True, slots=True)
class Mistake:
    """Why a stretch of source is not a tag, and the offset in it where that shows."""

    message: str
    offset: int = 0


class _Refused(Exception):
    """The grammar took the tag, but its parts do not belong together."""


@dataclass(frozen=True, slots=True)
class _Ids:
    first: str | None
    last: str | None


class _ToTag(Transformer[Token, Tag]):
    """One method for each rule of the grammar."""

    def value(self, parts: list[Token]) -> str:
        word = parts[0]
        if word.type == "STRING":
            try:
                return unquote(word)
            except ValueError as error:
                raise _Refused(str(error), word.start_pos) from None
        if character := foreign_character(word):
            raise _Refused(needs_quotes(character), (word.start_pos or 0) + word.index(character))
        return str(word)

    def name(self, parts: list[Token]) -> str:
        return nfc(self.value(parts))

    def suffixes(self, parts: list[Token]) -> str:
        return "".join(f":{part}" for part in parts)

    def colour(self, parts: list[str | None]) -> str:
        return parts[0] or ""

    def colours(self, parts: list[str]) -> tuple[str, ...]:
        return tuple(parts)

    def label(self, parts: list[Any]) -> Context:
        return Context(parts[0], parts[1] or "", parts[2] or ())

    def element_context(self, parts: list[Context]) -> Context:
        return parts[0]

    def closing_context(self, parts: list[Any]) -> Context:
        label: Context = parts[1]
        return label._replace(closing=True)

    def graft_context(self, parts: list[str]) -> Context:
        if not parts[0]:
            raise _Refused("a graft needs a colour after its `#`")
        return Context(None, "", (parts[0],))

    def one_id(self, parts: list[str]) -> _Ids:
        return _Ids(nfc(parts[0]), None)

    def two_ids(self, parts: list[Any]) -> _Ids:
        return _Ids(None if parts[0] is None else nfc(parts[0]), nfc(parts[1]))

    def attribute(self, parts: list[str]) -> tuple[str, str]:
        return parts[0], parts[1]

    def substance(self, parts: list[Any]) -> Tag:
        label, *fields = parts
        ids = [field for field in fields if isinstance(field, _Ids)] or [_Ids(None, None)]
        if len(ids) > 1:
            raise _Refused("a tag has one `ID` field at most")
        contexts = tuple(field for field in fields if isinstance(field, Context))
        pairs = tuple(field for field in fields if type(field) is tuple)
        return Tag(
            Kind.OPENING, label.name, label.suffix, label.colours, contexts, ids[0].first, ids[0].last, pairs
        )

    def opening(self, parts: list[Tag]) -> Tag:
        tag = _with_own_colour(_element_tag(parts[0]))
        return _without_closing(tag)

    def closing(self, parts: list[Tag]) -> Tag:
        if parts[0].pairs:
            raise _Refused("attributes go in the opening tag, not in the closing one")
        return _without_closing(_element_tag(parts[0]))._replace(kind=Kind.CLOSING)

    def graft(self, parts: list[Any]) -> Tag:
        colours = self.graft_context(parts).colours
        return _without_closing(Tag(Kind.OPENING, None, "", colours, tuple(parts[1:])))

    def graft_opening(self, parts: list[Tag]) -> Tag:
        return parts[0]

    def graft_closing(self, parts: list[Tag]) -> Tag:
        return parts[0]._replace(kind=Kind.CLOSING)

    def attribute_head(self, parts: list[Any]) -> Tag:
        if len(parts) == 2:
            return Tag(Kind.ATTRIBUTES, None, contexts=(parts[1],))
        if not parts[1].endswith(":Att"):
            raise _Refused("only `Att` or a name with `:Att` is followed by `of`")
        return Tag(Kind.ATTRIBUTES, parts[0], parts[1], contexts=(parts[2],))

    def insert_head(self, parts: list[Tag]) -> Tag:
        tag = _with_own_colour(parts[0])
        if tag.suffix == ":LinkTo":
            return self.bare_link(parts)
        if tag.suffix not in ("", ":Att"):
            raise _Refused("a name takes one suffix here, `:Att` or `:LinkTo`")
        if not tag.suffix and not tag.contexts:
            raise _Refused("a comment needs `:Att` after its name, or a context")
        return tag._replace(kind=Kind.COMMENT)

    def bare_link(self, parts: list[Tag]) -> Tag:
        tag = _with_own_colour(parts[0])
        if tag.suffix != ":LinkTo":
            raise _Refused("an opening tag ends with `}`, and a comment has a `;` before its body")
        if tag.last_id is None:
            raise _Refused("a link says where it ends, as in `ID = -> 2`")
        if len(tag.contexts) > 1:
            raise _Refused("a link starts from one element, so it has one context")
        return tag._replace(kind=Kind.LINK)

    def quote(self, parts: list[Any]) -> Tag:
        tag = _with_own_colour(parts[0])
        if tag.suffix not in ("", ":Att") or tag.pairs:
            raise _Refused("a quote has a name, a context and IDs, and nothing else")
        return tag._replace(kind=Kind.QUOTE, quoted=(nfc(parts[1]), nfc(parts[2])))

    def void(self, parts: list[Any]) -> Tag:
        return Tag(Kind.VOID, None, contexts=(parts[0],), first_id=nfc(parts[1]))


def _element_tag(tag: Tag) -> Tag:
    if tag.suffix not in ("", ":Att"):
        raise _Refused("a link is an insert, which ends with `]`: `[name:LinkTo in context, ID = -> 2]`")
    if tag.last_id is not None:
        raise _Refused("an opening or closing tag names one node, so its ID has no `->`")
    return tag


def _with_own_colour(tag: Tag) -> Tag:
    if len(tag.colours) > 1 or tag.colours == ("",):
        raise _Refused("a name takes one colour here, as in `AC#Red`; further fathers follow `in`")
    return tag


def _without_closing(tag: Tag) -> Tag:
    if any(context.closing for context in tag.contexts):
        raise _Refused("only an insert can belong to a `closing` element")
    return tag


@cache
def _lark() -> Lark:
    package = Path(__file__).parent.parent
    # The wheel holds the grammar inside the package; a checkout has it beside the package.
    folder = package / "grammar" if (package / "grammar").is_dir() else package.parent / "grammar"
    return Lark((folder / "leag.lark").read_text("utf-8"), parser="lalr", transformer=_ToTag())


@lru_cache(maxsize=256)
def _parse(source: str) -> Tag | Mistake:
    try:
        tag: Any = _lark().parse(source)
    except _Refused as refusal:
        return Mistake(*refusal.args)
    except UnexpectedInput as error:
        return Mistake(*explain(source, error))
    assert isinstance(tag, Tag)
    return tag


_VALUE = re.compile(r'(?:= ?|(?<=->) ?(?=\w))("[^"\\]*"|[\w.@]+(?:-[\w.@]+)*)')


_COLOUR = re.compile(r"#(?!(?:in|of|over|ID)\b)([A-Za-z0-9_]+)(?=[ ,#\]}>;])")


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
    if source.count("#") != len(parts) // 2 or colours:
        return _parse(source)
    return tag._replace(colours=own, contexts=tuple(contexts))


@lru_cache(maxsize=4096)
def _template(shape: tuple[str, ...]) -> tuple[Tag, tuple[str, ...]] | None:
    """The parse of a tag with a number in place of each value, if Lark takes those numbers as values."""
    numbered = (f"{piece}{'' if piece.endswith('->') else '='}{n}" for n, piece in enumerate(shape[:-1]))
    tag = _parse_in_any_colours("".join(numbered) + shape[-1])
    if isinstance(tag, Mistake):
        return None
    ids = [found for found in (tag.first_id, tag.last_id) if found is not None]
    if [*ids, *(value for _, value in tag.pairs)] != [str(n) for n in range(len(shape) - 1)] or tag.quoted:
        return None
    return tag, tuple(key for key, _ in tag.pairs)


def parse_tag(source: str) -> Tag | Mistake:
    """Parse a whole tag, or an insert's head up to its ";"."""
    parts = _VALUE.split(source)
    template = _template(tuple(parts[::2]))
    if template is None:
        return _parse(source)
    (kind, name, suffix, colours, contexts, first_id, last_id, _, _, _), keys = template
    values = [value[1:-1] if value[0] == '"' else value for value in parts[1::2]]
    if first_id is not None:
        first_id = nfc(values.pop(0))
    if last_id is not None:
        last_id = nfc(values.pop(0))
    return Tag(
        kind, name, suffix, colours, contexts, first_id, last_id, tuple(zip(keys, values, strict=True))
    )
