"""Slips of the hand, made mechanically in one tag of a correct source."""

from leag.base.diagnostics import Edit, Source
from leag.markup.bindings import retag
from leag.markup.read.reader import read_markup
from leag.syntax.tags import Kind


def misspelt(word, chance):
    at = chance.randrange(len(word))
    dropped = word[:at] + word[at + 1 :]
    doubled = word[: at + 1] + word[at:]
    swapped = word[:at] + word[at + 1 : at + 2] + word[at] + word[at + 2 :]
    return chance.choice([other for other in (dropped, doubled, swapped, word.swapcase()) if other])


def with_context(token, **changes):
    first, *others = token.tag.contexts
    return retag(token, token.tag._replace(contexts=(first._replace(**changes), *others)))


def slips_in(source, token, binding, chance):
    """Each kind of slip that this tag allows, with its edits."""
    tag, start, end = token.tag, token.start, token.end
    yield "no first bracket", [Edit(start, start + 1, "")]
    yield "no last bracket", [Edit(end - 1, end, "")]
    yield "wrong first bracket", [Edit(start, start + 1, chance.choice("[{(".replace(source[start], "")))]
    yield "wrong last bracket", [Edit(end - 1, end, chance.choice("]})".replace(source[end - 1], "")))]
    if token.body is None:
        yield "no tag", [Edit(start, end, "")]
        yield "tag twice", [Edit(start, start, source[start:end])]
    if tag.name:
        yield "misspelt name", [retag(token, tag._replace(name=misspelt(tag.name, chance)))]
    if tag.name and tag.colours:
        yield "no colour", [retag(token, tag._replace(colours=()))]
    if tag.name and binding.closing:
        pair = (binding.opening, binding.closing)
        yield "relabelled", [retag(one, one.tag._replace(name="Other")) for one in pair]
        yield "no colour on either", [retag(one, one.tag._replace(colours=())) for one in pair]
    if not tag.contexts:
        return
    context = tag.contexts[0]
    if tag.kind is Kind.OPENING:
        yield "no context", [retag(token, tag._replace(contexts=()))]
    if context.name:
        yield "misspelt context", [with_context(token, name=misspelt(context.name, chance))]
        yield "foreign context", [with_context(token, name="Other")]
    if context.name and context.colours:
        yield "no colour in context", [with_context(token, colours=())]
    if context.colours and context.colours[0]:
        yield "misspelt colour", [with_context(token, colours=(misspelt(context.colours[0], chance),))]


def slips_in_table(source, table, chance):
    """A key is missed or struck twice, anywhere from the head to the last row."""
    for at in range(table.start, table.rows_end):
        if not source[at - 1 : at + 1].isspace():
            yield "slip in a table", [Edit(at, at + 1, chance.choice(["", source[at] * 2]))]


def slips(source, chance):
    """The slips of every tag and table, as (kind, edits, the ranges of the tags of what was hit)."""
    reading = read_markup(Source("", source))
    for binding in reading.bindings:
        tokens = [token for token in (binding.opening, binding.closing) if token and not token.implied]
        ranges = [(token.start, token.end) for token in tokens]
        for token in tokens:
            for kind, edits in slips_in(source, token, binding, chance):
                yield kind, edits, ranges
    for table in (token.table for token in reading.tables):
        for kind, edits in slips_in_table(source, table, chance):
            yield kind, edits, [(table.start, table.rows_end)]
