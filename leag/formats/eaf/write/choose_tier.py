"""Finds a tier for each child of one annotation, such that ELAN's rules hold."""

from collections.abc import Mapping
from itertools import chain
from math import ceil, floor

from leag.base.diagnostics import Related
from leag.formats.eaf.hints import Form
from leag.formats.eaf.names import END, END_SLOT, MISSING_PARENT, START, START_SLOT
from leag.formats.eaf.records import ASSOCIATION, INCLUDED, SUBDIVISION, Fault, Tier
from leag.formats.eaf.write.assign_times import Obstacle, Span, Timetable
from leag.formats.eaf.write.default_times import KnownTimes
from leag.formats.eaf.write.planned import Planned, Timing
from leag.formats.eaf.write.tier_table import TierTable, Wish
from leag.formats.shared.report import Report
from leag.formats.shared.xml import illegal_character
from leag.model.parts import Comment, Element, Member

Seat = tuple[Tier, Timing | None]
"""A tier, and the times on it. An annotation with no timing refers to its parent."""

_TIME_KEYS = (START, END, START_SLOT, END_SLOT)
ATTRIBUTES = object()
"""Claims a tier for the parent's attributes, as a layer claims one for its members."""
_SHOWN = 30
"""How many characters of an annotation a message quotes."""
_ALWAYS_TRIED = 16
"""Of the tiers that were made for one wish. Later ones are tried from the last that had room."""


