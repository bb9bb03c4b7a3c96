"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import errno
import os
import re
import stat
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from leag.diagnostics import Diagnostic, LeagError, Source
from leag.runtime import MAX_SIZE, TOO_LARGE

# The marks of UTF-32 start with those of UTF-16, so they are tried first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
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
    return "".join(f"\\u{{{ord(c):X}}}" for c in error.object[error.start : error.end]), error.end


codecs.register_error("leag-escape", _escape_unencodable)


def read_file(path: Path) -> bytes:
    """A file that is too large, such as a recording named by mistake, is refused before it is read."""
    with open(path, "rb") as file:
        check_size(os.fstat(file.fileno()).st_size, str(path))
        return read_stream(file, str(path))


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


def with_lf(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def decode(
    data: bytes, name: str, encoding: str | None = None, *, advice: str = _NAME_IT
) -> tuple[Source, Saved]:
    """A text file with LF for each line break. A byte-order mark outranks `encoding`."""
    mark, marked = split_mark(data)
    chosen = codecs.lookup(marked or encoding or "utf-8").name
    # These three would add a mark when the file is written back.
    chosen = {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(chosen, chosen)
    data = data[len(mark) :]
    if not (marked or encoding) and data[:200].count(0) > len(data[:200]) // 4:
        message = (
            f"the file looks like UTF-16 with no byte-order mark, or is not text. Save it as UTF-8{advice}"
        )
        raise LeagError([Diagnostic(Source(name, ""), 0, 0, "error", "invalid-encoding", message)])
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
        message = f"the file is not {chosen.upper()}. Save it as UTF-8"
        raise LeagError([Diagnostic(Source(name, ""), 0, 0, "error", "invalid-encoding", message)]) from None
    first_break = _LINE_BREAK.search(text)
    return Source(name, with_lf(text)), Saved(chosen, mark, first_break[0] if first_break else "\n")


def write_whole(files: Mapping[Path, bytes | Iterable[bytes]]) -> None:
    """Replace files, keeping their permissions. None is touched until all the new data is on the disk."""
    staged: list[tuple[str, Path]] = []
    path = None
    try:
        for path, data in files.items():
            pieces = [data] if isinstance(data, bytes) else data
            if path.exists() and not path.is_file():
                with open(path, "wb") as device:
                    device.writelines(pieces)
            else:
                _stage(path.resolve(), pieces, staged)
        for temporary, path in staged:
            os.replace(temporary, path)
    except BaseException as error:
        for temporary, _ in staged:
            with suppress(OSError):
                os.unlink(temporary)
        if isinstance(error, OSError):
            raise OSError(error.errno, error.strerror, str(path)) from None
        raise


def _stage(target: Path, pieces: Iterable[bytes], staged: list[tuple[str, Path]]) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    temporary = str(target.parent / f".leag-{os.urandom(8).hex()}.tmp")
    # Noted before it exists, so that an interrupt at any point removes it.
    staged.append((temporary, target))
    with open(temporary, "xb") as file:
        if target.exists():
            os.chmod(temporary, stat.S_IMODE(target.stat().st_mode))
        file.writelines(pieces)
        file.flush()
        os.fsync(file.fileno())
