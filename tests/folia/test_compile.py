"""Any LeAG compiles to valid, native FoLiA, and reads back as the same graph."""

import re
from pathlib import Path

import pytest
import random_documents

import leag

FOLIA_NAMES = (
    "p s s w w w entity su hd dep dependency pos lemma class id a t-style str morpheme correction new "
)
FOLIA_NAMES += (
    "original br desc note quote div utt part n set confidence relation t table cell order annotator"
)

INTERLINEAR = """[eaf:Att, version = 3.0 ;
  [tier, participant = "Ana Ruiz"}ref{tier]
  [tier, parent = ref}wd{tier]
]\\
[ref, start = 0, end = 1840, ft = "The dogs ran."}[wd in ref, ps = n}[mb in wd, ge = dog}Perro{mb]\\
[mb in wd, ge = PL}s{mb]{wd] [wd in ref}corrieron[mb:Att in wd ; [mb, ge = run}correr{mb] \\
[mb}-ron{mb]]{wd]{ref]"""


@pytest.mark.filterwarnings("ignore::leag.LeagWarning")
@pytest.mark.parametrize("names", [random_documents.NAMES, FOLIA_NAMES.split()], ids=["any", "folia's"])
def test_random_documents_are_valid_and_keep_their_graph(folia, validate, monkeypatch, names):
    monkeypatch.setattr(random_documents, "NAMES", names)
    for seed in range(60):
        document = random_documents.random_document(seed)
        path = folia.compile(document)
        assert leag.load(path).graph() == document.graph(), seed
        validate(path)


def test_folias_names_become_its_annotations(folia, validate, foliapy):
    document = validate(
        folia.compile(
            "[p}[s in p}[entity#ne in s, class = per}[w in s, pos = N, lemma = Anna}[in w, ID = a]Anna{w]"
            "{entity#ne] [w in s}[dependency:LinkTo in w, ID = -> a, class = acl]singing{w].{s]{p]"
        )
    )
    anna, *others = document.words()
    assert (anna.id, anna.pos(), anna.lemma()) == ("doc.p.1.s.1.w.1", "N", "Anna")
    assert [word.text() for word in others] == ["singing", "."]
    assert [(e.cls, e.text()) for e in document.select(foliapy.Entity)] == [("per", "Anna")]
    (dependency,) = document.select(foliapy.Dependency)
    assert (dependency.cls, dependency.head().text(), dependency.dependent().text()) == (
        "acl",
        "Anna",
        "singing",
    )


def test_any_other_element_is_a_string_over_its_text(folia, validate, foliapy):
    document = validate(folia.compile("one [A, k = v}t[B#g}w{A]o{B#g] e[C}\u0301{C]\n\n[D}last{D]"))
    found = [(s.cls, s.text(), s.textcontent().offset) for s in document.select(foliapy.String)]
    assert found == [("A", "tw", 4), ("B", "wo", 5), ("C", "\u0301", None), ("D", "last", 0)]
    assert next(document.select(foliapy.String)).feat("k") == "v"


def test_leag_toml_maps_a_projects_names(folia, folder, validate, foliapy):
    (folder / "leag.toml").write_text('[folia]\nword = "w"\nline = "s"\nNP = "su"\ntag = "pos"\n')
    source = "[line}[NP#t in line}[word in line, tag = D}the{word] [word in line}end{word]{NP#t]{line]"
    document = validate(path := folia.compile(source))
    assert next(document.words()).pos() == "D"
    assert [(unit.cls, unit.text()) for unit in document.select(foliapy.SyntacticUnit)] == [("NP", "the end")]
    assert leag.load(path).graph() == leag.loads(source).graph()


def test_a_mapping_onto_nothing_is_refused(cli, folder):
    (folder / "leag.toml").write_text('[folia]\nname = "entiy"\n')
    (folder / "a.leag").write_text("a")
    assert "Did you mean `entity`?" in cli("convert", "a.leag", "-o", "a.folia.xml", status=None).err


def test_an_interlinear_text_arrives_in_folias_own_places(folia, validate, foliapy):
    document = validate(path := folia.compile(INTERLINEAR))
    (utterance,) = document.select(foliapy.Utterance)
    assert (utterance.speaker, utterance.endtime, utterance.feat("ft")) == (
        "Ana Ruiz",
        (0, 0, 1, 840),
        "The dogs ran.",
    )
    dogs, ran = document.words()
    assert [(m.text(), m.feat("ge")) for m in dogs.morphemes()] == [("Perro", "dog"), ("s", "PL")]
    assert [morpheme.text() for morpheme in ran.morphemes()] == ["correr", "-ron"]
    assert leag.load(path).graph() == leag.loads(INTERLINEAR).graph()


@pytest.mark.parametrize("found", ["[wd in ref}the{wd]", "the"])
def test_words_that_are_not_in_the_text_are_hidden_words(folia, validate, foliapy, found):
    source = INTERLINEAR.partition("[ref, start")[0] + (
        f"[ref, start = 0, end = 900}}{found} gooses[wd:Att in ref ; [wd, ge = bird, start = 300, "
        "end = 900}goose[mb:Att in wd ; [mb}gos{mb]]{wd]][hand:Att in ref ; [hand}stroke{hand]]{ref]"
    )
    document = validate(path := folia.compile(source))
    (word,) = document.select(foliapy.Hiddenword, ignore=False)
    assert document.text() == "the gooses"
    assert (word.text(hidden=True), word.feat("ge")) == ("goose", "bird")
    assert word.begintime == (0, 0, 0, 300)
    assert [part.text() for part in word.select(foliapy.Morpheme, ignore=False)] == ["gos"]
    assert leag.load(path).graph() == leag.loads(source).graph()


