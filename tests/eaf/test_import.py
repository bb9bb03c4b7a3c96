"""ELAN files become LeAG that one would want to edit, and come back whole."""

import codecs

import pytest
from elan_files import INTERLINEAR, eaf, ref, tier, tiers, timed

import leag

WORDS = ["ev", "el", "su", "at"]
EVERYTHING = eaf(
    tier(
        "sign",
        timed("a1", 0, 5, "HOUSE", 'CVE_REF="c1"'),
        timed("a2", 6, 9, "X", 'EXT_REF="e1"'),
        kind="cv",
    ),
    tier("mouth", timed("a3", 1, 4, "haus"), more='LANG_REF="deu" DEFAULT_LOCALE="de" PARTICIPANT="P 1"'),
    first='<LICENSE LICENSE_URL="https://example.org/l">Free &amp; open</LICENSE>',
    header='<MEDIA_DESCRIPTOR MEDIA_URL="file:///v.mp4" MIME_TYPE="video/mp4" TIME_ORIGIN="40"/>'
    '<LINKED_FILE_DESCRIPTOR LINK_URL="file:///t.csv" MIME_TYPE="text/plain"/>'
    '<PROPERTY NAME="k">v</PROPERTY>',
    types='<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="cv" CONTROLLED_VOCABULARY_REF="signs" LEXICON_REF="x1"/>',
    middle='<LOCALE LANGUAGE_CODE="de"/><LANGUAGE LANG_ID="deu" LANG_DEF="de"/>'
    '<LANGUAGE LANG_ID="eng" LANG_DEF="en"/>',
    last='<CONTROLLED_VOCABULARY CV_ID="signs"><DESCRIPTION LANG_REF="eng">Signs</DESCRIPTION>'
    '<DESCRIPTION LANG_REF="deu"/>'
    '<CV_ENTRY_ML CVE_ID="c2"><CVE_VALUE LANG_REF="eng">X</CVE_VALUE></CV_ENTRY_ML>'
    '<CV_ENTRY_ML CVE_ID="c1"><CVE_VALUE LANG_REF="eng">HOUSE</CVE_VALUE>'
    '<CVE_VALUE LANG_REF="deu" DESCRIPTION="d">HAUS</CVE_VALUE></CV_ENTRY_ML></CONTROLLED_VOCABULARY>'
    '<LEXICON_REF LEX_REF_ID="x1" NAME="n" TYPE="t" URL="u" LEXICON_ID="i" LEXICON_NAME="l"/>'
    '<EXTERNAL_REF EXT_REF_ID="e1" TYPE="resource_url" VALUE="https://example.org/x"/>',
)
THREE = tier("A", timed("a1", 0, 1, "x"), timed("a2", 2, 3, "y"), timed("a3", 4, 5, "z"))

