"""The functions that scripts call. Each imports what it needs, so that `import leag` is quick."""

import os
import warnings
from collections.abc import Sequence
from pathlib import Path

from leag.config import find_config
from leag.diagnostics import Diagnostic, LeagError, LeagWarning, has_errors
from leag.formats import find_format
from leag.formats.options import Media, ReadOptions, WriteOptions
from leag.model.document import Document

_UNNAMED = "<string>"


def load(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    encoding: str | None = None,
    text_tier: str | Sequence[str] = (),
    keep_ids: bool = False,
    text: str | os.PathLike[str] | None = None,
) -> Document:
    """Read a file in any supported format.

    Raises LeagError if it has errors. What a converter had to work round is issued as a LeagWarning.
    """
    name, data = os.fspath(path), Path(path).read_bytes()
    tiers = (text_tier,) if isinstance(text_tier, str) else tuple(text_tier)
    options = ReadOptions(encoding, tiers, keep_ids, None if text is None else Path(text))
    document, found = find_format(name, format, data).read(data, name, options)
    _issue(found)
    return document


def loads(text: str) -> Document:
    """Read LeAG from a string. Raises LeagError if it has errors."""
    document, found = parse(text)
    if has_errors(found):
        raise LeagError(found)
    return document


def parse(text: str) -> tuple[Document, list[Diagnostic]]:
    """Read LeAG whatever its mistakes: the part that could be read, and what is wrong. It never raises."""
    from leag.markup.reader import read_markup, source_of

    reading = read_markup(source_of(text, _UNNAMED))
    return reading.document, reading.diagnostics


def check(
    path: str | os.PathLike[str], *, format: str | None = None, encoding: str | None = None
) -> list[Diagnostic]:
    """Every error and warning in a file, as `leag check` gives them."""
    from leag.checking import check_data

    name, data = os.fspath(path), Path(path).read_bytes()
    config = find_config(Path(path).parent)
    return check_data(data, name, find_format(name, format, data), ReadOptions(encoding), config)


def dump(
    document: Document,
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    media: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] = (),
) -> None:
    """Write a document in any supported format, whole or not at all. Raises LeagError if it cannot be."""
    names = [media] if isinstance(media, str | os.PathLike) else media
    target = Path(path)
    recordings = tuple(Media.named(os.fspath(name), target.parent) for name in names)
    options = WriteOptions(target.name, recordings, find_config(target.parent).folia_names)
    output = find_format(target.name, format).write(document, options)
    _issue(output.warnings)
    output.save(target)


def dumps(document: Document) -> str:
    """A document as LeAG, with the shorthands."""
    from leag.markup.writer import write_markup

    return write_markup(document)


def _issue(found: list[Diagnostic]) -> None:
    for diagnostic in found:
        warnings.warn(LeagWarning(diagnostic), stacklevel=3)
