"""One slip of the hand gives one diagnostic, at the slip, and its fix restores what was meant."""

import random

import pytest

import leag
from benchmarks.slip_kinds import slips_in
from benchmarks.slips import DOCUMENTS, outcomes, tally
from leag.base.diagnostics import Source, apply_edits, has_errors
from leag.ide.analysis import Analysis
from leag.ide.project import Setting
from leag.project.checking import check_source
from leag.project.config import Config

SOURCES = [path.read_text("utf-8") for path in DOCUMENTS]


def check(source):
    return check_source(Source("a", source), Config())


@pytest.fixture(scope="module")
def sample():
    return list(outcomes(SOURCES, seed=7, per_kind=15))


def test_the_goals_for_mechanical_slips(sample):
    total = tally(sample)["all"]
    assert total["slips"] > 350
    assert total["one diagnostic"] >= 0.95 * total["slips"]
    assert total["restored"] >= 0.9 * total["slips"]
    assert total["silent in the text"] == 0


def test_check_has_errors_just_if_the_source_does_not_load(sample):
    for outcome in sample:
        assert has_errors(outcome.found) == has_errors(leag.parse(outcome.slipped)[1]), outcome.slipped


def test_a_safe_fix_restores_what_was_meant(sample):
    safe = [one for one in sample if one.found and one.found[0].fix and one.found[0].fix.safe]
    # `[Sky #g}` for `[Sky in #g}` is a sound tag, and a name that stands twice may be right in either case.
    excused = ("unused-graft", "mismatched-tags")
    assert len(safe) > 5
    assert [
        one.slipped for one in safe if "restored" not in one.verdicts and one.found[0].code not in excused
    ] == []


# « and » stand round the range that is marked. After them comes what the fix puts in its place.
MENDED = [
    ("[v}a«[gloss in v:» faded]{v]", "[gloss in v ;"),
    ("[v}a«[gloss in v» faded]{v]", "[gloss in v ;"),
    ("[v}a «[note ;» faded]{v]", "[note in v ;"),
    ("[v}a«[N:Att in v» [hi in N}b{hi]]{v]", "[N:Att in v ;"),
    ("[v}a[N:Att in v ;«;» b]{v]", ""),
    ("[v}«[Att in v ;» [n}1{n]]a{v]", "[Att of v ;"),
    ("[v}[in v, ID = k]a«[to:Linkto in v, ID = -> k]»{v]", "[to:LinkTo in v, ID = -> k]"),
    ("[v}[in v, ID = k]a«[to:LinkTo in v, ID = k]»{v]", "[to:LinkTo in v, ID = -> k]"),
    ("[v}«[in v, id = k]»a[to:LinkTo in v, ID = -> k]{v]", "[in v, ID = k]"),
    ("«[v, id = k}»a{v] [v, to -> k}b{v] [v, to -> k}c{v]", "[v, ID = k}"),
    ("[v, ID = k}a{v] «[v, to –> k}»b{v]", "[v, to -> k}"),
    ("[song}«[v song, n = 4}»a{v]{song]", "[v in song, n = 4}"),
    ("«[v, n = 4,}»a{v]", "[v, n = 4}"),
    ('[song}«[v in song kind="x" n="3"}»a{v]{song]', "[v in song, kind = x, n = 3}"),
    ("«[v, kind = 'old air'}»a{v]", '[v, kind = "old air"}'),
    ('«[v, kind = "old air, n = 1}»a{v]', '[v, kind = "old air", n = 1}'),
    ("«[v, xml:lang = nb}»a{v]", '[v, "xml:lang" = nb}'),
    ("[song}[v in song}a«[v}»\n[v in song}b{v]{song]", "{v]"),
    ("[v}a«[cb in v, n = 2}»{v]", "[cb:Att in v, n = 2 ; ]"),
    ("[song}«[v in song»Row{v]{song]", "[v in song}"),
    ("[v}oars«v]»", "{v]"),
    ("[v}a{v]«]»", ""),
    ("[v}a«<!-- later -->»{v]", "[Note:Att in v ; later]"),
    ('[v}a«<cb n="2"/>»{v]', "[cb:Att in v, n = 2 ; ]"),
    ("[s#t}[X in s}a [X in X}b «[w in X}»c{w] d{X] e{X]{s]", "[w in X#t}"),
    ("ab\\\n  [| w  | pos | gloss }\n   | ab «|»| N   | x\n", ""),
]


@pytest.mark.parametrize(("marked", "meant"), MENDED)
def test_one_diagnostic_at_the_slip(marked, meant):
    before, rest = marked.split("«")
    slip, after = rest.split("»")
    source = before + slip + after
    [found] = check(source)
    assert source[: found.start] == before
    assert source[found.start : found.end] == slip
    assert apply_edits(source, found.fix.edits) == before + meant + after
    assert check(before + meant + after) == []


