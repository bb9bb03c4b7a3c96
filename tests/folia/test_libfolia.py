"""What leag writes suits libfolia, which is stricter than the schema and counts otherwise than FoLiApy."""

import pytest
from lxml import etree

import leag

FOLIA = "{http://ilk.uvt.nl/folia}"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"


def found(path, tag):
    return list(etree.parse(str(path), etree.XMLParser(collect_ids=False)).iter(tag))


def offsets(path):
    return {string.get("class"): string[0].get("offset") for string in found(path, FOLIA + "str")}


COUNTED_OTHERWISE = {
    "an emoji": "🌧",
    "a Gothic letter": "𐌰",
    "a soft hyphen": "\u00ad",
    "a joiner": "\u200d",
    "a direction mark": "\u200f",
    "a private character": "\ue000",
    "a no-break space": "\u00a0",
}


def around(character):
    return f"[s}}[early in s}}Sleet{{early] a{character}b [late in s}}falls{{late]{{s]"


@pytest.mark.parametrize("kind", COUNTED_OTHERWISE)
def test_no_offset_follows_a_character_that_the_libraries_count_differently(folia, validate, kind):
    document = leag.loads(around(COUNTED_OTHERWISE[kind]))
    validate(compiled := folia.compile(document))
    assert offsets(compiled) == {"early": "0", "late": None}
    assert leag.load(compiled).graph() == document.graph()


@pytest.mark.parametrize("kind", COUNTED_OTHERWISE)
def test_libfolia_accepts_the_offsets_round_such_a_character(folia, libfolia, kind):
    libfolia(folia.compile(around(COUNTED_OTHERWISE[kind])))


def test_libfolia_as_a_judge_refuses_an_offset_in_code_points(folia, libfolia):
    path = folia.file('<s><t>🌧 falls</t><str><t offset="2">falls</t></str></s>')
    with pytest.raises(AssertionError, match="offset"):
        libfolia(path)


def test_a_string_without_an_offset_keeps_its_place_among_namesakes(folia):
    document = leag.loads("[s}🌧 drip drip [last in s}drip{last]{s]")
    assert leag.load(folia.compile(document)).graph() == document.graph()


def test_an_imported_offset_stays_whatever_comes_before_it(folia):
    body = '<s><t>🌧 falls</t><w><t offset="0">🌧</t></w><w><t offset="2">falls</t></w></s>'
    assert folia.round_trip(folia.file(body)).codes == []


def test_the_space_at_the_end_of_a_sentence_still_parts_it_from_the_next(folia):
    compiled = folia.compile("[p}[s in p}Go. {s][s in p}Stop.{s][s in p}Now.{s]{p]")
    assert [sentence.get("space") for sentence in found(compiled, FOLIA + "s")] == [None, "no", None]


FOREIGN = {
    "a relative namespace": '<kit:box xmlns:kit="tools">saw</kit:box>',
    "an absolute namespace": '<kit:box xmlns:kit="urn:tools"><kit:lid/></kit:box>',
    "two prefixes": '<kit:box xmlns:kit="tools" xmlns:w="wood"><w:oak/><kit:lid><w:ash/></kit:lid></kit:box>',
    "a prefix used anew": '<kit:box xmlns:kit="tools"><kit:lid xmlns:kit="parts"/></kit:box>',
    "no prefix": '<box xmlns="urn:tools"><lid/></box>',
}


def with_foreign_data(folia, kind):
    return folia.file(f"<p><t>Shed</t><foreign-data>{FOREIGN[kind]}</foreign-data></p>")


def prefixed_names(path):
    return [(inner.prefix, inner.tag) for inner in found(path, FOLIA + "foreign-data")[0].iterdescendants()]


@pytest.mark.parametrize("kind", FOREIGN)
def test_foreign_data_keeps_its_prefixes(folia, kind):
    path = with_foreign_data(folia, kind)
    assert prefixed_names(folia.compile(leag.dumps(leag.load(path)))) == prefixed_names(path)


@pytest.mark.parametrize("kind", FOREIGN)
def test_libfolia_accepts_foreign_data_that_has_come_back(folia, libfolia, kind):
    libfolia(folia.compile(leag.dumps(leag.load(with_foreign_data(folia, kind)))))


@pytest.mark.parametrize(
    "data",
    [
        '<box xmlns="urn:tools" xmlns:kit="urn:tools"><kit:lid/></box>',
        '<a:box xmlns:a="urn:tools"><b:lid xmlns:b="urn:tools"><hinge xmlns="urn:tools"/></b:lid></a:box>',
        '<box xmlns="urn:shed" xmlns:kit="urn:tools" kit:size="2"><kit:lid/></box>',
    ],
)
def test_a_namespace_that_is_spelt_in_two_ways_needs_no_hint(folia, data):
    path = folia.file(f"<p><t>Shed</t><foreign-data>{data}</foreign-data></p>")
    assert folia.round_trip(path).codes == []


def test_a_relative_namespace_in_leag_that_states_no_prefix_gets_one(folia, libfolia):
    source = leag.dumps(leag.load(with_foreign_data(folia, "a relative namespace")))
    earlier = source.replace(', "xmlns:kit" = tools', "")
    assert earlier != source
    libfolia(compiled := folia.compile(earlier))
    assert leag.load(compiled).graph() == leag.loads(earlier).graph()


