"""The memory that `leag convert` needs for each megabyte of each format, beyond start-up. It needs POSIX."""

import tempfile
from pathlib import Path
from typing import NamedTuple

from benchmarks.measure import cost_of
from benchmarks.samples import tagged_leag
from leag.formats.format import Format
from leag.formats.registry import FORMATS

_FEW_WORDS, _MANY_WORDS = 20, 20_000


class _Bytes(NamedTuple):
    files: int
    to_write: int
    to_read: int


def _measure(known: Format, words: int) -> _Bytes:
    """Tagged words go from LeAG into the format, and back."""
    name = "out/a" + known.suffixes[0]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "out").mkdir()
        Path(folder, "a.leag").write_text(tagged_leag(words), "utf-8")
        writing = cost_of(folder, "-m", "leag", "convert", "a.leag", "-o", name)
        reading = cost_of(folder, "-m", "leag", "convert", name, "-o", "b.leag")
        size = sum(path.stat().st_size for path in Path(folder, "out").iterdir())
    return _Bytes(size, writing.peak_bytes, reading.peak_bytes)


def main() -> None:
    for known in FORMATS.values():
        few, many = _measure(known, _FEW_WORDS), _measure(known, _MANY_WORDS)
        size = many.files - few.files
        print(
            f"{known.title}, {size / 1e6:.1f} MB: start-up {few.to_read / 1e6:.0f} MB, and for each megabyte "
            f"{(many.to_read - few.to_read) / size:.0f} to convert from it, "
            f"{(many.to_write - few.to_write) / size:.0f} to convert to it",
            flush=True,
        )


if __name__ == "__main__":
    main()
