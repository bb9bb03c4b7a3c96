"""Has Lark parse a tag, makes a `Tag` of what it matched, and refuses parts that do not belong together."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput

from leag.base.names import foreign_character, nfc
from leag.syntax.escapes import unquote
from leag.syntax.explain import explain, needs_quotes
from leag.syntax.lexer import grammar_text
from leag.syntax.tags import Column, ColumnKind, Context, Kind, Tag


class Refused(Exception):
    """The grammar does not take the tag, or its parts do not belong together."""


@dataclass(frozen=True, slots=True)
class _Ids:
    first: str | None
    last: str | None


@dataclass(frozen=True, slots=True)
class _Link:
    name: str
    target: str


class ToTag(Transformer[Token, Tag]):
    """One method for each rule of the grammar."""

    def value(self, parts: list[Token]) -> str:
        word = parts[0]
        if word.type == "STRING":
            try:
                return unquote(word)
            except ValueError as error:
                raise Refused(str(error), word.start_pos) from None
        if character := foreign_character(word):
            raise Refused(needs_quotes(character), (word.start_pos or 0) + word.index(character))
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
            raise Refused("a graft needs a colour after its `#`")
        return Context(None, "", (parts[0],))

    def one_id(self, parts: list[str]) -> _Ids:
        return _Ids(nfc(parts[0]), None)

    def two_ids(self, parts: list[Any]) -> _Ids:
        return _Ids(None if parts[0] is None else nfc(parts[0]), nfc(parts[1]))

    def attribute(self, parts: list[str]) -> tuple[str, str]:
        return parts[0], parts[1]

    def link(self, parts: list[str]) -> _Link:
        return _Link(parts[0], nfc(parts[1]))

    def substance(self, parts: list[Any]) -> Tag:
        label, *fields = parts
        ids = [field for field in fields if isinstance(field, _Ids)] or [_Ids(None, None)]
        if len(ids) > 1:
            raise Refused("a tag has one `ID` field at most")
        contexts = tuple(field for field in fields if isinstance(field, Context))
        pairs = tuple(field for field in fields if type(field) is tuple)
        links = tuple((field.name, field.target) for field in fields if isinstance(field, _Link))
        tag = Tag(Kind.OPENING, label.name, label.suffix, label.colours, contexts)
        return tag._replace(first_id=ids[0].first, last_id=ids[0].last, pairs=pairs, links=links)

    def opening(self, parts: list[Tag]) -> Tag:
        tag = _with_own_colour(_element_tag(parts[0]))
        return _without_closing(tag)

    def closing(self, parts: list[Tag]) -> Tag:
        if parts[0].pairs:
            raise Refused("attributes go in the opening tag, not in the closing one")
        _without_links(parts[0])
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
            raise Refused("only `Att` or a name with `:Att` is followed by `of`")
        return Tag(Kind.ATTRIBUTES, parts[0], parts[1], contexts=(parts[2],))

    def insert_head(self, parts: list[Tag]) -> Tag:
        tag = _with_own_colour(_without_links(parts[0]))
        if tag.suffix == ":LinkTo":
            return self.bare_link(parts)
        if tag.suffix not in ("", ":Att"):
            raise Refused("a name takes one suffix here, `:Att` or `:LinkTo`")
        if not tag.suffix and not tag.contexts:
            raise Refused("a comment needs `:Att` after its name, or a context")
        return tag._replace(kind=Kind.COMMENT)

    def bare_link(self, parts: list[Tag]) -> Tag:
        tag = _with_own_colour(_without_links(parts[0]))
        if tag.suffix != ":LinkTo":
            raise Refused("an opening tag ends with `}`, and a comment has a `;` before its body")
        if tag.last_id is None:
            raise Refused("a link says where it ends, as in `ID = -> 2`")
        if len(tag.contexts) > 1:
            raise Refused("a link starts from one element, so it has one context")
        return tag._replace(kind=Kind.LINK)

    def quote(self, parts: list[Any]) -> Tag:
        tag = _with_own_colour(_without_links(parts[0]))
        if tag.suffix not in ("", ":Att") or tag.pairs:
            raise Refused("a quote has a name, a context and IDs, and nothing else")
        return tag._replace(kind=Kind.QUOTE, quoted=(nfc(parts[1]), nfc(parts[2])))

    def void(self, parts: list[Any]) -> Tag:
        return Tag(Kind.VOID, None, contexts=(parts[0],), first_id=nfc(parts[1]))

    def named_column(self, parts: list[Any]) -> Column:
        label, context = parts
        if label.suffix:
            raise Refused("a column's name takes no suffix: a cell that starts with `;` is a comment")
        if context and context.closing:
            raise Refused("only an insert can belong to a `closing` element")
        _with_own_colour(Tag(Kind.OPENING, label.name, colours=label.colours))
        return Column(
            ColumnKind.ELEMENT if context else ColumnKind.ATTRIBUTE, label.name, label.colours, context
        )

    def link_column(self, parts: list[str]) -> Column:
        return Column(ColumnKind.LINK, parts[0])

    def id_column(self, parts: list[Any]) -> Column:
        return Column(ColumnKind.ID)

    def more_column(self, parts: list[Any]) -> Column:
        return Column(ColumnKind.MORE)

    def table_head(self, parts: list[Column]) -> Tag:
        first, *later = parts
        if first.kind not in (ColumnKind.ELEMENT, ColumnKind.ATTRIBUTE):
            raise Refused("the first column names the elements of the rows, as in `[| w in s | ID }`")
        for column in later:
            if column.kind is ColumnKind.ATTRIBUTE and column.colours:
                raise Refused(
                    f"an attribute has no colour. If `{column.name}` is a child, `in` names its father"
                )
        return Tag(Kind.TABLE, None, columns=(first._replace(kind=ColumnKind.ELEMENT), *later))


def _without_links(tag: Tag) -> Tag:
    if tag.links:
        raise Refused("a link such as `subject -> owl` goes in an element's opening tag")
    return tag


def _element_tag(tag: Tag) -> Tag:
    if tag.suffix not in ("", ":Att"):
        raise Refused("a link is an insert, which ends with `]`: `[name:LinkTo in context, ID = -> 2]`")
    if tag.last_id is not None:
        raise Refused("an opening or closing tag names one node, so its ID has no `->`")
    return tag


def _with_own_colour(tag: Tag) -> Tag:
    if len(tag.colours) > 1 or tag.colours == ("",):
        raise Refused("a name takes one colour here, as in `AC#Red`; further fathers follow `in`")
    return tag


def _without_closing(tag: Tag) -> Tag:
    if any(context.closing for context in tag.contexts):
        raise Refused("only an insert can belong to a `closing` element")
    return tag


@cache
def _lark() -> Lark:
    return Lark(grammar_text("leag.lark"), parser="lalr", transformer=ToTag())


def parse_with_lark(source: str) -> Tag:
    """Raises Refused if the source is no tag."""
    try:
        tag: Any = _lark().parse(source)
    except UnexpectedInput as error:
        raise Refused(*explain(source, error)) from None
    assert isinstance(tag, Tag)
    return tag
