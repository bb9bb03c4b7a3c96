"""Lays out the tiers by what annotations are, for a document whose nesting would make too many.

    [p}[utt in p, speaker = Ana}[NP in utt}[w in NP, pos = N}Nets{w]{NP] dry.{utt]{p]

    tier utt@Ana, with PARTICIPANT="Ana"      "Nets dry."
    tier w@Ana, under utt@Ana                 "Nets"
    tier pos@Ana, under w@Ana                 "N"
    tier p, of labels                         "p"
    tier NP, of labels                        "NP"

`need` decides whether a document gets this layout. `survey` tells the lines and the words from the rest, and
`rearrange` moves them in a copy of the document, so that it nests as these tiers do. `attributes` takes out
what needs no tier. That copy is compiled like any document, and `hints` adds what `read.by_role` needs to
undo the moves.
"""
