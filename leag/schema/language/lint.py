"""Warnings about a schema that is legal but probably not meant."""

from collections.abc import Iterable, Iterator
from functools import cache

from leag.base.diagnostics import Diagnostic, Edit, Fix, Related, Source
from leag.base.names import Spellings, closest
from leag.schema.language.ambiguity import find_ambiguity
from leag.schema.language.labels import ATT, LINK, ROOT, Label
from leag.schema.language.rules import Rules
from leag.schema.language.syntax import Group, Model, Name, Rule, RuleKind


def lint_schema(syntax: list[Rule], rules: Rules, *, is_sound: bool) -> list[Diagnostic]:
    """The warnings about a schema. Those that depend on all its rules need it to have no errors."""
    source = rules.source
    found = list(_ambiguous(source, syntax))
    if is_sound:
        found += [*_unused(source, syntax, rules), *_endless(source, syntax)]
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
            if Label(label.name, suffix) in self.labels:
                return Label(label.name, suffix)
        near = (
            name for name in self.spellings.candidates(label.name) if Label(name, label.suffix) in self.labels
        )
        name = closest(label.name, near)
        return None if name is None else Label(name, label.suffix)


def _unused(source: Source, syntax: list[Rule], rules: Rules) -> Iterator[Diagnostic]:
    """Rules for a label that no model has, and such labels after a `->`."""
    defined = {(rule.kind, rule.head.label) for rule in syntax}
    uses = {name.label: name for rule in reversed(syntax) if rule.kind != "target" for name in rule.names}
    with_bodies = rules.known | {label.of_attributes for label in rules.attributes}
    reported = set()

    @cache
    def guesser(lacking: RuleKind | None) -> _Guesser:
        """Guesses among the labels in use that have no rule of this kind yet."""
        return _Guesser(label for label in uses if (lacking, label) not in defined)

    def warning(name: Name, code: str, message: str, lacking: RuleKind | None) -> Diagnostic:
        reported.add(name.label)
        if (meant := guesser(lacking).meant_by(name.label)) is None:
            return Diagnostic(source, name.start, name.end, "warning", code, message)
        use = uses[meant]
        fix = Fix(f"write `{meant}`", (Edit(name.start, name.end, str(meant)),), safe=False)
        related = (Related(use.start, use.end, f"`{meant}` is used here"),)
        message += f". Did you mean `{meant}`?"
        return Diagnostic(source, name.start, name.end, "warning", code, message, related, fix)

    for rule in syntax:
        label = rule.head.label
        if label not in (with_bodies if rule.kind == "attributes" else rules.known) and label not in reported:
            yield warning(
                rule.head, "unused-rule", f"no model has `{label}`, so this rule never applies", rule.kind
            )
    for rule in syntax:
        if rule.kind != "target":
            continue
        for name in rule.names:
            if name.label not in rules.known and name.label not in reported:
                message = f"no model has `{name.label}`, so no document can have one"
                yield warning(name, "unknown-name", message, None)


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
        if isinstance(model, Group):
            return demand(model.parts)
        assert isinstance(model, Name)
        return model

    return {label: demand(found) for label, found in models.items() if lacking[label] > 0}


def _models_by_label(syntax: list[Rule]) -> dict[Label, list[Model]]:
    """The models of each label's content and attributes. Links and quotes can always be finite."""
    quotes = {rule.head.label for rule in syntax if rule.kind == "target" and rule.head.label.suffix == ATT}
    models: dict[Label, list[Model]] = {}
    for rule in syntax:
        label = rule.head.label
        if rule.model and rule.kind != "target" and label not in quotes and label.suffix != LINK:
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
        if isinstance(model, Group) and model.operator not in "?*":
            lacking[_key(model)] = 1 if model.operator == "|" else len(model.parts)
            parts += [(part, _key(model)) for part in model.parts]
    finite = [part for part in part_of if part not in lacking]
    for part in finite:
        for above in part_of.get(part, ()):
            lacking[above] -= 1
            if lacking[above] == 0:
                finite.append(above)
    return lacking
