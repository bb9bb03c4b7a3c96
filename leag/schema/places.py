"""Where a violation shows in the source, and what its father and layer are called there."""

import re

from leag.model.parts import Element, Holder, Layer, Member
from leag.names import nfc, spell
from leag.origins import Origins, Place, TagOrigins
from leag.schema.labels import ROOT, Label
from leag.schema.sites import Site
from leag.syntax.escapes import unquote

_STRING = r'"(?:[^"\\]|\\.)*"'
_WORD = rf'{_STRING}|[^\s,=;"\\\]}}]+'
_FIELD = re.compile(rf"{_STRING}|,(?:\s|\\\n)*({_WORD})(?:\s|\\\n)*=(?:\s|\\\n)*({_WORD})", re.DOTALL)
_HEAD = re.compile(rf'(?:{_STRING}|->|[^\]}};"])*[\]}};]', re.DOTALL)


def tag_owner(site: Site) -> Member | None:
    """The nearest member with a tag of its own. Shorthand attributes have none."""
    while site.above and (site.member is None or site.member.origin < 0):
        site = site.above
    return site.member


def place_of(origins: Origins, site: Site, member: Member | None = None, *, value: bool = False) -> Place:
    """The tag of a member of the site, or of the site itself. For a shorthand attribute it is the name in
    its owner's tag, or with `value` the value."""
    if member is None and not site.is_attributes and site.above:
        site, member = site.above, site.member
    owner = member if member and member.origin >= 0 else tag_owner(site)
    origin = owner.origin if owner else -1
    is_shorthand = member is not None and member is not owner and site.is_attributes
    place = origins.place(
        origins.attribute_origin(origin, member.name) if member and is_shorthand else origin
    )
    if not isinstance(origins, TagOrigins) or not place.end:
        return place
    head = _HEAD.match(place.source.text, place.start)
    place = place._replace(end=head.end()) if head else place
    if member is None or not is_shorthand:
        return place
    namesakes = [other for other in member.homes[0].members if other.name == member.name and other.origin < 0]
    fields = [
        field
        for field in _FIELD.finditer(place.source.text, place.start, place.end)
        if field[1] and field[1] != "ID" and _unquoted(field[1]) == member.name
    ]
    if member not in namesakes[: len(fields)]:
        return place
    return Place(place.source, *fields[namesakes.index(member)].span(2 if value else 1))


def _unquoted(word: str) -> str:
    return nfc(unquote(word) if word[0] == '"' else word)


def colour_of(holder: Holder) -> str | None:
    """The colour of the graft that a holder is in, through its first father."""
    while isinstance(holder, Element) and holder.homes[0].colour == "":
        holder = holder.homes[0].father
    return holder.homes[0].colour if isinstance(holder, Element) else ""


def shown(label: Label, *, in_insert: bool = False) -> str:
    """A label as a document has it. In an insert, `:Att` is implied."""
    suffix = "" if in_insert and label.suffix == ":Att" else label.suffix
    return "the document" if label == ROOT else f"`{spell(label.name)}{suffix}`"


def holder_name(site: Site) -> str:
    if site.is_attributes and site.above:
        return f"the attributes of {holder_name(site.above).removeprefix('the attribute ')}"
    if site.above and site.above.is_attributes and site.label.suffix == ":Att":
        return f"the attribute `{spell(site.label.name)}`"
    colour = colour_of(site.holder)
    name = shown(site.label, in_insert=isinstance(site.holder, Element))
    return f"{name[:-1]}#{spell(colour)}`" if colour else name


def layer_name(site: Site, layer: Layer | None) -> str:
    if layer is None or layer.colour == "" or (layer.colour is None and len(site.holder.layers) == 1):
        return holder_name(site)
    which = "a parallel layer" if layer.colour is None else f"the layer `#{spell(layer.colour)}`"
    return f"{which} of {holder_name(site)}"
