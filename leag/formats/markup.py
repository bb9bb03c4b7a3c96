"""LeAG itself, as one format among the others. Its reader and writer are in `leag.markup`."""

from leag.base.diagnostics import Diagnostic, LeagError, in_source_order
from leag.base.files import decode
from leag.formats.format import Format
from leag.formats.shared.options import Output, ReadOptions, WriteOptions
from leag.model.document import Document


class Markup(Format):
    name = "leag"
    title = "LeAG"
    suffixes = (".leag",)
    has_header = False

    def _read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        from leag.markup.mistakes.conflict_markers import conflict_markers
        from leag.markup.read.reader import read_document

        source = decode(data, name, options.encoding)[0]
        document, mistakes = read_document(source)
        conflicts = conflict_markers(source)
        if mistakes:
            raise LeagError(in_source_order([*mistakes, *conflicts]))
        # The reader's warnings are lint, which belongs to `check`. A conflict spoils whatever is made.
        return document, conflicts

    def _write(self, document: Document, options: WriteOptions) -> Output:
        from leag.markup.write.writer import write_markup

        return Output(write_markup(document, tables=options.tables).encode())

    def write(self, document: Document, options: WriteOptions) -> Output:
        """LeAG of any size is written, as by `leag.dumps`."""
        return self._write_blaming_surrogates(document, options)
