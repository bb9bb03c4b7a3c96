"""Merging on real corpora: a gloss against a translation, and one layer put back into a dense document."""

import shutil

import pympi
import pytest

import leag

pytestmark = pytest.mark.filterwarnings("ignore")

INTERLINEAR = [
    ("cidles+pyannotation/turkish.eaf", "P-Gloss", "P-Trans"),
    ("CNRS-LACITO+Pangloss_website/buddhism.eaf", "Gloss", "English Free Translation"),
]


def values_in(path):
    """Each tier's values with their times, as pympi reads them."""
    eaf = pympi.Elan.Eaf(str(path), suppress_version_warning=True)
    found = {}
    for tier, (aligned, referring, *_) in eaf.tiers.items():
        found[tier] = [(eaf.timeslots[a], eaf.timeslots[b], value) for a, b, value, _ in aligned.values()]
        found[tier] += [(None, None, value) for _, value, *_ in referring.values()]
    return found


def change_with_pympi(source, target, tier, value):
    eaf = pympi.Elan.Eaf(str(source), suppress_version_warning=True)
    referring = eaf.tiers[tier][1]
    key = sorted(referring, key=lambda key: not referring[key][1])[0]
    parent, old, *rest = referring[key]
    referring[key] = (parent, value, *rest)
    eaf.to_file(str(target))
    return old


@pytest.mark.parametrize(("name", "gloss", "translation"), INTERLINEAR)
def test_a_gloss_from_pympi_and_a_translation_from_leag_are_the_only_changes(
    cli, folder, shared, name, gloss, translation
):
    shutil.copy(shared / "corpora/eaf" / name, "base.eaf")
    old_gloss = change_with_pympi("base.eaf", "ana.eaf", gloss, "NEW.GLOSS")
    cli("convert", "base.eaf", "-o", "ben.leag")
    source = (folder / "ben.leag").read_text("utf-8")
    translations = (value for *_, value in values_in("base.eaf")[translation])
    old = next(value for value in translations if " " in value and source.count(value) == 1)
    (folder / "ben.leag").write_text(source.replace(old, "in other words"), "utf-8")

    cli("merge", "--base", "base.eaf", "ana.eaf", "ben.leag", "-o", "merged.eaf")

    before, after = values_in("base.eaf"), values_in("merged.eaf")
    assert list(before) == list(after)
    rows = (rows for tier in before for rows in zip(before[tier], after[tier], strict=True))
    changed = {(one[2], other[2]) for one, other in rows if one != other}
    assert changed == {(old_gloss, "NEW.GLOSS"), (old, "in other words")}
    assert len(leag.diff(leag.load("base.eaf"), leag.load("merged.eaf"), ids=True)) == 2


DENSE = [
    ("graf/oanc+masc/masc301_wsj_1640.mrg-NEW/wsj_1640.mrg-NEW.hdr", "#ne", "new.hdr"),
    ("folia/proycon+folia/frog-deep-upgraded.2.0.2.folia.xml", "entity", "new.folia.xml"),
]


def edit_layer(document, names):
    """Changes one annotation, removes another, and corrects a word under a third."""
    first, second, third, *_ = (one for one in document.elements if one.name in names and len(one.text) > 4)
    first.attributes["class"] = "checked"
    document.remove(second)
    document.replace_text(third.start + 1, third.start + 2, "XYZ")


@pytest.mark.parametrize(("name", "layer", "result"), DENSE)
def test_an_edited_layer_goes_back_into_the_whole(cli, shared, name, layer, result):
    whole = shared / "corpora" / name
    cli("convert", whole, "--only", layer, "-o", "part.leag")
    part, expected = leag.load("part.leag"), leag.load(whole)
    names = {"entity", "org", "person"}
    edit_layer(part, names)
    edit_layer(expected, names)
    leag.dump(part, "edited.leag")

    cli("merge", "--base", "part.leag", "edited.leag", whole, "-o", result)

    assert [str(change) for change in leag.diff(expected, leag.load(result))] == []
    assert leag.load(result).text == part.text
