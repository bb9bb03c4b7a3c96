"""Prepares the merge of an edited export with the document that it was made from.

An export to a format that holds only words and their tags has other names than its original, and less in it.
Merged as they are, the original would seem to have renamed and removed nearly everything. So the words of the
three documents are paired by their roles and their forms, and the two exports are said again as copies of the
original. The copies differ only where the exports do:

    base      [w, xpos = v}            becomes   [wd@Ana, ps@Ana = v, ge@Ana = rain}
    edited    [w, upos = VERB}         becomes   [wd@Ana, ps@Ana = v, ge@Ana = rain, upos@Ana = VERB}
"""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from leag.base.diagnostics import Diagnostic
from leag.base.names import nfc, spell
from leag.comparing.alignment.sequences import differences, shared
from leag.formats.shared.report import Report
from leag.model.attributes import pairs_of, set_attribute
from leag.model.copying import copy_document
from leag.model.document import Document
from leag.model.edit import detach, drop_empty_layers
from leag.model.ids import settle_ids
from leag.model.order import adopt
from leag.model.parts import NO_ORIGIN, Body, Comment, Element, LinkInsert, Pairs, Void, holders
from leag.model.paths import all_ids
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Naming, Role, without_speaker

_WEIGHT_OF_A_MATCH = 10
"""One name or one value tells more than one role, which several attributes may have."""
_SEPARATORS = re.compile(r"[\s_|/]")


class Named(NamedTuple):
    document: Document
    namings: Sequence[Naming]


class _Link(NamedTuple):
    """`target` is the number of a word in the original."""

    name: str
    target: int
    pairs: Pairs


class _Words:
    """The words of a document in the order of the text, with those that are only listed in comments."""

    def __init__(self, document: Document, namings: Sequence[Naming]) -> None:
        self.roles = Roles(document, namings)
        members = dict.fromkeys(m for holder in holders(document, bodies=False) for m in holder.members())
        found = [member for member in members if self.roles.of(member) is Role.WORD]
        self.all: list[Element] = []
        for member in sorted(found, key=lambda member: (member.start, isinstance(member, Element))):
            if isinstance(member, Comment):
                self.all += member.body.children
            elif isinstance(member, Element):
                self.all.append(member)
        self.forms = [nfc(" ".join(word.text.split())) for word in self.all]

    def paired_with(self, other: "_Words") -> dict[int, int]:
        return dict(shared(differences(self.forms, other.forms), len(self.forms)))


class _Export:
    """One of the two exports, with its words by the numbers that they have in the original."""

    def __init__(self, words: _Words, numbers: dict[int, int]) -> None:
        self.roles = words.roles
        self.words = {number: words.all[index] for index, number in numbers.items()}
        self.unpaired = [word for index, word in enumerate(words.all) if index not in numbers]
        self.has_links = any(_links_of(word) for word in words.all)
        self._ends = {end: number for number, word in self.words.items() for end in _ends_in(word)}

    def values(self, number: int) -> dict[str, str]:
        values = self.words[number].attributes.items()
        return {
            name: value for name, value in values if self.roles.of_attribute(name) is not Role.BOOKKEEPING
        }

    def links(self, number: int) -> list[_Link]:
        found = (link for link in _links_of(self.words[number]) if link.target in self._ends)
        return sorted(_Link(link.name, self._ends[link.target], pairs_of(link.body)) for link in found)

    def loose_links(self) -> list[LinkInsert]:
        """Those that end at a word which the original does not have."""
        return [
            link for word in self.words.values() for link in _links_of(word) if link.target not in self._ends
        ]


class _Copy:
    """A copy of the original, which is given the values of one export."""

    def __init__(self, original: Named) -> None:
        self.document = copy_document(original.document)
        self.words = _Words(self.document, original.namings).all
        self._ids = all_ids(self.document)

    def take_origins(self, export: _Export, document: Document) -> None:
        """A conflict is then shown on the export's own line."""
        self.document.origins = document.origins
        for holder in holders(self.document):
            for member in holder.members():
                member.origin = NO_ORIGIN
        for number, word in export.words.items():
            self.words[number].origin = word.origin

    def set_links(self, number: int, names: set[str], links: list[_Link]) -> None:
        """Replace those links of a word that have one of the export's `names`."""
        word = self.words[number]
        for old in _links_of(word):
            if without_speaker(old.name) in names:
                detach(old)
        drop_empty_layers(word)
        for link in links:
            name = _for_speaker(link.name, word)
            pairs = tuple((_for_speaker(key, word), value) for key, value in link.pairs)
            adopt(word, LinkInsert(name, word.start, self._end_in(link.target), Body(name, "", pairs)))

    def _end_in(self, number: int) -> str:
        word = self.words[number]
        if ends := _ends_in(word):
            return ends[0]
        end = f"w{number + 1}"
        while end in self._ids:
            end += "a"
        adopt(word, Void(word.start, end))
        return end


