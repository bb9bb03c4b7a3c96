"""Finds and reads the files of a document, from its header or from one stand-off file.

    <primaryData loc="story.txt"/>                      the text of the LeAG
    <annotation loc="story-ne.xml" f.id="f.ne"/>        [layer:Att, name = ne ; ], and the colour `#ne`

A listed file that is missing or is no GrAF costs a warning, as long as some other can be read.
"""

import re
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from leag.base.diagnostics import LeagError
from leag.base.files import read_file, split_mark
from leag.base.origins import LineOrigins
from leag.formats.graf import listing, primary
from leag.formats.graf.defaults import cited_ids, holds_only_hints, is_as_compiled
from leag.formats.graf.find_files import Finder, as_text, is_relative
from leag.formats.graf.header import ROOTS, Header
from leag.formats.graf.hints import DOCUMENT, Hints, follow_declared, load_hints
from leag.formats.graf.masc import Renaming
from leag.formats.graf.options import PRIMARY_TEXT
from leag.formats.graf.read.from_masc import restore_names
from leag.formats.graf.read.parse import StandOff
from leag.formats.graf.read.resolve_ids import resolve, resolve_needs
from leag.formats.graf.records import HINT_KEY, File, Graph, new_document_node
from leag.formats.graf.rules import MAIN_KEY
from leag.formats.shared.options import ReadOptions
from leag.formats.shared.recognition import root_element
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement, line_of, read_xml

_DRAFT = re.compile(r"tc37sc4\.org/graf|/GrAF/0\.", re.IGNORECASE)
_STANDARD_INPUT = "<stdin>"
_HEAD = 1 << 16


class _Unread(NamedTuple):
    """A listed file that cannot be read. If no other can, this is the error."""

    place: int
    code: str
    cause: str


