"""Gives a name, a colour or an ID another spelling, wherever it stands."""

from collections.abc import Iterable, Iterator, Sequence

from leag.base.diagnostics import Edit
from leag.base.names import spell
from leag.formats.format import EntryChange, Format
from leag.formats.registry import FORMATS, outline_of
from leag.ide import seag
from leag.ide.actions.trial import Trial
from leag.ide.compiled import may_have_header
from leag.ide.index import Index, Refusal
from leag.ide.symbols import Symbol, uses
from leag.ide.words import Role as WordRole
from leag.ide.words import Word
from leag.markup.bindings import retag
from leag.model.document import headers_of
from leag.model.roles.naming import Role
from leag.model.roles.stated import StatedRoles
from leag.project.config import FILE_NAME, Config
from leag.schema.language.compiler import SchemaReading
from leag.schema.language.labels import ATT, LINK, Label


def meant(written: str) -> str:
    """A new name may be typed with its quotes or without."""
    name = Word(WordRole.NAME, 0, 0, written.strip()).meaning
    if not name:
        raise Refusal("The new name is empty.")
    return name


def may_have_kin(text: str) -> bool:
    """False only if a source has no header and no table."""
    return "|" in text or may_have_header(text)


def with_kin(index: Index, symbol: Symbol) -> list[Symbol]:
    """A tier, or a column, has elements, and comments where it has no text. They share their name."""
    label = symbol.label
    if symbol.kind != "name" or label.suffix not in ("", ATT):
        return [symbol]
    names = {one.label.name for one in for_speakers(index, symbol)}
    is_tier = any(tier.name in names for tier in outline_of(index.reading.document).tiers)
    if is_tier or any(_has_marked_rows(index, name) for name in names):
        return [Symbol("name", label.with_suffix(suffix)) for suffix in ("", ATT)]
    return [symbol]


def for_speakers(index: Index, symbol: Symbol) -> list[Symbol]:
    """What a schema's `tx@<speaker>` stands for in a document. Any other symbol stands for itself."""
    stem = symbol.label
    if not stem.is_stem:
        return [symbol]
    tiers = (tier.name for tier in outline_of(index.reading.document).tiers)
    keys = (key for token in index.tokens for key, _ in (*token.tag.pairs, *token.tag.links))
    in_rows = (key for entry in index.by_entry for key, _ in entry.pairs)
    names = dict.fromkeys([*tiers, *_names_in(index), *keys, *in_rows])
    labels = (Label(name, stem.suffix) for name in names if name)
    return [Symbol("name", label) for label in labels if stem in label.stems()]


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
    if kin[0].label.is_stem:
        return [
            edit for one in for_speakers(index, kin[0]) for edit in _renamed_speaker(index, kin, one, new)
        ]
    edits = [
        Edit(word.start, word.end, word.respelt(new)) for symbol in kin for _, word in uses(index, symbol)
    ]
    kind, label = kin[0]
    if kind == "name" and label.suffix == ATT:
        edits += _detail_edits(index, label.name, new)
    if not edits or new == label.name:
        return []
    if kind == "name":
        if label.suffix != LINK:
            edits += _header_edits(index, label.name, new)
        if new in _names_in(index) and not (trial := Trial(index, edits)).keeps_the_rest():
            mistake = trial.new_mistake()
            cause = mistake.message if mistake else "some tags would then mean other elements"
            raise Refusal(f"{index.reading.source.name} has `{spell(new)}` already, and {cause}.")
    elif any(uses(index, Symbol(kind, Label(new)))):
        raise Refusal(f"The {kind} `{spell(new)}` is in use already.")
    return edits


def _renamed_speaker(index: Index, stems: Sequence[Symbol], one: Symbol, new: str) -> list[Edit]:
    """As `tx@<speaker>` becomes `utt@<speaker>`, `tx@Ana` becomes `utt@Ana`."""
    ending = one.label.ending_after(stems[0].label)
    return rename(index, [Symbol("name", stem.label.with_ending(ending)) for stem in stems], new + ending)


def _details(names: Iterable[str | None], old: str, new: str) -> dict[str, str]:
    """The new name of each detail of an attribute: `pos.head` tells more about `pos`, and so follows it."""
    details = (name for name in names if name and name.startswith(f"{old}."))
    return {name: new + name.removeprefix(old) for name in details}


def _detail_edits(index: Index, old: str, new: str) -> Iterator[Edit]:
    keys = (key for token in index.all_tokens for key, _ in token.tag.pairs)
    for detail, renamed in _details([*_names_in(index), *keys], old, new).items():
        for _, word in uses(index, Symbol("name", Label(detail, ATT))):
            yield Edit(word.start, word.end, word.respelt(renamed))


def rename_rules(schema: SchemaReading, kin: Sequence[Symbol], new: str) -> list[Edit]:
    """The edits of a schema that go with those of its documents."""
    edits = [edit for symbol in kin for edit in seag.rename(schema, symbol.label, new)]
    if kin[0].label.suffix == ATT:
        keys = dict.fromkeys(name.label for name in schema.names() if name.label.suffix == ATT)
        details = _details((key.name for key in keys), kin[0].label.name, new)
        for key in (one for one in keys if one.name in details):
            edits += seag.rename(schema, key, details[key.name])
    return list(dict.fromkeys(edits))


def lost_meanings(index: Index, symbol: Symbol, new: str, config: Config) -> Iterator[str]:
    """Warnings for a name that means something to leag.toml, or to a format whose header the source has."""
    if symbol.kind != "name":
        return
    old = symbol.label.name
    if old in config.roles or any(old in table for table in config.settings.values()):
        yield f"{FILE_NAME} names `{spell(old)}`. Change it to `{spell(new)}` there too."
        return
    for header in headers_of(index.reading.document):
        known = FORMATS[header.name]
        settings = config.settings.get(known.name, {})
        roles = StatedRoles(known.namings(header, settings))
        if settings.get(new) != old and _is_own_name(known, roles, symbol.label):
            yield (
                f"`{spell(old)}` has a meaning in {known.title} that `{spell(new)}` lacks, "
                "so what is renamed will compile as something else."
            )


def _is_own_name(known: Format, roles: StatedRoles, label: Label) -> bool:
    if label.suffix == ATT and roles.of_attribute(label.name) in (Role.TIME, Role.BOOKKEEPING):
        return True
    # Where annotators name things as they like, as they do tiers, the header says what each one is.
    if roles.has_free_names:
        return False
    own = [naming for naming in roles.namings if not naming.is_customary]
    has_role = any(label.name in naming.members or label.name in naming.attributes for naming in own)
    return has_role or known.is_imported_name(label.name)


def _header_edits(index: Index, old: str, new: str) -> Iterator[Edit]:
    for header in headers_of(index.reading.document):
        for change in FORMATS[header.name].renaming(header, old, new):
            yield _as_edit(index, change)


def _as_edit(index: Index, change: EntryChange) -> Edit:
    token = index.reading.by_member[change.entry].opening
    pairs = dict(token.tag.pairs)
    if change.value is None:
        pairs.pop(change.attribute, None)
    else:
        pairs[change.attribute] = change.value
    return retag(token, token.tag._replace(pairs=tuple(pairs.items())))
