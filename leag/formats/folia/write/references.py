"""Gives drafts their ids, and then fills in all that cites one: references to words, and offsets.

[s, id = first}[w in s}Dry{w] [w in s}them{w]{s]

<s xml:id="first"><w xml:id="first.w.1"><t>Dry</t></w><w xml:id="first.w.2"><t>them</t></w></s>
"""

from collections.abc import Sequence
from typing import TypeAlias

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.keys import AUTO
from leag.formats.folia.nodes import IN_TEXT, NO_BASES, SPACE, XML_ID, XML_SPACE, Index
from leag.formats.folia.text.offsets import Offset, Offsets
from leag.formats.folia.text.validators import CitedTexts
from leag.formats.folia.text.whitespace import collapse
from leag.formats.folia.write.draft import Draft, drafts, origin_of
from leag.formats.folia.write.plan import Plan
from leag.model.parts import Member

_Numbered: TypeAlias = "tuple[Draft, list[_Numbered]]"
"""A draft, and those whose ids are numbered from its own."""


class Numberer:
    """An element keeps the id that it states. A new one takes the next number after those of its kind."""

    def __init__(self, plan: Plan, taken: set[str]) -> None:
        self.identified = plan.conventions.identified
        self.document_id = plan.target.document_id
        self.report = plan.report
        self.owners: dict[str, Draft | None] = dict.fromkeys(taken)
        """The draft that has each id. Those of the header belong to no draft."""
        self.citing: list[Draft] = []
        self._forced: set[str] = set()
        """The ids that are written as they stood, although they are wrong. No new element gets one."""
        self._refused: list[tuple[Draft, str]] = []

    def number(self, root: Draft) -> None:
        scope: list[_Numbered] = []
        self._gather([root], scope)
        self._number_scope(scope, self.document_id)
        for draft, name in self._refused:
            self._warn(draft, name)

    def _gather(self, nodes: Sequence[Draft], scope: list[_Numbered]) -> None:
        """Add to `scope` the drafts that have or need an id. One that states a whole id gets it at once."""
        for draft in nodes:
            tag, stated, inner = draft.tag, draft.id, scope
            if draft.refers is not None:
                self.citing.append(draft)
            if XML_ID in draft.attrs:
                self._forced.add(draft.attrs[XML_ID])
                has_id = True
            elif stated and not keys.is_number(stated):
                self._give(draft, keys.full_id(stated, self.document_id))
                has_id, draft.id = True, None
            elif draft.is_cited:
                has_id = tag in keys.TAKE_ID
            else:
                has_id = tag in self.identified if stated is None else stated != ""
            if has_id:
                below: list[_Numbered] = []
                scope.append((draft, below))
                inner = scope if tag in NO_BASES else below
            if draft.children:
                self._gather(drafts(draft.children), inner)

    def _give(self, draft: Draft, name: str) -> None:
        if self.owners.setdefault(name, draft) is draft:
            draft.attrs = {XML_ID: name, **draft.attrs}
        else:
            self._refused.append((draft, name))

    def _give_if_free(self, draft: Draft, name: str) -> None:
        if name not in self.owners and name not in self._forced:
            self._give(draft, name)

    def _warn(self, draft: Draft, name: str) -> None:
        keeper, holder = "the header", self.owners[name]
        if holder is not None:
            keeper = f"the `{holder.tag}`"
            if (origin := origin_of(holder)) >= 0:
                place = self.report.origins.place(origin)
                keeper += " at line {}, column {}".format(*place.source.locate(place.start))
        message = (
            f"the id `{name}` is given twice: {keeper} keeps it, and this `{draft.tag}` becomes "
            f"`{draft.attrs[XML_ID]}`. Take `id` off the one that is new"
        )
        self.report.warn(origin_of(draft), "folia-rule", message, ("id", name))

    def _number_scope(self, scope: list[_Numbered], base: str) -> None:
        """Give ids to the drafts that are numbered from `base`: stated numbers first, then new ones."""
        lacks_id = False
        for draft, _ in scope:
            if draft.id and XML_ID not in draft.attrs:
                self._give(draft, f"{base}.{draft.tag}.{draft.id}")
            lacks_id = lacks_id or XML_ID not in draft.attrs
        if lacks_id:
            self._number_new([draft for draft, _ in scope], base)
        for draft, below in scope:
            if below:
                self._number_scope(below, draft.attrs[XML_ID])

    def _number_new(self, scope: list[Draft], base: str) -> None:
        highest: dict[str, int] = {}
        for draft in scope:
            if draft.id and keys.is_number(draft.id):
                highest[draft.tag] = max(highest.get(draft.tag, 0), int(draft.id))
        stated, previous = dict(highest), dict[str, int]()
        for draft in scope:
            tag = draft.tag
            if draft.id and keys.is_number(draft.id):
                previous[tag] = int(draft.id)
            elif draft.is_bare and previous.get(tag, 0) < stated.get(tag, 0):
                # Loose text has no tag to state its number in, so it takes the one left free at its place.
                previous[tag] = previous.get(tag, 0) + 1
                self._give_if_free(draft, f"{base}.{tag}.{previous[tag]}")
            while XML_ID not in draft.attrs:
                highest[tag] = highest.get(tag, 0) + 1
                self._give_if_free(draft, f"{base}.{tag}.{highest[tag]}")

    def cite(self) -> None:
        """Fill in the ids that references and strings cite, now that all drafts have theirs."""
        for draft in self.citing:
            assert draft.refers is not None
            if draft.tag != "str":
                draft.set("id", draft.refers.attrs[XML_ID])
            elif draft.content is not None:
                draft.content.set("ref", draft.refers.attrs[XML_ID])