class Restatement:
    """`base` and `edited` are the exports in the original's terms. `warnings` name what is left behind."""

    def __init__(self, base: Named, edited: Named, original: Named) -> None:
        self._original = _Words(*original)
        before, after = _Words(*base), _Words(*edited)
        in_original, in_base = before.paired_with(self._original), after.paired_with(before)
        self._before = _Export(before, in_original)
        numbers = {index: in_original[old] for index, old in in_base.items() if old in in_original}
        self._after = _Export(after, numbers)
        if not numbers:
            message = "none of the words of this export is in the other document. Was it made from another?"
            raise Report(edited.document.origins).refusal(NO_ORIGIN, "different-texts", message)
        self._names = self._learn_names()
        copies = _Copy(original), _Copy(original)
        for number in self._after.words:
            self._restate_values(number, *copies)
            self._restate_links(number, *copies)
        copies[1].take_origins(self._after, edited.document)
        for copy in copies:
            settle_ids(copy.document)
        self.base, self.edited = (copy.document for copy in copies)
        unchanged = {
            after.all[index]
            for index, old in in_base.items()
            if _are_alike(after.all[index], before.all[old])
        }
        self.warnings = self._warnings(base.document, edited.document, unchanged)

    def _learn_names(self) -> dict[tuple[str, str], str]:
        """For the name of some words and an attribute of the export, the attribute that it was made from."""
        seen: Counter[tuple[str, str, str]] = Counter()
        for number in self._before.words:
            word = self._original.all[number]
            for name, value in self._before.values(number).items():
                role = self._before.roles.of_attribute(name)
                for own, own_value in pairs_of(word):
                    has_role = role is not None and role is self._original.roles.of_attribute(own)
                    if without_speaker(own) == name or (has_role and _letters(value) == _letters(own_value)):
                        seen[word.name, name, own] += _WEIGHT_OF_A_MATCH
                    elif has_role:
                        seen[word.name, name, own] += 1
        return {(word_name, name): own for (word_name, name, own), _ in reversed(seen.most_common())}

    def _restate_values(self, number: int, base: _Copy, edited: _Copy) -> None:
        """A value that has a role is never taken away: many taggers empty the cells that they do not fill."""
        word = self._original.all[number]
        old, new = self._before.values(number), self._after.values(number)
        for name in new | old:
            has_role = self._before.roles.of_attribute(name) is not None
            if old.get(name) == new.get(name) or (has_role and name not in new):
                continue
            own = self._names.get((word.name, name)) or _for_speaker(name, word)
            set_attribute(base.words[number], own, self._as_in_original(word, own, old.get(name)))
            set_attribute(edited.words[number], own, new.get(name))

    @staticmethod
    def _as_in_original(word: Element, name: str, exported: str | None) -> str | None:
        """The export may have changed a value's white space, or left out an empty one. That is no edit."""
        own = word.attributes.get(name)
        if own is not None and _letters(own) == _letters(exported or ""):
            return own
        return exported

    def _restate_links(self, number: int, base: _Copy, edited: _Copy) -> None:
        old, new = self._before.links(number), self._after.links(number)
        if old != new and self._after.has_links:
            names = {link.name for link in old + new}
            base.set_links(number, names, old)
            edited.set_links(number, names, new)

    def _warnings(self, base: Document, edited: Document, unchanged: set[Element]) -> list[Diagnostic]:
        report = Report(edited.origins)
        for word in self._after.unpaired:
            if word not in unchanged:
                message = f"`{word.text}` is no word of the other document, so its tags are not merged"
                report.warn(word.origin, "not-carried", message, topic="word")
        for link in self._after.loose_links():
            message = "this link ends at no word of the other document, so it is not merged"
            report.warn(link.origin, "not-carried", message)
        known = {pair for sentence in base.children for pair in pairs_of(sentence)}
        for sentence in edited.children:
            for name, _ in (pair for pair in pairs_of(sentence) if pair not in known):
                message = f"only the words of an export are merged, and not the `{spell(name)}` of a sentence"
                report.warn(sentence.origin, "not-carried", message, topic="sentence")
        return report.diagnostics


def _are_alike(word: Element, other: Element) -> bool:
    return pairs_of(word) == pairs_of(other) and len(_links_of(word)) == len(_links_of(other))


def _letters(value: str) -> str:
    """A value without the white space and the separators that an export may have had to replace."""
    return _SEPARATORS.sub("", nfc(value))


def _for_speaker(name: str, word: Element) -> str:
    """Under the words `wd@Ana`, `upos` is `upos@Ana`."""
    return name + word.name.removeprefix(without_speaker(word.name))


def _links_of(word: Element) -> list[LinkInsert]:
    return [member for member in word.members() if isinstance(member, LinkInsert)]


def _ends_in(word: Element) -> list[str]:
    """The IDs at which links to this word end."""
    return [member.start_id for member in word.members() if isinstance(member, Void) and member.start_id]
