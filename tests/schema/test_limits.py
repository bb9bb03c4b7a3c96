"""Large schemas cost no more than their size, and what cannot be made cheap is refused."""

import cProfile
import pstats

import pytest

import leag


def each(pattern, size, joint=" "):
    return joint.join(pattern.replace("N", str(number)) for number in range(size))


def calls(job):
    profile = cProfile.Profile()
    profile.runcall(job)
    return pstats.Stats(profile).total_calls


@pytest.mark.parametrize(
    ("rules", "joint", "tag"),
    [
        ("root = ({})+", " | ", "[aN}x{aN]"),
        ("root = {}", ", ", "[aN}x{aN]"),
        ("root = {}?", "?, ", "[aN}x{aN]"),
        ("root = w+\nAtt of w = {}?", "? & ", "[w, aN = x}x{w]"),
        ("root = ({})+", " | ", "[aNx}x{aNx]"),
        ("root = w+\nAtt of w = k\nk:Att = '{}'", "' | '", "[w, k = aNx}x{w]"),
    ],
)
def test_the_work_of_checking_and_inferring_grows_with_the_input(rules, joint, tag):
    def work(size):
        text, document = rules.format(each("aN", size, joint)), leag.loads(each(tag, size))
        leag.loads_schema(text)
        return calls(lambda: (leag.loads_schema(text).check(document), leag.infer(document)))

    assert work(600) < 5 * work(150)


def test_a_slip_is_found_in_a_large_vocabulary():
    schema = leag.loads_schema("root = " + each("'formNend'", 2000, " | "))
    for slip in ("gorm1234end", "form1234emd", "FORM1234END"):
        (found,) = schema.check(leag.loads(slip))
        assert found.message.endswith("or many others. Did you mean `form1234end`?")


def test_a_layer_with_too_many_readings_is_refused_and_the_rest_is_checked():
    document = leag.loads("[w, k = x}x{w]" + "[w}x{w]" * 11)
    assert leag.loads_schema(f"root = {each('w?', 40, ', ')}\nAtt of w = k?").check(document) == []
    for model in (each("w?", 60, ", "), each("(w, aN)*", 24, " & ")):
        found = leag.loads_schema(f"root = {model}").check(document)
        assert [one.code for one in found] == ["too-ambiguous", "unexpected-attribute"]


def test_a_quoted_run_with_too_many_readings_is_refused():
    schema = leag.loads_schema(f"root = w+, Q:Att\nQ:Att -> {each('w?', 60, ', ')}")
    (found,) = schema.check(leag.loads("[w, ID = 1}x{w][w}x{w, ID = 2] [Q ; ID = 1 -> 2]"))
    assert (found.code, found.column) == ("too-ambiguous", 32)


@pytest.mark.parametrize(
    "pattern", ["a+( a+)*", "([a-z]+ ?)*", "((a+)? ?)+", r"(\p{Ll}| )+", "(a|aa| )+", "[a ]+", "[a ]*" * 20]
)
def test_no_pattern_runs_away(pattern):
    schema = leag.loads_schema(f"root = /{pattern}/")
    assert schema.check(leag.loads("aa a")) == []
    assert len(schema.check(leag.loads("a" * 60 + "!"))) == 1


def test_a_model_with_very_many_steps_is_folded():
    schema = leag.loads_schema("root = " + each("aN?", 400, ", "))
    graph = schema.graph()
    assert len(graph.edges) < 3000
    assert leag.simulate(leag.loads("[a1}x{a1] [a399}x{a399]").graph(), graph)


def test_a_graph_that_is_too_large_is_refused(cli, folder, monkeypatch):
    monkeypatch.setattr("leag.schema.graphs.drawing.MOST_EDGES", 2000)
    (folder / "s.seag").write_text(f"root = ({each('aN', 60, ' | ')})+\n" + each("aN = L:LinkTo", 60, "\n"))
    assert "too-large" in cli("graph", "s.seag", status=1).err


def test_a_file_that_is_too_large_is_refused(cli, folder, monkeypatch):
    monkeypatch.setattr("leag.base.files.MAX_SIZE", 100)
    (folder / "a.leag").write_text("x")
    (folder / "s.seag").write_text("root = text" + " " * 100)
    for command in ("check s.seag", "check a.leag --schema s.seag", "graph a.leag --schema s.seag"):
        result = cli(*command.split(), status=1)
        assert "too-large" in result.out + result.err
