"""Warnings about a schema that is legal but probably not meant."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache

from leag.base.diagnostics import Diagnostic, Edit, Fix, Related, Source
from leag.base.names import Spellings, closest
from leag.schema.language.ambiguity import find_ambiguity
from leag.schema.language.labels import ATT, LINK, ROOT, Label, spell_name
from leag.schema.language.rules import Rules
from leag.schema.language.syntax import Compound, Model, Name, Rule, RuleKind

_CUSTOMARY = re.compile(
    "act|author|chain|chapter|chunk|clause|comment|date|entity|gesture|gloss|head|lemma|line|morph|morpheme|"
    "name|note|page|paragraph|person|phone|phrase|place|poem|quote|scene|section|segment|sentence|speaker|"
    "speech|stanza|syllable|title|token|tone|translation|turn|type|utterance|verse|word",
    re.IGNORECASE,
)
"""Words that projects name their annotations by. One that differs from them by a typo is likely a slip."""


def lint_schema(syntax: list[Rule], rules: Rules, *, is_sound: bool) -> list[Diagnostic]:
    """The warnings about a schema. Those that depend on all its rules need it to have no errors."""
    source = rules.source
    found = list(_ambiguous(source, syntax))
    if is_sound:
        found += [*_Unused(syntax, rules).warnings(), *_endless(source, syntax)]
    return found


def _ambiguous(source: Source, syntax: list[Rule]) -> Iterator[Diagnostic]:
    for rule in syntax:
        is_link = rule.kind == "target" and rule.head.label.suffix == LINK
        if rule.model and not is_link and (found := find_ambiguity(rule.model)):
            spelt = {name.label: source.text[name.start : name.end] for name in rule.names}
            which = f"its name number {found.place + 1}" if len(found.sequence) > 1 else "it"
            message = (
                f"the model of `{rule.title}` is ambiguous: the sequence "
                f"`{', '.join(spelt[label] for label in found.sequence)}` matches it in two ways"
            )
            related = (Related(found.first.start, found.first.end, f"{which} may also be this one"),)
            place = source, found.second.start, found.second.end
            yield Diagnostic(*place, "warning", "ambiguous-model", message, related)


class _Guesser:
    def __init__(self, labels: Iterable[Label]) -> None:
        self.labels = set(labels) - {ROOT}
        self.spellings = Spellings(label.name for label in self.labels)

    def meant_by(self, label: Label) -> Label | None:
        """The label that this one is a slip for, in its suffix or in its name."""
        for suffix in ("", ATT, LINK):
            if label.with_suffix(suffix) in self.labels:
                return label.with_suffix(suffix)
        candidates = self.spellings.candidates(label.name)
        name = closest(label.name, (name for name in candidates if label._replace(name=name) in self.labels))
        return None if name is None else label._replace(name=name)


class _Unused:
    """Finds rules for a label that no model has, and such labels after a `->`."""

    def __init__(self, syntax: list[Rule], rules: Rules) -> None:
        self.syntax = syntax
        self.rules = rules
        self.defined = {(rule.kind, rule.head.label) for rule in syntax}
        in_models = [name for rule in syntax if rule.kind != "target" for name in rule.names]
        self.uses = {name.label: name for name in reversed(in_models)}
        self.bodies = {label.of_attributes for label in rules.attributes}
        self.mentions = Counter(name.label for rule in syntax for name in (*rule.heads, *rule.names))
        self.reported: set[Label] = set()
        self.guesser = cache(self._guesser)

    def warnings(self) -> Iterator[Diagnostic]:
        for rule in self.syntax:
            for name in rule.heads:
                has_attributes = rule.kind == "attributes" or name is rule.owner
                is_body = has_attributes and name.label in self.bodies
                if not is_body and self.is_new_and_unknown(name):
                    yield self.unused_rule(rule, name)
            if rule.owner and self.reported.isdisjoint(name.label for name in rule.heads):
                yield from self.foreign_attribute(rule.head, rule.owner)
        for rule in self.syntax:
            if rule.kind == "target":
                for name in filter(self.is_new_and_unknown, rule.names):
                    message = f"no model has `{name.label}`, so no document can have one"
                    yield self.warning(name, "unknown-name", message, self.guesser(None).meant_by(name.label))

    def is_new_and_unknown(self, name: Name) -> bool:
        return not self.rules.is_named(name.label) and name.label not in self.reported

    def _guesser(self, lacking: RuleKind | None) -> _Guesser:
        """Guesses among the labels in use that have no rule of this kind yet."""
        return _Guesser(label for label in self.uses if (lacking, label) not in self.defined)

    def unused_rule(self, rule: Rule, name: Name) -> Diagnostic:
        message = f"no model has `{name.label}`, so this rule never applies"
        meant = self.guesser(None if rule.owner else rule.kind).meant_by(name.label)
        if meant is None or not self.is_typo_in_model(name.label, meant):
            return self.warning(name, "unused-rule", message, meant)
        self.reported.add(name.label)
        use = self.uses[meant]
        message += f". Is `{meant}` a slip for it?"
        fix = Fix(f"write `{name.label}` for `{meant}`", (self.respelt(use, name.label),), safe=False)
        related = (Related(use.start, use.end, f"`{meant}` is used here, and nowhere else"),)
        other = Fix(f"write `{meant}` for `{name.label}`", (self.respelt(name, meant),), safe=False)
        place = self.rules.source, name.start, name.end
        return Diagnostic(*place, "warning", "unused-rule", message, related, fix, (other,))

    def is_typo_in_model(self, head: Label, used: Label) -> bool:
        """In `root = Lnie+` and `Line = w+`, either name may have the slip. It is taken to be in the model
        if that spelling stands nowhere else, while the head's does or is a customary name."""
        if head.suffix != used.suffix or self.mentions[used] > 1 or _is_customary(used):
            return False
        return self.mentions[head] > 1 or _is_customary(head)

    def warning(self, name: Name, code: str, message: str, meant: Label | None) -> Diagnostic:
        self.reported.add(name.label)
        place = self.rules.source, name.start, name.end
        if meant is None:
            return Diagnostic(*place, "warning", code, message)
        use = self.uses[meant]
        fix = Fix(f"write `{meant}`", (self.respelt(name, meant),), safe=False)
        related = (Related(use.start, use.end, f"`{meant}` is used here"),)
        others: tuple[Fix, ...] = ()
        if meant.suffix == name.label.suffix and self.mentions[meant] == 1:
            others = (
                Fix(f"write `{name.label}` for `{meant}`", (self.respelt(use, name.label),), safe=False),
            )
        return Diagnostic(
            *place, "warning", code, f"{message}. Did you mean `{meant}`?", related, fix, others
        )

    def respelt(self, name: Name, label: Label) -> Edit:
        """A suffix that is implied stays so."""
        if label.suffix == name.label.suffix:
            return Edit(name.start, name.stem_end, spell_name(label.name))
        return Edit(name.start, name.end, str(label))

    def foreign_attribute(self, attribute: Name, owner: Name) -> Iterator[Diagnostic]:
        """The warning for a rule `type of lg = …` where no `Att of lg` names `type`."""
        models = (content for head, content in self.rules.attributes.items() if head.meets(owner.label))
        if not any(label.meets(attribute.label) for content in models for label in content.names):
            name = attribute.label.spelt_name
            message = f"`Att of {owner.label}` does not name `{name}`, so this rule never applies"
            yield Diagnostic(self.rules.source, attribute.start, owner.end, "warning", "unused-rule", message)


