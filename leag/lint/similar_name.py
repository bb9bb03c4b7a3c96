"""A rare name that is one typo, or a letter's case, away from a frequent one."""

from collections import Counter
from collections.abc import Collection, Iterator
from functools import cache

from leag.base.diagnostics import Diagnostic, Fix
from leag.base.names import Spellings, nfc, spell
from leag.formats.registry import formats_of
from leag.markup.bindings import Binding, Reading
from leag.markup.renaming import rename
from leag.model.document import Document, headers_of
from leag.model.parts import Element
from leag.syntax.tags import Kind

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
    twins = {} if headers_of(reading.document) else _in_other_case(uses, counts)

    @cache
    def kinds(name: str) -> set[str]:
        return {kind for binding in uses[name] for kind in _kinds(binding, name)}

    for name, others in {**twins, **dict(_near_frequent_ones(reading, uses, counts))}.items():
        if alike := [other for other in others if kinds(other) & kinds(name)]:
            yield from _warnings(reading, name, max(alike, key=counts.__getitem__), uses, counts)


def _near_frequent_ones(
    reading: Reading, names: Collection[str], counts: Counter[str]
) -> Iterator[tuple[str, list[str]]]:
    vouched_for = _vouched_for(reading, names)
    spellings = Spellings(name for name in names if counts[name] >= _FREQUENT)
    most = max(counts.values(), default=0)
    for name in names:
        least = _FREQUENT * counts[name]
        if name in vouched_for or least > most:
            continue
        if frequent := [one for one in spellings.near(name) if counts[one] >= least and _is_slip(name, one)]:
            yield name, frequent


def _kinds(binding: Binding, name: str) -> Iterator[str]:
    """What a tag uses a name for. A link `same` is no slip for the element `name`."""
    tag, member = binding.opening.tag, binding.member
    if any(key == name for key, _ in tag.pairs):
        yield "attribute"
    if tag.name != name:
        return
    yield "link" if tag.kind is Kind.LINK else "annotation"
    if isinstance(member, Element) and not isinstance(member.chronology, Document):
        yield "attribute"


def _in_other_case(uses: dict[str, list[Binding]], counts: Counter[str]) -> dict[str, list[str]]:
    """The names with a capital that stand once, each with its twin in lower case, however rare that is.

    A single letter is left alone, since `N` beside `n` is most often meant.
    """
    lone = (name for name in uses if counts[name] == 1 and len(name) > 1 and name != name.lower())
    return {name: [name.lower()] for name in lone if name.lower() in uses}


def _warnings(
    reading: Reading, name: str, meant: str, uses: dict[str, list[Binding]], counts: Counter[str]
) -> Iterator[Diagnostic]:
    often, more_often = ("once" if counts[one] == 1 else f"{counts[one]} times" for one in (name, meant))
    message = (
        f"`{spell(name)}` is used {often}, and `{spell(meant)}` {more_often}. Did you mean `{spell(meant)}`?"
    )
    related = (uses[meant][0].opening, f"`{spell(meant)}` is first used here")
    for binding in dict.fromkeys(uses[name]):
        fix = Fix(f"write `{spell(meant)}`", tuple(rename(reading, binding, name, meant)), safe=False)
        yield reading.diagnostic(binding.opening, "warning", "similar-name", message, related, fix=fix)
