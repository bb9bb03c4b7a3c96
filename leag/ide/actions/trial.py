"""Tries edits out. What a tag means depends on the tags round it, so no spelling is trusted unread."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Container, Hashable, Iterable, Sequence
from itertools import accumulate

from leag.base.diagnostics import Diagnostic, Edit, Source, apply_edits
from leag.ide.index import Index, entry_of, is_root
from leag.markup.bindings import Binding
from leag.markup.read.reader import read_markup
from leag.syntax.tags import Kind


class Trial:
    """A source as it would be read after some edits."""

    def __init__(self, before: Index, edits: Sequence[Edit]) -> None:
        self.before = before
        self.edits = sorted(edits, key=lambda edit: (edit.start, edit.end))
        self._growth = [0, *accumulate(len(e.text) - (e.end - e.start) for e in self.edits)]
        source = Source(before.reading.source.name, apply_edits(before.text, edits))
        self.after = Index(read_markup(source, before.reading.elsewhere), [*map(self.moved, before.seams)])
        self._by_start = {b.opening.start: b for b in self.after.reading.bindings if not b.opening.implied}

    def moved(self, offset: int) -> int:
        return offset + self._growth[bisect_right(self.edits, offset, key=lambda edit: edit.end)]

    def _old_place(self, binding: Binding) -> Hashable:
        return _place(self.before, binding, self.moved(binding.opening.start))

    def _new_place(self, binding: Binding) -> Hashable:
        return _place(self.after, binding, binding.opening.start)

    def is_same(self, old: Binding, new: Binding | None) -> bool:
        """Whether a binding from after is what one from before has become."""
        return new is not None and (old.name, self._old_place(old)) == (new.name, self._new_place(new))

    def written_by(self, edit: Edit) -> Binding | None:
        """What the tag at the start of an edit's text turned out to be."""
        return self._by_start.get(edit.start + self._growth[self.edits.index(edit)])

    def is_father(self, father: Binding | None, child: Binding | None) -> bool:
        """Whether a binding from before, or with None the body, is the father of one from after."""
        if child is None or not child.fathers:
            return False
        found = child.fathers[0].owner
        return is_root(found) if father is None else self.is_same(father, found)

    def new_mistake(self) -> Diagnostic | None:
        known = Counter(found.code for found in self.before.reading.diagnostics)
        places = {(found.code, self.moved(found.start)) for found in self.before.reading.diagnostics}
        more = Counter(found.code for found in self.after.reading.diagnostics) - known
        new = (
            d for d in self.after.reading.diagnostics if d.code in more and (d.code, d.start) not in places
        )
        return next(new, None)

    def keeps_the_rest(self, gone: Container[Binding] = (), adopted: Container[Binding] = ()) -> bool:
        """Whether the text and every other annotation stay as they were. The `adopted` change fathers."""
        if self.after.reading.document.text != self.before.reading.document.text or self.new_mistake():
            return False
        for old in self.before.reading.bindings:
            if old in gone or old.opening.implied:
                continue
            new = self._by_start.get(self.moved(old.opening.start))
            if new is None:
                return False
            if old.closing and (new.end or 0) - new.start != (old.end or 0) - old.start:
                return False
            fathers = [self._old_place(father) for father in old.fathers]
            if old not in adopted and fathers != [self._new_place(father) for father in new.fathers]:
                return False
        return self._keeps_the_implied(gone, adopted)

    def _keeps_the_implied(self, gone: Container[Binding], adopted: Container[Binding]) -> bool:
        """Cells move when a table is aligned, so these are compared by what they say."""
        old = [binding for binding in _said_by_shorthands(self.before) if binding not in gone]
        new = _said_by_shorthands(self.after)
        facts = [(binding, _fact(self.before, binding)) for binding in old]
        new_facts = [(binding, _fact(self.after, binding)) for binding in new]
        if Counter(fact for _, fact in facts) - Counter(fact for _, fact in new_facts):
            return False
        staying = (pair for pair in facts if pair[0] not in adopted)
        return _with_fathers(staying, self._old_place) <= _with_fathers(new_facts, self._new_place)


def _said_by_shorthands(index: Index) -> list[Binding]:
    """A void comes and goes with the links that end at it, and the comment round a run with its rows."""
    return [b for b in index.implied if b.opening.tag.kind is not Kind.VOID and not index.is_run(b)]


def _place(index: Index, binding: Binding, offset: int) -> Hashable:
    """What tells a binding from others in both readings. `offset` is that of its tag after the edits."""
    if is_root(binding):
        return None
    entry = entry_of(binding)
    if entry is None:
        return offset
    return (binding.start, binding.end) if index.is_in_line(binding) else entry.text


def _fact(index: Index, binding: Binding) -> Hashable:
    """All that an implied binding says, but for its fathers and for names, which a rename changes."""
    tag = binding.opening.tag
    return tag.kind, _place(index, binding, 0), tag.last_id, tuple(value for _, value in tag.pairs)


def _with_fathers(
    facts: Iterable[tuple[Binding, Hashable]], place: Callable[[Binding], Hashable]
) -> Counter[Hashable]:
    return Counter((fact, *map(place, binding.fathers)) for binding, fact in facts)
