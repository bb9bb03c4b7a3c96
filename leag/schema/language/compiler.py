"""From a .seag source to its rules and its mistakes."""

import re
from collections.abc import Collection
from typing import TYPE_CHECKING, NamedTuple

from leag.base.diagnostics import Diagnostic, Edit, Fix, Related, Source, in_source_order
from leag.base.names import closest
from leag.base.runtime import MAX_SIZE, TOO_LARGE, bulk_work
from leag.schema.language.labels import ATT, LINK, ROOT, Label
from leag.schema.language.lint import lint_schema
from leag.schema.language.parser import lexemes, parse_rules
from leag.schema.language.rules import Content, Rules
from leag.schema.language.speakers import label_set
from leag.schema.language.syntax import Compound, Model, Name, Rule, TextKeyword, Value, leaves_of
from leag.schema.language.values import Values, compile_pattern

if TYPE_CHECKING:
    from regex import Pattern

_LONGEST_SPELLING = 400
_NO_ATTRIBUTES = "a document has no attributes; give them to an element that covers it"


class SchemaReading(NamedTuple):
    """All that was learnt from one source. `rules` leaves out the rules that have an error."""

    source: Source
    syntax: list[Rule]
    rules: Rules
    diagnostics: list[Diagnostic]

    def names(self) -> list[Name]:
        """Every use of a name, at the head of a rule or in its model, in the order of the source."""
        return [name for rule in self.syntax for name in (*rule.heads, *rule.names)]


def read_schema(source: Source) -> SchemaReading:
    """Read what can be read. Whatever is wrong is in the result's diagnostics, and nothing is raised."""
    if len(source.text) > MAX_SIZE:
        return SchemaReading(
            source, [], Rules(source), [Diagnostic(source, 0, 0, "error", "too-large", TOO_LARGE)]
        )
    with bulk_work():
        syntax, found = parse_rules(source)
        compiler = _Compiler(source, found)
        compiler.compile(syntax)
        found += lint_schema(syntax, compiler.rules, is_sound=not found)
    return SchemaReading(source, syntax, compiler.rules, in_source_order(found))


def _is_values(model: Model) -> bool:
    """Whether a model is a choice among values, patterns and `text`, with no name in it."""
    if isinstance(model, Compound):
        return model.operator == "|" and all(map(_is_values, model.parts))
    return not isinstance(model, Name)


def _choice_with(value: Value, model: Model) -> list[Name | Value | TextKeyword]:
    """The choice of values that this one is in. It must be the whole model, or an operand of an `&` that is.

    So for `'a'` in `('a' | 'b') & note?` it is `'a'` and `'b'`, and in `('a' | 'b')+` there is none.
    """
    parts = model.parts if isinstance(model, Compound) and model.operator == "&" else (model,)
    for part in parts:
        if _is_values(part) and value in (leaves := list(leaves_of(part))):
            return leaves
    return []


