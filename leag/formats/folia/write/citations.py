r"""Makes the `<wref>` children by which a span cites the words that it covers.

    [s}[chunk#c in s}[wref in chunk#c}[w in s, id = a}gave{w]{wref#c] [w in s, id = b}it{w] \
      [wref in chunk#c}[w in s, id = c}up{w]{wref#c]{chunk#c]{s]

    <chunking><chunk><wref id="a" t="gave"/><wref id="c" t="up"/></chunk></chunking>

A span with no `wref` elements cites each of its words that no span inside it covers. The ids are filled in
later, by `references`.
"""

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.words import text_of
from leag.formats.folia.write.draft import Draft, drafts
from leag.formats.folia.write.plan import Plan
from leag.model.parts import Element

Placed = tuple[tuple[int, int, int], Draft]
"""A child, after the key that sorts it among its siblings. See `ordering.place`."""


def implied_references(plan: Plan, span: Draft, inner: list[Node]) -> list[Draft]:
    """The references that go without saying, given the spans inside."""
    if keys.WREF in span.options:
        return []
    return _citing(plan, span, plan.words[span.body].uncovered(span, inner))


def with_references(plan: Plan, span: Draft, children: list[Placed]) -> list[Placed]:
    """The children of a span, and the references that it needs besides."""
    found: list[Placed] = []
    inner: list[Node] = []
    states_its_words = False
    for place, child in children:
        found.append((place, child))
        if child.tag in v.SPANS:
            if keys.CITED_TEXT in span.options:
                child.options = {keys.CITED_TEXT: span.options[keys.CITED_TEXT]} | child.options
            if child.at == IN_TEXT:
                inner.append(child)
        elif child.tag == "wref" and child.at == IN_TEXT:
            states_its_words = True
            found += [(place, further) for further in _cite_run(plan, span, child)]
    references = _for_demoted_runs(plan, span)
    if not (states_its_words or references):
        references = implied_references(plan, span, inner)
    for reference in references:
        assert reference.refers is not None
        found.append((reference.refers.place_in_text(), reference))
    return found


def _cite_run(plan: Plan, span: Draft, run: Draft) -> list[Draft]:
    """Make the draft of a `wref` element cite its first word, and return references to its other words."""
    first, *others = drafts(plan.words[span.body].between(run.start, run.end))
    if run.options.get(keys.TEXT) == keys.AUTO:
        text = text_of(first)
    else:
        text = run.attrs.get("t", text_of(first) if _repeats_words(plan, span) else "")
    run.attrs = {"id": "", "t": text} if text else {"id": ""}
    run.body, run.refers = None, first
    first.is_cited = True
    return _citing(plan, span, [*others])


def _for_demoted_runs(plan: Plan, span: Draft) -> list[Draft]:
    """A `wref` element that would not read back as one is a string. The span still cites its words."""
    if not isinstance(span.source, Element) or "wref" not in v.HOLDS[span.tag]:
        return []
    runs = [c for c in span.source.children if c.name == "wref" and plan.drafts[c].tag != "wref"]
    words = [word for run in runs for word in plan.words[span.body].between(run.start, run.end)]
    return _citing(plan, span, list(dict.fromkeys(words)))


def _repeats_words(plan: Plan, span: Draft) -> bool:
    """Whether the span's references repeat the text of their words in `t`."""
    stated = span.options.get(keys.CITED_TEXT)
    return "wref" in plan.conventions.repeated if stated is None else stated == keys.AUTO


def _citing(plan: Plan, span: Draft, words: list[Node]) -> list[Draft]:
    references, repeats = [], _repeats_words(plan, span)
    for word in drafts(words):
        reference = Draft("wref", {"id": "", "t": text_of(word)} if repeats else {"id": ""}, span)
        reference.refers, word.is_cited = word, True
        references.append(reference)
    return references
