"""Seeded documents and edits, for the promises of diff and merge. Their graphs are the judge."""

import random
from collections import Counter

import leag
from leag.model.copying import copy_document
from leag.model.parts import LinkInsert, Quote, Void, holders


def shape(document):
    """Equal for two documents whose graphs are the same but for IDs and the numbering of nodes.

    Each node is described by its place, and then again and again by its neighbours too.
    """
    graph = document.graph()
    colours = [hash((graph.chronologies[n.chronology], n.chronology == "text", n.ref)) for n in graph.nodes]
    while True:
        around = [[] for _ in colours]
        for source, target, label in graph.edges:
            around[source].append(hash(("to", label, colours[target])))
            around[target].append(hash(("from", label, colours[source])))
        finer = [hash((colour, *sorted(near))) for colour, near in zip(colours, around, strict=True)]
        if len(set(finer)) == len(set(colours)):
            return Counter(finer)
        colours = finer


def respelt(document, seed):
    """The same graph with other IDs and colours, and the layers in another order."""
    chance, copy = random.Random(seed), copy_document(document)
    names = {None: None}

    def new(name):
        return names.setdefault(name, f"{chance.randrange(1000)}.{len(names)}")

    for member in dict.fromkeys(member for holder in holders(copy) for member in holder.members()):
        member.start_id, member.end_id = new(member.start_id), new(member.end_id)
        if isinstance(member, LinkInsert):
            member.target = new(member.target)
        elif isinstance(member, Quote):
            member.first, member.last = new(member.first), new(member.last)
    for holder in list(holders(copy)):
        holder.layers = tuple(chance.sample(list(holder.layers), len(holder.layers)))
        for number, layer in enumerate(holder.layers):
            layer.colour = layer.colour and f"c{number}"
    return copy


def edited(document, seed, count):
    """A copy after some edits of any kind, at any place."""
    chance, copy = random.Random(seed), copy_document(document)
    for _ in range(count):
        try:
            _edit_anywhere(copy, chance)
        except ValueError:
            continue
    return copy


def _edit_anywhere(document, chance):
    start, end = sorted(chance.randint(0, len(document.text)) for _ in range(2))
    name, value = chance.choice("abw"), chance.choice(["x", "y z", ""])
    members = [m for holder in holders(document, bodies=False) for m in holder.members()]
    annotations = [m for m in members if not isinstance(m, Void)]
    contents = [holder for holder in holders(document) if holder is not document]
    edits = [
        lambda: document.add(name, start, end),
        lambda: document.add_comment(name, start, value),
        lambda: document.replace_text(start, min(end, start + 3), value),
    ]
    if document.elements:
        one, other = chance.choices(document.elements, k=2)
        edits += [
            lambda: document.add(name, one.start, one.end, father=one),
            lambda: document.move(one, start, end),
            lambda: document.move(one, father=chance.choice([[], other])),
            lambda: document.add_link(name, one, other),
        ]
    if annotations:
        member, content = chance.choice(annotations), chance.choice(contents or [None])
        edits += [lambda: document.remove(member), lambda: document.rename(member, name)]
        if content:
            edits.append(lambda: content.attributes.update({name: value}))
            edits.append(lambda: content.attributes.pop(chance.choice([name, *content.attributes]), None))
    chance.choice(edits)()


_FORMS = ["la", "la", "net", "dry", "sun", "yağdı", "mi", "ko", "the", "the"]


