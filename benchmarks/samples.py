"""Seeded texts of tagged words, in LeAG and as the same words in XML."""

import random
from collections.abc import Iterator

from lxml import etree

_TAGS = ("NOUN", "VERB", "ADJ", "ADV", "DET", "ADP", "PRON", "NUM", "PROPN", "AUX")
_SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprstvz" for vowel in "aeiouéü"]
_LEXICON_SIZE = 5000
_SENTENCE_LENGTH = 20
_WORDS = 50_000

Word = tuple[str, dict[str, str]]


def _sentences(words: int, distinct: bool) -> Iterator[list[Word]]:
    """Words follow Zipf's law. With `distinct` each has times, so that no two opening tags are alike."""
    chance = random.Random(1)
    lemmas = ("".join(chance.choices(_SYLLABLES, k=chance.randint(1, 3))) for _ in range(_LEXICON_SIZE))
    lexicon = [(lemma, chance.choice(_TAGS)) for lemma in lemmas]
    drawn = chance.choices(lexicon, [1 / rank for rank in range(1, _LEXICON_SIZE + 1)], k=words)
    tagged = [(lemma + chance.choice(("", "s", "en")), {"pos": pos, "lemma": lemma}) for lemma, pos in drawn]
    for index, (_, attributes) in enumerate(tagged if distinct else ()):
        attributes |= {"start": str(index * 300), "end": str(index * 300 + 250)}
    for first in range(0, words, _SENTENCE_LENGTH):
        yield tagged[first : first + _SENTENCE_LENGTH]


def tagged_leag(words: int = _WORDS, *, distinct: bool = False) -> str:
    """One sentence to a line: `[s}[w in s, pos = NOUN, lemma = kalo}kalos{w] …{s]`."""

    def word(form: str, attributes: dict[str, str]) -> str:
        return f"[w in s, {', '.join(f'{key} = {value}' for key, value in attributes.items())}}}{form}{{w]"

    return "".join(f"[s}}{' '.join(word(*w) for w in found)}{{s]\n" for found in _sentences(words, distinct))


def tagged_xml(*, distinct: bool = False) -> bytes:
    root = etree.Element("text")
    for sentence in _sentences(_WORDS, distinct):
        parent = etree.SubElement(root, "s")
        parent.tail = "\n"
        for form, attributes in sentence:
            element = etree.SubElement(parent, "w", attributes)
            element.text, element.tail = form, " "
    return etree.tostring(root, encoding="UTF-8")
