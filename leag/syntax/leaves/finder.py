"""Gives the leaves of an element only where no tag round it could mean one of them."""

from collections import Counter

from leag.syntax.leaves.in_rows import RowLeaves
from leag.syntax.leaves.in_tags import TagLeaves
from leag.syntax.leaves.patterns import is_plain
from leag.syntax.lexer import may_have_tables
from leag.syntax.tags import Kind, Leaves, Token


class LeafFinder:
    """Looks into the elements of a primary text, while its `tokens` are being scanned."""

    def __init__(self, source: str, tokens: list[Token]) -> None:
        self.tokens = tokens
        # A table's rows may lie anywhere in the line before it, and there they could disturb a leaf's tags.
        self.reader = RowLeaves(source) if may_have_tables(source) else TagLeaves(source)
        self.open: Counter[str | None] = Counter()
        """How many elements of each name the first `counted` tokens leave open."""
        self.counted = 0

    def leaves_of(self, father: Token) -> Leaves | None:
        """`father` is the opening tag that was scanned last."""
        leaves = self.reader.of(father)
        if leaves is None or not is_plain(father.tag):
            return None
        names: set[str | None] = {name for name, _ in leaves.names_and_pairs}
        self._count_open()
        if self.open[father.tag.name] != 1 or any(self.open[name] for name in names):
            return None
        return None if self._is_named_in_train({father.tag.name, *names}) else leaves

    def _is_named_in_train(self, names: set[str | None]) -> bool:
        """Whether one of these may be the context of what stands before the last token, in its train."""
        index = len(self.tokens) - 1
        while index and not self.tokens[index].before:
            index -= 1
            other = self.tokens[index]
            if other.table or any(context.name in names for context in other.tag.contexts):
                return True
        return False

    def _count_open(self) -> None:
        for token in self.tokens[self.counted :]:
            if token.tag.kind is Kind.OPENING:
                self.open[token.tag.name] += 1
            elif token.tag.kind is Kind.CLOSING:
                self.open[token.tag.name] -= 1
        self.counted = len(self.tokens)
