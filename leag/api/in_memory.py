"""Documents that scripts hold in strings and open files, where the formats expect bytes and paths."""

import codecs
import io
from collections.abc import Iterator, Mapping, MutableMapping
from contextlib import contextmanager, suppress
from pathlib import Path, PureWindowsPath
from typing import IO, Any, TypeAlias

from leag.base.files import check_size
from leag.formats.format import Format
from leag.formats.registry import LEAG, UnknownFormatError, find_format
from leag.formats.shared.options import Output
from leag.project.inputs import Input

OpenFile: TypeAlias = IO[Any]
Beside: TypeAlias = Mapping[str, str | bytes]
"""The further files of a document that has several, by their paths from the main one."""

UNNAMED = "<string>"


def as_bytes(content: str | bytes) -> bytes:
    if not isinstance(content, str):
        return bytes(memoryview(content))
    data = content.encode(errors="surrogatepass")
    # The string is decoded already, whatever its XML declaration says. A byte-order mark outranks that.
    return codecs.BOM_UTF8 + data if content.startswith("<?xml") else data


def path_of(file: OpenFile) -> Path | None:
    """A file that was opened by its number, or lies in memory, has none."""
    name = getattr(file, "name", None)
    return Path(name) if isinstance(name, str) and name and not name.startswith("<") else None


def input_of_file(file: OpenFile, named_format: str | None) -> Input:
    """What has no telling name, and does not start as another format does, is LeAG."""
    path, data = path_of(file), as_bytes(file.read())
    name = str(path or UNNAMED)
    check_size(len(data), name)
    if named_format is not None:
        return Input(name, path, data, find_format(name, named_format))
    with suppress(UnknownFormatError):
        return Input(name, path, data, find_format(name, None, data))
    return Input(name, path, data, LEAG)


@contextmanager
def input_of_string(content: str | bytes, known: Format, beside: Beside | None) -> Iterator[Input]:
    """A reader finds further files by their paths, so those lie in a temporary folder while it reads."""
    data = as_bytes(content)
    check_size(len(data), UNNAMED)
    if not known.has_several_files:
        yield Input(UNNAMED, None, data, known)
        return
    from tempfile import TemporaryDirectory

    with TemporaryDirectory(prefix="leag-") as folder:
        for name, further in (beside or {}).items():
            as_on_windows = PureWindowsPath(name)
            if as_on_windows.anchor or ".." in as_on_windows.parts or not as_on_windows.name:
                raise ValueError(f"{name!r} is no path of a file beside the document, or below it")
            path = Path(folder, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(as_bytes(further))
        yield Input(str(Path(folder, default_name(known))), None, data, known)


def default_name(known: Format) -> str:
    return "document" + known.suffixes[0]


def hand_over_further_files(output: Output, known: Format, beside: MutableMapping[str, bytes] | None) -> None:
    if beside is not None:
        beside.update(output.beside)
    elif output.beside:
        raise ValueError(
            f"a {known.title} document is several files. Give a dictionary as `beside` to receive the others"
        )


def write_to(file: OpenFile, data: bytes) -> None:
    if not isinstance(file, io.TextIOBase) and not hasattr(file, "encoding"):
        file.write(data)
        return
    encoding = getattr(file, "encoding", None) or "utf-8"
    if data.startswith(b"<?xml") and not codecs.lookup(encoding).name.startswith("utf-8"):
        raise ValueError(
            f"the XML says that it is UTF-8, but the file is open as {encoding}. Open it with 'wb'"
        )
    file.write(data.decode())
