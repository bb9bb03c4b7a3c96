"""Warnings about a schema that is legal but probably not meant."""

from collections.abc import Iterator

from leag.diagnostics import Diagnostic, Edit, Fix, Related, Source
from leag.names import closest
from leag.schema.ambiguity import find_ambiguity
from leag.schema.labels import ATT, LINK, ROOT, Label
from leag.schema.rules import Rules
from leag.schema.syntax import Group, Model, Name, Rule


def lint_schema(source: Source, syntax: list[Rule], rules: Rules, *, is_sound: bool) -> list[Diagnostic]:
    """What depends on the whole schema is judged only if it `is_sound`, that is, has no errors."""
    found = list(_ambiguous(source, syntax))
    if is_sound:
        found += [*_unused(source, syntax, rules), *_endless(source, syntax)]
    return found


def _ambiguous(source: Source, syntax: list[Rule]) -> Iterator[Diagnostic]:
    for rule in syntax:
        is_link = rule.kind == "target" and rule.head.label.suffix == LINK
        if rule.model and not is_link and (found := find_ambiguity(rule.model)):
            spelt = {name.label: source.text[name.start : name.end] for name in rule.names}
            which = f"its name number {found.index + 1}" if len(found.sequence) > 1 else "it"
            message = (
                f"the model of `{rule.title}` is ambiguous: the sequence "
                f"`{', '.join(spelt[label] for label in found.sequence)}` matches it in two ways"
            )
            related = (Related(found.first.start, found.first.end, f"{which} may also be this one"),)
            place = source, found.second.start, found.second.end
            yield Diagnostic(*place, "warning", "ambiguous-model", message, related)


def _meant(label: Label, others: set[Label]) -> Label | None:
    """The label among `others` that this one is a slip for, in its suffix or in its name."""
    if namesakes := sorted(other for other in others if other.name == label.name and other != ROOT):
        return namesakes[0]
    name = closest(label.name, (other.name for other in others if other.suffix == label.suffix))
    return None if name is None else Label(name, label.suffix)


def _unused(source: Source, syntax: list[Rule], rules: Rules) -> Iterator[Diagnostic]:
    defined = {(rule.kind, rule.head.label) for rule in syntax}
    uses = {name.label: name for rule in reversed(syntax) if rule.kind != "target" for name in rule.names}
    with_bodies = rules.known | {label.of_attributes for label in rules.attributes}
    reported = set()

    def warning(name: Name, code: str, message: str, others: set[Label]) -> Diagnostic:
        reported.add(name.label)
        if (meant := _meant(name.label, others)) is None:
            return Diagnostic(source, name.start, name.end, "warning", code, message)
        use = uses[meant]
        fix = Fix(f"write `{meant}`", (Edit(name.start, name.end, str(meant)),), safe=False)
        related = (Related(use.start, use.end, f"`{meant}` is used here"),)
        message += f". Did you mean `{meant}`?"
        return Diagnostic(source, name.start, name.end, "warning", code, message, related, fix)

    for rule in syntax:
        label = rule.head.label
        if label not in (with_bodies if rule.kind == "attributes" else rules.known) and label not in reported:
            free = {other for other in uses if (rule.kind, other) not in defined}
            yield warning(
                rule.head, "unused-rule", f"no model has `{label}`, so this rule never applies", free
            )
    for rule in syntax:
        for name in rule.names if rule.kind == "target" else ():
            if name.label not in rules.known and name.label not in reported:
                message = f"no model has `{name.label}`, so no document can have one"
                yield warning(name, "unknown-name", message, set(uses))


def _endless(source: Source, syntax: list[Rule]) -> Iterator[Diagnostic]:
    """Rules that demand themselves, such as `NP = Det, NP`."""
    quotes = {rule.head.label for rule in syntax if rule.kind == "target" and rule.head.label.suffix == ATT}
    waiting: dict[Label, list[Rule]] = {}
    users: dict[Label, set[Label]] = {}
    for rule in syntax:
        if rule.kind != "target" and rule.head.label not in quotes and rule.head.label.suffix != LINK:
            waiting.setdefault(rule.head.label, []).append(rule)
            for name in rule.names:
                users.setdefault(name.label, set()).add(rule.head.label)

    def blocker(model: Model | None) -> Name | None:
        if not isinstance(model, Group):
            return model if isinstance(model, Name) and model.label in waiting else None
        found = [] if model.operator in "?*" else [blocker(part) for part in model.parts]
        return None if model.operator == "|" and None in found else next(filter(None, found), None)

    def blocked(label: Label) -> Name | None:
        return next(filter(None, (blocker(rule.model) for rule in waiting[label])), None)

    pending = list(waiting)
    while pending:
        if (label := pending.pop()) in waiting and not blocked(label):
            del waiting[label]
            pending += users.get(label, ())
    seen: set[Label] = set()
    for label in waiting:
        trail = set()
        while label not in seen and (needed := blocked(label)):
            seen.add(label)
            trail.add(label)
            if needed.label in trail:
                message = (
                    f"every `{needed.label}` must hold another, without end, so no document can have one; "
                    "make it optional, or one of several choices"
                )
                yield Diagnostic(source, needed.start, needed.end, "warning", "endless-rule", message)
            label = needed.label
