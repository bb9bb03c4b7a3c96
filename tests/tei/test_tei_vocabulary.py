"""All that the writer's tables allow is valid by TEI's own schema."""

from lxml import etree
from tei_files import tei

from leag.formats.tei import vocabulary as v

VALUES = [
    "a",
    "a b",
    "#a",
    "#a #b",
    "é.1",
    "x:y/z?q=1#f",
    "1",
    "1850-02",
    "high",
    "I",
    "right",
    "preserve",
    "en",
]
VALUES += ["", " ", "a  b", "%", "a#b#c", "::", "a:", "[", "_", "-1", "1850-02-31", "a\nb", "a\u200db"]


def least(name, child="", attributes=""):
    """An element with what it needs, and with `child` where that belongs."""
    if name in v.NEEDS_ATTRIBUTE and f" {v.NEEDS_ATTRIBUTE[name]}=" not in attributes:
        attributes += f' {v.NEEDS_ATTRIBUTE[name]}="a"'
    child_name = child[1:].partition(">")[0].partition(" ")[0]
    needed = v.NEEDS_CHILD.get(name, ())
    filler = "" if not needed or child_name in needed else least(v.WRAPPERS.get(name) or min(needed))
    if name == "choice":
        filler = "<sic/>" if child else "<sic/><corr/>"
    inside = filler + child if child_name in v.LAST and child_name not in v.FIRST else child + filler
    if name == "div" and child_name in v.LAST:
        inside = "<p/>" + child
    return f"<{name}{attributes}>{inside}</{name}>"


def ways_from_the_body():
    ways, pending = {"text": []}, ["text"]
    for name in pending:
        for child in sorted(v.CONTENT[name] - ways.keys() - {v.TEXT}):
            ways[child] = [*ways[name], name]
            pending.append(child)
    return ways


WAYS = ways_from_the_body()


def is_valid(schema, name, xml):
    for above in reversed(WAYS[name]):
        xml = least(above, xml)
    file = tei("").replace("<text>\n<body>\n\n</body>\n</text>", xml)
    return schema.validate(etree.fromstring(file))


def test_each_child_is_valid_in_each_parent(tei_all):
    invalid = []
    for name in WAYS:
        children = {child: "x" if child == v.TEXT else least(child) for child in v.CONTENT[name]}
        if name in v.HOLDING_TEXT and is_valid(tei_all, name, least(name, "".join(children.values()))):
            continue
        invalid += [
            f"{name}/{child}"
            for child, xml in children.items()
            if not is_valid(tei_all, name, least(name, xml))
        ]
    assert len(WAYS) > 100
    assert invalid == []


def test_each_attribute_is_valid_with_each_value_that_it_is_given(tei_all):
    invalid, tried = set(), set()
    for (owner, key), pattern in v.ATTRIBUTES.items():
        values = [value for value in VALUES if pattern.fullmatch(value)]
        assert values, (owner, key)
        name = "seg" if owner == v.EVERY_ELEMENT else owner
        # The values are all tried on the first element that takes them.
        for value in values[:1] if (key, pattern) in tried else values:
            if name in WAYS and not is_valid(tei_all, name, least(name, attributes=f' {key}="{value}"')):
                invalid.add(f"{name}@{key}={value}")
        tried.add((key, pattern))
    assert sorted(invalid) == []
