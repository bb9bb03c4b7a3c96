"""A document as a tree of its elements, the parts of it that fold, and what a search finds in it."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from leag.ide.describing import title
from leag.ide.index import Index, is_root
from leag.ide.vocabulary import element_of
from leag.markup.bindings import Binding
from leag.syntax.tags import Kind

_MOST_ENTRIES = 5000
_MOST_LEVELS = 20
_LISTED = (Kind.OPENING, Kind.COMMENT)


@dataclass(slots=True)
class Entry:
    """It runs from `start` to `end`, and `head` is the part to go to."""

    name: str
    detail: str
    start: int
    end: int
    head: tuple[int, int]
    is_comment: bool = False
    children: list["Entry"] = field(default_factory=list)


def _in_primary_text(index: Index) -> list[Binding]:
    """Those of tables stand among the others, in the order of the text."""
    markup = index.reading.markup
    openings = (token for token in markup.tokens if token.tag.kind is not Kind.CLOSING)
    written = [index.bindings[token] for token in openings if token in index.bindings]
    if not markup.tables:
        return written
    heads = set(markup.tables)
    in_tables = [b for b in index.implied if b.opening.implied and b.opening.implied.written in heads]
    return sorted([*written, *in_tables], key=lambda binding: _place_in_line(index, binding))


def _place_in_line(index: Index, binding: Binding) -> tuple[int, int]:
    """A starred row stands where its run does, and the rows of a run in their order."""
    father = binding.fathers[0] if binding.fathers else binding
    is_in_comment = is_root(father) and father.opening.implied
    return (index.bindings[father.opening] if is_in_comment else binding).start, binding.opening.start


def outline(index: Index) -> list[Entry]:
    """An element stands under its first father. Levels are left out from where they get too many entries."""
    children: dict[object, list[Binding]] = {}
    for binding in _in_primary_text(index):
        if binding.member and binding.opening.tag.kind in _LISTED and not index.is_run(binding):
            children.setdefault(index.past_run(binding.fathers[0]).holder, []).append(binding)
    levels, total = 0, 0
    level = children.get(index.reading.document, [])
    while level and levels < _MOST_LEVELS and (not levels or total + len(level) <= _MOST_ENTRIES):
        levels, total = levels + 1, total + len(level)
        level = [child for binding in level for child in children.get(binding.holder, ())]

    def entry(binding: Binding, depth: int) -> Entry:
        shown = children.get(binding.holder, []) if depth < levels else []
        below = [entry(child, depth + 1) for child in shown]
        opening, last = binding.opening, binding.closing or binding.opening
        # In a train, a child's tag may stand outside its father's.
        start = min([opening.start, *(child.start for child in below)])
        end = max([opening.outer_end, last.outer_end, *(child.end for child in below)])
        is_comment = opening.tag.kind is Kind.COMMENT
        return Entry(
            title(binding),
            index.excerpt(binding, 60),
            start,
            end,
            (opening.start, opening.end),
            is_comment,
            below,
        )

    return [entry(binding, 1) for binding in children.get(index.reading.document, ())]


def folds(index: Index) -> Iterator[tuple[int, int]]:
    """From the start of each element, graft, insert and table to the end of what it holds."""
    yield from ((head.start, head.table.rows_end) for head in index.reading.tables if head.table)
    text = index.text
    breaks = [match.start() for match in re.finditer("\n", text)]
    for binding in index.reading.bindings:
        opening = binding.opening
        if binding.closing:
            end = binding.closing.start
        elif opening.body:
            end = opening.body.end
        else:
            continue
        if bisect_left(breaks, opening.start) < bisect_left(breaks, end):
            while text[end - 1] in " \t\n":
                end -= 1
            yield opening.start, end


class Landmark(NamedTuple):
    """Something that a search of the workspace can go to."""

    name: str
    detail: str
    sort: Literal["element", "comment", "link", "ID"]
    start: int
    end: int


_SORTS: dict[Kind, Literal["element", "comment", "link"]] = {
    Kind.OPENING: "element",
    Kind.COMMENT: "comment",
    Kind.QUOTE: "comment",
    Kind.LINK: "link",
}


def landmarks(index: Index) -> list[Landmark]:
    """Each name at its first annotation, and each ID with the element that it names."""
    by_name: dict[tuple[str, Kind], list[Binding]] = {}
    ids: dict[str, Landmark] = {}
    for binding in sorted(index.reading.bindings, key=lambda binding: binding.opening.start):
        token, tag = binding.opening, binding.opening.tag
        if not binding.member or tag.broken or token.start in index.header:
            continue
        if binding.name and tag.kind in _SORTS and not index.is_run(binding):
            by_name.setdefault((binding.name, tag.kind), []).append(binding)
        if tag.first_id and tag.first_id not in ids:
            element = element_of(index, binding)
            detail = f"{title(element)}: {index.excerpt(element, 40)}" if element else ""
            ids[tag.first_id] = Landmark(tag.first_id, detail, "ID", token.start, token.end)
    names = []
    for (name, kind), (first, *others) in by_name.items():
        detail = f"{len(others) + 1} {_SORTS[kind]}s" if others else f"1 {_SORTS[kind]}"
        names.append(Landmark(name, detail, _SORTS[kind], first.opening.start, first.opening.end))
    return [*names, *ids.values()]
