"""What leag knows of TEI's elements: the common ones, and for each a part of what TEI allows in it.

All that is allowed here is valid, but much that is valid is missing. An imported file brings the rest along,
as `grammar` explains. The tests validate every combination in these tables.
"""

import re

NAMESPACE = "http://www.tei-c.org/ns/1.0"
HEADER = "tei"
TEXT = "text()"
"""Among the children that an element may have, text."""
REMARK, INSTRUCTION = "xml.comment", "xml.instruction"


def _names(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


# Kinds of element

SPANNING = _names("addSpan delSpan damageSpan")
_MILESTONES = _names("pb lb cb gb milestone anchor")
_EVENTS = _names("gap vocal kinesic incident")
ANYWHERE = (
    _MILESTONES | SPANNING | _EVENTS | _names("note fw space figure pause shift metamark app witDetail")
)
_HIGHLIGHTS = _names("hi q")
_CHANGES = _names("add del corr sic orig reg unclear supplied surplus damage restore secl mod retrace")
_EDITS = _CHANGES | _names("choice subst abbr expan am ex handShift")
_NAMES = _names(
    "name rs persName placeName orgName geogName forename surname roleName addName genName nameLink "
    "settlement region country district bloc geogFeat date time num measure email"
)
_WORDING = _names("emph foreign distinct gloss term title mentioned soCalled ref")
_SEGMENTS = _names("s cl phr w m c pc seg")
_QUOTATIONS = _names("quote said cit")
_PHRASES = _HIGHLIGHTS | _EDITS | _NAMES | _WORDING | _SEGMENTS | _names("g ptr graphic idno rhyme caesura")
_BETWEEN = _QUOTATIONS | _names("bibl listBibl list table label stage castList")
"""These stand in paragraphs as well as between them."""
_PARAGRAPHS = _names("p ab l lg sp u annotationBlock")
_OPENING = _names("head opener")
_CLOSING = _names("closer trailer signed postscript")
_FRAMING = _names("byline dateline epigraph salute argument")
"""These open or close a division."""

# What each may hold

_IN_PHRASE = ANYWHERE | _PHRASES | _QUOTATIONS | {TEXT}
_IN_PARAGRAPH = _IN_PHRASE | _BETWEEN | {"l", "lg"}
_IN_NOTE = _IN_PARAGRAPH | _PARAGRAPHS
_BLOCKS = ANYWHERE | _BETWEEN | _PARAGRAPHS | {"q"}
_IN_DIVISION = _BLOCKS | _OPENING | _CLOSING | _FRAMING | {"div"}
_IN_LETTER = ANYWHERE | _PHRASES | {TEXT}
_READINGS = _names("sic corr orig reg abbr expan unclear supplied seg am ex choice")

_CONTENT: list[tuple[frozenset[str], frozenset[str]]] = [
    (_names("p ab seg hi emph title ref rhyme titlePart salute signed") | _CHANGES, _IN_PARAGRAPH),
    (_names("note q quote said item cell stage metamark"), _IN_NOTE),
    (_NAMES | _names("foreign distinct gloss term mentioned soCalled abbr expan"), _IN_PHRASE),
    (_names("cl phr u speaker label fw role roleDesc docAuthor docDate"), _IN_PHRASE),
    (_names("s"), _IN_PHRASE - {"s"}),
    (_names("l head trailer"), _IN_PHRASE | _BETWEEN),
    (_names("date time byline dateline witDetail"), _IN_LETTER),
    (_names("opener closer"), _IN_LETTER | _names("dateline salute signed")),
    (_names("castItem"), _IN_LETTER | _names("role roleDesc")),
    (_names("lem rdg"), _IN_PARAGRAPH),
    (_names("w"), ANYWHERE | _HIGHLIGHTS | _EDITS | _names("g seg w m c pc rhyme caesura") | {TEXT}),
    (_names("m"), ANYWHERE | _HIGHLIGHTS | _names("g seg m c") | {TEXT}),
    (_names("pc"), _EDITS | {"g", "c", TEXT}),
    (_names("c ex am idno"), frozenset({"g", TEXT})),
    (_names("g"), frozenset({TEXT})),
    (_names("desc figDesc"), _HIGHLIGHTS | _NAMES | _WORDING | {TEXT}),
    (_names("bibl"), ANYWHERE | _HIGHLIGHTS | _NAMES | _WORDING | _names("author editor idno ptr") | {TEXT}),
    (_names("author editor"), _IN_PHRASE),
    (_names("body div"), _IN_DIVISION),
    (_names("front back"), ANYWHERE | _names("div")),
    (_names("text"), ANYWHERE | _names("front body back")),
    (_names("argument epigraph postscript"), _BLOCKS),
    (_names("lg"), ANYWHERE | _names("head l lg stage label closer trailer")),
    (_names("sp"), ANYWHERE | _QUOTATIONS | _names("speaker p ab l lg stage q")),
    (_names("list"), ANYWHERE | _names("head item")),
    (_names("listBibl"), _names("head bibl")),
    (_names("castList"), ANYWHERE | _names("head castItem")),
    (_names("table"), ANYWHERE | _names("head row")),
    (_names("row"), _names("cell")),
    (_names("cit"), ANYWHERE | _names("quote q bibl ref ptr")),
    (_names("figure"), _BLOCKS | _names("head graphic figDesc")),
    (_names("annotationBlock"), _names("u")),
    (_names("choice"), _READINGS),
    (_names("subst"), _MILESTONES | _names("add del surplus")),
    (_names("app"), _names("lem rdg rdgGrp note witDetail")),
    (_names("rdgGrp"), _names("lem rdg")),
    (_EVENTS | _names("space graphic"), _names("desc")),
    (_MILESTONES | SPANNING | _names("pause shift handShift ptr caesura link"), frozenset()),
]
CONTENT = {name: content for names, content in _CONTENT for name in names}
HOLDING_TEXT = frozenset(name for name, content in CONTENT.items() if TEXT in content) - {"witDetail"}

NEEDS_CHILD = {
    "body": _BLOCKS - ANYWHERE | {"div"},
    "argument": _BLOCKS - ANYWHERE,
    "postscript": _BLOCKS - ANYWHERE,
    "text": _names("body"),
    "lg": _names("l lg"),
    "sp": CONTENT["sp"] - ANYWHERE - {"speaker"},
    "list": _names("item"),
    "listBibl": _names("bibl"),
    "castList": _names("castItem"),
    "table": _names("row"),
    "row": _names("cell"),
    "cit": CONTENT["cit"] - ANYWHERE,
    "subst": _names("add del surplus"),
    "choice": _READINGS,
}
NEEDS_ATTRIBUTE = {
    **{"graphic": "url", "ptr": "target", "milestone": "unit", "shift": "new", "witDetail": "wit"},
    **dict.fromkeys(SPANNING, "spanTo"),
}

FIRST = _OPENING | _FRAMING | _names("speaker lem front")
LAST = _CLOSING | _FRAMING | _names("back")
ONCE = _names("speaker lem front body back")
ORDERED = _names("body div text lg sp list listBibl castList table app rdgGrp")
"""In these, `FIRST` children come before all others, and `LAST` ones after."""

WRAPPERS = {
    **dict.fromkeys(_names("body div sp argument epigraph postscript figure"), "ab"),
    **dict.fromkeys(_names("front back"), "div"),
    **{"text": "body", "lg": "l", "list": "item", "table": "row", "row": "cell", "cit": "q"},
    **{"annotationBlock": "u", "castList": "castItem", "listBibl": "bibl"},
}
"""For an element that holds no text itself, the child that is put round any text in it."""

# How they are read. These are guesses of the reader, on which compiled files rely.

ALTERNATIVES = _names("choice subst app rdgGrp ruby")
"""One child of these is the text, and the others are comments."""
CONTAINERS = ALTERNATIVES | _names(
    "TEI teiCorpus text group floatingText front body back div div1 div2 div3 div4 div5 div6 div7 argument "
    "epigraph postscript lg sp spGrp list listBibl listPerson listPlace listOrg listEvent listWit listApp "
    "person place org event castList castGroup set titlePage docTitle table row cit figure annotationBlock "
    "biblStruct analytic monogr imprint address sourceDoc surfaceGrp surface gap vocal kinesic incident "
    "interpGrp prologue epilogue performance noteGrp listNym listObject personGrp entry superEntry hom tei"
)
"""TEI allows no text in these, so their white space only indents."""
DATA = _names("tei teiHeader facsimile standOff timeline linkGrp spanGrp joinGrp altGrp fs")
"""Nobody reads these as text. They are comments, and so is each element that is listed in them."""
ASIDES = DATA | _names("note noteGrp witDetail desc figDesc span index") | {REMARK, INSTRUCTION}
_BLOCK_CONTAINERS = CONTAINERS - ANYWHERE - ALTERNATIVES - {"noteGrp"}
OWN_LINE = _BLOCK_CONTAINERS | _names("p ab l u s head item speaker line lb pb cb")
"""A line break beside one of these stays a line break."""

# Attributes

_WORD = r"[^\W_][\w.:/@+-]*"
_POINTER = r"(?:[A-Za-z][A-Za-z0-9+.-]*:(?=[\w/]))?[\w./~+=&?-]*(?:#[\w.-]+)?"
_DATE = r"(?!0000)[0-9]{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|1[0-9]|2[0-8]))?)?"
_NUMBER = r"[0-9]{1,9}"
_ANY = r"(?s:.*)"


def _several(pattern: str) -> str:
    return rf"(?=\S)(?:{pattern})(?: (?=\S)(?:{pattern}))*"


_WORDS, _POINTERS, _ONE_POINTER = _several(_WORD), _several(_POINTER), rf"(?=\S){_POINTER}"
_LOCAL = r"#[\w.-]+"
EVERY_ELEMENT = "*"
_ALL = frozenset({EVERY_ELEMENT})
TYPED = (
    _SEGMENTS | _MILESTONES | SPANNING | (_NAMES - {"email"}) | _names("add del corr reg damage restore mod")
    | _names("div ab lg head note title term gloss ref ptr g bibl list table figure quote cit q stage label")
    | _names("app lem rdg rdgGrp fw abbr idno link span pause vocal kinesic incident space trailer titlePart")
)  # fmt: skip
TIMED = _names("u annotationBlock pause vocal kinesic incident gap writing post")
_REFERRING = (_NAMES - _names("num measure email nameLink")) | _names("title term author editor")
_WRITTEN = SPANNING | _names("add del damage restore mod retrace subst")

_ATTRIBUTES: list[tuple[frozenset[str], str, str]] = [
    (_ALL, "n style", _ANY),
    (_ALL, "xml:lang", r"[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8})*"),
    (_ALL, "xml:space", "default|preserve"),
    (_ALL, "rend", _WORDS),
    (_ALL, "cert", "high|medium|low|unknown"),
    (_ALL, "rendition resp source corresp synch ana facs change", _POINTERS),
    (_ALL, "next prev sameAs copyOf", _ONE_POINTER),
    (TYPED, "type", _WORD),
    (TYPED - _names("q stage lem rdg rdgGrp"), "subtype", _WORD),
    (_SEGMENTS | _names("p ab l lg div"), "part", "[YNIMF]"),
    (_names("w pc"), "pos lemma msd norm", _ANY),
    (_names("w pc"), "join", "no|left|right|both|overlap"),
    (_names("l lg div seg"), "met real rhyme", _ANY),
    (_names("sp said q stage u annotationBlock pause vocal kinesic incident shift"), "who", _POINTERS),
    (TIMED, "start end", _LOCAL),
    (_REFERRING, "key", _ANY),
    (_REFERRING | {"g"}, "ref", _POINTERS),
    (_names("date time"), "when from to notBefore notAfter", _DATE),
    (_names("link ref ptr note term gloss witDetail metamark"), "target", _POINTERS),
    (_names("add addSpan note fw head label stage figure metamark"), "place", _WORDS),
    (_WRITTEN | _names("note p ab seg hi lem rdg"), "hand", _ONE_POINTER),
    (_WRITTEN - {"damage", "damageSpan"}, "seq", _NUMBER),
    (_names("gap unclear supplied surplus secl"), "reason", _WORDS),
    (_names("gap space"), "extent", _ANY),
    (_names("gap space"), "quantity", _NUMBER),
    (_names("gap space milestone measure"), "unit", _WORD),
    (_names("pb lb cb gb milestone"), "break ed", _WORD),
    (SPANNING | _names("pb lb cb gb milestone metamark mod"), "spanTo", _LOCAL),
    (_names("lem rdg witDetail"), "wit", _POINTERS),
    (_names("handShift"), "new", _ONE_POINTER),
    (_names("shift"), "new", _WORD),
    (_names("graphic"), "url", _ONE_POINTER),
    (_names("cell row"), "rows cols", _NUMBER),
]
ATTRIBUTES = {
    (name, key): pattern
    for names, keys, pattern in [(names, keys.split(), re.compile(text)) for names, keys, text in _ATTRIBUTES]
    for name in names
    for key in keys
}
"""For an element and an attribute, values that are valid."""
