"""The exact spelling of a `<t>`, where FoLiA's tools would refuse or change it.

Debian's libfolia refuses `xml:space`, every libfolia refuses a blank `<t>`, and saving a file puts its text
in NFC and turns a no-break space into a plain one. So leag writes the text as FoLiA reads it, and a hint
says how to get the exact text from its plainest form. Such a `<t>` is *verbatim* once that is applied:

    "so  long "    is    <t>so long</t>    with the edits    [0, 2, 3, "  "], [0, 7, 7, " "]

A *run* is a stretch of a `<t>` between two tags. An edit is its run's number, a range, and what stood there.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from leag.base.names import nfc
from leag.formats.folia.hints import Edit, Hint
from leag.formats.folia.nodes import SPACE, Node
from leag.formats.folia.text.flatten import MARKUP_OVER_TEXT
from leag.formats.folia.text.whitespace import collapse, is_invisible, text_class

_WORD = re.compile(r"\S+")
_UNUSUAL_SPACE = re.compile(r"[^\S ]")


class _Run(NamedTuple):
    node: Node
    is_tail: bool
    starts_line: bool
    ends_line: bool

    @property
    def text(self) -> str:
        return self.node.tail if self.is_tail else self.node.text

    def set_text(self, text: str) -> None:
        if self.is_tail:
            self.node.tail = text
        else:
            self.node.text = text

    def as_written(self) -> str:
        """Without the white space that one tool counts and another does not."""
        text = collapse(self.text)
        if self.starts_line:
            text = text.lstrip(SPACE)
        if self.ends_line:
            text = text.rstrip(SPACE)
        return text


def _runs(node: Node, is_top: bool = True) -> Iterator[_Run]:
    # A run ends a line if a `<br>` follows it, or the end of the `<t>`.
    ends_line = [*(child.tag == "br" for child in node.children), is_top]
    yield _Run(node, False, is_top, ends_line[0])
    for number, child in enumerate(node.children, 1):
        if child.tag in MARKUP_OVER_TEXT:
            yield from _runs(child, False)
        yield _Run(child, True, child.tag == "br", ends_line[number])


def _plainest(text: str) -> str:
    """What stays the same, whichever tool saves the text."""
    return " ".join(nfc(text).split())


def is_blank(content: Node) -> bool:
    """Whether libfolia would find it empty. In a word it passes over invisible characters too."""
    text = "".join(run.text for run in _runs(content))
    if content.parent is not None and content.parent.tag in ("w", "hiddenw"):
        return is_invisible(text)
    return not text.strip()


def is_at_risk(content: Node) -> bool:
    """Whether a `<t>` without `xml:space` might not come back as it is."""
    if not content.children and _is_plain(content.text):
        return False
    return is_blank(content) or any(
        run.text != nfc(run.as_written()) or _UNUSUAL_SPACE.search(run.text) for run in _runs(content)
    )


def _is_plain(text: str) -> bool:
    """Whether a text is visible characters in NFC with single spaces between, as nearly all are."""
    return text != "" and text.isprintable() and text == _plainest(text)


def simplify(content: Node, hint: Hint) -> None:
    """Make a verbatim `<t>` fit to be written. What it loses goes into the `hint` of its element."""
    runs = list(_runs(content))
    if is_blank(content):
        assert content.parent is not None
        content.parent.remove_child(content)
        hint["blank"] = ("\n".join(run.text for run in runs), content.attrs.get("ref"))
        return
    hint["spelling"] = [edit for number, run in enumerate(runs) for edit in _edits(number, run.text)]
    for run in runs:
        run.set_text(run.as_written())


def _edits(number: int, text: str) -> Iterator[Edit]:
    """The edits from the plainest form of a run, in which `position` counts, to its `text`."""
    done, position = 0, 0
    for match in _WORD.finditer(text):
        gap, usual_gap = text[done : match.start()], " " if done else ""
        if gap != usual_gap:
            yield number, position, position + len(usual_gap), gap
        position += len(usual_gap)
        word, composed = match[0], nfc(match[0])
        if word != composed:
            head = _common_length(word, composed)
            foot = _common_length(word[head:][::-1], composed[head:][::-1])
            yield number, position + head, position + len(composed) - foot, word[head : len(word) - foot]
        done, position = match.end(), position + len(composed)
    if done < len(text):
        yield number, position, position, text[done:]


def _common_length(one: str, other: str) -> int:
    """How many characters they share at their start."""
    differences = (place for place, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differences, min(len(one), len(other)))


def restore(owner: Node, hint: Hint) -> None:
    """Undo `simplify`. A hint can change nothing but spelling, so one for an earlier text is passed over."""
    contents = [child for child in owner.children if child.tag == "t" and text_class(child) == "current"]
    if "blank" in hint and not contents and is_invisible(hint["blank"][0]):
        text, reference = hint["blank"]
        attrs = {} if reference is None else {"ref": reference}
        owner.children = [Node("t", attrs, owner, owner.line, text=text, is_verbatim=True), *owner.children]
    elif "spelling" in hint and contents:
        _respell(contents[0], hint["spelling"])


def _respell(content: Node, edits: list[Edit]) -> None:
    runs = list(_runs(content))
    plain = [_plainest(run.text) for run in runs]
    pieces: list[list[str]] = [[] for _ in runs]
    done = [0] * len(runs)
    for number, start, end, text in edits:
        if not (0 <= number < len(runs) and done[number] <= start <= end <= len(plain[number])):
            return
        pieces[number] += (plain[number][done[number] : start], text)
        done[number] = end
    exact = ["".join(pieces[number]) + text[done[number] :] for number, text in enumerate(plain)]
    if list(map(_plainest, exact)) == plain:
        content.is_verbatim = True
        for run, text in zip(runs, exact, strict=True):
            run.set_text(text)
