"""The edits that give an element, an insert or an attribute another name."""

from collections.abc import Iterator

from leag.base.diagnostics import Edit
from leag.markup.bindings import Binding, Reading, retag
from leag.syntax.tags import Kind, Tag


def rename(reading: Reading, binding: Binding, old: str, new: str) -> Iterator[Edit]:
    """`old` is the binding's name, which its children's contexts then follow, or one of its attributes."""
    tag = binding.opening.tag
    renamed = tag._replace(pairs=tuple((new if key == old else key, value) for key, value in tag.pairs))
    if tag.name != old:
        yield retag(binding.opening, renamed)
        return
    yield retag(binding.opening, renamed._replace(name=new))
    if binding.closing:
        yield retag(binding.closing, binding.closing.tag._replace(name=new))
    for child in reading.dependants.get(binding, ()):
        for token in (child.opening, child.closing):
            if token and token.tag.contexts:
                yield retag(token, _with_context(token.tag, old, new))


def _with_context(tag: Tag, old: str, new: str) -> Tag:
    contexts = tuple(
        context._replace(name=new) if context.name == old else context for context in tag.contexts
    )
    return tag._replace(contexts=contexts, name=new if tag.kind is Kind.ATTRIBUTES and tag.name else tag.name)
