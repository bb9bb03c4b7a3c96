"""Runs libfolia 2.22 and ucto 0.37, from python-ucto's wheel. A file that they refuse aborts the process.

usage: libfolia_run.py load FILE
       libfolia_run.py tokenise SETTINGS IN OUT
"""

import ctypes
import sys
from pathlib import Path

import ucto

# The wheel has no Python name for `folia::Document(const std::string &)`, which loads and validates a file.
DOCUMENT = "_ZN5folia8DocumentC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE"
ROOM_FOR_A_DOCUMENT = 1 << 16


class String(ctypes.Structure):
    """A `std::string` of libstdc++."""

    _fields_ = (("data", ctypes.c_char_p), ("size", ctypes.c_size_t), ("capacity", ctypes.c_size_t * 2))


def load(path):
    """Unlike the tokeniser, this checks the offsets too."""
    (library,) = (Path(ucto.__file__).parent / "python_ucto.libs").glob("libfolia-*")
    construct = getattr(ctypes.CDLL(str(library)), DOCUMENT)
    arguments = f"file='{path}'".encode()
    string = String(arguments, len(arguments), (len(arguments), 0))
    construct(ctypes.create_string_buffer(ROOM_FOR_A_DOCUMENT), ctypes.byref(string))


def tokenise(settings, source, target):
    load(source)
    ucto.Tokenizer(settings, foliainput=True, foliaoutput=True).tokenize(source, target)


if __name__ == "__main__":
    {"load": load, "tokenise": tokenise}[sys.argv[1]](*sys.argv[2:])
