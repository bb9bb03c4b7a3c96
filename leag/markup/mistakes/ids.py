"""Diagnostics for IDs that clash or name the wrong thing."""

import re

from leag.base.diagnostics import Fix
from leag.base.names import Spellings, nfc, spell
from leag.markup.bindings import Reading, retag
from leag.model.parts import Member, Quote
from leag.model.paths import IdProblem, id_problems
from leag.syntax.lexer import word_up_to
from leag.syntax.tags import Kind, Token

_WORD = re.compile(rf'"([^"]*)"|({word_up_to("[]{}<>,;=")})')


def report_id_problems(reading: Reading) -> None:
    tokens = [token for binding in reading.bindings for token in (binding.opening, binding.closing) if token]
    written = {token.tag.first_id for token in tokens}
    written |= {token.tag.last_id for token in tokens if token.tag.kind is not Kind.LINK}
    known = {name for name in written if name is not None}.union(reading.elsewhere.ids)
    unreadable = [
        found for found in reading.diagnostics if found.code in ("invalid-tag", "unmatched-closing-tag")
    ]
    lost = {
        nfc(quoted or bare)
        for found in unreadable
        if "ID" in (tag := reading.source.text[found.start : found.end])
        for quoted, bare in _WORD.findall(tag)
    }
    spellings = Spellings(known)
    for problem in id_problems(reading.document):
        # An ID on a tag that has an error of its own is not missing.
        if problem.kind != "unknown" or not (problem.id in known or problem.id in lost):
            _report(reading, problem, spellings)


def _token(reading: Reading, member: Member, at_end: bool) -> Token:
    binding = reading.by_member[member]
    return binding.closing if at_end and binding.closing else binding.opening


def _report(reading: Reading, problem: IdProblem, known: Spellings) -> None:
    token, name = _token(reading, problem.member, problem.at_end), f"`{spell(problem.id)}`"
    if problem.other is None:
        # Numbers are all one slip apart, so there is nothing to suggest among them.
        guess, fix = None if problem.id.isdigit() else known.closest(problem.id), None
        if guess is not None and not isinstance(problem.member, Quote):
            fix = Fix(
                f"link to `{spell(guess)}`", (retag(token, token.tag._replace(last_id=guess)),), safe=False
            )
        advice = "" if guess is None else f". Did you mean `{spell(guess)}`?"
        reading.report(token, "unknown-id", f"nothing has the ID {name}{advice}", fix=fix)
        return
    other, other_name = _token(reading, problem.other, problem.other_at_end), f"`{spell(problem.other_id)}`"
    if problem.kind == "two-nodes":
        message = f"the ID {name} is given to two places; an ID names one node"
        reading.report(token, "duplicate-id", message, (other, f"{name} is also here"))
    elif problem.kind == "two-ids":
        message = (
            f"this tag shares its node with one next to it, so {name} and {other_name} must be the same ID"
        )
        reading.report(token, "conflicting-ids", message, (other, f"this names the node {other_name}"))
    elif problem.kind == "not-a-void":
        inside = spell(problem.other.name)
        message = (
            f"a link ends at a void insert, but {name} is the ID of a tag. "
            f"Move the ID into the element: `[in {inside}, ID = {spell(problem.id)}]`"
        )
        reading.report(token, "invalid-link-target", message, (other, f"{name} is here"))
    else:
        message = (
            f"{name} and {other_name} are not the start and the end of one element or of a run of siblings"
        )
        reading.report(token, "invalid-quote", message, (other, f"{name} is here"))
