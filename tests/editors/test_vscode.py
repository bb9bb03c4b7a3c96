"""The built .vsix in a real VS Code: code-server on this machine, seen through Chromium.

code-server is too large to ask of every machine, so these are skipped without it even in CI.
"""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

import leag
from leag.ide.manual import entry_for

VSIX = Path(__file__).parents[2] / "editors/vscode/leag.vsix"
CODE_SERVER, CHROMIUM = shutil.which("code-server"), shutil.which("chromium")
PATIENCE_MS = 60_000
SETTINGS = {
    "workbench.startupEditor": "none",
    "telemetry.telemetryLevel": "off",
    "files.autoSave": "off",
    "editor.minimap.enabled": False,
    "leag.path": str(Path(sys.executable).with_name("leag")),
}

pytestmark = [
    pytest.mark.skipif(not (CODE_SERVER and CHROMIUM), reason="code-server or chromium is not installed"),
    pytest.mark.skipif(not VSIX.is_file(), reason="editors/vscode/leag.vsix is not built"),
]


class Window:
    def __init__(self, page, folder):
        self.page, self.folder = page, folder
        self.keys = page.keyboard
        self.editor = page.locator(".editor-instance .view-lines").first
        self.messages = page.locator(".notifications-toasts")

    def open(self, name):
        self.page.get_by_role("treeitem", name=name, exact=True).dblclick()
        expect(self.page.locator(".tab.active")).to_contain_text(name)
        expect(self.editor).to_be_visible()

    def select(self, text):
        self.keys.press("Control+f")
        self.page.get_by_role("textbox", name="Find", exact=True).press_sequentially(text)
        expect(self.page.locator(".matchesCount")).to_have_text("1 of 1")
        self.page.locator(".find-widget .codicon-widget-close").click()
        expect(self.page.locator(".find-widget.visible")).to_have_count(0)

    def pick(self, typed, title=None):
        if title:
            expect(self.page.locator(".quick-input-title")).to_have_text(title)
        self.keys.type(typed)
        expect(self.page.locator(".quick-input-list .focused")).to_contain_text(typed)
        self.keys.press("Enter")

    def run(self, command):
        self.keys.press("F1")
        self.pick(command)

    def import_file(self, name):
        # The explorer does not always notice a file that is renamed just after it was written.
        self.run("Refresh Explorer")
        # The tooltip of the file that was opened would cover the next one.
        self.editor.hover()
        self.page.get_by_role("treeitem", name=name).click(button="right")
        self.page.get_by_role("menuitem", name="Import a File").click(delay=300)

    def shows(self, text):
        expect(self.editor).to_contain_text(text)


@pytest.fixture(scope="module")
def workbench(tmp_path_factory, environment):
    home = tmp_path_factory.mktemp("vscode")
    # A program's path counts only among the settings of the machine that runs it.
    for owner in ("User", "Machine"):
        (home / owner).mkdir()
        (home / owner / "settings.json").write_text(json.dumps(SETTINGS))
    command = [CODE_SERVER, "--user-data-dir", home, "--extensions-dir", home / "extensions"]
    variables = environment(home) | {"EXTENSIONS_GALLERY": "{}"}
    subprocess.run([*command, "--install-extension", VSIX], env=variables, check=True)
    command += ["--auth", "none", "--bind-addr", "127.0.0.1:0"]
    command += [f"--disable-{part}" for part in ("telemetry", "update-check", "workspace-trust", "proxy")]
    expect.set_options(timeout=PATIENCE_MS)
    with subprocess.Popen(command, env=variables, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(match[0] for line in server.stdout if (match := re.search(r"http://127\S+", line)))
            with sync_playwright() as playwright:
                flags = ["--disable-background-networking", "--disable-component-update"]
                yield playwright.chromium.launch(executable_path=CHROMIUM, args=flags), address
        finally:
            server.terminate()
            expect.set_options(timeout=None)


@pytest.fixture
def code(workbench, tmp_path):
    browser, address = workbench
    with browser.new_context(viewport={"width": 1800, "height": 800}) as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE_MS)

        def start(files):
            for name, text in files.items():
                (tmp_path / name).parent.mkdir(exist_ok=True)
                (tmp_path / name).write_text(text, "utf-8")
            page.goto(f"{address}?folder={tmp_path}")
            window = Window(page, tmp_path)
            window.open(next(iter(files)))
            return window

        yield start


