"""The analysis of one document, kept up to date as it is edited. `incremental` says how."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from leag.base.diagnostics import Diagnostic, Source
from leag.base.runtime import bulk_work
from leag.ide.differences import difference
from leag.ide.hiding import PlainText
from leag.ide.incremental.abridgement import Abridgement
from leag.ide.incremental.attempt import Attempt
from leag.ide.incremental.backslashes import doubtful_after_edit
from leag.ide.incremental.blocks import Block, Choice, Summary, after_edit
from leag.ide.incremental.bundles import bundled, choose
from leag.ide.incremental.summaries import Features
from leag.ide.index import Index
from leag.ide.project import Setting
from leag.ide.vocabulary import Vocabulary
from leag.markup.read.lost_backslashes import suspects
from leag.markup.read.reader import read_markup

BLOCK_SIZE = 700
"""In characters of source."""
_FINER_BY = 35
"""What an abridged reading had to keep is cut into blocks so many times smaller."""
_BUNDLE = 50
"""A bundle is at most so many times as long as a block."""
_FEWEST_BLOCKS = 16
"""A document that is shorter than so many blocks is always read whole."""
_SURVEY_EVERY = 4
"""After so many whole readings in a row, blocks are looked for only after every so many."""
_MOST_ATTEMPTS = 4
_LEAST_SAVING = 0.25
"""The part of the source that an abridged reading has to leave out to be worth trying."""
_NOWHERE = (-1, -1)
"""The range to keep when no request needs any."""


@dataclass(frozen=True)
class View:
    """A reading of a document, whole or abridged. Its offsets are those of `abridgement.source`."""

    abridgement: Abridgement
    index: Index
    setting: Setting
    left_out: Sequence[Summary] = ()

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.index, self.setting.rules, self.left_out)

    @cached_property
    def plain_text(self) -> PlainText:
        return PlainText(self.index)


def whole_view(source: Source, setting: Setting) -> View:
    return View(Abridgement(source), Index(read_markup(source)), setting)


def _view(attempt: Attempt) -> View:
    return View(attempt.abridgement, attempt.index, attempt.setting, attempt.choice.left_out)


def _has_any(summary: Summary, names: set[str], pairs: set[tuple[str, str]]) -> bool:
    if not names.isdisjoint(summary.bracketed_names):
        return True
    return any(pair in part for pair in pairs for part in summary.pairs)


def _sound(blocks: list[Block]) -> list[Block]:
    return [block for block in blocks if not block.is_faulty]


class Analysis:
    """`why_whole` says why the last update read the whole document, and is None if it did not.

    `whole` is a whole reading of the present source, if one happens to have been made.
    """

    def __init__(self, block_size: int = BLOCK_SIZE) -> None:
        self.source = Source("", "")
        self.setting = Setting()
        self.diagnostics: list[Diagnostic] = []
        self.why_whole: str | None = None
        self.whole: View | None = None
        self._block_size = block_size
        self._is_read = False
        self._abridged_view: View | None = None
        self._features = Features()
        self._blocks: list[Block] = []
        self._unsurveyed: Attempt | None = None
        self._whole_in_a_row = 0
        self._joins_runs = True
        """Whether faulty blocks are used. A schema that counts elements may need samples beside each."""
        # The IDs and names whose blocks the last reading had to keep. The next most likely has to as well.
        self._ids: set[str] = set()
        self._names: set[str] = set()
        self._pairs: set[tuple[str, str]] = set()
        self._doubtful_lines: list[tuple[int, int]] = []

    def update(self, source: Source, setting: Setting) -> None:
        if self._is_read and source.text == self.source.text and setting == self.setting:
            return
        # If this fails, the next update starts afresh.
        was_read, self._is_read = self._is_read, False
        old, has_new_setting = self.source.text, setting != self.setting
        self.source, self.setting, self.whole, self._abridged_view = source, setting, None, None
        with bulk_work():
            if was_read and not has_new_setting:
                attempt = self._after_edit(old)
            else:
                self._doubtful_lines = [suspect.lines for suspect in suspects(source.text)]
                self._joins_runs = True
                attempt, self._whole_in_a_row = "it is new, or its settings are", 0
            if isinstance(attempt, str):
                self._read_whole(why=attempt)
            else:
                self.diagnostics, self._abridged_view = attempt.diagnostics, _view(attempt)
                self.why_whole, self._whole_in_a_row, self._unsurveyed = None, 0, attempt
        self._is_read = True

    def _after_edit(self, old: str) -> Attempt | str:
        """An abridged reading of the source that was `old` at the last update, or why there is none."""
        self.prepare()
        text = self.source.text
        start, end = difference(old, text)
        growth = len(text) - len(old)
        self._blocks = after_edit(self._blocks, start, end, growth)
        self._doubtful_lines = doubtful_after_edit(self._doubtful_lines, text, start, end, growth)
        return self._abridged(*_NOWHERE)

    def _read_whole(self, why: str) -> None:
        self.why_whole = why
        self._blocks, self._features, self._unsurveyed = [], Features(), None
        attempt = Attempt(self.source, self.setting, self._choice(*_NOWHERE), self._features)
        self.diagnostics, self.whole = attempt.diagnostics, _view(attempt)
        self._whole_in_a_row += 1
        if self._is_worth_surveying():
            self._unsurveyed = attempt

    def _is_worth_surveying(self) -> bool:
        """Where blocks have been of no use several times running, they are looked for less often."""
        # A schema that is a plain graph is simulated by the whole document, not layer by layer.
        is_divisible = self.setting.schema is None or self.setting.rules is not None
        is_due = self._whole_in_a_row <= _SURVEY_EVERY or self._whole_in_a_row % _SURVEY_EVERY == 0
        return is_divisible and is_due and len(self.source.text) >= _FEWEST_BLOCKS * self._block_size

    def prepare(self) -> None:
        """Find the blocks for the next edit. This can wait until the diagnostics are on their way."""
        attempt, self._unsurveyed = self._unsurveyed, None
        if attempt:
            # With finer blocks, the next reading can keep less than this one had to.
            size = self._block_size // (_FINER_BY if attempt.choice.gaps else 1)
            with bulk_work():
                self._blocks = attempt.survey.blocks(attempt.abridgement, attempt.choice, size)
                if not self._joins_runs:
                    self._blocks = _sound(self._blocks)
                self._blocks = bundled(self._choice(*_NOWHERE), _BUNDLE * self._block_size)

    def view(self, start: int, end: int) -> View:
        """A reading that has all the source between two offsets. For use after `update`."""
        view = self._abridged_view
        if view and not any(first <= end and start <= last for first, last in view.abridgement.gaps):
            return view
        self.prepare()
        blocks = self._blocks
        with bulk_work():
            attempt = self._abridged(start, end)
        self._blocks = blocks
        if isinstance(attempt, str):
            self.whole = self.whole or whole_view(self.source, self.setting)
            return self.whole
        self._abridged_view = _view(attempt)
        return self._abridged_view

    def _choice(self, start: int, end: int) -> Choice:
        """Which blocks to keep, for a reading that has all the source between two offsets."""
        ids, names, pairs = self._ids, self._names, self._pairs
        # A backslash that is lost is told by the lines round it, so they are read whole.
        ranges = sorted([(start, end), *self._doubtful_lines])
        starts = [first for first, _ in ranges]
        furthest = list(accumulate((last for _, last in ranges), max))

        def is_wanted(block: Block) -> bool:
            begun = bisect_right(starts, block.end)
            if begun and block.start <= furthest[begun - 1]:
                return True
            summary = block.summary
            if ids and not (ids.isdisjoint(summary.voids) and ids.isdisjoint(summary.links)):
                return True
            return bool(names or pairs) and _has_any(summary, names, pairs)

        choice = choose(self._blocks, is_wanted)
        self._blocks = choice.blocks
        return choice

    def _saves_enough(self, choice: Choice) -> bool:
        return sum(gap.end - gap.start for gap in choice.gaps) > _LEAST_SAVING * len(self.source.text)

    def _abridged(self, start: int, end: int) -> Attempt | str:
        """A reading that is proved to stand for the whole, or the reason why there is none."""
        blocks = self._blocks
        attempt = self._attempts(start, end)
        if isinstance(attempt, str) and any(block.is_faulty for block in blocks):
            self._blocks = _sound(blocks)
            attempt = self._attempts(start, end)
            if self.setting.schema and not isinstance(attempt, str):
                self._joins_runs = False
        return attempt

    def _attempts(self, start: int, end: int) -> Attempt | str:
        """Each attempt keeps more than the one before."""
        attempt = None
        for _ in range(_MOST_ATTEMPTS):
            choice = self._choice(start, end)
            if not self._saves_enough(choice):
                self._ids, self._names, self._pairs = set(), set(), set()
                return "too little of it can be left out"
            if attempt and attempt.choice.spans == choice.spans:
                # The copy is the same, so only its samples have to be compared again.
                attempt.choice = choice
            else:
                attempt = Attempt(self.source, self.setting, choice, self._features)
            changed = set(map(id, attempt.changed()))
            ids, names = attempt.ids_in_question(), attempt.names_in_question()
            pairs = attempt.pairs_in_question()
            lacks_name = bool(names or pairs) and any(_has_any(one, names, pairs) for one in choice.left_out)
            if not (changed or lacks_name) and ids.isdisjoint(attempt.index.reading.elsewhere.ids):
                self._ids, self._names, self._pairs = ids, names, pairs
                return attempt if attempt.is_valid_alike() else "the schema needs what would be left out"
            self._blocks = [block for block in self._blocks if id(block) not in changed]
            self._ids |= ids
            self._names |= names
            self._pairs |= pairs
        return "the edit changes the meaning of tags far from it"
