"""The canonical spelling of a schema. Rules, comments and line breaks stay where they are."""

from itertools import groupby

from leag.schema.language.compiler import SchemaReading
from leag.schema.language.labels import spell_name, spell_value
from leag.schema.language.parser import lexemes
from leag.schema.language.syntax import RuleLexeme, Value

INDENT = "  "


def format_schema(reading: SchemaReading) -> str:
    """The source in its canonical spelling. The schema must have no errors."""
    source = reading.source
    spellings = _spellings(reading)
    rules = iter(reading.syntax)
    rule = next(rules, None)
    lines: list[str] = []
    last_line = depth = 0
    for number, group in groupby(lexemes(source.text), key=lambda word: source.locate(word.start)[0]):
        words = list(group)
        while rule and rule.end <= words[0].start:
            rule = next(rules, None)
        if lines and number > last_line + 1:
            lines.append("")
        # A line that starts with `)` stands level with the line that opened the bracket.
        level = max(depth - 1, 0) if words[0].kind == "CLOSE" else depth
        if rule is not None and rule.start < words[0].start:
            level += 1
        lines.append(INDENT * level + _line(words, spellings))
        depth += sum(word.change_of_depth for word in words)
        last_line = number
    return "".join(f"{line}\n" for line in lines)


def _spellings(reading: SchemaReading) -> dict[int, str]:
    """The canonical spelling of each value and each name in quotes, by its offset in the source."""
    names = (name for name in reading.names() if reading.source.text[name.start] == '"')
    values = (leaf for rule in reading.syntax for leaf in rule.leaves if isinstance(leaf, Value))
    spellings = {name.start: spell_name(name.label.name) for name in names}
    # Bare, `"Att" of w` would be another kind of rule.
    for rule in reading.syntax:
        if rule.owner and rule.head.label.name == "Att":
            spellings.pop(rule.head.start, None)
    return spellings | {value.start: spell_value(value.text) for value in values if not value.is_pattern}


def _line(words: list[RuleLexeme], spellings: dict[int, str]) -> str:
    pieces = []
    for index, word in enumerate(words):
        is_tight = word.kind in ("CLOSE", "REPEAT", "SPEAKER", "SUFFIX") or word.text == ","
        if index and (word.kind == "COMMENT" or not (is_tight or words[index - 1].kind == "OPEN")):
            pieces.append(" ")
        pieces.append(word.text.rstrip() if word.kind == "COMMENT" else _spelt(word, spellings))
    return "".join(pieces)


def _spelt(word: RuleLexeme, spellings: dict[int, str]) -> str:
    """An escape stays unless it stands for ASCII, since the file's encoding may lack its character."""
    spelling = spellings.get(word.start, word.text)
    return word.text if "\\u{" in word.text and not spelling.isascii() else spelling
