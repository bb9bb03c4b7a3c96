"""`leag add` and `leag.add`, as users call them."""

import codecs
import re
import warnings

import pytest

import leag

POEM = "The ferry leaves. Old Marta waits\n  by the wall.\n\nIvo, who can't swim, stays.\n"


def added(cli, source, *arguments):
    return cli("add", "-", *arguments, stdin=source).out


def texts(document, name):
    return [element.text for element in document.elements if element.name == name]


def found(text, *unit, **options):
    return [element.text for element in leag.add(leag.Document(text), "x", *unit, **options)]


def test_a_poem_gets_lines_sentences_words_and_names(cli, folder):
    (folder / "0.txt").write_text(POEM)
    assert "added 3 elements `l`" in cli("add", "0.txt", "l", "--lines", "-o", "1.leag").err
    cli("add", "1.leag", "s", "--sentences", "--colour", "syntax", "-o", "2.leag")
    cli("add", "2.leag", "w", "--words", "--in", "l", "-o", "3.leag")
    cli(
        "add",
        "3.leag",
        "name",
        "--match",
        "Old Marta|Ivo",
        "--in",
        "l",
        "--attr",
        "type=person",
        "-o",
        "4.leag",
    )
    assert leag.check("4.leag") == []
    cli("fmt", "--check", "4.leag")
    assert cli("text", "4.leag").out == POEM.removesuffix("\n")
    document = leag.load("4.leag")
    assert texts(document, "l") == [line.strip() for line in POEM.splitlines() if line]
    assert texts(document, "s")[:2] == ["The ferry leaves.", "Old Marta waits\n  by the wall."]
    assert texts(document, "w")[-5:] == ["Ivo", "who", "can't", "swim", "stays"]
    names = leag.select(document, "name")
    assert [(one.fathers[0].name, one.attributes["type"]) for one in names] == [("l", "person")] * 2
    assert "[s#syntax}" in (folder / "4.leag").read_text()


@pytest.mark.parametrize(
    ("source", "arguments", "expected"),
    [
        ("[s  }a b{s]\n", "w --words --in s", "[s  }[w in s}a{w] [w in s}b{w]{s]\n"),
        ("[w}a{w] [w}b{w]", "s --lines", "[s#2}[w}a{w] [w}b{w]{s#2]"),
        ("[w}a{w], [w}b{w]", "pc --match ,", "[w}a{w][pc},{pc] [w}b{w]"),
        ("[s#x}a{s#x]", "w --words --in s", "[s#x}[w in s#x}a{w#x]{s#x]"),
        ("[tx@A}a{tx@A] b", "w --words --in tx", "[tx@A}[w in tx@A}a{w]{tx@A] b"),
        ("[l}[n#e in l}a{n#e] b{l] b", "n --match b", "[l}[n#e in l}a{n#e] [n#e in l}b{n#e]{l] [n#e}b{n#e]"),
        ("[n#e}a b{n#e] c", "n --match b.c", "[n#e}a [n#e.2}b{n#e] c{n#e.2]"),
        ("C:\\data", "w --match data", "C:\\\\[w}data{w]"),
        ("a\\\n  \\u{62} \\[c", "w --words", "[w}a\\\n  \\u{62}{w] \\[[w}c{w]"),
        ("[w}well-known{w] a", "w --words", "[w}well-known{w] [w}a{w]"),
        # A new `w` with no colour would take the note, which stands where it opens.
        ("[w}a[n in w ; x]{w]b", "w --match b", "[w}a[n in w ; x]{w][w#2}b{w#2]"),
    ],
)
def test_only_the_new_tags_are_written(cli, source, arguments, expected):
    assert added(cli, source, *arguments.split(), "--no-tables") == expected


def test_a_dense_layer_gets_tables_and_tables_stay_as_they_are(cli):
    words = added(cli, "[l}Nets dry here.{l]\n[l}So do sails{l]\n", "w", "--words", "--in", "l")
    assert words == (
        "[l}Nets dry here.\\\n  [| w in l }\n   | Nets\n   | dry\n   | here\n  {l]\n"
        "[l}So do sails\\\n  [| w in l }\n   | So\n   | do\n   | sails\n  {l]\n"
    )
    untidy = words.replace("| dry", "|   dry")
    with_child = added(cli, untidy, "m", "--match", "s$", "--in", "w")
    assert with_child.replace("[m in w}s{m]", "s") == untidy
    assert texts(leag.loads(with_child), "m") == ["s", "s"]
    second = added(cli, untidy, "t", "--match", r"\S+", "--in", "l")
    assert "   |   dry\n   | here\n  [| t#2 in l }\n   | Nets\n" in second


def test_short_sentences_stay_tags_so_that_their_words_get_tables(cli):
    sentences = added(cli, "Nets dry. Ida waits. Gulls call.\n", "s", "--sentences")
    assert sentences == "[s}Nets dry.{s] [s}Ida waits.{s] [s}Gulls call.{s]\n"
    assert added(cli, sentences, "w", "--words", "--in", "s").count("[| w in s }") == 3


