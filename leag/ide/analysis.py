"""The analysis of one document, kept up to date as it is edited."""

from dataclasses import dataclass
from functools import cached_property

from leag.checking import check_source
from leag.diagnostics import Diagnostic, Source
from leag.ide.abridging import Abridgement
from leag.ide.index import Index
from leag.ide.project import Setting
from leag.ide.vocabulary import Vocabulary
from leag.markup.reader import read_markup


@dataclass(frozen=True)
class View:
    """A reading of a document, whole or abridged. Its offsets are those of `abridgement.source`."""

    abridgement: Abridgement
    index: Index
    setting: Setting

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.index, self.setting.rules)


def whole_view(source: Source, setting: Setting) -> View:
    return View(Abridgement(source), Index(read_markup(source)), setting)


class Analysis:
    def __init__(self) -> None:
        self.source = Source("", "")
        self.setting = Setting()
        self.diagnostics: list[Diagnostic] = []
        self.whole: View | None = None

    def update(self, source: Source, setting: Setting) -> None:
        if (source.text, setting) != (self.source.text, self.setting) or not self.source.name:
            self.source, self.setting, self.whole = source, setting, whole_view(source, setting)
            self.diagnostics = check_source(source, setting.config, setting.schema)

    def view(self, start: int, end: int) -> View:
        assert self.whole
        return self.whole
