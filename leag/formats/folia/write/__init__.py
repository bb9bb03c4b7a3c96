"""From a document to a FoLiA file. `writer` runs the stages."""
