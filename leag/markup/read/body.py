"""Reads the primary text, or the body of one insert, train by train.

A train is the tags that stand together with no text between them. `[s}[w in s}Nets{w] dry{s]` has three:
`[s}[w in s}`, `{w]` and `{s]`. The `Scope` knows what is open between trains, and `Mistakes` hears of
whatever does not fit, so that reading always goes on.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, chain

from leag.base.runtime import MAX_DEPTH
from leag.markup.bindings import BLANK, Binding, Colours, Reading, TooDeep, draft_of
from leag.markup.mistakes.overlaps import Overlap
from leag.markup.mistakes.recovery import Mistakes
from leag.markup.read import layers as layering
from leag.markup.read.closings import match_closings
from leag.markup.read.openings import in_order_of_opening
from leag.markup.read.plain_leaves import add_leaves
from leag.markup.read.plain_tables import PlainTables
from leag.markup.read.shorthands import implied_inserts
from leag.markup.read.table_stretches import table_positions, with_tables
from leag.markup.scope import Namesakes, Scope, Unresolved, by_name_and_colour
from leag.model.attributes import concatenate
from leag.model.document import Document
from leag.model.fingerprints import body_identity
from leag.model.pairs import body_of_pairs
from leag.model.parts import Body, Comment, Element, Insert, LinkInsert, Member, Quote, Void, move
from leag.syntax.tables.expansion import Placed
from leag.syntax.tags import Implied, Kind, Markup, Tag, Token

_OPENING, _CLOSING = Kind.OPENING, Kind.CLOSING


class BodyReader:
    """Reads the primary text, or the body of one insert."""

    def __init__(
        self, reading: Reading, overlaps: list[Overlap], head: Token, body: Body, depth: int, colours: Colours
    ) -> None:
        self.reading = reading
        self.overlaps = overlaps
        self.body = body
        self.root = Binding(head, body.name, 0, body, None, depth)
        self.scope = Scope(self.root, in_insert=body is not reading.document, insert_colours=colours - BLANK)
        self.mistakes = Mistakes(reading, self.scope)
        self.bindings: list[Binding] = []
        self.attribute_inserts: dict[Binding, list[tuple[int, Body]]] = {}
        self.implied: dict[Implied | None, Binding] = {}
        """The element that each pair of a table's tags has made, and the father that each table stands in."""

    def read(self, markup: Markup) -> None:
        tokens = markup.tokens
        positions = list(accumulate([len(token.before) for token in tokens]))
        self.body.set_text("".join([token.before for token in tokens]) + markup.tail)
        plain = None
        if markup.tables:
            self.reading.tables += markup.tables
            written = list(zip(positions, tokens, strict=True))
            plain = PlainTables(written, self.body) if self.reading.is_quick else None
            left_out = set(plain.heads.values()) if plain else set()
            ends = table_positions(written, markup)
            placed = with_tables(self.reading, written, self.body.text, self.father_starts, left_out, ends)
            positions, tokens = [position for position, _ in placed], [token for _, token in placed]
        self.trains(positions, tokens)
        self.root.end = self.body.end
        unsound = self.mistakes.settle(markup, self.bindings)
        for binding in (self.root, *self.bindings):
            if binding.drafts:
                layering.build_layers(binding, unsound, self.overlaps)
        if plain:
            plain.add_rows(self.bindings)
        if markup.leaves:
            add_leaves(markup.leaves, self.bindings, self.body)
        for owner, inserts in self.attribute_inserts.items():
            _join_attributes(owner, inserts)
        self.reading.bindings += self.bindings
        self.reading.unsound |= unsound

    def trains(self, positions: list[int], tokens: list[Token]) -> None:
        start = 0
        train: list[Token] = []
        for token, position, following in zip(tokens, positions, [*positions[1:], -1], strict=False):
            if train and position != start:
                is_alone = len(train) == 1 and following != position
                if is_alone and token.tag.kind is _CLOSING and self.leaf(train[0], token, start, position):
                    train = []
                    continue
                self.train(train, start)
                train = []
            start = position
            train.append(token)
        if train:
            self.train(train, start)

    def father_starts(self, placed: Placed) -> dict[Token, int]:
        """Where the father of each table's head starts. The tags are read on trial, into a spare document."""
        spare = Reading(self.reading.source, self.reading.markup, Document(), [], self.reading.elsewhere)
        body = Body(self.body.name) if self.scope.in_insert else spare.document
        trial = BodyReader(spare, [], self.root.opening, body, self.root.depth, self.scope.insert_colours)
        trial.trains([position for position, _ in placed], [token for _, token in placed])
        heads = (token for _, token in placed if token.implied in trial.implied)
        return {head: trial.implied[head.implied].start for head in heads}

    def leaf(self, opening: Token, closing: Token, start: int, end: int) -> bool:
        """Read two tags with only text between them, if they are a plain pair. Most of a corpus is such.

        Nothing can name the element, so it need not enter the scope.
        """
        tag, scope = opening.tag, self.scope
        name, contexts = tag.name, tag.contexts
        if name is None or tag.kind is not _OPENING or closing.tag != _plain_closing(name):
            return False
        if tag.colours or tag.suffix or tag.broken or len(contexts) > 1 or name in scope.plain:
            return False
        if opening.implied is not closing.implied or tag.links or tag.first_id in self.reading.link_ends:
            return False
        father: Binding | Unresolved
        if opening.implied and opening.implied.father:
            father = self.implied[opening.implied.father]
        else:
            father = scope.find(contexts[0]) if contexts else self.root
        if not isinstance(father, Binding) or father.colours != BLANK:
            return False
        element = Element(name, start, end, self.body, tag.pairs)
        binding = Binding(opening, name, start, element, element, 0)
        binding.closing, binding.end = closing, end
        self.attach(binding, (father,))
        return True

    def train(self, tokens: list[Token], position: int) -> None:
        """However they are written, closing tags apply first, then opening tags, then inserts."""
        if len(tokens) == 1:
            token = tokens[0]
            if token.tag.kind is _OPENING:
                self.open(token, position)
                return
            if token.tag.kind is _CLOSING and (binding := self.only_match(token)):
                self.close(binding, token, position)
                if binding.open_children:
                    self.mistakes.strand_descendants(binding)
                return
        closings: list[Token] = []
        openings: list[Token] = []
        inserts: list[Token] = []
        for token in tokens:
            if token.tag.kind is _CLOSING:
                closings.append(token)
            elif token.tag.kind is _OPENING:
                openings.append(token)
            elif token.tag.kind is Kind.TABLE:
                self.table_head(token, position)
            else:
                inserts.append(token)
        closed, unmatched = self.close_all(closings, position) if closings else ([], [])
        opened = self.open_all(openings, position)
        if inserts:
            just_closed = by_name_and_colour(closed)
            for token in inserts:
                self.insert(token, position, just_closed)
        if unmatched:
            just_opened = by_name_and_colour(sorted(opened, key=lambda binding: -binding.opening.start))
            for token in unmatched:
                self.close_in_own_train(token, just_opened, position)

    def open_all(self, tokens: list[Token], position: int) -> list[Binding]:
        doubtful: list[Token] = []
        if len(tokens) > 1:
            in_order, doubtful = in_order_of_opening(self.scope, tokens, position)
            if doubtful:
                # Reading goes on in the written order, which is most likely the one that was meant.
                self.mistakes.ambiguous_train(doubtful)
            if not doubtful or any(token.implied for token in tokens):
                tokens = in_order
        opened = [self.open(token, position, doubtful=bool(doubtful)) for token in tokens]
        if doubtful:
            self.reading.doubtful_trains.append(opened)
        return opened

    def table_head(self, head: Token, position: int) -> None:
        """A table describes the text before it, so its father is sought before its train closes any."""
        father: Binding | Unresolved | None = self.scope.find(head.tag.contexts[0])
        if isinstance(father, Unresolved):
            father = self.mistakes.unresolved(
                Binding(head, head.tag.name, position, self.body, None, 0), father
            )
        if father:
            self.implied[head.implied] = father

    def only_match(self, token: Token) -> Binding | None:
        """What a closing tag ends, in the usual case that there is nothing to choose from."""
        if token.implied:
            binding = self.implied[token.implied]
            return binding if binding.is_open else None
        tag = token.tag
        stack = self.scope.exact(tag.name, tag.colours) if tag.colours else self.scope.plain.get(tag.name)
        if stack and len(stack) == 1 and (not tag.contexts or tag.contexts == stack[0].opening.tag.contexts):
            return None if stack[0].opening.implied else stack[0]
        return None

    def close_all(self, tokens: list[Token], position: int) -> tuple[list[Binding], list[Token]]:
        closed, unmatched = [], []
        plain = [self.only_match(token) for token in tokens]
        matches: Iterable[tuple[Token, Binding | None, Sequence[Binding]]]
        if all(plain) and len(set(plain)) == len(plain):
            matches = [(token, binding, ()) for token, binding in zip(tokens, plain, strict=True)]
        else:
            # The elements of tables close first, so that the written tags choose among the rest.
            bound = [
                (token, binding, ()) for token, binding in zip(tokens, plain, strict=True) if token.implied
            ]
            matches = chain(
                bound, match_closings(self.scope, [token for token in tokens if not token.implied])
            )
        for token, binding, rivals in matches:
            if binding is None:
                unmatched.append(token)
                continue
            if rivals:
                self.mistakes.ambiguous_closing(token, [*rivals, binding])
            self.close(binding, token, position)
            closed.append(binding)
        for binding in closed:
            if binding.open_children:
                self.mistakes.strand_descendants(binding)
        return closed, unmatched

    def close(self, binding: Binding, token: Token, position: int) -> None:
        self.scope.remove(binding)
        binding.closing = token
        binding.end = position
        if member := binding.member:
            move(member, member.start, position)
            if token.tag.first_id is not None:
                member.end_id = token.tag.first_id
                self.reading.has_ids = True

    def close_in_own_train(self, token: Token, opened: Namesakes, position: int) -> None:
        """Only a graft may open and close in one train, round inserts. `opened` lists the first tag last."""
        tag = token.tag
        if token.implied:
            self.mistakes.closed_too_late(self.implied[token.implied], token, position)
            return
        waiting = opened.get((tag.name, tag.colours[0] if tag.colours else None), [])
        while waiting and (waiting[-1].end is not None or self.mistakes.is_stranded(waiting[-1])):
            waiting.pop()
        if not waiting or waiting[-1].opening.implied or not waiting[-1].colours.issuperset(tag.colours):
            self.mistakes.unmatched(token, position)
            return
        binding = waiting.pop()
        self.close(binding, token, position)
        self.mistakes.strand_descendants(binding)
        if tag.name is not None:
            self.mistakes.empty_element(binding)

    def open(self, token: Token, position: int, *, doubtful: bool = False) -> Binding:
        tag = token.tag
        name, contexts = tag.name, tag.contexts
        found: Sequence[Binding | Unresolved]
        if token.implied and token.implied.father:
            found = (self.implied[token.implied.father],)
        elif not contexts:
            found = (self.root,)
        elif len(contexts) == 1:
            found = (self.scope.find(contexts[0]),)
        else:
            found = [self.scope.find(context) for context in contexts]
        if name is None:
            binding = Binding(token, None, position, self.body, None, 0)
        else:
            element = Element(name, position, position, self.body, tag.pairs)
            binding = Binding(token, name, position, element, element, 0)
            if tag.suffix and not self.scope.in_insert:
                self.mistakes.suffix_outside_insert(binding)
        if doubtful or tag.broken:
            self.mistakes.unsound.add(binding)
        self.attach(binding, found)
        if name is None:
            binding.holder = binding.owner.holder
            binding.depth -= 1
        self.scope.push(binding)
        if token.implied:
            self.implied[token.implied] = binding
        if tag.links or tag.first_id is not None:
            for insert in implied_inserts(token, self.reading.link_ends):
                self.add_insert(insert, position, (binding,))
        return binding

    def attach(self, binding: Binding, found: Sequence[Binding | Unresolved]) -> None:
        """Make a binding the child of what its contexts named."""
        tag, member = binding.opening.tag, binding.member
        father = found[0]
        if len(found) == 1 and isinstance(father, Binding):
            draft = draft_of(father, tag.colours)
            binding.fathers, binding.homes, binding.colours = (father,), draft.as_only_home, draft.colours
            binding.depth = father.depth + 1
        else:
            fathers = self.mistakes.usable_fathers(binding, found)
            binding.fathers = tuple(fathers)
            colours = self.mistakes.likely_colours(binding, found)
            binding.homes = tuple(draft_of(father, colours) for father in fathers)
            binding.colours = frozenset().union(*(draft.colours for draft in binding.homes))
            binding.depth = max(father.depth for father in fathers) + 1
        self.bindings.append(binding)
        if member is None:
            return
        if binding.depth > MAX_DEPTH:
            raise TooDeep(binding.opening)
        member.origin = binding.opening.start
        if tag.first_id is not None and tag.first_id not in self.reading.link_ends:
            member.start_id = tag.first_id
            self.reading.has_ids = True
        for draft in binding.homes:
            draft.members.append(binding)
            if draft.open_members or tag.kind is not _OPENING:
                draft.needs_sorting = True

    def insert(self, token: Token, position: int, closed: Namesakes) -> None:
        tag = token.tag
        found: Sequence[Binding | Unresolved]
        if token.implied and token.implied.father in self.implied:
            found = (self.implied[token.implied.father],)
        elif tag.contexts:
            found = [self.scope.find_for_insert(context, position, closed) for context in tag.contexts]
        else:
            found = (self.root,)
        if tag.kind is Kind.ATTRIBUTES:
            self.attribute_insert(token, position, found[0])
        else:
            self.add_insert(token, position, found)

    def add_insert(self, token: Token, position: int, found: Sequence[Binding | Unresolved]) -> None:
        tag = token.tag
        body = Body(tag.name or "", "", tag.pairs)
        member = _insert_of(tag, position, body)
        binding = Binding(token, tag.name, position, body, member, 0)
        binding.end = position
        self.attach(binding, found)
        if tag.kind is not Kind.COMMENT or tag.last_id is not None:
            self.reading.has_ids = True
        self.read_body(token, body, binding)

    def attribute_insert(self, token: Token, position: int, owner: Binding | Unresolved) -> None:
        body = Body(token.tag.contexts[0].name or "")
        binding = Binding(token, token.tag.name, position, body, None, self.root.depth + 1)
        binding.end = position
        self.bindings.append(binding)
        if self.mistakes.can_have_attributes(binding, owner):
            assert isinstance(owner, Binding)
            binding.fathers, binding.colours, binding.depth = (owner,), owner.colours, owner.depth + 1
            if binding.depth > MAX_DEPTH:
                raise TooDeep(token)
            self.attribute_inserts.setdefault(owner, []).append((position, body))
        else:
            binding.colours = frozenset(token.tag.contexts[0].colours)
        self.read_body(token, body, binding)

    def read_body(self, token: Token, body: Body, binding: Binding) -> None:
        if token.body is None:
            return
        if token.body.tokens:
            reader = BodyReader(self.reading, self.overlaps, token, body, binding.depth, binding.colours)
            reader.read(token.body)
        else:
            body.set_text(token.body.tail)


@lru_cache(maxsize=1024)
def _plain_closing(name: str) -> Tag:
    return Tag(_CLOSING, name)


def _insert_of(tag: Tag, position: int, body: Body) -> Member:
    insert: Insert
    if tag.kind is Kind.VOID:
        return Void(position, tag.first_id or "")
    if tag.kind is Kind.LINK:
        return LinkInsert(body.name, position, tag.last_id or "", body)
    insert = Quote(body.name, position, *tag.quoted) if tag.quoted else Comment(body.name, position, body)
    insert.end_id = tag.last_id
    return insert


def _join_attributes(owner: Binding, inserts: list[tuple[int, Body]]) -> None:
    """An element's shorthand attributes and its attribute inserts form one body."""
    holder = owner.holder
    if len(inserts) > 1:
        inserts.sort(key=lambda insert: (insert[0], body_identity(insert[1])))
    bodies = [body_of_pairs(holder.name, holder.pairs)] if holder.pairs else []
    holder.pairs, holder.attribute_body = (), concatenate(bodies + [body for _, body in inserts])
