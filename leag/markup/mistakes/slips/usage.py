"""The names, colours, attributes and IDs that a document uses, by which guesses at a tag are ranked.

`[l poem}` is `[l in poem}` if there is a `poem`, and `[Speaker 1}` is `["Speaker 1"}` since there is no `1`.
Only whether something is used counts, and never how often, so that an abridged source gives the same answers.
"""

from bisect import bisect_right
from collections import Counter
from functools import cached_property

from leag.base.diagnostics import has_errors
from leag.markup.bindings import Binding, Reading
from leag.model.attributes import pairs_of
from leag.model.document import headers_of
from leag.syntax.tags import ColumnKind, Context, Kind, Markup, Tag, Token, markups

_UNKNOWN_FATHER = 3.0
_UNKNOWN_WORD = 0.5
_UNKNOWN_KEY = 0.1


class Usage:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.source = reading.source.text
        self.has_errors = has_errors(reading.diagnostics)
        self.lone_brackets: set[int] = set()
        """The offsets of the brackets that balance nothing, in the bodies that have been looked at."""
        self._nesting: dict[Markup, tuple[list[int], list[Binding | None]]] = {}

    @cached_property
    def is_imported(self) -> bool:
        return bool(headers_of(self.reading.document))

    @cached_property
    def written(self) -> list[Token]:
        return [token for markup in markups(self.reading.markup) for token in markup.tokens]

    @cached_property
    def tags(self) -> set[Tag]:
        """Those that tables stand for too."""
        return {token.tag for token in self.written} | {b.opening.tag for b in self.reading.bindings}

    @cached_property
    def bindings(self) -> dict[Token, Binding]:
        return {token: b for b in self.reading.bindings for token in (b.opening, b.closing) if token}

    @cached_property
    def ends_of_bodies(self) -> set[int]:
        """The offsets of the brackets that end inserts."""
        bodies = (token.body for token in self.written if token.body)
        return {body.end for body in bodies if body.end < body.outer_end}

    @cached_property
    def unclosed_bodies(self) -> dict[int, bool]:
        """By the start of each body that no `]` ends, whether all the `[` in it are balanced."""
        errors = (found for found in self.reading.diagnostics if found.code == "unclosed-insert")
        return {found.end: found.fix is not None for found in errors}

    @cached_property
    def names(self) -> set[str]:
        columns = (column for tag in self.tags for column in tag.columns if column.kind is ColumnKind.ELEMENT)
        return {tag.name for tag in self.tags if tag.name} | {column.name for column in columns}

    @cached_property
    def cases(self) -> Counter[tuple[bool, bool]]:
        """How many names are in each `case_of`."""
        return Counter(map(case_of, self.names))

    @cached_property
    def named_as_fathers(self) -> set[str]:
        return {context.name for tag in self.tags for context in tag.contexts if context.name}

    @cached_property
    def colours(self) -> set[str]:
        return {colour for tag in self.tags for label in labels_of(tag) for colour in label.colours}

    @cached_property
    def keys(self) -> set[str]:
        return {key for tag in self.tags for key, _ in tag.pairs}

    @cached_property
    def pairs(self) -> set[tuple[str, str]]:
        own = {
            pair for binding in self.reading.bindings if binding.member for pair in pairs_of(binding.holder)
        }
        return own.union(*self.reading.elsewhere.pairs)

    @cached_property
    def given_ids(self) -> set[str | None]:
        ends = {tag.last_id for tag in self.tags if tag.kind is not Kind.LINK}
        return {tag.first_id for tag in self.tags}.union(ends, self.reading.elsewhere.ids) - {None}

    @cached_property
    def cited_ids(self) -> set[str | None]:
        targets = {tag.last_id for tag in self.tags if tag.kind is Kind.LINK}
        return targets.union(*(tag.quoted or () for tag in self.tags), self.reading.elsewhere.ids)

    @cached_property
    def unpaired(self) -> set[Token]:
        """The opening and closing tags that have no partner, or that cannot be read."""
        if not self.has_errors:
            return set()
        elements = (token for token in self.written if token.tag.kind in (Kind.OPENING, Kind.CLOSING))
        return {
            token
            for token in elements
            if token.tag.broken or token not in self.bindings or self.bindings[token].closing is None
        }

    @cached_property
    def lacking(self) -> set[tuple[Kind, str]]:
        """The kind and the `name_or_colour` of the partner that each of those lacks."""
        other = {Kind.OPENING: Kind.CLOSING, Kind.CLOSING: Kind.OPENING}
        return {(other[token.tag.kind], name_or_colour(token.tag)) for token in self.unpaired}

    def has_fathers(self, tag: Tag) -> bool:
        """Whether the document has something of each name and colour that a tag's contexts give."""
        return all(
            (context.name is None or context.name in self.names)
            and self.colours.issuperset(filter(None, context.colours))
            for context in tag.contexts
        )

    def oddness(self, tag: Tag) -> float:
        """What a guess costs for having words that the document has nowhere else."""
        targets = [target for _, target in tag.links]
        if tag.kind is Kind.LINK and tag.last_id is not None:
            targets.append(tag.last_id)
        if not self.has_fathers(tag) or not self.given_ids.issuperset(targets):
            return _UNKNOWN_FATHER
        new_keys = [key for key, _ in tag.pairs if key not in self.keys]
        return (
            _UNKNOWN_KEY * len(new_keys)
            + _UNKNOWN_WORD * len(self._new_words(tag))
            + self._oddness_of_head(tag)
        )

    def _new_words(self, tag: Tag) -> list[str]:
        words = [colour for colour in tag.colours if colour and colour not in self.colours]
        if tag.name and tag.name not in self.names and tag.name not in self.named_as_fathers:
            words.append(tag.name)
        if tag.first_id is not None and tag.first_id not in self.cited_ids:
            words.append(tag.first_id)
        return words

    def _oddness_of_head(self, tag: Tag) -> float:
        """A father that nothing is called is odd, and so is an attribute with the name of an element."""
        cost, own = 0.0, {column.name for column in tag.columns}
        for number, column in enumerate(tag.columns):
            father = column.context.name if column.context else None
            if father and father not in self.names and father not in own:
                cost += _UNKNOWN_FATHER
            elif number and not column.context and column.name in self.names:
                cost += _UNKNOWN_KEY
        return cost

    def innermost(self, markup: Markup, offset: int) -> Binding | None:
        """The element of this body that opened last, of those that are open at an offset in the source."""
        if markup not in self._nesting:
            self._nesting[markup] = self._sweep(markup)
        offsets, elements = self._nesting[markup]
        return elements[bisect_right(offsets, offset) - 1]

    def _sweep(self, markup: Markup) -> tuple[list[int], list[Binding | None]]:
        offsets = [0]
        elements: list[Binding | None] = [None]
        around: dict[Binding, None] = {}
        for token in markup.tokens:
            binding = self.bindings.get(token)
            if binding is None or binding.name is None or binding.closing is None:
                continue
            if token is binding.opening:
                around[binding] = None
            else:
                around.pop(binding, None)
            offsets.append(token.end)
            elements.append(next(reversed(around), None))
        return offsets, elements


def labels_of(tag: Tag) -> list[Context]:
    """A tag's own name with its colours, and its contexts."""
    return [Context(tag.name, tag.suffix, tag.colours), *tag.contexts]


def case_of(word: str) -> tuple[bool, bool]:
    """Tells `line`, `Line` and `LINE` apart."""
    return word[:1].isupper(), word.isupper()


def name_or_colour(tag: Tag) -> str:
    return tag.name or "#" + "".join(tag.colours)


def context_for(father: Binding | None) -> tuple[Context, ...]:
    return (Context(father.name, "", father.written_colours),) if father else ()
