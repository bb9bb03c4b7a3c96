"""`leag simulate`."""

import json
import sys
from dataclasses import asdict
from pathlib import Path

import click

from leag.cli.inputs import STANDARD
from leag.cli.terminal import DONE, FAULTY
from leag.files import decode


@click.command()
@click.argument("names", metavar="EAG SEAG", nargs=2)
def simulate(names: tuple[str, str]) -> int:
    """Simulate one JSON graph by another, and print the relation or the place where it fails.

    This is the paper's rooted simulation, in which ε is a label like any other.
    """
    from leag.schema.schema import graph_of
    from leag.schema.simulation import simulate_edges

    data = (sys.stdin.buffer.read() if name == STANDARD else Path(name).read_bytes() for name in names)
    eag, seag = (graph_of(decode(*file, advice="")[0]) for file in zip(data, names, strict=True))
    result = simulate_edges(eag.size, eag.root, eag.edges, seag.root, seag.edges)
    if result.failure:
        print(json.dumps({"simulated": False, "failure": asdict(result.failure)}, ensure_ascii=False))
        return FAULTY
    print(json.dumps({"simulated": True, "relation": [sorted(nodes) for nodes in result.relation or ()]}))
    return DONE
