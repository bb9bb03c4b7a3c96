"""Makes a record of each member of a document, in the file that it belongs to.

    [tok, @tok = 4}Port{tok]        <node xml:id="tok-n4"> in the file `tok`, by that file's rule `nodes`
    [name#ne}Mira{name#ne]          <node xml:id="ne-n_0_4"> in the file `ne`, with an id made of its place

The records have only their ids and places so far. `finish` gives them regions, annotations and edges.
"""

import re
from collections import Counter
from typing import NamedTuple

from leag.formats.graf.defaults import named_in_rest
from leag.formats.graf.features import cleaned
from leag.formats.graf.hints import HEADER
from leag.formats.graf.listing import free_key
from leag.formats.graf.records import HINT_KEY, VOID, File, Graph, Item, Kind, Node, Region
from leag.formats.graf.rules import ANNOTATES, MAIN_KEY, REGION, is_generated
from leag.formats.shared.report import Report
from leag.model.attributes import is_plain, pairs_of
from leag.model.document import Document
from leag.model.parts import (
    NO_ORIGIN,
    Body,
    Comment,
    Element,
    Holder,
    Layer,
    LinkInsert,
    Member,
    Pairs,
    Quote,
    Void,
    content_of,
    holders,
)

_MOST_FILES = 64
ATTRIBUTES_LABEL = "Att"
_OVERFLOW = re.compile(r"\.[0-9]+$")
"""The number that tells further layers of one colour, or further ids of one place, apart: `mpqa.2`."""


class Father(NamedTuple):
    """One father of a planned member, and the layer that it has the member in. Attributes are in none."""

    planned: "Planned"
    layer: Layer | None


class Planned:
    """A member, or the attributes of one where they have structure, together with its record.

    `item` is that record. `node` is the same for a member that is a node, and otherwise the nearest node
    above it. A member that is shared has several `fathers`.
    """

    __slots__ = ("body", "fathers", "item", "kind", "member", "node", "pairs")

    def __init__(self, kind: Kind, member: Member | None, body: Body, node: Node, pairs: Pairs) -> None:
        self.kind = kind
        self.member = member
        self.body = body
        """The chronology that it stands on. For attributes, their own."""
        self.node = node
        self.pairs = pairs
        self.item: Item = node
        self.fathers: list[Father] = []


def is_flat(body: Body) -> bool:
    """Whether attributes are no more than names and values."""
    if len(body.layers) != 1 or body.pairs or body.attribute_body:
        return False
    members = body.layers[0].members
    return all(map(is_plain, members)) and sum(member.end - member.start for member in members) == body.end


