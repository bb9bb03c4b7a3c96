"""Gives a name, a colour or an ID another spelling, wherever it stands."""

from collections.abc import Iterator

from leag.diagnostics import Edit
from leag.ide.index import Index, Refusal
from leag.ide.symbols import Symbol, uses
from leag.ide.trial import Trial
from leag.ide.words import Role, Word
from leag.markup.bindings import retag
from leag.model.document import header_of
from leag.names import nfc, spell


def meant(written: str) -> str:
    """A new name may be typed with its quotes or without."""
    name = Word(Role.NAME, 0, 0, written.strip()).meaning
    if not name:
        raise Refusal("The new name is empty.")
    return name


def rename(index: Index, symbol: Symbol, new: str) -> list[Edit]:
    """Two names may become one, as when a typo is mended, if no tag then means something else."""
    edits = [Edit(word.start, word.end, spell(new)) for _, word in uses(index, symbol)]
    if not edits or new == symbol.label.name:
        return []
    if symbol.kind == "name":
        edits += _in_header(index, symbol.label.name, new)
        mentioned = (name for t in index.tokens for name in (t.tag.name, *(c.name for c in t.tag.contexts)))
        if new in mentioned and not (trial := Trial(index, edits)).keeps_the_rest():
            mistake = trial.new_mistake()
            cause = mistake.message if mistake else "some tags would then mean other elements"
            raise Refusal(f"{index.reading.source.name} has `{spell(new)}` already, and {cause}.")
    elif any(uses(index, symbol._replace(label=symbol.label._replace(name=new)))):
        raise Refusal(f"The {symbol.kind} `{spell(new)}` is in use already.")
    return sorted(edits, key=lambda edit: edit.start)


def _in_header(index: Index, old: str, new: str) -> Iterator[Edit]:
    """A tier keeps its id in ELAN, and its entry in the header is told its new name in LeAG."""
    header = header_of(index.reading.document, "eaf")
    for entry in header.body.children if header else ():
        if entry.name == "tier" and nfc(entry.attributes.get("name", entry.text)) == old:
            token = index.reading.by_member[entry].opening
            pairs = {**dict(token.tag.pairs), "name": new}
            if new == entry.text:
                del pairs["name"]
            yield retag(token, token.tag._replace(pairs=tuple(pairs.items())))
