"""Names, colours and IDs, and the places that have them."""

from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

from leag.base.names import nfc
from leag.ide.index import Index, is_root, tokens_in
from leag.ide.words import Role, Word, cell_words, symbol_cells, words_at, words_of
from leag.markup.bindings import Binding
from leag.schema.language.labels import ATT, LINK, Label
from leag.syntax.tags import ColumnKind, Kind, Token

Span: TypeAlias = tuple[int, int]


class Symbol(NamedTuple):
    """An element, an attribute and a link may have one name; the suffix of its label tells them apart."""

    kind: Literal["name", "colour", "ID"]
    label: Label


def symbol_of(index: Index, token: Token, word: Word) -> Symbol | None:
    if word.role in (Role.COLOUR, Role.CONTEXT_COLOUR):
        return Symbol("colour", Label(word.meaning))
    if word.role is Role.ID:
        return Symbol("ID", Label(word.meaning))
    if word.role is Role.KEY:
        return Symbol("name", Label(word.meaning, ATT))
    if word.role is Role.LINK:
        return Symbol("name", Label(word.meaning, LINK))
    if word.role not in (Role.NAME, Role.CONTEXT):
        return None
    binding = index.bindings.get(token) if word.role is Role.NAME else index.father_named(token, word)
    # The head and the body of an attribute insert bear the name of what they describe.
    while binding and binding.opening.tag.kind is Kind.ATTRIBUTES:
        binding = next(iter(index.bindings[binding.opening].fathers), None)
    guess = ATT if index.inserts_round(token.start) else ""
    return Symbol("name", Label(word.meaning, index.label(binding).suffix if binding else guess))


def symbol_at(index: Index, offset: int) -> tuple[Symbol, Span] | None:
    found = index.word_at(offset)
    symbol = found and symbol_of(index, *found)
    if found is None or symbol is None or (symbol.kind == "name" and offset in index.header):
        return None
    return symbol, (found.word.start, found.word.end)


def may_have(text: str, symbol: Symbol) -> bool:
    """False only if a source or a tag cannot have the symbol. In quotes, a name may have escapes."""
    return symbol.label.name in nfc(text) or ('"' in text and "\\" in text)


def uses(index: Index, symbol: Symbol) -> Iterator[tuple[Token, Word]]:
    """The header of a format has names of its own, which are no uses."""
    header = index.header if symbol.kind == "name" else range(0)
    for token in index.tokens:
        if token.start not in header:
            for word in _words_like(index, token, symbol):
                if symbol_of(index, token, word) == symbol:
                    yield token, word


def _words_like(index: Index, token: Token, symbol: Symbol) -> Iterator[Word]:
    """The words of a tag, or of a table with its cells, that are spelt as a symbol is."""
    name, tag = symbol.label.name, index.text[token.start : token.end]
    if may_have(tag, symbol):
        yield from (word.moved(token.start) for word in words_of(tag) if word.meaning == name)
    if token.table and may_have(index.text[token.end : token.outer_end], symbol):
        words = (word for cell in symbol_cells(token) for word in cell_words(cell))
        yield from sorted((word for word in words if word.meaning == name), key=lambda word: word.start)


def annotations_named(index: Index, symbol: Symbol) -> list[Span]:
    """One place for each element, insert or attribute with a name. In a table, that is its cell."""
    spans: list[Span] = []
    for token, word in uses(index, symbol):
        if token.tag.kind in (Kind.CLOSING, Kind.ATTRIBUTES) or word.role is Role.CONTEXT:
            continue
        if token.table and word.start < token.end:
            rows = token.table.rows
            spans += [row.span(word.column) for row in rows if row.cell(word.column)]
        else:
            spans.append((word.start, word.end))
    return sorted(spans)


def _name_span(index: Index, token: Token) -> Span:
    """The name of a tag, the colour of a graft's, or the cell of an implied one."""
    if token.implied:
        return token.start, token.end
    words = (word for word in words_at(index.text, token) if word.role in (Role.NAME, Role.COLOUR))
    return next(((word.start, word.end) for word in words), (token.start, token.end))


def _gives_id(token: Token, word: Word, text: str) -> bool:
    """Whether an ID names a node here, and does not refer to one."""
    if token.table:
        return word.is_cell and token.tag.columns[word.column].kind is ColumnKind.ID
    before = [other.written for other in words_at(text, token) if other.start < word.start]
    ends_link = token.tag.kind in (Kind.LINK, Kind.OPENING) and before[-1] == "->"
    return ";" not in before and not ends_link


def definitions(index: Index, offset: int) -> list[Span]:
    """For an ID its node, for a context the father, and for a closing tag the opening one.

    For an element's cell, its text in the line.
    """
    found = index.word_at(offset)
    if found and found.word.role is Role.ID:
        same = uses(index, Symbol("ID", Label(found.word.meaning)))
        return [(word.start, word.end) for other, word in same if _gives_id(other, word, index.text)]
    if found and (father := _father_span(index, found.token, found.word)):
        return [father]
    if element := _element_in_cell(index, offset):
        return [index.span_in_line(element)]
    token = index.token_at(offset)
    binding = index.bindings.get(token) if token else None
    return [_name_span(index, binding.opening)] if binding and token is binding.closing else []


