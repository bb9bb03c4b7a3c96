"""What goes without saying in one document: the habits of its tools, stated once in its header.

If each `<s>` has an id and repeats the text of its words, and each `<pos>` is in the set `tags`, it says:

    [default:Att, set = tags ; pos] [identified:Att ; s] [repeated:Att ; s]

Only an element that differs then needs an attribute, and one that a user adds gets the same as the others.
"""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from dataclasses import dataclass, field

from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.metadata import Undeclared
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
    """The conventions of a document with no header."""
    identified = set(_NUMBERED - v.ROLES - v.LAYERS)
    return Conventions(
        identified=identified, repeated={"wref"}, offsets={"str", *v.SUBTOKENS}, is_compiled=True
    )


def infer(index: Index, version: tuple[int, ...], undeclared: Iterable[Undeclared]) -> Conventions:
    """What most of a file's elements do. Compiled files rely on these very guesses, so they cannot change."""
    found = Conventions(undeclared=set(undeclared))
    if index.tagged("ph") and not index.tagged("t"):
        found.habits.add("transcribed")
    _infer_ids_and_defaults(found, index)
    _infer_text_habits(found, index)
    if _are_strings_first(index):
        found.habits.add("strings-first")
    if version < (2, 4, 1) and _counts_all_space(index):
        found.habits.add("exact-space")
    references = index.tagged("wref")
    if _is_most(len([node for node in references if "t" in node.attrs]), len(references)):
        found.repeated.add("wref")
    found.missing = {node.attrs.get("id", "") for node in references}.difference(index.by_id)
    return found


def _is_most(count: int, total: int) -> bool:
    return 2 * count > total


def _infer_ids_and_defaults(found: Conventions, index: Index) -> None:
    for tag, nodes in index.by_tag.items():
        if tag in _NUMBERED and all(XML_ID in node.attrs for node in nodes):
            found.identified.add(tag)
        if tag in v.INLINE:
            _add_defaults_by_set(found, tag, nodes)
        elif tag in keys.TAKE_DEFAULTS and (defaults := _usual(tag, nodes)):
            found.defaults[tag] = defaults


def _are_strings_first(index: Index) -> bool:
    """Whether more elements start with a string than end with one, among their strings and structure."""
    starting = ending = 0
    for host in {node.parent for node in index.tagged("str") if node.parent}:
        tags = [child.tag for child in host.children if child.tag in _BESIDE_STRINGS]
        if tags[0] == "str":
            starting += 1
        if tags[-1] == "str":
            ending += 1
    return starting > ending


def _counts_all_space(index: Index) -> bool:
    """Whether some offset is right only by the old count."""
    placed = [node for node in index.tagged("t") if "offset" in node.attrs]
    if not placed:
        return False
    # Both counts agree unless some text has white space to collapse, which is quick to rule out.
    texts = " " + " ".join([node.text for node in index.tagged("t") if node.text])
    return collapse(texts) != texts and any(map(Offsets(index.by_id).counts_all_space, placed))


def _usual(tag: str, nodes: list[Node]) -> dict[str, str]:
    """The attributes that more than half of the nodes agree on."""
    usual: dict[str, str] = {}
    # What leag wrote with no header keeps its own attributes, and takes on none of another tool's.
    if len(nodes) < 2 or any(node.is_compiled for node in nodes):
        return usual
    # An attribute that most nodes have is found in either half of them.
    for name in sorted(keys.SHARED & set().union(*[node.attrs for node in nodes[len(nodes) // 2 :]])):
        # A value that most nodes have is the median of the sorted values.
        values = sorted([node.attrs.get(name, "") for node in nodes])
        value = values[len(values) // 2]
        if _is_most(values.count(value), len(values)) and _is_fit(tag, name, value):
            usual[name] = value
    return usual


def _is_fit(tag: str, name: str, value: str) -> bool:
    if not value or value in v.NAME_SETS or not keys.allows(tag, name):
        return False
    return name not in keys.CHECKS or bool(keys.CHECKS[name](value))


def _add_defaults_by_set(found: Conventions, tag: str, nodes: list[Node]) -> None:
    """The commonest set of an annotation is `pos`, and the next `pos2`. What leag compiled stays first."""
    by_set: dict[str, list[Node]] = defaultdict(list)
    for node in nodes:
        by_set[node.attrs.get("set", "")].append(node)
    groups = sorted(by_set.items(), key=lambda item: (not item[1][0].is_compiled, -len(item[1])))
    for number, (name, group) in enumerate(groups, 1):
        if group[0].is_compiled:
            continue
        defaults = _usual(tag, group)
        if name:
            defaults["set"] = name
        if number > 1:
            found.defaults[f"{tag}{number}"] = defaults
        elif defaults:
            found.defaults[tag] = defaults


def _infer_text_habits(found: Conventions, index: Index) -> None:
    """The class of the text, its place among other classes, and where it has offsets or is repeated."""
    contents = index.tagged(found.text_tag)
    stated = Counter([node.attrs.get("class") for node in contents])
    main = _main_class(contents) if stated.keys() - {None, "current"} else "current"
    if main != "current" or stated["current"] > stated[None]:
        found.defaults.setdefault(found.text_tag, {})["class"] = main
    by_owner = {node.parent: node for node in contents if node.attrs.get("class", "current") == main}
    if len(stated) > 1 and _is_text_last(contents, by_owner):
        found.habits.add("text-last")
    found.offsets = _with_offsets(contents, main)
    found.repeated = _repeating(index, by_owner)


def _is_text_last(contents: list[Node], by_owner: dict[Node | None, Node]) -> bool:
    """Whether, in most elements with several texts, the main one is not the first."""
    firsts = {node.parent: node for node in reversed(contents) if node.parent in by_owner}
    owners = [owner for owner, count in Counter([node.parent for node in contents]).items() if count > 1]
    later = [owner for owner in owners if by_owner.get(owner) is not firsts.get(owner)]
    return _is_most(len(later), len(owners))


def _with_offsets(contents: list[Node], main_class: str) -> set[str]:
    placed = [node for node in contents if "offset" in node.attrs]
    if not placed:
        return set()
    totals = Counter(_kinds(contents))
    usual = [kind for kind, count in Counter(_kinds(placed)).items() if _is_most(count, totals[kind])]
    names = [offset_name(tag, name, main_class) for tag, name in usual]
    return {name for name in names if name.split() == [name]}  # The header lists them between spaces.


def _repeating(index: Index, with_text: Container[Node | None]) -> set[str]:
    """The tags of which most elements have a text of their own although they hold structure."""
    votes: dict[str, int] = defaultdict(int)
    for container in {node.parent for tag in v.STRUCTURE & index.by_tag.keys() for node in index.by_tag[tag]}:
        if container is not None:
            votes[container.tag] += 1 if container in with_text else -1
    return {tag for tag, balance in votes.items() if balance > 0 and "t" in v.HOLDS[tag]}


def _kinds(contents: list[Node]) -> list[tuple[str, str]]:
    """The tag of the owner, and the class, of each `<t>`."""
    return [(node.parent.tag, node.attrs.get("class", "current")) for node in contents if node.parent]


def _main_class(contents: list[Node]) -> str:
    """The text is in the class `current`, unless another has more than twice as much of it."""
    running = Counter([name for tag, name in _kinds(contents) if tag in v.RUNNING or tag in v.BODIES])
    most, count = running.most_common(1)[0] if running else ("", 0)
    return most if most and count > 2 * running["current"] else "current"
