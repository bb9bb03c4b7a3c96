"""What the contract needs to know about each format. A format that is registered must be described here.

The tests of this folder then hold it to all that its description does not exempt it from. Its name,
suffixes and root elements come from the registry.
"""

import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import pytest
from graf_files import treebank

from leag.formats.registry import FORMATS

TESTS = Path(__file__).resolve().parents[1]


@dataclass(frozen=True)
class Description:
    write_native_file: Callable[[Path], Path]
    """Puts a document that leag did not write into a folder, and returns its path."""
    native_word: str
    """A word that this document's text has once, and that is in no annotation's value."""
    sample: str = "[s}[w in s, lemma = VALUE}WORD{w] [w in s}crème{w]{s]"
    """LeAG that the format carries whole. The tests put their own strings for WORD and VALUE."""
    last_word: str = " [w in s}crème{w]"
    """The part of `sample` that can be deleted with the format still carrying the rest."""
    is_xml: bool = True
    is_told_by_content: bool = True
    """Whether a file is recognised under a name that says nothing."""
    has_official_schema: bool = True
    """Whether ../shared/checks can validate and compare its files."""
    has_hints: bool = True
    """Whether it keeps what it has no place for as JSON, as docs/internals/hints.md describes."""
    carries_any_graph: bool = True
    """If not, it must refuse a document or warn wherever it leaves something out."""
    carries_any_string: bool = True
    """If not, the same holds for words and values with tabs, line breaks or spaces at their edges."""
    refuses_large_output: bool = True
    """Whether it refuses to write a file that would be too large to read."""
    takes_any_text: bool = False
    """Whether an empty file, or prose, is a document."""


def copy_of(path):
    return lambda folder: Path(shutil.copy(TESTS / path, folder))


DESCRIPTIONS = {
    "leag": Description(
        copy_of("../examples/chains.leag"),
        native_word="slipway",
        is_xml=False,
        is_told_by_content=False,
        has_official_schema=False,
        has_hints=False,
        refuses_large_output=False,
        takes_any_text=True,
    ),
    "eaf": Description(copy_of("eaf/seeds/edited.eaf"), native_word="jambo"),
    "folia": Description(copy_of("folia/files/parsed.folia.xml"), native_word="said"),
    "graf": Description(treebank, native_word="wants"),
    "tei": Description(copy_of("../examples/ferry.tei.xml"), native_word="heron", has_official_schema=False),
    "conllu": Description(
        copy_of("../examples/harbour.conllu"),
        native_word="Gulls",
        sample="[conllu:Att, version = 2 ; ][s}[w in s, lemma = VALUE}WORD{w] [w in s}crème{w]{s]",
        is_xml=False,
        has_official_schema=False,
        has_hints=False,
        carries_any_graph=False,
        carries_any_string=False,
    ),
}


def formats_with(**traits):
    """Runs a test only for the formats whose descriptions have these traits."""
    names = [
        name
        for name, description in DESCRIPTIONS.items()
        if name in FORMATS and all(getattr(description, trait) == value for trait, value in traits.items())
    ]
    return pytest.mark.parametrize("subject", names, indirect=True)


every_format = formats_with()
xml_formats = formats_with(is_xml=True)
