"""Documents that are large in one awkward way. Each takes its size, roughly in tags."""

from collections.abc import Callable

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
}
