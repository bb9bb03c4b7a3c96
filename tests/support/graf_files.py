"""GrAF documents for tests: written from a few lines, or at random."""

import random
from collections import Counter

from lxml import etree

NAMESPACE = "http://www.xces.org/ns/GrAF/1.0/"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"


def region(region_id, anchors):
    return f'<region xml:id="{region_id}" anchors="{anchors}"/>'


def annotation(ref, label, inside="", space="demo", **features):
    inside += "".join(f'<f name="{name}" value="{value}"/>' for name, value in features.items())
    structure = f"<fs>{inside}</fs>" if inside else ""
    return f'<a xml:id="{ref}-{label}" label="{label}" ref="{ref}" as="{space}">{structure}</a>'


def node(node_id, label, targets="", inside="", **features):
    link = f'<link targets="{targets}"/>' if targets else ""
    return f'<node xml:id="{node_id}">{link}</node>' + (
        annotation(node_id, label, inside, **features) if label else ""
    )


def edges(source, *targets):
    return "".join(f'<edge xml:id="{source}.{to}" from="{source}" to="{to}"/>' for to in targets)


def write_graf(folder, text, layers, depends=None, primary="story.txt"):
    """Writes story.hdr and its files. `layers` gives each file's body, and `text` may be bytes or None."""
    folder.mkdir(exist_ok=True)
    listed = "".join(f'<annotation loc="story-{key}.xml" f.id="f.{key}">{key}</annotation>' for key in layers)
    (folder / "story.hdr").write_text(
        f'<documentHeader xmlns="{NAMESPACE}" version="1.0"><profileDesc>\n'
        f'<primaryData f.id="f.text" loc="{primary}"/>\n<annotations>{listed}</annotations>\n'
        "</profileDesc></documentHeader>",
        "utf-8",
    )
    if text is not None:
        (folder / primary).write_bytes(text.encode() if isinstance(text, str) else text)
    for key, body in layers.items():
        needed = "".join(f'<dependsOn f.id="f.{other}"/>' for other in (depends or {}).get(key, ()))
        (folder / f"story-{key}.xml").write_text(
            f'<graph xmlns="{NAMESPACE}">\n<graphHeader><dependencies>{needed}</dependencies>'
            '<annotationSpaces><annotationSpace as.id="demo"/></annotationSpaces></graphHeader>\n'
            f"{body}\n</graph>",
            "utf-8",
        )
    return folder / "story.hdr"


def treebank(folder):
    """A document laid out as MASC's are: segments, tokens on them, a tree with a trace, and entities."""
    words = [
        ("Mira", "NNP"),
        ("wants", "VBZ"),
        ("to", "TO"),
        ("see", "VB"),
        ("Port", "NNP"),
        ("Louis", "NNP"),
    ]
    text, seg, tok, start = " ".join(word for word, _ in words) + "\n", "", "", 0
    for index, (word, tag) in enumerate(words):
        seg += region(f"seg-r{2 * index}", f"{start} {start + len(word)}")
        tok += node(f"tok-n{index}", "tok", f"seg-r{2 * index}", string=word, msd=tag)
        start += len(word) + 1
    phrases = [
        ("S", "tree-n1", "tree-n2"),
        ("NP", "tok-n0"),
        ("VP", "tok-n1", "tree-n3", "tree-n4"),
        ("Trace", "tree-n1"),
        ("VP", "tok-n2", "tok-n3", "tree-n5"),
        ("NP", "tok-n4", "tok-n5"),
    ]
    tree = "".join(node(f"tree-n{index}", label, cat=label) for index, (label, *_) in enumerate(phrases))
    tree += "".join(edges(f"tree-n{index}", *children) for index, (_, *children) in enumerate(phrases))
    entities = node("ne-n0", "place", kind="city") + edges("ne-n0", "tok-n4", "tok-n5")
    layers = {"ne": entities, "tree": tree, "tok": tok, "seg": seg}
    return write_graf(folder, text, layers, {"ne": ["tok"], "tree": ["tok"], "tok": ["seg"]})


def facts(header):
    """What a document's files say, as a bag, so that tests can compare two without the outside judges."""

    def tree(element):
        if not isinstance(element.tag, str):
            return element.text
        said = dict(element.attrib)
        text = element.text or "" if len(element) == 0 else ""
        if element.tag.endswith("}f"):
            text = said.pop("value", "") or text
        children = (
            tree(child) for child in element if len(child) or child.attrib or not child.tag.endswith("}fs")
        )
        return etree.QName(element).localname, tuple(sorted(said.items())), text.strip(), tuple(children)

    parser = etree.XMLParser(collect_ids=False, remove_comments=True, huge_tree=True)
    found = Counter([tree(etree.parse(header, parser).getroot())])
    for path in header.parent.glob("*.txt"):
        found[path.name, path.read_bytes()] += 1
    for path in header.parent.glob("*.xml"):
        root, ranks, ends = etree.parse(path, parser).getroot(), Counter(), {}
        for edge in root.iterfind("{*}edge"):
            ranks[edge.get("from")] += 1
            edge.set("rank", str(ranks[edge.get("from")]))
            ends[edge.attrib.pop(XML_ID, None)] = f"{edge.get('from')} {edge.get('rank')}"
        for one in root.iterfind("{*}a"):
            one.attrib.pop(XML_ID, None)
            one.set("ref", ends.get(one.get("ref"), one.get("ref")))
        parts = [*root[0], *root[1:]]
        found.update((path.name, tree(part)) for part in parts if not part.tag.endswith("Decl"))
    return found


