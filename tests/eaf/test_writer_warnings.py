"""What would go wrong in ELAN is said at its own tag, on compiling and so by `leag check`."""

import json

import pytest
from eaf.test_elan_loads import compiled
from elan_files import eaf, ref, tier, timed

TIERS = (
    "[tier, type = line}u{tier] [type}line{type] [tier, type = tones, parent = u}tone{tier] {terms} "
    "[type, stereotype = Symbolic_Association, vocabulary = melodies}tones{type]"
)
OWN = (
    "[vocabulary}melodies{vocabulary] [entry, id = r, lang-ref = eng}rising{entry] "
    "[variant, lang-ref = deu}steigend{variant] [entry, id = f, lang-ref = eng}falling{entry]"
)
PLAIN = "[vocabulary}melodies{vocabulary] [entry}rising{entry]"
EXTERNAL = "[vocabulary, ext-ref = e}melodies{vocabulary] [external, type = ecv, value = m.ecv}e{external]"
TERMS = "[term, cve-ref = r}rising{term] [term, cve-ref = f}falling{term]"


def document(vocabulary, *lines, terms="", version="3.0"):
    """The header is line 1."""
    header = f"[eaf:Att, version = {version} ; {TIERS.replace('{terms}', terms)} {vocabulary}]\\\n"
    return header + "\n".join(
        f"[u, start = {10 * n}, end = {10 * n + 9}{line}ma{{u]" for n, line in enumerate(lines)
    )


def plain(value):
    return f', tone = "{value}"}}'


def citing(entry, value, key="cve-ref"):
    return f"}}[Att of u ; [tone, {key} = {entry}}}{value}{{tone]]"


def checked(cli, folder, source, name="a.leag"):
    (folder / name).write_text(source, "utf-8")
    return json.loads(cli("check", name, "--format", "json").out)


def places(findings):
    return [(found["code"], found["line"]) for found in findings]


def test_each_value_outside_the_vocabulary_is_told_at_its_tag(cli, folder):
    values = ("rising", "risng", "steigend", "", "level", "risng")
    source = document(OWN, *map(plain, values))
    findings = checked(cli, folder, source)
    assert places(findings) == [("not-in-vocabulary", line) for line in (3, 6, 7)]
    assert findings[0]["message"].endswith("of the tier `tone`. Did you mean `rising`?")
    report = compiled(cli, source)[1]
    assert report.count("warning[") == 1
    assert "(and 2 more like it)" in report


def test_a_vocabulary_before_2_8_counts_too(cli, folder):
    source = document(PLAIN, plain("rising"), plain("low"), version="2.7")
    assert places(checked(cli, folder, source)) == [("not-in-vocabulary", 3)]


def test_an_external_vocabulary_may_have_any_value(cli, folder):
    assert checked(cli, folder, document(EXTERNAL, plain("level"), citing("d", "dipping"), terms=TERMS)) == []


def test_a_vocabulary_with_no_entries_rules_nothing_out(cli, folder):
    assert checked(cli, folder, document("[vocabulary}melodies{vocabulary]", plain("level"))) == []


def test_in_an_elan_file_it_is_told_at_the_value(cli, folder):
    xml = eaf(
        tier("u", timed("a1", 0, 9, "ma")),
        tier("tone", ref("a2", "a1", "flat"), kind="cv", parent="u"),
        version="2.7",
        types='<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="cv" CONSTRAINTS="Symbolic_Association" '
        'CONTROLLED_VOCABULARY_REF="v"/>',
        last='<CONTROLLED_VOCABULARY CV_ID="v"><CV_ENTRY>rising</CV_ENTRY></CONTROLLED_VOCABULARY>',
    )
    [(code, line)] = places(checked(cli, folder, xml, "a.eaf"))
    assert code == "not-in-vocabulary"
    assert ">flat<" in xml.splitlines()[line - 1]


@pytest.mark.parametrize(
    ("vocabulary", "terms", "line", "cause"),
    [
        (OWN, "", citing("f", "rising"), "the entry `falling`, which ELAN will put in place of `rising`"),
        (OWN, "", citing("f", "level"), "in place of `level`. Delete the `cve-ref`"),
        (OWN, "", citing("x", "rising"), "names no entry of the vocabulary `melodies`"),
        (OWN, "[term, cve-ref = f}rising{term]", plain("rising"), "Mend the tier's `term`"),
        (EXTERNAL, TERMS, citing("f", "level"), "the entry `falling`"),
        (EXTERNAL, TERMS, citing("x", "rising"), "is not the entry of `rising`, which is `r`"),
        (
            EXTERNAL + " [external, type = cve_id, value = 7}c7{external]",
            "[term, ext-ref = c7}rising{term]",
            citing("c7", "level", "ext-ref"),
            "`ext-ref = c7` names the entry `rising`",
        ),
    ],
)
def test_a_stale_reference_is_told_once(cli, folder, vocabulary, terms, line, cause):
    source = document(vocabulary, plain("falling"), line, terms=terms)
    [found] = checked(cli, folder, source)
    assert (found["code"], found["line"]) == ("stale-cve-ref", 3)
    assert cause in found["message"]
    marked = source.splitlines()[2][found["column"] - 1 :]
    assert marked.startswith("[tone" if "[tone" in line else "[u")


def test_a_reference_may_name_the_entry_in_any_of_its_languages(cli, folder):
    assert checked(cli, folder, document(OWN, citing("r", "steigend"))) == []


def test_each_time_in_seconds_is_told_at_its_tag(cli, folder):
    source = document(OWN, "}", "}", "}").replace("= 10, end = 19", "= 1.5, end = 2.5")
    source = source.replace("= 20, end = 29", "= 3.5, end = 4.25")
    assert places(checked(cli, folder, source)) == [("invalid-time", 3), ("invalid-time", 4)]


def test_an_overlap_is_told_once_however_much_hangs_below_it(cli, folder):
    source = (
        "[eaf:Att, version = 3.0 ; [tier}u{tier] [tier, parent = u}m{tier] [tier, parent = m}g{tier]]\\\n"
        "[u, start = 0, end = 50}oxen{u]\n"
        "[u, start = 40, end = 90}mice[m:Att in u ; [m}[g in m}mouse{g]{m] [m}PL{m]]{u]"
    )
    [found] = checked(cli, folder, source)
    assert (found["code"], found["line"]) == ("extra-tier", 3)
    assert "overlaps `oxen`" in found["message"]


@pytest.mark.parametrize(("phrases", "is_told"), [(50, False), (51, True)])
def test_more_than_100_tiers_are_told(cli, phrases, is_told):
    source = "\n".join(f"[p{n}}}[w in p{n}}}la{{w]{{p{n}]" for n in range(phrases))
    root, report = compiled(cli, source)
    assert len(root.findall("TIER")) == 2 * phrases
    assert ("warning[many-tiers]: the ELAN file gets 102 tiers" in report) == is_told
    assert ("51 are for `w`" in report) == is_told


def test_an_imported_file_may_have_any_number_of_tiers(cli):
    xml = eaf(*(tier(f"t{n}") for n in range(120)))
    assert cli("convert", "-", "--to", "eaf", stdin=xml).err == ""