@pytest.mark.parametrize(
    ("source", "mended"),
    [
        ('[v}a <em kind="b">c</em>{v]', "[v}a [em in v, kind = b}c{em]{v]"),
        (
            "[d, n = 1}[d in d, n = 2}[d in d, n = 3}a{d] b{d] [d in d}c{d]{d]",
            "[d, n = 1}[d#2 in d, n = 2}[d in d#2, n = 3}a{d#2] b{d#2] [d#2 in d}c{d#2]{d]",
        ),
        (
            "[w, id = 1, ID = w1}a{w] [w, id = 2, to -> w1}b{w] [w, id = 3, to -> w2}c{w]",
            "[w, id = 1, ID = w1}a{w] [w, ID = w2, id = 2, to -> w1}b{w] [w, id = 3, to -> w2}c{w]",
        ),
        ("[w, gloss = a}a{w] [w, Gloss = b}b{w]", "[w, gloss = a}a{w] [w, gloss = b}b{w]"),
        (
            "ab\\\n  [| w  | pos | gloss }\n   | ab | N    x\n",
            "ab\\\n  [| w  | pos | gloss }\n   | ab | N   | x\n",
        ),
    ],
)
def test_a_fix_that_lies_elsewhere_or_in_several_places(source, mended):
    [found] = check(source)
    assert (apply_edits(source, found.fix.edits), check(mended)) == (mended, [])


def test_loading_names_the_slip_and_not_its_consequences():
    with pytest.raises(leag.LeagError) as error:
        leag.loads("[v}a[N:Att in v [hi in N}b{hi] [hi in N}c{hi]]{v]")
    assert [(found.code, found.column) for found in error.value.diagnostics] == [("mistyped-tag", 5)]


@pytest.mark.parametrize(
    ("tag", "cause"),
    [
        ("[a, b = नमस्ते दुनिया}", "`दुनिया` follows a value"),
        ("[a, b = “c d”}", "typographic quotation mark"),
        ("[a, b → c}", "no arrow"),
    ],
)
def test_the_cause_is_named(tag, cause):
    [found] = check(tag + "x{a]")
    assert cause in found.message


def test_only_names_of_one_kind_are_compared():
    assert (
        check("[lime}[in lime, ID = 1]a{lime] [lime}b{lime] [lime}[like:LinkTo in lime, ID = -> 1]c{lime]")
        == []
    )


PROSE = [
    "He wrote [see text; p. 4] and [new line; in pencil], then [1 ; 2] or a [b ; c].",
    "It lies [deep in text] here, {breath} <unk> a < b > c, x <- y, and f(x) => 0.",
    "[[line in text}laughs{line]] and ]0, 1] or [0, 1[ -> in line; so",
    "[written in line 3] [in press, n = 3] [ID 4] [Att: Mr Berg] [note: torn]",
]


@pytest.mark.parametrize("prose", PROSE)
def test_prose_draws_no_new_warning(prose):
    found = check(f"[text}}[line in text}}a{{line] {prose}{{text]")
    # An aside that is a whole tag but for one bracket is warned of, as it would be without any guess.
    assert [one.message[:16] for one in found if "[deep in text]" not in one.message] == []


@pytest.mark.parametrize("text", ["a [b", "a b] c", "{a b} c", "[a b]"])
def test_what_leag_writes_has_no_doubled_bracket(text):
    for start in range(len(text)):
        for end in range(start + 1, len(text) + 1):
            document = leag.Document(text)
            document.add("w", start, end)
            source = leag.dumps(document)
            assert (check(source), leag.loads(source).text) == ([], text), source


def test_xml_in_an_import_is_its_text():
    document = leag.Document("so <i>very</i> <!-- old -->")
    document.add("u", 0, len(document.text))
    assert len(check(leag.dumps(document))) == 2
    imported = leag.dumps(document).replace("[u}", "[eaf:Att, version = 3.0 ; ][u}")
    assert check(imported) == []


def test_the_editor_agrees_with_a_fresh_check(monkeypatch):
    monkeypatch.setattr("leag.ide.analysis._LEAST_SAVING", 0)
    chance, abridged = random.Random(3), 0
    line = '[s}[w in s, ID = a$, pos = N}Owls{w] [w in s, pos = V, g = "b c", to -> a$}hunt{w]'
    line += "[N:Att in s ; so] [sic]{s]\n"
    lines = [line.replace("$", str(number)) for number in range(24)]
    analysis = Analysis(block_size=60)
    for _, edits in chance.sample(list(slips_in(lines[12], chance)), 40):
        slipped = "".join([*lines[:12], apply_edits(lines[12], edits), *lines[13:]])
        for version in ("".join(lines), slipped):
            analysis.update(Source("a", version), Setting())
        assert analysis.diagnostics == check(slipped), slipped
        abridged += analysis.why_whole is None
    assert abridged > 25


def test_the_editor_finds_a_word_that_was_left_out():
    words = [f"[w in s, id = {number}}}a{{w] " for number in range(200)]
    analysis = Analysis(block_size=40)
    for last in ("[w in s}b{w]", "[w in s, to -> w90}b{w]"):
        source = f"[s}}{''.join(words)}{last}{{s]"
        analysis.update(Source("a", source), Setting())
    assert analysis.diagnostics == check(source)
    assert "give" in analysis.diagnostics[0].fix.title
