"""The names that `leag check` might take for slips of each other, unless the header declares them."""

from collections import Counter

from leag.base.names import one_typo_apart
from leag.formats.graf.records import File
from leag.formats.graf.rules import OWN


def lookalikes(declared: list[File]) -> list[str]:
    owners = [owner for file in declared for owner in file.owners()]
    items = [*owners, *(one for owner in owners for one in owner.further)]
    names = Counter([item.name for item in items] + [name for item in items for name, _ in item.pairs])
    # Where an id's attribute is about as frequent as a label of its name, neither looks like a slip.
    for file in declared:
        if names[file.key] < 2 * names[f"@{file.key}"] < 4 * names[file.key]:
            del names[f"@{file.key}"]
    near: dict[str, list[str]] = {}
    for name in names:
        folded = name.casefold()
        shorter = (folded[:i] + folded[i + 1 :] for i in range(len(folded))) if 2 < len(folded) < 80 else ()
        for key in {folded, *shorter}:
            near.setdefault(key, []).append(name)
    return sorted(
        {
            name
            for group in near.values()
            for name in group
            if not name.startswith(OWN) and any(_are_alike(name, other) for other in group)
        }
    )


def _are_alike(name: str, other: str) -> bool:
    a, b = name.casefold(), other.casefold()
    is_long = max(len(a), len(b)) > 3 or (len(a) == 3 and sorted(a) == sorted(b))
    return name != other and (a == b or (is_long and one_typo_apart(a, b)))