# Each file, and the LeAG that it gives after its header.
SOUND = {
    "interlinear": (
        INTERLINEAR,
        '[Ana, start = 0, end = 1800, free = "Dogs run."}\\\n'
        "  [word in Ana}[morph in word, gloss = dog}Perro{morph][morph in word, gloss = PL}s{morph]"
        "{word] \\\n"
        "  [word in Ana}corren{word].{Ana]\n"
        '["Ben B", start = 1500, end = 2600}¿Sí? [laughs]{"Ben B"]',
    ),
    "labels on top": (
        eaf(
            tier("ref", timed("a1", 0, 9, "t.001")),
            tier("English", ref("a3", "a1", "hello"), kind="assoc", parent="ref"),
            tier("Kw", ref("a2", "a1", "jambo"), kind="assoc", parent="ref"),
        ),
        "[ref, start = 0, end = 9, label = t.001, English = hello}[Kw in ref}jambo{Kw]{ref]",
    ),
    "labels between pauses": (
        eaf(
            tier("ref", *(timed(f"a{n}", n, n + 1, "<p>" if n % 2 else f"0{n}_tale") for n in range(5))),
            tier("tx", *(ref(f"b{n}", f"a{n}", "oho") for n in range(5)), kind="assoc", parent="ref"),
        ),
        "\n".join(
            f"[ref, start = {n}, end = {n + 1}, label = {label}}}[tx in ref}}oho{{tx]{{ref]"
            for n, label in enumerate(["00_tale", '"<p>"', "02_tale", '"<p>"', "04_tale"])
        ),
    ),
    "utterances with no time": (
        eaf(
            tier("A", timed("a1", 0, 9, "one"), timed("a2", "7", "8", "two"), timed("a3", 20, 29, "four")),
            tier("B", timed("a4", "5", "6", "three")),
        )
        .replace('<TIME_SLOT TIME_SLOT_ID="ts5" />\n<TIME_SLOT TIME_SLOT_ID="ts6" />\n', "")
        .replace('"ts8" />', '"ts8"/><TIME_SLOT TIME_SLOT_ID="ts5"/><TIME_SLOT TIME_SLOT_ID="ts6"/>', 1),
        "[A, start = 0, end = 9}one{A]\n[A, start-slot = ts7, end-slot = ts8}two{A]\n"
        "[B, start-slot = ts5, end-slot = ts6}three{B]\n[A, start = 20, end = 29}four{A]",
    ),
    "an external vocabulary before 2.8": (
        eaf(
            tier("A", timed("a1", 0, 9, "x")),
            tier("pos", ref("a2", "a1", "N", more='EXT_REF="e1"'), kind="assoc", parent="A"),
            version="2.7",
            last='<EXTERNAL_REF EXT_REF_ID="e1" TYPE="cve_id" VALUE="17"/>',
        ),
        "[A, start = 0, end = 9, pos = N}x{A]",
    ),
    "an entry with no value in one language": (
        EVERYTHING.replace(">HAUS<", "><").replace(">X</AN", "></AN").replace('EXT_REF="e1"', ""),
        "[sign, start = 0, end = 5}HOUSE{sign]\n[mouth, start = 1, end = 4}haus{mouth]\n"
        "[sign:Att, start = 6, end = 9 ; ]",
    ),
    "underlying forms": (
        eaf(
            tier("w", timed("a1", 0, 9, "went")),
            tier("m", ref("a2", "a1", "go"), ref("a3", "a1", "-ed", "a2"), kind="parts", parent="w"),
        ),
        "[w, start = 0, end = 9}went[m:Att in w ; [m}go{m] [m}-ed{m]]{w]",
    ),
    "glosses on a subdivision tier": (
        eaf(
            tier("w", *(timed(f"a{n}", n, n + 1, word) for n, word in enumerate(WORDS))),
            tier(
                "g",
                *(ref(f"b{n}", f"a{n}", "N") for n in range(4)),
                ref("c1", "a3", "V", "b3"),
                kind="parts",
                parent="w",
            ),
        ),
        "".join(f"[w, start = {n}, end = {n + 1}, g = N}}{word}{{w]\n" for n, word in enumerate(WORDS[:3]))
        + "[w, start = 3, end = 4, g = N, g = V}at{w]",
    ),
    "a word in another case": (
        eaf(
            tier("u", timed("a1", 0, 9, "A cat sat")),
            tier("w", ref("a2", "a1", "a"), ref("a3", "a1", "sat", "a2"), kind="parts", parent="u"),
        ),
        "[u, start = 0, end = 9}[w:Att in u ; [w}a{w]]A cat [w in u}sat{w]{u]",
    ),
    "unaligned slots": (
        eaf(
            tier("A", timed("a1", "1:0", "4:90", "a b c")),
            tier(
                "w",
                timed("a2", "1:0", "2", "a"),
                timed("a3", "2", "3:50", "b"),
                timed("a4", "3:50", "4:90", "c"),
                kind="timed",
                parent="A",
            ),
        ),
        "[A, start = 0, end = 90}[w in A}a{w] [w in A, end = 50}b{w] [w in A, start = 50, end = 90}c{w]{A]",
    ),
    "included": (
        eaf(
            tier("A", timed("a1", 0, 90, "so so")),
            tier("g", timed("a2", 10, 20, "so"), kind="within", parent="A"),
        ),
        "[A, start = 0, end = 90}[g in A, start = 10, end = 20}so{g] so{A]",
    ),
    "awkward values": (
        eaf(tier("[x]", timed("a1", 0, 1, " [a} <b>\nשלום e\u0301 \\"), timed("a2", 2, 3, ""))),
        '["[x]", start = 0, end = 1} \\[a} <b>\nשלום e\u0301 \\\\{"[x]"]\n["[x]":Att, start = 2, end = 3 ; ]',
    ),
    "every declaration": (
        EVERYTHING,
        "[sign, start = 0, end = 5}HOUSE{sign]\n[mouth, start = 1, end = 4}haus{mouth]\n"
        '[sign, start = 6, end = 9, ext-ref = e1, cve-ref = ""}X{sign]',
    ),
    "links": (
        eaf(
            THREE,
            last='<REF_LINK_SET LINK_SET_ID="s1" LINK_SET_NAME="coref">'
            '<CROSS_REF_LINK REF_LINK_ID="r1" REF1="a2" REF2="a1" REF_TYPE="ana">why</CROSS_REF_LINK>'
            '<GROUP_REF_LINK REF_LINK_ID="r2" REFS="a3 a1"/>'
            '<CROSS_REF_LINK REF_LINK_ID="r3" REF1="r1" REF2="r2"/></REF_LINK_SET>',
        ),
        "[A, start = 0, end = 1}[in A, ID = a1]x{A]\n"
        "[A, start = 2, end = 3}[coref:LinkTo in A, ID = -> a1, id = r1, type = ana ; why]y{A]\n"
        "[A, start = 4, end = 5}[coref:LinkTo in A, ID = -> a1, group = r2, n = 2]z{A]",
    ),
    "version 2.7": (
        eaf(
            tier("A", timed("a1", 0, 1, "x")),
            version="2.7",
            last='<CONTROLLED_VOCABULARY CV_ID="v"><CV_ENTRY>x</CV_ENTRY></CONTROLLED_VOCABULARY>',
        ),
        "[A, start = 0, end = 1}x{A]",
    ),
}
BENT = {
    "does not end after it starts": eaf(tier("A", timed("a1", 5, 5, "x"))),
    "not a whole number": eaf(tier("A", timed("a1", 0.5, 7.25, "x"))),
    "annotations overlap": eaf(tier("A", timed("a1", 0, 5, "x"), timed("a2", 3, 9, "y"))),
    "parent does not exist": eaf(THREE, tier("g", ref("a4", "a99", "lost"), kind="assoc", parent="A")),
    "several associations": eaf(
        THREE, tier("g", ref("a4", "a1", "p"), ref("a5", "a1", "q"), kind="assoc", parent="A")
    ),
    "outside every annotation": eaf(THREE, tier("g", timed("a4", 70, 80, "p"), kind="within", parent="A")),
    "`nowhere` is named here": eaf(tier("A", timed("a1", 0, 5, "x"), kind="nowhere")),
    "`a b` does not exist": eaf(THREE).replace('REF2="tsa11"', 'REF2="a b"'),
    "this link names `a3`": eaf(
        THREE,
        last='<REF_LINK_SET LINK_SET_ID="s">'
        '<CROSS_REF_LINK REF_LINK_ID="r" REF1="a1" REF2="a3"/></REF_LINK_SET>',
    ).replace('ANNOTATION_ID="a3"', 'ANNOTATION_ID="a7"'),
    "has no description": EVERYTHING.replace('<DESCRIPTION LANG_REF="deu"/>', ""),
    "has no definition": EVERYTHING.replace(' LANG_DEF="de"', ""),
    "has no `HEADER`": eaf(THREE).replace('<HEADER MEDIA_FILE="" TIME_UNITS="milliseconds"></HEADER>', ""),
    "no element `NOTE`": eaf(THREE, last='<NOTE by="x"><b>kept</b><i/></NOTE>'),
}
UNOPENABLE = ("not a whole number", "`nowhere` is named here", "has no description", "has no definition")
FILES = {**{name: xml for name, (xml, _) in SOUND.items()}, **BENT}


