"""Seeded ELAN files that keep all of ELAN's rules, with every kind of tier at any depth."""

import random
from itertools import count, pairwise

from elan_files import eaf, ref, tier, timed

RESERVED = [
    *("eaf", "folia", "graf", "tier", "type", "version", "media", "entry", "id", "label", "start", "end"),
    *("ID", "in", "of", "over", "closing", "LinkTo", "Att", "Quote", "text", "root", "tiled"),
    *("annotation-id", "start-slot", "cve-ref", "lang-ref", "xml.x"),
]
_NAMES = [
    "ref",
    "tx",
    "mb",
    "ge",
    "ft",
    "A_phrase-segnum-en",
    "%mor@CHI",
    "RH gloss",
    "é",
    "e\u0301",
    "a#b",
    " ",
]
_WORDS = ["ka", "ka", "kala", "la", "HOUSE", "HAUS", "-s", "1", "t.002", "[x]", "שם", "a\nb", " ", "", ""]
_CITATIONS = ['CVE_REF="c1"', 'CVE_REF="g7" EXT_REF="e1"', 'EXT_REF="e1 e2"', 'LANG_REF="deu"']
_KINDS = ["assoc", "assoc", "parts", "parts", "timed", "within"]
_DECLARATIONS = {
    "types": '<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="cv" CONTROLLED_VOCABULARY_REF="signs"/>'
    '<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="ecv" CONTROLLED_VOCABULARY_REF="bank"/>',
    "middle": '<LANGUAGE LANG_ID="deu" LANG_DEF="de"/><LANGUAGE LANG_ID="eng" LANG_DEF="en"/>',
}
_VOCABULARIES = (
    '<CONTROLLED_VOCABULARY CV_ID="signs"><DESCRIPTION LANG_REF="eng"/><DESCRIPTION LANG_REF="deu"/>'
    '<CV_ENTRY_ML CVE_ID="c1">'
    '<CVE_VALUE LANG_REF="eng">HOUSE</CVE_VALUE><CVE_VALUE LANG_REF="deu">HAUS</CVE_VALUE></CV_ENTRY_ML>'
    '<CV_ENTRY_ML CVE_ID="c2"><CVE_VALUE LANG_REF="eng">ka</CVE_VALUE><CVE_VALUE LANG_REF="deu"/>'
    '</CV_ENTRY_ML></CONTROLLED_VOCABULARY><CONTROLLED_VOCABULARY CV_ID="bank" EXT_REF="e1"/>'
)
_EXTERNALS = "".join(f'<EXTERNAL_REF EXT_REF_ID="e{n}" TYPE="ecv" VALUE="bank{n}.ecv"/>' for n in (1, 2))


class _Maker:
    """A row is an annotation's id, its value and its two slots, if any, as `(name, time, shown)`."""

    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.numbers = count(1)
        self.names = self.chance.sample(RESERVED, 4) + self.chance.sample(_NAMES, 8)
        self.chance.shuffle(self.names)
        self.tiers, self.ids = [], []

    def slot(self, time, shown=True):
        return next(self.numbers), time, shown

    def values(self, style, whole):
        if style == "words":
            return whole.split()[:4]
        if style == "labels":
            return [f"t.{next(self.numbers):03}"]
        some = range(self.chance.choice([0, 1, 1, 1, 1, 2, 3]))
        return [" ".join(self.chance.choices(_WORDS, k=self.chance.randint(1, 3))) for _ in some]

    def slots(self, kind, outer, number):
        if outer is None:
            return [None] * number
        low, step = outer[0][1], (outer[1][1] - outer[0][1]) // number
        if kind == "timed":
            inner = [self.slot(low + n * step, self.chance.random() < 0.5) for n in range(1, number)]
            return list(pairwise([outer[0], *inner, outer[1]]))
        gap = self.chance.choice([0, step // 4])
        return [(self.slot(low + n * step + gap), self.slot(low + (n + 1) * step)) for n in range(number)]

    def add_tier(self, kind, above, parents, depth):
        chance, name = self.chance, self.names.pop()
        style, cites = chance.choice(["words", "labels", "any", "any"]), chance.random() < 0.2
        is_symbolic = kind in ("assoc", "parts")
        rows, annotations = [], []
        for parent, whole, outer in parents:
            values, previous = self.values(style, whole)[: 1 if kind == "assoc" else None], None
            if not values or (kind == "within" and not (outer[0][2] and outer[1][2])):
                continue
            for value, slots in zip(
                values, self.slots(kind, None if is_symbolic else outer, len(values)), strict=True
            ):
                own = f"a{next(self.numbers)}"
                more = chance.choice(_CITATIONS) if cites and chance.random() < 0.7 else ""
                if is_symbolic:
                    annotations.append(ref(own, parent, value, previous, more))
                else:
                    ends = (f"{n}:{time}" if shown else str(n) for n, time, shown in slots)
                    annotations.append(timed(own, *ends, value, more))
                rows.append((own, value, slots))
                previous = own
        self.ids += [row[0] for row in rows]
        self.tiers.append(tier(name, *annotations, kind=kind, parent=above))
        for _ in range(chance.choice([0, 1, 1, 2, 3]) if depth < 4 else 0):
            if self.names:
                self.add_tier(chance.choice(_KINDS[: 4 if is_symbolic else None]), name, rows, depth + 1)

    def links(self):
        def link(number):
            first, second, third = self.chance.choices(self.ids, k=3)
            if self.chance.random() < 0.3:
                return f'<GROUP_REF_LINK REF_LINK_ID="r{number}" REFS="{first} {second} {third}"/>'
            return f'<CROSS_REF_LINK REF_LINK_ID="r{number}" REF1="{first}" REF2="{second}"/>'

        if not self.ids or self.chance.random() < 0.75:
            return ""
        return f'<REF_LINK_SET LINK_SET_ID="s1">{"".join(map(link, range(3)))}</REF_LINK_SET>'


def random_elan(seed):
    maker = _Maker(seed)
    chance = maker.chance
    for _ in range(chance.randint(1, 3)):
        first = chance.choice([0, 0, 700])
        turns = [(maker.slot(first + n * 4096), maker.slot(first + n * 4096 + 4096)) for n in range(4)]
        parents = [(None, "ka la kala", turn) for turn in turns[: chance.randint(1, 4)]]
        if maker.names:
            maker.add_tier(chance.choice(["top", "top", "cv", "ecv"]), None, parents, 0)
    return eaf(*maker.tiers, **_DECLARATIONS, last=_VOCABULARIES + maker.links() + _EXTERNALS)
