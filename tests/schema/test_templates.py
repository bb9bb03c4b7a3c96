"""An ELAN template, or a file, gives its tier tree and its vocabularies to the schema."""

import warnings

from lxml import etree

import leag

LARGEST = 200_000


def as_template(path, target):
    tree = etree.parse(path)
    for element in tree.xpath("//ANNOTATION | //TIME_SLOT"):
        element.getparent().remove(element)
    tree.write(target)
    return target


def load(path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", leag.LeagWarning)
        return leag.load(path)


def annotation(number, value, parent=None, previous=None):
    if parent is None:
        slots = f'TIME_SLOT_REF1="ts{2 * number - 1}" TIME_SLOT_REF2="ts{2 * number}"'
        kind, more = "ALIGNABLE_ANNOTATION", slots
    else:
        kind, more = "REF_ANNOTATION", f'ANNOTATION_REF="a{parent}"'
        more += f' PREVIOUS_ANNOTATION="a{previous}"' if previous else ""
    inside = f"<ANNOTATION_VALUE>{value}</ANNOTATION_VALUE>"
    return f'<ANNOTATION><{kind} ANNOTATION_ID="a{number}" {more}>{inside}</{kind}></ANNOTATION>\n'


def eaf(utterances="", words="", tags="", translations=""):
    slots = "".join(
        f'<TIME_SLOT TIME_SLOT_ID="ts{n}" TIME_VALUE="{n}000"/>' for n in (1, 2, 3, 4) if utterances
    )
    entries = "".join(
        f'<CV_ENTRY_ML CVE_ID="e{tag}"><CVE_VALUE LANG_REF="und">{tag}</CVE_VALUE></CV_ENTRY_ML>'
        for tag in ("noun", "verb", "particle")
    )
    return f"""<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0">
<HEADER MEDIA_FILE="" TIME_UNITS="milliseconds"/><TIME_ORDER>{slots}</TIME_ORDER>
<TIER TIER_ID="Ana" LINGUISTIC_TYPE_REF="speech">
{utterances}</TIER>
<TIER TIER_ID="word" LINGUISTIC_TYPE_REF="words" PARENT_REF="Ana">{words}</TIER>
<TIER TIER_ID="pos" LINGUISTIC_TYPE_REF="tag" PARENT_REF="word">{tags}</TIER>
<TIER TIER_ID="ft" LINGUISTIC_TYPE_REF="note" PARENT_REF="Ana">{translations}</TIER>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="speech" TIME_ALIGNABLE="true"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="words" TIME_ALIGNABLE="false" CONSTRAINTS="Symbolic_Subdivision"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="note" TIME_ALIGNABLE="false" CONSTRAINTS="Symbolic_Association"/>
<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="tag" TIME_ALIGNABLE="false" CONSTRAINTS="Symbolic_Association"
 CONTROLLED_VOCABULARY_REF="tags"/>
<LANGUAGE LANG_ID="und" LANG_DEF="und"/>
<CONSTRAINT STEREOTYPE="Symbolic_Subdivision" DESCRIPTION="s"/>
<CONSTRAINT STEREOTYPE="Symbolic_Association" DESCRIPTION="a"/>
<CONTROLLED_VOCABULARY CV_ID="tags"><DESCRIPTION LANG_REF="und">tags</DESCRIPTION>
{entries}</CONTROLLED_VOCABULARY>
</ANNOTATION_DOCUMENT>"""


def session(tag="verb"):
    return eaf(
        annotation(1, "Perros corren") + annotation(2, ""),
        annotation(3, "Perros", 1) + annotation(4, "corren", 1, 3) + annotation(5, "unheard", 2),
        annotation(6, "noun", 3) + annotation(7, tag, 4) + annotation(8, "", 5),
        annotation(9, "Dogs run", 1),
    )


def test_an_empty_template_becomes_the_schema_of_the_files_made_from_it(cli, folder):
    (folder / "team.etf").write_text(eaf())
    (folder / "good.eaf").write_text(session())
    (folder / "bad.eaf").write_text(session("vreb"))
    cli("infer", "team.etf", "-o", "team.seag")
    assert leag.load_schema("team.seag").values("pos") == ("noun", "verb", "particle", "")
    cli("check", "--strict", "good.eaf", "team.etf", "team.seag", "--schema", "team.seag")
    (found,) = (one for one in leag.check("bad.eaf", schema="team.seag") if one.severity == "error")
    assert found.message.startswith("`vreb` is not a value of `pos` in `word`")
    assert ">vreb<" in session("vreb").splitlines()[found.line - 1]


def test_a_file_gives_its_whole_vocabulary_and_its_unused_tiers(folder):
    text = eaf(annotation(1, "Perros"), annotation(3, "Perros", 1), annotation(6, "noun", 3))
    (folder / "a.eaf").write_text(text)
    schema = leag.loads_schema(leag.infer(load("a.eaf")))
    assert schema.values("pos") == ("noun", "verb", "particle")
    assert schema.attributes("Ana") == ("start", "end", "ft")


def test_a_value_outside_the_vocabulary_is_accepted_from_the_files_that_were_given(folder):
    (folder / "a.eaf").write_text(session("adverb"))
    assert leag.loads_schema(leag.infer(load("a.eaf"))).check(load("a.eaf")) == []


def test_real_files_satisfy_the_schema_of_their_own_template(shared, folder):
    paths = [path for path in sorted(shared.glob("corpora/eaf/**/*.eaf")) if path.stat().st_size < LARGEST]
    assert paths
    for path in paths:
        schema = leag.loads_schema(leag.infer(load(as_template(path, folder / "t.etf"))))
        # Some files have values that their vocabulary lacks, or cite an entry on a tier that has none.
        found = [one.message for one in schema.check(load(path)) if one.code != "invalid-value"]
        assert [message for message in found if not message.startswith("`cve-ref`")] == [], path
        assert schema.warnings == [], path
