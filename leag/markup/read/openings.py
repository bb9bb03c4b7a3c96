"""The order in which the opening tags of one train apply: fathers before their children.

`[w in s}[s}` means the same as `[s}[w in s}`. Nearly always the tags are in order already, or their names
tell the order. Only where names include each other is there a search.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from leag.base.runtime import MAX_DEPTH
from leag.markup.bindings import Binding, TooDeep, draft_of
from leag.markup.scope import Scope, answers_to
from leag.model.parts import Body
from leag.syntax.tags import Context, Implied, Tag, Token

_ANY = None
"""The colour of a tag that takes it from a father who is not yet known."""
_MOST_EFFORT = 1_000_000
"""How many tags a search may look at, beyond a few passes over its train. Nesting to the limit needs less."""
_EFFORT_OF_A_TRIAL = 200


def in_order_of_opening(scope: Scope, tokens: list[Token], position: int) -> tuple[list[Token], list[Token]]:
    """An order for the tags, and the tags to blame if another order is as good and means something else.

    A child in a table is bound to its father, and opens straight after it. It takes part in the search for an
    order only if another tag may name it, or something in it.
    """
    free = [token for token in tokens if not _is_child_in_table(token)]
    if len(free) == len(tokens):
        return _order_openings(scope, tokens, position)
    if not free or (len(free) == 1 and free[0] is tokens[0] and _is_one_family(tokens)):
        return tokens, []
    families = _Families(tokens)
    wanted = {context.name for token in free for context in token.tag.contexts}
    nameable = [token for token in tokens if families.has_any_name(token, wanted)]
    order, doubtful = _order_openings(scope, list(dict.fromkeys([*free, *nameable])), position)
    return families.with_children(order), doubtful


def _is_child_in_table(token: Token) -> bool:
    return bool(token.implied and token.implied.father)


class _Families:
    """The tags of a train that tables stand for, by the row that is their father."""

    def __init__(self, tokens: list[Token]) -> None:
        self.opening_here = {token.implied for token in tokens}
        self.children: dict[Implied | None, list[Token]] = {}
        for token in tokens:
            if token.implied and token.implied.father:
                self.children.setdefault(token.implied.father, []).append(token)

    def family(self, token: Token) -> Iterator[Token]:
        yield token
        for child in self.children.get(token.implied, ()):
            yield from self.family(child)

    def has_any_name(self, token: Token, names: set[str | None]) -> bool:
        return any(member.tag.name in names for member in self.family(token))

    def with_children(self, order: list[Token]) -> list[Token]:
        """All tags of the train: the free ones in this order, each followed by its descendants."""
        heads = []
        for father, children in self.children.items():
            # A father that opened in an earlier train keeps nothing waiting.
            if father not in self.opening_here:
                heads += children
        heads += [token for token in order if not _is_child_in_table(token)]
        return [member for head in heads for member in self.family(head)]


def _is_one_family(tokens: list[Token]) -> bool:
    """Whether each tag after the first is the child of the one before it, as a word's first morpheme is."""
    return all(child.implied and child.implied.father is father.implied for father, child in pairwise(tokens))


def is_in_order(tokens: list[Token]) -> bool:
    """Whether no tag could be the father of one that is written before it."""
    wanted: set[str | None] = set()
    for token in tokens:
        if token.tag.name in wanted or (token.tag.colours and None in wanted):
            return False
        for context in token.tag.contexts:
            wanted.add(context.name)
    return True


def _order_openings(scope: Scope, tokens: list[Token], position: int) -> tuple[list[Token], list[Token]]:
    if is_in_order(tokens):
        return tokens, []
    # From here on, the order in which the tags were written has no say.
    tokens = sorted(tokens, key=lambda token: repr(token.tag))
    with suppress(CycleError):
        return _by_names(tokens), []
    for allow_overlap in (False, True):
        search = _Search(scope, position, allow_overlap, _MOST_EFFORT + 20 * len(tokens))
        search.explore(tokens)
        if search.best:
            first, *others = search.best.values()
            certain = not others and search.effort_left > 0
            return first.order, [] if certain else first.guessed
    return tokens, [] if search.effort_left > 0 else tokens


def _by_names(tokens: list[Token]) -> list[Token]:
    """Raises CycleError unless the names alone tell fathers from children."""
    names: TopologicalSorter[object] = TopologicalSorter()
    for tag in (token.tag for token in tokens):
        names.add(_identity(tag), *map(_identity, tag.contexts))
        if _implies_graft(tag):
            names.add(tag.colours, tag.name)
    ranks = {name: rank for rank, name in enumerate(names.static_order())}
    return sorted(tokens, key=lambda token: ranks[_identity(token.tag)])


def _identity(label: Tag | Context) -> object:
    return label.colours if label.name is None else label.name


def _implies_graft(tag: Tag) -> bool:
    """`[AC#Red}` opens the graft `#Red` too."""
    return tag.name is not None and bool(tag.colours)


@dataclass(frozen=True, slots=True)
class _Outcome:
    order: list[Token]
    guessed: list[Token]


def _colours_of(tag: Tag, *, sharing: bool) -> Iterator[str | None]:
    if tag.colours or not tag.contexts:
        yield from tag.colours or ("",)
        return
    for context in tag.contexts:
        known = context.name is None or (context.colours and not sharing)
        yield from context.colours if known else (_ANY,)


def _has_another(count: int, includes_own: bool) -> bool:
    return count > (1 if includes_own else 0)