def test_annotating_linking_removing_and_dimming(code):
    window = code({"a.leag": "[s}😀 [w in s}old{w] keeper sleeps{s] [x}open"})
    expect(window.page.locator(".squiggly-error")).to_have_count(1)
    window.keys.press("Control+End")
    window.keys.insert_text("{x]")
    expect(window.page.locator(".squiggly-error")).to_have_count(0)

    window.select("keeper")
    window.keys.press("Control+Shift+A")
    window.pick("Noun", "Annotate as")
    window.shows("{w] [Noun in s}keeper{Noun] sleeps")

    window.select("keeper")
    window.run("LeAG: Link To")
    window.pick("open", "Link to")
    window.pick("sees", "Name of the link")
    window.shows("[sees:LinkTo in Noun, ID = -> ")

    window.select("old")
    window.run("LeAG: Remove Annotation")
    window.shows("😀 old [Noun")

    window.run("LeAG: Dim or Show Tags")
    expect(window.editor.get_by_text("sees")).to_have_css("opacity", "0.3")
    expect(window.editor.get_by_text("sleeps")).to_have_css("opacity", "1")
    # The setting would outlast this test.
    window.run("LeAG: Dim or Show Tags")
    expect(window.editor.get_by_text("sees")).to_have_css("opacity", "1")


def test_closing_tags_bulk_annotating_and_hiding(code):
    window = code({"a.leag": "[Line}Bo and Bo{Lien]\n[l}Gulls\\\n[| w in l | pos }\n | Gulls | NOUN\n{l]\n"})
    expect(window.page.locator(".squiggly-error")).to_have_count(1)
    window.keys.press("F1")
    window.pick("Fix All")
    window.shows("Bo{Line]")
    window.select("Bo a")
    window.keys.press("ArrowLeft")
    window.keys.press("Control+k")
    window.keys.press("a")
    window.pick("name", "Annotate every occurrence as")
    window.shows("[name in Line}Bo{name] and [name in Line}Bo{name]")

    window.keys.press("Control+End")
    window.keys.type("[x}")
    window.shows("[x}{x]")
    window.keys.type("new")
    window.keys.press("End")
    window.keys.insert_text(" [y}old")
    window.keys.type("{")
    window.shows("old{y]")
    window.keys.type(".")
    window.shows("[x}new{x] [y}old{y].")

    window.keys.press("Control+k")
    window.keys.press("h")
    lines = window.editor.locator(".view-line")
    expect(lines.filter(has_text="NOUN").get_by_text("NOUN")).to_have_css("opacity", "0.3")
    expect(lines.filter(has_text="and").get_by_text("Line").first).to_have_css("opacity", "0")
    first, second = lines.filter(has_text="and").get_by_text("Bo", exact=True).all()
    expect(first).to_have_css("color", "rgb(31, 157, 107)")
    left, right = first.bounding_box(), second.bounding_box()
    assert right["x"] - left["x"] == pytest.approx(left["width"] / len("Bo") * len("Bo and "), abs=3)
    expect(lines.filter(has_text="new").get_by_text("y").first).to_have_css("opacity", "1")
    window.run("LeAG: Hide or Show Tags")
    expect(lines.filter(has_text="NOUN").get_by_text("NOUN")).to_have_css("opacity", "1")


def test_a_diagnostic_opens_its_row_in_the_manual(code):
    window = code({"a.leag": "[s}open"})
    expect(window.page.locator(".squiggly-error")).to_have_count(1)
    window.keys.press("Control+Shift+M")
    window.page.get_by_text("unclosed-element", exact=True).click()
    expect(window.page.locator(".tab.active")).to_contain_text("diagnostics.md")
    expect(window.page.locator(r"#status\.editor\.selection")).to_contain_text(
        f"Ln {entry_for('unclosed-element').line},"
    )