class FileLoader:
    """Fills a `graph`, a `header` and the `hints` from the files.

    After `read`, `readings` has the texts that the primary data may be, and `text_place` its origin.
    A `base` is the origin of a file's line 0, so that a line number added to it is a place for a diagnostic.
    """

    def __init__(self, name: str, options: ReadOptions) -> None:
        self.path = Path(name)
        self.stem = as_text(self.path.stem)
        self.find = Finder(self.path.parent).find
        self.options = options
        self.origins = LineOrigins()
        self.report = Report(self.origins)
        self.header = Header()
        self.graph = Graph({}, new_document_node())
        self.parsed: list[StandOff] = []
        self.types: dict[str, File] = {}
        self.readings: list[primary.Reading] = []
        self.text_place = 0
        self.hints: Hints = {}

    def read(self, data: bytes) -> None:
        root, base = self._xml(data, str(self.path))
        name = etree.QName(root).localname
        if name in ROOTS:
            self._from_header(root, base)
        elif name == "graph":
            self._from_stand_off(root, base)
        else:
            message = f"the root element is `{name}`, where a GrAF document has `{ROOTS[0]}` or `graph`"
            if name == "resourceHeader":
                message = "this header describes a whole corpus. Convert the headers of its documents"
            raise self.report.refusal(base + line_of(root), "invalid-graf", message)

    def _xml(self, data: bytes, name: str) -> tuple[XmlElement, int]:
        """Parse an XML file. `--encoding` is meant for the text, and is tried only if the file needs it."""
        try:
            return read_xml(data, name, None, self.origins)
        except LeagError as error:
            if self.options.encoding is None or error.diagnostics[0].code != "invalid-encoding":
                raise
        return read_xml(data, name, self.options.encoding, self.origins)

    def _add(self, root: XmlElement, base: int, key: str, file_type: str) -> None:
        """Add a stand-off file to the graph."""
        namespace = etree.QName(root).namespace or ""
        if _DRAFT.search(namespace):
            message = (
                f"this file is in a draft of GrAF from before 1.0 ({namespace}), which leag does not read"
            )
            raise self.report.refusal(base + line_of(root), "invalid-graf", message)
        self.parsed.append(parsed := StandOff(root, key, base, self.report))
        self.graph.files[key] = parsed.file
        self.types.setdefault(file_type, parsed.file)
        parsed.file.rules.is_declared = True

    def _join(self) -> None:
        resolve_needs(self.graph, self.types)
        resolve(self.graph, self.parsed, self.report)
        self.parsed.clear()  # Their XML is not needed any more.
        self.hints = load_hints(self.graph.document_node, self.report)

    def _take_renaming(self) -> Renaming:
        """The hint that undoes the writer's last step. All others are about the files before that step."""
        of_document = self.hints.get(DOCUMENT, {})
        renaming: Renaming = of_document.pop("masc", {})
        if renaming and not of_document:
            del self.hints[DOCUMENT]
        return renaming

    def _from_header(self, root: XmlElement, base: int) -> None:
        self.header.root = root
        self.header.remarks = [*reversed(list(root.itersiblings(preceding=True))), *root.itersiblings()]
        named = listing.primary_data(root)
        text_loc = f"{self.stem}.txt" if named is None else listing.location(named)
        unread = self._unlist_lost(root, base)
        listing.pin_keys(root)
        listed = [entry for entry in listing.entries(root) if entry.element is not named]
        unread += self._read_all_listed(listed, text_loc, base)
        if unread and not self.parsed:
            message = f"the stand-off file {unread[0].cause}, and no other can be read"
            if str(self.path) == _STANDARD_INPUT:
                message += ". Name the header's file rather than piping it"
            raise self.report.refusal(unread[0].place, unread[0].code, message)
        self._join()
        renaming = self._take_renaming()
        if renaming:
            restore_names(self.graph, root, renaming)
        self._undeclare_compiled(listed, base)
        compiled = [file for key, file in self.graph.files.items() if key in renaming.get("files", ())]
        self.hints = follow_declared(self.hints, compiled)
        self._text(text_loc, self.find(text_loc), base + line_of(root if named is None else named))

    def _read_all_listed(self, listed: list[listing.Entry], text_loc: str, base: int) -> list[_Unread]:
        """Read each stand-off file once, however often it is listed. Returns those that cannot be read."""
        unread = []
        seen: set[Path] = set()
        for entry in listed:
            loc, place = listing.location(entry.element), base + line_of(entry.element)
            path = self.find(loc)
            if loc == text_loc:
                if path and root_element(_head(path)) == "graph":
                    message = f"the stand-off file `{loc}` is named as the primary data too"
                    raise self.report.refusal(place, "invalid-graf", message)
            elif path and path.resolve() in seen:
                continue
            elif cause := self._read_listed(entry, path, seen):
                unread.append(_Unread(place, "invalid-graf" if path else "missing-file", f"`{loc}` {cause}"))
                message = (
                    f"the listed file `{loc}` {cause}, so it is not converted. The header still lists it"
                )
                self.report.warn(place, "graf-rule", message)
        return unread

    def _undeclare_compiled(self, listed: list[listing.Entry], base: int) -> None:
        """A file that the writer made needs no `layer` in the LeAG, unless another tool has added to it."""
        files = self.graph.files
        compiled = [entry for entry in listed if entry.is_compiled and entry.key in files]
        cited = cited_ids(list(files.values())) if compiled else set()
        for entry in compiled:
            file = files[entry.key]
            if entry.key == HINT_KEY:
                file.rules.is_declared = False
                if not (entry.is_bare and holds_only_hints(file, self.graph.document_node)):
                    message = "leag's file of hints is made anew, so what was added to it is left out"
                    self.report.warn(base + line_of(entry.element), "graf-rule", message)
            elif entry.is_bare and is_as_compiled(file, cited):
                file.rules.is_declared = False
            else:
                entry.disown()

    def _unlist_lost(self, root: XmlElement, base: int) -> list[_Unread]:
        """Take compiled files out of the header if they are gone or listed twice. Returns the former.

        The writer lists its own files anew, so such an entry would only dangle.
        """
        seen: set[Path] = set()
        lost = []
        for entry in listing.entries(root):
            loc, place = listing.location(entry.element), base + line_of(entry.element)
            path = self.find(loc)
            if entry.is_compiled and not (path and _may_be_graph(path)):
                listing.remove(entry.element)
                cause = f"`{loc}` is no GrAF graph" if path else f"`{loc}` is not there"
                lost.append(_Unread(place, "invalid-graf" if path else "missing-file", cause))
                self.report.warn(place, "graf-rule", f"the compiled file {cause}, so it is no longer listed")
            elif entry.is_compiled and path and path.resolve() in seen:
                listing.remove(entry.element)
            if path:
                seen.add(path.resolve())
        return lost

    def _read_listed(self, entry: listing.Entry, path: Path | None, seen: set[Path]) -> str | None:
        """Add a listed file to the graph, or else return why it is not read."""
        if path is None:
            return (
                "is not there" if is_relative(listing.location(entry.element)) else "is not a relative path"
            )
        if _may_be_graph(path):
            seen.add(path.resolve())
            root, base = self._xml(read_file(path), str(path))
            if etree.QName(root).localname == "graph":
                self._add(root, base, entry.key, entry.type)
                return None
        name = root_element(_head(path))
        return "is no GrAF graph" + (f" (its root element is `{name}`)" if name else "")

    def _from_stand_off(self, root: XmlElement, base: int) -> None:
        """Read one stand-off file, and those that it depends on, which lie beside it as `STEM-TYPE.xml`."""
        stem, _, file_type = self.stem.rpartition("-")
        if not stem:
            stem, file_type = self.stem, MAIN_KEY
        self._add(root, base, listing.free_key(file_type, {HINT_KEY}), file_type)
        for parsed in self.parsed:
            for needed in parsed.file.dependencies():
                short = needed.removeprefix("f.")
                if needed in self.types or short in self.types:
                    self.types.setdefault(needed, self.types.get(short) or self.types[needed])
                elif path := self.find(f"{stem}-{short}.xml"):
                    key = listing.free_key(short, {HINT_KEY, *map(str.lower, self.graph.files)})
                    self._add(*self._xml(read_file(path), str(path)), key, needed)
                    self.types[short] = self.types[needed]
                else:
                    message = f"this file depends on `{stem}-{short}.xml`, which is not beside it"
                    self.report.warn(parsed.base + 1, "graf-rule", message)
        self._join()
        # The text of `a-b-c.xml` is `a-b-c.txt`, `a-b.txt` or `a.txt`.
        stems = [self.stem]
        while "-" in stems[-1]:
            stems.append(stems[-1].rpartition("-")[0])
        path = next(filter(None, (self.find(f"{one}.txt") for one in stems)), None)
        has_regions = any(file.regions for file in self.graph.files.values())
        if has_regions and path is None and self.options[PRIMARY_TEXT] is None:
            message = f"its text `{stem}.txt` is not beside it. Name the text with `--text`"
            raise self.report.refusal(base + line_of(root), "missing-file", message)
        self._text(f"{stem}.txt" if path else "", path, base + line_of(root))

    def _text(self, loc: str, path: Path | None, place: int) -> None:
        """Read the primary data as text, or warn that the document goes without."""
        self.text_place = place
        given = self.options[PRIMARY_TEXT]
        is_text = bool(given) or primary.is_plain_text(loc)
        if path := given or path:
            self.origins.add_file(str(path), b"")
            if is_text or (primary.may_be_text(loc, self.graph) and not _is_binary(_head(path))):
                data = read_file(path)
                reading = primary.decode(data, self.options.encoding)
                if is_text or not reading.is_guess:
                    self.readings = primary.alternatives(reading)
                    self._warn_of_encoding(as_text(path.name), data, reading)
                    return
            message = f"the primary data `{loc}` is no text that regions point into, so it stays where it is"
            self.report.warn(place, "graf-rule", message)
        elif is_text:
            other = self.find(f"{self.stem}.txt")
            advice = f"If it is `{as_text(other.name)}`, name that" if other else "Name it"
            message = f"the text `{loc}` is not there, so anchors are kept as numbers. {advice} with `--text`"
            self.report.warn(place, "graf-rule", message)
        self.header.has_text, self.graph.is_recording = False, not is_text

    def _warn_of_encoding(self, name: str, data: bytes, reading: primary.Reading) -> None:
        start, given = data[:200], self.options.encoding
        if not (given or reading.storage.has_mark) and start.count(0) > max(len(start) // 4, 1):
            order = "be" if start[::2].count(0) > start[1::2].count(0) else "le"
            cause = f"looks like UTF-16 with no byte-order mark. If it is, add `--encoding utf-16-{order}`"
        elif reading.is_guess:
            taken = "Windows-1252" if reading.storage.encoding == "cp1252" else "Latin-1"
            tried = (split_mark(data)[1] or given or "utf-8").upper()
            cause = (
                f"is not {tried}, so it has another encoding. It is read as {taken}, which keeps every byte. "
                "Name its encoding with `--encoding`"
            )
        else:
            return
        self.report.warn(self.text_place, "graf-rule", f"the text `{name}` {cause}")


def _head(path: Path) -> bytes:
    """The start of a file: enough to tell what it is, even for a recording too large to read."""
    with open(path, "rb") as file:
        return file.read(_HEAD)


def _may_be_graph(path: Path) -> bool:
    """A file that is named as XML and does not start as XML does is read, so that its fault is told."""
    name = root_element(_head(path))
    return name == "graph" or (name is None and path.suffix.lower() == ".xml")


def _is_binary(head: bytes) -> bool:
    return 0 in head and not split_mark(head)[0]