@pytest.mark.parametrize("how", [["--words"], ["--sentences"], ["--lines"], ["--match", "a."]])
def test_running_it_twice_adds_nothing(cli, how):
    once = added(cli, POEM, "x", *how)
    again = cli("add", "-", "x", *how, stdin=once)
    assert again.out == once
    assert f"added 0 elements `x`; {len(leag.loads(once).elements)} had that name already" in again.err


@pytest.mark.parametrize(
    ("encoding", "line_break"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r"), ("cp1252", "\n")]
)
def test_plain_text_is_text_however_it_was_saved(cli, folder, encoding, line_break):
    text = "[w}é{w] [born in Paris; died] \\\nC:\\u{41} <#a] \\"
    (folder / "A.TXT").write_bytes((text + "\n").replace("\n", line_break).encode(encoding))
    named = ["--encoding", encoding] if encoding == "cp1252" else []
    cli("add", "A.TXT", "w", "--words", *named, "-o", "a.leag")
    assert leag.load("a.leag").text == text
    assert leag.loads(added(cli, text, "l", "--lines", "--plain")).text == text


def test_leag_keeps_its_encoding_and_line_ends(cli, folder):
    (folder / "a.leag").write_bytes(codecs.BOM_UTF8 + b"a\r\nb\r\n")
    cli("add", "a.leag", "l", "--lines", "-o", "b.leag")
    assert (folder / "b.leag").read_bytes() == codecs.BOM_UTF8 + b"[l}a{l]\r\n[l}b{l]\r\n"


@pytest.mark.parametrize("suffix", [".eaf", ".folia.xml", ".hdr"])
def test_other_formats_are_read_and_written(cli, folder, suffix):
    (folder / "nets.txt").write_text("Nets dry.\nSails too.\n")
    cli("add", "nets.txt", "s", "--lines", "-o", f"a{suffix}")
    cli("add", f"a{suffix}", "w", "--words", "--in", "s", "-o", f"b{suffix}")
    with warnings.catch_warnings(action="error"):
        words = leag.select(leag.load(f"b{suffix}"), "w")
    assert [(word.text, word.fathers[0].text) for word in words[1:3]] == [
        ("dry", "Nets dry."),
        ("Sails", "Sails too."),
    ]


def test_words_and_sentences_follow_unicode():
    assert found("l'été, 3.14 well-known — हिन्दी", "words") == ["l'été", "3.14", "well", "known", "हिन्दी"]
    assert found("北京へカタカナ ไทย", "words") == ["北", "京", "へ", "カタカナ", "ไ", "ท", "ย"]
    assert found("A title\n \n“Go!” See e.g. this\r\none. * *", "sentences") == [
        "A title",
        "“Go!”",
        "See e.g. this\r\none.",
    ]
    assert found("下雨了。走吧！", "sentences") == ["下雨了。", "走吧！"]
    assert found("a \ud800 b", "words") == ["a", "b"]
    assert found("Dr. Ng\nab", match=r"Dr\. \K\w+|^a|x*") == ["Ng", "a"]
    assert found("to\u0300 Jose\u0301.", match="José") == ["Jose\u0301"]
    assert found("aA", match=re.compile("a", re.IGNORECASE)) == ["a", "A"]


def test_a_script_without_spaces_is_told_of(cli):
    assert "no spaces between its words" in cli("add", "-", "w", "--words", stdin="我们去").err
    assert "no spaces" not in cli("add", "-", "w", "--words", stdin="우리는 간다").err


def test_what_lies_in_nested_fathers_goes_to_the_innermost():
    document = leag.loads("[np}nets of [np in np}cod{np]{np]")
    words = leag.add(document, "w", "words", inside="np", attributes={"pos": ""})
    assert [word.fathers[0].text for word in words] == ["nets of cod", "nets of cod", "cod"]
    assert leag.loads(leag.dumps(document)).graph() == document.graph()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["w"], "one of --words"),
        (["w", "--words", "--lines"], "one of --words"),
        (["", "--words"], "needs a name"),
        (["w", "--match", "("], "no regular expression"),
        (["w", "--words", "--attr", "pos"], "pos=person"),
        (["w", "--words", "--in", "lnie"], "no element `lnie`. Did you mean `line`?"),
        (["w", "--words", "-o", "a.leag", "--force"], "is the input"),
    ],
)
def test_a_wrong_call_is_refused(cli, folder, arguments, message):
    (folder / "a.leag").write_text("[line}a{line]")
    assert message in cli("add", "a.leag", *arguments, status=2).err


@pytest.mark.parametrize(
    ("source", "code"), [("[s}a b", "unclosed-element"), ("[s#x}a [w in s}b{w]{s]", "cannot-add")]
)
def test_nothing_is_written_if_a_meaning_would_be_lost(cli, folder, source, code):
    assert code in cli("add", "-", "s", "--match", " b", "-o", "b.leag", stdin=source, status=1).err
    assert not (folder / "b.leag").exists()
