"""LeAG compiles to native ELAN files, and edits on either side arrive."""

import warnings

import pympi
import pytest
from elan_files import INTERLINEAR, eaf, tier, tiers, timed
from random_documents import random_document

import leag


def compiled(cli, source, *options):
    report = cli("convert", "-", "-o", "a.eaf", *options, stdin=source).err
    return tiers("a.eaf"), report


def edited(cli, xml, old, new):
    source = cli("convert", "-", "--to", "leag", "--no-tables", stdin=xml).out
    assert source.count(old) == 1
    source = source.replace(old, new)
    result = compiled(cli, source)
    assert leag.load("a.eaf").graph() == leag.loads(source).graph()
    return result


def test_times_words_and_attributes_are_tiers(cli):
    source = '[Ana, start = "0:00:01.5", end = 2500, ft = hi}[w in Ana, g = X}ab{w] [w in Ana}c{w]{Ana]'
    assert compiled(cli, source) == (
        {
            "Ana": [("ab c", "1500", "2500")],
            "w": [("ab", "ab c"), ("c", "ab c")],
            "g": [("X", "ab")],
            "ft": [("hi", "ab c")],
        },
        "",
    )


def test_text_with_no_times_gets_them_from_its_positions(cli):
    assert compiled(cli, "so [a}x[a#k}y{a]z{a#k]")[0] == {
        "a": [("xy", "300", "500")],
        "a#k": [("yz", "400", "600")],
        "text": [("so", "0", "200"), ("z", "500", "600")],
    }


def test_namesakes_are_told_apart_by_their_graft(cli):
    chains = "".join(f"[c#{k} in t}}[m in c#{k}, kind = 1}}x{{m#{k}]{{c#{k}]" for k in "pq")
    assert {"kind@c#p", "kind@c#q"} <= compiled(cli, f"[t}}{chains}{{t]")[0].keys()


def test_media(cli, folder):
    compiled(cli, "[a}x{a]", "--media", "talk 1.wav")
    [media] = pympi.Eaf("a.eaf").media_descriptors
    assert (media["RELATIVE_MEDIA_URL"], media["MIME_TYPE"]) == ("./talk 1.wav", "audio/x-wav")


@pytest.mark.parametrize(
    ("source", "code"),
    [
        ("[a, start = 1.5, end = 9}x{a]", "invalid-time"),
        ("[a, start = 0, end = 9}[b in a, start = 5, end = 99}x{b]{a]", "time-adjusted"),
    ],
)
def test_what_elan_cannot_show_is_said_and_kept(cli, source, code):
    assert f"warning[{code}]" in compiled(cli, source)[1]
    assert leag.load("a.eaf").graph() == leag.loads(source).graph()


def test_an_unaligned_slot_keeps_its_name(cli):
    source = "[a, start = 0, end-slot = s1}x{a]"
    assert compiled(cli, source)[0] == {"a": [("x", "0", None)]}
    assert leag.load("a.eaf").graph() == leag.loads(source).graph()


def test_a_character_that_xml_cannot_hold_is_refused_by_name(cli):
    assert "U+000C (FORM FEED)" in cli("convert", "-", "--to", "eaf", stdin="[a}x\fy{a]", status=1).err


@pytest.mark.parametrize(
    ("old", "new", "tier_id", "rows"),
    [
        ("}Perro{", "}Gato{", "word", [("Gatos", "Gatos corren."), ("corren", "Gatos corren.")]),
        ("gloss = dog", "gloss = hound", "gloss", [("hound", "Perro"), ("PL", "s")]),
        (", gloss = PL", "", "gloss", [("dog", "Perro")]),
        ("[word in Ana}corren{word]", "corren", "word", [("Perros", "Perros corren.")]),
        ("}corren{", ", pos = V}corren{", "pos", [("V", "corren")]),
        (
            "}corren{",
            "}[morph in word, gloss = run}corr{morph]en{",
            "gloss",
            [("dog", "Perro"), ("PL", "s"), ("run", "corr")],
        ),
        (
            '{"Ben B"]',
            '{"Ben B"]\n[Ana, start = 3000, end = 3500}Sí.{Ana]',
            "Ana",
            [("Perros corren.", "0", "1800"), ("Sí.", "3000", "3500")],
        ),
    ],
)
def test_an_edit_in_leag_arrives(cli, old, new, tier_id, rows):
    found, report = edited(cli, INTERLINEAR, old, new)
    assert (found[tier_id], report) == (rows, "")


def test_an_overlap_on_a_declared_tier_gets_a_tier_of_its_own(cli):
    found, report = edited(
        cli, INTERLINEAR, '{"Ben B"]', '{"Ben B"]\n[Ana, start = 1600, end = 3500}Sí.{Ana]'
    )
    assert found["Ana (2)"] == [("Sí.", "1600", "3500")]
    assert "warning[extra-tier]" in report


def test_tiers_are_used_again_after_a_crowd_of_overlaps(cli):
    crowds = "".join(f"[a, start = {time}, end = {time + 5}}}x{{a]\n" * 40 for time in (0, 10))
    assert [len(rows) for rows in compiled(cli, crowds)[0].values()] == [2] * 40


