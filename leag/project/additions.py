"""Annotates one file in bulk. From LeAG to LeAG its source is edited; any other way, its document is."""

from pathlib import Path
from typing import NamedTuple

from leag.adding.editing import annotate_places
from leag.adding.finding import has_unspaced_script, may_be_rows
from leag.adding.placing import find_places
from leag.adding.request import Request
from leag.base.diagnostics import apply_edits
from leag.base.files import check_size, decode
from leag.base.runtime import bulk_work
from leag.formats.format import Format
from leag.formats.registry import LEAG
from leag.formats.shared.options import Output, ReadOptions
from leag.markup.read.reader import read_markup
from leag.markup.write.writer import write_markup
from leag.model.document import Document
from leag.project.conversion import compile_document
from leag.project.inputs import Input
from leag.project.schema_files import usable_schema


class AddedToFile(NamedTuple):
    """`new` counts the elements that were added, and `present` what had their name already."""

    output: Output
    new: int
    present: int
    file_names: list[str]
    has_letters_as_words: bool


def input_of_text(name: str, path: Path | None, data: bytes, encoding: str | None) -> Input:
    """Plain text as LeAG in UTF-8, with an escape wherever it could be taken for markup."""
    source, _ = decode(data, name, encoding)
    return Input(name, path, write_markup(Document(source.text.removesuffix("\n"))).encode(), LEAG)


def add_to_input(
    source: Input, options: ReadOptions, request: Request, target: Format, path: Path | None, *, tables: bool
) -> AddedToFile:
    """The result as it is to be saved at `path`, or with None to be printed."""
    document, warnings = source.load(options)
    if source.format is LEAG and target is LEAG:
        data, new, present = _edited(source, options, request, keeps_encoding=bool(path), tables=tables)
        output = Output(data, warnings)
    else:
        elements, present = request.add_to(document)
        new = len(elements)
        schema = usable_schema(source, None, options.encoding)[0] if target.has_vocabularies else None
        named = path or Path(source.path.name if source.path else "document")
        compiled = compile_document(document, target, named, source.config, None, schema, tables=tables)
        output = Output(compiled.data, warnings + compiled.warnings, compiled.beside)
    has_letters_as_words = new > 0 and request.sought == "words" and has_unspaced_script(document.text)
    return AddedToFile(output, new, present, document.origins.file_names, has_letters_as_words)


def _edited(
    source: Input, options: ReadOptions, request: Request, *, keeps_encoding: bool, tables: bool
) -> tuple[bytes, int, int]:
    markup, saved = decode(source.data, source.name, options.encoding)
    with bulk_work():
        reading = read_markup(markup)
        places, present = find_places(reading.document, request.name, request.sought, request.inside)
        tables = tables and may_be_rows(request.sought)
        edits = annotate_places(
            reading, request.name, places, pairs=request.pairs, colour=request.colour, tables=tables
        )
    text = apply_edits(markup.text, edits)
    data = saved.encode(text) if keeps_encoding else text.encode()
    check_size(len(data), source.name)
    return data, len(places), present
