"""Explains tags that have no partner. One slip often leaves an element unclosed, a closing tag with
nothing to close and children with no father; it is reported once."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from leag.base.diagnostics import Diagnostic, Edit, Fix, Related
from leag.base.names import closest
from leag.markup.bindings import Binding, Reading, retag
from leag.markup.mistakes.lookalikes import Lookalike, bracketed, half_bracketed, ranges_with_brackets
from leag.markup.mistakes.safety import is_misspelling
from leag.markup.scope import MOST_CANDIDATES
from leag.syntax.tags import Context, Kind, Markup, Tag, Token, spell_label, spell_tag


@dataclass(frozen=True, slots=True)
class Orphan:
    """A tag whose context names nothing open, with the diagnostic it gets if nothing else explains it.

    `around` is the innermost element that is open at the tag.
    """

    token: Token
    context: Context
    diagnostic: Diagnostic
    around: Binding | None


@dataclass
class Loose:
    """The unpaired tags of one body."""

    reading: Reading
    markup: Markup
    bindings: list[Binding]
    unclosed: list[Binding]
    unmatched: list[tuple[Token, int]]
    orphans: list[Orphan]
    taken: set[int] = field(default_factory=set)

    def report(self) -> None:
        """An unclosed binding that finds its closing tag here is given its end."""
        self.unclosed.sort(key=lambda binding: binding.opening.start)
        for token, position in self.unmatched:
            if not (token.tag.broken or self.mismatched(token, position) or self.mistyped_opening(token)):
                self.never_opened(token)
        for binding in self.unclosed:
            if not binding.opening.tag.broken and not self.mistyped_closing(binding):
                self.never_closed(binding)
        self.report_orphans()

    def report_orphans(self) -> None:
        """The children of an element that was renamed all lack one father, which is one mistake."""
        families: dict[object, list[Diagnostic]] = {}
        for orphans in self.orphans_by_name.values():
            for orphan in reversed(orphans):
                if orphan.around and orphan.diagnostic.code == "unknown-context":
                    families.setdefault((orphan.around, orphan.context), []).append(orphan.diagnostic)
                else:
                    self.reading.diagnostics.append(orphan.diagnostic)
        self.reading.diagnostics += map(_as_one, families.values())

    @cached_property
    def orphans_by_name(self) -> dict[object, list[Orphan]]:
        found: dict[object, list[Orphan]] = {}
        for orphan in sorted(self.orphans, key=lambda orphan: -orphan.token.start):
            found.setdefault(orphan.context.name or orphan.context.colours, []).append(orphan)
        return found

    @cached_property
    def uses(self) -> Counter[str | None]:
        uses = mentions(token.tag for token in self.markup.tokens)
        return uses + self.reading.elsewhere.mentions if self.markup is self.reading.markup else uses

    def excuse_orphans(self, closing: Token) -> list[Orphan]:
        """Take out the tags before a closing tag that named its element as their father."""
        waiting = self.orphans_by_name.get(closing.tag.name or closing.tag.colours, [])
        excused = []
        while waiting and waiting[-1].token.start < closing.start:
            excused.append(waiting.pop())
        return excused

    def mismatched(self, token: Token, position: int) -> bool:
        tag = token.tag
        index = bisect_left(self.unclosed, token.start, key=lambda binding: binding.opening.start)
        nearby = reversed(self.unclosed[max(index - MOST_CANDIDATES, 0) : index])
        around = [
            b for b in nearby if b.start < position <= limit_of(b) and (b.name is None) == (tag.name is None)
        ]
        alike = [b for b in around if b.name == tag.name or closest(tag.name or "", [b.name or ""])]
        # `{B]` may close `[A}` whatever the names, if no other tag stands between them.
        adjacent = [b for b in around[:1] if b.start == position - len(token.before)]
        binding = next(iter(alike or adjacent), None)
        if binding is None:
            return False
        del self.unclosed[self.unclosed.index(binding, max(index - MOST_CANDIDATES, 0))]
        binding.end = position
        self.excuse_orphans(token)
        opening = binding.opening
        if opening.tag.broken:
            return True
        renamed = opening.tag.name != tag.name
        if not renamed and opening in self.fatherless:
            return True
        if renamed and self.uses[tag.name] > self.uses[opening.tag.name]:
            blamed, other, note = opening, token, "it is closed here"
            edit = retag(opening, opening.tag._replace(name=tag.name))
        else:
            blamed, other, note = token, opening, f"{binding.label} opens here"
            right = closing_tag(binding, long=bool(tag.contexts))._replace(first_id=tag.first_id)
            edit = retag(token, right)
        message = f"{_quoted(opening)} is closed by {_quoted(token)}. Did you mean `{edit.text}`?"
        fix = Fix(f"write `{edit.text}`", (edit,), safe=self.is_surely_misspelt(blamed.tag, other.tag))
        self.reading.report(blamed, "mismatched-tags", message, (other, note), fix=fix)
        return True

    @cached_property
    def fatherless(self) -> set[Token]:
        """Tags whose colour is not known, since it comes from a father that was not found."""
        return {orphan.token for orphan in self.orphans}

    def is_surely_misspelt(self, blamed: Tag, partner: Tag) -> bool:
        """Where the two differ in a colour, or both names are in use, either could be the slip."""
        written, meant = blamed.name or "", partner.name or ""
        if not is_misspelling(written, meant) or self.uses[written] > 1:
            return False
        # With no third tag to decide it the opening one is trusted, unless it seems to have lost a letter.
        return self.uses[meant] > 1 or len(meant) >= len(written)

    @cached_property
    def lookalikes(self) -> dict[tuple[Kind, object], list[tuple[Lookalike, Edit]]]:
        source = self.reading.source.text
        wanted = {token.tag.name for token, _ in self.unmatched} | {binding.name for binding in self.unclosed}
        found: dict[tuple[Kind, object], list[tuple[Lookalike, Edit]]] = {}
        for start, end in ranges_with_brackets(source, self.markup):
            for lookalike in (*bracketed(source, start, end), *half_bracketed(source, start, end)):
                if len(wanted) > MOST_CANDIDATES or any((name or "#") in lookalike.inside for name in wanted):
                    for kind in (Kind.OPENING, Kind.CLOSING):
                        if parsed := lookalike.as_tag(kind):
                            key = (kind, parsed[0].name or parsed[0].colours)
                            found.setdefault(key, []).append((lookalike, parsed[1]))
        for candidates in found.values():
            candidates.sort(key=lambda candidate: (candidate[0].start, -candidate[0].end))
        return found

    def mistyped(self, kind: Kind, partner: Token, start: int, end: int) -> bool:
        candidates = self.lookalikes.get((kind, partner.tag.name or partner.tag.colours), [])
        first, last = (bisect_left(candidates, at, key=lambda c: c[0].start) for at in (start, end))
        first = max(first, last - MOST_CANDIDATES) if kind is Kind.OPENING else first
        free = [
            c for c in candidates[first : min(last, first + MOST_CANDIDATES)] if c[0].start not in self.taken
        ]
        if not free:
            return False
        direction = -1 if kind is Kind.OPENING else 1
        lookalike, edit = min(free, key=lambda c: (not c[0].whole, direction * c[0].start))
        self.taken.add(lookalike.start)
        written = self.reading.source.text[lookalike.start : lookalike.end]
        # In quotes it may be a value of a broken tag, and a bracket after a blank may be the text's own.
        is_doubtful = self.reading.source.text.endswith('"', 0, lookalike.start) or written[-2:-1].isspace()
        note = "its closing tag" if kind is Kind.OPENING else "its opening tag"
        self.reading.diagnostics.append(
            Diagnostic(
                self.reading.source,
                lookalike.start,
                lookalike.end,
                "error",
                "mistyped-tag",
                f"`{written}` is read as text, which leaves {_quoted(partner)} alone. "
                f"Did you mean `{edit.text}`?",
                (Related(partner.start, partner.end, note),),
                Fix(f"write `{edit.text}`", (edit,), safe=lookalike.whole and not is_doubtful),
            )
        )
        return True

    def mistyped_opening(self, closing: Token) -> bool:
        if not self.mistyped(Kind.OPENING, closing, 0, closing.start):
            return False
        self.excuse_orphans(closing)
        return True

    def mistyped_closing(self, binding: Binding) -> bool:
        return self.mistyped(
            Kind.CLOSING, binding.opening, binding.opening.end, self.closing_place(binding)[1]
        )

    def never_opened(self, token: Token) -> None:
        tag = token.tag
        children = self.excuse_orphans(token)
        related = [(children[0].token, "this names it as its father")] if children else []
        label = spell_label(tag.name, "", tag.colours)
        message = f"this tag closes `{label}`, but no such {'element' if tag.name else 'graft'} is open"
        fix = None if children else Fix("remove the tag", (Edit(token.start, token.end, ""),), safe=False)
        self.reading.report(token, "unmatched-closing-tag", message, *related, fix=fix)

    @cached_property
    def next_namesakes(self) -> dict[Binding, Binding]:
        found = {}
        last: dict[object, Binding] = {}
        for binding in self.bindings:
            key = (binding.name, binding.homes)
            if binding.opening.tag.kind is Kind.OPENING:
                if key in last:
                    found[last[key]] = binding
                last[key] = binding
        return found

    def closing_place(self, binding: Binding) -> tuple[int, int, Token | None]:
        """Where an unclosed binding must end at the latest: its position, its offset and the tag there."""
        sibling = self.next_namesakes.get(binding)
        if sibling and sibling.start > binding.start:
            return sibling.start, sibling.opening.start, sibling.opening
        father = binding.fathers[0]
        while father.closing is None and father.fathers:
            father = father.fathers[0]
        if father.closing:
            return limit_of(binding), father.closing.start, father.closing
        return limit_of(binding), self.markup.end, None

    def never_closed(self, binding: Binding) -> None:
        _, offset, token = self.closing_place(binding)
        source = self.reading.source.text
        while offset > binding.opening.end and source[offset - 1] in " \t\n" and source[offset - 2] != "\\":
            offset -= 1
        closing = spell_tag(closing_tag(binding, long=False))
        self.reading.report(
            binding.opening,
            "unclosed-graft" if binding.is_graft else "unclosed-element",
            f"{binding.label} is never closed: `{closing}` is missing",
            *([(token, "it must close by here")] if token else []),
            fix=Fix(f"add `{closing}`", (Edit(offset, offset, closing),), safe=False),
        )


def _as_one(family: list[Diagnostic]) -> Diagnostic:
    first, *others = family
    related = tuple(Related(other.start, other.end, "and here") for other in others[:3])
    edits = tuple(edit for found in family if found.fix for edit in found.fix.edits)
    return replace(first, related=related, fix=first.fix and replace(first.fix, edits=edits))


def mentions(tags: Iterable[Tag]) -> Counter[str | None]:
    """How often each name stands in these tags, as their own or in a context."""
    tags = list(tags)
    return Counter([tag.name for tag in tags] + [context.name for tag in tags for context in tag.contexts])


def limit_of(binding: Binding) -> int:
    """The last position at which a binding lies within its fathers."""
    limits, pending, seen = [], list(binding.fathers), set()
    while pending:
        father = pending.pop()
        if father.end is not None:
            limits.append(father.end)
        elif father not in seen:
            seen.add(father)
            pending += father.fathers
    return min(limits)


def closing_tag(binding: Binding, *, long: bool) -> Tag:
    opening = binding.opening.tag
    if long or binding.is_graft:
        return Tag(Kind.CLOSING, opening.name, "", opening.colours, opening.contexts)
    return Tag(Kind.CLOSING, opening.name, "", binding.written_colours)


def _quoted(token: Token) -> str:
    return f"`{spell_tag(token.tag._replace(pairs=()))}`"
