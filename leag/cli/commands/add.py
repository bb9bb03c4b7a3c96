"""`leag add`."""

import sys
from pathlib import Path

import click

from leag.adding.finding import Pattern, Unit, compile_pattern
from leag.adding.request import Request
from leag.base.diagnostics import CallError
from leag.base.files import read_file, read_stream
from leag.base.names import spell
from leag.cli.inputs import STDIN_NAME, check_options, open_input
from leag.cli.options import (
    STANDARD,
    file_argument,
    force_option,
    no_tables_option,
    output_option,
    reading_options,
    to_option,
)
from leag.cli.outputs import document_output, write_result
from leag.cli.terminal import complain, counted, show_diagnostics
from leag.formats.shared.options import ReadOptions
from leag.model.parts import Pairs
from leag.project.additions import AddedToFile, add_to_input, input_of_text
from leag.project.inputs import Input
from leag.project.outputs import check_destination, save_document


def _pattern(_context: click.Context, _option: click.Parameter, text: str | None) -> Pattern | None:
    try:
        return None if text is None else compile_pattern(text)
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


def _pairs(_context: click.Context, _option: click.Parameter, given: tuple[str, ...]) -> Pairs:
    pairs = []
    for attribute in given:
        key, equals, value = attribute.partition("=")
        if not equals or not key.strip():
            raise click.BadParameter(f"give a name and a value, as in `{key.strip() or 'type'}=person`")
        pairs.append((key.strip(), value))
    return tuple(pairs)


@click.command()
@file_argument
@click.argument("element", metavar="NAME")
@click.option("--words", is_flag=True, help="Annotate each word, but no punctuation.")
@click.option("--sentences", is_flag=True, help="Annotate each sentence. One may run over line breaks.")
@click.option("--lines", is_flag=True, help="Annotate each line that is not blank.")
@click.option("--match", metavar="REGEX", callback=_pattern, help="Annotate each match of this pattern.")
@click.option(
    "--in",
    "inside",
    metavar="FATHER",
    multiple=True,
    help="Look in each element of this name, and make it the father. May be repeated.",
)
@click.option(
    "--attr",
    "pairs",
    metavar="KEY=VALUE",
    multiple=True,
    callback=_pairs,
    help="Give each new element this attribute. May be repeated.",
)
@click.option(
    "--colour",
    "--color",
    metavar="COLOUR",
    help="Put the new elements in a graft of this colour, where they may overlap others.",
)
@click.option("--plain", is_flag=True, help="FILE is plain text, though its name does not end in .txt.")
@no_tables_option
@output_option("The file to write, in any format, in place of standard output.")
@to_option
@force_option
@reading_options
def add(
    name: str,
    element: str,
    words: bool,
    sentences: bool,
    lines: bool,
    match: Pattern | None,
    inside: tuple[str, ...],
    pairs: Pairs,
    colour: str | None,
    plain: bool,
    no_tables: bool,
    output: str,
    to_format: str | None,
    force: bool,
    from_format: str | None,
    options: ReadOptions,
) -> None:
    """Make an element NAME of every word, sentence, line or match in FILE, which may be plain text.

    \b
      leag add poem.txt l --lines -o lines.leag
      leag add lines.leag w --words --in l -o words.leag
      leag add words.leag name --match 'Marta|Ivo' --in l --attr type=person -o poem.leag

    A LeAG file keeps its layout. What is a NAME already is not annotated again.
    """
    units: dict[Unit, bool] = {"words": words, "sentences": sentences, "lines": lines}
    sought: list[Unit | Pattern] = [unit for unit, is_given in units.items() if is_given]
    if match is not None:
        sought.append(match)
    if len(sought) != 1:
        raise CallError("say what to annotate, with one of --words, --sentences, --lines and --match")
    if plain and from_format:
        raise CallError("--plain and --from contradict each other")
    request = Request.checked(element, sought[0], inside, pairs, colour)
    path, target = document_output(output, to_format)
    if path:
        check_destination(path, target, [name], force=force)
    if plain or (from_format is None and name.lower().endswith(".txt")):
        source = _open_text(name, options.encoding)
        options = ReadOptions(None, options.given)
    else:
        source = open_input(name, from_format)
    check_options(options, source)
    added = add_to_input(source, options, request, target, path, tables=not no_tables)
    show_diagnostics(added.output.warnings, sys.stderr)
    if path:
        for backup in save_document(added.output, target, path, added.file_names, force=force):
            complain(backup.message)
    else:
        write_result(added.output.data, None)
    _tell(request, added)


def _open_text(name: str, encoding: str | None) -> Input:
    if name == STANDARD:
        return input_of_text(STDIN_NAME, None, read_stream(sys.stdin.buffer, STDIN_NAME), encoding)
    return input_of_text(name, Path(name), read_file(Path(name)), encoding)


def _tell(request: Request, added: AddedToFile) -> None:
    message = f"added {counted(added.new, 'element')} `{spell(request.name)}`"
    if added.present:
        message += f"; {added.present} had that name already"
    complain(message)
    if added.has_letters_as_words:
        complain(
            "some of the text has no spaces between its words, so each character there is taken for one. "
            "If you part the words yourself, --match '\\S+' finds them"
        )
