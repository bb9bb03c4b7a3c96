"""One reading of a document, with some of its blocks left out, and the proof that they could be."""

from bisect import bisect_right
from collections.abc import Hashable, Iterator
from functools import cached_property

from leag.base.diagnostics import Diagnostic, Source
from leag.ide.incremental.abridgement import Abridgement
from leag.ide.incremental.always_read import pairs_for_missing_ids, reported, unpaired_names
from leag.ide.incremental.blocks import Block, Choice, elsewhere
from leag.ide.incremental.summaries import Features
from leag.ide.incremental.survey import Survey
from leag.ide.incremental.validity import Validity
from leag.ide.index import Index
from leag.ide.project import Setting
from leag.ide.words import Role, cell_words, symbol_cells
from leag.markup.read.lost_backslashes import suspects
from leag.markup.read.reader import read_markup
from leag.model.parts import Layer
from leag.project.checking import check_reading
from leag.schema.language.labels import Label
from leag.syntax.tags import Token


def _ids_of(token: Token) -> Iterator[str | None]:
    """The IDs in a tag or a table. A table's come from its cells, since its rows may not have been read."""
    tag = token.tag
    yield from (tag.first_id, tag.last_id, *(tag.quoted or ()))
    yield from (target for _, target in tag.links)
    yield from (
        word.meaning for cell in symbol_cells(token) for word in cell_words(cell) if word.role is Role.ID
    )


class Attempt:
    """A reading of an abridged copy. Its diagnostics are the whole document's if three things hold.

    No block has `changed`, no block is left out that has one of the IDs or names in question, and the copy
    `is_valid_alike`. If nothing is left out, they always hold.
    """

    def __init__(self, source: Source, setting: Setting, choice: Choice, features: Features) -> None:
        self.choice = choice
        self.setting = setting
        self.abridgement = Abridgement(source, choice.spans)
        self.index = Index(
            read_markup(self.abridgement.source, elsewhere(choice.left_out)), self.abridgement.seams
        )
        self._features = features
        self._validity = Validity(setting.rules, self.index) if setting.rules else None
        self._found = self._check()
        self._layers: dict[int, dict[Hashable, Layer]] = {}

    def _check(self) -> list[Diagnostic]:
        violations = self._validity.violations if self._validity else None
        found = check_reading(self.index.reading, self.setting.config, self.setting.schema, violations)
        return [one for one in found if not self._comes_of_a_seam(one)]

    def _comes_of_a_seam(self, found: Diagnostic) -> bool:
        """Two lines that meet only in the abridged source can look as if a backslash were lost."""
        if found.code != "lost-backslash" or not self.abridgement.gaps:
            return False
        has_backslash = self.index.text[found.start] == "\\"
        return (
            not has_backslash
            and self.abridgement.outward(found.end, found.end)[0] not in self._doubtful_breaks
        )

    @cached_property
    def _doubtful_breaks(self) -> set[int]:
        return {suspect.start for suspect in suspects(self.abridgement.whole.text)}

    @property
    def diagnostics(self) -> list[Diagnostic]:
        return [self.abridgement.diagnostic(found) for found in self.setting.config.wanted(self._found)]

    @cached_property
    def survey(self) -> Survey:
        mistakes = [offsets for found in self._found for offsets in reported(found)]
        if self._validity:
            mistakes += self._validity.blamed_offsets()
        return Survey(self.index, mistakes, self._features)

    def _in_copy(self, block: Block) -> tuple[int, int]:
        return self.abridgement.inward(block.start), self.abridgement.inward(block.end)

    def changed(self) -> list[Block]:
        """The blocks that were kept and are no longer what they were."""
        found = [one for one in self.choice.faulty if not self.survey.is_self_contained(*self._in_copy(one))]
        for block in self.choice.kept:
            summariser = self.survey.summariser(*self._in_copy(block))
            if summariser and summariser.features(self._features) == block.summary.features:
                self._layers[id(block)] = summariser.layers
            else:
                found.append(block)
        return found

    def ids_in_question(self) -> set[str]:
        """The IDs that stand outside all blocks, and those left out whose void or last link has gone."""
        summaries = [*self.choice.left_out, *(block.summary for block in self.choice.kept)]
        voids: set[str] = set().union(*(summary.voids for summary in summaries))
        links: set[str] = set().union(*(summary.links for summary in summaries))
        if not (voids or links):
            return set()
        return self._ids_outside_blocks() | (voids ^ links)

    def _ids_outside_blocks(self) -> set[str]:
        starts: list[int] = []
        ends: list[int] = []
        for block in self.choice.kept:
            start, end = self._in_copy(block)
            if not ends or start >= ends[-1]:
                starts.append(start)
                ends.append(end)
        ids: set[str | None] = set()
        for token in self.index.tokens:
            is_outside_blocks = bisect_right(starts, token.start) == bisect_right(ends, token.start)
            if is_outside_blocks:
                ids.update(_ids_of(token))
        return {name for name in ids if name is not None}

    def names_in_question(self) -> set[str]:
        """Those of tags that lack a partner. Text such as `[sic]`, however far off, may be meant as that."""
        return unpaired_names(self.index.reading)

    def pairs_in_question(self) -> set[tuple[str, str]]:
        return pairs_for_missing_ids(self.index.reading)

    def is_valid_alike(self) -> bool:
        """Whether the schema judges the copy as it would the whole. For use if nothing has `changed`."""
        if self._validity is None:
            return True
        left_out: dict[Layer, list[tuple[int, list[Label]]]] = {}
        for gap, seam in zip(self.choice.gaps, self.abridgement.seams, strict=True):
            layers = {k: layer for block in gap.samples for k, layer in self._layers[id(block)].items()}
            for key, layer in layers.items():
                steps = [label for summary in gap.summaries for label in summary.steps.get(key, ())]
                left_out.setdefault(layer, []).append((seam, steps))
        return self._validity.holds_for_whole(left_out)
