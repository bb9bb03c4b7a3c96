"""Mends the IDs of a document after an edit.

An ID names a node, and siblings that touch share one. So moving members can give a node two IDs, or an ID two
nodes, or leave a link without its end. `settle_ids` renames IDs until all is sound, where nothing was taken
out, and `mend_ids` where something was. `give_up_broken_ids` is for readers, which rename nothing.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import count

from leag.model.edit import attach, detach, drop_empty_layers
from leag.model.order import arrange
from leag.model.parts import Body, Comment, LinkInsert, Member, Quote, Void, holders
from leag.model.paths import IdProblem, all_ids, id_problems


def _members(document: Body) -> Iterator[Member]:
    return iter({member: None for holder in holders(document) for member in holder.members()})


def _fresh(name: str, taken: set[str]) -> str:
    new = next(candidate for number in count(2) if (candidate := f"{name}_{number}") not in taken)
    taken.add(new)
    return new


def _rename(document: Body, new: Mapping[str, str]) -> None:
    if not new:
        return
    for member in _members(document):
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
    """An edit makes siblings touch that did not, and parts others that did."""
    taken = all_ids(document)
    while taken and (problems := [problem for problem in id_problems(document) if problem.is_clash]):
        if parted := {problem.id: problem for problem in reversed(problems) if problem.kind == "two-nodes"}:
            _part(document, reversed(parted.values()), taken)
        else:
            _rename(document, {problem.id: problem.other_id for problem in problems})


def mend_ids(document: Body) -> list[Member]:
    """Settle the IDs, and remove the links and quotes that lead nowhere. Returns those."""
    removed: list[Member] = []
    while True:
        settle_ids(document)
        dangling = [problem.member for problem in id_problems(document)]
        if not dangling:
            return removed
        removed += dangling
        for member in dangling:
            layers = member.homes
            detach(member)
            for layer in layers:
                drop_empty_layers(layer.father)


def drop_clashing_id(problem: IdProblem) -> bool:
    """Returns False if that does not mend the problem, and the member itself has to go."""
    if not problem.is_clash or isinstance(problem.member, Void):
        return False
    if problem.at_end:
        problem.member.end_id = None
    else:
        problem.member.start_id = None
    return True


def give_up_broken_ids(document: Body, *, keeps_comments: bool) -> list[IdProblem]:
    """Returns what was given up. With `keeps_comments`, a link or a quote that leads nowhere becomes one."""
    given_up: list[IdProblem] = []
    while problems := list(id_problems(document)):
        given_up += problems
        for problem in problems:
            if drop_clashing_id(problem):
                continue
            layers = problem.member.homes
            detach(problem.member)
            if keeps_comments and not problem.is_clash:
                comment = _as_comment(problem.member)
                for layer in layers:
                    attach(layer, comment)
                    arrange(layer)
            for layer in layers:
                drop_empty_layers(layer.father)
    return given_up


def _as_comment(member: Member) -> Comment:
    comment = Comment(
        member.name, member.start, member.body if isinstance(member, LinkInsert) else Body(member.name)
    )
    comment.start_id, comment.end_id = member.start_id, member.end_id
    return comment


def _part(document: Body, problems: Iterable[IdProblem], taken: set[str]) -> None:
    """One of two uses of an ID gets a new one, and the quotes that meant it follow. A void keeps its own."""
    quotes: dict[tuple[str, bool], list[Quote]] = {}
    uses: dict[tuple[str | None, bool], set[Member]] = {}
    for member in _members(document):
        uses.setdefault((member.start_id, False), set()).add(member)
        uses.setdefault((member.end_id, True), set()).add(member)
        if isinstance(member, Quote):
            quotes.setdefault((member.first, False), []).append(member)
            quotes.setdefault((member.last, True), []).append(member)
    for problem in problems:
        assert problem.other is not None
        both = (problem.member, problem.at_end), (problem.other, problem.other_at_end)
        member, at_end = max(both, key=lambda use: (use[1], bool(use[0].name)))
        new = _fresh(problem.id, taken)
        if at_end:
            member.end_id = new
        else:
            member.start_id = new
        uses[problem.id, at_end].remove(member)
        uses[new, at_end] = {member}
        for quote in quotes.get((problem.id, at_end), ()):
            far = uses.get((quote.first if at_end else quote.last, not at_end), ())
            if not any(home in member.homes for other in far for home in other.homes):
                continue
            if at_end:
                quote.last = new
            else:
                quote.first = new
