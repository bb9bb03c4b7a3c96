"""Words, tags, dependencies and speakers pass between CoNLL-U and the other formats."""

from pathlib import Path

import folia.main as foliapy
import pympi
import pytest
from elan_files import eaf, ref, tier, tiers, timed
from graf_files import treebank
from lxml import etree
from treebanks import cells, compiled, conllu

import leag

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
HARBOUR = EXAMPLES / "harbour.conllu"
FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, MISC = 1, 2, 3, 4, 5, 6, 7, 9
SPOKEN = conllu("""
    # speaker = Ana
    1 Nets net NOUN NNS _ 2 nsubj
    2 dry dry VERB VBP _ 0 root

    # speaker = Ben
    1 Slowly slowly ADV RB _ 0 root
""")
pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def written(text, name):
    leag.dump(leag.loads(text, format="conllu"), name)
    return name


# From CoNLL-U


def test_a_treebank_is_folia_with_dependencies(folder):
    first, second = foliapy.Document(file=written(SPOKEN, "a.folia.xml")).sentences()
    assert (first.speaker, second.speaker) == ("Ana", "Ben")
    assert [(w.text(), w.pos(), w.lemma()) for w in first.words()] == [
        ("Nets", "NOUN", "net"),
        ("dry", "VERB", "dry"),
    ]
    [found] = first.select(foliapy.Dependency)
    assert (found.dependent().text(), found.cls, found.head().text()) == ("Nets", "nsubj", "dry")


def test_xpos_is_the_part_of_speech_where_there_is_no_upos(folder):
    [word] = foliapy.Document(file=written(conllu("1 Netz _ _ NN"), "a.folia.xml")).words()
    assert word.pos() == "NN"


def test_a_treebank_has_tiers_for_each_speaker(folder):
    file = pympi.Eaf(written(SPOKEN, "a.eaf"))
    assert file.get_parameters_for_tier("s@Ben")["PARTICIPANT"] == "Ben"
    assert tiers("a.eaf")["upos@Ana"] == [("NOUN", "Nets"), ("VERB", "dry")]


def test_the_words_in_the_text_keep_the_plain_tier_ids(folder):
    text = conllu("""
        # speaker = A
        1-2 Au
        1 à _ ADP _ _ 3 case
        2 le _ DET _ _ 3 det
        3 vieux _ ADJ _ _ 4 amod
        4 port _ NOUN _ _ 0 root
    """)
    found = tiers(written(text, "a.eaf"))
    assert [annotation[0] for annotation in found["w@A"]] == ["Au", "vieux", "port"]
    assert found["upos@A"] == [("ADJ", "vieux"), ("NOUN", "port")]
    assert found["upos@A (2)"] == [("ADP", "à"), ("DET", "le")]
    assert [value for value, _ in found["deprel@A"]] == ["amod"]


def test_a_treebank_has_tokens_in_graf(folder):
    written(SPOKEN, "a.hdr")
    values = etree.parse("a-tok.xml").xpath("//*[@name = 'msd' or @name = 'base']/@value")
    assert values == ["net", "NOUN", "dry", "VERB", "slowly", "ADV"]


@pytest.mark.parametrize("name", ["a.folia.xml", "a.eaf", "a.hdr", "a.tei.xml"])
def test_a_treebank_comes_back_through_another_format(folder, name):
    text = HARBOUR.read_text("utf-8")
    assert compiled(leag.load(written(text, name))) == (text, [])


def test_a_treebank_has_tagged_words_in_tei(folder):
    words = etree.parse(written(SPOKEN, "a.tei.xml")).iter("{*}w")
    assert [(w.get("lemma"), w.get("pos")) for w in words][:2] == [("net", "NOUN"), ("dry", "VERB")]


# To CoNLL-U


def test_tei_gives_words_and_tags():
    body = '<p><s><w lemma="net" pos="NOUN">Nets</w> <w pos="VERB">dry</w><pc>.</pc></s></p>'
    source = f'<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>{body}</body></text></TEI>'
    text, _ = compiled(leag.loads(source, format="tei"))
    assert cells(text, FORM, LEMMA, UPOS) == ["Nets net NOUN", "dry _ VERB", ". _ _"]


def test_folia_is_a_treebank_and_a_phrase_hangs_from_its_first_word():
    words = "".join(
        f'<w xml:id="w{n}"><t>{form}</t><pos class="{tag}"/></w>'
        for n, (form, tag) in enumerate([("Nova", "SPEC"), ("Zembla", "SPEC"), ("dooit", "WW")], 1)
    )
    source = f"""<FoLiA xmlns="http://ilk.uvt.nl/folia" xml:id="d" version="2.0.0"><metadata><annotations>
        <token-annotation/><text-annotation/><sentence-annotation/><paragraph-annotation/>
        <pos-annotation set="a"/><dependency-annotation set="b"/></annotations></metadata>
        <text xml:id="t"><p xml:id="p"><s xml:id="s" speaker="Ana">{words}
        <dependencies><dependency class="su">
        <hd><wref id="w3"/></hd><dep><wref id="w1"/><wref id="w2"/></dep></dependency></dependencies></s></p>
        </text></FoLiA>"""
    text, messages = compiled(leag.loads(source, format="folia"))
    assert text == conllu("""
        # newpar
        # sent_id = 1
        # text = Nova Zembla dooit
        # speaker = Ana
        1 Nova _ _ SPEC _ 3 su
        2 Zembla _ _ SPEC _ 1 flat
        3 dooit _ _ WW _ 0 root
    """)
    assert any("`flat`" in message for message in messages)


