from lsprotocol import types


def search(editor, query):
    found = editor.request("workspace/symbol", types.WorkspaceSymbolParams(query))
    return [(one.name, one.container_name, one.location.uri.rpartition("/")[2]) for one in found]


def test_names_ids_and_rules_are_found_in_open_and_closed_files(editor):
    editor.open("[name}Bo{name] [name, ID = ida}Ida{name] [it, sees -> ida}her{it]", "a.leag")
    editor.write("more/b.leag", "Owls fly\\\n[| word | ID }\n | Owls | owls\n | fly\n")
    editor.write("rules.seag", "root = name*\n")
    editor.write(".hidden/c.leag", "[name}x{name]")
    (editor.folder / "unreadable.leag").write_bytes(b"\xff[name}")
    assert search(editor, "") == [
        ("name", "2 elements", "a.leag"),
        ("it", "1 element", "a.leag"),
        ("sees", "1 link", "a.leag"),
        ("ida", "name: Ida", "a.leag"),
        ("word", "2 elements", "b.leag"),
        ("owls", "word: Owls", "b.leag"),
        ("root", "= name*", "rules.seag"),
    ]


def test_the_letters_match_in_order_and_the_closest_name_comes_first(editor):
    editor.open("[noun-phrase}a{noun-phrase] [NPs}b{NPs] [np}c{np] [pn}d{pn]")
    assert [name for name, _, _ in search(editor, "Np")] == ["np", "NPs", "noun-phrase"]


def test_it_follows_edits_and_the_disk(editor):
    file, other = editor.open("[a}x{a]"), editor.write("b.leag", "[b}x{b]")
    assert len(search(editor, "")) == 2
    file.rewrite("😀 [c}x{c]")
    other.write_text("[dd}x{dd]")
    assert [name for name, _, _ in search(editor, "")] == ["c", "dd"]
    other.unlink()
    (found,) = editor.request("workspace/symbol", types.WorkspaceSymbolParams(""))
    assert file.at(found.location.range) == "[c}"
