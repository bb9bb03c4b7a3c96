"""Edits on either side arrive."""

from pathlib import Path

import pytest

import leag

TAGGED = """<p xml:id="d.p.1"><t>Anna sings. Bob hums.</t>
<s xml:id="d.p.1.s.1"><t offset="0">Anna sings.</t>
  <w xml:id="d.p.1.s.1.w.1"><t offset="0">Anna</t><pos class="N"/></w>
  <w xml:id="d.p.1.s.1.w.2" space="no"><t offset="5">sings</t><pos class="V"/></w>
  <w xml:id="d.p.1.s.1.w.3"><t offset="10">.</t></w></s>
<s xml:id="d.p.1.s.2"><t offset="12">Bob hums.</t>
  <w xml:id="d.p.1.s.2.w.1"><t offset="0">Bob</t></w>
  <w xml:id="d.p.1.s.2.w.2" space="no"><t offset="4">hums</t></w>
  <w xml:id="d.p.1.s.2.w.3"><t offset="8">.</t></w>
  <entities><entity xml:id="d.p.1.s.2.entity.1" class="per">
    <wref id="d.p.1.s.2.w.1" t="Bob"/></entity></entities>
</s></p>"""

WRITTEN = """[p}[s in p}[NP#tree in s}[w in s, pos = DET, note = x}The{w] \\
[w in s, pos = N}[in w, ID = k]keys{w]{NP#tree] \\
[w in s, pos = V}[nsubj:LinkTo in w, ID = -> k]vanished{w] at once{s]{p]"""


@pytest.fixture
def edit(folia, validate):
    """FoLiApy's view of the tagged text after some replacements in its LeAG, which must also read back."""

    def apply(*changes):
        source = leag.dumps(leag.load(folia.file(TAGGED)), tables=False)
        for old, new in changes:
            assert old in source
            source = source.replace(old, new, 1)
        path = folia.compile(source)
        assert leag.load(path).graph() == leag.loads(source).graph()
        return validate(path)

    return apply


def ids(document):
    return {word.id.removeprefix("d.p.1."): word.text() for word in document.words()}


def test_a_changed_word_reaches_repeated_texts_offsets_and_references(edit, folder):
    document = edit(("}Anna{", "}Annabel{"), ("}Bob{", "}Robert{"))
    assert document["d.p.1"].textcontent().text() == "Annabel sings. Robert hums."
    assert document["d.p.1.s.2"].textcontent().offset == 15
    written = (folder / "out.folia.xml").read_text("utf-8")
    assert 't="Robert"' in written and "foreign-data" not in written


def test_an_added_word_takes_a_new_id_and_the_others_keep_theirs(edit):
    found = ids(edit(("Anna{w] ", "Anna{w] [w in s}never{w] ")))
    assert list(found.items())[:3] == [("s.1.w.1", "Anna"), ("s.1.w.4", "never"), ("s.1.w.2", "sings")]


def test_a_deleted_word_leaves_the_other_ids(edit):
    found = ids(edit(("[w in s, id = 1, pos = N}Anna{w] ", "")))
    assert list(found.items())[:2] == [("s.1.w.2", "sings"), ("s.1.w.3", ".")]


def test_text_that_loses_its_tags_is_still_a_word(edit):
    document = edit(("[w in s, id = 1, pos = N}Anna{w]", "Anna"))
    assert document["d.p.1.s.1"].text() == "Anna sings."


def test_a_new_entity_and_a_new_kind_of_annotation_are_declared(edit, foliapy):
    document = edit(("}Anna{w]", ', sense = "a person"}[entity#ne in s, class = per}Anna{entity#ne]{w]'))
    assert [(e.cls, e.text()) for e in document.select(foliapy.Entity)] == [("per", "Anna"), ("per", "Bob")]
    assert document["d.p.1.s.1.w.1"].annotation(foliapy.SenseAnnotation).cls == "a person"


def test_a_name_of_ones_own_becomes_a_string_with_an_offset(edit, foliapy):
    (string,) = edit(("}sings{", "}[stem in w}sing{stem]s{")).select(foliapy.String)
    assert (string.cls, string.text(), string.textcontent().offset) == ("stem", "sing", 0)


