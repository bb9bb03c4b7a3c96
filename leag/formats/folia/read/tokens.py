"""Lays a tokeniser's sentences and words over a text that was there before them.

Usually the innermost elements make up the text. But ucto's words lack the white space, the format characters
and the exact accents of the text that they were made from, and leag's hints count on that text. So they are
taken out of their element while it is read, and then looked for in its text, letter by letter.
"""

import unicodedata

from leag.formats.folia import vocabulary as v
from leag.formats.folia.nodes import IN_TEXT, Node
from leag.formats.folia.read.build_text import TextBuilder
from leag.formats.folia.text.flatten import flatten
from leag.formats.folia.text.validators import joined
from leag.model.parts import Body, Layer, holders

TOKEN_COLOUR = "\0tokens"
"""The colour of their layers until `choose_colour`. No document has it, as XML lacks NUL."""


def _letters(text: str) -> str:
    """What a tokeniser keeps of a text, in a form that normalising does not change."""
    kept = (c for c in text if not c.isspace() and unicodedata.category(c) not in ("Cc", "Cf"))
    return "".join([unicodedata.normalize("NFD", character) for character in kept])


class _Finder:
    """Finds words in a text one after the other, by their letters. `end` is where the last one ended."""

    def __init__(self, text: str) -> None:
        self.text = text
        parts = list(map(_letters, text))
        self.letters = "".join(parts)
        self.positions = [position for position, part in enumerate(parts) for _ in part]
        self.found = 0
        """How many of the letters have been passed."""
        self.end = 0

    def find(self, word: str) -> tuple[int, int] | None:
        wanted = _letters(word)
        if not wanted:
            return self._find_invisible(word)
        # Normalising may have put the accents of a letter in another order.
        is_next = sorted(self.letters[self.found : self.found + len(wanted)]) == sorted(wanted)
        first = self.found if is_next else self.letters.find(wanted, self.found)
        if first < 0 or self.positions[first] < self.end:
            return None
        start, end = self.positions[first], self.positions[first + len(wanted) - 1] + 1
        # A word that has kept its format characters keeps those at its ends too.
        exact = self.text.find(word, max(end - len(word), self.end), start + len(word))
        if exact >= 0:
            start, end = exact, exact + len(word)
        self.found, self.end = first + len(wanted), end
        return start, end

    def _find_invisible(self, word: str) -> tuple[int, int] | None:
        limit = self.positions[self.found] if self.found < len(self.positions) else len(self.text)
        start = self.text.find(word, self.end, limit) if word else -1
        if start < 0:
            return None
        self.end = start + len(word)
        return start, self.end


class Tokens:
    """A *host* is an element that had a text of its own, to which a tokeniser has added children."""

    def __init__(self, texts: TextBuilder) -> None:
        self.texts = texts
        self.hosts: list[Node] = []

    def detach(self, host: Node, new: list[Node]) -> None:
        """Move the `new` children to `host.tokens`, unless they bring a text of their own."""
        children, moved = host.children, set(new)
        host.children = [child for child in children if child not in moved]
        words = [self._text(word) for node in new for word in self._innermost(node)]
        if earlier := joined(host, Node(self.texts.text_tag, {"class": self.texts.text_class}, None)):
            # ucto tokenises an utterance anew if its words are in no sentence.
            is_repeated = sorted(_letters(earlier)) == sorted(_letters("".join(words)))
            text = earlier if is_repeated else ""
        else:
            text = self._text(host)
        if all(map(_Finder(text).find, words)):
            host.tokens = new
            self.hosts.append(host)
        else:
            host.children = children

    def place(self) -> None:
        """Give the tokens their places in the text, once the hosts have theirs."""
        for host in self.hosts:
            if host.body is not None:
                finder = _Finder(host.body.text[host.start : host.end])
                for node in host.tokens:
                    self._place(node, host, finder)

    def _place(self, node: Node, host: Node, finder: _Finder) -> None:
        """A token that is not found keeps no width, and is read as a comment."""
        node.at = host.start + finder.end
        inside = [child for child in node.children if child.tag in v.RUNNING]
        for child in inside:
            self._place(child, host, finder)
        if placed := [child for child in inside if child.at == IN_TEXT]:
            node.start, node.end, node.is_leaf = placed[0].start, placed[-1].end, False
        elif not inside and (found := finder.find(self._text(node))):
            node.start, node.end = host.start + found[0], host.start + found[1]
        else:
            return
        node.body, node.at, node.content = host.body, IN_TEXT, self.texts.find_content(node)
        for child in node.children:
            if child.at != IN_TEXT:
                child.at = node.end

    def _text(self, node: Node) -> str:
        content = self.texts.find_content(node)
        if content is None:
            return ""
        text = flatten(content, is_exact=True).text if content.children else content.text
        return text.strip()

    def _innermost(self, node: Node) -> list[Node]:
        inside = [child for child in node.children if child.tag in v.RUNNING]
        return [word for child in inside for word in self._innermost(child)] if inside else [node]


def choose_colour(document: Body) -> None:
    """The tokens are in their fathers' own layers if all of those are free, and else all in grafts."""
    layers: list[Layer] = []
    taken: set[str | None] = set()
    for holder in holders(document, bodies=False):
        if own := [layer for layer in holder.layers if layer.colour == TOKEN_COLOUR]:
            layers += own
            taken.update(layer.colour for layer in holder.layers)
    colour = next((name for name in ("", "tokens") if name not in taken), None)
    for layer in layers:
        layer.colour = colour
