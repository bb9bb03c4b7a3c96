"""What members must share to be paired, and the tests that two with one key must still pass."""

from collections.abc import Callable, Hashable

from leag.comparing.alignment.choosing import Key, likeness
from leag.comparing.alignment.positions import TextMap
from leag.comparing.alignment.survey import Survey, text_of, times
from leag.model.attributes import pairs_of
from leag.model.parts import Body, Comment, Holder, LinkInsert, Member, Quote, content_of


def name_key(member: Member) -> Hashable:
    return type(member).__name__, member.name


def text_key(member: Member) -> Hashable:
    return name_key(member), _text(member)


def time_key(member: Member) -> Hashable:
    found = times(member)
    return found and (name_key(member), found)


def time_and_text_key(member: Member) -> Hashable:
    found = times(member)
    return found and (text_key(member), found)


def common_range(texts: TextMap, member: Member) -> tuple[int, int]:
    return texts.common(member.start), texts.common(member.end)


def place_key(texts: TextMap, member: Member) -> object:
    return type(member), member.name, texts.common(member.start), texts.common(member.end)


def ends_key(
    survey: Survey,
    holder_key: Callable[[Holder], object],
    member_key: Callable[[Member], object],
    member: Member,
) -> object:
    """What a link ends in, or the first and the last member of a quote."""
    if isinstance(member, LinkInsert):
        return holder_key(survey.end_of(member).homes[0].father)
    assert isinstance(member, Quote)
    return tuple(map(member_key, survey.runs.get(member, ())))


def with_name(key: Key) -> Key:
    return lambda member: (type(member), member.name, key(member))


def with_kind(key: Key) -> Key:
    return lambda member: (type(member), key(member))


def _text(member: Member) -> str:
    content = content_of(member)
    return text_of(content) if content else ""


def has_only_shifted(ours: Member, theirs: Member) -> bool:
    """Whether two have one text, and times that overlap."""
    own, other = times(ours), times(theirs)
    if own is None or other is None or _text(ours) != _text(theirs):
        return False
    return own[0] <= other[1] and other[0] <= own[1]


def may_share_place(ours: Member, theirs: Member) -> bool:
    """Two that have other times and another text are different annotations, wherever they stand."""
    return _text(ours) == _text(theirs) or not (times(ours) and times(theirs))


def may_be_renamed(ours: Member, theirs: Member) -> bool:
    own, other = content_of(ours), content_of(theirs)
    assert own is not None and other is not None
    if text_of(own) != text_of(other):
        return times(ours) is not None and times(ours) == times(theirs)
    own_pairs, other_pairs = set(pairs_of(own)), set(pairs_of(other))
    return own_pairs == other_pairs or not own_pairs.isdisjoint(other_pairs)


def is_moved_comment(ours: Member, theirs: Member) -> bool:
    are_comments = isinstance(ours, Comment) and isinstance(theirs, Comment)
    return are_comments and _text(ours) == _text(theirs) and likeness(ours, theirs) > 0.5


def has_content(member: Member) -> bool:
    content = content_of(member)
    return isinstance(content, Body) or bool(content and (content.layers or pairs_of(content)))
