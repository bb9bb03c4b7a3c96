"""Speakers, the recording, times, words, tags and dependencies pass between TEI and the other formats."""

from pathlib import Path

import folia.main as foliapy
import pympi
import pytest
from lxml import etree
from tei_files import content, read, tei, through_leag, write

import leag

pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"

SPEECH = tei(
    """<u who="#A" start="#T0" end="#T1"><s>
<w xml:id="a" pos="NOUN" lemma="net">Nets</w>
<w xml:id="b" pos="VERB" lemma="dry">dry</w>
<linkGrp targFunc="head argument">
<link ana="ud-syn:nsubj" target="#b #a"/>
</linkGrp>
</s></u>
<u who="#B" start="#T2" end="#T3"><s>
<w pos="INTJ" lemma="yes">Yes</w>
</s></u>""",
    source="""<recordingStmt>
<recording><media mimeType="audio/wav" url="talk.wav"/></recording></recordingStmt>""",
    profile="""<profileDesc><particDesc><listPerson>
<person xml:id="A"><persName>
<forename>Ana</forename>
<surname>Ruiz</surname>
</persName></person>
<person xml:id="B"/>
</listPerson></particDesc></profileDesc>""",
    after="""<standOff><timeline unit="s" origin="#T0"><when xml:id="T0"/>
<when xml:id="T1" interval="0.9" since="#T0"/><when xml:id="T2" interval="0.9" since="#T0"/>
<when xml:id="T3" interval="1.25" since="#T2"/></timeline></standOff>
""",
)


def converted(document, name):
    leag.dump(document, name)
    return name


def test_times_and_dependencies_are_read_and_come_back():
    document = read(SPEECH)
    assert [u.times for u in leag.select(document, "u")] == [(0, 900), (900, 2150)]
    [link] = document.links
    assert (link.source.text, link.target.text, dict(link.attributes)) == (
        "Nets",
        "dry",
        {"relation": "nsubj"},
    )
    assert content(through_leag(SPEECH)) == content(SPEECH)


def test_a_new_time_gets_a_when():
    document = read(SPEECH)
    leag.select(document, "u")[1].times = (1000, 2150)
    xml = write(document)
    assert '<u who="#B" start="#leag.t2" end="#T3"' in xml and 'interval="1000"' in xml
    assert read(xml).graph() == document.graph()


def test_in_elan_each_speaker_has_a_tier(folder):
    file = pympi.Eaf(converted(read(SPEECH), "a.eaf"))
    top = {
        about["PARTICIPANT"]: file.get_annotation_data_for_tier(name)
        for name, (_, _, about, _) in file.tiers.items()
        if "PARENT_REF" not in about and "PARTICIPANT" in about
    }
    assert top == {"Ana Ruiz": [(0, 900, "Nets dry")], "B": [(900, 2150, "Yes")]}
    assert [media["MEDIA_URL"] for media in file.media_descriptors] == ["talk.wav"]


def test_in_folia_it_is_speech_with_words_tags_and_a_dependency(folder):
    file = foliapy.Document(file=converted(read(SPEECH), "a.folia.xml"))
    assert file.data[0].src == "talk.wav"
    assert [utterance.speaker for utterance in file.select(foliapy.Utterance)] == ["Ana Ruiz", "B"]
    assert [(word.pos(), word.lemma()) for word in file.words()] == [
        ("NOUN", "net"),
        ("VERB", "dry"),
        ("INTJ", "yes"),
    ]
    [dependency] = file.select(foliapy.Dependency)
    assert (dependency.cls, dependency.head().text()) == ("nsubj", "dry")


def test_in_conllu_it_is_a_tree_with_a_speaker():
    lines = leag.dumps(read(SPEECH), format="conllu").splitlines()
    assert "# speaker = Ana Ruiz" in lines
    assert next(line for line in lines if line.startswith("1\t")).split("\t")[1:8] == [
        *("Nets", "net", "NOUN", "_", "_", "2", "nsubj")
    ]


@pytest.mark.parametrize("name", ["a.eaf", "a.folia.xml", "a.hdr"])
def test_it_comes_back_from_another_format(folder, name):
    assert content(write(leag.load(converted(read(SPEECH), name)))) == content(SPEECH)


@pytest.mark.parametrize("name", ["a.eaf", "a.folia.xml", "a.hdr"])
def test_a_transcript_in_another_format_is_speech_in_tei(folder, name):
    source = (
        '[utt, speaker = "Ana Ruiz", src = talk.wav, start = 0, end = 900}[w in utt, pos = N}Nets{w]{utt]'
    )
    document = leag.load(converted(leag.loads(source), name))
    xml = write(document)
    root = etree.fromstring(xml.encode())
    by_id = {f"#{element.get(XML_ID)}": element for element in root.iter(etree.Element)}
    [utterance] = root.iter("{*}u")
    assert by_id[utterance.get("who")].findtext("{*}persName") == "Ana Ruiz"
    assert by_id[utterance.get("end")].get("interval") == "900"
    assert root.find(".//{*}media").get("url").endswith("talk.wav")
    assert [(word.text, word.get("pos")) for word in utterance.iter("{*}w")] == [("Nets", "N")]
    assert read(xml).graph() == document.graph()


def test_a_treebank_has_its_heads_first_and_comes_back_as_the_same_lines():
    treebank = EXAMPLES / "harbour.conllu"
    xml = write(leag.load(treebank))
    root = etree.fromstring(xml.encode())
    words = {f"#{word.get(XML_ID)}": word.text for word in root.iter("{*}w")}
    link = root.find(".//{*}linkGrp[@targFunc='head argument']/{*}link[@ana='ud-syn:det']")
    assert [words[pointer] for pointer in link.get("target").split()] == ["ferry", "The"]
    assert leag.dumps(read(xml), format="conllu") == treebank.read_text("utf-8")
