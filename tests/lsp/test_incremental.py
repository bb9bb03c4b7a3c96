import os
import random
from collections import Counter

import pytest
from edited_documents import SCHEMAS, Writer, versions
from edited_tables import TABLE_SCHEMA, TableWriter

from leag.base.diagnostics import Source
from leag.ide.analysis import Analysis
from leag.ide.project import Setting
from leag.project.checking import check_source
from leag.project.config import Config
from leag.schema.schema import schema_of

WORDS = " ".join(["[word in s, pos = N}word{word]"] * 8)
SCHEMA = (
    'root = "text"\n"text" = (s, q)+\ns = word+ & r:LinkTo*\nq = word+\nAtt of word = pos\nr:LinkTo -> s\n'
)


def long_document(count=60):
    """Each `s` links to the first, and each `q` has an aside."""
    pair = f"[s in text}}{WORDS}[r:LinkTo in s, ID = -> 1]{{s]\n"
    pair += f"[q in text}}{WORDS.replace('in s', 'in q')} [sic]{{q]\n"
    return f"[text}}{pair.replace('{s]', '[in s, ID = 1]{s]')}{pair * count}{{text]\n"


def fresh(text, schema=None):
    return check_source(Source("a", text), Config(), schema)


@pytest.mark.parametrize("has_schema", [False, True])
def test_any_series_of_edits_ends_as_a_fresh_parse_does(has_schema, monkeypatch):
    monkeypatch.setattr("leag.ide.analysis._LEAST_SAVING", 0)
    schemas = [schema_of(Source("s", text)) for text in SCHEMAS]
    reasons = Counter()
    for seed in range(has_schema, 24, 2):
        texts, analysis = list(versions(seed, 12)), Analysis(block_size=60)
        fitting = (s for s in random.Random(seed).sample(schemas, len(schemas)) if not fresh(texts[0], s))
        schema = next(fitting, schemas[0]) if has_schema else None
        for number, text in enumerate(texts):
            analysis.update(Source("a", text), Setting(schema=schema))
            assert analysis.diagnostics == fresh(text, schema), (seed, number)
            reasons[analysis.why_whole] += 1
    assert reasons[None] > reasons.total() / 3, reasons


@pytest.mark.parametrize("rules", [None, TABLE_SCHEMA], ids=["no schema", "schema"])
def test_any_series_of_edits_to_tables_ends_as_a_fresh_parse_does(rules, monkeypatch):
    monkeypatch.setattr("leag.ide.analysis._LEAST_SAVING", 0)
    schema, reasons = rules and schema_of(Source("s", rules)), Counter()
    for seed in range(bool(rules), 24, 2):
        analysis = Analysis(block_size=60)
        for number, text in enumerate(versions(seed, 12, TableWriter)):
            analysis.update(Source("a", text), Setting(schema=schema))
            assert analysis.diagnostics == fresh(text, schema), (seed, number)
            reasons[analysis.why_whole] += 1
    assert reasons[None] > reasons.total() / 2, reasons


@pytest.mark.parametrize("writer", [Writer, TableWriter])
def test_edits_among_standing_mistakes_end_as_a_fresh_parse_does(writer, monkeypatch):
    monkeypatch.setattr("leag.ide.analysis._LEAST_SAVING", 0)
    monkeypatch.setattr("leag.ide.analysis._BUNDLE", 6)
    rules = [None, SCHEMAS[0], None, *SCHEMAS] if writer is Writer else [None, TABLE_SCHEMA]
    schemas, reasons = [text and schema_of(Source("s", text)) for text in rules], Counter()
    for seed in range(int(os.environ.get("LEAG_MISTAKE_SEEDS", "4"))):
        schema, analysis = schemas[seed % len(schemas)], Analysis(block_size=60)
        for number, text in enumerate(versions(seed, 10, writer, slips=2 + seed % 7)):
            analysis.update(Source("a", text), Setting(schema=schema))
            assert analysis.why_whole or analysis.diagnostics == fresh(text, schema), (seed, number)
            reasons[analysis.why_whole] += 1
    assert reasons[None] > reasons.total() / 4, reasons


