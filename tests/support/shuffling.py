import re

from leag.base.diagnostics import Source
from leag.syntax.scanner import scan


def shuffled(source, chance):
    """The source with the tags of each train in another order, in inserts too. Tables stay in place."""

    def rewrite(markup):
        trains = []
        for token in markup.tokens:
            gap = source[trains[-1][-1].outer_end : token.start] if trains else "start"
            # Bare white space is layout only between the top elements of attributes, so those stay there.
            is_at_table = token.table or (trains and trains[-1][-1].table)
            if token.before or is_at_table or re.sub(r"\\\n[ \t]*", "", gap):
                trains.append([])
            trains[-1].append(token)
        pieces, done = [], markup.start
        for train in trains:
            for place, token in zip(train, chance.sample(train, len(train)), strict=True):
                body = rewrite(token.body) + "]" if token.body else ""
                pieces += [
                    source[done : place.start],
                    source[token.start : token.table.end if token.table else token.end],
                    body,
                ]
                done = place.outer_end
        return "".join(pieces) + source[done : markup.end]

    return rewrite(scan(Source("", source))[0])
