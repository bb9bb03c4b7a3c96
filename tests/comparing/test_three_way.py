"""`leag merge --base`: clean merges, conflicts, layout and git."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import leag
from leag.base.diagnostics import apply_edits

ROOT = Path(__file__).resolve().parents[2]
BASE = """\
[tx, start = 0, end = 900, ft = "It snowed."}kar yağdı\\
  [| w in tx | gloss }
   | kar     | snow
   | yağdı   | fall
  {tx]
[tx,   start = 2000,   end = 2900,
     ft = "We left."}[w in tx, gloss=we}biz{w] [w in tx, gloss=go}gittik{w]{tx]
"""
WORDS = "[s}[w in s, g = a}the{w] [w in s, g = b}net{w] [w in s, g = c}dries{w]{s]"
HEADER = "[eaf:Att, version = 3.0 ;\n  [tier}a{tier]\n  [type}t{type]\n]x"


def merged(base, ours, theirs, **options):
    sides = [leag.loads(base.replace(*edit)) for edit in (ours, theirs)]
    return leag.merge(sides, base=leag.loads(base), **options)


def line(start, name="tx"):
    return f"[{name}, start = {start}, end = {start + 100}}}yes{{{name}]\n"


@pytest.mark.parametrize(
    ("base", "ours", "theirs"),
    [
        (WORDS, ("g = b", "g = x"), ("net", "nets")),
        (WORDS, ("the", "a"), ("net", "sail")),
        (WORDS, ("[w in s, g = b}net{w] ", ""), (" [w in s, g = c}dries{w]", "")),
        (WORDS, ("[w in s, g = b}net{w]", "net"), ("net", "nets")),
        ("a net dries", ("net", "[w}net{w]"), ("net", "nets")),
        (BASE, ("end = 900", "end = 950"), ("start = 0", "start = 40")),
        (BASE, ("  {tx]\n", "  {tx]\n" + line(1000)), ("[tx,   ", line(1500) + "[tx,   ")),
        (HEADER, ("a{tier]", "a{tier]\n  [tier}b{tier]"), ("  [type", "  [tier}c{tier]\n  [type")),
    ],
)
def test_both_edits_are_made(base, ours, theirs):
    assert merged(base, ours, theirs).graph() == leag.loads(base.replace(*ours).replace(*theirs)).graph()


@pytest.mark.parametrize(
    ("base", "ours", "theirs", "message"),
    [
        (
            WORDS,
            ("g = b", "g = x"),
            ("g = b", "g = y"),
            'g of w "net": first:1 has "x", and second:1 has "y"',
        ),
        (WORDS, ("net", "bet"), ("net", "new"), 'has "bet", and second:1 has "new". The base has "net"'),
        (
            WORDS,
            ("[w in s, g = b}net{w] ", ""),
            ("g = b", "g = y"),
            'first has removed w "net", but second:1 has',
        ),
        (WORDS, ("[w in s, g = b}net{w] ", ""), ("net", "nets"), '"nets'),
        (WORDS, ("[w in s, g = b}net{w] ", ""), ("net{w]", "net[q:Att in w ; why]{w]"), 'has put q "why"'),
        ("a net dries", ("net ", ""), ("net", "[w}net{w]"), "has no place in the text of first"),
        ("[np}a b c{np]", ("[np}a ", "a [np}"), ("[np}a b ", "a b [np}"), "the range of np"),
        ("a net", ("net", "[w, g = x}net{w]"), ("net", "[w, g = y}net{w]"), "The base has nothing"),
        ("x[gl:Att ; fall]", ("fall", "fall-PST"), ("fall", "rain"), 'has "fall-PST"'),
        (BASE, ("end = 900", "end = 300"), ("start = 0", "start = 500"), "the times of tx"),
        (
            BASE,
            ("[tx,   ", line(1000) + "[tx,   "),
            ("[tx,   ", line(1050).replace("yes", "no") + "[tx,   "),
            '"no',
        ),
    ],
)
def test_a_conflict_is_told_and_either_side_can_be_kept(base, ours, theirs, message):
    with pytest.raises(leag.ConflictError) as raised:
        merged(base, ours, theirs)
    (conflict,) = raised.value.conflicts
    assert message in str(conflict)
    (marked,) = leag.parse(raised.value.markup)[1]
    for fix, edit in zip((marked.fix, *marked.other_fixes), (ours, theirs), strict=True):
        kept = leag.loads(apply_edits(raised.value.markup, fix.edits))
        assert kept.graph() == leag.loads(base.replace(*edit)).graph()


def test_new_links_with_one_id_keep_their_own_ends():
    base = "[a}a{a] [b}b{b] [c}c{c]"
    ours, theirs = ("[a}a{a] [b}", "[a, x -> 1}a{a] [b, ID = 1}"), ("}b{b] [c}", ", y -> 1}b{b] [c, ID = 1}")
    links = merged(base, ours, theirs).links
    assert [(link.name, link.source.name, link.target.name) for link in links] == [
        ("x", "a", "b"),
        ("y", "b", "c"),
    ]


def write(folder, **sources):
    for name, source in sources.items():
        (folder / f"{name}.leag").write_text(source, "utf-8")


@pytest.mark.parametrize("ending", ["leag", "eaf", "folia.xml"])
def test_a_hand_written_file_changes_only_where_the_other_side_has(cli, folder, ending):
    ours, theirs = (
        BASE.replace("We left", "We went"),
        BASE.replace("=go", "=go-PST").replace("| snow", "| snowfall"),
    )
    write(folder, base=BASE, a=ours, edited=theirs)
    if ending == "leag":
        write(folder, b=theirs)
    else:
        cli("convert", "edited.leag", "-o", f"b.{ending}")
    cli("merge", "--base", "base.leag", "a.leag", f"b.{ending}", "-o", "out.leag")
    assert (folder / "out.leag").read_text("utf-8") == theirs.replace("We left", "We went")


def test_conflicts_are_refused_until_each_is_settled(cli, folder):
    write(folder, base=BASE, a=BASE.replace("| fall", "| rain").replace("=we", "=1PL"))
    write(folder, b=BASE.replace("| fall", "| drop").replace("=we", "=us").replace("snowed", "snows"))
    told = cli("merge", "--base", "base.leag", "a.leag", "b.leag", "-o", "out.leag", status=1).err
    assert 'gloss of w "yağdı": a.leag:4 has "rain", and b.leag:4 has "drop". The base has "fall"' in told
    assert cli("check", "out.leag", status=1).out.count("error[merge-conflict]") == 2
    cli("check", "--fix", "out.leag", status=1)
    cli("convert", "out.leag", "--to", "eaf", status=1)
    source = (folder / "out.leag").read_text("utf-8")
    one, other = leag.parse(source)[1]
    settled = apply_edits(source, [*one.fix.edits, *other.other_fixes[0].edits])
    assert settled == BASE.replace("| fall", "| rain").replace("=we", "=us").replace("snowed", "snows")
    assert (
        "settled-conflict"
        in cli("merge", "--base", "base.leag", "a.leag", "b.leag", "--prefer", "second").err
    )


def test_a_conflicted_xml_file_is_not_written(cli, folder):
    write(folder, base=BASE, a=BASE.replace("| fall", "| rain"), b=BASE.replace("| fall", "| drop"))
    for name in ("out.conflicts.leag", "out.conflicts2.leag"):
        told = cli("merge", "--base", "base.leag", "a.leag", "b.leag", "-o", "out.eaf", status=1).err
        assert f"leag convert {name} -o out.eaf" in told
        assert (folder / name).exists()
    assert not (folder / "out.eaf").exists()


def test_merge_takes_the_options_of_the_writer(cli, folder):
    write(folder, base=BASE, a=BASE, b=BASE)
    call = "merge", "--base", "base.leag", "a.leag", "b.leag", "--media", "talk.wav"
    assert "talk.wav" in cli(*call, "--to", "eaf").out
    assert "--media is for writing" in cli(*call, status=2).err


@pytest.mark.skipif(not (shutil.which("sh") and shutil.which("git")), reason="it needs sh and git")
@pytest.mark.parametrize("name", ["my talk.leag", "talk.eaf", "talk.folia.xml"])
def test_git_merges_with_the_recipe_of_the_manual(cli, folder, name):
    manual = (ROOT / "docs/reference/teamwork.md").read_text("utf-8")
    recipe = re.search(r"^git config merge.*\n.*", manual, re.M)[0]
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}

    def shell(script):
        return subprocess.run(["sh", "-ec", script], env=environment, capture_output=True, text=True)

    def commit(branch, start, *edit):
        shell(f"git checkout -qB {branch} {start}")
        cli("convert", "-", "-o", name, "--force", stdin=BASE.replace(*edit))
        assert shell("git add -A; git commit -qm edit").returncode == 0

    shell(f"git init -q; git config user.name A; git config user.email a@example.org\n{recipe}")
    commit("base", "", "", "")
    commit("gloss", "base", "| fall", "| rain")
    commit("rival", "base", "| fall", "| drop")
    commit("translation", "base", "It snowed", "Snow fell")
    both = BASE.replace("It snowed", "Snow fell")

    assert shell("git merge --no-edit gloss").returncode == 0
    assert leag.diff(leag.load(name), leag.loads(both.replace("| fall", "| rain"))) == []
    assert shell("git status --porcelain").stdout == ""

    failed = shell("git merge --no-edit rival")
    assert failed.returncode == 1
    assert '"rain"' in failed.stderr and '"drop"' in failed.stderr
    marked = (folder / (name if name.endswith(".leag") else "talk.conflicts.leag")).read_text("utf-8")
    (conflict,) = leag.parse(marked)[1]
    assert conflict.other_fixes[0].title == "keep theirs"
    settled = leag.loads(apply_edits(marked, conflict.other_fixes[0].edits))
    assert leag.diff(settled, leag.loads(both.replace("| fall", "| drop"))) == []


def test_a_new_spelling_of_every_word_merges_with_a_gloss():
    base = "".join(f"[w, n = {n}}}kalomi{n}{{w]" + (" " if n % 9 else "\n") for n in range(300))
    ours, theirs = ("kalo", "kālo"), ("n = 77}", "n = 77, gloss = net}")
    assert merged(base, ours, theirs).graph() == leag.loads(base.replace(*ours).replace(*theirs)).graph()


def test_an_unrelated_side_is_refused_unless_the_other_is_unchanged():
    base = " ".join(f"[w, n = {n}}}kalomi{n}{{w]" for n in range(300))
    anew = ("kalomi", "strudef")
    assert merged(base, anew, ("", "")).graph() == leag.loads(base.replace(*anew)).graph()
    with pytest.raises(leag.LeagError, match="next to nothing in common"):
        merged(base, anew, ("n = 77}", "n = 0}"))


@pytest.mark.parametrize(("ours", "theirs"), [("bac", "acb"), ("acb", "bac")])
def test_where_both_reorder_attributes_the_first_order_stands(ours, theirs):
    def word(names):
        return leag.loads("[w" + "".join(f", {name} = 1" for name in names) + "}a{w]")

    result = leag.merge([word(ours), word(theirs)], base=word("abc"))
    assert "".join(result.elements[0].attributes) == ours
