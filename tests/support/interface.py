"""What programs can rely on. Run this file to print it, for a release's folder in `stored`."""

import inspect
import json
from pathlib import Path

import click

import leag
from leag.cli.main import command
from leag.formats.registry import error_codes, read_options, warning_codes, write_options

MEMBERS = {
    "Allowed": "attributes colour comments elements father links quotes",
    "Change": "after aspect attribute before change context file kind line message name part_of text times",
    "Comment": "attributes body name start text times",
    "Conflict": "aspect attribute base diagnostic first name second text",
    "ConflictError": "conflicts diagnostics markup",
    "Diagnostic": "code column end_column end_line file fix line message related severity",
    "Document": "add add_comment add_link children comments elements graph links text "
    "move remove rename replace_text replace_texts",
    "Element": "attributes children comments end fathers name start text times",
    "Graph": "chronologies edges leaf nodes root to_dot to_json to_svg",
    "LeagError": "diagnostics",
    "LeagWarning": "diagnostic",
    "Link": "attributes name source target text",
    "Outcome": "error path value warnings",
    "Schema": "allowed attributes check graph minimal_graph values warnings",
    "SchemaGraph": "check edges from_json leaf minimal_graph root size to_dot to_json to_svg values warnings",
    "Simulation": "failure relation",
    # The classes of these values have no public name.
    "Comment.body": "children comments",
    "Diagnostic.fix": "edits safe title",
    "Diagnostic.fix.edits": "end start text",
    "Diagnostic.related": "end message start",
    "Element.attributes": "get_all",
    "Graph.edges": "label source target",
    "Graph.nodes": "chronology id ref",
    "Simulation.failure": "allowed edge label node path schema_node",
}
"""The members that the manual promises. Any other member of these classes is internal."""
_SOURCE = "[w, pos = N}[in w, ID = 1][to:LinkTo in w, ID = -> 1]a{w][Note:Att ; b]"
_MARKS = {
    inspect.Parameter.KEYWORD_ONLY: "*",
    inspect.Parameter.VAR_POSITIONAL: "*args",
    inspect.Parameter.VAR_KEYWORD: "**",
}


def _conflict_error():
    base, *sides = (leag.loads(f"[w, pos = {pos}}}a{{w]") for pos in "ABC")
    try:
        leag.merge(sides, base=base)
    except leag.ConflictError as error:
        return error
    raise AssertionError("there was no conflict")


def examples():
    """A value of each class in MEMBERS, as a script gets it. Many members cannot be seen on the class."""
    document, schema = leag.loads(_SOURCE), leag.loads_schema("root = x*")
    mistake = leag.parse("[a}one [b}two{a] three{b]")[1][0]
    simulation = leag.simulate(document.graph(), schema.graph())
    return {
        "Allowed": schema.allowed(leag.Document("a"), 0)[0],
        "Change": leag.diff(document, leag.Document("a"))[0],
        "Comment": document.comments[0],
        "Conflict": _conflict_error().conflicts[0],
        "ConflictError": _conflict_error(),
        "Diagnostic": mistake,
        "Document": document,
        "Element": document.elements[0],
        "Graph": document.graph(),
        "LeagError": leag.LeagError([mistake]),
        "LeagWarning": leag.LeagWarning(mistake),
        "Link": document.links[0],
        "Outcome": next(leag.map_files(str, Path(__file__), jobs=1)),
        "Schema": schema,
        "SchemaGraph": schema.graph(),
        "Simulation": simulation,
        "Comment.body": document.comments[0].body,
        "Diagnostic.fix": mistake.fix,
        "Diagnostic.fix.edits": mistake.fix.edits[0],
        "Diagnostic.related": mistake.related[0],
        "Element.attributes": document.elements[0].attributes,
        "Graph.edges": document.graph().edges[0],
        "Graph.nodes": document.graph().nodes[0],
        "Simulation.failure": simulation.failure,
    }


def _parameters(function):
    """Each has its position or its kind, so that a later release may add keywords before `**options`."""
    if not inspect.isfunction(function):
        return []
    return [
        f"{_MARKS.get(one.kind, index)} {one.name}"
        + ("" if one.default is one.empty else f"={one.default!r}")
        for index, one in enumerate(inspect.signature(function).parameters.values())
    ]


def _library():
    found = {name: _parameters(getattr(leag, name)) for name in leag.__all__}
    found["Document"] = _parameters(leag.Document.__init__)
    for name, example in examples().items():
        for member in MEMBERS[name].split():
            assert hasattr(example, member), f"{name} has no `{member}`"
            found.setdefault(f"{name}.{member}", _parameters(getattr(type(example), member, None)))
    found["options of load"] = [option.name for option in read_options()]
    found["options of dump"] = [option.name for option in write_options()]
    return found


def _rows():
    """The keys of the dictionaries that scripts get, which are also the commands' columns."""
    document = leag.loads(_SOURCE)
    of_name, of_attribute, *_ = leag.agree([leag.loads("[w, pos = N}a{w]")] * 2)
    return {
        "row of table": list(leag.table(document, context=1, inherit=True)[0]),
        "row of table for a link": list(leag.table(document, links=True)[0]),
        "row of agree for a name": list(of_name),
        "row of agree for an attribute": list(of_attribute),
    }


def _commands():
    found = {}
    context = click.Context(command)
    for name in command.list_commands(context):
        options = [p for p in command.get_command(context, name).params if isinstance(p, click.Option)]
        found[f"leag {name}"] = [
            f"{flag} {choice}".strip()
            for option in options
            for flag in option.opts
            for choice in getattr(option.type, "choices", [""])
        ]
    return found


def interface():
    return {**_library(), **_rows(), **_commands(), "codes": sorted([*error_codes(), *warning_codes()])}


if __name__ == "__main__":
    lines = (f"{json.dumps(name)}: {json.dumps(parts)}" for name, parts in interface().items())
    print("{" + ",\n ".join(lines) + "}")