def test_an_address_gets_the_type_that_the_schema_asks_for(folia, judge):
    assert judge.problems(folia.compile('[p}[t-str in p, href = "a.html"}a{t-str]{p]')) == {}


@pytest.mark.parametrize("name", ["old", "parsed"])
def test_a_new_relation_suits_the_files_version(folia, judge, name):
    path = Path(__file__).parent / "files" / f"{name}.folia.xml"
    document = leag.load(path)
    first, second, *_ = (element for element in document.elements if element.name == "w")
    document.add_link("relation", first, second, attributes={"class": "new"})
    assert judge.problems(compiled := folia.compile(document)).keys() <= judge.problems(path).keys()
    assert leag.load(compiled).graph() == document.graph()


@pytest.mark.parametrize(
    ("body", "name", "key"),
    [
        ("<w><ph>a</ph></w>", "w", "ph"),
        (
            '<s><w xml:id="w"><t>a</t></w><semroles><semrole class="x"><hd><wref id="w"/></hd></semrole>'
            "</semroles></s>",
            "hd",
            "pos",
        ),
    ],
)
def test_an_annotation_that_folias_tools_would_reject_is_a_feature(folia, validate, body, name, key):
    document = leag.load(folia.file(body, '<semrole-annotation set="roles" groupannotations="yes"/>'))
    next(element for element in document.elements if element.name == name).attributes[key] = "new"
    validate(path := folia.compile(document))
    assert f'<feat subset="{key}" class="new"/>' in path.read_text("utf-8")


def test_a_role_with_no_class_is_reported(edit):
    with (
        pytest.warns(leag.LeagWarning, match="no `class`"),
        pytest.raises(Exception, match="Class is required"),
    ):
        edit(("}Anna{w]", "}[semrole#r in s}Anna{semrole#r]{w]"))


def test_an_edited_header_arrives(edit):
    document = edit(("[annotations:Att", "[meta:Att, id = title ; Songs]  [annotations:Att"))
    assert document.metadata["title"] == "Songs"


def test_saving_with_foliapy_changes_nothing(folia, validate):
    path = folia.compile(WRITTEN)
    validate(path).save()
    assert leag.load(path).graph() == leag.loads(WRITTEN).graph()


def test_edits_with_foliapy_arrive_and_the_rest_stays(folia, validate, foliapy):
    document = validate(path := folia.compile(WRITTEN))
    the, keys, vanished, *_ = document.words()
    keys.annotation(foliapy.PosAnnotation).cls = "NOUN"
    document.declare(foliapy.Entity, "names")
    vanished.parent.add(foliapy.Entity, the, keys, cls="thing", set="names")
    document.save()
    back = leag.load(path)
    found = {(e.name, e.text): e for e in back.elements}
    assert found["w", "keys"].attributes["pos"] == "NOUN"
    assert found["entity", "The keys"].attributes["class"] == "thing"
    assert [father.name for father in found["NP", "The keys"].fathers] == ["s"]
    assert [(link.name, link.target.text) for link in back.links] == [("nsubj", "keys")]
    assert validate(folia.compile(leag.dumps(back))).declared(foliapy.Entity, "names")


def test_a_word_changed_with_foliapy_moves_what_follows(folia, validate):
    document = validate(path := folia.compile("[s}[w in s}a{w]  [w in s}[stem in w}b{stem]c{w]{s]"))
    next(document.words()).settext("longer")
    document.save()
    assert leag.dumps(leag.load(path)) == "[s}[w in s}longer{w]  [w in s}[stem in w}b{stem]c{w]{s]\n"


def test_deleting_a_father_with_foliapy_is_reported(folia, validate, foliapy):
    document = validate(path := folia.compile("[A}x [B#g in A}y [C in A}z{C]{B#g] w{A]"))
    outer = next(document.select(foliapy.String))
    outer.parent.remove(outer)
    document.save()
    with pytest.warns(leag.LeagWarning, match="has lost the element"):
        assert [(e.name, e.text) for e in leag.load(path).elements] == [("B", "y z"), ("C", "z")]
