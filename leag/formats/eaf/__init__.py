"""ELAN's annotation format, in both directions. docs/eaf.md describes the mapping.

Reading: `parse` → `tree` → `conventions` → `assemble`. Writing: `plan` → `slots` → `annotate` → `serialise`.
The writer asks the reader's own `tree` and `conventions` what they would make of its output, and records
as `hints` only where the document differs. So an imported file goes back with nothing added.
"""

from leag.diagnostics import Diagnostic
from leag.formats.options import ReadOptions, WriteOptions
from leag.model.document import Document


def read(data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
    from leag.formats.eaf.reader import read_eaf

    return read_eaf(data, name, options)


def write(document: Document, options: WriteOptions) -> tuple[bytes, list[Diagnostic]]:
    from leag.formats.eaf.writer import write_eaf

    return write_eaf(document, options)
