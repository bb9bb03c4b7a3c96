"""Gathers changes to tags and tables. Several to one tag or one table become edits that do not overlap."""

from leag.base.diagnostics import Edit
from leag.ide.grid import Grid
from leag.markup.bindings import retag
from leag.syntax.tables.table import Table
from leag.syntax.tags import Tag, Token


class Rewriting:
    def __init__(self) -> None:
        self._tags: dict[Token, Tag] = {}
        self._grids: dict[Table, Grid] = {}
        self._cuts: list[Token] = []
        self._insertions: list[Edit] = []

    def tag(self, token: Token) -> Tag:
        """A written tag with the changes so far."""
        return self._tags.get(token, token.tag)

    def retag(self, token: Token, tag: Tag) -> None:
        self._tags[token] = tag

    def grid(self, table: Table) -> Grid:
        if table not in self._grids:
            self._grids[table] = Grid(table)
        return self._grids[table]

    def cut(self, token: Token) -> None:
        """Takes out a written tag, or an insert with its body."""
        self._cuts.append(token)

    def insert(self, offset: int, text: str) -> None:
        self._insertions.append(Edit(offset, offset, text))

    def edits(self) -> list[Edit]:
        """A change to something that is cut is dropped."""
        cuts = [Edit(token.start, token.outer_end, "") for token in self._cuts]
        changes = [retag(token, tag) for token, tag in self._tags.items()]
        changes += [edit for grid in self._grids.values() for edit in grid.edits()]
        kept: list[Edit] = []
        # The sort is stable, so of a cut and a change with one range, the cut comes first.
        for edit in sorted([*cuts, *changes], key=lambda edit: (edit.start, -edit.end)):
            if not kept or edit.start >= kept[-1].end:
                kept.append(edit)
        return [*self._insertions, *kept]
