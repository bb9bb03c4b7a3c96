"""From ELAN and GrAF, FoLiApy finds speakers, the recording, words and tags in FoLiA's own places."""

import contextlib
import io

import pytest
from elan_files import eaf, ref, tier, timed
from graf_files import node, region, treebank, write_graf

import leag

foliapy = pytest.importorskip("folia.main")

MEDIA = '<MEDIA_DESCRIPTOR MEDIA_URL="file:///nets.wav" RELATIVE_MEDIA_URL="./nets.wav" MIME_TYPE="audio"/>'


def below(name, parent, kind, *annotations):
    return tier(name, *annotations, kind=kind, parent=parent)


def interview(pos="ps@A", lemma="lemma@A"):
    return eaf(
        tier("tx@A", timed("a1", 0, 1800, "Nets dried"), more='PARTICIPANT="Ana"'),
        below("wd@A", "tx@A", "parts", ref("a2", "a1", "Nets"), ref("a3", "a1", "dried", "a2")),
        below(pos, "wd@A", "assoc", ref("a4", "a2", "N"), ref("a5", "a3", "V")),
        below(lemma, "wd@A", "assoc", ref("a6", "a2", "net"), ref("a7", "a3", "dry")),
        below("mb@A", "wd@A", "parts", ref("a8", "a2", "Net"), ref("a9", "a2", "s", "a8")),
        below("ge@A", "mb@A", "assoc", ref("a10", "a8", "net"), ref("a11", "a9", "PL")),
        tier("tx@B", timed("a12", 1500, 2600, "Good"), more='PARTICIPANT="Ben"'),
        header=MEDIA,
    )


@pytest.fixture
def convert(cli, folder):
    """Converts a file to FoLiA, which must be valid and read back as the same graph."""

    def run(source, *flags):
        cli("convert", source, "-o", "source.leag", "--force", *flags)
        cli("convert", source, "-o", "out.folia.xml", "--force", *flags)
        assert leag.load("out.folia.xml").graph() == leag.load("source.leag").graph()
        with contextlib.redirect_stderr(io.StringIO()):
            document = foliapy.Document(file="out.folia.xml", textvalidation=True, autodeclare=False)
        assert not document.textvalidationerrors
        return document

    return run


def saved(folder, xml):
    (folder / "talk.eaf").write_text(xml, "utf-8")
    return "talk.eaf"


def tagged_words(document):
    return [(word.text(), word.pos(), word.lemma()) for word in document.words()]


def features(document):
    return {feature.subset for feature in document.select(foliapy.Feature)}


def strings(document):
    return [(string.cls, string.text()) for string in document.select(foliapy.String)]


def test_elan_participants_speak_timed_utterances_of_the_recording(convert, folder):
    document = convert(saved(folder, interview()))
    said = [(u.speaker, u.text(), u.begintime, u.endtime) for u in document.select(foliapy.Utterance)]
    assert said == [
        ("Ana", "Nets dried", (0, 0, 0, 0), (0, 0, 1, 800)),
        ("Ben", "Good", (0, 0, 1, 500), (0, 0, 2, 600)),
    ]
    assert {utterance.speech_src() for utterance in document.select(foliapy.Utterance)} == {"./nets.wav"}


def test_elan_tiers_become_tagged_words_and_glossed_morphemes(convert, folder):
    document = convert(saved(folder, interview()))
    assert tagged_words(document) == [("Nets", "N", "net"), ("dried", "V", "dry")]
    morphemes = document.words(0).morphemes()
    assert [(morpheme.text(), morpheme.feat("ge@A")) for morpheme in morphemes] == [
        ("Net", "net"),
        ("s", "PL"),
    ]
    assert strings(document) == []


def test_elan_ids_do_not_show(convert, folder):
    document = convert(saved(folder, interview()), "--keep-ids")
    assert leag.load("out.folia.xml").elements[0].attributes["annotation-id"] == "a1"
    assert tagged_words(document) == [("Nets", "N", "net"), ("dried", "V", "dry")]
    assert (features(document), strings(document)) == ({"ge@A"}, [])


