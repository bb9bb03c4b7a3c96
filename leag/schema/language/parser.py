"""Parses a .seag source, rule by rule, with the Lark grammar. It never raises."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from lark import Lark, Token, Transformer, UnexpectedToken
from lark.lexer import Lexer

from leag.base.diagnostics import Diagnostic, Edit, Fix, Source
from leag.base.names import foreign_character, nfc
from leag.base.runtime import MAX_DEPTH
from leag.schema.language.explain import NotARule, explain, foreign
from leag.schema.language.labels import ATT, ROOT, SPEAKER, Label
from leag.schema.language.syntax import (
    Compound,
    Model,
    Name,
    Rule,
    RuleKind,
    RuleLexeme,
    TextKeyword,
    Value,
    leaves_of,
)
from leag.syntax.escapes import code_point, unquote
from leag.syntax.lexer import STRING, grammar_text

_IN_VALUE = re.compile(r"\\(?:(['\\])|u\{([^{}']*)\})")
_LINE = re.compile(r"^([^\S\n]*)(?!//)\S.*", re.MULTILINE)
_NAME = rf'(?:{STRING}|[^\s=,|&()\'"/])+'
_HEAD = re.compile(rf"(?:{_NAME}\s+of\s+)?{_NAME}\s*(?:=|->)")
_WORDS = ("WORD", "STRING", "ATT", "OF")


class _Spanned(NamedTuple):
    """A model, with the range that includes any brackets round it."""

    model: Model
    start: int
    end: int


def _name(parts: list[RuleLexeme]) -> Name | TextKeyword:
    word, suffix = parts[0], "".join(part.text for part in parts if part.kind == "SUFFIX")
    is_stem = any(part.kind == "SPEAKER" for part in parts)
    if word.kind == "STRING":
        try:
            name = unquote(word.text)
        except ValueError as error:
            raise NotARule(str(error), word.start, word.end) from None
    elif character := foreign_character(name := word.text):
        raise foreign(character, word.start + name.index(character))
    if is_stem and not name.endswith("@"):
        place = word.end - 1 if word.kind == "STRING" else word.end
        fix = Fix("add `@`", (Edit(place, place, "@"),), safe=False)
        message = f"`{SPEAKER}` follows a name that ends in `@`, as in `tx@{SPEAKER}`"
        raise NotARule(message, parts[1].start, parts[1].end, fix)
    if word.text == "text" and not suffix:
        return TextKeyword(word.start, word.end)
    label = ROOT if word.text == "root" and not suffix else Label(nfc(name), suffix, is_stem)
    return Name(label, word.start, word.end, parts[-1].end)


def _value(word: RuleLexeme) -> Value:
    inside = word.text[1:-1]
    if word.kind == "PATTERN":
        return Value(inside, True, word.start, word.end)
    try:
        return Value(_IN_VALUE.sub(lambda m: m[1] or code_point(m[2]), inside), False, word.start, word.end)
    except ValueError as error:
        raise NotARule(str(error), word.start, word.end) from None


def _group(operator: str, parts: list[Model], start: int, end: int) -> _Spanned:
    return _Spanned(Compound(operator, tuple(parts), start, end), start, end)


class _Head(NamedTuple):
    kind: RuleKind
    name: Name
    start: int
    owner: Name | None = None


def _name_in_head(part: _Spanned) -> Name:
    name, start, end = part
    if not isinstance(name, Name):
        fix = Fix('write `"text"`', (Edit(start, end, '"text"'),))
        raise NotARule('`text` is a keyword; as a name it is written `"text"`', start, end, fix)
    return name


class _ToRule(Transformer[Token, Rule]):
    """One method for each rule of the grammar. The `value` of a token is its lexeme."""

    def name(self, parts: list[Token]) -> _Spanned:
        words = [part.value for part in parts]
        return _Spanned(_name(words), words[0].start, words[-1].end)

    def primary(self, parts: list[Any]) -> _Spanned:
        if isinstance(first := parts[0], _Spanned):
            return first
        model = parts[1].model if first.type == "OPEN" else _value(first.value)
        return _Spanned(model, first.value.start, parts[-1].value.end)

    def particle(self, parts: list[Any]) -> _Spanned:
        inner: _Spanned = parts[0]
        if parts[1] is None:
            return inner
        return _group(parts[1].value.text, [inner.model], inner.start, parts[1].value.end)

    def model(self, parts: list[Any]) -> _Spanned:
        items: list[_Spanned] = parts[::2]
        operators: list[RuleLexeme] = [token.value for token in parts[1::2]]
        for index, operator in enumerate(operators):
            if operator.text != operators[0].text:
                start, end = items[0].start, items[index].end
                edits = (Edit(start, start, "("), Edit(end, end, ")"))
                raise NotARule(
                    f"`{operators[0].text}` and `{operator.text}` cannot be mixed without brackets, "
                    "since neither binds tighter",
                    operator.start,
                    operator.end,
                    Fix(f"bracket what comes before `{operator.text}`", edits, safe=False),
                )
        if not operators:
            return items[0]
        return _group(operators[0].text, [item.model for item in items], items[0].start, items[-1].end)

    def head(self, parts: list[Any]) -> _Head:
        names = [_name_in_head(part) for part in parts if isinstance(part, _Spanned)]
        if len(names) == 2:
            return _Head("own", names[0], names[0].start, names[1])
        if not isinstance(parts[0], _Spanned):
            return _Head("attributes", names[0], parts[0].value.start)
        return _Head("target" if parts[-1].type == "ARROW" else "content", names[0], names[0].start)

    def start(self, parts: list[Any]) -> Rule:
        head, tiled, body = parts
        leaves = tuple(leaves_of(body.model))
        return Rule(
            head.kind, head.name, tiled is not None, body.model, leaves, head.start, body.end, head.owner
        )


class _Lexed(Lexer):
    """Gives Lark what `lexemes` has found, so that the parser, the formatter and the editor agree."""

    def __init__(self, _settings: object) -> None:
        pass

    def lex(self, words: list[RuleLexeme]) -> Iterator[Token]:  # type: ignore[override]
        return (Token(word.kind, word) for word in words)


@cache
def _lark() -> Lark:
    return Lark(grammar_text("seag.lark"), parser="lalr", lexer=_Lexed, transformer=_ToRule())


@cache
def _terminals() -> tuple[re.Pattern[str], dict[str, str]]:
    """The grammar's terminals as one pattern, and the kinds of its keywords, which that takes as words."""
    terminals = {terminal.name: terminal.pattern for terminal in _lark().terminals}
    keywords = {pattern.value: name for name, pattern in terminals.items() if pattern.value.isalpha()}
    choices = (f"(?P<{n}>{p.to_regexp()})" for n, p in terminals.items() if p.value not in keywords)
    return re.compile("|".join([*choices, "(?P<STRAY>.)"])), keywords


