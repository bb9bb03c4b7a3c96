"""What the parts of a CoNLL-U file are called in LeAG, and which roles they play.

    # speaker = Ana
    1   Nets   net   NOUN   _   Number=Plur   2   nsubj   _   Gloss=net.PL

    [s, speaker = Ana}[w in s, lemma = net, upos = NOUN, Number = Plur, misc.Gloss = net.PL}\\
      [head:LinkTo in w, ID = -> dry, deprel = nsubj]Nets{w] …
"""

import re
from functools import lru_cache

from leag.base.names import nfc
from leag.model.roles.naming import Naming, Role

HEADER = "conllu"
SENTENCE = "s"
WORD = "w"
MWT = "mwt"
"""The element over several words that spell one token."""
HEAD = "head"
DEPS = "deps"
DEPREL = "deprel"
MISC = "misc"
"""The attribute for an item of MISC that is no `key=value`."""
MISC_PREFIX = "misc."
SPACES_AFTER = "misc.SpacesAfter"
"""The attribute for white space that the text shows as one space, as it does a line break."""

KIND = "kind"
"""The attribute of a `w` that is no plain word. It is `multiword` or `empty`."""
COMMENT = "comment"
"""The attribute for a line that is no `# key = value`."""
LAST_COMMENT = "last-comment"
"""The attribute of the header for a line after the last sentence."""
TEXT = "text"
SENT_ID = "sent_id"
OPENINGS = ("newdoc", "newpar")
"""The comments that may lack a value."""

# These attributes say where a file departs from what the writer would derive.
WORD_ID = "word-id"
SURPLUS = "surplus-cells"
TEXT_LINE = "text-line"
SPACE_AFTER = "space-after"
BLANKS = "trailing-blanks"
HERE = "here"
NONE = "none"
BOOKKEEPING = frozenset({SENT_ID, WORD_ID, SURPLUS, TEXT_LINE, SPACE_AFTER, BLANKS})

REPEATED = frozenset({COMMENT, LAST_COMMENT, MISC, BLANKS})

FEATURE = re.compile(r"[A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?")

NAMING = Naming(
    {SENTENCE: Role.SENTENCE, WORD: Role.WORD, HEAD: Role.DEPENDENCY},
    {
        "lemma": Role.LEMMA,
        "upos": Role.PART_OF_SPEECH,
        "xpos": Role.PART_OF_SPEECH,
        DEPREL: Role.RELATION,
        "misc.Gloss": Role.GLOSS,
        "speaker": Role.SPEAKER,
        "speaker_id": Role.SPEAKER,
        "text_en": Role.TRANSLATION,
        "sound_url": Role.RECORDING,
    },
    BOOKKEEPING.__contains__,
    other_members={MWT, DEPS},
    has_fixed_names=True,
)


@lru_cache(maxsize=1024)
def is_key(key: str) -> bool:
    """Whether LeAG would give back this key of a comment or of MISC as it is, as an attribute's name."""
    return key != "" and key == nfc(key.strip())


def is_imported_name(name: str) -> bool:
    """A treebank has many names that differ by one letter: `upos` and `xpos`, `text_en` and `text_es`."""
    return name in ("upos", "xpos") or name.startswith((MISC_PREFIX, "text_", "meta::"))
