"""An open file, and a reading of it with the protocol's positions."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from lsprotocol import types

from leag.base.diagnostics import Diagnostic, Edit, LeagError, Source
from leag.base.files import check_size
from leag.base.runtime import MAX_SIZE
from leag.ide.analysis import Analysis, View, whole_view
from leag.ide.compiled import Compiled
from leag.ide.project import Setting, real_path
from leag.project.dry_run import with_compiled
from leag.project.inputs import is_schema
from leag.schema.language.compiler import SchemaReading, read_schema

from .text import Text
from .uris import file_name, path_of


@dataclass(frozen=True, slots=True)
class Snapshot:
    """One version of a text with a reading of it. It converts between positions and offsets."""

    text: Text
    view: View

    def offset(self, position: types.Position) -> int:
        return self.view.abridgement.inward(self.text.offset(position))

    def offsets(self, span: types.Range) -> tuple[int, int]:
        start, end = map(self.view.abridgement.inward, self.text.offsets(span))
        return start, end

    def range(self, start: int, end: int) -> types.Range:
        return self.text.range(*self.view.abridgement.outward(start, end))

    def edits(self, edits: Iterable[Edit]) -> list[types.TextEdit]:
        return self.text.edits(map(self.view.abridgement.edit, edits))


@dataclass
class Document:
    """`reading` is a whole view that was made for a request, and is kept for the next.

    `without_header` is the latest source in which no format's header was found.
    """

    uri: str
    language: str
    version: int
    text: Text
    setting: Setting = field(default_factory=Setting)
    analysis: Analysis = field(default_factory=Analysis)
    compiled: Compiled = field(default_factory=Compiled)
    reading: View | None = None
    without_header: str = ""
    _schema: SchemaReading | None = None

    @cached_property
    def name(self) -> str:
        return file_name(self.uri)

    @cached_property
    def path(self) -> Path | None:
        """A buffer that was never saved has none."""
        return path_of(self.uri)

    @cached_property
    def real_path(self) -> Path | None:
        return self.path and real_path(self.path)

    @property
    def is_schema(self) -> bool:
        return self.language == "seag" or is_schema(self.name)

    @property
    def schema(self) -> SchemaReading:
        """For a document that `is_schema`."""
        source = self._source(self.text)
        if self._schema is None or self._schema.source.text != source.text:
            self._schema = read_schema(source)
        return self._schema

    @property
    def is_too_large(self) -> bool:
        return len(self.text.source) > MAX_SIZE

    @property
    def source(self) -> Source:
        return self._source(self.text)

    def _source(self, text: Text) -> Source:
        """A text that is too large is not read, so requests find nothing in it."""
        return Source(self.name, text.source if len(text.source) <= MAX_SIZE else "")

    def diagnostics(self) -> list[Diagnostic]:
        try:
            check_size(len(self.text.source), self.name)
        except LeagError as error:
            return error.diagnostics
        if self.is_schema:
            return self.setting.config.wanted(self.schema.diagnostics)
        self.analysis.update(self._source(self.text), self.setting)
        return with_compiled(self.analysis.diagnostics, self.compiled.findings)

    def near(self, start: types.Position, end: types.Position | None = None) -> Snapshot:
        """A reading that has all the source between two positions, and whatever is open there."""
        self.analysis.update(self._source(self.text), self.setting)
        return Snapshot(self.text, self.analysis.view(*self.text.offsets(types.Range(start, end or start))))

    def whole(self, text: Text, setting: Setting) -> Snapshot:
        """A reading with nothing left out. This may run on another thread, so it is told the text."""
        source = self._source(text)
        for view in (self.analysis.whole, self.reading):
            if view and view.setting == setting and view.abridgement.whole.text == source.text:
                return Snapshot(text, view)
        self.reading = view = whole_view(source, setting)
        return Snapshot(text, view)
