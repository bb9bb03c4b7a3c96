"""The names under which GrAF users look for words, tags and speakers, and the hint that undoes them.

GrAF prescribes no names, so those of the MASC corpus serve. `write/to_masc` puts them in as the writer's last
step, and `read/from_masc` takes them out as the reader's first. No stage in between knows of them.

    [words@Ana, ps@Ana = N}nets{words@Ana]

    story-tok.xml:   <a label="tok" …><fs><f name="msd" value="N"/></fs></a>
    story-leag.xml:  "tokens": {"words@Ana": {"label": "words@Ana", "file": "main", "msd": "ps@Ana"}}
"""

from collections.abc import Mapping
from typing import Final, TypedDict

from leag.formats.graf.records import Annotation

TOKEN: Final = "tok"
PART_OF_SPEECH: Final = "msd"
LEMMA: Final = "base"
SPEAKER: Final = "who"
RECORDING: Final = "f.recording"
"""The file type of a recording in the document header. This one is not MASC's, which has none."""
KIND: Final = "leag.name"
"""The feature that tells which kind of word a token is, where there are several, as with a tier for each."""


class TokenKind(TypedDict, total=False):
    """The label and the file of some words, and their attributes that are written as `msd` and `base`."""

    label: str
    file: str
    msd: str
    base: str


class Speaking(TypedDict, total=False):
    """Where the `who` of a label comes from: one of its attributes, or a header that names its speaker."""

    attribute: str
    speaker: str


class Renaming(TypedDict, total=False):
    """The field `masc` of the document's hint. docs/internals/hints.md describes each of its own."""

    files: list[str]
    token_file: str
    tokens: dict[str, TokenKind]
    who: dict[str, Speaking]
    persons: list[str]
    recordings: list[str]


def rename_features(annotation: Annotation, new_names: Mapping[str, str]) -> None:
    features = annotation.features
    if isinstance(features, list):
        annotation.features = [(new_names.get(name, name), value) for name, value in features]
        return
    for feature in features:
        if (name := feature.get("name", "")) in new_names:
            feature.set("name", new_names[name])
