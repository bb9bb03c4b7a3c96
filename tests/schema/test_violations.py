"""What annotators read: one diagnostic for each mistake, on its tag, with a fix where there is one."""

import pytest

import leag
from leag.base.diagnostics import Source, apply_edits
from leag.project.checking import check_source
from leag.project.config import Config

SCHEMA = """\
root = (s | Poem | Entry | Note:Att)*
s = w+
w = m* & dep:LinkTo
Att of w = pos & lemma?
pos:Att = 'NOUN' | 'VERB' | 'café'
dep:LinkTo -> w
Att of dep = kind?
Poem = Line+ | Sentence+
Entry = Head, Form, Sense+
Form = tiled m+
Head = /[a-z]+/
Att of Sense = lang?
Att of Head = script?
Att of Line = n?
n:Att = /[0-9]+/
Note:Att = Quote*
Att of Note = status
status:Att = 'open'
Quote:Att -> w+
"""
HEAD, FORM, SENSE = (
    "[Head in Entry}a{Head]",
    "[Form in Entry}[m in Form}b{m]{Form]",
    "[Sense in Entry}c{Sense]",
)
W = "[w in s, pos = NOUN}a{w]"


def check(text, schema=SCHEMA):
    return check_source(Source("a.leag", text), Config(), leag.loads_schema(schema))


