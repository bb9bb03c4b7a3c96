"""What formats declare, as the options and the help of commands."""

from collections.abc import Callable, Collection, Mapping
from functools import wraps
from typing import Any, TypeVar

import click

from leag.base.diagnostics import CallError
from leag.cli.paths import ANY_PATH, EXISTING_FILE
from leag.formats.format import Format
from leag.formats.registry import titles
from leag.formats.shared.options import AnyOption, File, FileNames, Flag, Given, Words, given_values

_Click = TypeVar("_Click", bound=click.Command)
Command = Callable[..., Any]
Owners = Mapping[AnyOption, list[Format]]
"""Each option, with the formats that have it."""


def format_options(owners: Owners, preposition: str, argument: str) -> Callable[[Command], Command]:
    """Adds the options to a command, which gets all their values in the one `argument`.

    Each help text starts with the `preposition` and the formats: "From ELAN: keep the annotations' ids."
    """

    def decorate(command: Command) -> Command:
        @wraps(command)
        def with_values(**arguments: object) -> object:
            values = {option.name: arguments.pop(option.name) for option in owners}
            return command(**arguments, **{argument: given_values(owners, values)})

        decorated: Command = with_values
        # click lists the option that is added last first.
        for option, formats in reversed(list(owners.items())):
            decorated = _click_option(option, f"{preposition} {titles(formats)}: {option.help}")(decorated)
        return decorated

    return decorate


def _click_option(option: AnyOption, help: str) -> Callable[[Command], Command]:
    if isinstance(option, Flag):
        return click.option(option.flag, is_flag=True, help=help)
    kind: click.Path | None = None
    if isinstance(option, File):
        kind = EXISTING_FILE
    elif isinstance(option, FileNames):
        kind = ANY_PATH
    repeats = isinstance(option, Words)
    return click.option(option.flag, type=kind, metavar=option.metavar, multiple=repeats, help=help)


def with_formats_in_help(listed: str) -> Callable[[_Click], _Click]:
    """Puts the titles of some formats where a command's docstring has `{formats}`."""

    def decorate(command: _Click) -> _Click:
        command.help = (command.help or "").replace("{formats}", listed)
        return command

    return decorate


def refuse_unsuited(given: Given, owners: Owners, in_use: Collection[Format], activity: str) -> None:
    """An option that suits none of the formats in use is a mistake. `activity` is "reading" or "writing"."""
    for option, formats in owners.items():
        if option.name in given and not any(known in in_use for known in formats):
            raise CallError(f"{option.flag} is for {activity} {titles(formats)} files")