def _father_span(index: Index, token: Token, word: Word) -> Span | None:
    """For a word of a context, the name in its father's tag. In a later column, the father's column."""
    if father := index.father_named(token, word):
        return _name_span(index, father.opening)
    table = token.table
    if table and table.head and word.context == 0 and word.column > 0:
        return table.column_span(table.head.owners[word.column])
    return None


def _element_in_cell(index: Index, offset: int) -> Binding | None:
    """The element whose text the cell at an offset holds, if that text is in the line."""
    cell = index.cell_at(offset)
    if not (cell and cell.written and cell.heading and cell.heading.kind is ColumnKind.ELEMENT):
        return None
    binding = index.binding_at(offset)
    is_own = binding is not None and binding.opening.start == cell.span[0]
    return binding if binding and is_own and index.is_in_line(binding) else None


def references(index: Index, offset: int, *, with_definition: bool) -> list[Span]:
    """For a context or an element's cell, the contexts that name that one element.

    For a colour or an ID, every use.
    """
    if element := _element_in_cell(index, offset):
        own = [_name_span(index, element.opening)] if with_definition else []
        return sorted([*own, *_contexts_naming(index, element), *_links_to(index, element)])
    found = index.word_at(offset)
    symbol = found and symbol_of(index, *found)
    if found is None or symbol is None:
        return []
    token, word = found
    binding = index.father_named(token, word) if word.role is Role.CONTEXT else None
    if binding is None:
        return [
            (other.start, other.end)
            for its_token, other in uses(index, symbol)
            if with_definition or symbol.kind != "ID" or not _gives_id(its_token, other, index.text)
        ]
    own = [_name_span(index, binding.opening)] if with_definition else []
    return sorted([*own, *_contexts_naming(index, binding)])


def _contexts_naming(index: Index, binding: Binding) -> Iterator[Span]:
    """Where the tags of a binding's children name it as their father."""
    children = list(index.reading.dependants.get(binding, ()))
    if binding.opening.body:
        children += [index.bindings[t] for t in tokens_in(binding.opening.body) if t in index.bindings]
    tokens = (token for child in children for token in (child.opening, child.closing) if token)
    for token in {token.implied.written if token.implied else token for token in tokens}:
        for word in words_at(index.text, token):
            father = index.father_named(token, word) if word.role is Role.CONTEXT else None
            if father is binding or (father and is_root(father) and father.opening is binding.opening):
                yield word.start, word.end


def _links_to(index: Index, element: Binding) -> list[Span]:
    """The mentions of the ID that an element of a table has."""
    name = element.opening.tag.first_id
    found = uses(index, Symbol("ID", Label(name))) if name is not None else ()
    return [(word.start, word.end) for token, word in found if not _gives_id(token, word, index.text)]


def _cell_and_text(index: Index, offset: int) -> list[Span]:
    """In a row, or on text that a row describes: that text and the row's cell."""
    if index.cell_at(offset):
        binding = index.binding_at(offset)
        around = [binding, *binding.fathers] if binding else []
    else:
        around = index.covering_offset(offset) if index.reading.tables else []
    element = next(filter(index.is_in_line, around), None)
    return [index.span_in_line(element), (element.opening.start, element.opening.end)] if element else []


def tag_pair(index: Index, offset: int) -> list[Span]:
    """Both tags of what the tag at an offset belongs to. For an insert, its head and its last bracket."""
    if not index.token_at(offset) and (spans := _cell_and_text(index, offset)):
        return spans
    token = index.token_at(offset) or index.token_at(offset - 1) or _insert_ending_at(index, offset)
    if token and token.body and token.body.end < token.outer_end:
        return [(token.start, token.end), (token.body.end, token.outer_end)]
    binding = index.bindings.get(token) if token else None
    return [(t.start, t.end) for t in (binding.opening, binding.closing) if t] if binding else []


def _insert_ending_at(index: Index, offset: int) -> Token | None:
    inserts = index.inserts_round(offset)
    return inserts[-1] if inserts and inserts[-1].body and inserts[-1].body.end == offset else None


def twin_words(index: Index, offset: int) -> list[Span]:
    """The name or colour at an offset, and the same in the other tag of its pair."""
    found = index.word_at(offset)
    binding = index.bindings.get(found.token) if found else None
    if not (found and binding and binding.closing and found.word.role in (Role.NAME, Role.COLOUR)):
        return []
    words = (word for token in (binding.opening, binding.closing) for word in words_at(index.text, token))
    twins = [(w.start, w.end) for w in words if (w.role, w.written) == (found.word.role, found.word.written)]
    return twins if len(twins) == 2 else []
