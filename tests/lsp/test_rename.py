import re

import pytest
from pygls.exceptions import JsonRpcException

import leag


def renamed(file, name):
    return file.editor.changes(file.ask("rename", new_name=name))


@pytest.mark.parametrize(
    ("before", "name", "after"),
    [
        (
            "[‸w, w = w}[m in w}w{m][w:Att of w ; [x in w:Att}a{x]]{w]",
            "a b",
            '["a b", w = w}[m in "a b"}w{m]["a b":Att of "a b" ; [x in "a b":Att}a{x]]{"a b"]',
        ),
        (
            "[pos, ‸pos = N}a[Att of pos ; [pos}V{pos]]{pos]",
            "tag",
            "[pos, tag = N}a[Att of pos ; [tag}V{tag]]{pos]",
        ),
        (
            "[r#‸r}[m in r#r}a{m#r]{r#r] [#r>b<#r]",
            '"in"',
            '[r#"in"}[m in r#"in"}a{m#"in"]{r#"in"] [#"in">b<#"in"]',
        ),
        (
            "[a, n = 1}[in a, ID = 1]x[r:LinkTo, ID = -> ‸1]{a]",
            "k",
            "[a, n = 1}[in a, ID = k]x[r:LinkTo, ID = -> k]{a]",
        ),
        ("[‸e\u0301}a{é]", "e", "[e}a{e]"),
        ("[word}a{word] [‸wrod}b{wrod]", "word", "[word}a{word] [word}b{word]"),
        (
            "[eaf:Att, version = 3.0 ; [tier}tier{tier]][‸tier}a{tier]",
            "tx",
            "[eaf:Att, version = 3.0 ; [tier, name = tx}tier{tier]][tx}a{tx]",
        ),
    ],
)
def test_in_one_document(editor, before, name, after):
    file = editor.open(before)
    assert file.edited(renamed(file, name)[file.uri]) == after


@pytest.mark.parametrize("start_in_schema", [False, True])
def test_a_name_changes_in_the_schema_and_in_all_its_documents(editor, start_in_schema):
    editor.write("leag.toml", '[schemas]\n"texts/*" = "all.seag"\n')
    closed = editor.write("texts/b.leag", "\ufeffé\r\n[w}b{w]")
    editor.write("elsewhere.leag", "[w}c{w]")
    schema = editor.open("root = ‸w*\nAtt of w = w?\n", "all.seag")
    file = editor.open("a", "texts/a.leag")
    file.rewrite("[w}a{w]")
    file.marks = [1]
    changes = renamed(schema if start_in_schema else file, "text")
    assert set(changes) == {schema.uri, file.uri, closed.as_uri()}
    assert schema.edited(changes[schema.uri]) == 'root = "text"*\nAtt of "text" = w?\n'
    assert file.edited(changes[file.uri]) == "[text}a{text]"
    assert [str(edit.range) for edit in changes[closed.as_uri()]] == ["1:1-1:2", "1:5-1:6"]


def test_without_a_schema_names_reach_the_workspace_and_colours_do_not(editor):
    other = editor.write("more/b.leag", "[w#r}b{w#r]")
    file = editor.open("[‸w#‸r}a{w#r]")
    assert set(renamed(file, "x")) == {file.uri, other.as_uri()}
    del file.marks[0]
    assert set(renamed(file, "x")) == {file.uri}


@pytest.mark.parametrize(
    ("text", "schema", "name", "reason"),
    [
        ("[a#‸r}x{a#r][a#g}y{a#g]", None, "g", "The colour `g` is in use already"),
        ("[a, ID = ‸1}x{a, ID = 2]", None, "2", "The ID `2` is in use already"),
        ("[‸a}x[b in a}y[c in a}z{c]{b]{a]", None, "b", "has `b` already"),
        ("[‸a}x{a]", "root = a | b", "b", "The schema has `b` already"),
        ("[‸a}x{a]", None, " ", "empty"),
        ("[a}‸x{a]", None, "b", "no name, colour or ID"),
        ("[eaf:Att, ‸version = 3.0 ; ][a, version = 1}x{a]", None, "b", "no name, colour or ID"),
    ],
)
def test_a_refusal_is_explained(editor, text, schema, name, reason):
    with pytest.raises(JsonRpcException, match=reason):
        renamed(editor.open(text, schema=schema), name)