def interlinear(seed, lines=4):
    """Timed lines of words, with morphemes in the text or in comments, links and notes. Words repeat."""
    chance = random.Random(seed)
    source = []
    for line in range(lines):
        words = []
        for number in range(chance.randint(3, 5)):
            form = chance.choice(_FORMS)
            inside = chance.choice(
                [
                    form,
                    f"[mb in w, gl = A{number}}}{form}{{mb][mb in w, gl = PL}}s{{mb]",
                    f"{form}[mb:Att in w ; [mb, gl = B{number}}}{form}{{mb] [mb, gl = PL}}-(s)I{{mb]]",
                    f"[Att of w ; [mb, gl = C{number}}}{form}{{mb][mb, gl = PL}}lar{{mb]]{form}",
                ]
            )
            words.append(f"[w in u, n = {line}.{number}, pos = {chance.choice('NV')}}}{inside}{{w]")
        times = f"start = {line * 1000}, end = {line * 1000 + 500}"
        source.append(f'[u, n = {line}, {times}, ft = "line {line}"}}{" ".join(words)}{{u]')
    document = leag.loads("\n".join(source))
    for line in document.children:
        document.add_link("head", line.children[0], line.children[1])
        document.add_comment("Note", line.end, "check this", father=line)
    return document


def find(document, number):
    return next(one for one in document.elements if one.attributes.get("n") == number)


def _gloss(document, word):
    morphemes = [h for h in holders(word) if "gl" in h.attributes]
    (morphemes[0] if morphemes else word).attributes["gl"] = "NEW"


def _delete(document, element):
    """With its text, all that is in it, and the space before or behind it."""
    is_first = element.start == (element.fathers[0].start if element.fathers else 0)
    start, end = (element.start, element.end + 1) if is_first else (element.start - 1, element.end)
    inside = [m for h in holders(element, bodies=False) for m in h.members() if not isinstance(m, Void)]
    document.remove(element, *inside)
    document.replace_text(start, end, "")


def _insert_word(document, word):
    line, end = word.fathers[0], word.end
    document.replace_text(end, end, " new")
    if line.end == end:
        document.move(line, end=end + 4)
        note = line.comments[0]
        document.remove(note)
        document.add_comment("Note", line.end, note.text, father=line, attributes=note.attributes)
    document.add("w", end + 1, end + 4, father=line, attributes={"pos": "ADJ"})


def _insert_line(document, line):
    start = line.start
    document.replace_text(start, start, "so be it\n")
    document.add("u", start, start + 8).times = (max(line.times[0] - 300, 0), max(line.times[0] - 200, 1))


def _renote(document, line):
    line.comments[0].attributes["by"] = "Ana"


def _relink(document, line):
    link = next(link for link in document.links if link.source is line.children[0])
    link.attributes["class"] = "nsubj"


_WORD_EDITS = [
    _gloss,
    _delete,
    _insert_word,
    lambda document, word: word.attributes.update(pos="X"),
    lambda document, word: word.attributes.pop("pos"),
    lambda document, word: document.rename(word, "token"),
    lambda document, word: document.replace_text(word.start, word.start + 1, "Q"),
    lambda document, word: document.add_comment("Query", word.end, "sure?", father=word),
    lambda document, word: document.add("name", word.start, word.end, father=word),
    lambda document, word: document.add_link("coref", word, word.fathers[0].children[0]),
]
_LINE_EDITS = [
    _insert_line,
    _renote,
    _relink,
    lambda document, line: line.attributes.update(ft="in other words"),
    lambda document, line: setattr(line, "times", (line.times[0] + 20, line.times[1] + 50)),
]


def edits_apart(document, seed):
    """Two lists of edits, no two of which are to one annotation. Each edit is a function and a number."""
    chance = random.Random(seed)
    lines = list(document.children)
    edits = []
    if chance.random() < 0.4:
        edits.append((_delete, lines.pop(chance.randrange(len(lines))).attributes["n"]))
    # The first two words of a line are the ends of its link, and are left alone.
    words = [word.attributes["n"] for line in lines for word in line.children[2:]]
    edits += [(chance.choice(_WORD_EDITS), number) for number in chance.sample(words, min(len(words), 3))]
    edits += [(chance.choice(_LINE_EDITS), line.attributes["n"]) for line in chance.sample(lines, 2)]
    chance.shuffle(edits)
    return edits[::2], edits[1::2]


def after(document, edits):
    copy = copy_document(document)
    for edit, number in edits:
        edit(copy, find(copy, number))
    return copy
