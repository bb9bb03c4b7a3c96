"""Gives nodes the regions that put them over their text, or in their time."""

from leag.formats.graf import rules as spelling
from leag.formats.graf.anchors import Stretches, offsets, spell_times
from leag.formats.graf.read.naming import segments
from leag.formats.graf.read.resolve_ids import targets
from leag.formats.graf.records import Features, File, Node, Region
from leag.formats.graf.rules import is_generated
from leag.formats.graf.write.attributes import Bookkeeping, extras, has_more_than_ids
from leag.formats.graf.write.plan import Planned, Planner
from leag.model.times import milliseconds


class RegionWriter:
    """First every element `state`s the region that it names. Then `derive` finds those of the others."""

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
        """Set a region's anchors from its element, which gives up its times. False if it has none to give."""
        style = region.file.rules.times
        if has_more_than_ids(kept):
            region.extra = extras(kept, "region")
        region.refs, region.refs_type = kept.get(spelling.REFS, ""), kept.get(spelling.REFS_TYPE)
        if spelling.ANCHORS in kept:
            region.anchors = kept[spelling.ANCHORS] or None
            return True
        if style:
            said = dict(reversed(features))
            start, end = milliseconds(said.get("start", "")), milliseconds(said.get("end", ""))
            if start is not None and end is not None:
                features.remove(("start", said["start"]))
                features.remove(("end", said["end"]))
                region.anchors = spell_times((start, end), style)
                return True
        if not self.is_on_text(one) or region.file.rules.values:
            return False
        assert one.member is not None
        region.start, region.end, region.is_anchored = one.member.start, one.member.end, True
        beyond = kept.get(spelling.BEYOND, "")
        is_beyond = beyond.isascii() and beyond.isdigit() and len(beyond) < 15 and region.end == one.body.end
        end, spelt = region.end + (int(beyond) if is_beyond else 0), kept.get(spelling.SPELLING)
        region.anchors = spelt if spelt and offsets(spelt) == (region.start, end) else f"{region.start} {end}"
        return True

    def state(self, node: Node, features: Features, kept: Bookkeeping) -> None:
        """The region that an attribute names, or that has the node's own number."""
        rules = node.file.rules
        if spelling.LINKS in kept or not rules.is_declared:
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
        left = features.copy() if file.rules.times else features
        if self.describe(region, node.member, left, kept):
            shared = file.regions.setdefault(region.id, region)
            if shared.anchors == region.anchors:
                features[:] = left
                self._link(node, [shared])
            elif node.member.member:
                self.planner.warn_of_copy(node.member.member, name or "@" + file.key, shared)

    def derive(self, node: Node, features: Features, kept: Bookkeeping) -> None:
        rules = node.file.rules
        if spelling.LINKS in kept and (self._listed(node, kept[spelling.LINKS]) or not kept[spelling.LINKS]):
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
        region = Region("", file or node.file, None)
        if self.describe(region, node.member, features, kept):
            region.id = self.planner.new_id(region.file, "r", node.start, node.end)
            region.file.regions[region.id] = region
            self._link(node, [region])

    def settle_refs(self) -> None:
        """A region states its own anchors once an edit has parted it from others that share them."""
        for file in self.files.values():
            values: dict[str, str] = {}
            for region in (region for region in file.regions.values() if region.refs):
                names, anchors = region.refs.split(" "), (region.anchors or "").split()
                pairs = zip(names, anchors, strict=False)
                if len(names) != len(anchors) or any(
                    values.setdefault(name, one) != one for name, one in pairs
                ):
                    region.refs = ""

    def _listed(self, node: Node, links: str) -> bool:
        """Link to the regions that are named, less those that have been deleted."""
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
