from lsprotocol import types


def tokens(file, method="full", **fields):
    """The text, the type and the modifiers of each."""
    legend, data = (
        file.editor.capabilities.semantic_tokens_provider.legend,
        file.ask(f"semanticTokens/{method}", **fields).data,
    )
    found, line, column = [], 0, 0
    for lines, columns, width, kind, bits in zip(*[iter(data)] * 5, strict=True):
        line, column = line + lines, columns + (0 if lines else column)
        text = file.at(types.Range(types.Position(line, column), types.Position(line, column + width)))
        modifiers = [name for bit, name in enumerate(legend.token_modifiers) if bits >> bit & 1]
        found.append((text, legend.token_types[kind], *modifiers))
    return found


def test_the_parts_of_a_tag(editor):
    file = editor.open('😀[w in s, ID = 1, g = "😀\n b"}a[N:Att ; b]')
    assert [found for found in tokens(file) if found[1] != "operator"] == [
        ("w", "type"),
        ("in", "keyword"),
        ("s", "type"),
        ("ID", "keyword"),
        ("1", "number"),
        ("g", "property"),
        ('"😀', "string"),
        (' b"', "string"),
        ("N", "type"),
        ("Att", "keyword"),
    ]
    assert tokens(file)[-1] == ("]", "operator")


def test_each_graft_has_a_modifier_and_a_standard_type_of_its_own(editor):
    colours = range(8)
    file = editor.open("".join(f"[a#{n}}}x" for n in colours) + "".join(f"{{a#{n}]" for n in colours))
    found = tokens(file)
    assert found[:3] == [(text, "function", "graft0") for text in ("[", "a#0", "}")]
    labels = sorted({one for one in found if "#" in one[0]})
    assert [one[2] for one in labels] == [f"graft{n}" for n in colours]
    assert len({one[1] for one in labels} & {kind.value for kind in types.SemanticTokenTypes}) == 8


def test_colours_that_are_open_together_differ_however_many_there_are(editor):
    file = editor.open("[a#long}" + "".join(f"[b#{n}}}x{{b#{n}] " for n in range(30)) + "{a#long]")
    grafts = {one[0]: one[2] for one in tokens(file) if "#" in one[0]}
    assert grafts.pop("a#long") not in grafts.values()
    assert len(set(grafts.values())) == 7


def test_a_range_of_a_long_document(editor):
    line = "[s}" + "[w in s}a{w] " * 20 + "{s]\n"
    file = editor.open(line * 150 + "«[w}b{w]»\n" + line * 150)
    assert [one[0] for one in tokens(file, "range", range=file.selection)] == ["[", "w", "}", "{", "w", "]"]


def test_a_schema(editor):
    file = editor.open("// c\nAtt of w = pos\npos:Att = 'N' | /x/", "a.seag")
    kinds = "comment keyword keyword type operator property property keyword operator string operator regexp"
    assert [one[1] for one in tokens(file)] == kinds.split()


def test_the_ranges_to_dim_leave_the_text(editor):
    file = editor.open("[s}[w in s}a{w] \\\n \\[b[Note in s ; c]\\\n  {s]")
    spans = [
        types.Range(*(types.Position(**r[end]) for end in ("start", "end")))
        for r in file.command("tagRanges")
    ]
    assert file.marked(spans) == "«[s}[w in s}»a«{w]» «\\\n \\»[b«[Note in s ; c]\\\n  {s]»"


def test_a_cell_has_the_type_of_its_column(editor):
    file = editor.open(
        "😀\\\n[| w#g | ID | ... | to -> | m in w | gloss }\n| 😀 | 1 | k = v | 1 | *x | 1\n"
        "[| w | a }\n| 😀 | 1"
    )
    head = [
        ("w#g", "function", "graft0"),
        ("ID", "keyword"),
        ("...", "keyword"),
        ("to", "function", "graft0"),
    ]
    head += [
        ("m", "function", "graft0"),
        ("in", "keyword"),
        ("w", "function", "graft0"),
        ("gloss", "property"),
    ]
    row = [("😀", "variable"), ("1", "number"), ("k", "property"), ("v", "string"), ("1", "number")]
    row += [("*", "keyword"), ("x", "variable"), ("1", "string")]
    second = [("w", "type"), ("a", "property"), ("😀", "variable"), ("1", "string")]
    assert [found for found in tokens(file) if found[0] not in "[|}=->"] == [*head, *row, *second]