def test_tab_goes_from_cell_to_cell(code):
    window = code({"a.leag": "old owls\\\n[| w | pos }\n| old | ADJ"})
    window.select("ADJ")
    place = window.page.locator(r"#status\.editor\.selection")
    for reached, typed in [("Ln 4, Col 4", "owls"), ("Ln 4, Col 11", "NOUN")]:
        window.keys.press("Tab")
        expect(place).to_have_text(reached)
        window.keys.insert_text(typed)
    window.shows("| old  | ADJ | owls | NOUN")
    window.keys.press("Shift+Tab")
    expect(place).to_have_text("Ln 4, Col 8 (4 selected)")


def test_compiling_asks_before_it_replaces_and_the_result_is_imported(code):
    window = code({"a $b; c.leag": "[s}one{s]", "a $b; c.eaf": "someone's work"})
    compiled = window.folder / "a $b; c.eaf"
    window.keys.press("Control+End")
    window.keys.insert_text(" [s}two{s]")
    window.run("LeAG: Compile to ELAN")
    replace = window.page.get_by_role("button", name="Replace", exact=True)
    expect(replace).to_be_visible()
    assert compiled.read_text() == "someone's work"
    replace.click()
    expect(window.messages).to_contain_text("Wrote a $b; c.eaf")
    assert leag.load(compiled).text == "one two"

    compiled.rename(window.folder / "copy.eaf")
    window.import_file("copy.eaf")
    expect(window.page.locator(".tab.active")).to_contain_text("copy.leag")
    assert leag.load(window.folder / "copy.leag").text == "one two"


@pytest.mark.parametrize(("title", "suffix"), [("TEI", ".tei.xml"), ("CoNLL-U", ".conllu")])
def test_compiling_to_tei_and_conllu_and_importing_from_them(code, title, suffix):
    window = code({"a.leag": "[s}Owls hunt\\\n[| w in s | lemma }\n| Owls | owl\n| hunt | hunt\n{s]"})
    window.run(f"LeAG: Compile to {title}")
    expect(window.messages).to_contain_text(f"Wrote a{suffix}")
    (window.folder / f"a{suffix}").rename(window.folder / f"copy{suffix}")
    window.import_file(f"copy{suffix}")
    expect(window.page.locator(".tab.active")).to_contain_text("copy.leag")
    (sentence,) = leag.load(window.folder / "copy.leag").children
    words = [(word.text, word.attributes["lemma"]) for word in sentence.children]
    assert words == [("Owls", "owl"), ("hunt", "hunt")]


def test_the_preview_follows_the_buffer_and_outlasts_an_error(code):
    window = code({"a.leag": "[s}<b>one</b> [x}two{s]"})
    page = window.page.frame_locator("iframe.webview").frame_locator("#active-frame").locator("body")
    expect(window.page.locator(".squiggly-error")).to_have_count(1)
    window.run("LeAG: Compile to ELAN")
    expect(window.messages).to_contain_text("a.eaf was not written. a.leag:1:15: error[unclosed-element]")
    window.run("LeAG: Open Preview")
    expect(page).to_contain_text("[s}<b>one</b> [x}two")

    window.select("[x}")
    window.keys.press("Delete")
    expect(page).to_contain_text("1 annotation in")
    window.keys.press("Control+End")
    window.keys.insert_text(" [t}three")
    expect(window.page.get_by_role("tab", name="waiting for errors")).to_be_visible()
    expect(page).to_contain_text("1 annotation in")
    window.keys.insert_text("{t]")
    expect(page).to_contain_text("2 annotations in")


@pytest.mark.parametrize(
    ("program", "message"),
    [("/no/such/leag", "there is no such program"), (sys.executable, 'lsp" did not start')],
)
def test_a_missing_or_broken_program_is_explained(code, program, message):
    window = code({"a.leag": "text", ".vscode/settings.json": json.dumps({"leag.path": program})})
    expect(window.messages).to_contain_text(message)
