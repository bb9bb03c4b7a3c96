"""Tables that are legal, but probably do not say what was meant."""

from collections.abc import Callable, Iterable

from leag.base.diagnostics import Diagnostic
from leag.lint.tables.columns import misplaced_column
from leag.lint.tables.places import comment_order, doubtful_place, mark_in_text
from leag.lint.tables.rows import slipped_rows
from leag.markup.bindings import Reading

TABLE_RULES: tuple[Callable[[Reading], Iterable[Diagnostic]], ...] = (
    slipped_rows,
    mark_in_text,
    doubtful_place,
    comment_order,
    misplaced_column,
)
