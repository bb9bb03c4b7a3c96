"""Checking 50,000 tagged words against a schema, beside loading them, and what ten times the input costs."""

import tracemalloc
from collections.abc import Callable
from functools import partial

import leag
from benchmarks.measure import Job, compare
from benchmarks.samples import tagged_leag
from benchmarks.shapes import SHAPES
from leag.base.diagnostics import Source
from leag.project.checking import check_source
from leag.project.config import Config

SCHEMA = """\
root = s+
s = w+
Att of w = pos & lemma & start? & end?
pos:Att = 'NOUN' | 'VERB' | 'ADJ' | 'ADV' | 'DET' | 'ADP' | 'PRON' | 'NUM' | 'PROPN' | 'AUX'
start:Att = /[0-9]+/
end:Att = /[0-9]+/
"""
WORDS = 50_000
SIZE = 2000

# A schema, what joins the names `a0`, `a1`, … that fill it, and a tag with `N` for each of their numbers.
LARGE_SCHEMAS = {
    "a long choice": ("root = ({})+", " | ", "[aN}x{aN]"),
    "a long sequence": ("root = {}?", "?, ", "[aN}x{aN]"),
    "a long interleave": ("root = w+\nAtt of w = {}?", "? & ", "[w, aN = x}x{w]"),
    "many rules": ("root = w+\n{} = text", " = w?\n", "[w}x{w]"),
    "a vocabulary, each value wrong": ("root = w+\nAtt of w = k\nk:Att = '{}'", "' | '", "[w, k = aNx}x{w]"),
    "a long choice, each name wrong": ("root = ({})+", " | ", "[aNx}x{aNx]"),
}


def validate(document: leag.Document) -> None:
    """The schema is compiled each time, so nothing is learnt from an earlier round."""
    assert not leag.loads_schema(SCHEMA).check(document)


def check(text: str, errors: int = 0) -> None:
    """All that `leag check --schema` does: load, lint and validate."""
    assert len(check_source(Source("words.leag", text), Config(), leag.loads_schema(SCHEMA))) == errors


def peak(job: Job) -> int:
    tracemalloc.start()
    job()
    size = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return size


def scale(title: str, prepare: Callable[[int], Job]) -> None:
    large, small = prepare(10 * SIZE), prepare(SIZE)
    compare(title, large, "a tenth", small, 12, rounds=3)
    print(f"  memory {peak(large) / peak(small):.1f}")


def inferring(shape: str, size: int) -> Job:
    document = leag.parse(SHAPES[shape](size))[0]
    return lambda: leag.loads_schema(leag.infer(document)).check(document)


def checking(rules: str, joint: str, tag: str, size: int) -> Job:
    text = rules.format(joint.join(f"a{number}" for number in range(size)))
    document = leag.loads(" ".join(tag.replace("N", str(number)) for number in range(size)))
    return lambda: leag.loads_schema(text).check(document)


def main() -> None:
    tagged_words()
    for shape in SHAPES:
        scale(f"infer and check: {shape}", partial(inferring, shape))
    for title, parts in LARGE_SCHEMAS.items():
        scale(f"read and check: {title}", partial(checking, *parts))


def tagged_words() -> None:
    for distinct, title in ((False, "tagged words"), (True, "tagged words with times")):
        text, tenth = (tagged_leag(words, distinct=distinct) for words in (WORDS, WORDS // 10))
        document, load = leag.loads(text), partial(leag.loads, text)
        compare(f"validate {WORDS} {title}", partial(validate, document), "loading them", load, 2)
        compare(f"load, lint and validate {WORDS} {title}", partial(check, text), "loading them", load, 2)
        compare(
            f"validate {WORDS} {title}",
            partial(validate, document),
            "a tenth",
            partial(validate, leag.loads(tenth)),
            12,
        )
        compare(
            f"load, lint and validate {WORDS} {title}",
            partial(check, text),
            "a tenth",
            partial(check, tenth),
            12,
        )
    text = tagged_leag(WORDS)
    load = partial(leag.loads, text)
    faulty = partial(check, text.replace("pos = NUM", "pos = NMU", 500), 500)
    compare(f"load, lint and validate {WORDS} words with 500 mistakes", faulty, "loading them", load, None)
    document = leag.loads(text)
    compare(f"infer the schema of {WORDS} words", partial(leag.infer, document), "loading them", load, None)
    seag = leag.loads_schema(SCHEMA).graph()
    whole, part = (
        partial(leag.simulate, leag.loads(tagged_leag(n)).graph(), seag) for n in (WORDS, WORDS // 10)
    )
    compare(f"simulate the eAG of {WORDS} words", whole, "a tenth", part, 12)


if __name__ == "__main__":
    main()
