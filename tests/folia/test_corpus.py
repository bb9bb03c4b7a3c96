"""The real files, judged by the project's outside checks."""

import pytest

import leag

_SMALL = 40_000
pytestmark = pytest.mark.filterwarnings("ignore::leag.LeagWarning")


def test_real_files_come_back_whole(shared, judge, folia):
    paths = [path for path in (shared / "corpora" / "folia").rglob("*.xml") if path.stat().st_size < _SMALL]
    assert paths
    for path in paths:
        assert judge.differences(path, folia.compile(leag.dumps(leag.load(path)))) == [], path.name


def test_no_real_file_gains_hints_or_a_false_warning_about_its_text(shared, judge, folia, recwarn):
    for path in (shared / "corpora" / "folia").rglob("*.xml"):
        recwarn.clear()
        compiled = folia.compile(leag.load(path))
        assert b"urn:leag:hints" not in compiled.read_bytes(), path.name
        if any("differs from" in str(warning.message) for warning in recwarn):
            assert judge.problems(path), path.name


def test_damaged_files_come_back_with_a_warning_or_are_refused_with_a_line(shared, judge, cli, folder):
    for path in (shared / "corpora" / "damaged" / "folia").iterdir():
        result = cli("convert", path, "-o", "a.leag", "--force", status=None)
        assert f"{path.name}:" in result.err
        if result.status == 0:
            cli("convert", "a.leag", "-o", "a.folia.xml")
            assert judge.differences(path, folder / "a.folia.xml") == []


def test_the_cases_are_valid_and_keep_their_graph(shared, folia, validate):
    for path in (shared / "cases").glob("*.leag"):
        document = leag.load(path)
        validate(compiled := folia.compile(document))
        assert leag.load(compiled).graph() == document.graph(), path.name