def imported(cli, folder, xml, *options):
    (folder / "in.eaf").write_text(xml, "utf-8")
    warnings = cli("convert", "in.eaf", "-o", "a.leag", "--no-tables", *options).err
    return (folder / "a.leag").read_text("utf-8").partition("\n]\\\n")[2].removesuffix("\n"), warnings


@pytest.mark.parametrize("name", SOUND)
def test_the_leag_of_a_sound_file(cli, folder, name):
    xml, expected = SOUND[name]
    assert imported(cli, folder, xml) == (expected, "")


@pytest.mark.parametrize("cause", BENT)
def test_a_bent_rule_is_a_warning(cli, folder, cause):
    warnings = imported(cli, folder, BENT[cause])[1]
    assert "warning[eaf-rule]" in warnings
    assert cause in warnings


@pytest.mark.parametrize("name", FILES)
def test_a_file_goes_back_with_nothing_added(cli, folder, name):
    imported(cli, folder, FILES[name])
    reports = [cli("check", "a.leag").out, cli("convert", "a.leag", "-o", "back.eaf").err]
    for report in reports:
        assert "ELAN will not open this file" in report if name in UNOPENABLE else "warning" not in report
    assert 'NAME="leag"' not in (folder / "back.eaf").read_text("utf-8")
    before, after = (
        {k: sorted(v, key=str) for k, v in tiers(path).items()} for path in ("in.eaf", "back.eaf")
    )
    assert before == after
    assert (
        leag.parse(cli("convert", "back.eaf", "--to", "leag").out)[0].graph() == leag.load("a.leag").graph()
    )


