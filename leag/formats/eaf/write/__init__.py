"""From a document to an ELAN file. `writer` runs the stages:

1. `by_role` rearranges a document that was not made for ELAN, so that speakers and words get a tier each.
2. `header` declares what the comment `eaf` lists, with `new_speakers` and `schema_vocabularies`.
3. `plan` gives each part of the document an annotation, a tier and times.
4. `references`, `links` and `slots` fill the file's records from that plan.
5. `unopenable`, `vocabulary_warnings` and `many_tiers` warn of what would trouble a user of ELAN.
6. `file_hints` and `diff` store where a reader would come to another document. `comment_tiers` spares
   the hints that would only repeat `--text-tier`.
7. `serialise` makes the bytes.
"""
