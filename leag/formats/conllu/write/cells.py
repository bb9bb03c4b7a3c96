"""Fills the cells of a row from the attributes of its word, but for the id and the dependencies."""

import re
from collections import Counter

from leag.formats.conllu import names
from leag.formats.conllu.records import (
    BLANK,
    COLUMNS,
    MULTIWORD,
    WORD,
    Row,
    comment_line,
)
from leag.formats.conllu.spacing import JOINED, NO_SPACE, ONE_SPACE, Spacing
from leag.formats.conllu.write.plan import Word
from leag.formats.conllu.write.source import Source
from leag.model.attributes import pairs_of
from leag.model.roles.naming import Role, without_speaker
from leag.model.times import milliseconds

_UNIVERSAL_TAG = re.compile("ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X")
_UNIVERSAL_FEATURE = re.compile(
    "(Abbr|Animacy|Aspect|Case|Clusivity|Definite|Degree|Deixis|DeixisRef|Evident|ExtPos|Foreign|Gender|Mood"
    "|NounClass|Number|NumForm|NumType|Person|Polarity|Polite|Poss|PronType|Reflex|Tense|Typo|VerbForm|Voice)"
    r"(\[[a-z0-9]+\])?"
)
_MOST = 0.8
TIME_KEYS = {"start": "AlignBegin", "end": "AlignEnd"}
"""What UD's spoken treebanks call the times of a word, in MISC."""
_OWN_CELLS = ("lemma", "upos", "xpos", "feats")
_STATED_CELLS = ("form", names.HEAD, names.DEPREL, names.DEPS)
"""In an import, these attributes hold a cell that could not be derived."""


