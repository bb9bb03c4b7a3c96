"""Documents that are large in one awkward way. Each takes its size, roughly in tags. A table counts as the
tags that it stands for."""

from collections.abc import Callable
from pathlib import Path

import leag
from benchmarks.samples import tagged_leag

Shape = Callable[[int], str]


def _word(number: int) -> str:
    """A different word of letters for each number."""
    return "".join("abcdefghij"[int(digit)] for digit in f"{number * 7919 % 1_000_003:07}")


def _repeated(*patterns: str) -> Shape:
    """Each pattern is written once for every number, which is `$` in it, or as a word `%`."""

    def shape(size: int) -> str:
        return "".join(
            "".join(pattern.replace("$", str(n)).replace("%", _word(n)) for n in range(size))
            if "$" in pattern or "%" in pattern
            else pattern
            for pattern in patterns
        )

    return shape


def _staggered_grafts(size: int) -> str:
    """Each overlaps its neighbours, and has a colour of its own."""
    steps = (
        f"[c#g{n} in T}}[m in c#g{n}}}w{{m#g{n}]" + (f"{{c#g{n - 2}]" if n > 1 else "") for n in range(size)
    )
    return "[T}" + " ".join(steps) + f" w{{c#g{size - 2}]{{c#g{size - 1}]{{T]"


def _links(size: int) -> str:
    return "\n".join(f"[w}}[in w, ID = {n}][to:LinkTo in w, ID = -> {n // 2}]w{{w]" for n in range(size))


def _slips(size: int) -> str:
    slips = ("[w in s}a", "a{v]", "[w in z}a{w]", "[w, k}a{w]", "[w in s]a{w]", "[w in s}a{w}")
    return "".join(f"[s}}{slips[n % len(slips)]} b{{s]\n" for n in range(size))


