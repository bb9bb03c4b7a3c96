"""The nodes round the content: those of the document's header, or else the least that TEI requires."""

import re
from urllib.parse import quote

from leag.formats.shared.options import WriteOptions
from leag.formats.tei import vocabulary as v
from leag.formats.tei.layout import INDENTED, UNINDENTED, USUALLY_INDENTED
from leag.formats.tei.nodes import XML_ID, Node, is_blank, is_name
from leag.formats.tei.read.links import RELATION_SCHEME
from leag.formats.tei.skeleton import DOCTYPE, VERSION, path_to_content, roots_of
from leag.formats.tei.write.attributes import AttributeWriter
from leag.formats.tei.write.plan import Plan
from leag.formats.tei.write.spacing import indent
from leag.formats.tei.write.tree import TreeBuilder
from leag.model.attributes import plain_pairs
from leag.model.document import Document, header_of
from leag.model.parts import Comment

_RELATIONS = (
    ("ident", RELATION_SCHEME),
    ("matchPattern", "([^_]+).*"),
    ("replacementPattern", "https://universaldependencies.org/u/dep/$1.html"),
)
_QUOTED = r"""(?:"[^"]*"|'[^']*')"""
_DOCTYPE = re.compile(rf"""<!DOCTYPE [\w:.-]+(?: SYSTEM {_QUOTED}| PUBLIC "[\w ./:+-]*" {_QUOTED})?>""")


def own_header(document: Document) -> Comment | None:
    """A comment `tei` with another version is an annotation, as it was before leag knew the format."""
    header = header_of(document, v.HEADER)
    return header if header is not None and header.attributes["version"] == VERSION else None


def listed(header: Comment | None, key: str) -> list[str]:
    return header.attributes.get(key, "").split() if header else []


def indented_by(header: Comment | None) -> frozenset[str]:
    return USUALLY_INDENTED.difference(listed(header, UNINDENTED)).union(listed(header, INDENTED), [v.HEADER])


def write_header(tree: TreeBuilder, header: Comment) -> None:
    """Makes the nodes of the header, and finds the content among them."""
    plan, body = tree.plan, header.body
    members = list(body.members())
    is_listing = (
        len(body.layers) == 1 and is_blank(body.text) and all(isinstance(m, Comment) for m in members)
    )
    if not is_listing or plain_pairs(body) is None:
        raise _refusal(plan, header, "a TEI header holds only comments, one to a line")
    plan.nodes[header], plan.bodies[plan.top] = plan.top, body
    if _DOCTYPE.fullmatch(doctype := header.attributes.get(DOCTYPE, "")):
        plan.top.pairs = ((DOCTYPE, doctype),)
    tree.fill(plan.top, body, body.text, is_free=True)
    roots = roots_of(plan.top)
    if len(roots) != 1 or not is_name(roots[0].name):
        raise _refusal(plan, header, "a TEI header holds one root, such as `[TEI:Att ; …]`")
    plan.content = path_to_content(plan.top)[-1]
    inside = plan.bodies.get(plan.content)
    if inside is None or inside.text or inside.layers or plain_pairs(inside) is None:
        message = (
            f"the `{plan.content.name}` in the header stands for the document, so it is an empty comment"
        )
        raise plan.report.refusal(plan.content.line, "invalid-header", message)


def _refusal(plan: Plan, header: Comment, message: str) -> Exception:
    return plan.report.refusal(header.origin, "invalid-header", message)


def supply_skeleton(plan: Plan) -> None:
    root = plan.top.add("TEI")
    root.add("teiHeader")
    plan.content = root.add("text").add("body")


def supply_header(plan: Plan, attributes: AttributeWriter, options: WriteOptions) -> None:
    """Fill the skeleton's `teiHeader`, once the text has shown who speaks."""
    root = plan.top.children[0]
    header, text = root.children
    description = header.add("fileDesc")
    description.add("titleStmt").add("title").text = _title(options.file_name)
    description.add("publicationStmt").add("p").text = "Unpublished."
    source = description.add("sourceDesc")
    recordings = [one.relative_url or one.url for one in (options.media or plan.roles.recordings)]
    for address in recordings:
        statement = source.children[0] if source.children else source.add("recordingStmt")
        statement.add("recording").add(
            "media", (("mimeType", _media_type(address)), ("url", _as_url(address)))
        )
    if not recordings:
        source.add("p").text = "Compiled from LeAG."
    _declare_encoding(header, plan, has_relations=attributes.has_relations)
    if attributes.speakers:
        people = header.add("profileDesc").add("particDesc").add("listPerson")
        for name, person_id in attributes.speakers.items():
            people.add("person", ((XML_ID, person_id),)).add("persName").text = name
    indent(header, 1)
    plan.top.text = root.tail = text.tail = "\n"
    root.text = header.tail = plan.content.tail = "\n  "
    text.text = "\n    "


def _declare_encoding(header: Node, plan: Plan, *, has_relations: bool) -> None:
    """TEI asks a header to explain each prefix of pointers, and the method of an apparatus."""
    has_apparatus = any(node.name == "app" for node in plan.nodes.values())
    if not (has_relations or has_apparatus):
        return
    encoding = header.add("encodingDesc")
    if has_relations:
        encoding.add("listPrefixDef").add("prefixDef", _RELATIONS)
    if has_apparatus:
        encoding.add("variantEncoding", (("method", "parallel-segmentation"), ("location", "internal")))


def _title(file_name: str) -> str:
    name = file_name.removesuffix(".xml").removesuffix(".tei")
    return "".join(character for character in name if character.isprintable())


def _media_type(address: str) -> str:
    """By Python's own table, which is the same on every computer."""
    from mimetypes import MimeTypes

    return MimeTypes().guess_type(address)[0] or "application/octet-stream"


def _as_url(address: str) -> str:
    return quote(address, safe="/:%?=&~+@" if re.fullmatch(r"(?:[^%]|%[0-9A-Fa-f]{2})*", address) else "/:")
