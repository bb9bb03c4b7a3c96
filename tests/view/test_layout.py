"""Where things land on the page, measured in Chromium."""

import json
import warnings
from pathlib import Path

import pytest
from random_documents import random_document

import leag

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"

FIND_WORDS = """(wanted) => {
  for (const line of document.querySelectorAll(".words")) {
    let offset = line.textContent.indexOf(wanted);
    if (offset < 0) continue;
    const range = new Range(), nodes = [...line.children].map((cell) => cell.firstChild).filter(Boolean);
    let end = offset + wanted.length;
    for (const node of nodes) {
      if (offset >= 0 && offset < node.length) range.setStart(node, offset);
      if (end > 0 && end <= node.length) range.setEnd(node, end);
      offset -= node.length;
      end -= node.length;
    }
    return range.getBoundingClientRect().toJSON();
  }
}"""

FAULTS = """() => {
  dispatchEvent(new Event("beforeprint"));
  const faults = [], frame = document.querySelector("main").getBoundingClientRect();
  for (const lane of document.querySelectorAll(".lane")) {
    const rects = [...lane.querySelectorAll(".box")].map((box) => box.getBoundingClientRect());
    rects.sort((a, b) => a.left - b.left).forEach((rect, i) => {
      if (i && rect.left < rects[i - 1].right - 5) faults.push(`boxes collide in ${lane.textContent}`);
      if (rect.right > frame.right + 12 || rect.left < frame.left) faults.push(`out: ${lane.textContent}`);
    });
  }
  const drawn = new Set([...document.querySelectorAll("main [role=button]")].map((n) => n.dataset.item));
  const text = [...document.querySelectorAll(".words")].map((line) => line.textContent).join("");
  return { faults, drawn: drawn.size, text };
}"""


def rect_of(locator):
    return locator.evaluate("(node) => node.getBoundingClientRect().toJSON()")


def words(page, text):
    return page.evaluate(FIND_WORDS, text)


def box(page, label):
    return rect_of(page.locator(".box", has=page.get_by_text(label, exact=True)))


def near(value):
    return pytest.approx(value, abs=2)


def assert_all_is_drawn(page, document):
    """Every item has a box, a note or an arrow, no two boxes collide, and the text is whole and in order."""
    found = page.evaluate(FAULTS)
    assert found["faults"] == []
    assert found["drawn"] == len(json.loads(page.locator("#data").text_content())["items"])
    assert found["drawn"] >= len(document.elements)
    assert "".join(found["text"].split()) == "".join(document.text.split())


def test_bands_lie_under_their_words_and_overlap(show):
    page = show("[a, n = first}one [b#g, n = second}two{a] three{b#g] four")
    first, second = box(page, "first"), box(page, "second")
    assert (first["left"], first["right"]) == (
        near(words(page, "one")["left"]),
        near(words(page, "two")["right"]),
    )
    assert second["left"] == near(words(page, "two")["left"])
    assert second["right"] == near(words(page, "three")["right"])
    assert words(page, "one")["bottom"] <= first["top"] < first["bottom"] <= second["top"]
    assert page.locator(".heading .name").all_inner_texts() == ["a", "b#g"]


def test_words_make_room_for_their_glosses(show):
    page = show('[w, gloss = "1SG.NOM.EMPH", pos = PRON}I{w] [w, pos = VERB}ran{w]')
    assert box(page, "1SG.NOM.EMPH")["left"] == near(words(page, "I")["left"])
    assert box(page, "1SG.NOM.EMPH")["right"] < words(page, "ran")["left"]
    gloss, pronoun, verb = (rect_of(page.locator(".box").get_by_text(t)) for t in ("1SG", "PRON", "VERB"))
    assert gloss["height"] < 20
    assert pronoun["top"] == verb["top"] != gloss["top"]


def test_an_element_goes_on_over_wrapped_lines_and_its_translation_follows(show):
    page = show(f"[s, translation = it.has.been.said.now}}{'word ' * 40}end{{s]", width=500)
    classes = [node.get_attribute("class").split()[2:] for node in page.locator(".box").all()]
    assert len(classes) > 3
    assert classes == [["continuing"], *[["continued", "continuing"]] * (len(classes) - 2), ["continued"]]
    assert box(page, "it.has.been.said.now")["top"] >= words(page, "end")["bottom"]


