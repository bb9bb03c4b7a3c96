"""The rule for a link that stands in an element and, having no context, starts from the whole document.

A comment or a quote with no context is left alone: a note on the document may stand wherever it is apt.
"""

from collections.abc import Iterator

from leag.base.diagnostics import Diagnostic, Fix
from leag.markup.bindings import Binding, Reading, retag
from leag.syntax.tags import Context, Kind, Token


def link_without_context(reading: Reading) -> Iterator[Diagnostic]:
    tokens = reading.markup.tokens
    if not reading.has_ids or not any(map(_is_bare_link, tokens)):
        return
    elements = (b for b in reading.bindings if b.name is not None and b.closing and b not in reading.unsound)
    by_tag = {token: binding for binding in elements for token in (binding.opening, binding.closing)}
    around: dict[Binding, None] = {}
    for token in tokens:
        if binding := by_tag.get(token):
            if token is binding.opening:
                around[binding] = None
            else:
                around.pop(binding, None)
        elif around and _is_bare_link(token):
            yield _warning(reading, token, next(reversed(around)))


def _is_bare_link(token: Token) -> bool:
    return token.tag.kind is Kind.LINK and not token.tag.contexts and not token.tag.colours


def _warning(reading: Reading, link: Token, inner: Binding) -> Diagnostic:
    context = Context(inner.name, "", inner.written_colours)
    edit = retag(link, link.tag._replace(contexts=(context,)))
    message = (
        f"this link stands inside {inner.label} but has no context, so it starts from the whole document. "
        f"Write `in {inner.label[1:-1]}` to start it there, or give it a colour to keep it apart"
    )
    # The markup is legal as it stands, and the fix gives it another graph.
    fix = Fix(f"start it from {inner.label}", (edit,), safe=False)
    related = (inner.opening, f"the {inner.label} round it")
    return reading.diagnostic(link, "warning", "missing-context", message, related, fix=fix)
