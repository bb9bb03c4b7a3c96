"""ELAN and FoLiA documents as a GrAF user finds them, through graf-python."""

import json
import random
import warnings

import graf
import pytest
from lxml import etree

import leag

EAF = """<?xml version="1.0" encoding="UTF-8"?>
<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0">
<HEADER MEDIA_FILE="" TIME_UNITS="milliseconds">
  <MEDIA_DESCRIPTOR MEDIA_URL="file:///C:/field trip/harbour.wav" MIME_TYPE="audio/x-wav"/>
</HEADER>
<TIME_ORDER>
  <TIME_SLOT TIME_SLOT_ID="ts1" TIME_VALUE="0"/><TIME_SLOT TIME_SLOT_ID="ts2" TIME_VALUE="900"/>
  <TIME_SLOT TIME_SLOT_ID="ts3" TIME_VALUE="1000"/><TIME_SLOT TIME_SLOT_ID="ts4" TIME_VALUE="1800"/>
</TIME_ORDER>
{tiers}
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="said" TIME_ALIGNABLE="true"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="part" TIME_ALIGNABLE="false" CONSTRAINTS="Symbolic_Subdivision"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="tag" TIME_ALIGNABLE="false" CONSTRAINTS="Symbolic_Association"/>
<CONSTRAINT STEREOTYPE="Symbolic_Subdivision" DESCRIPTION="parts"/>
<CONSTRAINT STEREOTYPE="Symbolic_Association" DESCRIPTION="tags"/>
</ANNOTATION_DOCUMENT>"""

FOLIA = """<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xml:id="d" version="2.5.0">
<metadata><annotations>
  <text-annotation/><utterance-annotation/><sentence-annotation/><token-annotation/>
  <pos-annotation set="tags"/><lemma-annotation set="lemmas"/>
  <entity-annotation set="things"/><dependency-annotation set="relations"/>
</annotations></metadata>
<speech xml:id="d.speech" src="file:///C:/field trip/harbour.wav">
  <utt xml:id="u1" speaker="Ana Ruiz"><s xml:id="s1">
    <w xml:id="w1"><t>nets</t><pos class="N"/><lemma class="net"/></w>
    <w xml:id="w2"><t>dry</t><pos class="V"/><lemma class="dry"/></w>
    <entities><entity class="gear"><wref id="w1"/></entity></entities>
    <dependencies>
      <dependency class="subj"><hd><wref id="w2"/></hd><dep><wref id="w1"/></dep></dependency>
    </dependencies>
  </s></utt>
  <utt xml:id="u2" speaker="Ben">
    <w xml:id="w3"><t>boats</t><pos class="N"/><lemma class="boat"/></w>
    <w xml:id="w4"><t>left</t><pos class="V"/><lemma class="leave"/></w>
  </utt>
</speech></FoLiA>"""

WORDS = [("nets", "N", "net"), ("dry", "V", "dry"), ("boats", "N", "boat"), ("left", "V", "leave")]


def tiers(code, participant, slots, words):
    """One speaker's utterance, its words, and their tags."""

    def tier(name, kind, parent, annotations):
        head = f'TIER_ID="{name}@{code}" LINGUISTIC_TYPE_REF="{kind}" PARTICIPANT="{participant}"'
        if parent:
            head += f' PARENT_REF="{parent}@{code}"'
        return f"<TIER {head}>{''.join(f'<ANNOTATION>{one}</ANNOTATION>' for one in annotations)}</TIER>"

    def annotation(kind, own_id, place, value):
        inside = f"<ANNOTATION_VALUE>{value}</ANNOTATION_VALUE>"
        return f'<{kind}_ANNOTATION ANNOTATION_ID="{code}{own_id}" {place}>{inside}</{kind}_ANNOTATION>'

    times = 'TIME_SLOT_REF1="{}" TIME_SLOT_REF2="{}"'.format(*slots)
    said = annotation("ALIGNABLE", "u1", times, " ".join(form for form, _, _ in words))
    forms, tags, lemmas = [], [], []
    for n, (form, tag, lemma) in enumerate(words):
        previous = f' PREVIOUS_ANNOTATION="{code}w{n - 1}"' if n else ""
        forms.append(annotation("REF", f"w{n}", f'ANNOTATION_REF="{code}u1"{previous}', form))
        tags.append(annotation("REF", f"p{n}", f'ANNOTATION_REF="{code}w{n}"', tag))
        lemmas.append(annotation("REF", f"l{n}", f'ANNOTATION_REF="{code}w{n}"', lemma))
    return (
        tier("tx", "said", None, [said])
        + tier("wd", "part", "tx", forms)
        + tier("ps", "tag", "wd", tags)
        + tier("lem", "tag", "wd", lemmas)
    )


