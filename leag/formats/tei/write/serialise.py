"""Spells nodes as XML. They have all their white space already."""

from leag.formats.shared.xml import escape_attribute, escape_text
from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import XMLNS, Node
from leag.formats.tei.skeleton import DOCTYPE


def serialise(top: Node) -> str:
    speller = _Speller()
    speller.pieces.append('<?xml version="1.0" encoding="UTF-8"?>\n')
    if doctype := top.get(DOCTYPE):
        speller.pieces.append(doctype + "\n")
    for node in top.children:
        if node.name not in (v.REMARK, v.INSTRUCTION):
            node.pairs = ((XMLNS, v.NAMESPACE), *node.pairs)
        node.tail = "\n"
        speller.add(node)
    return "".join(speller.pieces)


class _Speller:
    def __init__(self) -> None:
        self.pieces: list[str] = []
        self._attributes: dict[tuple[str, str], str] = {}
        self._prefixes: dict[str, str] = {}

    def add(self, node: Node) -> None:
        name, tail = node.name, _escaped(node.tail)
        if name == v.REMARK:
            self.pieces.append(f"<!-- {node.text} -->{tail}")
            return
        if name == v.INSTRUCTION:
            self.pieces.append(f"<?{node.get('target')}{' ' if node.text else ''}{node.text}?>{tail}")
            return
        tag = name
        for pair in node.pairs:
            tag += self._attributes.get(pair) or self._attribute(pair)
        if node.children:
            self.pieces.append(f"<{tag}>{_escaped(node.text)}")
            for child in node.children:
                self.add(child)
            self.pieces.append(f"</{name}>{tail}")
        elif node.text:
            self.pieces.append(f"<{tag}>{_escaped(node.text)}</{name}>{tail}")
        else:
            self.pieces.append(f"<{tag}/>{tail}")

    def _attribute(self, pair: tuple[str, str]) -> str:
        """One that is called `{uri}name` declares a prefix of its own, which no other attribute has."""
        key, declaration = pair[0], ""
        if key.startswith("{"):
            uri, _, local = key[1:].rpartition("}")
            prefix = self._prefixes.setdefault(key, f"leag{len(self._prefixes) + 1}")
            key, declaration = f"{prefix}:{local}", f' xmlns:{prefix}="{escape_attribute(uri)}"'
        spelt = self._attributes[pair] = f'{declaration} {key}="{escape_attribute(pair[1])}"'
        return spelt


def _escaped(text: str) -> str:
    """Most texts are one word or one space."""
    return text if text == " " or text.isalnum() else escape_text(text)