class Planner:
    """Walks a document, and lists a `Planned` for each member in `planned`.

    Links and further annotations get their records later, once every node has one.
    """

    def __init__(
        self, document: Document, graph: Graph, headers: set[Member], listed: set[str], report: Report
    ) -> None:
        self.report = report
        self.document = document
        self.graph = graph
        self.headers = headers
        self.taken = {HINT_KEY, *map(str.lower, (*listed, *graph.files))}
        self.top = Planned("absent", None, document, graph.document_node, ())
        self.planned: list[Planned] = []
        self.by_member: dict[Member, Planned] = {}
        self.node_files = {"@" + key: file for key, file in graph.files.items() if file.rules.nodes}
        """The files by the attribute that gives the id of one of their nodes."""
        self.region_files = {
            file.rules.region_attribute(key): file for key, file in graph.files.items() if file.rules.regions
        }
        missing = (name for file in graph.files.values() for name in file.rules.missing.split())
        self.reserved = {*named_in_rest(graph.files.values()), *missing}
        """Ids that no new record may take, since the header or an attribute names them."""
        self.compiled: dict[str, File] = {}
        self._copies: set[Member] = set()
        self._files_of_names: dict[str, dict[File, None]] | None = None
        self._ids: Counter[str] = Counter()

    def plan(self) -> None:
        self.graph.document_node.member = self.top
        if self.node_files or self.region_files:
            self._reserve()
        self._visit(self.document, self.document, self.top)
        files = self.graph.files.values()
        while (name := self.graph.document_node.id) in self.reserved or any(
            name in file.nodes for file in files
        ):
            self.graph.document_node.id += "_"

    def _reserve(self) -> None:
        """Note the ids in attributes that `new_id` could come to as well. All such have an underscore."""
        patterns = {name: file.rules.nodes for name, file in self.node_files.items()}
        patterns |= {name: file.rules.regions for name, file in self.region_files.items()}
        for holder in holders(self.document):
            for name, value in pairs_of(holder):
                if "_" in value and (pattern := patterns.get(name)):
                    self.reserved.add(pattern.expand(value))

    def _visit(self, holder: Holder, body: Body, father: Planned) -> None:
        """Plan all that is in a holder. `body` is the chronology that its members stand on."""
        attributes = holder.attribute_body
        if attributes and not is_flat(attributes):
            file = father.node.file
            node = self._new_node(self._main() if file.key == HINT_KEY else file, father.node)
            inner = node.member = Planned("attributes", None, attributes, node, pairs_of(attributes))
            inner.fathers.append(Father(father, None))
            self.planned.append(inner)
            self._visit(attributes, attributes, inner)
        for layer in holder.layers:
            for member in layer.members:
                if len(member.homes) > 1 and member in self.by_member:
                    self.by_member[member].fathers.append(Father(father, layer))
                    continue
                content = content_of(member)
                one = self.by_member[member] = self._member(member, content, body, father, layer)
                one.fathers.append(Father(father, layer))
                self.planned.append(one)
                if content and (content.layers or content.attribute_body) and one.kind != "header":
                    self._visit(content, content if isinstance(content, Body) else body, one)

    def _member(
        self, member: Member, content: Holder | None, body: Body, father: Planned, layer: Layer
    ) -> Planned:
        """Plan one member. Most become nodes."""
        pairs = pairs_of(content) if content else ()
        kind: Kind = _KINDS[type(member)]
        one = Planned(kind, member, body, father.node, pairs)
        if kind == "void":
            one.item = Item(VOID + cleaned(member.start_id or ""))
        elif member in self.headers:
            one.kind, one.item = "header", Item(HEADER + member.name)
        elif kind == "link" or (kind == "comment" and self.annotated_file(pairs, father)):
            one.item = Item("")
        elif member.name == REGION and (region := self._region(member, pairs)):
            one.item, region.origin = region, member.origin
        else:
            place = member if body is self.document else father.node
            node = self._named_node(member, pairs, place) if self.node_files else None
            node = node or self._new_node(self._file(member, father, layer), place)
            node.start, node.end, node.origin, node.member = member.start, member.end, member.origin, one
            node.name = member.name
            one.item = one.node = node
        return one

    def annotated_file(self, pairs: Pairs, father: Planned) -> File | None:
        """The file of a comment that is a further annotation of its father."""
        first_name, file_key = pairs[0] if pairs else ("", "")
        if first_name != ANNOTATES:
            return None
        is_record = father.kind == "link" or (father.item is father.node and father.member is not None)
        file = self.graph.files.get(file_key)
        return file if is_record and file and file.rules.is_declared else None

    def _region(self, member: Member, pairs: Pairs) -> Region | None:
        """The region that a `graf.region` stands for, if an attribute gives its id."""
        if any(name in self.node_files for name, _ in pairs):
            return None
        for name, value in pairs:
            if (file := self.region_files.get(name)) and file.rules.regions:
                region_id = file.rules.regions.expand(value)
                if region_id in file.regions:
                    self.warn_of_copy(member, name, file.regions[region_id])
                    region_id = self.new_id(file, "r", member.start, member.end)
                file.regions[region_id] = Region(region_id, file, None)
                return file.regions[region_id]
        return None

    def _named_node(self, member: Member, pairs: Pairs, place: Member | Node) -> Node | None:
        """The node that an element's id names. A copy of an element gets a new one."""
        for name, value in pairs:
            if (file := self.node_files.get(name)) and file.rules.nodes:
                node_id = file.rules.nodes.expand(value)
                if not value:
                    return None
                if node_id in file.nodes:
                    self.warn_of_copy(member, name, file.nodes[node_id])
                    return self._new_node(file, place)
                node = file.nodes[node_id] = Node(node_id, file)
                return node
        return None

    def warn_of_copy(self, member: Member, attribute: str, keeper: Node | Region) -> None:
        """Warn, once to a tag, that an id is given twice. Nothing tells the copy from the original."""
        if member in self._copies:
            return
        self._copies.add(member)
        other = "the first element that has it"
        if keeper.origin != NO_ORIGIN:
            place = self.report.origins.place(keeper.origin)
            line, column = place.source.locate(place.start)
            other = f"the element at line {line}, column {column}"
        message = (
            f"the id `{keeper.id}` is given twice: {other} keeps it, and this one gets a new id. "
            f"Remove `{attribute}` from whichever is the copy"
        )
        self.report.warn(member.origin, "graf-rule", message, member)

    def new_id(self, file: File, letter: str, start: int, end: int) -> str:
        """An id for a node ("n") or a region ("r"). Made of the place, it stays as others come and go."""
        prefix = file.key if file.key.isascii() and file.key[0].isalpha() else "x"
        stem = f"{prefix}-{letter}_{start}_{end}"
        while True:
            self._ids[stem] += 1
            new = stem if self._ids[stem] == 1 else f"{stem}.{self._ids[stem]}"
            if new not in self.reserved:
                return new

    def _new_node(self, file: File, place: Member | Node) -> Node:
        """A node with a new id, made of the place of its member, or of the node that it is inside."""
        start, end = place.start, place.end
        if isinstance(place, Node) and is_generated(place.id):
            start, end = map(int, _OVERFLOW.sub("", place.id).rsplit("_", 2)[1:])
        node_id = self.new_id(file, "n", start, end)
        node = file.nodes[node_id] = Node(node_id, file)
        return node

    def _file(self, member: Member, father: Planned, layer: Layer) -> File:
        """The file for a member with no id: that of its colour, else of its namesakes, else of its father."""
        colour = _OVERFLOW.sub("", layer.colour) if layer.colour else ""
        above = father.node.file
        if "@" + colour in self.node_files:
            return self.node_files["@" + colour]
        if colour and not colour.isdigit():
            return self._compiled(colour)
        if self.node_files and (files := self._namesakes().get(member.name)):
            near = (above, *(self.graph.files.get(key) for key in above.rules.edges_to.split()))
            return next((file for file in near if file and file in files), next(iter(files)))
        return self._main() if above.key == HINT_KEY else above

    def _main(self) -> File:
        return self.node_files.get("@" + MAIN_KEY) or self._compiled(MAIN_KEY)

    def _namesakes(self) -> dict[str, dict[File, None]]:
        """For each name, the files in which elements of that name have ids."""
        if self._files_of_names is None:
            self._files_of_names = {}
            for element in self.document.elements:
                for name, _ in pairs_of(element):
                    if name in self.node_files:
                        self._files_of_names.setdefault(element.name, {})[self.node_files[name]] = None
        return self._files_of_names

    def _compiled(self, colour: str) -> File:
        """The file that the writer makes for a colour which the header has no `layer` for."""
        if colour not in self.compiled and len(self.compiled) >= _MOST_FILES:
            colour = MAIN_KEY
        if colour not in self.compiled:
            key = free_key(colour.encode("ascii", "ignore").decode(), self.taken)
            self.taken.add(key.lower())
            self.compiled[colour] = self.graph.files[key] = File(key)
        return self.compiled[colour]

    def ensure_file(self) -> None:
        if not self.graph.files:
            self._compiled(MAIN_KEY)


_KINDS: dict[type, Kind] = {
    Element: "element",
    Comment: "comment",
    LinkInsert: "link",
    Void: "void",
    Quote: "quote",
}