def test_a_name_that_stays_changes_no_file(editor):
    assert not editor.open("[‸a}x{a]", schema="root = a").ask("rename", new_name="a").document_changes


def test_the_editor_is_told_what_can_be_renamed(editor):
    file = editor.open('["a ‸b", n = ‸1}x{"a b"]')
    assert file.at(file.ask("prepareRename")) == '"a b"'
    assert file.ask("prepareRename", position=file.position(file.marks[1])) is None


@pytest.mark.parametrize("start_in_schema", [False, True])
def test_a_tier_stays_one_tier_though_some_of_it_is_comments(editor, start_in_schema):
    header = "[eaf:Att, version = 3.0 ; [tier}tx{tier]]"
    file = editor.open(f"{header}[‸tx, start = 0, end = 1}}a{{tx][tx:Att, start = 1, end = 2 ; ]", "a.leag")
    schema = editor.open("root = (tx | ‸tx:Att)*", "a.seag")
    file.diagnostics(until=bool)
    changes = renamed(schema if start_in_schema else file, "speech")
    assert schema.edited(changes[schema.uri]) == "root = (speech | speech:Att)*"
    leag.dump(leag.loads(file.edited(changes[file.uri])), editor.folder / "a.eaf")
    assert re.findall(r'TIER_ID="(.*?)"', (editor.folder / "a.eaf").read_text("utf-8")) == ["tx"]


def test_the_details_of_an_attribute_follow_it(editor):
    rules = "root = w*\nAtt of w = {0}? & {0}.head? & {0}.a.b? & poss?\n"
    text = "[w, {0} = N, {0}.head = N, poss = 1}}a{{w] b\\\n[| w | {0}.head | ... }}\n | b | V | {0}.a.b = c"
    other = editor.write("b.leag", "[w, pos.head = N}b{w]")
    editor.write("leag.toml", '[schemas]\n"*" = "all.seag"\n')
    schema = editor.open(rules.format("pos"), "all.seag")
    file = editor.open(text.format("pos").replace("pos =", "‸pos ="), "a.leag")
    changes = renamed(file, "tag")
    assert file.edited(changes[file.uri]) == text.format("tag")
    assert schema.edited(changes[schema.uri]) == rules.format("tag")
    assert [edit.new_text for edit in changes[other.as_uri()]] == ["tag.head"]
    assert editor.messages == []


FOLIA, ELAN = "[folia:Att, version = 2.5 ; ]", "[eaf:Att, version = 3.0 ; [tier}pos{tier]]"
GRAF = "[graf:Att, version = 1.0 ; ]"


@pytest.mark.parametrize(
    ("text", "settings", "warning"),
    [
        (FOLIA + "[‸w}a{w]", "", "`w` has a meaning in FoLiA that `x` lacks"),
        (FOLIA + "[‸entity}a{entity]", "", "`entity` has a meaning in FoLiA"),
        (FOLIA + "[w, ‸pos = N}a{w]", "", "`pos` has a meaning in FoLiA"),
        (GRAF + "[tok, ‸msd = N}a{tok]", "", "`msd` has a meaning in GrAF"),
        (ELAN + "[pos, ‸start = 0, end = 1}a{pos]", "", "`start` has a meaning in ELAN"),
        ("[‸wd}a{wd]", '[roles]\nwd = "word"', "leag.toml names `wd`"),
        ("[‸wd}a{wd]", '[folia]\nwd = "w"', "leag.toml names `wd`"),
        (FOLIA + "[‸w}a{w]", '[folia]\nx = "w"', None),
        (FOLIA + "[‸mine}a{mine]", "", None),
        (ELAN + "[‸pos}a{pos]", "", None),
        ("[‸w}a{w]", "", None),
    ],
)
def test_a_name_that_a_format_or_the_settings_know_is_renamed_with_a_warning(editor, text, settings, warning):
    editor.write("leag.toml", settings)
    file = editor.open(text)
    assert renamed(file, "x")[file.uri]
    assert [told[: len(warning or "")] for told in editor.messages] == ([warning] if warning else [])
