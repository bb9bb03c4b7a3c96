"""Makes the comment lines of a sentence."""

import re

from leag.base.names import nfc
from leag.formats.conllu import names
from leag.formats.conllu.records import TEXT_START, USUAL_TEXT_START, comment_line
from leag.formats.conllu.spacing import JOINED
from leag.formats.conllu.write.cells import TIME_KEYS
from leag.formats.conllu.write.plan import Plan
from leag.formats.conllu.write.source import Source
from leag.model.parts import Element
from leag.model.roles.naming import Role

_KEYS = {Role.SPEAKER: "speaker", Role.TRANSLATION: "translation", Role.RECORDING: "sound_url"}
_CUSTOMARY_KEY = re.compile(r"sent_id|translit|text_\w+|new(?:doc|par)(?: id)?")
_LINE_BREAK = re.compile(r"[\n\r]\s*")
_PARAGRAPH = "p"

Entries = list[tuple[str, str]]


class CommentWriter:
    def __init__(self, source: Source) -> None:
        self.source = source
        self._sentences = 0
        self._recording = next((found.relative_url or found.url for found in source.roles.recordings), None)

    def lines(self, plan: Plan) -> tuple[list[str], Entries]:
        """The lines of the next sentence, and those of its times that its words are to have."""
        self._sentences += 1
        if plan.element:
            self.source.carried.add(plan.element)
        if self.source.is_import:
            entries = self.source.attributes(plan.element, plan.origin) if plan.element else []
            times: Entries = []
        else:
            entries, times = self._entries_by_role(plan)
        lines: list[str] = []
        for key, value in self._with_text(entries, plan):
            if key != names.BLANKS:
                lines.append(self._line(key, value, plan.origin))
            elif lines and value.isspace():
                lines[-1] += self.source.line(value, plan.origin)
            else:
                self.source.lose_attribute(key, plan.origin)
        return lines, times

    def _entries_by_role(self, plan: Plan) -> tuple[Entries, Entries]:
        source = self.source
        ancestors = _with_ancestors(plan.element or plan.words[0].element)
        entries: Entries = []
        times: Entries = []
        # A transcript may have the times on one tier and the translation on another, both over this text.
        for element in ancestors:
            if (element.start, element.end) != (plan.start, plan.end) or element is plan.words[0].element:
                continue
            if source.roles.of(element) in (Role.SENTENCE, Role.UTTERANCE):
                source.carried.add(element)
                self._sort_attributes(element, entries, times)
        speaker = next(filter(None, map(source.roles.speaker, ancestors)), None)
        stated = dict(entries)
        for key, value in ((_KEYS[Role.SPEAKER], speaker), (_KEYS[Role.RECORDING], self._recording)):
            if value and key not in stated:
                entries.append((key, value))
        if names.SENT_ID not in stated:
            entries.insert(0, (names.SENT_ID, str(self._sentences)))
        if self._starts_paragraph(ancestors):
            entries.insert(0, ("newpar", ""))
        return entries, times

    def _starts_paragraph(self, ancestors: list[Element]) -> bool:
        source = self.source
        paragraph = next((element for element in ancestors if element.name == _PARAGRAPH), None)
        if paragraph is None or paragraph in source.carried:
            return False
        source.carried.add(paragraph)
        for name, _ in source.attributes(paragraph, paragraph.origin):
            source.lose_attribute(name, paragraph.origin)
        return True

    def _sort_attributes(self, element: Element, entries: Entries, times: Entries) -> None:
        for name, value in self.source.attributes(element, element.origin):
            role = self.source.role_of(name)
            if _CUSTOMARY_KEY.fullmatch(name):
                entries.append((name, value))
            elif role is Role.SPEAKER:
                entries.append((_KEYS[role], self.source.roles.stated.speaker_names.get(value, value)))
            elif role in _KEYS:
                entries.append((_KEYS[role], value))
            elif name in TIME_KEYS:
                times.append((name, value))
            else:
                self.source.lose_attribute(name, element.origin)

    def _with_text(self, entries: Entries, plan: Plan) -> Entries:
        """Adds `# text`, and takes out the attributes that stand for no line."""
        entries = [entry for entry in entries if entry[0] != names.SPACE_AFTER]
        keys = [key for key, _ in entries]
        index, start = self.source.header.text_index(keys), USUAL_TEXT_START
        if names.TEXT_LINE in keys:
            index = keys.index(names.TEXT_LINE)
            _, stated = entries.pop(index)
            if stated == names.NONE:
                index = None
            elif TEXT_START.fullmatch(stated):
                start = stated
        text = self._text(plan)
        if names.TEXT in keys:
            self._check_stated_text(dict(entries)[names.TEXT], text, plan)
        elif index is not None:
            entries.insert(index, (names.COMMENT, start + text))
        return entries

    def _check_stated_text(self, stated: str, text: str, plan: Plan) -> None:
        if stated.split() != text.split() and "FORM" in self.source.header.columns:
            message = "the attribute `text` is not what the words spell. Without it, `# text` follows them"
            self.source.report.warn(plan.origin, "conllu-rule", message)

    def _text(self, plan: Plan) -> str:
        text = self.source.document.text[plan.start : plan.end].strip()
        if plan.is_respelt:
            message = "some words of this sentence are not in its text, so `# text` is made of the words"
            self.source.report.warn(plan.origin, "not-carried", message)
            forms = (word.element.text + ("" if word.spacing == JOINED else " ") for word in plan.tokens)
            text = "".join(forms).strip()
        return _LINE_BREAK.sub(" ", text) if self.source.is_import else nfc(" ".join(text.split()))

    def _line(self, key: str, value: str, origin: int) -> str:
        value = self.source.line(value, origin)
        if key == names.COMMENT:
            return comment_line(value)
        key = self.source.line(key, origin)
        return f"# {key} = {value}" if value else f"# {key}"


def _with_ancestors(element: Element) -> list[Element]:
    """The nearest first, by each one's first father."""
    found = [element]
    while fathers := found[-1].fathers:
        found.append(fathers[0])
    return found
