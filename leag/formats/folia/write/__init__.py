"""From a document to a FoLiA file. `writer` runs the stages, which fill in a `plan` of `draft` nodes:

1. `header` settles all of the file but its text, and `element_names` what each LeAG name is in FoLiA.
2. `choose_element` gives each member a draft, with `structure`, `links` and `comments` for those kinds, and
   `strings` for what FoLiA has no name for. `attributes` fills each in, with `xml_values`.
3. `finish` completes the drafts: `arrange` orders their children, `citations` adds the words of spans, and
   `text_markup` their texts.
4. `references` gives them ids, and then all that cites an id or an offset. `declare` completes the metadata.
5. The reader's `interpret` reads the drafts, `match` pairs its members with the document's, and the shared
   `hints.diff` stores the differences.
6. `serialise` writes the XML.

A member that does not read back has *failed*. Then all is tried again with that member *demoted* to a string.
"""