LABELS = ["tok", "tok", "NP", "S", "two words", "graf.node", "graf.edge", "graf.region", "e\u0301", "in", ""]
FEATURES = [
    "msd",
    "string",
    "cat",
    "annotation_value",
    "annotation_value",
    "start",
    "end",
    "@a",
    "graf.as",
    "a.b",
    "e\u0301",
]
VALUES = ["", "x", "ab", "tok", "NP", "@", "10", " a&#10;", "&lt;&amp;&quot;", "[a}", "x&#10;  "]
STRUCTURES = [
    '<f name="agr"><fs type="t"><f name="n">sg</f><f name="in"><fs><f name="p" value="3"/></fs></f></fs></f>',
    '<f name="case"><symbol value="nom"/></f>',
    '<f name="alt"><vAlt><string>a</string><numeric value="1" max="2"/></vAlt></f>',
    '<f name="shared" fVal="#x"/>',
]


def random_graf(folder, seed):
    """Any graph: with cycles, shared and odd regions, reused ids, dangling references and odd names."""
    chance = random.Random(seed)
    odd = chance.choice([0, 0.05, 0.3])
    text = "".join(chance.choices(["ab", "x", " ", " ", "\r\n", "😀", "["], k=12))
    keys = ["a", "b", "c"][: chance.randint(1, 3)]
    prefixes = {key: "" if chance.random() < odd else key + "-" for key in keys}
    regions = {key: [f"{prefixes[key]}r{n}" for n in range(chance.choice([0, 4, 9]))] for key in keys}
    nodes = {key: [f"{prefixes[key]}n{n}" for n in range(chance.choice([0, 3, 11]))] for key in keys}

    def some(ids, key):
        everywhere = [one for group in ids.values() for one in group]
        return (
            "gone"
            if chance.random() < odd / 4
            else chance.choice(chance.choice([ids[key], everywhere]) or ["gone"])
        )

    def anchors():
        if chance.random() < odd:
            return chance.choice(["5 2", "3 99", "98 99", "1.5 2.25", "1 2 3", "007 9", "1,2 3,4"])
        return " ".join(map(str, sorted(chance.choices(range(len(text) + 1), k=2))))

    def said(ref):
        features = [
            f'<f name="{chance.choice(FEATURES)}" value="{chance.choice(VALUES)}"/>'
            for _ in range(chance.randint(0, 3))
        ]
        features += chance.choices(STRUCTURES, k=2) if chance.random() < odd / 2 else []
        space = (
            chance.choice(["", ' as="other"', ' as=""', ' as="demo" n="1"'])
            if chance.random() < odd
            else ' as="demo"'
        )
        typed = ' type="t"' if chance.random() < odd / 2 else ""
        return (
            f'<a label="{chance.choice(LABELS)}" ref="{ref}"{space}><fs{typed}>{"".join(features)}</fs></a>'
        )

    layers = {}
    for key in keys:
        parts, linked = [region(one, anchors()) for one in regions[key]], chance.choice([0, 0.5, 1])
        for one in nodes[key]:
            count = chance.choice([1, 1, 1, 2]) if chance.random() < linked else 0
            targets = " ".join(some(regions, key) for _ in range(count))
            link, root = (
                f'<link targets="{targets}"/>' * bool(count),
                ' root="true"' * (chance.random() < odd),
            )
            parts += [
                f'<node xml:id="{one}"{root}>{link}</node>',
                *(said(one) for _ in range(chance.choice([0, 1, 1, 1, 1, 2]))),
            ]
        for index in range(chance.choice([0, 4, 12])):
            parts.append(f'<edge xml:id="{key}-e{index}" from="{some(nodes, key)}" to="{some(nodes, key)}"/>')
            parts += [said(f"{key}-e{index}") for _ in range(chance.choice([0, 0, 0, 0, 1, 2]))]
        parts += [said(some(nodes, key))] if chance.random() < 0.3 else []
        layers[key] = "\n".join(parts)
    depends = {key: chance.sample(keys, chance.randint(0, 1)) for key in keys}
    if chance.random() < 0.2:
        return write_graf(folder, None, layers, depends, primary="story.wav")
    return write_graf(folder, text, layers, depends)
