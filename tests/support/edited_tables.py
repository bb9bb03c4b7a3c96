"""Seeded documents with tables and the link shorthands, and what typing does to them."""

import re

from edited_documents import Writer

TABLE_SCHEMA = """
root = "text" | (s | word | word:Att | chunk)*
"text" = (s | word | word:Att | chunk)*
s = (word | word:Att | Note:Att | head:LinkTo)* | chunk* | name*
word = (morph | morph:Att | head:LinkTo | Note:Att)*
word:Att = (word:Att | morph:Att)*
morph:Att = morph:Att*
Att of word = pos? & case? & lemma?
Att of word:Att = pos? & case? & lemma?
Att of morph = gloss?
Att of morph:Att = gloss?
Att of head:LinkTo = rel?
pos:Att = 'N' | 'V'
head:LinkTo -> word
"""
_FORMS = ["owls", "hunt", "mice", "hide", "is", "this", "Kızın", "東京", "a😀", "do"]
_COLUMNS = [
    ["pos"],
    ["pos", "morph in word", "gloss"],
    ["ID", "pos", "...", "head ->", "rel"],
    ["ID", "lemma", "head ->", "morph in word", "gloss"],
]
_SNIPPETS = [
    *'|||*;"\\}[]x \n',
    *["\n\n", "\\\n", " | ", "\n   | ", "\n   | owls", "[|", "[| word in s", " ->", " in word", "ID", "..."],
    *["[| word in s }\n", "\\\n  [| chunk#c in s }\n   | owls\n  ", "[| morph in word }\n | ow\n"],
    *["| lemma ", "| pso ", ", head -> n1", ", ID = n1", "n2", "[in s, ID = n3]", "[Note:Att in word ; a]"],
    *["[s}", "{s]", "[name#ne in s}", "{name#ne]", "[Note:Att ; ", "case = ", "<<<<<<< ours\n"],
]


class TableWriter(Writer):
    def __init__(self, seed):
        super().__init__(seed)
        chance = self.random
        self.columns = chance.choice(_COLUMNS)
        self.father = chance.choice(["s", "s", "s", None])
        self.root = chance.choice([None, None, "text"])
        self.gap = chance.choice(["\n", "\n", " ", "\\\n"]) if self.father else "\n\n"
        self.often = {
            name: chance.choice([0, 0, 0.1, 0.4]) for name in ("star", "name", "chunk", "tags", "far", "note")
        }

    def rows(self, form, first_id):
        """The rows of one word. Its link ends at the first word of its line, or of an earlier line."""
        chance = self.random
        end = chance.choice(self.line_ids) if self.sometimes("far") else first_id
        cells = {
            "ID": first_id if self.is_first else "",
            "pos": chance.choice("NV"),
            "lemma": form.lower(),
            "...": chance.choice(["", "", 'case = "a|b"']),
            "head ->": first_id if self.is_first else end,
            "rel": "dep",
            "morph in word": form[:1],
            "gloss": chance.choice(["go", "PL", "big dog"]),
        }
        rows = [[form, *(cells[column] for column in self.columns)]]
        if "gloss" in self.columns and chance.random() < 0.6:
            suffix = chance.choice(["*-s", ";"]) if self.sometimes("star") else form[1:]
            rows.append([*[""] * (len(self.columns) - 1), suffix, "PL"])
        return rows

    def table(self, forms, first_id):
        father = self.father or self.root
        head = " | ".join([f"word in {father}" if father else "word", *self.columns])
        rows = []
        for number, form in enumerate(forms):
            self.is_first = number == 0
            rows += self.rows(form, first_id)
        if self.sometimes("star"):
            rows.append(["*gone"])
        table = f"\\\n  [| {head} }}" + "".join(f"\n   | {' | '.join(row)}".rstrip(" |") for row in rows)
        if self.sometimes("chunk"):
            table += f"\n  [| chunk#c{f' in {father}' if father else ''} }}\n   | {' '.join(forms[:2])}"
        return table

    def line(self):
        forms = self.random.sample(_FORMS, self.random.randint(2, 4))
        self.ids += 1
        self.line_ids.append(name := f"n{self.ids}")
        words = forms.copy()
        if self.father and self.sometimes("tags"):
            words = [f"[word in s, head -> {name}}}{form}{{word]" for form in forms]
            words[0] = words[0].replace(",", f", ID = {name},", 1)
            return f"[s{' in text' if self.root else ''}}}{' '.join(words)}{{s]"
        if self.father and self.sometimes("name"):
            words[-1] = f"[name#ne in s}}{words[-1]}{{name#ne]"
        if self.sometimes("note"):
            words[0] = "[Note:Att in word ; so]" + words[0]
        text = " ".join(words) + "." + self.table(forms, name)
        return f"[s{' in text' if self.root else ''}}}{text}\n  {{s]" if self.father else text

    def document(self, lines=24):
        self.line_ids = []
        text = self.gap.join(self.line() for _ in range(lines))
        return f"[text}}{text}\n{{text]\n" if self.root else f"{text}\n"

    def edit(self, text):
        chance = self.random
        if chance.random() < 0.15:
            return super().edit(text)
        pieces = [match.span() for match in re.finditer(r"[^\s|]+|\||\n", text)] or [(0, 0)]
        lines = [match.span() for match in re.finditer(r".*\n", text)] or [(0, 0)]
        (start, end), (first, last), other = chance.choice(pieces), chance.choice(lines), chance.choice(lines)
        return chance.choice(
            [
                (end, end, "x"),
                (start, end, ""),
                (start, end, chance.choice(_FORMS)),
                (start, start + 1, ""),
                (first, last, ""),
                (start, last - 1, "") if first <= start < last else (last - 2, last - 1, ""),
                (first, first, text[other[0] : other[1]]),
                *((at, at, chance.choice(_SNIPPETS)) for at in (start, end, last - 1)),
            ]
        )
