import pytest
from lsprotocol import types

KNOWN = "[s, n = 1}[w in s, pos = N}a{w][in s, ID = v] "
KNOWN += '[w in s, pos = V, g = "x y"}b{w] [w in s, pos = V}c{w]{s]\n'
SCHEMA = """root = s*
s = (head, w*, Note:Att?, ref:LinkTo*) | np*
Att of w = pos & gloss? & n?
pos:Att = 'N' | 'V' | 'a b'
n:Att = /[0-9]+/
ref:LinkTo -> w
"""


def labels(file, **fields):
    return [item.label for item in sorted(file.ask("completion", **fields).items, key=lambda i: i.sort_text)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[s}[w#a in s}x{‸", ["{w#a]", "{s]"]),
        ("[s}[w in s}x{‸] y{s]", ["{w]", "{s]"]),
        ("[a}[b}x{b] [c}y{‸ z{c]", ["{a]", "{c]"]),
        ("[s}[#g over s>x<‸{s]", ["<#g over s]"]),
        ("x[Note:Att ; [who}me{‸]]", ["{who]"]),
        ("[s}x‸", ["{s]"]),
        ("[s}x ‸y{s]", []),
        ("[s}x \\[‸{s]", []),
        ("[s}x [as they ‸{s]", []),
        ("[s}x[Note in s ; so ‸]{s]", []),
        (KNOWN + "[s}[‸{s]", ["w in s", "s", "w", "Att of s ;"]),
        (KNOWN + "[s#a}x [w‸}{s#a]", ["w in s#a", "s", "w", "Att of s#a ;"]),
        (KNOWN + "[s}[‸w in s}x{w]{s]", ["w", "s"]),
        ("[s}[w ‸", ["in"]),
        ("[s}[#a ‸", ["over"]),
        ("[s}[w:‸", ["Att", "LinkTo"]),
        ('["a b"}[c#r}x [w in ‸}y{c#r]{"a b"]', ["c#r", '"a b"']),
        ("[s}[w in s}x{w][Att of ‸{s]", ["s", "w"]),
        ("[c#r}[c#g}[d#b}x [w in c#‸ y{c#r]{c#g]{d#b]", ["g", "r"]),
        ("[d#b}x{d#b][c#r}y{c#r] [c#‸", ["r", "b"]),
        (KNOWN + "[w, ‸", ["pos", "g", "ID"]),
        (KNOWN + "[s}[w in s, pos = N, ‸}x{w]{s]", ["g", "ID"]),
        (KNOWN + "[w, pos = ‸", ["V", "N"]),
        (KNOWN + '[w, g = "x‸', ['"x y"']),
        (KNOWN + "[r:LinkTo, ID = -> ‸", ["v"]),
        ("[a, ID = 1}x{a, ID = 2][Note:Att ; [Quote ; ID = 1 -> ‸]]", ["1", "2"]),
        ("[a, ID = 1}x[r:LinkTo in a, ID = -> k] [in a, ID = ‸{a]", ["k", "2"]),
    ],
)
def test_without_a_schema_it_offers_what_the_document_uses(editor, text, expected):
    assert labels(editor.open(text)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[‸", ["s"]),
        ("[s}[‸{s]", ["head in s", "np in s", "s#2", "ref:LinkTo in s, ID = ->"]),
        (
            "[s}[head in s}a{head] [‸{s]",
            ["w in s", "head#2 in s", "np#2 in s", "s#2", "Note:Att in s ;", "ref:LinkTo in s, ID = ->"],
        ),
        ("[s}[np in s}a [w in ‸}b{np]{s]", ["s"]),
        ("[s}[w in s, ‸", ["pos", "gloss", "n", "ID"]),
        ("[s}[w in s, gloss = a, ‸", ["pos", "n", "ID"]),
        ("[s}[w in s, pos = X}a{w][w in s, pos = ‸", ["N", "V", '"a b"']),
        ("[s}[w in s, n = x}a{w][w in s, n = 7}a{w][w in s, n = ‸", ["7"]),
        ("[s}[w in s, pos = N}a[Att of w ; [‸]{w]{s]", ["gloss", "n"]),
        ("[s}[in s, ID = 1][w in s}a[in w, ID = 2]{w][ref:LinkTo in s, ID = -> ‸]{s]", ["2"]),
    ],
)
def test_with_a_schema_it_offers_only_what_that_allows(editor, text, expected):
    assert labels(editor.open(text, schema=SCHEMA)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[word}a{wo‸ b", "[word}a{word] b"),
        ("[word}a{‸] b", "[word}a{word] b"),
        ("[word}a{‸} b", "[word}a{word] b"),
        ("[word}a{w‸rod] b", "[word}a{word] b"),
        ("[w, pos = NOUN}a{w] [w, p‸}", "[w, pos = NOUN}a{w] [w, pos = }"),
        ("[w, pos = NOUN}a{w] [w, p‸x = V}b{w]", "[w, pos = NOUN}a{w] [w, pos = V}b{w]"),
        ('[w, g = "a b"}a{w] [w, g = "a‸"}b{w]', '[w, g = "a b"}a{w] [w, g = "a b"}b{w]'),
        ("[s}[w in s}a{w] [‸some text{s]", "[s}[w in s}a{w] [w in s}some text{s]"),
    ],
)
def test_the_first_suggestion_takes_the_place_of_what_is_typed(editor, text, expected):
    file = editor.open(text)
    assert file.edited([file.ask("completion").items[0].text_edit]) == expected


def test_a_space_in_the_text_offers_nothing(editor):
    context = types.CompletionContext(types.CompletionTriggerKind.TriggerCharacter, " ")
    assert labels(editor.open("[s}a ‸"), context=context) == []


def test_a_long_list_is_narrowed_by_what_is_typed(editor):
    file = editor.open("".join(f"[w, n = v{n}}}a{{w] " for n in range(1000)) + "[w, n = v99‸")
    found = file.ask("completion")
    assert found.is_incomplete
    assert sorted(item.label for item in found.items) == ["v99", *(f"v99{n}" for n in range(10))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("root = s*\ns = w | np\n‸", ["w", "np", "Att of"]),
        ("root = s*\ns = ‸", ["s", "text", "tiled"]),
        ("root = s*\nAtt of s = n\nAtt of w = p‸", ["n", "text", "tiled"]),
        ("root = s* // see ‸", []),
    ],
)
def test_in_a_schema(editor, text, expected):
    assert labels(editor.open(text, "a.seag")) == expected


@pytest.mark.parametrize(
    ("version", "label", "text"),
    [("0.11.4", '"a $b}"', '"a \\$b\\}"'), ("0.12.0", '"a $b}"', '"a $b}"')],
)
def test_a_client_that_cuts_plain_text_at_a_space_gets_a_snippet(wire, version, label, text):
    capabilities = {"textDocument": {"completion": {"completionItem": {"snippetSupport": True}}}}
    client = wire(capabilities, clientInfo={"name": "Neovim", "version": version})
    client.open('[w, g = "a $b}"}a{w]\n[w, g = ')
    place = {"textDocument": {"uri": "untitled:a"}, "position": {"line": 1, "character": 8}}
    (item,) = client.ask("textDocument/completion", **place)["items"]
    assert (item["label"], item["textEdit"]["newText"]) == (label, text)
    assert (item.get("insertTextFormat") == 2) == (label != text)
