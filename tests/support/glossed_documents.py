"""Seeded random documents that are dense enough for tables, with all that could trip a table's writer.

Words repeat and lie in one another, forms look like marks and bars, and random members fall among them.
"""

from random_documents import Maker

from leag.model.document import Document
from leag.model.order import arrange_all, fits, insert_in_order
from leag.model.parts import Body, Comment, Element, LinkInsert, Void
from leag.model.paths import id_problems

FORMS = ["is", "this", "is", "a", "cat", "cats", "Kız", "語", "e\u0301", "do", "n't", ".", ",", "x y"]
ODD_FORMS = [";", "*", "*kwis", "|", "a|b", '"', '"q"', "\\", "[sic]", "[", "}", " x", "...", "->", "; a"]
VALUES = ["N", "V", "3SG", "", "a b", "a|b", " ", '"', "*", ";", "x\\", "two\nlines", "語", "a = b, c"]
KEYS = ["pos", "pos", "lemma", "lemma", "gl", "start", "ID", "...", "in", "a b", "w"]
GAPS = [" "] * 12 + ["", "", "  ", " is ", "\n", "\t"]
BETWEEN_SENTENCES = ["\n", "\n", "\n\n", " ", " ", "", "\n| ", "\n  ", " and "]


class Glosser(Maker):
    def __init__(self, seed):
        super().__init__(seed)
        self.oddness = self.random.choice([0, 0.05, 0.3])
        self.word_name = self.random.choice(["w", "w", "word@A", "a word", "ID"])
        self.words = []

    def sometimes(self, share):
        return self.random.random() < share

    def form(self):
        return self.random.choice(ODD_FORMS if self.sometimes(self.oddness) else FORMS)

    def values(self):
        keys = (
            ["pos", "lemma"]
            if self.sometimes(0.7)
            else self.random.choices(KEYS, k=self.random.randint(0, 4))
        )
        return tuple(
            (key, self.random.choice(VALUES if self.sometimes(self.oddness) else "NV")) for key in keys
        )

    def put(self, father, member, colour=""):
        layer = next((layer for layer in father.layers if layer.colour == colour), None)
        if layer is None or fits(layer, member.start, member.end):
            insert_in_order(layer or father.new_layer(colour), member)
            self.members += [] if isinstance(member, Void | LinkInsert) else [member]
        return member

    def run(self, name, position):
        """A comment of forms that are not in the text."""
        forms = [self.form() if self.sometimes(0.85) else "" for _ in range(self.random.randint(1, 3))]
        body, start = Body(name, " ".join(forms)), 0
        for form in forms:
            if form:
                element = self.put(body, Element(name, start, start + len(form), body, self.values()))
                if name != "m" and self.sometimes(0.5):
                    self.morphemes(element)
            else:
                self.put(body, Comment(name, start, Body(name, "", self.values())))
            start += len(form) + 1
        return Comment(name, position, body)

    def morphemes(self, word):
        cut = self.random.randint(word.start, word.end)
        for start, end in ((word.start, cut), (cut, word.end)):
            if start < end and self.sometimes(0.7):
                self.put(word, Element("m", start, end, word.chronology, self.values()))
            elif self.sometimes(0.6):
                self.put(word, self.run("m", start))
            elif self.sometimes(0.5):
                self.put(
                    word, Comment("m", end, Body("m", self.random.choice(["", self.form()]), self.values()))
                )

    def sentence(self, document, spans):
        father = document
        if self.has_sentences:
            father = self.put(document, Element("s", spans[0][0], spans[-1][1], document, self.values()))
        for start, end in spans:
            if self.sometimes(0.08):
                self.put(father, self.run(self.word_name, start))
                continue
            word = self.put(father, Element(self.word_name, start, end, document, self.values()))
            self.words.append(word)
            if self.has_morphemes:
                self.morphemes(word)
        for first, last in zip(spans[::2], spans[1::2], strict=False) if self.has_chunks else ():
            self.put(father, Element("chunk", first[0], last[1], document, self.values()), "c")

    def links(self):
        targets = {}
        for word in self.random.choices(self.words, k=len(self.words)):
            head = self.random.choice(self.words)
            if head not in targets:
                targets[head] = self.put(head, Void(head.start, self.new_id())).start_id
            name = self.random.choice(["head", "head", "ref"])
            self.put(word, LinkInsert(name, word.start, targets[head], Body(name, "", self.values()[:1])))

    def document(self):
        self.has_sentences, self.has_morphemes, self.has_chunks = map(self.sometimes, (0.8, 0.5, 0.3))
        text, sentences = "", []
        for _ in range(self.random.randint(1, 4)):
            spans = []
            for number in range(self.random.choice([1, 3, 4, 6, 6, 60 if self.sometimes(0.2) else 5])):
                text += self.random.choice(GAPS) if number else ""
                form = self.form()
                spans.append((len(text), len(text + form)))
                text += form
            sentences.append(spans)
            text += self.random.choice(BETWEEN_SENTENCES)
        document = Document(text)
        for spans in sentences:
            self.sentence(document, spans)
        if self.words and self.sometimes(0.3):
            self.links()
        if self.oddness:
            self.strays(document)
        arrange_all(document)
        return document

    def strays(self, document):
        """Members of any kind, in the words and across them, some with the names of the tables' own."""
        elements = [m for m in self.members if isinstance(m, Element) and m.chronology is document]
        for _ in range(self.random.randint(0, 4)):
            father = self.random.choice([document, *elements])
            name = self.random.choice(["s", "m", self.word_name, "note"])
            start, end = sorted(
                self.random.choice([father.end, self.random.randint(father.start, father.end)]) for _ in "ab"
            )
            member = Element(name, start, end, document) if start < end else Comment(name, start, Body(name))
            self.attributes(member if start < end else member.body, 0)
            self.place(father, member)
        if elements and self.sometimes(0.3):
            element = self.random.choice(elements)
            element.pairs, element.attribute_body = (), self.body(element.name, 1)
        self.fill(document, self.random.randint(0, 2), 0)
        self.references(document)


def glossed_document(seed):
    for attempt in range(100):
        document = Glosser(f"{seed}/{attempt}").document()
        if not any(id_problems(document)):
            return document
    raise AssertionError("no document without clashing IDs was found")
