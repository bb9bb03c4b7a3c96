"""The places that are read after every edit, since what is said of them can depend on the whole document."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from leag.base.diagnostics import Diagnostic
from leag.ide.index import Index
from leag.ide.words import Role, words_of
from leag.lint.mistyped_tag import may_be_reported
from leag.lint.times import odd_times
from leag.markup.bindings import Binding, Reading
from leag.markup.mistakes.conflict_markers import marker_lines
from leag.markup.mistakes.lookalikes import bracketed, half_bracketed, ranges_with, ranges_with_brackets
from leag.markup.mistakes.numbered_elements import pairs_for
from leag.markup.mistakes.slips.in_tags import KEYS_LIKE_ID, misread_inserts
from leag.markup.mistakes.slips.pieces import is_harmless, stretches
from leag.markup.mistakes.slips.usage import Usage
from leag.model.parts import Element
from leag.syntax.tables.slips import lost_rows
from leag.syntax.tags import Kind, markups

_ROW_START = re.compile(r"\n[ \t]*\|")
_PROSE = r'[^\[\]{}<>"\\]*'
_SELF_CONTAINED = re.compile(
    rf"(?:[^\[\]{{<\\]++|\\(?:[\[\]{{}}<>\\]|u\{{\w+\}})?|<(?!#)|\[{_PROSE}\]|\{{{_PROSE}\}})*+"
)
"""Text that can neither start a tag which ends further on, nor end an insert that was left open."""


class BracketedName(NamedTuple):
    """The `sic` of `[sic]`, and the offset of the text that it stands in."""

    offset: int
    name: str


class BracketedText(NamedTuple):
    """The offsets of text whose brackets may matter far off, and the names in harmless brackets, in order."""

    left_open: list[int]
    like_tags: list[int]
    names: list[BracketedName]


def reported(found: Diagnostic) -> list[list[int]]:
    """All offsets that a diagnostic points to, or that its fixes change, in groups that belong together."""
    edits = [edit for fix in (found.fix, *found.other_fixes) if fix for edit in fix.edits]
    offsets = [found.start, *(place.start for place in found.related), *(edit.start for edit in edits)]
    # A closing tag that comes too late finds its element whatever stands between the two.
    return [[offset] for offset in offsets] if found.code == "outside-father" else [offsets]


def doubtful_places(index: Index) -> Iterator[int]:
    """The places that have no diagnostic now, but may get one through an edit far away."""
    for find in (_unsure_tags, _doubtful_times, _possible_slips):
        yield from find(index)


def far_reaching_places(index: Index) -> Iterator[int]:
    """The doubtful places whose reading depends on what stands round them. No faulty block may hold one."""
    for find in (_open_ends, _unsure_tables, _lines_of_broken_tables, _unsettled_ids, _doubtful_lines):
        yield from find(index)


def _open_ends(index: Index) -> Iterator[int]:
    """Inserts and strings that are left open, and so end at whatever bracket or quote comes next."""
    for found in index.reading.diagnostics:
        may_open_a_string = found.code == "invalid-tag" and '"' in index.text[found.start : found.end]
        if may_open_a_string or found.code == "unclosed-insert":
            yield found.start


def _unsure_tags(index: Index) -> Iterator[int]:
    """Tags without a partner or a sure place. Not all of these have a diagnostic of their own."""
    reading = index.reading
    if not (reading.diagnostics or reading.unsound):
        yield from (b.opening.start for b in reading.bindings if b.closing and b.start == b.end)
        return
    for token in index.tokens:
        if token.tag.broken or not (token in index.bindings or token.table):
            yield token.start
    for binding in reading.bindings:
        if binding in reading.unsound or not _has_sure_place(binding):
            yield binding.opening.start
            if binding.closing:
                yield binding.closing.start


def _has_sure_place(binding: Binding) -> bool:
    """Whether it has a father, covers some text if it is an element, and lies in the layers that it names."""
    if not binding.fathers:
        return False
    if binding.opening.tag.kind is Kind.OPENING and (binding.closing is None or binding.start == binding.end):
        return False
    member = binding.member
    if member is None:
        return True
    overlaps_sibling = isinstance(member, Element) and any(layer.colour is None for layer in member.homes)
    return not overlaps_sibling and len(member.homes) == len(binding.homes)


def _unsure_tables(index: Index) -> Iterator[int]:
    """Tables that describe nothing, and lost rows, which a far-off link may be blamed on."""
    for table in (head.table for head in index.reading.tables if head.table):
        lost = lost_rows(index.reading.source, table)
        if lost or not table.entries:
            yield table.start
        if lost:
            yield from range(table.rows_end, table.rows_end + len(lost.text))


def _lines_of_broken_tables(index: Index) -> Iterator[int]:
    """A guess at a head that is read as text, or not at all, is tried on the line above it."""
    text = index.text
    for start, end in ranges_with(_ROW_START, text, index.reading.markup):
        row = _ROW_START.search(text, start, end)
        if row is None:
            continue
        head_start = text.rfind("\n", 0, row.start())
        if "|" in text[head_start + 1 : row.start()]:
            line_start = text.rfind("\n", 0, max(head_start, 0))
            while line_start > 0 and text[line_start - 1] == "\\":
                line_start = text.rfind("\n", 0, line_start)
            yield from range(line_start + 1, row.end())


def _possible_slips(index: Index) -> Iterator[int]:
    """What is taken for a slip in a tag as soon as the rest of the document fits the guess."""
    usage = Usage(index.reading)
    for markup in markups(index.reading.markup):
        yield from (guess.start for guess in misread_inserts(usage, markup))
        yield from (one.start for one in stretches(index.text, markup) if not is_harmless(index.text, one))


def _doubtful_times(index: Index) -> Iterator[int]:
    """Elements with odd times, which get a warning as soon as the document has no header."""
    return (binding.opening.start for binding, _ in odd_times(index.reading))


def _doubtful_lines(index: Index) -> Iterator[int]:
    """Lines such as `=======`. Whether they mark a merge conflict depends on others, however far off."""
    return (line.start() for line in marker_lines(index.text))


def _unsettled_ids(index: Index) -> Iterator[int]:
    """Every tag with an ID, but for links and the one void that they end at, written or implied."""
    if not index.reading.has_ids:
        return
    voids: Counter[str | None] = Counter()
    links: set[str | None] = set()
    others: set[str | None] = set()
    candidates = []
    for token in index.all_tokens:
        tag = token.tag
        if tag.kind is Kind.OPENING and tag.first_id in index.reading.link_ends:
            continue
        if tag.kind is Kind.VOID:
            voids[tag.first_id] += 1
            candidates.append((token, tag.first_id))
        elif tag.kind is Kind.LINK and tag.first_id is None:
            links.add(tag.last_id)
            candidates.append((token, tag.last_id))
        elif tag.first_id is not None or tag.last_id is not None or tag.quoted:
            others.update((tag.first_id, tag.last_id, *(tag.quoted or ())))
            yield token.start
    for token, name in candidates:
        is_settled = name in index.reading.elsewhere.ids or (voids[name] == 1 and name in links)
        if name in others or not is_settled:
            yield token.start


def bracketed_text(index: Index) -> BracketedText:
    source, top = index.text, index.reading.markup
    found = BracketedText([], [], [])
    for markup in (top, *(token.body for token in index.tokens if token.body)):
        for start, end in ranges_with_brackets(source, markup):
            whole = list(bracketed(source, start, end))
            if not _SELF_CONTAINED.fullmatch(source, start, end):
                found.left_open.append(start)
            elif any(may_be_reported(source, lookalike) for lookalike in whole):
                found.like_tags.append(start)
            elif markup is top:
                for lookalike in (*whole, *half_bracketed(source, start, end)):
                    found.names.extend(BracketedName(start, n) for n in _names_if_a_tag(lookalike.inside))
    return found


def _names_if_a_tag(inside: str) -> list[str]:
    """The name, or the colour of a graft, that a tag with this between its brackets would have."""
    first_words = words_of(f"[{inside}}}")[:3]
    return [word.meaning for word in first_words if word.role in (Role.NAME, Role.COLOUR)]


def pairs_for_missing_ids(reading: Reading) -> set[tuple[str, str]]:
    """The attributes that the reader looks for to explain an ID that nothing has, such as `id = 3`."""
    if all(found.code != "unknown-id" for found in reading.diagnostics):
        return set()
    usage = Usage(reading)
    missing = filter(None, usage.cited_ids - usage.given_ids)
    return {pair for name in missing for pair in (*pairs_for(name), *((key, name) for key in KEYS_LIKE_ID))}


def unpaired_names(reading: Reading) -> set[str]:
    """The names and colours whose missing tags the reader looks for in the text."""
    if not reading.diagnostics:
        return set()
    paired = {token for b in reading.bindings if b.closing for token in (b.opening, b.closing)}
    tags = (
        t.tag for t in reading.markup.tokens if t not in paired and t.tag.kind in (Kind.OPENING, Kind.CLOSING)
    )
    return {name for tag in tags for name in (tag.colours if tag.name is None else (tag.name,))}
