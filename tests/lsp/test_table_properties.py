"""Every feature at many places of half-typed tables, without the protocol, so that far more are tried.

`LEAG_TABLE_SEEDS=500 pytest tests/lsp/test_table_properties.py` goes on with further seeds.
"""

import os
import random
from collections import Counter
from contextlib import suppress
from itertools import pairwise

from edited_documents import versions
from edited_tables import TABLE_SCHEMA, TableWriter

from leag.base.diagnostics import Source, apply_edits, has_errors
from leag.ide import outline, symbols
from leag.ide.actions import annotating, linking, removing, renaming
from leag.ide.actions.selection import select
from leag.ide.completion import complete
from leag.ide.describing import describe
from leag.ide.highlighting import highlights
from leag.ide.index import Index, Refusal
from leag.ide.tables import correcting, moving, starting
from leag.ide.vocabulary import Vocabulary
from leag.markup.read.reader import read_markup
from leag.model.attributes import pairs_of
from leag.model.parts import Element, LinkInsert
from leag.schema.schema import schema_of

RULES = schema_of(Source("s", TABLE_SCHEMA)).rules
NAMES = ["word", "morph", "chunk", "z", "s", "ID", "...", "a|b", "*", "pos"]


class ShortWriter(TableWriter):
    def document(self):
        return super().document(2)


def said(reading):
    """The elements over the primary text, with their attributes, and the links."""
    # The end of an element that is never closed is only the reader's guess.
    members = [b.member for b in reading.bindings if b.closing or not isinstance(b.member, Element)]
    elements = (m for m in members if isinstance(m, Element) and m.chronology is reading.document)
    found = Counter((m.name, m.start, m.end, *pairs_of(m)) for m in elements)
    return found + Counter((m.name, m.start) for m in members if isinstance(m, LinkInsert))


class Probe:
    def __init__(self, text, chance, done):
        self.text, self.chance, self.done = text, chance, done
        self.index = Index(read_markup(Source("a", text)))
        self.vocabulary = Vocabulary(self.index, chance.choice([None, RULES]))

    def after(self, what, edits):
        """What the edits lose and what they gain. They never overlap, change the text or add an error."""
        ordered = sorted(edits, key=lambda edit: (edit.start, edit.end))
        assert all(one.end <= other.start for one, other in pairwise(ordered))
        before, after = self.index.reading, read_markup(Source("a", apply_edits(self.text, edits)))
        assert after.document.text == before.document.text
        assert has_errors(before.diagnostics) or not has_errors(after.diagnostics)
        self.done[what] += 1
        return said(before) - said(after), said(after) - said(before)

    def questions(self, at):
        index = self.index
        describe(index, self.vocabulary.rules, at)
        spans = [*symbols.definitions(index, at), *symbols.references(index, at, with_definition=True)]
        assert all(0 <= start < end <= len(self.text) for start, end in spans + symbols.tag_pair(index, at))
        symbols.twin_words(index, at)
        for suggestion in complete(self.vocabulary, at, in_text=True):
            edit = suggestion.edit
            assert all(other.end < edit.start or edit.end < other.start for other in suggestion.also)
            assert edit.start <= at <= edit.end or not index.cell_at(at)

    def overviews(self):
        outline.outline(self.index)
        list(outline.folds(self.index))
        found = highlights(self.index, 0, len(self.text))
        pieces = [(one.start + start, one.start + end) for one in found for start, end, _ in one.pieces]
        assert all(one[0] < one[1] <= other[0] for one, other in pairwise(pieces))
        assert all(one.pieces[0][0] == 0 for one in found)

    def annotate(self, at):
        name = self.chance.choice(NAMES[:4])
        end = min(at + self.chance.choice([1, 2, 4]), len(self.text))
        lost, gained = self.after("annotate", annotating.annotate(self.vocabulary, at, end, name).edits)
        selection = select(self.index, at, end)
        # The text of an insert that is never closed has no positions.
        is_open = any(found.code == "unclosed-insert" for found in self.index.reading.diagnostics)
        if selection.markup is self.index.reading.markup and not is_open:
            assert (lost, gained) == ({}, {(name, selection.first, selection.last): 1})

    def start_table(self, at):
        name = starting.name_for_words(self.vocabulary, at) or "z"
        lost, gained = self.after("start", starting.start_table(self.vocabulary, at, name))
        assert (lost, {key[0] for key in gained}) == ({}, {name})

    def remove(self, at):
        binding = self.index.binding_at(at)
        lost, gained = self.after("remove", removing.remove(self.index, at))
        elements = [key for key in lost if len(key) > 2]
        if not has_errors(self.index.reading.diagnostics):
            assert not gained
            assert all(binding.start <= start and end <= binding.end for _, start, end, *_ in elements)

    def link(self, at):
        edits = linking.link(self.vocabulary, at, self.chance.randrange(len(self.text)), "head")
        lost, gained = self.after("link", edits)
        assert (lost, [key[0] for key in gained.elements()]) == ({}, ["head"])

    def rename(self, at):
        found = symbols.symbol_at(self.index, at)
        if found and not has_errors(self.index.reading.diagnostics):
            kin = renaming.with_kin(self.index, found[0])
            lost, gained = self.after("rename", renaming.rename(self.index, kin, self.chance.choice(NAMES)))
            assert sorted(key[1] for key in lost.elements()) == sorted(key[1] for key in gained.elements())

    def tab(self, at):
        if move := moving.move(self.index, at, backwards=self.chance.random() < 0.3):
            assert self.after("tab", move.edits) == ({}, {})
            after = Index(read_markup(Source("a", apply_edits(self.text, move.edits))))
            span = move.origin + move.start, move.origin + move.end
            cell = after.cell_at(span[0])
            assert cell.span == span if cell else after.token_at(span[0]).table

    def correct(self, at):
        for fix in correcting.corrections(self.index, at):
            after = read_markup(Source("a", apply_edits(self.text, fix.edits)))
            changes_text = "in the line" in fix.title and not self.index.inserts_round(at)
            assert (after.document.text != self.index.reading.document.text) == changes_text
            assert len(after.diagnostics) <= len(self.index.reading.diagnostics)
            self.done["correct"] += 1


def test_nothing_fails_and_no_edit_does_harm():
    done = Counter()
    actions = ["annotate", "start_table", "remove", "link", "rename", "tab", "correct"]
    first = int(os.environ.get("LEAG_SESSION_SEED", 0))
    for seed in range(first, first + int(os.environ.get("LEAG_TABLE_SEEDS", 12))):
        chance = random.Random(seed)
        for text in filter(None, versions(seed, 8, ShortWriter)):
            probe = Probe(text, chance, done)
            probe.overviews()
            faults = [found.start for found in probe.index.reading.diagnostics[:2]]
            for at in (*faults, *(chance.randint(0, len(text)) for _ in range(6))):
                try:
                    probe.questions(at)
                    for action in actions:
                        with suppress(Refusal):
                            getattr(probe, action)(at)
                except Exception as error:
                    error.add_note(f"seed {seed}:\n{text[:at]}‸{text[at:]}")
                    raise
    assert len(done) == len(actions), done
