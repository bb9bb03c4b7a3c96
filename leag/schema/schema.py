"""The schema as scripts see it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from leag.base.diagnostics import Diagnostic, LeagError, Source, has_errors
from leag.base.files import several
from leag.base.names import nfc
from leag.base.runtime import bulk_work
from leag.schema.check.validation import validate
from leag.schema.check.violations import Violation
from leag.schema.language.compiler import SchemaReading, read_schema
from leag.schema.language.labels import ATT, LINK, Label
from leag.schema.language.rules import Rules

# What a check that passes does not need is imported when it is called, since that check starts often.
if TYPE_CHECKING:
    from leag.graph import Graph
    from leag.markup.bindings import Reading
    from leag.model.document import Document
    from leag.schema.check.allowed import Allowed
    from leag.schema.graphs.plain import SchemaGraph


class Schema:
    """A SeAG in the .seag language, as `leag.load_schema` and `leag.loads_schema` give it.

    `warnings` are the diagnostics of the schema itself.
    """

    def __init__(self, reading: SchemaReading) -> None:
        if has_errors(reading.diagnostics):
            raise LeagError(reading.diagnostics)
        self.rules = reading.rules
        self.warnings = reading.diagnostics

    def __repr__(self) -> str:
        return f"<Schema {self.rules.source.name}>"

    def __reduce__(self) -> tuple[object, tuple[Source]]:
        return schema_of, (self.rules.source,)

    def check(self, document: Document) -> list[Diagnostic]:
        """Every violation. The document is valid if there is none."""
        return check_document(self.rules, document)

    def graph(self) -> SchemaGraph:
        """The schema's graph, with recursion folded into cycles. Raises LeagError if it is too large."""
        from leag.schema.graphs.drawing import schema_graph

        return schema_graph(self.rules)

    def minimal_graph(self, document: Document) -> Graph:
        """The document's minimal eAG. Raises LeagError if the document is not valid."""
        from leag.schema.check.insert_owner import settled
        from leag.schema.check.minimal import minimal_graph

        if found := self.check(document):
            raise LeagError(found)
        with settled(self.rules, document):
            return minimal_graph(self.rules, document)

    def allowed(self, document: Document, position: int) -> list[Allowed]:
        """What may come at a position of the primary text, layer by layer, from the innermost father out."""
        from leag.schema.check.allowed import allowed_at

        if not 0 <= position <= document.end:
            raise ValueError(f"the position {position} lies outside the text, which ends at {document.end}")
        return allowed_at(self.rules, document, position)

    def attributes(self, name: str, present: Iterable[str] = ()) -> tuple[str, ...]:
        """The attributes that may follow those `present` on an element, or on `x:Att` or `x:LinkTo`."""
        from leag.schema.check.allowed import next_attributes

        names = [present] if isinstance(present, str) else present
        return next_attributes(self.rules, self._label(name), map(nfc, names))

    def values(self, name: str, of: str | Iterable[str] = ()) -> tuple[str, ...] | None:
        """All the texts that an element or attribute may have, or None if the schema does not list them.

        `of` is the element that has the attribute. Of several, it is the first that may have it.
        """
        attribute = Label(nfc(name).removesuffix(ATT), ATT)
        owners = (self._label(owner) for owner in several(of))
        owner = next((one for one in owners if attribute in self.rules.attributes_of(one).names), None)
        if owner and self.rules.own_content(attribute, owner):
            return self.rules.closed_values(attribute, owner)
        return self.rules.closed_values(self._label(name))

    def _label(self, name: str) -> Label:
        name = nfc(name)
        stem, _, suffix = name.rpartition(":")
        labels = Label(name), Label(name, ATT), Label(name, LINK), Label(stem, f":{suffix}")
        return next((label for label in labels if label in self.rules.known), labels[0])


def schema_of(source: Source) -> Schema:
    return Schema(read_schema(source))


def graph_of(source: Source) -> SchemaGraph:
    from json import JSONDecodeError

    from leag.schema.graphs.plain import SchemaGraph

    try:
        return SchemaGraph.from_json(source.text)
    except JSONDecodeError as error:
        start, end, message = error.pos, error.pos + 1, f"this is not JSON: {error.msg.lower()}"
    except ValueError as error:
        start, end, message = 0, 0, str(error)
    raise LeagError(
        [Diagnostic(source, start, min(end, len(source.text)), "error", "invalid-graph", message)]
    )


def check_document(
    rules: Rules, document: Document, reading: Reading | None = None, known: list[Violation] | None = None
) -> list[Diagnostic]:
    with bulk_work():
        violations = validate(rules, document) if known is None else known
        if not violations:
            return []
        from leag.schema.check.insert_owner import settled
        from leag.schema.check.messages import diagnose

        with settled(rules, document) as moved:
            return diagnose(
                rules, validate(rules, document) if moved else violations, document.origins, reading
            )
