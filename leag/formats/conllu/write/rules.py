"""The rules of the format that an edit can break. The lines are written all the same, with a warning.

They are the rules of form that UD's validator tests. Its lists of tags are left to a schema.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from leag.formats.conllu import names
from leag.formats.conllu.records import (
    BLANK,
    COLUMNS,
    EMPTY,
    MULTIWORD,
    NOT_NFC,
    ROOT,
    WORD,
    Row,
    Sentence,
    regular_ids,
    tree_fault,
)
from leag.formats.conllu.spacing import NO_SPACE
from leag.formats.conllu.write.serialise import standard_cells
from leag.formats.shared.report import Report

_Fault = tuple[Row, str]

_MAY_HAVE_SPACES = ("FORM", "LEMMA", "MISC")
_FEATURE = re.compile(rf"({names.FEATURE.pattern})=([A-Z0-9][A-Za-z0-9]*(?:,[A-Z0-9][A-Za-z0-9]*)*)")
_SENT_ID = re.compile(r"#\s*sent_id\s*=(.*)")
_OPENING = re.compile(r"#\s*new(?:doc|par)\b")
_IN_TOKEN = "SpacesInToken="
_ESCAPE = re.compile(r"\\[strnp\\]|\\u[0-9A-Fa-f]{4}")
_ESCAPED_SIGNS = {r"\p": "|", "\\\\": "\\"}


def check_rules(sentences: list[Sentence], columns: tuple[str, ...], report: Report) -> None:
    for sentence in sentences:
        for row, message in _faults(sentence.rows, columns):
            report.warn(row.origin, "conllu-rule", message)
    for sentence, message in (*_id_faults(sentences), *_comment_faults(sentences)):
        report.warn(sentence.origin, "conllu-rule", message)


def _faults(rows: list[Row], columns: tuple[str, ...]) -> Iterator[_Fault]:
    if [row.id for row in rows] != regular_ids(rows):
        yield rows[0], f"the ids are out of sequence. Without `{names.WORD_ID}`, they follow the words"
    if fault := tree_fault(rows):
        yield fault
    elif any(row.head != BLANK for row in rows):
        yield from _tree_label_faults(rows, columns)
    if _needs_enhanced_graph(rows):
        yield from _enhanced_faults(rows)
    for row in rows:
        for message in _cell_faults(row):
            yield row, message
        if other := _kind_fault(row) or _feature_fault(row.feats):
            yield row, other
        if "Spaces" in row.misc:
            yield from _spaces_faults(row, rows)


def _cell_faults(row: Row) -> Iterator[str]:
    cells = standard_cells(row)
    line = "\t".join(cells)
    if not unicodedata.is_normalized("NFC", line):
        yield NOT_NFC
    if line.split() == cells:
        return
    for column, cell in zip(COLUMNS, cells, strict=True):
        parts = cell.split()
        if not parts:
            yield f"{column} is empty, where it should hold `_`"
        elif len(" ".join(parts)) < len(cell):
            yield f"{column} has white space at an edge, or two blanks in a row"
        elif len(parts) > 1 and (column not in _MAY_HAVE_SPACES or (column, row.kind) == ("FORM", MULTIWORD)):
            yield f"{column} may have no space here"


def _kind_fault(row: Row) -> str | None:
    if row.kind == EMPTY and (row.head, row.deprel) != (BLANK, BLANK):
        return "an empty node may have no head. It is joined to the words by `deps`"
    if row.kind == MULTIWORD:
        cells = {row.lemma, row.upos, row.xpos, row.head, row.deprel, row.deps}
        if cells != {BLANK} or row.feats not in (BLANK, "Typo=Yes"):
            return "a multiword token may have only its form and MISC. The rest belongs to its words"
    return None


@lru_cache(maxsize=4096)
def _feature_fault(cell: str) -> str | None:
    if cell == BLANK:
        return None
    items = cell.split("|")
    features = [(found[1], found[2]) for found in map(_FEATURE.fullmatch, items) if found]
    if len(features) < len(items):
        return "a feature is not like `Case=Nom`: letters and digits, with a capital first on both sides"
    if len(dict(features)) < len(features):
        return "a feature is given twice. Several values are written `Case=Acc,Dat`"
    if not (_is_sorted(items) and all(_is_sorted(values.split(",")) for _, values in features)):
        return "the features, or the values of one, are not in alphabetical order, each once"
    return None


def _is_sorted(items: list[str]) -> bool:
    return items == sorted(dict.fromkeys(items), key=str.lower)


def _tree_label_faults(rows: list[Row], columns: tuple[str, ...]) -> Iterator[_Fault]:
    words = [row for row in rows if row.kind == WORD]
    is_tagged = any(row.upos != BLANK for row in words)
    for row in words:
        if is_tagged and row.upos == BLANK:
            yield row, "a word has no `upos`, though others of its sentence have"
        if "DEPREL" not in columns:
            continue
        if row.deprel == BLANK:
            yield row, "a word has a head and no `deprel`"
        elif (row.head == ROOT) != (row.deprel.partition(":")[0].lower() == "root"):
            yield row, "the relation `root` belongs to the word with no head, and to no other"


def _needs_enhanced_graph(rows: list[Row]) -> bool:
    """It is optional, but for a parsed sentence with an empty node, which has no place in the tree."""
    if any(row.deps != BLANK for row in rows):
        return True
    return any(row.kind == EMPTY for row in rows) and any(row.head != BLANK for row in rows)


def _enhanced_faults(rows: list[Row]) -> Iterator[_Fault]:
    nodes = [row for row in rows if row.kind != MULTIWORD]
    places = {ROOT: -1} | {row.id: place for place, row in enumerate(nodes)}
    dependents: dict[str, list[Row]] = {}
    for row in nodes:
        items = [] if row.deps == BLANK else row.deps.split("|")
        arcs = []
        for item in items:
            head, _, relation = item.partition(":")
            if head in places and head != row.id and relation not in ("", BLANK):
                arcs.append((places[head], relation))
            dependents.setdefault(head, []).append(row)
        if len(arcs) < len(items):
            yield row, "each item of DEPS needs a relation, and another word of this sentence as its head"
        elif len(arcs) > 1 and arcs != sorted(set(arcs)):
            yield row, "the items of DEPS are not in the order of their heads, each once"
    if unreached := _unreached(nodes, dependents):
        yield unreached[0], "no chain of enhanced dependencies leads from the root to this word"


def _unreached(nodes: list[Row], dependents: dict[str, list[Row]]) -> list[Row]:
    """`dependents` are the rows that hang from each id. It is used up."""
    reached = dependents.pop(ROOT, [])
    for row in reached:  # The list grows as it is walked.
        reached += dependents.pop(row.id, [])
    found = set(reached)
    return [row for row in nodes if row not in found]


def _spaces_faults(row: Row, rows: list[Row]) -> Iterator[_Fault]:
    """These items of MISC stay attributes of their word, so an edit can leave them behind."""
    for item in row.misc.split("|"):
        if item.startswith("SpacesBefore=") and row is not next(one for one in rows if one.kind != EMPTY):
            yield row, "`SpacesBefore` belongs to the first token of a sentence"
        elif item.startswith(_IN_TOKEN):
            stated = _ESCAPE.sub(lambda found: _ESCAPED_SIGNS.get(found[0], ""), item.removeprefix(_IN_TOKEN))
            if "".join(stated.split()) != "".join(row.form.split()):
                yield row, "`SpacesInToken` does not spell the form"


def _id_faults(sentences: list[Sentence]) -> Iterator[tuple[Sentence, str]]:
    """A file with no `sent_id` at all, as taggers write them, is let be."""
    stated = [
        [found[1].lstrip() for found in map(_SENT_ID.match, one.comments) if found] for one in sentences
    ]
    if not any(stated):
        return
    seen = set()
    for sentence, ids in zip(sentences, stated, strict=True):
        if not ids:
            yield sentence, "the sentence has no `sent_id`, though others have"
        elif ids != ids[0].split():
            yield sentence, "a sentence needs one `sent_id`, with no space in it"
        elif ids[0] in seen:
            yield sentence, "an earlier sentence has the same `sent_id`"
        seen.update(ids)


def _comment_faults(sentences: list[Sentence]) -> Iterator[tuple[Sentence, str]]:
    ends_joined = False
    for sentence in sentences:
        if ends_joined and any(map(_OPENING.match, sentence.comments)):
            yield sentence, f"a paragraph or a document starts straight after `{NO_SPACE}`"
        if not unicodedata.is_normalized("NFC", "\n".join(sentence.comments)):
            yield sentence, NOT_NFC
        ends_joined = NO_SPACE in _last_token(sentence.rows).misc.split("|")


def _last_token(rows: list[Row]) -> Row:
    """The last word, or the multiword token that it is part of."""
    last = next((row for row in reversed(rows) if row.kind == WORD), rows[-1])
    return next((row for row in rows if row.id.endswith(f"-{last.id}")), last)