def test_time_subdivisions_close_up_when_one_is_deleted(cli):
    words = (
        timed("a2", "1:0", "2:30", "a"),
        timed("a3", "2:30", "3:50", "b"),
        timed("a4", "3:50", "4:90", "c"),
    )
    xml = eaf(tier("A", timed("a1", "1:0", "4:90", "a b c")), tier("w", *words, kind="timed", parent="A"))
    found, report = edited(cli, xml, "[w in A, start = 30, end = 50}b{w]", "b")
    assert found["w"] == [("a", "0", "30"), ("c", "30", "90")]
    assert "warning[time-adjusted]" in report


def test_left_out_tiers_leave_the_file(cli):
    assert compiled(cli, INTERLINEAR, "--without", "word,unused,Ben B")[0].keys() == {
        "Ana",
        "morph",
        "gloss",
        "free",
    }


def test_a_tier_is_left_out_however_its_accent_was_typed(cli):
    xml = eaf(tier("A", timed("a1", 0, 1, "x")), tier("e\u0301", timed("a2", 2, 3, "")))
    assert compiled(cli, xml, "--without", "é")[0].keys() == {"A"}


def in_pympi(change):
    file = pympi.Eaf("a.eaf")
    change(file)
    file.to_file("edited.eaf")


@pytest.mark.filterwarnings("ignore:.*not in time order")
def test_an_edit_in_pympi_arrives(cli):
    def change(file):
        file.add_annotation("Ana", 5000, 6000, "New.")
        glosses = file.tiers["g"][1]
        name = next(iter(glosses))
        glosses[name] = (glosses[name][0], "Y", *glosses[name][2:])
        file.add_tier("Ben")
        file.add_annotation("Ben", 1000, 2000, "Oh.")

    compiled(cli, "[Ana, start = 0, end = 900}[w in Ana, g = X}ab{w] [e#k in Ana}c{e#k]{Ana]")
    in_pympi(change)
    assert [(e.name, e.text, e.attributes) for e in leag.load("edited.eaf").elements] == [
        ("Ana", "ab c", {"start": "0", "end": "900"}),
        ("w", "ab", {"g": "Y"}),
        ("e", "c", {}),
        ("Ben", "Oh.", {"start": "1000", "end": "2000"}),
        ("Ana", "New.", {"start": "5000", "end": "6000"}),
    ]


@pytest.mark.parametrize(("old", "new"), [(">Perros<", ">Gatos<"), (">Perros corren<", ">Los gatos corren<")])
def test_tiers_and_notes_stay_in_place_when_a_value_is_changed_in_elan(cli, folder, old, new):
    source = (
        "[s, start = 0, end = 900}[w in s, g = dog}Perros{w] [w in s, g = run}corren{w][Note in s ; loud]{s]"
    )
    before = compiled(cli, source)[0]
    (folder / "b.eaf").write_text((folder / "a.eaf").read_text("utf-8").replace(old, new), "utf-8")
    again = cli("convert", "b.eaf", "--to", "leag").out
    assert again.endswith("[Note:Att in s ; loud]{s]\n")
    assert compiled(cli, again)[0] == tiers("b.eaf") != before


def test_links_are_ref_links_and_their_loss_is_told(cli, folder):
    compiled(cli, "[a}[in a, ID = 1]x{a] [a}[same:LinkTo in a, ID = -> 1]y{a]")
    assert "<CROSS_REF_LINK" in (folder / "a.eaf").read_text("utf-8")
    in_pympi(lambda file: None)
    assert "warning[links-lost]" in cli("text", "edited.eaf").err


def test_a_compiled_link_that_has_come_loose_brings_its_set_into_the_header(cli, folder):
    compiled(cli, "[eaf:Att, version = 3.0 ; ][a}[in a, ID = 1]x{a] [a}[same:LinkTo in a, ID = -> 1]y{a]")
    (folder / "b.eaf").write_text(
        (folder / "a.eaf").read_text("utf-8").replace('REF2="a1"', 'REF2="a9"'), "utf-8"
    )
    compiled(cli, cli("convert", "b.eaf", "--to", "leag").out)
    assert 'REF2="a9"' in (folder / "a.eaf").read_text("utf-8")


def trip(seed):
    document = random_document(seed)
    with warnings.catch_warnings(action="ignore", category=leag.LeagWarning):
        leag.dump(document, "a.eaf")
    return document


def test_random_documents_compile_to_valid_files(folder, judge):
    for seed in range(60):
        trip(seed)
        assert judge.problems("a.eaf") == {}, seed


@pytest.mark.parametrize("header", [False, True])
def test_a_schema_gives_tiers_their_vocabularies(cli, folder, judge, header):
    source = (
        cli("convert", "-", "--to", "leag", stdin=INTERLINEAR).out
        if header
        else "[morph, gloss = PL}s{morph]"
    )
    (folder / "s.seag").write_text("root = morph*\nAtt of morph = gloss\ngloss:Att = 'dog' | 'PL'\n")
    compiled(cli, source, "--schema", "s.seag")
    file = pympi.Eaf("a.eaf")
    vocabulary = file.linguistic_types[file.tiers["gloss"][2]["LINGUISTIC_TYPE_REF"]][
        "CONTROLLED_VOCABULARY_REF"
    ]
    assert {entry[0][0][0] for entry in file.get_cv_entries(vocabulary).values()} == {"dog", "PL"}
    assert judge.problems("a.eaf") == {}
    assert leag.load("a.eaf").graph() == leag.loads(source).graph()
