"""Links and quotes: a link is simulated as far as its target, and a quoted run under its quote."""

from collections.abc import Hashable, Iterable, Iterator

from leag.model.document import headers_of
from leag.model.parts import MARKS, Body, Element, Layer, Member, Quote, holders
from leag.model.paths import node_keys
from leag.schema.check.insert_order import allowed_order
from leag.schema.check.sites import Site, gaps
from leag.schema.check.violations import Findings, Kind, Violation
from leag.schema.language.labels import ATT, Label
from leag.schema.language.rules import Rules


def reference_violations(rules: Rules, document: Body, findings: Findings) -> list[Violation]:
    """The links that end in the wrong thing, and the quotes of the wrong things.

    `findings` are those of the whole document. A member that is itself misplaced or misnamed is not
    reported again for what points at it.
    """
    return [*_wrong_targets(rules, findings), *_wrong_quotes(rules, document, findings)]


def _wrong_targets(rules: Rules, findings: Findings) -> Iterator[Violation]:
    for link, site in findings.links:
        targets = rules.targets.get(site.label_of(link))
        if targets and link.target in findings.voids:
            void, home = findings.voids[link.target]
            ends = home.link_ends()
            is_known = ends[-1] in rules.known and home.member not in findings.strays
            if is_known and not any(end in targets for end in ends):
                yield Violation(Kind.TARGET, site, rules.text_only, link, found=(ends[-1],), other=void)


def _wrong_quotes(rules: Rules, document: Body, findings: Findings) -> Iterator[Violation]:
    """For each quote, the first of its runs that the rule does not allow."""
    runs = quoted_runs(document, (quote for quote, _ in findings.quotes))
    for quote, site in findings.quotes:
        for run in runs[quote]:
            if findings.strays.isdisjoint(run) and (found := _check_run(rules, document, site, quote, run)):
                yield found
                break


def _check_run(rules: Rules, document: Body, site: Site, quote: Quote, run: list[Member]) -> Violation | None:
    content = rules.quotes[site.label_of(quote)]
    labels = [label_in(document, member) for member in run]
    wrong = Violation(Kind.QUOTED, site, content, quote, found=tuple(labels), other=run[0])
    matches = content.matches(labels) or content.matches(
        labels[index] for index in allowed_order(content, run, labels)
    )
    if not matches:
        if rules.is_too_ambiguous(content, labels):
            return Violation(Kind.UNDECIDED, site, content, quote)
        return wrong
    if content.tiled and (gap := next(gaps(run, run[0].start, run[-1].end), None)):
        _, start, end = gap
        return wrong._replace(span=(start, end))
    return None


def label_in(document: Body, step: Member) -> Label:
    """The label of a step whose site is not at hand. Anything off the document's own text is `:Att`."""
    return Label(step.name, "" if isinstance(step, Element) and step.chronology is document else ATT)


def quoted_runs(document: Body, quotes: Iterable[Quote]) -> dict[Quote, list[list[Member]]]:
    """The runs of siblings between each quote's IDs. Parallel paths between them give several."""
    runs: dict[Quote, list[list[Member]]] = {quote: [] for quote in quotes}
    if not runs:
        return runs
    wanted = {name for quote in runs for name in (quote.first, quote.last)}
    # The node that each ID names, and for each node the index of the step that starts or ends there.
    nodes: dict[str | None, Hashable] = {}
    starts: dict[Hashable, dict[Layer, int]] = {}
    ends: dict[Hashable, dict[Layer, int]] = {}
    for holder in holders(document):
        if not any(m.start_id in wanted or m.end_id in wanted for m in holder.members()):
            continue
        for layer in holder.layers:
            for index, (member, first, last) in enumerate(node_keys(layer)):
                nodes[member.end_id], nodes[member.start_id] = last, first
                if not isinstance(member, MARKS):
                    starts.setdefault(first, {})[layer] = index
                    ends.setdefault(last, {})[layer] = index
    left_out = headers_of(document)
    for quote, found in runs.items():
        last_in = ends.get(nodes.get(quote.last), {})
        for layer, index in starts.get(nodes.get(quote.first), {}).items():
            members = layer.members[index : last_in.get(layer, -1) + 1]
            if run := [m for m in members if not isinstance(m, MARKS) and m not in left_out]:
                found.append(run)
    return runs
