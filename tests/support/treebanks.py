"""Small CoNLL-U files, spelt with spaces for tabs, and random ones with every kind of fault."""

import random
import warnings

import leag


def conllu(text):
    """Rows may leave out their last cells. In a cell, `·` is a space."""
    lines = []
    for line in text.strip().split("\n"):
        line = line.strip()
        if line[:1].isdigit():
            cells = [cell.replace("·", " ") for cell in line.split()]
            line = "\t".join(cells + ["_"] * (10 - len(cells)))
        lines.append(line)
    return "\n".join(lines) + "\n\n"


def imported(text):
    """The LeAG of a file."""
    with warnings.catch_warnings(action="ignore", category=leag.LeagWarning):
        return leag.dumps(leag.loads(text, format="conllu"))


def compiled(source):
    """The CoNLL-U of some LeAG or a document, and the messages of its warnings."""
    document = leag.loads(source) if isinstance(source, str) else source
    with warnings.catch_warnings(record=True, action="always", category=leag.LeagWarning) as said:
        text = leag.dumps(document, format="conllu")
    return text, [warning.message.diagnostic.message for warning in said]


def cells(text, *columns):
    """Some cells of each row, a space apart. Columns count from 0."""
    rows = (line.split("\t") for line in text.split("\n") if line[:1].isdigit())
    return [" ".join(row[column] for column in columns) for row in rows]


_FORMS = [
    "a",
    "b",
    "ab",
    "a1",
    "1",
    "in",
    "ID",
    ".",
    "*",
    ";",
    '"',
    "|",
    "_",
    "#",
    "[w}",
    "\\",
    "e\u0301",
    "a b",
]
_COMMENTS = [
    *(
        "# sent_id = 1",
        "# newpar",
        "# newdoc id = d",
        "# text = a b",
        "# text = a ",
        "# note",
        "#x",
        "# #",
        "#",
    ),
    *("# ", "# a=b", "# a = b = c", "# a =  b", "# a = ", "#  a = b", "# comment = c", "# text-line = none"),
    *("# e\u0301 = x", "# space-after = no", "# newpar = ", "# start = 5", "# a\tb"),
    *("# sent_id = 2 ", "# newpar\t", "# text=a", "# text =", "# trailing-blanks = x", "", " "),
]
_CELLS = {
    2: ["a", "", " ", "a  b", "#"],
    3: ["NOUN", "x y"],
    5: [
        "Case=Nom",
        "Case=Nom|Number=Sing",
        "Number=Sing|Case=Nom",
        "case=n",
        "A",
        "A=",
        "ID=1",
        "A=1|A=2",
        "NE=1",
    ],
    7: ["root", "nsubj", "_", "", "a:b"],
    8: [
        "0:root",
        "1:a",
        "1:a|2:b",
        "2:b|1:a",
        "1:b|1:a",
        "1:a|1:b",
        "1:a|2:a|3:a",
        "0:root|1:a",
        "1:a|0:root",
        "1.1:a",
        "9:a",
        "1",
        "1:_",
        "",
    ],
    9: [
        *(
            "SpaceAfter=No",
            "A=1|SpaceAfter=No",
            "SpaceAfter=No|A=1",
            "Z=1|SpaceAfter=No|A=1",
            "SpaceAfter=Yes",
        ),
        *(r"SpacesAfter=\n", r"SpacesAfter=\u00A0\s", r"SpacesAfter=\n|A=1", "SpacesAfter=no", "_ "),
        *(r"SpaceAfter=No|SpacesAfter=\n", r"SpacesAfter=\n|SpacesAfter=\n", "SpaceAfter=No  "),
        *("SpaceAfter=No|SpaceAfter=No", "x", "|", "_|SpaceAfter=No", "=x", "A=", "A=1|A=1", "", "\u0301=a"),
    ],
}


def random_treebank(seed):
    chance = random.Random(seed)
    lines = []
    is_plus = chance.random() < 0.2
    for _ in range(chance.randint(1, 4)):
        rows = _random_rows(chance)
        comments = chance.choices(_COMMENTS, k=chance.choice([0, 1, 1, 3]))
        if chance.random() < 0.6:
            forms = [row[1] + chance.choice(["", " ", " ", "\xa0 "]) for row in rows if row[0].isdigit()]
            start, end = chance.choice([("# text = ", "")] * 5 + [("#text=", ""), ("# text = ", " ")])
            comments.insert(chance.randint(0, len(comments)), start + "".join(forms).strip() + end)
        lines += comments
        for row in rows:
            cells_of_row = [*row[:4], chance.choice(["_", "B"]), *row[6:]] if is_plus else row
            lines.append(
                "\t".join(cells_of_row) + chance.choice(["", "\t", "\tx\ty"] if seed % 9 == 0 else [""])
            )
            if chance.random() < 0.03:
                lines.append(chance.choice(_COMMENTS[:-2]))
        lines.append("")
    if is_plus:
        lines.insert(0, "# global.columns = ID FORM LEMMA UPOS NE HEAD DEPREL DEPS MISC")
    return "\n".join(lines + chance.choices(_COMMENTS, k=chance.choice([0, 0, 2]))) + "\n"


def _random_rows(chance):
    rows, count = [], chance.randint(1, 5)
    forms = chance.choices(_FORMS, k=count)
    for number, form in enumerate(forms, 1):
        if chance.random() < 0.15:
            rows.append([f"{number - 1}.1", chance.choice(_FORMS)])
        if chance.random() < 0.2:
            rows.append([f"{number}-{number + 1}", chance.choice(["du", "".join(forms[number - 1 :][:2])])])
        rows.append([str(number), form])
    for row in rows:
        row += ["_"] * 8
        if chance.random() < 0.7:
            row[6] = chance.choice(
                [str(chance.randint(0, count)), "0", "9", "x", "1.1"][: chance.choice([1, 1, 5])]
            )
        for column, values in _CELLS.items():
            if chance.random() < 0.35:
                row[column] = chance.choice(values)
        if chance.random() < 0.03:
            row[0] = chance.choice(["1", "07", "0", "3-1"])
        if chance.random() < 0.03:
            row[1] = chance.choice(["", " ", " a"])
    return rows
