"""`leag simulate`."""

import json
import sys
from dataclasses import asdict
from pathlib import Path

import click

from leag.base.diagnostics import Source
from leag.base.files import decode, read_file, read_stream
from leag.cli.failures import DONE, FAULTY
from leag.cli.inputs import STDIN_NAME
from leag.cli.options import STANDARD
from leag.cli.paths import ANY_PATH
from leag.cli.terminal import print_result


@click.command()
@click.argument("names", metavar="EAG SEAG", type=ANY_PATH, nargs=2)
def simulate(names: tuple[str, str]) -> int:
    """Test whether a schema's graph simulates a document's, and print the relation or where it fails.

    EAG and SEAG are JSON files, as `leag graph` prints them. This is the rooted simulation of the LeAG
    paper, in which ε is a label like any other. To check a document against a schema, use `leag check`.
    """
    from leag.schema.graphs.simulation import simulate_edges
    from leag.schema.schema import graph_of

    eag, seag = (graph_of(_source(name)) for name in names)
    result = simulate_edges(eag.size, eag.root, eag.edges, seag.root, seag.edges)
    if result.failure:
        answer = {"simulated": False, "failure": asdict(result.failure)}
        print_result(json.dumps(answer, ensure_ascii=False) + "\n")
        return FAULTY
    print(json.dumps({"simulated": True, "relation": [sorted(nodes) for nodes in result.relation or ()]}))
    return DONE


def _source(name: str) -> Source:
    if name == STANDARD:
        return decode(read_stream(sys.stdin.buffer, STDIN_NAME), STDIN_NAME, advice="")[0]
    return decode(read_file(Path(name)), name, advice="")[0]