class _Compiler:
    def __init__(self, source: Source, diagnostics: list[Diagnostic]) -> None:
        self.source = source
        self.diagnostics = diagnostics
        self.rules = Rules(source)

    def report(self, part: Model, message: str, code: str = "invalid-rule", fix: Fix | None = None) -> None:
        self.diagnostics.append(
            Diagnostic(self.source, part.start, part.end, "error", code, message, (), fix)
        )

    def compile(self, syntax: list[Rule]) -> None:
        named = [name.label for rule in syntax if rule.kind != "target" for name in rule.names]
        self.rules.known = label_set([ROOT, *named])
        for rule in syntax:
            if rule.kind == "attributes":
                self.imply_suffix(rule.head)
            elif rule.owner:
                self.imply_suffix(rule.owner)
            elif rule.kind == "target":
                for name in rule.names:
                    self.imply_suffix(name)
        firsts: dict[tuple[object, ...], Rule] = {}
        for rule in syntax:
            first = firsts.setdefault((rule.kind, *(name.label for name in rule.heads)), rule)
            if rule.model is None:
                continue
            if first is rule:
                self.rule(rule, rule.model)
            elif first.model is not None:
                self.report_duplicate(rule, first)
        if ("content", ROOT) not in firsts and not self.diagnostics:
            self.missing_root(syntax)

    def imply_suffix(self, name: Name) -> None:
        """`Att of Note` and `-> Note` mean the comment or the link, where no element has that name."""
        if not name.label.suffix:
            labels = (name.label.with_suffix(suffix) for suffix in ("", ATT, LINK))
            name.label = next(filter(self.rules.is_named, labels), name.label)

    def report_duplicate(self, rule: Rule, first: Rule) -> None:
        message = f"there is a rule for `{rule.title}` already; join the two models with `|`"
        related = (Related(first.head.start, first.head.end, "the first rule"),)
        place = self.source, rule.head.start, rule.head.end
        self.diagnostics.append(Diagnostic(*place, "error", "duplicate-rule", message, related))

    def missing_root(self, syntax: list[Rule]) -> None:
        message = "a schema needs a rule `root = …`, which says what the document holds"
        heads = [rule.head for rule in syntax if rule.kind == "content" and not rule.head.label.suffix]
        tops = [head for head in heads if not self.rules.is_named(head.label)] or heads
        if slip := next((head for head in tops if closest(head.label.name, ["root"])), None):
            self.report(slip, f"{message}. Did you mean `root`?", "missing-root", _rewrite(slip, "root"))
        elif tops:
            line, start = f"root = {tops[0].label}+", syntax[0].start
            fix = Fix(f"add `{line}`", (Edit(start, start, line + "\n\n"),), safe=False)
            self.report(syntax[0].head, message, "missing-root", fix)
        else:
            self.report(syntax[0].head if syntax else TextKeyword(0, 0), message, "missing-root")

    def rule(self, rule: Rule, model: Model) -> None:
        """Compile one rule, and add it to `rules` unless it has an error."""
        errors, label = len(self.diagnostics), rule.head.label
        if rule.owner:
            self.check_own_head(rule.head, rule.owner)
        else:
            self.check_head(rule)
        if len(self.diagnostics) > errors:
            return
        if rule.kind == "target" and label.suffix == LINK:
            if targets := self.targets(rule, model):
                self.rules.targets[label] = targets
            return
        content = self.content(rule, model)
        tables = {
            "content": self.rules.contents,
            "attributes": self.rules.attributes,
            "target": self.rules.quotes,
        }
        if len(self.diagnostics) > errors:
            return
        if rule.owner:
            self.rules.own[label, rule.owner.label] = content
        else:
            tables[rule.kind][label] = content

    def check_head(self, rule: Rule) -> None:
        head, label = rule.head, rule.head.label
        suffix = re.sub(f"(?:{ATT})+$", "", label.suffix) if rule.kind == "attributes" else label.suffix
        if label == ROOT and rule.kind == "attributes":
            self.report(head, _NO_ATTRIBUTES)
        elif rule.kind == "target" and not label.is_insert:
            message = (
                f"`->` follows a link, as in `{label}:LinkTo -> …`, or a quote, as in `{label}:Att -> …`"
            )
            uses = [other for s in (LINK, ATT) if self.rules.is_named(other := label.with_suffix(s))]
            self.report(head, message, fix=_rewrite(head, str(uses[0])) if uses else None)
        elif suffix not in ("", ATT, LINK, ROOT.suffix):
            self.report(head, "a name takes one suffix here, `:Att` or `:LinkTo`")

    def check_own_head(self, head: Name, owner: Name) -> None:
        """The two names of a rule `type of lg = …`."""
        if owner.label == ROOT:
            self.report(owner, _NO_ATTRIBUTES)
        elif head.label == ROOT:
            self.report(
                head, '`root` is a keyword; as a name it is written `"root"`', fix=_rewrite(head, '"root"')
            )
        elif head.label.suffix != ATT:
            self.report(head, "`of` follows the name of an attribute, as in `type of lg = 'a' | 'b'`")
        elif re.sub(f"(?:{ATT})+$", "", owner.label.suffix) not in ("", LINK):
            self.report(owner, "a name takes one suffix here, `:Att` or `:LinkTo`")
        elif not self.rules.is_named(head.label) and _is_like_att(head.label.name):
            message = f"no model has an attribute `{head.label.spelt_name}`. Did you mean `Att of`?"
            self.report(head, message, fix=_rewrite(head, "Att"))

    def targets(self, rule: Rule, model: Model) -> Collection[Label]:
        parts = model.parts if isinstance(model, Compound) and model.operator == "|" else (model,)
        wrong = [part for part in parts if not isinstance(part, Name)]
        if wrong or rule.tiled:
            message = "a link ends in one element, so `->` takes names joined by `|`, as in `A | B`"
            self.report(wrong[0] if wrong else model, message)
            return {}
        return label_set(name.label for name in rule.names)

    def content(self, rule: Rule, model: Model) -> Content:
        for leaf in rule.leaves:
            if isinstance(leaf, TextKeyword) and rule.tiled:
                self.report(leaf, "`tiled` forbids unannotated text, so the model cannot have `text`")
            elif isinstance(leaf, Name) and leaf.label == ROOT:
                fix = Fix('write `"root"`', (Edit(leaf.start, leaf.end, '"root"'),))
                self.report(leaf, '`root` is a keyword; as a name it is written `"root"`', fix=fix)
            elif isinstance(leaf, Name) and leaf.label.suffix not in ("", ATT, LINK):
                self.report(leaf, "a name takes one suffix here, `:Att` or `:LinkTo`")
        values = self.values(rule, model)
        return self.rules.compiled(model, tiled=rule.tiled, values=values, spelling=self.spelling(rule))

    def spelling(self, rule: Rule) -> str:
        """A rule as messages quote it: on one line, and without its comments."""
        text = self.source.text[rule.start : min(rule.end, rule.start + _LONGEST_SPELLING)]
        if "//" in text:
            for word in reversed(list(lexemes(text))):
                if word.kind == "COMMENT":
                    text = text[: word.start] + text[word.end :]
        return re.sub(r"\s*\n\s*", " ", text)

    def values(self, rule: Rule, model: Model) -> Values | None:
        """The values that a rule allows, or None if it allows any text."""
        written = [leaf for leaf in rule.leaves if isinstance(leaf, Value)]
        if not written:
            return None
        choice = _choice_with(written[0], model)
        self.check_values(rule, written, set(choice))
        patterns = [found for value in written if value.is_pattern and (found := self.pattern(value))]
        if any(isinstance(leaf, TextKeyword) for leaf in choice):
            return None
        return Values((value.text for value in written if not value.is_pattern), patterns)

    def check_values(self, rule: Rule, written: list[Value], choice: set[Name | Value | TextKeyword]) -> None:
        """Report values in a kind of rule that takes none, or outside the one choice that may have them."""
        if rule.kind == "target":
            message = "a quote is of elements, so `->` takes their names, in double quotes if any"
            self.report(written[0], message)
        elif rule.kind == "attributes":
            message = (
                "`Att of` lists the attributes' names; values go in a rule such as `kind:Att = 'a' | 'b'`"
            )
            self.report(written[0], message)
        elif outside := [value for value in written if value not in choice]:
            message = "a value is the whole text, so values are joined by `|` alone and are not repeated"
            message += ". A name takes double quotes" if rule.names else "; `''` is no text"
            self.report(outside[0], message)

    def pattern(self, value: Value) -> "Pattern[str] | None":
        try:
            return compile_pattern(value.text)
        except ValueError as error:
            self.report(value, f"this pattern cannot be read: {error}", "invalid-pattern")
        return None


def _is_like_att(name: str) -> bool:
    return name.lower().startswith("attr") or closest(name, ["Att"]) is not None


def _rewrite(name: Name, text: str) -> Fix:
    return Fix(f"write `{text}`", (Edit(name.start, name.end, text),), safe=False)
