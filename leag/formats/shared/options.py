"""What a caller can ask of a converter, and what it gets back."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, Self, TypeAlias, TypeVar

from leag.base.diagnostics import Diagnostic
from leag.base.files import several
from leag.model.roles.naming import Naming

_Value = TypeVar("_Value")
Given: TypeAlias = Mapping[str, object]
"""The values of those options that a caller gave, by the options' names."""


class Option(Generic[_Value]):
    """An option of a format. The one called `text_tier` is `--text-tier` in a command.

    Its `help` follows the format's title, as in "From ELAN: keep the annotations' ids." Formats that have an
    option in common list the same object, so that belongs in this module.
    """

    default: _Value

    def __init__(self, name: str, help: str, metavar: str | None = None) -> None:
        self.name = name
        self.flag = "--" + name.replace("_", "-")
        self.help = help
        self.metavar = metavar

    def convert(self, value: Any) -> _Value:
        """The value in the one form that the format gets, of the several that a script may give."""
        raise NotImplementedError


class Flag(Option[bool]):
    default = False

    def convert(self, value: Any) -> bool:
        return bool(value)


class Word(Option[str | None]):
    default = None

    def convert(self, value: Any) -> str | None:
        return None if value is None else str(value)


class Words(Option[tuple[str, ...]]):
    """It may be repeated."""

    default = ()

    def convert(self, value: Any) -> tuple[str, ...]:
        return several(value)


class File(Option[Path | None]):
    """A file that exists."""

    default = None

    def convert(self, value: Any) -> Path | None:
        return None if value is None else Path(value)


class FileNames(Words):
    """Paths or URLs, which need not lead anywhere on this computer."""


AnyOption: TypeAlias = Option[Any]

MEDIA = FileNames("media", "the recording. May be repeated.", "FILE")


def given_values(options: Iterable[AnyOption], arguments: Mapping[str, object]) -> Given:
    """Those of the arguments that are for one of these options, and are not its default."""
    given = {}
    for option in options:
        value = option.convert(arguments.get(option.name, option.default))
        if value != option.default:
            given[option.name] = value
    return given


def _value_of(option: Option[_Value], given: Given) -> _Value:
    return option.convert(given.get(option.name, option.default))


@dataclass(frozen=True, slots=True)
class ReadOptions:
    """A reader finds the value of one of its options as `options[KEEP_IDS]`."""

    encoding: str | None = None
    given: Given = field(default_factory=dict)

    def __getitem__(self, option: Option[_Value]) -> _Value:
        return _value_of(option, self.given)


@dataclass(frozen=True, slots=True)
class Media:
    """A recording, by its full address and by its path from the folder of the output."""

    url: str
    relative_url: str | None = None

    @classmethod
    def named(cls, name: str, folder: Path) -> Self:
        """The recording that a path or a URL names, for an output in `folder`."""
        if "://" in name:
            return cls(name)
        path = Path(name).absolute()
        full = "file:///" + _as_url(Path(os.path.normpath(path)).as_posix().removeprefix("/"))
        try:
            relative = Path(os.path.relpath(path, folder.absolute())).as_posix()
        except ValueError:
            return cls(full)
        return cls(full, _as_url(relative if relative.startswith("../") else f"./{relative}"))


def _as_url(path: str) -> str:
    """ELAN writes paths as they are, and looks for them so. Only what no URL can hold is escaped."""
    from urllib.parse import quote

    return "".join(
        quote(c, errors="surrogateescape") if c in "%#[]" or not c.isprintable() else c for c in path
    )


@dataclass(frozen=True, slots=True)
class WriteOptions:
    """The output is called `file_name`, and goes into `folder`. Options are found as in `ReadOptions`."""

    file_name: str = "document"
    folder: Path = field(default_factory=Path)
    given: Given = field(default_factory=dict)
    settings: Mapping[str, str] = field(default_factory=dict)
    """The table of leag.toml that has the format's name."""
    values_of: Callable[[str, Sequence[str]], Sequence[str] | None] | None = None
    """The values that the schema allows for a name under those above it, if it has a closed list of them."""
    tables: bool = True
    """Whether LeAG has tables where they read better than tags."""
    namings: Sequence[Naming] = ()
    """What the project and the formats say about the document's names. `registry.namings_for` gives it."""

    def __getitem__(self, option: Option[_Value]) -> _Value:
        return _value_of(option, self.given)

    @property
    def media(self) -> tuple[Media, ...]:
        """The recordings that the caller named, for a format that has the option `MEDIA`."""
        return tuple(Media.named(name, self.folder) for name in self[MEDIA])


@dataclass(frozen=True, slots=True)
class Output:
    """A written document. `beside` holds its further files, by their paths from the folder of `data`."""

    data: bytes
    warnings: list[Diagnostic] = field(default_factory=list)
    beside: dict[str, bytes] = field(default_factory=dict)
