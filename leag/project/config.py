"""The settings of a project, from the nearest leag.toml."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from leag.base import codes
from leag.base.diagnostics import Diagnostic, LeagError, Source
from leag.base.files import decode, find_file, read_file
from leag.base.names import did_you_mean, nfc
from leag.model.roles.naming import Role

FILE_NAME = "leag.toml"
_ENDINGS = re.compile(r"(?:\.folia)?\.\w+\Z", re.IGNORECASE)
_POSITION = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", re.DOTALL)


class ConfigError(LeagError):
    """A leag.toml cannot be used."""


@dataclass(frozen=True, slots=True)
class Config:
    """`schemas` maps patterns of paths to schemas. Both are written from `folder`, which holds the file."""

    switched_off: frozenset[str] = frozenset()
    settings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """The tables that have the names of formats."""
    schemas: Mapping[str, str] = field(default_factory=dict)
    folder: Path = field(default_factory=Path)
    roles: Mapping[str, Role] = field(default_factory=dict)

    def schema_for(self, document: Path) -> Path | None:
        """The schema of the first pattern that fits the document, else the one of its name beside it."""
        if self.schemas:
            relative = os.path.relpath(Path(os.path.realpath(document.parent), document.name), self.folder)
            path = nfc(Path(relative).as_posix())
            spellings = path, _ENDINGS.sub(lambda match: match[0].lower(), path)
            for pattern, schema in self.schemas.items():
                if any(fnmatchcase(spelling, pattern) for spelling in spellings):
                    return find_file(self.folder / schema) or self.folder / schema
        return find_file(document.with_suffix(".seag")) if document.suffix.lower() == ".leag" else None

    def wanted(self, diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
        """Errors always count."""
        return [
            found for found in diagnostics if found.severity == "error" or found.code not in self.switched_off
        ]


def find_config(folder: Path) -> Config:
    """The settings in this folder, or in the nearest one above it that has a leag.toml."""
    start = Path(os.path.realpath(folder))
    path = next(filter(None, (find_file(above / FILE_NAME) for above in (start, *start.parents))), None)
    return Config() if path is None else _read_config(path)


def _read_config(path: Path) -> Config:
    import tomllib

    try:
        source, _ = decode(read_file(path), str(path), advice="")
    except LeagError as error:
        raise ConfigError(error.diagnostics) from None
    try:
        settings = tomllib.loads(source.text)
    except tomllib.TOMLDecodeError as error:
        match = _POSITION.fullmatch(str(error))
        line = int(match[2]) if match and match[2] else source.text.rstrip().count("\n") + 1
        raise _refusal(source, line, f"this is not TOML: {match[1] if match else error}") from None
    except RecursionError:
        raise _refusal(source, 1, "its brackets nest too deep to be settings") from None
    except ValueError:
        raise _refusal(source, 1, "it has a number that is too long to read") from None
    for key, value in settings.items():
        if key not in _TABLES or not isinstance(value, dict):
            tables = ", ".join(f"`[{table}]`" for table in _TABLES)
            guess = did_you_mean(key, _TABLES) or f". Settings go under {tables}"
            raise _refusal(source, _line_of(source, key), f"there is no setting `{key}`{guess}")
    for table, fault in _TABLES.items():
        for key, value in settings.get(table, {}).items():
            if message := fault(key, value):
                raise _refusal(source, _line_of(source, key), message)
    return Config(
        frozenset(code for code, value in settings.get("lint", {}).items() if not value),
        {"folia": {nfc(name): target for name, target in settings.get("folia", {}).items()}},
        {_pattern(key): schema.replace("\\", "/") for key, schema in settings.get("schemas", {}).items()},
        path.parent,
        {nfc(name): Role(role) for name, role in settings.get("roles", {}).items()},
    )


def _pattern(written: str) -> str:
    """A project that was set up on Windows works elsewhere too."""
    return nfc(written).replace("\\", "/").removeprefix("./").replace("**/", "*")


def _rule_fault(code: str, value: object) -> str | None:
    if code in codes.ERRORS:
        return f"`{code}` is an error, and only warnings can be switched off"
    if code not in codes.WARNINGS:
        guess = did_you_mean(code, codes.WARNINGS) or f". The lint rules are {', '.join(codes.LINT)}"
        return f"there is no rule `{code}`{guess}"
    return None if isinstance(value, bool) else f"a rule is `true` or `false`, as in `{code} = false`"


def _folia_name_fault(name: str, value: object) -> str | None:
    from leag.formats.folia.names import mapping_fault

    if not isinstance(value, str):
        return 'a name of the project maps onto one of FoLiA\'s, as in `word = "w"`'
    return mapping_fault(name, value)


def _role_fault(name: str, value: object) -> str | None:
    roles = [role.value for role in Role]
    if not isinstance(value, str):
        return 'a name of the project is given a role, as in `wd = "word"`'
    if value in roles:
        return None
    advice = did_you_mean(value, roles) or f". The roles are {', '.join(roles)}"
    return f"`{value}` is no role{advice}"


def _schema_fault(_key: str, value: object) -> str | None:
    if isinstance(value, str) and "\0" not in value:
        return None
    return 'a pattern in quotes is given a schema, as in `"texts/*.leag" = "texts.seag"`'


_TABLES = {"lint": _rule_fault, "schemas": _schema_fault, "roles": _role_fault, "folia": _folia_name_fault}


def _line_of(source: Source, key: str) -> int:
    match = re.search(rf"""^[^#\n]*?(?<![\w-]){re.escape(key)}["']?\s*[=\].]""", source.text, re.MULTILINE)
    return source.locate(match.start())[0] if match else 1


def _refusal(source: Source, line: int, message: str) -> ConfigError:
    return ConfigError([Diagnostic(source, *source.line_range(line), "error", "invalid-config", message)])