@pytest.fixture(params=["eaf", "folia"])
def source(request, cli, folder):
    """The same talk in either format, compiled to `talk.hdr`."""
    if request.param == "eaf":
        both = tiers("A", "Ana Ruiz", ("ts1", "ts2"), WORDS[:2]) + tiers(
            "B", "Ben", ("ts3", "ts4"), WORDS[2:]
        )
        path, text = folder / "source.eaf", EAF.format(tiers=both)
    else:
        path, text = folder / "source.folia.xml", FOLIA
    path.write_text(text, "utf-8")
    cli("convert", path, "-o", "talk.hdr")
    return path


def found(name="talk.hdr"):
    """Each annotation on a region that graf-python finds: its label, its text and its features."""
    with open("talk.txt", encoding="utf-8", newline="") as file:
        text = file.read()
    rows = []
    for node in graf.GraphParser().parse(name).nodes:
        for link in node.links:
            [region] = link
            rows += [
                (region.start, a.label, text[region.start : region.end], a.features) for a in node.annotations
            ]
    return [
        (label, covered, dict(features.items()))
        for _, label, covered, features in sorted(rows, key=lambda row: row[:3])
    ]


def tokens(name="talk.hdr"):
    return [(text, one.get("msd"), one.get("base")) for label, text, one in found(name) if label == "tok"]


