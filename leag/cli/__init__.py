"""The `leag` command: arguments, files and the terminal."""

from leag.cli.main import main

__all__ = ["main"]
