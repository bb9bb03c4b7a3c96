"""What must hold for any schema and any document. The property tests and the fuzzer both call these."""

from unittest import mock

from random_documents import random_document

import leag
from leag.base.diagnostics import Source
from leag.schema.language.compiler import read_schema
from leag.schema.language.formatter import format_schema


def formatted(text):
    return format_schema(read_schema(Source("a.seag", text)))


def check_inferred_schema(document):
    """A document is accepted by its own schema, which has no warnings and is spelt as `fmt` spells it."""
    text = leag.infer(document)
    schema = leag.loads_schema(text)
    assert (schema.warnings, schema.check(document)) == ([], []), text
    assert formatted(text) == text
    return schema


def check_accepted_schema(text, seed):
    """Formatting is idempotent, and changes neither the graph nor a verdict."""
    result = formatted(text)
    assert formatted(result) == result, text
    schema, again = leag.loads_schema(text), leag.loads_schema(result)
    assert [found.code for found in schema.warnings] == [found.code for found in again.warnings], text
    assert schema.graph() == again.graph(), text
    names = sorted({name.label.name for name in read_schema(Source("a.seag", text)).names()} - {""})
    document = _document_with(names or ["a"], seed)
    assert _verdicts(schema, document) == _verdicts(again, document), text


def _document_with(names, seed):
    """A random document in a schema's own names, read from markup so that the schema settles its inserts."""
    with mock.patch("random_documents.NAMES", names):
        return leag.loads(leag.dumps(random_document(seed)))


def _verdicts(schema, document):
    return [(found.code, found.start, found.end) for found in schema.check(document)]
