"""What goes without saying in one document: the habits of its tools, stated once in its header."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.declarations import Undeclared
from leag.formats.folia.nodes import XML_ID, Index, Node
from leag.formats.folia.text.offsets import Offsets
from leag.formats.folia.text.whitespace import collapse, text_class

_NUMBERED = v.STRUCTURE | v.SPANS | v.SUBTOKENS | v.LAYERS | v.words("correction hiddenw str")
_BESIDE_STRINGS = v.STRUCTURE | {"str"}
NO_DEFAULTS: dict[str, str] = {}
HABITS = (
    "transcribed",  # A phonetic transcription is all the text there is.
    "text-last",  # The text follows those of other classes.
    "strings-first",  # Strings come before the sentences and words beside them.
    "exact-space",  # Offsets count all white space, as they did before version 2.4.1.
)


@dataclass(slots=True)
class Conventions:
    habits: set[str] = field(default_factory=set)
    """Some of `HABITS`."""
    defaults: dict[str, dict[str, str]] = field(default_factory=dict)
    """XML attributes by tag. `pos2` is `pos` in its second set. The class of `text_tag` is the text's."""
    identified: set[str] = field(default_factory=set)
    """The elements that always have an id."""
    repeated: set[str] = field(default_factory=set)
    """The elements that repeat the text of their children, and `wref` if it repeats its word's."""
    offsets: set[str] = field(default_factory=set)
    """The elements whose text has an offset."""
    undeclared: set[Undeclared] = field(default_factory=set)
    missing: set[str] = field(default_factory=set)
    """The ids that spans cite in vain."""
    is_compiled: bool = False
    """Whether they are the writer's own, for LeAG with no header. A reader leaves out all that it chose."""

    @property
    def text_tag(self) -> str:
        return "ph" if "transcribed" in self.habits else "t"

    @property
    def text_class(self) -> str:
        return self.defaults.get(self.text_tag, NO_DEFAULTS).get("class", "current")

    def sample_content(self) -> Node:
        """An empty content of the tag and class that hold the text."""
        return Node(self.text_tag, {"class": self.text_class}, None)

    def has_offset(self, content: Node) -> bool:
        """Whether texts of this class, in elements of this kind, usually have one."""
        if not self.offsets or content.parent is None:
            return False
        return offset_name(content.parent.tag, text_class(content), self.text_class) in self.offsets


def offset_name(tag: str, name: str, main_class: str) -> str:
    """How `offsets` names a text in the class `name`: `w`, or `w@OCR` for another class than the text's."""
    return tag if name == main_class else f"{tag}@{name}"


def content_defaults(defaults: dict[str, str], name: str) -> dict[str, str]:
    """The usual XML attributes of a `<t>` in the class `name`, given those of the document's text."""
    if name == "current" and defaults.get("class") != name:
        return {key: value for key, value in defaults.items() if key != "class"}
    return defaults | {"class": name}


def compiled_conventions() -> Conventions:
    """Those of a document with no header."""
    identified = set(_NUMBERED - v.ROLES - v.LAYERS)
    return Conventions(
        identified=identified, repeated={"wref"}, offsets={"str", *v.SUBTOKENS}, is_compiled=True
    )


def infer(index: Index, version: tuple[int, ...], gaps: Iterable[Undeclared]) -> Conventions:
    found = Conventions({"transcribed"} if index.tagged("ph") and not index.tagged("t") else set())
    for tag, nodes in index.by_tag.items():
        if tag in _NUMBERED and all(XML_ID in node.attrs for node in nodes):
            found.identified.add(tag)
        if tag in v.INLINE:
            _add_variants(found, tag, nodes)
        elif tag in keys.TAKE_DEFAULTS and (defaults := _usual(tag, nodes)):
            found.defaults[tag] = defaults
    _survey_text(found, index.tagged(found.text_tag), index)
    if index.tagged("str") and _are_strings_first(index):
        found.habits.add("strings-first")
    if version < (2, 4, 1) and _counts_all_space(index):
        found.habits.add("exact-space")
    if cited := index.tagged("wref"):
        if 2 * sum(["t" in node.attrs for node in cited]) > len(cited):
            found.repeated.add("wref")
        found.missing = {node.attrs.get("id", "") for node in cited}.difference(index.by_id)
    found.undeclared = set(gaps)
    return found