class Seating:
    """Under one parent, a tier holds the members of one layer only.

    Its children are `in_order` on each tier until one is added that may stand before an earlier one.
    """

    __slots__ = ("_last_used", "_timetable", "claims", "in_order", "known", "parent", "report", "table")

    def __init__(self, parent: Planned, table: TierTable, known: KnownTimes, report: Report) -> None:
        self.parent = parent
        self.table = table
        self.known = known
        self.report = report
        self.claims: dict[Tier, object] = {}
        self.in_order = True
        self._timetable: Timetable | None = None
        self._last_used: dict[Wish, int] = {}

    def timetable(self) -> Timetable:
        if self._timetable is None:
            self._timetable = Timetable(self.parent, self.known, self.report)
        return self._timetable

    def add(
        self, parent: Planned, seat: Seat, text: str, form: Form | None, member: Member | None = None
    ) -> Planned:
        tier, timing = seat
        planned = Planned(parent, tier, timing, text, form)
        planned.member = member
        if tier in parent.groups:
            parent.groups[tier].append(planned)
        else:
            parent.groups[tier] = [planned]
        if not (both := text + tier.name).isprintable() and (character := illegal_character(both)):
            message = f"XML cannot hold the character {character}, which is in this `{tier.name}`"
            raise self.report.refusal(planned.origin, "illegal-character", message)
        return planned

    def seat(
        self,
        wish: tuple[str, Form | None, str | None],
        claim: object,
        stated: Mapping[str, str],
        member: Member | None,
        span: Span,
    ) -> Seat:
        """`wish` has the parts of a `Wish`, and `stated` are the member's plain attributes."""
        above, (name, form, colour) = self.parent.tier, wish
        declared = self.table.declared_under(above, name)
        if above is None and len(declared) > 1:
            # `u` and `u#aside` may have one name, and the colour says which is meant.
            declared = sorted(declared, key=lambda tier: (tier.layer or "") != colour)
        if self._timetable:
            self._timetable.obstacle = None
        for tier in declared:
            if not self._takes_form(tier, form, span):
                continue
            if claim is ATTRIBUTES and above and above.text_tier is tier:
                continue
            if seat := self.attempt(tier, claim, stated, member, span):
                return seat
        if form is None and (namesake := declared[0] if declared else self.table.namesake(name)):
            self._explain(namesake, bool(declared), member)
        return self._seat_on_made_tier(Wish(*wish), claim, stated, member, span)

    def _takes_form(self, tier: Tier, form: Form | None, span: Span) -> bool:
        if tier.form == form:
            return True
        if form is None:
            return span[0] == span[1] and tier.form == "comment"
        # Under a top tier of comments, an annotation whose parent is missing is a comment too.
        return form == "comment" and self.parent.tier is None and tier.top.form == "comment"

    def _seat_on_made_tier(
        self, wish: Wish, claim: object, stated: Mapping[str, str], member: Member | None, span: Span
    ) -> Seat:
        parent, above = self.parent, self.parent.tier
        has_room = claim is not ATTRIBUTES and self._has_room_for_times()
        wants_time = has_room and wish.name in self.known.timed_names
        is_empty = wish.form is None and span[0] == span[1]
        for wanted in (wish, wish._replace(form="comment")) if is_empty else (wish,):
            tiers = self.table.made.get((above, wanted), ())
            resumed = max(self._last_used.get(wanted, 0), _ALWAYS_TRIED)
            for index in chain(range(min(len(tiers), _ALWAYS_TRIED)), range(resumed, len(tiers))):
                if not (wants_time and tiers[index].is_symbolic) and (
                    seat := self.attempt(tiers[index], claim, stated, member, span)
                ):
                    self._last_used[wanted] = index
                    return seat
        is_in_text = isinstance(member, Element) and isinstance(parent.holder, Element)
        follows_text = has_room and is_in_text and parent.timing is not None and parent.timing.invented
        stereotype = (
            ASSOCIATION if claim is ATTRIBUTES else INCLUDED if wants_time or follows_text else SUBDIVISION
        )
        self._last_used[wish] = len(self.table.made.get((above, wish), ()))
        seat = self.attempt(
            self.table.make(above, wish, stereotype if above else None), claim, stated, member, span
        )
        assert seat is not None, "an empty tier has room for anything that it was made for"
        return seat

    def seat_together(
        self, name: str, key: str, claim: object, stated: dict[Member, Mapping[str, str]], position: int
    ) -> list[Seat]:
        """Seats on one tier for members that stand at one position, or none if it has no room for all."""
        above, table = self.parent.annotation.tier, self.table
        tiers = table.declared_under(above, name) or table.made.get((above, Wish(name, None, key)))
        if not tiers and name not in self.known.timed_names and not table.namesake(name):
            tiers = [table.make(above, Wish(name, None, key), SUBDIVISION)]
        if not tiers or tiers[0].form or above.text_tier is tiers[0]:
            return []
        tier, span = tiers[0], (position, position)
        was_claimed = tier in self.claims
        seats = [
            seat for member, own in stated.items() if (seat := self.attempt(tier, claim, own, member, span))
        ]
        if len(seats) == len(stated):
            return seats
        if not was_claimed:
            self.claims.pop(tier, None)
        for _, timing in seats:
            if timing:
                self.timetable().cancel(tier, timing)
        return []

    def _explain(self, tier: Tier, is_in_place: bool, member: Member | None) -> None:
        if not is_in_place and self._follows_its_father(tier):
            return
        origin = member.origin if member and member.origin >= 0 else self.parent.origin
        obstacle = self._timetable.obstacle if self._timetable and is_in_place else None
        related: tuple[Related, ...] = ()
        if not is_in_place:
            why = f"that tier belongs under `{tier.parent.id}`" if tier.parent else "that is a top tier"
        elif obstacle and obstacle.tier is tier:
            why, related = self._overlap(obstacle, origin)
        elif tier.form == "comment":
            why = "that tier holds comments"
        elif tier.stereotype == ASSOCIATION:
            why = "that place is taken"
        elif tier in self.claims:
            why = "another layer has that tier here"
        else:
            why = "there is no room for it there"
        message = (
            f"this `{tier.name}` cannot go on the tier `{tier.id}`, since {why}. It gets a tier of its own"
        )
        self.report.warn(origin, "extra-tier", message, (tier, is_in_place, bool(related)), related)

    def _follows_its_father(self, tier: Tier) -> bool:
        """Whether a tier is out of reach only because an ancestor has left its own, which has been told."""
        displaced = set()
        above = self.parent.tier
        while above and not above.is_declared:
            displaced.add(above.name)
            above = above.parent
        while tier.parent and tier.parent.name not in displaced:
            tier = tier.parent
        return tier.parent is not None

    def _overlap(self, obstacle: Obstacle, origin: int) -> tuple[str, tuple[Related, ...]]:
        """Names the other annotation, and gives its place if that is in the same file."""
        other, origins = obstacle.member, self.report.origins
        text = " ".join(other.text[:200].split()) if isinstance(other, Element | Comment) else ""
        shown = f"`{text[:_SHOWN]}{'…' if len(text) > _SHOWN else ''}`" if text else "an empty one"
        why = f"it overlaps {shown}, which lasts from {obstacle.start:.0f} to {obstacle.end:.0f}"
        if other is None or other.origin < 0:
            return why, ()
        place = origins.place(other.origin)
        if place.source is not origins.place(origin).source:
            return why, ()
        line, _ = place.source.locate(place.start)
        return f"{why} (line {line})", (Related(place.start, place.end, "it overlaps this one"),)

    def _has_room_for_times(self) -> bool:
        timing = self.parent.timing
        return timing is not None and ceil(timing.low) < floor(timing.high)

    def attempt(
        self, tier: Tier, claim: object, stated: Mapping[str, str], member: Member | None, span: Span
    ) -> Seat | None:
        """Take a place on a tier, if it has one."""
        parent, faults = self.parent, tier.faults
        if tier in self.claims:
            if self.claims[tier] is not claim:
                return None
            if (
                tier.stereotype == ASSOCIATION
                and parent.tier
                and (claim is ATTRIBUTES or Fault.SEVERAL not in faults)
            ):
                return None
        if parent.tier is None:
            is_aligned = not (MISSING_PARENT in stated and Fault.PARENTS in faults)
            if is_aligned and tier.is_symbolic and tier.parent and Fault.KIND not in faults:
                return None
        elif faults and Fault.KIND in faults:
            is_aligned = claim is not ATTRIBUTES and any(key in stated for key in _TIME_KEYS)
        else:
            is_aligned = not tier.is_symbolic
        timing = None
        if is_aligned:
            if parent.tier and (
                claim is ATTRIBUTES or parent.timing is None or tier.parent is not parent.tier
            ):
                return None
            timing = (self._timetable or self.timetable()).book(tier, stated, member, span)
            if timing is None:
                return None
        self.claims[tier] = claim
        return tier, timing
