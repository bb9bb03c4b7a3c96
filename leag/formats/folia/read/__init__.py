"""From a FoLiA file to a document. `reader` runs the stages:

1. `parse` makes nodes of the file, and the reader takes out the hints.
2. `additions` tells what other tools have added since leag compiled the file.
3. `interpret` makes the document that the XML shows. The writer runs this stage too.
   - `build_text` joins the texts into one, and `tokens` and `locate` find further nodes in it.
   - `build` makes members of the nodes, with `spans`, `strings` and `text_markup` for those kinds.
   - `attributes` spells their attributes, with `xml_attributes` and `text_attributes`.
   - `members` collects what these make, and the shared `layers` packs it.
4. The shared `hints.patch` changes that document as the hints say.
"""