class CellWriter:
    def __init__(self, source: Source, words: list[Word]) -> None:
        self.source = source
        self.further = [column for column in source.header.columns if column not in COLUMNS]
        self._uses: Counter[str] = Counter()
        self._universal: Counter[str] = Counter()
        for word in words:
            for name, value in pairs_of(word.element):
                self._uses[name] += 1
                if _UNIVERSAL_TAG.fullmatch(value):
                    self._universal[name] += 1
        self._own_names = {name for name in self._uses if without_speaker(name) in _OWN_CELLS}
        self._cells = {name: self._cell_for(name) for name in self._uses}

    def _cell_for(self, name: str) -> str | None:
        """The field of a row that an attribute fills. Only UD's own tags may go into UPOS."""
        if self.source.is_import and name in _STATED_CELLS:
            return name
        if (own := without_speaker(name)) in _OWN_CELLS:
            return own
        role = self.source.role_of(name)
        if role is Role.LEMMA:
            return "lemma"
        if role is Role.PART_OF_SPEECH:
            return "upos" if self._universal[name] >= self._uses[name] * _MOST else "xpos"
        is_second_tag = (
            role is None and not self.source.is_import and self._universal[name] == self._uses[name]
        )
        return "upos" if is_second_tag else None

    def fill(self, word: Word, times: list[tuple[str, str]]) -> set[str]:
        """`times` are those that the word has from its sentence. Returns the cells that attributes filled."""
        source, row = self.source, word.row
        row.form = source.form(word.element)
        pairs = source.attributes(word.element, row.origin)
        pairs += [pair for pair in times if pair[0] not in dict(pairs)]
        filled: set[str] = set()
        others = []
        # An attribute with a column's own name goes before one that has only the role.
        for name, value in sorted(pairs, key=lambda pair: pair[0] not in self._own_names):
            cell = self._cells.get(name)
            if cell is None or cell in filled:
                others.append((name, value))
            else:
                filled.add(cell)
                setattr(row, cell, source.cell(value, row.origin, " " if cell in ("form", "lemma") else "_"))
        self._fill_lists(word, others)
        return filled

    def _fill_lists(self, word: Word, pairs: list[tuple[str, str]]) -> None:
        """Sort the attributes that have no cell to themselves into FEATS and MISC."""
        source, row = self.source, word.row
        features: list[str] = []
        misc: list[str] = []
        space_index: int | None = None
        for name, value in pairs:
            if _stands_for_spacing(name, value, word.spacing):
                space_index = len(misc)
            elif (item := self._misc_item(name, value, row.origin)) is not None:
                misc.append(item)
            elif self._is_feature(name, value):
                features.append(f"{without_speaker(name)}={source.item(value, row.origin)}")
            elif not self._fill_rare(row, name, value):
                source.lose_attribute(name, row.origin)
        self._join_features(row, features)
        if word.spacing != ONE_SPACE and (names.SPACE_AFTER, names.NONE) not in pairs:
            self._add_spacing(misc, word.spacing, space_index)
        self._check_spacing(misc, word)
        row.misc = "|".join(misc) if misc else BLANK

    def _misc_item(self, name: str, value: str, origin: int) -> str | None:
        source = self.source
        if name == names.MISC:
            return source.cell(value, origin)
        if name.startswith(names.MISC_PREFIX):
            return source.item(f"{name.removeprefix(names.MISC_PREFIX)}={value}", origin)
        if source.role_of(name) is Role.GLOSS:
            return f"Gloss={source.item(value, origin)}"
        if name in TIME_KEYS and (time := milliseconds(value)) is not None:
            return f"{TIME_KEYS[name]}={time}"
        return None

    def _is_feature(self, name: str, value: str) -> bool:
        """In an import, any name with a capital is a feature. Elsewhere that may be chance, as in `Note`."""
        if self.source.is_import:
            return name not in self.further and names.FEATURE.fullmatch(name) is not None
        return _UNIVERSAL_FEATURE.fullmatch(without_speaker(name)) is not None and len(value.split()) == 1

    def _fill_rare(self, row: Row, name: str, value: str) -> bool:
        """Returns whether the attribute has a place."""
        source = self.source
        if name in self.further and name not in dict(row.further):
            row.further += ((name, source.cell(value, row.origin)),)
        elif source.is_import and name == names.COMMENT and value.strip():
            row.comments += (comment_line(source.line(value, row.origin)),)
        elif name == names.SURPLUS:
            row.surplus = source.line(value, row.origin)
        elif name == names.BLANKS and not value.strip(" "):
            row.blanks = value
        elif name == names.KIND:
            return row.kind != WORD or value == MULTIWORD
        else:
            return name in (names.WORD_ID, names.SPACE_AFTER)
        return True

    @staticmethod
    def _join_features(row: Row, features: list[str]) -> None:
        if features:
            stated = [] if row.feats == BLANK else row.feats.split("|")
            row.feats = "|".join(sorted(stated + features, key=str.lower))

    def _add_spacing(self, misc: list[str], spacing: Spacing, index: int | None) -> None:
        """`index` is the place that the word asks for, if it does."""
        if index is None and not spacing.is_optional:
            index = self.source.header.space_index(misc)
        if index is not None and not any(item.startswith(spacing.key) for item in misc):
            misc.insert(index, spacing.item)

    def _check_spacing(self, misc: list[str], word: Word) -> None:
        """An exception that the word or the header states can make MISC contradict the text."""
        if (NO_SPACE in misc) != (word.spacing == JOINED) and "MISC" in self.source.header.columns:
            fault = (
                "is missing, though no space follows" if word.spacing == JOINED else "contradicts the text"
            )
            message = f"`{NO_SPACE}` {fault}. The cause is a `space-after` or a `misc.SpaceAfter`"
            self.source.report.warn(word.row.origin, "conllu-rule", message)


def _stands_for_spacing(name: str, value: str, spacing: Spacing) -> bool:
    """A stated `SpacesAfter` holds while the text has one space there, and gives way to anything else."""
    if name == names.SPACES_AFTER:
        return spacing != ONE_SPACE
    return (name, value) == (names.SPACE_AFTER, names.HERE)
