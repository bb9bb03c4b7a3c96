"""Which of FoLiA's names play a role. They count in any document, since they are the customary ones.

    <utt speaker="Ana"><w><t>nets</t><pos class="N"/></w></utt>

    [utt, speaker = Ana}[w in utt, pos = N}nets{w]{utt]

Here are an utterance with its speaker, and a word with its part of speech.
"""

from collections.abc import Mapping

from leag.formats.folia.names import ELEMENT_TARGETS
from leag.formats.folia.vocabulary import BODIES, HOLDS
from leag.model.parts import Comment
from leag.model.roles.naming import Naming, Recording, Role

ELEMENTS = {
    "utt": Role.UTTERANCE,
    "s": Role.SENTENCE,
    "w": Role.WORD,
    "morpheme": Role.MORPHEME,
    "dependency": Role.DEPENDENCY,
}
ATTRIBUTES = {"pos": Role.PART_OF_SPEECH, "lemma": Role.LEMMA, "speaker": Role.SPEAKER, "src": Role.RECORDING}


def namings(header: Comment | None, settings: Mapping[str, str]) -> list[Naming]:
    """`settings` are the project's names that leag.toml maps onto FoLiA's. They have the roles of those."""
    mapped = Naming(
        {name: ELEMENTS[target] for name, target in settings.items() if target in ELEMENTS},
        {name: ATTRIBUTES[target] for name, target in settings.items() if target in ATTRIBUTES},
        other_members={name for name, target in settings.items() if target in ELEMENT_TARGETS},
    )
    if header is None:
        return [mapped, Naming(ELEMENTS, ATTRIBUTES, other_members=HOLDS, is_customary=True)]
    # Every document is asked about its roles, and only one with a header needs the rules for FoLiA's XML.
    from leag.formats.folia.keys import is_bookkeeping, is_statement

    addresses = [body.attributes.get("src") for body in header.body.comments if body.name in BODIES]
    recordings = [Recording(address) for address in addresses if address]
    return [
        mapped,
        Naming(
            ELEMENTS,
            ATTRIBUTES,
            is_bookkeeping,
            HOLDS,
            recordings=recordings,
            has_fixed_names=True,
            is_statement=is_statement,
        ),
    ]
