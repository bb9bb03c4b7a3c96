"""How `leag check` answers one slip of the hand: `python -m benchmarks.slips [SEED [FILE ...]]`.

Each kind of slip is drawn equally often, and its places uniformly from all the documents.
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from random import Random
from typing import NamedTuple

from benchmarks.slip_kinds import slips_in
from leag.base.diagnostics import Diagnostic, Edit, Source, apply_edits, has_errors
from leag.markup.read.reader import read_markup
from leag.project.checking import check_source
from leag.project.config import Config

HERE = Path(__file__).parent
DOCUMENTS = sorted([*(HERE.parent / "examples").glob("*.leag"), *(HERE / "handwritten").glob("*.leag")])
PER_KIND = 60


class Meaning(NamedTuple):
    text: str
    graph: str


class Outcome(NamedTuple):
    """`verdicts` are the columns of the table in which this slip counts."""

    kind: str
    edits: list[Edit]
    slipped: str
    found: list[Diagnostic]
    verdicts: list[str]


@lru_cache(maxsize=64)
def meaning(source: str) -> Meaning | None:
    reading = read_markup(Source("", source))
    if has_errors(reading.diagnostics):
        return None
    return Meaning(reading.document.text, reading.document.graph().to_json())


def outcomes(sources: Iterable[str], seed: int, per_kind: int) -> Iterator[Outcome]:
    chance = Random(seed)
    by_kind = defaultdict(list)
    for source in sources:
        assert not check_source(Source("", source), Config()), f"this document is not sound: {source[:60]}"
        for kind, edits in slips_in(source, chance):
            by_kind[kind].append((source, edits))
    for kind, made in sorted(by_kind.items()):
        for source, edits in chance.sample(made, min(per_kind, len(made))):
            slipped = apply_edits(source, edits)
            found = check_source(Source("", slipped), Config())
            yield Outcome(kind, edits, slipped, found, _verdicts(kind, source, edits, found))


def _verdicts(kind: str, source: str, edits: list[Edit], found: list[Diagnostic]) -> list[str]:
    meant, read = meaning(source), meaning(apply_edits(source, edits))
    assert meant is not None
    if read == meant:
        return ["same graph"]
    if kind == "case of a name" and read and not found and _stands_once(source, edits[0]):
        return ["another sound document"]
    if not found:
        return ["slips", "silent in the text" if read and read.text != meant.text else "silent elsewhere"]
    verdicts = ["slips", "one diagnostic"] if len(found) == 1 else ["slips"]
    # Only the first fix of the first diagnostic is applied, as by somebody who works down the list.
    fix = found[0].fix
    if fix and meaning(apply_edits(found[0].source.text, fix.edits)) == meant:
        verdicts.append("restored")
    return verdicts


def _stands_once(source: str, edit: Edit) -> bool:
    """Nobody can tell in which case a name was meant that the document has nowhere else."""
    word = re.escape(source[edit.start : edit.end])
    return len(re.findall(rf"(?:[\[{{#|,]|\bin|\bof)\s*{word}\b", source)) <= 1


def tally(results: Iterable[Outcome]) -> dict[str, Counter[str]]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for outcome in results:
        counts[outcome.kind].update(outcome.verdicts)
    return {**counts, "all": sum(counts.values(), Counter())}


def show(counts: dict[str, Counter[str]]) -> None:
    columns = ("slips", "one diagnostic", "restored", "silent in the text", "silent elsewhere")
    print(f"{'':24}", *columns, sep="  ")
    for kind, count in counts.items():
        print(f"{kind:24}", *(f"{count[column]:{len(column)}}" for column in columns), sep="  ")
    total = counts["all"]
    print(*(f"{column}: {total[column] / total['slips']:.1%}" for column in columns[1:]), sep="; ")
    print("Left out:", *(f"{why}: {total[why]}." for why in ("same graph", "another sound document")))


def main(seed: int = 1, files: Iterable[Path] = DOCUMENTS) -> None:
    show(tally(outcomes([file.read_text("utf-8") for file in files], seed, PER_KIND)))


if __name__ == "__main__":
    seed, *names = sys.argv[1:] or ["1"]
    main(int(seed), [Path(name) for name in names] or DOCUMENTS)
