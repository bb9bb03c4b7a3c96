"""Gives a name, a colour or an ID another spelling, wherever it stands."""

from collections.abc import Iterator, Sequence

from leag.base.diagnostics import Edit
from leag.base.names import nfc, spell
from leag.ide.actions.trial import Trial
from leag.ide.index import Index, Refusal
from leag.ide.symbols import Symbol, uses
from leag.ide.words import Role, Word
from leag.markup.bindings import retag
from leag.model.document import header_of
from leag.model.parts import Element
from leag.schema.language.labels import ATT, LINK, Label

_ELAN = "eaf"


def meant(written: str) -> str:
    """A new name may be typed with its quotes or without."""
    name = Word(Role.NAME, 0, 0, written.strip()).meaning
    if not name:
        raise Refusal("The new name is empty.")
    return name


def may_have_kin(text: str) -> bool:
    """False only if a source has no header of ELAN and no table."""
    return _ELAN in text or "|" in text


def with_kin(index: Index, symbol: Symbol) -> list[Symbol]:
    """A tier of ELAN, or a column, has elements, and comments where it has no text. They share their name."""
    name, suffix = symbol.label
    if (
        symbol.kind == "name"
        and suffix in ("", ATT)
        and (_tiers(index, name) or _has_marked_rows(index, name))
    ):
        return [Symbol("name", Label(name)), Symbol("name", Label(name, ATT))]
    return [symbol]


def _has_marked_rows(index: Index, name: str) -> bool:
    """Whether a column of this name in the primary text has comments, or elements that lie in comments."""
    return any(
        binding.name == name
        and index.label(binding).suffix == ATT
        and not index.inserts_round(binding.opening.start)
        for binding in index.by_entry.values()
    )


def _names_in(index: Index) -> Iterator[str | None]:
    for tag in (token.tag for token in index.tokens):
        yield tag.name
        yield from (context.name for context in tag.contexts)
        for column in tag.columns:
            yield column.name
            yield column.context.name if column.context else None


def rename(index: Index, kin: Sequence[Symbol], new: str) -> list[Edit]:
    """Two names may become one, as when a typo is mended, if no tag then means something else."""
    edits = [
        Edit(word.start, word.end, word.respelt(new)) for symbol in kin for _, word in uses(index, symbol)
    ]
    kind, label = kin[0]
    if not edits or new == label.name:
        return []
    if kind == "name":
        edits += [_told(index, tier, new) for tier in _tiers(index, label.name) if label.suffix != LINK]
        if new in _names_in(index) and not (trial := Trial(index, edits)).keeps_the_rest():
            mistake = trial.new_mistake()
            cause = mistake.message if mistake else "some tags would then mean other elements"
            raise Refusal(f"{index.reading.source.name} has `{spell(new)}` already, and {cause}.")
    elif any(uses(index, Symbol(kind, Label(new)))):
        raise Refusal(f"The {kind} `{spell(new)}` is in use already.")
    return edits


def _tiers(index: Index, name: str) -> list[Element]:
    """The entries of an ELAN header whose tiers have this name in LeAG."""
    header = header_of(index.reading.document, _ELAN)
    entries = (entry for entry in (header.body.children if header else ()) if entry.name == "tier")
    return [entry for entry in entries if nfc(entry.attributes.get("name", entry.text)) == name]


def _told(index: Index, tier: Element, name: str) -> Edit:
    """A tier keeps its id in ELAN, and its entry is told its new name in LeAG."""
    token = index.reading.by_member[tier].opening
    pairs = {**dict(token.tag.pairs), "name": name}
    if name == tier.text:
        del pairs["name"]
    return retag(token, token.tag._replace(pairs=tuple(pairs.items())))
