"""A safe fix never changes the text or the graph of what was correct."""

import json
import random
from collections import Counter
from pathlib import Path

import pytest
from random_documents import random_document
from slips import slips

import leag
from leag.base.diagnostics import Source, apply_edits, has_errors
from leag.project.checking import check_source
from leag.project.config import find_config
from leag.project.fixing import fix_source

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
TABLES = """\
[turn, who = Ines}Die [place#names in turn}alte Mühle{place#names] brennt.\\
  [| word in turn | pos  | part in word | gloss }
   | Die          | DET
   | alte         | ADJ  | alt          | old
   |              |      | e            | F
   | Mühle        | NOUN
   | brennt       | VERB | brenn        | burn
   |              |      | *-t          | 3SG
  {turn]
[turn, who = Olaf}[phrase#syntax in turn}Wer{phrase#syntax] löscht[Aside:Att in turn ; [cue}loud{cue]]?\\
  [| word in turn | ID | pos  | subject -> }
   | Wer          | a  | PRON
   | löscht       |    | VERB | a
  {turn]
"""
TREE = (
    "[clause#t}[NP in clause#t}[leaf in NP#t}Otters{leaf#t]{NP#t] [VP in clause#t}[leaf in VP#t}know{leaf#t] "
    "[rel in VP#t}[NP in rel#t}[leaf in NP#t}eels{leaf#t]{NP#t] [leaf in rel#t}hide{leaf#t]{rel#t]{VP#t]"
    "{clause#t] [line}[word in line}so{word] [word in line}long{word][Note in line ; [hi}sic{hi]]{line]"
)


@pytest.fixture
def check(folder):
    config = find_config(folder)
    return lambda source: check_source(source, config)


def meaning(text):
    document, found = leag.parse(text)
    return None if has_errors(found) else document.graph()


def moved(position, edits):
    return position + sum(len(edit.text) - (edit.end - edit.start) for edit in edits if edit.start < position)


def outcomes(source, check, chance, most=None):
    """What the safe fixes make of each slip. They may undo it, keep the meaning, or edit what it hit."""
    intended, made = meaning(source), list(slips(source, chance))
    assert intended is not None
    for kind, edits, ranges in chance.sample(made, min(most or len(made), len(made))):
        slipped = Source("", apply_edits(source, edits))
        fixed, _, count = fix_source(slipped, check, unsafe=False)
        result = meaning(fixed.text)
        if not count:
            yield "left"
        elif result == intended:
            yield "undone"
        elif result is not None and result == meaning(slipped.text):
            yield "kept"
        else:
            # A tag that lost its bracket takes in the character beside it.
            hit = [(moved(start, edits) - 1, moved(end, edits) + 1) for start, end in ranges]
            for fix in (found.fix for found in check(slipped) if found.fix and found.fix.safe):
                for edit in fix.edits:
                    is_local = any(start <= edit.start and edit.end <= end for start, end in hit)
                    assert is_local, (kind, edits, slipped.text, fix)
            yield "local"


@pytest.mark.parametrize("name", ["chains", "interview", "verse", "tables", "tree"])
def test_slips_in_written_documents(check, name):
    source = {"tables": TABLES, "tree": TREE}.get(name) or (EXAMPLES / f"{name}.leag").read_text("utf-8")
    assert Counter(outcomes(source, check, random.Random(name)))["undone"] > 10


@pytest.mark.parametrize("seeds", [range(0, 30), range(30, 60)], ids=str)
def test_slips_in_random_documents(check, seeds):
    counts = Counter()
    for seed in seeds:
        source = Source("", leag.dumps(random_document(seed)))
        fixed, _, _ = fix_source(source, check, unsafe=False)
        # An attribute that is given twice is a mistake, though a random document may have one.
        if all(found.code != "repeated-attribute" for found in check(source)):
            assert meaning(fixed.text) == meaning(source.text), seed
        counts.update(outcomes(fixed.text, check, random.Random(seed), 30))
    assert counts["undone"] > 50


def after_fix(cli, folder, source, option="--fix"):
    (folder / "a.leag").write_text(source, "utf-8")
    cli("check", "a.leag", option, status=None)
    return (folder / "a.leag").read_text("utf-8")


@pytest.mark.parametrize(
    "source",
    [
        "[p}turn[folio in p, side = verso] over{p]",
        "[p}ink{p] [gloss in margin ; faded]",
        "[p}ink{p][gloss in margin; faded]",
        "[p}a Note:Att in p ; [hi}b{hi]] c{p]",
        "[p}a[Note:Att in p [hi}b{hi]] c{p]",
        "[p}[#g over p>a<#g over p][L:LinkTo in p, ID = -> 1]{p]",
        "[p}a[Note:Att in p ; [hi in note}b{hi]]{p]",
    ],
)
def test_what_may_be_broken_markup_is_left_to_the_writer(cli, folder, source):
    assert "fix: " in cli("check", "-", stdin=source, status=None).out
    assert after_fix(cli, folder, source) == source


def test_a_tag_with_no_partner_is_offered_as_a_point(cli, folder):
    source = "[p}turn[folio in p, side = verso] over{p]"
    mended = "[p}turn[folio:Att in p, side = verso ; ] over{p]"
    assert after_fix(cli, folder, source, "--unsafe-fixes") == mended


def test_a_relabelled_father_is_one_error_with_no_fix_downstream(cli, folder):
    source = TREE.replace("[rel in", "[CP in").replace("{rel#t]", "{CP#t]")
    [found] = json.loads(cli("check", "-", "--format", "json", stdin=source, status=1).out)
    assert (found["code"], found["column"]) == ("unknown-context", source.index("[NP in rel") + 1)
    assert after_fix(cli, folder, source) == source


@pytest.mark.parametrize(
    "words",
    [
        "[w in s}Port{w] [w in s}Ellen{w]{place] [w in s}sleeps{w]{s]",
        "Port Ellen{place] sleeps\\\n  [| w in s }\n   | Port\n   | Ellen\n   | sleeps\n  {s]",
    ],
    ids=["tags", "table"],
)
def test_the_one_entity_is_coloured_and_not_the_words(cli, folder, words):
    source = "[s}[place in s}" + words
    fixed = after_fix(cli, folder, source)
    assert fixed == source.replace("place", "place#2")
    assert meaning(fixed) == meaning(source)
