"""Puts words, tags, speakers and the recording where GrAF users look for them. `masc` has the names.

    [utt, speaker = Ana}[w in utt, pos = N, lemma = net}nets{w]{utt]

    story-main.xml:  <a label="utt" …><fs><f name="who" value="Ana"/></fs></a>
    story-tok.xml:   <a label="tok" …><fs><f name="msd" value="N"/><f name="base" value="net"/></fs></a>
    story.hdr:       <particDesc><person xml:id="person1">Ana</person></particDesc>

Only a word's node, its region and its annotation move. Edges stay in their files, so the file of tokens
depends on no other.
"""

import re
from collections.abc import Container, Iterable, Sequence
from urllib.parse import quote

from lxml import etree

from leag.formats.graf import masc
from leag.formats.graf.header import list_part, tag
from leag.formats.graf.listing import free_key
from leag.formats.graf.records import HINT_KEY, XML_ID, Annotation, Features, File, Graph, Node
from leag.formats.graf.rules import NAMESPACE, is_generated
from leag.formats.graf.write.plan import Planned
from leag.formats.shared.xml import XmlElement, illegal_character
from leag.model.parts import Element, Member
from leag.model.roles.asking import Roles
from leag.model.roles.naming import Naming, Role

_SCHEME_AND_HOST = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:(?://[\w.-]*(?::[0-9]{1,5})?(?=/))?", re.ASCII)
_NOT_IN_URI = re.compile(r"%(?![0-9A-Fa-f]{2})|[\x00-\x20#\[\]\ufffe\uffff]")


def is_wanted(namings: Sequence[Naming], *, is_imported: bool) -> bool:
    """Whether a document's names are to give way to MASC's.

    They do if they are another format's, or if leag.toml gives roles in a document that did not come from
    GrAF. Names that an author chose, with no word on what they mean, are written as they are.
    """
    stated = [naming for naming in namings if not naming.is_customary]
    if any(naming.has_free_names or naming.has_fixed_names for naming in stated):
        return True
    return not is_imported and any(naming.members or naming.attributes for naming in stated)


class ToMasc:
    """Changes finished records, and notes in `renaming` what the reader needs to change them back."""

    def __init__(self, graph: Graph, roles: Roles) -> None:
        self.graph = graph
        self.roles = roles
        self.files = [file for file in graph.files.values() if _is_made_by_leag(file)]
        self.speakers: dict[str, None] = {}
        self.renaming: masc.Renaming = {}

    def _annotated(self) -> Iterable[tuple[Node, Member, Annotation, Features]]:
        """The nodes that stand for members, and whose annotations are plain names and values."""
        for file in self.files:
            for node in file.nodes.values():
                member, annotation = node.member.member, node.own
                if member and annotation and isinstance(annotation.features, list):
                    yield node, member, annotation, annotation.features

    def name_speakers(self) -> None:
        """Give the feature `who` to all that has a speaker."""
        namesakes: dict[str, list[tuple[Planned, Annotation, Features]]] = {}
        for node, _, annotation, features in self._annotated():
            namesakes.setdefault(annotation.label, []).append((node.member, annotation, features))
        for label, group in namesakes.items():
            all_features = [features for _, _, features in group]
            if attribute := self._attribute_to_rename(all_features, Role.SPEAKER, masc.SPEAKER):
                self.renaming.setdefault("who", {})[label] = {"attribute": attribute}
                for _, annotation, features in group:
                    self.speakers.update((value, None) for name, value in features if name == attribute)
                    masc.rename_features(annotation, {attribute: masc.SPEAKER})
            else:
                self._add_speaker(label, [(planned, features) for planned, _, features in group])
        if "who" in self.renaming:
            self.renaming["files"] = [file.key for file in self.files]

    def _add_speaker(self, label: str, group: list[tuple[Planned, Features]]) -> None:
        """Add `who` to utterances whose name tells their speaker, as that of a tier does."""
        spoken = [(speaker, features) for planned, features in group if (speaker := self._speaker(planned))]
        if not spoken:
            return
        speaker, _ = spoken[0]
        self.speakers.update((name, None) for name, _ in spoken)
        # The reader takes this feature out again, so it must not be one that the annotator wrote.
        if illegal_character(speaker) or any((masc.SPEAKER, speaker) in features for _, features in group):
            return
        self.renaming.setdefault("who", {})[label] = {"speaker": speaker}
        for name, features in spoken:
            if name == speaker and masc.SPEAKER not in dict(features):
                features.insert(0, (masc.SPEAKER, speaker))

    def _speaker(self, planned: Planned) -> str | None:
        """The speaker of an utterance, or of anything else at the top. What is in those is theirs too."""
        member = planned.member
        assert member is not None
        is_top = planned.fathers[0].planned is self.graph.document_node.member
        return self.roles.speaker(member) if is_top or self.roles.of(member) is Role.UTTERANCE else None

    def _attribute_to_rename(self, all_features: list[Features], role: Role, new_name: str) -> str | None:
        """The first feature with a role among some namesakes, unless they have one of the new name."""
        names = dict.fromkeys(name for features in all_features for name, _ in features)
        if new_name in names:
            return None
        return next((name for name in names if self.roles.of_attribute(name) is role), None)

    def gather_tokens(self, taken_keys: Container[str]) -> File | None:
        """Move the words to a new file, and return it. `taken_keys` are those in use, in lower case."""
        kinds: dict[tuple[str, File], list[tuple[Node, Annotation, Features]]] = {}
        for node, member, annotation, features in self._annotated():
            if self._is_token(member, node.member) and _can_move(node, annotation, features):
                kinds.setdefault((annotation.label, node.file), []).append((node, annotation, features))
        if not kinds:
            return None
        tokens = File(free_key(masc.TOKEN, taken_keys))
        self.renaming["token_file"] = tokens.key
        self.renaming["files"] = [file.key for file in self.files]
        noted = self.renaming["tokens"] = {}
        for (label, file), words in kinds.items():
            name = label
            while name in noted:
                name += f"#{file.key}"
            kind = noted[name] = self._kind(label, file, [features for _, _, features in words])
            new_names = {kind[tag]: tag for tag in (masc.PART_OF_SPEECH, masc.LEMMA) if tag in kind}
            for node, annotation, features in words:
                if len(kinds) > 1:
                    features.append((masc.KIND, name))
                masc.rename_features(annotation, new_names)
                annotation.label, annotation.space, annotation.file = masc.TOKEN, tokens.key, tokens
                _move(node, tokens)
        in_text_order = sorted(tokens.nodes.values(), key=lambda node: (not node.is_anchored, node.start))
        tokens.nodes = {node.id: node for node in in_text_order}
        self.graph.files[tokens.key] = tokens
        self._depend_on(tokens, {file for _, file in kinds})
        return tokens

    def _is_token(self, member: Member, planned: Planned) -> bool:
        """A word in a comment, such as one that was corrected away, is none. A listed form of a word is."""
        if not isinstance(member, Element) or self.roles.of(member) is not Role.WORD:
            return False
        return planned.body is self.roles.document or member in self.roles.guessed

    def _kind(self, label: str, file: File, all_features: list[Features]) -> masc.TokenKind:
        kind: masc.TokenKind = {"label": label, "file": file.key}
        if name := self._tag_attribute(all_features, Role.PART_OF_SPEECH, masc.PART_OF_SPEECH):
            kind["msd"] = name
        if name := self._tag_attribute(all_features, Role.LEMMA, masc.LEMMA):
            kind["base"] = name
        return kind

    def _tag_attribute(self, all_features: list[Features], role: Role, new_name: str) -> str | None:
        """Where words have no such tag yet, a format's fixed name for it takes what a tagger will add."""
        if self.roles.stated.has_free_names:
            return self._attribute_to_rename(all_features, role, new_name)
        known = [(name, "") for name in self.roles.stated.attributes if name != new_name]
        return self._attribute_to_rename([*all_features, known], role, new_name)

    def _depend_on(self, tokens: File, emptied: set[File]) -> None:
        """Say so in the header of each file that has lost tokens, or has an edge at one."""
        for file in self.files:
            if file in emptied or any(tokens in (edge.source.file, edge.to.file) for edge in file.edges):
                dependencies = _dependencies(file)
                assert dependencies is not None
                dependencies.extend(list_part(file, "depends", [f"f.{tokens.key}"]))

    def complete_header(self, root: XmlElement) -> None:
        """Name the speakers and the recordings in a document header, unless it has been given its own."""
        texts = root.findall(f"{{{NAMESPACE}}}profileDesc/{{{NAMESPACE}}}primaryData")
        if not self.files or not texts:
            return
        speakers = dict.fromkeys([*self.speakers, *self.roles.stated.speakers.values()])
        persons = [name for name in speakers if name.strip() and not illegal_character(name)]
        if persons and root.find(".//{*}particDesc") is None and not root.xpath("//@xml:id"):
            self.renaming["persons"] = persons
            texts[0].addprevious(_participants(persons))
        addresses = (recording.url or recording.relative_url for recording in self.roles.recordings)
        locs = [_as_uri(address) for address in dict.fromkeys(addresses) if address]
        if locs and len(texts) == 1:
            self.renaming["recordings"] = locs
            # Readers take the first `primaryData` for what anchors point into, so the text stays first.
            for loc in reversed(locs):
                texts[0].addnext(etree.Element(texts[0].tag, {"f.id": masc.RECORDING, "loc": loc}))


def _is_made_by_leag(file: File) -> bool:
    """Whether a file is one for a colour, even if another tool has added to it, so that it is declared."""
    if file.key == HINT_KEY or file.header_name != "graphHeader" or _dependencies(file) is None:
        return False
    return not file.rules.is_declared or 2 * sum(map(is_generated, file.nodes)) > len(file.nodes)


def _dependencies(file: File) -> XmlElement | None:
    return next((part for part in file.header if part.tag == tag(file, "dependencies")), None)


def _can_move(node: Node, annotation: Annotation, features: Features) -> bool:
    """Whether the reader could put a word back just as it is. Only what other tools added may not."""
    has_own_regions = all(region and region.file is node.file and not region.refs for region in node.regions)
    return has_own_regions and annotation.space == node.file.key and masc.KIND not in dict(features)


def _move(node: Node, tokens: File) -> None:
    for region in node.regions:
        if region and region.file is not tokens:
            tokens.regions[region.id] = region.file.regions.pop(region.id)
            region.file = tokens
    tokens.nodes[node.id] = node.file.nodes.pop(node.id)
    node.file = tokens


def _participants(names: list[str]) -> XmlElement:
    participants = etree.Element(f"{{{NAMESPACE}}}particDesc")
    for number, name in enumerate(names, 1):
        etree.SubElement(participants, f"{{{NAMESPACE}}}person", {XML_ID: f"person{number}"}).text = name
    return participants


def _as_uri(address: str) -> str:
    """An address as the schema's `anyURI` takes it. Annotation tools write paths with any character."""
    start = _SCHEME_AND_HOST.match(address)
    head = start[0] if start else ""
    rest = address.removeprefix(head)
    if not (head and rest.startswith("/")) or rest.startswith("//"):
        # Before the path has begun, a colon would start a port or end a scheme.
        rest = rest.replace(":", "%3A")
    return head + _NOT_IN_URI.sub(lambda match: quote(match[0], safe=""), rest)
