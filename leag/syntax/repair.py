"""What a tag that does not parse may have been meant to be. Its first and last sign are taken to be right.

[w, gloss = a b}      [w, gloss = "a b"}
[w s}                 ["w s"}, or [w in s}
[w, a = 1; b = 2}     [w, a = 1, b = 2}
{/w]                  {w]
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from leag.syntax.lexer import MISTYPED_ARROW, STRING, WORD
from leag.syntax.parser import parse_tag
from leag.syntax.repair_quotes import with_quotes_added, with_quotes_mended
from leag.syntax.repair_signs import with_signs_mended
from leag.syntax.tags import Kind, Tag, spell_tag

_ARROW = re.compile(rf"{STRING}|({MISTYPED_ARROW})")
_XML_SLASH = re.compile(r"\A\{/")
_LATE_CONTEXT = re.compile(rf"\A([^,]*)(,.*?),?(\s+in\s+(?:{WORD}|{STRING}|#)+)(?=\s*[,;\]}}])", re.DOTALL)
_LONGEST = 2000
_COST_OF_MOVING = 1.0


class Repair(NamedTuple):
    """A tag in its canonical spelling. The `cost` is about 1 for each slip that it supposes."""

    cost: float
    spelling: str
    tag: Tag


@lru_cache(maxsize=1024)
def repairs(written: str) -> tuple[Repair, ...]:
    """The likeliest first. `written` is a whole tag, or an insert's head up to its `;`."""
    found: dict[Tag, Repair] = {}
    for cost, attempt in sorted(_attempts(written)):
        tag = parse_tag(attempt)
        if isinstance(tag, Tag) and tag not in found:
            # The blanks in a table's head align it with its rows.
            is_table = tag.kind is Kind.TABLE
            found[tag] = Repair(
                cost, attempt if is_table else spell_tag(tag, has_body=attempt[-1] == ";"), tag
            )
    return tuple(found.values())


def repaired(written: str) -> str | None:
    """The likeliest spelling, as far as the tag alone can tell."""
    return next((repair.spelling for repair in repairs(written)), None)


def _attempts(written: str) -> Iterator[tuple[float, str]]:
    if len(written) > _LONGEST:
        return
    plain = _ARROW.sub(lambda match: "->" if match[1] else match[0], _XML_SLASH.sub("{", written))
    requoted = [(0.0, plain), *with_quotes_mended(plain)]
    if readable := [(cost, attempt) for cost, attempt in requoted if isinstance(parse_tag(attempt), Tag)]:
        yield from readable
        return
    base, attempt = requoted[1] if len(requoted) > 1 else requoted[0]
    for cost, mended in (*with_signs_mended(attempt), *with_quotes_added(attempt)):
        yield base + cost, mended
    yield base + _COST_OF_MOVING, _LATE_CONTEXT.sub(r"\1\3\2", attempt)