@pytest.mark.parametrize("schema", [None, 'root = "text"\n"text" = s+\ns = w+\nAtt of w = n'])
@pytest.mark.parametrize(
    ("old", "new"), [("{w]", ""), ("{w]", "{v]"), ("{w]", "{w}"), ("in s", "in z"), ("n = ", "n ")]
)
def test_nothing_is_read_between_standing_mistakes(schema, old, new):
    schema = schema and schema_of(Source("s", schema))
    lines = [f"[s in text}}[w in s, n = {n}}}a{{w] [w in s, n = 0}}b{{w]{{s]\n" for n in range(200)]
    lines[10::20] = [line.replace(old, new, 1) for line in lines[10::20]]
    text, analysis = f"[text}}\n{''.join(lines)}{{text]", Analysis(block_size=100)
    for typed in ("", "x", "xy"):
        version = text.replace("n = 100}", "n = 100}" + typed)
        analysis.update(Source("a", version), Setting(schema=schema))
        assert analysis.diagnostics == fresh(version, schema)
    at = text.index("n = 100}")
    assert len(analysis.diagnostics) == 10
    assert analysis.view(at, at).index.text.count("[s in text}") <= 10 + 6


def test_a_schema_that_counts_gets_its_samples_beside_each_mistake():
    schema = schema_of(Source("s", "root = (q, a)+\nq = w*\na = w*"))
    lines = ["[q}[w in q}x{w] y{q]\n", "[a}[w in a}x{w] y{a]\n"] * 200
    lines[40::50] = [line.replace("{w]", "{v]") for line in lines[40::50]]
    analysis = Analysis(block_size=100)
    for typed in ("", "x", "xy"):
        version = "".join([*lines[:210], lines[210].replace(" y", " y" + typed), *lines[211:]])
        analysis.update(Source("a", version), Setting(schema=schema))
        assert analysis.diagnostics == fresh(version, schema)
    assert analysis.why_whole is None


