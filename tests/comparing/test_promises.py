"""What diff and merge promise of any documents and any edits."""

import os

import pytest
from random_documents import random_document
from team_edits import after, edited, edits_apart, interlinear, respelt, shape

import leag
from leag.base.diagnostics import apply_edits

SEEDS = range(int(os.environ.get("LEAG_SEEDS", 30)))
pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def any_document(seed):
    return random_document(seed) if seed % 3 else interlinear(seed, lines=2)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_diff_is_empty_exactly_when_the_graphs_are_equal_but_for_ids(seed):
    document = any_document(seed)
    assert leag.diff(document, respelt(document, seed)) == []
    assert leag.diff(document, leag.loads(leag.dumps(document, tables=seed % 2 == 0))) == []
    for number in range(4):
        other = respelt(edited(document, f"{seed}/{number}", 1), seed)
        assert (leag.diff(document, other) == []) == (shape(document) == shape(other))


@pytest.mark.parametrize("seed", SEEDS)
def test_merging_with_an_unchanged_side_gives_the_other(seed):
    base = any_document(seed)
    other = edited(base, seed, 1 + seed % 6) if seed % 10 else random_document(-seed)
    for sides in ([respelt(base, seed), other], [other, base], [other, respelt(other, seed)]):
        assert shape(leag.merge(sides, base=base)) == shape(other)


@pytest.mark.parametrize("seed", SEEDS)
def test_edits_to_different_annotations_merge_in_either_order(seed):
    base = interlinear(seed)
    ours, theirs = edits_apart(base, seed)
    first, second, both = after(base, ours), respelt(after(base, theirs), seed), after(base, ours + theirs)
    assert shape(leag.merge([first, second], base=base)) == shape(both)
    assert shape(leag.merge([second, first], base=base)) == shape(both)


@pytest.mark.parametrize("seed", SEEDS)
def test_any_two_sides_give_a_sound_document_or_conflicts_that_can_be_settled(seed):
    base = any_document(seed)
    sides = [edited(base, f"{seed}/{side}", 3) for side in "ab"]
    try:
        merged = leag.merge(sides, base=base)
    except leag.ConflictError as error:
        conflicts = leag.parse(error.markup)[1]
        assert {found.code for found in conflicts} == {"merge-conflict"}
        fixes = {"first": [one.fix for one in conflicts], "second": [one.other_fixes[0] for one in conflicts]}
        for side, chosen in fixes.items():
            settled = apply_edits(error.markup, [edit for fix in chosen for edit in fix.edits])
            assert shape(leag.loads(settled)) == shape(leag.merge(sides, base=base, prefer=side))
    else:
        assert shape(leag.loads(leag.dumps(merged))) == shape(merged)
        assert leag.merge(sides[::-1], base=base).text == merged.text
