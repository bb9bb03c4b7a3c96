"""Which of TEI's names play a role, and what a header says of the speakers and the recording.

    <person xml:id="A"><persName>Ana Ruiz</persName></person>  …  <u who="#A">

Here Ana Ruiz speaks an utterance. `who` keeps its pointer in LeAG, and other formats get the name.
"""

from collections.abc import Iterator

from leag.formats.tei import vocabulary as v
from leag.model.parts import Comment, Element, Holder, content_of, holders
from leag.model.roles.naming import Naming, Recording, Role

DEPENDENCY, RELATION = "dependency", "relation"
ELEMENTS = {
    "u": Role.UTTERANCE,
    "annotationBlock": Role.UTTERANCE,
    "s": Role.SENTENCE,
    "w": Role.WORD,
    "pc": Role.WORD,
    "m": Role.MORPHEME,
    DEPENDENCY: Role.DEPENDENCY,
}
_ATTRIBUTES = {"who": Role.SPEAKER, "pos": Role.PART_OF_SPEECH, "lemma": Role.LEMMA, RELATION: Role.RELATION}
_BOOKKEEPING = ("xml:id", "xml:space", "next", "prev", "spanTo")


def naming(header: Comment) -> Naming:
    recordings = [
        Recording(address)
        for recording in _named(header.body, "recording")
        for media in _named(recording, "media")
        if (address := media.attributes.get("url"))
    ]
    return Naming(
        ELEMENTS,
        _ATTRIBUTES,
        is_bookkeeping,
        v.CONTAINERS.union(v.CONTENT),
        speaker_names=dict(_speaker_names(header)),
        recordings=recordings,
        has_fixed_names=True,
    )


def is_bookkeeping(name: str) -> bool:
    return name in _BOOKKEEPING or name.startswith(("xml.", "xmlns"))


def _speaker_names(header: Comment) -> Iterator[tuple[str, str]]:
    """Each pointer to a person, with the name. Two namesakes are told apart by their ids."""
    taken = set()
    for person in _named(header.body, "person"):
        if (person_id := person.attributes.get("xml:id")) is None:
            continue
        first = next(_named(person, "persName"), None)
        name = " ".join(_words(first)) if first else ""
        speaker = name if name and name not in taken else person_id
        yield "#" + person_id, speaker
        yield person_id, speaker  # EXMARaLDA leaves out the `#`.
        taken.add(name)


def _named(top: Holder, name: str) -> Iterator[Holder]:
    return (holder for holder in holders(top) if holder.name == name)


def _words(name: Holder) -> list[str]:
    """Those of a name, whose parts may be listed as comments."""
    text = name.text if hasattr(name, "text") else ""
    if text.strip():
        return text.split()
    parts = [content_of(member) for member in name.members() if isinstance(member, Comment | Element)]
    return [word for part in parts if part is not None for word in _words(part)]
