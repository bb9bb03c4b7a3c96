"""The whole graph of a schema, to be printed. Validation walks the same graph, but makes it on demand.

Three things would make it endless or huge, and are folded into cycles: recursion, a model with very many
paths, such as an `&` of many names, and the copies of a large schema. Folding admits more paths, never fewer.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from leag.base.diagnostics import Diagnostic, LeagError
from leag.base.runtime import bulk_work
from leag.graph import Edge
from leag.schema.graphs.plain import SchemaGraph
from leag.schema.language.labels import ROOT, Label, spell_value
from leag.schema.language.rules import Content, Rules
from leag.schema.language.speakers import label_set
from leag.schema.language.terms import Term

MOST_EDGES = 500_000

_MOST_NODES = 5000
_MOST_STEPS = 5000
_MOST_INTERLEAVED_NODES = 64
_MOST_INTERLEAVED_IN_A_SKETCH = 4


def schema_graph(rules: Rules, *, sketch: bool = False) -> SchemaGraph:
    """The graph of a schema's rules. Raises LeagError if it is too large.

    A `sketch` is for the eye: it folds more, and leaves out the edges that only a void or the text in a
    link would need. It shows a link once, from the start of its source to that of each target.
    """
    # Each use of a name gets its own copy of the name's graph. If that is too large, all uses share one.
    for shares in (False, True):
        with suppress(_TooLarge), bulk_work():
            drawing = _Drawing(rules, sketch=sketch, shares=shares)
            drawing.draw()
            return drawing.finish()
    message = f"the schema's graph has more than {MOST_EDGES:,} edges, which is too many to print"
    raise LeagError([Diagnostic(rules.source, 0, 0, "error", "too-large", message)])


class _TooLarge(Exception):
    """The drawing has passed its limit of nodes or of edges."""


@dataclass(frozen=True, slots=True)
class _Shape:
    """The graph of one model. It starts at node 0."""

    size: int
    steps: list[tuple[int, Label, int]]
    ends: list[int]


@dataclass(slots=True, eq=False)
class _Copy:
    """The inside of one use of a name, or of its attributes. `X:In` leads to `entry`."""

    label: Label
    content: Content
    above: _Copy | None
    nodes: range
    ends: list[int]
    entry: int
    attributes: _Copy | None = None
    attributes_of: Label | None = None
    """Whose attributes these are, if they are any."""
    children: list[_Copy] = field(default_factory=list)


def _interleaves(term: Term) -> bool:
    """Whether a model has an `&` anywhere in it."""
    pending, seen = [term], set()
    for term in pending:
        if term not in seen:
            seen.add(term)
            pending += term.parts
    return any(term.operator == "&" for term in seen)


def _is_among(label: Label, labels: Collection[Label]) -> bool:
    """A stem is among some labels if one speaker's is."""
    return label in labels or (label.is_stem and any(map(label.meets, labels)))


