"""Finds a tier for each child of one annotation, such that ELAN's rules hold.

    [A, start = 0, end = 900}Nets dry.{A]        <TIER TIER_ID="A">
    [A, start = 700, end = 990}Yes.{A]           <TIER TIER_ID="A (2)">, since the times overlap

The tiers that the header declares are tried first, then those that were made before, and then a new one.
"""

from collections.abc import Mapping
from itertools import chain
from math import ceil, floor

from leag.base.diagnostics import Related
from leag.formats.eaf.hints import Form
from leag.formats.eaf.names import END, END_SLOT, MISSING_PARENT, START, START_SLOT
from leag.formats.eaf.records import ASSOCIATION, INCLUDED, SUBDIVISION, Fault, Tier
from leag.formats.eaf.write.plan.assign_times import Obstacle, Span, TimeAssigner
from leag.formats.eaf.write.plan.default_times import KnownTimes
from leag.formats.eaf.write.plan.planned import Planned, Timing
from leag.formats.eaf.write.plan.tier_table import TierRequest, TierTable
from leag.formats.shared.report import Report
from leag.formats.shared.xml import illegal_character
from leag.model.parts import Comment, Element, Member

Placement = tuple[Tier, Timing | None]
"""A tier, and the times on it. An annotation with no timing refers to its parent."""

_TIME_KEYS = (START, END, START_SLOT, END_SLOT)
ATTRIBUTES = object()
"""The occupant of a tier that holds attributes."""
_SHOWN = 30
"""How many characters of an annotation a message quotes."""
_ALWAYS_TRIED = 16
"""So many of the tiers that were made for one request are tried. The others are tried only from the last one
that had room, or very many overlaps would take quadratic time."""


