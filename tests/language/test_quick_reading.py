"""`loads` takes short cuts through plain sentences, and `parse` takes none. Both must find the same."""

import random

import pytest

import leag
from leag.base.diagnostics import has_errors
from leag.markup.read.reader import source_of
from leag.model.parts import holders
from leag.syntax.scanner import scan

GAPS = ["", " ", " ", ", ", "\n", " \\\n  ", "\\\n"]
ODD_GAPS = [" [sic] ", "\\[", " < ", "[note in s ; aside]", "[#x over s><#x]"]
ATTRIBUTES = ["", "", ", pos = N", ', gloss = "and/or, too"', ", pos = N, pos = V"]
ODD_ATTRIBUTES = [', g = "}"', ', g = "', ", ID = 1", ", head -> 1", ", p", "#x", ", pos ="]
BEFORE = [
    "[w}",
    "[s}",
    "[p}",
    "[p#x}",
    "[m in w}",
    "[s#x}",
    "[note in s ; a]",
    "[#x over s>",
    "[Att of s ; ]",
]
AFTER = ["[note in closing w ; z]", "[note in s ; z]", "[note in w ; z]", "{w]", "{s]", "[in s, ID = 1]"]


def sentence(chance):
    def usually(common, odd):
        return chance.choice(odd if chance.random() < 0.03 else common)

    source = f"[s{usually(ATTRIBUTES, [' in p', ' in s', *ODD_ATTRIBUTES])}}}"
    for _ in range(chance.randint(1, 3)):
        name = usually(["w", "w", "pc"], ["s", "é", "e\u0301"])
        opening = f"[{name} in {usually(['s'], ['p', 's2'])}{usually(ATTRIBUTES, ODD_ATTRIBUTES)}}}"
        word = usually(["owl", "😀", "a b"], ["", "a\\]"])
        source += f"{usually(GAPS, ODD_GAPS)}{opening}{word}{{{usually([name], ['pc', 'w in s'])}]"
    return source + usually(GAPS, ODD_GAPS) + "{s]"


def random_source(chance):
    source = ""
    for _ in range(chance.randint(1, 3)):
        source += sentence(chance) + chance.choice(GAPS)
        if chance.random() < 0.15:
            source += chance.choice(AFTER)
    for _ in range(chance.choice([0, 1, 1, 2])):
        tag = chance.choice(BEFORE)
        name = tag[1:-1].split()[0]
        closing = {"}": f"{{{name}]", ">": "<#x]", "]": ""}[tag[-1]]
        if name.startswith("p") and chance.random() < 0.7:
            source = source.replace("[s}", "[s in p}")
        source = tag + chance.choice(["", "", "so "]) + source + chance.choice(["", "", "!"]) + closing
    return source


def layout(document):
    """What the graph leaves out: the colours, and where in the source each member stands."""
    return [
        (holder.name, layer.colour, [(member.name, member.origin) for member in layer.members])
        for holder in holders(document)
        for layer in holder.layers
    ]


def is_read_quickly(source):
    return bool(scan(source_of(source, "a.leag"), is_quick=True)[0].leaves)


@pytest.mark.parametrize("seed", range(4))
def test_short_cuts_change_nothing(seed):
    chance, quick = random.Random(seed), 0
    for _ in range(300):
        source = random_source(chance)
        expected, diagnostics = leag.parse(source)
        if has_errors(diagnostics):
            with pytest.raises(leag.LeagError):
                leag.loads(source)
            continue
        document = leag.loads(source)
        assert document.graph() == expected.graph(), source
        assert layout(document) == layout(expected), source
        quick += is_read_quickly(source)
    assert quick > 50


def test_words_under_the_deepest_element_are_too_deep():
    source = "[p}." + "[p in p}." * 998 + "[s in p}[w in s}owl{w]{s]" + ".{p]" * 999
    assert is_read_quickly(source)
    with pytest.raises(leag.LeagError, match="nest more than 1000 deep"):
        leag.loads(source)
