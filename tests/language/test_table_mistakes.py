"""A mistake or a slip in a table gets one diagnostic, on its cell, with a fix."""

import re

import pytest

from leag.base.diagnostics import Source, apply_edits
from leag.project.checking import check_source
from leag.project.config import Config


def check(source):
    return check_source(Source("a", source), Config())


def sentence(text, head, *rows):
    return f"[s}}{text}\\\n  [| {head} }}\n" + "".join(f"   | {row}\n" for row in rows) + "  {s]\n"


GULLS = sentence("Gulls cry loudly.", "w in s | pos", "Gulls | N", "cry | V", "loudly | ADV")
LINKED = sentence("we row", "w in s | ID | lemma | head -> | rel", "we | | we | r | subj", "row | r | row")

# The code, the source with its diagnostic between « and », and what the fix writes in that range.
CASES = [
    ("cell-not-found", GULLS.replace("| cry", "| «cyr»"), "cry"),
    ("cell-not-found", sentence("went", "w in s | m in w", "went | went", "| «-ed»"), "*-ed"),
    ("invalid-table", GULLS.replace("cry | V", "cry | V | «x»"), None),
    ("invalid-table", GULLS.replace("| V", '| «"V»'), '"\\"V"'),
    ("invalid-table", sentence("a", "w in s | m in w | gl", "a | | «x»"), ""),
    ("invalid-table", sentence("a", "w in s | ID", "a", "; note | «n1»"), ""),
    ("invalid-table", sentence("a", "w in s | ...", "a | «k = 1 j = 2»"), None),
    ("invalid-table", "a b\n  «[| w }»\n   | a\n", None),
    ("unknown-context", sentence("a", "word in s | «m in wrd»", "a | a"), "m in word"),
    ("invalid-tag", "a\\\n  «[| w, pos }»\n   | a | N\n", "[| w | pos }"),
    ("lost-row", GULLS.replace("   | loudly | ADV", "\n   «| loudly | ADV»"), None),
    ("lost-row", GULLS.replace("| cry | V", "  «cry | V»"), None),
    ("text-after-table", "a\\\n  [| w }\n   | a\n«The next line.»\n", None),
    (
        "bar-in-cell",
        sentence("a", "w in s | feats | lemma", "a | «Case=Nom|Number=Sing»"),
        '"Case=Nom|Number=Sing"',
    ),
    ("backslash-in-cell", GULLS.replace("ADV", "ADV«\\»"), ""),
    ("mark-in-text", sentence("a ; b", "w in s", "a", "«;»", "b"), '";"'),
    ("mark-in-text", sentence("a *kwis", "w in s", "a", "«*kwis»"), '"*kwis"'),
    ("inside-word", sentence("this is", "w in s", "«is»"), None),
    ("ambiguous-row", sentence("from Paris to Paris", "name in s", "«Paris»"), None),
    ("comment-order", sentence("a", "w in s | n in w", "a | «; z»", "| ; b"), None),
    (
        "misplaced-column",
        LINKED + sentence("I do", "w in s | ID | head -> | rel | «lemma»", "I | | d | subj | I", "do | d"),
        None,
    ),
]


@pytest.mark.parametrize(("code", "marked", "written"), CASES, ids=[case[0] for case in CASES])
def test_one_diagnostic_stands_on_the_cell_and_its_fix_mends_it(code, marked, written):
    source = re.sub("[«»]", "", marked)
    [found] = check(source)
    assert (found.code, found.start, found.end) == (code, marked.index("«"), marked.index("»") - 1)
    mended = apply_edits(source, found.fix.edits)
    assert check(mended) == []
    assert written is None or mended == source[: found.start] + written + source[found.end :]


@pytest.mark.parametrize("source", [GULLS, LINKED])
def test_a_sound_table_draws_nothing(source):
    assert check(source) == []


def test_a_cell_that_is_not_found_may_be_starred_instead():
    source = GULLS.replace("| cry", "| call")
    [found] = check(source)
    [star] = found.other_fixes
    assert apply_edits(source, star.edits) == GULLS.replace("| cry", "| *call")
