"""What the rest of leag knows about FoLiA. `Format` explains each part."""

from collections.abc import Mapping
from string import digits

from leag.base.diagnostics import Diagnostic
from leag.formats.format import Format
from leag.formats.shared.options import Output, ReadOptions, WriteOptions
from leag.formats.shared.outline import Outline
from leag.model.document import Document
from leag.model.parts import Comment
from leag.model.roles.naming import Naming


class FoliaFormat(Format):
    name = "folia"
    title = "FoLiA"
    suffixes = (".folia.xml",)
    header_may_have_text = True
    root_elements = ("FoLiA",)
    has_settings = True
    warning_codes = ("folia-rule",)
    error_codes = ("invalid-folia",)

    def _read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        from leag.formats.folia.read.reader import read

        return read(data, name, options)

    def _write(self, document: Document, options: WriteOptions) -> Output:
        from leag.formats.folia.write.writer import write

        return write(document, options)

    def setting_fault(self, key: str, value: object) -> str | None:
        from leag.formats.folia.names import mapping_fault

        if not isinstance(value, str):
            return 'a name of the project maps onto one of FoLiA\'s, as in `word = "w"`'
        return mapping_fault(key, value)

    def namings(self, header: Comment | None, settings: Mapping[str, str]) -> list[Naming]:
        from leag.formats.folia.roles import namings

        return namings(header, settings)

    def is_imported_name(self, name: str) -> bool:
        from leag.formats.folia.names import is_imported_name

        return is_imported_name(name)

    def fill_outline(self, header: Comment, outline: Outline) -> None:
        """An import numbers the tags of further sets, `pos2` and `pos3`, and gives each a `default` entry.

        The set with the most tags has the plain name, even where that is the set of the morphemes.
        """
        for entry in header.body.comments:
            first = entry.text.rstrip(digits)
            if entry.name == "default" and first != entry.text:
                outline.further_sets[entry.text] = first


FORMAT = FoliaFormat()
