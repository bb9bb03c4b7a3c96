"""Gives the merged document's nodes their IDs, and its links and quotes their ends.

An ID means nothing across documents: both sides may have given a new node the ID 7, or one may have
renumbered them all. So a link follows its void and a quote its members, and an ID is kept if it is free.
"""

from collections.abc import Hashable, Iterator
from itertools import count, pairwise

from leag.comparing.diffing.finding import Aspect
from leag.comparing.three_way.rulings import Clash, NoSoundResult, Rulings
from leag.comparing.three_way.versions import Side, Versions, changed_value
from leag.model.edit import detach_all, drop_empty_layers
from leag.model.ids import settle_ids
from leag.model.order import arrange, arrange_all
from leag.model.parts import Body, Element, Layer, LinkInsert, Member, Quote, Void
from leag.model.paths import id_problems, node_keys


class MergedReferences:
    def __init__(self, rulings: Rulings) -> None:
        self._rulings = rulings
        self._ours, self._theirs = rulings.register.ours, rulings.register.theirs
        self.members: dict[Versions, Member] = {}
        """What has been built for each annotation."""
        self._inserts: dict[Member, Versions] = {}
        self._with_ids: list[Member] = []
        self._versions: dict[Member, Versions] = {}

    def add(self, versions: Versions, member: Member) -> None:
        self.members[versions] = member
        if type(member) is not Element:
            self._inserts[member] = versions
        base, ours, theirs = versions.base, versions.ours, versions.theirs
        first, second = (ours, theirs) if self._ours.is_first else (theirs, ours)
        if first and second:
            member.start_id = changed_value(base.start_id if base else None, first.start_id, second.start_id)
            member.end_id = changed_value(base.end_id if base else None, first.end_id, second.end_id)
        else:
            member.start_id, member.end_id = versions.any.start_id, versions.any.end_id
        if member.start_id is not None or member.end_id is not None:
            self._with_ids.append(member)

    def overlapping_namesakes(self, members: list[Member]) -> Iterator[tuple[Member, Member]]:
        """Of neighbours in a list of built members: our version of the one, and theirs of the other."""
        if len(self._versions) < len(self.members):
            self._versions = {member: versions for versions, member in self.members.items()}
        for earlier, later in pairwise(members):
            if earlier.name == later.name and later.start < min(earlier.end, later.end):
                one, other = self._versions[earlier], self._versions[later]
                ours, theirs = (
                    (one.ours, other.theirs) if one.ours and other.theirs else (other.ours, one.theirs)
                )
                if ours and theirs:
                    yield ours, theirs

    def tie(self, document: Body) -> None:
        """If a link or a quote has lost an end, this makes a ruling and leaves the document unfinished."""
        rulings = self._rulings.count
        referring = (member for member in self._inserts if isinstance(member, LinkInsert | Quote))
        ends = {member: self._ends(self._inserts[member]) for member in referring}
        if self._rulings.count > rulings or not (self._inserts or self._with_ids):
            return
        self._drop_idle_voids({end for found in ends.values() for end in found})
        self._name_ends(ends)
        arrange_all(document)
        if self._with_ids and any(id_problems(document)):
            self._mend(document)

    def _name_ends(self, ends: dict[LinkInsert | Quote, list[Member]]) -> None:
        for member, found in ends.items():
            if isinstance(member, Quote):
                self._give_ids(*found)
        layers = list({home: None for member in (*self._with_ids, *self._inserts) for home in member.homes})
        for layer in layers:
            arrange(layer)
        self._name_nodes(layers)
        for member, found in ends.items():
            if isinstance(member, LinkInsert):
                member.target = found[0].start_id or ""
            elif isinstance(member, Quote):
                member.first, member.last = found[0].start_id or "", found[1].end_id or ""

    def _ends(self, versions: Versions) -> list[Member]:
        """The void of a link, or the first and the last member of a quote."""
        side, member = self._deciding(versions)
        register = self._rulings.register
        known = register.of_ours if side is self._ours else register.of_theirs
        wanted: list[Member] = (
            [side.survey.end_of(member)] if isinstance(member, LinkInsert) else [*side.survey.runs[member]]
        )
        found = [self.members.get(known[end]) if end in known else None for end in wanted]
        for end, built in zip(wanted, found, strict=True):
            if built is None:
                lost = (known[one] for one in side.survey.ancestry(end) if one in known)
                self._rule_on_lost_end(versions, side, [one for one in lost if one not in self.members])
        return [built for built in found if built]

    def _deciding(self, versions: Versions) -> tuple[Side, LinkInsert | Quote]:
        """The side whose ends a link or a quote gets, and its version there."""
        base, ours, theirs = versions.base, versions.ours, versions.theirs
        side, member = (self._ours, ours) if ours else (self._theirs, theirs)
        if (
            isinstance(base, LinkInsert | Quote)
            and ours
            and theirs
            and versions not in self._rulings.overruled
        ):
            by_us, by_them = (
                self._ours.comparison.is_retargeted(base),
                self._theirs.comparison.is_retargeted(base),
            )
            if by_them and not by_us:
                side, member = self._theirs, theirs
            elif by_them and not self._have_same_ends(ours, theirs):
                self._rulings.note(Clash(Aspect.TARGET, versions))
        assert isinstance(member, LinkInsert | Quote)
        return side, member

    def _have_same_ends(self, ours: Member, theirs: Member) -> bool:
        register = self._rulings.register
        return _ends_on(self._ours, ours, register.of_ours) == _ends_on(
            self._theirs, theirs, register.of_theirs
        )

    def _rule_on_lost_end(self, referring: Versions, side: Side, lost: list[Versions]) -> None:
        """`lost` has the end and those of its ancestors that are not built."""
        rulings = self._rulings
        removed = next((one for one in lost if not isinstance(one.any, Void)), lost[0] if lost else referring)
        if referring not in rulings.overruled and removed not in rulings.overruled:
            rulings.note(Clash(Aspect.WHOLE, removed, cause=referring))
        count = rulings.count
        for versions in lost if side is self._ours else [referring]:
            rulings.overrule(versions)
        if rulings.count == count and not any(one in rulings.overruled for one in lost):
            raise NoSoundResult

    def _drop_idle_voids(self, targets: set[Member]) -> None:
        """A void stays without a link only if a side had it so, and the other has not removed it."""
        used = [
            {one.target for one in side.survey.inserts if isinstance(one, LinkInsert)}
            for side in (self._ours, self._theirs)
        ]
        idle: dict[Layer, list[Member]] = {}
        for void, versions in self._inserts.items():
            if not isinstance(void, Void) or void in targets:
                continue
            sides = versions.ours, versions.theirs
            was_idle = any(one and one.start_id not in ids for one, ids in zip(sides, used, strict=True))
            if not was_idle or (versions.base and None in sides):
                for layer in void.homes:
                    idle.setdefault(layer, []).append(void)
        for layer, voids in idle.items():
            detach_all(layer, voids)
            drop_empty_layers(layer.father)

    def _give_ids(self, first: Member, last: Member) -> None:
        """A quote's IDs may have stood on the neighbours of its members. `_name_nodes` replaces these."""
        if first.start_id is None:
            first.start_id = ""
        if last.end_id is None:
            last.end_id = ""
        self._with_ids += [first, last]

    def _name_nodes(self, layers: list[Layer]) -> None:
        """Each node takes the first of its members' IDs that no other node has."""
        nodes: dict[Hashable, list[tuple[Member, bool]]] = {}
        for layer in layers:
            for member, first, last in node_keys(layer):
                if member.start_id is not None:
                    nodes.setdefault(first, []).append((member, False))
                if member.end_id is not None:
                    nodes.setdefault(last, []).append((member, True))
        wanted = {name for member in self._with_ids for name in (member.start_id, member.end_id)}
        fresh = (name for name in map(str, count(1)) if name not in wanted)
        taken = {""}
        for uses in nodes.values():
            names = ((member.end_id if at_end else member.start_id) or "" for member, at_end in uses)
            name = next((name for name in names if name not in taken), None) or next(fresh)
            taken.add(name)
            for member, at_end in uses:
                if at_end:
                    member.end_id = name
                else:
                    member.start_id = name

    def _mend(self, document: Body) -> None:
        """A quote is broken if the members that it includes have come to lie in different layers."""
        settle_ids(document)
        count = self._rulings.count
        broken = [self._inserts[problem.member] for problem in id_problems(document)]
        for versions in broken:
            self._rulings.note(Clash(Aspect.LAYER, versions))
            if versions.ours is None:
                self._rulings.overrule(versions)
        if broken and self._rulings.count == count:
            raise NoSoundResult


def _ends_on(side: Side, member: Member, known: dict[Member, Versions]) -> list[Versions | None]:
    if isinstance(member, Quote):
        return [known.get(end) for end in side.survey.runs[member]]
    assert isinstance(member, LinkInsert)
    father = side.survey.member_of(side.survey.end_of(member).homes[0].father)
    return [known.get(father) if father else None]