def replace(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def element(text):
    """The innermost element over this text, as the compiled files read now. They must draw no warning."""
    with warnings.catch_warnings():
        warnings.simplefilter("error", leag.LeagWarning)
        document = leag.load("talk.hdr")
    return [one for one in document.elements if one.text == text and one.name != "entity"][-1]


def tag_of(word):
    return next(value for name, value in word.attributes.items() if name.startswith(("pos", "ps")))


def goes_back_as_it_was(cli, folder, judge):
    cli("convert", "talk.hdr", "-o", "back.leag")
    (folder / "again").mkdir()
    cli("convert", "back.leag", "-o", "again/talk.hdr")
    assert not judge.problems(folder / "again" / "talk.hdr")
    assert leag.load("again/talk.hdr").graph() == leag.load("talk.hdr").graph()
    assert tokens("again/talk.hdr") == tokens()


def test_the_words_of_all_speakers_are_tokens_in_one_file(source, folder):
    assert tokens() == WORDS
    assert [label for label, _, _ in found("talk-tok.xml")] == ["tok"] * 4
    with_tokens = [
        path.name for path in folder.glob("talk-*.xml") if 'label="tok"' in path.read_text("utf-8")
    ]
    assert with_tokens == ["talk-tok.xml"]


def test_an_utterance_has_its_speaker_and_leads_to_its_tokens(source):
    assert [(text, one["who"]) for _, text, one in found() if "who" in one] == [
        ("nets dry", "Ana Ruiz"),
        ("boats left", "Ben"),
    ]
    nodes = graf.GraphParser().parse("talk.hdr").nodes
    [bens] = [node for node in nodes for a in node.annotations if a.features.get("who") == "Ben"]
    assert [child.annotations.get_first().features["base"] for child in bens.iter_children()] == [
        "boat",
        "leave",
    ]


def test_the_header_names_the_speakers_and_the_recording(source):
    header = etree.parse("talk.hdr")
    assert [person.text for person in header.iter("{*}person")] == ["Ana Ruiz", "Ben"]
    locs = [data.get("loc") for data in header.iter("{*}primaryData")]
    assert locs == ["talk.txt", "file:///C:/field%20trip/harbour.wav"]


def test_bookkeeping_makes_no_file_and_no_label(source, folder):
    labels = {label for label, _, _ in found()}
    files = {path.stem.removeprefix("talk-") for path in folder.glob("talk-*.xml")}
    if source.suffix == ".eaf":
        assert (labels, files) == ({"tx@A", "tx@B", "tok"}, {"main", "tok", "leag"})
    else:
        assert (labels, files) == ({"utt", "s", "tok", "entity"}, {"main", "tok", "entities", "leag"})


def test_it_is_valid_and_reads_back_as_the_same_document(source, folder, judge):
    assert not judge.problems(folder / "talk.hdr")
    assert leag.dumps(leag.load("talk.hdr")) == leag.dumps(leag.load(source))


def test_once_imported_it_goes_back_as_it_was(source, cli, folder, judge):
    goes_back_as_it_was(cli, folder, judge)
    assert not judge.differences(folder / "talk.hdr", folder / "again" / "talk.hdr")


def test_an_edited_tag_arrives_under_its_own_name(source, folder):
    replace(folder / "talk-tok.xml", 'name="msd" value="N"', 'name="msd" value="NOUN"')
    assert tag_of(element("nets")) == "NOUN"
    assert "msd" not in element("nets").attributes


def test_a_structure_given_to_a_token_hides_none_of_its_tags(source, folder):
    nested = '<f name="agr"><fs><f name="number" value="pl"/></fs></f>'
    replace(folder / "talk-tok.xml", '<f name="msd"', nested + '<f name="msd"')
    word = element("nets")
    assert (tag_of(word), word.attributes["agr.number"]) == ("N", "pl")
    assert "leag.name" not in word.attributes


def test_an_edited_speaker_arrives(source, folder):
    replace(folder / "talk-main.xml", 'name="who" value="Ben"', 'name="who" value="Bea"')
    assert element("boats left").attributes["who" if source.suffix == ".eaf" else "speaker"] == "Bea"
    leag.dump(leag.load("talk.hdr"), "talk.hdr")
    assert [one["who"] for _, _, one in found() if "who" in one] == ["Ana Ruiz", "Bea"]


def test_an_edited_header_is_kept(source, cli, folder, judge):
    replace(folder / "talk.hdr", '<person xml:id="person2"', '<person age="40" xml:id="person2"')
    replace(folder / "talk.hdr", "harbour.wav", "quay.wav")
    goes_back_as_it_was(cli, folder, judge)
    header = etree.parse("again/talk.hdr")
    assert [person.get("age") for person in header.iter("{*}person")] == [None, "40"]
    assert [data.get("loc")[-8:] for data in header.iter("{*}primaryData")] == ["talk.txt", "quay.wav"]


def test_a_token_that_another_tool_adds_is_a_word(source, cli, folder, judge):
    token = next(etree.parse("talk-tok.xml").iter("{*}a")).get("ref")
    father = etree.parse("talk-main.xml").find(f"{{*}}edge[@to='{token}']").get("from")
    edge = f'<edge xml:id="e9" from="{father}" to="n9"/>'
    replace(folder / "talk-main.xml", "</graph>", edge + "</graph>")
    added = (
        '<region xml:id="r9" anchors="0 3"/><node xml:id="n9"><link targets="r9"/></node>'
        '<a xml:id="a9" label="tok" ref="n9" as="tok"><fs><f name="msd" value="STEM"/></fs></a>'
    )
    replace(folder / "talk-tok.xml", "</graph>", added + "</graph>")
    assert (element("net").name, tag_of(element("net"))) == (element("nets").name, "STEM")
    goes_back_as_it_was(cli, folder, judge)


def test_a_file_that_another_tool_builds_on_the_tokens_goes_back(source, cli, folder, judge):
    token = next(etree.parse("talk-tok.xml").iter("{*}a")).get("ref")
    (folder / "talk-ne.xml").write_text(
        '<graph xmlns="http://www.xces.org/ns/GrAF/1.0/"><graphHeader><labelsDecl/>'
        '<dependencies><dependsOn f.id="f.tok"/></dependencies>'
        '<annotationSpaces><annotationSpace as.id="ne"/></annotationSpaces></graphHeader>'
        f'<node xml:id="ne-n0"/><edge xml:id="e0" from="ne-n0" to="{token}"/>'
        '<a xml:id="a0" label="thing" ref="ne-n0" as="ne"/></graph>'
    )
    replace(folder / "talk.hdr", "<annotations>", '<annotations><annotation loc="talk-ne.xml" f.id="f.ne"/>')
    goes_back_as_it_was(cli, folder, judge)
    assert f'from="ne-n0" to="{token}"' in (folder / "again" / "talk-ne.xml").read_text()


def test_without_the_hints_it_reads_as_any_graf(source, folder):
    (folder / "talk-leag.xml").unlink()
    with pytest.warns(leag.LeagWarning, match="talk-leag.xml"):
        word = leag.load("talk.hdr").elements[-1]
    assert (word.name, word.attributes["msd"], word.attributes["base"]) == ("tok", "V", "leave")


@pytest.mark.filterwarnings("ignore::leag.LeagWarning")
def test_no_damage_to_the_hint_costs_a_word(source, folder):
    tree = etree.parse("talk-leag.xml")
    [feature] = [one for one in tree.iter("{*}f") if one.get("name") == "document"]
    whole, chance = feature.get("value"), random.Random(1)
    for _ in range(60):
        hint = part = json.loads(whole)
        key = "masc"
        while isinstance(part[key], dict) and part[key] and chance.random() < 0.85:
            part = part[key]
            key = chance.choice(list(part))
        part[key] = chance.choice([None, 3, "", "leag", "tok", [], ["tok"], {}, {"x": {}}])
        feature.set("value", json.dumps(hint))
        tree.write("talk-leag.xml")
        values = {value for one in leag.load("talk.hdr").elements for value in one.attributes.values()}
        assert values >= {"net", "dry", "boat", "leave"}, hint


@pytest.mark.parametrize(
    "address",
    ["file://C:/a b/100%.wav", "12:30 [take #2].wav", "\\\\server\\é.wav", "https://example.org:8080/a.wav"],
)
@pytest.mark.filterwarnings("ignore::leag.LeagWarning")
def test_any_address_of_a_recording_is_valid(address, folder, judge):
    text = EAF.format(tiers=tiers("A", "Ana", ("ts1", "ts2"), WORDS))
    (folder / "a.eaf").write_text(text.replace("file:///C:/field trip/harbour.wav", address), "utf-8")
    leag.dump(leag.load("a.eaf"), "talk.hdr")
    assert not judge.problems(folder / "talk.hdr")
    assert len(list(etree.parse("talk.hdr").iter("{*}primaryData"))) == 2


def test_a_project_s_own_names_follow_only_if_it_gives_their_roles(cli, folder):
    (folder / "a.leag").write_text("[mot, cat = N}nets{mot] [mot#alt, cat = V, msd = x}dry{mot#alt]")
    cli("convert", "a.leag", "-o", "talk.hdr")
    assert [label for label, _, _ in found()] == ["mot", "mot"]
    (folder / "leag.toml").write_text('[roles]\nmot = "word"\ncat = "part-of-speech"\n')
    cli("convert", "a.leag", "-o", "talk.hdr")
    assert tokens() == [("nets", "N", None), ("dry", "x", None)]
    (folder / "leag.toml").unlink()
    assert leag.load("talk.hdr").graph() == leag.load("a.leag").graph()
