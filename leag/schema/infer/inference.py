"""Writes a schema that the summarised documents satisfy."""

import re
from collections.abc import Iterator
from itertools import pairwise

from leag.base.runtime import bulk_work
from leag.schema.infer.models import Spelt, attribute_model, content_model, counted, joined
from leag.schema.infer.summary import Layers, Permit, Summary
from leag.schema.language.formatter import INDENT
from leag.schema.language.labels import ATT, LINK, ROOT, Label, spell_name, spell_value

_WIDTH = 100
_FEW_VALUES = 12
_FEWEST_USES = 4
_FEWEST_TILED = 10
_PIECE = re.compile(r"""(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|/[^/]+/|[^ ]| (?![|&] )(?<!, ))+""")
_DECLARED_NOTE = (
    "// Where both are allowed, `X:Att` is an `X` that has no place in the text: it is empty, or its value\n"
    "// is not found in its father's. Delete the forms that your team does not want."
)


def write_schema(summary: Summary) -> str:
    """Rules come in the order in which a reader meets their names, starting from the root."""
    with bulk_work():
        return _Writer(summary).write()


def _implied(label: Label) -> str:
    return spell_name(label.name) if label.suffix == ATT else str(label)


def _wrapped(rule: str) -> str:
    lines, depth = [""], 0
    for piece in _PIECE.findall(rule):
        if lines[-1] and len(lines[-1]) + len(piece) >= _WIDTH:
            depth += _depth(lines[-1])
            lines.append(INDENT * (1 + depth) + piece)
        else:
            lines[-1] += f" {piece}" if lines[-1] else piece
    return "\n".join(lines)


def _depth(text: str) -> int:
    bare = re.sub(r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'""", "", text)
    return bare.count("(") - bare.count(")")


def _is_closed(values: dict[str, int]) -> bool:
    """Whether values are few and repeat, so that a new one is more likely a slip than a discovery."""
    counts = [count for text, count in values.items() if text.strip()]
    kinds, uses, once = len(counts), sum(counts), counts.count(1)
    # Numbers that repeat are more often positions or IDs than categories.
    if 2 * sum(text.isdigit() for text in values) > kinds:
        return 1 < kinds <= _FEW_VALUES // 2 and uses >= 5 * kinds
    if kinds > _FEW_VALUES:
        return uses >= 10 * kinds and once * 50 <= uses and once * 3 <= kinds
    return uses >= max(2 * kinds, _FEWEST_USES) and once * 5 <= uses


class _Writer:
    def __init__(self, summary: Summary) -> None:
        self.summary = summary
        used = {label.name for label in summary.contents if label != ROOT}
        self.permits: dict[tuple[Label, bool], dict[Label, Permit]] = {}
        for permit in summary.permits:
            if permit.unless not in used:
                self.permits.setdefault((permit.owner, permit.is_attribute), {})[permit.label] = permit
        self.joined = {permit.label for permit in summary.joined if permit.unless not in used}
        self.declared = {label for permits in self.permits.values() for label in permits}
        self.has_two_forms = False
        self.described: set[Label] = set()

    def write(self) -> str:
        paragraphs: list[list[str]] = []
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
            paragraphs += [lines] if lines else []
        text = _DECLARED_NOTE + "\n\n" if self.has_two_forms else ""
        for lines, following in pairwise([*paragraphs, []]):
            is_list = following and all(len(p) == 1 and p[0].startswith("Att of") for p in (lines, following))
            text += "".join(f"{_wrapped(line)}\n" for line in lines) + "\n" * bool(following and not is_list)
        return text

    def owners(self, label: Label) -> Iterator[Label]:
        """A label, then the body of its attributes if that has attributes too, and so on."""
        yield label
        while (layers := self.summary.attributes.get(label)) and layers.has_attributes:
            yield (label := label.of_attributes)

    def named_by(self, label: Label) -> list[Label]:
        found: list[Label] = []
        for owner in self.owners(label):
            layers = self.summary.attributes.get(owner, Layers())
            found += [*layers.follows, *layers.links]
        layers = self.summary.contents.get(label, Layers())
        found += [*layers.follows, *layers.links]
        found += [*self.permits.get((label, False), ()), *self.permits.get((label, True), ())]
        return list(dict.fromkeys(found))

    def rules(self, label: Label) -> Iterator[str]:
        summary = self.summary
        is_both = label in summary.quotes and label in summary.contents
        if model := self.content(label) or ("text" if label == ROOT or is_both else ""):
            yield f"{label} = {model}"
        for owner in self.owners(label):
            if owner not in self.described and (model := self.attributes(owner)):
                self.described.add(owner)
                yield f"Att of {owner} = {model}"
        if label in summary.quotes:
            yield f"{label} -> {content_model(summary.quotes[label], str).text}"
        if label.suffix == LINK and label in summary.targets:
            yield f"{label} -> {' | '.join(map(str, summary.targets[label]))}"

    def content(self, label: Label) -> str:
        layers = self.summary.contents.get(label, Layers())
        permitted = self.permits.get((label, False))
        spell = _implied if label.is_insert else str
        parts = []
        if values := self.values(label, has_children=bool(layers.follows or permitted)):
            parts.append(joined("|", [Spelt(value) for value in values]))
        if permitted or (label == ROOT and self.summary.permits and layers.follows):
            names = dict.fromkeys([*layers.follows, *(permitted or ())])
            self.has_two_forms |= any(not n.suffix and Label(n.name, ATT) in (permitted or ()) for n in names)
            parts.append(counted(map(spell, names), required=False, repeats=True))
        elif layers.follows:
            parts.append(content_model(layers, spell))
        parts += [Spelt(f"{link}*") for link in layers.links]
        is_tiled = layers.repeated and layers.count >= _FEWEST_TILED and not (layers.has_gaps or permitted)
        return ("tiled " if is_tiled and label != ROOT else "") + joined("&", parts).text if parts else ""

    def attributes(self, owner: Label) -> str:
        layers = self.summary.attributes.get(owner, Layers())
        parts = attribute_model(layers, _implied)
        if owner in self.declared:
            # What a header declares may come without the attributes that its namesakes were seen with.
            parts = attribute_model(Layers(0, {frozenset()}, layers.follows, layers.repeated), _implied)
        for label, permit in self.permits.get((owner, True), {}).items():
            if label not in layers.follows:
                parts.append(counted([_implied(label)], required=False, repeats=permit.repeats))
        parts += [Spelt(f"{link}*") for link in layers.links]
        return (
            joined("&", parts).text if parts else "text" if layers.has_gaps or layers.has_attributes else ""
        )

    def values(self, label: Label, *, has_children: bool) -> list[str]:
        texts = self.summary.texts.get(label)
        seen = texts.distinct() if texts else {}
        if declared := self.summary.vocabularies.get(label):
            if texts and texts.values is None:
                return []
            empty = [""] * (label in self.declared and label.is_insert)
            values = [*map(spell_value, dict.fromkeys([*declared, *empty, *seen]))]
            return values + ["/.+ .+/"] * (label in self.joined)
        if texts is None or not texts.are_attributes or has_children or label in self.declared:
            return []
        if _is_closed(seen):
            return [*map(spell_value, seen)]
        is_counted = texts.values is None or len(seen) >= _FEWEST_USES
        return ["/[0-9]+/"] if texts.are_numbers and is_counted else []
