"""`leag merge` without a base, on files of one recording."""

import random
import warnings

import pytest
from elan_files import eaf, ref, tier, tiers, timed

import leag

SPEECH = tier("Ana", timed("a1", 0, 900, "Come in."), timed("a2", 3000, 3900, "Sit down."))
HANDS = tier("hands", timed("a1", 1000, 1500, "wave"), timed("a2", 4000, 4500, "point"))


def media(url, origin=None):
    shifted = "" if origin is None else f'TIME_ORIGIN="{origin}"'
    return f'<MEDIA_DESCRIPTOR MEDIA_URL="{url}" MIME_TYPE="audio/x-wav" {shifted}/>'


def write(folder, **sources):
    for name, source in sources.items():
        (folder / f"{name}.eaf").write_text(source, "utf-8")


def timed_lines(document):
    return [(one.text, *one.times) for one in document.elements if one.times != (None, None)]


ALL_LINES = [("Come in.", 0, 900), ("wave", 1000, 1500), ("Sit down.", 3000, 3900), ("point", 4000, 4500)]


@pytest.mark.parametrize("first", ["a.eaf", "a.folia.xml", "a.hdr", "a.leag"])
@pytest.mark.parametrize("second", ["b.eaf", "b.folia.xml", "b.hdr"])
def test_tiers_join_by_time_in_any_formats(cli, folder, first, second):
    write(folder, speech=eaf(SPEECH), hands=eaf(HANDS))
    cli("convert", "speech.eaf", "-o", first)
    cli("convert", "hands.eaf", "-o", second)
    assert cli("merge", first, second, "-o", "both.eaf").err == ""
    assert timed_lines(leag.load("both.eaf")) == ALL_LINES


def test_utterances_of_folia_inside_a_division_join_with_gestures(cli, folder):
    (folder / "a.folia.xml").write_text(
        '<FoLiA xmlns="http://ilk.uvt.nl/folia" xml:id="d" version="2.5"><metadata><annotations>'
        "<text-annotation/><utterance-annotation/><division-annotation/><head-annotation/></annotations>"
        '</metadata><speech xml:id="s" src="talk.mp4"><div xml:id="v"><head xml:id="h"><t>Visit</t></head>'
        '<utt xml:id="u1" begintime="00:00:00.000" endtime="00:00:00.900"><t>Come in.</t></utt>'
        '<utt xml:id="u2" begintime="00:00:03.000" endtime="00:00:03.900"><t>Sit down.</t></utt>'
        "</div></speech></FoLiA>"
    )
    write(folder, b=eaf(HANDS, header=media("file:///C:/field/Talk.wav")))
    for names in (["a.folia.xml", "b.eaf"], ["b.eaf", "a.folia.xml"]):
        merged = leag.loads(cli("merge", *names).out)
        assert timed_lines(merged) == ALL_LINES
        assert merged.text.startswith("Visit")


def test_two_halves_of_one_tier_become_one_tier(cli, folder):
    both = timed("a9", 2000, 2500, "Well")
    write(folder, a=eaf(tier("Ana", timed("a1", 0, 900, "Hi"), both)))
    write(folder, b=eaf(tier("Ana", both, timed("a1", 3000, 3900, "Bye"))))
    assert cli("merge", "b.eaf", "a.eaf", "-o", "c.eaf").err == ""
    assert tiers("c.eaf") == {"Ana": [("Hi", "0", "900"), ("Well", "2000", "2500"), ("Bye", "3000", "3900")]}


def test_one_word_at_two_times_is_two_lines(cli, folder):
    write(
        folder, a=eaf(tier("Ana", timed("a1", 0, 9, "yes"))), b=eaf(tier("Ben", timed("a1", 50, 60, "yes")))
    )
    assert leag.loads(cli("merge", "a.eaf", "b.eaf").out).text == "yes\nyes"


def test_annotations_at_one_time_on_one_tier_are_traced_to_their_files(cli, folder):
    def version(start, text, translation):
        free = tier("ft", ref("a2", "a1", translation), kind="assoc", parent="Ana")
        return eaf(tier("Ana", timed("a1", start, 900, text)), free)

    write(folder, kim=version(100, "Hola", "Hello"), lee=version(0, "Ola", "Wave"))
    said = cli("merge", "kim.eaf", "lee.eaf", "-o", "c.eaf").err
    assert 'kim.eaf has "Hola" at 100–900 ms where lee.eaf has "Ola" at 0–900 ms' in said
    found = tiers("c.eaf")
    assert (found.pop("Ana"), found.pop("ft")) == ([("Hola", "100", "900")], [("Hello", "Hola")])
    assert found.pop("Ana (lee)") == [("Ola", "0", "900")]
    assert list(found.values()) == [[("Wave", "Ola")]]


def test_values_that_differ_are_traced_to_their_files(cli, folder):
    for name, attributes in {"kim": "pos = N", "lee": "lemma = a", "max": "pos = N, lemma = b"}.items():
        (folder / f"{name}.leag").write_text(f"[w, {attributes}}}a{{w]")
    result = cli("merge", "kim.leag", "lee.leag", "max.leag")
    assert result.err.count("warning[disagreement]") == 1
    assert '`lemma` is "a" in lee.leag and "b" in max.leag' in result.err
    assert "[w#max, pos = N, lemma = b}" in result.out


def test_different_recordings_are_named(cli, folder):
    write(folder, a=eaf(SPEECH, header=media("file:///x/one.wav")), b=eaf(HANDS, header=media("two.wav")))
    assert "a.eaf is of one.wav; b.eaf is of two.wav" in cli("merge", "a.eaf", "b.eaf", status=1).err


@pytest.mark.parametrize("origin", [0, 500])
def test_times_that_count_from_another_point_are_shifted(cli, folder, origin):
    later = tier("hands", timed("a1", 0, 500, "wave"), timed("a2", 3000, 3500, "point"))
    write(
        folder,
        a=eaf(SPEECH, header=media("t.wav", origin)),
        b=eaf(later, header=media("t.wav", origin + 1000)),
    )
    assert timed_lines(leag.loads(cli("merge", "a.eaf", "b.eaf").out)) == ALL_LINES
    assert "1000 ms before" in cli("merge", "b.eaf", "a.eaf", status=1).err


def random_transcription(chance):
    pieces, time = [chance.choice(["", " ", "\n"])], 0
    for _ in range(chance.randint(1, 6)):
        time += chance.choice([0, 100, 200])
        name, words = chance.choice("AB"), chance.choice(["yes", "no no"])
        inside = f"[N in {name} ; first][w in {name}}}{words}{{w]"
        pieces += [f"[{name}, start = {time}, end = {time + 100}}}{inside}{{{name}]"]
        pieces += [chance.choice(["", " ", "\n", "\n\n"])]
        time += 100
    return leag.loads("".join(pieces))


def test_every_turn_is_kept_whole_in_the_order_of_time():
    def turns(document):
        return {
            (
                turn.name,
                turn.text,
                turn.times,
                turn.children[0].text,
                *(c.start - turn.start for c in turn.comments),
            )
            for turn in document.children
        }

    for seed in range(200):
        chance = random.Random(seed)
        documents = [random_transcription(chance) for _ in range(chance.randint(2, 3))]
        with warnings.catch_warnings(action="ignore"):
            merged = leag.loads(leag.dumps(leag.merge(documents), tables=False))
        assert turns(merged) == set().union(*map(turns, documents)), seed
        if len({document.text for document in documents}) > 1:
            starts = [turn.times[0] for turn in merged.children]
            assert starts == sorted(starts), seed
