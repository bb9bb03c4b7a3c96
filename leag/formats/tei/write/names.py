"""Chooses the TEI element for a member: that of its role, that of its own name, or a plain one with a `type`.

[turn, start = 0, end = 900}      <u n="turn">          by its role
[persName}                        <persName>            where TEI allows it
[Clause}                          <seg type="Clause">   or `ab` on lines of its own, or `div` round paragraphs
[Remark:Att ; …]                  <note type="Remark">
"""

from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import BLANKS, is_blank, is_name
from leag.formats.tei.roles import ELEMENTS
from leag.formats.tei.write.plan import Plan
from leag.model.parts import Body, Comment, Element, Holder, Member
from leag.model.roles.naming import Role

_BY_ROLE = {Role.UTTERANCE: "u", Role.SENTENCE: "s", Role.WORD: "w", Role.MORPHEME: "m"}
_IN_DIVISIONS = ("div", "head", "p", "ab", "sp", "u")
_NO_ELEMENTS = (v.REMARK, v.INSTRUCTION)


class Namer:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.grammar = plan.grammar
        self._fitting: dict[tuple[str, Role | None, str], str | None] = {}
        self._is_division: dict[Element, bool] = {}

    def candidates(self, element: Element) -> list[str]:
        """The names that are better than a plain one, the best first."""
        if element in self.plan.setbacks.plain:
            return []
        names = [] if element.name in v.ASIDES or not is_name(element.name) else [element.name]
        role = self.plan.roles.of(element)
        if role in _BY_ROLE and ELEMENTS.get(element.name) is not role:
            return [_BY_ROLE[role], *names]
        return names

    def of_element(self, element: Element, parent: str, father: Holder) -> str:
        kind = (element.name, self.plan.roles.of(element), parent)
        if element not in self.plan.setbacks.plain:
            if kind not in self._fitting:
                fitting = (name for name in self.candidates(element) if self.fits(parent, name))
                self._fitting[kind] = next(fitting, None)
            if name := self._fitting[kind]:
                return name
        if self.grammar.holds_text(parent) or not _has_own_lines(element, father):
            return "seg"
        if self.grammar.allows(parent, "div") and self._holds_paragraphs(element):
            return "div"
        return "ab" if self.grammar.allows(parent, "ab") else "seg"

    def of_insert(self, insert: Member, parent: str) -> str:
        if not isinstance(insert, Comment) or not self._may_keep_name(insert):
            return "note"
        is_read_as_comment = insert.name in v.ASIDES or parent in v.ALTERNATIVES or not _has_text(insert.body)
        return insert.name if is_read_as_comment and self.fits(parent, insert.name) else "note"

    def as_it_stands(self, member: Member) -> str:
        """For what is in a header, or in another namespace."""
        if isinstance(member, Element):
            is_possible = member.name not in _NO_ELEMENTS and self._may_keep_name(member)
            return member.name if is_possible else "seg"
        return member.name if isinstance(member, Comment) and self._may_keep_name(member) else "note"

    def fits(self, parent: str, name: str) -> bool:
        """Whether an element may stand in a parent, or in those that `wrapping` would put between them."""
        while not self.grammar.allows(parent, name):
            if parent not in v.WRAPPERS:
                return False
            parent = v.WRAPPERS[parent]
        return True

    def _may_keep_name(self, member: Member) -> bool:
        if member in self.plan.setbacks.plain or member in self.plan.attribute_owners:
            return False
        if isinstance(member, Comment) and member.name in _NO_ELEMENTS:
            return _is_remark_or_instruction(member)
        return is_name(member.name)

    def _holds_paragraphs(self, element: Element) -> bool:
        if element not in self._is_division:
            children = (child for child in element.members() if isinstance(child, Element))
            self._is_division[element] = any(map(self._is_paragraph_or_division, children))
        return self._is_division[element]

    def _is_paragraph_or_division(self, element: Element) -> bool:
        known = [name for name in self.candidates(element) if name in v.CONTENT]
        return known[0] in _IN_DIVISIONS if known else self._holds_paragraphs(element)


def _has_own_lines(element: Element, father: Holder) -> bool:
    text = element.chronology.text
    starts_line = element.start == father.start or text[element.start - 1] == "\n"
    return starts_line and (element.end == father.end or text[element.end] == "\n")


def _has_text(body: Body) -> bool:
    """Line breaks that only part the comments in a body are no text."""
    return not is_blank(body.text) or any(isinstance(member, Element) for member in body.members())


def _is_remark_or_instruction(comment: Comment) -> bool:
    """Whether XML can say it as `<!--…-->` or as `<?target …?>`."""
    body, text = comment.body, comment.text
    if body.layers or body.attribute_body or "\r" in text:
        return False
    if comment.name == v.REMARK:
        return not body.pairs and "--" not in text and text == text.strip(BLANKS)
    if [key for key, _ in body.pairs] != ["target"] or "?>" in text or text != text.lstrip(BLANKS):
        return False
    return is_name(body.pairs[0][1]) and body.pairs[0][1].lower() != "xml"
