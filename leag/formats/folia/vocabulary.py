"""FoLiA's elements by kind: what each may hold, and under which type it is declared."""

NAMESPACE = "http://ilk.uvt.nl/folia"
VERSION = "2.5.3"


def words(text: str) -> frozenset[str]:
    """A set of names, written with spaces between."""
    return frozenset(text.split())


BODIES = words("text speech")
STRUCTURE = words(
    "caption cell def div entry event ex figure head item label list listitem note p part quote ref row s "
    "table tablehead term utt w"
)
BREAKS = words("br whitespace")
CORRECTED = words("new current")
CORRECTING = CORRECTED | words("correction original suggestion")
RUNNING = STRUCTURE | CORRECTED | {"correction"}
"""The elements whose text is part of their parent's."""
FLOW = RUNNING | BREAKS | BODIES | words("hiddenw gap external wref su")
"""Siblings of these kinds have one order. Any other element has an order only among its own kind."""

ALTERNATIVES = words("alt altlayers")
INLINE = words("domain errordetection etymology lang lemma pos sense subjectivity")
CONTENT = words("t ph")
"""The elements that hold the text. The code calls a node of these *content*, and its parent the *owner*."""
PROSE = words("comment content desc")
"""These hold a plain text that is no part of the document's."""
MARKUP = words("t-correction t-error t-gap t-hbr t-hspace t-lang t-ref t-str t-style t-whitespace")
IN_CONTENT = "t-"
"""What is no markup but stands in a `<t>`, such as `<br>`, has this before its name in LeAG."""
SUBTOKENS = words("morpheme phoneme")
RELATIONS = {"relation": "xref", "alignment": "aref"}
"""Each with the tag by which it names its targets."""
ROLES = words("coreferencelink cue dep hd rel scope source target")
"""The spans that stand only in another span. FoLiA calls them span roles."""
LAYER_OF = {
    "chunk": "chunking",
    "complexalignment": "complexalignments",
    "coreferencechain": "coreferences",
    "dependency": "dependencies",
    "entity": "entities",
    "modality": "modalities",
    "morpheme": "morphology",
    "observation": "observations",
    "phoneme": "phonology",
    "predicate": "semroles",
    "semrole": "semroles",
    "sentiment": "sentiments",
    "spanrelation": "spanrelations",
    "statement": "statements",
    "su": "syntax",
    "timesegment": "timing",
}
LAYERS = frozenset(LAYER_OF.values())
SUBTOKEN_LAYERS = frozenset(LAYER_OF[tag] for tag in SUBTOKENS)
SPANS = frozenset(LAYER_OF) - SUBTOKENS - words("complexalignment spanrelation") | ROLES
OF_LAYERS_SET = frozenset(LAYER_OF) - words("predicate semrole")
"""The spans that must have the set of their layer. A predicate and its roles are declared apart."""
LINKABLE = BODIES | STRUCTURE | SUBTOKENS | (SPANS - ROLES - {"dependency"}) | words("correction hiddenw str")
"""The elements at which a LeAG link can end."""

RENAMED = {
    "alignment": "relation",
    "aref": "xref",
    "complexalignment": "spanrelation",
    "complexalignments": "spanrelations",
    "listitem": "item",
}
"""The tags from before version 2, with those that replaced them."""

_NOTES = words("comment desc")
_DATA = _NOTES | {"foreign-data"}
_DETAIL = _DATA | words("feat metric")
_BARE_STRUCTURE = _DETAIL | LAYERS | words("alt altlayers correction external part relation")
_TAGGED = _BARE_STRUCTURE | INLINE
_TEXTUAL = _TAGGED | words("t ph str")
_TOKENS = words("w hiddenw ref")
_SPAN = _DETAIL | INLINE | words("relation xref")
_BLOCKS = words("entry event ex figure gap head list note p quote s")

