"""The schema as scripts see it."""

from collections.abc import Iterable
from json import JSONDecodeError
from pathlib import Path

from leag.diagnostics import Diagnostic, LeagError, Source, has_errors
from leag.files import decode
from leag.graph import Graph
from leag.markup.bindings import Reading
from leag.model.document import Document
from leag.names import nfc
from leag.runtime import bulk_work
from leag.schema.allowed import Allowed, allowed_at, next_attributes
from leag.schema.compiler import SchemaReading, read_schema
from leag.schema.drawing import schema_graph
from leag.schema.insert_owner import settled
from leag.schema.labels import ATT, Label
from leag.schema.messages import diagnose
from leag.schema.minimal import minimal_graph
from leag.schema.plain import SchemaGraph
from leag.schema.rules import Rules
from leag.schema.validation import validate


class Schema:
    """A SeAG in the .seag language. `warnings` are those about the schema itself."""

    def __init__(self, reading: SchemaReading) -> None:
        if has_errors(reading.diagnostics):
            raise LeagError(reading.diagnostics)
        self._source = reading.source
        self.rules = reading.rules
        self.warnings = reading.diagnostics

    def __repr__(self) -> str:
        return f"<Schema {self._source.name}>"

    def __reduce__(self) -> tuple[object, tuple[Source]]:
        return schema_of, (self._source,)

    def check(self, document: Document) -> list[Diagnostic]:
        """Every violation. The document is valid if there is none."""
        return check_document(self.rules, document)

    def graph(self) -> SchemaGraph:
        """The schema's graph, with recursion folded into cycles."""
        return schema_graph(self.rules)

    def minimal_graph(self, document: Document) -> Graph:
        """The document's minimal eAG. Raises LeagError if the document is not valid."""
        if found := self.check(document):
            raise LeagError(found)
        with settled(self.rules, document):
            return minimal_graph(self.rules, document)

    def allowed(self, document: Document, position: int) -> list[Allowed]:
        """What may come at a position of the primary text, layer by layer, from the innermost father out."""
        if not 0 <= position <= document.end:
            raise ValueError(f"the position {position} lies outside the text, which ends at {document.end}")
        return allowed_at(self.rules, document, position)

    def attributes(self, name: str, present: Iterable[str] = ()) -> tuple[str, ...]:
        """The attributes that may follow those `present` on an element, or on `x:Att` or `x:LinkTo`."""
        return next_attributes(self.rules, self._label(name), map(nfc, present))

    def values(self, name: str) -> tuple[str, ...] | None:
        """All the texts that an element or attribute may have, or None if the schema does not list them."""
        return self.rules.closed_values(self._label(name))

    def _label(self, name: str) -> Label:
        name = nfc(name)
        stem, _, suffix = name.rpartition(":")
        labels = Label(name), Label(name, ATT), Label(stem, f":{suffix}")
        return next((label for label in labels if label in self.rules.known), labels[0])


def schema_of(source: Source) -> Schema:
    return Schema(read_schema(source))


def read_schema_file(path: Path) -> Schema | SchemaGraph:
    """A .json file is a plain graph. Raises LeagError if the schema has errors."""
    source = decode(path.read_bytes(), str(path), advice="")[0]
    return graph_of(source) if path.suffix.lower() == ".json" else schema_of(source)


def graph_of(source: Source) -> SchemaGraph:
    try:
        return SchemaGraph.from_json(source.text)
    except JSONDecodeError as error:
        start, end, message = error.pos, error.pos + 1, f"this is not JSON: {error.msg.lower()}"
    except ValueError as error:
        start, end, message = 0, 0, str(error)
    raise LeagError(
        [Diagnostic(source, start, min(end, len(source.text)), "error", "invalid-graph", message)]
    )


def check_document(rules: Rules, document: Document, reading: Reading | None = None) -> list[Diagnostic]:
    with bulk_work():
        violations = validate(rules, document)
        if not violations:
            return []
        with settled(rules, document) as moved:
            return diagnose(
                rules, validate(rules, document) if moved else violations, document.origins, reading
            )
