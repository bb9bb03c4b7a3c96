"""Parses a .seag source, rule by rule, with the Lark grammar. It never raises."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from lark import Lark, Token, UnexpectedCharacters, UnexpectedInput
from lark.exceptions import VisitError
from lark.visitors import Transformer_NonRecursive

from leag.diagnostics import Diagnostic, Edit, Fix, Source
from leag.names import foreign_character, nfc
from leag.schema.explain import Refusal, explain, foreign
from leag.schema.labels import ATT, ROOT, Label
from leag.schema.syntax import Group, Lexeme, Model, Name, Rule, RuleKind, Text, Value, leaves_of
from leag.syntax.escapes import code_point, unquote

MAX_NESTING = 100

_IN_VALUE = re.compile(r"\\(?:(['\\])|u\{([^{}']*)\})")
_LINE = re.compile(r"^([^\S\n]*)(?!//)\S.*", re.MULTILINE)
_HEAD = re.compile(r'(?:Att\s+of\s+)?(?:"(?:[^"\\]|\\.)*"|[^\s=,|&()\'"/])+\s*(?:=|->)')


class _Spanned(NamedTuple):
    """A model, with the range that includes any brackets round it."""

    model: Model
    start: int
    end: int


def _name(parts: list[Lexeme]) -> Name | Text:
    word, suffix = parts[0], "".join(part.text for part in parts[1:])
    if word.kind == "STRING":
        try:
            name = unquote(word.text)
        except ValueError as error:
            raise Refusal(str(error), word.start, word.end) from None
    elif character := foreign_character(name := word.text):
        raise foreign(character, word.start + name.index(character))
    if word.text == "text" and not suffix:
        return Text(word.start, word.end)
    label = ROOT if word.text == "root" and not suffix else Label(nfc(name), suffix)
    return Name(label, word.start, word.end, parts[-1].end)


def _value(word: Lexeme) -> Value:
    inside = word.text[1:-1]
    if word.kind == "PATTERN":
        return Value(inside, True, word.start, word.end)
    try:
        return Value(_IN_VALUE.sub(lambda m: m[1] or code_point(m[2]), inside), False, word.start, word.end)
    except ValueError as error:
        raise Refusal(str(error), word.start, word.end) from None


def _group(operator: str, parts: list[Model], start: int, end: int) -> _Spanned:
    depth = 1 + max(part.depth if isinstance(part, Group) else 0 for part in parts)
    if depth > MAX_NESTING:
        raise Refusal(f"a model cannot nest more than {MAX_NESTING} deep", start, end)
    return _Spanned(Group(operator, tuple(parts), start, end, depth), start, end)


class _ToRule(Transformer_NonRecursive[Token, Rule]):
    """One method for each rule of the grammar. `offset` is where the parsed text starts in its source."""

    def __init__(self, offset: int) -> None:
        super().__init__(visit_tokens=True)
        self.offset = offset

    def __default_token__(self, token: Token) -> Lexeme:
        return Lexeme(token.type, str(token), self.offset + (token.start_pos or 0))

    def name(self, parts: list[Lexeme]) -> _Spanned:
        return _Spanned(_name(parts), parts[0].start, parts[-1].end)

    def value(self, parts: list[Lexeme]) -> _Spanned:
        return _Spanned(_value(parts[0]), parts[0].start, parts[0].end)

    pattern = value

    def group(self, parts: list[Any]) -> _Spanned:
        return _Spanned(parts[1].model, parts[0].start, parts[2].end)

    def particle(self, parts: list[Any]) -> _Spanned:
        inner: _Spanned = parts[0]
        return inner if parts[1] is None else _group(parts[1].text, [inner.model], inner.start, parts[1].end)

    def model(self, parts: list[Any]) -> _Spanned:
        items: list[_Spanned] = parts[::2]
        operators: list[Lexeme] = parts[1::2]
        for index, operator in enumerate(operators):
            if operator.text != operators[0].text:
                start, end = items[0].start, items[index].end
                edits = (Edit(start, start, "("), Edit(end, end, ")"))
                raise Refusal(
                    f"`{operators[0].text}` and `{operator.text}` cannot be mixed without brackets, "
                    "since neither binds tighter",
                    operator.start,
                    operator.end,
                    Fix(f"bracket what comes before `{operator.text}`", edits, safe=False),
                )
        if not operators:
            return items[0]
        return _group(operators[0].text, [item.model for item in items], items[0].start, items[-1].end)

    def content(self, parts: list[Any]) -> Rule:
        return self._rule("content", parts)

    def attributes(self, parts: list[Any]) -> Rule:
        return self._rule("attributes", parts[1:])

    def target(self, parts: list[Any]) -> Rule:
        return self._rule("target", parts)

    def _rule(self, kind: RuleKind, parts: list[Any]) -> Rule:
        head, tiled, body = parts
        if isinstance(head.model, Text):
            fix = Fix('write `"text"`', (Edit(head.start, head.end, '"text"'),))
            raise Refusal('`text` is a keyword; as a name it is written `"text"`', head.start, head.end, fix)
        leaves = tuple(leaves_of(body.model))
        return Rule(kind, head.model, tiled is not None, body.model, leaves, self.offset, body.end)


@cache
def _lark() -> Lark:
    package = Path(__file__).parent.parent
    # The wheel holds the grammar inside the package; a checkout has it beside the package.
    folder = package / "grammar" if (package / "grammar").is_dir() else package.parent / "grammar"
    return Lark((folder / "seag.lark").read_text("utf-8"), parser="lalr")


def lexemes(text: str, offset: int = 0) -> Iterator[Lexeme]:
    """Everything but white space, whatever the mistakes. A character that starts no token is `STRAY`."""
    done = 0
    while done < len(text):
        try:
            for token in _lark().lex(text[done:], dont_ignore=True):
                if token.type != "SPACE":
                    yield Lexeme(token.type, str(token), offset + done + (token.start_pos or 0))
            return
        except UnexpectedCharacters as error:
            done += (error.pos_in_stream or 0) + 1
            yield Lexeme("STRAY", text[done - 1], offset + done - 1)


def parse_rules(source: Source) -> tuple[list[Rule], list[Diagnostic]]:
    """The rules in order, with those that have a mistake but a readable head."""
    rules: list[Rule] = []
    refusals: list[Refusal] = []
    for start, end in _stretches(source.text, refusals):
        text = source.text[start:end]
        try:
            rules.append(_parse(text, start))
        except Refusal as refusal:
            refusals.append(refusal)
            rules += _salvage(list(lexemes(text, start)))
    for rule in rules:
        if rule.kind == "attributes" or (rule.kind == "content" and rule.head.label.is_insert):
            for name in rule.names:
                if not name.label.suffix:
                    name.label = Label(name.label.name, ATT)
    found = [
        Diagnostic(source, r.start, r.end, "error", "invalid-rule", r.message, (), r.fix) for r in refusals
    ]
    return rules, found


def _stretches(text: str, refusals: list[Refusal]) -> list[tuple[int, int]]:
    """The range of each rule. A line with the wrong indentation is reported, and read as it was meant."""
    found: list[tuple[int, int]] = []
    for line in _LINE.finditer(text):
        start, indented = line.end(1), bool(line[1])
        has_head = _HEAD.match(text, start, line.end()) is not None
        if indented and has_head:
            fix = Fix("remove the indentation", (Edit(line.start(), start, ""),))
            message = "a rule starts at the margin; an indented line goes on with the rule above it"
            refusals.append(Refusal(message, start, line.end(), fix))
        if has_head or not found or not (indented or _goes_on(text, found[-1], start)):
            found.append((start, line.end()))
            continue
        if not indented:
            fix = Fix("indent the line", (Edit(start, start, "  "),))
            refusals.append(Refusal("a line that goes on with a rule is indented", start, line.end(), fix))
        found[-1] = found[-1][0], line.end()
    return found


def _goes_on(text: str, rule: tuple[int, int], start: int) -> bool:
    last_line = text[max(text.rfind("\n", *rule), rule[0]) : rule[1]]
    last = [word.text for word in lexemes(last_line) if word.kind != "COMMENT"][-1]
    return text[start] in ",|&)" or last in (",", "|", "&", "(", "=", "->")


def _parse(text: str, offset: int) -> Rule:
    try:
        tree = _lark().parse(text)
    except UnexpectedInput as error:
        at_end = getattr(getattr(error, "token", None), "type", "") == "$END"
        words = [word for word in lexemes(text, offset) if word.kind != "COMMENT"]
        raise explain(words, offset + (len(text) if at_end else error.pos_in_stream or 0)) from None
    try:
        return _ToRule(offset).transform(tree)
    except VisitError as error:
        raise error.orig_exc from None


def _salvage(words: list[Lexeme]) -> list[Rule]:
    """What a rule with a mistake still tells: its head, and the names and values in it."""
    words = [word for word in words if word.kind != "COMMENT"]
    start, end = words[0].start, words[-1].end
    is_attributes = [word.text for word in words[:2]] == ["Att", "of"]
    words = words[2:] if is_attributes else words
    leaves: list[Name | Value | Text] = []
    for index, word in enumerate(words):
        with suppress(Refusal):
            if word.kind in ("VALUE", "PATTERN"):
                leaves.append(_value(word))
            elif word.kind in ("WORD", "STRING", "ATT", "OF"):
                last = index + 1
                while last < len(words) and words[last].kind == "SUFFIX":
                    last += 1
                leaves.append(_name(words[index:last]))
    head = leaves[0] if leaves else None
    if not isinstance(head, Name) or head.start != words[0].start:
        return []
    is_target = any(word.text == "->" for word in words[:3])
    kind: RuleKind = "attributes" if is_attributes else "target" if is_target else "content"
    return [Rule(kind, head, False, None, tuple(leaves[1:]), start, end)]
