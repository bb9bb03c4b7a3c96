"""The file formats: how each is recognised, read and written. Each converter knows only the model."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from leag.diagnostics import Diagnostic, LeagError, has_errors
from leag.files import decode, split_mark
from leag.formats import eaf
from leag.formats.options import ReadOptions, WriteOptions
from leag.model.document import Document
from leag.runtime import bulk_work

_ROOT_ELEMENT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\])?\s*>)*+<([\w.:-]+)[\s/>]", re.DOTALL
)


@dataclass(frozen=True, slots=True)
class Format:
    """`read` and `write` return warnings, and raise LeagError where they cannot go on."""

    name: str
    suffixes: tuple[str, ...]
    root_element: str | None
    read: Callable[[bytes, str, ReadOptions], tuple[Document, list[Diagnostic]]]
    write: Callable[[Document, WriteOptions], tuple[bytes, list[Diagnostic]]]


class UnknownFormatError(ValueError):
    """Nothing tells which format a file has, or the format that was named does not exist."""


def _read_leag(data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
    from leag.markup.reader import read_markup

    reading = read_markup(decode(data, name, options.encoding)[0])
    if has_errors(reading.diagnostics):
        raise LeagError(reading.diagnostics)
    # The reader's warnings are lint, which belongs to `check`.
    return reading.document, []


def _write_leag(document: Document, _options: WriteOptions) -> tuple[bytes, list[Diagnostic]]:
    from leag.markup.writer import write_markup

    return write_markup(document).encode(), []


LEAG = Format("leag", (".leag",), None, _read_leag, _write_leag)
EAF = Format("eaf", (".eaf", ".etf"), "ANNOTATION_DOCUMENT", eaf.read, eaf.write)
FORMATS = {known.name: known for known in (LEAG, EAF)}


def format_by_suffix(file_name: str) -> Format | None:
    return next((known for known in FORMATS.values() if file_name.lower().endswith(known.suffixes)), None)


def root_element(data: bytes) -> str | None:
    """The name of the first element, if the data starts as XML does."""
    mark, encoding = split_mark(data)
    match = _ROOT_ELEMENT.match(data[len(mark) : 1 << 16].decode(encoding or "utf-8", "replace"))
    return match[1] if match else None


def find_format(file_name: str, named: str | None, data: bytes | None = None) -> Format:
    """The format that is named, else that of the file's name, else that of the data's root element."""
    if named is not None:
        if named not in FORMATS:
            raise UnknownFormatError(f"there is no format `{named}`; leag knows {' and '.join(FORMATS)}")
        return FORMATS[named]
    found = format_by_suffix(file_name)
    root = root_element(data) if found is None and data else None
    found = found or next((known for known in FORMATS.values() if root and known.root_element == root), None)
    if found is None:
        suffixes = ", ".join(suffix for known in FORMATS.values() for suffix in known.suffixes)
        reason = f"its root element is `{root}`" if root else f"its name ends in none of {suffixes}"
        raise UnknownFormatError(f"cannot tell the format of {file_name}: {reason}")
    return found


def read_document(
    data: bytes, name: str, known: Format, options: ReadOptions
) -> tuple[Document, list[Diagnostic]]:
    with bulk_work():
        return known.read(data, name, options)


def write_document(
    document: Document, known: Format, options: WriteOptions
) -> tuple[bytes, list[Diagnostic]]:
    with bulk_work():
        return known.write(document, options)
