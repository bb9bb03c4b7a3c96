"""Loads the cases of tests/conformance, whose README gives their format."""

import re
import tomllib
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[1] / "conformance" / "cases"


def cases(*file_stems):
    """The cases of some files, or of all, by their names."""
    paths = [FOLDER / f"{stem}.toml" for stem in file_stems] or sorted(FOLDER.glob("*.toml"))
    found = {}
    for path in paths:
        for case in tomllib.loads(path.read_text("utf-8"))["case"]:
            name = f"{path.stem}: {case['name']}"
            assert name not in found, name
            found[name] = case
    return found


def unmarked(source):
    return re.sub("[«»]", "", source)


def marked_range(source):
    """Where the range between « and » is, once they are taken out."""
    return source.index("«"), source.index("»") - 1
