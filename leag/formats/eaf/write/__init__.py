"""From a document to an ELAN file. `writer` runs the stages:

1. `header` declares what the comment `eaf` lists, with `new_speakers` and `schema_vocabularies`.
2. `plan` gives each part of the document an annotation, a tier and times.
3. `references`, `links` and `slots` fill the file's records from that plan.
4. `unopenable`, `vocabulary_warnings` and `many_tiers` warn of what would trouble a user of ELAN.
5. `file_hints` and `diff` store where a reader would come to another document.
6. `serialise` makes the bytes.
"""
