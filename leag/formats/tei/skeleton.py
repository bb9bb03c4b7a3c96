"""Parts a file into the header, and the *content*: the element whose inside is the document.

    <TEI><teiHeader>…</teiHeader><text type="letter"><body><p>Dear Ana</p></body></text></TEI>

    [tei:Att, version = P5 ; [TEI:Att ; [teiHeader:Att ; …]
      [text:Att, type = letter ; [body:Att ; ]]]][p}Dear Ana{p]

The *top* node stands for the header's comment. It holds the root, and the instructions and comments round it.
"""

from leag.formats.shared.stored import digest
from leag.formats.tei import vocabulary as v
from leag.formats.tei.index import GENERATED
from leag.formats.tei.nodes import XML_SPACE, Node

VERSION = "P5"
DOCTYPE = "doctype"
_TEXTS = ("TEI", "teiCorpus", "text", "sourceDoc", "group", "front", "body", "back", "interpGrp")
_ROUND_TEXTS = ("TEI", "teiCorpus", "text")


def roots_of(top: Node) -> list[Node]:
    return [node for node in top.children if node.name not in (v.REMARK, v.INSTRUCTION)]


def path_to_content(top: Node) -> list[Node]:
    """From the root downwards, as long as all the text is in one child. The last is the content."""
    path = roots_of(top)[:1]
    while path[-1].name in _ROUND_TEXTS:
        texts = [child for child in path[-1].children if child.name in _TEXTS]
        if len(texts) != 1:
            break
        path += texts
    return path


def header_digest(top: Node, content: Node) -> str:
    """Tells whether a header that leag supplied has been edited. Laying it out anew is no edit."""
    return digest([_outline(node, content) for node in top.children])


def _outline(node: Node, content: Node) -> object:
    """What counts of a node and all below it: names, attributes and words, but nothing in the content."""
    pairs = sorted(pair for pair in node.pairs if pair[0] != XML_SPACE and not GENERATED.fullmatch(pair[1]))
    if node is content:
        return node.name, pairs
    words = " ".join(node.gaps()).split()
    return node.name, pairs, words, [_outline(child, content) for child in node.children]
