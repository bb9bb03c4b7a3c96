"""Compiles a document to a GrAF header, its primary text and its stand-off files."""

from dataclasses import replace

from leag.formats.graf import listing, primary
from leag.formats.graf.header import HEADER_NAME, Header, from_comment, list_part, to_comment
from leag.formats.graf.hints import DOCUMENT, HEADER, Hints, dump_hints
from leag.formats.graf.read.interpret import forget, interpret
from leag.formats.graf.read.reader import OWN_HEADER, add_header, header_digest, reinterpret
from leag.formats.graf.read.resolve_ids import resolve_links, resolve_needs, scopes
from leag.formats.graf.records import HINT_KEY, Annotation, File, Graph, new_document_node
from leag.formats.graf.write.diff import diff
from leag.formats.graf.write.file_names import FileNames, on_disk
from leag.formats.graf.write.finish import Finisher
from leag.formats.graf.write.plan import Planner
from leag.formats.graf.write.serialise import Serialiser
from leag.formats.graf.write.to_masc import ToMasc, is_wanted
from leag.formats.shared.headers import foreign_headers
from leag.formats.shared.options import Output, WriteOptions
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.formats.shared.xml import to_bytes
from leag.formats.shared.xml_tree import indent
from leag.model.document import Document, header_of
from leag.model.parts import NO_ORIGIN
from leag.model.roles.asking import Roles


def write(document: Document, options: WriteOptions) -> Output:
    return _Writer(document, options).write()


