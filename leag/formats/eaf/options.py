"""The options that are ELAN's alone. `declaration` lists each among those for reading or for writing."""

from leag.formats.shared.options import Flag, Words

TEXT_TIER = Words(
    "text_tier", "the text comes from this tier alone. `tx` also means `tx@Ana`. May be repeated.", "TIER"
)
KEEP_IDS = Flag("keep_ids", "keep the annotations' ids.")
