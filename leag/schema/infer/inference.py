"""Writes a schema that the summarised documents satisfy."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from leag.base.runtime import bulk_work
from leag.schema.infer.models import Spelt, attribute_model, content_model, counted, joined
from leag.schema.infer.summary import LayerSummary, Permit, Texts, UsageSummary
from leag.schema.language.formatter import INDENT
from leag.schema.language.labels import ATT, LINK, ROOT, Label, spell_value
from leag.syntax.lexer import STRING

NUMBER = "/[0-9]+/"

_WIDTH = 100
_FEW_VALUES = 12
_FEWEST_USES = 4
_FEWEST_TILED = 10
# What stays on one line: anything up to a space that follows a comma or comes before `|` or `&`.
_PIECE = re.compile(rf"""(?:{STRING}|'(?:[^'\\]|\\.)*'|/[^/]+/|[^ ]| (?![|&] )(?<!, ))+""")
_DECLARED_NOTE = (
    "// Where both are allowed, `X:Att` is an `X` that has no place in the text: it is empty, or its value\n"
    "// is not found in its father's. Delete the forms that your team does not want."
)


def write_schema(summary: UsageSummary) -> str:
    """Rules come in the order in which a reader meets their names, starting from the root."""
    with bulk_work():
        return Writer(summary).write()


def implied(label: Label) -> str:
    """A label as it is spelt where `:Att` is implied: in `Att of`, and in the model of an insert."""
    return label.spelt_name if label.suffix == ATT else str(label)


def _wrapped(rule: str) -> str:
    """A rule broken into lines, each indented by the brackets that are open."""
    lines, depth = [""], 0
    for piece in _PIECE.findall(rule):
        if lines[-1] and len(lines[-1]) + len(piece) >= _WIDTH:
            depth += _depth(lines[-1])
            lines.append(INDENT * (1 + depth) + piece)
        else:
            lines[-1] += f" {piece}" if lines[-1] else piece
    return "\n".join(lines)


def _depth(text: str) -> int:
    """How many more brackets a line opens than it closes, outside its strings."""
    bare = re.sub(rf"""{STRING}|'(?:[^'\\]|\\.)*'""", "", text)
    return bare.count("(") - bare.count(")")


def _is_lone_attribute_rule(paragraph: list[str]) -> bool:
    return len(paragraph) == 1 and paragraph[0].startswith("Att of")


def is_closed(values: dict[str, int]) -> bool:
    """Whether values are few and repeat, so that a new one is more likely a slip than a discovery."""
    counts = [count for text, count in values.items() if text.strip()]
    kinds, uses, once = len(counts), sum(counts), counts.count(1)
    # Numbers that repeat are more often positions or IDs than categories.
    if 2 * sum(text.isdigit() for text in values) > kinds:
        return 1 < kinds <= _FEW_VALUES // 2 and uses >= 5 * kinds
    if kinds > _FEW_VALUES:
        return uses >= 10 * kinds and once * 50 <= uses and once * 3 <= kinds
    return uses >= max(2 * kinds, _FEWEST_USES) and once * 5 <= uses


def are_counted_numbers(texts: Texts) -> bool:
    """Whether the values are all numbers, and too many for that to be chance."""
    return texts.are_numbers and (texts.values is None or len(texts.distinct()) >= _FEWEST_USES)


