"""A rare name that is one typo, or a letter's case, away from a frequent one."""

from collections import Counter
from collections.abc import Collection, Iterator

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
    has_swapped_letters = len(a) == len(b) == 3 and sorted(a) == sorted(b)
    if max(len(a), len(b)) < _SHORTEST_WITH_TYPO and not has_swapped_letters:
        return False
    return not _differ_in_number(a, b) and not _differ_in_last_letter(rare, frequent)


def _differ_in_number(one: str, other: str) -> bool:
    """As speakers and levels do: Speaker1 and Speaker2."""
    return [c for c in one if not c.isdigit()] == [c for c in other if not c.isdigit()]


def _differ_in_last_letter(rare: str, frequent: str) -> bool:
    """Only a letter that stands by itself counts: tx@A and tx@B, or SpeakerA and SpeakerB."""
    stem = rare.casefold()[:-1]
    if stem != frequent.casefold()[:-1]:
        return False
    starts_a_word = rare[-1].isupper() and rare[-2:-1].islower()
    return starts_a_word or not stem[-1:].isalpha()


def _uses(reading: Reading) -> dict[str, list[Binding]]:
    """The tags that have each name, as their own or as an attribute's. Those in headers do not count."""
    headers = [reading.by_member[header].opening for header in headers_of(reading.document)]
    in_headers = range(0)
    if headers:
        in_headers = range(min(token.start for token in headers), max(token.outer_end for token in headers))
    uses: dict[str, list[Binding]] = {}
    for binding in reading.bindings:
        tag = binding.opening.tag
        if binding.member and binding.opening.start not in in_headers:
            for name in (tag.name, *(key for key, _ in tag.pairs)):
                if name:
                    uses.setdefault(name, []).append(binding)
    return uses


def _vouched_for(reading: Reading, names: Collection[str]) -> set[str]:
    """The names that a header declares, and those that its format's import may have given."""
    found = {nfc(entry.text) for header in headers_of(reading.document) for entry in header.body.children}
    for known in formats_of(reading.document):
        found.update(filter(known.is_imported_name, names))
    return found


def similar_name(reading: Reading) -> Iterator[Diagnostic]:
    uses = _uses(reading)
    counts = Counter({name: len(bindings) for name, bindings in uses.items()}) + reading.elsewhere.names
    vouched_for = _vouched_for(reading, uses)
    spellings = Spellings(name for name in uses if counts[name] >= _FREQUENT)
    most = max(counts.values(), default=0)
    for name in uses:
        least = _FREQUENT * counts[name]
        if name in vouched_for or least > most:
            continue
        frequent = [
            other for other in spellings.near(name) if counts[other] >= least and _is_slip(name, other)
        ]
        if frequent:
            yield from _warnings(reading, name, max(frequent, key=counts.__getitem__), uses, counts)


def _warnings(
    reading: Reading, name: str, meant: str, uses: dict[str, list[Binding]], counts: Counter[str]
) -> Iterator[Diagnostic]:
    often = "once" if counts[name] == 1 else f"{counts[name]} times"
    message = (
        f"`{spell(name)}` is used {often}, "
        f"and `{spell(meant)}` {counts[meant]} times. Did you mean `{spell(meant)}`?"
    )
    related = (uses[meant][0].opening, f"`{spell(meant)}` is first used here")
    for binding in dict.fromkeys(uses[name]):
        fix = Fix(f"write `{spell(meant)}`", tuple(rename(reading, binding, name, meant)), safe=False)
        yield reading.diagnostic(binding.opening, "warning", "similar-name", message, related, fix=fix)
