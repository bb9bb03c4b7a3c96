"""What completion offers, and the offers that suit both a tag and a cell."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

from leag.base.diagnostics import Edit
from leag.ide.describing import title
from leag.ide.index import Index
from leag.ide.vocabulary import Vocabulary, element_of
from leag.markup.bindings import Binding
from leag.schema.language.labels import Label
from leag.syntax.tags import Kind

Sort: TypeAlias = Literal["closing", "name", "context", "colour", "id", "key", "value", "keyword"]


@dataclass(frozen=True, slots=True)
class Suggestion:
    """`also` are edits away from the cursor, which are made with `edit`."""

    label: str
    sort: Sort
    edit: Edit
    detail: str = ""
    also: tuple[Edit, ...] = ()


def detail_of(index: Index, element: Binding | None) -> str:
    return f"{title(element)}: {index.excerpt(element, 40)}" if element else ""


def may_end_in(vocabulary: Vocabulary, link: Label, element: Binding | None) -> bool:
    targets = vocabulary.rules.targets.get(link) if vocabulary.rules else None
    return not (targets and element) or vocabulary.index.label(element) in targets


def link_ends(vocabulary: Vocabulary, link: Label) -> Iterator[tuple[str, Binding | None]]:
    """The IDs at which a link may end, each with its element: those of voids, and of opening tags.

    An opening tag's ID will not do if another tag names it too.
    """
    index = vocabulary.index
    others = (
        token.tag for token in index.tokens if token.tag.kind not in (Kind.OPENING, Kind.VOID, Kind.LINK)
    )
    shared = {name for tag in others for name in (tag.first_id, tag.last_id, *(tag.quoted or ()))}
    for token in index.all_tokens:
        binding, name, kind = index.bindings.get(token), token.tag.first_id, token.tag.kind
        if binding is None or name is None:
            continue
        if kind is not Kind.VOID and (kind is not Kind.OPENING or name in shared):
            continue
        element = element_of(index, binding)
        if may_end_in(vocabulary, link, element):
            yield name, element


def ids_left_out(vocabulary: Vocabulary) -> list[str]:
    """Those of the voids that an abridged reading lacks."""
    return sorted({name for summary in vocabulary.left_out for name in summary.voids})


def awaited_ids(vocabulary: Vocabulary) -> list[str]:
    """Those at which a link ends, though nothing has them."""
    tags = [token.tag for token in vocabulary.index.all_tokens]
    given = {tag.first_id for tag in tags}.union(*(summary.voids for summary in vocabulary.left_out))
    return [tag.last_id for tag in tags if tag.kind is Kind.LINK and tag.last_id and tag.last_id not in given]