def drop_dangling(plan: Plan, index: Index) -> list[tuple[str, Member]]:
    """A reference that names a word by its id cannot outlive the word."""
    found = []
    for node in index.tagged("wref"):
        name = node.attrs.get("id", "")
        if name not in index.by_id and name not in plan.conventions.missing:
            assert isinstance(node, Draft) and node.source is not None
            found.append((name, node.source))
            plan.failed.add(node.source)
    return found


def add_cited_texts(plan: Plan, index: Index) -> None:
    """A reference with `t = auto` repeats the text of what it names."""
    texts = CitedTexts(index.by_id, plan.conventions.sample_content())
    for tag in ("wref", *v.RELATIONS.values()):
        for node in drafts(index.tagged(tag)):
            if node.options.get(keys.TEXT) == AUTO and not node.attrs["t"]:
                node.set("t", texts.of(node))
                if not node.attrs["t"]:
                    node.unset("t")


def add_offsets(plan: Plan, index: Index) -> bool:
    """Give an offset to each `<t>` that is to have one. Returns whether that has removed any nodes."""
    is_changed = False
    offsets = Offsets(index.by_id)
    for content in drafts(index.tagged(plan.conventions.text_tag)):
        owner = content.parent
        assert isinstance(owner, Draft)
        if not _wants_offset(plan, content, owner):
            continue
        is_asked_for = "offset" in content.options
        # An imported file keeps the offsets that it had, by whichever count its tools went.
        is_writers_choice = not is_asked_for and (plan.suits_libfolia or owner.is_named)
        if is_writers_choice and not offsets.is_portable(content):
            continue
        found = offsets.derive(content, strict=not is_asked_for)
        if found is None and (found := _offset_with_spaces(content, owner, offsets)):
            is_changed = True
        if found is not None:
            offsets.advance(found)
            content.set("offset", str(found.start))
    return is_changed


def _wants_offset(plan: Plan, content: Draft, owner: Draft) -> bool:
    if not (content.options or owner.is_named or plan.conventions.offsets):
        return False
    if "offset" in content.attrs or content.source is not None:
        return False
    is_named_string = owner.is_named and owner.tag == "str"
    if is_named_string and owner.at != IN_TEXT:
        return False  # It stands for a comment, whose text is not in its host's.
    if "offset" in content.options:
        return content.options["offset"] == AUTO
    return (
        is_named_string
        or (owner.is_named and owner.tag in v.SUBTOKENS)
        or plan.conventions.has_offset(content)
    )


def _offset_with_spaces(content: Draft, owner: Draft, offsets: Offsets) -> Offset | None:
    """Where a string runs over a break between sentences, its host's `<t>` has a space.

    So the string gets one too, in place of its `<br/>`, if that gives it an offset.
    """
    if owner.at != IN_TEXT or owner.content is not content or owner.marks or owner.body is None:
        return None
    text = owner.body.text[owner.start : owner.end]
    if text != text.strip(SPACE) or (loose := collapse(text)) == text:
        return None
    exact = content.text, content.children, content.keep, content.attrs
    content.text, content.children, content.keep = loose, [], owner.keep
    content.unset(XML_SPACE)
    found = None if owner.keep else offsets.derive(content, strict=True)
    if found is None:
        content.text, content.children, content.keep, content.attrs = exact
    return found