# A key may list several tags.
_CHILDREN: dict[str, frozenset[str]] = {
    "text": _TEXTUAL | _TOKENS | BREAKS | _BLOCKS - {"head"} | words("div table"),
    "speech": _TEXTUAL | _TOKENS | _BLOCKS - words("figure head") | words("div utt"),
    "div": _TAGGED | CONTENT | BREAKS | _BLOCKS | words("div ref table utt w"),
    "p": _TEXTUAL | _TOKENS | BREAKS | _BLOCKS - {"p"},
    "s": _TEXTUAL | _TOKENS | BREAKS | words("entry event ex gap note quote"),
    "w hiddenw": _TEXTUAL | {"ref"},
    "utt": _TEXTUAL | _TOKENS | words("gap note quote s"),
    "head": _TEXTUAL | _TOKENS | BREAKS | words("event gap p s"),
    "event": _TEXTUAL | _TOKENS | BREAKS | _BLOCKS | words("div table utt"),
    "quote": _TEXTUAL - {"ph"} | _TOKENS | BREAKS | words("div gap p quote s utt"),
    "note": _TEXTUAL | _TOKENS | BREAKS | words("ex figure head list p s table utt"),
    "ref": _BARE_STRUCTURE | CONTENT | BREAKS | words("hiddenw p quote s str utt w"),
    "part": _TAGGED | CONTENT | STRUCTURE | BREAKS | {"hiddenw"},
    "list": _TEXTUAL | words("br caption event item note ref"),
    "item": _TEXTUAL | _TOKENS | BREAKS | words("event gap label list note p quote s"),
    "label": _TEXTUAL | _TOKENS | BREAKS,
    "figure": _BARE_STRUCTURE | words("br caption str t"),
    "caption": _TEXTUAL | BREAKS | words("gap p quote ref s"),
    "table": _TAGGED | words("br row tablehead"),
    "tablehead": _TAGGED | {"row"},
    "row": _TAGGED | {"cell"},
    "cell": _TEXTUAL - {"ph"} | _TOKENS | BREAKS | _BLOCKS,
    "entry": _BARE_STRUCTURE | words("def ex str t term"),
    "term": _TEXTUAL | _TOKENS | BREAKS | words("event figure gap list p s table utt"),
    "def ex": _TEXTUAL | _TOKENS | BREAKS | words("figure list p s table utt"),
    "br whitespace": _BARE_STRUCTURE,
    "gap": _DETAIL | words("content part"),
    "morpheme": _TEXTUAL - {"external"} | {"morpheme"},
    "phoneme": _TEXTUAL - {"external"} | {"phoneme"},
    "str": _DETAIL | INLINE | CONTENT | words("correction relation"),
    "correction": _DETAIL | words("current errordetection new original suggestion"),
    "current new original suggestion": (_DATA | INLINE | SPANS | STRUCTURE | BREAKS | SUBTOKENS | CONTENT)
    | words("correction hiddenw metric str"),
    "alt": _DATA | INLINE | SUBTOKEN_LAYERS | {"correction"},
    "altlayers": _DATA | LAYERS,
    " ".join(INLINE): _DETAIL,
    "metric": _DATA | {"feat"},
    "relation": _DETAIL | {"xref"},
    "spanrelation": _DETAIL | {"relation"},
    " ".join(MARKUP | {"t"}): MARKUP | _NOTES | words("br feat"),
    "ph": _NOTES | {"feat"},
    "comment content desc external feat wref xref": frozenset(),
    "chunk cue dep entity hd observation rel source target timesegment": _SPAN | {"wref"},
    "coreferencechain": _SPAN | {"coreferencelink"},
    "coreferencelink semrole": _SPAN | words("hd wref"),
    "dependency": _SPAN | words("dep hd"),
    "modality": _SPAN | words("cue scope source target"),
    "predicate": _SPAN | words("semrole wref"),
    "scope": _SPAN | words("cue source target wref"),
    "sentiment": _SPAN | words("hd source target wref"),
    "statement": _SPAN | words("hd rel source wref"),
    "su": _SPAN | words("su wref"),
    **{
        layer: _DATA | {"correction"} | {tag for tag in LAYER_OF if LAYER_OF[tag] == layer}
        for layer in LAYERS - set(RENAMED)
    },
}
HOLDS = {
    tag: held | {old for old, new in RENAMED.items() if new in held}
    for tags, held in _CHILDREN.items()
    for tag in tags.split()
}
"""The elements that may stand in each element."""
HOLDS |= {old: HOLDS[new] for old, new in RENAMED.items()}

SINGLE = (ROLES - {"coreferencelink"}) | CORRECTED | words("caption content desc original")
"""An element holds at most one of each of these."""
REQUIRED = {"coreferencechain": words("coreferencelink"), "dependency": words("dep hd")}

TYPE_OF = {tag: tag for tag in INLINE} | {
    entry.partition("=")[0]: entry.rpartition("=")[2]
    for entry in words(
        "alt=alternative altlayers=alternative br=linebreak chunk=chunking comment content=rawcontent "
        "coreferencechain=coreference correction def=definition dependency desc=description div=division "
        "entity entry event ex=example external figure gap head hiddenw=hiddentoken list metric modality "
        "morpheme=morphological note observation p=paragraph part ph=phon phoneme=phonological predicate "
        "quote ref=reference relation s=sentence semrole sentiment spanrelation statement str=string "
        "su=syntax t=text t-correction=correction t-error=errordetection t-gap=gap t-hbr=hyphenation "
        "t-hspace=hspace t-lang=lang t-ref=reference t-str=string t-style=style t-whitespace=whitespace "
        "table term timesegment utt=utterance w=token whitespace alignment complexalignment"
    )
}
"""The type under which an element is declared, as in `token-annotation`."""

NAME_SETS = ELEMENT_SET, COMMENT_SET = "leag-elements", "leag-comments"
"""In these two sets, a class is the name of a LeAG element or link, or of an insert."""
