"""Seeded documents of many similar parts, and the edits that annotators and accidents make to them."""

import random
import re

_WORDS = """
s = (word | Note:Att | ref:LinkTo)* | np*
q = (word | Note:Att | ref:LinkTo)* | np*
word = morph*
Att of word = pos? & gloss?
pos:Att = 'N' | 'V'
ref:LinkTo -> s | q
Note:Att = Quote*
Quote:Att -> s+
"""
_LOOSE = "(div | p | s | q | line | Note:Att)*"
_MODELS = [
    (f'"text" | {_LOOSE}', f"{_LOOSE} | line*", _LOOSE, _LOOSE),
    ('"text" | p+ | (s, q)+', "(s, q)* | div+ | p+", "p, p+", "(s, q)+"),
    ('"text" | p+ | (s, s)+', "(s, s)+ | div+ | ((p, p)*, p?)", "p+", "s, s+"),
    (f'tiled "text" | {_LOOSE}', f"tiled {_LOOSE}", f"tiled {_LOOSE}", f"tiled {_LOOSE}"),
    (f'"text"? & {_LOOSE}', "(s, Note:Att?)+ | ((p | div)+, s?)", "/[^x]*/ & p*", f"/[^x]*/ & {_LOOSE}"),
]
SCHEMAS = [f'root = {root}\n"text" = {text}\ndiv = {div}\np = {p}{_WORDS}' for root, text, div, p in _MODELS]
SNIPPETS = [
    *'[]{}<>"\\;#,= x\n',
    *[
        "\n\n",
        "\\\n",
        "[s}",
        "{s]",
        "[s in text}",
        "[q}",
        "{q]",
        "[p}",
        "{p]",
        "[div in text}",
        "{div]",
        "{text]",
    ],
    *[
        "[word}",
        "[word in s}",
        "{word]",
        "[wrod in s}a{wrod]",
        "[Word}a{Word]",
        "[s#a}",
        "{s#a]",
        "[np#a in s}",
    ],
    *[
        "[#a>",
        "<#a]",
        "[#a over text>",
        "[x in #a}a{x]",
        "[Note:Att ; ",
        "[Note in s ; a]",
        "[Note in text ; a]",
    ],
    *["[in s, ID = n3]", "[in text, ID = n1]", "[ref:LinkTo in s, ID = -> n2]", "[ref:LinkTo, ID = -> m7]"],
    *[
        ", ID = n4",
        ", ID = 1",
        ", ID = 2",
        "[Note:Att ; [Quote ; ID = 1 -> 2]]",
        ", pos = X",
        ", pso = N",
        ', a = "',
    ],
    *[
        "[sic}",
        "{sic]",
        "(s)",
        "[s]",
        "[word in s]",
        "[Att of text ; [a}b{a]]",
        "[Att of s ; [pos}N{pos]",
        " in p",
        "#a",
    ],
    *[
        "[line#v in text}",
        "{line#v]",
        "[s}a{s]",
        "[q in text}a{q]",
        "[eaf:Att, version = 3 ; [tier}wrod{tier]]",
    ],
]
_SLIPS = [
    *(("{word]", new) for new in ("", "{v]", "{word}", "{Word]", "{word", "word]", "[word}", "{word]{word]")),
    *(("[word in ", new) for new in ("[word in z", "word in ", "[wrod in ", "[word ", "[word#b in ")),
    *(("pos = ", new) for new in ("pos ", "pos = X", "pso = ", 'pos = "', "pos = N, pos = ")),
    *(("}ab", new) for new in ("ab", "]ab", "}", "}[Note in s ; ab", "}[s in s]ab", "}[np}ab{np]")),
    *(("{s]", new) for new in ("", "{s}", "{q]", "[word in s}{s]")),
    *(("| ", new) for new in ("| x", "", "| | ")),
]