class _Drawing:
    def __init__(self, rules: Rules, *, sketch: bool, shares: bool) -> None:
        self.rules = rules
        self.sketch = sketch
        self.shared: dict[tuple[Label, Content], _Copy] | None = {} if shares else None
        self.size = 0
        self.edges: dict[Edge, str] = {}
        self.copies: list[_Copy] = []
        self.named: list[_Copy] = []
        self.steps: list[tuple[int, Label, int]] = []
        self.links: list[tuple[int, str, Label]] = []
        self.shape = cache(self._shape)
        self.condition = cache(self._condition)
        self.targets = label_set(label for labels in rules.targets.values() for label in labels)
        self.exceptions: dict[Label, dict[Label, None]] = {}
        """For a stem, the names with rules of their own. They are drawn beside it."""
        for head in (*rules.contents, *rules.attributes, *(name for pair in rules.own for name in pair)):
            for stem in head.stems():
                self.exceptions.setdefault(stem, {})[head] = None

    def _shape(self, content: Content) -> _Shape:
        """The graph of a model. One with too many paths becomes a single node, with a loop for each name."""
        terms = list(content.start.nodes)
        most = _MOST_INTERLEAVED_IN_A_SKETCH if self.sketch else _MOST_INTERLEAVED_NODES
        may_fold = _interleaves(terms[0])
        numbers, steps = {terms[0]: 0}, []
        for term in terms:
            for label in self.with_exceptions(sorted(set(term.firsts()), key=content.names.__getitem__)):
                for end in dict.fromkeys(self.rules.terms.successors(term, label)):
                    if end not in numbers:
                        numbers[end] = len(terms)
                        terms.append(end)
                    steps.append((numbers[term], label, numbers[end]))
                if (may_fold and len(terms) > most) or len(steps) > max(_MOST_STEPS, 4 * len(content.names)):
                    return _Shape(1, [(0, label, 0) for label in self.with_exceptions(content.names)], [0])
        return _Shape(len(terms), steps, [numbers[term] for term in terms if not term.length])

    def with_exceptions(self, labels: Iterable[Label]) -> Iterable[Label]:
        return dict.fromkeys(one for label in labels for one in (label, *self.exceptions.get(label, ())))

    def nodes(self, count: int) -> range:
        """Add some nodes, and return their numbers."""
        self.size += count
        if self.shared is None and self.size > _MOST_NODES:
            raise _TooLarge
        return range(self.size - count, self.size)

    def edge(self, source: int, target: int, label: str | None, value: str = "") -> None:
        self.edges[Edge(source, target, label)] = value
        if len(self.edges) > MOST_EDGES:
            raise _TooLarge

    def link(self, sources: Iterable[int], text: str, label: Label) -> None:
        """Note where a link starts. Its edges are drawn last, when every copy of its targets is there."""
        self.links += [(source, text, label) for source in sources]
        if len(self.links) > MOST_EDGES:
            raise _TooLarge

    def inside(self, label: Label, content: Content, above: _Copy | None, owner: Label | None) -> _Copy:
        """The nodes of a model, after the attributes of `owner`. Its edges are drawn later."""
        shape, rules = self.shape(content), self.rules
        nodes = self.nodes(shape.size)
        copy = _Copy(label, content, above, nodes, [nodes[end] for end in shape.ends], nodes[0])
        self.copies.append(copy)
        has_rule = owner in rules.attributes
        if owner and (has_rule or not self.sketch):
            body = owner.of_attributes
            copy.attributes = self.inside(ROOT, rules.attributes_of(owner), copy, body if has_rule else None)
            copy.attributes.attributes_of = owner
            if not copy.attributes.content.may_be_empty:
                copy.entry = self.nodes(1)[0]
            self.edge(copy.entry, copy.attributes.entry, f"{body.edge}:In")
            for end in copy.attributes.ends:
                self.edge(end, nodes[0], f"{body.edge}:Out")
        return copy

    def use(self, label: Label, father: _Copy) -> _Copy:
        """The inside of a name that `father` uses. A name within itself leads back to the copy above."""
        content = self.rules.content(label, father.attributes_of)
        copy: _Copy | None = father if self.shared is None else self.shared.get((label, content))
        while copy and (copy.label, copy.content) != (label, content):
            copy = copy.above
        if copy is None:
            copy = self.inside(label, content, father, label)
            self.named.append(copy)
            if self.shared is not None:
                self.shared[label, content] = copy
        father.children.append(copy)
        return copy

    def has_inside(self, label: Label, owner: Label | None = None) -> bool:
        """Whether a name is drawn with `X:In` and `X:Out`. A sketch spares those that hold text only."""
        rules, content = self.rules, self.rules.content(label, owner)
        is_plain = not (content.names or content.links or label in rules.attributes or label in self.targets)
        return not (self.sketch and is_plain and rules.may_be_bare(label, owner))

    def _condition(self, label: Label, owner: Label | None = None) -> str:
        """The values that a label may have, as an edge shows them: `'a' | /[0-9]+/`."""
        values = self.rules.content(label, owner).values
        if values is None:
            return ""
        return " | ".join([*map(spell_value, values.literals), *(f"/{p.pattern}/" for p in values.patterns)])

    def draw(self) -> None:
        """Draw the root's model, and that of each name in it, and so on. `copies` grows as it is walked."""
        self.named.append(self.inside(ROOT, self.rules.content(ROOT), None, None))
        for copy in self.copies:
            if not copy.content.tiled:
                # Unannotated text may stand anywhere, as a loop of ε.
                for node in copy.nodes:
                    self.edge(node, node, None)
            self.draw_steps(copy)
            self.start_links(copy)

    def draw_steps(self, copy: _Copy) -> None:
        """Draw each name `X` of a model as one edge, as `X:In` and `X:Out` round its inside, or as both."""
        rules, owner = self.rules, copy.attributes_of
        insides: dict[tuple[Label, int], _Copy] = {}
        for first, label, last in self.shape(copy.content).steps:
            source, target, value = copy.nodes[first], copy.nodes[last], self.condition(label, owner)
            self.steps.append((source, label, target))
            if rules.may_be_bare(label, owner):
                self.edge(source, target, label.edge, value)
            if self.has_inside(label, owner) and not rules.is_only_quote(label):
                if (label, last) not in insides:
                    insides[label, last] = self.use(label, copy)
                child = insides[label, last]
                self.edge(source, child.entry, f"{label.edge}:In", value)
                for end in child.ends:
                    self.edge(end, target, f"{label.edge}:Out")

    def start_links(self, copy: _Copy) -> None:
        """A link may start at any node of the model that names it."""
        sources = copy.nodes[:1] if self.sketch else copy.nodes
        for label in copy.content.links:
            if self.rules.may_be_bare(label):
                self.link(sources, label.edge, label)
            if self.has_inside(label):
                child = self.use(label, copy)
                self.link(child.ends, f"{label.edge}:Out", label)
                for node in sources:
                    self.edge(node, child.entry, f"{label.edge}:In", self.condition(label))

    def link_ends(self, link: Label) -> list[int]:
        """The nodes of each copy of the link's targets, and all those in their attributes."""
        targets = self.rules.targets.get(link)
        found = [copy for copy in self.named if targets is None or _is_among(copy.label, targets)]
        if self.sketch:
            return [copy.nodes[0] for copy in found]
        inner = [copy.attributes for copy in found if copy.attributes]
        seen = set(inner)
        for copy in inner:
            more = [other for other in (copy.attributes, *copy.children) if other and other not in seen]
            seen.update(more)
            inner += more
        return sorted({node for copy in (*found, *inner) for node in copy.nodes})

    def draw_quotes(self) -> None:
        """A quote enters the graph where a quoted run may start, and leaves it where one may end."""
        # The last node of a layer is also the last of every layer beside it.
        parallel = {end: copy.ends for copy in self.copies for end in copy.ends}
        for quote, content in self.rules.quotes.items():
            starts, ends = self.bounds_of_runs(content, parallel)
            for source, label, target in self.steps:
                if label.meets(quote):
                    for node in starts:
                        self.edge(source, node, f"{label.edge}:In")
                    for node in ends:
                        self.edge(node, target, f"{label.edge}:Out")

    def bounds_of_runs(self, content: Content, parallel: dict[int, list[int]]) -> tuple[list[int], list[int]]:
        """The nodes where a run that matches a quote's model may start, and those where it may end."""
        shape = self.shape(content)
        final = set(shape.ends)
        firsts = label_set(label for source, label, _ in shape.steps if source == 0)
        lasts = label_set(label for _, label, target in shape.steps if target in final)
        starts, ends = set(), set()
        for source, label, target in self.steps:
            if _is_among(label, firsts):
                starts.add(source)
            if _is_among(label, lasts):
                ends.update(parallel.get(target, [target]))
        return sorted(starts), sorted(ends)

    def finish(self) -> SchemaGraph:
        """Add the edges of links and quotes, which need all the copies to be there."""
        link_ends = cache(self.link_ends)
        for source, text, label in self.links:
            for target in link_ends(label):
                self.edge(source, target, text)
        self.draw_quotes()
        root = self.copies[0]
        leaf = self.add_leaf(root) if len(root.ends) > 1 else root.ends[0]
        values = {index: value for index, value in enumerate(self.edges.values()) if value}
        return SchemaGraph(self.size, root.entry, leaf, list(self.edges), values)

    def add_leaf(self, root: _Copy) -> int:
        """A graph has one leaf. Add a node that stands for all those where the document may end."""
        leaf, ends = self.nodes(1)[0], set(root.ends)
        for (source, target, name), value in list(self.edges.items()):
            if target in ends:
                self.edge(source, leaf, name, value)
        references = {text for _, text, _ in self.links}
        references |= {f"{label.edge}:Out" for _, label, _ in self.steps if label in self.rules.quotes}
        references |= {f"{link.edge}:In" for link in root.content.links}
        for source, target, name in list(self.edges):
            if source in ends and name in references:
                self.edge(leaf, target, name)
        return leaf