def test_a_long_label_waits_for_a_line_with_room(show):
    label = "a translation that is far wider than one short word"
    page = show(f'{"x" * 40} [s, translation = "{label}"}}a {"y" * 40}{{s] and more', width=600)
    assert page.locator(".box").all_inner_texts() == ["", label]


def test_right_to_left_words_have_their_glosses_under_them(show):
    page = show("[w}[m in w, gloss = DEF}ال{m][m in w, gloss = boy}ولد{m]{w] [w, gloss = write.PST}كتب{w]")
    assert box(page, "DEF")["left"] > box(page, "boy")["left"] > box(page, "write.PST")["left"]
    assert box(page, "write.PST")["right"] == near(words(page, "كتب")["right"])
    assert rect_of(page.get_by_text("DEF"))["height"] < 20
    assert rect_of(page.locator(".heading").first)["left"] >= box(page, "DEF")["right"]


def test_an_element_across_a_change_of_direction_is_drawn_in_parts(show):
    page = show("he said [x}loudly שלום{x] עולם and left the room")
    one, other = map(rect_of, page.locator(".box").all())
    assert one["left"] == near(words(page, "loudly")["left"])
    assert one["right"] <= words(page, "עולם")["left"] + 1
    assert (other["left"], other["right"]) == tuple(
        near(words(page, "שלום")[side]) for side in ("left", "right")
    )


def test_text_without_spaces_wraps_but_not_before_punctuation(show):
    document = leag.loads(
        "[s}" + "今日は[w in s, gloss = rain}雨{w]です。明日は「晴れ」でしょう。" * 12 + "{s]"
    )
    page = show(document, width=500)
    lines = page.locator(".words").all_inner_texts()
    assert len(lines) > 5
    assert not [line for line in lines if line[0] in "。」" or line[-1] == "「"]
    assert_all_is_drawn(page, document)


def test_positions_hold_after_astral_characters(show):
    page = show("😀𝔞𝔟 [w, n = x}target{w] rest")
    assert box(page, "x")["left"] == near(words(page, "target")["left"])
    page.locator(".box").click()
    assert "characters 4–10" in page.locator("#details").inner_text()


def test_underlying_morphemes_stand_under_their_word(show):
    page = show("so [w}mice[m:Att in w ; [m, gloss = rodent}mouse{m] [m, gloss = PL}-s{m]]{w] ran")
    stem, suffix = box(page, "rodent"), box(page, "PL")
    assert stem["left"] == near(words(page, "mice")["left"])
    assert stem["right"] <= suffix["left"] < suffix["right"] <= words(page, "ran")["left"]
    assert page.locator(".form").all_inner_texts() == ["mouse", "-s"]
    assert page.locator(".note").count() == 0


def test_a_comment_is_a_numbered_note_with_its_quote(show):
    page = show("[x, ID = 1}Ada{x, ID = 2] wrote[Note:Att ; Who is [Quote ; ID = 1 -> 2]?] back")
    assert page.locator(".note").inner_text() == "Who is Ada?"
    assert page.locator(".note q").inner_text() == "Ada"
    assert rect_of(page.locator(".words .note-number"))["left"] == near(words(page, "wrote")["right"])


@pytest.mark.parametrize("between", [" and ", "\nand\n", "\nand then some more" * 300 + "\n"], ids=len)
def test_a_link_is_an_arrow_that_points_at_its_target(show, between):
    page = show(f"[w}}[in w, ID = 1]goal{{w]{between}[w}}[dep:LinkTo in w, ID = -> 1]origin{{w]")
    head, target = rect_of(page.locator(".arrow .head")), words(page, "goal")
    assert target["left"] < head["left"] < head["right"] < target["right"]
    assert head["bottom"] == pytest.approx(target["top"], abs=6)
    label = page.locator(".arrow-label").first.text_content()
    assert "dep" in label
    assert ("origin" in label) == (len(between) > 100)


