"""Seeded random documents, built on the model with every kind of member, and few names so that they clash."""

import random

from leag.model.document import Document
from leag.model.order import arrange_all, fits, insert_in_order
from leag.model.parts import Body, Comment, Element, LinkInsert, Quote, Void
from leag.model.paths import id_problems

NAMES = ["a", "a", "a", "b", "b", "w", "Speaker 1", "in", "語", "closing", "Att", "text", "label", "id"]
COLOURS = ["", "", "", None, "g", "h", "2"]
WORDS = [
    "x",
    "y",
    "ab",
    " ",
    " ",
    "\n",
    "é",
    "e\u0301",
    "😀",
    "שלום",
    "[",
    "]",
    "{",
    "}",
    "<#",
    ">",
    "\\",
    '"',
    ";",
]
WORDS += ["[sic]", "[a in b]", "ID = 1 -> 2", "\\u{41}", "\t", "\r", "&amp;", "\u2028", "[a}", "{a]"]
TIMES = ["0", "100", "250", "250", "900", "4000", "0:00:01.5", "soon", ""]


class Maker:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.members = []
        self.ids = 0

    def text(self, most):
        return "".join(self.random.choices(WORDS, k=self.random.randint(0, most)))

    def pairs(self):
        pairs = [
            (self.random.choice(NAMES), self.text(2)) for _ in range(self.random.choice([0, 0, 1, 2, 3]))
        ]
        if self.random.random() < 0.25:
            times = [("start", self.random.choice(TIMES)), ("end", self.random.choice(TIMES))]
            place = self.random.randint(0, len(pairs))
            pairs[place:place] = times[: self.random.choice([1, 2, 2, 2])]
        return tuple(pairs)

    def place(self, father, member):
        colour = self.random.choice(COLOURS)
        free = [layer for layer in father.layers if layer not in member.homes]
        layers = [layer for layer in free if fits(layer, member.start, member.end)]
        if layers and self.random.random() < 0.8:
            insert_in_order(self.random.choice(layers), member)
        else:
            taken = any(layer.colour == colour for layer in father.layers)
            insert_in_order(father.new_layer(None if taken else colour), member)

    def attributes(self, holder, depth):
        if depth < 3 and self.random.random() < 0.15:
            holder.attribute_body = self.body(holder.name, depth + 1)
        else:
            holder.pairs = self.pairs()

    def body(self, name, depth, *, attributed=False):
        body = Body(name, self.text(4))
        if attributed:
            self.attributes(body, depth)
        elif depth < 2 and self.random.random() < 0.1:
            body.attribute_body = self.body(name, depth + 1)
        self.fill(body, self.random.choice([0, 0, 1, 2, 4]) if depth < 3 else 0, depth)
        return body

    def fill(self, body, count, depth):
        holders = [body]
        for _ in range(count):
            father, name = self.random.choice(holders), self.random.choice(NAMES)
            ends = [
                father.start,
                father.end,
                *(self.random.randint(father.start, father.end) for _ in range(3)),
            ]
            start, end = sorted(self.random.sample(ends, 2))
            if start < end and self.random.random() < 0.8:
                member = Element(name, start, end, body)
                self.attributes(member, depth)
            else:
                member = Comment(
                    name, self.random.choice([start, end]), self.body(name, depth + 1, attributed=True)
                )
            self.place(father, member)
            around = [other for other in holders if other.start <= member.start and member.end <= other.end]
            if self.random.random() < 0.12:
                self.place(self.random.choice(around), member)
            self.members.append(member)
            if isinstance(member, Element):
                holders.append(member)

    def new_id(self):
        self.ids += 1
        return self.random.choice(["", "n", "an id "]) + str(self.ids)

    def anywhere(self, document):
        inner = [m.body if isinstance(m, Comment) else m.attribute_body or m for m in self.members]
        holder = self.random.choice([document, *inner, *(m for m in self.members if isinstance(m, Element))])
        ends = [holder.start, holder.end, self.random.randint(holder.start, holder.end)]
        return holder, self.random.choice(ends)

    def references(self, document):
        for _ in range(self.random.choice([0, 1, 3])):
            name = self.random.choice(NAMES)
            if self.random.random() < 0.6:
                holder, position = self.anywhere(document)
                void = Void(position, self.new_id())
                self.place(holder, void)
                holder, position = self.anywhere(document)
                body = self.body(name, 2, attributed=True) if self.random.random() < 0.4 else Body(name)
                link = LinkInsert(name, position, void.start_id, body)
                link.start_id = self.new_id() if self.random.random() < 0.2 else None
                self.place(holder, link)
            elif self.members:
                quoted = self.random.choice(self.members)
                quoted.start_id, quoted.end_id = (
                    quoted.start_id or self.new_id(),
                    quoted.end_id or self.new_id(),
                )
                holder, position = self.anywhere(document)
                self.place(holder, Quote(name, position, quoted.start_id, quoted.end_id))


def random_document(seed, text=None):
    for attempt in range(100):
        maker = Maker(f"{seed}/{attempt}")
        document = Document(maker.text(12) if text is None else text)
        maker.fill(document, maker.random.randint(0, 12), 0)
        maker.references(document)
        arrange_all(document)
        if not any(id_problems(document)):
            return document
    raise AssertionError("no document without clashing IDs was found")
