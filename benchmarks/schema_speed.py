"""Checking 50,000 tagged words against a schema, beside loading them."""

from functools import partial

import leag
from benchmarks.measure import compare
from benchmarks.samples import tagged_leag
from leag.checking import check_source
from leag.config import Config
from leag.diagnostics import Source

SCHEMA = """\
root = s+
s = w+
Att of w = pos & lemma & start? & end?
pos:Att = 'NOUN' | 'VERB' | 'ADJ' | 'ADV' | 'DET' | 'ADP' | 'PRON' | 'NUM' | 'PROPN' | 'AUX'
start:Att = /[0-9]+/
end:Att = /[0-9]+/
"""
WORDS = 50_000


def validate(document: leag.Document) -> None:
    """The schema is compiled each time, so nothing is learnt from an earlier round."""
    assert not leag.loads_schema(SCHEMA).check(document)


def check(text: str, errors: int = 0) -> None:
    """All that `leag check --schema` does: load, lint and validate."""
    assert len(check_source(Source("words.leag", text), Config(), leag.loads_schema(SCHEMA))) == errors


def main() -> None:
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
