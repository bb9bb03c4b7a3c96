"""`leag lsp`."""

import sys
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

import click

_PACKAGE = "leag.lsp"


@click.command()
@click.option("--stdio", is_flag=True, expose_value=False, help="Changes nothing. Some editors pass it.")
def lsp() -> int:
    """Run the language server, on standard input and output. An editor starts this for you."""
    package = Path(__file__).parents[2]
    # The wheel holds the server inside the package; a checkout has it beside the package.
    if not (package / "lsp").is_dir():
        spec = spec_from_file_location(_PACKAGE, package.parent / "lsp" / "__init__.py")
        assert spec is not None
        sys.modules[_PACKAGE] = module_from_spec(spec)
    status: int = import_module(f"{_PACKAGE}.main").serve()
    return status
