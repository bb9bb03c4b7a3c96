"""The names that suit a place: those that the schema allows, or else those that the document uses."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import count

from leag.ide.incremental.blocks import Summary
from leag.ide.index import Index, entry_of, is_root
from leag.markup.bindings import Binding
from leag.model.attributes import pairs_of
from leag.model.parts import Element, Holder
from leag.schema.check.allowed import Allowed, allowed_in
from leag.schema.check.sites import Site
from leag.schema.language.labels import ATT, ROOT, Label
from leag.schema.language.rules import Rules
from leag.syntax.tables.table import Entry, head_of
from leag.syntax.tags import Column, ColumnKind, Kind, Markup, spell_column

MOST_FATHERS = 50
"""Of the elements that are open at a place, names are looked for in this many, the innermost."""


def _by_frequency(counts: Counter[str]) -> list[str]:
    return [name for name, _ in counts.most_common()]


def _keys_of(bindings: Iterable[Binding]) -> list[str]:
    return _by_frequency(Counter(key for binding in bindings for key, _ in pairs_of(binding.holder)))


def _total(counts: Iterable[Counter[str]]) -> Counter[str]:
    """Adds counters up. The built-in `sum` would copy the total for each."""
    total: Counter[str] = Counter()
    for found in counts:
        total.update(found)
    return total


class Vocabulary:
    """A father is the binding of an element, or None for the body that a place lies in."""

    def __init__(self, index: Index, rules: Rules | None, left_out: Sequence[Summary] = ()) -> None:
        self.index = index
        self.rules = rules
        self.left_out = left_out

    @cached_property
    def annotations(self) -> list[Binding]:
        """The elements and inserts, less the headers of formats and all that is in them."""
        members = (binding for binding in self.index.reading.bindings if binding.member)
        return [b for b in members if not b.opening.tag.broken and b.opening.start not in self.index.header]

    @cached_property
    def _children(self) -> dict[tuple[Kind, Label], Counter[str]]:
        found: dict[tuple[Kind, Label], Counter[str]] = defaultdict(Counter)
        for binding in self.annotations:
            if binding.name:
                for father in binding.fathers:
                    found[binding.opening.tag.kind, self.index.label(father)][binding.name] += 1
        return found

    @cached_property
    def free_colour(self) -> str:
        """The lowest number from 2 that is no colour yet."""
        taken = {colour for binding in self.index.reading.bindings for colour in binding.colours}
        return next(str(number) for number in count(2) if str(number) not in taken)

    @cached_property
    def heads(self) -> list[tuple[Column, ...]]:
        """The columns of the document's tables, the most frequent first."""
        reading = self.index.reading
        tables = (head for head in reading.tables if head.table and head.table.head)
        counts = Counter(head.tag.columns for head in tables if head.start not in self.index.header)
        for head, tables_left_out in reading.elsewhere.heads.items():
            counts[head.columns] += tables_left_out
        return sorted(counts, key=lambda head: (-counts[head], *map(spell_column, head)))

    def columns_of(self, owner: str, kind: ColumnKind) -> list[str]:
        """The names of the columns of one kind that belong to an element or a link of this name."""
        names = []
        for head in self.heads:
            for column, number in zip(head, head_of(head).owners, strict=True):
                above = head[number] if number >= 0 else column.context
                if column.kind is kind and above and above.name == owner:
                    names.append(column.name)
        return list(dict.fromkeys(names))

    def used(self, kind: Kind, father: Label | None = None) -> list[str]:
        """The names that the document has for one kind of tag in such a father, or in any."""
        if father is not None:
            return _by_frequency(self._children.get((kind, father), Counter()))
        counts = (found for key, found in self._children.items() if key[0] is kind)
        return _by_frequency(_total(counts))

    def homes(self, name: str) -> Counter[tuple[Label, str]]:
        """Counts the elements of a name by the kind of father that they have, and by their colour in it.

        The colour is "" for the father's own layer.
        """
        elements = (b for b in self.annotations if b.name == name and b.opening.tag.kind is Kind.OPENING)
        drafts = (draft for element in elements for draft in element.homes)
        counts = Counter((self.index.label(draft.father), draft.layer.colour or "") for draft in drafts)
        for summary in self.left_out:
            counts.update({home: uses for (one, home), uses in summary.places.items() if one == name})
        return counts

    def required_pairs(self, markup: Markup, name: str) -> tuple[tuple[str, str], ...]:
        """The attributes that the schema requires. Their values are empty, unless it allows only one."""
        if self.rules is None:
            return ()
        owner = Label(name, "" if markup is self.index.reading.markup else ATT)
        ways = (term.shortest() for term in self.rules.attributes_of(owner).start.nodes)
        pairs = []
        # Of `gloss@<speaker>`, only the user knows the speaker.
        for key in (one for one in min(ways, key=len, default=()) if not one.is_stem):
            values = self.rules.closed_values(key, owner) or ()
            pairs.append((key.name, values[0] if len(values) == 1 else ""))
        return tuple(pairs)

    def element_names(self, *, in_insert: bool) -> list[str]:
        counts = (
            found
            for (kind, father), found in self._children.items()
            if kind is Kind.OPENING and father.is_insert == in_insert
        )
        return _by_frequency(_total(counts))

    def own_keys(self, name: str | None) -> list[str]:
        return _keys_of(binding for binding in self.annotations if binding.name == name)

    def keys(self, name: str | None) -> list[str]:
        """The attributes of the elements of this name, or else those of any."""
        return self.own_keys(name) or _keys_of(self.annotations)

    def values(self, key: str, but_for: Entry | None = None) -> list[str]:
        others = (b for b in self.annotations if but_for is None or entry_of(b) is not but_for)
        pairs = (pair for binding in others for pair in pairs_of(binding.holder))
        counts = Counter(value for name, value in pairs if name == key)
        for summary in self.left_out:
            for part in summary.pairs:
                counts.update({value: uses for (name, value), uses in part.items() if name == key})
        return _by_frequency(counts)

    def allowed_values(self, key: str, owner: Label, but_for: Entry | None = None) -> list[str]:
        """Where a schema has a pattern, or takes any text, they are also those of the document that fit."""
        condition = self.rules.content(Label(key, ATT), owner).values if self.rules else None
        used = self.values(key, but_for)
        return [*condition.literals, *filter(condition.admit, used)] if condition else used

    def values_of_form(self, entry: Entry, key: str) -> list[str]:
        """Those that other rows with the same text have for an attribute."""
        namesakes = (
            other for other in self.index.by_entry if other.text == entry.text and other is not entry
        )
        pairs = [pair for other in namesakes for pair in other.pairs]
        pairs += [pair for summary in self.left_out for pair in summary.forms.get(entry.text, ())]
        return _by_frequency(Counter(value for name, value in pairs if name == key))

    def body_binding(self, markup: Markup) -> Binding | None:
        """The insert that has this body."""
        inserts = [] if markup is self.index.reading.markup else self.index.inserts_round(markup.start)
        return self.index.bindings.get(inserts[-1]) if inserts else None

    def label(self, markup: Markup, father: Binding | None) -> Label:
        binding = father or self.body_binding(markup)
        return ROOT if binding is None else self.index.label(binding)

    def holder(self, markup: Markup, father: Binding | None) -> Holder:
        binding = father or self.body_binding(markup)
        return self.index.reading.document if binding is None else binding.holder

    def allowed(self, markup: Markup, father: Binding | None, position: int) -> list[Allowed]:
        """What the schema allows in each layer of a father that is free at a position, and in a new one."""
        if self.rules is None:
            return []
        holder, label = self.holder(markup, father), self.label(markup, father)
        is_attributes = False
        if father is None and (insert := self.body_binding(markup)) and insert.member is None:
            label, is_attributes = Label(label.name, label.suffix.removesuffix(ATT)), True
            holder, position = self._all_attributes(insert, position)
        return list(allowed_in(self.rules, Site(holder, label, is_attributes=is_attributes), position))

    @staticmethod
    def _all_attributes(insert: Binding, position: int) -> tuple[Holder, int]:
        """Attributes that are given in several places are one body, and this insert is taken as its end."""
        own = insert.holder
        whole = insert.fathers[0].holder.attribute_body if insert.fathers else None
        return (own, position) if whole is None else (whole, whole.end - own.end + position)

    def elements_in(self, markup: Markup, father: Binding | None, position: int) -> list[str]:
        if self.rules is None:
            return self.used(Kind.OPENING, self.label(markup, father))
        allowed = self.allowed(markup, father, position)
        return list(dict.fromkeys(name for layer in allowed for name in layer.elements))

    def links_from(self, source: Binding | None) -> list[str]:
        """With a schema, these may have to stand in the element's attributes."""
        label = self.index.label(source) if source else ROOT
        if self.rules is None:
            near = [*self.used(Kind.LINK, label), *self.used(Kind.LINK, label.of_attributes)]
            return list(dict.fromkeys([*near, *self.used(Kind.LINK)]))
        links = (*self.rules.content(label).links, *self.rules.attributes_of(label).links)
        return list(dict.fromkeys(link.name for link in links))


def element_of(index: Index, binding: Binding) -> Binding | None:
    """The element over the primary text that a binding is, or stands in, or is an attribute of."""
    while not (isinstance(binding.member, Element) and binding.member.chronology is index.reading.document):
        if is_root(binding):
            outer = index.bindings.get(binding.opening)
            if outer is None or outer is binding:
                return None
            binding = outer
        else:
            binding = binding.fathers[0]
    return binding
