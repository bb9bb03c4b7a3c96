"""The analysis of one document, kept up to date as it is edited. `incremental` says how."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from leag.diagnostics import Diagnostic, Source
from leag.ide.incremental.abridgement import Abridgement
from leag.ide.incremental.attempt import Attempt
from leag.ide.incremental.blocks import Block, Choice, Summary, after_edit
from leag.ide.incremental.survey import Features
from leag.ide.index import Index
from leag.ide.project import Setting
from leag.ide.vocabulary import Vocabulary
from leag.markup.reader import read_markup
from leag.runtime import bulk_work

BLOCK_SIZE = 1500
_FEWEST_BLOCKS = 8
_MOST_ATTEMPTS = 4
_LEAST_SAVING = 0.25
_CHUNK = 4096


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


def difference(old: str, new: str) -> tuple[int, int]:
    """The range of `old` outside which the two are the same."""
    most = min(len(old), len(new))
    head = tail = 0
    for step in (_CHUNK, 1):
        while head + step <= most and old[head : head + step] == new[head : head + step]:
            head += step
    for step in (_CHUNK, 1):
        while (
            tail + step <= most - head
            and old[-tail - step : -tail or None] == new[-tail - step : -tail or None]
        ):
            tail += step
    return head, len(old) - tail


class Analysis:
    """`why_whole` says why the last update read the whole document, and is None if it did not."""

    def __init__(self, block_size: int = BLOCK_SIZE) -> None:
        self.source = Source("", "")
        self.setting = Setting()
        self.diagnostics: list[Diagnostic] = []
        self.why_whole: str | None = None
        self._block_size = block_size
        self._features = Features()
        self._blocks: list[Block] = []
        self._unsurveyed: Attempt | None = None
        self._view: View | None = None
        # What the last reading had to keep. The next one most likely has to as well.
        self._ids: set[str] = set()
        self._asides: set[str] = set()

    def update(self, source: Source, setting: Setting) -> None:
        if self._view and source.text == self.source.text and setting == self.setting:
            return
        why_whole = None
        if self._view is None or setting != self.setting:
            why_whole = "its settings have changed" if self._view else "it is new"
            self._blocks, self._unsurveyed, self._features = [], None, Features()
        else:
            self.prepare()
            growth = len(source.text) - len(self.source.text)
            self._blocks = after_edit(self._blocks, *difference(self.source.text, source.text), growth)
        self.source, self.setting = source, setting
        self._read(-1, -1)
        self.why_whole = why_whole or self.why_whole

    def prepare(self) -> None:
        """Find the blocks for the next edit. This can wait until the diagnostics are on their way."""
        attempt, self._unsurveyed = self._unsurveyed, None
        if attempt:
            with bulk_work():
                self._blocks = attempt.survey.blocks(attempt.abridgement, attempt.choice, self._block_size)

    @property
    def whole(self) -> View | None:
        """The last reading, if it happens to be of the whole document."""
        return self._view if self._view and not self._view.left_out else None

    def view(self, start: int, end: int) -> View:
        """A reading that has all the source between two offsets. For use after `update`."""
        assert self._view is not None
        self.prepare()
        gaps = self._view.abridgement.gaps
        if any(first <= end and start <= last for first, last in gaps) or (
            not gaps and self._saves_enough(self._choice(start, end))
        ):
            self._read(start, end)
        return self._view

    def _choice(self, start: int, end: int) -> Choice:
        ids, asides = self._ids, self._asides

        def is_wanted(block: Block) -> bool:
            summary = block.summary
            return (block.start <= end and start <= block.end) or not (
                ids.isdisjoint(summary.voids)
                and ids.isdisjoint(summary.links)
                and asides.isdisjoint(summary.asides)
            )

        return Choice(self._blocks, is_wanted)

    def _saves_enough(self, choice: Choice) -> bool:
        return sum(gap.end - gap.start for gap in choice.gaps) > _LEAST_SAVING * len(self.source.text)

    def _read(self, start: int, end: int) -> None:
        # If this fails, the next update starts afresh.
        self._view = None
        with bulk_work():
            attempt = self._abridged(start, end)
            self.why_whole = attempt if isinstance(attempt, str) else None
            if isinstance(attempt, str):
                self._blocks, self._features = [], Features()
                attempt = Attempt(self.source, self.setting, self._choice(start, end), self._features)
        self.diagnostics = attempt.diagnostics
        self._view = View(attempt.abridgement, attempt.index, self.setting, attempt.choice.left_out)
        is_long = len(self.source.text) >= _FEWEST_BLOCKS * self._block_size
        # A schema that is a plain graph is simulated by the whole document, not layer by layer.
        is_divisible = self.setting.schema is None or self.setting.rules is not None
        self._blocks, self._unsurveyed = [], attempt if is_long and is_divisible else None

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
