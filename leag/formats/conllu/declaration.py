"""What the rest of leag knows about CoNLL-U. `Format` explains each part."""

import re
from collections.abc import Mapping

from leag.base.diagnostics import Diagnostic
from leag.formats.format import Format
from leag.formats.shared.options import Output, ReadOptions, WriteOptions
from leag.formats.shared.outline import Outline
from leag.formats.shared.recognition import Beginning
from leag.model.document import Document
from leag.model.parts import Comment
from leag.model.roles.naming import Naming

_BEGINNING = re.compile(r"# global\.columns|(?:#[^\r\n]*+|\s)*+[0-9][0-9.-]*(?:\t[^\t\r\n]*){9}")


class ConlluFormat(Format):
    name = "conllu"
    title = "CoNLL-U"
    suffixes = (".conllu", ".conllup", ".cupt")
    holds_only_words = True
    warning_codes = ("conllu-rule",)
    error_codes = ("invalid-conllu", "no-words")

    def recognises(self, beginning: Beginning) -> bool:
        return _BEGINNING.match(beginning.text) is not None

    def _read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        from leag.formats.conllu.read.reader import read

        return read(data, name, options)

    def _write(self, document: Document, options: WriteOptions) -> Output:
        from leag.formats.conllu.write.writer import write

        return write(document, options)

    def namings(self, header: Comment | None, settings: Mapping[str, str]) -> list[Naming]:
        if header is None:
            return []
        from leag.formats.conllu.names import NAMING

        return [NAMING]

    def is_imported_name(self, name: str) -> bool:
        from leag.formats.conllu.names import is_imported_name

        return is_imported_name(name)

    def fill_outline(self, header: Comment, outline: Outline) -> None:
        from leag.formats.conllu.names import REPEATED

        outline.repeated_attributes |= REPEATED


FORMAT = ConlluFormat()
