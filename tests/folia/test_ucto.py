"""ucto and libfolia accept what leag compiles, and what ucto adds comes back beside all that was there."""

import random
import warnings
from collections import Counter
from pathlib import Path

import pytest
import random_documents
from lxml import etree

import leag
from leag.model.document import header_of
from leag.model.parts import holders

XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
ELAN_FILES = sorted((SHARED / "corpora" / "eaf").rglob("*.e[at]f"))
GRAF_HEADERS = sorted(
    path
    for path in (SHARED / "corpora" / "graf").rglob("*")
    if path.suffix in (".hdr", ".anc") and b"<resourceHeader" not in path.read_bytes()
)
SOURCES = [*sorted((ROOT / "examples").glob("*.leag")), *sorted((SHARED / "cases").glob("*.leag"))]

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def named(path):
    return f"{path.parent.name}/{path.name}"


def load_quietly(path):
    with warnings.catch_warnings():
        warnings.simplefilter("error", leag.LeagWarning)
        return leag.load(path)


def lines_by_id(path):
    elements = etree.parse(str(path), etree.XMLParser(collect_ids=False, huge_tree=True)).iter(etree.Element)
    return {element.get(XML_ID): element.sourceline for element in elements}


def graph_of(path, without_lines=frozenset()):
    """The graph with no FoLiA header, and with attributes in one order: libfolia saves them in its own."""
    document = load_quietly(path)
    header = header_of(document, "folia")
    for holder in list(holders(document)):
        holder.pairs = tuple(sorted(holder.pairs))
        for layer in holder.layers:
            layer.members = [m for m in layer.members if m is not header and m.origin not in without_lines]
        holder.layers = tuple(layer for layer in holder.layers if layer.members)
    return document.graph()


def assert_only_added_to(compiled, tokenised):
    """Without the elements that ucto has added, the tokenised file has the graph of the compiled one."""
    earlier = lines_by_id(compiled)
    new_lines = {line for name, line in lines_by_id(tokenised).items() if name not in earlier}
    assert graph_of(tokenised, new_lines) == graph_of(compiled)


def assert_all_in_words(document):
    covered = set()
    for word in document.elements:
        if word.name == "w":
            covered.update(range(word.start, word.end))
    assert [c for place, c in enumerate(document.text) if c.isalnum() and place not in covered] == []


def assert_comes_back(ucto, folia, document):
    compiled = folia.compile(document)
    assert load_quietly(compiled).graph() == document.graph()
    tokenised = ucto.tokenise(compiled)
    if tokenised is None:
        return
    back = load_quietly(tokenised)
    assert back.text == document.text
    assert_only_added_to(compiled, tokenised)
    if not ucto.has_words(compiled):
        assert_all_in_words(back)
    assert leag.load(folia.compile(leag.dumps(back))).graph() == back.graph()


TURN = "[Eva, start = 0, end = 900}"
WRITTEN = {
    "two sentences in a turn": TURN + "It froze. We stayed.{Eva]",
    "a sentence over two lines": "[Song, key = D}[Line in Song}Tide turns. Boats{Line]\n"
    "[Line in Song}go.{Line]{Song]",
    "loose white space": '[Eva, start = 0, end = 900, ft = "So."} So  it\\u{9}is. \n  Yes {Eva]',
    "other spaces": "[p}Oui\u00a0! Non\u2028plus\u3000[Gap in p} {Gap]ici.{p]",
    "loose accents": "[p}Cafe\u0301 [hi in p}no\u0308el{hi] \u212b a\u0301\u0323.{p]",
    "loose accents in words": TURN + "Cafe\u0301\u00a0[hi in Eva}no\u0308el{hi].{Eva]",
    "format characters": "A co\u00adop \u200b in [name}Mi\u200cra{name]\u200e. 😀 [name}Yes{name].",
    "empty values": '[Eva, start = 0, end = 9, ft = "", pos = "", n = "", speaker = ""}Hm.{Eva]',
    "a blank turn": TURN + " {Eva]\n[Eva, start = 900, end = 990}\n{Eva]\n[Eva, start = 990}Oh.{Eva]",
    "an element over paragraphs": "[p}One.{p]\n\n[Tale#t}[p}Two.{p]\n\n[p}Three.{p]{Tale#t]"
    "[Note:Att ; by [hi}me{hi]]",
    "an element over sentences": "[p}[s in p}Go [Run#r in p}on.{s] [s in p}Then{Run#r] stop.{s]"
    "[Note:Att in p ; why]{p]\n\n[p}End.{p]",
    "words in a turn": TURN + "[wd in Eva, gloss = go}Git{wd]!{Eva]\n[Eva, start = 900}Peki.{Eva]",
    "words in nothing": "[w}Fog{w] [w}lifts{w]",
    "words in a division": "[div}[w in div}Fog{w] lifts{div]",
    "some sentences": "[p}[s in p, n = 1}[w in s, pos = N}Fog{w]{s] "
    "[s in p, set = mine, class = q}Why?{s]{p]\n\nNo. Yes.",
    "a dictionary entry": "[entry}ebb: the [em in entry}falling{em] tide{entry]",
    "a list and a figure": "[list}Oars. Rope.{list]\n\n[figure}A [em in figure}skiff{em].{figure]",
    "a labelled item": "[list}[item in list}[label in item}One.{label] Bail.{item]{list]",
    "a return": "[p}Row\\u{D}on.{p]",
    "a joiner between words": "[s}[NP#n in s}[w in s}a{w] \u200d[w in s}b{w]{NP#n]{s]",
    "a word before its accent": "[s}[NP#n in s}[w in s}ne{w][w in s}\u0301e{w]{NP#n]{s]",
    "sentences that end in a space": "[p}[Run#r in p}[s in p}Go. {s][s in p}Stop.{s]{Run#r]{p]",
    "invisible words after a line": "[p}Haul\n\u200d \u00adaway [em in p}now{em]{p]",
    "an invisible word": "[s}[NP#n in s}[w in s}\u200b{w] [w in s}b{w]{NP#n]{s]",
    "an element from an accent on": "[p}Ne[Run#r}\u0301e.{p] [p}So{Run#r] it is.{p]",
    "markup": "[p}Very  [t-style in p, class = i}cold. We{t-style] left.{p]",
    "a link": "[A}[in A, ID = a]Ice.{A] [B}[about:LinkTo in B, ID = -> a]It melts.{B]",
    "a time origin": "[eaf:Att, version = 3.0 ; [media, time-origin = 5000}a.wav{media]]" + TURN + "Hi.{Eva]",
}


