"""What goes wrong while the trains of one body are read, and how reading goes on after it."""

from collections.abc import Sequence
from functools import cached_property

from leag.base.diagnostics import Diagnostic, Edit, Fix
from leag.base.names import Spellings, closest
from leag.markup.bindings import Binding, LayerDraft, Reading, draft_of, retag
from leag.markup.mistakes.pairing import Loose, Orphan, limit_of
from leag.markup.mistakes.prose import is_surely_prose
from leag.markup.mistakes.safety import is_misspelling
from leag.markup.scope import Scope, Unresolved, latest
from leag.model.parts import move
from leag.syntax.tags import ColumnKind, Context, Kind, Markup, Token, spell_context, spell_label, spell_tag


class Mistakes:
    """An `unsound` binding has been reported, so nothing more is said about where it stands."""

    def __init__(self, reading: Reading, scope: Scope) -> None:
        self.reading = reading
        self.scope = scope
        self.unsound: set[Binding] = set()
        self.stranded: dict[str | None, dict[Binding, Binding]] = {}
        """By name, what was still open when an element round it closed, with that element."""
        self.unmatched_tags: list[tuple[Token, int]] = []
        self.orphans: list[Orphan] = []

    @cached_property
    def known_names(self) -> Spellings:
        """The names of the elements in the primary text, and of the inserts that are marked as such."""
        tags = (token.tag for token in self.reading.markup.tokens)
        names = [tag.name for tag in tags if tag.kind is Kind.OPENING or tag.suffix]
        columns = (column for head in self.reading.markup.tables for column in head.tag.columns)
        names += [column.name for column in columns if column.kind is ColumnKind.ELEMENT]
        return Spellings(filter(None, [*names, *self.reading.elsewhere.mentions]))

    def settle(self, markup: Markup, bindings: list[Binding]) -> set[Binding]:
        """Report what was left unpaired, and end every binding within its fathers."""
        unclosed = self.scope.everything() + [b for found in self.stranded.values() for b in found]
        if not (unclosed or self.unmatched_tags or self.orphans or self.unsound):
            return self.unsound
        self.unsound.update(unclosed)
        loose = Loose(self.reading, markup, bindings, unclosed, self.unmatched_tags, self.orphans)
        loose.report()
        for binding in bindings:
            if binding.fathers:
                wanted = loose.closing_place(binding)[0] if binding.end is None else binding.end
                binding.end = max(binding.start, min(wanted, limit_of(binding)))
                if binding.member:
                    move(binding.member, binding.member.start, binding.end)
                for draft in binding.homes:
                    draft.needs_sorting = True
                    # Inserts in a graft that was never closed can lie past the end of the graft's element.
                    if binding.start > (draft.father.end or 0) and binding in draft.members:
                        draft.members.remove(binding)
        return self.unsound

    def strand_descendants(self, father: Binding) -> None:
        """What is still open in an element that has closed is no longer a candidate for anything."""
        for binding in sorted(father.open_descendants(), key=lambda binding: (binding.start, binding.depth)):
            self.scope.remove(binding)
            self.unsound.add(binding)
            self.stranded.setdefault(binding.name, {})[binding] = father

    def is_stranded(self, binding: Binding) -> bool:
        return binding in self.stranded.get(binding.name, ())

    def unmatched(self, token: Token, position: int) -> None:
        waiting = self.stranded.get(token.tag.name, {})
        written = (binding for binding in reversed(latest(waiting)) if not binding.opening.implied)
        binding = next(
            (binding for binding in written if binding.colours.issuperset(token.tag.colours)), None
        )
        if binding is None:
            self.unmatched_tags.append((token, position))
        else:
            self.closed_too_late(binding, token, position)

    def closed_too_late(self, binding: Binding, token: Token, position: int) -> None:
        """`token` closes a binding that was stranded."""
        father = self.stranded[binding.name].pop(binding)
        binding.closing, binding.end = token, position
        if any(f is not father and f in self.unsound for f in binding.fathers) or binding.opening.tag.broken:
            return
        what = "graft" if father.is_graft else "father"
        message = (
            f"{binding.label} ends after its {what} {father.label}, but it must lie within it. "
            "Move one of the closing tags, or give it a context that covers it"
        )
        related = [(binding.opening, f"{binding.label} opens here")]
        related += [(father.closing, f"{father.label} closes here")] if father.closing else []
        self.reading.report(token, "outside-father", message, *related)

    def usable_fathers(self, binding: Binding, found: Sequence[Binding | Unresolved]) -> list[Binding]:
        """Report the contexts that failed, and go on with the likeliest fathers."""
        fathers: dict[LayerDraft, Binding] = {}
        for result in found:
            father = result if isinstance(result, Binding) else self.unresolved(binding, result)
            if father is None:
                continue
            draft = draft_of(father, binding.opening.tag.colours)
            if draft in fathers and binding not in self.unsound:
                self.reading.report(
                    binding.opening, "repeated-father", f"{father.label} is named twice as a father"
                )
            fathers[draft] = father
        return list(fathers.values()) or [self.scope.root]

    def unresolved(self, binding: Binding, problem: Unresolved) -> Binding | None:
        token, candidates = binding.opening, problem.candidates
        already_reported = binding in self.unsound
        self.unsound.add(binding)
        if problem.reason == "unknown":
            if not already_reported and not self.is_explained(problem.context):
                diagnostic = self.unknown_context(binding, problem)
                self.orphans.append(Orphan(token, problem.context, diagnostic, self.innermost_open()))
        elif not already_reported and self.unsound.isdisjoint(candidates):
            self.ambiguous_context(token, problem)
        return _likeliest(problem) if candidates else None

    def ambiguous_context(self, token: Token, problem: Unresolved) -> None:
        """A bare name may fit several nested elements of one colour. With that colour it means the inner."""
        context, inner = problem.context, problem.candidates[-1]
        meant = context._replace(colours=inner.written_colours)
        is_one_colour = all(other.colours == inner.colours for other in problem.candidates)
        if meant == context or not is_one_colour or self.scope.find(meant) is not inner:
            self.report_ambiguity(token, "ambiguous-context", spell_context(context), problem.candidates)
            return
        contexts = tuple(meant if old == context else old for old in token.tag.contexts)
        message = (
            f"more than one {inner.label} is open here, so a name without the colour means none of them. "
            f"`{spell_context(meant)}` means the innermost"
        )
        fix = Fix(
            f"write `{spell_context(meant)}`",
            (retag(token, token.tag._replace(contexts=contexts)),),
            safe=False,
        )
        related = (inner.opening, f"the innermost {inner.label}")
        self.reading.report(token, "ambiguous-context", message, related, fix=fix)

    def innermost_open(self) -> Binding | None:
        plain = [stack[-1] for stack in latest(self.scope.plain.values())]
        coloured = [next(reversed(stack)) for stack in latest(self.scope.coloured.values())]
        return max(plain + coloured, key=lambda binding: binding.opening.start, default=None)

    def likely_colours(self, binding: Binding, found: Sequence[Binding | Unresolved]) -> tuple[str, ...]:
        """A tag that found no father keeps the colours of its context, so that its other tags fit it."""
        own, problem = binding.opening.tag.colours, found[0]
        if own or len(found) > 1 or isinstance(problem, Binding) or problem.candidates:
            return own
        return (self.likely_context(problem) or problem.context).colours

    def is_explained(self, context: Context) -> bool:
        """Whether the element that a context was meant for is open, but has an error that hid its colour."""
        stacks = self.scope.plain.get(context.name, ()), self.scope.coloured.get(context.name, ())
        open_ones = (binding for stack in stacks for binding in latest(stack))
        return bool(context.colours) and not self.unsound.isdisjoint(open_ones)

    def unknown_context(self, binding: Binding, problem: Unresolved) -> Diagnostic:
        token, context = binding.opening, problem.context
        written = spell_context(context)
        guess = self.likely_context(problem)
        if guess is None and token.tag.kind is Kind.COMMENT and not token.tag.suffix and token.body:
            is_prose = is_surely_prose(self.reading.source.text, token, self.known_names)
            edits = (Edit(token.start, token.start, "\\"), Edit(token.body.end, token.body.end, "\\"))
            message = (
                f"this reads as a comment in `{written}`, but no `{written}` is open here. "
                "If it is ordinary text, write `\\[` for its bracket"
            )
            escape = Fix("keep it as text", edits if self.scope.in_insert else edits[:1], safe=is_prose)
            return self.reading.diagnostic(token, "error", "prose-as-insert", message, fix=escape)
        if context.suffix and not self.scope.in_insert:
            message = f"`{written}` names an insert, so this tag must stand inside that insert's body"
        elif context.closing:
            message = f"no `{spell_label(*context[:3])}` closes here"
        else:
            message = f"no {'graft ' if context.name is None else ''}`{written}` is open here"
        fix = None
        if guess is not None:
            message += f". Did you mean `{spell_context(guess)}`?"
            contexts = tuple(guess if old == context else old for old in token.tag.contexts)
            edit = retag(token, token.tag._replace(contexts=contexts))
            fix = Fix(f"write `{spell_context(guess)}`", (edit,), safe=self.is_slip_for(problem, guess))
        elif self.scope.in_insert and not context.closing:
            message += "; inside an insert, a context names the insert or something in it"
        return self.reading.diagnostic(token, "error", "unknown-context", message, fix=fix)

    def is_slip_for(self, problem: Unresolved, guess: Context) -> bool:
        """A name that the document uses is no misspelling: its element may be what is missing here."""
        written = problem.context
        if written.name != guess.name:
            name = written.name or ""
            # An insert has no closing tag to confirm its name, so the slip may as well be there.
            if self.scope.in_insert and guess.name == self.scope.root.name:
                return False
            return name not in self.known_names and is_misspelling(name, guess.name or "")
        if len(problem.candidates) > 1 or len(written.colours) != 1 or len(guess.colours) != 1:
            return False
        return is_misspelling(written.colours[0], guess.colours[0])

    def likely_context(self, problem: Unresolved) -> Context | None:
        context = problem.context
        if context.closing or (context.suffix and not self.scope.in_insert):
            return None
        if problem.candidates:
            return context._replace(colours=_likeliest(problem).written_colours)
        if context.name is None:
            grafts = latest(self.scope.coloured.get(None, ()))
            colour = closest(context.colours[0], (colour for graft in grafts for colour in graft.colours))
            return None if colour is None else context._replace(colours=(colour,))
        names = [*latest(self.scope.plain), *latest(self.scope.coloured)]
        names += [self.scope.root.name] if self.scope.in_insert else []
        name = closest(context.name, filter(None, names))
        return None if name is None else context._replace(name=name)

    def can_have_attributes(self, binding: Binding, owner: Binding | Unresolved) -> bool:
        tag = binding.opening.tag
        if isinstance(owner, Unresolved):
            self.unresolved(binding, owner)
        elif owner.is_graft:
            self.reading.report(
                binding.opening, "invalid-attributes", "a graft has no attributes; its elements have"
            )
        elif tag.name not in (None, owner.name):
            edit = retag(binding.opening, tag._replace(name=None, suffix=""))
            # With any other name it may be a comment, and `of` the slip for `in`.
            fix = Fix("write `Att of`", (edit,), safe=is_misspelling(tag.name or "", owner.name or ""))
            message = f"`{spell_label(tag.name, tag.suffix, ())}` cannot be the attributes of {owner.label}"
            self.reading.report(binding.opening, "invalid-attributes", message, fix=fix)
        else:
            return True
        return False

    def report_ambiguity(self, token: Token, code: str, written: str, candidates: Sequence[Binding]) -> None:
        candidates = candidates[-4:]
        labels = list(dict.fromkeys(binding.label for binding in candidates))
        advice = f"Say which, by its colour: {' or '.join(labels)}"
        if len(labels) == 1:
            example = spell_label(candidates[-1].name, "", ("b",))
            advice = f"Give one of them a colour of its own, as in `{example}`"
        related = [(binding.opening, f"it could be this {binding.label}") for binding in candidates]
        self.reading.report(
            token, code, f"`{written}` could mean more than one element here. {advice}", *related
        )

    def ambiguous_closing(self, token: Token, candidates: Sequence[Binding]) -> None:
        if self.unsound.isdisjoint(candidates) and not token.tag.broken:
            self.report_ambiguity(token, "ambiguous-closing-tag", spell_tag(token.tag), candidates)
        self.unsound.update(candidates)

    def ambiguous_train(self, tokens: list[Token]) -> None:
        first, *others = sorted(tokens, key=lambda token: token.start)
        example = spell_label(first.tag.name, "", ("b",))
        message = (
            "the tags that open here can be nested in more than one way, and their order does not decide it. "
            f"Give one of them a colour, as in `{example}`, and use it in its children's contexts"
        )
        self.reading.report(
            first, "ambiguous-train", message, *((token, "and this tag") for token in others[:3])
        )

    def empty_element(self, binding: Binding) -> None:
        opening, closing = binding.opening, binding.closing
        assert closing is not None
        self.unsound.add(binding)
        # Its father may end in this very train, which suits the comment that it should be.
        if self.orphans and self.orphans[-1].token is opening:
            self.orphans.pop()
        if opening.tag.broken or closing.tag.broken:
            return
        comment = opening.tag._replace(kind=Kind.COMMENT, suffix=":Att", last_id=closing.tag.first_id)
        spelling = spell_tag(comment, has_body=True) + " ]"
        edits = (Edit(opening.start, opening.end, spelling), Edit(closing.start, closing.end, ""))
        message = f"{binding.label} has no text in it. An annotation of no width is a comment: `{spelling}`"
        fix = Fix(f"write `{spelling}`", edits, safe=binding.drafts is None)
        self.reading.report(opening, "empty-element", message, (closing, "it closes here"), fix=fix)

    def suffix_outside_insert(self, binding: Binding) -> None:
        message = "`:Att` marks a comment, whose text goes after a `;` inside the tag: `[Note:Att ; text]`"
        self.reading.report(binding.opening, "invalid-tag", message)


def _likeliest(problem: Unresolved) -> Binding:
    """The candidate whose colour is spelt most like the context's, or else the innermost."""
    by_colour = {colour: binding for binding in problem.candidates for colour in binding.written_colours}
    meant = closest("".join(problem.context.colours), by_colour)
    return by_colour[meant] if meant else problem.candidates[-1]
