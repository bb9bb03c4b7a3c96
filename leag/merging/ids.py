"""Keeps the IDs of two documents apart, and gives each node of the merged one a single ID."""

from collections.abc import Iterator, Mapping
from itertools import count

from leag.model.parts import Body, LinkInsert, Member, Quote, holders
from leag.model.paths import all_ids, id_problems


def _members(document: Body) -> Iterator[Member]:
    return iter({member: None for holder in holders(document) for member in holder.members()})


def _fresh(name: str, taken: set[str]) -> str:
    new = next(candidate for number in count(2) if (candidate := f"{name}_{number}") not in taken)
    taken.add(new)
    return new


def _rename(document: Body, new: Mapping[str, str]) -> None:
    for member in _members(document) if new else ():
        if member.start_id is not None:
            member.start_id = new.get(member.start_id, member.start_id)
        if member.end_id is not None:
            member.end_id = new.get(member.end_id, member.end_id)
        if isinstance(member, LinkInsert):
            member.target = new.get(member.target, member.target)
        elif isinstance(member, Quote):
            member.first, member.last = new.get(member.first, member.first), new.get(member.last, member.last)


def keep_apart(whole: Body, other: Body, shared: Mapping[str, str]) -> None:
    """Give the other document the whole's IDs for the `shared` nodes, and IDs of its own for the rest."""
    ours, theirs = all_ids(whole), all_ids(other)
    taken = ours | theirs
    _rename(
        other, {name: _fresh(name, taken) for name in sorted(ours & theirs - shared.keys())} | dict(shared)
    )


def settle_ids(document: Body) -> None:
    """Merging makes siblings touch that did not, and parts others that did."""
    taken = all_ids(document)
    while taken and (problems := list(id_problems(document))):
        parted = next((problem for problem in problems if problem.kind == "two-nodes"), None)
        if parted is not None:
            assert parted.other is not None
            _part(
                document,
                parted.id,
                taken,
                (parted.member, parted.at_end),
                (parted.other, parted.other_at_end),
            )
            continue
        joined = {problem.id: problem.other_id for problem in problems if problem.kind == "two-ids"}
        assert joined, "matching keeps each quoted run in one layer, and each link has its void"
        _rename(document, joined)


def _part(document: Body, name: str, taken: set[str], *uses: tuple[Member, bool]) -> None:
    """One of two uses of an ID gets a new one, and the quotes that meant it follow. A void keeps its own."""
    member, at_end = max(uses, key=lambda use: (use[1], bool(use[0].name)))
    new = _fresh(name, taken)
    setattr(member, "end_id" if at_end else "start_id", new)
    siblings = {sibling for layer in member.homes for sibling in layer.members}
    starts, ends = {sibling.start_id for sibling in siblings}, {sibling.end_id for sibling in siblings}
    for quote in _members(document):
        if isinstance(quote, Quote) and at_end and quote.last == name and quote.first in starts:
            quote.last = new
        elif isinstance(quote, Quote) and not at_end and quote.first == name and quote.last in ends:
            quote.first = new