def lexemes(text: str, offset: int = 0) -> Iterator[RuleLexeme]:
    """Everything but white space, whatever the mistakes. A character that starts no token is `STRAY`."""
    pattern, keywords = _terminals()
    for match in pattern.finditer(text):
        if match.lastgroup and match.lastgroup != "SPACE":
            yield RuleLexeme(keywords.get(match[0], match.lastgroup), match[0], offset + match.start())


def _words(text: str, start: int, end: int) -> list[RuleLexeme]:
    return [word for word in lexemes(text[start:end], start) if word.kind != "COMMENT"]


def parse_rules(source: Source) -> tuple[list[Rule], list[Diagnostic]]:
    """The rules in order, with those that have a mistake but a readable head."""
    rules: list[Rule] = []
    refusals: list[NotARule] = []
    for start, end in _stretches(source.text, refusals):
        words = _words(source.text, start, end)
        try:
            rules.append(_parse(words))
        except NotARule as refusal:
            refusals.append(refusal)
            rules += _salvage(words)
    for rule in rules:
        implied = [rule.head] if rule.kind == "own" else []
        if implies_suffix(rule):
            implied += rule.names
        for name in implied:
            if not name.label.suffix:
                name.label = name.label.with_suffix(ATT)
    found = [Diagnostic(source, r.start, r.end, "error", r.code, r.message, (), r.fix) for r in refusals]
    return rules, found


