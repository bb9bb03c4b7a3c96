"""Moves the members of a copy of the document, so that it nests as the tiers will.

    [S}[NP in S}[w in NP}dogs{w]{NP] [w in S}ran{w]{S]

is compiled as one line with two words, and beside it `S` and `NP` with no children.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence

from leag.base.names import nfc
from leag.formats.eaf.hints import Form
from leag.formats.eaf.names import BY_ROLE, HEADER_NAME
from leag.formats.eaf.write.by_role.attributes import thin_attributes
from leag.formats.eaf.write.by_role.need import linked_recordings, needs_roles
from leag.formats.eaf.write.by_role.survey import Survey, TierPlace, cover, is_free
from leag.formats.eaf.write.plan.layout import Layout
from leag.formats.eaf.write.plan.tier_table import TierRequest
from leag.model.attributes import pairs_of, plain_pairs
from leag.model.copying import copy_document
from leag.model.document import Document, header_of, headers_of
from leag.model.edit import attach, detach_all, drop_empty_layers, pack
from leag.model.order import colour_keys
from leag.model.parts import Comment, Element, Holder, Layer, Member
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Naming, Role

_FEW_NAMES = 8
"""Up to so many uncoloured names get a tier of labels each. More of them share the tier `structure`."""


def lay_out(document: Document, namings: Sequence[Naming]) -> Layout:
    """A document with an ELAN header has its tiers chosen already, unless that header says otherwise."""
    header = header_of(document, HEADER_NAME)
    is_by_role = (
        BY_ROLE in pairs_of(header.body) if header else needs_roles(document, Roles(document, namings))
    )
    if not is_by_role:
        return Layout(document)
    copy = copy_document(document)
    roles = Roles(copy, namings)
    layout = Layout(copy, is_by_role=True, recordings=linked_recordings(roles))
    declared = _declared_places(header)
    survey = Survey(copy, roles, declared)
    if not survey.words and survey.lines == survey.fillers:
        # No name says what a line or a word is, so they are found by their shape, as in a transcript.
        survey = Survey(copy, Roles(copy, [*namings, Naming(has_free_names=True)]), declared)
    _Mover(layout, survey).move_all()
    thin_attributes(layout, roles)
    return layout


def _declared_places(header: Comment | None) -> set[TierPlace]:
    """Those of the header's tiers whose annotations are elements."""
    entries = header.body.children if header else []
    tiers = {entry.text: dict(pairs_of(entry)) for entry in entries if entry.name == "tier"}
    names = {tier_id: nfc(stated.get("name", tier_id)) for tier_id, stated in tiers.items()}
    return {
        (names.get(stated["parent"]) if "parent" in stated else None, names[tier_id])
        for tier_id, stated in tiers.items()
        if "as" not in stated and "form" not in stated
    }


