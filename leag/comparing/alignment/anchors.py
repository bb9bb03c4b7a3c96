"""Where annotations tell better than the words do which parts of two texts belong together.

Of two lines that both say "yes", only the times tell which was deleted. The entries of a header may have no
text at all, and the values in an attribute insert follow each other with nothing between, as in `NOUNnet`.
So such members are paired first, as *anchors*, and the texts are compared from one anchor to the next.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence

from leag.base.trimming import Difference
from leag.comparing.alignment.choosing import (
    MOST_TRIED,
    Pair,
    best_first,
    groups,
    likeness,
    overlapping,
    with_ranges,
)
from leag.comparing.alignment.keys import name_key, text_key, time_key
from leag.comparing.alignment.sequences import differences, longest_rising, shared
from leag.comparing.alignment.survey import Survey, times
from leag.comparing.alignment.texts import differences_in
from leag.model.parts import Body, Comment, Element, Member

_MOSTLY = 0.8
"""The share of their time that two annotations have in common, if that alone is to make them anchors."""


def differences_around(ours: Body, theirs: Body, anchors: Sequence[Pair]) -> list[Difference]:
    """The anchors are in the order of both texts. No difference reaches across the edge of one."""
    found: list[Difference] = []
    done = other_done = 0
    for own, other in anchors:
        found += differences_in(ours.text, theirs.text, Difference(done, own.start, other_done, other.start))
        found += differences_in(
            ours.text, theirs.text, Difference(own.start, own.end, other.start, other.end)
        )
        done, other_done = own.end, other.end
    return found + differences_in(ours.text, theirs.text, Difference(done, ours.end, other_done, theirs.end))


def timed_elements(body: Body) -> list[Member]:
    return [child for child in body.children if times(child)]


def with_equal_times(ours: list[Member], theirs: list[Member]) -> list[Pair]:
    alike = groups(ours, theirs, time_key, time_key)
    return _in_order([(own[0], other[0]) for own, other in alike if len(own) == len(other) == 1])


def with_close_times(ours: list[Member], theirs: list[Member]) -> list[Pair]:
    found: list[Pair] = []
    for own, other in groups(ours, theirs, name_key, name_key):
        shares = overlapping(with_ranges(own, times), with_ranges(other, times))
        found += best_first(one for one in shares if one[0] >= _MOSTLY)
    return _in_order(found)


def _in_order(pairs: list[Pair]) -> list[Pair]:
    """The most pairs that follow each other in both texts, with no overlap."""
    by_starts = {(own.start, other.start): (own, other) for own, other in pairs}
    kept: list[Pair] = []
    for starts in longest_rising(sorted(by_starts)):
        own, other = by_starts[starts]
        if not kept or (kept[-1][0].end <= own.start and kept[-1][1].end <= other.start):
            kept.append((own, other))
    return kept


def is_list(body: Body) -> bool:
    """Whether a body is one layer of members, with only white space between them."""
    if len(body.layers) != 1:
        return not (body.layers or body.text)
    done = 0
    for member in body.layers[0].members:
        if member.start > done and not body.text[done : member.start].isspace():
            return False
        done = member.end
    return not body.text[done:].strip()


def entries_in_order(first: Survey, ours: Body, second: Survey, theirs: Body) -> list[Pair]:
    """Pairs the entries of two lists: equal ones, then those with one text, and then namesakes."""
    own: list[Member] = [member for member in ours.members() if isinstance(member, Element | Comment)]
    other: list[Member] = [member for member in theirs.members() if isinstance(member, Element | Comment)]
    if len(own) == len(other) == 1 and name_key(own[0]) == name_key(other[0]):
        return [(own[0], other[0])]
    return list(_by_sequence(own, other, first.signature, second.signature, _with_one_text))


def _by_sequence(
    ours: list[Member],
    theirs: list[Member],
    own_key: Callable[[Member], Hashable],
    other_key: Callable[[Member], Hashable],
    pair_rest: Callable[[list[Member], list[Member]], Iterator[Pair]],
) -> Iterator[Pair]:
    done = other_done = 0
    for index, other_index in shared(
        differences([*map(own_key, ours)], [*map(other_key, theirs)]), len(ours)
    ):
        if done < index and other_done < other_index:
            yield from pair_rest(ours[done:index], theirs[other_done:other_index])
        yield ours[index], theirs[other_index]
        done, other_done = index + 1, other_index + 1
    yield from pair_rest(ours[done:], theirs[other_done:])


def _with_one_text(ours: list[Member], theirs: list[Member]) -> Iterator[Pair]:
    if len(ours) * len(theirs) > MOST_TRIED**2:
        yield from _by_sequence(ours, theirs, text_key, text_key, lambda ours, theirs: iter(()))
        return
    # With as many on both sides, each has probably been changed in its place. Else they must share something.
    are_as_many = len(ours) == len(theirs)
    scored = []
    for index, own in enumerate(ours):
        for other_index, other in enumerate(theirs):
            if name_key(own) == name_key(other):
                score = likeness(own, other) + (1 if text_key(own) == text_key(other) else 0)
                if score > 0 or (are_as_many and index == other_index):
                    scored.append((score, index, other_index))
    for index, other_index in longest_rising(sorted(best_first(scored))):
        yield ours[index], theirs[other_index]