def implies_suffix(rule: Rule) -> bool:
    """Among attributes and inside an insert, every name of a model is `:Att` without saying so."""
    return rule.kind in ("attributes", "own") or (rule.kind == "content" and rule.head.label.is_insert)


def _stretches(text: str, refusals: list[NotARule]) -> list[tuple[int, int]]:
    """The range of each rule. A line with the wrong indentation is reported, and read as it was meant."""
    found: list[tuple[int, int]] = []
    for line in _LINE.finditer(text):
        start, indented = line.end(1), bool(line[1])
        has_head = _HEAD.match(text, start, line.end()) is not None
        if indented and has_head:
            fix = Fix("remove the indentation", (Edit(line.start(), start, ""),))
            message = "a rule starts at the margin; an indented line goes on with the rule above it"
            refusals.append(NotARule(message, start, line.end(), fix))
        if has_head or not found or not (indented or _goes_on(text, found[-1], start)):
            found.append((start, line.end()))
            continue
        if not indented:
            fix = Fix("indent the line", (Edit(start, start, "  "),))
            refusals.append(NotARule("a line that goes on with a rule is indented", start, line.end(), fix))
        found[-1] = found[-1][0], line.end()
    return found


def _goes_on(text: str, rule: tuple[int, int], start: int) -> bool:
    """Whether the line at `start` continues a rule: it starts with an operator, or the rule ends in one."""
    last = _words(text, max(text.rfind("\n", *rule), rule[0]), rule[1])[-1].text
    return text[start] in ",|&)" or last in (",", "|", "&", "(", "=", "->")


def _parse(words: list[RuleLexeme]) -> Rule:
    depth = 0
    for word in words:
        depth += word.change_of_depth
        if depth > MAX_DEPTH:
            message = f"brackets cannot nest more than {MAX_DEPTH:,} deep"
            raise NotARule(message, word.start, word.end, code="too-deep")
    try:
        rule: Any = _lark().parse(words)
    except UnexpectedToken as error:
        index = len(words) if error.token.type == "$END" else words.index(error.token.value)
        raise explain(words, index) from None
    assert isinstance(rule, Rule)
    return rule


def _salvage(words: list[RuleLexeme]) -> list[Rule]:
    """What a rule with a mistake still tells: its head, and the names and values in it."""
    start, end = words[0].start, words[-1].end
    is_attributes = [word.text for word in words[:2]] == ["Att", "of"]
    words = words[2:] if is_attributes else words
    leaves: list[Name | Value | TextKeyword] = []
    for index, word in enumerate(words):
        with suppress(NotARule):
            if word.kind in ("VALUE", "PATTERN"):
                leaves.append(_value(word))
            elif word.kind in _WORDS:
                last = index + 1
                while last < len(words) and words[last].kind in ("SPEAKER", "SUFFIX"):
                    last += 1
                leaves.append(_name(words[index:last]))
    head = leaves[0] if leaves else None
    if not isinstance(head, Name) or head.start != words[0].start:
        return []
    match leaves:
        case [_, Name() as keyword, Name() as owner, *rest] if (
            keyword.label == Label("of") and not is_attributes
        ):
            return [Rule("own", head, False, None, tuple(rest), start, end, owner)]
    kind: RuleKind = "content"
    if is_attributes:
        kind = "attributes"
    elif any(word.text == "->" for word in words[:4]):
        kind = "target"
    return [Rule(kind, head, False, None, tuple(leaves[1:]), start, end)]
