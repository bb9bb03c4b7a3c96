"""The figures as a text to read, which also says how they were reached."""

from collections.abc import Iterator, Sequence

from leag.comparing.agreement.figures import AttributeRow, Confusion, Method, NameRow
from leag.syntax.tables.align import display_width

_CONFUSIONS_SHOWN = 3
_LONGEST_VALUE = 30


def report_lines(
    rows: Sequence[NameRow | AttributeRow], labels: Sequence[str], method: Method
) -> Iterator[str]:
    names = [row for row in rows if row["attribute"] is None]
    attributes = [row for row in rows if row["attribute"] is not None]
    if not names:
        yield "There are no annotations to compare."
        return
    yield from _ranges(names, labels, method)
    if attributes:
        yield ""
        yield from _attributes(attributes, labels, method)
    if any(row["confusions"] for row in rows):
        yield ""
        yield from _confusions(rows, labels)


def _ranges(rows: list[NameRow], labels: Sequence[str], method: Method) -> Iterator[str]:
    if method.overlap == 1:
        yield "Annotations, matched exactly"
    elif method.overlap == 0:
        yield "Annotations, matched by any overlap"
    else:
        yield f"Annotations, matched where they share at least {100 * method.overlap:g}% of what they cover"
    table = [["name", "by", *labels, "shared", "F1"]]
    for row in rows:
        counts = map(str, (*row["marked"].values(), row["shared"]))
        table.append([row["name"], ", ".join(row["matched_by"]), *counts, _figure(row["f1"])])
    yield from _aligned(table, 2)
    if len(labels) > 2:
        yield "F1 is the mean over every two annotators."
    yield "An annotation that somebody lacks lowers F1, and is left out of the figures for attributes."
    if method.overlap == 1 and any("time" in row["matched_by"] and row["f1"] != 1 for row in rows):
        yield "Times are rarely equal to the millisecond: --overlap 0.6 matches those that mostly overlap."


def _attributes(rows: list[AttributeRow], labels: Sequence[str], method: Method) -> Iterator[str]:
    whose = "Cohen's" if len(labels) == 2 else "Fleiss's"
    yield f"Attributes of the shared annotations, with {whose} kappa and Krippendorff's alpha"
    table = [["name", "attribute", "items", "agreed", "missing", "observed", "chance", "kappa", "alpha"]]
    for row in rows:
        counts = map(str, (row["items"], row["agreed"], row["missing"]))
        figures = map(_figure, (row["observed"], row["chance"], row["kappa"], row["alpha"]))
        table.append([row["name"], row["attribute"], *counts, *figures])
    yield from _aligned(table, 2)
    if any(row["missing"] for row in rows):
        if method.skip_missing:
            yield "An item with a missing value is left out, but for alpha if two others were given."
        else:
            yield "A missing value counts as a value of its own. --skip-missing leaves such items out."
    if any(row["kappa"] is None for row in rows):
        yield "A dash is undefined: there are no items, or all have one value."


def _confusions(rows: Sequence[NameRow | AttributeRow], labels: Sequence[str]) -> Iterator[str]:
    yield f"Commonest confusions ({' / '.join(labels)})" if len(labels) == 2 else "Commonest confusions"
    table = []
    for row in rows:
        shown = row["confusions"][:_CONFUSIONS_SHOWN]
        if shown and row["attribute"] is None:
            others = (f"{_value(one['values'][1])} ({one['count']})" for one in shown)
            table.append([row["name"], "", f"in its place: {', '.join(others)}"])
        elif shown and row["attribute"] is not None:
            table.append([row["name"], row["attribute"], ", ".join(map(_confusion, shown))])
    yield from _aligned(table, 3)


def _confusion(confusion: Confusion) -> str:
    return f"{' / '.join(map(_value, confusion['values']))} ({confusion['count']})"


def _value(value: str | None) -> str:
    if value is None:
        return "(none)"
    return value if len(value) <= _LONGEST_VALUE else f"{value[:_LONGEST_VALUE]}…"


def _figure(number: float | None) -> str:
    return "-" if number is None else f"{number:.3f}"


def _aligned(table: list[list[str]], columns_of_words: int) -> Iterator[str]:
    """The first columns are flush left, and the numbers after them flush right."""
    widths = [max(map(display_width, column)) for column in zip(*table, strict=True)]
    for row in table:
        cells = []
        for index, (cell, width) in enumerate(zip(row, widths, strict=True)):
            padding = " " * (width - display_width(cell))
            cells.append(cell + padding if index < columns_of_words else padding + cell)
        yield f"  {'  '.join(cells)}".rstrip()
