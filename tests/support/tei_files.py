"""TEI files for tests: written out, or seeded and random."""

import random
import re
import warnings

from lxml import etree

import leag

NAMESPACE = "http://www.tei-c.org/ns/1.0"
HEADER = (
    "<teiHeader><fileDesc><titleStmt><title>T</title></titleStmt><publicationStmt><p>P</p></publicationStmt>"
    "<sourceDesc>{source}</sourceDesc></fileDesc>{profile}</teiHeader>"
)


def tei(body, source="<p>S</p>", profile="", after=""):
    header = HEADER.format(source=source, profile=profile)
    return f'<TEI xmlns="{NAMESPACE}">\n{header}\n<text>\n<body>\n{body}\n</body>\n</text>\n{after}</TEI>\n'


def read(xml):
    return leag.loads(xml, format="tei")


def write(document, **options):
    return leag.dumps(
        leag.loads(document) if isinstance(document, str) else document, format="tei", **options
    )


def markup(xml):
    """The LeAG of a file, less its header and the breaks that only lay it out."""
    document = read(xml)
    for comment in document.comments:
        if comment.name == "tei":
            document.remove(comment)
    return re.sub(r"\\\n *", "", leag.dumps(document, tables=False)).removesuffix("\n")


def body_of(xml):
    """What is in the `<body>`, less its indentation."""
    return re.sub(r"\n +", "\n", re.search(r"<body[^>]*>(.*)</body>", xml, re.DOTALL)[1]).strip()


def content(xml):
    """Equal for files that differ only in the kind and length of their runs of white space."""

    def events(node, keeps_space):
        if not isinstance(node.tag, str):
            return getattr(node, "target", ""), (node.text or "").split()
        space = node.get("{http://www.w3.org/XML/1998/namespace}space")
        keeps_space = keeps_space if space is None else space == "preserve"
        gaps = [node.text or "", *(child.tail or "" for child in node)]
        gaps = gaps if keeps_space else [re.sub(r"[ \t\r\n]+", " ", gap) for gap in gaps]
        return node.tag, dict(node.attrib), gaps, [events(child, keeps_space) for child in node]

    root = etree.fromstring(xml.encode(), etree.XMLParser(collect_ids=False))
    return [events(node, False) for node in (*root.itersiblings(preceding=True), root, *root.itersiblings())]


def through_leag(xml):
    with warnings.catch_warnings(action="ignore", category=leag.LeagWarning):
        return write(leag.dumps(read(xml)))


_INLINE = ["hi", "s", "s", "seg", "w", "persName", "note", "del", "q", "odd"]
_BLOCKS = ["p", "l", "l", "lg", "lg", "div", "div", "sp", "head", "u", "list", "item"]
_EMPTY = ["pb", "lb", "anchor", "anchor", "anchor", "gap", "delSpan", "span"]
_WORDS = ["ebb", "a b", " ", "flood ", " é", "\n", "\n   x", "&amp;", "[x}", "\t"]
_GAPS = ["\n  ", "\n  ", "\n  ", "\n", " ", ""]


def random_tei(seed):
    """It need not be valid. Its pointers and parts are strewn at random, so some of them make chains."""
    chance = random.Random(seed)

    def inline(depth):
        kind = chance.randrange(10)
        if kind < 4 or depth > 3:
            return chance.choice(_WORDS)
        if kind < 6:
            return chance.choice([f"<{chance.choice(_EMPTY)}/>"] * 5 + ["<!-- c -->", "<?p d?>"])
        if kind == 6:
            name, *readings = chance.choice([["choice", "sic", "corr"], ["app", "rdg", "lem", "rdg"]])
            inside = "".join(
                f"<{one}>{phrase(depth + 2)}</{one}>{chance.choice(['', '', ' '])}" for one in readings
            )
            return f"<{name}>{inside}</{name}>"
        name = chance.choice(_INLINE)
        return f"<{name}>{phrase(depth + 1)}</{name}>"

    def phrase(depth):
        return "".join(inline(depth) for _ in range(chance.choice([0, 1, 1, 2, 3, 4])))

    def block(depth):
        name = chance.choice(_BLOCKS + _EMPTY[:4])
        if name in _EMPTY:
            return f"<{name}/>"
        if name in ("lg", "div", "sp", "list") and depth < 3:
            return f"<{name}>{blocks(depth + 1)}</{name}>"
        return f"<{name}>{phrase(1)}</{name}>"

    def blocks(depth):
        pieces = [block(depth) for _ in range(chance.randint(1, 4))]
        return "".join(chance.choice(_GAPS) + piece for piece in [*pieces, ""])

    root = etree.fromstring(tei(blocks(0)))
    _strew_pointers(list(root.find("{*}text").iter(etree.Element))[2:], chance)
    return etree.tostring(root, encoding="unicode")


def _strew_pointers(elements, chance):
    def pointer(element):
        key = "{http://www.w3.org/XML/1998/namespace}id"
        element.set(key, element.get(key) or f"n{elements.index(element)}")
        return "#" + element.get(key)

    for number, element in enumerate(elements):
        name, later = etree.QName(element).localname, elements[number + 1 :]
        anchors = [other for other in later if other.tag.endswith("anchor")] or later
        namesakes = [other for other in later if other.tag == element.tag]
        if later and (name == "delSpan" or (name == "hi" and chance.random() < 0.2)):
            element.set("spanTo", pointer(chance.choice(anchors)))
        elif name == "span" or (name == "app" and chance.random() < 0.4):
            element.set("from", pointer(chance.choice(elements[: number + 1])))
            element.set("to", pointer(chance.choice(anchors or elements)))
        elif namesakes and chance.random() < 0.2:
            element.set("next", pointer(namesakes[0]))
            if chance.random() < 0.7:
                namesakes[0].set("prev", pointer(element))
        elif namesakes and chance.random() < 0.2:
            element.set("part", "M" if element.get("part") else "I")
            namesakes[0].set("part", "F")
        elif chance.random() < 0.03:
            element.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
        if name in ("lb", "pb") and number % 3:
            element.set("break", "no")