def parsed_line(number, head="word in s | ID | pos | head -> | rel"):
    return f"[s}}this is it\\\n[| {head} }}\n| this | n{number} | N\n| is | | V | n{number} | cop\n{{s]\n"


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("| this | n50 |", "| this | |", "unknown-id"),
        ("| this | n50 |", "| this | n90 |", "duplicate-id"),
        ("| V | n50 | cop", "| V", "unused-id"),
        ("| V | n50 | cop", "| V | n90 | cop", "unused-id"),
        (
            "pos | head -> | rel }\n| this | n50 | N",
            "rel | head -> | pos }\n| this | n50",
            "misplaced-column",
        ),
        ("| this | n50 | N\n| is | | V", "| is | n50 | V", "inside-word"),
        ("| this | n50", "| thus | n50", "cell-not-found"),
        ("n50 | N\n", "n50 | N\n\n", "lost-row"),
    ],
)
def test_an_edit_to_a_table_leaves_most_of_a_document_unread(old, new, code):
    text, analysis = "".join(map(parsed_line, range(100))), Analysis(block_size=200)
    for version in (text, text.replace(old, new), text, text.replace(old, new)):
        analysis.update(Source("a", version), Setting())
        assert analysis.diagnostics == fresh(version)
    assert code in [found.code for found in analysis.diagnostics]
    assert analysis.why_whole is None
    assert len(analysis.view(len(text) // 2, len(text) // 2).index.text) < len(text) / 4


def test_the_tables_that_are_left_out_outvote_those_that_are_read():
    def table(head):
        return f"[s}}a\\\n[| {head} }}\n| a\n{{s]\n"

    usual, odd = table("w in s | head -> | note"), table("w in s | note | head ->")
    analysis = Analysis(block_size=30)
    for version in (usual * 100, usual * 50 + odd * 5 + usual * 50):
        analysis.update(Source("a", version), Setting())
        assert analysis.diagnostics == fresh(version)
    assert ([found.code for found in analysis.diagnostics], analysis.why_whole) == (
        ["misplaced-column"] * 5,
        None,
    )


def test_a_name_that_only_tables_have_is_no_safe_misspelling():
    line = "[s}[Note:Att in word ; so]a\\\n[| word in s }\n| a\n{s]\n"
    text = line * 50 + line.replace("| word", "| words") + line * 50
    (found,) = (one for one in fresh(text) if one.code == "unknown-context")
    assert (found.fix.title, found.fix.safe) == ("write `words`", False)


def test_a_message_quotes_nothing_from_beyond_a_seam():
    lines = [f"[s}}{n}\\\n[| w in s }}\n| {n}\n{{s] " for n in range(100)]
    analysis = Analysis(block_size=20)
    for middle in ("", "[s}this is\\\n[| w in s }\n| is\n{s] "):
        text = "".join([*lines[:50], middle, *lines[50:]])
        analysis.update(Source("a", text), Setting())
        assert analysis.diagnostics == fresh(text)
    assert ([found.code for found in analysis.diagnostics], analysis.why_whole) == (["inside-word"], None)


def test_the_line_of_a_table_with_a_broken_head_stays_in_the_copy():
    lines = [f"owls{n} hunt\\\n  [| w in text | pos }}\n   | owls{n} | N\n\n" for n in range(100)]
    lines[50] = lines[50].replace("[| ", "[")
    analysis = Analysis(block_size=60)
    for typed in ("", "x", "xy"):
        text = f"[text}}{''.join(lines)}{{text]".replace("owls20 | N", "owls20 | N" + typed)
        analysis.update(Source("a", text), Setting())
        assert analysis.diagnostics == fresh(text)
    assert ("the head of a table" in analysis.diagnostics[0].message, analysis.why_whole) == (True, None)


def test_lines_that_have_tables_and_no_tags_are_left_out_too():
    text, analysis = "owls hunt\\\n  [| w | pos }\n   | owls | N\n\n" * 100, Analysis(block_size=50)
    at = text.index("| N", len(text) // 2) + 2
    for version in (text, text[:at] + "x" + text[at:]):
        analysis.update(Source("a", version), Setting())
    assert len(analysis.view(at, at).index.text) < len(text) / 4


@pytest.mark.parametrize("schema", [None, SCHEMA], ids=["no schema", "schema"])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("}word{", "}words{"),
        ("{word]", "{word"),
        ("[word in q", "word in q"),
        ("{q]", ""),
        ("[q in text}", ""),
        ("{q]", "{Q]"),
        ("word{word] [sic]", "word{word] [Note in q ; open"),
        ("pos = N}word{word] [sic]", 'pos = "N}word{word] [sic]'),
        ("[word in q, pos = N}word{word]", "[wrod in q, pos = N}word{wrod]"),
    ],
)
def test_usual_edits_leave_most_of_a_document_unread(schema, old, new):
    schema = schema and schema_of(Source("s", schema))
    text = long_document().replace("[r:LinkTo in s, ID = -> 1]{s]", "{s]")
    at = text.index(old, len(text) // 2)
    analysis = Analysis(block_size=400)
    analysis.update(Source("a", text), Setting(schema=schema))
    for version in (text[:at] + new + text[at + len(old) :], text):
        analysis.update(Source("a", version), Setting(schema=schema))
        assert analysis.diagnostics == fresh(version, schema)
        assert analysis.why_whole is None
        assert len(analysis.view(at, at).index.text) < len(text) / 4


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("[text}", "", "unmatched-closing-tag"),
        ("[in s, ID = 1]", "", "unknown-id"),
        ("{text]", "[in text, ID = 1]{text]", "duplicate-id"),
    ],
)
def test_an_edit_is_felt_far_away(old, new, code):
    text, analysis = long_document(), Analysis(block_size=400)
    for version in (text, text.replace(old, new, 1)):
        analysis.update(Source("a", version), Setting())
        assert analysis.diagnostics == fresh(version)
    assert analysis.diagnostics[0].code == code


@pytest.mark.parametrize(
    ("first", "last", "code", "count"),
    [("[p}", "{p]", "missing-context", 201), ("", "{laughs]", "mistyped-tag", 1)],
)
def test_a_tag_at_the_end_is_felt_in_the_middle(first, last, code, count):
    half, analysis = "[s}a{s] " * 100, Analysis(block_size=40)
    text = f"{first}{half}[s}}[laughs]{{s] {half}"
    for version in (text, text + last):
        analysis.update(Source("a", version), Setting())
        assert analysis.diagnostics == fresh(version)
    assert [found.code for found in analysis.diagnostics] == [code] * count


