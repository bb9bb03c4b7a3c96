"""The files that a command is given, standard input among them."""

import sys
from collections.abc import Sequence

from leag.base.diagnostics import CallError
from leag.base.files import read_stream
from leag.cli.format_options import refuse_unsuited
from leag.cli.options import STANDARD
from leag.cli.terminal import show_diagnostics
from leag.formats.format import Format
from leag.formats.registry import FORMATS, LEAG, UnknownFormatError, find_format, read_options
from leag.formats.shared.options import ReadOptions
from leag.model.document import Document
from leag.project.corpus import find_documents
from leag.project.inputs import Input, open_file

STDIN_NAME = "<stdin>"


def open_input(name: str, from_format: str | None) -> Input:
    """Standard input is LeAG unless it starts as another format does."""
    if name != STANDARD:
        try:
            return open_file(name, from_format)
        except UnknownFormatError as error:
            raise CallError(f"{error}. Name it with --from") from None
    data = read_stream(sys.stdin.buffer, STDIN_NAME)
    try:
        return Input(STDIN_NAME, None, data, find_format(name, from_format, data))
    except UnknownFormatError:
        return Input(STDIN_NAME, None, data, LEAG)


def check_options(options: ReadOptions, *sources: Input) -> None:
    """An option that suits none of the inputs is a mistake."""
    refuse_unsuited(options.given, read_options(), [source.format for source in sources], "reading")


def read_documents(options: ReadOptions, *sources: Input) -> list[Document]:
    """Their warnings are shown."""
    check_options(options, *sources)
    documents = []
    for source in sources:
        document, warnings = source.load(options)
        show_diagnostics(warnings, sys.stderr)
        documents.append(document)
    return documents


def expand_folders(names: Sequence[str], wanted: Sequence[Format] = (*FORMATS.values(),)) -> list[str]:
    """Each name once, with a folder standing for the documents under it, in a stable order."""
    return [found.name for found in find_documents(names, wanted)]
