def tree(symbols):
    return [(symbol.name, symbol.detail, tree(symbol.children or ())) for symbol in symbols]


def folds(file):
    return [(fold.start_line, fold.end_line) for fold in file.ask("foldingRange")]


def test_elements_stand_under_their_fathers(editor):
    file = editor.open("[l in p}[p}a [s#x in p}b{l][Note in p ; so]\nc{s#x]{p] [q}d")
    symbols = file.ask("documentSymbol")
    assert tree(symbols) == [
        ("p", "a b c", [("l", "a b", []), ("s#x", "b c", []), ("Note", "so", [])]),
        ("q", "d", []),
    ]
    assert file.at(symbols[0].selection_range) == "[p}"
    assert file.at(symbols[0].range) == file.text.removesuffix(" [q}d")


def test_a_level_with_too_many_entries_is_left_out(editor):
    file = editor.open(("[s}" + "[w in s}a{w]" * 60 + "{s]\n") * 100)
    assert tree(file.ask("documentSymbol")) == [("s", "a" * 60, [])] * 100


def test_what_spans_lines_folds(editor):
    file = editor.open("[p}[s in p}a\nb{s]\n[s in p}c{s][Note in p ;\n  d\n]\n{p]\n")
    assert folds(file) == [(0, 4), (2, 3)]


def test_a_schema_has_its_rules(editor):
    file = editor.open("root = s*\ns = a\n  | b\nAtt of s = n\n", "a.seag")
    assert tree(file.ask("documentSymbol")) == [
        ("root", "= s*", []),
        ("s", "= a | b", []),
        ("Att of s", "= n", []),
    ]
    assert folds(file) == [(1, 2)]
