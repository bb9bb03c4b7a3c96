"""Writing each format against reading it, on the real files. Neither touches the disk for the main file."""

from functools import partial
from pathlib import Path

import leag
from benchmarks.measure import CORPORA, compare
from benchmarks.samples import tagged_leag
from leag.formats.format import Format
from leag.formats.registry import FORMATS, LEAG, namings_for
from leag.formats.shared.options import ReadOptions, WriteOptions
from leag.project.corpus import find_documents


def _read(known: Format, files: list[tuple[bytes, str]]) -> list[leag.Document]:
    return [known.read(data, name, ReadOptions())[0] for data, name in files]


def _write(known: Format, documents: list[leag.Document]) -> object:
    name = f"a{known.suffixes[0]}"
    return [known.write(one, WriteOptions(name, namings=namings_for(one, {}, {}))) for one in documents]


def main() -> None:
    for name, known in FORMATS.items():
        found = [] if known is LEAG else find_documents([str(CORPORA / name)], [known])
        files = [(Path(one.name).read_bytes(), one.name) for one in found] or [
            (tagged_leag().encode(), "a.leag")
        ]
        write = partial(_write, known, _read(known, files))
        compare(f"writing {name}", write, "reading", partial(_read, known, files), 2, rounds=3)


if __name__ == "__main__":
    main()
