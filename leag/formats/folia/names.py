"""The FoLiA names onto which leag.toml can map a project's own."""

from leag.base.names import did_you_mean, spell
from leag.formats.folia.vocabulary import HOLDS, INLINE, MARKUP, RENAMED, SPANS, STRUCTURE, SUBTOKENS, words

ELEMENT_TARGETS = (STRUCTURE | SPANS | SUBTOKENS | MARKUP | words("str relation")) - set(RENAMED)
"""What an element, a comment or a link can become."""
ATTRIBUTE_TARGETS = INLINE | words("class comment confidence desc n ph speaker")


def mapping_fault(name: str, target: str) -> str | None:
    """What is wrong with `name = "target"` under `[folia]`, if anything."""
    known = ELEMENT_TARGETS | ATTRIBUTE_TARGETS
    if target in known:
        return None
    advice = (
        did_you_mean(target, known) or ". The usual ones are p, s, w, utt, morpheme, entity, su, pos, lemma"
    )
    return (
        f"`{spell(name)}` cannot become `{target}`, which is no FoLiA annotation that leag maps onto{advice}"
    )


def is_imported_name(name: str) -> bool:
    """Whether an import may have given a name: FoLiA's own, or one made of a file's sets and features."""
    return name in HOLDS or name in ("href", "idref") or "." in name or "@" in name
