"""The comment `folia` at the start of a document: all of a file but the content of its text or speech.

For `<FoLiA xml:id="letter" version="2.5.3">` it starts `[folia:Att, version = 2.5.3, id = letter ; `. Inside,
the metadata is nested comments, one for each XML element, and the `conventions` follow.
"""

from dataclasses import dataclass, field

from lxml import etree

from leag.base.names import did_you_mean, spell
from leag.formats.folia import keys
from leag.formats.folia import vocabulary as v
from leag.formats.folia.conventions import HABITS, Conventions
from leag.formats.folia.metadata import Undeclared
from leag.formats.folia.nodes import PREFIX, RAW, XML_ID
from leag.formats.folia.prefixes import with_prefixes
from leag.formats.shared.report import Report
from leag.formats.shared.xml import XmlElement
from leag.formats.shared.xml_tree import INSTRUCTION, REMARK, from_member, listing, to_body
from leag.model.attributes import pairs_of
from leag.model.parts import Body, Comment, Element, Holder, Member, Pairs, content_of

NAME = "folia"
NO_BODY = "no-text"
_LISTS = ("identified", "repeated", "offsets", "missing")
_ENTRIES = ("prolog", "metadata", RAW, "default", "undeclared", NO_BODY, *HABITS, *_LISTS, *v.BODIES)


@dataclass(slots=True)
class Header:
    attrs: dict[str, str] = field(default_factory=dict)
    prolog: list[XmlElement] = field(default_factory=list)
    """The XML comments and instructions outside the root."""
    metadata: XmlElement | None = None
    others: list[XmlElement] = field(default_factory=list)
    """The root's children but for the metadata and the first body."""
    body_tag: str = ""
    """`text` or `speech`, or nothing for a file with no body."""
    body_pairs: Pairs = ()
    conventions: Conventions = field(default_factory=Conventions)


def usual_body_pairs(tag: str) -> Pairs:
    return (("id", f".{tag}"),)


def convention_entries(conventions: Conventions) -> list[Body]:
    entries = [Body(habit) for habit in HABITS if habit in conventions.habits]
    for name, defaults in sorted(conventions.defaults.items()):
        entries.append(Body("default", name, tuple((keys.key_of(k), x) for k, x in defaults.items())))
    entries += [Body(name, " ".join(sorted(tags))) for name, tags in _lists(conventions).items() if tags]
    entries += [Body("missing", name) for name in sorted(conventions.missing)]
    for use in sorted(conventions.undeclared):
        pairs = (("set", use.set), ("processor", use.processor))
        entries.append(Body("undeclared", use.type, tuple((key, value) for key, value in pairs if value)))
    return entries


def add_convention(conventions: Conventions, name: str, text: str, pairs: Pairs) -> None:
    """Add what one entry of a header states. Raises ValueError, with the cause, if that is no convention."""
    if name in HABITS:
        conventions.habits.add(name)
    elif name == "default":
        conventions.defaults[text] = _defaults(text, pairs)
    elif name == "missing":
        conventions.missing.add(text)
    elif name in (lists := _lists(conventions)):
        lists[name].update(text.split())
    elif name == "undeclared":
        stated = dict(pairs)
        conventions.undeclared.add(Undeclared(text, stated.get("set", ""), stated.get("processor", "")))
    else:
        raise ValueError(f"a FoLiA header has no entry `{spell(name)}`{did_you_mean(name, _ENTRIES)}")


def _lists(conventions: Conventions) -> dict[str, set[str]]:
    """The conventions that are lists of tags, by the names of their entries."""
    return {
        "identified": conventions.identified,
        "repeated": conventions.repeated,
        "offsets": conventions.offsets,
    }


def _defaults(name: str, pairs: Pairs) -> dict[str, str]:
    tag = name.rstrip("0123456789")
    if tag not in v.HOLDS:
        raise ValueError(f"a default is for a FoLiA element, not `{name}`{did_you_mean(name, v.HOLDS)}")
    names = keys.attribute_names(tag)
    for key, value in pairs:
        is_shared = names.get(key) in keys.SHARED or (key == "class" and tag in v.CONTENT)
        if not is_shared or not keys.CHECKS.get(names[key], bool)(value):
            raise ValueError(f"`{spell(key)} = {spell(value)}` cannot be a default for `{tag}`")
    return {names[key]: value for key, value in pairs}


