"""`leag view A B`, in Chromium."""

import pytest
from random_documents import random_document

import leag

ANA = (
    "[w, pos = DET}The{w] [e#ne, type = PER}[w, pos = N}[in w, ID = 1]keeper{w]{e#ne] "
    "[w, pos = V}[dep:LinkTo in w, rel = subj, ID = -> 1]ducks{w] [w, pos = ADV}slowly{w]"
)
BEN = ANA.replace("pos = V", "pos = NOUN").replace("[e#ne, type = PER}", "").replace("{e#ne]", "")


@pytest.fixture
def compare(cli, folder, show_html):
    def open_page(*options, **sources):
        for name, source in sources.items():
            (folder / f"{name}.leag").write_bytes(source.encode())
        return show_html(cli("view", *(f"{name}.leag" for name in sources), "-o", "-", *options).out)

    return open_page


def steps(page, keys):
    said = []
    for key in keys:
        page.keyboard.press(key)
        said.append(page.locator("#difference").text_content())
    return said


def test_annotators_stand_one_above_the_other_with_disagreements_marked(compare):
    page = compare(ana=ANA, ben=BEN)
    above, below = (page.locator(".box", has=page.get_by_text(tag, exact=True)) for tag in ("V", "NOUN"))
    assert above.bounding_box()["x"] == below.bounding_box()["x"]
    assert 0 < below.bounding_box()["y"] - above.bounding_box()["y"] < 25
    assert page.locator(".lane .heading .name").all_text_contents() == ["w ana", "w ben", "e ana"]
    assert page.locator(".box.disputed").all_text_contents() == ["V", "NOUN", "PER"]
    assert page.locator(".differing").all_text_contents() == ["V", "NOUN"]


def test_a_key_steps_through_the_disagreements(compare):
    page = compare(ana=ANA, ben=BEN.replace("subj", "obj").replace("slowly", "slow"))
    assert page.locator("#position").text_content() == "4 disagreements"
    assert steps(page, "nnnnnp") == [
        "e: marked by ana, not by ben",
        "rel: ana has “subj”, ben has “obj”",
        "pos: ana has “V”, ben has “NOUN”",
        "The text of ben differs from that of ana",
        "e: marked by ana, not by ben",
        "The text of ben differs from that of ana",
    ]
    assert page.locator(".box.selected").text_content() == "slow"
    page.get_by_text("NOUN", exact=True).click()
    assert page.locator("#position").text_content() == "3 of 4 disagreements"
    page.locator("#search").press_sequentially("np")
    assert page.locator("#search").input_value() == "np"


def test_the_key_reaches_a_disagreement_far_down(compare):
    start = "[w, pos = N}word{w] and some more of the text\n" * 400
    page = compare(a=start + "[w, pos = X}end{w]", b=start + "[w, pos = Y}end{w]")
    steps(page, "n")
    assert 0 < page.locator(".box.selected").bounding_box()["y"] < 800


def test_labels_at_times_stand_in_the_order_of_time(compare):
    line = "[g, start = {}, end = {}}}{}{{g]\n".format
    ana, ben = (
        line(0, 900, "point") + line(2000, 2900, "wave"),
        line(50, 900, "beat") + line(2000, 2900, "wave"),
    )
    page = compare("--overlap", "0.6", ana=ana, ben=ben)
    assert page.locator(".words").all_text_contents() == ["point", "beat", "wave"]
    assert steps(page, "nn") == ["text: ana has “point”, ben has “beat”"] * 2


def test_equal_documents_have_no_disagreements_and_names_stay_text(compare):
    page = compare(**{"a": ANA, "&lt;b": ANA, "c": ANA})
    assert steps(page, "n") == [""]
    assert page.locator("#position").text_content() == "No disagreements"
    assert page.locator("#annotators li").all_text_contents() == ["a", "&lt;b", "c"]


def test_any_two_documents_can_be_stepped_through(compare):
    for seed in range(12):
        first = random_document(seed)
        second = random_document(seed + 100, first.text) if seed % 2 else random_document(seed + 100)
        page = compare(a=leag.dumps(first), b=leag.dumps(second))
        assert all(steps(page, "nnnp")), seed


def test_a_comparison_does_not_replace_the_page_of_its_first_file(cli, folder):
    (folder / "ana.leag").write_text(ANA)
    (folder / "ben.leag").write_text(BEN)
    assert "wrote ana-ben.html" in cli("view", "ana.leag", "ben.leag").err
