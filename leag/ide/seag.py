"""What an editor asks about a .seag source."""

import re
from collections.abc import Iterator

from leag.base.diagnostics import Edit
from leag.ide.describing import Code, Description, Line, rule_lines
from leag.ide.highlighting import Highlight, Style
from leag.ide.index import Refusal
from leag.ide.outline import Entry
from leag.ide.suggestions import Suggestion
from leag.schema.language.compiler import SchemaReading
from leag.schema.language.labels import ATT, ROOT, SPEAKER, Label, spell_name
from leag.schema.language.parser import implies_suffix, lexemes
from leag.schema.language.syntax import Name, RuleKind
from leag.syntax.lexer import SUFFIXES

_STYLES: dict[str, Style] = {
    "COMMENT": "comment",
    "VALUE": "value",
    "PATTERN": "pattern",
    "SPEAKER": "keyword",
    "SUFFIX": "keyword",
}
_WORDS = ("WORD", "STRING", "ATT", "OF", "TILED")


def stem(reading: SchemaReading, name: Name) -> Label:
    """In `Att of w:Att`, the name is that of the element `w`, unless there is an attribute or comment `w`."""
    label = name.label
    while not reading.rules.is_named(label) and label.suffix.endswith(ATT):
        label = label.with_suffix(label.suffix.removesuffix(ATT))
    return label if reading.rules.is_named(label) else name.label


def name_at(reading: SchemaReading, offset: int) -> Name | None:
    return next((n for n in reading.names() if n.start <= offset <= n.end and n.label != ROOT), None)


def uses(reading: SchemaReading, label: Label) -> list[tuple[int, int]]:
    return [(name.start, name.stem_end) for name in reading.names() if stem(reading, name) == label]


def heads(reading: SchemaReading, label: Label) -> list[tuple[int, int]]:
    """The heads of a name's rules, the one for its content first."""
    rules = sorted((r for r in reading.syntax if r.head.label == label), key=lambda r: r.kind != "content")
    return [(rule.head.start, rule.head.stem_end) for rule in rules]


def definitions(reading: SchemaReading, label: Label) -> list[tuple[int, int]]:
    """A name with no rule is defined by the first model that has it."""
    labels = (label, *label.stems())
    found = [*(heads(reading, one) for one in labels), *(uses(reading, one)[:1] for one in labels)]
    return next(filter(None, found), [])


def rename(reading: SchemaReading, label: Label, new: str) -> list[Edit]:
    """A stem takes the names of single speakers with it: `tx@Ana` goes with `tx@<speaker>`."""
    if label.is_stem and not new.endswith("@"):
        raise Refusal(f"Before `{SPEAKER}` a name ends in `@`, as `{label.name}` does.")
    if new == label.name:
        return []
    edits = []
    for old in dict.fromkeys(stem(reading, name) for name in reading.names()):
        if old == label or label in old.stems():
            renamed = old._replace(name=new + old.ending_after(label))
            if uses(reading, renamed):
                raise Refusal(f"The schema has `{renamed}` already.")
            edits += [Edit(start, end, _spelt(renamed.name)) for start, end in uses(reading, old)]
    return sorted(edits, key=lambda edit: edit.start)


def _spelt(name: str) -> str:
    """Bare before `of`, this name would be the keyword."""
    return '"Att"' if name == "Att" else spell_name(name)


def describe(reading: SchemaReading, offset: int) -> Description | None:
    name = name_at(reading, offset)
    if name is None:
        return None
    label = name.label
    rules = rule_lines(reading.rules, label) or [[Code(label), " has no rule, so it holds text only"]]
    users = (rule for rule in reading.syntax if any(other.label.meets(label) for other in rule.names))
    places: list[Line] = [["in ", Code(rule.title)] for rule in users]
    return Description(name.start, name.end, [rules, places] if places else [rules])


