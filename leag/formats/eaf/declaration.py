"""What the rest of leag knows about ELAN's format. `Format` explains each part."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING

from leag.base.diagnostics import Diagnostic
from leag.formats.eaf.options import KEEP_IDS, TEXT_TIER
from leag.formats.format import EntryChange, Format
from leag.formats.shared.options import MEDIA, Output, ReadOptions, WriteOptions
from leag.formats.shared.outline import Outline
from leag.formats.shared.pruning import Pruning
from leag.model.document import Document
from leag.model.parts import Comment
from leag.model.roles.naming import Naming

if TYPE_CHECKING:
    from leag.schema.infer.summary import SchemaOutline


class EafFormat(Format):
    name = "eaf"
    title = "ELAN"
    suffixes = (".eaf", ".etf")
    header_may_have_text = True
    root_elements = ("ANNOTATION_DOCUMENT",)
    read_options = (TEXT_TIER, KEEP_IDS)
    write_options = (MEDIA,)
    has_vocabularies = True
    warning_codes = (
        "eaf-rule",
        "extra-tier",
        "many-tiers",
        "not-in-vocabulary",
        "stale-cve-ref",
        "time-adjusted",
        "unsure-text-tier",
    )
    error_codes = ("invalid-eaf", "unknown-tier")
    consequences = MappingProxyType(
        {"end-before-start": ("time-adjusted", "extra-tier"), "invalid-value": ("not-in-vocabulary",)}
    )

    def _read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        from leag.formats.eaf.read.reader import read

        return read(data, name, options)

    def _write(self, document: Document, options: WriteOptions) -> Output:
        from leag.formats.eaf.write.writer import write

        return write(document, options)

    def namings(self, header: Comment | None, settings: Mapping[str, str]) -> list[Naming]:
        if header is None:
            return []
        from leag.formats.eaf.roles import naming

        return [naming(header)]

    def fill_outline(self, header: Comment, outline: Outline) -> None:
        from leag.formats.eaf.outline import fill_outline

        fill_outline(header, outline)

    def schema_outline(self, document: Document) -> SchemaOutline:
        from leag.formats.eaf.template import outline_of

        return outline_of(document)

    def pruning(self, document: Document) -> Pruning:
        from leag.formats.eaf.pruning import HeaderPruning

        return HeaderPruning(document)

    def renaming(self, header: Comment, old: str, new: str) -> list[EntryChange]:
        from leag.formats.eaf.outline import renaming

        return renaming(header, old, new)


FORMAT = EafFormat()
