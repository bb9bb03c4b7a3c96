"""A mistake or a slip in a table gets one diagnostic, on its cell, with a fix."""

import pytest
from conformance_cases import cases, unmarked

from leag.base.diagnostics import Source, apply_edits
from leag.project.checking import check_source
from leag.project.config import Config


def check(source):
    return check_source(Source("a", source), Config())


def sentence(text, head, *rows):
    return f"[s}}{text}\\\n  [| {head} }}\n" + "".join(f"   | {row}\n" for row in rows) + "  {s]\n"


GULLS = sentence("Gulls cry loudly.", "w in s | pos", "Gulls | N", "cry | V", "loudly | ADV")
LINKED = sentence("we row", "w in s | ID | lemma | head -> | rel", "we | | we | r | subj", "row | r | row")

CASES = cases("table-mistakes")


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_there_is_one_diagnostic_and_its_fix_mends_it(case):
    source = unmarked(case["source"])
    [found] = check(source)
    mended = apply_edits(source, found.fix.edits)
    assert check(mended) == []
    if "fixed" in case:
        assert mended == case["fixed"]


@pytest.mark.parametrize("source", [GULLS, LINKED])
def test_a_sound_table_draws_nothing(source):
    assert check(source) == []


def test_a_cell_that_is_not_found_may_be_starred_instead():
    source = GULLS.replace("| cry", "| call")
    [found] = check(source)
    [star] = found.other_fixes
    assert apply_edits(source, star.edits) == GULLS.replace("| cry", "| *call")
