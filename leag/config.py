"""The settings of a project, from the nearest leag.toml."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from leag import codes
from leag.diagnostics import Diagnostic, LeagError, Source
from leag.files import decode
from leag.names import did_you_mean

FILE_NAME = "leag.toml"
_POSITION = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", re.DOTALL)


class ConfigError(LeagError):
    """A leag.toml cannot be used."""


@dataclass(frozen=True, slots=True)
class Config:
    switched_off: frozenset[str] = frozenset()

    def wanted(self, diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
        """Errors always count."""
        return [
            found for found in diagnostics if found.severity == "error" or found.code not in self.switched_off
        ]


def find_config(folder: Path) -> Config:
    """The settings in this folder, or in the nearest one above it that has a leag.toml."""
    start = folder.resolve()
    path = next((path for above in (start, *start.parents) if (path := above / FILE_NAME).is_file()), None)
    return Config() if path is None else _read_config(path)


def _read_config(path: Path) -> Config:
    import tomllib

    try:
        source, _ = decode(path.read_bytes(), str(path), advice="")
    except LeagError as error:
        raise ConfigError(error.diagnostics) from None
    try:
        settings = tomllib.loads(source.text)
    except tomllib.TOMLDecodeError as error:
        match = _POSITION.fullmatch(str(error))
        line = int(match[2]) if match and match[2] else source.text.rstrip().count("\n") + 1
        raise _refusal(source, line, f"this is not TOML: {match[1] if match else error}") from None
    for key, value in settings.items():
        if key != "lint" or not isinstance(value, dict):
            guess = did_you_mean(key, ["lint"]) or ". Rules go under `[lint]`"
            raise _refusal(source, _line_of(source, key), f"there is no setting `{key}`{guess}")
    rules = settings.get("lint", {})
    for code, value in rules.items():
        if code in codes.ERRORS:
            message = f"`{code}` is an error, and only warnings can be switched off"
        elif code not in codes.WARNINGS:
            guess = did_you_mean(code, codes.WARNINGS) or f". The lint rules are {', '.join(codes.LINT)}"
            message = f"there is no rule `{code}`{guess}"
        elif not isinstance(value, bool):
            message = f"a rule is `true` or `false`, as in `{code} = false`"
        else:
            continue
        raise _refusal(source, _line_of(source, code), message)
    return Config(frozenset(code for code, value in rules.items() if not value))


def _line_of(source: Source, key: str) -> int:
    match = re.search(rf"""^[^#\n]*?(?<![\w-]){re.escape(key)}["']?\s*[=\].]""", source.text, re.MULTILINE)
    return source.locate(match.start())[0] if match else 1


def _refusal(source: Source, line: int, message: str) -> ConfigError:
    return ConfigError([Diagnostic(source, *source.line_range(line), "error", "invalid-config", message)])
