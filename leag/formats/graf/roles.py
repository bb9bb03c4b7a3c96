"""Which of GrAF's names play a role. GrAF prescribes none, so these are the names of the MASC corpus.

<a label="tok"><fs><f name="msd" value="NNS"/><f name="base" value="net"/></fs></a>

[tok, @tok = 4, msd = NNS, base = net}nets{tok]
"""

from leag.formats.graf import masc
from leag.formats.graf.primary import is_media
from leag.formats.graf.rules import ESCAPED, OWN
from leag.model.parts import Comment, holders
from leag.model.roles.naming import Naming, Recording, Role

_MEMBERS = {masc.TOKEN: Role.WORD, "token": Role.WORD}
_ATTRIBUTES = {masc.PART_OF_SPEECH: Role.PART_OF_SPEECH, masc.LEMMA: Role.LEMMA, masc.SPEAKER: Role.SPEAKER}


def naming(header: Comment) -> Naming:
    places = [part.attributes.get("loc", "") for part in holders(header.body) if part.name == "primaryData"]
    recordings = [Recording(place, place) for place in places if is_media(place)]
    return Naming(_MEMBERS, _ATTRIBUTES, _is_bookkeeping, recordings=recordings, is_statement=_is_statement)


def _is_statement(name: str) -> bool:
    """A feature whose name had to be escaped is the annotator's own."""
    return name.startswith(ESCAPED)


def _is_bookkeeping(name: str) -> bool:
    return name.startswith(("@", OWN))
