"""What a reader does with the page, in Chromium."""

import re
from pathlib import Path

import pytest

import leag
from leag.view import to_html

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"

WORDS = "(main) => [...main.querySelectorAll('.words')].map((line) => line.textContent).join('')"

CONTRASTS = """() => {
  const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  const lightness = (colour) => {
    pen.fillStyle = colour;
    pen.fillRect(0, 0, 1, 1);
    const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data].map((v) => ((v / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const paper = (node) => lightness(getComputedStyle(node.closest(".box") ?? document.body).backgroundColor);
  const ratios = [...document.querySelectorAll("main :is(.words, .name, .key, .value)")].map((node) =>
    lightness(getComputedStyle(node).color) / paper(node));
  return { least: Math.min(...ratios.map((r) => Math.max(r, 1 / r))), isDark: paper(document.body) < 0.2 };
}"""


def sentences(count, separator="\n"):
    def sentence(n):
        return "[s}" + " ".join(f"[w in s, lemma = l{n}x{i}}}s{n}w{i}{{w]" for i in range(20)) + "{s]"

    return separator.join(map(sentence, range(count)))


def focused(page):
    return page.evaluate("document.activeElement.ariaLabel")


def in_window(locator):
    return locator.evaluate(
        "(n) => { const {top} = n.getBoundingClientRect(); return top >= 0 && top < innerHeight }"
    )


@pytest.fixture
def interview(show):
    return show(leag.load(EXAMPLES / "interview.leag"))


def test_a_band_and_a_row_can_be_switched_off(interview):
    page = interview
    glosses = page.locator(".box", has_text="POSS.1PL")
    assert glosses.count() == 2
    page.get_by_role("checkbox", name="morph").uncheck()
    assert glosses.count() == 0
    assert "morph" not in page.locator("main").inner_text()
    page.get_by_role("checkbox", name="morph").check()
    assert glosses.count() == 2
    page.locator("#legend").get_by_title("Speaker: translation").click()
    assert "We had goats." not in page.locator("main").inner_text()
    page.get_by_role("button", name="none").click()
    assert page.locator(".lane").count() == 0
    assert page.locator(".words").last.inner_text() == "[laughs] Keçilerimiz vardı."


def test_a_click_shows_details_that_lead_on(interview):
    page = interview
    page.locator(".box", has_text="village").first.click()
    details = page.locator("#details")
    assert details.locator("h2, blockquote, dt, dd").all_inner_texts() == ["morph", "köy", "gloss", "village"]
    assert page.locator(".covered").all_inner_texts() == ["köy"]
    details.get_by_role("button", name="word köydeydi").click()
    assert details.locator("li").all_inner_texts()[1:] == ["morph köy", "morph de", "morph ydi"]
    page.locator(".words").get_by_text("Nerede").click()
    assert details.locator("dd").all_inner_texts() == ["where"]


def test_details_follow_links_and_show_nested_attributes(show):
    page = show(leag.load(EXAMPLES / "chains.leag"))
    page.locator(".arrow-label").first.click()
    assert page.locator(".box.linked .value:not(.reminder)").all_inner_texts() == ["person", "thing"]
    page.locator("#details").get_by_role("button", name="Chain The keeper").click()
    assert re.search(r"LINKED FROM\s+owner\s+Chain her coat", page.locator("#details").inner_text())
    page = show("[w}[Att of w ; [pos, confidence = 0.9}N{pos]]cat{w]")
    page.locator(".box").click()
    assert page.locator("#details dl").last.inner_text().split() == ["pos", "N", "confidence", "0.9"]


def test_the_keyboard_reaches_everything(interview):
    page = interview
    page.locator("#legend input").last.focus()
    seen = []
    for key in ("Tab", "ArrowDown", "ArrowRight", "ArrowDown", "ArrowDown"):
        page.keyboard.press(key)
        seen.append(focused(page).split(", ")[:2])
    assert seen == [
        ["Annotated text"],
        ["word", "Nerede"],
        ["word", "yaşıyordunuz"],
        ["Interviewer", "Nerede yaşıyordunuz?"],
        ["morph", "Ev"],
    ]
    page.keyboard.press("Enter")
    page.keyboard.press("ArrowRight")
    assert page.locator("#details blockquote").inner_text() == "imiz"
    page.keyboard.press("Escape")
    assert page.locator("#details").is_hidden()
    page.keyboard.type("/keciler")
    page.keyboard.press("Enter")
    assert page.locator("#details blockquote").inner_text() == "Keçilerimiz"


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_both_themes_are_legible_in_every_colour(show, scheme):
    page = show(
        "".join(f"[n{i}, start = 0, end = 1, k = v}}x{{n{i}] " for i in range(10)) + "[Note:Att ; hm]"
    )
    page.emulate_media(color_scheme=scheme)
    found = page.evaluate(CONTRASTS)
    assert found["isDark"] == (scheme == "dark")
    assert found["least"] >= 4.5
    page.get_by_label("Light or dark").click()
    assert page.evaluate(CONTRASTS)["isDark"] == (scheme == "light")


