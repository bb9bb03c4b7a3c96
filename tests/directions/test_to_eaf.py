"""FoLiA and GrAF reach ELAN with speakers, recording, words and tags in ELAN's own places."""

import json
import random
import warnings
from pathlib import Path

import pympi
import pytest
from graf_files import edges, node, region, treebank, write_graf
from lxml import etree
from random_documents import random_document

import leag


def word(number, text, tag, lemma):
    return f'<w xml:id="talk.w{number}"><t>{text}</t><pos class="{tag}"/><lemma class="{lemma}"/></w>'


DIALOGUE = f"""<FoLiA xmlns="http://ilk.uvt.nl/folia" xml:id="talk" version="2.5.0">
<metadata type="native"><annotations>
  <text-annotation/><utterance-annotation/><sentence-annotation/><token-annotation/><division-annotation/>
  <pos-annotation set="tags"/><lemma-annotation set="stems"/><entity-annotation set="names"/>
</annotations></metadata>
<speech xml:id="talk.speech" src="harbour.wav"><div xml:id="talk.scene">
  <utt xml:id="talk.u1" speaker="Ana" begintime="00:00:01.000" endtime="00:00:02.500">
    <s xml:id="talk.s1">
      {word(1, "Port", "NAME", "Port")}{word(2, "Louis", "NAME", "Louis")}{word(3, "floods", "V", "flood")}
      <entities><entity class="place"><wref id="talk.w1"/><wref id="talk.w2"/></entity></entities>
    </s>
  </utt>
  <utt xml:id="talk.u2" speaker="Ben" begintime="00:00:02.200" endtime="00:00:03.000">
    {word(4, "Again", "ADV", "again")}
  </utt>
  <utt xml:id="talk.u3" speaker="Ana" begintime="00:00:03.100" endtime="00:00:04.100">
    {word(5, "Nets", "N", "net")}{word(6, "dried", "V", "dry")}
  </utt>
</div></speech></FoLiA>"""


@pytest.fixture
def dialogue(cli, folder):
    """The compiled file, as pympi has it."""
    (folder / "talk.folia.xml").write_text(DIALOGUE)
    assert cli("convert", "talk.folia.xml", "-o", "talk.eaf").err == ""
    return pympi.Eaf("talk.eaf")


def values(eaf, tier):
    aligned, referring = eaf.tiers[tier][:2]
    return [found[2] for found in aligned.values()] + [found[1] for found in referring.values()]


def retype(eaf, tier, old, new):
    for annotations in eaf.tiers[tier][:2]:
        for key, found in annotations.items():
            annotations[key] = tuple(new if part == old else part for part in found)


