"""What cannot be used of the hints is passed over with a warning, and costs no other hint."""

import pytest

import leag

SOURCE = """[eaf:Att, version = 3.0 ; [tier}Line{tier]]\\
[Line, start = 0, end = 900}Salt [tone#mood in Line}wind{tone#mood]\\
, salt rain[Note:Att in Line ; sic] on{Line]"""


@pytest.fixture
def damaged(folia, recwarn):
    """The document, and the codes of its warnings, after one replacement in the compiled file."""

    def read(old, new):
        path = folia.compile(SOURCE)
        written = path.read_text("utf-8")
        assert old in written
        path.write_text(written.replace(old, new, 1), "utf-8")
        document = leag.load(path)
        assert "foreign-data" not in [comment.name for comment in document.comments]
        return document, [warning.message.diagnostic.code for warning in recwarn]

    return read


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("<file>{", '<file>{"colour":"red",', "unknown-hint"),
        ('">{"', '">{"colour":"red","', "unknown-hint"),
        ('">{"', '">{"quoted":7,"', "damaged-hint"),
        ("<file>{", '<file>{"conventions":[["nonsense","",[]]],', "damaged-hint"),
        ('"headers":[', '"headers":["[]",', "damaged-hint"),
        ("<hint ", '<hint for="doc.utt.9">{</hint><hint ', "damaged-hint"),
        ("<hint ", "<hint>{}</hint><hint ", "damaged-hint"),
    ],
)
def test_a_fault_in_one_hint_leaves_all_others(damaged, old, new, code):
    document, codes = damaged(old, new)
    assert codes == [code]
    assert document.graph() == leag.loads(SOURCE).graph()


@pytest.mark.parametrize(
    ("stated", "code"),
    [(' version="2"', "unknown-hint"), (' version="one"', "damaged-hint"), ("", "damaged-hint")],
)
def test_hints_of_no_known_version_are_all_passed_over(damaged, stated, code):
    document, codes = damaged(' version="1"', stated)
    assert codes == [code]
    assert ("tone", "wind") in [(element.name, element.text) for element in document.elements]
    assert "eaf" not in [comment.name for comment in document.comments]


def test_a_damaged_hint_for_the_file_leaves_those_for_its_elements(damaged):
    document, codes = damaged("<file>{", "<file>{{")
    assert codes == ["damaged-hint"]
    (note,) = document.elements[0].comments
    assert document.text[: note.start].endswith("salt rain")


def test_many_hints_stand_in_groups_and_all_come_back(folder):
    document = leag.Document("a " * 250)
    for number in range(250):
        word = document.add("w", 2 * number, 2 * number + 1)
        document.add_link("next", word, word)
        document.add_comment("n", word.start, father=word).end_id = f"e{number}"
    leag.dump(document, "a.folia.xml")
    assert 3 <= (folder / "a.folia.xml").read_text("utf-8").count("<group>") <= 10
    assert leag.check("a.folia.xml") == []
    assert leag.load("a.folia.xml").graph() == document.graph()
