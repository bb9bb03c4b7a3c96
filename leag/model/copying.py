"""A copy of a document that shares nothing changeable with it."""

from copy import copy

from leag.base.runtime import bulk_work
from leag.model.document import Document
from leag.model.edit import attach
from leag.model.parts import Body, Comment, Element, Holder, LinkInsert, Member


def copy_document(document: Document) -> Document:
    new = Document(document.text)
    new.origins = document.origins
    with bulk_work():
        _fill(new, document, new, {})
    return new


def _copy_body(body: Body, copies: dict[Member, Member]) -> Body:
    new = Body(body.name, body.text, body.pairs)
    _fill(new, body, new, copies)
    return new


def _fill(new: Holder, old: Holder, chronology: Body, copies: dict[Member, Member]) -> None:
    new.layers = ()
    new.attribute_body = old.attribute_body and _copy_body(old.attribute_body, copies)
    for layer in old.layers:
        home = new.new_layer(layer.colour)
        for member in layer.members:
            if member not in copies:
                twin = copies[member] = copy(member)
                twin.homes = ()
                if isinstance(twin, Element) and isinstance(member, Element):
                    twin.chronology = chronology
                    _fill(twin, member, chronology, copies)
                elif isinstance(twin, Comment | LinkInsert):
                    twin.body = _copy_body(twin.body, copies)
            attach(home, copies[member])
