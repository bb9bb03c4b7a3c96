"""From an ELAN file to a document. `reader` runs the stages:

1. `parse` makes records of the XML. `rows` spares it the slots and annotations that have the usual form.
2. `timeline` and `find_parents` give each annotation its parent, and `time_rules` notes what ELAN forbids.
3. `choose_text` finds the transcription, and `value_tiers` the tiers that read best as attributes.
   `close_calls` warns of a doubtful choice, and `comment_tiers` follows `--text-tier`.
4. `header` turns the declarations into the comment `eaf`.
5. `build` makes the elements by the rules of `conventions`, in `layers`, and `links` joins them.
6. In a file whose tiers leag laid out by role, `place_labels` and `by_role` restore the source's structure.
"""
