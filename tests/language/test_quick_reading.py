"""`loads` takes short cuts through plain sentences, and `parse` takes none. Both must find the same."""

import random
from functools import partial

import pytest

import leag
from leag.base.diagnostics import has_errors
from leag.markup.read.reader import source_of
from leag.model.parts import holders
from leag.syntax.scanner import scan

GAPS = ["", " ", " ", ", ", "\n", " \\\n  ", "\\\n"]
ODD_GAPS = [" [sic] ", "\\[", " < ", "[note in s ; aside]", "[#x over s><#x]"]
ATTRIBUTES = ["", "", ", pos = N", ', gloss = "and/or, too"', ", pos = N, pos = V"]
CELLS = ["", " | N", "\t|N ", " |", " | *x\xa0"]
ODD_CELLS = [" | N | V | A", " | N | | ", ' | "a|b"', " | | V"]
ODD_HEADS = [
    "w",
    "w in p | pos",
    "s in s | pos",
    "w#x in s | pos",
    "w in s | ID",
    "w in s | ...",
    "w in s | m in w",
]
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


def mostly(chance, common, odd):
    return chance.choice(odd if chance.random() < 0.03 else common)


def sentence_in_tags(chance):
    usually = partial(mostly, chance)
    source = f"[s{usually(ATTRIBUTES, [' in p', ' in s', *ODD_ATTRIBUTES])}}}"
    for _ in range(chance.randint(1, 3)):
        name = usually(["w", "w", "pc"], ["s", "é", "e\u0301"])
        opening = f"[{name} in {usually(['s'], ['p', 's2'])}{usually(ATTRIBUTES, ODD_ATTRIBUTES)}}}"
        word = usually(["owl", "😀", "a b"], ["", "a\\]"])
        source += f"{usually(GAPS, ODD_GAPS)}{opening}{word}{{{usually([name], ['pc', 'w in s'])}]"
    return source + usually(GAPS, ODD_GAPS) + "{s]"


def sentence_with_table(chance):
    usually = partial(mostly, chance)
    words = [
        usually(["owl", "ow", "😀", "a b", "l"], ["*", ";", '"', "\xa0"]) for _ in range(chance.randint(1, 3))
    ]
    text = "".join(word + usually([" ", "", ", ", " \\\n "], ["\n", "\\["]) for word in words)
    head = usually(["w in s | pos", "w in s | pos | pos"], ODD_HEADS)
    rows = [f"  | {usually([word], ['', 'cat', '*x', '; x'])}{usually(CELLS, ODD_CELLS)}" for word in words]
    opening = f"[s{usually(ATTRIBUTES, [' in p', *ODD_ATTRIBUTES])}}}"
    after = usually([""], ["[| m in s }\n | o\n", "\\\n[| m }\n | o\n", " owl\\\n[| m }\n | owl\n"])
    return "\n".join([f"{opening}{text}\\", f" [| {head} }}", *rows, f" {{s]{after}"])


def random_source(chance, sentence):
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
        (holder.name, layer.colour, [document.origins.place(member.origin)[1:] for member in layer.members])
        for holder in holders(document)
        for layer in holder.layers
    ]


def is_read_quickly(source):
    return bool(scan(source_of(source, "a.leag"), is_quick=True)[0].leaves)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("sentence", [sentence_in_tags, sentence_with_table])
def test_short_cuts_change_nothing(sentence, seed):
    chance, quick = random.Random(seed), 0
    for _ in range(300):
        source = random_source(chance, sentence)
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
