"""What an ELAN header says about roles: who speaks on each tier, and which recording the times are in.

    <TIER TIER_ID="ps@Ana" PARTICIPANT="Ana" …/>      [tier, participant = Ana}ps@Ana{tier]

ELAN prescribes no names, so only the customary ones of Toolbox and FLEx tell what an attribute is.
"""

import re

from leag.formats.eaf.names import BY_ROLE
from leag.model.attributes import pairs_of
from leag.model.parts import Comment, Element
from leag.model.roles.naming import Naming, Recording, Role

_CUSTOMARY_TIERS = {
    **dict.fromkeys(("pos", "ps", "part of speech"), Role.PART_OF_SPEECH),
    **dict.fromkeys(("lemma", "lem"), Role.LEMMA),
    **dict.fromkeys(("gloss", "ge", "gl"), Role.GLOSS),
    **dict.fromkeys(("translation", "ft"), Role.TRANSLATION),
}
"""By a tier's id in lower case, up to any `@`. docs/reference/roles.md lists them too."""
_BOOKKEEPING = frozenset(
    {"annotation-id", "previous-annotation", "missing-parent", "start-slot", "end-slot", "cve-ref"}
)
_WHOLE_NUMBER = re.compile(r"[+-]?[0-9]{1,15}")


def naming(header: Comment) -> Naming:
    attributes, speakers, recordings = {}, {}, []
    for entry in header.body.children:
        if entry.name == "media":
            recordings.append(_recording(entry))
        elif entry.name == "tier":
            if participant := entry.attributes.get("participant"):
                speakers[entry.text] = participant
            if role := _CUSTOMARY_TIERS.get(entry.text.partition("@")[0].casefold()):
                attributes[entry.text] = role
    if BY_ROLE in pairs_of(header.body):
        # These tiers were made from the roles that the document had already, and say nothing new.
        return Naming(recordings=recordings)
    return Naming(
        attributes=attributes,
        is_bookkeeping=_BOOKKEEPING.__contains__,
        is_statement=lambda name: name == "cve-ref",
        of_saving=[(header.name, "schema")],
        speakers=speakers,
        recordings=recordings,
        has_free_names=True,
    )


def _recording(media: Element) -> Recording:
    origin = media.attributes.get("time-origin", "").strip()
    relative_url = media.attributes.get("relative-url") or None
    return Recording(media.text, relative_url, int(origin) if _WHOLE_NUMBER.fullmatch(origin) else 0)
