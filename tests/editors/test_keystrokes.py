"""Editors on a terminal, with real keystrokes. Menus, the cursor and hidden text show only there."""

from pathlib import Path

import pytest

EMACS_COPY = "<M-x>write-file<CR>{}<CR>"
HELIX_SETUP = Path(__file__).parents[2] / "editors/helix/languages.toml"
# The mistake in the last line shows when the server is ready.
READY = "\n[Line}ready{Lien]\n"
KNOWN = '[s}[w in s, gloss = "hoar frost"}Reif{w] '
VERSE = """first
[l}[w in l}Öld{w] [name#2 in l}[w in l}Bo{w]{name#2] rows{l]
[l}Gulls cry.\\
  [| w in l | pos }
   | Gulls  | NOUN
  {l]
"""


@pytest.fixture
def neovim(terminal):
    def start(text, schema=None):
        editor = terminal("neovim", {"a.leag": text + READY} | ({"a.seag": schema} if schema else {}))
        editor.type("G:LeagFixAll<CR>")
        editor.shows("{Line]")
        editor.type("gg")
        return editor

    return start


@pytest.fixture
def emacs(terminal):
    def start(text):
        editor = terminal("emacs", {"a.leag": text + READY})
        editor.shows("eglot:")
        editor.type("<M->><C-c><C-f>")
        editor.shows("{Line]")
        editor.type("<M-<>")
        return editor

    return start


def first_line(text):
    return text.split("\n")[0]


@pytest.mark.parametrize(
    ("text", "keys", "shown", "expected"),
    [
        ("cats{s]", "/cats<CR>i[w", "[w in s", "[w in s}|cats{s]"),
        (
            "[w in s, gloss = }x{w]{s]",
            "/}x<CR>i",
            '= "hoar frost"}x',
            '[w in s, gloss = "hoar frost"|}x{w]{s]',
        ),
        ("[w in s, }x{w]{s]", "/}x<CR>ig", "gloss = }x", "[w in s, gloss = |}x{w]{s]"),
        ('[w in s, gloss = ""}x{w]{s]', '/"}x<CR>i', 'frost""}x', '[w in s, gloss = "hoar frost"|}x{w]{s]'),
    ],
    ids=["name", "value", "key", "between quotes"],
)
def test_neovim_inserts_the_whole_of_a_completion(neovim, text, keys, shown, expected):
    editor = neovim(KNOWN + text)
    editor.type(keys + "<C-x><C-o>")
    editor.wait_for(lambda: shown in editor.screen().partition("Reif")[2], "completion")
    editor.type("<C-y>|")
    assert first_line(editor.buffer()) == KNOWN + expected


def test_neovim_annotates_from_its_menu_and_leaves_the_cursor_in_the_value(neovim):
    editor = neovim("😀 old owls", "root = (np | Line)*\nAtt of np = n")
    editor.type("/old<CR>vee\\a")
    editor.shows("1: np")
    editor.type("1<CR>i7")
    assert first_line(editor.buffer()) == '😀 [np, n = "7"}old owls{np]'


def test_neovim_annotates_in_a_macro(neovim):
    editor = neovim("a\nb\nc")
    editor.type("qq:LeagAnnotate w<CR>j0q2@q")
    assert editor.buffer().startswith("[w}a{w]\n[w}b{w]\n[w}c{w]\n")


TYPED = "😀 [s}[w in s}é{w] [w in s}b"
"""It has one closing tag that need not have been typed, and lacks two."""


def test_neovim_writes_closing_tags(neovim):
    editor = neovim("\nold owls")
    editor.type(f"i{TYPED}<Esc>jI[np}}<Esc>A{{.")
    assert editor.buffer().split("\n")[:2] == [TYPED + "{w]{s]", "[np}old owls{np]."]


def test_emacs_writes_closing_tags(emacs):
    editor = emacs("\nold owls")
    editor.type(f"{TYPED}<C-n><C-a>[np}}<C-e>{{.")
    assert editor.buffer("copy.leag", EMACS_COPY).split("\n")[:2] == [TYPED + "{w]{s]", "[np}old owls{np]."]


def check_hiding(editor, *, key, down, hides_lines):
    editor.type(key)
    editor.shows("Öld Bo rows")
    assert "Gulls cry.\n" in editor.screen()
    assert ("NOUN" not in editor.screen()) == hides_lines
    assert len({editor.colour_of(word) for word in ("first", "Öld", "Bo", "rows")}) == 4
    editor.type(down)
    editor.shows("[l}[w in l}Öld{w]")
    editor.type(down)
    editor.shows("Öld Bo rows")
    editor.shows("[l}Gulls cry.\\")
    editor.shows("| Gulls  | NOUN")
    editor.type(key)
    editor.shows("[l}[w in l}Öld{w]")


def test_neovim_hides_the_markup_but_at_the_cursor(neovim):
    editor = neovim(VERSE)
    editor.type(":echo 'hides lines:' has('nvim-0.11')<CR>")
    editor.shows("hides lines: ")
    check_hiding(editor, key="\\h", down="j", hides_lines="hides lines: 1" in editor.screen())


def test_emacs_hides_the_markup_but_at_the_cursor(emacs):
    check_hiding(emacs(VERSE), key="<C-c><C-t>", down="<C-n>", hides_lines=True)


LONG = "".join(f"[l}}line [n in l}}{number}{{n] ends{{l]\n" for number in range(2000))


def test_neovim_keeps_hiding_after_a_jump_and_an_edit(neovim):
    editor = neovim(LONG)
    editor.type("\\h1500G")
    editor.shows("line 1500 ends")
    editor.type(":LeagRemove<CR>j")
    editor.shows("line 1499 ends")


def test_emacs_keeps_hiding_after_a_jump(emacs):
    editor = emacs(LONG)
    editor.type("<C-c><C-t><M-g>g1500<CR>")
    editor.shows("line 1500 ends")


def test_neovim_opens_the_manual_at_a_diagnostic(terminal):
    editor = terminal("neovim", {"a.leag": "[s}open"})
    editor.type(":LeagExplain<CR>")
    editor.shows("| `unclosed-element` |")


def test_emacs_annotates_in_bulk_and_opens_the_manual(emacs):
    editor = emacs("Bo and Bo")
    editor.type("<C-c><C-e>")
    editor.shows("every occurrence")
    editor.type("n<CR>")
    editor.shows("[n}Bo{n] and [n}Bo{n]")
    editor.type("<M-x>leag-add<CR>sentences<CR>s<CR>")
    editor.shows("[s#2}")
    editor.type("[x}<M-x>leag-explain<CR>")
    editor.shows("| `unclosed-element` |")


def test_helix_checks_fixes_annotates_and_completes(terminal):
    files = {"a.leag": "Bo and Bo" + READY, "home/helix/languages.toml": HELIX_SETUP.read_text("utf-8")}
    editor = terminal("helix", files)
    editor.shows("●")
    editor.type("<Space>a")
    editor.shows("Make all safe fixes")
    editor.type("<CR>")
    editor.shows("ready{Line]")
    editor.type("e<Space>a")
    editor.shows("Annotate as `Line`")
    editor.type("<CR>")
    editor.shows("[Line}Bo{Line] and Bo")
    editor.type("A [x}y{")
    editor.shows("{x]")
    editor.type("<Tab><CR>")
    editor.shows("Bo [x}y{x]\n")
