"""What cites an element goes on fitting it: repeated texts and ids."""

import re

import pytest

import leag

ANNA, SEES = '<wref id="w1" t="Anna"/>', '<wref id="w2" t="sees"/>'
PLAIN = '<entities><entity><wref id="w2"/></entity><entity><wref id="w3"/></entity></entities>'
CITING = {
    "link": '<relation><xref id="w1" type="w" t="Anna"/></relation>',
    "link to the sentence": '<relation><xref id="s" type="s" t="Anna sees Bob"/></relation>',
    "link to a span": f'<relation><xref id="e" type="entity" t="Anna sees"/></relation>'
    f'<entities><entity xml:id="e">{ANNA}{SEES}</entity></entities>',
    "two ends": '<relation><xref id="w1" type="w" t="Anna"/><xref id="w2" type="w" t="sees"/></relation>',
    "one span of several": f"{PLAIN}<syntax><su><su>{ANNA}</su></su></syntax>",
    "one word of a span": f'{PLAIN}<syntax><su>{ANNA}<wref id="w2"/></su></syntax>',
    "dependency": f"{PLAIN}<dependencies><dependency><hd>{SEES}</hd>"
    f"<dep>{ANNA}</dep></dependency></dependencies>",
    "all but one span": f'<entities><entity>{ANNA}{SEES}</entity><entity><wref id="w3"/></entity></entities>',
    "alternative": f"<altlayers><entities><entity>{ANNA}</entity></entities></altlayers>",
}


def sentence(rest):
    words = "".join(f'<w xml:id="w{n}"><t>{w}</t></w>' for n, w in enumerate(["Anna", "sees", "Bob"], 1))
    return f'<s xml:id="s">{words}{rest}</s>'


@pytest.mark.parametrize("kind", CITING)
def test_a_references_text_follows_its_word(folia, kind):
    result = folia.round_trip(folia.file(sentence(CITING[kind])))
    assert result.source.count("Anna") == 1
    assert ("[wref in" in result.body) == (kind == "one word of a span")
    changed = folia.compile(result.source.replace("Anna", "Maria"))
    assert folia.shape(changed) == folia.shape(folia.file(sentence(CITING[kind]).replace("Anna", "Maria")))


@pytest.mark.parametrize("kind", CITING)
@pytest.mark.parametrize("stated", ["auto", "Hanna"])
def test_a_references_text_that_differs_from_its_word_stays(folia, kind, stated):
    source = folia.round_trip(
        folia.file(sentence(re.sub('t="Anna[^"]*', f't="{stated}', CITING[kind])))
    ).source
    assert f't="{stated}"' in folia.compile(source.replace("Anna", "Maria")).read_text("utf-8")