def _are_strings_first(index: Index) -> bool:
    hosts = {node.parent for node in index.tagged("str") if node.parent}
    orders = [[child.tag == "str" for child in h.children if child.tag in _BESIDE_STRINGS] for h in hosts]
    return sum(order[0] - order[-1] for order in orders) > 0


def _counts_all_space(index: Index) -> bool:
    placed = [node for node in index.tagged("t") if "offset" in node.attrs]
    texts = " ".join(["", *[node.text for node in index.tagged("t") if node.text]]) if placed else ""
    return collapse(texts) != texts and any(map(Offsets(index.by_id).counts_all_space, placed))


def _usual(tag: str, nodes: list[Node]) -> dict[str, str]:
    """The attributes that more than half of the nodes agree on."""
    usual: dict[str, str] = {}
    # What leag wrote with no header keeps its own attributes, and takes on none of another tool's.
    if len(nodes) < 2 or any(node.is_compiled for node in nodes):
        return usual
    # What more than half have is in any half of them.
    for name in sorted(keys.SHARED & set().union(*[node.attrs for node in nodes[len(nodes) // 2 :]])):
        # What more than half agree on is the median.
        values = sorted([node.attrs.get(name, "") for node in nodes])
        value = values[len(values) // 2]
        if 2 * values.count(value) > len(values) and _is_fit(tag, name, value):
            usual[name] = value
    return usual


def _is_fit(tag: str, name: str, value: str) -> bool:
    is_compiled = value in v.NAME_SETS
    return keys.allows(tag, name) and bool(value and keys.CHECKS.get(name, bool)(value)) and not is_compiled


def _add_variants(found: Conventions, tag: str, nodes: list[Node]) -> None:
    by_set: dict[str, list[Node]] = defaultdict(list)
    for node in nodes:
        by_set[node.attrs.get("set", "")].append(node)
    groups = sorted(by_set.items(), key=lambda item: (not item[1][0].is_compiled, -len(item[1])))
    for number, (name, group) in enumerate(groups, 1):
        if group[0].is_compiled:
            continue
        defaults = _usual(tag, group) | ({"set": name} if name else {})
        if defaults or number > 1:
            found.defaults[tag if number == 1 else f"{tag}{number}"] = defaults


def _survey_text(found: Conventions, contents: list[Node], index: Index) -> None:
    classes = [node.attrs.get("class") for node in contents]
    chosen = _main_class(contents) if set(classes) - {None, "current"} else "current"
    if chosen != "current" or classes.count(chosen) > classes.count(None):
        found.defaults.setdefault(found.text_tag, {})["class"] = chosen
    owners = {n.parent: n for n in contents if n.attrs.get("class", "current") == chosen}
    if len(set(classes)) > 1:
        firsts = {node.parent: node for node in reversed(contents) if node.parent in owners}
        shared = [owner for owner, count in Counter([n.parent for n in contents]).items() if count > 1]
        if 2 * sum([owners.get(owner) is not firsts.get(owner) for owner in shared]) > len(shared):
            found.habits.add("text-last")
    if placed := [node for node in contents if "offset" in node.attrs]:
        totals = Counter(_kinds(contents))
        for (tag, name), count in Counter(_kinds(placed)).items():
            if 2 * count > totals[tag, name] and (key := offset_name(tag, name, chosen)).split() == [key]:
                found.offsets.add(key)
    votes: dict[str, int] = defaultdict(int)
    for container in {node.parent for tag in v.STRUCTURE & index.by_tag.keys() for node in index.by_tag[tag]}:
        if container is not None:
            votes[container.tag] += 1 if container in owners else -1
    found.repeated = {tag for tag, balance in votes.items() if balance > 0 and "t" in v.HOLDS[tag]}


def _kinds(contents: list[Node]) -> list[tuple[str, str]]:
    return [(node.parent.tag, node.attrs.get("class", "current")) for node in contents if node.parent]


def _main_class(contents: list[Node]) -> str:
    """The text is in the class `current`, unless another has more than twice as much of it."""
    running = Counter([name for tag, name in _kinds(contents) if tag in v.RUNNING or tag in v.BODIES])
    most, count = running.most_common(1)[0] if running else ("", 0)
    return most if most and count > 2 * running["current"] else "current"
