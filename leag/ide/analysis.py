"""The analysis of one document, kept up to date as it is edited. `incremental` says how."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from leag.base.diagnostics import Diagnostic, Source
from leag.base.runtime import bulk_work
from leag.ide.differences import difference
from leag.ide.incremental.abridgement import Abridgement
from leag.ide.incremental.attempt import Attempt
from leag.ide.incremental.backslashes import doubtful_after_edit
from leag.ide.incremental.blocks import Block, Choice, Summary, after_edit
from leag.ide.incremental.survey import Features
from leag.ide.index import Index
from leag.ide.project import Setting
from leag.ide.vocabulary import Vocabulary
from leag.markup.read.lost_backslashes import suspects
from leag.markup.read.reader import read_markup

BLOCK_SIZE = 700
_FINER = 10
_FEWEST_BLOCKS = 16
_PATIENCE = 4
_MOST_ATTEMPTS = 4
_LEAST_SAVING = 0.25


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


def whole_view(source: Source, setting: Setting) -> View:
    return View(Abridgement(source), Index(read_markup(source)), setting)


def _view(attempt: Attempt) -> View:
    return View(attempt.abridgement, attempt.index, attempt.setting, attempt.choice.left_out)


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
        # What the last reading had to keep. The next one most likely has to as well.
        self._ids: set[str] = set()
        self._asides: set[str] = set()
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
                self.prepare()
                edit = (*difference(old, source.text), len(source.text) - len(old))
                self._blocks = after_edit(self._blocks, *edit)
                self._doubtful_lines = doubtful_after_edit(self._doubtful_lines, source.text, *edit)
                attempt = self._abridged(-1, -1)
            else:
                self._doubtful_lines = [suspect.lines for suspect in suspects(source.text)]
                attempt, self._whole_in_a_row = "it is new, or its settings are", 0
            self.why_whole = attempt if isinstance(attempt, str) else None
            if isinstance(attempt, str):
                self._blocks, self._features, self._unsurveyed = [], Features(), None
                attempt = Attempt(source, setting, self._choice(-1, -1), self._features)
        self.diagnostics, self._is_read = attempt.diagnostics, True
        self._whole_in_a_row = self._whole_in_a_row + 1 if self.why_whole else 0
        if self.why_whole:
            self.whole = _view(attempt)
        else:
            self._abridged_view = _view(attempt)
        if not self.why_whole or self._is_worth_surveying():
            self._unsurveyed = attempt

    def _is_worth_surveying(self) -> bool:
        """Where blocks have been of no use several times running, they are looked for less often."""
        # A schema that is a plain graph is simulated by the whole document, not layer by layer.
        is_divisible = self.setting.schema is None or self.setting.rules is not None
        is_due = self._whole_in_a_row <= _PATIENCE or self._whole_in_a_row % _PATIENCE == 0
        return is_divisible and is_due and len(self.source.text) >= _FEWEST_BLOCKS * self._block_size

    def prepare(self) -> None:
        """Find the blocks for the next edit. This can wait until the diagnostics are on their way."""
        attempt, self._unsurveyed = self._unsurveyed, None
        if attempt:
            # What an abridged reading had to keep is cut finer, so that the next one can keep less of it.
            size = self._block_size // (_FINER if attempt.choice.gaps else 1)
            with bulk_work():
                self._blocks = attempt.survey.blocks(attempt.abridgement, attempt.choice, size)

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
        ids, asides = self._ids, self._asides
        # A backslash that is lost is told by the lines round it, so they are read whole.
        ranges = sorted([(start, end), *self._doubtful_lines])
        starts = [first for first, _ in ranges]
        furthest = list(accumulate((last for _, last in ranges), max))

        def is_wanted(block: Block) -> bool:
            begun = bisect_right(starts, block.end)
            if begun and block.start <= furthest[begun - 1]:
                return True
            summary = block.summary
            return bool(ids or asides) and not (
                ids.isdisjoint(summary.voids)
                and ids.isdisjoint(summary.links)
                and asides.isdisjoint(summary.asides)
            )

        return Choice(self._blocks, is_wanted)

    def _saves_enough(self, choice: Choice) -> bool:
        return sum(gap.end - gap.start for gap in choice.gaps) > _LEAST_SAVING * len(self.source.text)

    def _abridged(self, start: int, end: int) -> Attempt | str:
        """A reading that is proved to stand for the whole, or the reason why there is none."""
        for _ in range(_MOST_ATTEMPTS):
            choice = self._choice(start, end)
            if not self._saves_enough(choice):
                self._ids, self._asides = set(), set()
                return "too little of it can be left out"
            attempt = Attempt(self.source, self.setting, choice, self._features)
            changed = set(map(id, attempt.changed()))
            ids, asides = attempt.ids_in_question(), attempt.asides_in_question()
            lacks_aside = any(not asides.isdisjoint(summary.asides) for summary in choice.left_out)
            if not (changed or lacks_aside) and ids.isdisjoint(attempt.index.reading.elsewhere.ids):
                self._ids, self._asides = ids, asides
                return attempt if attempt.is_valid_alike() else "the schema needs what would be left out"
            self._blocks = [block for block in self._blocks if id(block) not in changed]
            self._ids |= ids
            self._asides |= asides
        return "the edit changes the meaning of tags far from it"
