"""What the rest of leag knows about GrAF. `Format` explains each part."""

from collections.abc import Callable, Mapping

from leag.base.diagnostics import Diagnostic
from leag.formats.format import Format
from leag.formats.graf.options import PRIMARY_TEXT
from leag.formats.shared.options import Output, ReadOptions, WriteOptions
from leag.formats.shared.outline import Outline
from leag.formats.shared.pruning import Pruning
from leag.formats.shared.recognition import beginning_of_file
from leag.model.document import Document
from leag.model.parts import Comment
from leag.model.roles.naming import Naming


class GrafFormat(Format):
    name = "graf"
    title = "GrAF"
    suffixes = (".hdr", ".anc")
    header_may_have_text = True
    root_elements = ("documentHeader", "cesHeader", "graph")
    read_options = (PRIMARY_TEXT,)
    has_several_files = True
    warning_codes = ("graf-rule",)
    error_codes = ("invalid-graf",)

    def is_document(self, path: str) -> bool:
        """A corpus has one header for the whole of it, which is no document."""
        return super().is_document(path) and beginning_of_file(path).root != "resourceHeader"

    def _read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        from leag.formats.graf.read.reader import read

        return read(data, name, options)

    def _write(self, document: Document, options: WriteOptions) -> Output:
        from leag.formats.graf.write.writer import write

        return write(document, options)

    def further_files(self, data: bytes) -> Callable[[str], bool]:
        """A header lists them as `loc="a-words.xml"`. It is not parsed, since it may be damaged."""
        from html import unescape

        header = unescape(data.decode(errors="replace"))
        return lambda name: f'"{name}"' in header

    def namings(self, header: Comment | None, settings: Mapping[str, str]) -> list[Naming]:
        if header is None:
            return []
        from leag.formats.graf.roles import naming

        return [naming(header)]

    def fill_outline(self, header: Comment, outline: Outline) -> None:
        """The import of a recording's annotations says `text = none`."""
        if header.attributes.get("text") == "none":
            outline.has_made_up_text = True

    def pruning(self, document: Document) -> Pruning:
        from leag.formats.graf.pruning import HeaderPruning

        return HeaderPruning(document)


FORMAT = GrafFormat()