def test_a_tag_with_an_elan_id_follows_an_edit_and_an_empty_one_keeps_its_id(convert, folder):
    document = convert(saved(folder, interview().replace(">V<", "><")), "--keep-ids")
    document.words(0).annotation(foliapy.PosAnnotation).cls = "NOUN"
    document.save("edited.folia.xml")
    edited = leag.dumps(leag.load("edited.folia.xml"))
    assert "[ps@A, annotation-id = a4}NOUN{ps@A]" in edited
    assert "[ps@A:Att, annotation-id = a5 ; ]" in edited


def test_a_project_names_its_own_tiers(convert, folder):
    source = saved(folder, interview(pos="Wortart", lemma="Grundform"))
    assert features(convert(source)) == {"Wortart", "Grundform", "ge@A"}
    (folder / "leag.toml").write_text(
        '[roles]\nWortart = "part-of-speech"\nGrundform = "lemma"\n"ge@A" = "bookkeeping"\n'
    )
    document = convert(source)
    assert tagged_words(document) == [("Nets", "N", "net"), ("dried", "V", "dry")]
    assert features(document) == set()


def test_a_project_says_which_tier_has_the_words(convert, folder):
    xml = eaf(
        tier("tx", timed("a1", 0, 1800, "New York grew")),
        below("unit", "tx", "parts", ref("a2", "a1", "New York"), ref("a3", "a1", "grew", "a2")),
    )
    assert list(convert(saved(folder, xml)).words()) == []
    (folder / "leag.toml").write_text('[roles]\nunit = "word"\n')
    assert [word.text() for word in convert("talk.eaf").words()] == ["New York", "grew"]


def test_graf_tokens_are_tagged_words_and_node_ids_do_not_show(convert, folder):
    document = convert(treebank(folder / "bank"))
    assert [(word.text(), word.pos()) for word in document.words()][:2] == [("Mira", "NNP"), ("wants", "VBZ")]
    assert "@tok" in (folder / "source.leag").read_text("utf-8")
    assert features(document) == {"kind"}


def tokenised_twice(folder):
    """The tokens of the treebank have only a tag, and those of the tagger a lemma too."""
    layers = {
        "seg": region("seg-r0", "0 3") + region("seg-r1", "3 4") + region("seg-r2", "4 8"),
        "bank": region("bank-r0", "0 8") + node("bank-n0", "tok", "bank-r0", msd="JJ"),
        "tagger": "".join(
            node(f"tagger-n{n}", "tok", f"seg-r{n}", msd=tag, base=base)
            for n, (tag, base) in enumerate([("CD", "0"), ("HYPH", "-"), ("NN", "year")])
        ),
    }
    return write_graf(folder / "twice", "ten-year\n", layers, {"tagger": ["seg"]})


def test_of_two_tokenisations_the_one_with_lemmas_gives_the_words(convert, folder):
    document = convert(tokenised_twice(folder))
    assert tagged_words(document) == [("ten", "CD", "0"), ("-", "HYPH", "-"), ("year", "NN", "year")]
    assert strings(document) == [("tok", "ten-year")]


def test_a_lemma_that_is_edited_in_folia_is_not_taken_for_an_equal_node_id(convert, folder):
    document = convert(tokenised_twice(folder))
    document.words(0).annotation(foliapy.LemmaAnnotation).cls = "ten"
    document.save("edited.folia.xml")
    (word,) = [element for element in leag.load("edited.folia.xml").elements if element.text == "ten"]
    assert (word.attributes["@tagger"], word.attributes["base"]) == ("0", "ten")


def test_a_graf_speaker_and_recording_are_those_of_the_speech(convert, folder):
    turns = region("r0", "0 4") + node("n0", "turn", "r0", who="Ana", audio="nets.wav")
    source = write_graf(folder / "talk", "Good\n", {"turns": turns})
    (folder / "leag.toml").write_text('[roles]\nturn = "utterance"\nwho = "speaker"\naudio = "recording"\n')
    (utterance,) = convert(source).select(foliapy.Utterance)
    assert (utterance.text(), utterance.speaker, utterance.speech_src()) == ("Good", "Ana", "nets.wav")


def test_every_word_of_a_masc_text_has_its_tags(convert, shared):
    document = convert(shared / "corpora/graf/oanc+masc/masc301_wsj_0169/wsj_0169.hdr")
    words = tagged_words(document)
    assert (len(words), words[0]) == (172, ("Ratners", "NNP", "ratners"))
    assert [name for name in features(document) if name.startswith(("@", "graf."))] == []
