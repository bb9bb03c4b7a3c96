"""Small ELAN files, spelt briefly. `tiers` reads one back as plain lists, with lxml alone."""

from xml.sax.saxutils import escape, quoteattr

from lxml import etree

STEREOTYPES = {
    "top": None,
    "assoc": "Symbolic_Association",
    "parts": "Symbolic_Subdivision",
    "timed": "Time_Subdivision",
    "within": "Included_In",
}


def timed(name, start, end, value, more=""):
    """`start` and `end` are a time, or a slot as `name:time`, where the time may be left out."""
    first, last = (
        slot if isinstance(slot, str) else f"{name}{n}:{slot}" for n, slot in enumerate((start, end))
    )
    refs = f'TIME_SLOT_REF1="ts{first.split(":")[0]}" TIME_SLOT_REF2="ts{last.split(":")[0]}"'
    return _annotation("ALIGNABLE_ANNOTATION", name, f"{refs} {more}", value), [first, last]


def ref(name, parent, value, after=None, more=""):
    previous = f'PREVIOUS_ANNOTATION="{after}"' if after else ""
    return _annotation("REF_ANNOTATION", name, f'ANNOTATION_REF="{parent}" {previous} {more}', value), []


def _annotation(tag, name, attributes, value):
    inside = f"<ANNOTATION_VALUE>{escape(value)}</ANNOTATION_VALUE>"
    return f'<ANNOTATION><{tag} ANNOTATION_ID="{name}" {attributes}>{inside}</{tag}></ANNOTATION>\n'


def tier(name, *annotations, kind="top", parent=None, more=""):
    above = f"PARENT_REF={quoteattr(parent)}" if parent else ""
    head = f'<TIER TIER_ID={quoteattr(name)} LINGUISTIC_TYPE_REF="{kind}" {above} {more}>\n'
    return head + "".join(xml for xml, _ in annotations) + "</TIER>\n", [s for a in annotations for s in a[1]]


def eaf(*all_tiers, first="", header="", types="", middle="", last="", version="3.0"):
    slots, time = {}, 0.0
    for slot in (slot for _, found in all_tiers for slot in found):
        name, _, value = slot.partition(":")
        time = float(value) if value else time + 0.001
        slots.setdefault(name, (time, f'TIME_VALUE="{value}"' if value else ""))
    order = sorted(slots.items(), key=lambda item: item[1][0])
    for kind, stereotype in STEREOTYPES.items():
        constraint = f'CONSTRAINTS="{stereotype}"' if stereotype else ""
        aligned = str(kind not in ("assoc", "parts")).lower()
        types += f'<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="{kind}" TIME_ALIGNABLE="{aligned}" {constraint}/>\n'
    constraints = "".join(
        f'<CONSTRAINT STEREOTYPE="{s}" DESCRIPTION="d"/>\n' for s in STEREOTYPES.values() if s
    )
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-02-02T10:00:00Z" '
        f'FORMAT="{version}" VERSION="{version}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
        f'xsi:noNamespaceSchemaLocation="http://www.mpi.nl/tools/elan/EAFv{version}.xsd">\n{first}'
        f'<HEADER MEDIA_FILE="" TIME_UNITS="milliseconds">{header}</HEADER>\n<TIME_ORDER>\n'
        + "".join(f'<TIME_SLOT TIME_SLOT_ID="ts{name}" {value}/>\n' for name, (_, value) in order)
        + f"</TIME_ORDER>\n{''.join(xml for xml, _ in all_tiers)}{types}{middle}{constraints}{last}"
        "</ANNOTATION_DOCUMENT>\n"
    )


def tiers(path):
    """Each tier's annotations: `(value, start, end)`, or `(value, the parent's value)`."""
    root = etree.parse(str(path)).getroot()
    times = {slot.get("TIME_SLOT_ID"): slot.get("TIME_VALUE") for slot in root.iter("TIME_SLOT")}
    values = {a.get("ANNOTATION_ID"): a.findtext("*") for a in root.iterfind("TIER/ANNOTATION/*")}

    def row(a):
        if a.tag == "REF_ANNOTATION":
            return a.findtext("*"), values.get(a.get("ANNOTATION_REF"))
        return a.findtext("*"), times.get(a.get("TIME_SLOT_REF1")), times.get(a.get("TIME_SLOT_REF2"))

    return {t.get("TIER_ID"): [row(a) for a in t.iterfind("ANNOTATION/*")] for t in root.iter("TIER")}


INTERLINEAR = eaf(
    tier("gloss", ref("a6", "a4", "dog"), ref("a7", "a5", "PL"), kind="assoc", parent="morph"),
    tier("Ana", timed("a1", 0, 1800, "Perros corren.")),
    tier("word", ref("a2", "a1", "corren", "a3"), ref("a3", "a1", "Perros"), kind="parts", parent="Ana"),
    tier("morph", ref("a4", "a3", "Perro"), ref("a5", "a3", "s", "a4"), kind="parts", parent="word"),
    tier("free", ref("a8", "a1", "Dogs run."), kind="assoc", parent="Ana"),
    tier("Ben B", timed("a9", 1500, 2600, "¿Sí? [laughs]")),
    tier("unused"),
)