def raw_body(element: XmlElement, depth: int = 1) -> Body:
    """XML that is kept as it is. Any element but foreign data is wrapped, so as not to be misread."""
    body = with_prefixes(to_body(element, v.NAMESPACE, depth), element)
    is_known = not isinstance(element.tag, str) or element.tag == PREFIX + "foreign-data"
    return body if is_known else listing(RAW, (), [body])


RAW_NAMES = (RAW, REMARK, INSTRUCTION, "foreign-data")


def raw_element(member: Comment | Element, name: str, report: Report) -> XmlElement:
    """The XML for what `raw_body` made. `name` is the member's, less any prefix."""
    content = content_of(member)
    assert content is not None
    if name == RAW:
        inside = list(content.members())
        if len(inside) != 1:
            raise report.refusal(member.origin, "invalid-header", f"`{RAW}` holds exactly one XML element")
        return from_member(inside[0], report, v.NAMESPACE)
    if name != member.name:
        assert isinstance(content, Body)
        origin, member = member.origin, Comment(name, 0, content)
        member.origin = origin
    return from_member(member, report, v.NAMESPACE)


def _root_pairs(attrs: dict[str, str]) -> Pairs:
    """The attributes of `<FoLiA>`. `version` and `id` always come first, and are empty if it lacks them."""
    pairs = [("version", attrs.get("version", "")), ("id", attrs.get(XML_ID, ""))]
    for name, value in attrs.items():
        if name not in ("version", XML_ID):
            is_forced = name == "id" or name.startswith("{")
            pairs.append((keys.forced_key(name) if is_forced else name, value))
    pairs += [(keys.forced_key(name), "") for name in ("version", XML_ID) if attrs.get(name) == ""]
    return tuple(pairs)


def _root_attribute(key: str) -> str:
    if key == "id":
        return XML_ID
    return keys.forced_name(key) if key.startswith(keys.FORCED) else key


def to_comment(header: Header) -> Comment:
    entries = []
    if header.prolog:
        entries.append(listing("prolog", (), [to_body(element) for element in header.prolog], 2))
    if header.metadata is not None:
        entries.append(with_prefixes(to_body(header.metadata, v.NAMESPACE, 2), header.metadata))
    entries += [raw_body(element, 2) for element in header.others]
    if (header.body_tag, header.body_pairs) != ("text", usual_body_pairs("text")):
        entries.append(Body(header.body_tag or NO_BODY, "", header.body_pairs))
    entries += convention_entries(header.conventions)
    return Comment(NAME, 0, listing(NAME, _root_pairs(header.attrs), entries))


def _content(member: Member, report: Report) -> Body | Element:
    content: Holder | None = content_of(member)
    if not isinstance(member, Comment | Element) or member.start_id or member.end_id or len(member.homes) > 1:
        raise report.refusal(member.origin, "invalid-header", "a header takes no links, quotes or IDs")
    assert isinstance(content, Body | Element)
    return content


def from_comment(comment: Comment, report: Report) -> Header:
    header = Header(body_tag="text", body_pairs=usual_body_pairs("text"))
    for key, value in pairs_of(comment.body):
        header.attrs[checked_name(_root_attribute(key), comment.origin, report)] = value
    for member in sorted(comment.body.members(), key=lambda member: member.start):
        content = _content(member, report)
        assert isinstance(member, Comment | Element)
        if member.name == "prolog":
            header.prolog += [from_member(inner, report) for inner in content.members()]
            if any(isinstance(element.tag, str) for element in header.prolog):
                message = f"`prolog` holds only `{REMARK}` and `{INSTRUCTION}`"
                raise report.refusal(member.origin, "invalid-header", message)
        elif member.name == "metadata" and header.metadata is None:
            header.metadata = from_member(member, report, v.NAMESPACE)
        elif member.name in RAW_NAMES:
            header.others.append(raw_element(member, member.name, report))
        elif member.name in v.BODIES or member.name == NO_BODY:
            header.body_tag = "" if member.name == NO_BODY else member.name
            header.body_pairs = pairs_of(content)
        else:
            try:
                add_convention(header.conventions, member.name, content.text, pairs_of(content))
            except ValueError as cause:
                raise report.refusal(member.origin, "invalid-header", str(cause)) from None
    return header


def checked_name(name: str, origin: int, report: Report) -> str:
    """The name, if XML allows it for an attribute. lxml is the judge, but it would let `xmlns` pass."""
    try:
        etree.Element("any").set(name if name != "xmlns" else "", "")
    except ValueError:
        message = f"`{spell(name)}` cannot be the name of an XML attribute"
        raise report.refusal(origin, "invalid-header", message) from None
    return name