class _Mover:
    def __init__(self, layout: Layout, survey: Survey) -> None:
        self.layout = layout
        self.survey = survey
        self.document = layout.document

    def move_all(self) -> None:
        survey, layout = self.survey, self.layout
        self._take_out([*survey.lines, *survey.words, *survey.spans, *survey.comments])
        remaining = layout.keys.pop(self.document, None) or colour_keys(self.document)
        self._add_lines()
        self._add_words()
        self._add_others()
        layout.keys.setdefault(self.document, {}).update(remaining)

    def _take_out(self, members: list[Member]) -> None:
        """Note where the members belong, and detach them."""
        keys = self.layout.keys
        leaving: dict[Layer, list[Member]] = {}
        for member in members:
            for layer in member.homes:
                if layer.father not in keys:
                    keys[layer.father] = colour_keys(layer.father)
                leaving.setdefault(layer, []).append(member)
                self.layout.fathers.setdefault(member, []).append((layer.father, keys[layer.father][layer]))
        for layer, group in leaving.items():
            detach_all(layer, group)
        for holder in keys:
            drop_empty_layers(holder)
            keys[holder] = {layer: key for layer, key in keys[holder].items() if layer.members}

    def _new_layer(self, father: Holder, key: str) -> Layer:
        """It may share its key with a layer that stays. A reader parts them when it moves members back."""
        if father not in self.layout.keys:
            self.layout.keys[father] = {} if father is self.document else colour_keys(father)
        layer = father.new_layer(key)
        self.layout.keys[father][layer] = key
        return layer

    def _put(self, member: Member, layer: Layer, request: TierRequest) -> None:
        attach(layer, member)
        self.layout.requests[member] = request
        if self.layout.fathers.get(member) == [(layer.father, layer.colour)]:
            del self.layout.fathers[member]

    def _add_lines(self) -> None:
        """Each speaker has one tier, which takes the commonest name among their lines."""
        survey, layout = self.survey, self.layout
        if not survey.lines:
            return
        by_speaker: dict[str | None, list[Element]] = {}
        for line in survey.lines:
            by_speaker.setdefault(survey.speakers.get(line), []).append(line)
        requests = {speaker: self._request_for_lines(speaker, lines) for speaker, lines in by_speaker.items()}
        layout.lines = self._new_layer(self.document, "")
        for line in survey.lines:
            request = requests[survey.speakers.get(line)]
            self._put(line, layout.lines, request)
            if line.name != request.name:
                layout.hints[line] = {"name": line.name}
        for filler in survey.fillers:
            layout.hints.setdefault(filler, {})["filler"] = True

    def _request_for_lines(self, speaker: str | None, lines: list[Element]) -> TierRequest:
        """The participant stands for the attribute that names the speaker, if every line has just that."""
        [(name, _)] = Counter(line.name for line in lines).most_common(1)
        roles = self.survey.roles
        stated = {
            tuple(pair for pair in plain_pairs(line) or () if roles.of_attribute(pair[0]) is Role.SPEAKER)
            for line in lines
        }
        if speaker == name and stated == {()} and headers_of(self.document):
            # A name that comes from another format is a kind of annotation, such as `gesture`, and no person.
            speaker = None
        pairs = stated.pop() if len(stated) == 1 else ()
        attribute = None
        if len(pairs) == 1:
            [(key, value)] = pairs
            attribute = key if value == speaker else None
        return TierRequest(name, None, "", is_by_role=True, speaker=speaker, speaker_attribute=attribute)

    def _add_words(self) -> None:
        lines = self.survey.lines
        starts = [line.start for line in lines]
        for request, words in _tokenisations(self.survey):
            layer = None
            for word in sorted(words, key=lambda word: word.start):
                line = lines[bisect_right(starts, word.start) - 1]
                if layer is None or layer.father is not line:
                    layer = self._new_layer(line, request.layer or "")
                self._put(word, layer, request)

    def _add_others(self) -> None:
        """Spans and empty comments become labels. One with a text or a speaker gets a tier of its name."""
        survey = self.survey
        empty: list[Member] = []
        by_tier: dict[TierRequest, list[Member]] = {}
        for comment in survey.comments:
            speaker = survey.own_speaker(comment)
            if comment.text or speaker or self._has_top_tier(comment):
                form: Form | None = "comment" if comment.text else None
                request = TierRequest(comment.name, form, "", is_by_role=True, speaker=speaker)
                by_tier.setdefault(request, []).append(comment)
            else:
                empty.append(comment)
        for name, spans in _label_groups(list(survey.spans), survey, "").items():
            # The sort is stable, so of two that are as long the father gets the upper tier.
            for sequence in pack(sorted(spans, key=lambda span: (span.start, -span.end))):
                self._add_tier(TierRequest(name, None, name, is_by_role=True, holds_labels=True), sequence)
        for name, comments in _label_groups(empty, survey, " points").items():
            self._add_tier(TierRequest(name, None, name, is_by_role=True, holds_labels=True), comments)
        for request, comments in by_tier.items():
            self._add_tier(request, comments)

    def _has_top_tier(self, comment: Comment) -> bool:
        """An empty annotation on a top tier that was added in ELAN goes back there."""
        first_father, _key = self.layout.fathers[comment][0]
        is_at_top = first_father is self.document
        return (
            is_at_top and (None, comment.name) in self.survey.declared and not self.survey.roles.of(comment)
        )

    def _add_tier(self, request: TierRequest, members: list[Member]) -> None:
        layer = self._new_layer(self.document, request.layer or "")
        for member in sorted(members, key=lambda member: member.start):
            self._put(member, layer, request)


def _tokenisations(survey: Survey) -> list[tuple[TierRequest, list[Element]]]:
    """The words for each tier. Namesakes share one whatever their colours, unless they overlap."""
    groups = survey.words_by_kind()
    sequences = [(name, colour, words) for (name, colour), group in groups.items() for words in pack(group)]
    tiers: list[tuple[TierRequest, list[Element], bytearray]] = []
    for name, colour, words in sorted(sequences, key=lambda sequence: -len(sequence[2])):
        for request, members, is_covered in tiers:
            if request.name == name and all(is_free(is_covered, word) for word in words):
                members += words
                break
        else:
            is_covered = bytearray(survey.document.end)
            tiers.append((TierRequest(name, None, colour, is_by_role=True), list(words), is_covered))
        for word in words:
            cover(is_covered, word.start, word.end)
    return [(request, members) for request, members, _ in tiers]


def _label_groups(members: list[Member], survey: Survey, suffix: str) -> dict[str, list[Member]]:
    """By the names of their tiers: a graft's colour with the `suffix`, or an uncoloured member's own name."""
    uncoloured = {member.name for member in members if not survey.colours[member]}
    groups: dict[str, list[Member]] = {}
    for member in members:
        if colour := survey.colours[member]:
            name = colour + suffix
        elif len(uncoloured) <= _FEW_NAMES:
            name = member.name
        else:
            name = "structure" + suffix
        groups.setdefault(name, []).append(member)
    return groups