class _Writer:
    def __init__(self, document: Document, options: WriteOptions) -> None:
        self.document = document
        self.namings = options.namings
        self.report = report = Report(document.origins)
        self.comment = comment = header_of(document, HEADER_NAME)
        self.origin = comment.origin if comment else NO_ORIGIN
        self.packed = foreign_headers(document, "")
        self.header = header = from_comment(comment, report) if comment else Header()
        if comment and comment not in self.packed:
            message = "a GrAF header takes no links, quotes, IDs or grafts, and has one father"
            raise report.refusal(self.origin, "invalid-header", message)
        self.file_names = FileNames(options.file_name, report, self.origin)
        self.root = listing.new_header(self.file_names.stem + ".txt") if header.root is None else header.root
        self.graph = Graph(dict(header.files), new_document_node())
        self.entries = {entry.key: entry for entry in listing.entries(self.root)}
        self.paths: dict[File, str] = {}
        self.beside: dict[str, bytes] = {}

    def write(self) -> Output:
        graph, header = self.graph, self.header
        planner = Planner(self.document, graph, set(self.packed), set(self.entries), self.report)
        planner.plan()
        if listing.needs_a_file(self.root):
            planner.ensure_file()
        Finisher(planner, self.report, has_text=header.has_text).finish()
        for file, roots in header.roots.items():
            roots[:] = [one for one in roots if (one.get("node.id") or one.text) in file.nodes]
        as_read, hints = self._write_text()
        self._list_files()
        self._add_hints(planner, as_read, hints)
        if is_wanted(self.namings, is_imported=self.comment is not None):
            self._use_masc_names(hints)
        self._list_hints(hints)
        serialiser = Serialiser(graph, self.report)
        self.beside |= {path: serialiser.file(file) for file, path in self.paths.items()}
        graph.release()
        for remark in header.remarks:
            self.root.addprevious(remark)
        indent(self.root)
        beside = {on_disk(loc): data for loc, data in self.beside.items()}
        return Output(to_bytes(self.root), self.report.diagnostics, beside)

    def _write_text(self) -> tuple[Header, Hints]:
        """Write the primary text, and give the graph the text that a reader will find.

        Returns the header as that reader will see it, and any hint that it needs to choose the right text.
        """
        header, graph = self.header, self.graph
        as_read = Header(self.root, header.remarks)
        loc = self._text_location()
        hints: Hints = {}
        if header.has_text:
            text = self.document.text
            self.beside[loc], storage = self._encode_text()
            if primary.may_be_text(loc, graph):
                readings = primary.alternatives(primary.decode(self.beside[loc], storage.encoding))
                found = primary.choose(readings, graph, {})
                meant = next((one for one in readings if one.text == text), found)
                if meant is not found:
                    hints[DOCUMENT] = primary.hint_for(meant, readings)
                graph.text, as_read.storage, _ = meant
        as_read.has_text = graph.text is not None
        graph.is_recording = graph.text is None and not primary.is_plain_text(loc)
        return as_read, hints

    def _text_location(self) -> str:
        """The `loc` of the primary data: the one that an imported header has, or else a new one."""
        named = listing.primary_data(self.root)
        if named is None:
            return self.file_names.new(".txt")
        if not self.header.has_text:
            return listing.location(named)
        if self.header.root is not None:
            return self.file_names.keep(named, ".txt")
        loc = self.file_names.new(".txt")
        listing.relocate(named, loc)
        return loc

    def _encode_text(self) -> tuple[bytes, primary.Storage]:
        text, storage = self.document.text, self.header.storage
        try:
            return storage.encode(text), storage
        except UnicodeError:
            message = f"the text now has characters that {storage.encoding} lacks, so it is written as UTF-8"
            self.report.warn(self.origin, "graf-rule", message)
        storage = replace(storage, encoding="utf-8")
        return storage.encode(text), storage

    def _list_files(self) -> None:
        """Put the files in the header, and in the graph in the header's order."""
        files = list(self.graph.files.values())
        for file in files:
            if file.key in self.entries:
                self.entries[file.key].disown()
                self.paths[file] = self.file_names.keep(self.entries[file.key].element, ".xml")
        for entry in self.entries.values():
            self.file_names.avoid(listing.location(entry.element))
        self._list_new_files(files)
        listed = [entry for entry in listing.entries(self.root) if entry.key in self.graph.files]
        resolve_needs(self.graph, {entry.type: self.graph.files[entry.key] for entry in reversed(listed)})
        self.graph.files = {entry.key: self.graph.files[entry.key] for entry in listed}

    def _list_new_files(self, files: list[File]) -> None:
        """List the files that have no entry: the compiled ones, and after them the declared, in order."""
        wanted = {name for file in files for name in file.dependencies()}
        for file in reversed(files):
            if file.rules.is_declared and file not in self.paths:
                self._list(file, is_bare=file.key in wanted)
        for file in files:
            if not file.rules.is_declared:
                ends = (node.file for edge in file.edges for node in (edge.source, edge.to))
                file.needs = [other for other in dict.fromkeys(ends) if other is not file]
                if file not in self.paths:
                    self._list(file, is_bare=file.key in wanted)

    def _list(self, file: File, *, is_bare: bool = False) -> None:
        """Name a file, and list it first. If it `is_bare`, others know it as `seg` and not as `f.seg`."""
        self.paths[file] = path = self.file_names.new(f"-{file.key}.xml")
        file_type = file.key if is_bare else f"f.{file.key}"
        element = listing.add_entry(self.root, file_type, path, is_compiled=not file.rules.is_declared)
        self.entries[file.key] = listing.Entry(file.key, file_type, element)
        if not file.rules.is_declared:
            needed = [self.entries[other.key].type for other in file.needs]
            file.header = [list_part(file, "depends", needed), list_part(file, "spaces", [file.key])]

    def _add_hints(self, planner: Planner, as_read: Header, hints: Hints) -> None:
        """Interpret the records as the reader will, and add a hint for all that comes out otherwise."""
        graph, text = self.graph, self.document.text
        graph.document_node.file.needs = list(self.paths)
        graph.files = {HINT_KEY: graph.document_node.file} | graph.files
        stated = {file: file.rules for file in graph.files.values()}
        _as_parsed(graph)
        # What a reader would warn of was said when the document was imported.
        interpret(graph, Report(self.document.origins), infer=True)
        found = to_comment(as_read, graph)
        if (was := header_digest(found)) != header_digest(self.comment):
            hints[OWN_HEADER] = {"packed": self.comment and self.packed[self.comment], "was": was}
            for file, rules in stated.items():
                file.rules = rules
            reinterpret(graph, self.report)
        add_header(graph, self.comment)
        if graph.document_node.text != text:
            hints[DOCUMENT] = {"text": text, "was": digest(graph.document_node.text)}
            if "".join(graph.document_node.text.split()) != "".join(text.split()):
                message = (
                    "this GrAF document has no text file, so text outside its elements is kept only as a hint"
                )
                self.report.warn(self.origin, "hidden-text", message)
        for reference, hint in diff(planner).items():
            hints[reference] = hints.get(reference, {}) | hint
        for comment, packed in self.packed.items():
            if comment is not self.comment:
                hints[HEADER + comment.name]["packed"] = packed

    def _use_masc_names(self, hints: Hints) -> None:
        to_masc = ToMasc(self.graph, Roles(self.document, self.namings))
        to_masc.name_speakers()
        if tokens := to_masc.gather_tokens({HINT_KEY, *map(str.lower, self.entries)}):
            self._list(tokens)
            # Others depend on it, so graf-python needs it after them.
            listing.put_last(self.entries[tokens.key].element)
            self.graph.document_node.file.needs.append(tokens)
        to_masc.complete_header(self.root)
        if to_masc.renaming:
            hints.setdefault(DOCUMENT, {})["masc"] = to_masc.renaming

    def _list_hints(self, hints: Hints) -> None:
        """Add the file of hints, if there is anything to put in it."""
        node = self.graph.document_node
        if hints or node.file.edges:
            node.own = Annotation(f"{node.id}.hints", node.file, HINT_KEY, HINT_KEY, dump_hints(hints))
            node.file.nodes[node.id] = node
            self._list(node.file)


def _as_parsed(graph: Graph) -> None:
    """Make the records what a reader gets from the files: not yet interpreted, and joined only by ids."""
    forget(graph)
    for node in (*graph.nodes(), graph.document_node):
        node.edges = []
    resolve_links(graph)
    for file, nodes in scopes(graph, lambda file: file.nodes).items():
        for edge in file.edges:
            edge.source, edge.to = nodes.get(edge.source.id, edge.source), nodes.get(edge.to.id, edge.to)
            edge.source.edges.append(edge)
    used = {
        (one.file, one.label) for file in graph.files.values() for o in file.owners() for one in o.annotations
    }
    for file in graph.files.values():
        file.unused_labels = [label for label in file.unused_labels if (file, label) not in used]