class _Search:
    """Tries the readings of a train on the scope itself, and leaves the scope as it found it.

    A tag applies as soon as no tag that is still waiting could be its father. Only where tags wait for
    each other, as `[S in VP}[VP in S}` do, is there a choice. The readings with the fewest overlaps are
    `best`, each under a key that tells who is whose father. If there are two, the train is ambiguous.
    """

    def __init__(self, scope: Scope, position: int, allow_overlap: bool, effort: int) -> None:
        self.scope = scope
        self.position = position
        self.allow_overlap = allow_overlap
        self.effort_left = effort
        self.opened: list[Binding] = []
        self.guessed: list[Binding] = []
        self.overlaps: list[tuple[int, int]] = [(0, 0)]
        """After each tag that was opened: how many overlap a namesake, and how many overlap anything."""
        self.fewest_overlaps = (0, 0)
        self.best: dict[frozenset[tuple[int, int]], _Outcome] = {}
        self.meanings: dict[object, int] = {}

    def explore(self, waiting: list[Token]) -> None:
        depth = len(self.opened)
        waiting = self.open_all_ready(waiting)
        if not waiting:
            self.record()
        for token in {token.tag: token for token in waiting}.values():
            if self.effort_left <= 0 or (len(self.best) > 1 and self.fewest_overlaps == self.overlaps[depth]):
                break
            if not all(isinstance(self.scope.find(context), Binding) for context in token.tag.contexts):
                continue
            self.effort_left -= _EFFORT_OF_A_TRIAL
            self.guessed.append(self.open(token))
            if self.allow_overlap or self.overlaps[-1] == self.overlaps[-2]:
                self.explore([other for other in waiting if other is not token])
            self.guessed.pop()
            self.undo()
        while len(self.opened) > depth:
            self.undo()

    def open_all_ready(self, waiting: list[Token]) -> list[Token]:
        """Returns the tags that are left waiting for each other."""
        while waiting and self.effort_left > 0 and (ready := self.ready(waiting)):
            for token in ready:
                self.open(token)
            taken = set(ready)
            waiting = [token for token in waiting if token not in taken]
        return waiting

    def ready(self, waiting: list[Token]) -> list[Token]:
        """The tags whose contexts cannot mean any other tag that is waiting."""
        self.effort_left -= len(waiting)
        sharing = self.scope.in_insert or self.scope.with_several_colours > 0
        sharing = sharing or any(len(token.tag.contexts) > 1 for token in waiting)
        offers = {token: set(_colours_of(token.tag, sharing=sharing)) for token in waiting}
        names = Counter(token.tag.name for token in waiting)
        offered = Counter((token.tag.name, colour) for token in waiting for colour in offers[token])
        implied = Counter(token.tag.colours for token in waiting if _implies_graft(token.tag))

        def waits(token: Token, context: Context) -> bool:
            # The counts include this token, and it does not wait for itself.
            name, is_namesake = context.name, token.tag.name == context.name
            if name is None and not self.scope.exact(None, context.colours):
                is_own = _implies_graft(token.tag) and token.tag.colours == context.colours
                if _has_another(implied[context.colours], is_own):
                    return True
            if not context.colours and not self.scope.plain.get(name):
                return _has_another(names[name], is_namesake)
            colours = (_ANY, *(context.colours[:1] or ("",)))
            return any(
                _has_another(offered[name, colour], is_namesake and colour in offers[token])
                for colour in colours
            )

        return [
            token for token in waiting if not any(waits(token, context) for context in token.tag.contexts)
        ]

    def open(self, token: Token) -> Binding:
        tag = token.tag
        found = (self.scope.find(context) for context in tag.contexts)
        fathers = tuple(father for father in found if isinstance(father, Binding)) or (self.scope.root,)
        depth = max(father.depth for father in fathers)
        if tag.name is not None:
            depth += 1
        if depth > MAX_DEPTH:
            raise TooDeep(token)
        binding = Binding(token, tag.name, self.position, Body(""), None, depth)
        binding.fathers = fathers
        binding.homes = tuple(draft_of(father, tag.colours) for father in fathers)
        binding.colours = frozenset().union(*(draft.colours for draft in binding.homes))
        namesakes, overlaps = self.overlaps[-1]
        if tag.name is not None and any(draft.open_members for draft in binding.homes):
            others = self.scope.exact(tag.name, tuple(binding.colours))
            if any(not set(other.homes).isdisjoint(binding.homes) for other in others):
                namesakes += 1
            overlaps += 1
        self.overlaps.append((namesakes, overlaps))
        self.opened.append(binding)
        self.scope.push(binding)
        return binding

    def undo(self) -> None:
        self.overlaps.pop()
        self.scope.remove(self.opened.pop())

    def record(self) -> None:
        if any(self.passed_over(binding) for binding in self.guessed):
            return
        if not self.best or self.overlaps[-1] < self.fewest_overlaps:
            self.best, self.fewest_overlaps = {}, self.overlaps[-1]
        if self.overlaps[-1] == self.fewest_overlaps:
            meaning: dict[Binding, int] = {}
            for binding in self.opened:
                fathers = tuple(meaning.get(father, id(father.opening)) for father in binding.fathers)
                key = (binding.opening.tag, fathers)
                meaning[binding] = self.meanings.setdefault(key, -len(self.meanings))
            outcome = _Outcome([b.opening for b in self.opened], [b.opening for b in self.guessed])
            self.best.setdefault(frozenset(Counter(meaning.values()).items()), outcome)

    def passed_over(self, binding: Binding) -> bool:
        """Whether a tag went ahead of one that its context names better, and that is not its descendant."""
        family = {binding}
        for later in self.opened[self.opened.index(binding) + 1 :]:
            if not family.isdisjoint(later.fathers):
                family.add(later)
                continue
            for context, father in zip(binding.opening.tag.contexts, binding.fathers, strict=True):
                exact = answers_to(later, context.colours) or not answers_to(father, context.colours)
                if later.name == context.name and exact:
                    return True
        return False
