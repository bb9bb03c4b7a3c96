import pytest
from lsprotocol import types

SCHEMA = "root = s*\ns = w*\nAtt of w = pos\n"
LINKS = "[a}[in a, ID = k]x{a] [b}[r:LinkTo in b, ID = -> k]y[r:LinkTo in b, ID = -> k]{b]"


def marked(file, places):
    return file.marked(place.range for place in places if place.uri == file.uri)


def references(file, *, declaration=True):
    return file.ask("references", context=types.ReferenceContext(declaration))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[s}a{s] [s}[w in ‸s}b{w]{s]", "[s}a{s] [«s»}[w in s}b{w]{s]"),
        ("[c#r}[c#g}[m in c#‸r}b{m#r]{c#r]{c#g]", "[«c»#r}[c#g}[m in c#r}b{m#r]{c#r]{c#g]"),
        ("[#r>[m in #‸r}b{m#r]<#r]", "[#«r»>[m in #r}b{m#r]<#r]"),
        ("[s}a{‸s]", "[«s»}a{s]"),
        (LINKS.replace("-> k]y", "-> ‸k]y"), LINKS.replace("= k", "= «k»")),
        ("[a, ID = 1}x{a, ID = 2][Q ; ID = 1 -> ‸2]", "[a, ID = 1}x{a, ID = «2»][Q ; ID = 1 -> 2]"),
    ],
)
def test_definitions_in_a_document(editor, text, expected):
    file = editor.open(text)
    assert marked(file, file.ask("definition")) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "[s}[w in ‸s}a{w][Att of s ; ]{s] [s}[w in s}b{w]{s]",
            "[«s»}[w in «s»}a{w][Att of «s» ; ]{s] [s}[w in s}b{w]{s]",
        ),
        (
            "[s}[w in s}a{w][Att of s ; ]{‸s] [s, s = 1}[w in s}b{w]{s]",
            "[«s»}[w in s}a{w][Att of s ; ]{s] [«s», s = 1}[w in s}b{w]{s]",
        ),
        (
            "[‸w}a{w] b c\\\n[| w | m in w }\n | b | b\n | c",
            "[«w»}a{w] b c\\\n[| w | m in w }\n | «b» | b\n | «c»",
        ),
        (
            "[w, ‸n = 1}a{w] b c\\\n[| w | n }\n | b\n | c | 2",
            "[w, «n» = 1}a{w] b c\\\n[| w | n }\n | b\n | c | «2»",
        ),
        (LINKS.replace("= k", "= ‸k"), LINKS.replace(" k]", " «k»]")),
        ("[a#‸r}[b in a#r}r{b#r]{a#r]", "[a#«r»}[b in a#«r»}r{b#«r»]{a#«r»]"),
    ],
)
def test_references_in_a_document(editor, text, expected):
    file = editor.open(text)
    assert marked(file, references(file)) == expected


def test_references_without_the_declaration(editor):
    file = editor.open(LINKS.replace("= k", "= ‸k"))
    assert marked(file, references(file, declaration=False)) == LINKS.replace("> k]", "> «k»]")


def test_a_name_is_defined_in_the_schema(editor):
    file = editor.open("[‸s}[‸w in s, ‸pos = N}a{w]{s]", "a.leag", SCHEMA)
    found = [file.ask("definition", position=file.position(mark))[0] for mark in file.marks]
    assert {place.uri for place in found} == {(editor.folder / "a.seag").as_uri()}
    assert [(place.range.start.line, place.range.start.character) for place in found] == [
        (1, 0),
        (2, 7),
        (2, 11),
    ]


def test_a_rule_is_referred_to_in_the_schema_and_in_its_documents(editor):
    file = editor.open("[s}[w in s, pos = s}a{w]{s]", "a.leag")
    editor.write("other.leag", "[s}a{s]")
    schema = editor.open(SCHEMA.replace("= s", "= ‸s"), "a.seag")
    assert marked(schema, schema.ask("definition")) == SCHEMA.replace("\ns =", "\n«s» =")
    found = references(schema, declaration=False)
    assert len(found) == 2
    assert marked(schema, found) == SCHEMA.replace("= s", "= «s»")
    assert marked(file, found) == "[«s»}[w in s, pos = s}a{w]{s]"


def test_a_name_is_referred_to_in_all_the_documents_of_its_schema(editor):
    editor.write("leag.toml", '[schemas]\n"texts/*" = "all.seag"\n')
    editor.write("all.seag", "root = w*\n")
    editor.write("texts/b.leag", "[w}b{w] [w}c{w]")
    editor.write("elsewhere.leag", "[w}d{w]")
    file = editor.open("[‸w}a{w]", "texts/a.leag")

    def names(places):
        return [place.uri.rpartition("/")[2] for place in places]

    assert names(references(file, declaration=False)) == ["a.leag", "b.leag", "b.leag"]
    assert names(references(file)) == ["a.leag", "all.seag", "b.leag", "b.leag"]
