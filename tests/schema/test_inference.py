"""`leag infer`."""

import pickle
import random
import warnings

import pytest
from random_documents import random_document
from schema.laws import check_inferred_schema

import leag
from leag.api.documents import summary_of
from leag.model.document import headers_of
from leag.model.parts import MARKS, holders
from leag.schema.infer.inference import write_schema
from leag.schema.infer.summary import UsageSummary


def inferred(*texts):
    return leag.infer(leag.loads(text) for text in texts)


def words(*tags):
    return "[s}" + " ".join(f"[w in s, {tag}}}x{{w]" for tag in tags) + "{s]"


def test_a_schema_is_short_and_in_reading_order():
    sentence = words("pos = DET, lemma = a", "pos = NOUN, lemma = b{}", "pos = NOUN")
    text = "[Title}T{Title]" + "".join(
        sentence.replace("b{}", f"b{n}").replace("= a", f"= a{n}") for n in range(3)
    )
    assert inferred(text) == (
        "root = Title, s+\n\ns = w+\n\nAtt of w = pos & lemma?\npos:Att = 'DET' | 'NOUN'\n"
    )


@pytest.mark.parametrize(
    ("layers", "model"),
    [
        (["ab", "ab", "a"], "a, b?"),
        (["abb", "aab", "ab"], "a+, b+"),
        (["aabb"], "(a | b)+"),
        (["ab", "ba"], "(a | b)+"),
        (["aa", "bb"], "a+ | b+"),
        (["a", "b", ""], "(a | b)?"),
        (["hab", "hba", "h"], "h, (a | b)*"),
    ],
)
def test_models(layers, model):
    text = "".join("[S}" + "".join(f"[{n} in S}}x{{{n}]" for n in layer) + ".{S]" for layer in layers)
    assert f"\nS = {model}\n" in inferred(text)


@pytest.mark.parametrize(
    ("values", "rule"),
    [
        (["a", "b"] * 3, "k:Att = 'a' | 'b'"),
        (["a", "b", "c", "d", "a"], None),
        (['""'] * 9, None),
        (["1", "2", "3"] * 5, "k:Att = '1' | '2' | '3'"),
        ([*map(str, range(8)), "8a"] * 5, None),
        ([str(n) for n in range(90)], "k:Att = /[0-9]+/"),
        (['"it\'s"'] * 4, "k:Att = 'it\\'s'"),
    ],
)
def test_values_are_closed_where_they_are_few_and_repeat(values, rule):
    lines = inferred(words(*(f"k = {value}" for value in values))).splitlines()
    assert next((line for line in lines if line.startswith("k:Att")), None) == rule


def test_tiling_needs_evidence():
    word = "[w}[m in w}a{m][m in w}b{m]{w] "
    assert "w = tiled m+" in inferred(word * 10)
    assert "tiled" not in inferred(word * 2) + inferred(word * 10 + "[w}[m in w}a{m]b{w]")


def test_long_rules_are_wrapped_as_fmt_would_leave_them(cli, folder):
    tags = [f'k = "value | {n}, (x", "the key {n % 20}" = x' for n in range(40)] * 12
    (folder / "a.leag").write_text(
        words(*tags) + "".join(f"[name{n % 30}}}x{{name{n % 30}]" for n in range(60))
    )
    cli("infer", "a.leag", "-o", "a.seag")
    assert max(map(len, (folder / "a.seag").read_text().splitlines())) <= 100
    cli("fmt", "--check", "a.seag")
    assert cli("check", "a.leag", "--format", "json").out == "[]\n"


def test_random_documents_satisfy_their_schema_whose_graph_simulates_them():
    simulated = 0
    for seed in range(110):
        document = random_document(seed)
        schema = check_inferred_schema(document)
        before = document.graph()
        minimal = schema.minimal_graph(document)
        assert document.graph() == before
        if not needs_hierarchies(document):
            simulated += 1
            graph = schema.graph()
            assert leag.simulate(minimal, graph), seed
            if minimal == before and len(graph.edges) < 1000:
                assert leag.simulate(graph.minimal_graph(document), graph), seed
    assert simulated > 20


def needs_hierarchies(document):
    """Whether a member has several fathers, or a void or a link falls inside a sibling."""
    return any(
        len(member.homes) > 1
        or (isinstance(member, MARKS) and any(o.start < member.start < o.end for o in holder.members()))
        for holder in holders(document)
        for member in holder.members()
    )


def test_summaries_are_merged_in_any_grouping_after_pickling():
    def merged(summaries):
        whole = UsageSummary()
        for summary in summaries:
            whole.update(pickle.loads(pickle.dumps(summary)))
        return whole

    for seed in range(0, 120, 6):
        documents = [random_document(seed + n) for n in range(6)]
        parts = [summary_of(document) for document in documents]
        text = write_schema(merged([merged(parts[:2]), merged(parts[2:])]))
        assert text == leag.infer(documents)
        schema = leag.loads_schema(text)
        assert [schema.check(document) for document in documents] == [[]] * 6, seed


def test_a_summary_does_not_grow_with_the_document():
    def size(count):
        return len(pickle.dumps(summary_of(leag.loads(words(*(f"n = v{n}, pos = X" for n in range(count)))))))

    assert size(3000) < size(100) + 20


def test_a_name_that_a_header_has_too():
    check_inferred_schema(leag.loads("[eaf:Att, version = 3.0 ; [x}s{x]][eaf}a{eaf] [eaf:Att ; a note]"))


def test_a_bad_file_is_reported_and_the_rest_go_on(cli, folder):
    (folder / "a.leag").write_text("[a}x{a]")
    (folder / "b.leag").write_text("[b}x")
    result = cli("infer", ".", status=1)
    assert result.out == "root = a\n"
    assert "unclosed-element" in result.err and "1 could not be read" in result.err


def test_nothing_is_written_over(cli, folder):
    (folder / "a.leag").write_text("[a}x{a]")
    (folder / "s.seag").write_text("root = mine\n")
    assert "--force" in cli("infer", "a.leag", "-o", "s.seag", status=2).err
    cli("infer", "a.leag", "-o", "a.leag", "--force", status=2)
    assert (folder / "s.seag").read_text() == "root = mine\n"
    cli("infer", "a.leag", "-o", "s.seag", "--force")
    assert (folder / "s.seag").read_text() == "root = a\n"


@pytest.mark.parametrize(
    "pattern", ["cases/*.leag", "corpora/eaf/**/*.eaf", "corpora/graf/**/*.anc", "corpora/folia/**/*.xml"]
)
def test_real_documents_are_accepted_until_an_element_is_renamed(shared, pattern):
    paths = [path for path in sorted(shared.glob(pattern)) if path.stat().st_size < 150_000]
    assert paths
    for path in paths:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", leag.LeagWarning)
            document = leag.load(path)
        schema = leag.loads_schema(leag.infer(document))
        assert (schema.warnings, schema.check(document)) == ([], []), path
        headers = headers_of(document)
        if members := document.elements or [m for m in document.members() if m not in headers]:
            random.Random(path.name).choice(members).name += "-renamed"
            assert [found.code for found in schema.check(document)] == ["unexpected-element"], path


def test_a_header_is_no_part_of_a_quoted_run():
    check_inferred_schema(
        leag.loads("[eaf:Att, version = 3.0 ; ][s#g, ID = 1}a[Q in s ; ID = 1 -> 2]{s#g, ID = 2]")
    )