def _treebank(size: int) -> str:
    """Many small tables, with links inside each."""
    sentences = []
    for first in range(0, size // 3, 5):
        numbers = range(first, first + 5)
        rows = "".join(f"   | {_word(n)} | X{n % 9} | w{n} | w{first + (n + 1) % 5}\n" for n in numbers)
        text = " ".join(map(_word, numbers))
        sentences.append(f"[s}}{text}\\\n  [| w in s | pos | ID | head -> }}\n{rows}  {{s]\n")
    return "".join(sentences)


def _one_table(head: str, rows: str, *, tags_per_word: int) -> Shape:
    """One line of words, with the `rows` for each."""
    shape = _repeated("[s}", "% ", f"\\\n[| w in s | {head} }}\n", f"| {rows}\n", "{s]")
    return lambda size: shape(size // tags_per_word)


def _table_of_links(size: int) -> str:
    """Half of the links end at the first word."""
    numbers = range(size // 4)
    rows = "".join(f"| {_word(n)} | {n} | {n // 2} | r{n % 7} | 0\n" for n in numbers)
    text = " ".join(map(_word, numbers))
    return f"[s}}{text}\\\n[| w in s | ID | head -> | rel | root -> }}\n{rows}{{s]"


def _turns(size: int) -> str:
    """Two speakers of a recording, who overlap in time."""
    turns = []
    for n in range(size // 2):
        tier, times = f"tx@{'AB'[n % 2]}", f"start = {n * 900}, end = {n * 900 + 1000}"
        turns.append(f"[{tier}, {times}, ft = {_word(n)}}}[w in {tier}}}{_word(n)}{{w] la{{{tier}]\n")
    return "".join(turns)


def _slips_in_tables(size: int) -> str:
    """A table in each sentence, and a slip in each table."""
    tables = (
        "[| w in s | pos }\n| one | A\n| twx | B\n",
        "[| w in s | pos }\n| one | A | B\n| two | B\n",
        "[| w in s | pos }\n| one | A\n\n| two | B\n",
        "[| w in s | pos }\n| one | A\ntwo | B\n",
        "[| w in s | pos \n| one | A\n| two | B\n",
        "[| w in z | pos }\n| one | A\n| two | B\n",
        "[| w in s | pos }\n| two | A\n| one | B\n",
        '[| w in s | pos }\n| one | "A\n| two | B\n',
    )
    return "".join(f"[s, n = {n}}}one two\\\n{tables[n % len(tables)]}{{s]\n" for n in range(size // 4))


def write_version(original: Path, version: Path) -> None:
    """Edit one annotation in nineteen, as the name of the version says.

    `ours` and `theirs` edit different ones. `rival` edits those of `ours` in another way. `retagged` leaves
    the text alone.
    """
    document = leag.load(original)
    name = version.stem
    annotations: list[leag.Element | leag.Comment | leag.Link] = [*document.elements, *document.links]
    annotations += document.comments
    annotations += [comment for element in document.elements for comment in element.comments]
    chosen = annotations[10 if name == "theirs" else 0 :: 19]
    for annotation in chosen[::3]:
        annotation.attributes["checked"] = name
    document.remove(*chosen[1::3])
    if name != "retagged":
        starts = {one.start for one in chosen[2::3] if not isinstance(one, leag.Link)} - {len(document.text)}
        document.replace_texts((start, start + 1, name) for start in starts)
    leag.dump(document, version, tables="[|" in original.read_text("utf-8"))


SHAPES: dict[str, Shape] = {
    "words": tagged_leag,
    "one line": lambda size: tagged_leag(size).replace("\n", " "),
    "one train": _repeated("[s}", "[N in s ; $]", "a{s]"),
    "one train of grafts": _repeated("[c#g$, n = $}", "a", "{c#g$]"),
    "grafts": _staggered_grafts,
    "open grafts": _repeated("[c#g$}", "a", "[m#h$ in #g$}", "b", "{m#h$]{c#g$]"),
    "links": _links,
    "one tag": _repeated("[w", ", k$ = $", "}a{w]"),
    "prose brackets": _repeated("[", "$, in x ", "] ", "[$] {$} \\[ "),
    "names": _repeated("[N:Att ; n]", "[%}a{%] [%}a{%] [%}a{%] "),
    "one word": _repeated("[s}", "[w in s, n = $}la{w] ", "{s]"),
    "turns": _turns,
    "small tables": _treebank,
    "long table": _one_table("pos | m in w | gl", "% | X | % | g$\n| | | *-s | PL", tags_per_word=4),
    "table of links": _table_of_links,
}
"""Documents with no error."""

FAULTY_SHAPES: dict[str, Shape] = {
    "errors": _slips,
    "unclosed": _repeated("[w, n = $}a "),
    "unopened": _repeated("a{w] $ "),
    "misspelt names": _repeated("[%}a{%x] "),
    "unknown IDs": _repeated("[w}[in w, ID = %][to:LinkTo in w, ID = -> %x]w{w]\n"),
    "unknown grafts": _repeated("[#%>a", "[m in #%x}b{m] ", "<#%]"),
    "empty elements": _repeated("[w, n = $}{w]"),
    "stranded": _repeated("[u#g$}a", "[s}[w in s}$ {s]b{w] "),
    "overlaps": _repeated("[w, n = $}a", "b{w] $"),
    "overlapping names": _repeated("[%}a", "b{%]"),
    "too deep": lambda size: "[n}" + "[n in n}a" * 10 * size + "{n]b" * 10 * size + "{n]",
    "slips": _repeated("[s}[w in s p = 1}$ a{w]] [w in sb{w][N:Att in s: c] <i>b</i> [w in s}c[w}{s]\n"),
    "unclosed inserts": _repeated("[s}a[N:Att in s ; $ [b{s]\n"),
    "warnings": _repeated("[s}[w}a{w] [w in s] [v, ID = $}b{v]{s]\n"),
    "slips in tables": _slips_in_tables,
    "missing cells": _one_table("pos", "% | X\n| %x | X", tags_per_word=2),
    "surplus cells": _one_table("pos", "% | X | Y", tags_per_word=1),
    "unknown IDs in a table": _one_table("ID | head ->", "% | % | %x", tags_per_word=2),
    "warnings in a table": _one_table("feats | lemma", "% | a=b|c=d", tags_per_word=1),
    "rows without a bar": _one_table("pos", "% | X\n% | X", tags_per_word=2),
}