def load(path):
    """The document, and the codes of its warnings."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        document = leag.load(path)
    return document, {warning.message.diagnostic.code for warning in caught}


def saved(eaf):
    eaf.to_file("edited.eaf")
    return load("edited.eaf")


def named(document, name):
    return [element for element in document.elements if element.name == name]


def test_each_speaker_of_folia_has_a_tier_with_the_real_times(dialogue):
    assert dialogue.get_annotation_data_for_tier("utt@Ana") == [
        (1000, 2500, "Port Louis floods"),
        (3100, 4100, "Nets dried"),
    ]
    assert dialogue.get_annotation_data_for_tier("utt@Ben") == [(2200, 3000, "Again")]
    for speaker in ("Ana", "Ben"):
        for name in ("utt", "w", "pos", "lemma"):
            assert dialogue.get_parameters_for_tier(f"{name}@{speaker}")["PARTICIPANT"] == speaker


def test_the_recording_of_folia_is_linked(dialogue):
    assert dialogue.media_descriptors == [
        {"MEDIA_URL": "harbour.wav", "RELATIVE_MEDIA_URL": "./harbour.wav", "MIME_TYPE": "audio/x-wav"}
    ]


def test_the_words_and_tags_of_folia_have_one_tier_whatever_holds_them(dialogue):
    assert values(dialogue, "w@Ana") == ["Port", "Louis", "floods", "Nets", "dried"]
    assert values(dialogue, "pos@Ana") == ["NAME", "NAME", "V", "N", "V"]
    assert values(dialogue, "lemma@Ben") == ["again"]
    assert dialogue.get_child_tiers_for("utt@Ana") == ["w@Ana"]
    assert dialogue.get_child_tiers_for("w@Ana") == ["pos@Ana", "lemma@Ana"]


def test_the_rest_of_folia_is_labels_and_its_ids_make_no_tier(dialogue):
    others = {name: values(dialogue, name) for name in dialogue.tiers if "@" not in name}
    assert others == {"div": ["div"], "s": ["s"], "entities": ["entity, class = place"]}
    assert len(dialogue.tiers) == 11


def test_folia_comes_back_from_elan_as_it_was(dialogue, cli, judge):
    assert leag.load("talk.eaf").graph() == leag.load("talk.folia.xml").graph()
    assert judge.problems("talk.eaf") == {}
    cli("convert", "talk.eaf", "-o", "back.folia.xml")
    assert judge.differences(Path("talk.folia.xml"), Path("back.folia.xml")) == []


def test_edits_of_tags_labels_and_participants_arrive(dialogue):
    retype(dialogue, "pos@Ben", "ADV", "INTJ")
    retype(dialogue, "entities", "entity, class = place", 'entity, class=town, note = "old, small"')
    dialogue.tiers["utt@Ben"][2]["PARTICIPANT"] = "Benito"
    document, codes = saved(dialogue)
    assert codes == set()
    [entity] = named(document, "entity")
    assert (entity.text, entity.attributes) == ("Port Louis", {"class": "town", "note": "old, small"})
    assert [utterance.attributes["speaker"] for utterance in named(document, "utt")] == [
        "Ana",
        "Benito",
        "Ana",
    ]
    assert named(document, "w")[3].attributes == {"id": ".w4", "pos": "INTJ", "lemma": "again"}


def test_labels_follow_a_word_that_is_respelt(dialogue):
    retype(dialogue, "utt@Ana", "Port Louis floods", "Puerto Louis floods")
    retype(dialogue, "w@Ana", "Port", "Puerto")
    document, codes = saved(dialogue)
    assert codes == set()
    assert named(document, "entity")[0].text == "Puerto Louis"
    assert [w.text for w in named(document, "s")[0].children if w.name == "w"] == [
        "Puerto",
        "Louis",
        "floods",
    ]
    assert len(named(document, "div")[0].children) == 3


def test_new_annotations_take_their_tier_s_speaker_or_the_words_in_their_time(dialogue):
    dialogue.add_annotation("utt@Ben", 5000, 5600, "Good")
    dialogue.add_annotation("entities", 3100, 3600, "entity, class = gear")
    document, _ = saved(dialogue)
    last = named(document, "utt")[-1]
    assert (last.text, last.attributes) == ("Good", {"speaker": "Ben", "start": "5000", "end": "5600"})
    assert [entity.text for entity in named(document, "entity")] == ["Port Louis", "Nets"]


def test_the_words_of_a_deleted_label_stay_in_their_line(dialogue):
    dialogue.remove_all_annotations_from_tier("s")
    document, codes = saved(dialogue)
    assert codes == {"stale-structure"}
    children = named(document, "utt")[0].children
    assert [child.text for child in children if child.name == "w"] == ["Port", "Louis", "floods"]


def test_a_file_that_was_saved_with_new_tiers_compiles_to_those_tiers_again(dialogue, cli):
    dialogue.add_tier("noise")
    dialogue.add_annotation("noise", 4200, 4400, "gull")
    dialogue.to_file("edited.eaf")
    cli("convert", "edited.eaf", "-o", "edited.leag")
    assert cli("convert", "edited.leag", "-o", "again.eaf").err == ""
    again = pympi.Eaf("again.eaf")
    assert {name: values(again, name) for name in again.tiers} == {
        name: values(dialogue, name) for name in dialogue.tiers
    }
    assert leag.load("again.eaf").graph() == leag.load("edited.leag").graph()


def test_another_recording_replaces_that_of_the_source(dialogue, cli):
    cli("convert", "talk.folia.xml", "-o", "other.eaf", "--media", "other.mp4")
    cli("convert", "other.eaf", "-o", "again.eaf")
    again = pympi.Eaf("again.eaf")
    assert [media["RELATIVE_MEDIA_URL"] for media in again.media_descriptors] == ["./other.mp4"]
    assert list(again.tiers) == list(dialogue.tiers)


def test_the_words_of_a_graf_treebank_have_one_tier_and_its_tree_one_for_each_depth(cli, folder):
    header = treebank(folder / "source")
    assert cli("convert", header, "-o", "story.eaf").err == ""
    eaf = pympi.Eaf("story.eaf")
    assert {name: values(eaf, name) for name in eaf.tiers} == {
        "text": ["Mira wants to see Port Louis"],
        "tok#tree": ["Mira", "wants", "to", "see", "Port", "Louis"],
        "msd": ["NNP", "VBZ", "TO", "VB", "NNP", "NNP"],
        "tree": ["S"],
        "tree (2)": ["NP", "VP"],
        "tree (3)": ["VP"],
        "tree (4)": ["NP"],
        "tree points": ["Trace"],
        "ne": ["place, kind = city"],
    }
    port, louis = eaf.get_annotation_data_for_tier("tok#tree")[-2:]
    assert eaf.get_annotation_data_for_tier("ne")[0][:2] == (port[0], louis[1])
    assert leag.load("story.eaf").graph() == leag.load(header).graph()


def test_a_graf_transcript_keeps_its_speakers_recording_and_times(cli, folder):
    turns = [("Ana", "0 900", "Nets dried", "N V"), ("Ben", "700 1500", "Good", "ADJ")]
    body = ""
    for number, (speaker, times, text, tags) in enumerate(turns):
        words = {
            f"t{number}-{n}": pair for n, pair in enumerate(zip(text.split(), tags.split(), strict=True))
        }
        body += region(f"r{number}", times)
        body += node(f"u{number}", "utt", f"r{number}", annotation_value=text, speaker=speaker)
        body += "".join(
            node(key, "tok", annotation_value=form, msd=tag) for key, (form, tag) in words.items()
        )
        body += edges(f"u{number}", *words)
    header = write_graf(folder / "source", None, {"speech": body}, primary="harbour.wav")
    cli("convert", header, "-o", "talk.eaf")
    eaf = pympi.Eaf("talk.eaf")
    assert [media["MEDIA_URL"] for media in eaf.media_descriptors] == ["harbour.wav"]
    assert eaf.get_annotation_data_for_tier("utt@Ben") == [(700, 1500, "Good")]
    assert {name: (tier[2]["PARTICIPANT"], values(eaf, name)) for name, tier in eaf.tiers.items()} == {
        "utt@Ana": ("Ana", ["Nets dried"]),
        "tok@Ana": ("Ana", ["Nets", "dried"]),
        "msd@Ana": ("Ana", ["N", "V"]),
        "utt@Ben": ("Ben", ["Good"]),
        "tok@Ben": ("Ben", ["Good"]),
        "msd@Ben": ("Ben", ["ADJ"]),
    }
    assert leag.load("talk.eaf").graph() == leag.load(header).graph()


def test_graf_sentences_take_the_speaker_of_the_turn_that_covers_them(cli, folder):
    def layer(key, label, places, **features):
        return "".join(
            region(f"{key}r{n}", place) + node(f"{key}{n}", label, f"{key}r{n}", **features)
            for n, place in enumerate(places)
        )

    turns = layer("a", "turn", ["0 8"], who="Ana") + layer("b", "turn", ["9 14"], who="Ben")
    layers = {"logical": turns, "s": layer("s", "s", ["0 4", "5 8", "9 14"])}
    header = write_graf(folder / "source", "Yes. No. Good.", layers)
    cli("convert", header, "-o", "talk.eaf")
    eaf = pympi.Eaf("talk.eaf")
    assert (values(eaf, "s@Ana"), values(eaf, "s@Ben")) == (["Yes.", "No."], ["Good."])
    assert eaf.get_parameters_for_tier("s@Ben")["PARTICIPANT"] == "Ben"
    assert leag.load("talk.eaf").graph() == leag.load(header).graph()


def test_the_words_of_a_tree_in_leag_have_one_tier(cli):
    source = "[S}[NP in S}[w in NP, pos = N}Gulls{w]{NP] [w in S, pos = V}cry{w]{S]"
    cli("convert", "-", "-o", "a.eaf", stdin=source)
    eaf = pympi.Eaf("a.eaf")
    assert (values(eaf, "w"), values(eaf, "pos")) == (["Gulls", "cry"], ["N", "V"])
    assert leag.load("a.eaf").graph() == leag.loads(source).graph()


def test_an_utterance_with_no_text_has_its_speaker_too(cli):
    cli("convert", "-", "-o", "a.eaf", stdin="[utt:Att, speaker = Ben, start = 5, end = 90 ; ]")
    assert pympi.Eaf("a.eaf").get_annotation_data_for_tier("utt@Ben") == [(5, 90, "")]


def test_timed_comments_keep_their_times_in_a_line_that_has_none(cli):
    line = "[utt, speaker = Ana}}Yes[noise:Att in utt, start = {}, end = {} ; gull]{{utt]\n"
    source = line.format(5000, 6000) + line.format(100, 900)
    assert cli("convert", "-", "-o", "a.eaf", stdin=source).err == ""
    assert pympi.Eaf("a.eaf").get_annotation_data_for_tier("noise") == [
        (100, 900, "gull"),
        (5000, 6000, "gull"),
    ]


def test_a_picture_is_no_recording(cli):
    cli("convert", "-", "-o", "a.eaf", stdin="[figure, src = map.png}[utt, speaker = Ana}Here{utt]{figure]")
    assert pympi.Eaf("a.eaf").media_descriptors == []


ROLES = '[roles]\na = "sentence"\nid = "bookkeeping"\nlabel = "bookkeeping"\nb = "speaker"\n'


def compiled_by_role(seeds):
    """Each random document that has something with one of those roles, once it is in a.eaf."""
    Path("leag.toml").write_text(ROLES)
    found = 0
    for seed in seeds:
        document = random_document(seed)
        with warnings.catch_warnings(action="ignore", category=leag.LeagWarning):
            leag.dump(document, "a.eaf")
        hints = etree.parse("a.eaf").findtext("HEADER/PROPERTY[@NAME='leag']")
        if hints and json.loads(hints).get("by_role"):
            found += 1
            yield seed, document
    assert found * 4 > len(seeds)


def test_random_documents_return_from_their_layout_by_role(folder, judge):
    for seed, document in compiled_by_role(range(80)):
        back, codes = load("a.eaf")
        assert (back.graph(), codes) == (document.graph(), set()), seed
        assert judge.problems("a.eaf") == {}, seed


def test_any_edit_of_a_layout_by_role_leaves_a_sound_document(folder):
    for seed, _ in compiled_by_role(range(80)):
        chance, tree = random.Random(seed), etree.parse("a.eaf")
        annotations = tree.findall("TIER/ANNOTATION")
        for annotation in chance.sample(annotations, min(3, len(annotations))):
            value = annotation.find("*/ANNOTATION_VALUE")
            if chance.random() < 0.3:
                annotation.getparent().remove(annotation)
            else:
                value.text = chance.choice(["", "new", f"so {value.text or ''}", 'a, b = "c', "a, b = c"])
        tree.write("a.eaf")
        document, _ = load("a.eaf")
        assert leag.loads(leag.dumps(document)).graph() == document.graph(), seed
