"""The file formats: how each is recognised, read and written. Each converter knows only the model."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from importlib import import_module

from leag.base.diagnostics import CallError, Diagnostic, LeagError, in_source_order
from leag.base.files import decode, packing_of, xml_encoding_shown
from leag.base.runtime import MAX_SIZE, TOO_LARGE, bulk_work
from leag.formats.shared.options import Output, ReadOptions, WriteOptions
from leag.model.document import Document, header_of
from leag.model.parts import NO_ORIGIN, Comment
from leag.model.roles.naming import Naming, Role, of_project

_Read = Callable[[bytes, str, ReadOptions], tuple[Document, list[Diagnostic]]]
_Write = Callable[[Document, WriteOptions], Output]
_Namings = Callable[[Comment | None, Mapping[str, str]], list[Naming]]
_ROOT_ELEMENT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\])?\s*>)*+<([\w.:-]+)[\s/>]", re.DOTALL
)


@dataclass(frozen=True, slots=True)
class Format:
    """A format's code is imported when it is first used: `read` from `reader`, and `write` from `writer`.

    Both give warnings with their result, and raise LeagError where they cannot go on.
    """

    name: str
    suffixes: tuple[str, ...]
    root_elements: tuple[str, ...] = ()
    has_vocabularies: bool = False
    """Its writer holds values to them, so `check` runs the writer on the format's own files too."""

    def __reduce__(self) -> tuple[object, tuple[str, str]]:
        """Formats are compared by identity, in a worker process too."""
        return find_format, ("", self.name)

    def read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        """`name` is the file's path, by which a format of several files finds the others."""
        read: _Read = import_module(f"{__package__}.{self.name}.read.reader").read
        with bulk_work():
            return read(data, name, options)

    def namings(self, document: Document, settings: Mapping[str, str]) -> list[Naming]:
        """Which of a document's names play which role, as far as this format can tell."""
        namings: _Namings = import_module(f"{__package__}.{self.name}.roles").namings
        return namings(header_of(document, self.name), settings)

    def write(self, document: Document, options: WriteOptions) -> Output:
        write: _Write = import_module(f"{__package__}.{self.name}.write.writer").write
        with bulk_work():
            output = _blaming_surrogates(write, document, options)
        if max(map(len, (output.data, *output.beside.values()))) > MAX_SIZE:
            message = f"as {self.name}, {TOO_LARGE}"
            raise LeagError([document.origins.place(NO_ORIGIN).diagnostic("error", "too-large", message)])
        return output


class _Markup(Format):
    def read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        from leag.markup.mistakes.conflict_markers import conflict_markers
        from leag.markup.read.reader import read_document

        source = decode(data, name, options.encoding)[0]
        document, mistakes = read_document(source)
        conflicts = conflict_markers(source)
        if mistakes:
            raise LeagError(in_source_order([*mistakes, *conflicts]))
        # The reader's warnings are lint, which belongs to `check`. A conflict spoils whatever is made.
        return document, conflicts

    def write(self, document: Document, options: WriteOptions) -> Output:
        from leag.markup.write.writer import write_markup

        def write(document: Document, options: WriteOptions) -> Output:
            return Output(write_markup(document, tables=options.tables).encode())

        return _blaming_surrogates(write, document, options)


def _blaming_surrogates(write: _Write, document: Document, options: WriteOptions) -> Output:
    """A lone surrogate gets one error in all formats. It is looked for only once writing has failed."""
    try:
        return write(document, options)
    except (UnicodeEncodeError, LeagError):
        from leag.model.surrogates import lone_surrogate

        if found := lone_surrogate(document):
            raise LeagError([found]) from None
        raise


class UnknownFormatError(CallError):
    """Nothing tells which format a file has, or the format that was named does not exist."""


LEAG = _Markup("leag", (".leag",))
EAF = Format("eaf", (".eaf", ".etf"), ("ANNOTATION_DOCUMENT",), has_vocabularies=True)
FOLIA = Format("folia", (".folia.xml",), ("FoLiA",))
GRAF = Format("graf", (".hdr", ".anc"), ("documentHeader", "cesHeader", "graph"))
FORMATS = {known.name: known for known in (LEAG, EAF, FOLIA, GRAF)}


def namings_for(
    document: Document, project_roles: Mapping[str, Role], settings: Mapping[str, Mapping[str, str]]
) -> list[Naming]:
    """What `Roles` needs. `settings` holds the tables of leag.toml that have the names of formats."""
    found = [of_project(project_roles)]
    for known in FORMATS.values():
        if known is not LEAG:
            found += known.namings(document, settings.get(known.name, {}))
    return found


def format_by_suffix(file_name: str) -> Format | None:
    return next((known for known in FORMATS.values() if file_name.lower().endswith(known.suffixes)), None)


def root_element(data: bytes) -> str | None:
    """The local name of the first element, if the data starts as XML does."""
    start = data[: 1 << 16].decode(xml_encoding_shown(data) or "utf-8", "replace")
    match = _ROOT_ELEMENT.match(start.removeprefix("\ufeff"))
    return match[1].rpartition(":")[2] if match else None


def find_format(file_name: str, named: str | None, data: bytes | None = None) -> Format:
    """The format that is named, else that of the file's name, else that of the data's root element."""
    if named is not None:
        if named not in FORMATS:
            raise UnknownFormatError(f"there is no format `{named}`; leag knows {', '.join(FORMATS)}")
        return FORMATS[named]
    found = format_by_suffix(file_name)
    root = root_element(data) if found is None and data else None
    found = found or next((known for known in FORMATS.values() if root in known.root_elements), None)
    if found is None and (packing := packing_of(data or b"")):
        raise CallError(f"{file_name}: {packing}")
    if found is None:
        suffixes = ", ".join(suffix for known in FORMATS.values() for suffix in known.suffixes)
        reason = f"its root element is `{root}`" if root else f"its name ends in none of {suffixes}"
        raise UnknownFormatError(f"cannot tell the format of {file_name}: {reason}")
    return found