# The range of the diagnostic stands between « and ». A fix is given as the text that it leaves.
@pytest.mark.parametrize(
    ("text", "code", "words", "fix"),
    [
        (
            "[s}«[W in s, pos = NOUN}»a{W]{s]",
            "unexpected-element",
            "`W` is not allowed in `s`, which takes `w`",
            "[w in",
        ),
        ("«[S}»[w in S, pos = NOUN}a{w]{S]", "unexpected-element", "Did you mean `s`?", "[w in s"),
        ("[s}«[w, pos = NOUN}»a{w]{s]", "unexpected-element", "It belongs `in s`", "[w in s"),
        ("[s}" + W + "«[Line in s}»a{Line]{s]", "unexpected-element", "It belongs in `Poem`", None),
        ("[s}" + W + "«[x#g in s}»a{x]{s]", "unexpected-element", "in the layer `#g` of `s`", "[w#g in"),
        ("[Poem}[Line in Poem}«[x in Line}»a{x]{Line]{Poem]", "unexpected-element", "holds text only", None),
        (
            "[Poem}«[Sentence in Poem}»a{Sentence]" + "[Line in Poem}a{Line]" * 3 + "{Poem]",
            "unexpected-element",
            "In a graft it would be a layer of its own",
            "[Sentence#sentence in",
        ),
        (
            f"[Entry}}«{FORM[:15]}»{FORM[15:]}{HEAD}{SENSE}{{Entry]",
            "unexpected-element",
            "out of order",
            None,
        ),
        (
            f"[Entry}}{HEAD}«{HEAD[:15]}»{HEAD[15:]}{FORM}{SENSE}{{Entry]",
            "unexpected-element",
            "one `Head` too many",
            None,
        ),
        (
            f"[Entry}}«{SENSE[:16]}»{SENSE[16:]}{{Entry]",
            "missing-element",
            "`Head` and `Form` must come before",
            None,
        ),
        (
            f"[Entry}}{HEAD}«{FORM[:15]}»{FORM[15:]}{{Entry]",
            "missing-element",
            "`Sense` must follow this `Form`",
            None,
        ),
        ("«[Poem}»a{Poem]", "missing-element", "must hold `Line` or `Sentence`", None),
        (
            f"[Entry}}{HEAD}[Form in Entry}}«[m in Form}}»b{{m]s{{Form]{SENSE}{{Entry]",
            "unannotated-text",
            "`s` after",
            None,
        ),
        (
            f"[Entry}}«[Head in Entry}}»A1{{Head]{FORM}{SENSE}{{Entry]",
            "invalid-value",
            "a match of `/[a-z]+/`",
            None,
        ),
        (
            "[s}[w in s, pos = «NUON»}a{w]{s]",
            "invalid-value",
            "expected `NOUN`, `VERB` or `café`",
            "pos = NOUN",
        ),
        ('[s}[w in s, lemma = ", pos = x", pos = «"noun"»}a{w]{s]', "invalid-value", "`NOUN`?", "pos = NOUN"),
        ('[s}[w in s, pos = «""»}a{w]{s]', "invalid-value", '`""` is not a value of `pos` in `w`', None),
        ("[s}[w in s}[Att of w ; «[pos}»verb{pos]]a{w]{s]", "invalid-value", "`VERB`?", "[pos}VERB{pos]"),
        ("[s}[w in s,\n  «pso» = NOUN}a{w]{s]", "unexpected-attribute", "`pos`?", "pos = NOUN"),
        (
            "[s}[w in s, pos = NOUN, «case» = x}a{w]{s]",
            "unexpected-attribute",
            "takes `pos` and `lemma`",
            None,
        ),
        ("[s}[w in s, pos = NOUN, «pos» = VERB}a{w]{s]", "unexpected-attribute", "one `pos` too many", None),
        ("[s, «n» = 1}" + W + "{s]", "unexpected-attribute", "`s` takes no attributes", None),
        ("«[s}»[Att of s ; some text]" + W + "{s]", "unexpected-attribute", "`s` takes no attributes", None),
        ("[s}«[w in s, lemma = a}»a{w]{s]", "missing-attribute", "`w` lacks the attribute `pos`", None),
        ("«[Note:Att ;» hm]", "missing-attribute", "`Note:Att` lacks the attribute `status`", None),
        (
            "[s}«[dep:LinkTo in s, ID = -> 1]»[w in s, pos = NOUN}[in w, ID = 1]a{w]{s]",
            "unexpected-link",
            "starts in `w`",
            None,
        ),
        (
            "[s}[w in s, pos = NOUN}«[dep:LinkTo in w, ID = -> 1]»[m in w}[in m, ID = 1]a{m]{w]{s]",
            "wrong-link-target",
            "ends in `m`, but must end in `w`",
            None,
        ),
        (
            "[s, ID = 1}" + W + "{s, ID = 2] [Note:Att, status = open ; «[Quote ;» ID = 1 -> 2]]",
            "wrong-quote",
            "quotes `s`, but the schema says `Quote:Att -> w+`",
            None,
        ),
        ("[Note:Att, status = open ; «[Quote}»a{Quote]]", "wrong-quote", "must be a quote", None),
    ],
)
def test_one_mistake_gives_one_diagnostic(text, code, words, fix):
    plain = text.replace("«", "").replace("»", "")
    (found,) = check(plain)
    assert (found.code, found.start, found.end) == (code, text.index("«"), text.index("»") - 1)
    assert words in found.message
    assert bool(found.fix) == bool(fix)
    if fix:
        mended = apply_edits(plain, found.fix.edits)
        assert fix in mended
        assert [one.code for one in check(mended)] == ["missing-attribute"] * ("#g" in fix)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[s}[w in s, lemma = x, pos = cafe\u0301}a{w]{s]",
        "[s}[in s, ID = 1]" + W + "{s]",
        "[s}[w#g in s, pos = NOUN}a[in s, ID = 1]b{w#g]{s]",
        "[s}[Att of s ; [in s:Att, ID = 1]]" + W + "{s]",
        "[s}[w in s, pos = NOUN}[dep:LinkTo in w, ID = -> 1, kind = x][Att of w ; [in w:Att, ID = 1]]a{w]{s]",
        "[s}[w in s}[Att of w ; [pos}[in pos, ID = 1]NOUN{pos]][dep:LinkTo in w, ID = -> 1 ; why]a{w]{s]",
        "[eaf:Att, version = 3.0 ; [tier}s{tier]][s}" + W + "{s]",
    ],
)
def test_valid_documents(text):
    assert leag.loads_schema(SCHEMA).check(leag.loads(text)) == []


def test_attributes_out_of_order_point_to_the_interleave():
    (found,) = check("[w, b = 1, a = 2}x{w]", "root = w\nAtt of w = a, b")
    assert "`&` in place of `,`" in found.message


def test_checking_goes_on_and_shows_the_father():
    text = "[s}[x in s}a{x] [w in s, pos = X}b{w] [w in s}c{w] [Line in s, n = a}d{Line]{s]"
    found = check(text)
    codes = [
        "unexpected-element",
        "invalid-value",
        "missing-attribute",
        "unexpected-element",
        "invalid-value",
    ]
    assert [one.code for one in found] == codes
    assert [(r.start, r.message) for r in found[0].related] == [(0, "the schema says `s = w+`")]


