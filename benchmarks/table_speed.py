"""Loading and writing the same words as tables and as tags."""

import tempfile
from functools import partial
from pathlib import Path

import leag
from benchmarks.leag_speed import load_and_walk
from benchmarks.measure import compare
from benchmarks.samples import tagged_leag


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        tables, tags = Path(folder, "tables.leag"), Path(folder, "tags.leag")
        for title, distinct in (("50,000 words as tables", False), ("with times on each", True)):
            tags.write_text(tagged_leag(distinct=distinct), "utf-8")
            document = leag.load(tags)
            leag.dump(document, tables)
            compare(
                f"loading {title}", partial(load_and_walk, tables), "as tags", partial(load_and_walk, tags), 1
            )
        as_tags = partial(leag.dumps, document, tables=False)
        compare("writing them as tables", partial(leag.dumps, document), "as tags", as_tags, None, rounds=3)


if __name__ == "__main__":
    main()
