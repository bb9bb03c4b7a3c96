"""What may come at a place, and the validation of a part of a document."""

import pytest
from random_documents import random_document

import leag
from leag.model.parts import holders
from leag.schema.references import reference_violations
from leag.schema.sites import site_of
from leag.schema.validation import Validator, validate
from leag.schema.violations import Findings

SCHEMA = leag.loads_schema("""\
root = Entry+
Entry = (Head, Form?, (Sense | Note:Att | Cite:Att)*) & see:LinkTo
Att of Entry = lang & n? & tag*
lang:Att = 'tr' | 'es'
n:Att = /[0-9]+/
Head = 'a' | 'b'
Cite:Att -> Head
Att of Note = by
""")
DOCUMENT = leag.loads("[Entry, lang = tr}[Head in Entry}a{Head]  [Sense in Entry}cd{Sense] {Entry] ")


def own_layer(position, name="Entry"):
    found = (one for one in SCHEMA.allowed(DOCUMENT, position) if one.colour == "")
    return next((one for one in found if getattr(one.father, "name", None) == name), None)


def test_names_follow_what_is_before_and_fit_what_is_after():
    assert own_layer(0).elements == ()
    assert own_layer(2).elements == ("Form", "Sense")
    assert own_layer(5) == leag.Allowed(
        DOCUMENT.elements[0], "", ("Sense",), ("Note",), ("Cite",), ("see",), ("n", "tag")
    )


def test_inside_a_sibling_only_a_graft_has_room():
    assert [
        (one.father and one.father.name, one.colour, one.elements) for one in SCHEMA.allowed(DOCUMENT, 4)
    ] == [
        ("Sense", "", ()),
        ("Sense", None, ()),
        ("Entry", None, ("Head",)),
        (None, None, ("Entry",)),
    ]


def test_a_mistake_does_not_silence_what_follows():
    document, _ = leag.parse("[Entry}[Head in Entry}a{Head][oops in Entry}b{oops] c")
    assert SCHEMA.allowed(document, 3)[0].elements == ("Form", "Sense")


def test_attributes_and_values():
    assert SCHEMA.attributes("Entry") == ("lang", "n", "tag")
    assert SCHEMA.attributes("Entry", ["tag", "lang", "unknown"]) == ("n", "tag")
    assert SCHEMA.attributes("Note") == SCHEMA.attributes("Note:Att") == ("by",)
    assert SCHEMA.attributes("Head") == SCHEMA.attributes("unknown") == ()
    assert [SCHEMA.values(name) for name in ("lang", "Head", "n", "tag")] == [
        ("tr", "es"),
        ("a", "b"),
        None,
        None,
    ]


def test_a_position_outside_the_text_is_refused():
    with pytest.raises(ValueError, match="outside the text"):
        SCHEMA.allowed(DOCUMENT, 99)


def test_the_parts_of_a_document_give_the_violations_of_the_whole():
    def keys(violations):
        return sorted(
            (one.kind.name, one.site.holder.start, one.member.start if one.member else -1)
            for one in violations
        )

    total = 0
    for seed in range(60):
        document = random_document(seed)
        rules = leag.loads_schema(leag.infer(random_document(seed + 1))).rules
        validator, whole = Validator(rules), Findings()
        for site in validator.holder(site_of(document), whole):
            whole.update(validator.under(site, Findings(strays=set(whole.strays))))
        found = whole.violations + reference_violations(rules, document, whole)
        if all(len(member.homes) == 1 for holder in holders(document) for member in holder.members()):
            assert keys(found) == keys(validate(rules, document)), seed
            total += len(found)
    assert total > 50