def test_an_attribute_with_one_value_is_added():
    text = "[w}a{w]"
    (found,) = check(text, "root = w\nAtt of w = k\nk:Att = 'a b'")
    assert apply_edits(text, found.fix.edits) == '[w, k = "a b"}a{w]'


@pytest.mark.parametrize(
    "text",
    [
        "[s}[w in s, pos NOUN}a{w]{s]",
        "[s}[w in z, pos = NOUN}a{w]{s]",
        "[s}[w in s, pos = NOUN}a {s]",
        "[s}[w in s, pos = NOUN}[dep:LinkTo in w, ID = -> 9]a{w]{s]",
        "[s}" + W + "[Note:Att, status = open ; [Quote ; ID = 8 -> 9]]{s]",
    ],
)
def test_a_mistake_in_the_markup_is_not_reported_again_but_others_are(text):
    alone = [one.code for one in check_source(Source("a.leag", text), Config())]
    assert len(alone) == 1
    assert [one.code for one in check(text + "\n[s}[w in s, pos = X}b{w]{s]")] == [*alone, "invalid-value"]


def test_a_shared_element_is_checked_under_each_father():
    text = "[A}[B#g}[x in A, B#g}a{x] [y in A}b{y]{A] [z in B#g}c{z]{B#g]"
    assert check(text, "root = A | B\nA = x, y\nB = x, z") == []
    (found,) = check(text, "root = A | B\nA = x, y\nB = z")
    assert "`x` is not allowed in `B#g`" in found.message
    assert len(check(text, "root = A | B\nA = x, z\nB = x, y")) == 2


def test_a_shared_element_may_tile_its_fathers():
    assert check("[A}[B#g}[x in A, B#g}a{x]{A]{B#g]", "root = A | B\nA = tiled x\nB = tiled x") == []


def test_each_use_of_a_name_is_its_own_copy():
    def layer(names):
        return "[S}" + "".join(f"[{name} in S}}[m in {name}}}a{{m]{{{name}]" for name in names) + "{S]"

    schema = leag.loads_schema("root = S\nS = W, X, W, Y\nW = m\nX = m\nY = m")
    for names in ("WXWY", "WY", "WXWXWY"):
        document = leag.loads(layer(names))
        assert (
            (not schema.check(document))
            == bool(leag.simulate(document.graph(), schema.graph()))
            == (names == "WXWY")
        )


def test_recursion_is_exact_at_any_depth():
    schema = leag.loads_schema("root = N\nN = (a, N, b) | c")
    text = "[N}" + "[a in N}x{a][N in N}" * 499 + "[c in N}x{c]" + "{N][b in N}x{b]" * 499 + "{N]"
    document = leag.loads(text)
    assert schema.check(document) == []
    assert leag.simulate(schema.minimal_graph(document), schema.graph())
    assert leag.loads_schema(leag.infer(document)).check(document) == []
    (found,) = schema.check(leag.loads(text.replace("[b in N}x{b]", "x", 1)))
    assert found.code == "missing-element"


def test_twenty_interleaved_attributes():
    names = [f"a{n}" for n in range(20)]
    schema = leag.loads_schema(f"root = w+\nAtt of w = {' & '.join(names)} & b? & b?")
    assert [found.code for found in schema.warnings] == ["ambiguous-model"]

    def document(keys, value):
        return leag.loads("[w, " + ", ".join(f"{key} = {value}" for key in keys) + "}x{w]")

    for value in ("x", '""'):
        assert schema.check(document(names[::-1], value)) == []
        (found,) = schema.check(document(names[:16], value))
        assert found.message == "`w` lacks the attributes `a16`, `a17`, `a18` and `a19`"
    graph = schema.graph()
    assert graph.size < 200
    assert leag.simulate(document(names, "x").graph(), graph)
    assert len(schema.rules.terms._made) < 30_000


def test_a_long_layer_needs_no_recursion():
    document = leag.Document("x" * 20_000)
    for start in range(20_000):
        document.add("w" if start != 15_000 else "v", start, start + 1)
    schema = leag.loads_schema("root = w+")
    assert len(schema.check(document)) == 1
    assert leag.simulate(document.graph(), schema.graph()).failure.node == 15_000
