"""The attributes that comments and cells become. What has no regular shape stays whole, in one value."""

import re
from collections.abc import Callable
from functools import cache, partial

from leag.formats.conllu import names
from leag.formats.conllu.header import Header
from leag.formats.conllu.read.place import Line
from leag.formats.conllu.records import BLANK, Row, comment_value
from leag.formats.conllu.spacing import ONE_SPACE, Spacing
from leag.model.parts import Pairs

_FEATURE = re.compile(rf"(?<![^|])({names.FEATURE.pattern})=([^|]+)")


def sentence_pairs(line: Line, header: Header) -> Pairs:
    pairs = list(line.comments)
    keys = [key for key, _ in pairs]
    is_placed = names.TEXT in keys or names.TEXT_LINE in keys
    if not is_placed and header.text_index(keys) != line.text_index:
        if line.text_index is None:
            pairs.append((names.TEXT_LINE, names.NONE))
        else:
            pairs.insert(line.text_index, (names.TEXT_LINE, names.HERE))
    if (spacing := line.tokens[-1].spacing) != ONE_SPACE:
        pairs.append((names.SPACE_AFTER, spacing.sentence_value))
    return tuple(pairs)


class CellReader:
    """Most cells of a treebank repeat others, so each is read once, and the words share its pairs."""

    def __init__(self, header: Header) -> None:
        self._tags = cache(partial(_tag_pairs, cache(partial(_feature_pairs, header.columns))))
        self._misc = cache(partial(_misc_pairs, header, cache(_misc_pair)))

    def pairs(self, row: Row, spacing: Spacing) -> Pairs:
        """The attributes for all cells but the id, the form and the dependencies."""
        pairs = self._tags(row.lemma, row.upos, row.xpos, row.feats) + row.further
        pairs += self._misc(row.misc, spacing)
        if row.surplus is not None:
            pairs += ((names.SURPLUS, row.surplus),)
        if row.blanks:
            pairs += ((names.BLANKS, row.blanks),)
        if row.comments:
            pairs += tuple((names.COMMENT, comment_value(line)) for line in row.comments)
        return pairs


def _tag_pairs(feature_pairs: Callable[[str], Pairs], lemma: str, upos: str, xpos: str, feats: str) -> Pairs:
    pairs: Pairs = () if lemma == BLANK else (("lemma", lemma),)
    if upos != BLANK:
        pairs += (("upos", upos),)
    if xpos != BLANK:
        pairs += (("xpos", xpos),)
    return pairs if feats == BLANK else pairs + feature_pairs(feats)


def _feature_pairs(columns: tuple[str, ...], cell: str) -> Pairs:
    """The writer sorts features, and takes an attribute that has a column's name for that column."""
    items = cell.split("|")
    features = dict(_FEATURE.findall(cell))
    is_regular = len(features) == len(items) and items == sorted(items, key=str.lower)
    return (
        tuple(features.items()) if is_regular and features.keys().isdisjoint(columns) else (("feats", cell),)
    )


def _misc_pairs(
    header: Header, misc_pair: Callable[[str], tuple[str, str]], cell: str, spacing: Spacing
) -> Pairs:
    items = [] if cell == BLANK else cell.split("|")
    pairs = list(map(misc_pair, items))
    if spacing == ONE_SPACE:
        return tuple(pairs)
    # The writer would put the spacing in the place of `misc.SpacesAfter`, so the item is kept whole.
    for index, (name, _) in enumerate(pairs):
        if name == names.SPACES_AFTER:
            pairs[index] = (names.MISC, items[index])
    key = spacing.key
    stated = [item for item in items if item.startswith(key)]
    if stated == [spacing.item]:
        index = items.index(spacing.item)
        del items[index], pairs[index]
        if spacing.is_optional or header.space_index(items) != index:
            pairs.insert(index, (names.SPACE_AFTER, names.HERE))
    elif not (stated or spacing.is_optional) and header.space_index(items) is not None:
        pairs.append((names.SPACE_AFTER, names.NONE))
    return tuple(pairs)


def _misc_pair(item: str) -> tuple[str, str]:
    key, equals, value = item.partition("=")
    name = names.MISC_PREFIX + key
    return (name, value) if equals and names.is_key(name) and key else (names.MISC, item)
