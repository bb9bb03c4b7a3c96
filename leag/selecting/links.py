"""The links of a document, each with the annotations that it leads from and to."""

from collections.abc import Iterable
from typing import NamedTuple

from leag.model.document import Document, headers_of
from leag.model.parts import Holder, LinkInsert, Void, content_of
from leag.selecting.hits import Hit, PlainAttribute


class LinkHit(NamedTuple):
    """An end is None if it lies in no annotation."""

    link: LinkInsert
    source: Hit | None
    target: Hit | None


def links_between(document: Document, hits: Iterable[Hit]) -> list[LinkHit]:
    """In the order of their sources. An end is the innermost of the `hits` that its insert lies in."""
    hit_of: dict[Holder, Hit] = {hit.holder: hit for hit in hits if not isinstance(hit, PlainAttribute)}
    headers = headers_of(document)
    links: list[tuple[LinkInsert, Hit | None]] = []
    targets: dict[str | None, Hit | None] = {}
    pending: list[tuple[Holder, Hit | None]] = [(document, None)]
    while pending:
        holder, outer = pending.pop()
        owner = hit_of.get(holder, outer)
        inner: list[Holder | None] = [holder.attribute_body]
        for layer in holder.layers:
            for member in layer.members:
                if member.homes[0] is not layer or member in headers:
                    continue
                if isinstance(member, Void):
                    targets[member.start_id] = owner
                elif isinstance(member, LinkInsert):
                    links.append((member, owner))
                inner.append(content_of(member))
        pending += [(content, owner) for content in reversed(inner) if content]
    found = [LinkHit(link, source, targets.get(link.target)) for link, source in links]
    return sorted(found, key=lambda one: one.source.start if one.source else one.link.start)
