"""The editor marks what would go wrong in ELAN, each at its own tag."""

from eaf.test_writer_warnings import OWN, citing, document, plain


def test_values_references_overlaps_and_seconds_are_marked(editor):
    source = document(OWN, plain("flat"), citing("f", "rising"), "}", "}")
    source = source.replace("= 20, end = 29", "= 5, end = 8").replace("= 30, end = 39", "= 3.5")
    file = editor.open(source)
    found = file.diagnostics(until=lambda found: len(found) > 1)
    assert [(one.code, file.at(one.range)) for one in found] == [
        ("not-in-vocabulary", '[u, start = 0, end = 9, tone = "flat"}'),
        ("stale-cve-ref", "[tone, cve-ref = f}"),
        ("extra-tier", "[u, start = 5, end = 8}"),
        ("invalid-time", "[u, start = 3.5}"),
    ]
