"""Diagnostics for IDs that clash or name the wrong thing."""

import re

from leag.base.diagnostics import Fix
from leag.base.names import Spellings, nfc, spell
from leag.markup.bindings import Reading, retag
from leag.markup.mistakes.numbered_elements import NumberedElements
from leag.model.parts import Member, Quote
from leag.model.paths import IdProblem, id_problems
from leag.syntax.lexer import word_up_to
from leag.syntax.tags import Kind, Token

_DIGITS = re.compile(r"\d+")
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
    spellings, numbered = Spellings(known), NumberedElements(reading)
    for problem in id_problems(reading.document):
        # An ID on a tag that has an error of its own is not missing.
        if problem.kind != "unknown" or not (problem.id in known or problem.id in lost):
            _report(reading, problem, spellings, numbered)


def _token(reading: Reading, member: Member, at_end: bool) -> Token:
    binding = reading.by_member[member]
    return binding.closing if at_end and binding.closing else binding.opening


def _report_unknown(
    reading: Reading, problem: IdProblem, known: Spellings, numbered: NumberedElements
) -> None:
    token, message = (
        _token(reading, problem.member, problem.at_end),
        f"nothing has the ID `{spell(problem.id)}`",
    )
    is_link = not isinstance(problem.member, Quote)
    if is_link and (meant := numbered.meant_by(reading.by_member[problem.member], problem.id)):
        edit = retag(meant.opening, meant.opening.tag._replace(first_id=problem.id))
        fix = Fix(f"give that {meant.label} the ID", (edit,), safe=False)
        related = (meant.opening, f"it seems to mean this {meant.label}")
        reading.report(token, "unknown-id", message, related, fix=fix)
        return
    guess = known.closest(problem.id)
    # IDs that differ in their numbers are all one slip apart, so there is nothing to suggest among them.
    if guess is None or _DIGITS.sub("", guess) == _DIGITS.sub("", problem.id):
        reading.report(token, "unknown-id", message)
        return
    edits = (retag(token, token.tag._replace(last_id=guess)),) if is_link else ()
    fix = Fix(f"link to `{spell(guess)}`", edits, safe=False)
    reading.report(
        token, "unknown-id", f"{message}. Did you mean `{spell(guess)}`?", fix=fix if is_link else None
    )


def _report(reading: Reading, problem: IdProblem, known: Spellings, numbered: NumberedElements) -> None:
    token, name = _token(reading, problem.member, problem.at_end), f"`{spell(problem.id)}`"
    if problem.other is None:
        _report_unknown(reading, problem, known, numbered)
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
