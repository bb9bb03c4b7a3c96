"""The alignment of two documents: positions in their texts, and pairs of their annotations."""

import random

import pytest

import leag
from leag.comparing.alignment import align
from leag.comparing.alignment.texts import text_differences


def paired(first, second):
    first, second = leag.loads(first), leag.loads(second)
    pairs = align(first, second).pairs
    return [(one.text, pairs[one].text if one in pairs else None) for one in first.elements]


@pytest.mark.parametrize("seed", range(40))
def test_the_differences_turn_one_text_into_the_other(seed):
    chance = random.Random(seed)
    words = ["la", "net", "nets", "dry", "网", " ", " ", "\n", "."][: chance.randint(2, 9)]
    first = chance.choices(words, k=chance.randrange(400))
    second = list(first)
    for _ in range(chance.randrange(12)):
        at = chance.randint(0, len(second))
        second[at : at + chance.randrange(3)] = chance.choices(words, k=chance.randrange(3))
    text, wanted = "".join(first), "".join(second)
    for start, end, other_start, other_end in reversed(text_differences(text, wanted)):
        text = text[:start] + wanted[other_start:other_end] + text[end:]
    assert text == wanted


def test_words_are_paired_across_changes_of_the_text():
    first = "[w}the{w] [w}net{w] [w}is{w] [w}very{w] [w}dry{w]"
    second = "[w}Now{w] [w}the{w] [w}nets{w] [w}are{w] [w}dry{w]"
    assert paired(first, second)[:2] == [("the", "the"), ("net", "nets")]
    assert paired(first, second)[-1] == ("dry", "dry")


def test_timed_annotations_are_paired_by_tier_and_time_with_their_words():
    ana = "[Ana, start = 0, end = 900}[w in Ana}nets{w] [w in Ana}dry{w]{Ana]"
    ben = "[Ben, start = 0, end = 500}yes they do, in the sun{Ben]"
    later = "[Ana, start = 40, end = 950}[w in Ana}nets{w] [w in Ana}dried{w]{Ana]"
    assert paired(f"{ana}\n{ben}", f"{ben}\n{later}")[:3] == [
        ("nets dry", "nets dried"),
        ("nets", "nets"),
        ("dry", "dried"),
    ]


def test_an_element_is_known_under_another_father_name_or_range():
    first = "[w, pos = N}nets{w] [a, n = 1}dry{a] [np}in the sun{np]"
    second = "[s}[w in s, pos = N}nets{w]{s] [b, n = 1}dry{b] in [np}the sun{np]"
    assert paired(first, second) == [("nets", "nets"), ("dry", "dry"), ("in the sun", "the sun")]


def test_unrelated_texts_are_said_to_be_so():
    first, second = (" ".join(f"[w}}{stem}{n}{{w]" for n in range(300)) for stem in ("kalomi", "strudef"))
    assert align(leag.loads(first), leag.loads(second)).is_unrelated
