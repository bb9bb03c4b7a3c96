"""The roles, and what one format or project says about them."""

from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum


class Role(StrEnum):
    """The values are the words for them in leag.toml."""

    UTTERANCE = "utterance"
    SENTENCE = "sentence"
    WORD = "word"
    MORPHEME = "morpheme"
    DEPENDENCY = "dependency"
    RELATION = "relation"
    """Of a dependency: what the word is to its head, such as `nsubj`."""
    SPEAKER = "speaker"
    RECORDING = "recording"
    TIME = "time"
    PART_OF_SPEECH = "part-of-speech"
    LEMMA = "lemma"
    GLOSS = "gloss"
    TRANSLATION = "translation"
    BOOKKEEPING = "bookkeeping"
    """Ids, orders and the like, which a format needs and an annotator does not."""


MEMBER_ROLES = frozenset({Role.UTTERANCE, Role.SENTENCE, Role.WORD, Role.MORPHEME, Role.DEPENDENCY})
"""The roles of elements, comments and links. All others are those of attributes."""


@dataclass(frozen=True, slots=True)
class Recording:
    """`origin` is the time in it, in milliseconds, at which the document's time 0 lies."""

    url: str
    relative_url: str | None = None
    origin: int = 0


def without_speaker(name: str) -> str:
    """Each speaker of a transcript has tiers of their own, such as `upos@Ana`."""
    return name.partition("@")[0]


def _nothing(name: str) -> bool:
    return False


@dataclass(frozen=True, slots=True)
class Naming:
    """What one format, or one project, says about the names in one document."""

    members: Mapping[str, Role] = field(default_factory=dict)
    attributes: Mapping[str, Role] = field(default_factory=dict)
    is_bookkeeping: Callable[[str], bool] = _nothing
    """For the attributes that go by a pattern, as GrAF's `@tok` and `@seg` do."""
    other_members: Container[str] = frozenset()
    """Names that mean something which is no role, such as `entity`. No role is guessed for them."""
    speakers: Mapping[str, str] = field(default_factory=dict)
    """Who says the elements of each name."""
    recordings: Sequence[Recording] = ()
    speaker_names: Mapping[str, str] = field(default_factory=dict)
    """Who is meant, where the value of a speaker attribute is only a pointer or a code."""
    is_customary: bool = False
    """The document does not come from this format, whose names are only taken as the customary ones."""
    has_free_names: bool = False
    """Annotators chose the names as they liked, as they do for tiers, so a name alone proves nothing."""
    has_fixed_names: bool = False
    """The names are the format's own. This outweighs another format's free names."""
    is_statement: Callable[[str], bool] = _nothing
    """For bookkeeping that says something, such as which tool made a tag. A diff shows it, unlike an id."""
    of_saving: Sequence[tuple[str, str]] = ()
    """A header's name with each of its attributes that a tool may rewrite merely by saving the file."""


def of_project(roles: Mapping[str, Role]) -> Naming:
    members = {name: role for name, role in roles.items() if role in MEMBER_ROLES}
    return Naming(members, {name: role for name, role in roles.items() if name not in members})


CUSTOMARY = Naming(
    attributes={"start": Role.TIME, "end": Role.TIME, "gloss": Role.GLOSS, "translation": Role.TRANSLATION},
    is_customary=True,
)
"""What LeAG itself takes these names for."""