@pytest.mark.parametrize("name", FILES)
def test_the_judge_finds_nothing_lost(cli, folder, judge, name):
    imported(cli, folder, FILES[name])
    cli("convert", "a.leag", "-o", "back.eaf")
    assert judge.differences("in.eaf", "back.eaf") == []
    assert judge.problems("back.eaf").keys() <= judge.problems("in.eaf").keys()


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<ANNOTATION>", '<ANNOTATION BY="x">', "`ANNOTATION` has no attribute `BY`"),
        ("<ANNOTATION_VALUE>", '<ANNOTATION_VALUE BY="x">', "`ANNOTATION_VALUE` has no attribute `BY`"),
        ('TIME_VALUE="0"', 'TIME_VALUE="0" BY="x"', "`TIME_SLOT` has no attribute `BY`"),
        ('ANNOTATION_ID="a9"', 'ANNOTATION_ID="a9" ANNOTATION_REF="a1"', "no attribute `ANNOTATION_REF`"),
        ("</TIER>", "note</TIER>", "this `TIER` has text"),
        ("</HEADER>", "note</HEADER>", "this `HEADER` has text"),
    ],
)
def test_what_has_no_place_is_named_and_changes_nothing_else(cli, folder, old, new, cause):
    source, warnings = imported(cli, folder, INTERLINEAR.replace(old, new, 1))
    assert source == SOUND["interlinear"][1]
    assert cause in warnings
    assert "it is left out" in warnings


def test_xml_comments_and_instructions_move_to_the_top(cli):
    xml = INTERLINEAR.replace("<TIER ", "<!-- año --><?tool on?><TIER ", 1)
    lines = cli("convert", "-", "--to", "eaf", stdin=xml).out.splitlines()
    assert lines[1:3] == ["<!-- año -->", "<?tool on?>"]


