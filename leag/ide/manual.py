"""Where the manual, as it is installed with leag, explains a diagnostic."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

_FIRST_CELL = re.compile(r"\| (.*?) \|")
_CODE = re.compile(r"`([a-z-]+)`")
_PAGES = ("reference/diagnostics.md", "reference/schemas.md")


class Entry(NamedTuple):
    """The line counts from 1."""

    page: Path
    line: int


def entry_for(code: str) -> Entry | None:
    return _entries().get(code)


@cache
def _entries() -> dict[str, Entry]:
    """Each code heads a row of a table. The manual lies in the package, or in a checkout beside it."""
    package = Path(__file__).resolve().parents[1]
    folder = package / "docs" if (package / "docs").is_dir() else package.parent / "docs"
    found: dict[str, Entry] = {}
    for page in filter(Path.is_file, (folder / name for name in _PAGES)):
        for number, line in enumerate(page.read_text("utf-8").split("\n"), 1):
            if cell := _FIRST_CELL.match(line):
                for code in _CODE.findall(cell[1]):
                    found.setdefault(code, Entry(page, number))
    return found
