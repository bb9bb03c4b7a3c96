"""Finding and reading text files as people save them."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from leag.base.diagnostics import Diagnostic, LeagError, Source
from leag.base.names import escape_code_point
from leag.base.runtime import MAX_SIZE, TOO_LARGE

# The marks of UTF-32 start with those of UTF-16, so they are tried first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_PACKINGS = {b"\x1f\x8b": "gzip", b"BZh91AY&SY": "bzip2", b"PK\3\4": "zip", b"\xfd7zXZ": "xz"}
_NAME_IT = ", or name its encoding with `--encoding`"
_LINE_BREAK = re.compile(r"\r\n?|\n")


@dataclass(frozen=True, slots=True)
class Saved:
    """How a text file was saved, so that it can be saved the same way again."""

    encoding: str
    mark: bytes
    line_break: str

    def encode(self, text: str) -> bytes:
        """A character that the encoding lacks is written as a LeAG escape."""
        return self.mark + text.replace("\n", self.line_break).encode(self.encoding, "leag-escape")


def _escape_unencodable(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(escape_code_point, error.object[error.start : error.end])), error.end


codecs.register_error("leag-escape", _escape_unencodable)


def find_file(path: Path) -> Path | None:
    """A file that came from another system may have its name in capitals, or its accents decomposed."""
    stems = (path.stem, *(unicodedata.normalize(form, path.stem) for form in ("NFC", "NFD")))
    names = [stem + ending for stem in stems for ending in (path.suffix, path.suffix.upper())]
    names += path.name.upper(), path.name.capitalize(), path.stem + path.suffix.title()
    return next(filter(os.path.isfile, (path.parent / name for name in dict.fromkeys(names))), None)


def read_file(path: Path) -> bytes:
    """A file that is too large, such as a recording named by mistake, is refused before it is read."""
    with open(path, "rb") as file:
        check_size(size := os.fstat(file.fileno()).st_size, str(path))
        # A pipe or a device has no size to go by.
        return file.read() if size else read_stream(file, str(path))


def read_stream(stream: BinaryIO, name: str) -> bytes:
    pieces, size = [], 0
    while piece := stream.read(1 << 24):
        pieces.append(piece)
        check_size(size := size + len(piece), name)
    return b"".join(pieces)


def check_size(size: int, name: str) -> None:
    if size > MAX_SIZE:
        raise LeagError([Diagnostic(Source(name, ""), 0, 0, "error", "too-large", TOO_LARGE)])


def split_mark(data: bytes) -> tuple[bytes, str | None]:
    """A file's byte-order mark and the encoding that it shows, if it has one."""
    return next(((mark, name) for mark, name in _MARKS.items() if data.startswith(mark)), (b"", None))


def xml_encoding_shown(data: bytes) -> str | None:
    """The encoding that the first bytes of an XML file show, whatever it declares."""
    return split_mark(data)[1] or {b"<\0": "utf-16-le", b"\0<": "utf-16-be"}.get(data[:2])


def packing_of(data: bytes) -> str | None:
    """What to say of a file that is compressed, as corpora often are when they are handed out."""
    kind = next((name for start, name in _PACKINGS.items() if data.startswith(start)), None)
    return kind and f"the file is compressed with {kind}. Unpack it first"


def with_lf(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _unreadable(name: str, message: str) -> LeagError:
    return LeagError([Diagnostic(Source(name, ""), 0, 0, "error", "invalid-encoding", message)])


def _refuse_surrogates(source: Source, encoding: str) -> None:
    """A few decoders, such as UTF-7's, let half of a pair through."""
    if found := re.search(r"[\ud800-\udfff]", source.text):
        message = f"as {encoding.upper()}, this is no character but the lone surrogate U+{ord(found[0]):04X}"
        shown = Source(source.name, source.text.encode(errors="replace").decode())
        raise LeagError([Diagnostic(shown, *found.span(), "error", "invalid-encoding", message)])


def decode(
    data: bytes, name: str, encoding: str | None = None, *, advice: str = _NAME_IT
) -> tuple[Source, Saved]:
    """A text file with LF for each line break. A byte-order mark outranks `encoding`."""
    if packing := packing_of(data):
        raise _unreadable(name, packing)
    mark, marked = split_mark(data)
    chosen = codecs.lookup(marked or encoding or "utf-8").name
    # These three would add a mark when the file is written back.
    chosen = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(chosen, chosen)
    data = data[len(mark) :]
    if not (marked or encoding) and data[:200].count(0) > len(data[:200]) // 4:
        message = (
            f"the file looks like UTF-16 with no byte-order mark, or is not text. Save it as UTF-8{advice}"
        )
        raise _unreadable(name, message)
    try:
        text = data.decode(chosen)
    except UnicodeDecodeError as error:
        source = Source(name, with_lf(data.decode(chosen, "replace")))
        offset = len(with_lf(data[: error.start].decode(chosen, "replace")))
        message = f"the byte 0x{data[error.start]:02X} is not {chosen.upper()}"
        if not marked:
            message += f", so the file has another encoding, such as Windows-1252. Save it as UTF-8{advice}"
        raise LeagError(
            [Diagnostic(source, offset, offset + 1, "error", "invalid-encoding", message)]
        ) from None
    except UnicodeError:
        raise _unreadable(name, f"the file is not {chosen.upper()}. Save it as UTF-8") from None
    if not chosen.startswith(("utf-8", "utf-16", "utf-32")):
        _refuse_surrogates(Source(name, with_lf(text)), chosen)
    first_break = _LINE_BREAK.search(text)
    return Source(name, with_lf(text)), Saved(chosen, mark, first_break[0] if first_break else "\n")


def several(given: str | os.PathLike[str] | Iterable[str | os.PathLike[str]]) -> tuple[str, ...]:
    """An argument that is one name or path, or several."""
    if isinstance(given, str | os.PathLike):
        return (os.fspath(given),)
    return tuple(os.fspath(one) for one in given)