def test_a_graft_named_after_a_colour_has_it(show):
    page = show("[a#Red}x{a#Red] [b#Blue}yy{b#Blue] [c}zzz{c]")
    inks = page.locator(".heading .name").evaluate_all("(all) => all.map((n) => getComputedStyle(n).color)")
    red, blue, other = ([int(value) for value in re.findall(r"\d+", ink)] for ink in inks)
    assert (red.index(max(red)), blue.index(max(blue))) == (0, 2)
    assert other not in (red, blue)


def test_paper_gets_the_whole_text_in_light_colours(show):
    page = show(sentences(60))
    page.emulate_media(color_scheme="dark")
    assert page.locator(".box", has_text="l59x19").count() == 0
    page.evaluate(
        "addEventListener('beforeprint', () => (printed = document.querySelectorAll('.value').length))"
    )
    assert page.pdf().count(b"/Type /Page\n") > 5
    assert page.evaluate("printed") == 60 * 20
    page.emulate_media(media="print")
    assert page.locator("#side").is_hidden()
    assert not page.evaluate(CONTRASTS)["isDark"]


def test_fifty_thousand_words_in_one_paragraph_are_drawn_only_near_the_window(show):
    page = show(sentences(2500, " "))
    assert page.evaluate("document.querySelectorAll('*').length") < 20_000
    assert "s1700w3" in page.locator("main").text_content()
    page.keyboard.press("End")
    page.locator(".box", has_text="l2499x19").wait_for()
    page.locator("#search").fill("l1234x7")
    page.keyboard.press("Enter")
    match = page.locator(".box.selected")
    assert (match.inner_text(), in_window(match)) == ("l1234x7", True)
    page.locator(".box", has_text="l2499x19").wait_for(state="detached")
    page.get_by_role("checkbox", name="s 2,500").uncheck()
    assert in_window(page.locator(".box.selected"))


def test_markup_in_a_document_stays_text(show):
    trap = "</script><!--<img src=x onerror=alert(1)>&amp;\"'$script"
    document = leag.Document(f"{trap} <b>x</b> \0\ud800")
    first = document.add(trap, 0, len(trap), attributes={trap: trap, "start": "0", "end": "9"})
    second = document.add("__proto__", len(trap) + 1, len(trap) + 9, attributes={"start": "5", "end": "9"})
    document.add_link(trap, first, second)
    document.add_comment(f"{trap}!", 0, trap)
    page = show(document, title=trap)
    page.locator(".box", has_text=trap).click()
    assert page.title() == page.locator("h1").inner_text() == page.locator(".note").inner_text() == trap
    assert page.locator("#details :is(h2, blockquote, dt, dd)").all_inner_texts()[:4] == [trap] * 4
    assert f"{trap} <b>x</b> ␀" in page.locator("main").evaluate(WORDS)
    assert page.locator("img, b").count() == 0
    assert page.locator("script").count() == 2


def test_without_scripts_the_text_is_still_there(browser):
    page = browser.new_page(java_script_enabled=False)
    page.set_content(to_html(leag.loads("[a}1 < 2 & <i>{a]"), "plain"))
    assert page.locator(".plain").inner_text() == "1 < 2 & <i>"
    assert page.locator("#side").is_hidden()


def test_documents_in_one_notebook_keep_to_themselves(show_html):
    cells = [leag.loads(source)._repr_html_() for source in ('[w, g = "\\"&lt;"}one{w]', "[w, g = b}two{w]")]
    page = show_html(
        f"<!DOCTYPE html><meta charset=utf-8><style>.box {{ display: none }}</style>{''.join(cells)}"
    )
    first, second = (page.frame_locator("iframe").nth(index) for index in (0, 1))
    assert first.locator(".box").inner_text() == '"&lt;'
    first.get_by_role("checkbox", name="w 1").uncheck()
    assert (first.locator(".box").count(), second.locator(".box").count()) == (0, 1)
    assert page.locator("iframe").last.bounding_box()["height"] < 300


def test_a_preview_keeps_its_place_and_switches_when_it_is_replaced(show_html):
    editor = """<script>
      function preview(html) {
        const frame = document.createElement("iframe");
        frame.style = "width: 700px; height: 600px";
        document.body.replaceChildren(frame);
        frame.contentDocument.open();
        const api = { getState: () => window.kept, setState: (state) => (window.kept = state) };
        frame.contentWindow.acquireVsCodeApi = () => api;
        frame.contentDocument.write(html);
        frame.contentDocument.close();
      }
    </script>"""
    page = show_html(f"<!DOCTYPE html>{editor}<body>")
    frame = page.frame_locator("iframe")
    page.evaluate("preview", to_html(leag.loads(sentences(200)), ""))
    frame.get_by_role("checkbox", name="s 200").uncheck()
    frame.locator("#search").fill("l150x3")
    page.wait_for_function("window.kept.leag.place?.position > 10000")
    page.evaluate("preview", to_html(leag.loads(sentences(201)), ""))
    assert not frame.get_by_role("checkbox", name="s 201").is_checked()
    assert in_window(frame.locator(".box", has_text="l150x3"))