@pytest.mark.parametrize("refs", ["", "1", "1 2"], ids=["nothing", "an annotation", "a link too"])
def test_a_group_keeps_what_it_names_however_odd_the_ids(cli, refs):
    links = (
        f'<CROSS_REF_LINK REF_LINK_ID="2" REF1="1" REF2="1"/><GROUP_REF_LINK REF_LINK_ID="g" REFS="{refs}"/>'
    )
    xml = eaf(tier("A", timed("1", 0, 1, "x")), last=f'<REF_LINK_SET LINK_SET_ID="s">{links}</REF_LINK_SET>')
    back = cli("convert", "-", "--to", "eaf", stdin=xml).out
    assert f'REFS="{refs}"' in back
    assert all(f'_ID="{name}"' in back for name in refs.split())


def test_links_in_a_file_before_3_0_come_back(cli):
    result = cli("convert", "-", "--to", "eaf", stdin=SOUND["links"][0].replace("3.0", "2.8"))
    assert "only from version 3.0" in result.err
    assert result.out.count("REF_LINK_ID") == 3


def test_text_tier_overrides_the_guess(cli, folder):
    xml = SOUND["labels on top"][0]
    assert imported(cli, folder, xml, "--text-tier", "English")[0].endswith(
        "Kw = jambo}[English in ref}hello{English]{ref]"
    )
    assert "Did you mean `English`?" in cli("text", "in.eaf", "--text-tier", "english", status=1).err


def test_keep_ids(cli, folder):
    imported(cli, folder, eaf(tier("A", timed("a77", 0, 1, "x"))), "--keep-ids")
    assert 'ANNOTATION_ID="a77"' in cli("convert", "a.leag", "--to", "eaf").out


@pytest.mark.parametrize(
    "data",
    [
        INTERLINEAR.replace("UTF-8", "UTF-16").encode("utf-16"),
        INTERLINEAR.encode("utf-16"),
        INTERLINEAR.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
        codecs.BOM_UTF8 + INTERLINEAR.replace("\n", "\r\n").encode(),
        b"\n" + INTERLINEAR.encode(),
    ],
    ids=["utf-16", "utf-16 declared as utf-8", "latin-1", "mark and crlf", "blank first line"],
)
def test_however_it_was_saved(folder, data):
    (folder / "A.EAF").write_bytes(data)
    (folder / "clean.eaf").write_bytes(INTERLINEAR.encode())
    assert leag.dumps(leag.load("A.EAF")) == leag.dumps(leag.load("clean.eaf"))


BOMB = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10 if n else "x" * 99}">' for n in range(10))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "it is empty"),
        (INTERLINEAR[:900].encode(), "not well-formed"),
        (INTERLINEAR.encode("latin-1"), "another encoding"),
        (SOUND["links"][0].replace('REF1="a2"', 'REF1="a2 a3"').encode(), "is one id"),
        (b"<html/>", "not an ELAN file"),
        (eaf(THREE, THREE).encode(), "two tiers called `A`"),
        (eaf(tier("A", parent="B"), tier("B", parent="A")).encode(), "its own ancestor"),
        (eaf(*(tier(f"t{n}", parent=n and f"t{n - 1}") for n in range(1100))).encode(), "tiers nest more"),
        (INTERLINEAR.replace('ID="a2"', 'ID="a3"').encode(), "the id of several (lines 18, 19)"),
        (eaf(tier("A", ref("a1", "a2", "x"), ref("a2", "a1", "y"))).encode(), "a circle"),
        (f"<!DOCTYPE a [{BOMB}]><ANNOTATION_DOCUMENT>&e9;</ANNOTATION_DOCUMENT>".encode(), "invalid-xml"),
        (
            b'<!DOCTYPE a [<!ENTITY e SYSTEM "private.txt">]><ANNOTATION_DOCUMENT>&e;</ANNOTATION_DOCUMENT>',
            "invalid-xml",
        ),
        (b"<a>" * 1500 + b"</a>" * 1500, "too-deep"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_broken_file_is_refused_with_its_cause(cli, folder, data, message):
    (folder / "in.eaf").write_bytes(data)
    (folder / "private.txt").write_text("private")
    report = cli("convert", "in.eaf", "-o", "a.leag", status=1).err
    assert report.startswith("in.eaf:")
    assert message in report
    assert not (folder / "a.leag").exists()