class Writer:
    def __init__(self, seed):
        self.random = chance = random.Random(seed)
        self.ids = 0
        self.often = {
            name: chance.choice([0, 0, 0, 0.1, 0.5])
            for name in ("morph", "np", "link", "note", "aside", "line")
        }
        self.gap = chance.choice([" ", "\n", "\n", "", "\\\n"])
        self.fields = chance.sample(["", ", pos = N", ", pos = V", ', pos = N, gloss = "a b"'], 2)
        self.alternates = chance.random() < 0.3

    def sometimes(self, name):
        return self.random.random() < self.often[name]

    def word(self, father):
        fields = self.random.choice(self.fields)
        inside = "[morph in word}a{morph][morph in word}b{morph]" if self.sometimes("morph") else "ab"
        return f"[word in {father}{fields}}}{inside}{{word]"

    def sentence(self, father, number):
        name = "sq"[number % 2] if self.alternates else "s"
        parts = [self.word(name) for _ in range(self.random.randint(1, 2))]
        if self.sometimes("np"):
            parts[0] = f"[np#a in {name}}}{parts[0]}{{np#a]"
        if self.sometimes("link"):
            self.ids += 1
            ends = {self.ids, self.random.randint(1, self.ids)}
            parts.append(f"[in {name}, ID = n{self.ids}]")
            parts += [f"[ref:LinkTo in {name}, ID = -> n{end}]" for end in sorted(ends)]
        if self.sometimes("note"):
            parts.append(f"[Note:Att in {self.random.choice([name, father or name])} ; a [b] c] d")
        if self.sometimes("aside"):
            parts.append(self.random.choice(["[sic]", "(s)", "{word}", "\\[", '"so"', "<unk>", "[a q]"]))
        return f"[{name}{f' in {father}' if father else ''}}}{' '.join(parts)}{{{name}]"

    def part(self, father, levels):
        if not levels:
            count = 2 * self.random.randint(*((10, 16) if father in (None, "text") else (1, 4)))
            sentences = [self.sentence(father, number) for number in range(count)]
            for number in range(0, count, 2):
                if self.sometimes("line"):
                    opening = f"[line#v in {father}}}" if father else "[line#v}"
                    sentences[number] = sentences[number].replace("{word]", "{word]" + opening + " ", 1)
                    sentences[number + 1] = sentences[number + 1].replace("{word]", "{word]{line#v]", 1)
            return self.gap.join(sentences)
        name = levels[0]
        count = {"text": 1, "div": self.random.randint(2, 4), "p": self.random.randint(2, 6)}[name]
        opening = f"[{name}{f' in {father}' if father else ''}}}"
        return self.gap.join(f"{opening}{self.part(name, levels[1:])}{{{name}]" for _ in range(count))

    def document(self):
        levels = self.random.choice([[], [], ["text"], ["text"], ["text", "p"], ["p"], ["text", "div", "p"]])
        text = self.part(None, levels)
        if not levels and self.random.random() < 0.3:
            text = "[#g>" + re.sub(r"\[([sq])}", r"[\1 in #g}", text) + "<#g]"
        return text + "\n"

    def edit(self, text):
        """A range and what goes in its place."""
        chance = self.random
        tags = [match.span() for match in re.finditer(r"[\[{][^\[\]{}]*[\]}]", text)] or [(0, 0)]
        start, end = chance.choice(tags if chance.random() < 0.85 else [tags[0], tags[-1]])
        anywhere = chance.randint(0, len(text))
        other = chance.choice(tags)
        return chance.choice(
            [
                (end, end, "x"),
                (start, end, ""),
                (end - 1, end, ""),
                (start, start + 1, ""),
                (start + 1, start + 2, chance.choice(["", "S", "q"])),
                (anywhere, anywhere + chance.choice([1, 5, 200]), ""),
                (start, start, text[other[0] : other[1] + chance.choice([0, 0, 80])]),
                *((at, at, chance.choice(SNIPPETS)) for at in (start, end, end, end - 1, anywhere)),
            ]
        )


def with_slips(text, chance, count):
    """Slips of a few kinds in words and tables, such as stand uncorrected in a long document."""
    kinds = chance.sample(_SLIPS, chance.randint(1, 6))
    for _ in range(count):
        old, new = chance.choice(kinds)
        at = chance.randrange(len(text))
        text = text[:at] + text[at:].replace(old, new, 1)
    return text


def versions(seed, count, writer_type=Writer, slips=0):
    """A document, and what it is after each of some edits. Most are taken back before long."""
    writer = writer_type(seed)
    history = [writer.document()]
    if slips:
        history = [with_slips(history[0], writer.random, slips)]
    yield history[0]
    for _ in range(count):
        if len(history) > 1 and writer.random.random() < 0.45:
            history.pop()
        else:
            start, end, new = writer.edit(history[-1])
            history.append(history[-1][: max(start, 0)] + new + history[-1][end:])
        yield history[-1]
