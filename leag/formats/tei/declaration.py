"""What the rest of leag knows about TEI. `Format` explains each part."""

from collections.abc import Mapping

from leag.base.diagnostics import Diagnostic
from leag.formats.format import Format
from leag.formats.shared.options import MEDIA, Output, ReadOptions, WriteOptions
from leag.formats.shared.recognition import beginning_of_file
from leag.formats.tei.options import STANDOFF, TREE
from leag.model.document import Document
from leag.model.parts import Comment
from leag.model.roles.naming import Naming


class TeiFormat(Format):
    name = "tei"
    title = "TEI"
    suffixes = (".tei.xml", ".tei")
    namespaces = ("http://www.tei-c.org/ns/1.0",)
    root_elements = ("TEI", "TEI.2", "teiCorpus", "teiCorpus.2")
    """Without the namespace, these are refused with a message that says what they are."""
    write_options = (STANDOFF, TREE, MEDIA)
    warning_codes = ("tei-rule",)
    error_codes = ("invalid-tei",)

    def is_document(self, path: str) -> bool:
        """Editions call their files `.xml`."""
        if super().is_document(path):
            return True
        return path.lower().endswith(".xml") and beginning_of_file(path).namespace in self.namespaces

    def _read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        from leag.formats.tei.read.reader import read

        return read(data, name, options)

    def _write(self, document: Document, options: WriteOptions) -> Output:
        from leag.formats.tei.write.writer import write

        return write(document, options)

    def namings(self, header: Comment | None, settings: Mapping[str, str]) -> list[Naming]:
        if header is None or header.attributes["version"] != "P5":
            return []
        from leag.formats.tei.roles import naming

        return [naming(header)]


FORMAT = TeiFormat()
