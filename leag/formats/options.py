"""What a caller can ask of a converter."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Self


@dataclass(frozen=True, slots=True)
class ReadOptions:
    encoding: str | None = None
    text_tiers: tuple[str, ...] = ()
    keep_ids: bool = False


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
    media: tuple[Media, ...] = ()