class Writer:
    """Writes the strictest rules that a few documents suggest. `loose` overrides its choices."""

    def __init__(self, summary: UsageSummary) -> None:
        self.summary = summary
        self.permits: dict[tuple[Label, bool], dict[Label, Permit]] = {}
        for permit in self.holding(summary.permits):
            self.permits.setdefault((permit.owner, permit.is_attribute), {})[permit.label] = permit
        self.joined = {permit.label for permit in self.holding(summary.joined)}
        self.declared = {label for permits in self.permits.values() for label in permits}
        self.has_two_forms = False
        """Whether some model allows both `X` and `X:Att`, which a note at the top then explains."""
        self.described: set[Label] = set()

    def holding(self, permits: Iterable[Permit]) -> list[Permit]:
        """The permits that have not lapsed."""
        used = {label.name for label in self.summary.contents if label != ROOT}
        return [permit for permit in permits if permit.unless not in used]

    def head_for(self, label: Label) -> Label:
        """The head of the rules that apply to a name in a model."""
        return label

    def write(self) -> str:
        paragraphs = self.paragraphs()
        text = _DECLARED_NOTE + "\n\n" if self.has_two_forms else ""
        for lines, following in pairwise([*paragraphs, []]):
            text += "".join(f"{_wrapped(line)}\n" for line in lines)
            if following and not (_is_lone_attribute_rule(lines) and _is_lone_attribute_rule(following)):
                text += "\n"
        return text

    def paragraphs(self) -> list[list[str]]:
        """The rules of each label, depth first from the root."""
        paragraphs = []
        seen, pending = {ROOT}, [ROOT]
        while pending:
            label = pending.pop()
            lines, met = list(self.rules(label)), self.named_by(label)
            # An attribute or a link that names nothing else stays beside the first element that has it.
            for other in met:
                if other not in seen and other.suffix and not self.named_by(other):
                    seen.add(other)
                    lines += self.rules(other)
            pending += reversed([other for other in met if other not in seen])
            seen.update(met)
            if lines:
                paragraphs.append(lines)
        return paragraphs

    def owners(self, label: Label) -> Iterator[Label]:
        """A label, then the body of its attributes if that has attributes too, and so on."""
        yield label
        while (layers := self.summary.attributes.get(label)) and layers.has_attributes:
            yield (label := label.of_attributes)

    def named_by(self, label: Label) -> list[Label]:
        """The labels that the rules of this one name, in the order in which they do."""
        found: list[Label] = []
        for owner in self.owners(label):
            layers = self.summary.attributes.get(owner, LayerSummary())
            found += [*layers.follows, *layers.links]
        layers = self.summary.contents.get(label, LayerSummary())
        found += [*layers.follows, *layers.links]
        found += [*self.permits.get((label, False), ()), *self.permits.get((label, True), ())]
        return list(dict.fromkeys(map(self.head_for, found)))

    def rules(self, label: Label) -> Iterator[str]:
        summary = self.summary
        is_both = label in summary.quotes and label in summary.contents
        if model := self.content(label):
            yield f"{label} = {model}"
        elif label == ROOT or is_both:
            # Text only is the default, but a schema needs a root, and `->` alone would allow only a quote.
            yield f"{label} = text"
        for owner in self.owners(label):
            if owner not in self.described and (model := self.attributes(owner)):
                self.described.add(owner)
                yield f"Att of {owner} = {model}"
        if label in summary.quotes:
            yield f"{label} -> {self.quoted(label)}"
        if label.suffix == LINK and label in summary.targets:
            yield f"{label} -> {' | '.join(map(str, summary.targets[label]))}"

    def quoted(self, label: Label) -> str:
        """The model of the rule `label -> …` for a quote."""
        return content_model(self.summary.quotes[label], str).text

    def content(self, label: Label) -> str:
        """The model of the rule `label = …`, or "" if the label holds any text and nothing else."""
        layers = self.summary.contents.get(label, LayerSummary())
        permitted = self.permits.get((label, False), {})
        parts = []
        if values := self.values(label, has_children=bool(layers.follows or permitted)):
            parts.append(joined("|", [Spelt(value) for value in values]))
        if children := self.children(label, layers, permitted):
            parts.append(children)
        parts += [Spelt(f"{link}*") for link in layers.links]
        if not parts:
            return ""
        model = joined("&", parts).text
        return f"tiled {model}" if self.is_tiled(layers) and not permitted and label != ROOT else model

    def is_tiled(self, layers: LayerSummary) -> bool:
        return bool(layers.repeated) and layers.count >= _FEWEST_TILED and not layers.has_gaps

    def note_forms(self, names: Iterable[Label], permitted: dict[Label, Permit]) -> None:
        if any(not name.suffix and name.with_suffix(ATT) in permitted for name in names):
            self.has_two_forms = True

    def children(self, label: Label, layers: LayerSummary, permitted: dict[Label, Permit]) -> Spelt | None:
        """The part of a model that names the children. What a header declares may come in any order."""
        spell = implied if label.is_insert else str
        if permitted or (label == ROOT and self.summary.permits and layers.follows):
            names = dict.fromkeys([*layers.follows, *permitted])
            self.note_forms(names, permitted)
            return counted(map(spell, names), required=False, repeats=True)
        return content_model(layers, spell) if layers.follows else None

    def attributes(self, owner: Label) -> str:
        """The model of the rule `Att of owner = …`, or "" if it needs none."""
        layers = self.summary.attributes.get(owner, LayerSummary())
        parts = [*self.attribute_parts(owner, layers), *(Spelt(f"{link}*") for link in layers.links)]
        if parts:
            return joined("&", parts).text
        return "text" if layers.has_gaps or layers.has_attributes else ""

    def attribute_parts(self, owner: Label, layers: LayerSummary) -> list[Spelt]:
        """The operands of an `&`, one for each attribute."""
        parts = attribute_model(layers, implied)
        if owner in self.declared:
            # What a header declares may come without the attributes that its namesakes were seen with.
            parts = attribute_model(LayerSummary(0, {frozenset()}, layers.follows, layers.repeated), implied)
        for label, permit in self.permits.get((owner, True), {}).items():
            if label not in layers.follows:
                parts.append(counted([implied(label)], required=False, repeats=permit.repeats))
        return parts

    def values(self, label: Label, *, has_children: bool) -> list[str]:
        """The values and patterns that the text of a label is held to. The list is empty for free text."""
        texts = self.summary.texts.get(label)
        seen = texts.distinct() if texts else {}
        if declared := self.summary.vocabularies.get(label):
            if texts and texts.values is None:
                return []
            return self.vocabulary(label, declared, seen)
        if texts is None or not texts.are_attributes or has_children or label in self.declared:
            return []
        if is_closed(seen):
            return [*map(spell_value, seen)]
        return [NUMBER] if are_counted_numbers(texts) else []

    def vocabulary(self, label: Label, declared: Iterable[str], seen: Iterable[str]) -> list[str]:
        """The values that a header declares for a label, and any others that the documents have."""
        texts = list(declared)
        if label in self.declared and label.is_insert:
            texts.append("")
        values = [spell_value(text) for text in dict.fromkeys([*texts, *seen])]
        if label in self.joined:
            values.append("/.+ .+/")
        return values
