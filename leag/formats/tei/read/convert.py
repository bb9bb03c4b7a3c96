"""Makes nodes of lxml's elements. In a large file, that happens while it is parsed, and the elements go."""

from functools import lru_cache, partial
from sys import intern

from lxml import etree

from leag.formats.shared.hints.envelope import HINTS
from leag.formats.shared.xml import XML_NAMESPACE, XmlElement, line_of
from leag.formats.tei import vocabulary as v
from leag.formats.tei.nodes import BLANKS, XMLNS, Node
from leag.model.parts import Pairs

_REMEMBERED = 1 << 13
"""How many attributes, and lists of them. Equal ones are shared, which halves the memory of tagged words."""


class Converter:
    """It is a `Consumer` for `read_xml`.

    An attribute in a namespace gets the prefix that the root has for it, and else stays `{uri}name`.
    """

    def __init__(self, root_name: str = "TEI") -> None:
        self.root_tag = f"{{{v.NAMESPACE}}}{root_name}"
        """A file with another root is converted only when all of it has been parsed."""
        self.envelopes: dict[Node, XmlElement] = {}
        """The `hints` elements. Their nodes have no children until `add_envelopes` is called."""
        self._prefixes = {XML_NAMESPACE: "xml"}
        self._names: dict[object, tuple[str, str]] = {}
        self._taken: dict[XmlElement, list[Node]] = {}
        """For each element that was unfinished, the nodes of the children that have been taken out of it."""
        pair = lru_cache(_REMEMBERED)(partial(_prefixed, self._prefixes))
        self._pairs = lru_cache(_REMEMBERED)(lambda *items: tuple(map(pair, items)))

    def learn_prefixes(self, root: XmlElement) -> None:
        self._prefixes.update((uri, prefix) for prefix, uri in root.nsmap.items() if prefix)

    def take_finished(self, root: XmlElement) -> None:
        self.learn_prefixes(root)
        element = root
        while len(element) and element.tag != HINTS:
            namespace, _ = self._name(element)
            nodes = [self.node(child, None, namespace) for child in list(element)[:-1]]
            self._taken.setdefault(element, []).extend(nodes)
            del element[:-1]
            element = element[0]

    def node(self, element: XmlElement, parent: Node | None, parents_namespace: str) -> Node:
        tag = element.tag
        namespace, name = self._names.get(tag) or self._name(element)
        pairs: Pairs = self._pairs(*element.items())
        if name == v.INSTRUCTION:
            pairs = (("target", getattr(element, "target", "")),)
        elif namespace != parents_namespace and name != v.REMARK:
            pairs = ((XMLNS, namespace), *pairs)
        node = Node(name, pairs, parent, line_of(element))
        node.text, node.tail = element.text or "", element.tail or ""
        if name == v.REMARK:
            node.text = node.text.strip(BLANKS)
        elif tag == HINTS:
            self.envelopes[node] = element
        elif len(element):
            self._add_children(node, element)
        return node

    def add_envelopes(self) -> None:
        """Gives those that are still among the `envelopes` their children, like any other element."""
        while self.envelopes:
            self._add_children(*self.envelopes.popitem())

    def _add_children(self, node: Node, element: XmlElement) -> None:
        namespace, _ = self._names[element.tag]
        node.children = self._taken.pop(element, [])
        for child in node.children:
            child.parent = node
        node.children += [self.node(child, node, namespace) for child in element]

    def _name(self, element: XmlElement) -> tuple[str, str]:
        tag: object = element.tag
        if isinstance(tag, str):
            namespace, _, name = tag.removeprefix("{").rpartition("}")
        else:
            namespace, name = "", v.REMARK if tag is etree.Comment else v.INSTRUCTION
        self._names[tag] = namespace, name
        return namespace, name


def _prefixed(prefixes: dict[str, str], item: tuple[str, str]) -> tuple[str, str]:
    key, value = item
    if key.startswith("{"):
        namespace, _, name = key[1:].rpartition("}")
        if namespace in prefixes:
            key = f"{prefixes[namespace]}:{name}"
    return intern(key), value