def test_the_parts_of_a_hidden_word_have_no_offset_that_foliapy_would_reject(folia, validate):
    source = INTERLINEAR.partition("[ref, start")[0] + (
        "[ref, start = 0, end = 900}gone[wd:Att in ref ; [wd}[mb in wd}go{mb][mb in wd}ed{mb]{wd]]{ref]"
    )
    validate(path := folia.compile(source))
    assert path.read_text("utf-8").count("<morpheme ") == 2
    assert leag.load(path).graph() == leag.loads(source).graph()


def test_a_class_has_a_set_and_a_layer_has_one_set(folia, validate, foliapy):
    spans = "[entity#a in s, class = per}[entity#b in s, set = idioms, class = x}"
    source = f"[s}}{spans}[w in s}}a{{w]{{entity#a]{{entity#b]{{s]"
    layers = validate(path := folia.compile(source)).select(foliapy.EntitiesLayer)
    assert sorted([span.set for span in layer] for layer in layers) == [["idioms"], ["leag-tags"]]
    assert leag.load(path).graph() == leag.loads(source).graph()


@pytest.mark.parametrize("name", ["mine", "entity"])
def test_overlaps_that_would_make_too_large_a_file_are_refused(folia, monkeypatch, name):
    monkeypatch.setattr("leag.formats.folia.write.plan.MAX_SIZE", 2000)
    document = leag.Document("a " * 80)
    for start in range(0, 160, 2):
        document.add("w", start, start + 1)
    document.add(name, 0, 59)
    folia.compile(document)
    for start in range(2, 80, 2):
        document.add(name, start, start + 59)
    with pytest.raises(leag.LeagError, match=f"Leave out `{name}`"):
        folia.compile(document)


def test_a_tagged_text_goes_to_elan_and_back_to_the_same_file(folia, cli, folder):
    path = folia.file(
        '<utt begintime="00:00:01.000" endtime="00:00:02.000"><w><t>hi</t><pos class="I"/></w></utt>',
        root="speech",
    )
    cli("convert", path, "-o", "a.eaf")
    assert 'TIME_VALUE="2000"' in (folder / "a.eaf").read_text("utf-8")
    cli("convert", "a.eaf", "-o", "back.folia.xml")
    assert folia.shape(folder / "back.folia.xml") == folia.shape(path)


def test_the_example_in_the_manual_is_valid(folia, validate, foliapy):
    page = (Path(__file__).parents[2] / "docs/reference/folia.md").read_text("utf-8")
    document = validate(folia.compile(re.search(r"```leag\n(.*?)```", page, re.DOTALL)[1]))
    assert document.text() == "Anna sings."
    assert [dependency.cls for dependency in document.select(foliapy.Dependency)] == ["nsubj"]


def test_deep_nesting_keeps_its_graph(folia):
    document = leag.Document("x" * 1200)
    father = None
    for depth in range(500):
        father = document.add("a", depth, 1200 - depth, father=father)
    assert leag.load(folia.compile(document)).graph() == document.graph()


@pytest.mark.parametrize(
    ("source", "code"),
    [
        ("a [b}c\\u{1}{b]", "illegal-character"),
        ("[folia:Att, version = 2.5 ; [defualt:Att ; w]]a", "invalid-header"),
        ("[folia:Att, version = 2.5 ; [default:Att, class = x ; w]]a", "invalid-header"),
    ],
)
def test_what_cannot_be_written_is_refused_by_name(cli, folder, source, code):
    (folder / "a.leag").write_text(source)
    assert code in cli("convert", "a.leag", "-o", "a.folia.xml", status=1).err
    assert not (folder / "a.folia.xml").exists()


HEADER = "[folia:Att, version = 2.5.3, id = d ; ]"


@pytest.mark.parametrize("text", ["z", "auto", "", "[t-style}z{t-style]", "y][t:Att in s ; z"])
@pytest.mark.parametrize("inside", ["a", "[w in s}a{w]"])
def test_a_comment_named_t_does_not_contradict_the_text(folia, validate, text, inside):
    source = f"{HEADER}[s}}{inside}[t:Att in s ; {text}]{{s]"
    assert validate(path := folia.compile(source)).text() == "a"
    assert leag.load(path).graph() == leag.loads(source).graph()


def test_what_only_the_xml_needs_goes_with_all_that_is_in_it(folia):
    source = HEADER + "[s, t@old = b, t@old.mine = c}a{s]"
    assert leag.load(folia.compile(source)).graph() == leag.loads(source).graph()


def test_a_stated_text_that_contradicts_the_words_is_reported(folia):
    with pytest.warns(leag.LeagWarning, match="`t@current` differs from the text of this `s`"):
        folia.compile(HEADER + "[s, t@current = z}[w in s}a{w]{s]")


def test_an_indented_break_that_has_lost_its_children_keeps_its_graph(folia):
    source = HEADER + "[p}a[t-br:Att in p, pagenr = 2, indented = yes ; ]\nb{p]"
    assert leag.load(folia.compile(source)).graph() == leag.loads(source).graph()


def test_words_with_the_same_tag_keep_their_own_comments_of_that_name(folia):
    document = leag.loads(
        "[folia:Att, version = 2.5.1 ; ][s}[w in s, pos = N}a[pos:Att in w, n = 1 ; ]{w] "
        "[w in s, pos = N}b[pos:Att in w, n = 2 ; ]{w] [w in s, pos = N}c{w]{s]"
    )
    path = folia.compile(document)
    assert path.read_text("utf-8").count("<pos ") == 5
    (sentence,) = leag.load(path).children
    assert [word.attributes["pos"] for word in sentence.children] == ["N", "N", "N"]
    assert [len(word.comments) for word in sentence.children] == [1, 1, 0]
