"""Short names for the files that are compared."""

from collections.abc import Sequence
from pathlib import PurePath


def labels_of(names: Sequence[str]) -> list[str]:
    """The least that tells them apart: `ana` for `ana.eaf` beside `ben.eaf`, and for `ana/talk.eaf` beside
    `ben/talk.eaf`. Equal names are numbered."""
    paths = [PurePath(name) for name in names]
    choices = (
        [path.name.partition(".")[0] for path in paths],
        [path.parent.name for path in paths],
        [path.name for path in paths],
        list(names),
    )
    for labels in choices:
        if all(labels) and len(set(labels)) == len(labels):
            return labels
    return [str(number + 1) for number in range(len(names))]
