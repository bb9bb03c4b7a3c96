"""What programs can rely on. Run this file to print it, for a release's folder in `stored`."""

import inspect
import json

import click

import leag
from leag.cli.main import command
from leag.formats.registry import error_codes, warning_codes

MEMBERS = {
    "Comment": "attributes body name start text times",
    "Diagnostic": "code column end_column end_line file fix line message related severity",
    "Document": "add add_comment add_link children comments elements graph links text "
    "move remove rename replace_text replace_texts",
    "Element": "attributes children comments end fathers name start text times",
    "Graph": "chronologies edges leaf nodes root to_dot to_json to_svg",
    "Link": "attributes name source target text",
    "Outcome": "error path value warnings",
}
"""The public members of the classes that have internal ones too."""


def _described(thing):
    if not inspect.isfunction(thing):
        return []
    parameters = inspect.signature(thing).parameters.values()
    return [
        f"{'*' if p.kind is p.KEYWORD_ONLY else index} {p.name}"
        + ("" if p.default is p.empty else f"={p.default!r}")
        for index, p in enumerate(parameters)
    ]


def interface():
    found = {name: _described(getattr(leag, name)) for name in leag.__all__}
    for name in leag.__all__:
        owner = getattr(leag, name)
        if inspect.isclass(owner) and not issubclass(owner, Exception):
            public = {*vars(owner), *getattr(owner, "__annotations__", ())}
            members = MEMBERS.get(name, "").split() or sorted(m for m in public if not m.startswith("_"))
            for member in members:
                if hasattr(owner, member) or member in public:
                    found[f"{name}.{member}"] = _described(getattr(owner, member, None))
    context = click.Context(command)
    for name in command.list_commands(context):
        options = [p for p in command.get_command(context, name).params if isinstance(p, click.Option)]
        found[f"leag {name}"] = [
            f"{flag} {choice}".strip()
            for option in options
            for flag in option.opts
            for choice in getattr(option.type, "choices", [""])
        ]
    return {**found, "codes": sorted([*error_codes(), *warning_codes()])}


if __name__ == "__main__":
    lines = (f"{json.dumps(name)}: {json.dumps(parts)}" for name, parts in interface().items())
    print("{" + ",\n ".join(lines) + "}")
