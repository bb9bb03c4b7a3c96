"""The settings of a project, from the nearest leag.toml."""

import os
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from leag.base import codes
from leag.base.diagnostics import Diagnostic, LeagError, Source
from leag.base.files import decode, find_file, read_file
from leag.base.names import did_you_mean, nfc
from leag.formats.registry import FORMATS, all_suffixes, error_codes, warning_codes
from leag.model.roles.naming import Role

FILE_NAME = "leag.toml"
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
            spellings = path, _with_lower_ending(path)
            for pattern, schema in self.schemas.items():
                if any(fnmatchcase(spelling, pattern) for spelling in spellings):
                    return find_file(self.folder / schema) or self.folder / schema
        return find_file(document.with_suffix(".seag")) if document.suffix.lower() == ".leag" else None

    def wanted(self, diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
        """Errors always count."""
        return [
            found for found in diagnostics if found.severity == "error" or found.code not in self.switched_off
        ]


def _with_lower_ending(path: str) -> str:
    """`Talk.EAF` as `Talk.eaf`. A format's ending may have two parts."""
    endings = "|".join(map(re.escape, all_suffixes()))
    return re.sub(rf"(?:{endings}|\.\w+)\Z", lambda match: match[0].lower(), path, flags=re.IGNORECASE)


def find_config(folder: Path) -> Config:
    """The settings in this folder, or in the nearest one above it that has a leag.toml."""
    start = Path(os.path.realpath(folder))
    path = next(filter(None, (find_file(above / FILE_NAME) for above in (start, *start.parents))), None)
    return Config() if path is None else _read_config(path)


def _read_config(path: Path) -> Config:
    try:
        source, _ = decode(read_file(path), str(path), advice="")
    except LeagError as error:
        raise ConfigError(error.diagnostics) from None
    tables = _parse(source)
    _refuse_faults(source, tables)
    schemas = tables.get("schemas", {})
    return Config(
        switched_off=frozenset(code for code, is_on in tables.get("lint", {}).items() if not is_on),
        settings={name: _by_name(table) for name, table in tables.items() if name in FORMATS},
        schemas={_pattern(key): schema.replace("\\", "/") for key, schema in schemas.items()},
        folder=path.parent,
        roles={name: Role(role) for name, role in _by_name(tables.get("roles", {})).items()},
    )


def _parse(source: Source) -> dict[str, Any]:
    import tomllib

    try:
        return tomllib.loads(source.text)
    except tomllib.TOMLDecodeError as error:
        match = _POSITION.fullmatch(str(error))
        line = int(match[2]) if match and match[2] else source.text.rstrip().count("\n") + 1
        raise _refusal(source, line, f"this is not TOML: {match[1] if match else error}") from None
    except RecursionError:
        raise _refusal(source, 1, "its brackets nest too deep to be settings") from None
    except ValueError:
        raise _refusal(source, 1, "it has a number that is too long to read") from None


def _refuse_faults(source: Source, tables: Mapping[str, Any]) -> None:
    """Each table has a function that says what is wrong with a key and its value, if anything."""
    faults: dict[str, Callable[[str, object], str | None]]
    faults = {"lint": _rule_fault, "schemas": _schema_fault, "roles": _role_fault}
    faults |= {known.name: known.setting_fault for known in FORMATS.values() if known.has_settings}
    for name, table in tables.items():
        if name not in faults:
            listed = ", ".join(f"`[{known}]`" for known in faults)
            guess = did_you_mean(name, faults) or f". Settings go under {listed}"
            raise _refusal(source, _line_of(source, name), f"there is no setting `{name}`{guess}")
        if not isinstance(table, dict):
            advice = f"write `[{name}]`, and its settings on the lines below"
            raise _refusal(source, _line_of(source, name), f"`{name}` is a table: {advice}")
    for name, fault in faults.items():
        for key, value in tables.get(name, {}).items():
            if message := fault(key, value):
                raise _refusal(source, _line_of(source, key, name), message)


def _by_name(table: Mapping[str, str]) -> dict[str, str]:
    """Names are in NFC in a document, however an editor saved them here."""
    return {nfc(name): value for name, value in table.items()}


def _pattern(written: str) -> str:
    """A project that was set up on Windows works elsewhere too."""
    return nfc(written).replace("\\", "/").removeprefix("./").replace("**/", "*")


def _rule_fault(code: str, value: object) -> str | None:
    if code in error_codes():
        return f"`{code}` is an error, and only warnings can be switched off"
    if code not in warning_codes():
        guess = did_you_mean(code, warning_codes()) or f". The lint rules are {', '.join(codes.LINT)}"
        return f"there is no rule `{code}`{guess}"
    return None if isinstance(value, bool) else f"a rule is `true` or `false`, as in `{code} = false`"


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


def _line_of(source: Source, key: str, table: str | None = None) -> int:
    """The key is looked for from its table on, since `[roles]` and a format's table may both have it."""
    start = _offset_of(source.text, table, 0) if table else 0
    return source.locate(_offset_of(source.text, key, start))[0]


def _offset_of(text: str, key: str, start: int) -> int:
    """Where the first line with this key starts, from `start` on. TOML's parser does not tell."""
    line_with_key = re.compile(rf"""^[^#\n]*?(?<![\w-]){re.escape(key)}["']?\s*[=\].]""", re.MULTILINE)
    match = line_with_key.search(text, start)
    return match.start() if match else start


def _refusal(source: Source, line: int, message: str) -> ConfigError:
    return ConfigError([Diagnostic(source, *source.line_range(line), "error", "invalid-config", message)])
