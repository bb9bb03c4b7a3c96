"""Documents that are large in one awkward way. Each takes its size, roughly in tags."""

from collections.abc import Callable

from benchmarks.samples import tagged_leag


def _staggered_grafts(size: int) -> str:
    """Each overlaps its neighbours, and has a colour of its own."""
    steps = (
        f"[c#g{n} in T}}[m in c#g{n}}}w{{m#g{n}]" + (f"{{c#g{n - 2}]" if n > 1 else "") for n in range(size)
    )
    return "[T}" + " ".join(steps) + f" w{{c#g{size - 2}]{{c#g{size - 1}]{{T]"


def _links(size: int) -> str:
    return "\n".join(f"[w}}[in w, ID = {n}][to:LinkTo in w, ID = -> {n // 2}]w{{w]" for n in range(size))


def _errors(size: int) -> str:
    slips = ("[w in s}a", "a{v]", "[w in z}a{w]", "[w, k}a{w]", "[w in s]a{w]", "[w in s}a{w}")
    return "".join(f"[s}}{slips[n % len(slips)]} b{{s]\n" for n in range(size))


SHAPES: dict[str, Callable[[int], str]] = {
    "words": tagged_leag,
    "one line": lambda size: tagged_leag(size).replace("\n", " "),
    "one train": lambda size: "[s}" + "".join(f"[N in s ; {n}]" for n in range(size)) + "a{s]",
    "one train of grafts": lambda size: (
        "".join(f"[c#g{n}, n = {n}}}" for n in range(size)) + "a" + "".join(f"{{c#g{n}]" for n in range(size))
    ),
    "grafts": _staggered_grafts,
    "links": _links,
    "errors": _errors,
    "unclosed": lambda size: "[w}a " * size,
    "warnings": lambda size: "".join(
        f"[s}}[w}}a{{w] [w in s] [v, ID = {n}}}b{{v]{{s]\n" for n in range(size)
    ),
    "names": lambda size: " ".join(f"[n{n}x}}a{{n{n}x]" for n in range(size)),
}