@pytest.mark.parametrize("kind", WRITTEN)
def test_a_document_comes_back_with_all_that_it_had(ucto, folia, validate, kind):
    document = leag.loads(WRITTEN[kind])
    validate(folia.compile(document))
    assert_comes_back(ucto, folia, document)


def test_sentences_and_words_are_children_of_their_utterance(ucto, folia):
    (turn,) = load_quietly(ucto.tokenise(folia.compile(WRITTEN["two sentences in a turn"]))).children
    sentences = [(sentence.name, [word.text for word in sentence.children]) for sentence in turn.children]
    assert sentences == [("s", ["It", "froze", "."]), ("s", ["We", "stayed", "."])]
    assert [layer.colour for layer in turn.layers] == [""]


def test_a_document_with_a_header_of_its_own_keeps_its_text(ucto, folia):
    source = '[folia:Att, version = 2.5.3, id = a ; [identified:Att ; p]][p, k = ""}It  froze. We left.{p]'
    back = load_quietly(ucto.tokenise(folia.compile(source)))
    assert (back.text, back.elements[0].attributes["k"]) == ("It  froze. We left.", "")
    assert_all_in_words(back)


@pytest.mark.parametrize("path", SOURCES, ids=named)
def test_the_examples_and_cases_come_back(ucto, folia, path):
    assert_comes_back(ucto, folia, leag.load(path))


PIECES = ["It ", "froze", ". ", "We ", "? ", "don't", " ", "  ", "\n", "\n\n", "\t", "\r", "\u00a0", "\u2028"]
PIECES += ["e\u0301", "é", "😀", "\u00ad", "\u200d", "שלום", "“", "[", "&"]


NAMES = {
    "any": [name for name in random_documents.NAMES if name != "id"],
    "folia's": ["a", "a", "b", "p", "s", "utt", "div", "head"],
}


@pytest.mark.parametrize("seed", range(15))
@pytest.mark.parametrize("names", NAMES)
def test_random_documents_come_back(ucto, folia, monkeypatch, names, seed):
    monkeypatch.setattr(random_documents, "NAMES", NAMES[names])
    text = "".join(random.Random(seed).choices(PIECES, k=12)) + "so"
    assert_comes_back(ucto, folia, random_documents.random_document(seed, text))


def annotations(path):
    """Each annotation of an ELAN file: its tier, its value, and its times or else those of its parent."""
    root = etree.parse(str(path)).getroot()
    times = {slot.get("TIME_SLOT_ID"): slot.get("TIME_VALUE") for slot in root.iter("TIME_SLOT")}
    by_id = {found.get("ANNOTATION_ID"): found for found in root.iterfind("TIER/ANNOTATION/*")}

    def place(found):
        if found.get("ANNOTATION_REF") in by_id:
            parent = by_id[found.get("ANNOTATION_REF")]
            return parent.findtext("ANNOTATION_VALUE"), place(parent)
        return times.get(found.get("TIME_SLOT_REF1")), times.get(found.get("TIME_SLOT_REF2"))

    return Counter(
        (tier.get("TIER_ID"), found.findtext("ANNOTATION_VALUE"), place(found))
        for tier in root.iter("TIER")
        for found in tier.iterfind("ANNOTATION/*")
    )


@pytest.mark.parametrize("path", ELAN_FILES, ids=named)
def test_a_real_transcription_goes_through_ucto_and_back_to_elan(ucto, folia, folder, judge, path):
    compiled = folia.compile(document := leag.load(path))
    tokenised = ucto.tokenise(compiled, has_text=bool(document.text.strip()))
    if tokenised is None:
        return
    assert_only_added_to(compiled, tokenised)
    if ucto.has_words(compiled):
        return
    back = load_quietly(tokenised)
    assert_all_in_words(back)
    leag.dump(back, result := folder / "back.eaf")
    before, after = annotations(path), annotations(result)
    assert before - after == Counter()
    assert {tier for tier, _, _ in after - before}.isdisjoint(tier for tier, _, _ in before)
    words = {word.text for word in back.elements if word.name == "w"}
    assert words <= {value for _, value, _ in after - before}
    assert leag.load(result).text == document.text
    assert judge.problems(result).keys() <= judge.problems(path).keys()


@pytest.mark.parametrize("path", GRAF_HEADERS, ids=named)
def test_a_real_stand_off_document_is_accepted(ucto, folia, path):
    compiled = folia.compile(document := leag.load(path))
    tokenised = ucto.tokenise(compiled, has_text=bool(document.text.strip()))
    if tokenised is not None:
        assert leag.load(tokenised).text == document.text
