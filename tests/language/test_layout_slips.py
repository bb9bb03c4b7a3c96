"""Lost backslashes, merge conflicts and links with no context: legal markup that nobody means."""

import random

import pytest

import leag
from leag.base.diagnostics import Source, apply_edits
from leag.ide.analysis import Analysis
from leag.ide.project import Setting
from leag.project.checking import check_source
from leag.project.config import Config


def check(source):
    return check_source(Source("a", source), Config())


TURN = (
    "[turn, start = 0, end = 900}\\\n  [w in turn}Low{w] \\\n  [w in turn}tide{w]\\\n"
    "  [N:Att in turn ; dusk]{turn]\n"
)
NESTED = (
    "[p}\\\n  [s in p}\\\n    [w in s}Gulls{w] \\\n    [w in s}cry{w]{s] \\\n"
    "  [s in p}\\\n    [w in s}Nets{w] \\\n    [w in s}dry{w]{s]{p]\n"
)


@pytest.mark.parametrize("slip", ["\n", "\\ \n", "\\\t \n"])
@pytest.mark.parametrize(
    "sound", [TURN, NESTED, "[w}ebb\\\n  [Att of w ; [k}v{k]]{w]\n", "[turn, start = 0}Oh\\\n  {turn]\n"]
)
def test_each_lost_backslash_gets_one_warning_whose_fix_brings_it_back(sound, slip):
    assert check(sound) == []
    for at in (at for at in range(len(sound)) if sound.startswith("\\\n", at)):
        source = sound[:at] + slip + sound[at + 2 :]
        [found] = check(source)
        assert (found.code, found.line) == ("lost-backslash", sound.count("\n", 0, at) + 1)
        assert apply_edits(source, found.fix.edits) == sound


@pytest.mark.parametrize(
    "source",
    [
        "[lg}\n  [l in lg}The gulls go out{l]\n    [l in lg}at dawn{l]\n  [l in lg}Alone{l]\n{lg]\n",
        "[lg}\\\n[l in lg}The gulls go out{l]\n  [l in lg}at dawn{l]\n[l in lg}again{l]{lg]\n",
        "[lg, start = 0, end = 9}[l in lg}The gulls go out{l]\n  [l in lg}at dawn{l]{lg]\n",
        "[l, start = 0, end = 9}Gulls{l]\n  [l, start = 9, end = 20}go{l]\n",
        "[p}The gulls go\n  [Note:Att in p ; sic] out, said\n  [name in p}Ida{name].{p]\n",
        "A path is C:\\\\ \nand no more.\n",
        "Title\n=======\n\n>>>>>>> so I wrote to them\n<<<<<<<<<<\n",
        "[Note:Att ; first] [s}a[Note:Att ; on the whole] b[in s, ID = 1]{s][L:LinkTo, ID = -> 1]\n",
        "[s}a[L:LinkTo#x, ID = -> 1] b[in s, ID = 1]{s]\n",
    ],
)
def test_prose_and_verse_draw_no_warning(source):
    assert check(source) == []


@pytest.mark.parametrize(
    "text",
    [
        "Low\n  tide\n  now",
        "Low\\ \n  tide now",
        "<<<<<<< HEAD\nLow tide\n=======\nnow\n>>>>>>> b\n",
        ">>>>>>> b",
    ],
)
def test_what_is_written_draws_no_warning(text):
    document = leag.Document(text)
    turn = document.add("turn", 0, len(text), attributes={"start": "0", "end": "9"})
    for word in ("Low", "tide", "now"):
        if word in text:
            document.add("w", text.index(word), text.index(word) + len(word), father=turn)
    document.add_comment("Note", 0, text)
    source = leag.dumps(document)
    assert check(source) == []
    assert leag.loads(source).graph() == document.graph()


CONFLICT = "[s}Ebb{s]\n<<<<<<< HEAD\n[s}Low{s]\n=======\n[s}High{s]\n>>>>>>> tides\n"


@pytest.mark.parametrize(
    ("source", "lines"),
    [
        (CONFLICT * 2, [2, 8]),
        (CONFLICT.replace("=======", "||||||| 1a2b3c4\n[s}Slack{s]\n======="), [2]),
        (CONFLICT.replace("<<<<<<< HEAD\n", ""), [5]),
        (f"[Note:Att ;\n{CONFLICT}]", [3]),
    ],
)
def test_a_conflict_gets_one_warning(source, lines):
    assert [(found.code, found.line) for found in check(source)] == [("conflict-marker", n) for n in lines]


@pytest.mark.parametrize(
    "command", ["convert --to eaf", "text", "table", "graph", "view", "infer", "fmt", "merge a.leag"]
)
def test_every_command_warns_of_a_conflict(cli, folder, command):
    (folder / "a.leag").write_text(CONFLICT)
    assert "a.leag:2:1: warning[conflict-marker]" in cli(*command.split(), "a.leag").err


def test_a_conflict_is_named_beside_the_errors_that_it_causes(cli, folder):
    (folder / "a.leag").write_text(CONFLICT.replace("{s]", "") + "{s]{s]")
    assert "conflict-marker" in cli("text", "a.leag", status=1).err
    (folder / "a.leag").write_text(CONFLICT)
    with pytest.warns(leag.LeagWarning, match="merge conflict"):
        leag.load("a.leag")


@pytest.mark.parametrize("word", ["[w in s}‸Gulls{w]", "[w in s}Gul‸ls{w]", "[w in s}Gulls‸{w]"])
def test_a_link_in_an_element_needs_a_context(word):
    marked = f"[s}}{word} [w in s}}[in w, ID = 1]cry{{w]{{s]"
    source = marked.replace("‸", "[subject:LinkTo, ID = -> 1]")
    [found] = check(source)
    assert (found.code, found.fix.safe) == ("missing-context", False)
    [link] = leag.loads(apply_edits(source, found.fix.edits)).links
    assert (link.source.text, link.target.text) == ("Gulls", "cry")


def test_the_editor_finds_them_as_a_fresh_reading_does():
    slips = [
        ("\\\n", "\n"),
        ("\\\n", "\\ \n"),
        ("{turn]\n", "{turn]\n<<<<<<< HEAD\n"),
        ("{turn]\n", "{turn]\n=======\n"),
        ("{p]\n", "{p]\n>>>>>>> a b\n"),
        ("Low", "[L:LinkTo, ID = -> 1]Low"),
        ("start = 0", "begin = 0"),
        ("  [", "    ["),
    ]
    abridged, codes = 0, set()
    for seed in range(6):
        chance, analysis = random.Random(seed), Analysis(block_size=30)
        text = "[s}[in s, ID = 1]a{s]\n" + "".join(chance.choices([TURN, NESTED], k=60))
        for _ in range(12):
            old, new = chance.choice(slips)
            at = text.index(old, chance.randrange(len(text) * 2 // 3))
            text = text[:at] + new + text[at + len(old) :]
            analysis.update(Source("a", text), Setting())
            assert analysis.diagnostics == check(text)
            abridged += analysis.why_whole is None
            codes.update(found.code for found in analysis.diagnostics)
    assert abridged > 50
    assert codes >= {"lost-backslash", "conflict-marker", "missing-context"}