def test_through_the_protocol(editor):
    chance = random.Random(1)
    file = editor.open(long_document(120).replace("[r:LinkTo in s, ID = -> 1]{s]", "{s]"), schema=SCHEMA)
    for _ in range(8):
        at = chance.randrange(len(file.text))
        file.replace(at, at + chance.randint(0, 12), chance.choice(["", "x", "[", "{s]"]))
        file.diagnostics()
    file.marks = [file.text.index("{q]", len(file.text) // 3) + 1]
    assert [file.at(found.range) for found in file.ask("documentHighlight")] == ["[q in text}", "{q]"]
    again = editor.open(file.text, schema=SCHEMA)
    seen = [[(d.range, d.code, d.message) for d in one.diagnostics()] for one in (file, again)]
    assert seen[0] == seen[1] != []


@pytest.mark.parametrize(
    ("model", "old", "new", "code"),
    [
        ("(s, s, s, s, s, s, s)+", "[s in text}a{s]", "", "missing-element"),
        ("/(.{10})*/ & s+", "}a{", "}aa{", "invalid-value"),
        ("s+ & Q:Att?\nQ:Att -> (s, s)+", "[s in text}a{s]", "", "wrong-quote"),
    ],
)
def test_a_schema_may_need_what_would_be_left_out(model, old, new, code):
    schema = schema_of(Source("s", f'root = "text"\n"text" = {model}'))
    middle = "[s in text}a{s]" * 208
    text = f"[text}}[s in text, ID = 1}}a{{s]{middle}[s in text}}a{{s, ID = 2]{{text]"
    text = text.replace("{text]", "[Q in text ; ID = 1 -> 2]{text]") if "Q" in model else text
    analysis = Analysis(block_size=40)
    for version in (text, text.replace(old, new, 1), text):
        analysis.update(Source("a", version), Setting(schema=schema))
        assert analysis.diagnostics == fresh(version, schema)
        assert (code in [found.code for found in analysis.diagnostics]) == (version != text)


def test_editing_works_in_the_middle_of_a_long_document(editor):
    lines = [f"[s}}[w in s, lemma = l{n}}}a{{w] b{{s]\n" for n in range(1000)]
    file = editor.open("".join(lines[:500]) + "[s}«é» [w in s, lemma = l77‸}b{w]{s]\n" + "".join(lines[500:]))
    found = file.ask("completion", position=file.position(file.marks.pop()))
    assert sorted(item.label for item in found.items) == ["l77", *(f"l77{n}" for n in range(10))]
    assert file.at(found.items[0].text_edit.range) == "l77"
    file.command("annotateSelection", range=file.selection, name="w")
    assert file.text.splitlines()[500] == "[s}[w in s}é{w] [w in s, lemma = l77}b{w]{s]"


LINKED = "".join(
    f"[s}}[in s, ID = {n}]a{n} [r:LinkTo in s, ID = -> {(n + 500) % 1000}]b{{s]\n" for n in range(1000)
)


def test_a_selection_is_annotated_though_the_ends_of_links_are_left_out(editor):
    file = editor.open(LINKED.replace("a300", "«a300»"))
    file.command("annotateSelection", range=file.selection, name="w")
    assert (editor.messages, file.text.count("[w in s}a300{w]"), file.codes()) == ([], 1, [])


def test_hovering_shows_what_an_abridged_reading_leaves_out(editor):
    file = editor.open(LINKED.replace("[s}[in s, ID = 300]", "[‸s}[in s, ID = 300]"))
    assert file.ask("hover").contents.value == "`s` “a300 b”\n\n`r` → `s` “a800 b”  \n`r` ← `s` “a800 b”"
    words = "".join(f"[w in s, note = {'x' * 200}}}{n}{{w] " for n in range(100))
    shown = editor.open(f"[‸s}}{words}{{s]").ask("hover").contents.value
    assert ("`s` “" + " ".join(map(str, range(100)))).startswith(shown.removesuffix("…”"))


def test_most_of_each_level_of_sections_stays_unread():
    text = "[s in d}a{s]\n" * 9
    for _ in range(5):
        text = f"[d in d}}\n{text}{{d]\n" * 3
    text, analysis = f"[d}}{text}{{d]", Analysis(block_size=50)
    at = text.index("}a", len(text) // 2) + 1
    for version in (text, text[:at] + "b" + text[at:]):
        analysis.update(Source("a", version), Setting())
    assert len(analysis.view(at, at).index.text) < len(text) / 20
