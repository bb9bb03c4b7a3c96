"""A rare name that is one typo, or a letter's case, away from a frequent one."""

from collections import Counter
from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Fix
from leag.base.names import Spellings, nfc, spell
from leag.formats.registry import formats_of
from leag.markup.bindings import Binding, Reading
from leag.markup.renaming import rename
from leag.model.document import headers_of

_FREQUENT = 3
"""A name is frequent from this many uses on, and must have this many times the uses of the rare one."""
_SHORTEST_WITH_TYPO = 4
"""Among shorter names, such as NP, PP and VP, one letter is all the difference there is."""


def _is_slip(rare: str, frequent: str) -> bool:
    """Whether two names that are spelt nearly alike were also meant alike."""
    a, b = rare.casefold(), frequent.casefold()
    if a == b:
        return True
    if max(len(a), len(b)) < _SHORTEST_WITH_TYPO and not (len(a) == len(b) == 3 and sorted(a) == sorted(b)):
        return False
    # Numbers and single letters at the end tell speakers and levels apart: Speaker1, Speaker2, tx@A, tx@B.
    is_numbered = "".join(c for c in a if not c.isdigit()) == "".join(c for c in b if not c.isdigit())
    is_lettered = a[:-1] == b[:-1] and (
        not a[-2:-1].isalpha() or (rare[-1].isupper() and rare[-2:-1].islower())
    )
    return not is_numbered and not is_lettered


def _declared(reading: Reading) -> tuple[set[str], range]:
    """The names that the formats' headers declare, and where those stand in the source."""
    headers = headers_of(reading.document)
    tokens = sorted((reading.by_member[header].opening for header in headers), key=lambda token: token.start)
    names = {nfc(entry.text) for header in headers for entry in header.body.children}
    return names, range(tokens[0].start, tokens[-1].outer_end) if tokens else range(0)


def similar_name(reading: Reading) -> Iterator[Diagnostic]:
    declared, header = _declared(reading)
    uses: dict[str, list[Binding]] = {}
    for binding in reading.bindings:
        tag = binding.opening.tag
        if binding.member and binding.opening.start not in header:
            for name in (tag.name, *(key for key, _ in tag.pairs)):
                if name:
                    uses.setdefault(name, []).append(binding)
    counts = Counter({name: len(bindings) for name, bindings in uses.items()}) + reading.elsewhere.names
    for known in formats_of(reading.document):
        declared.update(filter(known.is_imported_name, uses))
    spellings = Spellings(name for name in uses if counts[name] >= _FREQUENT)
    most = max(counts.values(), default=0)
    for name, bindings in uses.items():
        least = _FREQUENT * counts[name]
        if name in declared or least > most:
            continue
        frequent = [
            other for other in spellings.near(name) if counts[other] >= least and _is_slip(name, other)
        ]
        if not frequent:
            continue
        meant = max(frequent, key=counts.__getitem__)
        message = (
            f"`{spell(name)}` is used {'once' if counts[name] == 1 else f'{counts[name]} times'}, "
            f"and `{spell(meant)}` {counts[meant]} times. Did you mean `{spell(meant)}`?"
        )
        for binding in dict.fromkeys(bindings):
            fix = Fix(f"write `{spell(meant)}`", tuple(rename(reading, binding, name, meant)), safe=False)
            related = (uses[meant][0].opening, f"`{spell(meant)}` is first used here")
            yield reading.diagnostic(binding.opening, "warning", "similar-name", message, related, fix=fix)
