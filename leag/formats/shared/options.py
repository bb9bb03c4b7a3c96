"""What a caller can ask of a converter, and what it gets back."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from leag.base.diagnostics import Diagnostic
from leag.model.roles.naming import Naming


@dataclass(frozen=True, slots=True)
class ReadOptions:
    encoding: str | None = None
    text_tiers: tuple[str, ...] = ()
    keep_ids: bool = False
    primary_text: Path | None = None
    """The text of a GrAF stand-off file that is read without its header."""


@dataclass(frozen=True, slots=True)
class Media:
    """A recording, by its full address and by its path from the folder of the output."""

    url: str
    relative_url: str | None = None

    @classmethod
    def named(cls, name: str, folder: Path) -> Self:
        """The recording that a path or a URL names, for an output in `folder`."""
        from urllib.parse import quote

        if "://" in name:
            return cls(name)
        path = Path(name).absolute()

        # ELAN writes paths as they are, and looks for them so. Only what no URL can hold is escaped.
        def url(text: str) -> str:
            return "".join(
                quote(c, errors="surrogateescape") if c in "%#[]" or not c.isprintable() else c for c in text
            )

        full = "file:///" + url(Path(os.path.normpath(path)).as_posix().removeprefix("/"))
        try:
            relative = Path(os.path.relpath(path, folder.absolute())).as_posix()
        except ValueError:
            return cls(full)
        return cls(full, url(relative if relative.startswith("../") else f"./{relative}"))


@dataclass(frozen=True, slots=True)
class WriteOptions:
    """`file_name` is the output's name without its folder."""

    file_name: str = "document"
    media: tuple[Media, ...] = ()
    settings: Mapping[str, str] = field(default_factory=dict)
    """The table of leag.toml that has the format's name."""
    values_of: Callable[[str], Sequence[str] | None] | None = None
    """The values that the schema allows for a name, if it has a closed list of them."""
    tables: bool = True
    """Whether LeAG has tables where they read better than tags."""
    namings: Sequence[Naming] = ()
    """What the project and the formats say about the document's names. `registry.namings_for` gives it."""


@dataclass(frozen=True, slots=True)
class Output:
    """A written document. `beside` holds its further files, by their paths from the folder of `data`."""

    data: bytes
    warnings: list[Diagnostic] = field(default_factory=list)
    beside: dict[str, bytes] = field(default_factory=dict)
