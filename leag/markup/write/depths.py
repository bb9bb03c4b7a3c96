"""How deep each element's tag is indented, where its line is broken."""

from collections import Counter

from leag.model.parts import Element, Holder, Member

_MOST_ROUND = 12
"""However many elements of other layers are open round a tag, it is indented for only so many."""
_DEEPEST_START = 40
"""No tree starts deeper, or thousands of trees that cross each other would each push the next further in."""


class Depths:
    """Follows the elements of one body as they open and close.

    A child lies one deeper than its father, so a tree shows its own shape whatever else crosses it. A sibling
    from another layer that is open round it, as a chunk is round a word, adds one more.
    """

    def __init__(self, body: Holder, depth: int) -> None:
        self.body = body
        self.known: dict[Holder, int] = {body: depth}
        self.open_children: Counter[Holder] = Counter()
        self.in_trees: dict[Holder, int] = {}
        """The open elements that have an element for their father."""

    def of(self, member: Member) -> int:
        father = member.homes[0].father
        # An element of a table has no tags, so what lies in it is as deep as it would be itself.
        while father not in self.known and isinstance(father, Element):
            father = father.homes[0].father
        depth = self.known[father] + 1 + min(self.open_children[father], _MOST_ROUND)
        if father is self.body and self.in_trees:
            # A break at the margin would tear apart the tree that this tag falls in.
            return max(depth, min(next(reversed(self.in_trees.values())) + 1, _DEEPEST_START))
        return depth

    def opens(self, element: Element) -> None:
        father = element.homes[0].father
        self.known[element] = depth = self.of(element)
        self.open_children[father] += 1
        if father is not self.body:
            self.in_trees[element] = depth

    def closes(self, element: Element) -> None:
        self.open_children[element.homes[0].father] -= 1
        self.in_trees.pop(element, None)
