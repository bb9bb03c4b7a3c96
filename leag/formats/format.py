"""All that the rest of leag knows about a file format.

To add one, give it a folder with a `declaration.py`, whose `FORMAT` is an instance of a subclass of `Format`,
and a line in `registry.py`. The commands, their help, leag.toml and the Python API then know it.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple

from leag.base.diagnostics import Diagnostic, LeagError
from leag.base.runtime import MAX_SIZE, TOO_LARGE, bulk_work
from leag.formats.shared.options import AnyOption, Output, ReadOptions, WriteOptions
from leag.formats.shared.outline import Outline
from leag.formats.shared.pruning import Pruning
from leag.formats.shared.recognition import Beginning
from leag.model.document import Document
from leag.model.parts import NO_ORIGIN, Comment, Element
from leag.model.roles.naming import Naming

if TYPE_CHECKING:
    from leag.schema.infer.summary import SchemaOutline


class EntryChange(NamedTuple):
    """An entry of a header is to have this value for an attribute, or with None to lose the attribute."""

    entry: Element
    attribute: str
    value: str | None


class Format:
    """A format needs `name`, `title`, `suffixes`, `_read` and `_write`. By default all else does nothing.

    Every declaration is imported when leag starts. So a method imports the module that does its work,
    and neither that nor lxml is loaded until a document needs it.

    A format's checks are the warnings of its reader and its writer. `leag check` runs the reader on the
    format's files, and the writer on LeAG that has the format's header.
    """

    name: str
    """As in `--to eaf`. It is also the name of the header, and of the format's table in leag.toml."""
    title: str
    """What messages and help call it: "ELAN"."""
    suffixes: tuple[str, ...]
    """In lower case. New files get the first."""
    has_header = True
    """Whether a comment with the format's name and a `version`, at the start of a document, is its header."""
    header_may_have_text = False
    """Leave it so in a new format: somebody's stored note of that name must stay a note."""

    # Recognising its files

    namespaces: tuple[str, ...] = ()
    """XML whose root is in one of these has this format, whatever another format makes of the root's name."""
    root_elements: tuple[str, ...] = ()

    def recognises(self, beginning: Beginning) -> bool:
        """Whether a file has this format, where neither its name nor its namespace tells."""
        return beginning.root in self.root_elements

    def is_document(self, path: str) -> bool:
        """Whether a command that is given a folder takes this file in it."""
        return path.lower().endswith(self.suffixes)

    # Reading and writing

    read_options: tuple[AnyOption, ...] = ()
    """They become options of the commands that read documents, and keyword arguments of `leag.load`."""
    write_options: tuple[AnyOption, ...] = ()
    """They become options of `leag convert`, and keyword arguments of `leag.dump`."""
    has_vocabularies = False
    """Whether its files list the values that a name may have. The writer then gets those of the schema,
    and holds values to them, so `leag check` runs it on the format's own files too."""
    holds_only_words = False
    """Whether it keeps little but sentences, words and their tags. A merge then takes such a file for an
    export, and matches its words with those of the other side by their roles."""
    has_several_files = False
    """Whether the writer puts further files into `Output.beside`. In a corpus, `a-….xml` and `a.txt` may lie
    beside the document `a`. With any other name, the document gets a folder of its own."""

    def _read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        """The document and the warnings about it. Raises LeagError for a file that is too broken to read.

        `name` is the file's path, by which a format of several files finds the others.
        """
        raise NotImplementedError

    def _write(self, document: Document, options: WriteOptions) -> Output:
        """Raises LeagError for a document that the format cannot hold."""
        raise NotImplementedError

    def further_files(self, data: bytes) -> Callable[[str], bool]:
        """Tells by a file's name whether it belongs to the document whose main file has this data."""
        return lambda name: False

    # Diagnostics

    warning_codes: tuple[str, ...] = ()
    """The codes that only this format gives. Those that several give are in `base/codes.py`."""
    error_codes: tuple[str, ...] = ()
    consequences: Mapping[str, tuple[str, ...]] = MappingProxyType({})
    """For a code of the linter or the schema, the writer's warnings that only repeat it, and go unsaid."""

    # Its table in leag.toml

    has_settings = False

    def setting_fault(self, key: str, value: object) -> str | None:
        """What is wrong with one line of the table, if anything. It must refuse a value that is no string."""
        return None

    # What names mean, and what a header declares

    def namings(self, header: Comment | None, settings: Mapping[str, str]) -> list[Naming]:
        """Which names play which role in a document. It is also asked about those that lack its header."""
        return []

    def is_imported_name(self, name: str) -> bool:
        """Whether the reader may have made up this name, so that the linter does not take it for a typo."""
        return False

    def fill_outline(self, header: Comment, outline: Outline) -> None:
        """Add what the header declares, for selecting, merging and the linter. The header may be faulty."""

    def schema_outline(self, document: Document) -> SchemaOutline | None:
        """What the document's header declares for `leag infer`."""
        return None

    def pruning(self, document: Document) -> Pruning:
        """Keeps the header in step while `--only` or `--without` cuts the document."""
        return Pruning()

    def renaming(self, header: Comment, old: str, new: str) -> list[EntryChange]:
        """How the header changes when an editor renames the annotations that are called `old`."""
        return []

    # What callers use. It is the same for all formats.

    def read(self, data: bytes, name: str, options: ReadOptions) -> tuple[Document, list[Diagnostic]]:
        with bulk_work():
            return self._read(data, name, options)

    def write(self, document: Document, options: WriteOptions) -> Output:
        """Refuses a result that is too large to be read again."""
        with bulk_work():
            output = self._write_blaming_surrogates(document, options)
        if max(map(len, (output.data, *output.beside.values()))) > MAX_SIZE:
            message = f"as {self.name}, {TOO_LARGE}"
            raise LeagError([document.origins.place(NO_ORIGIN).diagnostic("error", "too-large", message)])
        return output

    def _write_blaming_surrogates(self, document: Document, options: WriteOptions) -> Output:
        """A lone surrogate gets one error in all formats. It is looked for only once writing has failed."""
        try:
            return self._write(document, options)
        except (UnicodeEncodeError, LeagError):
            from leag.model.surrogates import lone_surrogate

            if found := lone_surrogate(document):
                raise LeagError([found]) from None
            raise
