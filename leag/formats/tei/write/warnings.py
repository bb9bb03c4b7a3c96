"""Tells what a compiled file has otherwise than its LeAG leads one to expect."""

from leag.formats.tei import vocabulary as v
from leag.formats.tei.index import Index
from leag.formats.tei.write.plan import Plan

_PLAIN = ("seg", "ab", "div", "note")
_LIMITS = {
    v.REMARK: "an XML comment holds only text, with no `--` in it and no blanks at its ends",
    v.INSTRUCTION: "an XML instruction holds only a `target` and text, with no `?>` in it",
}


def warn_of_changes(plan: Plan, index: Index, *, is_edition: bool) -> None:
    """In an edition, which has a header of its own, a name of TEI's is meant as that element."""
    for member, node in (*plan.nodes.items(), *plan.wholes.items()):
        if node.name == member.name or node.name not in _PLAIN:
            continue
        written = f'<{node.name} type="{member.name}">'
        if member.name in _LIMITS:
            message = f"{_LIMITS[member.name]}, so this one is written as `{written}`"
            plan.report.warn(member.origin, "tei-rule", message)
        elif is_edition and member.name in v.CONTENT:
            message = f"TEI allows no such `{member.name}` here, so it is written as `{written}`"
            plan.report.warn(member.origin, "tei-rule", message)
    for node, message in index.dangling():
        plan.report.warn(node.line, "tei-rule", message, "dangling")
