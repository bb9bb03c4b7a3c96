"""Writes as strings the members that FoLiA has no name for. A string stands in a *host* that has its text.

    [p}a [rhyme in p}net{rhyme]{p]

    <p><t>a net</t><str set="leag-elements" class="rhyme"><t offset="2">net</t></str></p>

A string can cover any stretch of the text, so every member can be written in this way.
"""

from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import XML_ID, Node
from leag.formats.folia.write.draft import Draft
from leag.formats.folia.write.plan import Plan, Text
from leag.formats.folia.write.structure import around
from leag.model.parts import Body, Element, Holder, Member, content_of

_HOSTS = frozenset(tag for tag in v.BODIES | v.STRUCTURE | {"hiddenw"} if {"str", "t"} <= v.HOLDS[tag])


def add_own_string(plan: Plan, element: Element, parent: Draft, text: Text) -> bool:
    """For an element that is called `str`, and so keeps its own class and set."""
    is_host = "str" in v.HOLDS[parent.tag] and parent.tag != "str"
    host = parent if is_host else _innermost_host(element, text)
    if host is None:
        return False
    plan.count_repeated(element.end - element.start, element)
    host.add_item(plan.draft("str", host, element))
    if not plan.has_header:  # A header says for itself which elements repeat their text.
        host.hosts_strings = True
    return True


def add_named_string(plan: Plan, member: Member, father: Holder, text: Text) -> None:
    """For any member. The class of the string is the member's name."""
    if isinstance(member, Element):
        _add_element(plan, member, text)
        return
    host = _host_from(plan, plan.of_holder.get(father, text.top))
    draft = _add(plan, member, host, v.COMMENT_SET)
    if isinstance(body := content_of(member), Body):
        draft.start = plan.rests[body].cut if body in plan.rests else 0
        plan.texts.append(Text(body, draft, is_native=False))


def _add_element(plan: Plan, element: Element, text: Text) -> None:
    nearest = _innermost_host(element, text) if text.is_native else text.top.parent
    if nearest is None and text.top.source is not None:
        plan.failed.add(text.top.source)
    host = _host_from(plan, nearest)
    draft = _add(plan, element, host, v.ELEMENT_SET)
    if text.is_native:
        host.hosts_strings = True
    else:
        # The text is that of another string, which cannot hold this one. So it stands beside, and cites it.
        draft.refers = text.top


def _add(plan: Plan, member: Member, host: Draft, name_set: str) -> Draft:
    plan.count_repeated(member.end - member.start, member)
    draft = plan.draft("str", host, member, name_set)
    host.add_item(draft)
    draft.is_cited = True
    draft.unset(XML_ID)  # Strings cite each other, so a faulty id is left to a hint.
    return draft


def _innermost_host(element: Element, text: Text) -> Draft | None:
    return next((d for d in around(text, element.start, element.end) if d.tag in _HOSTS), None)


def _host_from(plan: Plan, node: Node | None) -> Draft:
    """The node itself or the nearest above it that can hold a string, and at last the body of the file."""
    while node is not None and not (node.tag in _HOSTS or (node.tag in v.SUBTOKENS and node.is_leaf)):
        node = node.parent
    return node if isinstance(node, Draft) else plan.root
