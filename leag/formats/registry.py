"""The list of formats, and the questions that go to all of them. `format.py` says what each one offers."""

import copyreg
from collections.abc import Iterable, Iterator, Mapping
from importlib import import_module

from leag.base import codes
from leag.base.diagnostics import CallError
from leag.base.files import packing_of
from leag.formats.format import Format
from leag.formats.markup import Markup
from leag.formats.shared.options import AnyOption
from leag.formats.shared.outline import Outline
from leag.formats.shared.recognition import Beginning, beginning_of
from leag.model.document import Document, add_header_name, header_of, headers_of
from leag.model.roles.naming import Naming, Role, of_project

FORMATS: dict[str, Format] = {}


class UnknownFormatError(CallError):
    """Nothing tells which format a file has, or the format that was named does not exist."""


def register(new: Format) -> Format:
    FORMATS[new.name] = new
    if new.has_header:
        add_header_name(new.name, may_have_text=new.header_may_have_text)
    # Formats are compared by identity, so a worker process that is sent one looks up its own.
    copyreg.pickle(type(new), lambda _: (format_named, (new.name,)))
    return new


def _declared_in(folder: str) -> Format:
    declared: Format = import_module(f"leag.formats.{folder}.declaration").FORMAT
    return declared


LEAG = register(Markup())
EAF = register(_declared_in("eaf"))
FOLIA = register(_declared_in("folia"))
GRAF = register(_declared_in("graf"))
CONLLU = register(_declared_in("conllu"))
TEI = register(_declared_in("tei"))


# Which format a file has


def format_named(name: str) -> Format:
    if name not in FORMATS:
        raise UnknownFormatError(f"there is no format `{name}`; leag knows {', '.join(FORMATS)}")
    return FORMATS[name]


def format_by_suffix(file_name: str) -> Format | None:
    return next((known for known in FORMATS.values() if file_name.lower().endswith(known.suffixes)), None)


def _format_by_content(beginning: Beginning) -> Format | None:
    for known in FORMATS.values():
        if beginning.namespace in known.namespaces:
            return known
    return next((known for known in FORMATS.values() if known.recognises(beginning)), None)


def find_format(file_name: str, named: str | None, data: bytes = b"") -> Format:
    """The format that is named, else that of the file's name, else the one that its data starts like."""
    if named is not None:
        return format_named(named)
    if found := format_by_suffix(file_name):
        return found
    beginning = beginning_of(data)
    if data and (found := _format_by_content(beginning)):
        return found
    if packing := packing_of(data):
        raise CallError(f"{file_name}: {packing}")
    if beginning.root:
        reason = f"its root element is `{beginning.root}`"
    else:
        reason = f"its name ends in none of {', '.join(all_suffixes())}"
    raise UnknownFormatError(f"cannot tell the format of {file_name}: {reason}")


# What the formats declare, taken together


def all_suffixes() -> list[str]:
    return [suffix for known in FORMATS.values() for suffix in known.suffixes]


def read_options() -> dict[AnyOption, list[Format]]:
    """Each option, with the formats that have it."""
    return _with_owners((option, known) for known in FORMATS.values() for option in known.read_options)


def write_options() -> dict[AnyOption, list[Format]]:
    return _with_owners((option, known) for known in FORMATS.values() for option in known.write_options)


def _with_owners(pairs: Iterator[tuple[AnyOption, Format]]) -> dict[AnyOption, list[Format]]:
    owners: dict[AnyOption, list[Format]] = {}
    for option, known in pairs:
        owners.setdefault(option, []).append(known)
    return owners


def warning_codes() -> list[str]:
    return [*codes.WARNINGS, *(code for known in FORMATS.values() for code in known.warning_codes)]


def error_codes() -> list[str]:
    return [*codes.ERRORS, *(code for known in FORMATS.values() for code in known.error_codes)]


def titles(formats: Iterable[Format], conjunction: str = "or") -> str:
    """For a message: "ELAN, FoLiA or GrAF"."""
    *first, last = (known.title for known in formats)
    return f"{', '.join(first)} {conjunction} {last}" if first else last


# What the formats say about one document


def formats_of(document: Document) -> list[Format]:
    """The formats whose headers a document has."""
    return [FORMATS[header.name] for header in headers_of(document)]


def outline_of(document: Document) -> Outline:
    outline = Outline()
    for header in headers_of(document):
        FORMATS[header.name].fill_outline(header, outline)
    return outline


def namings_for(
    document: Document, project_roles: Mapping[str, Role], settings: Mapping[str, Mapping[str, str]]
) -> list[Naming]:
    """What `Roles` needs. `settings` holds the tables of leag.toml that have the names of formats."""
    found = [of_project(project_roles)]
    for known in FORMATS.values():
        found += known.namings(header_of(document, known.name), settings.get(known.name, {}))
    return found
