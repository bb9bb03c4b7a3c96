"""The whole graph of a schema, to be printed. Validation walks the same graph, but makes it on demand.

Three things would make it endless or huge, and are folded into cycles: recursion, a model with very many
paths, such as an `&` of many names, and the copies of a large schema. Folding admits more paths, never fewer.
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from leag.base.diagnostics import Diagnostic, LeagError
from leag.base.runtime import bulk_work
from leag.graph import Edge
from leag.schema.graphs.plain import SchemaGraph
from leag.schema.language.labels import ROOT, Label, spell_value
from leag.schema.language.rules import Content, Rules
from leag.schema.language.terms import Term

MOST_EDGES = 500_000

_MOST_NODES = 5000
_MOST_STEPS = 5000
_MOST_INTERLEAVED_NODES = 64
_MOST_INTERLEAVED_IN_A_SKETCH = 4


def schema_graph(rules: Rules, *, sketch: bool = False) -> SchemaGraph:
    """A `sketch` is for the eye: it folds more, and leaves out the edges that only a void or the text in a
    link would need. It shows a link once, from the start of its source to that of each target."""
    for shares in (False, True):
        with suppress(_TooLarge), bulk_work():
            drawing = _Drawing(rules, sketch=sketch, shares=shares)
            drawing.draw()
            return drawing.finish()
    message = f"the schema's graph has more than {MOST_EDGES:,} edges, which is too many to print"
    raise LeagError([Diagnostic(rules.source, 0, 0, "error", "too-large", message)])


class _TooLarge(Exception):
    pass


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
    children: list[_Copy] = field(default_factory=list)


def _interleaves(term: Term) -> bool:
    pending, seen = [term], set()
    for term in pending:
        if term not in seen:
            seen.add(term)
            pending += term.parts
    return any(term.operator == "&" for term in seen)


class _Drawing:
    def __init__(self, rules: Rules, *, sketch: bool, shares: bool) -> None:
        self.rules = rules
        self.sketch = sketch
        self.shared: dict[Label, _Copy] | None = {} if shares else None
        self.size = 0
        self.edges: dict[Edge, str] = {}
        self.copies: list[_Copy] = []
        self.named: list[_Copy] = []
        self.steps: list[tuple[int, Label, int]] = []
        self.links: list[tuple[int, str, Label]] = []
        self.shape = cache(self._shape)
        self.condition = cache(self._condition)
        self.targets = {label for labels in rules.targets.values() for label in labels}

    def _shape(self, content: Content) -> _Shape:
        terms = list(content.start.nodes)
        most = _MOST_INTERLEAVED_IN_A_SKETCH if self.sketch else _MOST_INTERLEAVED_NODES
        may_fold = _interleaves(terms[0])
        numbers, steps = {terms[0]: 0}, []
        for term in terms:
            for label in sorted(set(term.firsts()), key=content.names.__getitem__):
                for end in dict.fromkeys(self.rules.terms.successors(term, label)):
                    if end not in numbers:
                        numbers[end] = len(terms)
                        terms.append(end)
                    steps.append((numbers[term], label, numbers[end]))
                if (may_fold and len(terms) > most) or len(steps) > max(_MOST_STEPS, 4 * len(content.names)):
                    return _Shape(1, [(0, label, 0) for label in content.names], [0])
        return _Shape(len(terms), steps, [numbers[term] for term in terms if not term.length])

    def nodes(self, count: int) -> range:
        self.size += count
        if self.shared is None and self.size > _MOST_NODES:
            raise _TooLarge
        return range(self.size - count, self.size)

    def edge(self, source: int, target: int, label: str | None, value: str = "") -> None:
        self.edges[Edge(source, target, label)] = value
        if len(self.edges) > MOST_EDGES:
            raise _TooLarge

    def link(self, sources: Iterable[int], text: str, label: Label) -> None:
        """Its edges are drawn last, when all the copies of its targets are there."""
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
            if not copy.attributes.content.may_be_empty:
                copy.entry = self.nodes(1)[0]
            self.edge(copy.entry, copy.attributes.entry, f"{body.edge}:In")
            for end in copy.attributes.ends:
                self.edge(end, nodes[0], f"{body.edge}:Out")
        return copy

    def use(self, label: Label, father: _Copy) -> _Copy:
        copy: _Copy | None = father if self.shared is None else self.shared.get(label)
        while copy and copy.label != label:
            copy = copy.above
        if copy is None:
            copy = self.inside(label, self.rules.content(label), father, label)
            self.named.append(copy)
            if self.shared is not None:
                self.shared[label] = copy
        father.children.append(copy)
        return copy

    def has_inside(self, label: Label) -> bool:
        rules, content = self.rules, self.rules.content(label)
        is_plain = not (content.names or content.links or label in rules.attributes or label in self.targets)
        return not (self.sketch and is_plain and rules.may_be_bare(label))

    def _condition(self, label: Label) -> str:
        values = self.rules.content(label).values
        if values is None:
            return ""
        return " | ".join([*map(spell_value, values.literals), *(f"/{p.pattern}/" for p in values.patterns)])

    def draw(self) -> None:
        rules = self.rules
        self.named.append(self.inside(ROOT, rules.content(ROOT), None, None))
        for copy in self.copies:
            used: dict[tuple[Label, int], _Copy] = {}
            for node in () if copy.content.tiled else copy.nodes:
                self.edge(node, node, None)
            for first, label, last in self.shape(copy.content).steps:
                source, target, value = copy.nodes[first], copy.nodes[last], self.condition(label)
                self.steps.append((source, label, target))
                if rules.may_be_bare(label):
                    self.edge(source, target, label.edge, value)
                if self.has_inside(label) and not rules.is_only_quote(label):
                    child = used.get((label, last)) or used.setdefault((label, last), self.use(label, copy))
                    self.edge(source, child.entry, f"{label.edge}:In", value)
                    for end in child.ends:
                        self.edge(end, target, f"{label.edge}:Out")
            sources = copy.nodes[:1] if self.sketch else copy.nodes
            for label in copy.content.links:
                if rules.may_be_bare(label):
                    self.link(sources, label.edge, label)
                if self.has_inside(label):
                    child = self.use(label, copy)
                    self.link(child.ends, f"{label.edge}:Out", label)
                    for node in sources:
                        self.edge(node, child.entry, f"{label.edge}:In", self.condition(label))

    def link_ends(self, link: Label) -> list[int]:
        """The nodes of each copy of the link's targets, and all those in their attributes."""
        targets = self.rules.targets.get(link)
        found = [copy for copy in self.named if targets is None or copy.label in targets]
        if self.sketch:
            return [copy.nodes[0] for copy in found]
        inner = [copy.attributes for copy in found if copy.attributes]
        seen = set(inner)
        for copy in inner:
            more = [other for other in (copy.attributes, *copy.children) if other and other not in seen]
            seen.update(more)
            inner += more
        return sorted({node for copy in (*found, *inner) for node in copy.nodes})

    def quotes(self) -> None:
        """A quote enters the graph where a quoted run may start, and leaves it where one may end."""
        parallel = {end: copy.ends for copy in self.copies for end in copy.ends}
        for quote, content in self.rules.quotes.items():
            shape = self.shape(content)
            firsts = {label for source, label, _ in shape.steps if source == 0}
            final = set(shape.ends)
            lasts = {label for _, label, target in shape.steps if target in final}
            starts = sorted({source for source, label, _ in self.steps if label in firsts})
            # The last node of a layer is also the last of every layer beside it.
            ends = sorted(
                {n for _, label, end in self.steps if label in lasts for n in parallel.get(end, [end])}
            )
            for source, _, target in (step for step in self.steps if step[1] == quote):
                for node in starts:
                    self.edge(source, node, f"{quote.edge}:In")
                for node in ends:
                    self.edge(node, target, f"{quote.edge}:Out")

    def finish(self) -> SchemaGraph:
        link_ends = cache(self.link_ends)
        for source, text, label in self.links:
            for target in link_ends(label):
                self.edge(source, target, text)
        self.quotes()
        root = self.copies[0]
        leaf = root.ends[0]
        if len(root.ends) > 1:
            # One more node stands for all those where the document may end.
            leaf, ends = self.nodes(1)[0], set(root.ends)
            for (source, target, name), value in list(self.edges.items()):
                if target in ends:
                    self.edge(source, leaf, name, value)
            references = {text for _, text, _ in self.links} | {f"{q.edge}:Out" for q in self.rules.quotes}
            references |= {f"{link.edge}:In" for link in root.content.links}
            for source, target, name in list(self.edges):
                if source in ends and name in references:
                    self.edge(leaf, target, name)
        values = {index: value for index, value in enumerate(self.edges.values()) if value}
        return SchemaGraph(self.size, root.entry, leaf, list(self.edges), values)
