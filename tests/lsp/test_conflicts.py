"""The conflicts that `leag merge` leaves, each settled by one quick fix."""

import pytest

import leag

LINES = [f"[s}}kar {n}\\\n  [| w in s | gloss }}\n   | kar    | snow{n}\n  {{s]\n" for n in range(30)]
BASE = "".join(LINES)


def version(first, second):
    return BASE.replace("snow7", first).replace("kar 20", second)


def test_each_conflict_is_settled_by_itself(editor):
    sides = [leag.loads(version("ice", "kar yirmi")), leag.loads(version("sleet", "kar XX"))]
    with pytest.raises(leag.ConflictError) as raised:
        leag.merge(sides, base=leag.loads(BASE))
    file = editor.open(BASE)
    assert file.codes() == []
    file.rewrite(raised.value.markup)
    for left, title in ((2, "keep first"), (1, "keep second")):
        assert file.codes() == ["merge-conflict"] * left
        file.marks = [file.text.index("<<<<<<<")]
        (action,) = (one for one in file.actions("quickfix") if one.title.lower() == title)
        file.rewrite(file.edited(file.editor.changes(action.edit)[file.uri]))
    assert (file.codes(), file.text) == ([], version("ice", "kar XX"))
