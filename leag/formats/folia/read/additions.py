"""Tells what other tools have added to a file since leag compiled it, so that the rest reads as before.

A compiled file knows its processors. Whatever has another one is new:

    <utt><t>It froze. We left.</t><s processor="ucto.1">…</s><s processor="ucto.1">…</s></utt>

Here the utterance reads as it was compiled, and `tokens` lays the two sentences over its text.
"""

from leag.formats.folia import vocabulary as v
from leag.formats.folia.hints import FileHints
from leag.formats.folia.keys import allows
from leag.formats.folia.metadata import OWN_PROCESSOR, TAG_SET, Declarations
from leag.formats.folia.nodes import XML_SPACE, Node, Use


class Additions:
    def __init__(self, declarations: Declarations, hints: FileHints, uses: dict[Use, list[Node]]) -> None:
        self.declarations = declarations
        self.had_header = hints.get("header", ("", ""))[1] is not None
        """Whether the file was compiled from LeAG with a FoLiA header, or not by leag at all."""
        self._declared_by_leag = set(hints.get("added", ()))
        self._processors = hints.get("processors")
        """Those that the file had when it was compiled. None for a file that leag has not written."""
        if not self.had_header:
            added = [name for name in self._declared_by_leag if name.startswith("processor ")]
            self._processors = [name.removeprefix("processor ") for name in added]
        self._is_new_by_use: dict[Use, bool] = {}
        self._has_any = self._processors is not None and any(
            self._has_new_processor(nodes[0]) for nodes in uses.values()
        )

    def is_new(self, node: Node) -> bool:
        if not self._has_any or node.tag not in v.TYPE_OF:
            return False
        return self._has_new_processor(node) or (node.tag in ("p", "s") and self._only_groups_new(node))

    def _only_groups_new(self, node: Node) -> bool:
        """ucto does not sign its sentences where sentences were declared before. They have no `<t>`."""
        return bool(node.children) and all(
            child.tag in v.RUNNING and self.is_new(child) for child in node.children
        )

    def _has_new_processor(self, node: Node) -> bool:
        if self._processors is None:
            return False
        use = (node.tag, node.attrs.get("set"), node.attrs.get("processor"))
        if use not in self._is_new_by_use:
            if processor := self.declarations.processor_of(node):
                self._is_new_by_use[use] = processor not in self._processors
            else:
                is_leags = self.declarations.signature_for(node) in self._declared_by_leag
                self._is_new_by_use[use] = not (is_leags or self.had_header)
        return self._is_new_by_use[use]

    def find_new_structure(self, root: Node) -> dict[Node, list[Node]]:
        """The new paragraphs, sentences and words, by the earlier element that they are in."""
        found: dict[Node, list[Node]] = {}
        if not self._has_any:
            return found
        pending = [root]
        for node in pending:
            for child in node.children:
                if child.tag in ("p", "s", "w") and self.is_new(child):
                    found.setdefault(node, []).append(child)
                elif child.tag in v.RUNNING:
                    pending.append(child)
        return found

    def mark_compiled(self, node: Node, *, is_resaved: bool) -> None:
        """Mark what leag wrote for LeAG with no header. It is read as if there were still none."""
        node.is_compiled = True
        if is_resaved:
            self._undo_saving(node)
        for child in node.children:
            if self._has_any and self.is_new(child):
                continue
            if child.children or is_resaved:
                self.mark_compiled(child, is_resaved=is_resaved)
            else:
                child.is_compiled = True

    def _undo_saving(self, node: Node) -> None:
        """Tools spell out what went without saying, and leave out a set if it is the only one declared."""
        attrs = node.attrs
        if attrs.get(XML_SPACE) == "default" and not (node.parent and node.parent.keep):
            node.unset(XML_SPACE)
        if node.tag not in v.TYPE_OF:
            return
        if attrs.get("processor") == OWN_PROCESSOR:
            node.unset("processor")
        if attrs.get("set") == TAG_SET:
            node.unset("set")
        elif "set" not in attrs and node.tag not in v.CONTENT and allows(node.tag, "set"):
            name = self.declarations.set_of(node)
            if name not in ("", TAG_SET, *v.NAME_SETS):
                node.set("set", name)
