"""`leag diff`, as an annotator meets it."""

import json

import pytest

import leag

LINE = "[tx, start = 0, end = 900}[w in tx, gloss = snow}kar{w] [w in tx, gloss = fall}yağdı{w]{tx]"
UNDERLYING = "[w}yağdı[mb:Att in w ; [mb, gl = fall}yağ{mb] [mb, gl = PST}-DI{mb]]{w]"
IN_ATTRIBUTES = "[w}[Att of w ; [mb, gl = fall}yağ{mb][mb, gl = PST}-DI{mb][pos}V{pos]]yağdı{w]"
LINKED = "[w, head -> b}a{w] [w, ID = b}b{w] [w}c{w]"


def said(before, after):
    return [str(change) for change in leag.diff(leag.loads(before), leag.loads(after))]


@pytest.mark.parametrize(
    ("source", "old", "new", "expected"),
    [
        (LINE, "= fall", "= rain", ['changed gloss of w "yağdı": "fall" → "rain"']),
        (LINE, ", gloss = snow", "", ['removed gloss of w "kar": "snow"']),
        (LINE, "900", "950", ['moved tx "kar yağdı": 0:00:00.000–0:00:00.900 → 0:00:00.000–0:00:00.950']),
        (LINE, "yağdı", "yağmış", ['text: "yağdı" → "yağmış"']),
        (LINE, "[w in tx, gloss = snow}kar{w]", "kar", ['removed w "kar" (gloss = snow)']),
        (UNDERLYING, "= PST", "= PAST", ['changed gl of mb "-DI" of w "yağdı": "PST" → "PAST"']),
        (UNDERLYING, "-DI", "-dI", ['changed mb of w "yağdı": "-DI" → "-dI"']),
        (IN_ATTRIBUTES, "= PST", "= PAST", ['changed gl of mb "-DI" of w "yağdı": "PST" → "PAST"']),
        (IN_ATTRIBUTES, "}V{", "}VERB{", ['changed pos of w "yağdı": "V" → "VERB"']),
        (
            LINKED,
            ", ID = b}b{w] [w}",
            "}b{w] [w, ID = b}",
            ['changed the link head of w "a": to w "b" → to w "c"'],
        ),
        (
            "[np}the old net{np]",
            "[np}the ",
            "the [np}",
            ['moved np "old net": ⟦the old net⟧ → the ⟦old net⟧'],
        ),
        ("[a, n = 1}x{a]", "a", "b", ['renamed a "x" to b']),
        (
            "[w, n = 1}la{w] [w, n = 2}la{w]",
            "[w, n = 1}la{w] ",
            "",
            ['text: removed "la "', 'removed w "la" (n = 1)'],
        ),
    ],
)
def test_a_change_is_said_in_the_annotators_words(source, old, new, expected):
    assert said(source, source.replace(old, new)) == expected


def test_a_line_that_new_times_put_elsewhere_has_only_moved():
    ana, ben = (
        "[Ana, start = {}, end = 900}}[w in Ana}}nets{{w] dry{{Ana]",
        "[Ben, start = 50, end = 70}so{Ben]",
    )
    changes = leag.diff(leag.loads(f"{ana.format(0)}\n{ben}"), leag.loads(f"{ben}\n{ana.format(60)}"))
    assert [(change.change, change.name) for change in changes] == [("moved", "Ana")]


def test_the_command_gives_lines_times_and_json(cli, folder):
    (folder / "a.leag").write_text("first\n" + LINE, "utf-8")
    (folder / "b.leag").write_text("first\n" + LINE.replace("= fall", "= fall-PST"), "utf-8")
    assert cli("diff", "a.leag", "b.leag", status=1).out.splitlines() == [
        'b.leag:2: changed gloss of w "yağdı": "fall" → "fall-PST"',
        "    0:00:00.000–0:00:00.900  kar ⟦yağdı⟧",
    ]
    (found,) = json.loads(cli("diff", "a.leag", "b.leag", "--format", "json", status=1).out)
    expected = {"change": "changed", "name": "w", "text": "yağdı", "attribute": "gloss", "line": 2}
    assert found.items() >= (expected | {"before": "fall", "after": "fall-PST"}).items()
    assert cli("diff", "a.leag", "a.leag", "--format", "json").out == "[]\n"


def test_renumbered_ids_count_only_on_request(cli, folder):
    (folder / "a.leag").write_text(LINE, "utf-8")
    cli("convert", "a.leag", "-o", "a.eaf")
    (folder / "b.eaf").write_text((folder / "a.eaf").read_text("utf-8").replace('"a1"', '"a77"'), "utf-8")
    assert cli("diff", "a.eaf", "b.eaf", "--keep-ids").out == ""
    assert '"a77"' in cli("diff", "a.eaf", "b.eaf", "--keep-ids", "--ids", status=1).out


def test_folders_are_paired_by_path_across_formats(cli, folder):
    for name, source in {
        "a/same": LINE,
        "a/gone": LINE,
        "a/x": LINE,
        "b/x": LINE.replace("snow", "ice"),
    }.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / f"{name}.leag").write_text(source, "utf-8")
    cli("convert", "a/same.leag", "-o", "b/same.folia.xml")
    found = json.loads(cli("diff", "a", "b", "--format", "json", status=1).out)
    assert [(change["change"], change["kind"]) for change in found] == [
        ("removed", "file"),
        ("changed", "element"),
    ]
    assert "two folders" in cli("diff", "a", "b/x.leag", status=2).err


def test_unrelated_documents_are_one_change():
    first, second = (" ".join(f"[w}}{stem}{n}{{w]" for n in range(300)) for stem in ("kalomi", "strudef"))
    assert said(first, second) == [
        "the texts have next to nothing in common, so their annotations are not compared"
    ]
