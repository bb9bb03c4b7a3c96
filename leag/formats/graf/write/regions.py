"""Gives nodes the regions that put them over their text, or in their time.

    [tok, @tok = 4, @seg = 8}Port{tok]      <region xml:id="seg-r8" anchors="18 22"/>
    [name}Mira{name]                        <region xml:id="main-r_0_4" anchors="0 4"/>

Anchors are never stored: they are counted anew, so they follow any edit of the text.
"""

from leag.formats.graf.anchors import Stretches, offsets, spell_times
from leag.formats.graf.read.naming import segments
from leag.formats.graf.read.resolve_ids import targets
from leag.formats.graf.records import Features, File, Node, Region
from leag.formats.graf.rules import ANCHORS, BEYOND, LINKS, REFS, REFS_TYPE, SPELLING, is_generated
from leag.formats.graf.write.attributes import Bookkeeping, extras, has_more_than_ids
from leag.formats.graf.write.plan import Planned, Planner
from leag.model.times import milliseconds


def _take_times(features: Features) -> tuple[int, int] | None:
    """Take `start` and `end` out of the features, if both are times."""
    firsts = dict(reversed(features))
    start, end = milliseconds(firsts.get("start", "")), milliseconds(firsts.get("end", ""))
    if start is None or end is None:
        return None
    features.remove(("start", firsts["start"]))
    features.remove(("end", firsts["end"]))
    return start, end


def _spell_offsets(region: Region, length: int, kept: Bookkeeping) -> str:
    """The anchors of a region on the text. `graf.beyond` and `graf.spelling` count while they still fit."""
    start, end = region.start, region.end
    beyond = kept.get(BEYOND, "")
    if end == length and beyond.isascii() and beyond.isdigit() and len(beyond) < 15:
        end += int(beyond)
    spelt = kept.get(SPELLING)
    return spelt if spelt and offsets(spelt) == (start, end) else f"{start} {end}"


class RegionWriter:
    """Links nodes to regions, in two rounds.

    `link_by_id` makes the regions whose ids the attributes give. `link_by_place` then serves the other nodes,
    which may use those regions.
    """

    def __init__(self, planner: Planner, *, has_text: bool) -> None:
        self.planner = planner
        self.files = planner.graph.files
        self.has_text = has_text
        self.segments: dict[File, Stretches[Region]] = {}
        self.known: dict[str, Region] | None = None
        self.missing = {file: set(file.rules.missing.split()) for file in self.files.values()}

    def is_on_text(self, one: Planned) -> bool:
        return self.has_text and one.body is self.planner.document

    def describe(self, region: Region, one: Planned, features: Features, kept: Bookkeeping) -> bool:
        """Set a region's anchors from its element. Returns False if the element has no place to give.

        Times that become anchors are taken out of `features`.
        """
        rules = region.file.rules
        if has_more_than_ids(kept):
            region.extra = extras(kept, "region")
        region.refs, region.refs_type = kept.get(REFS, ""), kept.get(REFS_TYPE)
        if ANCHORS in kept:
            region.anchors = kept[ANCHORS] or None
            return True
        if rules.times and (times := _take_times(features)):
            region.anchors = spell_times(times, rules.times)
            return True
        if not self.is_on_text(one) or rules.values:
            return False
        assert one.member is not None
        region.start, region.end, region.is_anchored = one.member.start, one.member.end, True
        region.anchors = _spell_offsets(region, one.body.end, kept)
        return True

    def link_by_id(self, node: Node, features: Features, kept: Bookkeeping) -> None:
        """Link a node to the region that an attribute names, or that has the node's own number."""
        rules = node.file.rules
        if LINKS in kept or not rules.is_declared:
            return
        name = next((name for name in kept if name in self.planner.region_files), None)
        file = self.planner.region_files[name] if name else node.file
        if name is None and (rules.anchors == "none" or rules.on or is_generated(node.id)):
            return
        short = kept.get(name or "@" + file.key)
        if short is None or file.rules.regions is None:
            return
        region = Region(file.rules.regions.expand(short), file, None)
        region.origin = node.origin
        # The node keeps its times as features unless it gets this region.
        left = features.copy() if file.rules.times else features
        if self.describe(region, node.member, left, kept):
            shared = file.regions.setdefault(region.id, region)
            if shared.anchors == region.anchors:
                features[:] = left
                self._link(node, [shared])
            elif node.member.member:
                self.planner.warn_of_copy(node.member.member, name or "@" + file.key, shared)

    def link_by_place(self, node: Node, features: Features, kept: Bookkeeping) -> None:
        """Link a node to the regions in `graf.links`, or to those that fill its stretch, or to a new one."""
        rules = node.file.rules
        if LINKS in kept:
            is_linked = self._link_to_listed(node, kept[LINKS])
            if is_linked or not kept[LINKS]:
                return
        is_new = is_generated(node.id)
        if rules.anchors == "none" and not (is_new and node.start == node.end):
            return
        base = self.files.get(rules.on) if rules.on else None
        if base and self.is_on_text(node.member):
            if base not in self.segments:
                self.segments[base] = segments(base)
            if found := self.segments[base].filling(node.start, node.end):
                self._link(node, found)
                return
        self.make(node, features, kept, base)

    def make(self, node: Node, features: Features, kept: Bookkeeping, file: File | None = None) -> None:
        """Link a node to a new region, in its own file unless another is given."""
        region = Region("", file or node.file, None)
        if self.describe(region, node.member, features, kept):
            region.id = self.planner.new_id(region.file, "r", node.start, node.end)
            region.file.regions[region.id] = region
            self._link(node, [region])

    def settle_refs(self) -> None:
        """Stop a region from naming `anchor` elements if an edit has moved it away from their values."""
        for file in self.files.values():
            values: dict[str, str] = {}
            for region in (region for region in file.regions.values() if region.refs):
                names, anchors = region.refs.split(" "), (region.anchors or "").split()
                pairs = zip(names, anchors, strict=False)
                if len(names) != len(anchors) or any(
                    values.setdefault(name, one) != one for name, one in pairs
                ):
                    region.refs = ""

    def _link_to_listed(self, node: Node, links: str) -> bool:
        """Link a node to the regions in `graf.links`, less the deleted. Returns whether any is left."""
        if self.known is None:
            self.known = {name: one for file in self.files.values() for name, one in file.regions.items()}
        known, missing = self.known, self.missing.get(node.file, ())
        named = (targets(link.strip(), known) for link in links.split("|"))
        groups = [[name for name in group if name in known or name in missing] for group in named]
        names = [name for group in groups for name in group]
        self._link(node, [node.file.regions.get(name) or known[name] for name in names if name in known])
        node.links = [" ".join(group) for group in groups if group]
        return bool(names)

    @staticmethod
    def _link(node: Node, regions: list[Region]) -> None:
        node.links = [regions[0].id if len(regions) == 1 else " ".join(region.id for region in regions)]
        node.is_anchored = node.is_placed = any(region.is_anchored for region in regions)
