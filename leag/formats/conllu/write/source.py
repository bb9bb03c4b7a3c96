"""The document that is being written, with an account of what does not reach the file."""

import re
from collections.abc import Sequence
from functools import cache

from leag.base.names import nfc, spell
from leag.formats.conllu import names
from leag.formats.conllu.header import Header
from leag.formats.shared.report import Report
from leag.model.attributes import attribute_members, is_plain, pairs_of
from leag.model.document import Document, header_of, headers_of
from leag.model.parts import Comment, Element, Holder, LinkInsert, Member, Void, holders
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Naming, Role

_BREAKS_A_CELL = re.compile(r"[\t\n\r]")
_BREAKS_A_LINE = re.compile(r"[\n\r]")
_MOST_NAMES = 60


class Source:
    """An *import* has CoNLL-U's header. It is written as it stands, faults included. Any other document is
    also brought into line with the format's rules."""

    def __init__(self, document: Document, namings: Sequence[Naming]) -> None:
        self.document = document
        self.roles = Roles(document, namings)
        self.role_of = cache(self.roles.of_attribute)
        """The role of an attribute, by its name."""
        self.report = Report(document.origins)
        self.members: list[Member] = list(
            dict.fromkeys(member for holder in holders(document, bodies=False) for member in holder.members())
        )
        """All that stands on the primary text."""
        self.carried: set[Member] = set()
        self._lost: dict[str, dict[str, list[int]]] = {}
        """The origins of what is left out, by its sort and its name."""
        self.header = Header()
        comment = header_of(document, names.HEADER)
        self.is_import = comment is not None
        if comment:
            self.carried.add(comment)
            try:
                self.header = Header.of_pairs(pairs_of(comment.body))
            except ValueError as fault:
                raise self.report.refusal(comment.origin, "invalid-header", str(fault)) from None

    def attributes(self, holder: Holder, origin: int) -> list[tuple[str, str]]:
        """A holder's attributes, less foreign bookkeeping and empty values. Their insides are lost."""
        if holder.attribute_body:
            for member in attribute_members(holder.attribute_body):
                if not is_plain(member):
                    self.lose("what is inside the attributes", member.name, origin)
        return [(name, value) for name, value in pairs_of(holder) if self._says_something(name, value)]

    def _says_something(self, name: str, value: str) -> bool:
        if not (self.is_import or value.strip() or name in names.OPENINGS):
            return False
        return name in names.BOOKKEEPING or self.role_of(name) is not Role.BOOKKEEPING

    def lose(self, sort: str, name: str, origin: int) -> None:
        self._lost.setdefault(sort, {}).setdefault(name, []).append(origin)

    def lose_attribute(self, name: str, origin: int) -> None:
        self.lose("the attributes", name, origin)

    def cell(self, value: str, origin: int, space: str = " ") -> str:
        """A value as a cell can hold it. `space` is what the cell may have between words."""
        if self.is_import and value.isprintable():
            return value
        if self.is_import:
            return self._changed(value, _BREAKS_A_CELL.sub(space, value), origin)
        return self._changed(value, nfc(space.join(value.split())), origin)

    def form(self, word: Element) -> str:
        return self.cell(self._changed(word.text, word.text.strip(), word.origin), word.origin)

    def item(self, value: str, origin: int) -> str:
        """A value for one of the items in FEATS or MISC."""
        if "|" in value:
            value = self._changed(value, value.replace("|", "/"), origin)
        return self.cell(value, origin)

    def line(self, value: str, origin: int) -> str:
        """A value as a comment line can hold it."""
        if self.is_import:
            return self._changed(value, _BREAKS_A_LINE.sub(" ", value), origin)
        return self.cell(value, origin)

    def _changed(self, value: str, written: str, origin: int) -> str:
        """Only an import is warned of a change that cannot be seen."""
        if written != value and (self.is_import or nfc(written.strip()) != nfc(value.strip())):
            message = (
                f"CoNLL-U cannot hold `{spell(value[:40])}` there, so it is written `{spell(written[:40])}`"
            )
            self.report.warn(origin, "not-carried", message, topic="changed value")
        return written

    def name_losses(self, listed_words: Sequence[Element]) -> None:
        """Warn once for each sort of thing that is left out, at the first of them."""
        headers = headers_of(self.document)
        inside = [m for word in listed_words for h in holders(word, bodies=False) for m in h.members()]
        for member in (*self.members, *inside):
            if member not in self.carried and not isinstance(member, Void):
                self.lose(
                    "the headers" if member in headers else _sort_of(member), member.name, member.origin
                )
        for sort, found in self._lost.items():
            counted = [f"`{spell(name)}` ({len(origins)})" for name, origins in found.items()]
            listing = ", ".join(counted[:_MOST_NAMES])
            if len(counted) > _MOST_NAMES:
                listing += f" and {len(counted) - _MOST_NAMES} more"
            first = next(iter(found.values()))[0]
            self.report.warn(first, "not-carried", f"CoNLL-U has no place for {sort} {listing}")


def _sort_of(member: Member) -> str:
    if isinstance(member, Element):
        return "the elements"
    if isinstance(member, LinkInsert):
        return "the links"
    return "the comments" if isinstance(member, Comment) else "the quotes"