def test_what_frog_and_spacy_wrote_is_a_treebank(shared):
    folder = shared / "corpora/folia/proycon+folia"
    frog = compiled(leag.load(folder / "frog-deep.1.3.2.folia.xml"))[0]
    assert cells(frog, FORM, XPOS, HEAD, DEPREL)[1:3] == [
        "Russen SPEC(deeleigen) 3 su",
        "kennen WW(pv,tgw,mv) 0 root",
    ]
    spacy = compiled(leag.load(folder / "spacy-core-web-sm-en.2.0.1.folia.xml"))[0]
    assert cells(spacy, LEMMA, UPOS, XPOS, HEAD, DEPREL)[5] == "be VERB VBZ 0 root"


def test_elan_gives_speakers_glosses_translations_and_times():
    source = eaf(
        tier("tx@A", timed("a1", 100, 900, "Evde yağdı."), more='PARTICIPANT="Ana"'),
        tier("ft@A", ref("a2", "a1", "It rained at home."), kind="assoc", parent="tx@A"),
        tier("wd@A", ref("a3", "a1", "Evde"), ref("a4", "a1", "yağdı", "a3"), kind="parts", parent="tx@A"),
        tier("ge@A", ref("a5", "a3", "house-LOC"), kind="assoc", parent="wd@A"),
        tier("ps@A", ref("a6", "a4", "v"), kind="assoc", parent="wd@A"),
        tier("Note@A", ref("a7", "a4", "Doubtful"), kind="assoc", parent="wd@A"),
        tier("tx@B", timed("a8", 1000, 1200, "Hm"), more='PARTICIPANT="Ben"'),
    )
    text, messages = compiled(leag.loads(source, format="eaf"))
    assert text == conllu("""
        # sent_id = 1
        # text = Evde yağdı.
        # translation = It rained at home.
        # speaker = Ana
        1 Evde _ _ _ _ _ _ _ Gloss=house-LOC|AlignBegin=100
        2 yağdı _ _ v _ _ _ _ SpaceAfter=No
        3 . _ _ _ _ _ _ _ AlignEnd=900
    """)
    assert "CoNLL-U has no place for the attributes `Note@A` (1)" in messages
    assert any(message.startswith("`Hm` is left out") for message in messages)


def test_a_speaker_who_says_single_words_has_the_same_tier_of_words_as_the_others():
    source = """[ref@A, start = 0, end = 9}[tx@A in ref@A}\\
    [wd@A in tx@A}Nets{wd@A] [wd@A in tx@A}dry{wd@A]{tx@A]{ref@A]
[ref@B, start = 9, end = 12}[tx@B in ref@B}[wd@B in tx@B}Hm{wd@B][wd@B in tx@B}.{wd@B]{tx@B]{ref@B]"""
    assert cells(compiled(source)[0], FORM) == ["Nets", "dry", "Hm", "."]


def test_words_that_are_spelt_otherwise_than_the_text_make_the_text():
    source = "[Ana, start = 0, end = 9}Netzz dry[wd:Att in Ana ; [wd}nets{wd] [wd}dry{wd]]{Ana]"
    text, messages = compiled(source)
    assert "# text = nets dry\n" in text and cells(text, FORM) == ["nets", "dry"]
    assert any("not in its text" in message for message in messages)


def test_graf_tokens_are_words(folder):
    document = leag.load(treebank(folder))
    assert cells(compiled(document)[0], FORM)[:3] == document.text.split()[:3]


def test_a_project_names_its_own_words_and_dependencies(cli, folder):
    roles = 'line = "sentence"\nwd = "word"\ncat = "part-of-speech"\ngov = "dependency"\nfn = "relation"'
    (folder / "leag.toml").write_text(f"[roles]\n{roles}")
    (folder / "a.leag").write_text(
        "[line}[wd in line, cat = NOUN, Number = Plur}[gov:LinkTo in wd, ID = -> v, fn = nsubj]Nets{wd] "
        "[wd in line, ID = v, cat = VERB}dry{wd]{line]"
    )
    text = cli("convert", "a.leag", "--to", "conllu", "--strict").out
    assert cells(text, FORM, UPOS, FEATS, HEAD, DEPREL) == [
        "Nets NOUN Number=Plur 2 nsubj",
        "dry VERB _ 0 root",
    ]


def test_what_has_no_place_is_named_and_is_nowhere_in_the_file():
    text, messages = compiled(leag.load(EXAMPLES / "parsed.leag"))
    assert sorted(messages) == [
        "CoNLL-U has no place for the attributes `tense` (1), `person` (1)",
        "CoNLL-U has no place for the elements `chunk` (4), `place` (1)",
    ]
    assert [word for word in ("chunk", "NP", "pres") if word in text] == []


def test_text_with_no_words_is_refused(cli, folder):
    report = cli("convert", EXAMPLES / "verse.leag", "-o", "a.conllu", status=1).err
    assert "error[no-words]" in report and "--words" in report
    assert list(folder.iterdir()) == []