def _is_customary(label: Label) -> bool:
    return _CUSTOMARY.fullmatch(label.name) is not None


def _endless(source: Source, syntax: list[Rule]) -> Iterator[Diagnostic]:
    """Rules that demand themselves, such as `NP = Det, NP`. Each circle of them is reported once."""
    demands = _demands(syntax)
    seen: set[Label] = set()
    for label in demands:
        trail = set()
        while label not in seen:
            seen.add(label)
            trail.add(label)
            needed = demands[label]
            if needed.label in trail:
                message = (
                    f"every `{needed.label}` must hold another, without end, so no document can have one; "
                    "make it optional, or one of several choices"
                )
                yield Diagnostic(source, needed.start, needed.end, "warning", "endless-rule", message)
            label = needed.label


def _demands(syntax: list[Rule]) -> dict[Label, Name]:
    """For each label that no finite element can have, a name in its rules that is such a label too."""
    models = _models_by_label(syntax)
    lacking = _count_endless_parts(models)

    def demand(choices: Iterable[Model]) -> Name:
        model = next(model for model in choices if lacking.get(_key(model), 0) > 0)
        if isinstance(model, Compound):
            return demand(model.parts)
        assert isinstance(model, Name)
        return model

    return {label: demand(found) for label, found in models.items() if lacking[label] > 0}


def _models_by_label(syntax: list[Rule]) -> dict[Label, list[Model]]:
    """The models of each label's content and attributes. Links and quotes can always be finite."""
    quotes = {rule.head.label for rule in syntax if rule.kind == "target" and rule.head.label.suffix == ATT}
    # An attribute that has a rule for some owner may be finite there.
    finite = quotes | {rule.head.label for rule in syntax if rule.owner}
    models: dict[Label, list[Model]] = {}
    for rule in syntax:
        label = rule.head.label
        if rule.model and rule.kind != "target" and label not in finite and label.suffix != LINK:
            models.setdefault(label, []).append(rule.model)
    return models


def _key(model: Model) -> object:
    """All the uses of a name stand for its label. Any other part of a model stands for itself."""
    return model.label if isinstance(model, Name) else id(model)


def _count_endless_parts(models: dict[Label, list[Model]]) -> dict[object, int]:
    """For each label and group, how many of the parts that it needs cannot be finite.

    A label needs all its models, a choice one of its parts, a `?` or `*` none, and any other group all.
    Whatever needs nothing is finite, and lowers the count of each thing that it is a part of.
    """
    lacking: dict[object, int] = {label: len(found) for label, found in models.items()}
    part_of: dict[object, list[object]] = {}
    parts: list[tuple[Model, object]] = [(model, label) for label in models for model in models[label]]
    for model, above in parts:
        part_of.setdefault(_key(model), []).append(above)
        if isinstance(model, Compound) and model.operator not in "?*":
            lacking[_key(model)] = 1 if model.operator == "|" else len(model.parts)
            parts += [(part, _key(model)) for part in model.parts]
    finite = [part for part in part_of if part not in lacking]
    for part in finite:
        for above in part_of.get(part, ()):
            lacking[above] -= 1
            if lacking[above] == 0:
                finite.append(above)
    return lacking