class TierChooser:
    """Under one parent, each tier has one *occupant*: a layer of the parent, or `ATTRIBUTES`.

    The children are `in_order` on each tier until one is added that may stand before an earlier one.
    """

    __slots__ = ("_last_used", "_times", "in_order", "known", "occupants", "parent", "report", "table")

    def __init__(self, parent: Planned, table: TierTable, known: KnownTimes, report: Report) -> None:
        self.parent = parent
        self.table = table
        self.known = known
        self.report = report
        self.occupants: dict[Tier, object] = {}
        self.in_order = True
        self._times: TimeAssigner | None = None
        self._last_used: dict[TierRequest, int] = {}

    def times(self) -> TimeAssigner:
        if self._times is None:
            self._times = TimeAssigner(self.parent, self.known, self.report)
        return self._times

    def add(
        self,
        parent: Planned,
        placement: Placement,
        text: str,
        form: Form | None,
        member: Member | None = None,
    ) -> Planned:
        """Plan an annotation at the place that was chosen for it."""
        tier, timing = placement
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

    def choose(
        self,
        request: TierRequest,
        occupant: object,
        stated: Mapping[str, str],
        member: Member | None,
        span: Span,
    ) -> Placement:
        """The first tier that has room. `stated` are the member's plain attributes."""
        if request.is_by_role:
            return self._choose_by_role(request, occupant, stated, member, span)
        above, name, form, colour = self.parent.tier, request.name, request.form, request.layer
        declared = self.table.declared_under(above, name)
        if above is None and len(declared) > 1:
            # `u` and `u#aside` may have one name, and the colour says which is meant.
            declared = sorted(declared, key=lambda tier: (tier.layer or "") != colour)
        if self._times:
            self._times.obstacle = None
        for tier in declared:
            if not self._takes_form(tier, form, span):
                continue
            if occupant is ATTRIBUTES and above and above.text_tier is tier:
                continue
            if placement := self.attempt(tier, occupant, stated, member, span):
                return placement
        if form is None and (namesake := declared[0] if declared else self.table.namesake(name)):
            self._explain(namesake, bool(declared), member)
        return self._choose_made_tier(request, occupant, stated, member, span)

    def _choose_by_role(
        self,
        request: TierRequest,
        occupant: object,
        stated: Mapping[str, str],
        member: Member | None,
        span: Span,
    ) -> Placement:
        """Nobody chose these tiers by hand, so a further one needs no warning."""
        for tier in self.table.declared_for(self.parent.tier, request):
            if tier.form == request.form and (
                placement := self.attempt(tier, occupant, stated, member, span)
            ):
                break
        else:
            placement = self._choose_made_tier(request, occupant, stated, member, span)
        placement[0].speaker_attribute = request.speaker_attribute
        return placement

    def _takes_form(self, tier: Tier, form: Form | None, span: Span) -> bool:
        if tier.form == form:
            return True
        if form is None:
            return span[0] == span[1] and tier.form == "comment"
        # Under a top tier of comments, an annotation whose parent is missing is a comment too.
        return form == "comment" and self.parent.tier is None and tier.top.form == "comment"

    def _choose_made_tier(
        self,
        request: TierRequest,
        occupant: object,
        stated: Mapping[str, str],
        member: Member | None,
        span: Span,
    ) -> Placement:
        above = self.parent.tier
        has_room = occupant is not ATTRIBUTES and self._has_room_for_times()
        wants_time = has_room and request.name in self.known.timed_names
        is_empty = request.form is None and span[0] == span[1]
        # An empty annotation reads as an empty comment on either kind of tier.
        requests = (request, request._replace(form="comment")) if is_empty else (request,)
        for wanted in requests:
            tiers = self.table.made.get((above, wanted), ())
            resumed = max(self._last_used.get(wanted, 0), _ALWAYS_TRIED)
            for index in chain(range(min(len(tiers), _ALWAYS_TRIED)), range(resumed, len(tiers))):
                if wants_time and tiers[index].is_symbolic:
                    continue
                if placement := self.attempt(tiers[index], occupant, stated, member, span):
                    self._last_used[wanted] = index
                    return placement
        if occupant is ATTRIBUTES:
            stereotype = ASSOCIATION
        elif wants_time or (has_room and self._is_timed_by_text(member)):
            stereotype = INCLUDED
        else:
            stereotype = SUBDIVISION
        self._last_used[request] = len(self.table.made.get((above, request), ()))
        placement = self.attempt(
            self.table.make(above, request, stereotype if above else None), occupant, stated, member, span
        )
        assert placement is not None, "an empty tier has room for anything that it was made for"
        return placement

    def _is_timed_by_text(self, member: Member | None) -> bool:
        """Whether the parent's times come from its place in the text, so that this member's can too."""
        parent = self.parent
        is_in_text = isinstance(member, Element) and isinstance(parent.holder, Element)
        return is_in_text and parent.timing is not None and parent.timing.invented

    def choose_for_all(
        self, name: str, key: str, occupant: object, stated: dict[Member, Mapping[str, str]], position: int
    ) -> list[Placement]:
        """Places on one tier for members that stand at one position, or none if it has no room for all."""
        above, table = self.parent.annotation.tier, self.table
        tiers = table.declared_under(above, name) or table.made.get((above, TierRequest(name, None, key)))
        if not tiers and name not in self.known.timed_names and not table.namesake(name):
            tiers = [table.make(above, TierRequest(name, None, key), SUBDIVISION)]
        if not tiers or tiers[0].form or above.text_tier is tiers[0]:
            return []
        tier, span = tiers[0], (position, position)
        was_occupied = tier in self.occupants
        placements = [
            placement
            for member, own in stated.items()
            if (placement := self.attempt(tier, occupant, own, member, span))
        ]
        if len(placements) == len(stated):
            return placements
        if not was_occupied:
            self.occupants.pop(tier, None)
        for _, timing in placements:
            if timing:
                self.times().cancel(tier, timing)
        return []

    def _explain(self, tier: Tier, is_in_place: bool, member: Member | None) -> None:
        """Warn that a member misses the declared tier of its name, which `is_in_place` under its parent's."""
        if not is_in_place and self._follows_its_father(tier):
            return
        origin = member.origin if member and member.origin >= 0 else self.parent.origin
        obstacle = self._times.obstacle if self._times and is_in_place else None
        related: tuple[Related, ...] = ()
        if not is_in_place:
            why = f"that tier belongs under `{tier.parent.id}`" if tier.parent else "that is a top tier"
        elif obstacle and obstacle.tier is tier:
            why, related = self._overlap(obstacle, origin)
        elif tier.form == "comment":
            why = "that tier holds comments"
        elif tier.stereotype == ASSOCIATION:
            why = "that place is taken"
        elif tier in self.occupants:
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
        if len(text) > _SHOWN:
            text = text[:_SHOWN] + "…"
        shown = f"`{text}`" if text else "an empty one"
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
        self, tier: Tier, occupant: object, stated: Mapping[str, str], member: Member | None, span: Span
    ) -> Placement | None:
        """Take a place on a tier, if it has one."""
        if tier in self.occupants and not self._takes_another(tier, occupant):
            return None
        timing = None
        if self._is_aligned(tier, occupant, stated):
            if not self._may_be_aligned(tier, occupant):
                return None
            timing = (self._times or self.times()).assign(tier, stated, member, span)
            if timing is None:
                return None
        self.occupants[tier] = occupant
        return tier, timing

    def _takes_another(self, tier: Tier, occupant: object) -> bool:
        """Whether a tier that has a child of this parent already may have one more."""
        if self.occupants[tier] is not occupant:
            return False
        if tier.stereotype == ASSOCIATION and self.parent.tier:
            return occupant is not ATTRIBUTES and Fault.SEVERAL in tier.faults
        return True

    def _is_aligned(self, tier: Tier, occupant: object, stated: Mapping[str, str]) -> bool:
        """Whether the child would be an ALIGNABLE_ANNOTATION on this tier, and not a REF_ANNOTATION."""
        if self.parent.tier is None:
            return not (MISSING_PARENT in stated and Fault.PARENTS in tier.faults)
        if tier.faults and Fault.KIND in tier.faults:
            return occupant is not ATTRIBUTES and any(key in stated for key in _TIME_KEYS)
        return not tier.is_symbolic

    def _may_be_aligned(self, tier: Tier, occupant: object) -> bool:
        parent = self.parent
        if parent.tier is None:
            return not (tier.is_symbolic and tier.parent) or Fault.KIND in tier.faults
        return occupant is not ATTRIBUTES and parent.timing is not None and tier.parent is parent.tier