@pytest.mark.parametrize("tag", ["feat", "pos", "desc", "foreign-data"])
def test_the_xml_space_that_libfolia_adds_on_saving_changes_nothing(folia, tag):
    document = leag.loads('[s, mood = calm}[w in s, pos = N, desc = "a noun"}Dusk{w]  [w in s}fell{w]{s]')
    compiled = folia.compile(document)
    written = compiled.read_text("utf-8")
    assert f"<{tag}" in written
    saved = written.replace(f"<{tag} ", f'<{tag} xml:space="default" ')
    saved = saved.replace(f"<{tag}>", f'<{tag} xml:space="default">')
    compiled.write_text(saved.replace('generator="leag-', 'generator="libfolia-'), "utf-8")
    assert leag.load(compiled).graph() == document.graph()


def in_run(word):
    return f"[w in s}}[wref in entity#e}}{word}{{wref#e]{{w]"


SPLIT_VERB = f"[entity#e in s, class = verb}}{in_run('Turn')} [w in s}}lamps{{w] {in_run('off')}{{entity#e]"
DISCONTINUOUS = {
    "runs in their words": (f"[s}}{SPLIT_VERB}{{s]", ["Turn", "off"]),
    "a run of two words": (
        "[s}[chunk#c in s}[wref in chunk#c}[w in s}Ran{w] [w in s}right{w]{wref#c] [w in s}then{w] "
        "[wref in chunk#c}[w in s}out{w]{wref#c]{chunk#c]{s]",
        ["Ran", "right", "out"],
    ),
    "a run with an attribute": (
        "[s}[entity#e in s}[wref in entity#e, part = verb}[w in s}Turn{w]{wref#e] [w in s}it{w] "
        "[wref in entity#e}[w in s}off{w]{wref#e]{entity#e]{s]",
        ["Turn", "off"],
    ),
}


@pytest.mark.parametrize("kind", DISCONTINUOUS)
def test_a_discontinuous_span_needs_no_header(folia, validate, kind):
    source, cited = DISCONTINUOUS[kind]
    validate(compiled := folia.compile(source))
    words = {word.get(XML_ID): word[0].text for word in found(compiled, FOLIA + "w")}
    assert [words[reference.get("id")] for reference in found(compiled, FOLIA + "wref")] == cited
    assert leag.load(compiled).graph() == leag.loads(source).graph()


def recorded(*media):
    entries = "".join(f"[media, time-origin = {origin}}}{name}{{media]" for name, origin in media)
    return f"[eaf:Att, version = 3.0 ; {entries}][Ola, start = 250, end = 1500}}Hei.{{Ola]"


@pytest.mark.parametrize(
    ("media", "times"),
    [
        ([("talk.wav", 61000)], ("00:01:01.250", "00:01:02.500")),
        ([("talk.wav", 0)], ("00:00:00.250", "00:00:01.500")),
        ([("talk.wav", 2000), ("talk.mp4", 9000)], ("00:00:02.250", "00:00:03.500")),
        ([("talk.wav", "soon")], ("00:00:00.250", "00:00:01.500")),
    ],
)
def test_times_count_from_the_start_of_the_recording_that_is_named(folia, media, times):
    document = leag.loads(recorded(*media))
    compiled = folia.compile(document)
    (utterance,) = found(compiled, FOLIA + "utt")
    assert (utterance.get("begintime"), utterance.get("endtime")) == times
    assert utterance.getparent().get("src") == "talk.wav"
    assert leag.load(compiled).graph() == document.graph()


def test_a_time_changed_in_folia_comes_back_without_the_origin(folia):
    compiled = folia.compile(recorded(("talk.wav", 2000)))
    compiled.write_text(compiled.read_text("utf-8").replace("00:00:03.500", "00:00:04.000"), "utf-8")
    (turn,) = leag.load(compiled).children
    assert (turn.attributes["start"], turn.attributes["end"]) == ("250", "2000")


def test_a_time_moved_before_the_origin_is_kept_with_a_warning(folia):
    compiled = folia.compile(recorded(("talk.wav", 2000)))
    compiled.write_text(compiled.read_text("utf-8").replace("00:00:02.250", "00:00:01.000"), "utf-8")
    with pytest.warns(leag.LeagWarning, match="before the time origin"):
        (turn,) = leag.load(compiled).children
    assert turn.attributes["@begintime"] == "00:00:01.000"


@pytest.mark.filterwarnings("ignore::leag.LeagWarning")
@pytest.mark.parametrize(
    "attributes",
    [
        'xml:id="d" version="" generator=""',
        'xml:id="d" version="2.5.3" generator=""',
        'xml:id="d"',
        'xml:id=""',
    ],
)
def test_an_empty_attribute_of_the_root_is_told_from_a_missing_one(folia, folder, attributes):
    path = folder / "in.folia.xml"
    path.write_text(
        f'<FoLiA xmlns="{FOLIA[1:-1]}" {attributes}><metadata><annotations/></metadata>'
        "<text><p><t>Ebb</t></p></text></FoLiA>"
    )
    back = folia.compile(leag.dumps(leag.load(path)))
    assert dict(found(back, FOLIA + "FoLiA")[0].attrib) == dict(found(path, FOLIA + "FoLiA")[0].attrib)