def test_a_word_with_many_far_links_does_not_sink_under_them(show):
    page = show("[w}[in w, ID = 1]hub{w]" + "\n" * 30 + "[w}[l:LinkTo in w, ID = -> 1]x{w] " * 50)
    labels = page.locator(".passage").first.locator(".arrow-label").all_text_contents()
    assert len(labels) == 6
    assert labels[-1].endswith("and 44 more")
    assert page.locator(".arrow").count() == 56


def test_a_tree_has_its_names_in_its_boxes_and_its_root_lowest(show):
    page = show("[NP}[N in NP}keys{N] [PP in NP}to [NP in PP}Oslo{NP]{PP]{NP]")
    assert page.locator(".box .name").all_inner_texts() == ["NP", "PP", "NP"]
    assert page.locator("#legend .band .name").all_inner_texts() == ["N", "NP, PP"]


def test_the_timeline_shows_who_speaks_at_once(show):
    page = show(leag.load(EXAMPLES / "interview.leag"))
    question, answer, _ = map(rect_of, page.locator(".bar").all())
    assert question["left"] < answer["left"] < question["right"] < answer["right"]
    page.locator(".bar").last.click()
    assert "We had goats." in page.locator("#details").inner_text()
    assert show("[a, start = 0, end = 5}x{a]\n[a, start = 5, end = 9}y{a]").locator("#timeline").is_hidden()


@pytest.mark.parametrize("source", ["", "\n\n", "plain", "[c:Att ; ]", "[a} {a]", "a[b}\n\n{b]c", "x" * 4000])
def test_bare_documents(show, source):
    assert_all_is_drawn(show(source), leag.loads(source))


def test_deep_nesting(show):
    document = leag.loads("[a}x " + "[a in a}" * 499 + "core" + "{a]" * 499 + " y{a]")
    page = show(document)
    page.evaluate("scrollTo(0, 3000)")
    assert 0 <= words(page, "core")["top"] < 10
    assert_all_is_drawn(page, document)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.leag")), ids=lambda path: path.name)
def test_examples(show, path):
    assert_all_is_drawn(show(leag.load(path)), leag.load(path))


@pytest.mark.parametrize("seed", range(12))
def test_random_documents(show, seed):
    document = random_document(seed)
    assert_all_is_drawn(show(document), document)


@pytest.mark.parametrize(
    "name", ["cidles+pyannotation/turkish.eaf", "eq4all-projects+SignBLEU/weather_001.eaf"]
)
def test_real_elan_files(show, shared, name):
    with warnings.catch_warnings(action="ignore"):
        document = leag.load(shared / "corpora" / "eaf" / name)
    page = show(document)
    assert_all_is_drawn(page, document)
    assert page.locator(".note").count() == 0
    page.get_by_text("About this file").click()
    assert page.locator("#about dt").first.inner_text() == "eaf"


def test_a_word_that_is_spelt_otherwise_has_its_glosses_under_it(show):
    page = show(
        """[tx}miru sopi nemi\\
  [| wd in tx | mb in wd | ge }
   | miru     | miru     | dog
   | *sop=i   | sop      | run
   |          | =i       | PST
   | nemi     | nemi     | drink
  {tx]"""
    )
    assert box(page, "sop=i")["left"] == near(words(page, "sopi")["left"])
    assert box(page, "run")["left"] == near(words(page, "sopi")["left"])
    assert box(page, "PST")["right"] == near(box(page, "sop=i")["right"])
    assert box(page, "run")["top"] == near(box(page, "dog")["top"])


@pytest.mark.parametrize("star", ["*", ""])
def test_sister_tiers_with_as_many_annotations_line_up(show, star):
    pairs = {"talan": "riverbank", "ka": "ALL", "sop": "go", "i": "REMOTE.PST"}
    forms = "".join(f"   | {star}{form}\n" for form in pairs)
    glosses = "".join(f"   | *{gloss}\n" for gloss in pairs.values())
    page = show(f"[tx}}talanka sopi\\\n  [| mb in tx }}\n{forms}  [| gloss#2 in tx }}\n{glosses}  {{tx]")
    for form, gloss in pairs.items():
        above = rect_of(page.locator(f'.box[aria-label="mb, {form}"]'))
        below = box(page, gloss)
        assert (below["left"], below["right"]) == (near(above["left"]), near(above["right"]))
        assert below["top"] > above["top"]