def complete(reading: SchemaReading, offset: int) -> list[Suggestion]:
    """At the start of a rule, the names that have none. In a model, every name that may stand there."""
    text = reading.source.text
    line_start = text.rfind("\n", 0, offset) + 1
    typed = next((w for w in lexemes(text) if w.start < offset <= w.end and w.kind != "STRAY"), None)
    if typed and typed.kind in ("COMMENT", "VALUE", "PATTERN"):
        return []
    start, end = (typed.start, typed.end) if typed and typed.kind in _WORDS else (offset, offset)
    if typed and typed.kind in _WORDS and offset == typed.end and typed.text.rstrip('"').endswith("@"):
        start = end = offset
    elif typed and typed.kind == "SPEAKER":
        return []
    names, keywords = _names_and_keywords(reading, text[line_start:start], start, offset)
    return [
        *(Suggestion(name, "name", Edit(start, end, name)) for name in dict.fromkeys(names)),
        *(Suggestion(word.strip(), "keyword", Edit(start, end, word)) for word in keywords),
    ]


def _names_and_keywords(
    reading: SchemaReading, before: str, start: int, offset: int
) -> tuple[list[str], list[str]]:
    """What may be written at `start`, where the word under the cursor begins. `before` is its line so far."""
    if endings := _endings(before):
        return [], endings
    labels = [name.label for name in reading.names() if name.start != start and name.label != ROOT]
    if not before:
        ruled = _labels_with_a_rule(reading, "content", start)
        keywords = ["Att of "] if ROOT in ruled else ["Att of ", "root"]
        return [str(label) for label in labels if label not in ruled], keywords
    if re.fullmatch(r"Att\s+of\s+", before):
        ruled = _labels_with_a_rule(reading, "attributes", start)
        return [str(label) for label in labels if label not in ruled], []
    words = [word.text for word in lexemes(before) if word.kind not in ("SPEAKER", "SUFFIX")]
    if not before[0].isspace() and words[1:] in ([], ["of"]) and before[-1].isspace():
        return _rest_of_head(reading, words)
    keywords = ["text", "tiled "] if before.rstrip().endswith("=") else ["text"]
    return _names_in_model(reading, labels, offset), keywords


def _endings(before: str) -> list[str]:
    """What may finish a name that has come as far as `:` or `@`."""
    if before.endswith(":"):
        return list(SUFFIXES)
    if before.endswith("@<"):
        return [SPEAKER.removeprefix("<")]
    return [SPEAKER] if before.rstrip('"').endswith("@") else []


def _rest_of_head(reading: SchemaReading, words: list[str]) -> tuple[list[str], list[str]]:
    """After the name of an attribute comes `of`, and after that an element that has it."""
    owners = [
        str(rule.head.label)
        for rule in reading.syntax
        if rule.kind == "attributes" and any(spell_name(name.label.name) == words[0] for name in rule.names)
    ]
    if len(words) > 1:
        return owners, []
    return [], ["of "] if owners or words == ["Att"] else []


def _labels_with_a_rule(reading: SchemaReading, kind: RuleKind, start: int) -> set[Label]:
    """The rule whose head is being typed at `start` does not count."""
    return {rule.head.label for rule in reading.syntax if rule.kind == kind and rule.head.start != start}


def _names_in_model(reading: SchemaReading, labels: list[Label], offset: int) -> list[str]:
    """Among attributes and in an insert, no element of the text can stand, and `:Att` is not written."""
    rule = next((rule for rule in reversed(reading.syntax) if rule.start < offset), None)
    if rule and implies_suffix(rule):
        return [str(label).removesuffix(ATT) for label in labels if label.suffix]
    return [str(label) for label in labels]


def outline(reading: SchemaReading) -> list[Entry]:
    entries = []
    for rule in reading.syntax:
        model = " ".join(reading.source.text[rule.heads[-1].end : rule.end].split())
        entries.append(Entry(rule.title, model[:60], rule.start, rule.end, (rule.head.start, rule.head.end)))
    return entries


def highlights(reading: SchemaReading) -> Iterator[Highlight]:
    names = {name.start: name.label for name in reading.names() if name.label != ROOT}
    for word in lexemes(reading.source.text):
        style: Style = _STYLES.get(word.kind, "keyword" if word.kind in _WORDS else "sign")
        if word.start in names:
            style = "key" if names[word.start].suffix == ATT else "name"
        yield Highlight(word.start, ((0, len(word.text), style),))
