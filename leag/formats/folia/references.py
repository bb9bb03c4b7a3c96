"""Gives drafts their ids, and then fills in all that cites one: references to words, and offsets."""

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.draft import Draft
from leag.formats.folia.keys import AUTO
from leag.formats.folia.nodes import IN_TEXT, SPACE, XML_ID, XML_SPACE, Index, Node, is_base
from leag.formats.folia.offsets import Offset, Offsets
from leag.formats.folia.plan import Plan
from leag.formats.folia.whitespace import cited_text, collapse
from leag.model.parts import Member


class Numberer:
    """An element keeps the id that it states. A new one takes the next number after those of its kind."""

    def __init__(self, plan: Plan, taken: set[str]) -> None:
        self.identified = plan.conventions.identified
        self.document_id = plan.attributes.document_id
        self.report = plan.report
        self.holders: dict[str, Draft | None] = dict.fromkeys(taken)
        """Who has each id. Those of the header belong to no draft."""
        self.citing: list[Draft] = []
        self._forced: set[str] = set()
        """The ids that are written as they stood, although they are wrong. No new element gets one."""
        self._refused: list[tuple[Draft, str]] = []

    def number(self, root: Draft) -> None:
        pending: list[Node] = [root]
        while pending:
            node = pending.pop()
            assert isinstance(node, Draft)
            if node.children:
                pending += reversed(node.children)
            if node.refers is not None:
                self.citing.append(node)
            if XML_ID in node.attrs:
                self._forced.add(node.attrs[XML_ID])
            elif node.id and not keys.is_number(node.id):
                self._claim(node, keys.full_id(node.id, self.document_id))
                node.is_cited, node.id = True, None
        self._number_scope([root], self.document_id)
        for draft, name in self._refused:
            self._warn(draft, name)

    def _claim(self, draft: Draft, name: str) -> None:
        if self.holders.setdefault(name, draft) is draft:
            draft.attrs = {XML_ID: name, **draft.attrs}
        else:
            self._refused.append((draft, name))

    def _offer(self, draft: Draft, name: str) -> None:
        if name not in self.holders and name not in self._forced:
            self._claim(draft, name)

    def _warn(self, draft: Draft, name: str) -> None:
        keeper, holder = "the header", self.holders[name]
        if holder is not None:
            keeper = f"the `{holder.tag}`"
            if (origin := _origin(holder)) >= 0:
                place = self.report.origins.place(origin)
                keeper += " at line {}, column {}".format(*place.source.locate(place.start))
        message = (
            f"the id `{name}` is given twice: {keeper} keeps it, and this `{draft.tag}` becomes "
            f"`{draft.attrs[XML_ID]}`. Take `id` off the one that is new"
        )
        self.report.warn(_origin(draft), "folia-rule", message, ("id", name))

    def _number_scope(self, nodes: list[Node], base: str) -> None:
        scope: list[Draft] = []
        self._gather(nodes, scope)
        highest: dict[str, int] = {}
        for draft in scope:
            if draft.id and XML_ID not in draft.attrs:
                highest[draft.tag] = max(highest.get(draft.tag, 0), int(draft.id))
                self._claim(draft, f"{base}.{draft.tag}.{draft.id}")
        stated, previous = dict(highest), dict[str, int]()
        for draft in scope:
            tag = draft.tag
            if draft.id:
                previous[tag] = int(draft.id)
            elif draft.is_bare and previous.get(tag, 0) < stated.get(tag, 0):
                # Loose text has no tag to state its number in, so it takes the one left free at its place.
                previous[tag] = previous.get(tag, 0) + 1
                self._offer(draft, f"{base}.{tag}.{previous[tag]}")
            while XML_ID not in draft.attrs and self._wants_id(draft, self.identified):
                highest[tag] = highest.get(tag, 0) + 1
                self._offer(draft, f"{base}.{tag}.{highest[tag]}")
            if draft.children and is_base(tag):
                self._number_scope(draft.children, draft.attrs[XML_ID])

    @staticmethod
    def _wants_id(draft: Draft, identified: set[str]) -> bool:
        if draft.is_cited:
            return keys.allows(draft.tag, XML_ID)
        return bool(draft.id) or (draft.id is None and draft.tag in identified)

    def _gather(self, nodes: list[Node], scope: list[Draft]) -> None:
        for node in nodes:
            assert isinstance(node, Draft)
            has_id = XML_ID in node.attrs or self._wants_id(node, self.identified)
            if has_id:
                scope.append(node)
            if node.children and not (has_id and is_base(node.tag)):
                self._gather(node.children, scope)

    def cite(self) -> None:
        for draft in self.citing:
            assert draft.refers is not None
            if draft.tag != "str":
                draft.attrs["id"] = draft.refers.attrs[XML_ID]
            elif draft.content is not None:
                draft.content.attrs["ref"] = draft.refers.attrs[XML_ID]


def _origin(draft: Draft) -> int:
    """That of the tag on which a draft's attributes are written."""
    while draft.source is None and isinstance(draft.parent, Draft):
        draft = draft.parent
    return draft.source.origin if draft.source else -1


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
    like = plan.conventions.sample_content()
    for tag in ("wref", *v.RELATIONS.values()):
        for node in index.tagged(tag):
            assert isinstance(node, Draft)
            if node.options.get(keys.TEXT) == AUTO and not node.attrs["t"]:
                node.attrs["t"] = cited_text(node, index.by_id, like)
                if not node.attrs["t"]:
                    del node.attrs["t"]


def add_offsets(plan: Plan, index: Index) -> bool:
    """Returns whether that has changed which nodes there are."""
    is_changed = False
    offsets, usual = Offsets(index.by_id), plan.conventions.offsets
    for content in index.tagged(plan.conventions.text_tag):
        owner = content.parent
        assert isinstance(content, Draft) and isinstance(owner, Draft)
        stated = content.options.get("offset")
        is_usual = plan.conventions.offset_name(content) in usual or (
            owner.is_named and owner.tag in v.SUBTOKENS | {"str"}
        )
        if (stated != AUTO and (stated is not None or not is_usual)) or "offset" in content.attrs:
            continue
        if content.source is not None or (owner.is_named and owner.tag == "str" and owner.at != IN_TEXT):
            continue
        found = offsets.derive(content, strict=stated is None)
        if found is None and (found := _loosened(content, owner, offsets)):
            is_changed = True
        if found is not None:
            offsets.advance(found)
            content.attrs["offset"] = str(found.start)
    return is_changed


def _loosened(content: Draft, owner: Draft, offsets: Offsets) -> Offset | None:
    """A string that runs over a break between sentences has a space there, as the text round it has."""
    if owner.at != IN_TEXT or owner.content is not content or owner.marks or owner.body is None:
        return None
    text = owner.body.text[owner.start : owner.end]
    if text != text.strip(SPACE) or (loose := collapse(text)) == text:
        return None
    exact = content.text, content.children, content.keep, content.attrs
    content.text, content.children, content.keep = loose, [], owner.keep
    content.attrs = {name: value for name, value in content.attrs.items() if name != XML_SPACE}
    found = None if owner.keep else offsets.derive(content, strict=True)
    if found is None:
        content.text, content.children, content.keep, content.attrs = exact
    return found
