"""The names that `leag check` might take for slips of each other, unless the header declares them.

A corpus may well have both of these, so the comment `graf` lists them:

    <a label="Head" …/>  <a label="head" …/>        [name}Head{name] [name}head{name]
"""

from collections import Counter
from collections.abc import Iterable

from leag.base.names import one_typo_apart
from leag.formats.graf.records import File
from leag.formats.graf.rules import OWN


def lookalikes(declared: list[File]) -> list[str]:
    """The labels and features of these files that are one typing slip away from another."""
    found = set()
    for group in _near_groups(_used_names(declared)):
        for name in group:
            if not name.startswith(OWN) and any(_are_alike(name, other) for other in group):
                found.add(name)
    return sorted(found)


def _used_names(files: list[File]) -> Iterable[str]:
    owners = [owner for file in files for owner in file.owners()]
    items = [*owners, *(one for owner in owners for one in owner.further)]
    names = Counter([item.name for item in items] + [name for item in items for name, _ in item.pairs])
    # Where an id's attribute is about as frequent as a label of its name, neither looks like a slip.
    for file in files:
        if names[file.key] < 2 * names[f"@{file.key}"] < 4 * names[file.key]:
            del names[f"@{file.key}"]
    return names


def _near_groups(names: Iterable[str]) -> Iterable[list[str]]:
    """Groups of names that are equal but for case and one letter. This spares comparing all with all."""
    groups: dict[str, list[str]] = {}
    for name in names:
        folded = name.casefold()
        keys = {folded}
        if 2 < len(folded) < 80:
            keys.update(folded[:i] + folded[i + 1 :] for i in range(len(folded)))
        for key in keys:
            groups.setdefault(key, []).append(name)
    return groups.values()


def _are_alike(name: str, other: str) -> bool:
    a, b = name.casefold(), other.casefold()
    is_long = max(len(a), len(b)) > 3 or (len(a) == 3 and sorted(a) == sorted(b))
    return name != other and (a == b or (is_long and one_typo_apart(a, b)))
