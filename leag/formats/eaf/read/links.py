"""Adds to a document what joins its annotations: links, voids, IDs and further fathers.

    <REF_LINK_SET LINK_SET_ID="s1" LINK_SET_NAME="coref">
        <CROSS_REF_LINK REF_LINK_ID="r1" REF1="a2" REF2="a1"/>

gives a link `coref`, with `id = r1`, from the start of the annotation a2 to a void `a1` at the start of a1.
A REF_LINK that leag compiled has a hint, which gives the link its own place, attributes and void.
"""

from leag.base.names import nfc
from leag.formats.eaf.hints import Mark
from leag.formats.eaf.read.conventions import Conventions, NativeLink, default_void_id
from leag.formats.eaf.read.layers import Layers
from leag.formats.eaf.records import Annotation
from leag.formats.shared.report import Report
from leag.formats.shared.stored import digest
from leag.model.edit import attach
from leag.model.ids import give_up_broken_ids
from leag.model.parts import Body, Comment, Element, Holder, Insert, LinkInsert, Member, Quote, Void
from leag.model.paths import all_ids


class LinkReader:
    """`register` notes what each annotation became. `add_all` then joins those members."""

    def __init__(self, conventions: Conventions, layers: Layers, report: Report) -> None:
        self.conventions = conventions
        self.layers = layers
        self.report = report
        self.holders: dict[Annotation, Holder] = {}
        self.members: dict[Annotation, Member] = {}
        self.voids: dict[Annotation, str] = {}
        self.has_ids = False
        self.natives = {link.key: link for link in conventions.native_links}
        self.unhinted = dict(self.natives)
        """The REF_LINKs that no hint describes, such as those that were made in ELAN."""
        self.ref_ids = {link.id for link in conventions.eaf.links}
        hints = conventions.eaf.hints or {}
        marks = list(hints.get("marks", ()))
        for name, hint in hints.get("annotations", {}).items():
            if name in conventions.tree.by_id:
                marks += hint.get("marks", ())
                if "link" in hint:
                    marks.append(hint["link"])
        for mark in marks:
            if "to" in mark:
                self.unhinted.pop(self._key(mark), None)
        for link in self.unhinted.values():
            conventions.linked |= {link.source, link.target}

    @staticmethod
    def _key(mark: Mark) -> tuple[str, int, str, str]:
        link_id, index, source, target = mark.get("ref", ("", 0, "", ""))
        return link_id, index, source, target

    def _is_alive(self, mark: Mark, line: int) -> bool:
        """Whether the REF_LINK that a link was compiled to is still there, and joins the same annotations."""
        if "ref" not in mark or self._key(mark) in self.natives:
            return True
        link_id, *_ = mark["ref"]
        if link_id not in self.ref_ids:
            message = (
                f"the link `{mark.get('name', '')}` was compiled into this file, but its REF_LINK is gone. "
                "Some tools, such as pympi, drop every link when they save"
            )
            self.report.warn(line, "links-lost", message, "links")
        return False

    def register(self, annotation: Annotation, member: Member, holder: Holder) -> Member:
        """Note what an annotation became. It turns into a link if it is the body of one."""
        hint = annotation.hint
        mark = hint.get("link")
        if mark and "to" in mark and isinstance(member, Comment) and self._is_alive(mark, annotation.line):
            member = LinkInsert(member.name, member.start, nfc(mark["to"]), member.body)
        if "ids" in hint:
            member.start_id, end_id = hint["ids"]
            member.end_id = None if isinstance(member, LinkInsert) else end_id
        self.has_ids |= "ids" in hint or isinstance(member, LinkInsert | Quote)
        self.holders[annotation], self.members[annotation] = holder, member
        return member

    def add_all(self, document: Body, line_starts: dict[str, int]) -> None:
        for mark in (self.conventions.eaf.hints or {}).get("marks", ()):
            self._add_mark(mark, document, line_starts.get(mark.get("over", ""), 0), None)
        for annotation, member in self.members.items():
            holder = self.holders[annotation]
            for father_id, key in annotation.hint.get("also", ()):
                self._add_father(annotation, member, father_id, key, document)
            for mark in annotation.hint.get("marks", ()):
                target = holder.attribute_body if mark.get("attribute") else holder
                self._add_mark(mark, target or holder, (target or holder).start, annotation)
        taken = all_ids(document) if self.unhinted and self.has_ids else set()
        for link in self.unhinted.values():
            self._add_native(link, taken)

    def _add_father(
        self, annotation: Annotation, member: Member, father_id: str, key: str, document: Body
    ) -> None:
        father: Holder | None = document
        if father_id:
            other = self.conventions.tree.by_id.get(father_id)
            father = self.holders.get(other) if other else None
        if father and member.homes and _can_adopt(father, member):
            if (layer := self.layers.get(father, key)) not in member.homes:
                attach(layer, member)
            return
        message = f"this `{member.name}` had a further father, which is gone or no longer covers it"
        self.report.warn(annotation.line, "stale-structure", message)

    def _add_mark(self, mark: Mark, holder: Holder, base: int, annotation: Annotation | None) -> None:
        position = max(holder.start, min(base + mark.get("at", 0), holder.end))
        insert: Insert
        if "to" not in mark:
            if not _is_void(mark):
                return
            insert = Void(position, mark["id"])
            if annotation:
                self.voids.setdefault(annotation, mark["id"])
        elif self._is_alive(mark, annotation.line if annotation else -1):
            native = self.natives.get(self._key(mark))
            body = Body(nfc(mark.get("name", "")))
            if native:
                unchanged = _is_unchanged(native, mark)
                pairs = (
                    tuple((key, value) for key, value in mark.get("pairs", ())) if unchanged else native.pairs
                )
                body = Body(body.name if "name" in mark and unchanged else native.name, native.text, pairs)
            body.pairs += tuple((nfc(key), value) for key, value in mark.get("bookkeeping", ()))
            insert = LinkInsert(body.name, position, mark["to"], body)
            insert.start_id = mark.get("id")
        else:
            return
        self.has_ids = True
        attach(self.layers.get(holder, mark.get("layer", "")), insert)

    def _add_native(self, link: NativeLink, taken: set[str]) -> None:
        source, target = self.holders[link.source], self.holders[link.target]
        if link.target not in self.voids:
            node_id = nfc(default_void_id(link.target))
            while node_id in taken:
                node_id += "_1"
            self.voids[link.target] = node_id
            attach(self.layers.first(target), Void(target.start, node_id))
        body = Body(link.name, link.text, link.pairs)
        attach(self.layers.first(source), LinkInsert(link.name, source.start, self.voids[link.target], body))

    def mend(self, document: Body) -> None:
        """Give up, with a warning, the IDs, links and quotes that an edit in ELAN has left without sense."""
        problems = give_up_broken_ids(document, keeps_comments=True) if self.has_ids else []
        lines = {member: annotation.line for annotation, member in self.members.items()} if problems else {}
        for problem in problems:
            if problem.is_clash:
                message = f"the ID `{problem.id}` no longer has a place of its own, and is left out"
            else:
                name = problem.member.name
                message = f"the ID `{problem.id}` is gone, so the `{name}` that led there is now a comment"
            self.report.warn(lines.get(problem.member, -1), "stale-structure", message)


def _is_void(mark: Mark) -> bool:
    """A damaged hint may leave a void without its ID, or a link without its target."""
    return "id" in mark and "name" not in mark


def _is_unchanged(link: NativeLink, mark: Mark) -> bool:
    """Whether a REF_LINK has the attributes that it was written with. ELAN sorts them when it saves."""
    if mark.get("was") == digest(link.pairs):
        return True
    written_order = ["id", "group", "n", *(key for key, _ in mark.get("pairs", ())), "name", "direction"]
    values = dict(link.pairs)
    as_written = [(key, values.pop(key)) for key in dict.fromkeys(written_order) if key in values]
    return not values and mark.get("was") == digest(as_written)


def _chronology(holder: Holder) -> Holder:
    return holder.chronology if isinstance(holder, Element) else holder


def _can_adopt(father: Holder, member: Member) -> bool:
    if isinstance(member, LinkInsert) or _chronology(father) is not _chronology(member.homes[0].father):
        return False
    ancestors, pending = set(), [father]
    while pending:
        if (holder := pending.pop()) not in ancestors:
            ancestors.add(holder)
            pending += holder.fathers if isinstance(holder, Element) else []
    return father.start <= member.start and member.end <= father.end and member not in ancestors
